import fc from "fast-check";
import { wholeAt } from "./stamp-tree";
import { mergeVersions, stampChange } from "./versions";

const initial = { data: {}, stamps: wholeAt(0), updatedAt: 0 };
const changed = ({ data, stamps }, next, at) => ({
  data: next,
  stamps: stampChange(data, next, stamps, at),
  updatedAt: at,
});

function withValue(data, [key, ...rest], value) {
  const entries = Object.entries(typeof data === "object" && !Array.isArray(data) ? data : {});
  const others = entries.filter(([each]) => each !== key);
  const part = rest.length ? withValue(new Map(entries).get(key), rest, value) : value;
  return Object.fromEntries(part === undefined ? others : [...others, [key, part]]);
}

const tab = fc.nat(2);
const path = fc.array(fc.constantFrom("a", "b", "__proto__"), { minLength: 1, maxLength: 3 });
const value = fc.constantFrom(undefined, 1, 2, [1], {}, { a: 3 });
const step = fc.oneof(
  fc.record({ tab, path, value, at: fc.integer({ min: 2, max: 9 }) }),
  fc.record({ tab, from: tab }),
);

test("tabs that have heard each other agree, whatever their clocks said", () => {
  const property = fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
    const tabs = [initial, initial, initial];
    for (const { tab, path, value, at, from } of steps) {
      const own = tabs[tab];
      tabs[tab] = path
        ? changed(own, withValue(own.data, path, value), at)
        : mergeVersions(own, tabs[from]);
    }
    // A tab answers a message that lacked one of its changes, so each is heard twice.
    const all = [...tabs, ...tabs].reduce((merged, each) => mergeVersions(merged, each));
    for (const each of tabs) expect(mergeVersions(each, all).data).toEqual(all.data);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a change beats all that its tab had seen, whatever its clock said", () => {
  const first = changed(initial, { a: { b: 1 } }, 9);
  const second = changed(first, { a: 2 }, 3);
  expect([mergeVersions(first, second).data, mergeVersions(second, first)]).toEqual([
    { a: 2 },
    second,
  ]);
});

test("an edit inside a record that another tab deleted leaves no part of the record", () => {
  const both = changed(initial, { emma: { title: "Emma", read: false } }, 2);
  const edited = changed(both, { emma: { title: "Emma", read: true } }, 4);
  expect(mergeVersions(edited, changed(both, {}, 3)).data).toEqual({});
});

test("state that refers to itself is stamped and merged", () => {
  const loop = (n) => {
    const node = { n };
    return Object.assign(node, { left: node, right: node });
  };
  const first = changed(initial, loop(1), 2);
  expect(mergeVersions(first, changed(first, loop(2), 3)).data.n).toBe(2);
});

test("a dictionary whose keys come and go remembers a bounded number of them", () => {
  let version = initial;
  for (let n = 0; n < 1200; n++) version = changed(version, { [n]: n }, n + 2);
  expect(version.stamps.parts.size).toBe(1001);
});

test("thousands of deleted keys stay out of a merge with an older copy, and a new key stays in", () => {
  const keys = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [n, n]));
  const full = changed(initial, keys, 2);
  const merged = mergeVersions(changed(full, {}, 4), changed(full, { ...keys, late: 1 }, 3));
  expect([merged.data, merged.stamps.parts.size]).toEqual([{ late: 1 }, 1001]);
});

test("a saved copy that every change is merged into remembers a bounded number of deletions", () => {
  let [version, saved] = [initial, initial];
  for (let n = 0; n < 15; n++) {
    const keys = Array.from({ length: 100 }, (_, at) => [`${n}.${at}`, at]);
    version = changed(version, Object.fromEntries(keys), n + 2);
    saved = mergeVersions(saved, version);
  }
  expect([saved.data, saved.stamps.parts.size]).toEqual([version.data, 1100]);
});
