import { signalOfRun } from "../engine/run";
import { readArguments } from "../provider/read-arguments";
import { soon } from "../values/deferred";
import type { Attempt } from "./attempt";
import type { Evaluation } from "./evaluation";
import { Getter } from "./getter";
import { MemoCheck } from "./memo";
import type { Remembering } from "./remembering";

export type SelectFunction = (args: never) => unknown;

/** One attempt of a `select`: it checks the memo, and runs the function if anything has changed. */
export class Computation extends MemoCheck {
  constructor(
    readonly fn: SelectFunction,
    attempt: Attempt,
    readonly evaluation: Evaluation,
  ) {
    super(attempt, (attempt.derivation as Remembering).recall(attempt));
  }

  protected onChecked(same: boolean): void {
    const { attempt, evaluation } = this;
    const derivation = attempt.derivation as Remembering;
    if (same && !attempt.overtaken) derivation.trusted = false;
    if (same || attempt.halted) return soon(() => evaluation.end(attempt, true, this.memo?.result));

    const getter = new Getter(attempt, this.taken, this.checked);
    let computing: unknown;
    try {
      computing = this.fn(
        readArguments(derivation.cell, () => this.#signal(), getter.get) as never,
      );
    } catch (error) {
      computing = Promise.reject(error);
    }
    getter.endRound();
    Promise.resolve(computing).then(
      (result) => {
        if (!attempt.overtaken && derivation.evaluation?.attempt === attempt) {
          derivation.memo = { taken: getter.finish(), result };
          derivation.trusted = false;
        }
        this.#end(true, result);
      },
      (error) => this.#end(false, error),
    );
  }

  #end(ok: boolean, outcome: unknown): void {
    // Or each restart would leave one more listener on the run's signal.
    if (this.attempt.overtaken) this.attempt.controller?.abort();
    this.evaluation.end(this.attempt, ok, outcome);
  }

  /** Aborts with the run, and also when this attempt alone is dropped. */
  #signal(): AbortSignal {
    const { attempt } = this;
    if (!attempt.controller) {
      const controller = (attempt.controller = new AbortController());
      const whole = signalOfRun(this.evaluation.run);
      if (whole.aborted || attempt.interrupted) controller.abort();
      else whole.addEventListener("abort", () => controller.abort(), { signal: controller.signal });
    }
    return attempt.controller.signal;
  }
}
