import { cleanDependents } from "../engine/clean";
import { commit } from "../engine/commit";
import type { Cell } from "../engine/model";
import { propagateValue } from "../engine/set-data";

/**
 * Shows other data in a cell, within a wave, leaving its freshness and its runs as they are. Says
 * whether that changed anything.
 */
export function show(cell: Cell, data: unknown): boolean {
  if (Object.is(data, cell.state.data) && Object.is(data, cell.value)) return false;
  cell.value = data;
  if (cell.cache && !cell.pending) cell.cache = Promise.resolve(data);
  commit(cell, "layer", data);
  // While it reloads, what it shows is out of date, and selectors must go on waiting for its run.
  if (cell.runs && !cell.overlay?.lends) cleanDependents(cell);
  else propagateValue(cell);
  return true;
}
