import type { Cell, Follower, Run } from "../engine/model";
import { append } from "../values/append";
import { Deferred } from "../values/deferred";
import type { Attempt } from "./attempt";

/** An attempt's wait for one source, and then what came of it. */
export class Wait implements Follower {
  ok = false;
  outcome: unknown;
  /** Called with the answer, from within the engine, so it may only schedule work. */
  onAnswer: (() => void) | undefined;
  /** Only until the answer, so that a memo may keep the wait without the attempt. */
  attempt: Attempt | undefined;
  readonly follows: boolean;
  #deferred: Deferred | undefined;

  constructor(
    attempt: Attempt,
    readonly source: Cell,
    readonly repeats?: boolean,
  ) {
    this.attempt = attempt;
    this.follows = attempt.follows;
  }

  get waiter(): Cell | undefined {
    return this.attempt?.ended ? undefined : this.attempt?.derivation.cell;
  }

  /** Made on demand, since checking a memo needs none. */
  get promise(): Promise<unknown> {
    if (!this.#deferred) {
      this.#deferred = new Deferred();
      if (!this.attempt) this.#deferred.settle(this.ok, this.outcome);
    }
    return this.#deferred.promise;
  }

  answer(ok: boolean, outcome: unknown, reflects: number, expiredAt?: number): void {
    if (!this.attempt) return;
    this.attempt.take(reflects, expiredAt);
    this.ok = ok;
    this.outcome = outcome;
    this.#deferred?.settle(ok, outcome);
    this.onAnswer?.();
    this.attempt = this.onAnswer = undefined;
  }

  /** Takes the answer from a read of the source: usually its pending run's promise. */
  follow(read: Promise<unknown>): void {
    const { source } = this;
    const run = source.runs?.at(-1);
    const direct = read === source.pending?.promise;
    // If `read` is overridden, or a clean came at once, the run must still know that it is wanted.
    if (run) run.followers = append(run.followers, direct ? this : silentFollower(this, run));
    if (direct) return;
    read.then(
      (data) => this.answer(true, data, source.reflects),
      (error) => this.answer(false, error, source.cleanedAt),
    );
  }
}

/** Takes no data from the run, so it stays when a preview or `setData` sends the others away. */
const silentFollower = (wait: Wait, run: Run): Follower => ({
  get waiter() {
    return wait.waiter;
  },
  repeats: wait.repeats,
  answer(_ok, _outcome, reflects) {
    // The source's own `reflects` won't tell of a run whose data a newer run's failure kept off show.
    if (run.done) wait.attempt?.take(reflects);
    else run.followers!.push(this);
  },
});

/** What a pull gave, as data or a promise of it. */
export const promised = (read: unknown): unknown =>
  read instanceof Wait ? (read.ok ? read.outcome : read.promise) : read;
