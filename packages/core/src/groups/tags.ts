import { allCells, cellOf, withDescendants } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import { attach, scopeFeature } from "../engine/shared";

/** For each tag that has been looked up: the roots to look under, so that no lookup walks the scope. */
function indexTags(scope: ScopeState): Map<string, Set<Cell>> {
  const index = new Map<string, Set<Cell>>();
  attach(scope, {
    created(provider) {
      const { tags, root } = cellOf(provider);
      for (const tag of tags) index.get(tag)?.add(root);
    },
  });
  return index;
}

export const tagIndexOf = (scope: ScopeState): Map<string, Set<Cell>> =>
  scopeFeature(scope, "tags", () => indexTags(scope));

/** The cells that have a tag, oldest first, but for those that `providers.clear()` has forgotten. */
export function cellsWithTag(scope: ScopeState, tag: string): Cell[] {
  const index = tagIndexOf(scope);
  const roots = index.get(tag);
  const cells = (roots ? withDescendants(roots) : allCells(scope)).filter(
    ({ createdAt, tags }) => createdAt > scope.clearedAt && tags.includes(tag),
  );
  if (!roots) index.set(tag, new Set(cells.map(({ root }) => root)));
  return cells.sort((a, b) => a.createdAt - b.createdAt);
}
