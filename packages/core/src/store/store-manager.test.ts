import {
  createScope,
  derive,
  hold,
  hydrate,
  MIRROR_TAG,
  Provider,
  providers,
  storeManager,
  together,
} from "@headwater/core";
import { applyMiddleware } from "redux";
import { mountHost, restoreOwnStore } from "../../test/support/host-store";
import { collect, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
const own = restoreOwnStore();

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

test("hosted says where the states are, and the built-in store takes them back", () => {
  const provider = new Provider({ id: "returning" });
  const { actions } = mountHost();
  expect(storeManager.hosted).toBe(true);
  const listener = jest.fn();
  const stop = own.subscribe(listener);
  storeManager.setStore(own, "ignored");
  stop();
  provider.setData(1);
  expect([storeManager.hosted, storeManager.namespace]).toEqual([false, "dataProvider"]);
  expect(own.getState().dataProvider.returning.data).toBe(1);
  expect([actions, listener.mock.calls]).toEqual([[], []]);
});

test("state has a new provider at once, but doesn't break up a batch", () => {
  mountHost();
  expect(storeManager.state).not.toHaveProperty("new");
  expect(new Provider({ id: "new" }).state).toBe(storeManager.state.new);
  const { actions } = mountHost({ batch: true });
  new Provider({ id: "batched" });
  expect([storeManager.state.batched, actions]).toEqual([undefined, []]);
});

test("a mirror has no entry and no action", () => {
  const before = new Provider({ id: "mirror-before", tags: MIRROR_TAG });
  const { entryOf, actions } = mountHost();
  before.setData(1);
  expect([MIRROR_TAG, entryOf(before), actions]).toEqual(["headwater:mirror", undefined, []]);
});

test("a provider whose id has gone to another no longer writes to that entry", () => {
  const old = new Provider({ id: "reused" });
  providers.clear();
  const { entryOf } = mountHost();
  const heir = new Provider({ id: "reused" });
  heir.setData("heir");
  old.setData("old");
  expect(entryOf(heir).data).toBe("heir");
});

test("a child that was collected leaves the host", async () => {
  const { store, actions } = mountHost();
  const parent = new Provider({ id: "family", maxEntries: 0 });
  parent.query({ n: 1 }).setData(1);
  await collect();
  const id = 'family({"n":1})';
  expect(actions.at(-1)).toEqual({ type: "data/remove", baseType: "remove", id });
  expect(Object.keys(store.getState().data)).not.toContain(id);
});

test("a preloaded state is taken once, so a reset doesn't remove its provider's entry", async () => {
  const { entryOf } = mountHost({ preloaded: { data: { taken: { data: 1 } } } });
  const provider = new Provider({ id: "taken" });
  providers.reset();
  await flush();
  expect(entryOf(provider)).toEqual(provider.state);
});

test("new data wins over the state to which time travel took a child that a reset removed", () => {
  const { store, jump, entryOf } = mountHost();
  const child = new Provider().query({ page: 1 });
  child.setData("old");
  const earlier = store.getState();
  providers.reset();
  jump(earlier);
  child.setData("new");
  expect([child.state.data, entryOf(child).data]).toEqual(["new", "new"]);
});

test("time travel reaches what holds its data, and passes over the rest", () => {
  const { store, jump } = mountHost();
  const [held, plain] = [new Provider(), served(0).provider.query({ n: 1 })];
  const holder = hold(held);
  [held, plain].forEach((provider) => provider.setData(1));
  const past = store.getState();
  [held, plain].forEach((provider) => provider.setData(2));
  jump(past);
  return expect(holder.read()).resolves.toBe(1);
});

test("a store subscriber's change is sent only once all have heard of the action before", async () => {
  const { store, entryOf } = mountHost();
  const provider = new Provider();
  const heard = [];
  store.subscribe(() => provider.state.loaded || provider.setData(2));
  store.subscribe(() => heard.push(entryOf(provider).data));
  await flush();
  expect(heard).toEqual([undefined, 2]);
});

test("a host that tells its subscribers late doesn't hand our own changes back", async () => {
  const listeners = [];
  const enhancer =
    (create) =>
    (...args) => ({
      ...create(...args),
      subscribe: (listener) => (listeners.push(listener), () => {}),
    });
  const provider = new Provider();
  const { entryOf } = mountHost({ enhancer, batch: true });
  provider.setData(1);
  await flush();
  provider.setData(2);
  listeners.forEach((listener) => listener());
  await flush();
  expect([provider.state.data, entryOf(provider).data]).toEqual([2, 2]);
});

test("an action's arrival doesn't undo a newer change, though middleware sends its own first", async () => {
  const ahead = () => (pass) => (action) => {
    if (action.baseType === "init") provider.setData(2);
    pass({ type: "audit" });
    return pass(action);
  };
  const { entryOf } = mountHost({ enhancer: applyMiddleware(ahead) });
  const provider = new Provider();
  await flush();
  expect([provider.state.data, entryOf(provider).data]).toEqual([2, 2]);
});

describe("a derive", () => {
  test("its entry follows its source, and time travel works it out again", async () => {
    const { store, jump, entryOf } = mountHost();
    const { provider } = served(1, { id: "count" });
    const doubled = derive(({ get }) => get(provider) * 2, { id: "doubled" });
    const stop = doubled.subscribe(() => {});
    await flush();
    const earlier = store.getState();
    provider.setData(5);
    expect(entryOf(doubled)).toBe(doubled.state);
    expect(doubled.state.data).toBe(10);
    jump(earlier);
    expect([doubled.state.data, entryOf(doubled).data]).toEqual([2, 2]);
    jump({ data: { ...earlier.data, doubled: { ...doubled.state, data: 99 } } });
    expect(doubled.state.data).toBe(2);
    stop();
  });

  /** Changes one provider's data on the host's side. */
  function jumpTo({ store, jump }, { id, state }, data) {
    jump({ data: { ...store.getState().data, [id]: { ...state, data } } });
  }

  test("its subscribers hear at once of time travel that changes only its source", async () => {
    const host = mountHost();
    const { provider } = served(1);
    const seen = shown(derive(({ get }) => get(provider) * 2));
    await flush();
    jumpTo(host, provider, 5);
    expect(seen.slice(-2)).toEqual([2, 10]);
    seen.stop();
  });

  test("it holds no new data back for a reloading source that time travel has set", async () => {
    jest.useFakeTimers();
    const host = mountHost();
    const [left, right] = [manual(), manual()];
    const pair = derive(({ get }) => get([left.provider, right.provider]).join());
    const seen = shown(pair);
    await left.answer(0, "old");
    await right.answer(0, "old");
    together(() => [left, right].forEach(({ provider }) => provider.cleanCache()));
    await flush();
    jumpTo(host, left.provider, "set");
    await right.answer(1, "new");
    expect(pair.state.data).toBe("set,new");
    seen.stop();
  });

  test("neither kind of store calls the function of one that isn't in use", async () => {
    const fn = jest.fn();
    const unused = derive(fn, { id: "unused" });
    expect(storeManager.state.unused.loaded).toBe(false);
    const { entryOf } = mountHost();
    await flush();
    expect([entryOf(unused).loaded, fn.mock.calls]).toEqual([false, []]);
  });
});
