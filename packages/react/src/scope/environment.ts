import type { Falsy, ScopeHandle, Source, State } from "@headwater/core";
import { type Context, createContext, useContext } from "react";

/**
 * What `DataScope` and `Hydrate` tell the hooks below them. They bring the code along, so an app
 * that uses neither ships none of it.
 */
export interface Environment {
  /** Absent for the default scope. */
  readonly scope?: ScopeHandle | undefined;
  twin?<P extends Source>(provider: P): P;
  /** The state that a snapshot gives a provider in a first render. */
  firstState?(provider: Source): State | undefined;
  /** How often the scope had been reset when the outermost of those components first rendered. */
  readonly resets?: number;
}

type Contexts = WeakMap<object, Context<Environment>>;

/**
 * One for each copy of React, not of this package: a hook from the CJS build that missed a scope
 * from the ESM build would silently use the default scope.
 */
export const EnvironmentContext: Context<Environment> = /* @__PURE__ */ (() => {
  const shared = globalThis as Record<symbol, Contexts | undefined>;
  const all = (shared[Symbol.for("headwater.react")] ??= new WeakMap());
  if (!all.has(createContext)) all.set(createContext, createContext({}));
  return all.get(createContext)!;
})();

export const useEnvironment = (): Environment => useContext(EnvironmentContext);

export const twinIn = <P extends Source | Falsy>({ twin }: Environment, provider: P): P =>
  provider && twin ? (twin(provider) as P) : provider;

/**
 * The provider's twin in the nearest `DataScope`, for event handlers and effects.
 *
 * @example
 * const list = useScoped(books);
 * return <button onClick={() => list.cleanCache()}>Reload</button>;
 */
export const useScoped = <P extends Source | Falsy>(provider: P): P =>
  twinIn(useEnvironment(), provider);
