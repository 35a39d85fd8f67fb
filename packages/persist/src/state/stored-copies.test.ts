import { addSerializer } from "@headwater/core";
import {
  copyOf,
  itemsIn,
  keyOf,
  keysIn,
  NOTICE,
  STATES,
  storedCarts,
} from "../../test/stored-carts";
import { deferred, quotaError, testStorage } from "../../test/support";
import { makeCart } from "../../test/tabs";

const { browser, newBrowser, wait, flush, notify, openOn } = storedCarts();

test("copies are merged as they are read, and replaced by one at the next save", async () => {
  const cart = makeCart();
  const tab = await openOn(cart, {
    "1/0/a": copyOf(cart, ["new"]),
    "1/0/b": copyOf(cart, ["old"], 20),
  });
  expect([tab.items.state.data, tab.storage.sets]).toEqual([["new"], []]);
  tab.items.set(["next"]);
  await flush(tab);
  expect(itemsIn(tab.storage)).toEqual([["next"]]);
});

test.each([
  ["of a newer version", "2/0/a"],
  ["of a span that has yet to be heard of", "1/1/a"],
  ["under a key of another shape", "x"],
])("a copy %s is neither shown nor deleted", async (_, rest) => {
  const cart = makeCart();
  const tab = await openOn(cart, { [rest]: copyOf(cart, ["a"]) });
  expect([tab.items.state.data, itemsIn(tab.storage), tab.errors]).toEqual([[], [["a"]], []]);
});

test.each([
  ["is older than maxAge", { maxAge: 5 }],
  ["is of an older version, with no migrate", { version: 2 }],
  ["migrate drops", { version: 2, migrate: () => undefined }],
])("a copy that %s is deleted", async (_, options) => {
  const cart = makeCart();
  const tab = await openOn(cart, { "1/0/a": copyOf(cart, ["a"]) }, options);
  expect([tab.items.state.data, keysIn(tab.storage), tab.errors]).toEqual([[], [], []]);
});

test("an older version's copy beside this version's is migrated once, and both are replaced", async () => {
  const cart = makeCart();
  const migrate = jest.fn(() => ({ items: ["migrated"] }));
  const copies = { "1/0/a": copyOf(cart, ["a"]), "2/0/b": copyOf(cart, ["b"], 20) };
  const tab = await openOn(cart, copies, { version: 2, migrate });
  expect(migrate.mock.calls).toEqual([
    [{ items: ["a"] }, { version: 1, id: cart.id, query: undefined }],
  ]);
  expect(itemsIn(tab.storage)).toEqual([["migrated"]]);
  expect(keysIn(tab.storage)[0]).toContain(keyOf(cart, "2/0/"));
});

test("an older version's copy is replaced even if this version's is the later", async () => {
  const cart = makeCart();
  const copies = { "1/0/a": copyOf(cart, ["a"], 20), "2/0/b": copyOf(cart, ["b"]) };
  const tab = await openOn(cart, copies, { version: 2, migrate: (data) => data });
  expect(itemsIn(tab.storage)).toEqual([["b"]]);
});

test("a copy that is replaced between the listing and the reading is found under its new key", async () => {
  const cart = makeCart();
  const storage = testStorage({ [keyOf(cart, "1/0/a")]: copyOf(cart, ["a"]) });
  const { keys } = storage;
  storage.keys = async (prefix) => {
    const listed = await keys();
    if (prefix.startsWith(STATES) && storage.texts.delete(keyOf(cart, "1/0/a")))
      storage.texts.set(keyOf(cart, "1/0/b"), copyOf(cart, ["b"]));
    return listed;
  };
  const tab = await newBrowser(storage).open();
  expect(tab.get(cart).state.data.items).toEqual(["b"]);
});

test("a key that is always listed but never there doesn't hold up the restore", async () => {
  const cart = makeCart();
  const storage = testStorage({
    [keyOf(cart, "1/0/a")]: copyOf(cart, ["a"]),
    [keyOf(cart, "1/0/b")]: null,
  });
  const tab = await newBrowser(storage).open();
  expect([tab.get(cart).state.data.items, tab.errors]).toEqual([["a"], []]);
});

test("with no room for a second copy, the first is written over", async () => {
  const cart = makeCart();
  const tab = await openOn(cart, { "1/0/a": copyOf(cart, ["a"]) });
  tab.storage.before = (method, key) =>
    method === "set" && !tab.storage.texts.has(key) && Promise.reject(quotaError());
  tab.items.set(["b"]);
  await flush(tab);
  expect([keysIn(tab.storage), itemsIn(tab.storage), tab.errors]).toEqual([
    [keyOf(cart, "1/0/a")],
    [["b"]],
    [],
  ]);
});

test("a failed save is tried again at each flush, and reported once until one succeeds", async () => {
  const tab = await openOn(makeCart(), {});
  const cause = quotaError();
  const refuse = (method) => method === "set" && Promise.reject(cause);
  tab.storage.before = refuse;
  tab.items.set(["a"]);
  await flush(tab);
  await flush(tab);
  expect(tab.errors).toMatchObject([{ code: "STORAGE_FAILED", cause }]);
  expect(tab.errors[0].message).toContain("its latest state isn't saved");
  tab.storage.before = () => {};
  await flush(tab);
  expect(itemsIn(tab.storage)).toEqual([["a"]]);
  tab.storage.before = refuse;
  tab.items.set(["b"]);
  await flush(tab);
  expect(tab.errors).toHaveLength(2);
});

test.each([
  [{ version: 1, event: "saved" }, ["a"]],
  [{ version: 2, event: "saved" }, []],
  [null, []],
])("after the notice %j a tab shows %j", async (notice, items) => {
  const cart = makeCart();
  const tab = await openOn(cart, {});
  tab.storage.texts.set(keyOf(cart, "1/0/a"), copyOf(cart, ["a"]));
  new BroadcastChannel("headwater/cache/default/").postMessage(notice);
  await wait(50);
  expect(tab.items.state.data).toEqual(items);
});

test("a tab that stops before the restore ends is given no state", async () => {
  const cart = makeCart();
  const tab = newBrowser(testStorage({ [keyOf(cart, "1/0/a")]: copyOf(cart, ["a"]) })).start();
  const store = tab.get(cart);
  await Promise.all([tab.saved.stop(), tab.saved.ready]);
  expect(store.state.data.items).toEqual([]);
});

test("one of two copies that is replaced after the listing is found under its new key", async () => {
  const cart = makeCart();
  const storage = testStorage({
    [keyOf(cart, "1/0/old")]: copyOf(cart, ["old"], 20),
    [keyOf(cart, "1/0/a")]: copyOf(cart, ["a"]),
  });
  storage.before = (method, key) =>
    method === "get" &&
    key === keyOf(cart, "1/0/old") &&
    storage.texts.delete(keyOf(cart, "1/0/a")) &&
    storage.texts.set(keyOf(cart, "1/0/b"), copyOf(cart, ["b"]));
  const tab = await newBrowser(storage).open();
  expect(tab.get(cart).state.data.items).toEqual(["b"]);
});

test("a copy that the storage fails to give is reported", async () => {
  const cart = makeCart();
  const storage = testStorage({ [keyOf(cart, "1/0/a")]: copyOf(cart, ["a"]) });
  const cause = new Error("unreadable");
  storage.before = (method, key) => key?.startsWith(STATES) && Promise.reject(cause);
  const { errors } = await newBrowser(storage).open({ restore: "lazy" });
  expect(errors).toMatchObject([{ code: "STORAGE_FAILED", cause }]);
});

test("each store's copy is migrated from its own state", async () => {
  const carts = [makeCart(), makeCart()];
  const copies = carts.map((cart) => [keyOf(cart, "1/0/a"), copyOf(cart, [cart.id])]);
  const { open } = newBrowser(testStorage(Object.fromEntries(copies)));
  const { get } = await open({ version: 2, migrate: (data) => data });
  expect(carts.map((cart) => get(cart).get().items)).toEqual(carts.map(({ id }) => [id]));
});

test("an older version's copy that is dropped leaves this version's as it is", async () => {
  const cart = makeCart();
  const copies = { "2/0/b": copyOf(cart, ["b"], 20), "1/0/a": copyOf(cart, ["a"]) };
  const tab = await openOn(cart, copies, { version: 2 });
  expect([tab.items.get(), itemsIn(tab.storage), tab.errors]).toEqual([["b"], [["b"]], []]);
});

test("a copy that needs a missing serializer is kept only until its user has logged out", async () => {
  const cart = makeCart();
  const remove = addSerializer("URL", {
    test: (value) => value instanceof URL,
    encode: String,
    decode: (text) => new URL(text),
  });
  const text = copyOf(cart, [new URL("about:blank")]);
  remove();
  const tab = await openOn(cart, {});
  tab.scope.reset();
  await flush(tab);
  for (const rest of ["1/0/last", "1/1/next"]) tab.storage.texts.set(keyOf(cart, rest), text);
  await notify();
  expect(keysIn(tab.storage)).toEqual([keyOf(cart, "1/1/next")]);
});

test("saving one store leaves the keys of another alone, whose next save still replaces its copy", async () => {
  const [cart, other] = [makeCart(), makeCart()];
  const tab = await openOn(cart, { "1/0/a": copyOf(cart, ["a"]) });
  tab.storage.before = jest.fn();
  tab.get(other).at("items").set(["other"]);
  await flush(tab);
  const keys = tab.storage.before.mock.calls.map(([, key]) => key);
  expect(keys.filter((key) => key?.includes(cart.id))).toEqual([]);
  tab.items.set(["b"]);
  await flush(tab);
  expect(itemsIn(tab.storage)).toEqual([["other"], ["b"]]);
});

describe("with no room for a new key", () => {
  async function saveInFull({ storage, items, ...tab }) {
    storage.before = (method, key) =>
      method === "set" && !storage.texts.has(key) && Promise.reject(quotaError());
    storage.sets.length = browser.posted.length = 0;
    items.set(["last"]);
    await flush(tab);
  }

  test("a first save fails, with no other key tried", async () => {
    const tab = await openOn(makeCart(), {});
    await saveInFull(tab);
    expect(tab.errors).toMatchObject([{ code: "STORAGE_FAILED" }]);
    expect(tab.storage.sets).toHaveLength(1);
  });

  test("one of two copies is written over, the other is deleted, and other tabs are told", async () => {
    const cart = makeCart();
    const copies = { "1/0/a": copyOf(cart, ["a"]), "1/0/b": copyOf(cart, ["b"], 20) };
    const tab = await openOn(cart, copies);
    await saveInFull(tab);
    expect([itemsIn(tab.storage), browser.posted]).toEqual([[["last"]], [NOTICE]]);
  });

  test.each([
    ["this tab", (tab) => (tab.items.set(["b"]), flush(tab))],
    [
      "another tab",
      ({ storage }, cart) => {
        storage.texts.delete(keyOf(cart, "1/0/a"));
        storage.texts.set(keyOf(cart, "1/0/b"), copyOf(cart, ["b"]));
        return notify();
      },
    ],
  ])("a save goes straight to the copy that %s last made", async (_, replace) => {
    const cart = makeCart();
    const tab = await openOn(cart, { "1/0/a": copyOf(cart, ["a"]) });
    await replace(tab, cart);
    await saveInFull(tab);
    expect([itemsIn(tab.storage), tab.storage.sets.length]).toEqual([[["last"]], 2]);
  });
});

test("a save ends after a second try if the storage keeps nothing that it is given", async () => {
  const tab = await openOn(makeCart(), {});
  tab.storage.set = jest.fn(async () => {
    if (tab.storage.set.mock.calls.length > 5) throw new Error("It never ends");
  });
  tab.items.set(["a"]);
  await flush(tab);
  expect(tab.storage.set).toHaveBeenCalledTimes(2);
});

test("a failed save is tried again before anything is read, since the page may be closing", async () => {
  const tab = await openOn(makeCart(), {});
  tab.storage.before = () => Promise.reject(quotaError());
  tab.items.set(["a"]);
  await flush(tab);
  tab.storage.before = (method) => method !== "set" && deferred().promise;
  browser.page.dispatchEvent(new Event("pagehide"));
  await wait();
  expect(itemsIn(tab.storage)).toEqual([["a"]]);
});

describe("a notice", () => {
  test("is heeded each time", async () => {
    const cart = makeCart();
    const tab = await openOn(cart, {});
    for (const item of ["a", "b"]) {
      tab.storage.texts.set(keyOf(cart, `1/0/${item}`), copyOf(cart, [item]));
      await notify();
      expect(tab.items.get()).toEqual([item]);
    }
  });

  test("is heeded though another store is made before the reading", async () => {
    const cart = makeCart();
    const tab = await openOn(cart, {});
    tab.storage.texts.set(keyOf(cart, "1/0/a"), copyOf(cart, ["a"]));
    setTimeout(() => tab.get(makeCart()), 10);
    await notify();
    expect(tab.items.get()).toEqual(["a"]);
  });

  test("is ignored by a tab that is stopping", async () => {
    const tab = await openOn(makeCart(), {});
    const held = deferred();
    tab.storage.before = jest.fn(() => held.promise);
    tab.items.set(["a"]);
    const stopping = tab.saved.stop();
    await notify();
    expect(tab.storage.before.mock.calls.map(([method]) => method)).toEqual(["set"]);
    held.resolve();
    await Promise.all([stopping, wait()]);
  });

  test("comes only from the tab that saved", async () => {
    const [cart, { open }] = [makeCart(), newBrowser()];
    const tabs = [await open({ syncs: true }), await open({ syncs: true })];
    const [ours] = tabs.map((tab) => tab.get(cart));
    await wait();
    ours.at("open").set(true);
    await wait(500);
    expect(browser.posted.filter((message) => message.event)).toEqual([NOTICE]);
  });
});
