import { createState } from "@headwater/state";

let count = 0;

/** An id that no other test has used. */
export const freshId = (name = "store") => `${name}-${++count}`;

export const makeCart = (options = {}) =>
  createState({
    id: freshId("cart"),
    initial: { items: [], ui: { open: false } },
    actions: {
      add: (state, item) => ({ ...state, items: [...state.items, item] }),
      empty: (state) => ({ ...state, items: [] }),
    },
    ...options,
  });

/** A promise that the test settles. */
export function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}

/** Collects each state that a subscriber is given after the first. */
export function changesOf(provider) {
  const states = [];
  provider.subscribe((state) => states.push(state));
  states.length = 0;
  return states;
}

/** Middleware that collects what passes through it. */
export const recorder = (seen) => () => (next) => (action) => (seen.push(action), next(action));

/** The code of the error that `work` throws. */
export function codeOf(work) {
  try {
    work();
  } catch (error) {
    return error.code ?? error;
  }
}
