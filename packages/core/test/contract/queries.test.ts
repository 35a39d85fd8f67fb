import { Provider, providers } from "@headwater/core";
import { cleansOf, elapse, isolateTests, originOf } from "./fixtures";

isolateTests();

test("no query gives the provider itself", () => {
  const provider = new Provider();
  expect(provider.query()).toBe(provider);
  expect(provider.query(undefined)).toBe(provider);
});

test.each([
  [{}, {}],
  [null, {}],
  ["ab", { 0: "a", 1: "b" }],
])("the query %j gives a child whose query is %j", (query, queryValue) => {
  const provider = new Provider();
  expect(provider.query(query).parent).toBe(provider);
  expect(provider.query(query).queryValue).toEqual(queryValue);
});

test("a child's query is its parent's, shallowly overlaid", () => {
  const child = new Provider().query({ a: 1, b: { x: 1 } }).query({ b: { y: 2 } });
  expect(child.queryValue).toEqual({ a: 1, b: { y: 2 } });
});

test("equal JSON gives the same child, on the same parent only", () => {
  const provider = new Provider();
  const child = provider.query({ a: [1, { b: 2 }] });
  expect(provider.query({ a: [1, { b: 2 }] })).toBe(child);
  expect(provider.query({ a: [1, { b: 3 }] })).not.toBe(child);
  expect(provider.query({}).query({ a: [1, { b: 2 }] })).not.toBe(child);
});

test("a child has its own state, cache and listeners", async () => {
  const parent = originOf((query) => query.a ?? "all");
  const started = jest.fn();
  parent.on("readStart", started);
  expect(await parent.query({ a: 1 }).read()).toBe(1);
  expect(parent.state.loaded).toBe(false);
  expect(started).not.toHaveBeenCalled();
  expect(await parent.read()).toBe("all");
});

test("a child has its own timers", async () => {
  const parent = new Provider({ cleanCacheInterval: 100 });
  const cleans = cleansOf(parent.query({ a: 1 }));
  parent.config({ cleanCacheInterval: null });
  await elapse(100);
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("a child registers with its parent's tags", () => {
  const parent = new Provider({ tags: ["t"] });
  const child = parent.query({ a: 1 });
  expect(child.tags).toEqual(["t"]);
  expect(providers.getByTag("t").elements[1]).toBe(child);
  expect(providers.getById(child.id).elements[0]).toBe(child);
});

test("a child copies options and named queries when it is made, and not later", () => {
  const parent = new Provider({ id: "a", early: 1 });
  parent.addQuery("early", (x) => ({ x }));
  const child = parent.query({ a: 1 });
  parent.config({ late: 1 });
  parent.addQuery("late", (y) => ({ y }));
  expect(child.options).toMatchObject({ id: child.id, early: 1 });
  expect(child.options).not.toHaveProperty("late");
  expect(Object.keys(child.queries)).toEqual(["early"]);
  expect(Object.keys(parent.query({ a: 2 }).queries)).toEqual(["early", "late"]);
});

test("a child's addQuery does not reach its parent", () => {
  const parent = new Provider();
  parent.addQuery("early", (x) => ({ x }));
  parent.query({ a: 1 }).addQuery("own", (y) => ({ y }));
  expect(Object.keys(parent.queries)).toEqual(["early"]);
});

test("group configuration is applied over a child's copy", () => {
  const parent = new Provider({ tags: "t" });
  providers.getByTag("t").config({ from: "group" });
  parent.config({ from: "parent" });
  expect(parent.query({ a: 1 }).options.from).toBe("group");
});

test("a named query passes one argument to its function, and queries with the result", () => {
  const provider = new Provider();
  const byId = jest.fn((id) => ({ id }));
  expect(provider.addQuery("byId", byId)).toBeUndefined();
  expect(provider.queries.byId(7, "ignored")).toBe(provider.query({ id: 7 }));
  expect(byId.mock.calls).toEqual([[7]]);
  expect(provider.queryMethods.byId).toBe(byId);
});

test("named queries chain", () => {
  const provider = new Provider();
  provider.addQuery("byId", (id) => ({ id }));
  provider.addQuery("page", (page) => ({ page }));
  expect(provider.queries.byId(7).queries.page(2)).toBe(
    provider.query({ id: 7 }).query({ page: 2 }),
  );
});
