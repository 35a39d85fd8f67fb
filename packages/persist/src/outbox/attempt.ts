import { addPlugin, type ScopeHandle, type WriteRecord } from "@headwater/core";
import {
  abortError,
  abortReason,
  abortWith,
  abortWrite,
  addRequestGuard,
  later,
} from "@headwater/core/addon";

export interface AttemptSettings {
  readonly scope: ScopeHandle;
  readonly timeout: number;
  /** Aborts when the owner's session ends. */
  readonly session: AbortSignal;
  /** Asks who is signed in, which ends the session if that is no longer the owner. */
  checkOwner(): void;
}

/** Makes each look at a signal ask for the owner first, for an action that retries by itself. */
function askingFirst(signal: AbortSignal, checkOwner: () => void): AbortSignal {
  const base = Object.getPrototypeOf(signal) as AbortSignal;
  const isAborted = (): boolean => Reflect.get(base, "aborted", signal);
  const ask = (): boolean => isAborted() || (checkOwner(), isAborted());
  return Object.defineProperties(signal, {
    aborted: { get: ask },
    throwIfAborted: {
      value() {
        if (ask()) throw abortReason(signal);
      },
    },
  });
}

/**
 * Runs an entry's action once. Nothing announces a sign-in, so the owner is asked for before each
 * request that goes out meanwhile, and a change aborts the action's signal in time to stop it. The
 * attempt ends on time even if the action ignores that signal, or the lock would never be free.
 */
export async function runAttempt(
  action: (signal: AbortSignal) => unknown,
  { scope, timeout, session, checkOwner }: AttemptSettings,
): Promise<unknown> {
  const controller = new AbortController();
  const signal = askingFirst(controller.signal, checkOwner);
  /** The writes that the action began at once. They are its own, even if it gave them no signal. */
  const writes = new Set<WriteRecord>();
  let fail!: (reason: unknown) => void;
  const abort = (reason: unknown): void => {
    abortWith(controller, reason);
    for (const write of writes) abortWrite(write, reason);
    fail(reason);
  };
  const endWithSession = (): void => abort(abortReason(session));
  const stops = [
    later(timeout, () => abort(abortError(`No answer in ${timeout} ms`, "TimeoutError"))),
    addRequestGuard(checkOwner),
    () => session.removeEventListener("abort", endWithSession),
  ];
  session.addEventListener("abort", endWithSession);
  try {
    return await new Promise((resolve, reject) => {
      fail = reject;
      const stopLooking = addPlugin({ wrote: (write) => void writes.add(write) }, scope);
      try {
        Promise.resolve(action(signal)).then(resolve, reject);
      } finally {
        stopLooking();
      }
    });
  } finally {
    stops.forEach((stop) => stop());
  }
}
