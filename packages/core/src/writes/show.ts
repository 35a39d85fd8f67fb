import { alive } from "../engine/cell";
import { cleanDependents } from "../engine/clean";
import { commit } from "../engine/commit";
import type { Cell } from "../engine/model";
import { propagateValue } from "../engine/set-data";
import type { Derivation } from "../selector/derivation";

/** Shows other data in a cell, within a wave, leaving its freshness and its runs as they are. */
export function show(cell: Cell, data: unknown): void {
  if (Object.is(data, cell.state.data) && Object.is(data, cell.value)) return;
  cell.value = data;
  if (cell.cache && !cell.pending) cell.cache = Promise.resolve(data);
  commit(cell, "layer", data);
  // While it reloads, what it shows is out of date, and selectors must go on waiting for its run.
  if (cell.runs && !cell.overlay?.lends) cleanDependents(cell);
  else propagateValue(cell);
  hurry(cell);
}

/** Has the subscribed selectors downstream show the change now, though a source is reloading. */
function hurry(cell: Cell): void {
  const downstream = new Set(alive(cell.dependents));
  for (const each of downstream) for (const next of alive(each.dependents)) downstream.add(next);
  const watched = new Set([...downstream].filter((each) => each.watchers));
  for (const each of watched) {
    const derivation = each.derivation as Derivation;
    derivation.hurried = true;
    derivation.evaluation?.attempt.interrupt();
    derivation.sources.forEach((_, source) => downstream.has(source) && watched.add(source));
  }
}
