import { cellIn, cellOf, isWatched } from "../engine/cell";
import { foreignRun } from "../engine/foreign-runs";
import { isFresh, pendingRun } from "../engine/freshness";
import type { Cell, Edge } from "../engine/model";
import { readForWaiter } from "../engine/read";
import { touch } from "../engine/release";
import { engine } from "../engine/shared";
import type { Source } from "../engine/source";
import type { Tick } from "../engine/time";
import { Provider } from "../provider/provider";
import { abortError } from "../values/abort";
import { append } from "../values/append";
import { soon } from "../values/deferred";
import { isOnWorkers } from "../values/workers";
import { orderWait } from "./cycle";
import { link } from "./edges";
import { type PassOwner, type PassPhase, type PassReason, type PassView, viewOf } from "./model";
import { hasData, standInExpiry } from "./stand-in";
import { promised, readOverridden, Wait } from "./wait";

const baseRead: unknown = /* @__PURE__ */ (() => Provider.prototype.read)();

/** Whether a provider's `read` is the base class's, so that a selector need not call it. */
export const hasBaseRead = (cell: Cell): boolean => cell.provider.read === baseRead;

/**
 * One pass over a selector's dependencies. Each value that it takes was true from one clean until
 * another, and the pass's span is the intersection of those. While the span has no end, the result
 * can be cached. While it isn't empty, the result is a consistent join, and can be previewed.
 *
 * Three things end one early, each going further than the last. `overtake` ends its span, and it
 * finishes what it has started. `stop` also withdraws it from the runs that it waits on. `interrupt`
 * also rejects its waits, so that its function ends now.
 */
export class Pass implements PassView {
  readonly order: Tick = ++engine.clock;
  phase: PassPhase = "current";
  validFrom: Tick = 0;
  validUntil: Tick | undefined;
  /** It may have fetched data by itself, which a clean of the selector then makes out of date. */
  fetchesItself = false;
  /** Its waits. The last of them, if there is any, has had no answer yet. */
  protected waits: Wait[] | undefined;
  /** The sources that have answered it with a failure. */
  failures: Cell[] | undefined;
  /** What it does next, once all its waits have had their answers. */
  #resume: (() => void) | undefined;

  constructor(
    readonly run: PassOwner,
    readonly reason: PassReason,
  ) {}

  /** The waits that have had no answer yet. */
  get openWaits(): Wait[] {
    return this.waits?.filter((wait) => wait.pass) ?? [];
  }

  get isReading(): boolean {
    return this.openWaits.some((wait) => wait.status === "reading");
  }

  /** Whether its outcome is worth having: as the selector's result, or as a preview. */
  get isUseful(): boolean {
    const { phase, validFrom, validUntil } = this;
    return !validUntil || (phase === "previewing" && validFrom < validUntil);
  }

  /** Asks whether another dependency may start. After a refusal, the pass is incomplete for good. */
  proceed(): boolean {
    if (this.isUseful) return true;
    if (this.phase === "overtaken" || this.phase === "previewing") this.phase = "incomplete";
    return false;
  }

  /** Narrows the span to that of a value that the pass has been given. */
  take(edge: Edge | undefined, validFrom: Tick, validUntil?: Tick): void {
    if (edge) edge.takenBy = Math.max(edge.takenBy, this.order);
    this.validFrom = Math.max(this.validFrom, validFrom);
    if (validUntil) this.overtake(validUntil, true);
  }

  /** Ends the span. With `preview`, the pass goes on if anything is subscribed to its selector. */
  overtake(at: Tick, preview?: boolean): void {
    this.validUntil = Math.min(this.validUntil ?? at, at);
    if (this.phase === "current") this.phase = "overtaken";
    if (this.phase === "overtaken" && preview && isWatched(this.run.cell))
      this.phase = "previewing";
  }

  /** Lets the pass start nothing more. The runs that it waits on no longer count it as a waiter. */
  stop(): void {
    this.overtake(engine.clock);
    this.phase = "interrupted";
  }

  /** Stops the pass and rejects its waits, so that it ends now. The next pass rejoins that work. */
  interrupt(): void {
    this.stop();
    for (const wait of this.openWaits) wait.answer(false, abortError(), 0);
  }

  /** Aborts the requests that the pass has made by itself. */
  abort(): void {}

  answered(failed: Cell | undefined): void {
    const waits = this.waits!;
    if (failed) this.failures = append(this.failures, failed);
    while (waits.length && !waits[waits.length - 1]!.pass) waits.pop();
    if (waits.length || !this.#resume) return;
    soon(this.#resume);
    this.#resume = undefined;
  }

  /** Has `resume` called in a microtask after the last open wait's answer. There must be one. */
  protected suspend(resume: () => void): void {
    this.#resume = resume;
  }

  #link(source: Cell): Edge | undefined {
    const { cell } = this.run;
    return viewOf(cell).pass === this ? link(cell, source, this.order) : undefined;
  }

  /** Records a dependency on what a cell shows, without reading it. */
  takeShown(source: Cell): unknown {
    this.take(this.#link(source), source.validFrom);
    return source.value;
  }

  /** Records a dependency, and takes nothing from it. */
  follow(source: Cell): void {
    this.take(this.#link(source), 0);
  }

  /** Records and reads a dependency. Returns its data if that is at hand, or else a promise. */
  pull(provider: Source, joinsRun?: boolean): unknown {
    return promised(this.request(provider, joinsRun));
  }

  /**
   * As `pull`, with a `Wait` in place of a promise. With `joinsRun`, it waits for a run in flight
   * even if a write is editing the source.
   */
  request(provider: Source, joinsRun?: boolean): unknown {
    const { cell } = this.run;
    const source = cellIn(cell.scope, cellOf(provider));
    const isPlain = hasBaseRead(source) && !cell.scope.refusal;
    const mayWait = joinsRun && source.status === "loading" && source.options.cache;
    if (source.overlay?.blocksReads && !mayWait) return this.takeShown(source);
    if (isPlain) touch(source);
    if (isPlain && isFresh(source)) return this.takeShown(source);
    const isBehind = this.#isBehindAt(source);
    if (!isBehind && source.status === "fresh" && !isFresh(source) && this.keeps(source))
      return this.takeShown(source);

    const wait = new Wait(this, source, this.#link(source));
    const cycle = source.derivation && orderWait(viewOf(cell), viewOf(source));
    // The read may start a selector at once, and its search for cycles must find this wait.
    this.waits = append(this.waits, wait);
    if (isBehind) this.interrupt();
    else if (cycle) wait.answer(false, cycle, 0);
    else if (viewOf(cell).keepsFailureOf(source))
      wait.answer(false, source.state.error, source.cleanedAt);
    // Another request's run would resume this pass in that request, so its outcome comes by `read`.
    else if (isPlain && !(isOnWorkers && foreignRun(source, pendingRun(source))))
      readForWaiter(source, wait);
    else readOverridden(wait);
    if (wait.pass) this.#waitOrStandIn(wait);
    return wait;
  }

  /**
   * Whether a later pass has asked for a source first, and the source's data isn't cached. This pass
   * could get a later answer than that one, whose result would then replace it on show.
   */
  #isBehindAt(source: Cell): boolean {
    if (!this.validUntil || isFresh(source)) return false;
    return (viewOf(this.run.cell).sources.get(source)?.askedBy ?? 0) > this.order;
  }

  /**
   * A fetch may change an entity's record or a `get.state`, and so start or overtake a selector. If
   * that fetched its lapsed and uncached sources in turn, it would never end. So a pass that only
   * follows a fetch, or whose run keeps restarting, makes do with what it has had or is on its way.
   */
  keeps(source: Cell): boolean {
    const { cell, restarts, order } = this.run;
    if (this.reason !== "refresh" && restarts < 2) return false;
    if (source.status === "loading") return true;
    return (viewOf(cell).sources.get(source)?.takenBy ?? 0) > (restarts ? order : 0);
  }

  #waitOrStandIn(wait: Wait): void {
    const { source } = wait;
    const expiry = standInExpiry(this, source);
    if (!expiry) wait.status = "waiting";
    else if (hasData(source)) wait.answer(true, source.value, source.validFrom, expiry);
    else wait.answer(false, source.state.error, 0, expiry);
  }
}
