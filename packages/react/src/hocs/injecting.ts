import type { CleanOptions, State } from "@headwater/core";
import { type ComponentType, createElement } from "react";
import { useRefresh } from "../hooks/state-hooks";
import { useStateOf } from "../hooks/use-state-of";
import { usePolling } from "../hooks/use-polling";
import type { MaybeProvider } from "../hooks/value";
import { warnDeprecated } from "../messages";
import type { Injector, Keys, Prop } from "./injection";
import { type AnyProps, type ProviderOrGetter, wrap } from "./wrap";

const inject = (name: string, fields: (keyof State)[], given: unknown, keys?: Keys): never =>
  ((Component: ComponentType<AnyProps>) =>
    wrap(name, Component, given, function useInjection(provider, props) {
      const state = useStateOf(provider, fields);
      const injected = fields.map((field, at) => [keys?.[at] || field, state[field]]);
      return createElement(Component, { ...props, ...Object.fromEntries(injected) });
    })) as never;

const withHook = (name: string, given: unknown, useHook: (p: MaybeProvider) => void): never =>
  ((Component: ComponentType<AnyProps>) =>
    wrap(name, Component, given, function useEffectOnly(provider, props) {
      useHook(provider);
      return createElement(Component, props);
    })) as never;

/** Gives a component what `useData` returns, as the prop `data` or `key`. */
export function withData<P extends MaybeProvider, Own = unknown, Key extends string = "data">(
  provider: ProviderOrGetter<P, Own>,
  key?: Key,
): Injector<Prop<P, "data", [Key], 0>, Own> {
  return inject("WithData", ["data"], provider, [key]);
}

/** Gives a component what `useLoading` returns, as the prop `loading` or `key`. */
export function withLoading<P extends MaybeProvider, Own = unknown, Key extends string = "loading">(
  provider: ProviderOrGetter<P, Own>,
  key?: Key,
): Injector<Prop<P, "loading", [Key], 0>, Own> {
  return inject("WithLoading", ["loading"], provider, [key]);
}

/** Gives a component what `useLoaded` returns, as the prop `loaded` or `key`. */
export function withLoaded<P extends MaybeProvider, Own = unknown, Key extends string = "loaded">(
  provider: ProviderOrGetter<P, Own>,
  key?: Key,
): Injector<Prop<P, "loaded", [Key], 0>, Own> {
  return inject("WithLoaded", ["loaded"], provider, [key]);
}

/** Gives a component what `useError` returns, as the prop `error` or `key`. */
export function withError<P extends MaybeProvider, Own = unknown, Key extends string = "error">(
  provider: ProviderOrGetter<P, Own>,
  key?: Key,
): Injector<Prop<P, "error", [Key], 0>, Own> {
  return inject("WithError", ["error"], provider, [key]);
}

/** Gives a component the props `data`, `loading` and `error`, which `keys` renames by position. */
export function withDataLoadingError<
  P extends MaybeProvider,
  Own = unknown,
  const K extends Keys = [],
>(
  provider: ProviderOrGetter<P, Own>,
  keys?: K,
): Injector<Prop<P, "data", K, 0> & Prop<P, "loading", K, 1> & Prop<P, "error", K, 2>, Own> {
  return inject("WithDataLoadingError", ["data", "loading", "error"], provider, keys);
}

/** Gives a component the props `data`, `loaded` and `error`, which `keys` renames by position. */
export function withDataLoadedError<
  P extends MaybeProvider,
  Own = unknown,
  const K extends Keys = [],
>(
  provider: ProviderOrGetter<P, Own>,
  keys?: K,
): Injector<Prop<P, "data", K, 0> & Prop<P, "loaded", K, 1> & Prop<P, "error", K, 2>, Own> {
  return inject("WithDataLoadedError", ["data", "loaded", "error"], provider, keys);
}

/** @deprecated Use `withDataLoadingError`. */
export function withDataProvider<P extends MaybeProvider, Own = unknown, const K extends Keys = []>(
  provider: ProviderOrGetter<P, Own>,
  keys?: K,
): ReturnType<typeof withDataLoadingError<P, Own, K>> {
  return (Component) => {
    warnDeprecated("withDataProvider", "withDataLoadingError");
    return withDataLoadingError(provider, keys)(Component);
  };
}

/** Reads a provider while a component is mounted, as `useRefresh` does. */
export function withRefresh<Own = unknown>(
  provider: ProviderOrGetter<MaybeProvider, Own>,
): Injector<unknown, Own> {
  return withHook("WithRefresh", provider, useRefresh);
}

/** Polls a provider while a component is mounted, as `usePolling` does. */
export function withPolling<Own = unknown>(
  provider: ProviderOrGetter<MaybeProvider, Own>,
  interval?: number | CleanOptions,
  options?: CleanOptions,
): Injector<unknown, Own> {
  return withHook("WithPolling", provider, function usePoller(picked) {
    usePolling(picked, interval, options);
  });
}
