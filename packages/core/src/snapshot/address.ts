import { cellIn, cellOf } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import type { ScopeHandle } from "../engine/plugin";
import type { PluginProvider } from "../provider/plugin";
import { engine, scopeStateOf } from "../engine/shared";
import type { Source } from "../engine/source";
import type { Address } from "./format";

/** A cell's ancestors below its root, then the cell. */
export const lineageOf = (cell: Cell): Cell[] =>
  cell.parent ? [...lineageOf(cell.parent), cell] : [];

export function addressOfCell(cell: Cell): Address | undefined {
  const { id, options } = cell.root;
  // An automatic id, or one changed for being a duplicate, means nothing to another process.
  if (`${options.id}` === id) return { id, keys: lineageOf(cell).map(({ key }) => key) };
}

/**
 * The address of the entry that a cell shows in a first render. After `requireScopes` the default
 * scope holds only definitions, and a second copy of one stands for the id that it asked for.
 */
export function addressToShow(cell: Cell): Address | undefined {
  const { id } = cell.root.options;
  if (!id || cell.scope.refusal !== "SCOPE_REQUIRED") return addressOfCell(cell);
  return { id: `${id}`, keys: lineageOf(cell).map(({ key }) => key) };
}

/** The root with this id in a scope. Where only the default scope has it, its twin is made. */
export function rootIn(scope: ScopeState, id: string): Cell | undefined {
  const current = ({ roots, clearedAt }: ScopeState): Cell | undefined =>
    (roots.get(id)?.createdAt ?? 0) > clearedAt ? roots.get(id) : undefined;
  // After `requireScopes`, only the scope's own use says which definition has the id.
  const { defaultScope } = engine;
  const root = current(scope) ?? (defaultScope.refusal ? undefined : current(defaultScope));
  return root && cellIn(scope, root);
}

export function cellAt(root: Cell | undefined, keys: readonly string[]): Cell | undefined {
  return keys.reduce((cell, key) => cell?.children?.get(key)?.deref(), root);
}

/** How other processes know a provider, or `undefined` if its root has no explicit id. */
export const addressOf = (provider: Source): Address | undefined => addressOfCell(cellOf(provider));

/** The provider at an address, if it exists in that scope. It makes no twin and no child. */
export const providerAt = (scope: ScopeHandle, { id, keys }: Address): PluginProvider | undefined =>
  cellAt(scopeStateOf(scope).roots.get(id), keys)?.provider as PluginProvider | undefined;
