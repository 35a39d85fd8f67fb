import { signalOfRun } from "../engine/run";
import { readArguments } from "../provider/read-arguments";
import { abortWith } from "../values/abort";
import { soon } from "../values/deferred";
import { Getter, type Taken } from "./get";
import { Pass } from "./pass";
import { Wait } from "./wait";

/** The last call of a `select`'s function. It stands while each dependency gives the same data. */
export interface Memo {
  readonly taken: readonly Taken[];
  readonly result: unknown;
}

/** What a pass needs of a `select`'s derivation. */
export interface Memoized {
  readonly fn: (args: never) => unknown;
  memo: Memo | undefined;
  readonly pass: Pass | undefined;
}

/** A wait that has brought no data stands for itself, and so equals nothing else. */
const dataOf = (read: unknown): unknown =>
  read instanceof Wait && read.status === "resolved" ? read.outcome : read;

/**
 * A pass of a `select`. It reads the memo's dependencies again, a round at a time, and calls the
 * function after the first round in which one has changed: the function may not want the later ones.
 */
export class SelectPass extends Pass {
  override fetchesItself = true;
  #controller: AbortController | undefined;

  get #derivation(): Memoized {
    return this.run.cell.derivation as unknown as Memoized;
  }

  start(): void {
    const { memo } = this.#derivation;
    if (memo) this.#check(memo, [], 0, false);
    else this.#call([]);
  }

  /** Compares `reads` from `from` on with the memo, and reads further rounds while all is the same. */
  #check(memo: Memo, reads: Taken[], from: number, isResumed: boolean): void {
    const { taken } = memo;
    for (;;) {
      if (this.waits?.length) return this.suspend(() => this.#check(memo, reads, from, true));
      let isSame = true;
      for (; isSame && from < reads.length; from++) {
        isSame = Object.is(dataOf(reads[from]!.read), dataOf(taken[from]!.read));
      }
      if ((isSame && from === taken.length) || !this.proceed()) {
        // A pass never ends within the read that started it.
        return isResumed ? this.#end(true, memo.result) : soon(() => this.#end(true, memo.result));
      }
      if (!isSame || !this.#readRound(taken, reads)) return this.#call(reads);
    }
  }

  /** Returns false if a source can't be read, as in a disposed scope. The function will meet that. */
  #readRound(taken: readonly Taken[], reads: Taken[]): boolean {
    const { round } = taken[reads.length]!;
    try {
      while (taken[reads.length]?.round === round) {
        const before = taken[reads.length]!;
        const { provider } = before;
        const read = this.request(provider);
        reads.push(Object.is(read, before.read) ? before : { provider, read, round });
      }
      return true;
    } catch {
      return false;
    }
  }

  #call(known: Taken[]): void {
    const derivation = this.#derivation;
    const getter = new Getter(this, known);
    let result: unknown;
    try {
      const args = readArguments(this.run.cell, () => this.#signal(), getter.get);
      result = derivation.fn.call(undefined, args as never);
    } catch (error) {
      result = Promise.reject(error);
    }
    getter.endRound();
    Promise.resolve(result).then(
      (data) => {
        if (!this.validUntil && derivation.pass === this) {
          // The list is copied, since the function may have left work behind that calls `get` later.
          derivation.memo = { taken: getter.taken.slice(), result: data };
        }
        this.#end(true, data);
      },
      (error) => this.#end(false, error),
    );
  }

  #end(ok: boolean, outcome: unknown): void {
    // Each restart would otherwise leave one more listener on the run's signal.
    if (this.validUntil) this.abort();
    this.run.endPass(this, ok, outcome);
  }

  override abort(): void {
    if (this.#controller) abortWith(this.#controller);
  }

  /** Aborts with the run, and also when this pass alone is dropped. */
  #signal(): AbortSignal {
    if (!this.#controller) {
      const controller = (this.#controller = new AbortController());
      const whole = signalOfRun(this.run);
      if (whole.aborted || this.phase === "interrupted") this.abort();
      else whole.addEventListener("abort", () => this.abort(), { signal: controller.signal });
    }
    return this.#controller.signal;
  }
}
