import { cellOf, originalOfCell, settingsOf } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import type { Plugin } from "../provider/plugin";
import {
  assertOpen,
  attach,
  engine,
  featureState,
  scopeFeature,
  scopeStateOf,
} from "../engine/shared";
import { constructWith } from "../provider/construction";
import { childOf } from "../provider/child";
import { addNamedQuery, setParser } from "../provider/named-queries";
import { warn } from "../values/errors";
import { createdScopes } from "./live-scopes";

/** A scope's root twins, by their originals. */
export const twinsOf = (scope: ScopeState): Map<Cell, Cell> =>
  scopeFeature(scope, "twins", () => new Map());

/**
 * After `requireScopes` the default scope holds only definitions, and a server may evaluate their
 * module several times. An id then goes to whichever definition each scope uses first.
 */
function twinId(scope: ScopeState, { id, options, createdAt }: Cell): string {
  const asked = `${options.id ?? ""}`;
  if (!asked || !engine.defaultScope.refusal) return id;
  const holder = scope.roots.get(asked);
  if (!holder || !originalOfCell(holder)) return asked;
  if (process.env.NODE_ENV !== "production" && engine.retire) return asked;
  const free = `${asked}-${createdAt}`;
  if (process.env.NODE_ENV !== "production") warn(`Duplicated id "${asked}". Changed to "${free}"`);
  return free;
}

function makeRootTwin(scope: ScopeState, original: Cell): Cell {
  const { provider, options, query } = original;
  const id = twinId(scope, original);
  // A twin's constructor made this one by itself, as the original's constructor made the original.
  const made = scope.roots.get(id);
  if (made && !originalOfCell(made)) return made;
  const twin = constructWith({ id, scope, kind: provider.constructor, query, original }, () =>
    provider.createTwinMethod({ ...options, id }),
  );
  if (!("id" in options)) delete twin.options.id;
  settingsOf(twin).original = original;
  return twin;
}

/** The cell that stands for `cell` in `scope`, which is made if need be. */
export function twinIn(scope: ScopeState, cell: Cell): Cell {
  // Release 0.1.0 calls this with a cell of its own, if an app gives it one of our scopes.
  scopeStateOf(cell.scope);
  if (scope.refusal === "SCOPE_DISPOSED") assertOpen(scope, cell);
  if (cell.parent) {
    const twin = childOf(twinIn(scope, cell.parent), cell.query, cell.key);
    if (cell.options.parse !== cell.parent.options.parse) setParser(twin, cell.options.parse);
    return twin;
  }
  const original = originalOfCell(cell) ?? cell;
  if (original.scope === scope) return original;
  const twins = twinsOf(scope);
  let twin = twins.get(original);
  if (!twin) twins.set(original, (twin = makeRootTwin(scope, original)));
  return twin;
}

function copyQueries(original: Cell, twin: Cell): void {
  for (const [name, query] of Object.entries(original.methods ?? {})) {
    if (twin.methods?.[name] !== query) addNamedQuery(twin, name, query);
  }
}

/** The cell under another `root` that has the queries of `cell`, if it has been made. */
export const counterpart = (root: Cell | undefined, { parent, key }: Cell): Cell | undefined =>
  parent ? counterpart(root, parent)?.children?.get(key)?.deref() : root;

/** Gives a new child the `config` and `addQuery` calls of its original, however it came to be made. */
export function inherit(twin: Cell): void {
  const original = counterpart(originalOfCell(twin.root), twin);
  // Either call gives a child overrides, though they may be empty.
  const overrides = original?.extra?.settings?.overrides;
  if (!overrides) return;
  twin.provider.config(overrides);
  copyQueries(original, twin);
}

const inStep: Plugin = {
  configured(provider, options) {
    const original = cellOf(provider);
    for (const scope of createdScopes()) {
      const twin = counterpart(twinsOf(scope).get(original.root), original);
      if (!twin) continue;
      if (options) twin.provider.config(options);
      else copyQueries(original, twin);
    }
  },
};

/** Has later `config` and `addQuery` calls on the default scope's providers reach their twins. */
export function keepTwinsInStep(): void {
  // That of whichever copy of this package came first.
  const plugin = featureState("twinsInStep", () => inStep);
  if (!engine.defaultScope.plugins.includes(plugin)) attach(engine.defaultScope, plugin);
}
