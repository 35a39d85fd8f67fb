// A fetch that began before a change may lack it, though it ended later. So an entry says when its
// fetch began. That is kept as a length of time, since Next's prerender refuses `Date.now()`.
import type { Cell, ScopeState } from "../engine/model";
import { featureState } from "../engine/shared";
import type { EpochMs, Milliseconds, Tick } from "../engine/time";

/** A quicker load counts as an instant, and adds nothing to its entry. */
const SHORTEST: Milliseconds = 10;

const loadTimes = (): WeakMap<Cell, { order: Tick; ms: Milliseconds }> =>
  featureState("loadTimes", () => new WeakMap());

/** Times the loads of a scope's origins. */
export const loadTimer: ScopeState["loadTimer"] = {
  started(run) {
    if (!run.cell.derivation) run.timedFrom = performance.now();
  },
  succeeded({ cell, order, timedFrom }) {
    const ms = timedFrom === undefined ? 0 : Math.ceil(performance.now() - timedFrom);
    if (ms > SHORTEST) loadTimes().set(cell, { order, ms });
  },
};

/** When the fetch of the cell's data began, if that is known and wasn't just before it ended. */
export function loadStartOf(cell: Cell): EpochMs | undefined {
  const load = loadTimes().get(cell);
  return load?.order === cell.resultOrder ? cell.updatedAtMs - load.ms : undefined;
}
