import { providers } from "@headwater/core";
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
