import { cellOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import type { Source } from "../engine/source";
import { reduce, type State } from "../engine/state";

/** Its data belongs to one browser, so a server can neither know it nor send it. */
export const isStorage = (cell: Cell): boolean => cell.tags.includes("browser-storage");

/** The state before any read, as a server would see it: without what browser storage holds. */
export function initialStateOf<Data>(provider: Source<Data>): State<Data> {
  const cell = cellOf(provider);
  // An empty storage reads as `{}`, so components that take a property of it must not meet less.
  const empty = (cell.query as { prop?: unknown } | undefined)?.prop ? undefined : {};
  const initial = isStorage(cell)
    ? { ...cell.provider.initialStateFromOptions, data: empty }
    : cell.provider.initialState;
  return reduce(undefined, "init", initial) as State<Data>;
}
