import { HeadwaterError, type Scope, type Snapshot } from "@headwater/core";
import {
  type Environment,
  type MaybeProvider,
  offerSnapshot,
  providerIn,
  scopeEnvironment,
  snapshotEnvironment,
} from "@headwater/core/binding";
import {
  type App,
  computed,
  type ComputedRef,
  getCurrentInstance,
  hasInjectionContext,
  inject,
  type MaybeRefOrGetter,
  provide,
  type Ref,
  toRaw,
  toValue,
  watch,
} from "vue";
import type { Respond } from "./failures";
import { isOnServer } from "./phase";
import { ServerRender } from "./server-render";

/** Shared by the ESM and CJS builds: one that missed the other's scope would use the default. */
const KEY: unique symbol = /* @__PURE__ */ Symbol.for("headwater.vue");

/** A scope and `prefetchReads` bring their code along, so an app with neither ships none of it. */
export interface Surroundings extends Environment {
  readonly render?: ServerRender | undefined;
  /** Has the calling component wait on the server for whichever provider the ref gives. */
  prefetch?: ((provider: Readonly<Ref<MaybeProvider>>, respond?: Respond) => void) | undefined;
}

type Holder = { [KEY]?: Surroundings } | null;

const injected = (): Surroundings => (hasInjectionContext() && inject(KEY, null)) || {};

/** Vue's `inject` skips what the component itself provides, so that is kept on its instance. */
export function useEnvironment(): Surroundings {
  const surroundings = (getCurrentInstance() as Holder)?.[KEY] ?? injected();
  if (isOnServer()) surroundings.render?.begin();
  return surroundings;
}

/** What has been provided to a whole app. */
export const surroundingsOf = (app: App): Surroundings => app.runWithContext(injected);

function provideEnvironment(caller: string, environment: Surroundings, app?: App): void {
  if (app) {
    // Vue warns of a key that an app provides twice, so the second call changes the first's value.
    const provided = app.runWithContext(() => inject<Environment | null>(KEY, null));
    if (provided) Object.assign(provided, { firstState: undefined }, environment);
    else app.provide(KEY, environment);
    return;
  }
  const instance = getCurrentInstance() as Holder;
  if (!instance) {
    const message = `${caller} must be called in setup, or be given the app`;
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  provide(KEY, (instance[KEY] = environment));
}

/**
 * Has this component and those below it, or a whole `app`, use a scope's twins of the providers
 * that they are given. It hides any snapshot provided before it, which belongs to another scope.
 */
export function provideScope(scope: Scope, app?: App): void {
  const environment = scopeEnvironment("provideScope", toRaw(scope));
  const render = environment.scope && new ServerRender(environment.scope);
  provideEnvironment("provideScope", { ...environment, render, prefetch: undefined }, app);
}

/**
 * Fills the nearest scope from a snapshot, and again when a ref or getter gives another. On a
 * server and while hydrating, this component and those below it, or a whole `app`, show the first.
 */
export function provideSnapshot(
  snapshot: MaybeRefOrGetter<Snapshot | null | undefined>,
  app?: App,
): void {
  const outer = { ...(app ? surroundingsOf(app) : useEnvironment()) };
  const current = (): Snapshot | null | undefined => toRaw(toValue(snapshot));
  const first = current();
  provideEnvironment("provideSnapshot", snapshotEnvironment(outer, first), app);

  // An app has no render context yet.
  const isServer = app ? typeof document === "undefined" : isOnServer();
  if (isServer) return offerSnapshot(outer, first, "server");
  offerSnapshot(outer, first, getCurrentInstance()?.vnode.el ? "hydrating" : "live");
  // At once, so that the data is there before a component that changed with it asks for it.
  const stop = watch(current, (next) => offerSnapshot(outer, next, "live"), { flush: "sync" });
  app?.onUnmount(stop);
}

/** The twin, in the nearest scope, of whichever provider a ref or getter gives. */
export function useTwin<P extends MaybeProvider>(provider: MaybeRefOrGetter<P>): ComputedRef<P> {
  const environment = useEnvironment();
  return computed(() => providerIn(environment, toRaw(toValue(provider))));
}

/**
 * The provider's twin in the nearest scope, for event handlers.
 *
 * @example
 * const list = useScoped(books);
 * const reload = () => list.cleanCache();
 */
export const useScoped = <P extends MaybeProvider>(provider: P): P =>
  providerIn(useEnvironment(), toRaw(provider));
