import { contain } from "../values/errors";
import { emit } from "./events";
import type { Cell } from "./model";
import { engine, tellPlugins } from "./shared";
import { type Change, reduce, type State } from "./state";

/** Changes a cell's state, then tells the store, subscribers and listeners, in that order. */
export function commit(cell: Cell, change: Change, payload?: unknown): void {
  const previous = cell.state;
  const next = (cell.state = reduce(previous, change, payload));
  if (engine.wave)
    engine.wave.told.push(announce.bind(null, cell, change, payload, previous, next));
  cell.extra?.onState?.();
  if (!engine.wave) announce(cell, change, payload, previous, next);
}

function announce(
  cell: Cell,
  change: Change,
  payload: unknown,
  previous: State,
  next: State,
): void {
  if (cell.scope.plugins.length) {
    tellPlugins(cell.scope, "changed", cell.provider, change, payload, previous, next);
  }
  notify(cell);
  if (change !== "layer" && change !== "preview") emit(cell, change);
}

/**
 * Gives subscribers the current state, once each. One of them may change it again meanwhile, and
 * the others must not then be handed the older state.
 */
export function notify(cell: Cell): void {
  if (!cell.watchers) return;
  for (const watcher of cell.watchers) {
    if (watcher.onChange && watcher.seen !== cell.state) {
      contain(watcher.onChange, (watcher.seen = cell.state));
    }
  }
}
