import { Provider } from "@headwater/core";
import { capture, isolateTests } from "./fixtures";

isolateTests();

test("an automatic id is the time and a rising counter", () => {
  const [first, second] = [new Provider(), new Provider()].map(({ id }) => id.split("_"));
  expect(first).toEqual([String(Date.now()), expect.stringMatching(/^\d+$/)]);
  expect(Number(second[1])).toBeGreaterThan(Number(first[1]));
});

test("an id already in use gets an automatic suffix, and options keep the requested one", () => {
  capture("warn");
  new Provider({ id: "a" });
  const second = new Provider({ id: "a" });
  expect(second.id).toMatch(/^a-\d+_\d+$/);
  expect(second.options.id).toBe("a");
});

test("an id already in use is warned of once", () => {
  const warn = capture("warn");
  new Provider({ id: "a" });
  const { id } = new Provider({ id: "a" });
  expect(warn.mock.calls).toEqual([[`@headwater/core: Duplicated id "a". Changed to "${id}"`]]);
});

test("a child's id is its parent's and the JSON of the merged query", () => {
  const child = new Provider({ id: "a" }).query({ x: 1 });
  expect(child.id).toBe('a({"x":1})');
  expect(child.query({ y: 2 }).id).toBe('a({"x":1})({"x":1,"y":2})');
});

test("key order finds the same child, whose id is spelt as first asked", () => {
  const provider = new Provider({ id: "a" });
  const child = provider.query({ y: 2, x: 1 });
  expect(provider.query({ x: 1, y: 2 })).toBe(child);
  expect(child.id).toBe('a({"y":2,"x":1})');
});
