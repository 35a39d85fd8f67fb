// Up to version 0.86, React Native has no `DOMException`, and its signals have no `reason` and no
// `throwIfAborted`. So all aborting goes through these functions.

/** What the callers of cancelled work reject with: a `DOMException`, where there is that class. */
export const abortError = (message = "Cancelled", name = "AbortError"): Error =>
  globalThis.DOMException
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name });

/** As `controller.abort(reason)`, and the signal has that reason on every platform. */
export function abortWith(controller: AbortController, reason: unknown = abortError()): void {
  const signal: object = controller.signal;
  if (!("reason" in signal)) Object.assign(signal, { reason });
  try {
    controller.abort(reason);
  } catch {
    // On Cloudflare Workers, one request may not abort another's signal. That work runs to its end.
  }
}

/** Why a signal that has aborted did so. */
export const abortReason = (signal: AbortSignal): unknown =>
  "reason" in signal ? signal.reason : abortError();

/** As `signal.throwIfAborted()`, on every platform. */
export function throwIfAborted(signal: AbortSignal | null | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}
