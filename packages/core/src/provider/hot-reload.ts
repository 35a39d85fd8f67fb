import { withDescendants } from "../engine/cell";
import { tellDependents } from "../engine/dependents";
import type { Cell, ScopeState } from "../engine/model";
import { empty, showInitialState } from "../engine/reset";
import { attach, engine, scopeFeature, tellPlugins } from "../engine/shared";
import { weakRef } from "../values/weak-ref";

/**
 * The roots that a scope has replaced. A module that wasn't reloaded may still hold one, so a
 * logout must empty them, though the scope no longer lists them.
 */
function replacedIn(scope: ScopeState): Set<WeakRef<Cell>> {
  return scopeFeature(scope, "replaced", () => {
    const roots = new Set<WeakRef<Cell>>();
    const emptyAll = (): void => {
      const cells = withDescendants([...roots].flatMap((root) => root.deref() ?? []));
      cells.forEach(empty);
      cells.forEach(showInitialState);
      for (const cell of cells) tellDependents(cell, "changed");
    };
    attach(scope, { reset: emptyAll, disposed: emptyAll });
    return roots;
  });
}

function retire(root: Cell): void {
  replacedIn(root.scope).add(weakRef(root));
  for (const cell of withDescendants([root])) {
    cell.extra?.interval?.stop();
    if (cell.extra) cell.extra.interval = undefined;
    // The root's id goes straight to its successor, but the children are made again only on demand.
    if (cell.parent) tellPlugins(cell.scope, "removed", cell.id);
  }
}

/**
 * For development. From now on, a provider declared under a known id replaces the earlier one, and
 * keeps the id's settings and its place in snapshots and the devtools. In production it does nothing.
 *
 * @example
 * if (import.meta.hot) enableHotReload();
 */
export function enableHotReload(): void {
  if (process.env.NODE_ENV !== "production") engine.retire = retire;
}
