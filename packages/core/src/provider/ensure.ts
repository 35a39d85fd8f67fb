import { cellOf } from "../engine/cell";
import { stateOf } from "../engine/commit";
import { isFresh, pendingRun } from "../engine/freshness";
import type { Cell } from "../engine/model";
import { touch } from "../engine/release";
import { assertOpen } from "../engine/shared";
import type { Source } from "../engine/source";
import { uncacheStale } from "../engine/stale-time";
import { addWatcher } from "../engine/watch";
import { abortReason, throwIfAborted } from "../values/abort";
import { Deferred } from "../values/deferred";
import { isAbortError, noop } from "../values/errors";
import { checkOptionNames } from "../values/option-names";

export interface EnsureOptions {
  /** Withdraws this caller. The request goes on if anything else waits for it. */
  signal?: AbortSignal | null | undefined;
}

/** Reads as the app does, but leaves the run free to be abandoned once nobody watches the cell. */
function readUnheld(cell: Cell): Promise<unknown> {
  const before = pendingRun(cell);
  const wasHeld = before?.held;
  const read = Promise.resolve(cell.provider.read());
  const run = pendingRun(cell);
  if (run && !(run === before && wasHeld)) run.held = false;
  return read;
}

async function load(cell: Cell, signal: EnsureOptions["signal"]): Promise<unknown> {
  const { resets } = cell.scope;
  const outcome = new Deferred();
  const withdraw = (): void => outcome.settle(false, abortReason(signal!));
  // The data may come sooner by another way, such as a saved cache.
  const stop = addWatcher(cell, {
    passive: true,
    isIndirect: true,
    onChange: ({ loaded, data }) => loaded && outcome.settle(true, data),
  });
  const read = (): void =>
    void (signal ? readUnheld(cell) : Promise.resolve(cell.provider.read())).then(
      (data) => outcome.settle(true, data),
      (error: unknown) => {
        // In a burst of cleans, a newer run may have taken the place of this one.
        const isReplaced = isAbortError(error) && cell.scope.resets === resets && pendingRun(cell);
        if (isReplaced && signal && !signal.aborted) read();
        else outcome.settle(false, error);
      },
    );
  signal?.addEventListener("abort", withdraw);
  try {
    read();
    return await outcome.promise;
  } finally {
    signal?.removeEventListener("abort", withdraw);
    stop();
  }
}

/**
 * For route loaders. Resolves at once with loaded data, fresh or not, and refreshes it in the
 * background if it is stale. If there is no data yet, it waits for a read, and rejects if that fails.
 *
 * @example
 * const loader = ({ params, request }) => ensure(issue.query(params.id), { signal: request.signal });
 */
export async function ensure<Data>(provider: Source<Data>, options?: EnsureOptions): Promise<Data> {
  if (process.env.NODE_ENV !== "production") checkOptionNames("ensure", options, "signal");
  const cell = cellOf(provider);
  const signal = options?.signal;
  assertOpen(cell.scope, cell);
  throwIfAborted(signal);
  const { loaded, data } = stateOf(cell);
  if (!loaded) return load(cell, signal) as Promise<Data>;

  touch(cell);
  uncacheStale(cell);
  const isStale = cell.derivation?.view?.isStale ?? !isFresh(cell);
  if (isStale && !pendingRun(cell)) Promise.resolve(provider.read()).catch(noop);
  return data as Data;
}
