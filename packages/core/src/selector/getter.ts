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
  rounds: Round[] = [];
  #open: Round | undefined;
  /** Reads made while checking the memo, which the function must not have to repeat. */
  #checked: Map<Source, unknown> | undefined;

  constructor(readonly attempt: Attempt) {}

  /** Whether every dependency still gives the very same data. */
  async confirms({ rounds }: Memo): Promise<boolean> {
    const checked = (this.#checked = new Map());
    for (const { providers, data } of rounds) {
      if (this.attempt.halted) return false;
      const reads = providers.map((provider) => this.#pull(provider));
      providers.forEach((provider, at) => checked.set(provider, reads[at]));
      let now = gather(reads);
      if (now instanceof Promise) now = await now.catch(noop);
      if (!(now as unknown[] | undefined)?.every((each, at) => Object.is(each, data[at]))) {
        return false;
      }
    }
    return true;
  }

  #pull(provider: Source): unknown {
    const checked = this.#checked;
    return checked?.has(provider) ? checked.get(provider) : this.attempt.pull(provider);
  }

  /** The round for this tick: what is asked for within one can't depend on its answers. */
  #round(): Round {
    if (!this.#open) {
      this.rounds.push((this.#open = { providers: [], data: [] }));
      soon(() => (this.#open = undefined));
    }
    return this.#open;
  }

  #read(provider: Source): unknown {
    const read = this.#pull(provider);
    const round = this.#round();
    const at = round.providers.push(provider) - 1;
    const { data } = round;
    // Until it arrives, the promise stands in: it equals no data, so the memo won't be trusted.
    data[at] = read;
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
