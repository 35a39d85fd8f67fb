import { select } from "@headwater/core";
import { createState } from "@headwater/state";
import {
  dataKeys,
  deferred,
  quotaError,
  settle,
  stoppedClock,
  testStorage,
  unique,
  until,
} from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";

const newBrowser = browsers();

describe.each([
  ["persist alone", {}],
  ["a lazy persist", { restore: "lazy" }],
  ["persist and syncTabs", { syncs: true }],
])("with %s", (_, options) => {
  test("a tab that makes a store late keeps what another has put in it", async () => {
    const [cart, { open }] = [makeCart(), newBrowser()];
    const [a, b] = [await open(options), await open(options)];
    a.get(cart).at("items").set(["Emma"]);
    await a.saved.flush();
    b.get(cart).at("open").set(true);
    await b.saved.flush();
    const both = { items: ["Emma"], open: true, notes: {} };
    expect([b.get(cart).get(), (await open(options)).get(cart).get()]).toEqual([both, both]);
  });

  test("changes to different paths survive, though both tabs save at once", async () => {
    const [cart, { open, storage }] = [makeCart(), newBrowser()];
    const tabs = [await open(options), await open(options)];
    tabs.forEach((tab, at) => tab.get(cart).at(`notes.n${at}`).set({ by: at }));
    await Promise.all(tabs.map((tab) => tab.saved.stop()));
    const next = await open(options);
    expect(next.get(cart).get().notes).toEqual({ n0: { by: 0 }, n1: { by: 1 } });
    next.get(cart).at("open").set(true);
    await next.saved.flush();
    expect(dataKeys(storage).filter((key) => key.includes("cart"))).toHaveLength(1);
  });

  test("a change before the restore costs no other path, though the clock was put back", async () => {
    const advance = stoppedClock();
    const [cart, { open, start }] = [makeCart(), newBrowser()];
    const first = await open(options);
    first.get(cart).dispatch(() => ({ items: ["Emma"], open: false, notes: { a: "old" } }));
    await first.saved.stop();
    first.scope.dispose();
    advance(-60_000);
    const second = start(options);
    second.get(cart).at("notes.a").set("new");
    await second.saved.ready;
    expect(second.get(cart).get()).toEqual({ items: ["Emma"], open: false, notes: { a: "new" } });
  });
});

test("a key that one tab deleted isn't brought back by another's save", async () => {
  const [cart, { open }] = [makeCart(), newBrowser()];
  const a = await open();
  a.get(cart).at("notes").set({ kept: 1, deleted: 2 });
  await a.saved.flush();
  const b = await open();
  b.get(cart);
  a.get(cart).at("notes").set({ kept: 1 });
  await a.saved.flush();
  b.get(cart).at("open").set(true);
  await b.saved.flush();
  expect((await open()).get(cart).get()).toEqual({ items: [], open: true, notes: { kept: 1 } });
});

test("saved state outranks an initial state that differs from page to page", async () => {
  const [before, after] = ["a", "z"].map((name) =>
    createState({ id: unique("device"), initial: { name, visits: 0, [name]: true } }),
  );
  const { open, storage } = newBrowser();
  const first = await open();
  first.get(before).at("visits").set(1);
  await first.saved.stop();
  const renamed = JSON.stringify(Object.fromEntries(storage.texts)).replaceAll(before.id, after.id);
  const next = await newBrowser(testStorage(JSON.parse(renamed))).open();
  expect(next.get(after).get()).toEqual({ name: "a", visits: 1, a: true });
});

test("saving a change tells the store's subscribers nothing more", async () => {
  const [cart, { open }] = [makeCart(), newBrowser()];
  const { get, saved } = await open();
  get(cart).at("items").set(["Emma"]);
  const { state } = get(cart);
  await saved.flush();
  expect(get(cart).state).toBe(state);
});

test("a tab that opens gets the state of those that are open, with no storage", async () => {
  const [cart, { open }] = [makeCart(), newBrowser()];
  const options = { saves: false, syncs: true };
  const a = await open(options);
  a.get(cart).at("items").set(["Emma"]);
  await settle();
  const b = await open(options);
  b.get(cart).at("open").set(true);
  const both = { items: ["Emma"], open: true, notes: {} };
  await until(() => expect([a.get(cart).get(), b.get(cart).get()]).toEqual([both, both]));
});

test("a change is saved by another tab if its own closes first", async () => {
  const [cart, { open }] = [makeCart(), newBrowser()];
  const [a, b] = [await open({ saves: false, syncs: true }), await open({ syncs: true })];
  b.get(cart);
  a.get(cart).at("items").set(["Emma"]);
  await until(() => expect(b.get(cart).get().items).toEqual(["Emma"]));
  await b.saved.stop();
  expect((await open()).get(cart).get().items).toEqual(["Emma"]);
});

test("a saved selector over a store is fresh after a reload, and follows the store", async () => {
  // A millisecond may end at any point of a change.
  let now = Date.now();
  jest.spyOn(Date, "now").mockImplementation(() => now++);
  const [cart, { open, start }] = [makeCart(), newBrowser()];
  const derive = jest.fn(async ({ get }) => (await get(cart)).items.length);
  const count = select(derive, { id: unique("count") });
  const first = await open();
  first.get(cart).at("items").set(["Emma"]);
  await first.get(count).read();
  await first.saved.stop();
  const { get, saved } = start();
  get(cart);
  await saved.ready;
  expect([await get(count).read(), derive.mock.calls.length]).toEqual([1, 1]);
  get(cart).at("items").set([]);
  expect(await get(count).read()).toBe(0);
});

describe("a save that fails", () => {
  async function withDraft() {
    const [cart, browser] = [makeCart(), newBrowser()];
    const tab = await browser.open();
    const set = (items) => (tab.get(cart).at("items").set(items), tab.saved.flush());
    await set(["one"]);
    const reloaded = async () => (await browser.open()).get(cart).get().items;
    return { ...browser, ...tab, cart, set, reloaded };
  }

  test("keeps the last copy, is reported once, and is made up for when there is room", async () => {
    const { storage, set, reloaded, errors, cart, saved } = await withDraft();
    storage.before = (method) => method === "set" && Promise.reject(quotaError());
    await set(["two"]);
    await set(["three"]);
    expect(errors).toMatchObject([{ code: "STORAGE_FAILED", providerId: cart.id }]);
    expect(await reloaded()).toEqual(["one"]);
    storage.before = () => {};
    await saved.flush();
    expect(await reloaded()).toEqual(["three"]);
  });

  test("for state that can't be written out keeps the last copy", async () => {
    const { set, reloaded, errors } = await withDraft();
    await set([() => {}]);
    expect([errors.map(({ code }) => code), await reloaded()]).toEqual([
      ["UNSERIALIZABLE"],
      ["one"],
    ]);
  });

  test("for want of room for a second copy writes over the first", async () => {
    const { storage, set, reloaded, errors } = await withDraft();
    storage.before = (method, key) =>
      method === "set" && !storage.texts.has(key) && Promise.reject(quotaError());
    await set(["two"]);
    expect([errors, await reloaded()]).toEqual([[], ["two"]]);
  });

  describe("in two tabs that don't hear each other", () => {
    const refuseNewKeys = (storage) => (method, key) =>
      method === "set" && !storage.texts.has(key) && Promise.reject(quotaError());

    async function withTwoTabs() {
      const first = await withDraft();
      const second = await first.open();
      const { storage, cart } = first;
      second.get(cart);
      await second.saved.flush();
      const stored = async () => {
        const copy = testStorage(Object.fromEntries(storage.texts));
        return (await newBrowser(copy).open()).get(cart).get();
      };
      return { first, second, storage, cart, stored };
    }
    const both = { items: ["two"], open: true };

    test("doesn't write over what the other has written over the same copy", async () => {
      const { first, second, storage, cart, stored } = await withTwoTabs();
      storage.before = refuseNewKeys(storage);
      await first.set(["two"]);
      second.get(cart).at("open").set(true);
      await second.saved.flush();
      expect([first.errors, second.errors, await stored()]).toMatchObject([[], [], both]);
    });

    test("isn't deleted by the other, which had read the copy before it was written over", async () => {
      const { first, second, storage, cart, stored } = await withTwoTabs();
      const old = [...storage.texts.keys()].find((key) => key.includes("/state/"));
      const [reading, held] = [deferred(), deferred()];
      storage.before = (method, key) =>
        method === "get" && key === old && (reading.resolve(), held.promise);
      second.get(cart).at("open").set(true);
      const saving = second.saved.flush();
      await reading.promise;
      // The first tab's page ends as soon as it has written.
      storage.before = (method, key) =>
        method === "set"
          ? refuseNewKeys(storage)(method, key)
          : method === "keys" && deferred().promise;
      void first.set(["two"]);
      await until(() => expect(storage.texts.get(old)).toContain("two"));
      held.resolve();
      await saving;
      expect(await stored()).toMatchObject(both);
    });
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7, 8])(
    "as the page ends after %d storage calls leaves a whole copy",
    async (allowed) => {
      let calls = allowed;
      const { storage, set, cart } = await withDraft();
      storage.before = () => calls-- <= 0 && deferred().promise;
      void set(["two"]);
      await settle();
      const next = await newBrowser(testStorage(Object.fromEntries(storage.texts))).open();
      expect(next.get(cart).get().items).toEqual([allowed ? "two" : "one"]);
    },
  );
});

describe("age and versions", () => {
  async function savedCart() {
    const [cart, browser] = [makeCart(), newBrowser()];
    const tab = await browser.open();
    tab.get(cart).at("items").set(["Emma"]);
    await tab.saved.stop();
    return { ...browser, cart };
  }

  test("client state outlasts the default maxAge, but not the app's own", async () => {
    const advance = stoppedClock();
    const { open, cart } = await savedCart();
    advance(365 * 86_400_000);
    expect((await open()).get(cart).get().items).toEqual(["Emma"]);
    expect((await open({ maxAge: 1000 })).get(cart).get().items).toEqual([]);
  });

  test("state that fails to migrate is kept for a release that can", async () => {
    const { open, cart } = await savedCart();
    const broken = await open({ version: 2, migrate: () => JSON.parse("{") });
    expect(broken.get(cart).get().items).toEqual([]);
    await broken.saved.stop();
    expect(broken.errors).toMatchObject([{ code: "MIGRATION_FAILED" }]);
    const migrate = (old) => ({ ...old, items: old.items.map((title) => ({ title })) });
    expect((await open({ version: 2, migrate })).get(cart).get().items).toEqual([
      { title: "Emma" },
    ]);
  });

  test("what a newer version saved is neither shown nor deleted", async () => {
    const { open, cart } = await savedCart();
    const older = await open({ version: 0 });
    older.get(cart).at("open").set(true);
    await older.saved.stop();
    expect(older.get(cart).get().items).toEqual([]);
    expect((await open()).get(cart).get().items).toEqual(["Emma"]);
  });
});

test("without syncTabs, a tab adds to the list that another has saved since it opened", async () => {
  const [cart, { open }] = [makeCart(), newBrowser()];
  const [a, b] = [await open(), await open()];
  const items = b.get(cart).at("items");
  a.get(cart).at("items").set(["Emma"]);
  await until(() => expect(items.get()).toEqual(["Emma"]));
  items.set([...items.get(), "Persuasion"]);
  await until(() => expect(a.get(cart).get().items).toEqual(["Emma", "Persuasion"]));
});

test("a saved store that the tags of syncTabs leave out stays its tab's own until a reload", async () => {
  const [cart, { open }] = [makeCart(), newBrowser()];
  const options = { syncs: true, sharedTags: "shared" };
  const [a, b] = [await open(options), await open(options)];
  b.get(cart);
  await b.saved.flush();
  a.get(cart).at("items").set(["Emma"]);
  await a.saved.flush();
  b.get(cart).at("open").set(true);
  await b.saved.flush();
  expect(b.get(cart).get().items).toEqual([]);
  expect((await open(options)).get(cart).get()).toMatchObject({ items: ["Emma"], open: true });
});

test("two tabs' last changes both go through migrate, which runs once", async () => {
  const [cart, { open }] = [makeCart(), newBrowser()];
  const tabs = [await open(), await open()];
  tabs.forEach((tab, at) => tab.get(cart).at(`notes.n${at}`).set(at));
  await Promise.all(tabs.map((tab) => tab.saved.stop()));
  const migrate = jest.fn((old) => ({ ...old, open: true }));
  for (let load = 0; load < 2; load++) {
    const { get, saved } = await open({ version: 2, migrate });
    expect(get(cart).get()).toEqual({ items: [], open: true, notes: { n0: 0, n1: 1 } });
    await saved.stop();
  }
  expect(migrate).toHaveBeenCalledTimes(1);
});
