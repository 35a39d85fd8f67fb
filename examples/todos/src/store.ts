import { storeManager, type StoreAction } from "@headwater/core";
import { combineReducers, legacy_createStore as createStore } from "redux";
import { todos } from "./providers";

/** The app's own reducers see Headwater's actions like any others. */
function loads(count = 0, action: Partial<StoreAction>): number {
  return action.type === "data/readSuccess" && action.id === todos.id ? count + 1 : count;
}

export const store = createStore(combineReducers({ loads, data: storeManager.reducer }));
storeManager.setStore(store, "data");

export type AppState = ReturnType<typeof store.getState>;
