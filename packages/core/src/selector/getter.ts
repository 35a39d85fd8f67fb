import type { Source } from "../engine/source";
import { soon } from "../values/deferred";
import { abortError, noop } from "../values/errors";
import type { Attempt } from "./attempt";
import { gather } from "./gather";
import type { Taken } from "./memo";
import { promised } from "./wait";

/** One attempt's `get`. It records what is asked for, so that a later attempt can ask the same. */
export class Getter {
  #count = 0;
  #round = 0;
  #open = true;
  /** What the memo's check read and the function has yet to ask for, once their orders differ. */
  #unclaimed: Map<Source, Taken> | undefined;

  /** The first `checked` of `taken` were read in this attempt, and aren't to be read again. */
  constructor(
    readonly attempt: Attempt,
    readonly taken: Taken[],
    readonly checked: number,
  ) {}

  /** The function has reached an `await`. */
  endRound(): void {
    this.#open = false;
  }

  /** All that the function has asked for. */
  asked(): Taken[] {
    return this.taken.slice(0, this.#count);
  }

  #claim(provider: Source, at: number): Taken | undefined {
    const { taken, checked } = this;
    if (!this.#unclaimed) {
      if (at >= checked) return;
      if (taken[at]!.provider === provider) return taken[at];
      this.#unclaimed = new Map(taken.slice(at, checked).map((each) => [each.provider, each]));
    }
    const found = this.#unclaimed.get(provider);
    this.#unclaimed.delete(provider);
    return found;
  }

  #read(provider: Source): unknown {
    const known = this.#claim(provider, this.#count);
    const read = known ? known.read : this.attempt.request(provider);
    if (!this.#open) {
      this.#open = true;
      this.#round++;
      soon(() => this.endRound());
    }
    const round = this.#round;
    this.taken[this.#count++] = known?.round === round ? known : { provider, read, round };
    return promised(read);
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
