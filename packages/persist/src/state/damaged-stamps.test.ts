import { deserialize, serialize } from "@headwater/core";
import { dataKeys } from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";

const newBrowser = browsers();

/** Saves a cart, lets `damage` change the stored entry, and opens it in a new tab. */
async function reopened(damage) {
  const cart = makeCart();
  const { storage, open } = newBrowser();
  const first = await open();
  first.get(cart).at("items").set(["a", "b"]);
  await first.saved.stop();
  const key = dataKeys(storage).find((each) => each.includes("/state/"));
  const entry = deserialize(storage.texts.get(key));
  const { list } = entry.stamps.parts.get("items");
  damage({ entry, stamps: entry.stamps, list, item: list.items[1] });
  storage.texts.set(key, serialize(entry));
  const { get, errors } = await open();
  return { items: get(cart).get().items, errors, isStored: storage.texts.has(key) };
}

const AT = { set: 1, gone: 1 };
const nested = (depth, wrap) => (depth ? wrap(nested(depth - 1, wrap)) : { ...AT });
const inObject = (stamps) => ({ ...AT, parts: new Map([["a", stamps]]) });
const inList = (stamps) => ({
  ...AT,
  list: {
    items: [{ key: "a", added: 1, place: 0, stamps }],
    removed: new Map(),
    floor: 0,
    since: 0,
  },
});
const receipts = (count) => new Map(Array.from({ length: count }, (_, n) => [`id-${n}`, n + 1]));
const twice = (stamps) => new Map(["x", "y"].map((key) => [key, stamps]));

test.each([
  ["nothing changed", () => {}],
  ["16 receipts", ({ entry }) => (entry.receipts = receipts(16))],
  ["stamps 64 objects deep", ({ stamps }) => stamps.parts.set("x", nested(63, inObject))],
  ["stamps 64 lists deep", ({ stamps }) => stamps.parts.set("x", nested(63, inList))],
])("saved state opens with %s", async (_, change) => {
  expect(await reopened(change)).toMatchObject({ items: ["a", "b"], errors: [] });
});

describe.each([
  [
    "stamps",
    {
      "a stamp that is text": ({ stamps }) => (stamps.set = "1"),
      "a negative stamp": ({ stamps }) => (stamps.gone = -1),
      "a stamp that nothing could follow": ({ stamps }) => (stamps.set = 2 ** 43),
      "parts that are no Map": ({ stamps }) => (stamps.parts = [...stamps.parts]),
      "a part whose key is a number": ({ stamps }) => stamps.parts.set(1, AT),
      "a part that is null": ({ stamps }) => stamps.parts.set("open", null),
      "parts that occur twice": ({ stamps }) => (stamps.parts = twice(inObject(AT))),
      "items that occur twice": ({ stamps }) => (stamps.parts = twice(inList(AT))),
      "65 objects' depth": ({ stamps }) => stamps.parts.set("x", nested(64, inObject)),
      "65 lists' depth": ({ stamps }) => stamps.parts.set("x", nested(64, inList)),
      "items that are no array": ({ list }) => (list.items = new Set(list.items)),
      "removals that are no Map": ({ list }) => (list.removed = []),
      "no floor": ({ list }) => delete list.floor,
      "no date of the first edit": ({ list }) => delete list.since,
      "an item with no key": ({ item }) => delete item.key,
      "two items with one key": ({ list, item }) => (item.key = list.items[0].key),
      "an item with no place": ({ item }) => (item.place = NaN),
      "an item that was never added": ({ item }) => delete item.added,
      "a move that is text": ({ item }) => (item.moved = "1"),
      "an item's bad stamps": ({ item }) => (item.stamps = {}),
      "a removal whose key is a number": ({ list }) => list.removed.set("x", 1).set(1, 1),
      "a removal with no stamp": ({ list }) => list.removed.set("x", 1).set("y", 0),
    },
  ],
  [
    "receipts",
    {
      "a list in their place": ({ entry }) => (entry.receipts = []),
      "17 of them": ({ entry }) => (entry.receipts = receipts(17)),
      "an id that is a number": ({ entry }) => (entry.receipts = receipts(1).set(1, 2)),
      "a number that isn't whole": ({ entry }) => (entry.receipts = receipts(1).set("x", 1.5)),
    },
  ],
])("saved state is dropped for damaged %s", (what, damages) => {
  test.each(Object.entries(damages))("with %s", async (_, damage) => {
    const message = expect.stringMatching(`dropped the saved entry .*: its ${what} are damaged`);
    expect(await reopened(damage)).toMatchObject({
      items: [],
      errors: [{ code: "CORRUPT_ENTRY", message, cause: expect.any(Error) }],
      isStored: false,
    });
  });
});
