import {
  addPlugin,
  type ScopeHandle,
  write,
  type WriteOptions,
  type WriteRecord,
} from "@headwater/core";
import { abortError } from "@headwater/core/addon";

/** A `write` that stays pending until it is settled by hand. */
export interface OpenWrite {
  /**
   * Takes the answer or the error. A failure without one is an abort, which nobody is told of. It is
   * missing if the write never began, as its edits threw.
   */
  readonly settle: ((succeeded: boolean, outcome?: unknown) => void) | undefined;
  readonly record: WriteRecord | undefined;
  /** The write's own promise. */
  readonly ended: Promise<unknown>;
  /** Resolves after a success, once its cleans are made. Unlike `ended`, it waits for no reload. */
  readonly succeeded: Promise<unknown> | undefined;
}

export function openWrite(scope: ScopeHandle, options: () => WriteOptions): OpenWrite {
  let settle: OpenWrite["settle"];
  let record: WriteRecord | undefined;
  let acting: Promise<unknown> | undefined;
  const action = (): Promise<unknown> =>
    (acting = new Promise((resolve, reject) => {
      settle = (succeeded, outcome) =>
        succeeded ? resolve(outcome) : reject(outcome ?? abortError("Withdrawn", "AbortError"));
    }));
  const stopLooking = addPlugin({ wrote: (each) => void (record ??= each) }, scope);
  const ended = (async () => write(action, { scope, ...options() }))();
  stopLooking();
  ended.catch(() => {});
  return { settle, record, ended, succeeded: acting?.catch(() => {}) };
}
