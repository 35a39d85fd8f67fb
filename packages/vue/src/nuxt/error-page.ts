import type { Source } from "@headwater/core";
import { httpStatusOf, logFailures } from "@headwater/core/binding";
import type { NuxtApp } from "./nuxt-app";

/** Shows Nuxt's error page for a failed read, with the failure's status. */
export function showErrorPage(nuxtApp: NuxtApp, failure: unknown, twin: Source): void {
  const given = httpStatusOf(failure) ?? 500;
  const status = given >= 400 && given < 600 ? given : 500;
  // Nuxt would write the failure's `data` into the page, and that is the API's whole answer.
  const { message = "The read failed" } = Object(failure) as Partial<Error>;
  const error = Object.assign(new Error(message, { cause: failure }), {
    status,
    statusCode: status,
  });
  if (nuxtApp.ssrContext) {
    // Nuxt shows what a server's `setup` throws, and logs none of it.
    logFailures("@headwater/vue", twin)(Promise.reject(failure));
    throw error;
  }
  // In the browser it shows only errors of its own making, so this does what `showError` does.
  void nuxtApp.callHook("app:error", error);
  nuxtApp.payload.error ||= error;
}
