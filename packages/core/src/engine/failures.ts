// A failure changes the screen, the screen mounts a component, and that component reads again. Or a
// failure makes the app reset the scope, and the reset reads again. Neither loop ends by itself, so
// after three turns the cell rests: the reads that the engine would start for it are left out.
// A `read()` or clean by the app is never held back.
import { abortError } from "../values/abort";
import { warnOnce } from "../values/errors";
import { extraOf } from "./cell";
import type { Cell, Run, Streak, Waiter } from "./model";
import { engine } from "./shared";
import type { EpochMs, Milliseconds } from "./time";

/** Whether a provider's reads make no request of their own, since it paces its connections. */
export const isPaced = ({ provider }: Cell): boolean =>
  !!(provider as { "~paced"?: boolean })["~paced"];

const MAX_TURNS = 3;
const LONGEST_REST: Milliseconds = 30_000;
/** Resets that are further apart than this are no loop. */
const RESET_GAP: Milliseconds = 10_000;

/** It doubles with each turn, so that it comes to outlast a loop that has a delay in it. */
export const restAfter = (turns: number): Milliseconds =>
  Math.min(1000 * 2 ** (turns - MAX_TURNS), LONGEST_REST);

/** The time since a streak's latest turn. It is never less than zero, though the clock is put back. */
const ageOf = (streak: Streak): Milliseconds => Math.abs(Date.now() - streak.atMs);

const holds = (cell: Cell, streak: Streak | undefined): streak is Streak =>
  !!streak &&
  streak.turns >= MAX_TURNS &&
  streak.at > cell.cleanedAt &&
  ageOf(streak) < restAfter(streak.turns);

/** Whether resets have kept ending its reads, so that it isn't read until the app asks. */
export const restsAfterResets = (cell: Cell): boolean => holds(cell, cell.extra?.resets);

/** A resting selector reads nothing, but a clean of one of its sources must still wake it. */
export function followWhileResting(cell: Cell): void {
  if (!cell.runs) cell.derivation?.stop();
}

/** Whether a selector reads because the app has read it, or has cleaned it since that streak. */
function isAsked(selector: Cell | undefined, { at }: Streak): boolean {
  const reached = new Set([selector]);
  for (const each of reached) {
    if (each && (each.cleanedAt > at || each.runs?.some((run) => run.held))) return true;
    for (const run of each?.runs ?? []) run.waiters?.forEach((next) => reached.add(next.selector));
  }
  return false;
}

/** If a new subscriber, or the selector behind `waiter`, is to start no run: what it gets instead. */
export function failureAtRest(cell: Cell, waiter?: Waiter): { error: unknown } | undefined {
  if (!cell.extra) return;
  const { failures, resets } = cell.extra;
  if (holds(cell, resets) && !isAsked(waiter?.selector, resets)) return { error: abortError() };
  // After `resetState` the failure is no longer on show, and a read is the only way to get it back.
  const isShown = holds(cell, failures) && failures.error === cell.state.error;
  if (isShown && !isAsked(waiter?.selector, failures)) return failures;
}

export function noteFailure({ cell, held, startedAt }: Run, error: unknown): void {
  const extra = extraOf(cell);
  const last = extra.failures;
  const turns = last && ageOf(last) < LONGEST_REST ? last.turns : 0;
  const isTurn = !turns || (!held && last!.at > cell.cleanedAt);
  extra.failures = { turns: turns + +isTurn, at: startedAt, atMs: Date.now(), error };
}

export function noteSuccess({ extra }: Cell): void {
  if (extra?.failures ?? extra?.resets) extra.failures = extra.resets = undefined;
}

/**
 * Call it in the wave of a reset, before the cell is emptied. `isWatched` says whether the reset is
 * about to read it again.
 */
export function noteReset(cell: Cell, isWatched: boolean): void {
  const { failures, resets } = cell.extra ?? {};
  noteSuccess(cell);
  if (!isWatched || isPaced(cell)) return;
  const gap = resets ? ageOf(resets) : Infinity;
  const last = gap < RESET_GAP ? resets : undefined;
  const turn = { turns: (last?.turns ?? 0) + 1, at: ++engine.clock, atMs: Date.now(), gap };
  if (cell.runs?.some((run) => run.startedAt) || (failures && ageOf(failures) < RESET_GAP)) {
    extraOf(cell).resets = turn;
  } else if (last && last.turns >= MAX_TURNS) {
    // It is resting, so this reset answers no request of its own that is under way. One that comes at
    // the loop's pace is from an earlier request, which ignored its signal. A later one is a login,
    // and ends the rest, unless that has been tried and the loop came back.
    const isEcho = gap < 2 * last.gap + 50;
    const isLogin = last.turns < 2 * MAX_TURNS || gap >= restAfter(last.turns);
    extraOf(cell).resets = isEcho ? { ...last, at: turn.at } : isLogin ? { ...turn, at: 0 } : turn;
  } else if (last) extraOf(cell).resets = last;
}

/** For each cell, how many runs in a row began at once after a failure, and its last success. */
const hasty = /* @__PURE__ */ new WeakMap<Cell, { count: number; since: EpochMs }>();

/** Only for use in development, as a run begins after a failure. The app's own loops can only be reported. */
export function warnOfLoop(cell: Cell): void {
  const last = hasty.get(cell);
  const before = last?.since === cell.updatedAtMs ? last.count : 0;
  // React waits up to 300 ms before it tries a suspended render again.
  const count = ageOf(cell.extra!.failures!) < 400 ? before + 1 : 0;
  hasty.set(cell, { count, since: cell.updatedAtMs });
  if (count < 9) return;
  warnOnce(
    cell,
    `"${cell.id}" has failed over and over, and was read again at once each time. A failure isn't ` +
      "cached, so each read() makes a request. In a render, replace use(provider.read()) with " +
      "useSuspenseData(provider). Elsewhere, wait before you read or clean again, or set retries.",
  );
}
