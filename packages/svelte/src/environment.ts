import type { Scope, Snapshot } from "@headwater/core";
import {
  deliverSnapshot,
  type Environment,
  type MaybeGetter,
  type MaybeProvider,
  providerIn,
  scopeEnvironment,
  snapshotEnvironment,
  valueOf,
} from "@headwater/core/binding";
import { getContext, onMount, setContext, untrack } from "svelte";
import { isOnServer } from "./is-on-server";
import { observe } from "./reactivity";

// Shared by the ESM and CJS builds: one that missed the other's scope would use the default.
const ENVIRONMENT = /* @__PURE__ */ Symbol.for("headwater.svelte");
const PAGE = /* @__PURE__ */ Symbol.for("headwater.svelte.page");

/** Svelte doesn't say whether it is hydrating, so the outermost `setSnapshot` stands for the page. */
interface Page {
  mounted: boolean;
}

export const getEnvironment = (): Environment => getContext<Environment>(ENVIRONMENT) ?? {};

/** Whether the calling component's first render makes a server's HTML, or may have to match it. */
export const isFirstRender = (): boolean =>
  isOnServer() || getContext<Page | undefined>(PAGE)?.mounted === false;

/**
 * Has this component and those below it use a scope's twins of the providers that they are given.
 * It hides any snapshot set before it, which belongs to another scope.
 */
export function setScope(scope: Scope): void {
  setContext(ENVIRONMENT, scopeEnvironment("setScope", scope));
}

/**
 * Fills the nearest scope from a snapshot, and again when a getter gives another. On a server and
 * while hydrating, this component and those below it show the first. A server-rendered app calls
 * it in its root, with no snapshot if it has none.
 */
export function setSnapshot(snapshot?: MaybeGetter<Snapshot | null | undefined>): void {
  const outer = getEnvironment();
  let first = valueOf(snapshot);
  // A server's default scope is shared by all its users, so there the snapshot is only shown.
  const isShared = isOnServer() && !outer.scope;
  if (first && !isShared && !deliverSnapshot(first, outer.scope)) first = undefined;
  setContext(ENVIRONMENT, snapshotEnvironment(outer, first));
  if (isOnServer()) return;

  if (!getContext(PAGE)) {
    const page = setContext<Page>(PAGE, { mounted: false });
    onMount(() => void (page.mounted = true));
  }
  // Made ahead of the children's effects, so that new data is there before they ask for it.
  observe(() => {
    const next = valueOf(snapshot);
    if (next) untrack(() => deliverSnapshot(next, outer.scope));
  });
}

/** A getter of the twin, in the nearest scope, of whichever provider is given. */
export function useTwin<P extends MaybeProvider>(provider: MaybeGetter<P>): () => P {
  const environment = getEnvironment();
  return () => providerIn(environment, valueOf(provider));
}

/**
 * The provider's twin in the nearest scope, for event handlers and for `$provider`.
 *
 * @example
 * const list = useScoped(books);
 * const reload = () => list.cleanCache();
 */
export const useScoped = <P extends MaybeProvider>(provider: P): P =>
  providerIn(getEnvironment(), provider);
