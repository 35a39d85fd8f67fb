import { Provider, storeManager } from "@headwater/core";
import { combineReducers, legacy_createStore as createStore } from "redux";
import { counter, elapse, failing, isolateTests } from "./fixtures";

isolateTests();

/** Moves the state into an app's own store, and records the actions that it gets. */
function mountInHost(namespace, preloaded) {
  const actions = [];
  const record = (state = null, action) => (action.baseType && actions.push(action), state);
  const store = createStore(
    combineReducers({ record, [namespace]: storeManager.reducer }),
    preloaded,
  );
  storeManager.setStore(store, namespace);
  return { store, actions };
}

// These come first: nothing brings the built-in store back after setStore.
describe("the built-in store", () => {
  test("holds each state by id under dataProvider", () => {
    const provider = new Provider({ id: "built-in" });
    expect(storeManager.namespace).toBe("dataProvider");
    expect(storeManager.state).toBe(storeManager.store.getState().dataProvider);
    expect(storeManager.state["built-in"]).toBe(provider.state);
  });

  test("tells its subscribers of each change", async () => {
    const provider = counter({ id: "watched" });
    await elapse();
    const seen = [];
    const stop = storeManager.store.subscribe(() => seen.push(storeManager.state.watched.loading));
    await provider.read();
    stop();
    expect(seen).toEqual([true, false]);
  });
});

test("the reducer starts empty, even with no arguments", () => {
  expect(storeManager.reducer()).toEqual({});
  expect(storeManager.reducer(undefined, { type: "other" })).toEqual({});
});

test("the reducer returns the same state for a foreign action", () => {
  const state = { a: {} };
  expect(storeManager.reducer(state, { type: "other/readStart", id: "a" })).toBe(state);
});

test("setStore switches store and namespace, merging existing states over the new slice", async () => {
  const provider = counter({ id: "moved" });
  await provider.read();
  const { store } = mountInHost("data", {
    data: { moved: { data: "host" }, other: { data: "host" } },
  });
  expect(storeManager.store).toBe(store);
  expect(storeManager.namespace).toBe("data");
  expect(store.getState().data).toMatchObject({ moved: { data: 1 }, other: { data: "host" } });
  provider.cleanCache();
  await provider.read();
  expect(store.getState().data.moved).toBe(provider.state);
  expect(provider.state.data).toBe(2);
});

test("migrateStore carries the old root state, under the old namespace", async () => {
  const old = mountInHost("old").store;
  await counter({ id: "carried" }).read();
  const state = old.getState();
  expect(mountInHost("new").actions).toEqual([
    { type: "old/migrateStore", baseType: "migrateStore", state, newNamespace: "new" },
  ]);
});

test("each change is an action with its namespace, baseType and fields", async () => {
  const { actions } = mountInHost("app");
  const error = new Error("down");
  const good = counter({ id: "good", initialState: { data: 0 } });
  await good.read();
  good.resetState();
  await expect(failing(error, { id: "bad" }).read()).rejects.toBe(error);
  const action = (baseType, fields) => ({ type: `app/${baseType}`, baseType, ...fields });
  const initialState = expect.objectContaining({ data: 0 });
  expect(actions.slice(1)).toEqual([
    action("init", { id: "good", initialState }),
    action("readStart", { id: "good" }),
    action("readSuccess", { id: "good", data: 1 }),
    action("resetState", { id: "good", initialState }),
    expect.objectContaining(action("init", { id: "bad" })),
    action("readStart", { id: "bad" }),
    action("readError", { id: "bad", error }),
  ]);
});
