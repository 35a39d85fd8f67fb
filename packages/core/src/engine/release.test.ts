import {
  addPlugin,
  createScope,
  origin,
  pin,
  Provider,
  select,
  storeManager,
  write,
} from "@headwater/core";
import { combineReducers, legacy_createStore } from "redux";
import {
  collect,
  deferred,
  flush,
  isolateTests,
  manual,
  nextTask,
  served,
  shown,
} from "../../test/support/manual";

isolateTests();

const numbers = (provider) => provider.children.map((child) => child.queryValue.n);

async function visit(provider, ...ns) {
  for (const n of ns) await provider.query({ n }).read();
}

test("a released child that the app holds keeps its identity, data and place in cleans", async () => {
  const server = served(1, { gcTime: 0 });
  const held = server.provider.query({ n: 1 });
  await held.read();
  await collect(2);
  expect(server.provider.query({ n: 1 })).toBe(held);
  expect(held.meta.stale).toBe(false);
  server.provider.cleanCache();
  expect(held.meta.stale).toBe(true);
});

test.each([
  ["subscribed", (child) => void shown(child)],
  ["listened to", (child) => void child.on("readStart", () => {})],
  ["loading", (child) => void child.read()],
  ["configured", (child) => child.config({ cacheTime: 5 })],
  ["given a named query", (child) => child.addQuery("x", () => ({}))],
  ["pinned", pin],
  ["the parent of one in use", (child) => void shown(child.query({ m: 1 }))],
  ["needed by a selector", (child) => void shown(select(({ get }) => get(child)))],
  [
    "under a write",
    (child) =>
      void write(() => deferred().promise, {
        optimistic: (edit) => edit(child, (data) => data),
      }),
  ],
])("a child that is %s stays, even if it was released before", async (_, use) => {
  const { provider } = manual({ gcTime: 0 });
  await (async () => {
    const child = provider.query({ n: 1 });
    provider.query({ n: 2 });
    await nextTask();
    use(child);
  })();
  await collect(2);
  expect(numbers(provider)).toEqual([1]);
});

test("a child goes once its use has ended, despite a group's configuration and an interval", async () => {
  const scope = createScope();
  const provider = scope.get(served(1, { gcTime: 0, tags: "t" }).provider);
  const stops = [shown(provider.query({ n: 1 })).stop, provider.query({ n: 2 }).on("x", () => {})];
  scope.providers.getByTag("t").config({ cleanCacheInterval: 60_000 });
  await nextTask();
  stops.splice(0).forEach((stop) => stop());
  await collect(2);
  expect(numbers(provider)).toEqual([]);
  scope.dispose();
});

test("a source doesn't keep a released selector alive, but reaches one that is held", async () => {
  const source = served(1).provider;
  const selector = select(({ get }) => get(source), { gcTime: 0 });
  const held = selector.query({ n: 0 });
  await visit(selector, 0, 1, 2);
  await collect(2);
  expect(numbers(selector)).toEqual([0]);
  source.cleanCache();
  expect(held.meta.stale).toBe(true);
});

test.each([
  ["a chain", (selector, n) => (n < 50 ? [selector.query({ n: n + 1 })] : [])],
  ["a ring", (selector, n) => [selector.query({ n: 1 - n })]],
])("selectors that read one another as %s are collected together", async (_, sourcesOf) => {
  const selector = select(({ get, query }) => get(sourcesOf(selector, query.n)), { gcTime: 0 });
  await visit(selector, 0).catch(() => {});
  expect(numbers(selector)).toContain(0);
  await collect(2);
  expect(numbers(selector)).toEqual([]);
});

test.each([
  ["reads", (child, get) => get(child)],
  ["has as its data", (child) => ({ child })],
])("a child that %s a child of its own is collected with it", async (_, use) => {
  const selector = select(
    ({ get, query }) => (query.m ? query.m : use(selector.query(query).query({ m: 1 }), get)),
    { gcTime: 0 },
  );
  await visit(selector, 0);
  expect(selector.children.map((child) => child.children.length)).toEqual([1]);
  await collect(2);
  expect(numbers(selector)).toEqual([]);
});

test("plugins hear of a child and its own child by id when both are collected", async () => {
  const scope = createScope();
  const removed = [];
  addPlugin({ removed: (id) => removed.push(id) }, scope);
  await visit(scope.get(origin(() => 1, { id: "both", gcTime: 0 })).query({ m: 1 }), 2);
  await collect(2);
  expect(removed.sort()).toEqual(['both({"m":1})', 'both({"m":1})({"m":1,"n":2})']);
  scope.dispose();
});

test("a collected child leaves a host store", async () => {
  const own = storeManager.store;
  const host = legacy_createStore(combineReducers({ dataProvider: storeManager.reducer }));
  const { provider } = served(1, { id: "gone", gcTime: 0 });
  storeManager.setStore(host, "dataProvider", { batch: true });
  await visit(provider, 1);
  await flush();
  expect(host.getState().dataProvider).toHaveProperty(['gone({"n":1})']);
  await collect(2);
  expect(host.getState().dataProvider).not.toHaveProperty(['gone({"n":1})']);
  storeManager.setStore(own);
});

test("a scope that was never disposed of is collected", async () => {
  const { provider } = served(1, { gcTime: 0 });
  const ref = await (async () => {
    const scope = createScope();
    await visit(scope.get(provider), 1);
    return new WeakRef(scope);
  })();
  await collect(2);
  expect(ref.deref()).toBeUndefined();
});

test("a collected child's interval ends at its next tick", async () => {
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  const scope = createScope();
  const provider = scope.get(new Provider({ gcTime: 0 }));
  const set = jest.spyOn(globalThis, "setTimeout");
  provider.options.cleanCacheInterval = 60_000;
  provider.query({ n: 1 });
  const [tick] = set.mock.calls.find(([, ms]) => ms === 60_000);
  await collect(2);
  set.mockClear();
  tick();
  expect([set.mock.calls, error.mock.calls]).toEqual([[], []]);
  scope.dispose();
});

test("of 100,000 queries visited, only the newest and the watched one stay", async () => {
  const search = origin(({ query }) => query.n, { maxEntries: 100 });
  const watched = shown(search.query({ n: -1 }));
  for (let n = 0; n < 100_000; n++) await search.query({ n }).read();
  await collect(2);
  expect(numbers(search)).toEqual([-1, ...Array.from({ length: 100 }, (_, at) => 99_900 + at)]);
  expect(watched).toEqual([undefined, -1]);
});
