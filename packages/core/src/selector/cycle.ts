// A cycle is a set of selectors that wait on one another. Ranks keep the search off the usual path:
// a waiting selector always outranks the one that it waits on, and ranks start in the order of
// creation, which dependencies nearly always follow.
import { HeadwaterError } from "../values/errors";
import { type DerivationView, viewOf } from "./model";

interface Step {
  at: DerivationView;
  rank: number;
  from?: Step;
}

/** Ranks `source` below `waiter`, so that one may wait on the other, or returns why it can't. */
export function orderWait(waiter: DerivationView, source: DerivationView): Error | undefined {
  if (source.rank < waiter.rank) return;
  const ranks = new Map<DerivationView, number>();
  const steps: Step[] = [{ at: source, rank: waiter.rank - 1 }];
  for (const step of steps) {
    const { at, rank } = step;
    if (at === waiter) return closeCycle(step, source);
    if ((ranks.get(at) ?? at.rank) <= rank) continue;
    ranks.set(at, rank);
    for (const cell of at.awaited()) {
      if (cell.derivation) steps.push({ at: viewOf(cell), rank: rank - 1, from: step });
    }
  }
  ranks.forEach((rank, each) => (each.rank = rank));
}

function closeCycle(last: Step, source: DerivationView): Error | undefined {
  const ids = [last.at.cell.id];
  for (let step = last.from; step; step = step.from) {
    const pass = step.at.pass!;
    if (pass.validUntil && !pass.isReading) {
      // This wait belongs to a pass that will be thrown away, and the next pass may not make it.
      pass.interrupt();
      return orderWait(last.at, source);
    }
    ids.push(step.at.cell.id);
  }
  return cycleError([ids[0]!, ...ids.reverse()]);
}

export const cycleError = (ids: string[]): Error =>
  new HeadwaterError(
    "CYCLE",
    ids[0],
    process.env.NODE_ENV !== "production"
      ? `${ids.join(" → ")}. A selector can't depend on itself, so move what these share into another`
      : ids.join(" → "),
  );
