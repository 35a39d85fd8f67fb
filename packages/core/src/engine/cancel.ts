import { commit } from "./commit";
import type { Cell } from "./model";
import { abort } from "./run";
import { engine } from "./shared";
import { after } from "./timers";
import { together } from "./wave";

function waitersOf(cell: Cell): Cell[] {
  const waiters: Cell[] = [];
  cell.runs?.forEach((run) =>
    run.followers?.forEach(({ waiter }) => waiter && waiters.push(waiter)),
  );
  return waiters;
}

/** Aborts a cell's runs. Selectors that wait on them are cancelled too: for them it is no failure. */
export const cancel = (cell: Cell): void => cancelAll([cell]);

function cancelAll(cells: Cell[]): void {
  together(() => {
    const reached = new Set(cells);
    for (const each of reached) {
      // A listener may cancel a run as it starts, before the selector that started it can follow it.
      const entering = engine.entering.filter((it) => it.derivation!.entering === each);
      for (const waiter of waitersOf(each).concat(entering)) reached.add(waiter);
    }
    const running = [...reached].filter((each) => each.runs);
    for (const each of running) {
      each.derivation?.awaited().forEach((source) => reached.has(source) || abandonLater(source));
      each.derivation?.halt();
      each.derivation?.rearm();
      each.runs!.forEach(abort);
    }
    // After every signal, so that a listener that reads again finds no request still open.
    for (const each of running) commit(each, "readCancel");
  });
}

/** Whether anyone is left who waits on it. Cells found to have nobody are added to `unwanted`. */
function isWanted(cell: Cell, unwanted: Set<Cell>): boolean {
  const reached = new Set([cell]);
  for (const each of reached) {
    if (each.watchers || each.runs?.some((run) => run.held)) return true;
    for (const waiter of waitersOf(each)) if (!unwanted.has(waiter)) reached.add(waiter);
  }
  for (const each of reached) unwanted.add(each);
  return false;
}

/**
 * Cancels the work for `cell` if nobody wants it a task from now, which lets a remount keep it.
 * A run that never took its signal can't be stopped, so it is left to finish and fill the cache.
 */
export function abandonLater(cell: Cell): void {
  after(cell.scope, 0, () => abandon(cell));
}

function abandon(cell: Cell): void {
  const reached = new Set([cell]);
  const unwanted = new Set<Cell>();
  const stoppable: Cell[] = [];
  for (const each of reached) {
    if (!each.runs || isWanted(each, unwanted)) continue;
    each.derivation?.awaited().forEach((source) => reached.add(source));
    if (each.runs.some((run) => run.controller)) stoppable.push(each);
  }
  // As one step: a listener that read again half way would have its new work taken for unwanted.
  if (stoppable.length) cancelAll(stoppable);
}
