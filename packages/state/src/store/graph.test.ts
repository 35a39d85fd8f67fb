import {
  createScope,
  deserialize,
  hydrate,
  origin,
  providers,
  select,
  serialize,
  together,
  write,
} from "@headwater/core";
import { createState } from "@headwater/state";
import { changesOf, codeOf, deferred, freshId, makeCart } from "../../test/fixtures";

const counter = (state = 0, { type }) => (type === "inc" ? state + 1 : state);

/** What a server sends after doing `work` with its twin of the store. */
function sent(store, work) {
  const server = createScope();
  work(server.get(store));
  return deserialize(serialize(server.dehydrate()));
}

describe("selectors", () => {
  test("join a path with server data, and run again only when the path changes", async () => {
    const scope = createScope();
    const cart = makeCart();
    const fetchPrices = jest.fn(async () => ({ a: 2, b: 3 }));
    const prices = origin(fetchPrices);
    const compute = jest.fn(async ({ get }) => {
      const [items, price] = await get([cart.at("items"), prices]);
      return items.reduce((sum, item) => sum + price[item], 0);
    });
    const total = scope.get(select(compute));
    total.subscribe(() => {});
    await scope.settled();
    scope.get(cart).actions.add("b");
    await scope.settled();
    scope.get(cart).at("ui.open").set(true);
    await scope.settled();
    expect(total.state.data).toBe(3);
    expect([compute.mock.calls.length, fetchPrices.mock.calls.length]).toEqual([2, 1]);
  });

  test("never join two paths from different states", async () => {
    const store = createState({ initial: { a: 0, b: 0 } });
    const gate = deferred();
    const pair = select(async ({ get }) => {
      const a = await get(store.at("a"));
      await gate.promise;
      return [a, await get(store.at("b"))];
    });
    const reading = pair.read();
    store.dispatch(() => ({ a: 1, b: 1 }));
    gate.resolve();
    expect(await reading).toEqual([1, 1]);
  });

  test("see an untouched store while showing an optimistic change", async () => {
    const scope = createScope();
    const cart = makeCart();
    const name = origin(() => "old");
    const joined = scope.get(
      select(async ({ get }) => [await get(name), (await get(cart)).ui.open]),
    );
    const changes = changesOf(joined);
    await scope.settled();
    cart.cleanCache();
    void write(() => deferred().promise, { scope, optimistic: (edit) => edit(name, () => "new") });
    await scope.settled();
    expect(changes.at(-1)).toMatchObject({ data: ["new", false], error: null });
  });
});

describe("changes from outside", () => {
  test("setData reaches paths, and the next action builds on it", () => {
    const cart = makeCart();
    const changes = changesOf(cart.at("items"));
    cart.setData((state) => ({ ...state, items: ["a"] }));
    cart.actions.add("b");
    expect(changes.map(({ data }) => data)).toEqual([["a"], ["a", "b"]]);
  });

  test("together makes several actions one notification", () => {
    const cart = makeCart();
    const changes = changesOf(cart.at("items"));
    together(() => ["a", "b"].forEach(cart.actions.add));
    expect(changes.map(({ data }) => data)).toEqual([["a", "b"]]);
  });

  test("a failed optimistic edit goes, and an action made meanwhile stays", async () => {
    const cart = makeCart();
    const items = cart.at("items");
    const answer = deferred();
    const writing = write(() => answer.promise, {
      optimistic: (edit) => edit(cart, (state) => ({ ...state, items: [...state.items, "hoped"] })),
    });
    cart.actions.add("a");
    expect(items.get()).toEqual(["a", "hoped"]);
    answer.reject(new Error("no"));
    await expect(writing).rejects.toThrow("no");
    expect(items.get()).toEqual(["a"]);
  });

  test("an optimistic edit that succeeds is kept, once", async () => {
    const cart = makeCart();
    await write(() => {}, {
      optimistic: (edit) => edit(cart, (state) => ({ ...state, items: [...state.items, "hoped"] })),
    });
    cart.actions.add("a");
    expect(cart.get().items).toEqual(["hoped", "a"]);
  });

  test.each([
    ["providers.reset()", () => providers.reset()],
    ["resetState()", (cart) => cart.resetState()],
  ])("%s returns to the initial state, with what modules have added", async (_, reset) => {
    const cart = makeCart().addInitial({ theme: "light" });
    cart.addReducer(counter, "n", { at: "n" });
    const initial = cart.get();
    const size = select(async ({ get }) => (await get(cart.at("items"))).length);
    cart.actions.add("a");
    cart.dispatch({ type: "inc" });
    cart.at("theme").set("dark");
    expect(await size.read()).toBe(1);
    reset(cart);
    expect(cart.get()).toEqual(initial);
    expect([cart.at("theme").get(), await size.read()]).toEqual(["light", 0]);
  });
});

describe("scopes", () => {
  test("each start from the initial state, and share no change", () => {
    const cart = makeCart();
    cart.actions.add("default");
    const [one, two] = [createScope(), createScope()];
    one.get(cart).actions.add("one");
    two.get(cart.at("items")).set(["two"]);
    expect([cart, one.get(cart), two.get(cart)].map((each) => each.get().items)).toEqual([
      ["default"],
      ["one"],
      ["two"],
    ]);
  });

  test("get what is added to the original later", () => {
    const cart = makeCart();
    const twin = createScope().get(cart);
    cart.withActions({ wipe: (state) => ({ ...state, theme: "" }) }).addInitial({ theme: "light" });
    cart.addReducer(counter, "n", { at: "n" });
    expect(twin.get()).toMatchObject({ theme: "light", n: 0 });
    cart.enhanceReducer("n", (n, action, next) => next(next()));
    twin.dispatch({ type: "inc" });
    twin.actions.wipe();
    expect(twin.get()).toMatchObject({ theme: "", n: 2 });
    expect(cart.get()).toMatchObject({ theme: "light", n: 0 });
  });

  test("keep to themselves what is added to a twin", () => {
    const cart = makeCart();
    const twin = createScope().get(cart);
    twin.addInitial({ user: "user-1" }).addReducer(counter, "n", { at: "n" });
    expect(twin.get()).toMatchObject({ user: "user-1", n: 0 });
    for (const other of [cart, createScope().get(cart)]) {
      expect(Object.keys(other.get())).toEqual(["items", "ui"]);
    }
  });

  test("refuse reads and writes once disposed of", async () => {
    const scope = createScope();
    const cart = scope.get(makeCart());
    const items = cart.at("items");
    scope.dispose();
    for (const use of [cart.get, cart.actions.empty, items.clear, () => items.get()]) {
      expect(codeOf(use)).toBe("SCOPE_DISPOSED");
    }
    await expect(cart.read()).rejects.toMatchObject({ code: "SCOPE_DISPOSED" });
  });
});

describe("snapshots", () => {
  test("hold a changed store once, without its paths, and no unchanged one", () => {
    const cart = makeCart();
    expect(sent(cart, (twin) => twin.at("items").read()).entries).toEqual([]);
    const { entries } = sent(cart, (twin) => twin.at("items").set(["a"]));
    expect(entries).toMatchObject([{ id: cart.id, keys: [], data: { items: ["a"] } }]);
  });

  test("fill a store that has been subscribed to and given defaults since", async () => {
    const cart = makeCart();
    const snapshot = sent(cart, (twin) => twin.actions.add("a"));
    snapshot.entries[0].updatedAt -= 1000;
    const changes = changesOf(cart.at("items"));
    await cart.read();
    cart.addInitial({ theme: "light" }).addReducer(counter, "n", { at: "n" });
    hydrate(snapshot);
    expect(cart.get()).toEqual({ items: ["a"], ui: { open: false }, theme: "light", n: 0 });
    expect(changes.map(({ data }) => data)).toEqual([["a"]]);
  });

  test("fill a store that is made later", () => {
    const id = freshId("late");
    const entry = { id, keys: [], queries: [], data: { items: ["a"] }, updatedAt: 1 };
    hydrate({ version: 1, entries: [entry] });
    const cart = makeCart({ id });
    cart.actions.add("b");
    expect(cart.at("items").get()).toEqual(["a", "b"]);
  });

  test("don't overwrite a later action", () => {
    const cart = makeCart();
    const snapshot = sent(cart, (twin) => twin.actions.add("old"));
    cart.actions.add("new");
    hydrate(snapshot);
    expect(cart.get().items).toEqual(["new"]);
  });

  test("with skipSubscribed, leave a store whose path is subscribed to", () => {
    const cart = makeCart();
    const changes = changesOf(cart.at("items"));
    hydrate(
      sent(cart, (twin) => twin.actions.add("a")),
      { skipSubscribed: true },
    );
    expect(changes).toEqual([]);
  });
});
