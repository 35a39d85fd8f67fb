import type { Scope } from "@headwater/core";
import { scopeEnvironment } from "@headwater/core/binding";
import { createElement, type ReactElement, type ReactNode, useMemo } from "react";
import { claimStream } from "../stream/receive";
import { EnvironmentContext } from "./environment";
import { useFirstRender } from "./use-first-render";

export interface DataScopeProps {
  /** From `createScope`, or `defaultScope`. */
  value: Scope;
  children?: ReactNode;
}

/**
 * Makes the hooks below it use a scope's copies of their providers. Those hooks don't see the
 * snapshot of a `Hydrate` above it, which belongs to another scope.
 */
export function DataScope({ value, children }: DataScopeProps): ReactElement {
  const environment = useMemo(() => scopeEnvironment("DataScope", value), [value]);
  if (useFirstRender()) claimStream(value);
  return createElement(EnvironmentContext.Provider, { value: environment }, children);
}
