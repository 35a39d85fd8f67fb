// A fetch that began before a change may lack it, though it ended later. So an entry says when its
// fetch began. That is kept as a length of time, since Next's prerender refuses `Date.now()`.
import { cellOf } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import { attach, featureState } from "../engine/shared";
import type { EpochMs, Milliseconds, Tick } from "../engine/time";

/** A quicker load counts as an instant, and adds nothing to its entry. */
const SHORTEST: Milliseconds = 10;

const loadTimes = (): WeakMap<Cell, { order: Tick; ms: Milliseconds }> =>
  featureState("loadTimes", () => new WeakMap());

/** Has a scope time the loads of its origins. */
export function timeLoads(scope: ScopeState): void {
  const starts = new WeakMap<Cell, Milliseconds>();
  attach(scope, {
    changed(provider, change) {
      const cell = cellOf(provider);
      if (cell.derivation) return;
      // Any of several runs may give the result, so the oldest counts.
      if (change === "readStart" && !cell.runs?.[1]) starts.set(cell, performance.now());
      if (change !== "readSuccess") return;
      const ms = Math.ceil(performance.now() - starts.get(cell)!);
      if (ms > SHORTEST) loadTimes().set(cell, { order: cell.resultOrder, ms });
    },
  });
}

/** When the fetch of the cell's data began, if that is known and wasn't just before it ended. */
export function loadStartOf(cell: Cell): EpochMs | undefined {
  const load = loadTimes().get(cell);
  return load?.order === cell.resultOrder ? cell.updatedAtMs - load.ms : undefined;
}
