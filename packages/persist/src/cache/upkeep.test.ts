import { origin } from "@headwater/core";
import { dataKeys, quotaError, testStorage, unique } from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";

const newBrowser = browsers();
const browser = timedBrowser();
const { wait } = browser;

/** Each child's data is `size` characters long. Its entry has about 250 more. */
const makeTexts = () => origin(({ query }) => "x".repeat(query.size), { id: unique("texts") });
const keysOf = (storage, kind) => dataKeys(storage).filter((key) => key.includes(`/${kind}/`));
const savedSizes = (storage) =>
  dataKeys(storage)
    .flatMap((key) => /size\D+(\d+)/.exec(key)?.[1] ?? [])
    .map(Number);

async function fetchEach(tab, texts, sizes) {
  for (const size of sizes) {
    await tab.get(texts).query({ size }).read();
    await tab.saved.flush();
    await wait();
  }
}

describe("maxSize", () => {
  test.each([
    ["keeps all that fits", [9001, 9002, 9003, 9004], [9001, 9002, 9003, 9004]],
    ["drops the oldest, until a fifth is free", [9001, 9002, 9003, 9004, 9005], [9003, 9004, 9005]],
    ["lets the newest entry take all the room", [9001, 38_000], [38_000]],
    ["drops an entry that is too large, and no older one", [9001, 41_000], [9001]],
  ])("%s", async (_, fetched, kept) => {
    const { open, storage } = newBrowser();
    await fetchEach(await open({ maxSize: 40_000 }), makeTexts(), fetched);
    expect(savedSizes(storage)).toEqual(kept);
  });

  test("that a new release has lowered is met at start-up", async () => {
    const { open, storage } = newBrowser();
    await fetchEach(await open(), makeTexts(), [9001, 9002, 9003]);
    await (await open({ maxSize: 10_000 })).saved.flush();
    expect(savedSizes(storage)).toEqual([9003]);
  });

  test("doesn't have the storage listed while there is room", async () => {
    const { open, storage } = newBrowser();
    const tab = await open({ maxSize: 40_000 });
    const calls = (storage.before = jest.fn()).mock.calls;
    await fetchEach(tab, makeTexts(), [9001, 9002]);
    expect(calls.filter(([method]) => method === "keys")).toEqual([]);
  });

  test("reports a storage that can't be listed, and tries again at the next save", async () => {
    const { open, storage } = newBrowser();
    const [tab, texts] = [await open({ maxSize: 10_000 }), makeTexts()];
    storage.before = (method) => method === "keys" && Promise.reject(new Error("busy"));
    await fetchEach(tab, texts, [9001, 9002]);
    expect(tab.errors[0].message).toContain("couldn't prune the saved cache: Error: busy");
    storage.before = () => {};
    await fetchEach(tab, texts, [9003]);
    expect(savedSizes(storage)).toEqual([9003]);
  });
});

describe("the page's events", () => {
  test.each(["pagehide", "visibilitychange"])("%s writes what is waiting", async (type) => {
    const { open, storage } = newBrowser();
    await (await open()).get(makeTexts()).query({ size: 1 }).read();
    await wait(0);
    expect(savedSizes(storage)).toEqual([]);
    browser.page.dispatchEvent(new Event(type));
    await wait(0);
    expect(savedSizes(storage)).toEqual([1]);
  });

  test.each(["pageshow", "focus"])("%s brings the state that was saved meanwhile", async (type) => {
    const cart = makeCart();
    const elsewhere = newBrowser();
    const other = await elsewhere.open();
    other.get(cart).at("items").set(["a"]);
    await other.saved.stop();
    const { open, storage } = newBrowser();
    const [tab, stopped] = [await open(), await open()];
    const carts = [tab.get(cart), stopped.get(cart)];
    await stopped.saved.stop();
    await wait();
    for (const [key, text] of elsewhere.storage.texts) storage.texts.set(key, text);
    browser.page.dispatchEvent(new Event(type));
    await wait();
    expect(carts.map(({ state }) => state.data.items)).toEqual([["a"], []]);
  });
});

describe("the mark of a clean", () => {
  test.each([
    ["stays for a minute, since another tab may be about to save", 59_000, false, 1],
    ["is then deleted", 61_000, false, 0],
    ["stays for as long as it makes an entry stale", 61_000, true, 1],
  ])("%s", async (_, ms, hasEntry, marks) => {
    const { open, storage } = newBrowser();
    const [tab, texts] = [await open(), makeTexts()];
    if (hasEntry) await fetchEach(tab, texts, [1]);
    tab.get(texts).cleanCache();
    await tab.saved.stop();
    await wait(ms);
    await (await open()).saved.flush();
    expect(keysOf(storage, "cleaned")).toHaveLength(marks);
  });

  test.each(["", "1e3", "-1", "12 ", 12])("that is %p makes entries stale, once", async (text) => {
    const { open, storage } = newBrowser();
    const [first, texts] = [await open(), makeTexts()];
    first.get(texts).cleanCache();
    await wait();
    await fetchEach(first, texts, [1]);
    storage.texts.set(keysOf(storage, "cleaned")[0], text);
    const isStaleIn = (tab) => tab.get(texts).query({ size: 1 }).meta.stale;
    const second = await open();
    expect(isStaleIn(second)).toBe(true);
    await wait();
    await fetchEach(second, texts, [1]);
    expect(isStaleIn(await open())).toBe(false);
  });
});

test.each([
  [30, 1],
  [30.1, 0],
])("by default, after %d days, %d entries are left", async (days, count) => {
  const { open, storage } = newBrowser();
  await fetchEach(await open(), makeTexts(), [1]);
  await wait(days * 86_400_000 - 1000);
  await (await open()).saved.flush();
  expect(savedSizes(storage)).toHaveLength(count);
});

test("keys of another shape under our prefix are neither reported nor deleted", async () => {
  const rests = ["state/1/cart", "state/1/cart/x/0/a", 'x1/1/["a"]', '1/x/["a"]', '10/1/["a"]'];
  const keys = rests.map((rest) => `headwater/cache/default/${rest}`);
  const { open, storage } = newBrowser(
    testStorage(Object.fromEntries(keys.map((key) => [key, "?"]))),
  );
  const { saved, errors } = await open();
  await saved.flush();
  expect([dataKeys(storage), errors]).toEqual([keys, []]);
});

test("a store whose id has a slash or a percent sign is restored, apart from its neighbours", async () => {
  const name = unique("cart");
  const carts = [name, `${name}/1`, `${name}%2F1`].map((id) => makeCart(id));
  const { open } = newBrowser();
  const first = await open();
  for (const cart of carts) first.get(cart).at("items").set([cart.id]);
  await first.saved.stop();
  const { get, errors } = await open();
  expect(carts.map((cart) => get(cart).get().items)).toEqual(carts.map(({ id }) => [id]));
  expect(errors).toEqual([]);
});

describe("a storage with update and entries", () => {
  function quickStorage() {
    const storage = testStorage();
    const update = jest.fn((changes) => {
      for (const [key, text] of changes) {
        if (text === undefined) storage.texts.delete(key);
        else if (text.length > 5000) throw quotaError();
        else storage.texts.set(key, text);
      }
    });
    return Object.assign(storage, { update, entries: jest.fn(() => storage.texts) });
  }
  const fetchTogether = async (tab, texts, sizes) => {
    await Promise.all(sizes.map((size) => tab.get(texts).query({ size }).read()));
    await tab.saved.flush();
  };

  test("is written and read in one call each", async () => {
    const { open, storage } = newBrowser(quickStorage());
    const texts = makeTexts();
    await fetchTogether(await open(), texts, [1, 2, 3]);
    expect([storage.update.mock.calls.length, storage.sets]).toEqual([1, []]);
    const calls = (storage.before = jest.fn()).mock.calls;
    expect((await open()).get(texts).query({ size: 3 }).state.data).toBe("xxx");
    expect(calls.filter(([, key]) => key?.includes("size"))).toEqual([]);
  });

  test("is read key by key if entries fails", async () => {
    const { open, storage } = newBrowser(quickStorage());
    const texts = makeTexts();
    await fetchTogether(await open(), texts, [3]);
    storage.entries.mockRejectedValue(new Error("one value is unreadable"));
    expect((await open()).get(texts).query({ size: 3 }).state.data).toBe("xxx");
  });

  test("that refuses a batch takes the entries that fit, and the other is reported", async () => {
    const { open, storage } = newBrowser(quickStorage());
    const tab = await open();
    await fetchTogether(tab, makeTexts(), [9000, 1]);
    expect(savedSizes(storage)).toEqual([1]);
    expect(tab.errors).toMatchObject([
      { code: "STORAGE_FAILED", message: expect.stringMatching(/couldn't save .*9000/) },
    ]);
  });
});

test("a failure is reported again once its entry has been saved in between", async () => {
  const { open, storage } = newBrowser();
  const [tab, texts] = [await open(), makeTexts()];
  for (const isFull of [true, true, false, true]) {
    storage.before = (method) => isFull && method === "set" && Promise.reject(quotaError());
    tab.get(texts).setData(unique("text"));
    await tab.saved.flush();
  }
  expect(tab.errors).toMatchObject(Array(2).fill({ cause: { name: "QuotaExceededError" } }));
});

test("an onError that throws stops nothing", async () => {
  const printed = jest.spyOn(console, "error").mockImplementation(() => {});
  const { open, storage } = newBrowser();
  const texts = makeTexts();
  await fetchEach(await open(), texts, [1, 2]);
  storage.texts.set(dataKeys(storage)[0], "damaged");
  const onError = (error) => {
    throw error;
  };
  expect((await open({ onError })).get(texts).query({ size: 2 }).state.data).toBe("xx");
  expect(printed.mock.calls).toMatchObject([[{ code: "CORRUPT_ENTRY" }]]);
});

test.each([
  ["version must be a whole number", { version: -1 }],
  ["maxAge and maxWait must be 0 ms or more", { maxAge: -1 }],
  ["maxAge and maxWait must be 0 ms or more", { maxWait: NaN }],
  ["maxSize must be 0 characters or more", { maxSize: -1 }],
  ["maxSize must be 0 characters or more", { maxSize: "5" }],
  ['restore must be "eager" or "lazy"', { restore: true }],
  ["name must be a string", { name: 1 }],
  ["migrate must be a function", { migrate: {} }],
  ["tags must be strings", { tags: ["saved", 1] }],
])("persist's %s (%#)", (problem, options) => {
  expect(() => newBrowser().start(options)).toThrow(`INVALID_OPTIONS: persist's ${problem}`);
});

test("a mistyped option is warned of, but not in production", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  newBrowser().start({ maxage: 5 });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/persist .*"maxage".*"maxAge"/)]]);
  jest.replaceProperty(process.env, "NODE_ENV", "production");
  newBrowser().start({ maxsize: 5 });
  expect(warn).toHaveBeenCalledTimes(1);
});

test("a scope that is disposed leaves no listener on the page", async () => {
  const [added, removed] = [jest.fn(), jest.fn()];
  Object.defineProperty(globalThis, "addEventListener", { value: added });
  Object.defineProperty(globalThis, "removeEventListener", { value: removed });
  (await newBrowser().open()).scope.dispose();
  expect(added).toHaveBeenCalledWith("pagehide", expect.any(Function));
  expect(removed.mock.calls).toEqual(expect.arrayContaining(added.mock.calls));
});
