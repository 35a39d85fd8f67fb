import { mockApi } from "@headwater/example-todos/mock-api";
import vue from "@vitejs/plugin-vue";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [vue(), mockApi()] });
