// Whether a snapshot's entry comes before or after what a cell holds, its cleans and its writes.
import type { Cell } from "../engine/model";
import { featureState } from "../engine/shared";
import type { EpochMs } from "../engine/time";
import { hasSentDate, ownTime, sentTime, type TimeRange } from "./clocks";
import type { SnapshotEntry } from "./format";
import { restorations, savedEntries } from "./provenance";

/** The entries that count as newer than our own data wherever the clocks leave that open. */
export const immediateEntries = (): WeakSet<SnapshotEntry> =>
  featureState("immediateEntries", () => new WeakSet());

/** Whether another machine has dated the entry. */
export const isSent = (entry: SnapshotEntry): boolean => !savedEntries().has(entry);

const timeOf = ({ scope }: Cell, date: EpochMs, sent: boolean): TimeRange =>
  sent ? sentTime(scope, date) : ownTime(date);

/** The time, on our clock, by which the entry's fetch is taken to have ended. */
export function endOf(cell: Cell, entry: SnapshotEntry): EpochMs {
  const { earliest, latest } = timeOf(cell, entry.updatedAt, isSent(entry));
  return immediateEntries().has(entry) ? latest : earliest;
}

/** The time, on our clock, before which the entry's fetch is taken not to have begun. */
const startOf = (cell: Cell, entry: SnapshotEntry): EpochMs =>
  endOf(cell, entry) - Math.max(0, entry.updatedAt - entry.startedAt! || 0);

/** Whether the clocks leave it open when, on ours, the entry was fetched. */
export const isVague = (cell: Cell, entry: SnapshotEntry): boolean =>
  endOf(cell, entry) < timeOf(cell, entry.updatedAt, isSent(entry)).latest;

/** How an entry's age compares with that of the cell's data. */
export function compareAge(cell: Cell, entry: SnapshotEntry): "newer" | "older" | "unknown" {
  const { updatedAtMs } = cell;
  if (updatedAtMs && hasSentDate(cell) !== isSent(entry)) {
    const held = timeOf(cell, updatedAtMs, hasSentDate(cell));
    if (endOf(cell, entry) > held.latest) return "newer";
    const { latest } = timeOf(cell, entry.updatedAt, isSent(entry));
    const isExact = !isVague(cell, entry) && held.earliest === held.latest;
    if (latest < held.earliest) return "older";
    // A provider that holds its data has no origin whose answer could decide, so the dates must.
    if (cell.extra?.holder && !isExact) return entry.updatedAt > updatedAtMs ? "newer" : "older";
    if (!isExact || immediateEntries().has(entry)) return "unknown";
  } else if (entry.updatedAt !== updatedAtMs) {
    return entry.updatedAt > updatedAtMs ? "newer" : "older";
  }
  // Within one millisecond, a later snapshot wins over an earlier, but not over a local change.
  const last = restorations().get(cell);
  return last?.order === cell.resultOrder && last.entry !== entry ? "newer" : "older";
}

/** Whether the entry's fetch began after the cell's last clean. */
export const followsCleans = (cell: Cell, entry: SnapshotEntry): boolean =>
  !(cell.cleanedAtMs! > startOf(cell, entry));

/** Whether the entry includes all that the cell's layers show, so that it may replace them. */
export function followsWrites(cell: Cell, entry: SnapshotEntry): boolean {
  // An entry is only previewed during a run, and the layers would then apply twice.
  if (cell.runs || entry.stale || !followsCleans(cell, entry)) return false;
  const start = startOf(cell, entry);
  return [...cell.overlay!.layers].every(
    ({ writer, sticky }) => !sticky && writer.succeededAtMs! < start,
  );
}
