// When a source is reloading, an attempt usually waits for it. In two cases it takes what the
// source shows now instead, and its result is only a preview.
import { isWatched } from "../engine/cell";
import type { Cell } from "../engine/model";
import { engine } from "../engine/shared";
import type { Attempt } from "./attempt";
import type { Derivation } from "./derivation";

/** The clean that overtook what a source shows. If it has only lapsed, this moment. */
const expiryOf = (source: Cell): number => source.overtakenAt || ++engine.clock;

/** If the attempt is to take what `source` shows, data or failure: the clean that overtook that. */
export function standInExpiry(attempt: Attempt, source: Cell): number | false | undefined {
  const { state, overtakenAt, updatedAt } = source;
  const derivation = source.derivation as Derivation | undefined;
  // The selector may have shown later data than the source does.
  if ((source.extra?.passedOn ?? 0) > source.reflects) return false;

  // An optimistic change must show at once. A source that is hurried too is about to bring it.
  if (attempt.hurried) {
    if (!state.loaded) return !!state.error && ++engine.clock;
    return !derivation?.hurried && expiryOf(source);
  }

  // Old saved data, or a preview of it, is better than a blank: offline, no other will come.
  const { cell } = attempt.derivation;
  if (!state.loaded || !attempt.isFirst || cell.state.loaded || !isWatched(cell)) return false;
  if (!updatedAt) return derivation?.previewed && overtakenAt;
  if (updatedAt !== source.extra?.restoredOn) return false;
  // A saved join may have been overtaken before it was restored, so assume the earliest clean.
  return derivation ? source.reflects + 1 : expiryOf(source);
}
