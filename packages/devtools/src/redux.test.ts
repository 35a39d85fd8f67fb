import { origin, storeManager } from "@headwater/core";
import { ActionCreators, instrument } from "@redux-devtools/instrument";
import { combineReducers, legacy_createStore } from "redux";
import { connectReduxDevtools } from "./index";

// The extension's enhancer is this `instrument`, with a channel to its window added.
const install = () => (globalThis.__REDUX_DEVTOOLS_EXTENSION__ = jest.fn(() => instrument()));
const monitor = () => storeManager.store.liftedStore;
const actions = () => Object.values(monitor().getState().actionsById).map(({ action }) => action);
const own = storeManager.store;

afterEach(() => {
  delete globalThis.__REDUX_DEVTOOLS_EXTENSION__;
  storeManager.setStore(own);
});

test("with no extension it changes nothing", () => {
  connectReduxDevtools()();
  expect(storeManager.store).toBe(own);
});

test("the extension gets the options, the states so far and each action", async () => {
  const extension = install();
  const books = origin(() => ["Emma"], { id: "books" });
  await books.read();
  connectReduxDevtools({ maxAge: 20 });
  expect(extension).toHaveBeenCalledWith({ name: "Headwater", serialize: true, maxAge: 20 });
  expect(monitor().getState().computedStates.at(-1).state.dataProvider.books.data).toEqual([
    "Emma",
  ]);
  books.cleanCache();
  await books.read();
  expect(actions().slice(-2)).toMatchObject([
    { baseType: "readStart" },
    { baseType: "readSuccess", id: "books" },
  ]);
});

test("time travel reaches subscribers, and disconnecting ends it", () => {
  install();
  const disconnect = connectReduxDevtools();
  const year = origin(() => 0);
  year.setData(1815);
  const then = monitor().getState().currentStateIndex;
  year.setData(1818);
  const seen = [];
  year.subscribe(({ data }) => seen.push(data));
  monitor().dispatch(ActionCreators.jumpToState(then));
  expect(seen).toEqual([1818, 1815]);
  disconnect();
  expect([storeManager.store === own, storeManager.hosted]).toEqual([true, false]);
});

test("a second call replaces the first, whose disconnect then does nothing", () => {
  install();
  const first = connectReduxDevtools();
  connectReduxDevtools({ batch: true });
  first();
  expect(storeManager.hosted).toBe(true);
});

test("it refuses to take the states from the app's own store", () => {
  install();
  const store = legacy_createStore(combineReducers({ data: storeManager.reducer }));
  storeManager.setStore(store, "data");
  expect(() => connectReduxDevtools()).toThrow(/INVALID_OPTIONS.*app's own store/);
  expect(storeManager.store).toBe(store);
});
