// test-e2e has this on Chromium. Here the test decides when a database opens, closes or fails.
import { indexedDb } from "@headwater/persist";
import { openDB } from "idb";
import { deferred } from "../../test/support";

jest.mock("idb", () => ({ openDB: jest.fn(), unwrap: (wrapped) => wrapped }));

const define = (name, descriptor) =>
  Object.defineProperty(globalThis, name, { configurable: true, ...descriptor });
const bound = (low, high, isLowOpen, isHighOpen) => (key) =>
  (isLowOpen ? key > low : key >= low) && (isHighOpen ? key < high : key <= high);

beforeEach(() => {
  jest.useFakeTimers();
  define("indexedDB", { value: {} });
  define("IDBKeyRange", { value: { bound } });
});
afterEach(() => {
  jest.useRealTimers();
  delete globalThis.indexedDB;
  delete globalThis.IDBKeyRange;
});

function browser() {
  const texts = new Map();
  const keysIn = (range = () => true) => [...texts.keys()].filter(range).sort();
  const store = {
    get: async (key) => texts.get(key),
    put: (text, key) => texts.set(key, text),
    delete: (key) => texts.delete(key),
    getAllKeys: async (range) => keysIn(range),
    getAll: async (range) => keysIn(range).map((key) => texts.get(key)),
  };
  const disk = { texts, opens: [], transactions: [], stores: [], gate: undefined, done: undefined };
  openDB.mockImplementation(async (name, _version, events) => {
    const database = {
      name,
      events,
      isClosed: !!disk.isBroken,
      close: () => (database.isClosed = true),
      createObjectStore: (storeName) => disk.stores.push(storeName),
      transaction(_storeName, mode, options) {
        if (database.isClosed) throw new Error("closed");
        const commit = disk.lacksCommit ? undefined : jest.fn();
        disk.transactions.push({ mode, durability: options?.durability, commit });
        return { store, objectStore: () => store, commit, done: disk.done };
      },
    };
    disk.opens.push(database);
    await disk.gate;
    if (!disk.stores.length) events.upgrade(database);
    return database;
  });
  return { disk, storage: indexedDb("shop") };
}

test("the database is opened once, at its first use, with one object store", async () => {
  const { disk, storage } = browser();
  expect(disk.opens).toEqual([]);
  await Promise.all([storage.get("a"), storage.get("b")]);
  await storage.get("c");
  expect(disk.opens.map(({ name }) => name)).toEqual(["headwater/shop"]);
  expect([disk.stores, storage.volatile, jest.getTimerCount()]).toEqual([
    ["headwater"],
    undefined,
    0,
  ]);
});

test.each([false, true])(
  "text is set, updated and deleted (no commit method: %p)",
  async (lacksCommit) => {
    const { disk, storage } = browser();
    disk.lacksCommit = lacksCommit;
    await storage.set("a", "1");
    await storage.set("b", "2");
    expect(await storage.get("a")).toBe("1");
    await storage.delete("a");
    await storage.update(
      new Map([
        ["b", undefined],
        ["c", ""],
      ]),
    );
    expect([...disk.texts]).toEqual([["c", ""]]);
  },
);

test("a prefix selects just the keys that begin with it, and an empty one selects all", async () => {
  const { disk, storage } = browser();
  const keys = ["ab", "ab.", "ab/", "ab/x", "ab/\uffff", "ab0", "b"];
  keys.forEach((key, at) => disk.texts.set(key, `${at}`));
  expect(await storage.keys("ab/")).toEqual(["ab/", "ab/x", "ab/\uffff"]);
  expect(await storage.entries("ab/")).toEqual([
    ["ab/", "2"],
    ["ab/x", "3"],
    ["ab/\uffff", "4"],
  ]);
  expect(await storage.keys("")).toEqual(keys);
});

test.each([
  ["get", "readonly", undefined, ["a"]],
  ["set", "readwrite", "strict", ["a", "1"]],
  ["delete", "readwrite", "strict", ["a"]],
  ["update", "readwrite", "relaxed", [new Map([["a", "1"]])]],
])(
  "%s commits a %s transaction at once, and fails if that does",
  async (method, mode, durability, args) => {
    const { disk, storage } = browser();
    const end = deferred();
    disk.done = end.promise;
    const result = storage[method](...args);
    await jest.advanceTimersByTimeAsync(0);
    expect(disk.transactions).toMatchObject([{ mode, durability }]);
    expect(disk.transactions[0].commit).toHaveBeenCalledTimes(1);
    end.reject(new Error("aborted"));
    await expect(result).rejects.toThrow("aborted");
  },
);

test("it closes for another tab's upgrade, and opens again at the next use", async () => {
  const { disk, storage } = browser();
  await storage.set("a", "1");
  const [first] = disk.opens;
  first.events.blocking(1, 2, { target: first });
  expect(first.isClosed).toBe(true);
  expect([await storage.get("a"), disk.opens.length]).toEqual(["1", 2]);
});

test("a connection that the browser ends is replaced, and late news of it costs no other", async () => {
  const { disk, storage } = browser();
  await storage.get("a");
  disk.opens[0].events.terminated();
  await storage.get("a");
  expect(disk.opens).toHaveLength(2);
  disk.opens[0].events.terminated();
  await storage.get("a");
  expect(disk.opens).toHaveLength(2);
});

test("uses that find the connection closed without a word share one new connection", async () => {
  const { disk, storage } = browser();
  await storage.set("a", "1");
  disk.opens[0].close();
  expect(await Promise.all([storage.get("a"), storage.get("a")])).toEqual(["1", "1"]);
  expect(disk.opens).toHaveLength(2);
});

test("a use fails if its second connection is closed too", async () => {
  const { disk, storage } = browser();
  disk.isBroken = true;
  await expect(storage.get("a")).rejects.toThrow("closed");
  expect(disk.opens).toHaveLength(2);
});

test("an open that fails is tried again at the next use", async () => {
  const { disk, storage } = browser();
  disk.gate = Promise.reject(new Error("no disk"));
  await expect(storage.set("a", "1")).rejects.toThrow("no disk");
  disk.gate = undefined;
  await storage.set("a", "2");
  expect(disk.texts.get("a")).toBe("2");
});

test("after an open has been blocked for 5 s, every use fails at once until it succeeds", async () => {
  const { disk, storage } = browser();
  const gate = deferred();
  disk.gate = gate.promise;
  const failed = jest.fn();
  storage.get("a").catch(failed);
  await jest.advanceTimersByTimeAsync(4999);
  expect(failed).not.toHaveBeenCalled();
  await jest.advanceTimersByTimeAsync(1);
  expect(failed).toHaveBeenCalledTimes(1);
  await expect(storage.get("a")).rejects.toThrow(`the database "headwater/shop" didn't open`);
  gate.resolve();
  await jest.advanceTimersByTimeAsync(0);
  await storage.set("a", "1");
  expect([disk.texts.get("a"), disk.opens.length]).toEqual(["1", 1]);
});

test("where merely naming indexedDB throws, it uses memory", () => {
  define("indexedDB", {
    get() {
      throw new DOMException("Access is denied.", "SecurityError");
    },
  });
  expect(indexedDb("shop").volatile).toBe(true);
});

test.each([[7], [undefined]])("the name %p is refused", (name) => {
  expect(() => indexedDb(name)).toThrow("indexedDb needs a name");
});
