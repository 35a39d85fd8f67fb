import { createState } from "../store/create-state";
import type { StateStore } from "../store/state-store";
import type { Dictionary } from "../values/plain";

export type LooseStore = StateStore<Dictionary>;

function createUnsaved(id: string): LooseStore {
  const store = createState<Dictionary>({ id, initial: {} });
  // It keeps its id for the devtools. Without the option, no snapshot, saved cache or other tab gets
  // what it holds, which may be a method or a half-typed password.
  delete store.options.id;
  return store;
}

/** A store of the hooks' own, made on first use and shared by every loaded copy of this package. */
export const ownStore = (id: string): LooseStore =>
  ((globalThis as Record<symbol, LooseStore | undefined>)[Symbol.for(id)] ??= createUnsaved(id));
