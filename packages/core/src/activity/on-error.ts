import { addPlugin } from "../addon/add-plugin";
import { cellOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import type { ScopeHandle, WriteRecord } from "../engine/plugin";
import { tell } from "../engine/wave";
import { failedBatches } from "../lists/failed-batches";
import { type PluginProvider, providerOf } from "../provider/plugin";
import { quiet } from "../values/deferred";
import { assertFunction, contain, isAbortError } from "../values/errors";
import type { RegisteredError } from "../values/register";
import { checkOptionNames } from "../values/option-names";
import type { Write } from "../writes/pending-write";
import { writesOf } from "../writes/scope-writes";

/** A failed fetch, or a failed write. */
export interface Failure {
  /** Whatever was thrown: by convention, an Error. */
  readonly error: RegisteredError;
  /** The provider that was being fetched. For a write, the origin that sent it, if one did. */
  readonly provider: PluginProvider | undefined;
  /** Missing for a fetch. */
  readonly write: WriteRecord | undefined;
}

export interface OnErrorOptions {
  /** The only scope to listen to. Default: all, now and to come. */
  scope?: ScopeHandle | undefined;
}

/** Whether a selector only shows the failure of something that it reads. */
const passesOn = ({ derivation }: Cell, error: unknown): boolean =>
  [...(derivation?.sources.keys() ?? [])].some(
    ({ state, extra }) => state.error === error || extra?.failures?.error === error,
  );

/** A timeout also aborts the signal, but nobody chose it. */
function wasCalledOff({ error, controller: { signal } }: Write): boolean {
  return isAbortError(error) || (signal.aborted && signal.reason?.name !== "TimeoutError");
}

/**
 * Calls `listener` once for each failed fetch, after its retries, and once for each failed write.
 * Returns a function that removes it.
 *
 * @example
 * onError(({ error, write }) => toast(write ? `Not saved: ${error.message}` : error.message));
 */
export function onError(
  listener: (failure: Failure) => void,
  options?: OnErrorOptions,
): () => void {
  if (process.env.NODE_ENV !== "production") checkOptionNames("onError", options, "scope");
  assertFunction(listener, "onError");
  let isOn = true;
  const call = (error: unknown, cell: Cell | undefined, write?: Write): void => {
    if (isOn)
      contain(listener, {
        error: error as RegisteredError,
        provider: cell && providerOf(cell),
        write,
      });
  };
  /** By a failed write's error: the origin that sent it, for the writes around it. */
  const senders = new WeakMap<object, Cell | undefined>();
  /** Failed writes whose error an earlier write may be about to pass on. */
  const held = new Map<unknown, Write[]>();
  /** The errors of the batches' requests that have been reported. */
  const reported = new WeakMap<object, unknown>();

  /** A batch's request fails all its children at once, and only the first of them is reported. */
  function isRepeat(cell: Cell, error: unknown): boolean {
    const request = failedBatches().get(cell);
    if (!request) return false;
    if (reported.has(request)) return Object.is(reported.get(request), error);
    reported.set(request, error);
    return false;
  }

  function failed(write: Write): void {
    const { error, parts } = write;
    const key = Object(error) as object;
    const sender = write.changed[0] ?? senders.get(key);
    senders.set(key, sender);
    if (write.outers.length || wasCalledOff(write)) return;
    const others = held.get(error)?.filter((other) => other.parts.beganAt < parts.beganAt) ?? [];
    held.set(error, [...others, write]);
    const resets = parts.scope.resets;
    const release = (): void => {
      const writes = held.get(error);
      if (!writes?.includes(write)) return;
      writes.splice(writes.indexOf(write), 1);
      if (!writes.length) held.delete(error);
      if (resets === parts.scope.resets) call(error, sender, write);
    };
    // An action that begins a write after an `await`, and gives it no signal, leaves no trace of that.
    // It is known only by failing with the same error a few microtasks later.
    const [oldest] = writesOf(parts.scope).pending as Set<Write>;
    if (oldest && oldest.parts.beganAt < parts.beganAt) void quiet().then(release);
    else tell(release);
  }

  const remove = addPlugin(
    {
      changed(provider, change, error) {
        if (change !== "readError" || isAbortError(error)) return;
        const cell = cellOf(provider);
        if (!passesOn(cell, error) && !isRepeat(cell, error)) call(error, cell);
      },
      wrote: (write) => void (write.status === "failed" && failed(write as Write)),
    },
    options?.scope,
  );
  return () => {
    isOn = false;
    remove();
  };
}
