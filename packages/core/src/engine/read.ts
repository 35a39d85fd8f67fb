// A read gives the cached value, joins the pending run, or launches a new one.
import { append } from "../values/append";
import { Deferred } from "../values/deferred";
import { noop } from "../values/errors";
import { isOnWorkers } from "../values/workers";
import { call, type InternalRead } from "./call-context";
import { cancel } from "./cancel";
import { followWhileResting, restsAfterResets, failureAtRest } from "./failures";
import { foreignRun, leaseRun, outcomeOfForeign } from "./foreign-runs";
import { cachedPromise, isFresh, pendingRun } from "./freshness";
import type { Cell, Run, Waiter } from "./model";
import { touch } from "./release";
import { launch, ReadRun, start } from "./run";
import { engine, MAX_NESTING, refusalError } from "./shared";
import { runOverdue } from "./timers";

const NO_ARGUMENTS: unknown[] = [];

function runToJoin(cell: Cell, isInternal: boolean, waiter: Waiter | undefined): Run | undefined {
  const run = pendingRun(cell);
  if (!run || cell.options.cache || waiter?.isFollowing) return run;
  // Even with no cache, a run that hasn't started serves its own `readStart` listeners, and all the
  // subscribers that one clean woke.
  if (run.phase === "starting" || (run.phase === "queued" && isInternal)) return run;
}

const mayStart = (): boolean => !engine.wave && engine.depth <= MAX_NESTING;

function createRun(cell: Cell, postpone?: boolean): Run {
  const phase = !postpone && mayStart() ? "starting" : "queued";
  const run = cell.derivation ? cell.derivation.createRun(phase) : new ReadRun(cell, phase);
  if (isOnWorkers) leaseRun(run, () => read(cell, NO_ARGUMENTS));
  return run;
}

/** The failure that a resting cell gives in place of a run: see `failures.ts`. */
function refusalFor(cell: Cell, waiter: Waiter | undefined): { error: unknown } | undefined {
  const failure = failureAtRest(cell, waiter);
  if (!failure || !restsAfterResets(cell)) return failure;
  followWhileResting(cell);
  // A cell that rests after resets hasn't failed, so a selector over it must show no error.
  if (waiter?.selector) cancel(waiter.selector);
  return failure;
}

/** The body of `Provider.read`. */
export function read(cell: Cell, args: unknown[]): Promise<unknown> {
  if (cell.scope.refusal) return Promise.reject(refusalError(cell.scope, cell.id));
  if (isOnWorkers && !call.read && !engine.depth && !engine.wave) runOverdue(cell.scope);
  touch(cell);
  if (isFresh(cell)) return cachedPromise(cell);

  const internal = call.read?.cell === cell ? call.read : undefined;
  if (!internal) cell.scope.idle?.ask(cell);
  const joined = runToJoin(cell, !!internal, internal?.waiter);
  const foreign = isOnWorkers && foreignRun(cell, joined);
  if (foreign) return outcomeOfForeign(foreign, () => read(cell, args));
  const failure = internal && !internal.postpone && !joined && refusalFor(cell, internal.waiter);
  if (failure) return Promise.reject(failure.error);
  const run = joined ?? createRun(cell, internal?.postpone);
  const { promise } = (run.deferred ??= new Deferred());
  if (!internal) run.held = true;
  if (internal?.waiter) wait(run, internal.waiter, !!joined);
  if (!joined) launch(run, args);
  else cell.derivation?.joined();
  return promise;
}

/** Reads a cell that isn't fresh for a selector, with no promise. Its `read` must be the base one. */
export function readForWaiter(cell: Cell, waiter: Waiter): void {
  const joined = runToJoin(cell, true, waiter);
  const failure = !joined && (cell.scope.idle?.refusal(cell, waiter) ?? refusalFor(cell, waiter));
  if (failure) return waiter.answer(false, failure.error, cell.cleanedAt);
  const run = joined ?? createRun(cell);
  wait(run, waiter, !!joined);
  if (!joined) launch(run, NO_ARGUMENTS);
  else cell.derivation?.joined();
}

function wait(run: Run, waiter: Waiter, isLaunched: boolean): void {
  run.waiters = append(run.waiters, waiter);
  // The selector is about to fetch its other sources. If this run stayed queued behind them, they
  // would be fetched out of the order in which it lists them.
  if (isLaunched && run.phase === "queued" && !run.held && mayStart()) start(run, NO_ARGUMENTS);
}

/** Reads for a subscriber or a selector through the provider's own `read`, which may be overridden. */
export function readInternally(internal: InternalRead): Promise<unknown> {
  const { cell } = internal;
  let result: Promise<unknown>;
  const refusal = cell.scope.idle?.refusal(cell, internal.waiter);
  call.read = internal;
  try {
    result = refusal ? Promise.reject(refusal.error) : cell.provider.read();
  } catch (error) {
    result = Promise.reject(error);
  }
  call.read = undefined;
  // An overridden `read` may return a promise of its own, whose failure nobody else would handle.
  if (!isOwnPromise(cell, result)) (result = Promise.resolve(result)).catch(noop);
  return result;
}

/** Whether a promise is the very one that the base `read` would return now. */
export const isOwnPromise = (cell: Cell, promise: unknown): boolean =>
  !!promise &&
  promise === (cell.status === "fresh" ? cell.promise : pendingRun(cell)?.deferred?.promise);
