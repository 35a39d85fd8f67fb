// Which cells hold data from a snapshot, and which hold data that no longer matches its date.
import type { Cell } from "../engine/model";
import { featureState } from "../engine/shared";
import type { EpochMs, Tick } from "../engine/time";
import type { SnapshotEntry } from "./format";

/** The entry that each cell last took, and the order of the result that it became. */
export const restorations = (): WeakMap<Cell, { entry: SnapshotEntry; order: Tick }> =>
  featureState("restorations", () => new WeakMap());

/** Whether the cell's data is that of the last snapshot entry that it took. */
export const isRestored = (cell: Cell): boolean =>
  restorations().get(cell)?.entry.updatedAt === cell.updatedAtMs;

/** The entries that have had to wait for their providers to be made, and since when. */
export const keptEntries = (): WeakMap<SnapshotEntry, EpochMs> =>
  featureState("keptEntries", () => new WeakMap());

export const keptSince = (cell: Cell): EpochMs | undefined =>
  isRestored(cell) ? keptEntries().get(restorations().get(cell)!.entry) : undefined;

/** The entries that come from a saved cache, and not from a server. */
export const savedEntries = (): WeakSet<SnapshotEntry> =>
  featureState("savedEntries", () => new WeakSet());

export const isSaved = (cell: Cell): boolean =>
  isRestored(cell) && savedEntries().has(restorations().get(cell)!.entry);

const revisions = (): WeakMap<Cell, EpochMs> => featureState("revisions", () => new WeakMap());

/** Notes that an entity has changed the data of this date, so that the date no longer names it. */
export function noteRevised(cell: Cell, dateMs: EpochMs): void {
  revisions().set(cell, dateMs);
}

export const isRevised = (cell: Cell, dateMs: EpochMs = cell.updatedAtMs): boolean =>
  revisions().get(cell) === dateMs;
