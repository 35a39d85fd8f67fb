import { storeManager } from "@headwater/core";
import { combineReducers, legacy_createStore as createStore, type Reducer } from "redux";

export function hostStore(yours: Record<string, Reducer>) {
  // #region host
  const store = createStore(combineReducers({ data: storeManager.reducer, ...yours }));
  storeManager.setStore(store, "data");
  // #endregion
  return store;
}
