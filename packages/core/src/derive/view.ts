import { announceChange, notify, setStateSilently } from "../engine/commit";
import { isHeard } from "../engine/events";
import type { Cell, LiveView } from "../engine/model";
import { withSources } from "../engine/reach";
import type { Change, State } from "../engine/state";
import type { EpochMs } from "../engine/time";
import { after } from "../engine/timers";
import { contain, noop } from "../values/errors";
import { Demand } from "./demand";
import { evaluate, type Evaluation, Failure, type Formula, hasValue } from "./evaluate";
import { type Input, isCall, type Lookup, MISSING } from "./evaluate";
import { evaluateHolding } from "./hold";
import { type Clean, recentCleansOf } from "./joint-cleans";
import { missingAmong, mutedAmong } from "./muted";
import { project } from "./project";
import { flush, flushSoon, mark, refresh, type Scheduled, scheduler } from "./scheduler";
import { Cycle, SHOWN } from "./shown";
import { QUIET, summarize, Summary } from "./summary";

/** What a view needs of its derivation. */
export interface ViewOwner extends Formula {
  /** The view's last call of the function. A read uses it too, if its inputs are the same. */
  memo: Evaluation | undefined;
  /** The states that its latest read took with `get.state`. */
  optionalInputs: readonly Input[];
  /** It has a cached result that rests on such states. No clean tells it when they change. */
  readonly cachesStates: boolean;
  /** When the first `cacheTime` behind its cached result ends. */
  expiresAtMs: EpochMs | undefined;
  /** Makes the edges match the view's inputs. */
  relink(): void;
  /** Cleans the cached result if a change of those states has made it wrong. */
  checkStates(): void;
}

const NO_INPUTS: readonly Input[] = [];

const isEqual = (a: State, b: State): boolean =>
  a.loaded === b.loaded &&
  a.loading === b.loading &&
  Object.is(a.error, b.error) &&
  Object.is(a.data, b.data);

function hasSameSources(a: readonly Input[], b: readonly Input[]): boolean {
  if (a === b || a.length !== b.length) return a === b;
  for (let at = 0; at < a.length; at++) if (a[at]!.source !== b[at]!.source) return false;
  return true;
}

/** The event that best describes a step from one state to another. */
function changeBetween(previous: State, next: State): Change {
  if (next.loading) return previous.loading && next.loaded ? "preview" : "readStart";
  if (next.error !== null) return "readError";
  return next.loaded ? "readSuccess" : "readCancel";
}

/** The state of a `derive`: its function of what its sources show, worked out when it is wanted. */
export class View implements LiveView, Scheduled {
  readonly cell: Cell;
  readonly demand: Demand = new Demand(this);
  phase: Scheduled["phase"] = "marked";
  /** All that its state depends on. */
  inputs = NO_INPUTS;
  summary = QUIET;
  /** The function's last value, or `MISSING`. It stays beside an error, and while a new source loads. */
  last: unknown = MISSING;
  /** A source behind `last` has been removed. It stays only while it is on show and others reload. */
  #isLastRemoved = false;
  /** The recent cleans that it has shown data from after. It never goes back to before those. */
  passed: WeakSet<Clean> | undefined;
  muted: Set<Cell> | undefined;
  /** The state that listeners know, if they are yet to hear of a later one. */
  #announced: State | undefined;
  /** While it holds earlier data back: the memos of nested `derive`s, and the timer that ends it. */
  #hold: { memos: Map<Cell, Evaluation>; stop: () => void } | undefined;

  constructor(readonly owner: ViewOwner) {
    this.cell = owner.cell;
  }

  get isEager(): boolean {
    const { watchers, runs, derivation } = this.cell;
    if (derivation!.view !== this) return false;
    return !!(watchers ?? runs) || this.owner.cachesStates;
  }

  get firstInner(): Scheduled | undefined {
    const first = this.inputs[0];
    // An input that closed a cycle would lead back here.
    if (!first || first.given instanceof Cycle) return;
    return first.source.derivation?.view as View | undefined;
  }

  get isStale(): boolean {
    const { isStale, expiresAtMs } = this.summary;
    return isStale || !this.cell.state.loaded || Date.now() >= (expiresAtMs ?? Infinity);
  }

  get updatedAtMs(): EpochMs {
    let newest: EpochMs = 0;
    for (const { derivation, updatedAtMs } of withSources([this.cell])) {
      if (!derivation?.view) newest = Math.max(newest, updatedAtMs);
    }
    return newest;
  }

  refresh(): void {
    if (this.phase !== "marked") return;
    refresh(this, MISSING);
    flushSoon();
  }

  invalidate(): void {
    mark(this);
    flushSoon();
  }

  /** Forgets all that it has worked out, as at a logout. */
  reset(): void {
    this.#hold?.stop();
    this.passed = this.#announced = this.#hold = undefined;
    this.last = MISSING;
    this.inputs = NO_INPUTS;
    this.demand.update();
    this.invalidate();
  }

  sourceRemoved(): void {
    this.#isLastRemoved = true;
    if (!this.demand.isActive) this.leftShow();
  }

  /** Nothing is showing it any longer. */
  leftShow(): void {
    if (!this.#isLastRemoved) return;
    this.#isLastRemoved = false;
    this.last = MISSING;
    this.invalidate();
  }

  runsChanged(): void {
    if (this.phase === "marked") scheduler.marked.push(this);
    else if (this.summary.isDue) mark(this);
    flushSoon();
  }

  subscribersChanged(hasNewOne?: boolean): void {
    if (this.phase === "marked") scheduler.marked.push(this);
    // Sources that it starts to use are read as it subscribes to them, but for those that failed.
    const mayFetch = hasNewOne && (this.isStale || this.summary.usesState);
    this.demand.update();
    if (mayFetch) scheduler.chores.push(() => this.demand.readAll());
    flush();
  }

  project(stateOf: (source: Cell) => State): State {
    return project(this.owner, stateOf);
  }

  update(): void {
    const { cell } = this;
    const { parts } = recentCleansOf(cell.scope);
    const before = this.inputs;
    let evaluation: Evaluation;
    this.muted = undefined;
    if (parts ?? this.#hold) evaluation = this.#evaluateHolding();
    else {
      evaluation = this.evaluate(SHOWN);
      this.summary = summarize((this.inputs = evaluation.inputs));
    }
    if (evaluation.outcome === MISSING) this.muted = mutedAmong(missingAmong(evaluation.inputs));
    if (this.summary.usesState) this.muted = undefined;
    if (!hasSameSources(before, this.inputs)) {
      this.owner.relink();
      if (this.demand.isActive) this.demand.update();
    }
    if (this.owner.cachesStates) scheduler.chores.push(() => this.owner.checkStates());
    if (this.summary.ahead && hasValue(evaluation)) {
      for (const clean of this.summary.ahead) (this.passed ??= new WeakSet()).add(clean);
    }
    // The source may not start to load after all, and then no change of its state marks the view.
    if (this.summary.isDue && this.#isAboutToLoad(this.inputs)) {
      this.demand.update();
      scheduler.chores.push(() => mark(this));
    }
    this.#show(evaluation);
  }

  evaluate(lookup: Lookup): Evaluation {
    const { owner } = this;
    const evaluation = evaluate(owner, lookup, owner.memo, this.last);
    if (isCall(evaluation)) owner.memo = evaluation;
    return evaluation;
  }

  isLoading({ loading, isDue }: Summary, inputs: readonly Input[]): boolean {
    // A `read()` takes its sources in turn, so between two of them none may be loading.
    return loading || (isDue && (!!this.cell.runs || this.#isAboutToLoad(inputs)));
  }

  /**
   * Whether a source that is out of date is about to load: because the view is about to subscribe to
   * it, or because a listener is looking before the clean has woken that source's subscribers.
   */
  #isAboutToLoad(inputs: readonly Input[]): boolean {
    const { demand } = this;
    const isNew = (input: Input): boolean =>
      !demand.has(input.source) && new Summary([input], undefined).isDue;
    return demand.isActive && (scheduler.waves > 0 || inputs.some(isNew));
  }

  /** Evaluates with earlier data for the sources that a recent clean has divided. */
  #evaluateHolding(): Evaluation {
    const { evaluation, inputs, summary, hold } = evaluateHolding(this, this.#hold?.memos);
    const end = (): void => (mark(this), flush());
    this.#hold?.stop();
    this.#hold = hold && { memos: hold.memos, stop: after(this.cell.scope, hold.ms, end) };
    this.muted = hold && mutedAmong(hold.awaited);
    this.inputs = inputs;
    this.summary = summary;
    return evaluation;
  }

  #show(evaluation: Evaluation): void {
    const { cell, summary } = this;
    const { outcome } = evaluation;
    const loading = this.isLoading(summary, this.inputs);
    if (this.#isLastRemoved && !loading) {
      this.#isLastRemoved = false;
      this.last = MISSING;
    }
    if (hasValue(evaluation)) this.last = outcome;
    // When it has stopped and nothing is loading, its last value is of no present data.
    const loaded = this.last !== MISSING && (outcome !== MISSING || loading);
    const error = (outcome instanceof Failure ? outcome.error : summary.error) as State["error"];
    const next = { loaded, loading, error, data: loaded ? this.last : undefined };
    if (isEqual(next, cell.state)) return;

    const announced = this.#announced;
    const isOfInterest = this.isEager || cell.scope.plugins.length || isHeard(cell);
    if (!announced && isOfInterest) {
      this.#announced = cell.state;
      scheduler.changed.push(this);
    }
    setStateSilently(cell, announced && isEqual(next, announced) ? announced : next);
  }

  announce(): void {
    const { cell } = this;
    const previous = this.#announced;
    const next = cell.state;
    this.#announced = undefined;
    // A subscriber that came meanwhile may have been given a state that has been taken back since.
    if (!previous || previous === next) return notify(cell);
    const change = changeBetween(previous, next);
    announceChange(cell, previous, change, change === "readError" ? next.error : next.data);
    if (next.error === null || next.error === previous.error) return;
    // Its subscribers make no reads, and this is how a binding comes to log a failure.
    const failed = Promise.reject(next.error);
    failed.catch(noop);
    for (const { onRead } of cell.watchers ?? []) if (onRead) contain(onRead, failed);
  }
}
