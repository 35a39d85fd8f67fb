import { isStamps, wholeAt } from "./stamp-tree";
import { mergeVersions, stampChange } from "./versions";

const start = (data, at = 0) => ({ data, stamps: wholeAt(at), updatedAt: at });
const changed = ({ data, stamps }, next, at) => ({
  data: next,
  stamps: stampChange(data, next, stamps, at),
  updatedAt: at,
});
const bothWays = (a, b) => [mergeVersions(a, b), mergeVersions(b, a)];
function merged(a, b) {
  const [ab, ba] = bothWays(a, b);
  expect([ab.data, ab.stamps]).toEqual([ba.data, ba.stamps]);
  return ab;
}
const row = (id, n = 0) => ({ id, n });
const rows = (...ids) => ids.map((id) => row(id));

describe("a merge's date", () => {
  const base = start({ a: 0, b: 0 }, 1);
  const first = changed(base, { a: 1, b: 0 }, 10);

  test("is theirs if they have all of our changes", () => {
    expect(mergeVersions(first, changed(first, { a: 2, b: 0 }, 20)).updatedAt).toBe(20);
  });

  test("is later than both if it is a mix", () => {
    const mixes = bothWays(first, changed(base, { a: 0, b: 1 }, 20));
    expect(mixes).toMatchObject(Array(2).fill({ data: { a: 1, b: 1 }, updatedAt: 21 }));
  });

  test("is theirs if ours has none", () => {
    const theirs = changed(base, { a: 0, b: 1 }, 20);
    expect(mergeVersions({ ...first, updatedAt: 0 }, theirs).updatedAt).toBe(20);
  });

  test("stays if they bring only receipts", () => {
    const receipts = new Map([["entry", 1]]);
    expect(mergeVersions(first, { ...base, receipts })).toEqual({ ...first, receipts });
  });
});

describe("of two values with one stamp", () => {
  test.each([
    ["the greater text wins", "a", "b", "b"],
    ["a plain value beats an object", { z: 1 }, 1, 1],
    ["a key that is there beats one that is missing", {}, { a: { b: 1 } }, { a: { b: 1 } }],
  ])("%s in both tabs", (_, a, b, winner) => {
    expect(merged(start(a, 5), start(b, 5)).data).toEqual(winner);
  });

  test.each([[() => 1], [() => new Date(5)], [() => /a/]])(
    "an equal one is no news (%#)",
    (make) => {
      const ours = start(make(), 5);
      expect(mergeVersions(ours, start(make(), 5))).toBe(ours);
    },
  );

  test("one that can't be written out stays", () => {
    const ours = start(() => {}, 5);
    expect(mergeVersions(ours, start("z", 5))).toBe(ours);
  });

  test("an edited list beats its copy without the items' stamps", () => {
    const edited = changed(start(["b"], 1), ["b", "a"], 5);
    expect(merged(edited, start(["b", "a"], 5)).stamps).toEqual(edited.stamps);
  });
});

describe("a change", () => {
  test.each([[() => ({ a: { b: [row(1)] } })], [() => new Set([1])], [() => [NaN]]])(
    "to an equal copy keeps the stamps (%#)",
    (make) => {
      const stamps = wholeAt(5);
      expect(stampChange(make(), make(), stamps, 9)).toBe(stamps);
    },
  );

  test.each([
    [["a"], new Set("a")],
    [new Set("a"), new Map([["a", 1]])],
    [new Map([["a", 1]]), ["a"]],
  ])("from %p to %p replaces the list, whatever another tab did to it", (from, to) => {
    const base = start(from, 1);
    const next = changed(base, to, 9);
    expect(next.stamps).toEqual({ set: 9, gone: 1 });
    const emptied = changed(base, new from.constructor(), 5);
    expect(merged(next, emptied).data).toEqual(to);
  });

  test("that deletes a key leaves it its set stamp", () => {
    const stampsAfter = (at) => changed(start({ a: 1 }, at), {}, 9).stamps.parts.get("a");
    expect([0, 5].map(stampsAfter)).toEqual([
      { set: 1, gone: 9 },
      { set: 5, gone: 9 },
    ]);
  });
});

test("merged objects have the later stamps, and list only the keys that differ from those", () => {
  const ours = { data: { a: 1 }, stamps: { set: 7, gone: 2 }, updatedAt: 7 };
  const theirs = { data: { a: 2 }, stamps: { set: 9, gone: 4 }, updatedAt: 9 };
  expect(mergeVersions(ours, theirs).stamps).toEqual({ set: 9, gone: 4 });
});

test("a merge keeps the identity of the parts that it doesn't change", () => {
  const make = (n) => ({ user: { name: "Ann" }, list: rows(1, 2), n });
  const ours = changed(start({}), make(1), 5);
  const { data } = mergeVersions(ours, changed({ ...ours, data: make(1) }, make(2), 9));
  expect(data.n).toBe(2);
  expect(data.user).toBe(ours.data.user);
  expect(data.list).toBe(ours.data.list);
});

describe("a list", () => {
  const base = changed(start([]), rows(1, 2, 3), 10);
  const keysOf = ({ stamps }) => stamps.list.items.map(({ key }) => key);

  test("names an item by the FNV-1a hash of its name, with a count if that is taken", () => {
    const hash = [..."string a"].reduce(
      (sum, char) => ((sum ^ BigInt(char.charCodeAt(0))) * 16777619n) % 2n ** 32n,
      2166136261n,
    );
    const key = hash.toString(36);
    const one = changed(start([]), ["a"], 5);
    const keys = [key, `${key}.1`, `${key}.2`];
    expect(keysOf(changed(one, ["a", "a", "a"], 6))).toEqual(keys);
    expect(keysOf(changed(start([]), ["a", "a", "a"], 6))).toEqual(keys);
  });

  const changes = [
    ["an addition", rows(1, 2, 3, 4)],
    ["a removal", rows(1, 3)],
    ["a move", rows(3, 1, 2)],
    ["an edit", [row(1), row(2, 1), row(3)]],
  ];

  test.each(changes)(
    "takes %s as it was stamped, and then finds no news in either version",
    (_, next) => {
      const later = changed(base, next, 20);
      const taken = mergeVersions(base, later);
      expect(taken).toEqual(later);
      expect(mergeVersions(taken, base)).toBe(taken);
      expect(mergeVersions(taken, later)).toBe(taken);
    },
  );

  test.each(changes)("that is a copy takes %s with the same stamps", (_, next) => {
    const later = changed(base, next, 20);
    const items = base.stamps.list.items.map((item) => ({ ...item }));
    const copy = { ...base, stamps: { ...base.stamps, list: { ...base.stamps.list, items } } };
    expect(mergeVersions(copy, later)).toEqual(later);
  });

  test.each(changes)("mixes %s with a later addition, and is then later than both", (_, next) => {
    const mix = merged(changed(base, next, 20), changed(base, rows(0, 1, 2, 3), 30));
    expect([mix.data, mix.updatedAt]).toEqual([[row(0), ...next], 31]);
    expect(mix.stamps.set).toBeGreaterThan(30);
  });

  test("remembers when an item was moved, so that an earlier move heard later loses", () => {
    const mix = merged(changed(base, rows(2, 1, 3), 30), changed(base, rows(1, 2, 3, 4), 15));
    const early = changed(base, rows(1, 3, 2), 20);
    const late = changed(base, rows(2, 3, 1), 40);
    expect(mergeVersions(late, early).stamps.list.items.map(({ moved }) => moved)).toContain(40);
    expect(
      merged(mix, early)
        .data.map(({ id }) => id)
        .slice(0, 2),
    ).toEqual([2, 1]);
  });

  test("keeps an item that was removed and added again, and forgets its removal", () => {
    const without = changed(base, rows(1, 2), 20);
    const again = changed(without, rows(1, 2, 3), 30);
    for (const { data, stamps } of [again, merged(without, again), merged(base, again)])
      expect([data, stamps.list.removed.size]).toEqual([rows(1, 2, 3), 0]);
  });

  test("keeps out an item that was removed twice", () => {
    const without = changed(base, rows(1, 2), 20);
    const again = changed(without, rows(1, 2, 3), 30);
    const mix = merged(changed(without, rows(0, 1, 2), 25), changed(again, rows(1, 2), 40));
    expect(merged(mix, again).data).toEqual(rows(0, 1, 2));
  });

  test("learns of the removal of an item that it never had", () => {
    const added = changed(base, rows(1, 2, 3, 4), 20);
    const mix = mergeVersions(changed(base, rows(0, 1, 2, 3), 40), changed(added, base.data, 30));
    expect(merged(mix, added).data).toEqual(rows(0, 1, 2, 3));
  });

  test("orders items that were added at one moment by their keys", () => {
    const mix = merged(changed(base, rows(1, 2, 3, 4), 20), changed(base, rows(1, 2, 3, 5), 20));
    const keys = keysOf(mix).slice(3);
    expect([keys.length, keys]).toEqual([2, [...keys].sort()]);
  });

  test("is stamped later than its last change, whatever the clock says", () => {
    expect(changed(base, rows(1), 3).stamps.set).toBeGreaterThan(10);
  });

  test("remembers 1,000 removals, and past that keeps the oldest out by its floor", () => {
    const first = changed(start([]), ["old"], 5);
    const many = Array.from({ length: 1000 }, (_, n) => n);
    const full = changed(first, [...many, "old"], 10);
    expect(changed(full, ["old"], 20).stamps.list).toMatchObject({
      floor: 0,
      removed: { size: 1000 },
    });
    const emptied = changed(full, [], 20);
    expect(emptied.stamps.list).toMatchObject({ floor: 5.001, removed: { size: 1000 } });
    expect(mergeVersions(first, emptied).data).toEqual([]);
  });

  test("of over 50,000 items changes as a whole", () => {
    expect(changed(start(["a"], 1), Array(50_001).fill(0), 9).stamps).toEqual(wholeAt(9));
  });

  test("that is put there whole after another tab's edit replaces it", () => {
    expect(merged(base, start(rows(7), 20)).data).toEqual(rows(7));
  });

  test("that was made after a deletion loses the items from before it", () => {
    const later = changed(base, rows(1, 2, 3, 4), 30);
    const [ours, theirs] = bothWays(later, changed(base, null, 20));
    expect([ours.data, theirs.data, ours.updatedAt]).toEqual([rows(4), rows(4), 31]);
  });
});

describe("a merge with the copy from before a change gives just that change:", () => {
  test.each([
    ["a deleted key", { a: 1, b: 1 }, { b: 1 }],
    ["an object where a plain value was", { a: 1 }, { a: { b: 1 } }],
    ["a record where a plain item was", ["a"], [{ title: "a" }]],
    ["a tuple where a plain value was", "none", [1, 2, 3]],
    ["a list of records where a plain value was", "none", rows(1, 2)],
    ["an addition to a saved list", rows(1), rows(1, 2)],
  ])("%s", (_, from, to) => {
    const base = start(from, 5);
    const later = changed(base, to, 9);
    expect(bothWays(base, later)).toEqual([later, later]);
  });
});

test("a list that has all of another's edits keeps its date in their merge", () => {
  const first = changed(start(rows(1), 5), rows(1, 2), 10);
  const second = changed(first, rows(1, 2, 3), 20);
  expect(mergeVersions(first, second)).toEqual(second);
});

test("a deletion that both tabs know of is no news", () => {
  const version = changed(start({ a: 1 }, 5), {}, 9);
  expect(mergeVersions(version, { ...version })).toBe(version);
});

test("a merge that keeps a value which can't be written out is dated as a mix", () => {
  const ours = start({ run: () => {}, n: 0 }, 5);
  const theirs = changed(start({ run: "z", n: 0 }, 5), { run: "z", n: 1 }, 9);
  expect(mergeVersions(ours, theirs)).toMatchObject({
    data: { ...ours.data, n: 1 },
    updatedAt: 10,
  });
});

describe("what outlasts a deletion", () => {
  test("of an object is the keys that were set after it", () => {
    const [early, late] = [changed(start(null), { a: 1 }, 10), changed(start(null), { b: 1 }, 30)];
    expect(merged(merged(early, late), changed(early, null, 20)).data).toEqual({ b: 1 });
  });

  const base = changed(start([]), rows(1), 10);
  const later = changed(changed(base, rows(1, 2), 25), rows(1, 2, 3), 30);
  const deleted = changed(base, null, 20);

  test("of a list is every item that was added after it", () => {
    expect(merged(later, deleted).data).toEqual(rows(2, 3));
  });

  test("isn't joined by the deleted items when an old copy is heard", () => {
    expect(merged(merged(later, deleted), base).data).toEqual(rows(2, 3));
  });
});

describe("an object that loses 1,001 keys", () => {
  const objectOf = (keys) => Object.fromEntries(keys.map((key) => [key, 1]));
  const others = Array.from({ length: 1000 }, (_, n) => `key${n}`);
  const withKey = (key) =>
    changed(start({}), objectOf([...others.slice(0, 500), key, ...others.slice(500)]), 2);

  test("forgets the earliest deletion", () => {
    const { parts } = changed(changed(withKey("a"), objectOf(others), 5), {}, 9).stamps;
    expect([parts.size, parts.has("a")]).toEqual([1000, false]);
  });

  test("at once forgets the last by name, so that every tab forgets the same", () => {
    const { parts } = changed(withKey("z"), {}, 9).stamps;
    expect([parts.size, parts.has("z")]).toEqual([1000, false]);
  });
});

test("a list that loses 1,001 items forgets the one that was added first, wherever it stood", () => {
  const many = Array.from({ length: 1000 }, (_, n) => n);
  const full = changed(
    changed(start([]), ["old"], 5),
    [...many.slice(0, 500), "old", ...many.slice(500)],
    10,
  );
  expect(changed(full, [], 20).stamps.list).toMatchObject({
    floor: 5.001,
    removed: { size: 1000 },
  });
});

describe("a list that was put there whole", () => {
  test("isn't mixed with another of the same stamp", () => {
    expect(merged(start(["a"], 5), start(["b"], 5)).data).toEqual(["b"]);
  });

  test("is replaced by a later tuple", () => {
    const tuple = changed(start(null), [1, 2, 3], 20);
    expect(merged(start([7, 8, 9], 10), tuple)).toEqual(tuple);
  });

  test("is joined by the records of a tab that made the list later", () => {
    const { data } = merged(start(rows(1), 10), changed(start(null), rows(2), 20));
    expect(new Set(data)).toEqual(new Set(rows(1, 2)));
  });

  test("as the initial state gives way to an edit of another initial list", () => {
    expect(merged(start(["x"]), changed(start(["a"]), ["a", "b"], 10)).data).toEqual(["a", "b"]);
  });

  test("as a copy of one tab's edit adds nothing to a mix that has that edit", () => {
    const base = start(["a", "b", "c"]);
    const first = changed(base, ["A", "b", "c"], 10);
    const mix = merged(first, changed(base, ["a", "b"], 30));
    expect(merged(mix, start(first.data, 20)).data).toEqual(["A", "b"]);
  });
});

test("of two new arrays that mix records and plain values, the later wins", () => {
  const made = (id, at) => changed(start(null), [row(id), id], at);
  expect(merged(made(1, 10), made(2, 20)).data).toEqual([row(2), 2]);
});

test("an initial item that the other tab never had isn't taken for one that it removed", () => {
  const ours = changed(start(rows(1)), rows(1, 3), 10);
  const theirs = changed(start(rows(2)), rows(2, 4), 20);
  expect(new Set(merged(ours, theirs).data)).toEqual(new Set(rows(1, 2, 3, 4)));
});

test("a plain item that becomes a record keeps the stamp of that edit in a merge", () => {
  const base = changed(start([]), ["a"], 5);
  const later = changed(base, [{ title: "a" }], 9);
  expect(bothWays(base, later)).toEqual([later, later]);
});

test("a repeated item has a key of its own, though it is added along with another", () => {
  const base = changed(start([]), ["a"], 5);
  const later = changed(base, ["a", "b", "a"], 9);
  expect(merged(base, later).data).toEqual(["a", "b", "a"]);
});

test("a list whose stamps are of fewer items than it has loses none to a change", () => {
  const short = { ...changed(start([]), ["a"], 5), data: ["a", "b", "c"] };
  const later = changed(short, ["a", "b", "c", "d"], 9);
  expect(later.stamps.list.items.map(({ added }) => added)).toEqual([5, 5, 5, 9]);
});

test("an equal copy of a value that has no paths is no change", () => {
  const stamps = wholeAt(5);
  expect(stampChange({ at: new Date(1) }, { at: new Date(1) }, stamps, 9)).toBe(stamps);
});

test.each([
  ["objects", (inner) => ({ inner })],
  ["lists", (inner) => [inner]],
])("a change inside 70 levels of %s has stamps that other tabs accept", (_, wrap) => {
  const nested = (leaf) => Array.from({ length: 70 }).reduce(wrap, leaf);
  const base = start(nested(1), 5);
  const later = changed(base, nested(2), 9);
  expect([isStamps(later.stamps), mergeVersions(base, later).data]).toEqual([true, nested(2)]);
});
