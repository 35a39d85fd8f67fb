import { mockApi } from "@headwater/example-todos/mock-api";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [mockApi()] });
