import { createScope, providers } from "@headwater/core";
import { runQuery } from "@headwater/resource";
import { idsOf, shop } from "./shop";

afterEach(() => providers.clear());

const rows = [
  { id: 7, name: "Washer", quantity: 1, categoryId: 9 },
  { id: 8, name: "Rivet", quantity: 2 },
];

function mocked(fetcher = () => rows) {
  const { items, categories, adapter } = shop();
  const scope = createScope();
  const undo = scope.mock(items, fetcher);
  return { scope, items: scope.get(items), categories, adapter, undo };
}

test("a mock's list answers lists, first records and records by id, each in its shape", async () => {
  const { items, adapter } = mocked();
  const views = [items, items.find(), items.first(), items.byId(8), items.byId("7")];
  const data = await Promise.all(views.map((view) => view.read()));
  expect(data).toEqual([rows, rows, rows[0], rows[1], rows[0]]);
  expect([adapter.find.mock.calls, adapter.get.mock.calls]).toEqual([[], []]);
});

test("a record that the mock's list lacks is null", async () => {
  const { items } = mocked(({ query }) => (query.$view === "first" ? [] : rows));
  expect([await items.byId(1).read(), await items.first().read()]).toEqual([null, null]);
});

test("a mock can apply the query", async () => {
  const { items } = mocked(({ query }) => runQuery(rows, query));
  expect(await idsOf(items.find({ where: { quantity: 2 } }))).toEqual([8]);
  expect(await items.first({ sort: "name" }).read()).toEqual(rows[1]);
  expect(await items.byId(8).read()).toEqual(rows[1]);
});

test("a mock of one record gives that record as it is", async () => {
  const { scope, items } = mocked();
  scope.mock(items.byId(1), () => rows[0]);
  expect(await items.byId(1).read()).toEqual(rows[0]);
});

test("relations are joined across mocks", async () => {
  const { scope, items, categories } = mocked();
  const category = { id: 9, title: "Small" };
  scope.mock(categories, () => [category]);
  expect(await items.byId(7, { include: ["category"] }).read()).toEqual({ ...rows[0], category });
});

test("undoing the mock brings the adapter's records back", async () => {
  const { items, undo } = mocked();
  await items.byId(2).read();
  undo();
  expect((await items.byId(2).read()).name).toBe("Nut");
});
