import { isLocal } from "../derive/local";
import { cellOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import { withSources } from "../engine/reach";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import { addressOfCell } from "../snapshot/address";
import { snapshotEntryOf } from "../snapshot/dehydrate";
import { type Snapshot, SNAPSHOT_VERSION, type SnapshotEntry } from "../snapshot/format";
import { belongsToDevice } from "../snapshot/private-data";
import { warnOnce } from "../values/errors";
import { firstStateFrom, snapshotStates } from "./first-state";

/**
 * The data that a server puts in one page, which is less than its scope may hold. Data stays as it
 * was when it was added, so the browser gets the very data that the HTML was made from.
 */
export interface PageData {
  /** Adds what a scope's twin holds now, with its sources, and returns its first state if it has one. */
  add(twin: Source): State | undefined;
  /** The first state of a twin that has been added, itself or as a source. */
  get(twin: Source): State | undefined;
  snapshot(): Snapshot;
}

function warnIfUnnamed(cell: Cell): void {
  if (!cell.state.loaded || addressOfCell(cell) || isLocal(cell) || belongsToDevice(cell)) return;
  warnOnce(
    cell.root,
    `"${cell.root.id}" has no id of its own, so its data isn't in the page, and the browser ` +
      "reads it again. Give the provider an id.",
  );
}

/** Starts a page's data. */
export function createPageData(): PageData {
  const entries = new Map<Cell, SnapshotEntry>();
  const states = snapshotStates();

  function addSource(source: Source): State | undefined {
    if (process.env.NODE_ENV !== "production") warnIfUnnamed(cellOf(source));
    if (!states.get(source) && snapshotEntryOf(source)) {
      for (const cell of withSources([cellOf(source)])) {
        const entry = !entries.has(cell) && snapshotEntryOf(cell.provider);
        if (!entry) continue;
        entries.set(cell, entry);
        states.add({ version: SNAPSHOT_VERSION, entries: [entry] });
      }
    }
    return states.get(source);
  }

  return {
    add: (twin) => firstStateFrom(twin, addSource),
    get: states.get,
    snapshot: () => ({ version: SNAPSHOT_VERSION, entries: [...entries.values()] }),
  };
}
