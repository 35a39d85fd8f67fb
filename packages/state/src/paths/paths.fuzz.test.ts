import { createState } from "@headwater/state";
import fc from "fast-check";
import { inspect } from "node:util";
import {
  anyData,
  awkwardText,
  garbled,
  guardPrototypes,
  runs,
} from "../../../core/test/support/damage";

guardPrototypes();

const key = fc.oneof(
  awkwardText,
  fc.constantFrom("a", "list", 0, 1, -1, 0.5, NaN, "01", 2 ** 32 - 2),
);
const keys = fc.array(key, { maxLength: 4 });
const path = fc.oneof(
  keys,
  keys.map((all) => all.join(".")),
  garbled("a.list.0"),
  anyData,
);
const spelt = (value) => inspect(value, { depth: null });

test("a write to any path is read back from own properties, or refused with nothing changed", () => {
  const outcomes = new Set();
  const step = fc.tuple(path, fc.constantFrom("set", "merge", "delete", "clear"), anyData);
  const property = fc.property(anyData, fc.array(step, { minLength: 4 }), (part, steps) => {
    const store = createState({ initial: { a: { list: [1] }, list: [{}, part] } });
    for (const [path, how, given] of steps) {
      const before = store.get();
      const picture = spelt(before);
      const value = { ["__proto__"]: { admin: true }, given };
      try {
        store.at(path)[how](value);
        outcomes.add("written");
      } catch (error) {
        outcomes.add(error.code ?? error);
        expect(store.get()).toBe(before);
        continue;
      }
      expect(spelt(before)).toBe(picture);
      if (how !== "set" && how !== "merge") continue;
      let found = store.get();
      for (const key of typeof path === "string" ? path.split(".") : path) {
        expect([
          Object.hasOwn(found, key),
          found.admin && Object.hasOwn(found, "admin"),
        ]).not.toContain(false);
        found = found[key];
      }
      expect([found.admin, Object.is(found.given, given)]).toEqual([undefined, true]);
      expect(store.at(path).get()).toBe(found);
    }
  });
  fc.assert(property, runs(300));
  expect(outcomes).toEqual(new Set(["written", "INVALID_PATH"]));
});
