import { useData, useScoped } from "@headwater/react";
import { useEffect, useLayoutEffect, useMemo, useState } from "react";
import type { StatePath } from "../paths/state-path";
import { isPlain, own } from "../values/plain";
import { sameValue } from "../values/same-value";
import { ownStore } from "./own-store";
import { useLatest } from "./use-latest";

/** One component's value under a name. Of several, the last to mount is the one that is seen. */
interface Offer {
  readonly owner: symbol;
  readonly value: unknown;
}

type Method = (...args: unknown[]) => unknown;

const useOffers = (name: string): StatePath<Offer[] | undefined> =>
  useScoped(ownStore("headwater-exposed")).at([name]) as never;

/** Gives a function that returns `latest.current` with stand-ins, which never change, for its methods. */
function steadying(latest: { readonly current: unknown }): () => unknown {
  const methods = new Map<string | undefined, Method>();
  const steady = (part: unknown, key?: string): unknown => {
    if (typeof part !== "function") return part;
    const target = (): Method =>
      (key === undefined ? latest.current : own(latest.current, key)) as Method;
    if (!methods.has(key)) methods.set(key, (...args) => target().apply(latest.current, args));
    return methods.get(key);
  };
  return () => {
    const value = latest.current;
    if (!isPlain(value)) return steady(value);
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, steady(part, key)]));
  };
}

/**
 * Offers a value, usually some state and methods, to every `useExposed(name)` while the component is
 * mounted. It may be written in place: users render again only when its data changes.
 */
export function useExpose(name: string, value: unknown): void {
  const offers = useOffers(name);
  const latest = useLatest(value);
  const [owner] = useState(() => Symbol(name));
  const offer = useMemo(() => {
    const steadyValue = steadying(latest);
    return (): void => {
      const all = offers.get() ?? [];
      const old = all.find((each) => each.owner === owner);
      const next = { owner, value: steadyValue() };
      if (!old) offers.set([...all, next]);
      else if (!sameValue(old.value, next.value))
        offers.set(all.map((each) => (each === old ? next : each)));
    };
  }, [offers, latest, owner]);

  // Before paint, so that users never show a frame that is behind. React 18 warns of it on a server.
  const useEarlyEffect = typeof window === "undefined" ? useEffect : useLayoutEffect;
  useEarlyEffect(offer);
  useEffect(() => {
    // A reset empties the store, but the component is still there.
    const stop = offers.on("resetState", offer);
    offer();
    return () => {
      stop();
      const others = offers.state.data?.filter((each) => each.owner !== owner);
      if (others?.length) offers.set(others);
      else if (others) offers.delete();
    };
  }, [offers, offer, owner]);
}

/** What a component exposes under this name, or a part of it; `undefined` while none does. */
export function useExposed<Value = unknown>(name: string): Value | undefined;
export function useExposed<Value, Part>(
  name: string,
  selector: (value: Value) => Part,
): Part | undefined;
export function useExposed(name: string, selector = (value: unknown): unknown => value): unknown {
  return useData(useOffers(name), { select: (offers) => selector(offers!.at(-1)!.value) });
}
