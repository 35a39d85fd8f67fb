import { abortReason, abortWith, delay } from "@headwater/core/addon";
import { createFailure, type RequestFailure } from "../errors/failure";

/** Everything that can end a request early, folded into one signal. */
export class Lifetime {
  /** Set if the end counts as a failed request, which `errorHandler` gets to see. */
  failure: RequestFailure | undefined;

  readonly #controller = new AbortController();
  readonly #cleanups: (() => void)[] = [];
  #deadline = Infinity;

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Milliseconds until the timeout. */
  get remaining(): number {
    return this.#deadline - performance.now();
  }

  /** Ends the request; its caller is rejected with exactly this reason. */
  abort(reason: unknown): void {
    abortWith(this.#controller, reason);
  }

  /** Ends when the caller no longer wants the answer. */
  follow(signal: AbortSignal | undefined): void {
    this.#listen(signal, () => this.abort(abortReason(signal!)));
  }

  /** Fails when the signal in `axiosConfig` or `fetchConfig` fires. */
  failOn(signal: AbortSignal | null | undefined): void {
    this.#listen(signal, () =>
      this.#fail(createFailure("canceled", { code: "ERR_CANCELED", cause: abortReason(signal!) })),
    );
  }

  /** Fails after this long, if it is above 0. */
  limit(ms: number | null | undefined): void {
    if (!ms || ms < 0) return;
    this.#deadline = performance.now() + ms;
    this.after(ms, () =>
      this.#fail(createFailure(`timeout of ${ms}ms exceeded`, { code: "ECONNABORTED" })),
    );
  }

  /** Calls back after this long, unless the request has been released by then. */
  after(ms: number, callback: () => void): void {
    const timer = new AbortController();
    this.#cleanups.push(() => timer.abort());
    delay(ms, timer.signal).then(callback, () => {});
  }

  /** Waits for work that may not heed the signal, such as an app's hook, but not past the end. */
  within<Value>(work: Value | PromiseLike<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      Promise.resolve(work).then(resolve, reject);
      this.#listen(this.signal, () => reject(abortReason(this.signal)));
    });
  }

  /** Lets go of the timer and of the signals, which may outlive the request by far. */
  release(): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }

  #fail(failure: RequestFailure): void {
    if (!this.signal.aborted) this.abort((this.failure = failure));
  }

  #listen(signal: AbortSignal | null | undefined, listener: () => void): void {
    if (!signal) return;
    if (signal.aborted) return listener();
    signal.addEventListener("abort", listener);
    this.#cleanups.push(() => signal.removeEventListener("abort", listener));
  }
}
