// A cycle is a ring of selectors that wait on one another. Ranks keep the search off the usual
// path: a waiting selector always outranks the one it waits on, and ranks start in the order of
// creation, which dependencies nearly always follow.
import { HeadwaterError } from "../values/errors";
import type { Derivation } from "./derivation";

interface Step {
  at: Derivation;
  rank: number;
  from?: Step;
}

/** Ranks `source` below `waiter`, so that one may wait on the other, or returns why it can't. */
export function orderWait(waiter: Derivation, source: Derivation): Error | undefined {
  if (source.rank < waiter.rank) return;
  const ranks = new Map<Derivation, number>();
  const steps: Step[] = [{ at: source, rank: waiter.rank - 1 }];
  for (const step of steps) {
    const { at, rank } = step;
    if (at === waiter) return closeRing(step, source);
    if ((ranks.get(at) ?? at.rank) <= rank) continue;
    ranks.set(at, rank);
    for (const { derivation } of at.awaited()) {
      if (derivation) steps.push({ at: derivation as Derivation, rank: rank - 1, from: step });
    }
  }
  ranks.forEach((rank, each) => (each.rank = rank));
}

function closeRing(last: Step, source: Derivation): Error | undefined {
  const ids = [last.at.cell.id];
  for (let step = last.from; step; step = step.from) {
    const attempt = step.at.evaluation!.attempt;
    if (attempt.overtaken && !step.at.entering) {
      // This link belongs to a pass that will be thrown away. Its restart may well not have it.
      attempt.interrupt();
      return orderWait(last.at, source);
    }
    ids.push(step.at.cell.id);
  }
  const ring = [ids[0], ...ids.reverse()].join(" → ");
  return new HeadwaterError("CYCLE", last.at.cell.id, ring);
}
