import { createState } from "@headwater/state";
import { stoppedClock, unique } from "../../test/support";
import { browsers } from "../../test/tabs";

const newBrowser = browsers();

// Stamps never go back, so each test begins later than the last one ended.
let [hours, advance] = [0, undefined];
beforeEach(() => (advance = stoppedClock(Date.UTC(2030, 0, 1, ++hours))));

/**
 * Two tabs open with `initial`, and hear nothing of each other. Each step is a tab's number and
 * the value that it sets. Gives what a third tab finds once both have saved, in either order.
 */
async function afterReload(initial, ...steps) {
  const results = [];
  for (const order of ["toSorted", "toReversed"]) {
    const store = createState({ id: unique("store"), initial: { value: initial } });
    const browser = newBrowser();
    const tabs = [await browser.open(), await browser.open()];
    for (const [tab, value] of steps) {
      advance(1000);
      const path = tabs[tab].get(store).at("value");
      if (value === undefined) path.delete();
      else path.set(value);
    }
    for (const tab of [0, 1][order]()) await tabs[tab].saved.flush();
    const next = await browser.open();
    results.push(next.get(store).get().value);
    expect([...tabs, next].flatMap(({ errors }) => errors)).toEqual([]);
  }
  expect(results[1]).toEqual(results[0]);
  return results[0];
}

const letters = (text) => [...text];
const line = (title, more = {}) => ({ title, size: "M", count: 1, gift: false, ...more });

describe("a list of plain values", () => {
  test.each([
    ["each inserts in another gap", "adg", "abcdg", "adefg", "abcdefg"],
    ["one inserts three, and the other one", "axy", "abcdxy", "axzy", "abcdxzy"],
    ["both prepend several", "xyz", "cdxyz", "abxyz", "abcdxyz"],
    ["both append several", "abc", "abcde", "abcfg", "abcdefg"],
    ["one moves the last to the front, and one removes", "abcde", "eabcd", "abde", "eabd"],
    ["one moves the first to the end, and one inserts", "abcde", "bcdea", "abcxde", "bcxdea"],
    ["each moves another item", "abcdef", "fabcde", "bcdefa", "fbcdea"],
    ["one reverses it, and one edits", "abcde", "edcba", "abCde", "edCba"],
    ["one edits two neighbours, and one removes the second", "abcd", "aBCd", "abd", "aBd"],
    ["one edits both ends, and one removes the first", "abcd", "AbcD", "bcd", "bcD"],
    ["one puts two in the place of one, which the other removes", "abc", "axyc", "ac", "axyc"],
    ["each removes one of two equal items", "abac", "bac", "abc", "bc"],
    ["one swaps a pair, and one edits it", "ab", "ba", "Ab", "bA"],
    ["one shifts a pair, and one edits its first half", "ab", "bc", "Ab", "Ac"],
  ])("keeps both changes when %s", async (_, initial, first, second, expected) => {
    const merged = await afterReload(letters(initial), [0, letters(first)], [1, letters(second)]);
    expect(merged.join("")).toBe(expected);
  });

  test("tells a number from its text", async () => {
    expect(await afterReload([], [0, [1]], [1, ["1"]])).toEqual([1, "1"]);
  });

  test("has an item that one tab removed and added again, though the other removed it", async () => {
    const steps = [letters("bc"), letters("bc"), letters("bca")].map((list, at) => [+!!at, list]);
    expect(await afterReload(letters("abc"), ...steps)).toEqual(letters("bca"));
  });

  test("takes the later tab's last move of an item", async () => {
    const moves = [
      [0, letters("bcadefg")],
      [1, letters("bcdefga")],
      [0, letters("bcdeafg")],
    ];
    expect(await afterReload(letters("abcdefg"), ...moves)).toEqual(letters("bcdeafg"));
  });
});

describe("a list of records", () => {
  test.each(["id", "_id", "uuid", "key"])("knows a record by its %s", async (field) => {
    const [a, b] = [0, 1].map((id) => ({ [field]: id, count: 1, note: "" }));
    const moved = [b, { ...a, count: 2 }];
    const merged = await afterReload([a, b], [0, moved], [1, [{ ...a, note: "gift" }, b]]);
    expect(merged).toEqual([b, { ...a, count: 2, note: "gift" }]);
  });

  test.each([
    ["half of its fields are the same", { count: 2, gift: true }, []],
    ["not if fewer are", { size: "L", count: 2, gift: true }, ["a"]],
  ])("takes a record with no id for the one in its place if %s", async (_, fields, titles) => {
    const edited = [line("a", fields), line("new")];
    const merged = await afterReload([line("a")], [0, edited], [1, []]);
    expect(merged.map(({ title }) => title)).toEqual([...titles, "new"]);
  });

  test("takes a record that replaces one other for an edit, however unlike", async () => {
    expect(await afterReload([line("a")], [0, [{ title: "b" }]], [1, []])).toEqual([]);
  });

  test.each([
    ["gains", line("a"), line("a", { id: 1 })],
    ["loses", line("a", { id: 1 }), line("a")],
  ])("takes a record that %s an id for a new one", async (_, before, after) => {
    expect(await afterReload([before], [0, [after]], [1, []])).toEqual([after]);
  });

  test("takes a plain value beside an addition for a new item, where a record was", async () => {
    expect(await afterReload([line("a")], [0, [null, "b"]], [1, []])).toEqual([null, "b"]);
  });

  test("of two isn't taken for a pair", async () => {
    const [a, b, c] = [1, 2, 3].map((id) => ({ id }));
    const merged = await afterReload([a, b], [0, [b, c]], [1, [a, { ...b, done: true }]]);
    expect(merged).toEqual([{ ...b, done: true }, c]);
  });

  test("that both tabs make has the records of both", async () => {
    const [a, b, c] = [1, 2, 3].map((id) => ({ id }));
    expect(await afterReload(null, [0, [a, b]], [1, [c]])).toEqual(
      expect.arrayContaining([a, b, c]),
    );
  });

  test("keeps an edit through a later save of the other tab's older copy", async () => {
    const [a, b] = [1, 2].map((id) => ({ id, count: 1 }));
    const steps = [
      [0, [{ ...a, count: 9 }]],
      [0, [{ ...a, count: 0 }]],
      [1, [a, b]],
    ];
    expect(await afterReload([a], ...steps)).toEqual([{ ...a, count: 0 }, b]);
  });
});

describe("other values", () => {
  // prettier-ignore
  test.each([
    ["the later of two dates", new Date(0), [[0, new Date(2)], [1, new Date(1)]], new Date(1)],
    ["a Set that replaces a list", ["a"], [[0, ["a", "b"]], [1, new Set("c")]], new Set("c")],
    ["a Map that replaces a Set", new Set("a"), [[0, new Set("ab")], [1, new Map([["a", 1]])]], new Map([["a", 1]])],
    ["both edits of a value in a Map", new Map([[1, {}]]), [[0, new Map([[1, { a: 1 }]])], [1, new Map([[1, { b: 2 }]])]], new Map([[1, { a: 1, b: 2 }]])],
    ["both keys of an object that both make", null, [[0, { a: 1 }], [1, { b: 2 }]], { a: 1, b: 2 }],
    ["a deletion after a change", 1, [[0, 2], [1, undefined]], undefined],
    ["a change after a deletion", 1, [[0, undefined], [1, 2]], 2],
    ["a change, and not a later equal copy of the old value", { a: [1] }, [[0, { a: [2] }], [1, { a: [1] }]], { a: [2] }],
    ["only what is newer than a deletion, in an object that is made again", {}, [[0, { old: 1 }], [1, undefined], [1, { fresh: 1 }]], { fresh: 1 }],
    ["only what is newer than a deletion, in a list that is made again", [], [[0, ["old"]], [1, undefined], [1, ["fresh"]]], ["fresh"]],
  ])("keep %s", async (_, initial, steps, expected) => {
    const merged = await afterReload(initial, ...steps);
    expect(merged).toEqual(expected);
  });
});
