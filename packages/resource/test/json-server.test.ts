import { createScope, providers } from "@headwater/core";
import { memoryAdapter, optional, resource, restAdapter } from "@headwater/resource";
import fc from "fast-check";
import { idsIn, idsOf, shop, startJsonServer, stock } from "./shop";

let server;
beforeAll(async () => (server = await startJsonServer({ ...stock(), things: [] })));
afterAll(() => server.close());
beforeEach(() => {
  providers.clear();
  server.db.setState({ ...stock(), things: [] });
  server.requests.length = 0;
});

const adapter = () => restAdapter({ baseUrl: server.baseUrl });

test("the server does the filtering, sorting and paging", async () => {
  const where = { name: { like: "bolt" }, quantity: { gt: 0 } };
  expect(
    await idsOf(shop(adapter()).items.find({ where, sort: "-id", limit: 1, offset: 1 })),
  ).toEqual([1]);
  expect(server.requests).toEqual([
    "GET /api/items?_limit=1&_order=desc&_sort=id&_start=1&name_like=bolt&quantity_gte=0&quantity_ne=0",
  ]);
});

test.each([
  ["like is text, not a pattern", { where: { name: { like: ".*" } } }, []],
  ["like takes an open bracket", { where: { name: { like: "(2" } } }, [4]],
  ["an offset needs no limit", { offset: 3 }, [4]],
  ["a field that no record has matches none", { where: { notes2: "x" }, limit: 2 }, []],
  ["a missing value can be asked for", { where: { categoryId: null }, limit: 1 }, [4]],
  ["equal and in must both hold", { where: { id: { equal: 2, in: [1, 2] } }, limit: 1 }, [2]],
  ["an empty in matches none", { where: { id: { in: [] } } }, []],
])("%s", async (_, query, expected) => {
  const fields = { name: String, categoryId: optional(Number), notes2: optional(String) };
  expect(await idsOf(resource("items", { fields, adapter: adapter() }).find(query))).toEqual(
    expected,
  );
});

test("create, update and delete change the server's data", async () => {
  const { items } = shop(adapter());
  expect(await items.create({ name: "Pin", quantity: "3" })).toEqual({
    id: 5,
    name: "Pin",
    quantity: 3,
  });
  expect(await items.update({ id: 2, quantity: 9 })).toMatchObject({ name: "Nut", quantity: 9 });
  await items.delete(1);
  const stored = server.db.getState().items.map(({ id, quantity }) => [id, quantity]);
  expect(stored).toEqual([
    [2, 9],
    [3, 3],
    [4, 0],
    [5, 3],
  ]);
  expect(server.requests).toEqual(["POST /api/items", "PATCH /api/items/2", "DELETE /api/items/1"]);
});

test("a missing record reads as null, and writing to it is an HttpError", async () => {
  const { items } = shop(adapter());
  expect(await items.byId(9).read()).toBeNull();
  await expect(items.delete(9)).rejects.toMatchObject({ name: "HttpError", status: 404 });
});

test("an id stays one path segment", async () => {
  const things = resource("things", { fields: { id: String }, adapter: adapter() });
  const id = "a/b?c=d#e %";
  await things.create({ id });
  expect(await things.byId(id).read()).toEqual({ id });
  await expect(things.byId("..").read()).rejects.toMatchObject({ code: "INVALID_URL" });
});

test("include costs one request for each relation", async () => {
  const { items, categories } = shop(adapter());
  const rows = await items.find({ include: ["category"] }).read();
  expect(rows.map(({ category }) => category?.title)).toEqual([
    "Fasteners",
    "Fasteners",
    "Rigging",
    undefined,
  ]);
  expect(idsIn((await categories.byId(1, { include: ["items"] }).read()).items)).toEqual([1, 2]);
  expect(server.requests).toHaveLength(4);
});

test("records that the server deletes along with their owner leave the cache", async () => {
  const { items, categories } = shop(adapter());
  await Promise.all([items.find().read(), items.byId(1).read()]);
  await categories.delete(1);
  expect([await idsOf(items.find()), await items.byId(1).read()]).toEqual([[3, 4], null]);
});

test("json-server's own failure on a null foreign key reaches the caller", async () => {
  const logged = jest.spyOn(console, "error").mockImplementation(() => {});
  const { items } = shop(restAdapter({ baseUrl: server.baseUrl, retries: 0 }));
  await items.update({ id: 2, categoryId: null });
  await expect(items.delete(1)).rejects.toMatchObject({ status: 500 });
  logged.mockRestore();
});

test("thousands of ids are split over a few requests, and still sorted and paged", async () => {
  const ids = Array.from({ length: 2000 }, (_, at) => at + 1);
  server.db.setState({ items: ids.map((id) => ({ id, name: "x", quantity: id })) });
  const query = { where: { id: { in: ids } }, sort: "-quantity", offset: 124, limit: 3 };
  expect(await idsOf(shop(adapter()).items.find(query))).toEqual([1876, 1875, 1874]);
  expect(server.requests.length).toBeLessThanOrEqual(32);
});

test("restAdapter and memoryAdapter give the same rows, before and after writes", async () => {
  const unit = fc.constantFrom(..."aAbB1 .*\\[]()|^$&=+%#,éÉß😀");
  const text = fc.string({ unit, maxLength: 2 });
  const values = {
    name: text,
    // json-server has meanings of its own for these three names.
    q: text,
    size_gte: fc.nat(2),
    "a.b": fc.nat(2),
    count: fc.constantFrom(-1, 0, 0.5, 2, 10, 1e21),
    done: fc.boolean(),
    due: fc.constantFrom("1999-12-31T23:00:00.000Z", "2030-01-02T00:00:00.000Z"),
  };
  const fields = {
    id: Number,
    name: String,
    q: String,
    size_gte: Number,
    "a.b": Number,
    count: Number,
    done: Boolean,
    due: Date,
  };
  const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
  const record = some(
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fc.option(value)])),
  );
  const field = fc.constantFrom("name", "name", "count", "count", ...Object.keys(values));
  const condition = field.chain((name) =>
    fc
      .oneof(
        fc.tuple(fc.constant("equal"), fc.option(values[name])),
        fc.tuple(fc.constant("in"), fc.array(fc.option(values[name]), { maxLength: 4 })),
        fc.tuple(fc.constant("like"), fc.string({ unit, minLength: 1, maxLength: 1 })),
        { weight: 3, arbitrary: fc.tuple(fc.constantFrom("gt", "gte", "lt", "lte"), values[name]) },
      )
      .map(([operator, operand]) => [name, operator, operand]),
  );
  const query = some({
    where: fc.array(condition, { minLength: 1, maxLength: 3 }).map((conditions) => {
      const where = {};
      for (const [name, operator, operand] of conditions) (where[name] ??= {})[operator] = operand;
      return where;
    }),
    sort: fc.array(
      fc.tuple(fc.constantFrom("", "-"), field).map((key) => key.join("")),
      { maxLength: 2 },
    ),
    limit: fc.integer({ min: 1, max: 8 }),
    offset: fc.nat(2),
  });

  let found = 0;
  const rows = fc.array(record, { minLength: 2, maxLength: 60, size: "max" });
  const queries = fc.array(query, { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(rows, queries, record, async (given, asked, change) => {
    providers.clear();
    const things = given.map((row, at) => ({ ...row, id: at + 1 }));
    const scope = createScope();
    const both = [adapter(), memoryAdapter(things)].map((each, at) =>
      scope.get(resource("things", { id: `things-${at}`, fields, adapter: each })),
    );
    server.db.setState(JSON.parse(JSON.stringify({ things })));
    const agree = async (call) => {
      const [remote, local] = await Promise.all(both.map(call));
      expect(remote).toEqual(local);
      if (local?.length) found++;
    };
    for (const each of asked.slice(0, 6)) await agree((one) => one.find(each).read());
    await agree((one) => one.create(change));
    await agree((one) => one.update({ ...change, id: 2 }));
    await Promise.all(both.map((one) => one.delete(1)));
    for (const each of asked.slice(6)) await agree((one) => one.find(each).read());
    scope.dispose();
  });
  await fc.assert(property, { seed: 17, numRuns: 60 });
  // Two empty lists would agree for no good reason.
  expect(found).toBeGreaterThan((60 * 8) / 3);
});
