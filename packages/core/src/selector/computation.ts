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
    const { attempt } = this;
    const derivation = attempt.derivation as Remembering;
    if (same || attempt.halted) return soon(() => this.#end(true, this.memo!.result));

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
          derivation.memo = { taken: getter.asked(), result };
        }
        this.#end(true, result);
      },
      (error) => this.#end(false, error),
    );
  }

  #end(ok: boolean, outcome: unknown): void {
    const { attempt } = this;
    // Or each restart would leave one more listener on the run's signal.
    if (attempt.overtaken) attempt.controller?.abort();
    else (attempt.derivation as Remembering).trusted = false;
    this.evaluation.end(attempt, ok, outcome);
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
