import { isRecord, matchItems, nameOf, placeItems } from "./list-diff";

const _ = undefined;

// prettier-ignore
test.each([
  ["a repeat at the end is the new one", ["a"], ["a", "a"], [0, -1]],
  ["of two equal items the last is removed", ["a", "a"], ["a"], [0]],
  ["an appended undefined is new", ["a"], ["a", _], [0, -1]],
  ["a last undefined can be removed", ["a", _], ["a"], [0]],
  ["an unchanged end keeps its items", ["x", "a", "b", "a"], ["b", "a"], [2, 3]],
  ["equal items that move keep their order", ["x", "a", "a", "y"], ["y", "a", "a", "x"], [3, 1, 2, 0]],
  ["an item of the unchanged start isn't used twice", ["a", "b", "c"], ["a", "c", "a", "b"], [0, 2, -1, 1]],
  ["equal items that come together are both kept", ["x", "a", "y", "a", "z"], ["z", "a", "a", "x"], [4, 1, 3, 0]],
  ["an item of the unchanged end isn't used twice", ["x", "a"], ["a", "y", "a"], [-1, -1, 1]],
  ["a kept record isn't an edit of the like one before it", [{ a: 0, b: 0 }, { a: 1, b: 1 }, { a: 1, b: 2 }], [{ c: 1 }, { a: 1, b: 2 }], [-1, 2]],
  ["a pair's halves are known by position", [1, 2], [2, 3], [0, 1]],
  ["so are they when the first becomes the second", [1, 2], [3, 1], [0, 1]],
  ["a swapped pair has moved", [1, 2], [2, 1], [1, 0]],
  ["two items with a record are no pair", [{ id: 1 }, 2], [2, { id: 3 }], [1, -1]],
  ["a number isn't its text", [1, "1", 0], ["1", 0, 1], [1, 2, 0]],
  ["a copy is known by its content", [{ a: 1 }, { a: 2 }], [{ a: 2 }, { a: 1 }], [1, 0]],
  ["items replaced one for one are edits", ["a", "b", "c", "d"], ["a", "B", "C", "d"], [0, 1, 2, 3]],
  ["so are those in separate runs", ["a", "b", "c"], ["A", "b", "C"], [0, 1, 2]],
  ["two values in place of one are new", ["a", "b", "c"], ["a", "x", "y", "c"], [0, -1, -1, 2]],
  ["one value in place of two is new", ["a", "b", "c", "d"], ["a", "x", "d"], [0, -1, 3]],
  ["a record with half its fields left is an edit", [{ a: 1, b: 1 }], [{ a: 1, b: 2 }, { c: 1 }], [0, -1]],
  ["a record with fewer left is new", [{ a: 1, b: 1, c: 1 }], [{ a: 1, b: 2, c: 2 }, {}], [-1, -1]],
  ["null is no edit of a record in a longer run", [{ a: 1 }], [null, 1], [-1, -1]],
  ["a record is no edit of null in a longer run", [null], [{ a: 1 }, 1], [-1, -1]],
  ["a new record isn't an edit of the like one after it", [{ a: 1, b: 1 }], [{ a: 1, b: 2 }, { a: 1, b: 1 }], [-1, 0]],
  ["a record that gains an id is new", [{ a: 1 }], [{ a: 1, id: 1 }], [-1]],
  ["a record that loses its id is new", [{ a: 1, id: 1 }], [{ a: 1 }], [-1]],
])("in matching a list's items, %s", (_name, before, after, sources) => {
  expect(matchItems(before, after)).toEqual(sources);
});

test.each(["id", "_id", "uuid", "key"])(
  "a record is known by its %s, even if that is 0",
  (field) => {
    const before = [0, 1].map((id) => ({ [field]: id, n: 1 }));
    const after = [1, 0].map((id) => ({ [field]: id, n: 2 }));
    expect(matchItems(before, after)).toEqual([1, 0]);
  },
);

test("an item's name, from which every release makes its key, is its id or else its content", () => {
  const items = [1, "1", null, { id: 7, key: 8 }, { id: null, key: "k" }, () => {}];
  expect(items.map(nameOf)).toEqual([
    "number 1",
    "string 1",
    "object null",
    "id number 7",
    "id string k",
    "",
  ]);
});

test("only plain objects are records", () => {
  expect([{}, Object.create(null)].map(isRecord)).toEqual([true, true]);
  expect([null, _, "a", [], new Date(0), () => {}].filter(isRecord)).toEqual([]);
});

// prettier-ignore
test.each([
  ["a first item follows the stamp", [_, _], [101, 102]],
  ["appended items follow the stamp", [1, _, _], [1, 101, 102]],
  ["appended items follow a later place", [500, _], [500, 501]],
  ["prepended items precede the stamp's negative", [_, _, 1], [-102, -101, 1]],
  ["prepended items precede an earlier place", [_, -500], [-501, -500]],
  ["inserted items share the gap", [10, _, _, 40], [10, 20, 30, 40]],
  ["an item moved to the front is the only one to change", [40, 10, 20, 30], [-101, 10, 20, 30]],
  ["an item moved to the end is the only one to change", [20, 30, 40, 10], [20, 30, 40, 101]],
  ["an item moved up is the only one to change", [10, 50, 20, 30, 40], [10, 15, 20, 30, 40]],
  ["an item moved down is the only one to change", [10, 30, 40, 20, 50], [10, 30, 40, 45, 50]],
  ["one of two with the same place gives way", [10, 20, 20, 30], [10, 15, 20, 30]],
  ["all are numbered afresh if a gap has no room", [1, _, 1 + Number.EPSILON], [0, 1, 2]],
])("in placing a list's items, %s", (_name, old, places) => {
  expect(placeItems(old, 100)).toEqual(places);
});
