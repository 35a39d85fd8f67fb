import { wholeAt } from "./stamp-tree";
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
