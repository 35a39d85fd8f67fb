import type { Source } from "@headwater/core";
import { useData } from "@headwater/react";
import { createProxy, getUntracked, isChanged } from "proxy-compare";
import { useState } from "react";
import { expectProxies } from "../values/untracked";

type Equals<Value> = (a: Value, b: Value) => boolean;

/** What a component has read, and its proxies. Kept across renders, since memoised code skips some. */
function newTracker(): Record<"read" | "proxies" | "targets", WeakMap<object, unknown>> {
  expectProxies(getUntracked);
  return { read: new WeakMap(), proxies: new WeakMap(), targets: new WeakMap() };
}

/**
 * A store's value. The component renders again only when something that it has read changes, at
 * any depth.
 */
export function useStore<State>(store: Source<State>): State;
/** A part of a store's value. Without `equals`, selections are compared by content. */
export function useStore<State, Part>(
  store: Source<State>,
  selector: (state: State) => Part,
  equals?: Equals<Part>,
): Part;
export function useStore(
  store: Source,
  selector?: (state: unknown) => unknown,
  equals?: Equals<unknown>,
): unknown {
  const [made] = useState<{ tracker?: ReturnType<typeof newTracker> }>({});
  const tracker = selector ? undefined : (made.tracker ??= newTracker());
  // A render may read what the last one didn't, so it must start from the newest state.
  let rendering = true;
  const options = tracker
    ? {
        select: (state: unknown) => state,
        equals: (a: unknown, b: unknown) =>
          !rendering && !isChanged(a, b, tracker.read, new WeakMap()),
      }
    : { select: selector, equals };
  const value = useData(store, options);
  rendering = false;
  return tracker ? createProxy(value, tracker.read, tracker.proxies, tracker.targets) : value;
}
