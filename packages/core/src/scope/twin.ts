import { cellOf, extraOf } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import type { Plugin } from "../engine/plugin";
import { assertOpen, attach, engine, featureState, scopeFeature } from "../engine/shared";
import { beget } from "../provider/birth";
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
function twinId(scope: ScopeState, { id, options, serial }: Cell): string {
  const asked = `${options.id ?? ""}`;
  if (!asked || !engine.defaultScope.refusal) return id;
  if (!scope.roots.get(asked)?.extra!.original) return asked;
  const free = `${asked}-${serial}`;
  if (process.env.NODE_ENV !== "production") warn(`Duplicated id "${asked}". Changed to "${free}"`);
  return free;
}

function makeRootTwin(scope: ScopeState, original: Cell): Cell {
  const { provider, options, query } = original;
  const id = twinId(scope, original);
  // A twin's constructor made this one by itself, as the original's constructor made the original.
  const made = scope.roots.get(id);
  if (made && !made.extra!.original) return made;
  const twin = beget({ id, scope, kind: provider.constructor, query, original }, () =>
    provider.createTwinMethod({ ...options, id }),
  );
  if (!("id" in options)) delete twin.options.id;
  extraOf(twin).original = original;
  return twin;
}

/** The cell that stands for `cell` in `scope`, which is made if need be. */
export function twinIn(scope: ScopeState, cell: Cell): Cell {
  if (scope.refusal === "SCOPE_DISPOSED") assertOpen(scope, cell);
  if (cell.parent) {
    const twin = childOf(twinIn(scope, cell.parent), cell.query, cell.key);
    if (cell.options.parse !== cell.parent.options.parse) setParser(twin, cell.options.parse);
    return twin;
  }
  const original = cell.extra!.original ?? cell;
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
const counterpart = (root: Cell | undefined, { parent, key }: Cell): Cell | undefined =>
  parent ? counterpart(root, parent)?.children?.get(key)?.deref() : root;

/** Gives a new child the `config` and `addQuery` calls of its original, however it came to be made. */
export function inherit(twin: Cell): void {
  const original = counterpart(twin.root.extra!.original, twin);
  // Either call pins a child.
  if (!original?.extra?.pinned) return;
  twin.provider.config(original.extra.custom);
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
