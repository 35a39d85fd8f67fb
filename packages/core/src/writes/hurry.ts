import type { Cell } from "../engine/model";
import { downstreamOf } from "../engine/reach";
import type { Derivation } from "../selector/derivation";

/**
 * Has the subscribed selectors downstream show a change of layers now, though a source is reloading.
 * Not for fetched data: each preview displaces the evaluations before it, which would never finish.
 */
export function hurry(cell: Cell): void {
  const downstream = downstreamOf([cell]);
  const watched = new Set([...downstream].filter((each) => each.watchers));
  for (const each of watched) {
    const derivation = each.derivation as Derivation;
    derivation.hurried = true;
    derivation.evaluation?.attempt.interrupt();
    derivation.sources.forEach((_, source) => downstream.has(source) && watched.add(source));
  }
}
