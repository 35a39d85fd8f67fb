import { deserialize, serialize } from "@headwater/core";
import { quotaError, testStorage } from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";

const newBrowser = browsers();
const { wait } = timedBrowser();

/** Replacing a copy takes a lock, which is granted as time passes. */
const flush = (tab) => Promise.all([tab.saved.flush(), wait()]);

const STATES = "headwater/cache/default/state/1/";
const keyOf = (cart, rest) => `${STATES}${cart.id}/${rest}`;
function copyOf(cart, items, age = 10, fields?) {
  const at = Date.now() - age;
  const entry = { id: cart.id, keys: [], queries: [], data: { items }, updatedAt: at };
  return serialize({ ...entry, span: 0, savedAt: at, stamps: { set: at, gone: at }, ...fields });
}
const keysIn = ({ texts }) => [...texts.keys()].filter((key) => key.startsWith(STATES));
const itemsIn = (storage) =>
  keysIn(storage).map((key) => deserialize(storage.texts.get(key)).data.items);

/** A tab on a storage that holds these copies of the cart, by the rest of their keys. */
async function openOn(cart, copies, options?) {
  const storage = testStorage();
  for (const [rest, text] of Object.entries(copies)) storage.texts.set(keyOf(cart, rest), text);
  const tab = newBrowser(storage).start(options);
  const items = tab.get(cart).at("items");
  await tab.saved.ready;
  await wait();
  await flush(tab);
  return { ...tab, storage, items };
}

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
