import { accept } from "../engine/accept";
import { isWatched } from "../engine/cell";
import { uncache } from "../engine/clean";
import { commit } from "../engine/commit";
import { publish } from "../engine/freshness";
import type { Cell } from "../engine/model";
import { setData } from "../engine/set-data";
import { engine } from "../engine/shared";
import type { Derivation } from "../selector/derivation";
import { share } from "../values/share";
import { noteDate } from "./clocks";
import type { SnapshotEntry } from "./format";
import { compareAge, endOf, followsCleans, followsWrites, isSent, isVague } from "./precedence";
import { belongsToDevice } from "./private-data";
import { isRevised, noteRevised, restorations } from "./provenance";

/** Whether the cell takes entries at all, and has no layer that this one may lack. */
function admits(cell: Cell, entry: SnapshotEntry): boolean {
  if (belongsToDevice(cell) || cell.derivation?.view) return false;
  return !cell.overlay || followsWrites(cell, entry) || !cell.overlay.refuses(0);
}

/** Whether the cell is fresh with other data than the entry's. */
const disagrees = (cell: Cell, { data }: SnapshotEntry): boolean =>
  cell.status === "fresh" && share(cell.value, data) !== cell.value;

/** Shows an entry while a run is in flight. The run is newer, so its result must still count. */
function preview(cell: Cell, entry: SnapshotEntry, isAfterCleans: boolean): void {
  const { cleanedAt, validUntil } = cell;
  const wasBlank = !cell.state.loaded;
  // If there have been several cleans, an entry from before the last may lie between any two of
  // them. It gets an empty span, so that no selector joins it with other data.
  const validFrom = isAfterCleans || (validUntil ?? 0) < cleanedAt ? cleanedAt : cell.validFrom;
  noteDate(cell, isSent(entry) ? entry.updatedAt : undefined);
  publish(cell, {
    value: accept(cell, entry.data, 0, endOf(cell, entry)),
    validFrom,
    validUntil: isAfterCleans ? undefined : validUntil,
    updatedAtMs: entry.updatedAt,
  });
  commit(cell, "preview", cell.value);
  // The entry may have replaced a failure, and no run is left whose result would be cached.
  if (cell.status !== "loading") uncache(cell);
  else if (wasBlank && !cell.derivation) standIn(cell);
}

/**
 * A selector that shows nothing takes a source's old saved data for a preview. Those that asked
 * before the entry came get it now, and their next pass waits for the run again.
 */
function standIn(cell: Cell): void {
  for (const run of cell.runs ?? []) {
    const blank = run.waiters?.filter(
      ({ selector }) => selector && !selector.state.loaded && isWatched(selector),
    );
    if (!blank?.length) continue;
    run.waiters = run.waiters!.filter((waiter) => !blank.includes(waiter));
    const expiry = cell.validUntil ?? ++engine.clock;
    for (const waiter of blank) waiter.answer(true, cell.value, cell.validFrom, expiry);
  }
}

/** Makes an entry the cell's data. Returns false if a read must decide between it and a record. */
function take(cell: Cell, entry: SnapshotEntry): boolean {
  // It is noted before the data is set, since a feed asks where its page's new data came from.
  const restoration = { entry, order: 0 };
  restorations().set(cell, restoration);
  noteDate(cell, isSent(entry) ? entry.updatedAt : undefined);
  // Entities date their records by our clock, and keep the fields that may be newer than the entry.
  const endedAtMs = endOf(cell, entry);
  setData(cell, entry.data, entry.updatedAt, endedAtMs);
  restoration.order = cell.resultOrder;
  if (!isRevised(cell, endedAtMs)) return true;
  noteRevised(cell, entry.updatedAt);
  return !isVague(cell, entry);
}

/**
 * Gives cells the entries that are newer than what they hold, within a wave. Returns those that are
 * now cached, each with whether it is still fresh as far as the cell itself can tell.
 */
export function fill(placements: [Cell, SnapshotEntry][]): [Cell, SnapshotEntry, boolean][] {
  const filled: [Cell, SnapshotEntry, boolean][] = [];
  const doubted: Cell[] = [];
  for (const [cell, entry] of placements) {
    if (!admits(cell, entry)) continue;
    const age = compareAge(cell, entry);
    // Either may be the user's own change, so what is on show stays until a read has decided.
    if (age === "unknown" && disagrees(cell, entry)) doubted.push(cell);
    if (age !== "newer") continue;
    const isAfterCleans = followsCleans(cell, entry);
    const holds = isAfterCleans && !entry.stale;
    // Data that is set goes to whoever waits on a run, and this entry may be from before a clean.
    if (cell.status === "loading" || (cell.runs && (cell.derivation || !holds))) {
      preview(cell, entry, isAfterCleans);
      continue;
    }
    (cell.derivation as Derivation | undefined)?.forgetSources();
    filled.push([cell, entry, holds]);
  }
  doubted.forEach(uncache);
  const taken = new Set<Cell>();
  return filled.flatMap(([cell, entry, holds]): typeof filled => {
    // A snapshot may name a provider twice.
    const isNamedTwice = taken.has(cell) && cell.updatedAtMs > entry.updatedAt;
    taken.add(cell);
    return isNamedTwice ? [] : [[cell, entry, take(cell, entry) && holds]];
  });
}
