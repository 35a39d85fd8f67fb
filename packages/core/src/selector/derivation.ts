// What a selector does when it hears from a source.
//
// The first clean of a source marks the selector, cleans it, and so marks all that is downstream.
// Later cleans stop at the mark, since there is nobody left to tell. A finished run takes the mark
// off, and has by then read the selectors upstream, so theirs are off too.
//
// A cancel or a `setData` takes a mark off without reading anything. The marks upstream would then
// keep the next clean from reaching it, so a mark from before `scope.unmarkedAt` stops nothing.
import { currentRun, FROM_SOURCE } from "../engine/call-context";
import { isSubscribed } from "../engine/cell";
import { tellDependents } from "../engine/dependents";
import { invalidate } from "../engine/freshness";
import type { Cell, Edge, News, RunPhase } from "../engine/model";
import { engine } from "../engine/shared";
import type { CleanOptions } from "../engine/source";
import type { Tick } from "../engine/time";
import { together } from "../engine/wave";
import { prune } from "./edges";
import type { PassReason } from "./model";
import { Pass } from "./pass";
import { type RunOwner, SelectorRun } from "./selector-run";

export { FROM_SOURCE };

/** A `derive`'s subscribers make no reads of it. */
const isReadAtOnce = (cell: Cell): boolean => !cell.derivation!.view && isSubscribed(cell);

/** The part of a cell that makes it a selector. Each kind of selector adds its way to `compute`. */
export abstract class Derivation implements RunOwner {
  readonly sources = new Map<Cell, Edge>();
  /** When it last told its dependents that it is out of date, or 0 if it has been unmarked since. */
  markedAt: Tick;
  rank: number;
  nextReason: RunOwner["nextReason"];
  run: SelectorRun | undefined;

  constructor(readonly cell: Cell) {
    this.rank = this.markedAt = cell.createdAt;
    cell.derivation = this;
  }

  get pass(): Pass | undefined {
    return this.run?.newest;
  }

  get isPlain(): boolean {
    return false;
  }

  get restartsAtOnce(): boolean {
    return false;
  }

  abstract compute(pass: Pass): void;

  createRun(phase: RunPhase): SelectorRun {
    return new SelectorRun(this.cell, phase);
  }

  /** A selector's `readMethod`: joins the passes under way, or starts them. */
  evaluate(): Promise<unknown> {
    if (this.run) {
      this.joined();
      return this.run.join();
    }
    let run = currentRun(this.cell) as SelectorRun | undefined;
    // The app has called `readMethod` itself, outside any run or for a second time in one.
    if (!run || run.passes) run = this.createRun("running");
    const outcome = run.join();
    run.begin();
    return outcome;
  }

  adopt(run: SelectorRun): void {
    this.run = run;
  }

  createPass(run: SelectorRun, isFirst: boolean): Pass {
    // A detached run shows no preview, so it would never use an `edit` up.
    const asked = run === this.run ? this.nextReason : undefined;
    if (asked === "edit") return this.newPass(run, asked);
    if (asked) this.nextReason = undefined;
    if (!isFirst) return this.newPass(run, "restart");
    const follows = run.waiters?.every(({ isFollowing }) => isFollowing) ?? !!asked;
    return this.newPass(run, follows && !run.held ? "refresh" : "read");
  }

  protected newPass(run: SelectorRun, reason: PassReason): Pass {
    return new Pass(run, reason);
  }

  keepsFailureOf(_source: Cell): boolean {
    return false;
  }

  joined(): void {
    this.run?.hurry();
  }

  /** Has the next pass show an optimistic change, and gives up the one under way, which lacks it. */
  showEdit(): void {
    this.nextReason = "edit";
    this.pass?.interrupt();
  }

  passEnding({ reason, phase }: Pass): void {
    if (reason === "edit" && phase !== "interrupted") this.nextReason = undefined;
  }

  conclude({ order, validFrom }: Pass): void {
    const { cell, markedAt } = this;
    this.run = undefined;
    this.markedAt = 0;
    if (cell.runs) for (const joined of cell.runs) joined.validFrom = validFrom;
    // If it ran with no clean, as after its `cacheTime`, other selectors still hold its last result.
    // The sources that it has dropped can no longer tell them of a clean, so they are told now.
    if (this.pruneAfter(order) && !markedAt && cell.dependents) together(() => this.#endResult());
  }

  /** Drops the edges that no pass from this one on has asked for. Returns whether there were any. */
  protected pruneAfter(pass: Tick): boolean {
    return prune(this.cell, ({ askedBy }) => askedBy === pass);
  }

  hear(news: News, _source: Cell, { askedBy, takenBy }: Edge): void {
    if (news === "refreshed") return;
    const { run, cell } = this;
    if (run) {
      const isAffected = (news === "restarted" ? takenBy : askedBy) === run.newest?.order;
      // Either way the run will end with current data, so the selector needs no clean of its own.
      if (!isAffected || run.tryRestart()) {
        invalidate(cell, "restarted");
        if (this.mark()) tellDependents(cell, "restarted");
        return;
      }
      this.detach();
    }
    const wasCleaned = !!this.markedAt;
    if (!this.mark()) return;
    // An old mark stops nothing, but this selector has had its clean, so it only passes this one on.
    if (wasCleaned) tellDependents(cell, "changed");
    else cell.provider.cleanCache(FROM_SOURCE);
  }

  /** Marks the selector. Returns false if all that is downstream is known to be marked already. */
  protected mark(): boolean {
    if (this.markedAt && this.markedAt >= this.cell.scope.unmarkedAt) return false;
    this.markedAt = engine.clock;
    return true;
  }

  #endResult(): void {
    invalidate(this.cell, "restarted");
    tellDependents(this.cell, "restarted");
  }

  cleaned(options: CleanOptions | undefined): void {
    // Only subscribers read at once. Any later read is the app's own, and follows nothing.
    if (engine.wave!.isRefresh && isReadAtOnce(this.cell)) this.nextReason ??= "refresh";
    else if (this.nextReason === "refresh") this.nextReason = undefined;
    // Whatever the pass has fetched by itself is from before this clean.
    if (options !== FROM_SOURCE && this.pass?.fetchesItself && !this.run!.tryRestart())
      this.detach();
  }

  awaited(): Cell[] {
    return this.pass?.openWaits.map((wait) => wait.source) ?? [];
  }

  /** Lets the run under way finish for its callers, but has no later read join it. */
  protected detach(): void {
    this.run = undefined;
    this.markedAt = 0;
  }

  stop(): void {
    this.run?.passes?.forEach((pass) => pass.stop());
    if (this.run) this.nextReason = undefined;
    this.detach();
    this.cell.scope.unmarkedAt = ++engine.clock;
  }

  reset(): void {
    this.stop();
    this.markedAt = engine.clock;
  }

  /** Drops every edge, since a snapshot is about to replace the result and brings its own. */
  forgetSources(): void {
    prune(this.cell);
  }
}

/** Ends a pass with the outcome of a promise. */
export function endWith(pass: Pass, outcome: Promise<unknown>): void {
  outcome.then(
    (data) => pass.run.endPass(pass, true, data),
    (error) => pass.run.endPass(pass, false, error),
  );
}
