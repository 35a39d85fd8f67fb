import { pendingRun } from "../engine/freshness";
import type { Cell, Edge, Run, Waiter } from "../engine/model";
import { isOwnPromise, readInternally } from "../engine/read";
import type { Tick } from "../engine/time";
import { append } from "../values/append";
import { Deferred } from "../values/deferred";
import type { PassView } from "./model";

/** A pass's wait for one source, and then what came of it. */
export class Wait implements Waiter {
  /** It is `reading` until the source's `read` has returned. */
  status: "reading" | "waiting" | "resolved" | "rejected" = "reading";
  outcome: unknown;
  #deferred: Deferred | undefined;

  constructor(
    /** It is forgotten with the answer, so that a memo can keep the wait without the pass. */
    public pass: PassView | undefined,
    readonly source: Cell,
    readonly edge: Edge | undefined,
  ) {}

  get selector(): Cell | undefined {
    const { pass } = this;
    return pass?.phase === "done" || pass?.phase === "interrupted" ? undefined : pass?.run.cell;
  }

  get isFollowing(): boolean {
    return !!this.pass?.keeps(this.source);
  }

  /** The promise is made on demand, since checking a memo needs none. */
  toPromise(): Promise<unknown> {
    if (!this.#deferred) {
      this.#deferred = new Deferred();
      if (!this.pass) this.#deferred.settle(this.status === "resolved", this.outcome);
    }
    return this.#deferred.promise;
  }

  answer(ok: boolean, outcome: unknown, validFrom: Tick, validUntil?: Tick): void {
    const { pass } = this;
    if (!pass) return;
    this.pass = undefined;
    this.status = ok ? "resolved" : "rejected";
    this.outcome = outcome;
    this.#deferred?.settle(ok, outcome);
    pass.take(this.edge, validFrom, validUntil);
    pass.answered(ok ? undefined : this.source);
  }
}

/** Reads a source whose `read` is overridden. The answer is whatever that method's promise gives. */
export function readOverridden(wait: Wait): void {
  const { source } = wait;
  const observer = observerFor(wait);
  const read = readInternally({ cell: source, waiter: observer });
  const isOwn = isOwnPromise(source, read);
  if (isOwn && !pendingRun(source)) return wait.answer(true, source.value, source.validFrom);

  // An override that awaits before it calls the base `read` has given the observer to no run.
  const run = source.runs?.at(-1);
  if (run) run.waiters = append(run.waiters, isOwn ? wait : observerFor(wait, run));
  if (isOwn) return;
  read.then(
    (data) => wait.answer(true, data, source.validFrom),
    (error) => wait.answer(false, error, source.cleanedAt),
  );
}

/** Tells a run that a selector wants it, but takes no data from it. */
const observerFor = (wait: Wait, run?: Run): Waiter => ({
  get selector() {
    return wait.selector;
  },
  get isFollowing() {
    return wait.isFollowing;
  },
  answer(_ok, _outcome, validFrom) {
    // A preview or `setData` has sent the run's waiters away, but this one is still waiting.
    if (run && run.phase !== "done") run.waiters!.push(this);
    // The run's data may be newer than what its cell shows, if a later run has failed first.
    else if (run) wait.pass?.take(wait.edge, validFrom);
  },
});

/** What `Pass.request` gave, as data or a promise of it. */
export const promised = (read: unknown): unknown =>
  read instanceof Wait ? (read.status === "resolved" ? read.outcome : read.toPromise()) : read;
