import type { Source } from "@headwater/core";
import { statusHandlerFor, type StatusHandlers } from "@headwater/core/binding";
import { hasInjectionContext, inject } from "vue";

/** Calls the handler for a failure's status. Returns its promise, or nothing if there is none. */
export type Respond = (error: unknown) => Promise<unknown> | undefined;

/** What a framework does with its app's failed reads. */
export interface FailurePolicy {
  /** Has the app's own handlers. */
  readonly respond: Respond;
  /** Calls a read's handler where the framework's composables work. */
  enter(handler: () => unknown): unknown;
  /** Takes the failure of an awaited read that no handler took. What it throws, the read throws. */
  showError(error: unknown, twin: Source): void;
}

export const POLICY: unique symbol = /* @__PURE__ */ Symbol.for("headwater.vue.failures");

export const usePolicy = (): FailurePolicy | undefined =>
  (hasInjectionContext() && inject<FailurePolicy | null>(POLICY, null)) || undefined;

/** Several reads may meet one failure, and an awaited read meets it twice. It is handled once. */
export function createResponder(
  handlers: () => StatusHandlers | undefined,
  enter: FailurePolicy["enter"] = (handler) => handler(),
): Respond {
  let last: { error: unknown; response: Promise<unknown> } | undefined;
  return (error) => {
    const handler = statusHandlerFor(error, handlers());
    if (!handler) return;
    if (!last || last.error !== error) last = { error, response: (async () => enter(handler))() };
    return last.response;
  };
}
