import { providers } from "@headwater/core";
import { memoryAdapter, resource } from "@headwater/resource";
import { idsIn, shop } from "./shop";

afterEach(() => providers.clear());

const optimistic = true;
const ignore = () => {};
const never = () => new Promise(ignore);

async function loaded(rows, { id = {}, ...methods } = {}) {
  const adapter = { ...memoryAdapter(), find: () => rows, ...methods };
  const things = resource("things", { fields: { ...id, name: String }, adapter });
  const list = things.find();
  await list.read();
  return { things, list };
}

test.each([
  ["text that only looks like a number", [7, "07"], "07"],
  ["a BigInt", [BigInt(6), BigInt(7)], 7],
  ["an object that prints as text", ["a", "b"].map((id) => ({ toString: () => id })), "b"],
])("a write finds the row whose id is %s", async (_, ids, id) => {
  const rows = ids.map((id) => ({ id, name: "Nut" }));
  const { things, list } = await loaded(rows, { update: never });
  things.update({ id, name: "Pin" }, { optimistic }).catch(ignore);
  expect(list.state.data.map(({ name }) => name)).toEqual(["Nut", "Pin"]);
});

test.each([
  ["text", String, expect.stringMatching(/^pending-\d+$/)],
  ["number", Number, expect.any(Number)],
])("new records each show under a %s of their own until they have an id", async (_, id, shape) => {
  const { things, list } = await loaded([], { id: { id }, create: never });
  for (const name of ["Nut", "Pin"]) things.create({ name }, { optimistic }).catch(ignore);
  const ids = idsIn(list.state.data);
  expect(ids).toEqual([shape, shape]);
  expect(ids[0]).not.toBe(ids[1]);
  expect(ids.filter((each) => each >= 0)).toEqual([]);
});

test("an update that gets no answer resolves with the cached record and the change", async () => {
  const { items, adapter } = shop();
  const sevens = items.find({ where: { quantity: 7 } });
  await Promise.all([items.byId(2).read(), sevens.read()]);
  adapter.update.mockReturnValueOnce(undefined);
  const record = { id: 2, name: "Nut", quantity: 7, categoryId: 1 };
  expect(await items.update({ id: 2, quantity: 7 })).toEqual(record);
  expect(sevens.state.data).toEqual([record]);
});

test("a create makes stale the record of the id that it gets, and no other", async () => {
  const { items } = shop();
  await Promise.all([items.byId(5).read(), items.byId(1).read()]);
  await items.create({ name: "Pin", quantity: 1 });
  expect(items.byId(5).state.data).toMatchObject({ id: 5, name: "Pin" });
  expect([items.byId(5).meta.stale, items.byId(1).meta.stale]).toEqual([true, false]);
});

test("a confirmed change is kept when an optimistic delete of its record fails", async () => {
  const { items, hold } = shop();
  const list = items.find();
  await list.read();
  const held = hold("delete");
  const deleting = items.delete(2, { optimistic }).catch(ignore);
  await items.update({ id: 2, name: "Pin" });
  expect(idsIn(list.state.data)).toEqual([1, 3, 4]);
  held.fail(new Error("refused"));
  await deleting;
  expect(list.state.data[1]).toMatchObject({ id: 2, name: "Pin" });
});

test("a record joins a list as its fresh copy, though a stale list holds it too", async () => {
  const { items, adapter, hold } = shop();
  const [stale, sevens] = [items.find({ sort: "id" }), items.find({ where: { quantity: 7 } })];
  await Promise.all([stale.read(), sevens.read()]);
  stale.cleanCache();
  adapter.find.mockReturnValueOnce([{ id: 2, name: "Wing nut", quantity: 10 }]);
  await items.find({ sort: "name" }).read();
  hold("update");
  items.update({ id: 2, quantity: 7 }, { optimistic }).catch(ignore);
  expect(sevens.state.data).toEqual([{ id: 2, name: "Wing nut", quantity: 7 }]);
});

test("a form's blank id is left to the server where ids are text", async () => {
  const create = jest.fn((record) => ({ ...record, id: "a" }));
  const { things } = await loaded([], { id: { id: String }, create });
  expect(await things.create({ id: "", name: "Pin" })).toEqual({ id: "a", name: "Pin" });
  expect(create.mock.calls[0][0]).toEqual({ name: "Pin" });
});

test('a new record with no id yet isn\'t the record "undefined"', async () => {
  const { things } = await loaded([], { id: { id: String } });
  const record = things.byId("undefined");
  await record.read();
  const created = things.create({ name: "Pin" }, { optimistic });
  expect(record.state.data).toBeNull();
  await created;
  expect(record.meta.stale).toBe(false);
});

test('where ids have no type, a write to "07" doesn\'t reach the record 7', async () => {
  const adapter = memoryAdapter([7, "07"].map((id) => ({ id, name: "Nut" })));
  const things = resource("things", { fields: { name: String }, adapter });
  await things.byId(7).read();
  await things.delete("07");
  expect(things.byId(7).state.data).toEqual({ id: 7, name: "Nut" });
});

test('where ids have no type, a write to "7" reaches the record that was read as 7', async () => {
  const things = resource("things", {
    fields: { name: String },
    adapter: memoryAdapter([{ id: 7 }]),
  });
  await things.byId(7).read();
  await things.delete("7");
  expect(things.byId(7).state.data).toBeNull();
});

test("a reset forgets which records were deleted", async () => {
  const { items, adapter } = shop();
  await items.delete(1);
  providers.reset();
  adapter.get.mockReturnValueOnce({ id: 1, name: "Another user's" });
  expect(await items.byId(1).read()).toEqual({ id: 1, name: "Another user's" });
});
