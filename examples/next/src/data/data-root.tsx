"use client";

import { createScope, defaultScope, type Scope } from "@headwater/core";
import { DataScope } from "@headwater/react";
import { takeDataElement } from "@headwater/react/server";
import { useServerInsertedHTML } from "next/navigation";
import { type ReactNode, useState } from "react";

function scopeForThisPage(): Scope {
  if (typeof window !== "undefined") return defaultScope;
  const scope = createScope();
  // Next doesn't tell Client Components when a request ends. Without this, the timer that releases
  // entries would hold the scope for five minutes after it.
  scope.providers.config({ gcTime: Infinity });
  return scope;
}

/** Gives each server render a scope of its own, and sends what it loads along with the HTML. */
export function DataRoot({ children }: { children: ReactNode }) {
  const [scope] = useState(scopeForThisPage);
  useServerInsertedHTML(() => takeDataElement(scope));
  return <DataScope value={scope}>{children}</DataScope>;
}
