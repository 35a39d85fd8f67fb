import { storeManager } from "@headwater/core";
import { combineReducers, legacy_createStore } from "redux";

/** Goes back to the built-in store after each test, and returns that store. */
export function restoreOwnStore() {
  const own = storeManager.store;
  afterEach(() => storeManager.setStore(own));
  return own;
}

/** Moves the states into an app's store, under `data`, which records its actions and can jump. */
export function mountHost({ preloaded, enhancer, ...options } = {}) {
  const actions = [];
  const reducer = combineReducers({ data: storeManager.reducer });
  const record = (state, action) => {
    actions.push(action);
    return action.type === "jump" ? action.to : reducer(state, action);
  };
  const store = legacy_createStore(record, preloaded, enhancer);
  storeManager.setStore(store, "data", options);
  actions.length = 0;
  return {
    store,
    actions,
    jump: (to) => store.dispatch({ type: "jump", to }),
    entryOf: ({ id }) => store.getState().data[id],
  };
}
