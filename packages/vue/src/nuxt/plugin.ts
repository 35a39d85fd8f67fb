import {
  type Context,
  enableHotReload,
  HeadwaterError,
  hydrate,
  requireScopes,
  serialize,
} from "@headwater/core";
import { checkOptionNames } from "@headwater/core/addon";
import { createRequestScope, openSnapshot, type StatusHandlers } from "@headwater/core/binding";
import { provideScope, provideSnapshot } from "../environment";
import { createResponder, type FailurePolicy, POLICY } from "../failures";
import { prefetchReads } from "../prefetch";
import { showErrorPage } from "./error-page";
import type { NuxtApp, NuxtEvent } from "./nuxt-app";
import { requestFetch } from "./request-fetch";

export interface PluginOptions {
  /** Gives the context of a request's scope. It runs on the server, and may use Nuxt's composables. */
  context?: (() => Partial<Context>) | undefined;
  /** By HTTP status, what to do when any read fails: `{ 401: () => navigateTo("/login") }`. */
  onStatus?: StatusHandlers | undefined;
}

/** The snapshot's key in `payload.data`, which is the part that Nuxt keeps for a prerendered page. */
const KEY = "headwater:snapshot";

function setUpServer(nuxtApp: NuxtApp, event: NuxtEvent, options?: PluginOptions): void {
  requireScopes();
  const scope = createRequestScope(requestFetch(event), options?.context?.());
  provideScope(scope, nuxtApp.vueApp);
  const getSnapshot = prefetchReads(nuxtApp.vueApp);
  nuxtApp.hook("app:rendered", () => {
    scope.dispose();
    const snapshot = getSnapshot();
    if (snapshot.entries.length) nuxtApp.payload.data[KEY] = serialize(snapshot);
  });
  // A render that throws ends with this hook alone. After a plugin's error, the render goes ahead.
  nuxtApp.hook("app:created", () => nuxtApp.hook("app:error", scope.dispose));
}

function setUpBrowser({ vueApp, payload, static: prerendered }: NuxtApp): void {
  let last = payload.data[KEY] as string | undefined;
  provideSnapshot(last ? openSnapshot(last) : undefined, vueApp);
  const router = vueApp.config.globalProperties.$router as
    { afterEach(hook: () => void): unknown } | undefined;
  router?.afterEach(() => {
    const text = prerendered.data[KEY] as string | undefined;
    if (text && text !== last) hydrate(openSnapshot((last = text)));
  });
}

/**
 * For a Nuxt plugin. Gives each request a scope, has the server wait for components' reads, and
 * carries their data in the payload. The server's default scope then refuses reads and writes.
 *
 * @example
 * export default defineNuxtPlugin((nuxtApp) => {
 *   installHeadwater(nuxtApp, { onStatus: { 401: () => navigateTo("/login") } });
 * });
 */
export function installHeadwater(nuxtApp: NuxtApp, options?: PluginOptions): void {
  if (!nuxtApp?.vueApp) {
    const message = "installHeadwater takes the app that defineNuxtPlugin gives, then the options";
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("installHeadwater", options, "context onStatus");
  }
  enableHotReload();
  const enter = (handler: () => unknown): unknown => nuxtApp.runWithContext(handler);
  nuxtApp.vueApp.provide<FailurePolicy>(POLICY, {
    enter,
    respond: createResponder(() => options?.onStatus, enter),
    showError: (error, twin) => showErrorPage(nuxtApp, error, twin),
  });
  if (nuxtApp.ssrContext) setUpServer(nuxtApp, nuxtApp.ssrContext.event, options);
  else setUpBrowser(nuxtApp);
}
