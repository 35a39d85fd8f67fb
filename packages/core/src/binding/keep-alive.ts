// Nothing holds the providers of a component that has suspended. If one were released and collected
// while another loads, the next render would fetch it again, and the two could take turns for ever.
import type { Cell, ScopeState } from "../engine/model";
import { scopeFeature } from "../engine/shared";
import { after } from "../engine/timers";

/** Each generation is held for between one and two of these, in ms. */
const SPAN = 5000;

interface Generation {
  readonly rendered: Set<Cell>;
  /** Apart from `rendered`, which loads hold, so that no generation keeps all those before it. */
  readonly others: object[];
}

interface Keeper {
  young?: Generation | undefined;
  old?: Generation | undefined;
}

function youngOf(scope: ScopeState): Generation {
  const keeper = scopeFeature<Keeper>(scope, "keeper", () => ({}));
  const age = (): void => {
    keeper.old = keeper.young;
    keeper.young = undefined;
    if (keeper.old) after(scope, SPAN, age);
  };
  if (!keeper.young && !keeper.old) after(scope, SPAN, age);
  return (keeper.young ??= { rendered: new Set(), others: [] });
}

/** Holds a cell for a few seconds. Returns the set of those that were rendered about now. */
export const keepRendered = (cell: Cell): object => youngOf(cell.scope).rendered.add(cell);

/** Holds a value for a few seconds, long enough for a render to be tried again. */
export const keep = (scope: ScopeState, value: object): void =>
  void youngOf(scope).others.push(value);
