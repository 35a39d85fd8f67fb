import type { DataOf, Source } from "@headwater/core";
import { scopeOf } from "@headwater/core/addon";
import {
  cleanFailedLoads,
  firstLoad,
  type FirstLoad,
  providerIn,
  stateToShow,
  watchLoaded,
} from "@headwater/core/binding";
import { useCallback } from "react";
import { useEnvironment } from "../scope/environment";
import { streamedState } from "../stream/receive";
import { useSameList } from "./use-same-list";
import { useStates } from "./use-states";

/** Resolves when all have loaded, or as soon as one has failed. */
const allOrFailure = (loads: Promise<boolean>[]): Promise<unknown> =>
  Promise.all(loads.map(async (load) => (await load) || Promise.reject())).catch(() => {});

function unwrap(loads: FirstLoad[]): unknown[] {
  const data: unknown[] = [];
  const pending: Promise<boolean>[] = [];
  for (const load of loads) {
    if (load.status === "failed") throw load.error;
    if (load.status === "pending") pending.push(load.promise);
    else data.push(load.data);
  }
  // Thrown, since React 18 has no `use`.
  if (pending.length) throw pending.length > 1 ? allOrFailure(pending) : pending[0];
  return data;
}

/**
 * A provider's data, or that of several, which load in parallel. It suspends until the first load
 * is done, and throws its failure to the error boundary. Reloads, failed or not, keep the data.
 *
 * @example
 * const [list, people] = useSuspenseData([books, authors]);
 */
export function useSuspenseData<P extends Source>(provider: P): DataOf<P>;
export function useSuspenseData<const List extends readonly Source[]>(
  providers: List,
): { -readonly [At in keyof List]: DataOf<List[At]> };
export function useSuspenseData(given: Source | readonly Source[]): unknown {
  const environment = useEnvironment();
  const isList = Array.isArray(given);
  const twins = (isList ? [...given] : [given]).map((each: Source) =>
    providerIn(environment, each),
  );
  const scopes = twins.map(scopeOf);

  // While hydrating, what the server showed comes first: the provider may have moved on since.
  const states = useStates(twins, ["data", "loaded"], watchLoaded, (isFirstRender) =>
    twins.map((twin, at) => {
      if (!isFirstRender) return stateToShow(twin, twin.state);
      const { firstState } = environment;
      return firstState?.(twin) ?? streamedState(scopes[at]!, twin, firstState) ?? twin.state;
    }),
  );
  const loads = twins.map((twin, at): FirstLoad => {
    const state = states[at]!;
    if (state !== twin.state && state.loaded) return { status: "loaded", data: state.data };
    return firstLoad(twin);
  });
  const data = useSameList(unwrap(loads));
  return isList ? data : data[0];
}

/**
 * A function for an error boundary's `onReset`. It cleans the providers of the nearest scope whose
 * first load failed, so that `useSuspenseData` tries them again.
 */
export function useResetErrors(): () => void {
  const { scope } = useEnvironment();
  return useCallback(() => cleanFailedLoads(scope), [scope]);
}
