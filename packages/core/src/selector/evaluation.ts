import { shared } from "../engine/accept";
import { isWatched } from "../engine/cell";
import { commit } from "../engine/commit";
import type { Run } from "../engine/model";
import { currentRun } from "../engine/run";
import { engine } from "../engine/shared";
import { after } from "../engine/timers";
import { together } from "../engine/wave";
import { Deferred } from "../values/deferred";
import { noop } from "../values/errors";
import { parseData, type Parser } from "../values/parse";
import { Attempt } from "./attempt";
import type { Derivation } from "./derivation";

/**
 * Works a selector's result out, taking its dependencies from the attempt. It returns a promise of
 * that, or else calls the evaluation's `end` itself, but never before it has returned.
 */
export type Body = (attempt: Attempt, evaluation: Evaluation) => Promise<unknown> | void;

/** The work behind a selector's read: attempts, until one ends without having been overtaken. */
export class Evaluation extends Deferred {
  attempt!: Attempt;
  readonly run: Run | undefined;
  readonly #deadline: number;
  #overtakenAt = 0;
  /** The latest clean that its previews have come after. */
  #previewed = 0;
  #stopWaiting: (() => void) | undefined;

  constructor(
    readonly derivation: Derivation,
    readonly body: Body,
  ) {
    super();
    const { cell } = derivation;
    this.run = currentRun(cell);
    this.#deadline = Date.now() + (cell.options.readAgainMaxTime as number);
  }

  /** A clean has reached what the attempt took. Returns false if it is too late to restart. */
  overtake(): boolean {
    const { attempt } = this;
    const { clock } = engine.wave!;
    const left = attempt.overtaken ? undefined : this.#deadline - Date.now();
    if (left! < 0) return false;
    // One clean is an accident. A second shows that they may come faster than the sources answer.
    attempt.overtake(clock, (this.#overtakenAt ||= clock) !== clock);
    if (left !== undefined) this.onOvertaken(attempt, left);
    return true;
  }

  /**
   * The request that an overtaken attempt waits on may never be answered. Subscribers have no way
   * to give up, so after `ms` the next attempt starts without it.
   */
  protected onOvertaken(attempt: Attempt, ms: number): void {
    const { cell } = this.derivation;
    this.#stopWaiting = after(cell.scope, ms, () => isWatched(cell) && attempt.interrupt());
  }

  /** Its runs are ending, so it no longer waits on anything, and starts nothing more. */
  halt(attempt = this.attempt): void {
    attempt.broken = attempt.ended = true;
  }

  begin(): void {
    const attempt = (this.attempt = new Attempt(this.derivation, !this.attempt));
    this.body(attempt, this)?.then(
      (data) => this.end(attempt, true, data),
      (error) => this.end(attempt, false, error),
    );
  }

  end(attempt: Attempt, ok: boolean, outcome: unknown): void {
    const { derivation, run } = this;
    attempt.ended = true;
    this.#stopWaiting?.();
    const current = derivation.evaluation === this;
    if (attempt.hurried && !attempt.interrupted) derivation.hurried = false;
    if (attempt.overtaken && !run?.done) {
      const showable = current && ok && !attempt.halted;
      this.begin();
      if (showable) this.preview(attempt, outcome);
      return;
    }
    this.settle(ok, outcome);
    if (!current) {
      if (run) run.reflects = attempt.reflects;
      return;
    }
    const { armed, cell } = derivation;
    derivation.evaluation = undefined;
    derivation.armed = true;
    for (const joined of cell.runs ?? []) joined.reflects = attempt.reflects;
    // Whoever holds the last result would no longer hear from the sources that are dropped.
    if (derivation.prune(attempt.serial) && armed && cell.dependents) {
      together(() => {
        derivation.retract();
        // Before their listeners are told, since one may clean a source of the new result.
        derivation.armed = true;
      });
    }
  }

  /** Shows an overtaken result to subscribers, and to the selectors that wait on this one. */
  protected preview({ reflects, expiredAt }: Attempt, outcome: unknown): void {
    const { cell } = this.derivation;
    const { run } = this;
    const show = (data: unknown): void => {
      if (!run || run.done || run.serial < cell.shown || cell.overlay) return;
      // An attempt that took what a reloading source showed may end after one that waited for it.
      if (reflects < this.#previewed) return;
      this.#previewed = reflects;
      // Older runs, which are past their deadline, must not replace it.
      cell.shown = run.serial;
      cell.reflects = reflects;
      cell.overtakenAt = expiredAt;
      this.derivation.previewed = true;
      cell.value = data = shared(cell, data);
      for (const each of cell.runs!) {
        for (const follower of each.followers?.splice(0) ?? []) {
          follower.answer(true, data, reflects, expiredAt);
        }
      }
      commit(cell, "preview", data);
    };
    const parser = cell.options.parse as Parser<unknown> | undefined;
    (parser ? parseData(parser, outcome, cell.id) : Promise.resolve(outcome))
      .then(show)
      .catch(noop);
  }
}

/** A selector's `readMethod`: joins the evaluation under way, or starts one. */
export function evaluate(derivation: Derivation, body: Body, Kind = Evaluation): Promise<unknown> {
  let { evaluation } = derivation;
  if (!evaluation) {
    evaluation = derivation.evaluation = new Kind(derivation, body);
    evaluation.begin();
  }
  return evaluation.promise;
}
