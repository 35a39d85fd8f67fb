import { deserialize, serialize } from "@headwater/core";
import fc from "fast-check";
import { isStamps, mapStamps, wholeAt } from "./stamp-tree";
import { mergeVersions, stampChange } from "./versions";

const start = (list, at = 0) => ({ data: { list }, stamps: wholeAt(at), updatedAt: at });
function changed({ data, stamps }, change, at) {
  const next = { list: change(data.list) };
  return { data: next, stamps: stampChange(data, next, stamps, at), updatedAt: at };
}

/** A version as another tab reads it from the storage. */
function saved(version) {
  const copy = deserialize(
    serialize({ ...version, stamps: mapStamps(version.stamps, (at) => at || 1) }),
  );
  expect(isStamps(copy.stamps)).toBe(true);
  return copy;
}

function merged(a, b) {
  const [ab, ba] = [mergeVersions(a, saved(b)), mergeVersions(b, saved(a))];
  expect(ab.data).toEqual(ba.data);
  return ab.data.list;
}

const add = (item) => (list) => [...(list ?? []), item];
const drop = (index) => (list) => list.filter((_, at) => at !== index);
const put = (index, item) => (list) => list.map((each, at) => (at === index ? item : each));
const edit = (index, fields) => (list) => put(index, { ...list[index], ...fields })(list);
const to = (value) => () => value;
const abc = ["a", "b", "c"];
const row = (id, fields?) => ({ id, count: 1, ...fields });
const line = (title, count = 1) => ({ title, count });

// prettier-ignore
test.each([
  ["both append", ["a"], add("b"), add("c"), abc],
  ["both prepend", ["c"], to(["b", "c"]), to(["a", "c"]), abc],
  ["both make the list", null, add("a"), add("b"), ["a", "b"]],
  ["both add an equal item", ["a"], add("b"), add("b"), ["a", "b"]],
  ["one repeats an item", ["a"], add("a"), add("b"), ["a", "a", "b"]],
  ["both add one id", [], add(row(1)), add(row(1, { count: 2 })), [row(1, { count: 2 })]],
  ["one inserts and one removes", ["a", "c", "d"], to([...abc, "d"]), drop(2), abc],
  ["each removes an item", abc, drop(0), drop(2), ["b"]],
  ["both remove one item", abc, drop(1), drop(1), ["a", "c"]],
  ["one empties it and one adds", abc, add("d"), to([]), ["d"]],
  ["one deletes it and one then adds", abc, to(null), add("d"), ["d"]],
  ["each edits an item", abc, put(0, "A"), put(2, "C"), ["A", "b", "C"]],
  ["one edits after the item that the other removes", [line("a"), line("b")], drop(0), edit(1, { count: 2 }), [line("b", 2)]],
  ["both edit an item with no id", [line("a")], edit(0, { count: 2 }), edit(0, { count: 3 }), [line("a", 3)]],
  ["each edits a field of one item", [row(1)], edit(0, { count: 2 }), edit(0, { gift: true }), [row(1, { count: 2, gift: true })]],
  ["one edits the item that the other removes", [row(1), row(2)], drop(0), edit(0, { count: 2 }), [row(2)]],
  ["one replaces the record that the other edits", [row(1)], put(0, row(2)), edit(0, { count: 2 }), [row(2)]],
  ["one sorts and one edits", ["c", "a", "b"], to(abc), put(0, "C"), ["a", "b", "C"]],
  ["both move one item", abc, to(["b", "a", "c"]), to(["b", "c", "a"]), ["b", "c", "a"]],
  ["both add to a list in an item", [row(1, { tags: [] })], edit(0, { tags: ["a"] }), edit(0, { tags: ["b"] }), [row(1, { tags: ["a", "b"] })]],
  ["both change a pair", [1, 2], to([2, 3]), to([2, 4]), [2, 4]],
  ["both make a tuple", null, to([1, 2, 3]), to([4, 5, 6]), [4, 5, 6]],
  ["both change a Set", new Set("ax"), to(new Set("ab")), to(new Set("axc")), new Set(abc)],
  ["both change a Map", new Map([[1, "a"]]), to(new Map([[1, "A"]])), to(new Map([[1, "a"], [2, "b"]])), new Map([[1, "A"], [2, "b"]])],
])("two tabs change a list unheard: %s", (_, list, first, second, expected) => {
  for (const base of [start(list), start(list, 5)])
    expect(merged(changed(base, first, 100), changed(base, second, 200))).toEqual(expected);
});

test("an item that is removed and added again has nothing of its old self", () => {
  const old = changed(start([]), add(row(1, { gift: true })), 10);
  expect(merged(old, changed(changed(old, drop(0), 20), add(row(1)), 30))).toEqual([row(1)]);
});

test("an addition made before an older release's list is restored joins that list", () => {
  expect(merged(start(["a", "b"], 10), changed(start([]), add("c"), 20))).toEqual(abc);
});

test("an older release's copy of a list brings back nothing, and its later change wins", () => {
  const edited = changed(start(abc), put(0, "A"), 10);
  const ours = changed(edited, drop(0), 30);
  expect(merged(ours, start(edited.data.list, 20))).toEqual(["b", "c"]);
  expect(merged(ours, start(["z"], 40))).toEqual(["z"]);
});

test("thousands of removed items stay out, and a bounded number are remembered", () => {
  const full = changed(start([]), to(Array.from({ length: 3000 }, (_, n) => n)), 10);
  const emptied = changed(full, to([]), 30);
  expect(merged(emptied, changed(full, add("new"), 20))).toEqual(["new"]);
  expect(mergeVersions(emptied, full).stamps.parts.get("list").list.removed.size).toBeLessThan(
    1001,
  );
});

test("a list keeps its order through any number of insertions at one spot", () => {
  let [ours, theirs] = [start(["first", "last"]), start(["first", "last"])];
  for (let n = 0; n < 120; n++) {
    ours = changed(ours, ([first, ...rest]) => [first, n, ...rest], n + 2);
    theirs = mergeVersions(theirs, ours);
    expect(theirs.data).toEqual(ours.data);
  }
});

test("tabs agree on every item that was added and not removed, whatever their clocks said", () => {
  const tab = fc.nat(2);
  const op = fc.constantFrom("add", "add", "drop", "edit", "move", "hear", "hear");
  const step = fc.record({ tab, op, n: fc.nat(5), at: fc.integer({ min: 2, max: 9 }) });
  const steps = fc.array(step, { maxLength: 30, size: "max" });
  const property = fc.property(steps, fc.constantFrom("id", "title"), (steps, field) => {
    const tabs = [0, 1, 2].map(() => start([{ [field]: -1 }]));
    const expected = new Set([-1]);
    steps.forEach(({ tab, op, n, at }, serial) => {
      const list = [...tabs[tab].data.list];
      const index = n % (list.length || 1);
      if (op === "hear") return void (tabs[tab] = mergeVersions(tabs[tab], saved(tabs[n % 3])));
      if (op === "add") expected.add(serial);
      if (op === "add") list.splice(n, 0, { [field]: serial });
      else if (!list.length) return;
      else if (op === "drop") expected.delete(list.splice(index, 1)[0][field]);
      else if (op === "edit") list[index] = { ...list[index], count: serial };
      else list.push(...list.splice(index, 1));
      tabs[tab] = changed(tabs[tab], to(list), at);
    });
    const all = tabs.reduce((sum, each) => mergeVersions(sum, each));
    expect(all.data.list.map((item) => item[field]).sort()).toEqual([...expected].sort());
    for (const each of tabs) {
      expect(mergeVersions(each, all).data).toEqual(all.data);
      expect(mergeVersions(all, each)).toBe(all);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
