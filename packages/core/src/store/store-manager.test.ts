import { hydrate, createScope, Provider, storeManager } from "@headwater/core";
import { combineReducers, legacy_createStore } from "redux";
import { flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();

const own = storeManager.store;
afterEach(() => storeManager.setStore(own));

function mountHost({ preloaded, ...options } = {}) {
  const actions = [];
  const reducer = combineReducers({ data: storeManager.reducer });
  const store = legacy_createStore((state, action) => {
    actions.push(action);
    return action.type === "jump" ? action.to : reducer(state, action);
  }, preloaded);
  storeManager.setStore(store, "data", options);
  actions.length = 0;
  return { store, actions };
}

test("the built-in store tells subscribers of each action without looking at other entries", async () => {
  const bystander = new Provider();
  const { provider } = served(1);
  const cell = bystander[Symbol.for("headwater.cell")];
  const looked = jest.fn(() => ({}));
  const listener = jest.fn();
  await flush();
  const stop = own.subscribe(listener);
  const state = Object.getOwnPropertyDescriptor(cell, "state");
  Object.defineProperty(cell, "state", { get: looked });
  await provider.read();
  Object.defineProperty(cell, "state", state);
  stop();
  expect(listener).toHaveBeenCalledTimes(2);
  expect(looked).not.toHaveBeenCalled();
});

test("an action dispatched to the built-in store reaches the provider and its subscribers", async () => {
  const { provider } = served(1, { id: "told" });
  const seen = shown(provider);
  await flush();
  own.dispatch({ type: "dataProvider/readSuccess", baseType: "readSuccess", id: "told", data: 2 });
  expect(seen).toEqual([undefined, 1, 2]);
});

test("ids such as __proto__ are plain keys in both kinds of store", async () => {
  await served(1, { id: "__proto__" }).provider.read();
  const dataIn = (slice) => Object.getOwnPropertyDescriptor(slice, "__proto__").value.data;
  expect(dataIn(storeManager.state)).toBe(1);
  const { store } = mountHost();
  await served(2, { id: "constructor" }).provider.read();
  expect(dataIn(store.getState().data)).toBe(1);
  expect(store.getState().data.constructor.data).toBe(2);
});

test("a host holds the very state objects, and hears of a new provider only later", async () => {
  const { store, actions } = mountHost();
  const { provider } = served(1, { id: "late" });
  expect(actions).toEqual([]);
  await provider.read();
  expect(actions.map(({ type }) => type)).toEqual([
    "data/init",
    "data/readStart",
    "data/readSuccess",
  ]);
  expect(store.getState().data.late).toBe(provider.state);
});

test("hydration, which may happen during a render, reaches a host only later", async () => {
  const { provider } = served(1, { id: "wet" });
  const scope = createScope();
  await scope.get(provider).read();
  const { store, actions } = mountHost();
  hydrate(scope.dehydrate());
  expect(actions).toEqual([]);
  await flush();
  expect(store.getState().data.wet.data).toBe(1);
});

test("with batch, a host gets one action for a tick's changes", async () => {
  const { store, actions } = mountHost({ batch: true });
  const provider = new Provider({ id: "many" });
  for (let n = 0; n < 100; n++) provider.query({ n }).setData(n);
  await flush();
  expect(actions).toHaveLength(1);
  expect(store.getState().data['many({"n":99})'].data).toBe(99);
});

test("time travel flows back into providers and their subscribers", async () => {
  const { store } = mountHost();
  const { provider } = served(1, { id: "traveller" });
  const seen = shown(provider);
  await flush();
  const past = store.getState();
  provider.setData(2);
  store.dispatch({ type: "jump", to: past });
  expect(seen).toEqual([undefined, 1, 2, 1]);
});

test("preloaded state reaches providers made before and after, but not one that was read", async () => {
  const before = new Provider({ id: "before" });
  const read = served("own", { id: "read" }).provider;
  await read.read();
  const entry = { loaded: true, data: "preloaded" };
  mountHost({ preloaded: { data: { before: entry, after: entry, read: entry } } });
  const after = new Provider({ id: "after" });
  expect([before, after, read].map(({ state }) => state.data)).toEqual([
    "preloaded",
    "preloaded",
    "own",
  ]);
  expect(after.state).toEqual({ ...entry, loading: false, error: null });
});

test("a store subscriber that changes a provider leaves both in agreement", async () => {
  const { store } = mountHost();
  const [first, second] = [new Provider({ id: "first" }), new Provider({ id: "second" })];
  store.subscribe(() => first.state.data && !second.state.data && second.setData("echo"));
  first.setData("call");
  expect(store.getState().data.second).toBe(second.state);
  expect(second.state.data).toBe("echo");
});
