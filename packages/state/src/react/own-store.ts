import { createState } from "../store/create-state";
import type { StateStore } from "../store/state-store";
import type { Dictionary } from "../values/plain";

export type LooseStore = StateStore<Dictionary>;

/** A store of the hooks' own, made on first use and shared by every loaded copy of this package. */
export const ownStore = (name: string, options?: { id: string }): LooseStore =>
  ((globalThis as Record<symbol, LooseStore | undefined>)[Symbol.for(`headwater.${name}`)] ??=
    createState<Dictionary>({ ...options, initial: {} }));
