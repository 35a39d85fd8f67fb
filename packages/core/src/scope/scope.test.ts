import {
  createScope,
  defaultScope,
  origin,
  Provider,
  providers,
  requireScopes,
  select,
  Selector,
  storeManager,
  write,
} from "@headwater/core";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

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

test("after requireScopes, only scopes can be read and written", async () => {
  const user = me({ id: "me" });
  const lift = requireScopes();
  try {
    await expect(user.read()).rejects.toThrow('SCOPE_REQUIRED in "me"');
    await expect(write(() => 1)).rejects.toThrow("SCOPE_REQUIRED");
    expect(() => user.setData("x")).toThrow("SCOPE_REQUIRED");
    expect(await scopeFor("ann").get(user.query({})).read()).toBe("ann");
  } finally {
    lift();
  }
});

describe("reset", () => {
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
