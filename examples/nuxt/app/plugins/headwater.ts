import { createPlugin } from "@headwater/vue/nuxt";

export default defineNuxtPlugin(createPlugin({ onStatus: { 401: () => navigateTo("/login") } }));
