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
  isDone(): boolean;
  giveUp(): void;
}

export interface Lease {
  readonly isOtherRequest: () => boolean;
  readonly work: Set<Work>;
  /** How many checks in a row have found it unrenewed. */
  missed: number;
}

/** A request that lives may miss one check, if another has kept the processor busy. */
const MAX_MISSED = 3;

export const hasRunOut = ({ missed }: Lease): boolean => missed > MAX_MISSED;

function openLease(scope: ScopeState): Lease {
  const work = new Set<Work>();
  const lease: Lease = { isOtherRequest: markRequest(), work, missed: 0 };
  const renew = (): void => {
    lease.missed = 0;
    for (const each of work) if (each.isDone()) work.delete(each);
    // This request may be waiting behind the work of one that has ended.
    runOverdue(scope);
    if (work.size) after(undefined, GRACE / 2, renew);
  };
  const check = (): void => {
    lease.missed++;
    if (!hasRunOut(lease)) return void (work.size && after(scope, GRACE, check));
    together(() => work.forEach((each) => each.isDone() || each.giveUp()));
    work.clear();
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
