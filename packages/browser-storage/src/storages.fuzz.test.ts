import { LocalStorage } from "@headwater/browser-storage";
import { providers } from "@headwater/core";
import fc from "fast-check";
import { awkwardText, garbled, guardPrototypes, runs } from "../../core/test/support/damage";

guardPrototypes();

const text = fc.oneof(
  garbled('{"theme":"dark","__proto__":{"admin":true},"list":[1]}'),
  garbled("[1,[2]]"),
);
const prop = fc.oneof(
  awkwardText.filter(Boolean),
  fc.constantFrom("theme", "admin", 1, "01", -1, 2 ** 32 - 1),
);
const outcomeOf = (promise) =>
  promise.then(
    (data) => ({ data }),
    (error) => ({ error: error.code ?? error.name }),
  );

test("whatever is stored, a property is written and read back, or refused with nothing changed", async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(text, prop, async (before, prop) => {
    let stored = before;
    const localStorage = { getItem: () => stored, setItem: (_, json) => (stored = json) };
    const prefs = new LocalStorage({ id: "prefs", root: { localStorage } });
    const child = prefs.query({ prop });
    // What an object inherits is never taken for data.
    expect([Object.prototype, Array.prototype, {}[prop] ?? Object]).not.toContain(child.state.data);
    const { error } = await outcomeOf(child.update({ admin: true }));
    outcomes.add(error);
    if (error) expect(stored).toBe(before);
    else
      expect([await child.read(), Object.hasOwn(JSON.parse(stored), prop)]).toEqual([
        { admin: true },
        true,
      ]);
    await prefs.update({ mended: true });
    expect(await prefs.read()).toEqual({ mended: true });
    providers.clear();
  });
  await fc.assert(property, runs(600));
  expect(outcomes).toEqual(new Set([undefined, "SyntaxError", "NOT_AN_OBJECT"]));
});
