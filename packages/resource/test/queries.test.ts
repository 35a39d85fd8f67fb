import { providers } from "@headwater/core";
import { memoryAdapter, optional, resource, runQuery } from "@headwater/resource";
import { idsIn, shop } from "./shop";

afterEach(() => providers.clear());

const fields = { name: String, size: optional(Number), tags: optional(Array), more: Object };
function declare() {
  const find = jest.fn(() => []);
  return { find, things: resource("things", { fields, adapter: { ...memoryAdapter(), find } }) };
}

describe("what an adapter is asked", () => {
  test.each([
    [null, {}],
    [{ where: null, sort: "", limit: Infinity, offset: "0", page: undefined }, {}],
    [{ where: { size: { gt: null, lt: "", in: undefined }, name: { like: null } } }, {}],
    [
      { limit: "2", offset: "4" },
      { limit: 2, offset: 4 },
    ],
    [{ where: { name: { like: 12 } } }, { where: { name: { like: "12" } } }],
    [{ where: { name: "", size: "" } }, { where: { name: { equal: "" } } }],
    [{ where: { size: { in: [1, "1", "", null] } } }, { where: { size: { in: [1, null] } } }],
  ])("for %j is %j", async (query, asked) => {
    const { things, find } = declare();
    await things.find(query).read();
    expect(find.mock.calls[0][0]).toStrictEqual(asked);
  });
});

describe("a bad query says what is wrong", () => {
  test.each([
    [{ where: "name" }, "where takes an object"],
    [{ where: { tags: "a" } }, `"tags" is an array, so it can't be compared or sorted`],
    [{ sort: "-more" }, `"more" is an object, so it can't be compared or sorted`],
    [{ where: { size: [1] } }, 'for one of several values of "size", use { in }'],
    [{ where: { size: { in: 1 } } }, 'the condition "in" on "size" takes an array'],
    [{ where: { size: { ne: 1 } } }, '"ne" on "size" is not one of equal, in, like, gt, gte'],
    [{ page: 2 }, 'a query has no key "page"'],
  ])("find(%j) throws", (query, text) => {
    expect(() => declare().things.find(query)).toThrow(`INVALID_QUERY in "things": ${text}`);
  });

  test.each([
    [{ limit: 1.5 }, "limit must be a whole number from 0, not 1.5", undefined],
    [{ offset: Infinity }, "offset must be a whole number from 0, not Infinity", undefined],
    [{ where: { name: { like: {} } } }, 'the condition "like" on "name" takes text', "name"],
    [{ where: { id: { gt: {} } } }, '"id" must be compared with a plain value', "id"],
    [{ where: { id: NaN } }, '"id" must be compared with a plain value', "id"],
  ])("the read of %j fails", async (query, text, field) => {
    const read = declare().things.find(query).read();
    await expect(read).rejects.toThrow(`INVALID_VALUE in "things": ${text}`);
    expect((await read.catch((error) => error)).field).toBe(field);
  });

  test("an unknown include names the relations that there are", () => {
    const include = ["owner"];
    expect(() => shop().items.find({ include })).toThrow("not one of its relations (category)");
    expect(() => declare().things.find({ include })).toThrow("its relations (it has none)");
  });
});

describe("runQuery", () => {
  const records = [
    { id: "none" },
    { id: "null", size: null },
    { id: "one", size: 1 },
    { id: "zero", size: 0 },
    { id: "minus", size: -1 },
  ];

  test.each([
    [{ gt: -1 }, ["one", "zero"]],
    [{ gte: 0 }, ["one", "zero"]],
    [{ lt: 1 }, ["zero", "minus"]],
    [{ lte: 0 }, ["zero", "minus"]],
    [{ like: "n" }, []],
    [{ equal: null }, ["none", "null"]],
    [{ equal: "null" }, []],
    [{ in: ["1", null], gt: undefined }, ["none", "null", "one"]],
  ])("%j finds %j, as only null matches a missing value", (size, ids) => {
    expect(idsIn(runQuery(records, { where: { size } }))).toEqual(ids);
  });

  test.each([
    ["size", ["minus", "zero", "one", "null", "none"]],
    ["-size", ["none", "null", "one", "zero", "minus"]],
  ])("sorts by %s with null after values, and a missing value after null", (key, ids) => {
    expect(idsIn(runQuery(records, { sort: [key] }))).toEqual(ids);
    expect(idsIn(runQuery(records.toReversed(), { sort: [key] }))).toEqual(ids);
  });
});

describe("memoryAdapter", () => {
  const declareOn = (records, name = "things") =>
    resource(name, { fields: { name: optional(String) }, adapter: memoryAdapter(records) });

  test.each([
    [undefined, [1]],
    [
      [{}, { id: 7 }, { id: 3 }],
      [8, 7, 3, 9],
    ],
    [
      [{ id: "7" }, { id: 2 }],
      ["7", 2, "8"],
    ],
    [[{ id: "abc" }], ["abc", "1"]],
    [{ others: [{ id: 7 }] }, [1]],
  ])("with %j gives a new record the next id: %j", async (records, ids) => {
    const things = declareOn(records);
    await things.create({});
    expect(idsIn(await things.read())).toEqual(ids);
  });

  test("refuses an id that is taken, and a write to one that isn't", async () => {
    const things = declareOn([{ id: 1 }]);
    const missing = 'RECORD_NOT_FOUND in "things": there is no record 2';
    await expect(things.create({ id: "1" })).rejects.toThrow(/DUPLICATE_ID.*a record 1 already/);
    await expect(things.update({ id: 2, name: "Nut" })).rejects.toThrow(missing);
    await expect(things.delete(2)).rejects.toThrow(missing);
    expect(await things.read()).toEqual([{ id: 1 }]);
  });
});
