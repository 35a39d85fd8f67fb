import type { DataOf, Source, State } from "@headwater/core";
import { watch } from "@headwater/core/addon";
import { logFailures, type ReadOptions } from "@headwater/core/binding";
import { useEffect, useRef } from "react";
import { PACKAGE, warnDeprecated } from "../messages";
import { useScoped } from "../scope/environment";
import { useStateOf } from "./use-state-of";
import { useTrail } from "./use-trail";
import type { DataFor, EqualityFn, MaybeProvider, StateFor, ValueFor } from "./value";

/** Reads a provider on mount and after each clean, and never causes a render. */
export function useRefresh(provider: MaybeProvider): void {
  const twin = useScoped(provider);
  const trail = useTrail();
  useEffect(() => {
    if (twin) return watch(twin, { onRead: logFailures(PACKAGE, twin), askedAt: trail.shownAt });
  }, [twin, trail]);
}

/**
 * A provider's data. It is read on mount and again after each clean.
 *
 * @example
 * const count = useData(books, { select: (list) => list.length });
 */
export function useData<P extends MaybeProvider, Selected = DataOf<P>>(
  provider: P,
  options?: ReadOptions<DataOf<P>, Selected> | EqualityFn<DataOf<P>>,
): DataFor<P, NoInfer<Selected>> {
  return useStateOf(provider, ["data"], options).data as never;
}

/** Whether a provider is being read. */
export function useLoading<P extends MaybeProvider>(provider: P): StateFor<P>["loading"] {
  return useStateOf(provider, ["loading"]).loading as never;
}

/** Whether a provider has loaded. It stays true during reloads. */
export function useLoaded<P extends MaybeProvider>(provider: P): StateFor<P>["loaded"] {
  return useStateOf(provider, ["loaded"]).loaded as never;
}

/** The failure of a provider's last read, or `null`. */
export function useError<P extends MaybeProvider>(provider: P): StateFor<P>["error"] {
  return useStateOf(provider, ["error"]).error as never;
}

/** A provider's `[data, loading, error]`. */
export function useDataLoadingError<P extends MaybeProvider>(
  provider: P,
  equalityFn?: EqualityFn<DataOf<P>>,
): [data: DataFor<P>, loading: StateFor<P>["loading"], error: StateFor<P>["error"]] {
  const state = useStateOf(provider, ["data", "loading", "error"], equalityFn);
  return [state.data, state.loading, state.error] as never;
}

type LoadedTuple<P> = P extends Source
  ? [data: DataOf<P>, loaded: true, error: State["error"]]
  : never;

/** A provider's `[data, loaded, error]`. */
export function useDataLoadedError<P extends MaybeProvider>(
  provider: P,
  equalityFn?: EqualityFn<DataOf<P>>,
): LoadedTuple<P> | [data: DataFor<P>, loaded: ValueFor<P, false>, error: StateFor<P>["error"]] {
  const state = useStateOf(provider, ["data", "loaded", "error"], equalityFn);
  return [state.data, state.loaded, state.error] as never;
}

/** @deprecated Use `useDataLoadingError`. */
export function useDataProvider<P extends MaybeProvider>(
  provider: P,
  equalityFn?: EqualityFn<DataOf<P>>,
): ReturnType<typeof useDataLoadingError<P>> {
  // StrictMode runs an effect twice for one mount.
  const warned = useRef(false);
  useEffect(() => {
    if (!warned.current) warnDeprecated("useDataProvider", "useDataLoadingError");
    warned.current = true;
  }, []);
  return useDataLoadingError(provider, equalityFn);
}
