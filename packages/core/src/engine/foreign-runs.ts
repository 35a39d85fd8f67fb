// On Cloudflare Workers, a read may find a run that another request began. It doesn't join that run,
// whose promise would never settle if that request ended. It watches the run with a timer of its own.
import { append } from "../values/append";
import { noop } from "../values/errors";
import { commit } from "./commit";
import { type Lease, leaseWork, pollOthers } from "./leases";
import type { Cell, Run, Waiter } from "./model";
import { abort } from "./run";
import { featureState } from "./shared";

const leases = (): WeakMap<Run, Lease> => featureState("leases", () => new WeakMap());

/**
 * Has a new run aborted if its request ends first. That request's own readers aren't told, so that
 * if it turns out to be alive, they get what `readAgain` comes to.
 */
export function leaseRun(run: Run, readAgain: () => Promise<unknown>): void {
  const { cell } = run;
  const giveUp = (): (() => void) => {
    const { deferred, waiters } = run;
    run.deferred = run.waiters = undefined;
    leases().delete(run);
    if (cell.derivation?.run === run) cell.derivation.stop();
    abort(run);
    if (!cell.runs) commit(cell, "readCancel");
    const answer = (ok: boolean, outcome: unknown): void => {
      deferred?.settle(ok, outcome);
      waiters?.forEach((waiter) => waiter.answer(ok, outcome, cell.validFrom));
    };
    return () => void readAgain().then(answer.bind(null, true), answer.bind(null, false));
  };
  const isDone = (): boolean => run.phase === "done";
  leases().set(run, leaseWork(cell.scope, { patience: 4, isDone, giveUp }));
}

/** The run that a read would come to wait on, if that is another request's. */
export function foreignRun(cell: Cell, joined: Run | undefined): Run | undefined {
  const run = joined ?? cell.derivation?.run;
  return run && leases().get(run)?.isOtherRequest() ? run : undefined;
}

/** What such a run comes to. If its request ends first, it is what `readAgain` comes to. */
export function outcomeOfForeign(run: Run, readAgain: () => unknown): Promise<unknown> {
  let ending: [ok: boolean, outcome: unknown] | undefined;
  const waiter: Waiter = {
    selector: undefined,
    isFollowing: false,
    answer(ok, outcome) {
      // A preview or `setData` answers a run's waiters before it ends.
      if (run.phase !== "done") run.waiters!.push(waiter);
      else ending = [ok, outcome];
    },
  };
  run.held = true;
  run.waiters = append(run.waiters, waiter);
  const watch = async (): Promise<unknown> => {
    while (run.phase !== "done") await pollOthers(run.cell.scope);
    if (!ending || !leases().has(run)) return readAgain();
    if (ending[0]) return ending[1];
    throw ending[1];
  };
  const promise = watch();
  promise.catch(noop);
  return promise;
}
