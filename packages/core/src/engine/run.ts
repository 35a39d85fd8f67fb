// A run's life. Its order alone decides whether its result is shown: never after a newer run's. The
// result is cached only if the run is still the cell's pending run, which a clean puts an end to.
import { abortError, abortWith } from "../values/abort";
import { append } from "../values/append";
import { soon } from "../values/deferred";
import { parseData, type Parser } from "../values/parse";
import { accept } from "./accept";
import { call } from "./call-context";
import { extraOf } from "./cell";
import { commit } from "./commit";
import { tellDependents } from "./dependents";
import { noteFailure, noteSuccess, warnOfLoop } from "./failures";
import { pendingRun, publish, setStatus } from "./freshness";
import type { Cell, Run, RunPhase, ScopeState, Writable } from "./model";
import { touch } from "./release";
import { engine, featureState } from "./shared";
import type { Tick } from "./time";
import { asRefresh, tell } from "./wave";

/** A run that gets its result from the provider's `readMethod`. */
export class ReadRun implements Run {
  readonly order: Tick = ++engine.clock;
  startedAt: Tick = 0;
  validFrom: Tick = 0;
  held = false;
  deferred: Run["deferred"];
  controller: Run["controller"];
  waiters: Run["waiters"];
  declare fetched?: Run["fetched"];
  declare private parsed?: [raw: unknown, data: Promise<unknown>];

  constructor(
    readonly cell: Cell,
    public phase: RunPhase,
  ) {}

  execute(args: unknown[]): void {
    const { provider, scope } = this.cell;
    let result: Promise<unknown>;
    try {
      let next = (): unknown => callFor(this, () => provider.readMethod(...args));
      for (const plugin of scope.plugins) {
        if (plugin.read) next = callFor.bind(null, this, plugin.read.bind(plugin, provider, next));
      }
      result = Promise.resolve(next());
    } catch (error) {
      result = Promise.reject(error);
    }
    (this.cell.options.parse ? result.then((raw) => this.parse(raw)) : result).then(
      (data) => complete(this, true, data),
      (error) => complete(this, false, error),
    );
  }

  /** Parses once, though a plugin may have asked before the run does. */
  parse(raw: unknown): Promise<unknown> {
    const { options, id } = this.cell;
    if (!this.parsed || this.parsed[0] !== raw) {
      this.parsed = [raw, parseData(options.parse as Parser<unknown>, raw, id)];
    }
    return this.parsed[1];
  }
}

/** Calls `readMethod` or a plugin's `read` for a run. An outer plugin may have delayed the call. */
function callFor(run: Run, step: () => unknown): unknown {
  const outer = call.run;
  call.run = run;
  try {
    return step();
  } finally {
    call.run = outer;
  }
}

/** Counts work that `scope.settled()` waits for, as it begins (1) or ends (-1). */
export function countWork(scope: Writable<ScopeState>, change: 1 | -1): void {
  if (!(scope.running += change)) scope.onIdle?.();
}

/** Makes a new run its cell's pending run, announces it, and starts it now or in a microtask. */
export function launch(run: Run, args: unknown[]): void {
  const cell: Writable<Cell> = run.cell;
  // Whatever listeners and `readMethod` read from here on, they read for themselves.
  call.read = undefined;
  // Reading `process.env` is slow in Node, so the usual read doesn't get that far.
  if (cell.extra?.failures && process.env.NODE_ENV !== "production") warnOfLoop(cell);
  cell.runs = append(cell.runs as Run[] | undefined, run);
  setStatus(cell, "loading");
  countWork(cell.scope, 1);
  commit(cell, "readStart");
  // An abort handler may cancel this run. Before `readStart`, that would leave it loading for good.
  if (cell.runs?.[2] && !cell.derivation) abortSurplus(cell);
  if (run.phase !== "queued") start(run, args);
  else if (cell.scope.pause) void cell.scope.pause.then(() => start(run, args));
  else soon(() => start(run, args));
}

/**
 * When cleans come faster than answers, the oldest work is left to finish, since it will answer
 * soonest, and the newest goes on, since it is the one that counts. This gives the rest.
 */
export const surplusOf = <Work>(oldestFirst: readonly Work[]): Work[] => oldestFirst.slice(1, -1);

function abortSurplus(cell: Cell): void {
  for (const run of surplusOf(cell.runs!)) {
    const isAwaited = run.held || run.waiters?.some((waiter) => waiter.selector);
    if (!isAwaited && run.validFrom < cell.cleanedAt) abort(run);
  }
}

/** Starts a run's work, unless it has started or ended already. */
export function start(run: Run, args: unknown[]): void {
  const { cell } = run;
  if (run.phase !== "starting" && run.phase !== "queued") return;
  // A `setData` came while it was queued, so nothing that it could fetch would be shown.
  if (run.order < cell.resultOrder && !run.held) return finish(run, true, cell.value);
  run.phase = "running";
  run.startedAt = ++engine.clock;
  run.validFrom = cell.cleanedAt;
  cell.scope.loadTimer?.started(run);
  engine.depth++;
  run.execute(args);
  engine.depth--;
}

/** Takes in what a run's work came to. */
export function complete(run: Run, ok: boolean, outcome: unknown): void {
  if (run.phase === "done") return;
  if (!ok) fail(run, outcome);
  // A plugin may change other providers as it takes the data in, and all must be announced at once.
  else if (run.cell.scope.plugins.length) asRefresh(() => succeed(run, outcome));
  else succeed(run, outcome);
}

function succeed(run: Run, data: unknown): void {
  const { cell, order, startedAt, validFrom } = run;
  if (order < cell.resultOrder) return succeedUnshown(run, data);
  const before = cell.value;
  const isRefused = cell.overlay?.refuses(startedAt);
  let value = before;
  try {
    if (!isRefused) value = accept(cell, data, startedAt, run.fetched?.startedAtMs);
  } catch (error) {
    // Structural sharing ran a getter of the app's, which threw.
    return fail(run, error);
  }
  const isPending = pendingRun(cell) === run;
  // A clean forgets `expiresAtMs`, so if it is still set, this run replaces data that has lapsed.
  const isRefresh = cell.extra?.failures || (cell.expiresAtMs && value !== before);
  noteSuccess(cell);
  cell.scope.loadTimer?.succeeded(run);
  publish(cell, {
    value,
    order,
    validFrom,
    // The first clean during the run isn't recorded, so the earliest possible one is assumed.
    validUntil: isPending ? undefined : validFrom + 1,
    status: isPending ? "fresh" : undefined,
    promise: isPending ? run.deferred?.promise : undefined,
    updatedAtMs: isRefused ? undefined : (run.fetched?.endedAtMs ?? Date.now()),
  });
  finish(run, true, value);
  if (!isRefresh) return commit(cell, "readSuccess", value);
  // In one wave, so that no listener runs between the new state and the cleans that it causes.
  asRefresh(() => {
    commit(cell, "readSuccess", value);
    tellDependents(cell, "refreshed");
  });
}

/** The data that runs have given to their waiters alone. It has none of its cell's edits. */
export const unshownData = (): WeakSet<object> => featureState("unshown", () => new WeakSet());

/** Ends a run whose data has come after a newer run's result. Only those who wait on it get it. */
function succeedUnshown(run: Run, data: unknown): void {
  const { cell, validFrom } = run;
  if (validFrom > cell.validFrom) extraOf(cell).unshownFrom = validFrom;
  if (Object(data) === data) unshownData().add(data as object);
  // No clean will stop a selector from caching this data, yet it lacks the edits and an entity's newer
  // fields. An empty span makes the selector ask again.
  const lacksChanges = cell.overlay || cell.scope.plugins.some(({ incoming }) => incoming);
  if (lacksChanges && validFrom === cell.cleanedAt) {
    const { clock } = engine;
    for (const waiter of run.waiters?.splice(0) ?? []) waiter.answer(true, data, clock, clock);
  }
  finish(run, true, data);
}

function fail(run: Run, error: unknown): void {
  const { cell, order } = run;
  finish(run, false, error);
  if (!publish(cell, { value: cell.value, order })) return;
  noteFailure(run, error);
  commit(cell, "readError", error);
}

/** Takes a run out of flight and answers those who wait on it. They resume only after this call. */
export function finish(run: Run, ok: boolean, outcome: unknown): void {
  if (run.phase === "done") return;
  const cell: Writable<Cell> = run.cell;
  run.phase = "done";
  if (pendingRun(cell) === run) setStatus(cell, "stale");
  cell.runs = cell.runs!.length > 1 ? cell.runs!.filter((other) => other !== run) : undefined;
  touch(cell);
  run.deferred?.settle(ok, outcome);
  if (run.waiters) for (const waiter of run.waiters) waiter.answer(ok, outcome, run.validFrom);
  countWork(cell.scope, -1);
}

/** Gives the selectors that wait on a cell's runs the value that it shows now. The runs go on. */
export function answerWaiters({ runs, value, validFrom }: Cell, validUntil?: Tick): void {
  for (const { waiters } of runs ?? []) {
    for (const waiter of waiters?.splice(0) ?? [])
      waiter.answer(true, value, validFrom, validUntil);
  }
}

export function abort(run: Run): void {
  if (run.phase === "done") return;
  const reason = abortError();
  finish(run, false, reason);
  // Abort handlers are listeners like any other, so they must not see a cancel or reset half done.
  const controller = (run.controller ??= new AbortController());
  tell(() => abortWith(controller, reason));
}

/** A run's signal. It is made on demand, since a controller costs more than the rest of a read. */
export const signalOfRun = (run: Run | undefined): AbortSignal =>
  (run ? (run.controller ??= new AbortController()) : new AbortController()).signal;
