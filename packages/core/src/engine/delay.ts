import { abortReason } from "../values/abort";
import { after } from "./timers";

/**
 * Calls back after `ms`, of any size, and returns a function that calls it off. It keeps Node alive
 * only with `keepAlive`, which is for a wait that a caller awaits.
 */
export const later = (ms: number, callback: () => void, keepAlive?: boolean): (() => void) =>
  after(undefined, Math.max(ms, 0), callback, keepAlive);

/** Resolves after `ms`, of any size. Rejects with the signal's reason as soon as that aborts. */
export function delay(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(abortReason(signal));
    const abort = (): void => {
      stop();
      reject(abortReason(signal!));
    };
    const finish = (): void => {
      signal?.removeEventListener("abort", abort);
      resolve();
    };
    const stop = later(ms, finish, true);
    signal?.addEventListener("abort", abort, { once: true });
  });
}

/** Ms to wait before retry number `attempt`, from 1: exponential with jitter, and at most 30 s. */
export const backoff = (attempt: number): number =>
  Math.min(30_000, 250 * 2 ** attempt) * (0.5 + Math.random() / 2);
