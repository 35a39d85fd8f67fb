import type { ScopeState } from "../engine/model";
import type { Plugin } from "../provider/plugin";
import { engine, featureState } from "../engine/shared";
import { weakRef } from "../values/weak-ref";

interface Registry {
  /** Weak, so that a scope that was never disposed of can still be collected. */
  readonly scopes: Set<WeakRef<ScopeState>>;
  /** Plugins for every scope, present or to come. */
  readonly plugins: Set<Plugin>;
  /** The number of references at which to look for dead ones. */
  pruneAt: number;
}

export const registry = (): Registry =>
  featureState("scopes", () => ({ scopes: new Set(), plugins: new Set(), pruneAt: 0 }));

/** The scopes from `createScope` that are still in use. */
export function createdScopes(): ScopeState[] {
  const { scopes } = registry();
  return [...scopes].flatMap((ref) => ref.deref() ?? (scopes.delete(ref), []));
}

export const everyScope = (): ScopeState[] => [engine.defaultScope, ...createdScopes()];

/** Lists a new scope, and returns the function that takes it off the list. */
export function enrol(scope: ScopeState): () => void {
  const all = registry();
  if (all.scopes.size >= all.pruneAt) all.pruneAt = 2 * createdScopes().length + 1000;
  engine.createdScopes = createdScopes;
  const ref = weakRef(scope);
  all.scopes.add(ref);
  scope.plugins = [...all.plugins];
  return () => void all.scopes.delete(ref);
}
