import { createScope, select, storeManager, write } from "@headwater/core";
import { combineReducers, legacy_createStore } from "redux";
import { changesOf, deferred, makeCart } from "../../test/fixtures";

/** Starts a write, and gives the two ways to end it. */
function start(provider, update, scope) {
  const answer = deferred();
  const writing = write(() => answer.promise, {
    scope,
    optimistic: (edit) => edit(provider, update),
  });
  return {
    succeed: () => (answer.resolve(), writing),
    fail: () => (answer.reject(new Error("No")), writing.catch(() => {})),
  };
}

const append = (item) => (items) => [...items, item];

describe.each([
  ["store", (cart, update, scope) => start(cart, (s) => ({ ...s, items: update(s.items) }), scope)],
  ["path", (cart, update, scope) => start(cart.at("items"), update, scope)],
])("an optimistic edit of a %s", (_, editItems) => {
  test("shows in the store, its paths and its selectors, and goes from all on failure", async () => {
    const cart = makeCart();
    const size = select(async ({ get }) => (await get(cart)).items.length);
    const view = async () => [cart.get().items, cart.at("items.0").get(), await size.read()];
    const elsewhere = changesOf(cart.at("ui"));
    const writing = editItems(cart, append("hoped"));
    expect(await view()).toEqual([["hoped"], "hoped", 1]);
    await writing.fail();
    expect(await view()).toEqual([[], undefined, 0]);
    expect(elsewhere).toEqual([]);
  });

  test("stays over an action made meanwhile, and is kept once on success", async () => {
    const cart = makeCart();
    const items = cart.at("items");
    const writing = editItems(cart, append("hoped"));
    items.set(append("a"));
    expect(items.get()).toEqual(["a", "hoped"]);
    const shown = cart.get();
    await writing.succeed();
    expect(cart.get()).toBe(shown);
    cart.actions.add("b");
    expect([items.get(), cart.get().items]).toEqual(Array(2).fill(["a", "hoped", "b"]));
  });

  test("enters snapshots when it has succeeded, and not before", async () => {
    const [cart, scope] = [makeCart(), createScope()];
    const writing = editItems(cart, append("hoped"), scope);
    expect(scope.dehydrate().entries).toEqual([]);
    await writing.succeed();
    expect(scope.dehydrate().entries).toMatchObject([{ data: { items: ["hoped"] } }]);
    expect(cart.get().items).toEqual([]);
  });

  test("doesn't shut out a newer snapshot once it has succeeded", async () => {
    const [cart, scope] = [makeCart(), createScope()];
    await editItems(cart, append("hoped"), scope).succeed();
    const entry = { id: cart.id, keys: [], queries: [], data: { items: ["new"] } };
    scope.hydrate({ version: 1, entries: [{ ...entry, updatedAt: Date.now() + 1000 }] });
    expect(scope.get(cart).get().items).toEqual(["new"]);
  });

  test.each(["succeed", "fail"])(
    "that succeeds first wins over an earlier one that is to %s",
    async (end) => {
      const [cart, scope] = [makeCart(), createScope()];
      const [first, second] = [1, 2].map((n) => editItems(cart, () => [n], scope));
      await second.succeed();
      expect(scope.get(cart).get().items).toEqual([2]);
      await first[end]();
      expect(scope.get(cart).get().items).toEqual([2]);
      expect(scope.dehydrate().entries).toMatchObject([{ data: { items: [2] } }]);
    },
  );

  test("leaves nothing after a reset, though it then succeeds", async () => {
    const [cart, scope] = [makeCart(), createScope()];
    const writing = editItems(cart, append("hoped"), scope);
    scope.reset();
    await writing.succeed();
    expect(scope.get(cart.at("items")).get()).toEqual([]);
    expect(scope.dehydrate().entries).toEqual([]);
  });

  test("doesn't bring back, by failing, what resetState cleared", async () => {
    const cart = makeCart();
    cart.actions.add("a");
    const writing = editItems(cart, append("hoped"));
    cart.resetState();
    await writing.fail();
    expect(cart.get().items).toEqual([]);
  });

  describe("and time travel", () => {
    const own = storeManager.store;
    afterEach(() => storeManager.setStore(own));

    function travelling() {
      const reducer = combineReducers({ data: storeManager.reducer });
      const host = legacy_createStore((state, action) => action.to ?? reducer(state, action));
      storeManager.setStore(host, "data");
      const cart = makeCart();
      const mark = () => {
        const to = host.getState();
        return () => host.dispatch({ type: "jump", to });
      };
      cart.actions.add("a");
      const toBefore = mark();
      cart.actions.add("b");
      const writing = editItems(cart, append("hoped"));
      const toDuring = mark();
      cart.actions.add("c");
      return { cart, writing, toBefore, toDuring };
    }

    test("to before it isn't undone by its failure", async () => {
      const { cart, writing, toBefore } = travelling();
      toBefore();
      expect(cart.get().items).toEqual(["a"]);
      await writing.fail();
      expect(cart.get().items).toEqual(["a"]);
    });

    test.each([
      ["fail", ["a", "b"]],
      ["succeed", ["a", "b", "hoped"]],
    ])("to within it lets it %s from there", async (end, items) => {
      const { cart, writing, toDuring } = travelling();
      toDuring();
      expect(cart.get().items).toEqual(["a", "b", "hoped"]);
      await writing[end]();
      expect(cart.get().items).toEqual(items);
    });
  });
});

test("an edit of a path passes its beforeWrite", () => {
  const cart = makeCart();
  const beforeWrite = (next, previous) => (next.length > 1 ? previous : next);
  for (const item of ["a", "b"]) start(cart.at("items", { beforeWrite }), append(item));
  expect(cart.get().items).toEqual(["a"]);
});

test.each([
  ["that has onRead", (cart) => cart.at("items", { onRead: String })],
  ["that leads nowhere", (cart) => cart.at("ui.open.wide")],
])("an edit of a path %s fails the write before its action", async (_, pathOf) => {
  const cart = makeCart();
  const action = jest.fn();
  const writing = write(action, { optimistic: (edit) => edit(pathOf(cart), () => "new") });
  await expect(writing).rejects.toMatchObject({ code: "INVALID_PATH" });
  expect(action).not.toHaveBeenCalled();
  expect(cart.get()).toEqual({ items: [], ui: { open: false } });
});
