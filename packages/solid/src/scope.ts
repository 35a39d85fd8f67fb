import { createScope, defaultScope, type Scope, type Snapshot } from "@headwater/core";
import {
  createTransfer,
  type Environment,
  type MaybeProvider,
  offerSnapshot,
  oncePer,
  providerIn,
  scopeEnvironment,
  snapshotEnvironment,
  type Transfer,
} from "@headwater/core/binding";
import {
  type Context,
  createComponent,
  createContext,
  createMemo,
  type JSX,
  on,
  onCleanup,
  sharedConfig,
  useContext,
} from "solid-js";
import { isServer } from "solid-js/web";

export const PACKAGE = "@headwater/solid";

/** `DataScope` brings the transfer along, so an app that renders on no server ships none of it. */
type Surroundings = Environment & { readonly transfer?: Transfer };

const contextOf = (): Context<Surroundings> =>
  oncePer(createContext, PACKAGE, () => createContext({}));

export const useEnvironment = (): Surroundings => useContext(contextOf());

const provide = (value: Surroundings, props: { children?: JSX.Element }): JSX.Element =>
  createComponent(contextOf().Provider, {
    value,
    get children() {
      return props.children;
    },
  });

export interface DataScopeProps {
  /** By default, a server makes a scope for the render, and a browser uses the default scope. */
  value?: Scope | undefined;
  children?: JSX.Element;
}

/**
 * Has the reads and writes below it use a scope's twins, and lets a server load those reads. It
 * hides any `Hydrate` above it, which belongs to another scope.
 */
export function DataScope(props: DataScopeProps): JSX.Element {
  let scope = props.value;
  // A `value` that is undefined by mistake is refused: the default scope may be another user's.
  if (!("value" in props)) {
    scope = isServer ? createScope() : defaultScope;
    if (isServer) onCleanup(scope.dispose);
  }
  const environment = scopeEnvironment("DataScope", scope!);
  return provide({ ...environment, transfer: createTransfer(PACKAGE) }, props);
}

export interface HydrateProps {
  /** From `scope.dehydrate()`. Give the server and the browser the same one. */
  snapshot?: Snapshot | null | undefined;
  children?: JSX.Element;
}

/**
 * Fills the nearest scope from a snapshot, and again when it is given another. On a server and
 * while hydrating, the reads below it show the first.
 */
export function Hydrate(props: HydrateProps): JSX.Element {
  const outer = useEnvironment();
  const first = props.snapshot;
  offerSnapshot(outer, first, isServer ? "server" : sharedConfig.context ? "hydrating" : "live");
  const offer = (next: HydrateProps["snapshot"]): void => offerSnapshot(outer, next, "live");
  const delivery = createMemo(on(() => props.snapshot, offer, { defer: true }));
  // A read that changes along with the snapshot asks for its twin, and so finds the data there.
  const twin: Environment["twin"] = (provider) => (delivery(), providerIn(outer, provider));
  return provide({ ...snapshotEnvironment(outer, first), twin }, props);
}

/**
 * The provider's twin in the nearest scope, for event handlers.
 *
 * @example
 * const list = useScoped(books);
 * const reload = () => list.cleanCache();
 */
export const useScoped = <P extends MaybeProvider>(provider: P): P =>
  providerIn(useEnvironment(), provider);
