import { abandonLater } from "../engine/cancel";
import { isWatched } from "../engine/cell";
import { after } from "../engine/timers";
import { soon } from "../values/deferred";
import type { Attempt } from "./attempt";
import { Evaluation } from "./evaluation";

/**
 * For subscribers, an overtaken attempt is replaced at once: a new search term shouldn't wait for
 * the last one's request. As with an origin's runs, when cleans keep coming the oldest attempt is
 * left to finish, the newest goes on, and those between are dropped.
 */
export class EagerEvaluation extends Evaluation {
  #elder: Attempt | undefined;

  protected override onOvertaken(attempt: Attempt, ms: number): void {
    if (isWatched(this.derivation.cell)) soon(() => this.#replace(attempt));
    else super.onOvertaken(attempt, ms);
  }

  override halt(): void {
    super.halt();
    if (this.#elder) super.halt(this.#elder);
  }

  #replace(attempt: Attempt): void {
    if (attempt.ended) return;
    if (!this.#elder && !attempt.halted) this.#elder = attempt;
    else this.#drop(attempt);
    this.begin();
  }

  #drop(attempt: Attempt): void {
    const { derivation } = this;
    const awaited = attempt.waits;
    const { sources } = derivation;
    const path = new Set(
      [...sources.keys()].filter((each) => sources.get(each)! >= attempt.serial),
    );
    attempt.interrupt();
    attempt.controller?.abort();
    after(derivation.cell.scope, 0, () => {
      // While the next attempt is reloading something on the same path, it may come to need them.
      if (derivation.awaited().some((source) => path.has(source))) return;
      for (const { source } of awaited) abandonLater(source);
    });
  }

  override end(attempt: Attempt, ok: boolean, outcome: unknown): void {
    const elder = this.#elder;
    if (attempt === this.attempt) {
      // Whatever the elder comes to now is older than this.
      if (elder && (!attempt.overtaken || (ok && !attempt.halted))) {
        this.#elder = undefined;
        this.#drop(elder);
      }
      return super.end(attempt, ok, outcome);
    }
    attempt.ended = true;
    if (attempt !== elder) return;
    this.#elder = undefined;
    // It has the layers from before the hurry, and may have later data than its successor will show.
    if (this.attempt.hurried && !attempt.hurried) return;
    if (ok && !attempt.halted && this.derivation.evaluation === this)
      this.preview(attempt, outcome);
  }
}
