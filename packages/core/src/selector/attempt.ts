import { cellIn, cellOf, isWatched } from "../engine/cell";
import type { Cell, Follower } from "../engine/model";
import { borrowRead } from "../engine/run";
import { engine } from "../engine/shared";
import type { Source } from "../engine/source";
import { Deferred } from "../values/deferred";
import { abortError } from "../values/errors";
import { orderWait } from "./cycle";
import type { Derivation } from "./derivation";

/** An attempt's wait for one source. */
export class Wait extends Deferred implements Follower {
  done = false;

  constructor(
    readonly attempt: Attempt,
    readonly source: Cell,
  ) {
    super();
  }

  get waiter(): Cell | undefined {
    return this.done || this.attempt.ended ? undefined : this.attempt.derivation.cell;
  }

  get follows(): boolean {
    return this.attempt.follows;
  }

  answer(ok: boolean, outcome: unknown, reflects: number, expiredAt?: number): void {
    if (this.done) return;
    this.done = true;
    this.attempt.take(reflects, expiredAt);
    this.settle(ok, outcome);
  }
}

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
  readonly waits: Wait[] = [];

  readonly hurried: boolean;

  constructor(
    readonly derivation: Derivation,
    readonly isFirst: boolean,
  ) {
    this.hurried = derivation.hurried;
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
    if (reflects > this.reflects) this.reflects = reflects;
    if (expiredAt) this.overtake(expiredAt, true);
  }

  overtake(clean: number, starving: boolean): void {
    this.expiredAt = Math.min(this.expiredAt, clean);
    this.lenient ||= starving && isWatched(this.derivation.cell);
  }

  /** Gives this attempt up, without waiting for the work in flight. The next one rejoins that. */
  interrupt(): void {
    this.overtake(engine.clock, false);
    this.broken = this.interrupted = true;
    for (const wait of this.waits) wait.answer(false, abortError(), 0);
  }

  /** Records a dependency, in the selector's own scope, without reading it. */
  reach(provider: Source): Cell {
    const { derivation } = this;
    const source = cellIn(derivation.cell.scope, cellOf(provider));
    if (derivation.evaluation?.attempt === this) derivation.link(source, this.serial);
    return source;
  }

  /** If what a reloading source shows now is to be taken for a preview: when that expired. */
  #previewExpiry(source: Cell): number | false | undefined {
    const { reflects, cleanedAt, overtakenAt, updatedAt } = source;
    const derivation = source.derivation as Derivation | undefined;
    if (this.hurried) return !derivation?.hurried && (overtakenAt || ++engine.clock);
    // Old saved data, or a preview of it, is better than a blank: offline, no other will come.
    const { cell } = this.derivation;
    if (!this.isFirst || cell.state.loaded || !isWatched(cell)) return false;
    if (!updatedAt) return derivation?.previewed && overtakenAt;
    // Which clean first overtook it isn't known, so assume the earliest possible.
    const wasCleaned = derivation || cleanedAt > reflects;
    return updatedAt === source.extra?.restoredOn && (wasCleaned ? reflects + 1 : ++engine.clock);
  }

  /** Records and reads a dependency. Returns its data if that is at hand, or else a promise. */
  pull(provider: Source): unknown {
    const source = this.reach(provider);
    if (source.overlay?.lends) {
      this.take(source.reflects);
      return source.value;
    }

    const cycle = source.derivation && orderWait(this.derivation, source.derivation as Derivation);
    if (cycle) return failure(cycle);
    // The read may start a selector at once, and its search for cycles must see this edge.
    const { derivation } = this;
    derivation.entering = source;
    const read = borrowRead(source, false);
    derivation.entering = undefined;

    const run = source.pending;
    if (!run && read === source.cache) {
      this.take(source.reflects);
      return source.value;
    }
    const expiredAt = source.state.loaded && this.#previewExpiry(source);
    if (expiredAt) {
      this.take(source.reflects, expiredAt);
      return source.value;
    }
    if (this.hurried && !source.state.loaded && source.state.error) {
      // For the preview, it fails as it did last time. The next attempt waits for this retry.
      this.take(0, ++engine.clock);
      return failure(source.state.error);
    }
    const wait = new Wait(this, source);
    this.waits.push(wait);
    if (read === run?.promise) (run.followers ??= []).push(wait);
    else follow(wait, read);
    return wait.promise;
  }
}

function failure(error: unknown): Promise<unknown> {
  const refusal = new Deferred();
  refusal.settle(false, error);
  return refusal.promise;
}

/** Waits on a promise that isn't the pending run's: `read` is overridden, or a clean came at once. */
function follow(wait: Wait, read: Promise<unknown>): void {
  const { source } = wait;
  const run = source.runs?.at(-1);
  // The run doesn't give the answer, but it must know that it is wanted.
  if (run) {
    (run.followers ??= []).push({
      get waiter() {
        return wait.waiter;
      },
      answer() {},
    });
  }
  Promise.resolve(read).then(
    (data) => wait.answer(true, data, source.reflects),
    (error) => wait.answer(false, error, source.cleanedAt),
  );
}
