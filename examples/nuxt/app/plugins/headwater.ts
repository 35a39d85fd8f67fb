import { installHeadwater } from "@headwater/vue/nuxt";

export default defineNuxtPlugin((nuxtApp) => {
  installHeadwater(nuxtApp, { onStatus: { 401: () => navigateTo("/login") } });
});
