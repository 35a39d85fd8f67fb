import { isFresh } from "../engine/cell";
import type { Cell } from "../engine/model";
import type { Source } from "../engine/source";
import { soon } from "../values/deferred";
import { abortError, noop } from "../values/errors";
import type { Attempt } from "./attempt";
import { gather } from "./gather";

/** Dependencies that were asked for together, and what they gave (or a promise of it). */
interface Round {
  providers: Source[];
  data: unknown[];
}

/** A run of the function, which stands for as long as each dependency gives the same data. */
export interface Memo {
  rounds: Round[];
  result: unknown;
}

/** One attempt's `get`. It keeps the rounds, so that a later attempt can ask in the same order. */
export class Getter {
  /** What is asked for within one tick can't depend on that tick's answers. */
  #open: Round | undefined = { providers: [], data: [] };
  readonly rounds = [this.#open!];
  /** Reads that were made to check the memo, and that the cache wouldn't answer again. */
  readonly #checked: Map<Cell, unknown> | undefined;

  constructor(readonly attempt: Attempt) {
    for (const { source, promise } of attempt.waits) {
      if (!isFresh(source)) (this.#checked ??= new Map()).set(source, promise);
    }
  }

  /** The function has reached its first `await`. */
  endFirstRound(): void {
    this.#open = undefined;
  }

  #read(provider: Source): unknown {
    const { attempt } = this;
    const read = this.#checked?.get(attempt.reach(provider)) ?? attempt.pull(provider);
    if (!this.#open) {
      this.rounds.push((this.#open = { providers: [], data: [] }));
      soon(() => (this.#open = undefined));
    }
    const { providers, data } = this.#open;
    // Until it arrives, the promise stands in: it equals no data, so the memo won't be trusted.
    const at = data.push(read) - 1;
    providers.push(provider);
    if (read instanceof Promise) read.then((value) => (data[at] = value), noop);
    return read;
  }

  readonly get = (wanted: Source | Source[]): Promise<unknown> => {
    let result: Promise<unknown>;
    try {
      if (this.attempt.halted) throw abortError();
      const list = Array.isArray(wanted);
      const read = list ? gather(wanted.map((each) => this.#read(each))) : this.#read(wanted);
      if (!(read instanceof Promise)) return Promise.resolve(read);
      result = read;
    } catch (error) {
      result = Promise.reject(error);
    }
    // The function may start several and await only the first to fail.
    result.catch(noop);
    return result;
  };
}
