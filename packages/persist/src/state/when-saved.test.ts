import { deserialize, origin, serialize } from "@headwater/core";
import { dataKeys, quotaError, testStorage, unique } from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";

const newBrowser = browsers();
const { wait } = timedBrowser();

const savedCarts = (storage) =>
  dataKeys(storage).map((key) => deserialize(storage.texts.get(key)).data);
const add = (cart, item) => cart.at("items").set((items) => [...items, item]);

describe("a store", () => {
  test("is saved once for the changes of 100 ms, under one key", async () => {
    const { open, storage } = newBrowser();
    const cart = (await open()).get(makeCart());
    for (const items of [["a", "b"], ["c"]]) {
      storage.sets.length = 0;
      for (const item of items) add(cart, item);
      await wait(99);
      expect(storage.sets).toEqual([]);
      await wait(1);
      expect(storage.sets).toHaveLength(1);
      // The key that it replaces goes once its lock is granted.
      await wait();
      expect([storage.sets.length, savedCarts(storage)]).toEqual([1, [cart.get()]]);
    }
  });

  test("isn't saved for being restored, nor for a change that leaves it equal", async () => {
    const { open, storage } = newBrowser();
    const cart = makeCart();
    add((await open()).get(cart), "a");
    await wait(200);
    (await open()).get(cart).at("items").set(["a"]);
    await wait(200);
    expect(storage.sets).toHaveLength(1);
  });

  test("is saved by the tab that changed it, and not by those that hear of it", async () => {
    const { open, storage } = newBrowser();
    const cart = makeCart();
    const [ours, theirs] = [await open({ syncs: true }), await open({ syncs: true })].map((tab) =>
      tab.get(cart),
    );
    await wait();
    add(ours, "a");
    await wait(500);
    expect([theirs.get().items, storage.sets.length]).toEqual([["a"], 1]);
  });

  test("that lacks the tags is neither saved nor restored", async () => {
    const { open, storage } = newBrowser();
    const cart = makeCart();
    add((await open()).get(cart), "a");
    await wait(200);
    const untagged = (await open({ tags: "saved" })).get(cart);
    add(untagged, "b");
    await wait(200);
    expect([untagged.get().items, savedCarts(storage)]).toMatchObject([["b"], [{ items: ["a"] }]]);
  });

  test("is saved at stop, and then neither saved nor filled", async () => {
    const { open, storage } = newBrowser();
    const cart = makeCart();
    const [stopped, other] = [await open(), await open()];
    add(stopped.get(cart), "a");
    await stopped.saved.stop();
    add(stopped.get(cart), "unsaved");
    await wait(200);
    add(other.get(cart), "b");
    await wait(200);
    expect(stopped.get(cart).get().items).toEqual(["a", "unsaved"]);
    expect(savedCarts(storage)).toMatchObject([{ items: ["a", "b"] }]);
  });

  test("keeps a change made before the restore, though the saved one has a later clock", async () => {
    const cart = makeCart();
    const ahead = newBrowser();
    (await ahead.open()).get(cart).at("open").set("saved");
    await wait(200);
    // Putting the clock back would not do, since all the scopes here count on from one stamp.
    const [[key, text]] = ahead.storage.texts;
    const entry = deserialize(text);
    entry.stamps.parts.set("open", { set: Date.now() + 60_000, gone: Date.now() + 60_000 });
    const tab = newBrowser(testStorage({ [key]: serialize(entry) })).start();
    tab.get(cart).at("open").set("changed");
    await tab.saved.ready;
    expect(tab.get(cart).get().open).toBe("changed");
  });

  test.each([
    ["STORAGE_FAILED", "a", () => Promise.reject(quotaError())],
    ["UNSERIALIZABLE", () => {}, () => {}],
  ])("reports %s again once it has been saved in between", async (code, item, refuse) => {
    const { open, storage } = newBrowser();
    const { get, errors } = await open();
    const cart = get(makeCart());
    for (const [n, fails] of [true, true, false, true].entries()) {
      storage.before = (method) => fails && method === "set" && refuse();
      cart.at("items").set([n, fails && item]);
      await wait(200);
    }
    const message = expect.stringContaining("its latest state isn't saved");
    const error = { code, message, providerId: cart.id, cause: expect.anything() };
    expect(errors).toMatchObject([error, error]);
  });
});

describe("a read that asks a slow storage", () => {
  async function readFrom(storageMs, options) {
    const { start, storage } = newBrowser();
    storage.before = () => new Promise((resolve) => setTimeout(resolve, storageMs));
    const began = Date.now();
    const books = origin(() => Date.now() - began, { id: unique("books") });
    return start({ restore: "lazy", ...options }).get(books);
  }
  const waited = async (provider) => (await Promise.all([provider.read(), wait(5000)]))[0];

  test.each([
    [undefined, 1000],
    [300, 300],
    [0, 0],
  ])("waits, with maxWait: %p, for %d ms", async (maxWait, ms) => {
    expect(await waited(await readFrom(2000, { maxWait }))).toBe(ms);
  });

  test("waits again once the storage has answered the one that gave up", async () => {
    const books = await readFrom(2000);
    await waited(books.query({ page: 1 }));
    expect(await waited(books.query({ page: 2 }))).toBe(6000);
  });

  test("never reaches its origin if it is cancelled meanwhile", async () => {
    const { start, storage } = newBrowser();
    storage.before = () => new Promise((resolve) => setTimeout(resolve, 100));
    const fetch = jest.fn();
    const books = start({ restore: "lazy" }).get(origin(fetch, { id: unique("books") }));
    books.read().catch(() => {});
    await wait();
    books.cancel();
    await wait(5000);
    expect(fetch).not.toHaveBeenCalled();
  });
});

describe("the records of logouts", () => {
  const COPY = "headwater/logout/default";
  const recordKeys = ({ texts }) => [...texts.keys()].filter((key) => key.startsWith(`${COPY}/`));

  async function afterLogouts(count) {
    const { open, storage } = newBrowser();
    const [tab, cart] = [await open(), makeCart()];
    for (let n = 0; n < count; n++) {
      tab.scope.reset();
      await wait();
    }
    add(tab.get(cart), "a");
    await tab.saved.stop();
    const reopen = async () => {
      const { get, errors } = await open();
      return { items: get(cart).get().items, errors };
    };
    return { storage, reopen };
  }

  test("are one key and its copy, however many there have been", async () => {
    const { storage } = await afterLogouts(3);
    const { count, at } = JSON.parse(storage.texts.get(COPY));
    expect([count, recordKeys(storage)]).toEqual([3, [`${COPY}/1/3/${at}`]]);
  });

  test("open beside keys that are no records, and with a byte order mark", async () => {
    const { storage, reopen } = await afterLogouts(1);
    const later = Date.now() + 1000;
    for (const rest of [`0/${later}`, `1.5/${later}`, "9/never"])
      storage.texts.set(`${COPY}/1/${rest}`, "1");
    storage.texts.set(COPY, `\uFEFF${storage.texts.get(COPY)}`);
    expect(await reopen()).toEqual({ items: ["a"], errors: [] });
  });

  test.each([{ version: 2 }, { count: 0 }, { count: "1" }, { at: 0 }])(
    "are damaged by a copy with %j",
    async (fields) => {
      const { storage, reopen } = await afterLogouts(1);
      storage.texts.set(
        COPY,
        JSON.stringify({ ...JSON.parse(storage.texts.get(COPY)), ...fields }),
      );
      const message = expect.stringContaining(`CORRUPT_ENTRY: ${COPY} is damaged`);
      expect(await reopen()).toMatchObject({ items: [], errors: [{ message }] });
    },
  );
});
