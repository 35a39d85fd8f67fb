import { mockApi } from "@headwater/example-todos/mock-api";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [svelte({ configFile: false }), mockApi()] });
