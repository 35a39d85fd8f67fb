import { accept, startCountdown } from "./accept";
import { cleanDependents } from "./clean";
import { commit } from "./commit";
import type { Cell } from "./model";
import { touch } from "./release";
import { finish } from "./run";
import { assertOpen, engine } from "./shared";
import { together } from "./wave";

/** The cell's data without its optimistic layers. */
export const confirmedData = (cell: Cell): unknown =>
  cell.overlay ? cell.overlay.confirmed : cell.state.data;

/** The cell's data with the layers of the writes that have succeeded, and no others. */
export const settledData = (cell: Cell): unknown =>
  cell.overlay ? cell.overlay.settled : cell.state.data;

/** Has selectors take up `cell.value`, which changed with no read. Call it within a wave. */
export function propagateValue(cell: Cell): void {
  touch(cell);
  cleanDependents(cell);
  // Those that wait on a run have just been overtaken, and can restart without waiting for it.
  cell.runs?.forEach((run) => {
    run.followers?.splice(0).forEach((each) => each.answer(true, cell.value, cell.reflects));
  });
}

/** Makes `data` the cell's fresh data, as of `fetchedOn` if it was fetched elsewhere. */
export function setData(cell: Cell, data: unknown, fetchedOn?: number): void {
  assertOpen(cell.scope, cell);
  together(() => {
    const shown = accept(cell, data, (cell.shown = ++engine.clock), fetchedOn);
    cell.reflects = cell.cleanedAt = engine.wave!.clock;
    cell.overtakenAt = 0;
    cell.cache = Promise.resolve(shown);
    startCountdown(cell);
    cell.derivation?.halt();
    cell.derivation?.rearm();
    commit(cell, "setData", shown);
    propagateValue(cell);
    // An evaluation that went on would hear of no clean, and could give its callers a mixed join.
    if (cell.derivation) cell.runs?.forEach((run) => finish(run, true, shown));
  });
}
