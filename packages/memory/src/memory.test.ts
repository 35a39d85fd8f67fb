import { createScope, Provider, providers, Selector } from "@headwater/core";
import { Memory } from "@headwater/memory";

const memoryOf = (data, options = {}) => new Memory({ initialState: { data }, ...options });

afterEach(() => {
  providers.clear();
  jest.useRealTimers();
});

describe("construction", () => {
  test("it is a Provider tagged memory, with no create", () => {
    const memory = new Memory({ tags: "own" });
    expect(memory).toBeInstanceOf(Provider);
    expect(memory.tags).toEqual(["memory", "own"]);
    expect(memory.create).toBeUndefined();
  });

  test("the initial state holds the initial value, and a child's its property", () => {
    const memory = new Memory({ initialState: { data: { a: 1 }, loading: true } });
    expect(memory.state).toEqual({ data: { a: 1 }, loading: true, loaded: false, error: null });
    expect(memory.query({ prop: "a" }).state).toMatchObject({ data: 1, loading: true });
  });

  test.each([undefined, null, 0, "", false])("an initial value of %p becomes {}", async (data) => {
    expect(memoryOf(data).state.data).toEqual({});
    expect(await memoryOf(data).read()).toEqual({});
  });

  test("an initialState function is asked once, and its very value is held", async () => {
    const initialState = jest.fn(() => ({ data: {} }));
    const memory = new Memory({ initialState });
    expect(initialState).toHaveBeenCalledTimes(1);
    expect(memory.state.data).toBe(await memory.read());
  });

  test("a child with an initialState of its own still shows a part of the root's value", () => {
    const initialState = ({ prop }) => ({ data: { a: prop ? "child's" : "root's" } });
    expect(new Memory({ initialState }).query({ prop: "a" }).state.data).toBe("root's");
  });

  test("a subclass with no initial state at all holds {}", async () => {
    class Blank extends Memory {
      get initialState() {
        return undefined;
      }
    }
    expect(await new Blank().read()).toEqual({});
  });

  test("an initialState function gives the value that is then read", async () => {
    const memory = new Memory({ initialState: () => ({ data: { list: [] } }) });
    const { data } = memory.state;
    expect(await memory.read()).toBe(data);
  });

  test("the second argument is a query", async () => {
    expect(await new Memory({ initialState: { data: { a: 1 } } }, { prop: "a" }).read()).toBe(1);
  });

  test("a subclass may have private fields and its own initial state", async () => {
    class Counter extends Memory {
      #step = 2;
      get initialState() {
        return { data: { count: 1 } };
      }
      async increase() {
        await this.update((await this.read()) + this.#step);
      }
    }
    const counter = new Counter();
    await counter.query({ prop: "count" }).increase();
    expect(await counter.read()).toEqual({ count: 3 });
  });

  test("each root holds its own value", async () => {
    const [first, second] = [new Memory(), new Memory()];
    await first.query({ prop: "a" }).update(1);
    expect(await second.read()).toEqual({});
  });
});

describe("the whole value", () => {
  test.each([[{ b: 2 }], [[1]], ["text"], [0], [null], [undefined]])(
    "update replaces it with %p",
    async (value) => {
      const memory = memoryOf({ a: 1 });
      await memory.update(value);
      expect(await memory.read()).toEqual(value);
    },
  );

  test("delete makes it {}", async () => {
    const memory = memoryOf({ a: 1 });
    await memory.delete();
    expect(await memory.read()).toEqual({});
  });

  test.each([undefined, null, "", 0])("the prop %p means the whole value", async (prop) => {
    const memory = memoryOf({ a: 1 });
    await memory.query({ prop }).update({ b: 2 });
    expect([await memory.read(), await memory.query({ prop }).read()]).toEqual([
      { b: 2 },
      { b: 2 },
    ]);
  });

  test("existing children use the new value after it is replaced", async () => {
    const memory = memoryOf({ a: 1 });
    const child = memory.query({ prop: "a" });
    await child.read();
    await memory.update({ a: 2, b: 3 });
    expect(await child.read()).toBe(2);
    await child.update(4);
    expect(await memory.read()).toEqual({ a: 4, b: 3 });
  });
});

describe("a property", () => {
  test("is read, set and removed", async () => {
    const memory = memoryOf({ a: 1, b: 2 });
    await memory.query({ prop: "c" }).update(3);
    await memory.query({ prop: "a" }).delete();
    expect(await memory.read()).toStrictEqual({ b: 2, c: 3 });
    expect(await memory.query({ prop: "c" }).read()).toBe(3);
    expect(await memory.query({ prop: "a" }).read()).toBeUndefined();
  });

  test("is one literal key, not a path", async () => {
    expect(
      await memoryOf({ a: { b: 1 }, "a.b": 2 })
        .query({ prop: "a.b" })
        .read(),
    ).toBe(2);
  });

  test("is replaced by a chained query", async () => {
    const memory = memoryOf({ a: { b: 1 }, b: 2 });
    expect(await memory.query({ prop: "a" }).query({ prop: "b" }).read()).toBe(2);
  });

  test("is written to a fresh copy, never to the caller's object", async () => {
    const initial = { a: 1, b: 2 };
    const memory = memoryOf(initial);
    await memory.read();
    await memory.query({ prop: "a" }).update(5);
    await memory.query({ prop: "b" }).delete();
    expect(await memory.read()).toEqual({ a: 5 });
    expect(initial).toEqual({ a: 1, b: 2 });
  });

  test("of an array or a class instance leaves it one", async () => {
    class Point {
      x = 1;
    }
    const [list, point] = [memoryOf(["a", "b"]), memoryOf(new Point())];
    await list.query({ prop: 1 }).update("c");
    await point.query({ prop: "x" }).update(2);
    expect(await list.read()).toEqual(["a", "c"]);
    expect(await point.read()).toStrictEqual(Object.assign(new Point(), { x: 2 }));
  });

  test("of null reads as undefined, and can be set", async () => {
    const memory = new Memory();
    await memory.update(null);
    expect(await memory.query({ prop: "a" }).read()).toBeUndefined();
    await memory.query({ prop: "a" }).update(1);
    expect(await memory.read()).toEqual({ a: 1 });
  });

  test.each(["text", 5, new Map([["a", 1]])])(
    "of %p is refused, and the value stays",
    async (value) => {
      const memory = memoryOf(value, { id: "held" });
      const refusal = { code: "NOT_AN_OBJECT", message: expect.stringContaining("held") };
      await expect(memory.query({ prop: "a" }).update(1)).rejects.toMatchObject(refusal);
      await expect(memory.query({ prop: "a" }).delete()).rejects.toMatchObject(refusal);
      expect(await memory.read()).toBe(value);
    },
  );

  test.each(["__proto__", "constructor", "toString"])("named %s is plain data", async (prop) => {
    const memory = new Memory();
    const child = memory.query({ prop });
    expect(await child.read()).toBeUndefined();
    await memory.read();
    await child.update({ admin: true });
    await memory.query({ prop: "other" }).update(1);
    const value = await memory.read();
    expect(Object.entries(value)).toEqual([
      [prop, { admin: true }],
      ["other", 1],
    ]);
    expect(value.admin).toBeUndefined();
    await child.delete();
    expect(Object.keys(await memory.read())).toEqual(["other"]);
  });
});

describe.each(["update", "delete"])("%s", (method) => {
  test("applies at once, and resolves undefined", async () => {
    const child = memoryOf({ a: 1 }).query({ prop: "a" });
    const written = child[method](2);
    expect(await child.read()).toBe(method === "update" ? 2 : undefined);
    await expect(written).resolves.toBeUndefined();
  });

  test("force-cleans the root and all its descendants, with no other event", () => {
    const memory = memoryOf({ a: 1 }, { cleanCacheThrottle: 5000 });
    const deep = memory.query({ prop: "a" }).query({ prop: "b" });
    memory.cleanCache();
    const events = [];
    memory.on("*", (name) => events.push(name));
    deep[method](2);
    expect(events).toEqual(["cleanCache", "child-cleanCache", "child-cleanCache"]);
  });

  test("leaves the state alone until the next read", async () => {
    const memory = memoryOf({ a: 1 });
    await memory.read();
    const { state } = memory;
    await memory[method]({ a: 2 });
    expect(memory.state).toBe(state);
  });
});

test("a selector follows a write", async () => {
  const memory = memoryOf({ count: 1 });
  const doubled = new Selector(memory.query({ prop: "count" }), (_query, count) => count * 2);
  await doubled.read();
  await memory.update({ count: 4 });
  expect(await doubled.read()).toBe(8);
});

test("equal parts of a new value keep their identity", async () => {
  const memory = memoryOf({ list: [1], count: 1 });
  const { list } = await memory.read();
  await memory.update({ list: [1], count: 2 });
  expect((await memory.read()).list).toBe(list);
});

describe("a property", () => {
  test("of a string is no data, and can't be set", async () => {
    const length = memoryOf("Emma").query({ prop: "length" });
    expect(await length.read()).toBeUndefined();
    await expect(length.update(1)).rejects.toThrow("can't change a property of a String");
  });

  test("that was written is an ordinary one", async () => {
    const memory = memoryOf({});
    await memory.query({ prop: "a" }).update(1);
    expect(Object.getOwnPropertyDescriptors(await memory.read())).toEqual(
      Object.getOwnPropertyDescriptors({ a: 1 }),
    );
  });

  test("of an array is changed in a copy", async () => {
    const list = ["a", "b"];
    const memory = memoryOf(list);
    await memory.query({ prop: 1 }).update("c");
    expect([list, await memory.read()]).toEqual([
      ["a", "b"],
      ["a", "c"],
    ]);
  });
});

describe("what it holds", () => {
  test("survives resetState, which shows the initial value", async () => {
    const memory = memoryOf({ a: 1 });
    await memory.update({ a: 2 });
    memory.resetState();
    expect(memory.state.data).toEqual({ a: 1 });
    expect(await memory.read()).toEqual({ a: 2 });
  });

  test("survives providers.reset()", async () => {
    const memory = memoryOf({ a: 1 });
    await memory.query({ prop: "a" }).update(2);
    providers.reset();
    expect(await memory.read()).toEqual({ a: 2 });
  });

  test("survives the release of the child that wrote it", async () => {
    jest.useFakeTimers();
    const scope = createScope();
    const memory = scope.get(memoryOf({}, { gcTime: 10, maxEntries: 1 }));
    for (const prop of ["a", "b", "c"]) await memory.query({ prop }).update(prop);
    await jest.advanceTimersByTimeAsync(60_000);
    expect(await memory.query({ prop: "a" }).read()).toBe("a");
    expect(await memory.read()).toEqual({ a: "a", b: "b", c: "c" });
    scope.dispose();
  });
});

describe("hydrated from a server", () => {
  const define = () => memoryOf({ search: "", page: 1 }, { id: "view" });

  async function snapshotOf(pick) {
    const server = createScope();
    const view = server.get(define());
    await view.query({ prop: "search" }).update("Emma");
    await pick(view).read();
    return server.dehydrate();
  }

  test.each([
    ["the whole value", (view) => view],
    ["a property", (view) => view.query({ prop: "search" })],
  ])("%s outlasts the first write", async (_part, pick) => {
    const snapshot = await snapshotOf(pick);
    providers.clear();
    const browser = createScope();
    browser.hydrate(snapshot);
    const view = browser.get(define());
    await pick(view).read();
    await view.query({ prop: "page" }).update(2);
    expect(await view.read()).toEqual({ search: "Emma", page: 2 });
  });

  test("what was written before is not lost", async () => {
    const snapshot = await snapshotOf((view) => view);
    providers.clear();
    const browser = createScope();
    const view = browser.get(define());
    await view.query({ prop: "search" }).update("typed");
    browser.hydrate(snapshot);
    await view.query({ prop: "page" }).update(2);
    expect(await view.read()).toEqual({ search: "typed", page: 2 });
  });
});

describe("in a scope", () => {
  test("it starts from its initial value, and writes stay there", async () => {
    const memory = memoryOf({ user: "nobody" });
    const user = memory.query({ prop: "user" });
    const [first, second] = [createScope(), createScope()];
    await user.update("user-0");
    await first.get(user).update("user-1");
    expect(await first.get(memory).read()).toEqual({ user: "user-1" });
    expect(await second.get(memory).read()).toEqual({ user: "nobody" });
    expect(await memory.read()).toEqual({ user: "user-0" });
  });

  test.each(["update", "delete"])("%s rejects once the scope is disposed", async (method) => {
    const scope = createScope();
    const twin = scope.get(new Memory());
    scope.dispose();
    await expect(twin[method]({})).rejects.toMatchObject({ code: "SCOPE_DISPOSED" });
  });
});
