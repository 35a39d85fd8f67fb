// A run's serial alone decides whether its result is shown: never after a newer one's. It is cached
// only if it is still the cell's `pending` run, which a clean ends.
import { append } from "../values/append";
import { Deferred, soon } from "../values/deferred";
import { abortError, noop } from "../values/errors";
import { parseData, type Parser } from "../values/parse";
import { accept, startCountdown } from "./accept";
import { extraOf, isFresh } from "./cell";
import { commit } from "./commit";
import type { Cell, Run } from "./model";
import { touch } from "./release";
import { engine, MAX_NESTING, refusalError } from "./shared";
import { tell, together } from "./wave";

class ReadRun extends Deferred implements Run {
  serial = ++engine.clock;
  startedAt = 0;
  reflects = 0;
  done = false;
  controller: Run["controller"];
  followers: Run["followers"];

  constructor(
    readonly cell: Cell,
    readonly args: unknown[],
    public held: boolean,
    public postponed: boolean,
    readonly lapsed: boolean,
  ) {
    super();
  }
}

export function read(cell: Cell, args: unknown[]): Promise<unknown> {
  if (cell.scope.refusal) return Promise.reject(refusalError(cell.scope, cell.id));
  touch(cell);
  if (isFresh(cell)) return cell.cache!;

  const { pending } = cell;
  const held = engine.borrowed !== cell;
  // Even with no cache, a run that hasn't started serves its own `readStart` listeners, and all the
  // subscribers that one clean woke.
  if (pending && (cell.options.cache || (!pending.startedAt && !(held && pending.postponed)))) {
    pending.held ||= held;
    return pending.promise;
  }
  return begin(cell, args, held);
}

function begin(cell: Cell, args: unknown[], held: boolean): Promise<unknown> {
  const postponed = (!held && engine.postpone) || !!engine.wave || engine.depth > MAX_NESTING;
  // `expiresAt` stays until a run succeeds, so the run after a cancelled one knows of the lapse.
  const run = new ReadRun(cell, args, held, postponed, !!cell.expiresAt);
  // What listeners and `readMethod` read from here on, they read for themselves.
  engine.borrowed = undefined;
  cell.cache = run.promise;
  cell.scope.running++;
  cell.runs = append(cell.runs, run);

  commit(cell, "readStart");
  // Only now, or what an abort handler does would be followed by a `readStart` that nothing ends.
  dropMiddleRuns(cell);
  if (postponed) soon(() => start(run));
  else start(run);
  return run.promise;
}

/** The oldest run will answer soonest and the newest is the one that counts. No other is of use. */
function dropMiddleRuns(cell: Cell): void {
  if (cell.derivation || !cell.runs?.[2]) return;
  for (const run of cell.runs.slice(1, -1)) {
    const awaited = run.held || run.followers?.some((follower) => follower.waiter);
    if (!awaited && run.reflects < cell.cleanedAt) abort(run);
  }
}

/** Calls `readMethod` or a plugin's `read` for a run, which an outer plugin may have delayed. */
function invoke(run: Run, step?: () => unknown): unknown {
  const { starting } = engine;
  engine.starting = run;
  try {
    return step ? step() : run.cell.provider.readMethod(...run.args);
  } finally {
    engine.starting = starting;
  }
}

function start(run: Run): void {
  const { cell } = run;
  if (run.done) return;
  // `setData` came first, so nothing this run could fetch would be shown.
  if (run.serial < cell.shown && !run.held) return finish(run, true, cell.value);

  let result: Promise<unknown>;
  run.startedAt = ++engine.clock;
  run.reflects = cell.cleanedAt;
  engine.depth++;
  try {
    let next = (): unknown => invoke(run);
    for (const plugin of cell.scope.plugins) {
      if (plugin.read) next = invoke.bind(null, run, plugin.read.bind(plugin, cell.provider, next));
    }
    result = Promise.resolve(next());
  } catch (error) {
    result = Promise.reject(error);
  }
  engine.depth--;

  const parser = cell.options.parse as Parser<unknown> | undefined;
  (parser ? result.then((raw) => parseData(parser, raw, cell.id)) : result).then(
    // A plugin may change other providers as it takes the data in. All must be told at once.
    (data) => (cell.scope.plugins.length ? together(() => succeed(run, data)) : succeed(run, data)),
    (error) => fail(run, error),
  );
}

function succeed(run: Run, data: unknown): void {
  const { cell } = run;
  if (run.done) return;
  if (run.serial < cell.shown) {
    if (run.reflects > cell.reflects) extraOf(cell).passedOn = run.reflects;
    return finish(run, true, data);
  }
  const before = cell.value;
  try {
    data = cell.overlay?.refuses(run.startedAt) ? cell.value : accept(cell, data, run.startedAt);
  } catch (error) {
    // Comparing the data with the last ran a getter of the app's, which threw.
    return fail(run, error);
  }
  cell.shown = run.serial;
  cell.reflects = run.reflects;
  cell.overtakenAt = cell.pending === run ? 0 : run.reflects + 1;
  if (cell.pending === run) startCountdown(cell);
  finish(run, true, data);
  const recovers = cell.extra?.failed;
  if (recovers) cell.extra!.failed = false;
  if (!recovers && !(run.lapsed && data !== before)) return commit(cell, "readSuccess", data);
  // In one wave, or this data would replace what a selector's listener did, even a reset.
  together(() => {
    commit(cell, "readSuccess", data);
    engine.onRefresh?.(run);
  });
}

function fail(run: Run, error: unknown): void {
  const { cell } = run;
  if (run.done) return;
  finish(run, false, error);
  if (run.serial < cell.shown) return;
  cell.shown = run.serial;
  extraOf(cell).failed = true;
  commit(cell, "readError", error);
}

/** Takes a run out of flight and answers those who wait on it. They resume only after this call. */
export function finish(run: Run, ok: boolean, outcome: unknown): void {
  const { cell } = run;
  run.done = true;
  if (!ok && cell.pending === run) cell.cache = undefined;
  cell.runs = cell.runs!.length > 1 ? cell.runs!.filter((other) => other !== run) : undefined;
  touch(cell);
  run.settle(ok, outcome);
  if (run.followers)
    for (const follower of run.followers) follower.answer(ok, outcome, run.reflects);
  if (!--cell.scope.running) cell.scope.onIdle?.();
}

export function abort(run: Run): void {
  if (run.done) return;
  const reason = abortError();
  finish(run, false, reason);
  // Its handlers are listeners like any other, and must not meet a cancel or reset half done.
  const controller = (run.controller ??= new AbortController());
  tell(() => controller.abort(reason));
}

/** A run's signal. It is made on demand: a controller costs more than the rest of a read. */
export const signalOfRun = (run: Run | undefined): AbortSignal =>
  (run ? (run.controller ??= new AbortController()) : new AbortController()).signal;

/** The run that a `readMethod` called now would be working for. */
export const currentRun = (cell: Cell): Run | undefined =>
  engine.starting?.cell === cell ? engine.starting : cell.runs?.at(-1);

/**
 * Reads through the provider's own `read`, which may be overridden, on behalf of a subscriber or a
 * selector. With `postpone`, the state turns to loading now but the fetch waits for a microtask,
 * so that further cleans in this tick cost nothing.
 */
export function borrowRead(cell: Cell, postpone: boolean): Promise<unknown> {
  engine.borrowed = cell;
  engine.postpone = postpone;
  let read: Promise<unknown>;
  try {
    read = cell.provider.read();
  } catch (error) {
    read = Promise.reject(error);
  }
  engine.borrowed = undefined;
  // An overridden `read` may return a promise of its own, which the borrower may never wait on.
  if (read !== cell.cache) (read = Promise.resolve(read)).catch(noop);
  return read;
}
