import { cellIn, cellOf, isWatched } from "../engine/cell";
import type { Cell } from "../engine/model";
import { borrowRead } from "../engine/run";
import { engine } from "../engine/shared";
import type { Source } from "../engine/source";
import { append } from "../values/append";
import { abortError } from "../values/errors";
import { orderWait } from "./cycle";
import type { Derivation } from "./derivation";
import { standInExpiry } from "./stand-in";
import { promised, Wait } from "./wait";

/**
 * One pass over a selector's dependencies. Each value that it takes was true from one clean until
 * another, so it is a consistent join exactly while `reflects < expiredAt`.
 */
export class Attempt {
  readonly serial = ++engine.clock;
  /** The latest clean that any value taken so far comes after. */
  reflects = 0;
  /** The earliest clean that has overtaken any of them. */
  expiredAt = Infinity;
  /** Though overtaken, it is to run to its end, so that subscribers have something to see. */
  lenient = false;
  /** It left a dependency out, so its outcome means nothing. */
  broken = false;
  /** It may have fetched data by itself, and not through a provider. */
  fetches = false;
  interrupted = false;
  /** It runs only because a source was read again after its `cacheTime`. */
  follows = false;
  ended = false;
  /** For the requests that a function selector makes by itself. */
  controller: AbortController | undefined;
  #waits: Wait[] | undefined;
  readonly hurried: boolean;

  constructor(
    readonly derivation: Derivation,
    readonly isFirst: boolean,
  ) {
    this.hurried = derivation.hurried;
  }

  /** The waits that have had no answer yet. */
  get waits(): Wait[] {
    return this.#waits?.filter((wait) => wait.attempt) ?? [];
  }

  get overtaken(): boolean {
    return this.expiredAt !== Infinity;
  }

  /** Whether no further dependency may start. */
  get halted(): boolean {
    return (this.broken ||= this.overtaken && !(this.lenient && this.reflects < this.expiredAt));
  }

  /** Notes what a value reflects and, if it is only a preview, what has overtaken it. */
  take(reflects: number, expiredAt?: number): void {
    this.reflects = Math.max(this.reflects, reflects);
    if (expiredAt) this.overtake(expiredAt, true);
  }

  overtake(clean: number, starving?: boolean): void {
    this.expiredAt = Math.min(this.expiredAt, clean);
    if (starving) this.lenient ||= isWatched(this.derivation.cell);
  }

  /** Gives this attempt up, without waiting for the work in flight. The next one rejoins that. */
  interrupt(): void {
    this.overtake(engine.clock);
    this.broken = this.interrupted = true;
    for (const wait of this.waits) wait.answer(false, abortError(), 0);
  }

  /** Records a dependency, in the selector's own scope, without reading it. */
  reach(provider: Source): Cell {
    return this.#link(cellIn(this.derivation.cell.scope, cellOf(provider)));
  }

  #link(source: Cell): Cell {
    const { derivation } = this;
    if (derivation.evaluation?.attempt === this) derivation.link(source, this.serial);
    return source;
  }

  /** Records and reads a dependency. Returns its data if that is at hand, or else a promise. */
  pull(provider: Source): unknown {
    return promised(this.request(provider));
  }

  /** As `pull`, with a `Wait` in place of a promise. */
  request(provider: Source): unknown {
    const { derivation } = this;
    const source = cellIn(derivation.cell.scope, cellOf(provider));
    const repeats = !!source.derivation && derivation.sources.get(source) === this.serial;
    this.#link(source);
    if (source.overlay?.lends) return this.#takeShown(source);

    const cycle = source.derivation && orderWait(derivation, source.derivation as Derivation);
    if (cycle) return this.#failure(source, cycle);
    // The read may start a selector at once, and its search for cycles must see this edge.
    derivation.entering = source;
    engine.entering.push(derivation.cell);
    const read = borrowRead(source, false);
    engine.entering.pop();
    derivation.entering = undefined;
    if (!source.pending && read === source.cache) return this.#takeShown(source);

    const expiredAt = standInExpiry(this, source);
    if (expiredAt) {
      const { loaded, error } = source.state;
      return loaded ? this.#takeShown(source, expiredAt) : this.#failure(source, error, expiredAt);
    }
    const wait = new Wait(this, source, repeats);
    this.#waits = append(this.#waits, wait);
    wait.follow(read);
    return wait;
  }

  #takeShown(source: Cell, expiredAt?: number): unknown {
    this.take(source.reflects, expiredAt);
    return source.value;
  }

  #failure(source: Cell, error: unknown, expiredAt?: number): Wait {
    const wait = new Wait(this, source);
    wait.answer(false, error, 0, expiredAt);
    return wait;
  }
}
