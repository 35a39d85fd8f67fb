import type { Cell } from "../engine/model";
import { share } from "../values/share";
import type { Answering } from "../writes/editable";

/** A confirmed change of one record, which is yet to be made. */
export interface RecordAnswer {
  /** The providers that hold the record, and whether each holds nothing else. */
  readonly places: ReadonlyMap<Cell, boolean>;
  /** Those that have lost the record since the write edited it there. No answer can outdate them. */
  readonly formerPlaces: readonly Cell[];
  /** The answer of a later write came first, so this one may be out of date. */
  readonly isOvertaken: boolean;
  apply(): void;
}

/** Whether the succeeding writes' plain layers leave a cell's data as it is. */
function addsNothing(answering: Answering, cell: Cell): boolean {
  const plain = answering.ownLayers(cell).filter(({ sticky }) => !sticky);
  if (!plain.length) return true;
  const base = cell.overlay!.settled;
  const edited = plain.reduce((data, { update }) => update(data), base);
  return share(base, edited) === base;
}

/** Stores a write's answer in every place that holds the record. */
export function storeAnswer(answering: Answering, answer: RecordAnswer): void {
  const { places, formerPlaces, isOvertaken } = answer;
  places.forEach((holdsOnlyIt, cell) => holdsOnlyIt && answering.liftOwn(cell));
  answer.apply();
  for (const cell of [...places.keys(), ...formerPlaces]) {
    // A layer that does more than the answer has done, such as moving a row, waits for a fetch.
    const isCovered = places.get(cell) || addsNothing(answering, cell);
    // A selector that holds the record follows its own sources.
    const isCurrent = !!cell.derivation || answering.isCurrent(cell);
    answering.note(cell, isCovered && isCurrent && !(isOvertaken && places.has(cell)));
    if (!cell.derivation) answering.unannounced.add(cell);
    if (isCovered) answering.removeOwn(cell);
  }
}
