import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { mockApi } from "../todos/mock-api.mjs";

export default defineConfig({ plugins: [react(), mockApi()] });
