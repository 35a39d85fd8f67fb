import {
  addPlugin,
  autoRefresh,
  createScope,
  inScope,
  isDisposed,
  isMocked,
  liveScopes,
  metaOf,
  originalOf,
  providerAt,
  defaultScope,
  origin,
  Provider,
  providers,
  requireScopes,
  scopeOf,
  select,
  Selector,
  storeManager,
  write,
} from "@headwater/core";
import {
  collect,
  flush,
  isolateTests,
  manual,
  nextTask,
  served,
  shown,
} from "../../test/support/manual";

isolateTests();

const me = (options) => origin(({ context }) => context.user, options);
const scopeFor = (user) => createScope({ context: { user } });

describe("twins", () => {
  test("a twin has the same class, id, options and queries, and a state of its own", async () => {
    class Secretive extends Provider {
      #secret = "kept";
      readMethod() {
        return this.#secret;
      }
    }
    const original = new Secretive({ cacheTime: 5, tags: "t" });
    original.addQuery("byId", (id) => ({ id }));
    const scope = createScope();
    const twin = scope.get(original);
    expect(twin).toBeInstanceOf(Secretive);
    expect([twin.id, twin.options, twin.tags]).toEqual([original.id, original.options, ["t"]]);
    expect(twin.queries.byId(1)).toBe(scope.get(original.queries.byId(1)));
    expect(await twin.read()).toBe("kept");
    expect(original.state.loaded).toBe(false);
  });

  test("every way of naming a provider leads to one twin", () => {
    const child = me().query({ n: 1 });
    const [one, other] = [createScope(), createScope()];
    const twin = one.get(child);
    expect(one.get(twin)).toBe(twin);
    expect(one.get(other.get(child))).toBe(twin);
    expect(defaultScope.get(twin)).toBe(child);
  });

  test("a selector's dependencies resolve in its scope, however they are named", async () => {
    const user = me();
    const elsewhere = scopeFor("other").get(user);
    const inner = select(({ get }) => get([user, elsewhere]));
    const selector = new Selector([user, () => user.query({}), Promise.resolve(inner)]);
    expect(await scopeFor("ann").get(selector).read()).toEqual(["ann", "ann", ["ann", "ann"]]);
    expect(user.state.loaded).toBe(false);
  });

  test("a subclass whose constructor takes nothing has a twin all the same", async () => {
    const user = me();
    class Greeting extends Selector {
      constructor() {
        super(user, (_, name) => `Hello ${name}`);
      }
    }
    const original = new Greeting();
    const twin = scopeFor("ann").get(original);
    expect([twin.id, twin.constructor]).toEqual([original.id, Greeting]);
    expect(await twin.read()).toBe("Hello ann");
  });

  test("a provider that a twin's constructor makes lives in that scope", () => {
    class Pair extends Provider {
      other = new Provider({ id: "other" });
    }
    const pair = new Pair({ id: "pair" });
    const scope = createScope();
    expect(scope.get(pair).other).toBe(scope.get(pair.other));
    expect(providers.size).toBe(2);
  });

  test("later config and addQuery reach twins, and nothing goes back", () => {
    const original = me({ tags: "t" });
    const twin = createScope().get(original);
    providers.getByTag("t").config({ cacheTime: 7 });
    original.addQuery("byId", (id) => ({ id }));
    twin.config({ cache: false });
    expect(twin.options.cacheTime).toBe(7);
    expect(twin.queries.byId(1).queryValue).toEqual({ id: 1 });
    expect(original.options.cache).toBe(true);
  });

  test("a child's own configuration is its twin's too", () => {
    const child = me().query({ n: 1 });
    child.config({ cacheTime: 7 });
    expect(createScope().get(child).options.cacheTime).toBe(7);
  });

  test.each([
    [
      "querying the twin",
      (scope, child) => scope.get(child.parent.parent).query({ a: 1 }).query({ b: 1 }),
    ],
    ["a snapshot", (scope, _, snapshot) => scope.hydrate(snapshot)],
  ])("a child's own configuration and queries reach a twin made by %s", async (_, make) => {
    const child = me({ id: "me" }).query({ a: 1 }).query({ b: 1 });
    child.config({ cacheTime: 7000 });
    child.addQuery("page", (page) => ({ page }));
    const server = scopeFor("ann");
    await server.get(child).read();
    const scope = createScope();
    make(scope, child, server.dehydrate());
    const [twin] = scope.get(child.parent).children;
    expect([twin.options.cacheTime, twin.queries.page(2).queryValue.page]).toEqual([7000, 2]);
  });

  test("what is set on one scope's child reaches no other, even through that child", () => {
    const child = me().query({ n: 1 });
    const twin = createScope().get(child);
    twin.config({ token: "ann's" });
    twin.addQuery("mine", () => ({}));
    for (const other of [createScope().get(twin), defaultScope.get(twin)]) {
      expect([other.options.token, other.queries]).toEqual([undefined, {}]);
    }
  });

  test("later config and addQuery on a child reach its twins, and make none", () => {
    const report = jest.spyOn(console, "error");
    const child = me().query({ n: 1 });
    const [without, rootOnly, sibling, holding] = [1, 2, 3, 4].map(() => createScope());
    rootOnly.get(child.parent);
    sibling.get(child.parent.query({ n: 2 }));
    const twin = holding.get(child);
    child.config({ cacheTime: 7 });
    child.addQuery("page", (page) => ({ page }));
    expect([twin.options.cacheTime, Object.keys(twin.queries)]).toEqual([7, ["page"]]);
    expect([without, rootOnly, sibling].map((scope) => scope.providers.size)).toEqual([0, 1, 2]);
    expect(report).not.toHaveBeenCalled();
  });

  test("a twin is configured once for each call, however many scopes there are", () => {
    const configured = jest.fn();
    const original = me();
    original.addQuery("first", () => ({}));
    const [scope] = [createScope(), createScope()];
    scope.get(original.query({}));
    addPlugin({ configured }, scope);
    original.config({ cacheTime: 7 });
    original.addQuery("second", () => ({}));
    scope.get(original.query({ n: 1 }));
    expect(configured.mock.calls.map(([, options]) => options)).toStrictEqual([
      { cacheTime: 7 },
      undefined,
    ]);
  });

  test("a child's twin parses as its named query does, and otherwise as its own parent does", async () => {
    const user = me().withQuery("loud", () => ({ n: 1 }), { parse: (name) => name.toUpperCase() });
    const scope = scopeFor("ann");
    scope.get(user).config({ parse: (name) => `${name}?` });
    expect(await scope.get(user.queries.loud()).read()).toBe("ANN");
    expect(await scope.get(user.query({ n: 2 })).read()).toBe("ann?");
  });

  test("a twin keeps a root's query, and knows its original", () => {
    const original = new Provider({ id: "root" }, { n: 1 });
    const twin = createScope().get(original);
    expect([twin.queryValue, twin.options.id]).toEqual([{ n: 1 }, "root"]);
    expect(originalOf(twin)).toBe(original);
  });

  test("createTwinMethod is given the options and the id, and may make another class", () => {
    class Double extends Provider {}
    class Real extends Provider {
      createTwinMethod(options) {
        return new Double(options);
      }
    }
    const original = new Real({ tags: "t" });
    const twin = createScope().get(original);
    expect([twin.constructor, twin.id, twin.tags]).toEqual([Double, original.id, ["t"]]);
  });

  test("a provider that takes the id of a forgotten one has a twin of its own", async () => {
    const scope = createScope();
    scope.get(served("old", { id: "same" }).provider);
    providers.clear();
    expect(await scope.get(served("new", { id: "same" }).provider).read()).toBe("new");
  });

  test("a twin leads back to its original, though another has taken that id", () => {
    const original = me({ id: "same" });
    const twin = createScope().get(original);
    providers.clear();
    me({ id: "same" });
    expect(defaultScope.get(twin)).toBe(original);
  });

  test("a duplicate's twin has the id that the duplicate was given", () => {
    jest.spyOn(console, "warn").mockImplementation(() => {});
    const [, second] = [me({ id: "same" }), me({ id: "same" })];
    expect(createScope().get(second).id).toBe(second.id);
  });

  test("cleans, listeners, groups and the store stay in their scope", async () => {
    const original = me({ id: "me" });
    const listener = jest.fn();
    original.on("*", listener);
    const scope = scopeFor("ann");
    await scope.get(original).read();
    expect(listener).not.toHaveBeenCalled();
    providers.cleanCache();
    expect(scope.get(original).meta.stale).toBe(false);
    expect(scope.providers.elements).toEqual([scope.get(original)]);
    expect(storeManager.state.me.data).toBeUndefined();
  });
});

describe("mock", () => {
  test("it replaces the reads of a provider and its children, in one scope, until undone", async () => {
    const { provider } = served("real");
    const scope = createScope();
    const selector = scope.get(select(({ get }) => get(provider.query({ n: 1 }))));
    expect(await selector.read()).toBe("real");
    const undo = scope.mock(provider, ({ query }) => `mock ${query.n}`);
    expect(await selector.read()).toBe("mock 1");
    expect(await provider.read()).toBe("real");
    undo();
    expect(await selector.read()).toBe("real");
  });

  test.each([
    ["failed", ({ calls }) => calls[0].reject(new Error("down"))],
    ["is loading", () => {}],
    [
      "is throttled",
      async ({ provider, answer }) => (provider.cleanCache(), await answer(-1, "real")),
    ],
  ])("it reaches the subscribers of a provider that %s", async (_, prepare) => {
    const source = manual({ cleanCacheThrottle: 60_000 });
    const seen = shown(source.provider);
    await prepare(source);
    await flush();
    const undo = defaultScope.mock(source.provider, () => "mock");
    await flush();
    undo();
    expect(seen.at(-1)).toBe("mock");
  });

  test("isMocked says whether a provider reads through one", () => {
    const scope = createScope();
    const child = me().query({});
    scope.mock(child.parent, () => "mock");
    expect([isMocked(scope.get(child)), isMocked(child)]).toEqual([true, false]);
  });

  test("it doesn't clean a provider that nothing has read", () => {
    const scope = createScope();
    const cleaned = jest.fn();
    const twin = scope.get(me());
    twin.on("cleanCache", cleaned);
    scope.mock(twin, () => "mock");
    expect(cleaned).not.toHaveBeenCalled();
  });

  test("undoing one leaves the mock that replaced it, and is done once", async () => {
    const scope = scopeFor("real");
    const twin = scope.get(me());
    const undos = ["first", "second"].map((name) => scope.mock(twin, () => name));
    undos[0]();
    expect(await twin.read()).toBe("second");
    undos[1]();
    expect(await twin.read()).toBe("real");
    undos[1]();
    expect(twin.meta.stale).toBe(false);
  });

  test("a plugin that was added after the first mock sees the reads of later ones", async () => {
    const scope = createScope();
    const user = me();
    scope.mock(me(), () => "other");
    addPlugin({ read: (_, next) => `${next()}!` }, scope);
    scope.mock(user, () => "mock");
    expect(await scope.get(user).read()).toBe("mock!");
  });

  test("anything but a function is refused", () => {
    expect(() => createScope().mock(me({ id: "me" }), "ann")).toThrow(
      'INVALID_OPTIONS in "me": mock needs a function',
    );
  });

  test("a child's mock wins over its parent's", async () => {
    const { provider } = served("real");
    const scope = createScope();
    scope.mock(provider.query({ n: 1 }), () => "child");
    scope.mock(provider, () => "parent");
    expect(await scope.get(provider).query({ n: 1 }).read()).toBe("child");
  });
});

test("settled waits for a read that another's end starts, and for failures", async () => {
  const { provider, calls, answer } = manual();
  const scope = createScope();
  const done = jest.fn();
  scope
    .get(provider)
    .read()
    .then(() => scope.get(provider).query({}).read())
    .catch(() => {});
  scope.settled().then(done);
  await answer(0, 1);
  expect(done).not.toHaveBeenCalled();
  calls[1].reject(new Error("down"));
  await flush();
  expect(done).toHaveBeenCalled();
});

test("dispose aborts, stops every timer, and refuses further use", async () => {
  jest.useFakeTimers();
  const { provider, calls } = manual({ id: "p", abortable: true });
  const scope = createScope();
  const twin = scope.get(provider).query({});
  twin.config({ cleanCacheInterval: 100, cleanCacheThrottle: 100 });
  twin.cleanCache();
  const read = twin.read();
  scope.dispose();
  await expect(read).rejects.toMatchObject({ name: "AbortError" });
  expect(calls[0].signal.aborted).toBe(true);
  expect(jest.getTimerCount()).toBe(0);
  await expect(twin.read()).rejects.toMatchObject({ code: "SCOPE_DISPOSED" });
  await expect(write(() => 1, { scope })).rejects.toMatchObject({ code: "SCOPE_DISPOSED" });
  expect(() => scope.get(provider)).toThrow('SCOPE_DISPOSED in "p"');
  expect(() => twin.setData(1)).toThrow("SCOPE_DISPOSED");
});

test("settled answers every caller, each time, and at once if nothing is loading", async () => {
  const { provider, answer } = manual();
  const scope = createScope();
  await scope.settled();
  for (const n of [0, 1]) {
    const done = jest.fn();
    scope.get(provider).query({ n }).read();
    scope.settled().then(done);
    scope.settled().then(done);
    await flush();
    expect(done).not.toHaveBeenCalled();
    await answer(n, n);
    expect(done).toHaveBeenCalledTimes(2);
  }
});

test("settled lets timers run while it waits", async () => {
  const scope = createScope();
  const twin = scope.get(origin(() => nextTask().then(() => "late")));
  twin.read();
  await scope.settled();
  expect(twin.state.data).toBe("late");
});

describe("dispose", () => {
  test("drops data, subscribers and providers, and tells plugins once", async () => {
    const scope = scopeFor("ann");
    const twin = scope.get(me({ id: "me" }));
    const plugin = { disposed: jest.fn(), cleaned: jest.fn() };
    addPlugin(plugin, scope);
    shown(twin);
    twin.on("cleanCache", plugin.cleaned);
    await twin.query({}).read();
    scope.dispose();
    addPlugin({ disposed: plugin.disposed }, scope);
    scope.dispose();
    twin.cleanCache();
    expect([twin.state.data, metaOf(twin).subscribers, twin.children]).toEqual([undefined, 0, []]);
    expect(providerAt(scope, { id: "me", keys: [] })).toBeUndefined();
    expect(plugin.disposed.mock.calls).toEqual([[scope]]);
    expect(plugin.cleaned).not.toHaveBeenCalled();
  });

  test("refuses its own twins, snapshots, and providers that reach it another way", () => {
    const scope = createScope();
    const twin = scope.get(me({ id: "me" }));
    scope.dispose();
    expect(() => scope.get(twin)).toThrow('SCOPE_DISPOSED in "me"');
    expect(() => inScope(scope, me({ id: "late" }))).toThrow('SCOPE_DISPOSED in "late"');
    expect(() => scope.dehydrate()).toThrow("SCOPE_DISPOSED");
    expect(() => scope.hydrate({ version: 1, entries: [] })).toThrow("SCOPE_DISPOSED");
  });

  test("is refused for the default scope", () => {
    expect(() => defaultScope.dispose()).toThrow(
      "INVALID_OPTIONS: the default scope can only be reset",
    );
    expect(isDisposed(defaultScope)).toBe(false);
  });
});

describe("liveScopes", () => {
  test("lists the default scope, then those that aren't disposed of", () => {
    const [gone, kept] = [createScope(), createScope()];
    gone.dispose();
    const all = liveScopes();
    expect([all[0] === defaultScope, all.includes(gone), all.at(-1) === kept]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("doesn't keep a scope that was never disposed of", async () => {
    (() => void createScope({ context: { forgotten: true } }))();
    await collect();
    expect(liveScopes().filter(({ context }) => context.forgotten)).toHaveLength(0);
  });

  test("is looked through seldom as scopes are made, but now and then", () => {
    const scopes = [createScope()];
    const deref = jest.spyOn(WeakRef.prototype, "deref");
    const count = 2 * liveScopes().length + 1100;
    deref.mockClear();
    for (let n = 0; n < count; n++) scopes.push(createScope());
    const looks = deref.mock.calls.length;
    deref.mockRestore();
    scopes.forEach((scope) => scope.dispose());
    expect(looks).toBeGreaterThan(0);
    expect(looks).toBeLessThan(2 * count);
  });
});

test("a scope's context is the very object given, or else an empty one", () => {
  const context = {};
  expect(createScope({ context }).context).toBe(context);
  expect(createScope({}).context).toEqual({});
});

test("autoRefresh does nothing where there is no page", () => {
  expect(autoRefresh()).not.toThrow();
});

test("after requireScopes, only scopes can be read and written", async () => {
  const user = me({ id: "me" });
  const lift = requireScopes();
  try {
    await expect(user.read()).rejects.toThrow('SCOPE_REQUIRED in "me"');
    await expect(write(() => 1)).rejects.toThrow("SCOPE_REQUIRED");
    expect(() => user.setData("x")).toThrow("SCOPE_REQUIRED");
    const twin = scopeFor("ann").get(user.query({}));
    expect(await twin.read()).toBe("ann");
    expect(defaultScope.get(twin)).toBe(user.query({}));
    expect(defaultScope.dehydrate().entries).toEqual([]);
  } finally {
    lift();
  }
  expect(await user.read()).toBeUndefined();
});

describe("reset", () => {
  test("a scope's is its own", async () => {
    const user = me();
    const twins = ["ann", "bob"].map((name) => scopeFor(name).get(user));
    await Promise.all(twins.map((twin) => twin.read()));
    scopeOf(twins[0]).reset();
    expect(twins.map(({ state }) => state.data)).toEqual([undefined, "bob"]);
  });

  test("the last user's slow read never appears, in a provider or a selector", async () => {
    const { provider, calls, answer } = manual({ abortable: true });
    const seen = [shown(provider), shown(select(({ get }) => get(provider)))];
    providers.reset();
    await answer(0, "ann's");
    await answer(1, "bob's");
    expect(calls[0].signal.aborted).toBe(true);
    expect(seen).toEqual([
      [undefined, "bob's"],
      [undefined, "bob's"],
    ]);
  });

  test("subscribers see the initial state at once, and then read again", async () => {
    const server = served("ann's", { initialState: { data: "nobody's" } });
    const seen = shown(server.provider.query({}));
    await flush();
    server.data = "bob's";
    providers.reset();
    expect(seen.at(-1)).toBe("nobody's");
    await flush();
    expect(seen).toEqual(["nobody's", "ann's", "nobody's", "bob's"]);
  });

  test("a select doesn't remember its result from before", async () => {
    const { provider } = served(1);
    let user = "ann";
    const selector = select(async ({ get }) => (await get(provider)) && user);
    await selector.read();
    provider.cleanCache();
    user = "bob";
    providers.reset();
    expect(await selector.read()).toBe("bob");
  });
});
