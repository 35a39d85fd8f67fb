import { cleanDependents } from "../engine/clean";
import type { Cell, Derived } from "../engine/model";
import { touch } from "../engine/release";
import { engine, tellPlugins } from "../engine/shared";
import type { CleanOptions } from "../engine/source";
import type { Evaluation } from "./evaluation";

/** The serial of a hydrated edge whose source holds other data than the selector saw. */
export const UNSEEN = -1;

/** A selector's edges to its sources, and what it does when one of them is cleaned. */
export class Derivation implements Derived {
  /** Each source, with the serial of the last attempt that reached it. */
  readonly sources = new Map<Cell, number>();
  armed = false;
  rank: number;
  /**
   * An optimistic change is waiting to be shown. The next attempt takes what sources that are
   * reloading show now, and is previewed.
   */
  hurried = false;
  /** It has shown a preview. */
  previewed = false;
  /** The evaluation that a read would join. */
  evaluation: Evaluation | undefined;
  entering: Cell | undefined;

  constructor(readonly cell: Cell) {
    this.rank = cell.serial;
    cell.derivation = this;
  }

  link(source: Cell, serial: number): void {
    const { cell, sources } = this;
    if (source === cell) return;
    const { size } = sources;
    if (sources.set(source, serial).size === size) return;
    (source.dependents ??= new Map()).set(cell.serial, cell.extra?.weak ?? cell);
    tellPlugins(cell.scope, "usageChanged", source.provider);
  }

  /** Drops the edges that this attempt didn't reach, and says whether there were any. */
  prune(serial: number): boolean {
    const { cell, sources } = this;
    const { size } = sources;
    sources.forEach((reachedBy, source) => {
      if (reachedBy === serial) return;
      sources.delete(source);
      source.dependents!.delete(cell.serial);
      touch(source);
      tellPlugins(cell.scope, "usageChanged", source.provider);
    });
    return sources.size < size;
  }

  sourceCleaned(source: Cell, restarting?: boolean): void {
    const { evaluation } = this;
    if (evaluation) {
      const reached = !restarting && this.sources.get(source) === evaluation.attempt.serial;
      if (!reached || evaluation.overtake()) return this.retract();
      this.supersede();
    }
    if (!this.armed) return;
    this.armed = false;
    this.cell.provider.cleanCache(engine.fromSource);
  }

  /**
   * Tells the selectors that hold an earlier result that it is out of date. There are such holders
   * when this one is running again with no clean, as after its `cacheTime`.
   */
  retract(): void {
    this.cell.overtakenAt ||= engine.wave!.clock;
    if (!this.armed) return;
    this.armed = false;
    const waiting = new Set<Cell | undefined>();
    this.cell.runs?.forEach(({ followers }) =>
      followers?.forEach(({ waiter, repeats }) => repeats || waiting.add(waiter)),
    );
    cleanDependents(this.cell, waiting);
  }

  cleaned(options: CleanOptions | undefined): void {
    // Data that the evaluation fetched by itself is from before this clean.
    const { evaluation } = this;
    if (options === engine.fromSource || !evaluation?.attempt.fetches) return;
    if (!evaluation.overtake()) this.supersede();
  }

  awaited(): Cell[] {
    const sources = this.evaluation?.attempt.waits.map((wait) => wait.source) ?? [];
    return this.entering ? [...sources, this.entering] : sources;
  }

  /** The evaluation may finish for its callers, but no later read joins it. */
  supersede(): void {
    this.evaluation = undefined;
    this.armed = true;
  }

  halt(): void {
    this.evaluation?.halt();
    this.supersede();
  }

  rearm(): void {
    const reached = [this.sources];
    for (const sources of reached) {
      for (const { derivation } of sources.keys()) {
        if (!derivation || derivation.armed) continue;
        derivation.armed = true;
        reached.push(derivation.sources);
      }
    }
  }
}
