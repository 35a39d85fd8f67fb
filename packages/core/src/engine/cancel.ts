import { commit } from "./commit";
import type { Cell } from "./model";
import { abort } from "./run";
import { after } from "./timers";
import { together } from "./wave";

/** The selectors that wait on a cell's runs. */
function waitersOf(cell: Cell): Cell[] {
  const waiters: Cell[] = [];
  for (const run of cell.runs ?? []) {
    for (const { selector } of run.waiters ?? []) if (selector) waiters.push(selector);
  }
  return waiters;
}

/** These cells, and the selectors that wait on their runs, directly or not. */
export function withWaiters(cells: Cell[]): Set<Cell> {
  const reached = new Set(cells);
  for (const each of reached) for (const waiter of waitersOf(each)) reached.add(waiter);
  return reached;
}

/** Aborts a cell's runs. Selectors that wait on them are cancelled too: for them it is no failure. */
export const cancel = (cell: Cell): void => cancelAll([cell]);

function cancelAll(cells: Cell[]): void {
  together(() => {
    const reached = withWaiters(cells);
    const running = [...reached].filter((each) => each.runs);
    for (const each of running) {
      each.derivation?.awaited().forEach((source) => reached.has(source) || abandonLater(source));
      each.derivation?.stop();
      each.runs!.forEach(abort);
    }
    // Listeners come after every abort handler, so one that reads again finds no request open.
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

/** Cancels the runs that are yet to start, for those of these cells that nobody wants any more. */
export function cancelUnstarted(cells: Iterable<Cell>): void {
  const unwanted = new Set<Cell>();
  const isUnstarted = ({ runs }: Cell): unknown => runs?.every((run) => run.phase === "queued");
  cancelAll([...cells].filter((cell) => isUnstarted(cell) && !isWanted(cell, unwanted)));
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
  // They are cancelled in one step. If a listener read again between two of them, its new run
  // would be cancelled too, as this function has found the cell unwanted already.
  if (stoppable.length) cancelAll(stoppable);
}
