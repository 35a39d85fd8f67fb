import { createScope, defaultScope, providers } from "@headwater/core";
import { coverOf } from "@headwater/core/addon";
import { shop } from "./shop";

afterEach(() => providers.clear());

async function loaded() {
  const { items } = shop();
  const all = {
    found: items.find({ sort: "name" }),
    other: items.find({ sort: "id" }),
    first: items.first(),
    queried: items.query({ limit: 2 }),
    record: items.byId(1),
  };
  await Promise.all(Object.values(all).map((each) => each.read()));
  const stale = () => Object.keys(all).filter((name) => all[name].meta.stale);
  return { items, all, stale };
}

test.each(["found", "first", "queried", "record"])(
  "a forced clean of the %s provider reaches no other",
  async (name) => {
    const { all, stale } = await loaded();
    all[name].cleanCache({ force: true });
    expect(stale()).toEqual([name]);
  },
);

test("a write cleans every kind of list, and spares the other records", async () => {
  const { items, stale } = await loaded();
  await items.update({ id: 2, quantity: 1 });
  expect(stale()).toEqual(["found", "other", "first", "queried"]);
});

test("a write cleans the resource itself, once that has been read", async () => {
  const { items } = await loaded();
  await items.read();
  await items.update({ id: 2, quantity: 1 });
  expect(items.meta.stale).toBe(true);
});

test("cleaning the resource reaches its lists and its records", async () => {
  const { items, all, stale } = await loaded();
  items.cleanCache();
  expect(stale()).toEqual(Object.keys(all));
});

test("every write cleans the resource itself, and not only the first", async () => {
  const { items } = shop();
  for (const quantity of [1, 2]) {
    await items.read();
    await items.update({ id: 2, quantity });
    expect(items.meta.stale).toBe(true);
  }
});

test("every resource has the tag resource", async () => {
  const { all, stale } = await loaded();
  providers.getByTag("resource").cleanCache();
  expect(stale()).toEqual(Object.keys(all));
});

test("a record that confirm edits isn't cleaned", async () => {
  const { items, all } = await loaded();
  await items.update(
    { id: 1, quantity: 1 },
    { confirm: (edit, saved) => edit(all.record, () => saved) },
  );
  expect([all.record.state.data.quantity, all.record.meta.stale]).toEqual([1, false]);
});

test.each([
  ["deleting an owner cleans what it has many of", "categories", "delete", 3, "items", true],
  [
    "updating an owner spares what it has many of",
    "categories",
    "update",
    { id: 1 },
    "items",
    false,
  ],
  ["deleting a record spares what it belongs to", "items", "delete", 1, "categories", false],
])("%s", async (_, written, method, given, related, isStale) => {
  const app = shop();
  const views = [app[related].find(), app[related].byId(1)];
  await Promise.all(views.map((view) => view.read()));
  await app[written][method](given);
  expect(views.map(({ meta }) => meta.stale)).toEqual([isStale, isStale]);
});

describe("a throttle doesn't delay the clean of a missing record", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  async function throttled(id) {
    const app = shop(undefined, { cleanCacheThrottle: 1000 });
    await app.items.delete(4);
    const record = app.items.byId(id);
    await record.read();
    record.cleanCache();
    expect(await record.read()).toBeNull();
    return { ...app, record };
  }

  test("when a create gets its id", async () => {
    const { items, record } = await throttled(5);
    await items.create({ name: "Pin" });
    expect(await record.read()).toEqual({ id: 5, name: "Pin" });
  });

  test("when a list holds it again", async () => {
    const { items, inner, record } = await throttled(4);
    inner.create({ id: 4, name: "Pin" }, { name: "items", scope: defaultScope });
    await items.find().read();
    expect(await record.read()).toEqual({ id: 4, name: "Pin" });
  });
});

test("a shared cache is told that the lists made with query go with the other lists", async () => {
  const { items, all } = await loaded();
  for (const list of [items, all.queried]) expect(coverOf(list).id).toBe(all.found.parent.id);
  expect([coverOf(all.found), coverOf(all.record)]).toEqual([undefined, undefined]);
});

describe("the clean that another tab's write sends to the parent of the lists", () => {
  test.each([
    ["has been read", (items) => items.read()],
    ["was given data", (items) => items.setData([])],
  ])("reaches a resource that %s and has no lists", async (_, load) => {
    const { items } = shop();
    const { id } = createScope().get(items).find().parent;
    await load(items);
    expect(items.meta.stale).toBe(false);
    providers.getById(id).cleanCache({ force: true });
    expect(items.meta.stale).toBe(true);
  });

  test("reaches a resource that was hydrated", async () => {
    const { items } = shop();
    const [server, browser] = [createScope(), createScope()];
    await server.get(items).read();
    browser.hydrate(server.dehydrate());
    const twin = browser.get(items);
    expect(twin.meta.stale).toBe(false);
    browser.providers.getById(items.find().parent.id).cleanCache({ force: true });
    expect(twin.meta.stale).toBe(true);
  });
});
