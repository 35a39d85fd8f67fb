import {
  addPlugin,
  createScope,
  origin,
  pin,
  Provider,
  select,
  Selector,
  storeManager,
  write,
} from "@headwater/core";
import { combineReducers, legacy_createStore } from "redux";
import {
  collect,
  collectOnce,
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

test("the least recently used go first", async () => {
  const { provider } = served(1, { maxEntries: 2 });
  await visit(provider, 1, 2, 1, 3);
  await collect(2);
  expect(numbers(provider)).toEqual([1, 3]);
});

test("a child is released after gcTime without use, with one timer for all", async () => {
  jest.useFakeTimers();
  const provider = createScope().get(served(1, { gcTime: 1000 }).provider);
  await visit(provider, 1, 2, 3);
  jest.advanceTimersByTime(600);
  await visit(provider, 2);
  expect(jest.getTimerCount()).toBe(1);
  jest.advanceTimersByTime(600);
  jest.useRealTimers();
  await collect(2);
  expect(numbers(provider)).toEqual([2]);
});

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

test("children that expire one after another are released in a few sweeps, not one each", () => {
  jest.useFakeTimers();
  const scope = createScope();
  for (let n = 0; n < 100; n++) {
    scope.get(origin(() => n)).query({});
    jest.advanceTimersByTime(1);
  }
  let sweeps = 0;
  for (; jest.getTimerCount(); sweeps++) jest.advanceTimersToNextTimer();
  expect(sweeps).toBe(2);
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

describe("by the clock", () => {
  let scope;
  beforeEach(() => {
    jest.useFakeTimers();
    scope = createScope();
  });
  afterEach(() => scope.dispose());

  const family = (options) => scope.get(new Provider(options));
  const use = (provider, ...ns) => ns.forEach((n) => provider.query({ n }));

  /** The children that are still there after `ms` more. */
  async function leftAfter(ms, provider) {
    jest.advanceTimersByTime(ms);
    await collectOnce();
    return numbers(provider);
  }

  test("a child is kept for five minutes by default", async () => {
    const provider = family();
    use(provider, 1);
    expect(await leftAfter(299_999, provider)).toEqual([1]);
    expect(await leftAfter(1, provider)).toEqual([]);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("each family's children go at their own time, however other families are used", async () => {
    const [brief, lasting] = [family({ gcTime: 100 }), family({ gcTime: 1000 })];
    use(brief, 1);
    use(lasting, 1);
    jest.advanceTimersByTime(50);
    use(lasting, 2);
    expect(await leftAfter(50, brief)).toEqual([]);
    expect(await leftAfter(900, lasting)).toEqual([2]);
    expect(await leftAfter(50, lasting)).toEqual([]);
  });

  test("with a gcTime of Infinity, only maxEntries releases, and no timer is left", async () => {
    const provider = family({ gcTime: Infinity, maxEntries: 2 });
    use(provider, 1, 2, 3);
    expect(await leftAfter(0, provider)).toEqual([2, 3]);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("maxEntries counts each unused child once, however often and whenever it was used", async () => {
    const provider = family({ maxEntries: 3 });
    for (const ns of [[1, 2, 3], [1, 1, 2, 1], [3], [4]]) {
      use(provider, ...ns);
      jest.advanceTimersByTime(1);
    }
    expect(await leftAfter(0, provider)).toEqual([1, 3, 4]);
    use(provider, 5);
    expect(await leftAfter(0, provider)).toEqual([3, 4, 5]);
  });

  test("maxEntries is the root's, and counts all its descendants", async () => {
    const provider = family({ maxEntries: 2 });
    const parent = provider.query({ a: 1 }).query({ b: 1 });
    use(parent, 1, 2, 3);
    expect(await leftAfter(0, parent)).toEqual([2, 3]);
  });

  test.each([
    ["subscribed", (child) => void shown(child)],
    ["listened to", (child) => void (child.on("x", () => {})(), child.on("y", () => {}))],
    ["loading", (child) => void child.read()],
    ["pinned", pin],
  ])("a child that is %s doesn't count against maxEntries", async (_, employ) => {
    const provider = scope.get(manual({ maxEntries: 1 }).provider);
    use(provider, 1);
    employ(provider.query({ n: 2 }));
    expect(await leftAfter(0, provider)).toEqual([1, 2]);
  });

  test("a cached read is a use", async () => {
    const provider = family({ maxEntries: 1 });
    await (async () => {
      const child = provider.query({ n: 1 });
      await child.read();
      use(provider, 2);
      await child.read();
    })();
    expect(await leftAfter(0, provider)).toEqual([1]);
  });

  test("what a constructor configures or names doesn't keep a child", async () => {
    class Prepared extends Provider {
      constructor(...args) {
        super(...args);
        this.config({ gcTime: 0 });
        this.addQuery("own", () => ({}));
      }
    }
    const provider = scope.get(new Prepared());
    use(provider, 1);
    expect(await leftAfter(0, provider)).toEqual([]);
  });

  test("a clean passes by the children and selectors that have just been collected", async () => {
    const error = jest.spyOn(console, "error").mockImplementation(() => {});
    const provider = family({ gcTime: 0 });
    const selector = scope.get(new Selector(provider, { gcTime: 0 }));
    use(provider, 1);
    await visit(selector, 1);
    expect(await leftAfter(0, selector)).toEqual([]);
    provider.cleanCache();
    expect(error).not.toHaveBeenCalled();
  });

  test("a root that a factory makes a child takes its own children into the new family", async () => {
    const error = jest.spyOn(console, "error").mockImplementation(() => {});
    const adopted = family({ gcTime: 100 });
    use(adopted, 1, 2);
    jest.advanceTimersByTime(50);
    const provider = family({ gcTime: 1000 });
    provider.createChildMethod = () => adopted;
    use(provider, 0);
    expect(await leftAfter(999, adopted)).toEqual([1, 2]);
    expect(await leftAfter(1, adopted)).toEqual([]);
    expect(error).not.toHaveBeenCalled();
  });

  test("without FinalizationRegistry, children are collected all the same", async () => {
    const error = jest.spyOn(console, "error").mockImplementation(() => {});
    const provider = family({ gcTime: 0 });
    const { FinalizationRegistry } = globalThis;
    globalThis.FinalizationRegistry = undefined;
    use(provider, 1);
    jest.advanceTimersByTime(0);
    globalThis.FinalizationRegistry = FinalizationRegistry;
    expect(await leftAfter(0, provider)).toEqual([]);
    expect(error).not.toHaveBeenCalled();
  });

  describe("plugins", () => {
    let removed;
    beforeEach(() => {
      removed = [];
      addPlugin({ removed: (id) => removed.push(id) }, scope);
    });

    function finalize() {
      jest.useRealTimers();
      return collect(1);
    }

    test("hear once that a child was removed, though it was released twice", async () => {
      const provider = family({ id: "p", gcTime: 0 });
      use(provider, 1);
      jest.advanceTimersByTime(0);
      use(provider, 1);
      await leftAfter(0, provider);
      await finalize();
      expect(removed).toEqual(['p({"n":1})']);
    });

    test("hear of it by the id that its factory gave it", async () => {
      const provider = family({ gcTime: 0 });
      provider.createChildMethod = (_, query) =>
        new (class extends Provider {})({ id: "own" }, query);
      use(provider, 1);
      await leftAfter(0, provider);
      await finalize();
      expect(removed).toEqual(["own"]);
    });

    test("don't hear of it if an equal child has taken its place", async () => {
      const provider = family({ gcTime: 0 });
      use(provider, 1);
      await leftAfter(0, provider);
      const successor = provider.query({ n: 1 });
      await finalize();
      expect(provider.query({ n: 1 })).toBe(successor);
      expect(removed).toEqual([]);
    });

    test("don't hear of it once the scope is disposed of", async () => {
      const provider = family({ gcTime: 0 });
      use(provider, 1);
      await leftAfter(0, provider);
      scope.dispose();
      await finalize();
      expect(removed).toEqual([]);
    });
  });
});

test("of 100,000 queries visited, only the newest and the watched one stay", async () => {
  const search = origin(({ query }) => query.n, { maxEntries: 100 });
  const watched = shown(search.query({ n: -1 }));
  for (let n = 0; n < 100_000; n++) await search.query({ n }).read();
  await collect(2);
  expect(numbers(search)).toEqual([-1, ...Array.from({ length: 100 }, (_, at) => 99_900 + at)]);
  expect(watched).toEqual([undefined, -1]);
});
