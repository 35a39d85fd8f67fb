import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { write } from "@headwater/core";
import { createState } from "@headwater/state";
import { changesOf, deferred, makeCart, recorder } from "../../test/fixtures";

test("delete takes the item at its index out of a list", () => {
  const store = createState({ initial: { items: ["a", "b", "c", "d"] } });
  store.at("items.1").delete();
  expect(store.get().items).toEqual(["a", "c", "d"]);
});

test.each(["missing.deep", "name.length", "nothing.key", "items.5"])(
  "delete of %s, where nothing is, leaves the very same state",
  (path) => {
    const initial = { name: "Ann", nothing: null, items: [] };
    const store = createState({ initial });
    store.at(path).delete();
    expect(store.get()).toBe(initial);
  },
);

test("a path takes no query", () => {
  expect(() => makeCart().at("ui").query({ a: 1 })).toThrow(/^INVALID_PATH.*use store\.at/);
});

test("the refusal of an edit names the path that has onRead", () => {
  const path = makeCart().at("ui.open", { onRead: String });
  return expect(write(() => {}, { optimistic: (edit) => edit(path, () => 1) })).rejects.toThrow(
    /^INVALID_PATH.*"ui\.open" has onRead/,
  );
});

test.each([
  ["the type of a path's write", { type: "@set/ui.open", payload: true }],
  ["the meta of one", { type: "other", payload: true, meta: { write: "set", path: ["ui"] } }],
  ["the type of a local action", { type: "@local/open" }],
  ["the meta of a local action", { type: "other", meta: { update: () => "changed" } }],
])("an action that has only %s changes nothing", (_, action) => {
  const cart = makeCart();
  const before = cart.get();
  cart.dispatch(action);
  expect(cart.get()).toBe(before);
});

describe("resetState of a path", () => {
  test("dispatches nothing if the path is as it began", () => {
    const seen = [];
    const cart = makeCart({ middleware: [recorder(seen)] });
    cart.at("ui.open").resetState();
    expect(seen).toEqual([]);
  });

  test("removes a key that the store began without", () => {
    const cart = makeCart();
    cart.at("ui.extra").set(1);
    cart.at("ui.extra").resetState();
    expect(Object.keys(cart.get().ui)).toEqual(["open"]);
  });

  test("clears the error of a load, though the value is as it began", async () => {
    const path = makeCart().at("items");
    await path.load(() => Promise.reject(new Error("offline"))).catch(() => {});
    path.resetState();
    expect(path.state.error).toBeNull();
  });
});

describe("a load", () => {
  test("that replaces another tells subscribers nothing new", () => {
    const path = makeCart().at("items");
    const changes = changesOf(path);
    void path.load(() => deferred().promise);
    void path.load(() => deferred().promise);
    expect(changes).toMatchObject([{ loading: true }]);
  });

  test("still shows as loading after an action has changed the value", () => {
    const cart = makeCart();
    void cart.at("items").load(() => deferred().promise);
    cart.actions.add("a");
    expect(cart.at("items").state).toMatchObject({ data: ["a"], loading: true });
  });

  test("that has failed keeps its error through a cancel", async () => {
    const path = makeCart().at("items");
    const error = new Error("offline");
    await path.load(() => Promise.reject(error)).catch(() => {});
    const changes = changesOf(path);
    path.cancel();
    expect([path.state.error, changes]).toEqual([error, []]);
  });
});

test("the paths above, below and beside a collected one still follow the store", async () => {
  setFlagsFromString("--expose-gc");
  const gc = runInNewContext("gc");
  const store = createState({ initial: {}, maxEntries: 0 });
  const kept = ["a", "b.c.d", "e.f"].map((path) => changesOf(store.at(path)));
  const dropped = ["a.b", "b.c", "e.g"].map((path) => new WeakRef(store.at(path)));
  // The later turns are for the finalizers, which run some time after a collection.
  for (let turn = 0, after = 0; turn < 20 && after < 3; turn++) {
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    if (dropped.every((ref) => !ref.deref())) after++;
  }
  store.setData({ a: 1, b: { c: { d: 2 } }, e: { f: 3 } });
  expect(dropped.map((ref) => ref.deref())).toEqual([undefined, undefined, undefined]);
  expect(kept).toMatchObject([[{ data: 1 }], [{ data: 2 }], [{ data: 3 }]]);
});
