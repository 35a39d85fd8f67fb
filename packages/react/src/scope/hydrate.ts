import {
  defaultScope,
  hydrate,
  resetCount,
  type ScopeHandle,
  type Snapshot,
  snapshotStates,
} from "@headwater/core";
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useEffect,
  useMemo,
  useState,
} from "react";
import { claimStream } from "../stream/receive";
import { type Environment, EnvironmentContext, useEnvironment } from "./environment";
import { useFirstRender } from "./use-first-render";

export interface HydrateProps {
  /** From `scope.dehydrate()`. Give the server and the browser the same one. */
  snapshot?: Snapshot | null | undefined;
  children?: ReactNode;
}

/** A snapshot's stay in one scope. */
interface Delivery {
  /** The scope's count of resets when the snapshot came. */
  readonly resets: number;
  /** How far it has been applied. */
  stage: "none" | "unsubscribed" | "all";
}

// Outside the component: a router may mount a page again, with its old snapshot, after a logout.
const deliveries = /* @__PURE__ */ new WeakMap<Snapshot, WeakMap<ScopeHandle, Delivery>>();

function deliver(
  snapshot: Snapshot,
  scope: ScopeHandle,
  stage: Delivery["stage"],
  resets = resetCount(scope),
): void {
  const byScope = deliveries.get(snapshot) ?? new WeakMap<ScopeHandle, Delivery>();
  const delivery = byScope.get(scope) ?? { resets, stage: "none" };
  const isDue = delivery.stage !== stage && delivery.stage !== "all";
  if (isDue && delivery.resets === resetCount(scope)) {
    hydrate(snapshot, { scope, skipSubscribed: stage !== "all" });
  }
  if (isDue) delivery.stage = stage;
  deliveries.set(snapshot, byScope.set(scope, delivery));
}

/** Comes before the children, so that its effect has run by the time that they read. */
function Remainder({ snapshot, scope }: { snapshot: Snapshot; scope: ScopeHandle }): null {
  useEffect(() => deliver(snapshot, scope, "all"), [snapshot, scope]);
  return null;
}

/**
 * Fills the nearest scope from a snapshot before its children render. Providers that components
 * already show are filled in an effect. On a server and while hydrating, the hooks below it show
 * this snapshot.
 */
export function Hydrate({ snapshot, children }: HydrateProps): ReactElement {
  const outer = useEnvironment();
  const scope = outer.scope ?? defaultScope;
  const isFirstRender = useFirstRender();
  // Only this one can be in the HTML. A new context value would also render every hook below again.
  const [first] = useState(isFirstRender ? snapshot : undefined);
  const environment = useMemo((): Environment => {
    const states = snapshotStates(first);
    return {
      resets: resetCount(scope),
      ...outer,
      firstState: (provider) => states.get(provider) ?? outer.firstState?.(provider),
    };
  }, [outer, scope, first]);

  // A server's default scope is shared by all its users, so there the snapshot is only shown.
  const isShared = isFirstRender && !outer.scope && typeof document === "undefined";
  // A part of the page may hydrate late, after a logout, with a snapshot as old as the page.
  const resets = isFirstRender ? environment.resets : undefined;
  if (snapshot && !isShared) deliver(snapshot, scope, "unsubscribed", resets);
  if (isFirstRender) claimStream(scope);

  return createElement(
    EnvironmentContext.Provider,
    { value: environment },
    snapshot ? createElement(Remainder, { snapshot, scope }) : null,
    children,
  );
}
