import { useAsyncRead } from "@headwater/vue";
import { installHeadwater, type NuxtApp } from "@headwater/vue/nuxt";
import { bookById } from "./providers";

// Nuxt's auto-imports.
declare function defineNuxtPlugin(plugin: (nuxtApp: NuxtApp) => void): unknown;
declare function useCookie(name: string): { value: string | undefined };
declare function navigateTo(path: string): Promise<void>;
declare const id: string;

// #region context
export default defineNuxtPlugin((nuxtApp) => {
  installHeadwater(nuxtApp, { context: () => ({ token: useCookie("token").value }) });
});
// #endregion

export async function setup() {
  // #region status
  const { data } = await useAsyncRead(bookById(id), { onStatus: { 404: () => navigateTo("/") } });
  // #endregion
  return { data };
}
