import * as core from "@headwater/core";
import { counter, isolateTests } from "./fixtures";

const { Provider, storeManager } = core;

isolateTests();

test.each(["Provider", "Selector", "catchDependency", "providers", "storeManager", "eventNames"])(
  "%s is exported",
  (name) => expect(core[name]).toBeDefined(),
);

test("state and store are the provider's entry in the store", () => {
  const provider = new Provider({ id: "entry" });
  expect(provider.store).toBe(provider.state);
  expect(storeManager.state.entry).toBe(provider.state);
});

test("state keeps its reference until it changes", async () => {
  const provider = counter();
  const before = provider.state;
  await counter().read();
  provider.cleanCache();
  expect(provider.state).toBe(before);
  await provider.read();
  expect(provider.state).not.toBe(before);
});

test("a key assigned to options can be read back, also after config", () => {
  const provider = new Provider();
  provider.options.token = "t";
  expect(provider.options.token).toBe("t");
  provider.config({ other: 1 });
  expect(provider.options.token).toBe("t");
});

test("a key assigned to a child's options reaches neither its parent nor a sibling", () => {
  const parent = new Provider();
  const [child, sibling] = [parent.query({ a: 1 }), parent.query({ a: 2 })];
  child.options.token = "t";
  expect([child, parent, sibling].map(({ options }) => options.token)).toEqual([
    "t",
    undefined,
    undefined,
  ]);
});

test("queryValue is an empty object when unqueried", () => {
  expect(new Provider().queryValue).toStrictEqual({});
});

test("queryValue is a copy of the caller's object", () => {
  const query = { a: 1 };
  const made = [new Provider({}, query), new Provider().query(query)];
  query.a = 2;
  expect(made.map(({ queryValue }) => queryValue)).toEqual([{ a: 1 }, { a: 1 }]);
});

test("tags are base tags then option tags, without falsy ones, with duplicates", () => {
  class Tagged extends Provider {
    get baseTags() {
      return ["base", "", "both"];
    }
  }
  expect(new Tagged({ tags: ["both", null, "own"] }).tags).toEqual(["base", "both", "both", "own"]);
  expect(new Provider().tags).toEqual([]);
});

test("parent is the creator of a child, and undefined for a root", () => {
  const root = new Provider();
  const child = root.query({ a: 1 });
  expect(root.parent).toBeUndefined();
  expect(child.parent).toBe(root);
  expect(child.query({ b: 1 }).parent).toBe(child);
});

test("children are the direct ones, oldest first", () => {
  const root = new Provider();
  const [older, newer] = [root.query({ a: 2 }), root.query({ a: 1 })];
  older.query({ b: 1 });
  root.query({ a: 2 });
  expect(root.children.map(({ id }) => id)).toEqual([older.id, newer.id]);
});
