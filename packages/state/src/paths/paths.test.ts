import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createScope } from "@headwater/core";
import { createState } from "@headwater/state";
import fc from "fast-check";
import { changesOf, codeOf, makeCart, recorder } from "../../test/fixtures";

describe("a path", () => {
  test("is one provider, however it is spelt", () => {
    const cart = makeCart();
    expect(cart.at(["items", 0])).toBe(cart.at("items.0"));
  });

  test("notifies only when its own value changes, from above or below", () => {
    const cart = makeCart();
    const [ui, open] = [changesOf(cart.at("ui")), changesOf(cart.at("ui.open"))];
    cart.actions.add("a");
    cart.at("ui.open").set(false);
    cart.at("ui").set({ open: false });
    cart.at("ui.open").set(true);
    expect([ui.length, open.map(({ data }) => data)]).toEqual([2, [true]]);
  });

  test("is up to date in any listener of the store", () => {
    const cart = makeCart();
    const items = cart.at("items");
    const agreed = [];
    cart.subscribe(({ data }) => agreed.push(data.items === items.get()));
    cart.actions.add("a");
    expect(agreed).toEqual([true, true]);
  });

  test("reads as undefined where the way is missing or inherited", () => {
    const cart = makeCart();
    for (const path of ["no.such.key", "ui.open.x", "ui.constructor", "items.map"]) {
      expect(cart.at(path).get()).toBeUndefined();
    }
  });

  test.each([[""], ["a..b"], ["a."], [[]], [[{}]], [undefined], [Array(101).fill("a")]])(
    "is refused as %j",
    (path) => expect(codeOf(() => makeCart().at(path))).toBe("INVALID_PATH"),
  );

  test("that is released and collected no longer follows the store", async () => {
    setFlagsFromString("--expose-gc");
    const gc = runInNewContext("gc");
    const store = createState({ initial: { n: 0 }, maxEntries: 0 });
    const [dropped, kept] = [jest.fn((n) => n), jest.fn((n) => n)];
    const ref = new WeakRef(store.at("n", { onRead: dropped }));
    const changes = changesOf(store.at("n", { onRead: kept }));
    dropped.mockClear();
    for (let turn = 0; turn < 20; turn++) {
      await new Promise((resolve) => setTimeout(resolve));
      gc();
      if (!ref.deref()) break;
    }
    store.at("n").set(1);
    expect([ref.deref(), dropped.mock.calls, changes.length]).toEqual([undefined, [], 1]);
  });
});

describe("writing", () => {
  test("set takes a value or a function, and copies only the way to it", () => {
    const cart = makeCart();
    const before = Object.freeze(cart.get());
    cart.at("ui.open").set((open) => !open);
    cart.at("a.b").set(1);
    expect(cart.get()).toEqual({ items: [], ui: { open: true }, a: { b: 1 } });
    expect(cart.get().items).toBe(before.items);
    expect(before.ui.open).toBe(false);
  });

  test("dispatches plain objects", () => {
    const seen = [];
    const open = makeCart({ middleware: [recorder(seen)] }).at("ui.open");
    open.set(() => true);
    open.delete();
    expect(JSON.parse(JSON.stringify(seen))).toEqual([
      { type: "@set/ui.open", payload: true, meta: { write: "set", path: ["ui", "open"] } },
      { type: "@delete/ui.open", meta: { write: "delete", path: ["ui", "open"] } },
    ]);
  });

  test("setData writes to the store", () => {
    const cart = makeCart();
    cart.at("ui.open").setData(true);
    expect(cart.get().ui.open).toBe(true);
  });

  test("merge replaces some properties, and is quiet if they are the same", () => {
    const cart = makeCart();
    const changes = changesOf(cart.at("ui"));
    cart.at("ui").merge({ tab: 2 });
    cart.at("ui").merge({ tab: 2 });
    cart.at("fresh").merge({ a: 1 });
    expect(changes.map(({ data }) => data)).toEqual([{ open: false, tab: 2 }]);
    expect(cart.get().fresh).toEqual({ a: 1 });
  });

  test.each([
    ["text", ""],
    [7, 0],
    [7n, 0n],
    [true, false],
    [[1], []],
    [{ a: 1 }, {}],
    [new Map([[1, 1]]), new Map()],
    [new Set([1]), new Set()],
    [new Date(0), null],
    [null, null],
    [undefined, undefined],
  ])("clear turns %p into %p", (value, empty) => {
    const store = createState({ initial: { value } });
    store.at("value").clear();
    expect(store.get().value).toEqual(empty);
  });

  test("delete removes a key, or closes the gap in a list", () => {
    const store = createState({ initial: { list: ["a", "b"], gone: undefined } });
    const paths = ["list.0", "list.1", "list.length"].map((path) => store.at(path));
    store.at("list.0").delete();
    store.at("gone").delete();
    store.at("never.there").delete();
    expect(store.get()).toStrictEqual({ list: ["b"] });
    expect(paths.map((path) => path.get())).toEqual(["b", undefined, 1]);
  });

  test("resetState puts back the initial value of that path alone", () => {
    const cart = makeCart();
    cart.actions.add("a");
    cart.at("ui.open").set(true);
    cart.at("ui").resetState();
    expect(cart.get()).toEqual({ items: ["a"], ui: { open: false } });
  });

  test.each([
    ["into text", (store) => store.at("name.first").set("a")],
    ["into a Map", (store) => store.at("map.key").set("a")],
    ["past the end of a list", (store) => store.at("list.1000000000").set("a")],
    ["a word as a list's key", (store) => store.at("list.length").set(0)],
    ["a merge into a list", (store) => store.at("list").merge({ a: 1 })],
  ])("is refused %s, and nothing is lost", (_, work) => {
    const initial = { name: "text", map: new Map(), list: [1] };
    const store = createState({ initial });
    expect(codeOf(() => work(store))).toBe("INVALID_PATH");
    expect(store.get()).toBe(initial);
  });

  test("treats __proto__, constructor and keys with dots as data", () => {
    const store = createState({ initial: {} });
    store.at("__proto__.polluted").set(1);
    store.at("constructor.prototype.polluted").set(2);
    store.at(["notes.txt"]).set(3);
    expect(JSON.stringify(store.get())).toBe(
      '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":2}},"notes.txt":3}',
    );
    expect([{}.polluted, store.get().polluted]).toEqual([undefined, undefined]);
  });

  test("to one of 5,000 paths doesn't look at the others", () => {
    let looks = 0;
    const cells = Array.from({ length: 5000 }, () => ({ text: "" }));
    const watched = new Proxy(cells, {
      getOwnPropertyDescriptor: (...args) => (looks++, Reflect.getOwnPropertyDescriptor(...args)),
    });
    const store = createState({ initial: { cells: watched } });
    const changes = cells.map((_, at) => changesOf(store.at(`cells.${at}.text`)));
    const path = store.at("cells.7.text");
    looks = 0;
    path.set("a");
    expect(changes.flatMap((each, at) => (each.length ? [at] : []))).toEqual([7]);
    expect(looks).toBeGreaterThan(0);
    expect(looks).toBeLessThan(10);
  });

  test("keeps every path equal to the store, and notifies exactly those that changed", () => {
    const keys = fc.array(fc.constantFrom("a", "b", "0", "1", "length"), {
      minLength: 1,
      maxLength: 3,
    });
    const value = fc.constantFrom(1, 2, null, [], [1, [2]], [{ a: 1 }, { a: 2 }], {
      a: { b: 1 },
      0: 5,
    });
    const step = fc.tuple(fc.constantFrom("set", "delete", "clear", "update"), keys, value);
    const lookUp = (state, path) =>
      path.reduce((at, key) => (at && Object.hasOwn(at, key) ? at[key] : undefined), state);
    fc.assert(
      fc.property(
        fc.array(keys, { minLength: 10 }),
        fc.array(step, { minLength: 10 }),
        (paths, steps) => {
          const store = createState({ initial: { a: [[1], { a: 2 }], b: { a: [1, 2] } } });
          const changes = paths.map((path) => changesOf(store.at(path)));
          for (const [how, path, given] of steps) {
            const before = store.get();
            if (how === "update") store.dispatch((state) => ({ ...state, [path[0]]: given }));
            else
              expect([undefined, "INVALID_PATH"]).toContain(
                codeOf(() => store.at(path)[how](given)),
              );
            const wrong = paths.filter((each, at) => {
              const now = lookUp(store.get(), each);
              const due = now === lookUp(before, each) ? 0 : 1;
              return changes[at].splice(0).length !== due || store.at(each).get() !== now;
            });
            expect(wrong).toEqual([]);
          }
        },
      ),
      { seed: 6, numRuns: 100 },
    );
  });
});

describe("handlers", () => {
  test("beforeWrite decides what set, merge and clear store", () => {
    const store = createState({ initial: { box: { n: 1 } } });
    const box = store.at("box", {
      beforeWrite: (next, previous) => ({ ...next, was: previous.n }),
    });
    box.set({ n: 2 });
    expect(box.get()).toEqual({ n: 2, was: 1 });
    box.merge({ n: 3 });
    expect(box.get()).toEqual({ n: 3, was: 2 });
    box.clear();
    expect(store.get().box).toEqual({ was: 3 });
  });

  test("onRead decides what is shown, and set still sees what is stored", () => {
    const store = createState({ initial: { cents: 150 } });
    const price = store.at("cents", { onRead: (cents) => `$${cents / 100}` });
    price.set((cents) => cents * 2);
    expect([price.get(), price.state.data, store.at("cents").get()]).toEqual(["$3", "$3", 300]);
  });

  test("the same handlers give the same provider, and go with it into a scope", () => {
    const store = createState({ initial: { n: 1 } });
    const onRead = (n) => -n;
    expect(store.at("n", { onRead })).toBe(store.at("n", { onRead }));
    const scope = createScope();
    const twin = scope.get(store.at("n", { onRead }));
    twin.set(2);
    expect([twin.get(), store.get().n]).toEqual([-2, 1]);
    expect(scope.get(store).at("n", { onRead })).toBe(twin);
  });

  test("an onRead that throws fails its own provider alone, until the value changes", async () => {
    const store = createState({ initial: { user: null } });
    const name = store.at("user", { onRead: (user) => user.name });
    await expect(name.read()).rejects.toThrow(TypeError);
    expect(name.state.error).toBeInstanceOf(TypeError);
    store.at("user").set({ name: "user-1" });
    expect(name.state).toMatchObject({ data: "user-1", error: null });
  });
});
