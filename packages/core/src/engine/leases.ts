// On Cloudflare Workers, a request may end in the middle of its work, and nothing says so. So a
// request holds a lease on its work in a scope, and renews it while it lives. When the lease runs
// out, a later request gives that work up.
import { markRequest } from "../values/workers";
import type { ScopeState } from "./model";
import { scopeFeature } from "./shared";
import { after, GRACE, runOverdue } from "./timers";
import { together } from "./wave";

/** A run or a write. */
interface Work {
  /** It is given up once this many checks in a row have found its lease unrenewed. */
  readonly patience: number;
  isDone(): boolean;
  /** A busy Worker can keep a live request from renewing. That request calls what this returns. */
  giveUp(): (() => void) | void;
}

export interface Lease {
  readonly isOtherRequest: () => boolean;
  readonly work: Set<Work>;
}

function openLease(scope: ScopeState): Lease {
  const work = new Set<Work>();
  const recoveries: ReturnType<Work["giveUp"]>[] = [];
  const lease: Lease = { isOtherRequest: markRequest(), work };
  let missed = 0;
  const renew = (): void => {
    missed = 0;
    // This request may be waiting behind the work of one that has ended.
    runOverdue(scope);
    for (const each of work) if (each.isDone()) work.delete(each);
    if (work.size) after(undefined, GRACE / 2, renew);
    for (const recover of recoveries.splice(0)) recover?.();
  };
  const check = (): void => {
    missed++;
    together(() => {
      for (const each of work) {
        if (missed < each.patience) continue;
        work.delete(each);
        if (!each.isDone()) recoveries.push(each.giveUp());
      }
    });
    if (work.size) after(scope, GRACE, check);
  };
  // A timer of no scope ends with its request. One of a scope passes to the next request.
  after(undefined, GRACE / 2, renew);
  after(scope, GRACE, check);
  return lease;
}

/** Puts work under the lease of the request that is being served. */
export function leaseWork(scope: ScopeState, work: Work): Lease {
  const latest = scopeFeature<{ lease?: Lease }>(scope, "leases", () => ({}));
  if (!latest.lease?.work.size || latest.lease.isOtherRequest()) latest.lease = openLease(scope);
  latest.lease.work.add(work);
  return latest.lease;
}

/** A short wait for another request's work, whose promises may never settle. */
export const pollOthers = (scope: ScopeState): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, 10)).then(() => runOverdue(scope));
