// On Cloudflare Workers, a read may find a run that another request began. It doesn't join that run,
// whose promise would never settle if that request ended. It watches the run with a timer of its own.
import { append } from "../values/append";
import { noop } from "../values/errors";
import { commit } from "./commit";
import { hasRunOut, type Lease, leaseWork, pollOthers } from "./leases";
import type { Cell, Run, Waiter } from "./model";
import { abort } from "./run";
import { featureState } from "./shared";

const leases = (): WeakMap<Run, Lease> => featureState("leases", () => new WeakMap());

/** Has a new run aborted if its request ends first. */
export function leaseRun(run: Run): void {
  const { cell } = run;
  const giveUp = (): void => {
    if (cell.derivation?.run === run) cell.derivation.stop();
    abort(run);
    if (!cell.runs) commit(cell, "readCancel");
  };
  leases().set(run, leaseWork(cell.scope, { isDone: () => run.phase === "done", giveUp }));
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
    while (!ending) await pollOthers(run.cell.scope);
    if (ending[0]) return ending[1];
    if (hasRunOut(leases().get(run)!)) return readAgain();
    throw ending[1];
  };
  const promise = watch();
  promise.catch(noop);
  return promise;
}
