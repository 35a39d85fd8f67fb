// `@headwater/vue/nuxt`. It imports nothing from Nuxt, so it needs no `build.transpile`.
export type { NuxtApp, NuxtEvent } from "./nuxt-app";
export { installHeadwater, type PluginOptions } from "./plugin";
export type { StatusHandlers } from "@headwater/core/binding";
