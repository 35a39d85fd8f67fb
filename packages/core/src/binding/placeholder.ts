import { cellIn, cellOf, isProvider } from "../engine/cell";
import { stateOf } from "../engine/commit";
import type { Cell, ScopeState } from "../engine/model";
import { addWatcher } from "../engine/watch";
import { share } from "../values/share";
import { type Environment, firstStateIn } from "./environment";

/** One reader's `placeholder` option: a value, or a provider that is followed and never fetched. */
export interface Placeholder {
  /** Its present data. Give the environment in a first render. */
  dataOf(option: unknown, first?: Environment): unknown;
  /** Follows this option in place of the last. With none, it stops. */
  follow(option?: unknown): void;
}

export function createPlaceholder(scope: ScopeState, onChange: () => void): Placeholder {
  let value: unknown;
  let followed: Cell | undefined;
  let stop: (() => void) | undefined;
  const cellFor = (option: unknown): Cell | undefined =>
    isProvider(option) ? cellIn(scope, cellOf(option)) : undefined;

  return {
    dataOf(option, first) {
      const cell = cellFor(option);
      if (cell) return (first ? firstStateIn(first, cell.provider) : stateOf(cell)).data;
      // An inline `[]` is a new array in each render, and an effect on the data would run each time.
      return (value = share(value, option));
    },
    follow(option) {
      const cell = cellFor(option);
      if (cell === followed) return;
      followed = cell;
      stop?.();
      stop = cell && addWatcher(cell, { passive: true, isIndirect: true, onChange });
      // It may have changed between being looked at and being followed.
      if (cell) onChange();
    },
  };
}
