import { declaredAppState, delay, onAppState } from "@headwater/core/addon";

/**
 * Waits `ms` before a connection is tried again, or only `leastMs`, which the server asked for, if
 * the app comes back meanwhile. While the app says that it is offline, the wait goes on. It ends
 * at once when `signal` aborts, and never rejects.
 */
export async function pauseBeforeRetry(
  ms: number,
  leastMs: number,
  signal: AbortSignal,
): Promise<void> {
  let wake = new AbortController();
  const end = (): void => wake.abort();
  const stop = onAppState((_part, isBack) => isBack && end());
  const wait = (length: number, until: AbortSignal): Promise<void> =>
    delay(length, until).catch(() => {});
  signal.addEventListener("abort", end);
  if (signal.aborted) end();
  await Promise.all([wait(ms, wake.signal), leastMs > 0 && wait(leastMs, signal)]);
  while (!signal.aborted && declaredAppState().online === false) {
    wake = new AbortController();
    await wait(Infinity, wake.signal);
  }
  signal.removeEventListener("abort", end);
  stop();
}
