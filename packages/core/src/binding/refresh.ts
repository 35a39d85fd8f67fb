import { cellOf } from "../engine/cell";
import { stateOf } from "../engine/commit";
import type { Cell } from "../engine/model";
import { readInternally } from "../engine/read";
import { engine } from "../engine/shared";
import type { CleanOptions, Source } from "../engine/source";
import { addWatcher } from "../engine/watch";
import { together } from "../engine/wave";
import { soon } from "../values/deferred";
import { contain, noop } from "../values/errors";

/** Cleans the origins behind a cell. A selector that this doesn't reach may fetch by itself. */
export function cleanOrigins(cell: Cell, options?: CleanOptions): void {
  together(() => {
    cell.provider.cleanDependenciesCache(options);
    const isReached = cell.cleanedAt >= engine.wave!.clock;
    if (cell.derivation && !isReached) cell.provider.cleanCache(options);
  });
}

/** A `derive` has no run to wait for, so this subscribes to it until nothing behind it is loading. */
function loadingEnds(cell: Cell): Promise<void> {
  const { timers } = cell.scope;
  return new Promise((resolve) => {
    let stop = noop;
    const end = (): void => (timers.delete(end), stop(), resolve());
    stop = addWatcher(cell, { isIndirect: true, onChange: () => soon(look) });
    const look = (): void => void (stateOf(cell).loading || end());
    // Disposing of the scope drops its subscribers without a word, but stops its timers.
    timers.add(end);
    soon(look);
  });
}

/**
 * Fetches the origins behind a provider again, even those that rest after failures. Resolves when
 * the provider has settled, and never rejects: a failure is in its state.
 */
export function refreshOrigins(provider: Source): Promise<void> {
  const cell = cellOf(provider);
  if (cell.scope.refusal) return Promise.resolve();
  cell.scope.idle?.ask(cell);
  contain(() => cleanOrigins(cell, { force: true }));
  if (cell.derivation?.view) return loadingEnds(cell);
  return readInternally({ cell, postpone: true }).then(noop, noop);
}
