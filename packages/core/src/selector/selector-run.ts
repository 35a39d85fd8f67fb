import { abandonLater } from "../engine/cancel";
import { isWatched } from "../engine/cell";
import { complete, ReadRun, surplusOf } from "../engine/run";
import { engine } from "../engine/shared";
import type { Milliseconds, Tick } from "../engine/time";
import { after } from "../engine/timers";
import { append } from "../values/append";
import { Deferred, soon } from "../values/deferred";
import type { DerivationView, PassOwner } from "./model";
import type { Pass } from "./pass";
import { preview } from "./preview";

/** What a selector's run needs of its derivation. */
export interface RunOwner extends DerivationView {
  /** The run that a read would join. */
  readonly run: SelectorRun | undefined;
  /** Whether a new run can start its passes itself, as calling `readMethod` would do nothing else. */
  readonly isPlain: boolean;
  /** Whether subscribers and new readers have an overtaken pass replaced at once. */
  readonly restartsAtOnce: boolean;
  adopt(run: SelectorRun): void;
  createPass(run: SelectorRun, isFirst: boolean): Pass;
  /** Works the result out, and calls the run's `endPass`, but never before it has returned. */
  compute(pass: Pass): void;
  /** The newest pass of the run that a read would join is about to end. */
  passEnding(pass: Pass): void;
  /** That pass has given the selector's result. */
  conclude(pass: Pass): void;
}

/** A selector's run. It makes passes until one ends without having been overtaken. */
export class SelectorRun extends ReadRun implements PassOwner {
  /** The passes under way, oldest first. There are two at most. */
  passes: Pass[] | undefined;
  restarts = 0;
  /** By `performance.now()`. A clean after this restarts nothing: see `readAgainMaxTime`. */
  #deadline: Milliseconds = 0;
  /** What `readMethod` returns, to this run and to those that join it. */
  #outcome: Deferred | undefined;
  #hurriedAt: Tick = this.order;
  #stopTimer: (() => void) | undefined;

  get #derivation(): RunOwner {
    return this.cell.derivation as RunOwner;
  }

  get newest(): Pass | undefined {
    return this.passes?.[this.passes.length - 1];
  }

  override execute(args: unknown[]): void {
    if (!this.#derivation.isPlain) return super.execute(args);
    this.phase = "computing";
    this.begin();
  }

  /** Starts the first pass. From now on, other runs of the selector join this one. */
  begin(): void {
    this.#deadline = performance.now() + (this.cell.options.readAgainMaxTime as number);
    this.#derivation.adopt(this);
    this.#startPass(true);
  }

  /** A promise of the last pass's outcome. */
  join(): Promise<unknown> {
    return (this.#outcome ??= new Deferred()).promise;
  }

  #startPass(isFirst: boolean): void {
    const pass = this.#derivation.createPass(this, isFirst);
    this.passes = append(this.passes, pass);
    if (!isFirst) {
      this.restarts++;
      for (const each of surplusOf(this.passes)) this.#drop(each);
    }
    this.#derivation.compute(pass);
  }

  /** A clean has reached what the newest pass asked for. Returns false if it is too late to restart. */
  tryRestart(): boolean {
    const pass = this.newest!;
    const { reason, validUntil } = pass;
    const { clock } = engine.wave!;
    if (!validUntil && performance.now() > this.#deadline) return false;
    // One clean may be an accident. A second shows that they may come faster than sources answer.
    const isSecond = reason === "restart" || reason === "edit" || (validUntil ?? clock) !== clock;
    pass.overtake(clock, isSecond);
    this.cell.scope.overtakenAt = engine.clock;
    if (validUntil) return true;

    if (this.#derivation.restartsAtOnce && isWatched(this.cell)) soon(() => this.#replace(pass));
    // The request that the pass waits on may never be answered, and subscribers can't give up.
    else this.#atDeadline(() => isWatched(this.cell) && pass.interrupt());
    return true;
  }

  /**
   * A new reader has come. It must not be kept waiting by a request that a clean has overtaken,
   * which may never be answered, whether that is this run's or that of a selector below it.
   */
  hurry(): void {
    const { overtakenAt } = this.cell.scope;
    if (this.#hurriedAt > overtakenAt) return;
    const runs: SelectorRun[] = [this];
    for (const run of runs) {
      if (run.#hurriedAt > overtakenAt) continue;
      run.#hurriedAt = ++engine.clock;
      const pass = run.newest!;
      if (pass.validUntil) {
        if (run.#derivation.restartsAtOnce && !pass.isUseful) soon(() => run.#replace(pass));
        else run.#atDeadline(() => pass.interrupt());
      }
      for (const { source } of pass.openWaits) {
        const below = (source.derivation as RunOwner | undefined)?.run;
        if (below) runs.push(below);
      }
    }
  }

  #atDeadline(giveUp: () => void): void {
    this.#stopTimer?.();
    this.#stopTimer = after(
      this.cell.scope,
      Math.max(0, this.#deadline - performance.now()),
      giveUp,
    );
  }

  /** Starts the next pass without waiting for this one, which goes on only if it can be previewed. */
  #replace(pass: Pass): void {
    if (this.#derivation.pass !== pass) return;
    this.#stopTimer?.();
    if (!pass.isUseful) this.#drop(pass);
    this.#startPass(false);
  }

  /** Takes a pass off the list. Returns false if it had been dropped already. */
  #remove(pass: Pass): boolean {
    const at = this.passes?.indexOf(pass) ?? -1;
    if (at >= 0)
      this.passes = this.passes!.length > 1 ? this.passes!.filter((it) => it !== pass) : undefined;
    return at >= 0;
  }

  /** Gives a pass up, along with the requests that nothing else turns out to want. */
  #drop(pass: Pass): void {
    const derivation = this.#derivation;
    const waits = pass.openWaits;
    const asked = [...derivation.sources].filter(([, edge]) => edge.askedBy >= pass.order);
    const path = new Set(asked.map(([source]) => source));
    pass.interrupt();
    pass.abort();
    this.#remove(pass);
    after(this.cell.scope, 0, () => {
      // While the next pass waits for something on the same path, it may yet come to those requests.
      if (derivation.awaited().some((source) => path.has(source))) return;
      for (const { source } of waits) abandonLater(source);
    });
  }

  endPass(pass: Pass, ok: boolean, outcome: unknown): void {
    const derivation = this.#derivation;
    const newest = this.newest;
    const isJoinable = derivation.run === this;
    const isShowable = ok && pass.isUseful;
    if (pass === newest && isJoinable) derivation.passEnding(pass);
    pass.phase = "done";
    if (pass !== newest) {
      // If an optimistic edit came after this pass began, its result lacks the edit. Showing it
      // would hide the edit until the newest pass ends.
      const lacksEdit = newest?.reason === "edit" && pass.reason !== "edit";
      if (this.#remove(pass) && isShowable && isJoinable && !lacksEdit) preview(pass, outcome);
      return;
    }

    this.#stopTimer?.();
    // Whatever the older pass comes to now would be older than this outcome.
    const oldest = this.passes![0]!;
    if (oldest !== pass && (isShowable || !pass.validUntil)) this.#drop(oldest);
    this.#remove(pass);
    if (pass.validUntil && this.phase !== "done") {
      this.#startPass(false);
      if (isShowable && isJoinable) preview(pass, outcome);
    } else this.#conclude(pass, ok, outcome);
  }

  #conclude(pass: Pass, ok: boolean, outcome: unknown): void {
    this.validFrom = pass.validFrom;
    this.#outcome?.settle(ok, outcome);
    this.#outcome = undefined;
    if (this.#derivation.run === this) this.#derivation.conclude(pass);
    if (this.phase === "computing") complete(this, ok, outcome);
  }
}
