/** A promise together with the means to settle it. */
export class Deferred<Value = unknown> {
  declare resolve: (value: Value) => void;
  declare reject: (reason: unknown) => void;
  readonly promise: Promise<Value> = new Promise((resolve, reject) => {
    this.resolve = resolve;
    this.reject = reject;
  });

  /** A failure that nobody happens to await is not an unhandled rejection. */
  settle(ok: boolean, outcome: unknown): void {
    if (ok) return this.resolve(outcome as Value);
    this.promise.catch(() => {});
    this.reject(outcome);
  }
}

/** Calls back in a microtask. Fake timers leave it alone, unlike `queueMicrotask`. */
export const soon = (callback: () => void): void => void Promise.resolve().then(callback);

/** Resolves once chains of promises of any usual length have run, with no timer to be faked. */
export async function quiet(): Promise<void> {
  for (let hop = 0; hop < 32; hop++) await undefined;
}
