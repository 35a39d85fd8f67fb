import { HeadwaterError, type Source, type State } from "@headwater/core";
import { scopeOf, watch } from "@headwater/core/addon";
import {
  type Falsy,
  falsyState,
  firstStateIn,
  providerIn,
  type ReadStatus,
  stateToShow,
  statusOf,
} from "@headwater/core/binding";
import { useState } from "react";
import { useEnvironment } from "../scope/environment";
import { useSameList } from "./use-same-list";
import { useStates } from "./use-states";
import type { MaybeProvider, StatusStateFor } from "./value";

const falsyStates = /* @__PURE__ */ new Map<Falsy, State>();

function stateOfFalsy(value: Falsy): State {
  if (!falsyStates.has(value)) falsyStates.set(value, falsyState(value));
  return falsyStates.get(value)!;
}

/** One component's states, each with its status. */
function createStatuses() {
  /** A change of these causes a render. `status` joins them once the component has read it. */
  const fields = ["data", "loading", "loaded", "error"];
  const reading = new Set<Source>();
  const known = new WeakMap<State, Partial<Record<ReadStatus, State>>>();

  const statusNow = (provider: Source, state: State): ReadStatus =>
    statusOf(provider, state, reading.has(provider) ? "reading" : "arriving");

  function withStatus(state: State, status: ReadStatus): State {
    if ("status" in state) return state;
    if (!known.has(state)) known.set(state, {});
    const get = (): ReadStatus => (fields.includes("status") || fields.push("status"), status);
    return (known.get(state)![status] ??= Object.defineProperty({ ...state }, "status", { get }));
  }

  const follow: typeof watch = (provider, options) => {
    const before = statusNow(provider, provider.state);
    reading.add(provider);
    const stop = watch(provider, options);
    // Subscribing can change the status and leave the state as it is.
    if (statusNow(provider, provider.state) !== before) options?.onChange?.(provider.state);
    return () => (reading.delete(provider), stop());
  };
  return { fields, follow, statusNow, withStatus };
}

/**
 * The states of a list of providers, whose length may change from one render to the next.
 *
 * @example
 * const states = useReads(ids.map((id) => book.query({ id })));
 */
export function useReads<const List extends readonly MaybeProvider[]>(
  providers: List,
): { readonly [At in keyof List]: StatusStateFor<List[At]> } {
  if (!Array.isArray(providers)) {
    const message = `useReads needs an array, but got ${typeof providers}`;
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  const environment = useEnvironment();
  const twins = Array.from(providers, (provider: MaybeProvider) => {
    // This refuses what isn't a provider while React can still name the component.
    if (provider) scopeOf(provider);
    return providerIn(environment, provider);
  });
  const [{ fields, follow, statusNow, withStatus }] = useState(createStatuses);
  const states = useStates(twins, fields, follow, (isFirstRender) =>
    twins.map((twin) => {
      if (!twin) return withStatus(stateOfFalsy(twin), "idle");
      const state = isFirstRender ? firstStateIn(environment, twin) : stateToShow(twin, twin.state);
      const status = isFirstRender ? statusOf(twin, state, "first") : statusNow(twin, state);
      return withStatus(state, status);
    }),
  );
  return useSameList(states) as never;
}
