// A snapshot is dated by its sender's clock, and what happens here by ours. The two may differ, and
// a snapshot may have waited in a cache, so its dates give only a range of times on our clock.
import type { Cell, ScopeState } from "../engine/model";
import { engine, featureState } from "../engine/shared";
import type { EpochMs, Milliseconds, Tick } from "../engine/time";
import type { Snapshot } from "./format";

/** Clocks that seem to differ by no more than this are taken to agree. */
const TOLERANCE: Milliseconds = 250;
/** How long a router is assumed to keep a snapshot, at most, before it uses it. */
const MAX_WAIT: Milliseconds = 300_000;
/** A snapshot that comes straight from its server is assumed to take less than this. */
const MAX_TRANSIT: Milliseconds = 5000;

/** The times, on our clock, between which something happened. */
export interface TimeRange {
  readonly earliest: EpochMs;
  readonly latest: EpochMs;
}

/**
 * The least time that any of a scope's snapshots has seemed to take. None arrives before it is
 * made, so our clock leads the sender's by no more than that.
 */
interface LeastDelay {
  readonly ms: Milliseconds;
  readonly notedAt: Tick;
  readonly steadyOrigin: EpochMs;
}

const leastDelays = (): WeakMap<ScopeState, LeastDelay> =>
  featureState("leastDelays", () => new WeakMap());

/** When the steady clock began, by our dates. It moves when someone sets the date. */
const steadyOrigin = (): EpochMs => Date.now() - performance.now();

function greatestLead(scope: ScopeState): Milliseconds | undefined {
  const least = leastDelays().get(scope);
  if (!least || least.notedAt < scope.clearedAt) return undefined;
  return Math.abs(steadyOrigin() - least.steadyOrigin) > TOLERANCE ? undefined : least.ms;
}

/**
 * Learns what it can of the sender's clock from a snapshot that has just come. Returns whether that
 * snapshot is known to be new, though the clocks are too far apart for its dates to show it.
 */
export function noteArrival(scope: ScopeState, { entries, immediate }: Snapshot): boolean {
  const newest = entries.reduce((most, { updatedAt }) => Math.max(most, updatedAt), -Infinity);
  const delay = Date.now() - newest;
  const ms = Math.min(delay, greatestLead(scope) ?? Infinity);
  leastDelays().set(scope, { ms, notedAt: engine.clock, steadyOrigin: steadyOrigin() });
  return immediate === true && (delay > MAX_TRANSIT || delay < -TOLERANCE);
}

/** When something that the sender dated happened, by our clock. */
export function sentTime(scope: ScopeState, date: EpochMs): TimeRange {
  const lead = greatestLead(scope) ?? 0;
  // Either our clock is fast, or all the snapshots so far were old.
  if (lead > TOLERANCE) return { earliest: date, latest: date + lead };
  // Data has come from the future, so our clock is slow by at least that much.
  if (lead < -TOLERANCE) return { earliest: date + lead - MAX_WAIT, latest: date + lead };
  return ownTime(date);
}

/** When something that we dated happened. */
export const ownTime = (date: EpochMs): TimeRange => ({ earliest: date, latest: date });

const sentDates = (): WeakMap<Cell, EpochMs> => featureState("sentDates", () => new WeakMap());

/** Notes whose clock has dated the entry that a cell is about to take. */
export function noteDate(cell: Cell, sentDate: EpochMs | undefined): void {
  if (sentDate === undefined) sentDates().delete(cell);
  else sentDates().set(cell, sentDate);
}

/** Whether the date of the cell's data is a sender's. */
export const hasSentDate = (cell: Cell): boolean => sentDates().get(cell) === cell.updatedAtMs;
