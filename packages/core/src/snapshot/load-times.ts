// A fetch that began before a change may lack it, though it ended later. So an entry says when its
// fetch began. That is kept as a length of time, since Next's prerender refuses `Date.now()`.
import type { Cell, Run, ScopeState } from "../engine/model";
import { featureState } from "../engine/shared";
import type { EpochMs, Milliseconds, Tick } from "../engine/time";

/** A quicker load counts as an instant, and adds nothing to its entry. */
const SHORTEST: Milliseconds = 10;

const loadTimes = (): WeakMap<Cell, { order: Tick; ms: Milliseconds }> =>
  featureState("loadTimes", () => new WeakMap());

/** Has a scope time the loads of its origins. */
export function timeLoads(scope: ScopeState): void {
  const starts = new WeakMap<Run, Milliseconds>();
  scope.loadTimer = {
    started(run) {
      if (!run.cell.derivation) starts.set(run, performance.now());
    },
    succeeded(run) {
      const start = starts.get(run);
      const ms = start === undefined ? 0 : Math.ceil(performance.now() - start);
      if (ms > SHORTEST) loadTimes().set(run.cell, { order: run.order, ms });
    },
  };
}

/** When the fetch of the cell's data began, if that is known and wasn't just before it ended. */
export function loadStartOf(cell: Cell): EpochMs | undefined {
  const load = loadTimes().get(cell);
  return load?.order === cell.resultOrder ? cell.updatedAtMs - load.ms : undefined;
}
