// `staleTime`: old data is fetched again in the background when it comes into use, and when the app
// comes back. Nothing is known to have changed, so that is no clean, and it reaches no children.
import { soon } from "../values/deferred";
import { isAppActive, onAppState } from "./app-state";
import { allCells, cellOf, isSubscribed } from "./cell";
import { uncache } from "./clean";
import { isPaced, failureAtRest } from "./failures";
import { failureStands } from "./freshness";
import type { Cell, ScopeState } from "./model";
import { downstreamOf, withSources } from "./reach";
import { readInternally } from "./read";
import { attach, engine, featureState, scopeFeature } from "./shared";
import type { EpochMs, Milliseconds, Tick } from "./time";
import { together } from "./wave";

/** How long data that came ahead of its first subscriber waits for it. A page hydrates more slowly. */
const GRACE: Milliseconds = 1000;
const HYDRATION_GRACE: Milliseconds = 5000;
/** An answer may mount a component again, which would then fetch again. This many turns end that. */
const MAX_TURNS = 3;

/** How a cell's latest data came. */
interface Receipt {
  readonly at: Tick;
  readonly atMs: EpochMs;
  /** It came from a loader's read, a suspended load or hydration, and no subscriber has come since. */
  isAhead: boolean;
  /** How many fetches in a row were for a subscriber that came just after the last one's answer. */
  turns: number;
}

const receipts = (): WeakMap<Cell, Receipt> => featureState("receipts", () => new WeakMap());

/** The time since a date. Putting the clock back doesn't make data younger. */
const since = (dateMs: EpochMs): Milliseconds => Math.abs(Date.now() - dateMs);

/** What is too old or has failed among these cells and their sources, each with its `staleTime`. */
function staleBehind(cells: Iterable<Cell>): [Cell, Milliseconds][] {
  // An origin with no `staleTime` takes that of a selector above it, as a page takes its feed's.
  const reached = new Map<Cell, Milliseconds>();
  const reach = (cell: Cell, inherited: Milliseconds): void => {
    const ms = parseFloat(`${cell.options.staleTime ?? inherited}`);
    const known = reached.get(cell);
    if (known !== undefined && !(ms >= 0 && !(known <= ms))) return;
    reached.delete(cell);
    reached.set(cell, ms);
  };
  for (const cell of cells) reach(cell, NaN);
  for (const [cell, ms] of reached) cell.derivation?.sources.forEach((_, each) => reach(each, ms));

  return [...reached].filter(([cell, ms]) => {
    const { derivation, updatedAtMs } = cell;
    if (!(ms >= 0) || cell.runs || cell.overlay?.pendingWrites) return false;
    if (cell.extra?.holder || isPaced(cell) || derivation?.view || derivation?.present)
      return false;
    if (failureStands(cell)) return !derivation?.sources.size;
    // A server whose clock is ahead dates its data in the future.
    const dateMs = Math.min(updatedAtMs, receipts().get(cell)?.atMs ?? Infinity);
    return !!dateMs && since(dateMs) >= ms;
  });
}

function fetchAgain(stale: [Cell, Milliseconds][]): void {
  together(() => {
    for (const [cell] of stale) {
      // A selector that has caught the failure wouldn't ask again.
      if (failureStands(cell)) void readInternally({ cell, postpone: true });
      uncache(cell);
    }
  });
}

/** Whether a new user of this stale cell, who came at `cameAt`, is to go without another fetch. */
function isSpared([cell, ms]: [Cell, Milliseconds], cameAt: Tick): boolean {
  const { scope, extra } = cell;
  if (failureStands(cell)) return extra!.failures!.at > cameAt || !!failureAtRest(cell);
  const receipt = receipts().get(cell);
  if (!receipt || scope.isSaved?.(cell)) return false;
  const age = since(receipt.atMs);
  const isLate =
    age >= Math.max(GRACE, scope.isRestored?.(cell) ? Math.min(ms, HYDRATION_GRACE) : 0);
  if (receipt.at > cameAt || (receipt.isAhead && !isLate)) return true;
  receipt.turns = isLate ? 1 : receipt.turns + 1;
  return receipt.turns > MAX_TURNS;
}

/** For a loader: has what is too old behind a cell fetched again at its next read. */
export const uncacheStale = (cell: Cell): void =>
  fetchAgain(staleBehind([cell]).filter((each) => !isSpared(each, Infinity)));

/** These cells and their sources, each with the earliest of the arrivals that lead to it. */
function firstArrivals(arrivals: [Cell, Tick][]): Map<Cell, Tick> {
  const reached = new Map<Cell, Tick>();
  for (const [top, at] of arrivals.sort(([, a], [, b]) => a - b)) {
    const cells = [top];
    for (const cell of cells) {
      if (reached.has(cell)) continue;
      reached.set(cell, at);
      cell.derivation?.sources.forEach((_, source) => cells.push(source));
    }
  }
  return reached;
}

function isBelowRun({ dependents }: Cell): boolean {
  for (const { dependent } of dependents?.values() ?? []) if (dependent.deref()?.runs) return true;
  return false;
}

function watchUsage(scope: ScopeState): true {
  const users = new WeakMap<Cell, number>();
  /** The cells that have gained their first subscriber or another selector, and when. */
  const arrivals = new Map<Cell, Tick>();
  let isScheduled = false;

  function check(): void {
    isScheduled = false;
    const cells = [...arrivals.keys()];
    const around = [...cells, ...downstreamOf(cells)];
    const behind = (test: (cell: Cell) => unknown): Set<Cell> => withSources(around.filter(test));
    // A selector first shows what it makes of the old data. A fetch now would keep it waiting.
    const busy = behind((cell) => cell.derivation && cell.runs);
    const used = behind(isSubscribed);
    const ready = cells.filter((cell) => used.has(cell) && !busy.has(cell));
    const reached = firstArrivals(ready.map((cell) => [cell, arrivals.get(cell)!]));
    for (const cell of cells) if (!used.has(cell) || !busy.has(cell)) arrivals.delete(cell);
    for (const cell of busy) {
      if (reached.has(cell)) arrivals.set(cell, reached.get(cell)!);
      reached.delete(cell);
    }
    // The search starts further up, since an origin may take its `staleTime` from a selector there.
    const above = around.filter((cell) => used.has(cell));
    const stale = staleBehind(above).filter(([cell]) => reached.has(cell));
    if (isAppActive()) fetchAgain(stale.filter((each) => !isSpared(each, reached.get(each[0])!)));
    for (const cell of reached.keys()) {
      const receipt = receipts().get(cell);
      if (receipt) receipt.isAhead = false;
    }
  }

  /** What happens in the middle of a chain of selectors can wait for the run at its top to end. */
  function checkSoon(cell: Cell): void {
    if (isScheduled || !arrivals.size || (!cell.watchers && isBelowRun(cell))) return;
    isScheduled = true;
    soon(check);
  }

  attach(scope, {
    usageChanged(provider) {
      const cell = cellOf(provider);
      const count = +isSubscribed(cell) + (cell.dependents?.size ?? 0);
      const hasArrived = count > (users.get(cell) ?? 0) && !engine.observer?.isLooking();
      if (hasArrived) arrivals.set(cell, engine.clock);
      users.set(cell, count);
      checkSoon(cell);
    },
    changed(provider, change) {
      const cell = cellOf(provider);
      if (cell.derivation) checkSoon(cell);
      if (change !== "readSuccess" && change !== "setData") return;
      const above = cell.derivation ? [] : downstreamOf([cell]);
      receipts().set(cell, {
        at: ++engine.clock,
        atMs: scope.keptSince?.(cell) ?? Date.now(),
        isAhead: !!scope.isRestored?.(cell) || ![cell, ...above].some(isSubscribed),
        turns: receipts().get(cell)?.turns ?? 0,
      });
    },
  });
  return true;
}

function refreshOnReturn(): void {
  if (!isAppActive()) return;
  for (const scope of [engine.defaultScope, ...(engine.createdScopes?.() ?? [])]) {
    fetchAgain(staleBehind(allCells(scope).filter(isSubscribed)));
  }
}

/** Starts to heed `staleTime` in a scope. Until a provider has one, it costs no time. */
export function heedStaleTime(scope: ScopeState): void {
  scopeFeature(scope, "staleTime", () => watchUsage(scope));
  featureState("staleTime", () => onAppState(refreshOnReturn));
}
