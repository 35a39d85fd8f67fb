import { contain } from "../values/errors";
import { abandonLater } from "./cancel";
import { stateOf } from "./commit";
import type { Cell, Watcher } from "./model";
import { readInternally } from "./read";
import { touch } from "./release";
import { tellPlugins } from "./shared";

export function readFor(cell: Cell, watcher: Watcher, postpone: boolean): void {
  if (watcher.passive || cell.scope.idle?.refusal(cell)) return;
  const view = cell.derivation?.view;
  if (view) return postpone ? undefined : view.subscribersChanged(true);
  const read = readInternally({ cell, postpone });
  if (watcher.onRead) contain(watcher.onRead, read);
}

/**
 * Reads again for each subscriber, after a clean or a reset. The fetch waits for a microtask, so
 * that further cleans in this tick cost nothing.
 */
export function wakeWatchers(cell: Cell): void {
  if (cell.watchers) for (const watcher of cell.watchers) readFor(cell, watcher, true);
}

/** Adds a subscriber and reads for it. With `greet`, it is first given the current state. */
export function addWatcher(cell: Cell, watcher: Watcher, greet?: boolean): () => void {
  const usageChanged = (): void => {
    touch(cell);
    tellPlugins(cell.scope, "usageChanged", cell.provider);
  };
  if (!watcher.passive && !watcher.isIndirect) cell.scope.idle?.ask(cell, watcher.askedAt);
  (cell.watchers ??= new Set()).add(watcher);
  const state = stateOf(cell);
  // Only a call of `onChange` replaces `seen`, so any other watcher would keep this data for good.
  if (watcher.onChange) watcher.seen = state;
  usageChanged();
  if (greet) contain(watcher.onChange!, (watcher.seen = stateOf(cell)));
  readFor(cell, watcher, false);
  return () => {
    if (!cell.watchers?.delete(watcher)) return;
    if (!cell.watchers.size) {
      cell.watchers = undefined;
      if (cell.runs) abandonLater(cell);
    }
    usageChanged();
    cell.derivation?.view?.subscribersChanged();
  };
}
