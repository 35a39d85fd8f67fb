import { addPlugin, type Context, type Source } from "@headwater/core";
import {
  abortReason,
  assertUsable,
  contextOf,
  resetCount,
  scopeOf,
  throwIfAborted,
} from "@headwater/core/addon";

/** What async work is given. */
export interface TaskArguments {
  /** Aborts when the work is cancelled, or its scope is reset or disposed of. */
  readonly signal: AbortSignal;
  readonly context: Context;
}

/** One `run` or `load`. */
export interface Task {
  readonly aborted: boolean;
  /** Settles as `work` does, but rejects as soon as the task is aborted. */
  run<Result>(work: (args: TaskArguments) => Result | PromiseLike<Result>): Promise<Result>;
  /** Throws an `AbortError` if what the task has learnt must no longer reach the store. */
  assertLive(): void;
  abort(): void;
  end(): void;
}

/** A store's async work in flight. */
export class Tasks {
  readonly #controllers = new Set<AbortController>();
  #leaveScope: (() => void) | undefined;

  constructor(readonly store: Source) {}

  abortAll(): void {
    for (const controller of [...this.#controllers]) controller.abort();
  }

  start(): Task {
    const { store } = this;
    assertUsable(store);
    const scope = scopeOf(store);
    const resets = resetCount(scope);
    const controller = new AbortController();
    const { signal } = controller;
    this.#controllers.add(controller);
    const abortAll = (): void => this.abortAll();
    this.#leaveScope ??= addPlugin({ reset: abortAll, disposed: abortAll }, scope);
    return {
      get aborted() {
        return signal.aborted;
      },
      run: (work) =>
        new Promise((resolve, reject) => {
          if (signal.aborted) return reject(abortReason(signal));
          signal.addEventListener("abort", () => reject(abortReason(signal)));
          Promise.resolve(work({ signal, context: contextOf(store) })).then(resolve, reject);
        }),
      assertLive() {
        // A timer that the work left behind may fire after it has ended, and after a logout.
        if (resetCount(scope) !== resets) controller.abort();
        throwIfAborted(signal);
      },
      abort: () => controller.abort(),
      end: () => {
        if (!this.#controllers.delete(controller) || this.#controllers.size) return;
        this.#leaveScope!();
        this.#leaveScope = undefined;
      },
    };
  }
}
