// Nuxt's own types resolve only beside an app's generated files, so the parts in use are stated here.
import type { App } from "vue";

/** The part of a request's event that the plugin uses. */
export interface NuxtEvent {
  /** Nitro's `fetch`, which adds the visitor's headers, and calls the app's own routes directly. */
  fetch(url: string, init?: RequestInit): Promise<Response>;
}

/** The part of Nuxt's app that the plugin uses. */
export interface NuxtApp {
  readonly vueApp: App;
  /** Only a server has it. */
  readonly ssrContext?: { readonly event: NuxtEvent } | undefined;
  readonly payload: { data: Record<string, unknown>; error?: unknown };
  /** The payloads of prerendered pages, which Nuxt fetches during a navigation. */
  readonly static: { data: Record<string, unknown> };
  hook(name: "app:created" | "app:rendered" | "app:error", callback: () => void): unknown;
  callHook(name: "app:error", error: Error): unknown;
  runWithContext(work: () => unknown): unknown;
}
