import { cleanDependents } from "./clean";
import type { Cell } from "./model";
import { wakeWatchers } from "./watch";
import { tell } from "./wave";

/**
 * Leaves a cell's data on show but uncached, within a wave. Unlike a clean, it emits no event and
 * says nothing of the children.
 */
export function outdate(cell: Cell): void {
  if (!cell.pending) cell.cache = undefined;
  cleanDependents(cell);
  tell(() => wakeWatchers(cell));
}
