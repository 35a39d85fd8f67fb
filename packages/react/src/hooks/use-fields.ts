import type { State } from "@headwater/core";
import { useSyncExternalStore } from "react";

/**
 * Subscribes to a reader, and renders again only when one of `fields` changes. `get` is told
 * whether the render is a server's or a hydrating one.
 */
export function useFields<Shown extends State>(
  subscribe: (onChange: () => void) => () => void,
  fields: readonly string[],
  get: (isFirst: boolean) => Shown,
): Shown {
  // Each render starts from the whole current state. Later calls are compared with what it saw.
  let seen: Shown | undefined;
  const look = (isFirst: boolean) => (): Shown => {
    const state = get(isFirst);
    const isSame = (field: string): boolean =>
      Object.is(seen![field as "data"], state[field as "data"]);
    return seen && fields.every(isSame) ? seen : (seen = state);
  };
  return useSyncExternalStore(subscribe, look(false), look(true));
}
