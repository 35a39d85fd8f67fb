import { defaultScope, HeadwaterError, inScope, resetCount, type Scope } from "@headwater/core";
import { createElement, type ReactElement, type ReactNode, useMemo } from "react";
import { claimStream } from "../stream/receive";
import { type Environment, EnvironmentContext } from "./environment";
import { useFirstRender } from "./use-first-render";

export interface DataScopeProps {
  /** From `createScope`, or `defaultScope`. */
  value: Scope;
  children?: ReactNode;
}

function environmentOf(scope: Scope): Environment {
  // Falling back on the default scope would show one user's data to the next.
  if (typeof scope?.get !== "function") {
    const message = `DataScope needs a scope as its value, but got ${typeof scope}`;
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  return {
    scope: scope === defaultScope ? undefined : scope,
    twin: (provider) => inScope(scope, provider),
    resets: resetCount(scope),
  };
}

/**
 * Has the hooks below it use a scope's twins of the providers that they are given. It hides the
 * snapshots of any `Hydrate` above it, which belong to another scope.
 */
export function DataScope({ value, children }: DataScopeProps): ReactElement {
  const environment = useMemo(() => environmentOf(value), [value]);
  if (useFirstRender()) claimStream(value);
  return createElement(EnvironmentContext.Provider, { value: environment }, children);
}
