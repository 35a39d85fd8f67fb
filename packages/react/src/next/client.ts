"use client";

// The Client Components of `@headwater/react/next`. They are built as an entry of their own, since
// the directive above must head the very file that Server Components import them from.
import { createScope, defaultScope, enableHotReload } from "@headwater/core";
import { requireScopes, type Scope } from "@headwater/core";
import { openSnapshotOnce, type Parcel } from "@headwater/core/binding";
import { useServerInsertedHTML } from "next/navigation.js";
import { createElement, type ReactElement, type ReactNode, useState } from "react";
import { DataScope } from "../scope/data-scope";
import { useEnvironment } from "../scope/environment";
import { Hydrate } from "../scope/hydrate";
import { markCarried, takeDataElement } from "../server/data-script";

export interface HeadwaterRootProps {
  /** The nonce of the page's Content Security Policy, for the scripts that stream data. */
  nonce?: string | undefined;
  children?: ReactNode;
}

const isOnServer = (): boolean => typeof document === "undefined";

function scopeForThisPage(): Scope {
  if (!isOnServer()) {
    enableHotReload();
    return defaultScope;
  }
  requireScopes();
  const scope = createScope();
  // Next doesn't tell Client Components when a request ends, so nothing can dispose of this scope.
  // A timer would keep it alive, and an interval would do so for ever.
  scope.providers.config({ gcTime: Infinity, cleanCacheInterval: null });
  for (const tag of ["fetch", "axios"]) scope.providers.getByTag(tag).config({ expirationTime: 0 });
  return scope;
}

/**
 * Wraps the root layout's children. It gives each server render a scope of its own, and sends what
 * `useSuspenseData` loads there along with the HTML.
 */
export function HeadwaterRoot({ nonce, children }: HeadwaterRootProps): ReactElement {
  const [scope] = useState(scopeForThisPage);
  useServerInsertedHTML(() => takeDataElement(scope, { nonce }));
  return createElement(DataScope, { value: scope }, children);
}

/** What `Preload` renders. The snapshot comes as text, which can hold more kinds of value than a prop. */
export function Preloaded(props: { parcel: Parcel; children?: ReactNode }): ReactElement {
  const { parcel, children } = props;
  const { scope } = useEnvironment();
  const snapshot = openSnapshotOnce(parcel, parcel[0]);
  if (scope && isOnServer()) markCarried(scope, snapshot);
  return createElement(Hydrate, { snapshot }, children);
}
