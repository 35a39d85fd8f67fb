import { accept } from "../engine/accept";
import { extraOf } from "../engine/cell";
import { commit } from "../engine/commit";
import type { Cell } from "../engine/model";
import { outdate } from "../engine/outdate";
import { setData } from "../engine/set-data";
import { featureState } from "../engine/shared";
import type { Derivation } from "../selector/derivation";
import type { SnapshotEntry } from "./format";
import { isStorage } from "./initial-state";

/** The entry that each cell last took, and the cell's `shown` then. */
const lastTaken = (): WeakMap<Cell, { entry: SnapshotEntry; shown: number }> =>
  featureState("lastTaken", () => new WeakMap());

function isNews(cell: Cell, entry: SnapshotEntry): boolean {
  if (isStorage(cell) || cell.overlay?.refuses(0)) return false;
  if (cell.updatedAt > entry.updatedAt) return false;
  if (cell.updatedAt < entry.updatedAt) return true;
  // Within one millisecond, a later snapshot wins over an earlier, but not over a local change.
  const last = lastTaken().get(cell);
  return last?.shown === cell.shown && last.entry !== entry;
}

/** Shows an entry while a run is in flight. That is newer, and its result must still count. */
function preview(cell: Cell, { data, updatedAt }: SnapshotEntry, followsCleans: boolean): void {
  // After several cleans, one from before the last may lie between any two, and joins with nothing.
  if (followsCleans || cell.overtakenAt < cell.cleanedAt) cell.reflects = cell.cleanedAt;
  if (followsCleans) cell.overtakenAt = 0;
  commit(cell, "preview", accept(cell, data, 0, updatedAt));
  // That may have replaced the last run's failure, and no run is left whose result would be cached.
  if (!cell.pending) outdate(cell);
}

/**
 * Gives cells the entries that are newer than what they hold, within a wave. Returns those that are
 * now cached, each with whether it is still fresh as far as the cell itself can tell.
 */
export function fill(placements: [Cell, SnapshotEntry][]): [Cell, SnapshotEntry, boolean][] {
  const filled: [Cell, SnapshotEntry, boolean][] = [];
  for (const [cell, entry] of placements) {
    if (!isNews(cell, entry)) continue;
    const followsCleans = !(cell.cleanedOn! > entry.updatedAt);
    const holds = followsCleans && !entry.stale;
    // Whoever waits on a run would be given data that is set, and this may be from before a clean.
    if (cell.pending || (cell.runs && (cell.derivation || !holds))) {
      preview(cell, entry, followsCleans);
      continue;
    }
    (cell.derivation as Derivation | undefined)?.prune(0);
    filled.push([cell, entry, holds]);
  }
  return filled.filter(([cell, entry]) => {
    // A snapshot may name a provider twice.
    if (cell.updatedAt > entry.updatedAt) return false;
    extraOf(cell).restoredOn = entry.updatedAt;
    setData(cell, entry.data, entry.updatedAt);
    return lastTaken().set(cell, { entry, shown: cell.shown });
  });
}
