import { providers } from "@headwater/core";
import { memoryAdapter, resource } from "@headwater/resource";
import { z } from "zod";
import { idsIn, shop } from "./shop";

afterEach(() => providers.clear());

const optimistic = true;
const PIN = { name: "Pin", quantity: 5 };

describe("an optimistic record stays in its list until the list is read again", () => {
  test.each([
    ["no answer", PIN, undefined],
    ["no answer, and the app gave the id", { id: 5, ...PIN }, undefined],
    ["an answer that lacks a required field", { name: "Pin" }, { id: 5 }],
    ["an answer with a bad value", PIN, { id: 5, quantity: "many" }],
  ])("after %s", async (_, given, answer) => {
    const { items, adapter, inner } = shop();
    const list = items.find({ where: { name: "Pin" } });
    await list.read();
    adapter.create.mockImplementationOnce((...args) => (inner.create(...args), answer));
    await items.create(given, { optimistic });
    expect(list.state.data).toMatchObject([given]);
    expect(await list.read()).toEqual([{ id: 5, ...given }]);
  });
});

describe("a create whose answer has an id, but isn't a valid record,", () => {
  /** The server adds `rank`, but answers with the id alone. It gives every record the id 1. */
  function declare(rows) {
    const inner = memoryAdapter(rows);
    const create = (record, call) => (inner.create({ ...record, id: 1, rank: 0 }, call), { id: 1 });
    const schema = z.object({ id: z.number(), name: z.string(), rank: z.number() });
    return resource("things", { schema, adapter: { ...inner, create } });
  }
  const saved = { id: 1, name: "Pin", rank: 0 };

  test("resolves with that id", async () => {
    expect(await declare([]).create({ name: "Pin" })).toEqual({ id: 1, name: "Pin" });
  });

  test("is found by a record that was looked for before", async () => {
    const things = declare([]);
    expect(await things.byId(1).read()).toBeNull();
    await things.create({ name: "Pin" });
    expect(things.byId(1).state.data).toBeNull();
    expect(await things.byId(1).read()).toEqual(saved);
  });

  test("is found under the id of a deleted record", async () => {
    const things = declare([{ id: 1, name: "Nut", rank: 3 }]);
    await things.delete(1);
    await things.create({ name: "Pin" });
    expect(await things.byId(1).read()).toEqual(saved);
  });
});

test("a bad value in a create's answer reaches no cached copy of its id", async () => {
  const { items, adapter } = shop();
  await items.byId(2).read();
  adapter.create.mockReturnValueOnce({ id: 2, quantity: "many" });
  await items.create({ name: "Pin" });
  expect(items.byId(2).state.data.quantity).toBe(10);
});

test("a partial new record joins no list, though an old record of its id is cached", async () => {
  const { items, adapter } = shop();
  const pins = items.find({ where: { name: "Pin" } });
  await Promise.all([pins.read(), items.byId(2).read()]);
  adapter.create.mockReturnValueOnce({ id: 2 });
  await items.create({ name: "Pin" });
  expect(idsIn(pins.state.data)).toEqual([]);
});

test("an optimistic record that got no answer can be changed and deleted before a read", async () => {
  const { items, adapter, inner } = shop();
  const list = items.find({ where: { name: "Pin" } });
  await list.read();
  adapter.create.mockImplementationOnce((...args) => void inner.create(...args));
  await items.create({ id: 5, ...PIN }, { optimistic });
  await items.update({ id: 5, quantity: 6 });
  expect(list.state.data).toEqual([{ id: 5, name: "Pin", quantity: 6 }]);
  await items.delete(5);
  expect(list.state.data).toEqual([]);
});

test("an optimistic record takes the id and the values of a whole answer", async () => {
  const { items, adapter } = shop();
  const list = items.find({ where: { name: "Pin" } });
  await list.read();
  adapter.create.mockReturnValueOnce({ id: 8, quantity: 6 });
  await items.create(PIN, { optimistic });
  expect(list.state.data).toEqual([{ id: 8, name: "Pin", quantity: 6 }]);
});
