import { deserialize } from "@headwater/core";
import {
  CLEARED,
  childEntry,
  copyOf,
  entryOf,
  keyOf,
  LOGOUT,
  makeSource,
  PREFIX,
  recordsIn,
  SCANNED,
} from "../../test/saved-cache";
import { testStorage } from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";

const newBrowser = browsers();
const { wait } = timedBrowser();

const DAY = 86_400_000;

async function openOn(texts, options?) {
  const storage = testStorage(texts);
  const tab = await newBrowser(storage).open(options);
  await tab.saved.flush();
  return { ...tab, storage, texts: storage.texts };
}

describe("a lazy start", () => {
  const lazy = { restore: "lazy", version: 2 };

  test.each([
    ["nothing", () => ({}), "1"],
    ["a root's fetched data", () => ({ [keyOf("a", 2)]: entryOf("a", { span: 0 }) }), "1"],
    ["a root's mark", () => ({ [keyOf("a", "cleaned")]: `${Date.now()}` }), "1"],
    ["a newer version's root", () => ({ [keyOf("a", 3)]: entryOf("a") }), "1"],
    [
      "an older version's child",
      () => ({ [`${PREFIX}1/1/["a","1"]`]: entryOf("a", { keys: ["1"], queries: [1] }) }),
      "1",
    ],
    ["what may be a store", () => ({ [keyOf("a", 2)]: entryOf("a") }), undefined],
    [
      "an older version's root",
      () => ({ [keyOf("a")]: entryOf("a"), [keyOf("b", "cleaned")]: "1" }),
      undefined,
    ],
  ])(
    "that finds %s marks the storage as scanned only if no old store can be left",
    async (_, make, mark) => {
      expect((await openOn(make(), lazy)).texts.get(SCANNED)).toBe(mark);
    },
  );

  test("shows an old root's entry at once, unless the storage has been scanned", async () => {
    const source = makeSource();
    const texts = { [keyOf(source.id, 2)]: entryOf(source.id) };
    const tabs = [await openOn(texts, lazy), await openOn({ ...texts, [SCANNED]: "1" }, lazy)];
    expect(tabs.map((tab) => tab.get(source).state.data)).toEqual(["saved", undefined]);
  });

  test("fetches an old root's entry again if it had been cleaned", async () => {
    const source = makeSource();
    const tab = await openOn(
      { [keyOf(source.id, 2)]: entryOf(source.id), [keyOf(source.id, "cleaned")]: `${Date.now()}` },
      lazy,
    );
    const read = tab.get(source).read();
    await wait();
    expect(await read).toBe("fetched");
  });
});

describe("an entry", () => {
  test.each([
    [{}, 30 * DAY, "saved"],
    [{}, 30 * DAY + 1, undefined],
    [{ maxAge: 100 }, 100, "saved"],
    [{ maxAge: 100 }, 101, undefined],
  ])("with the options %j and an age of %i ms is restored as %p", async (options, age, data) => {
    const source = makeSource();
    const text = entryOf(source.id, { span: 0, updatedAt: Date.now() - age });
    const tab = await openOn({ [keyOf(source.id)]: text }, options);
    expect([tab.get(source).state.data, tab.texts.has(keyOf(source.id))]).toEqual([data, !!data]);
  });

  test.each([
    [{ stamps: { set: -1 } }, "its stamps are damaged"],
    [{ receipts: [] }, "its receipts are damaged"],
    [{ id: "b" }, "it is not the entry that its key names"],
  ])("with %j is dropped, and the report says why", async (fields, reason) => {
    const { errors, texts } = await openOn({ [keyOf("a")]: entryOf("a", fields) });
    expect(errors).toMatchObject([{ code: "CORRUPT_ENTRY", cause: { message: reason } }]);
    expect(errors[0].message).toContain(`dropped the saved entry ${keyOf("a")}: ${reason}`);
    expect(texts.has(keyOf("a"))).toBe(false);
  });

  test("from the future is saved again as stale, and as just past", async () => {
    const text = entryOf("a", { span: 0, updatedAt: Date.now() + DAY });
    const { texts } = await openOn({ [keyOf("a")]: text });
    expect(deserialize(texts.get(keyOf("a")))).toMatchObject({
      updatedAt: Date.now() - 1,
      stale: true,
    });
  });

  test("from the future is left as it is if it may be a store", async () => {
    const text = entryOf("a", { updatedAt: Date.now() + DAY });
    expect((await openOn({ [keyOf("a")]: text })).texts.get(keyOf("a"))).toBe(text);
  });

  test("under a store's address is neither its state nor a child's data", async () => {
    const cart = makeCart();
    const text = entryOf(cart.id, { keys: ["1"], queries: [1], data: { items: ["x"] } });
    const tab = newBrowser(testStorage({ [`${PREFIX}1/1/["${cart.id}","1"]`]: text })).start();
    const store = tab.get(cart);
    await tab.saved.ready;
    expect(store.state.data.items).toEqual([]);
  });

  test("isn't restored to a provider that no longer has the tag", async () => {
    const source = makeSource();
    const storage = testStorage({ [keyOf(source.id)]: entryOf(source.id, { span: 0 }) });
    const tab = newBrowser(storage).start({ tags: "saved" });
    const provider = tab.get(source);
    await tab.saved.ready;
    expect(provider.state.data).toBeUndefined();
  });
});

describe("migrate", () => {
  test.each([
    ["fetched data is deleted", { span: 0 }, false],
    ["what may be a store is kept", {}, true],
  ])("that throws is reported with its cause, and %s", async (_, fields, isKept) => {
    const cause = new Error("no such field");
    const { errors, texts } = await openOn(
      { [keyOf("a")]: entryOf("a", fields) },
      { version: 2, migrate: () => Promise.reject(cause) },
    );
    expect(errors).toMatchObject([{ code: "MIGRATION_FAILED", providerId: "a", cause }]);
    expect(errors[0].message).toContain(
      "data of version 1, as migrate failed: Error: no such field",
    );
    expect(texts.has(keyOf("a"))).toBe(isKept);
  });

  test.each([
    [-11, "saved"],
    [-10, "saved"],
    [-9, "migrated"],
  ])("replaces this version's entry only with later data (%i ms)", async (offset, data) => {
    const older = entryOf("a", { span: 0, updatedAt: Date.now() + offset });
    const { texts } = await openOn(
      { [keyOf("a")]: older, [keyOf("a", 2)]: entryOf("a", { span: 0 }) },
      { version: 2, migrate: () => "migrated" },
    );
    expect([deserialize(texts.get(keyOf("a", 2))).data, texts.has(keyOf("a"))]).toEqual([
      data,
      false,
    ]);
  });

  test("isn't given an entry that has expired", async () => {
    const migrate = jest.fn(() => "migrated");
    const texts = { [keyOf("a")]: entryOf("a", { span: 0 }) };
    const tab = await openOn(texts, { version: 2, migrate, maxAge: 5 });
    expect([migrate.mock.calls, tab.texts.size]).toEqual([[], 0]);
  });

  test("gives a state one stamp, the latest of its old shape", async () => {
    const stamps = { set: 5, gone: 5, parts: new Map([["a", { set: 9, gone: 7 }]]) };
    const { texts } = await openOn(
      { [keyOf("a")]: entryOf("a", { stamps, data: { a: 1 } }) },
      { version: 2, migrate: ({ a }) => ({ b: a }) },
    );
    const saved = deserialize(texts.get(keyOf("a", 2)));
    expect([saved.data, saved.stamps]).toEqual([{ b: 1 }, { set: 9, gone: 9 }]);
  });
});

test.each(["eager", "lazy"])(
  "a damaged mark is set to the present by an %s start",
  async (restore) => {
    const { texts } = await openOn({ [keyOf("a", "cleaned")]: "soon" }, { restore });
    expect(texts.get(keyOf("a", "cleaned"))).toBe(`${Date.now()}`);
  },
);

describe("the mark of a clean", () => {
  const MARK = keyOf("a", "cleaned");

  test.each([0, 60_000])("that is %i ms old is left as it is", async (age) => {
    const { texts, storage } = await openOn({ [MARK]: `${Date.now() - age}` });
    expect([texts.has(MARK), storage.sets]).toEqual([true, []]);
  });

  test("from the future is set to the present", async () => {
    const { texts } = await openOn({ [MARK]: `${Date.now() + DAY}` });
    expect(texts.get(MARK)).toBe(`${Date.now()}`);
  });

  test("is deleted once all that it covers has been fetched again", async () => {
    const entry = entryOf("a", { span: 0 });
    const { texts } = await openOn({ [MARK]: `${Date.now() - DAY}`, [keyOf("a")]: entry });
    expect([...texts.keys()]).toEqual([keyOf("a")]);
  });
});

test("a damaged mark of a clear is set to the present, and later saves bear the right time", async () => {
  const [tab, source] = [await openOn({ [CLEARED]: "soon" }), makeSource()];
  expect(tab.texts.get(CLEARED)).toBe(`${Date.now()}`);
  await wait();
  tab.get(source).setData("new");
  await tab.saved.flush();
  expect(deserialize(tab.texts.get(keyOf(source.id))).savedAt).toBe(Date.now());
});

describe("maxSize, at start-up,", () => {
  const sizeOf = (...entries) => entries.flat().join("").length;
  const child = (n, savedAgo, fields?) =>
    childEntry("a", n, { savedAt: Date.now() - savedAgo, ...fields });
  async function keptOf(entries, maxSize) {
    const { texts } = await openOn(Object.fromEntries(entries), { maxSize });
    return [...texts];
  }

  test("keeps entries that fill it exactly", async () => {
    const entries = [child(1, 1), child(2, 2)];
    expect(await keptOf(entries, sizeOf(...entries))).toEqual(entries);
  });

  test("keeps the newest entry if that alone fills it exactly", async () => {
    const [newer, older] = [child(1, 1), child(2, 2)];
    expect(await keptOf([newer, older], sizeOf(newer))).toEqual([newer]);
  });

  test("goes by when an entry was saved, and not when it was fetched", async () => {
    const [edited, other] = [child(1, 1, { updatedAt: Date.now() - DAY }), child(2, 2)];
    expect(await keptOf([other, edited], sizeOf(edited) + 10)).toEqual([edited]);
  });

  test("spares what may be an older release's store", async () => {
    const state = [keyOf("cart"), entryOf("cart")];
    expect(await keptOf([state, child(1, 1)], 0)).toEqual([state]);
  });
});

describe("the records of logouts", () => {
  async function spanOf(tab) {
    const source = makeSource();
    const read = tab.get(source).read();
    await wait();
    await read;
    await tab.saved.flush();
    return deserialize(tab.texts.get(keyOf(source.id))).span;
  }

  test.each(["{", copyOf(0, 5), copyOf(1.5, 5), copyOf(1, 0), '{"version":2,"count":1,"at":5}'])(
    "are deleted if their copy is %s, which is reported once",
    async (text) => {
      const tab = await openOn({ [LOGOUT]: text, [`${LOGOUT}/1/3/5`]: "1" });
      expect([await spanOf(tab), recordsIn(tab.texts)]).toEqual([0, []]);
      expect(tab.errors).toMatchObject([{ code: "CORRUPT_ENTRY" }]);
      expect(tab.errors[0].message).toContain(`${LOGOUT} is damaged`);
    },
  );

  test("give the highest count among those that are whole", async () => {
    const keys = ["3/5", "2/6", "9/0", "9.5/5", "x/5"].map((rest) => [`${LOGOUT}/1/${rest}`, "1"]);
    const tab = await openOn({ [LOGOUT]: `\ufeff${copyOf(1, 4)}`, ...Object.fromEntries(keys) });
    expect([await spanOf(tab), tab.errors]).toEqual([3, []]);
  });

  test("are cut down to the latest by a logout", async () => {
    const tab = await openOn({ [`${LOGOUT}/1/1/5`]: "1", [`${LOGOUT}/1/2/4`]: "1" });
    tab.scope.reset();
    await tab.saved.flush();
    const { count, at } = JSON.parse(tab.texts.get(LOGOUT));
    expect([count, recordsIn(tab.texts)]).toEqual([3, [`${LOGOUT}/1/3/${at}`]]);
  });

  test("that can't be written are reported as a failure to clear", async () => {
    const tab = await openOn({});
    tab.storage.before = (method) => method === "set" && Promise.reject(new Error("busy"));
    tab.scope.reset();
    await tab.saved.flush();
    expect(tab.errors).toMatchObject([{ code: "STORAGE_FAILED" }]);
    expect(tab.errors[0].message).toContain("couldn't clear the saved cache: Error: busy");
  });
});
