import type { Source } from "../engine/source";
import { abortError } from "../values/abort";
import { soon } from "../values/deferred";
import { noop } from "../values/errors";
import { gather } from "./gather";
import type { Pass } from "./pass";
import { promised } from "./wait";

/** One dependency that a `select`'s function asked for, and what it got. */
export interface Taken {
  readonly provider: Source;
  /** The data, or the wait for it. */
  readonly read: unknown;
  /** A round is what the function asks for between one `await` and the next. */
  readonly round: number;
}

/** The `get` of one call of a `select`'s function. It records what the function asks for. */
export class Getter {
  readonly taken: Taken[] = [];
  #round = 0;
  /** The last round to have ended. */
  #ended = -1;
  /** What `known` has that the function is yet to ask for, once their orders differ. */
  #unclaimed: Map<Source, Taken> | undefined;

  /** `known` is what the pass has read already, to check the memo. It isn't read a second time. */
  constructor(
    readonly pass: Pass,
    readonly known: readonly Taken[],
  ) {}

  /** The function has reached an `await`. */
  endRound(): void {
    this.#ended = this.#round;
  }

  #claim(provider: Source): Taken | undefined {
    const { known } = this;
    const at = this.taken.length;
    if (!this.#unclaimed) {
      if (at >= known.length) return;
      if (known[at]!.provider === provider) return known[at];
      this.#unclaimed = new Map(known.slice(at).map((each) => [each.provider, each]));
    }
    const found = this.#unclaimed.get(provider);
    this.#unclaimed.delete(provider);
    return found;
  }

  #read(provider: Source): unknown {
    const known = this.#claim(provider);
    const read = known ? known.read : this.pass.request(provider);
    if (this.#ended === this.#round) {
      this.#round++;
      soon(() => this.endRound());
    }
    const round = this.#round;
    this.taken.push(known?.round === round ? known : { provider, read, round });
    return promised(read);
  }

  readonly get = (wanted: Source | Source[]): Promise<unknown> => {
    let result: Promise<unknown>;
    try {
      if (!this.pass.proceed()) throw abortError();
      const list = Array.isArray(wanted);
      const read = list ? gather(wanted.map((each) => this.#read(each))) : this.#read(wanted);
      if (!(read instanceof Promise)) return Promise.resolve(read);
      result = read;
    } catch (error) {
      result = Promise.reject(error);
    }
    // The function may start several, and await only the first to fail.
    result.catch(noop);
    return result;
  };
}
