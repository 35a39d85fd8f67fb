import type { Source } from "../engine/source";
import { soon } from "../values/deferred";
import type { Attempt } from "./attempt";
import { Wait } from "./wait";

/** One dependency that a function asked for, and what it got. */
export interface Taken {
  readonly provider: Source;
  /** The data, or the wait for it. */
  readonly read: unknown;
  /** What is asked for in one round can't depend on that round's answers. */
  readonly round: number;
}

/** A run of the function, which stands for as long as each dependency gives the same data. */
export interface Memo {
  readonly taken: readonly Taken[];
  readonly result: unknown;
}

/** A wait that has brought no data stands for itself, and so equals nothing else. */
const dataOf = (read: unknown): unknown => (read instanceof Wait && read.ok ? read.outcome : read);

/**
 * Reads a memo's dependencies again, a round at a time, and stops after the first round in which one
 * has changed: the function may no longer want the later ones. It goes by callbacks, which spares
 * each level of a chain the promises of an async function.
 */
export abstract class MemoCheck {
  /** The memo's list. The first `checked` entries have been read again. */
  protected readonly taken: Taken[];
  protected checked = 0;
  #compared = 0;
  #same = true;

  constructor(
    protected readonly attempt: Attempt,
    protected readonly memo: Memo | undefined,
  ) {
    this.taken = memo ? memo.taken.slice() : [];
  }

  protected abstract onChecked(same: boolean): void;

  check(): void {
    const { taken, attempt, memo } = this;
    while (memo) {
      for (; this.#compared < this.checked; this.#compared++) {
        const { read } = taken[this.#compared]!;
        const before = memo.taken[this.#compared]!.read;
        if (read instanceof Wait && read.attempt) {
          read.onAnswer = () => soon(() => this.check());
          return;
        }
        this.#same &&= Object.is(dataOf(read), dataOf(before));
      }
      if (!this.#same || this.checked === taken.length || attempt.halted) break;
      try {
        this.#readRound(taken[this.checked]!.round);
      } catch {
        // As in a scope that was disposed of meanwhile. The function will meet that itself.
        this.#same = false;
      }
    }
    this.onChecked(!!memo && this.#same);
  }

  #readRound(round: number): void {
    const { taken } = this;
    for (; taken[this.checked]?.round === round; this.checked++) {
      const { provider, read: before } = taken[this.checked]!;
      const read = this.attempt.request(provider);
      if (!Object.is(read, before)) taken[this.checked] = { provider, read, round };
    }
  }
}
