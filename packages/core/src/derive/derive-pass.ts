import { isFresh } from "../engine/freshness";
import type { Cell } from "../engine/model";
import { readInternally } from "../engine/read";
import type { State } from "../engine/state";
import { hasBaseRead, Pass } from "../selector/pass";
import { Wait } from "../selector/wait";
import { soon } from "../values/deferred";
import { evaluate, type Evaluation, Failure, type Lookup, MISSING } from "./evaluate";
import { isLocal, localData } from "./local";
import { SHOWN } from "./shown";
import { isDue } from "./summary";
import type { View } from "./view";

/**
 * A pass of a `derive`'s `read()`. It evaluates the function with the answers that it has, reads
 * the sources that stopped it, and tries again. While the answers are what the sources show, the
 * view's memo serves, and the function isn't called a second time.
 */
export class DerivePass extends Pass implements Lookup {
  /** What each source has answered, or the wait for that. */
  readonly #reads = new Map<Cell, unknown>();
  /** The sources that the last evaluation found unread. No read starts inside the function. */
  #unread: Cell[] = [];

  #memo: Evaluation | undefined;

  data(source: Cell): unknown {
    if (!this.#reads.has(source)) {
      if (!hasBaseRead(source) || !isFresh(source)) return (this.#unread.push(source), MISSING);
      this.#reads.set(source, this.request(source.provider));
    }
    const read = this.#reads.get(source);
    if (!(read instanceof Wait)) return isLocal(source) ? localData(source) : read;
    if (read.status === "rejected") return new Failure(read.outcome);
    return isLocal(source) ? localData(source) : read.outcome;
  }

  state(source: Cell): State | Failure {
    return SHOWN.state(source);
  }

  /** Goes on until it must wait. It ends only when it was resumed, so never within its own read. */
  step(view: View, isResumed?: boolean): void {
    const { owner } = view;
    const resume = (): void => this.step(view, true);
    for (;;) {
      if (this.waits?.length) return this.suspend(resume);
      if (!this.proceed())
        return isResumed ? this.run.endPass(this, true, undefined) : soon(resume);
      view.refresh();
      this.#unread = [];
      const evaluation = evaluate(owner, this, this.#memo ?? owner.memo, view.last);
      if (evaluation.outcome !== MISSING) {
        this.#memo = evaluation;
        return isResumed ? this.#end(view, evaluation) : soon(resume);
      }
      for (const source of this.#unread) {
        if (!this.#reads.has(source)) this.#reads.set(source, this.request(source.provider));
      }
    }
  }

  #end({ owner }: View, { inputs, outcome }: Evaluation): void {
    const { run } = this;
    const dates = inputs.flatMap((each) =>
      each.isOptional ? [] : (each.source.expiresAtMs ?? []),
    );
    owner.expiresAtMs = dates.length ? dates.reduce((a, b) => Math.min(a, b)) : undefined;
    owner.optionalInputs = inputs.filter(({ isOptional }) => isOptional);
    const ok = !(outcome instanceof Failure);
    run.endPass(this, ok, ok ? outcome : outcome.error);
    // A selector reads this one again whenever an optional source changes it. If that read fetched
    // a failed or lapsed source again, it would never end, so only the app's own read does.
    for (const { source, isOptional } of inputs) {
      const isWanted = isOptional && (run.held || isDue(source));
      if (isWanted && !this.validUntil) void readInternally({ cell: source });
    }
  }
}
