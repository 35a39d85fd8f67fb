import { providers } from "@headwater/core";
import { belongsTo, createResources, memoryAdapter } from "@headwater/resource";
import { nextTask, shop } from "./shop";

afterEach(() => providers.clear());

const include = ["category"];
const ignore = () => {};
const askedOf = (adapter, resource) =>
  adapter.find.mock.calls.filter(([, { name }]) => name === resource).map(([{ where }]) => where);
const withKeys = (keys, categories = [{ id: 1, title: "Fasteners" }]) =>
  shop(
    memoryAdapter({
      items: keys.map((categoryId, at) => ({ id: at + 1, name: "Nut", quantity: 1, categoryId })),
      categories,
    }),
  );

test("rows with a missing or blank foreign key cause no query for the relation", async () => {
  const { items, adapter } = withKeys([null, undefined, ""]);
  const rows = await items.find({ include }).read();
  expect(rows.map(({ category }) => category)).toEqual([null, null, null]);
  expect(askedOf(adapter, "categories")).toEqual([]);
});

test("the same rows in another order share the query for a relation", async () => {
  const { items, adapter } = withKeys([2, 1, 2, ""]);
  await items.find({ include, sort: "id" }).read();
  await items.find({ include, sort: "categoryId" }).read();
  expect(askedOf(adapter, "categories")).toEqual([{ id: { in: [1, 2] } }]);
});

test('a null foreign key doesn\'t name the record whose id is "null"', async () => {
  const books = [null, "null"].map((wordId, id) => ({ id, wordId }));
  const app = createResources(
    { adapter: memoryAdapter({ books, words: [{ id: "null" }] }) },
    {
      books: { fields: { id: Number }, relations: { word: belongsTo("words", "wordId") } },
      words: { fields: { id: String } },
    },
  );
  const rows = await app.books.find({ include: ["word"] }).read();
  expect(rows.map(({ word }) => word)).toEqual([null, { id: "null" }]);
});

test("nothing is asked about the records that belong to an unsaved one", async () => {
  const { categories, adapter, hold } = shop();
  const list = categories.find({ include: ["items"] });
  await list.read();
  hold("create");
  categories.create({ title: "New" }, { optimistic: true }).catch(ignore);
  await nextTask();
  expect((await list.read()).at(-1)).toMatchObject({ title: "New", items: [] });
  expect(askedOf(adapter, "items")).toEqual([{ categoryId: { in: [1, 2, 3] } }]);
});

test("an unsaved record shows the record that it belongs to", async () => {
  const { items, hold } = shop();
  const list = items.find({ include });
  await list.read();
  hold("create");
  items.create({ name: "Pin", quantity: 1, categoryId: 3 }, { optimistic: true }).catch(ignore);
  await nextTask();
  expect((await list.read()).at(-1).category).toEqual({ id: 3, title: "Empty" });
});

test("with cache: false, a list with relations is fetched for each read", async () => {
  const { items, adapter } = shop(undefined, { cache: false });
  await items.find({ include }).read();
  await items.find({ include }).read();
  expect(askedOf(adapter, "items")).toHaveLength(2);
});

test("a list with relations lapses after the resource's cacheTime", async () => {
  const { items, adapter } = shop(undefined, { cacheTime: 1000 });
  jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick"] });
  try {
    const counts = [];
    for (const ms of [0, 500, 1000]) {
      await jest.advanceTimersByTimeAsync(ms);
      await items.find({ include }).read();
      counts.push(askedOf(adapter, "items").length);
    }
    expect(counts).toEqual([1, 1, 2]);
  } finally {
    jest.useRealTimers();
  }
});

test("an unknown relation is refused by name, with those that there are", () => {
  expect(() => shop().items.find({ include: ["maker"] })).toThrow(
    expect.objectContaining({
      code: "UNKNOWN_FIELD",
      field: "maker",
      message: expect.stringContaining('"maker" is not one of its relations (category)'),
    }),
  );
});

test("a relation to a name that isn't declared is refused", () => {
  const items = { fields: {}, relations: { maker: belongsTo("makers", "makerId") } };
  expect(() => createResources({ adapter: memoryAdapter() }, { items })).toThrow(
    expect.objectContaining({
      code: "INVALID_OPTIONS",
      message: expect.stringContaining('there is no resource "makers"'),
    }),
  );
});

test("the foreign key of hasMany is no field of the owner", () => {
  expect(() => shop().categories.find({ where: { categoryId: 1 } })).toThrow(
    expect.objectContaining({ code: "UNKNOWN_FIELD" }),
  );
});
