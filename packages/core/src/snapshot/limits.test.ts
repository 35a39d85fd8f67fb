import {
  createScope,
  deserialize,
  hydrate,
  isSnapshotEntry,
  origin,
  serialize,
} from "@headwater/core";
import { isolateTests } from "../../test/support/manual";

isolateTests();

const holes = (length) => Object.assign([], { length });
const entry = (fields) => ({
  id: "books",
  keys: [],
  queries: [],
  data: 1,
  updatedAt: 1,
  ...fields,
});

test("sparse arrays may be 2²² long in all, and no more", () => {
  const text = serialize([holes(2 ** 21), holes(2 ** 21)]);
  expect(deserialize(text).map(({ length }) => length)).toEqual([2 ** 21, 2 ** 21]);
  expect(() => deserialize(text.replace(`${2 ** 21}`, `${2 ** 21 + 1}`))).toThrow(
    /INVALID_SNAPSHOT.*holes/,
  );
  expect(() => serialize([holes(2 ** 21), holes(2 ** 21 + 1)])).toThrow(/UNSERIALIZABLE.*holes/);
});

test("a child may be 100 queries below its root, and no more", () => {
  const scope = createScope();
  let child = scope.get(origin(() => 1, { id: "books" }));
  for (let depth = 1; depth <= 101; depth++) (child = child.query({ depth })).setData(depth);
  const { entries } = scope.dehydrate();
  expect([entries.length, entries.every(isSnapshotEntry)]).toEqual([100, true]);
  expect(
    isSnapshotEntry(entry({ keys: Array(101).fill("{}"), queries: Array(101).fill({}) })),
  ).toBe(false);
});

test("an entry whose query isn't its key is reported, and costs no other", () => {
  const report = jest.spyOn(console, "error").mockImplementation(() => {});
  const books = origin(() => "read", { id: "books" });
  const wrong = entry({ keys: ["{}", '{"id":7}'], queries: [{}, { id: 8 }] });
  hydrate({ version: 1, entries: [wrong, entry()] });
  expect([books.state.data, books.children, isSnapshotEntry(wrong)]).toEqual([1, [], false]);
  expect(`${report.mock.calls}`).toMatch(/INVALID_SNAPSHOT in "books".*doesn't match its key/);
});
