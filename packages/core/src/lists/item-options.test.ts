import { paginate } from "@headwater/core";
import { isolateTests, served } from "../../test/support/manual";

isolateTests();

const rows = (page) => page.rows;
const id = (row) => row.id;

test.each([
  ["neither", 0, {}],
  ["items alone", 0, { items: rows }],
  ["items and key", 0, { items: rows, key: id }],
  ["a name as items", 1, { items: "rows" }],
  ["a name as items, with a key", 1, { items: "rows", key: id }],
  ["a name as key", 1, { items: rows, key: "id" }],
  ["key alone", 1, { key: id }],
])("a feed that is given %s has %i warnings", (_, count, options) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  paginate(served({ rows: [] }).provider, { next: () => undefined, ...options });
  const warning = [expect.stringMatching(/items must be a function.*key: \(row\) => row.id/)];
  expect(warn.mock.calls).toEqual(Array(count).fill(warning));
});

test("in production, a name as items gets no warning", () => {
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  paginate(served({ rows: [] }).provider, { next: () => undefined, items: "rows" });
  expect(warn).not.toHaveBeenCalled();
});

test("a feed without the option leaves the name items to the app", () => {
  const feed = paginate(served({ rows: [] }).provider, { next: () => undefined });
  feed.items = "the app's own";
  expect(feed.items).toBe("the app's own");
});
