import { serialize } from "@headwater/core";
import { persist } from "@headwater/persist";
import { copyOf, itemsIn, keyOf, keysIn, storedCarts } from "../../test/stored-carts";
import { deferred, quotaError, testStorage } from "../../test/support";
import { makeCart } from "../../test/tabs";

const { newBrowser, wait, flush, notify, openOn } = storedCarts();

/** The age of a copy that was saved before the clock was put back. */
const AHEAD = -60_000;

const storageWith = (cart, text) => testStorage({ [keyOf(cart, "1/0/a")]: text });
const savedCart = (cart, age) =>
  copyOf(cart, [], age, { data: { items: ["saved"], open: "saved" } });

/** Holds up the storage's calls that `matches` picks, and gives a function that lets them go on. */
function hold(storage, matches = (_method, _key) => true) {
  const held = deferred();
  storage.before = (method, key) => matches(method, key) && held.promise;
  return () => (held.resolve(), wait());
}

describe("a change that is made before the restore", () => {
  test("wins only its own path from a copy whose clock was ahead", async () => {
    const cart = makeCart();
    const tab = newBrowser(storageWith(cart, savedCart(cart, AHEAD))).start();
    tab.get(cart).at("open").set("changed");
    await tab.saved.ready;
    expect([tab.get(cart).get(), tab.errors]).toEqual([{ items: ["saved"], open: "changed" }, []]);
  });

  test("wins though another store has been restored first", async () => {
    const cart = makeCart();
    const { start, storage } = newBrowser(storageWith(cart, savedCart(cart, AHEAD)));
    const release = hold(storage, (_, key) => key === keyOf(cart, "1/0/a"));
    const tab = start();
    tab.get(makeCart());
    tab.get(cart).at("open").set("changed");
    await wait();
    await release();
    expect(tab.get(cart).get()).toEqual({ items: ["saved"], open: "changed" });
  });

  test("loses to a later change that another tab saves meanwhile", async () => {
    const [cart, { start, storage }] = [makeCart(), newBrowser()];
    const release = hold(storage);
    const store = start().get(cart);
    store.at("open").set("changed");
    await wait(50);
    storage.texts.set(keyOf(cart, "1/0/a"), savedCart(cart, 10));
    await release();
    expect(store.get().open).toBe("saved");
  });

  test("and before persist is called wins only its own path", async () => {
    const cart = makeCart();
    const storage = storageWith(cart, savedCart(cart, 10));
    const { scope } = newBrowser().start({ saves: false });
    scope.get(cart).at("open").set("changed");
    await persist({ storage, scope }).ready;
    expect(scope.get(cart).get()).toEqual({ items: ["saved"], open: "changed" });
  });
});

describe("a store that was changed before persist is called", () => {
  /** Changes a cart, persists it with no further change, and gives it as the next page finds it. */
  async function reloaded(cart, browser, change, options = {}) {
    const { scope } = browser.start({ saves: false });
    change(scope.get(cart), scope);
    const saved = persist({ storage: browser.storage, scope, ...options });
    await wait(200);
    await saved.stop();
    return (await browser.open()).get(cart).get();
  }
  const open = (store) => store.at("open").set("changed");

  test.each(["eager", "lazy"])("is saved when the restore is %s", async (restore) => {
    const state = await reloaded(makeCart(), newBrowser(), open, { restore });
    expect(state).toEqual({ items: [], open: "changed", notes: {} });
  });

  test("is saved along with what an earlier page left", async () => {
    const cart = makeCart();
    const state = await reloaded(cart, newBrowser(storageWith(cart, savedCart(cart, 10))), open);
    expect(state).toMatchObject({ items: ["saved"], open: "changed" });
  });

  test.each([
    ["it was only read", (store) => store.read(), {}],
    ["a logout has come since", (store, scope) => (open(store), scope.reset()), {}],
    ["it lacks the tag", open, { tags: "saved" }],
  ])("isn't saved if %s", async (_, change, options) => {
    const browser = newBrowser();
    await reloaded(makeCart(), browser, change, options);
    expect(keysIn(browser.storage)).toEqual([]);
  });
});

test("a change that is made after the restore loses to a later stamp, which is an open tab's", async () => {
  const [cart, { open, storage }] = [makeCart(), newBrowser()];
  const tab = await open();
  storage.texts.set(keyOf(cart, "1/0/a"), savedCart(cart, AHEAD));
  tab.get(cart).at("open").set("changed");
  await wait();
  expect(tab.get(cart).get().open).toBe("saved");
});

describe("a copy whose clock was ahead", () => {
  test("isn't saved again for being restored", async () => {
    const cart = makeCart();
    const tab = await openOn(cart, { "1/0/a": copyOf(cart, ["a"], AHEAD) });
    expect([tab.items.get(), tab.storage.sets]).toEqual([["a"], []]);
  });

  test("wins over a snapshot, which is no change of the user's", async () => {
    const cart = makeCart();
    const tab = newBrowser(storageWith(cart, savedCart(cart, AHEAD))).start();
    const store = tab.get(cart);
    const entry = { id: cart.id, keys: [], queries: [], updatedAt: Date.now() };
    tab.scope.hydrate({ version: 1, entries: [{ ...entry, data: { open: "rendered" } }] });
    expect(store.get().open).toBe("rendered");
    await tab.saved.ready;
    expect(store.get().open).toBe("saved");
  });
});

test("a store that is kept to its tab is restored, though another store's read ends first", async () => {
  const cart = makeCart();
  const { start, storage } = newBrowser(storageWith(cart, copyOf(cart, ["a"])));
  const release = hold(storage, (_, key) => key === keyOf(cart, "1/0/a"));
  const tab = start({ syncs: true, sharedTags: "shared" });
  const store = tab.get(cart);
  tab.get(makeCart());
  await wait();
  await release();
  expect(store.get().items).toEqual(["a"]);
});

test("a store that was saved as a cache entry is in place when the restore ends", async () => {
  const cart = makeCart();
  const entry = {
    id: cart.id,
    keys: [],
    queries: [],
    data: { items: ["a"] },
    updatedAt: Date.now(),
  };
  const key = `headwater/cache/default/1/1/["${cart.id}"]`;
  const { start, storage } = newBrowser(testStorage({ [key]: serialize(entry) }));
  const release = hold(storage);
  const tab = start();
  await wait();
  // The store's own look at the storage is slower than the restore.
  storage.before = () => deferred().promise;
  const store = tab.get(cart);
  await wait();
  storage.before = () => {};
  await release();
  await tab.saved.ready;
  expect(store.get().items).toEqual(["a"]);
});

test("a default that is filled in isn't saved as a change, so it undoes no other tab's", async () => {
  const cart = makeCart();
  const tab = await openOn(cart, { "1/0/a": copyOf(cart, ["a"], 1000) });
  cart.addInitial({ theme: "light" });
  const theirs = { data: { items: ["a"], theme: "dark" } };
  tab.storage.texts.set(keyOf(cart, "1/0/b"), copyOf(cart, [], 10, theirs));
  tab.items.set(["b"]);
  await flush(tab);
  expect(tab.get(cart).get()).toMatchObject({ items: ["b"], theme: "dark" });
});

describe("a logout", () => {
  test("by a subscriber of one store keeps the next from being filled", async () => {
    const carts = [makeCart(), makeCart()];
    const tab = await openOn(carts[0], {});
    const stores = carts.map((cart) => tab.get(cart));
    await wait();
    stores[0].subscribe(() => stores[0].get().items.length && tab.scope.reset());
    for (const cart of carts) tab.storage.texts.set(keyOf(cart, "1/0/a"), copyOf(cart, ["a"]));
    await notify();
    expect(stores.map((store) => store.get().items)).toEqual([[], []]);
  });

  test("leaves no name of the last user's keys in what is saved next", async () => {
    const cart = makeCart();
    const tab = await openOn(cart, {});
    tab.get(cart).at("notes.secret").set(1);
    tab.scope.reset();
    tab.items.set(["next"]);
    await flush(tab);
    expect(itemsIn(tab.storage)).toEqual([["next"]]);
    expect([...tab.storage.texts.values()].join()).not.toContain("secret");
  });

  test("in a tab that doesn't sync voids the save by which this one learns of it", async () => {
    const [cart, { open, storage }] = [makeCart(), newBrowser()];
    const [tab, other] = [await open(), await open()];
    const items = tab.get(cart).at("items");
    other.scope.reset();
    await flush(other);
    items.set(["a"]);
    await flush(tab);
    expect([keysIn(storage), tab.errors]).toMatchObject([[], [{ code: "LOGGED_OUT" }]]);
  });

  test("in a tab that doesn't sync stops this one's saves once it is known", async () => {
    const [cart, { open, storage }] = [makeCart(), newBrowser()];
    const [tab, other] = [await open(), await open()];
    other.scope.reset();
    await flush(other);
    await notify();
    storage.sets.length = 0;
    tab.get(cart).at("items").set(["a"]);
    await flush(tab);
    expect([storage.sets, tab.errors]).toMatchObject([[], [{ code: "LOGGED_OUT" }]]);
  });
});

describe.each([
  ["a logout", (tab) => tab.scope.reset()],
  ["a clear", (tab) => void tab.saved.clear()],
])("%s leaves nothing of a save", (_, end) => {
  // The calls of a save: its write, its reading back, and the deletion of the copy that it replaces.
  const calls = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
  const cases = ["resolve", "reject"].flatMap((outcome) => calls.map((nth) => [nth, outcome]));

  test.each(cases)("whose storage call %d is yet to %s", async (nth, outcome) => {
    const cart = makeCart();
    const tab = await openOn(cart, { "1/0/a": copyOf(cart, ["a"]) });
    const held = deferred();
    held.promise.catch(() => {});
    let count = 0;
    tab.storage.before = () => count++ === nth && held.promise;
    tab.items.set(["b"]);
    void tab.saved.flush();
    await wait();
    tab.storage.before = () => {};
    end(tab);
    await wait();
    held[outcome](quotaError());
    await flush(tab);
    await flush(tab);
    expect(keysIn(tab.storage)).toEqual([]);
  });
});

test("a logout voids a save that was waiting for the storage's first answer", async () => {
  const [cart, { start, storage }] = [makeCart(), newBrowser()];
  const release = hold(storage);
  const tab = start();
  tab.get(cart).at("items").set(["private"]);
  await wait(200);
  storage.before = () => {};
  tab.scope.reset();
  await wait();
  await release();
  expect([storage.sets.filter((key) => key.includes(cart.id)), tab.get(cart).get().items]).toEqual([
    [],
    [],
  ]);
});
