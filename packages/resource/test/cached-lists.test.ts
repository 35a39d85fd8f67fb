import { defaultScope, providers } from "@headwater/core";
import { memoryAdapter, resource } from "@headwater/resource";
import { idsIn, shop } from "./shop";

afterEach(() => providers.clear());

const optimistic = true;

/** Loads a list of the shop's items, whose quantities are 3, 10, 3 and 0. */
async function loaded(query) {
  const app = shop();
  const list = app.items.find(query);
  return { ...app, list, before: await list.read() };
}

describe("an optimistic write", () => {
  test.each([
    [
      "moves a row up, after its equals",
      { sort: "quantity" },
      { id: 2, quantity: 3 },
      [4, 1, 3, 2],
    ],
    [
      "moves a row down, before its equals",
      { sort: "quantity" },
      { id: 4, quantity: 10 },
      [1, 3, 4, 2],
    ],
    [
      "leaves a row before its new equals",
      { sort: "quantity" },
      { id: 4, quantity: 3 },
      [4, 1, 3, 2],
    ],
    ["leaves a row among its equals", { sort: "quantity" }, { id: 1, name: "Pin" }, [4, 1, 3, 2]],
    ["brings a row onto a full page", { sort: "quantity", limit: 2 }, { quantity: 1 }, [4, -1]],
    [
      "adds a row to a short page",
      { where: { quantity: 3 }, limit: 3 },
      { quantity: 3 },
      [1, 3, -1],
    ],
  ])("%s, and its failure puts the list back", async (_, query, values, ids) => {
    const { items, list, before, hold } = await loaded(query);
    const method = values.id ? "update" : "create";
    const held = hold(method);
    const write = items[method](values, { optimistic }).catch(() => {});
    expect(idsIn(list.state.data).map((id) => Math.max(id, -1))).toEqual(ids);
    held.fail(new Error("refused"));
    await write;
    expect(list.state.data).toEqual(before);
  });

  test.each([
    ["past its end", { sort: "quantity", limit: 2 }],
    ["that may belong on an earlier page", { sort: "-quantity", offset: 1 }],
    ["that its filter refuses", { where: { quantity: 3 } }],
  ])("leaves a list untouched by a row %s", async (_, query) => {
    const { items, list, before, hold } = await loaded(query);
    hold("create");
    void items.create({ name: "Pin", quantity: 99 }, { optimistic }).catch(() => {});
    expect(list.state.data).toBe(before);
    expect(list.meta.pendingWrites).toBe(0);
  });

  test("that fails puts its row back among other pending changes, in a new array", async () => {
    const { items, list, hold } = await loaded({ sort: "quantity" });
    const [held] = [hold("delete"), hold("delete")];
    const [first] = [3, 4].map((id) => items.delete(id, { optimistic }).catch(() => {}));
    const shown = list.state.data;
    held.fail(new Error("refused"));
    await first;
    expect([idsIn(shown), idsIn(list.state.data)]).toEqual([
      [1, 2],
      [1, 3, 2],
    ]);
  });

  test("that fails takes back one field, and keeps another write's", async () => {
    const { items, list, hold } = await loaded({});
    const [held] = [hold("update"), hold("update")];
    const [first] = [{ name: "Pin" }, { quantity: 7 }].map((values) =>
      items.update({ id: 2, ...values }, { optimistic }).catch(() => {}),
    );
    const shown = list.state.data;
    held.fail(new Error("refused"));
    await first;
    expect([shown[1], list.state.data[1]]).toMatchObject([
      { name: "Pin", quantity: 7 },
      { name: "Nut", quantity: 7 },
    ]);
  });

  test("brings the fresh copy of a record into a list, where another copy is stale", async () => {
    const { items, list, inner, hold } = await loaded({ where: { quantity: 7 } });
    const stale = items.find({ sort: "id" });
    await stale.read();
    stale.cleanCache();
    inner.update(2, { name: "Wing nut" }, { name: "items", scope: defaultScope });
    await items.byId(2).read();
    hold("update");
    void items.update({ id: 2, quantity: 7 }, { optimistic }).catch(() => {});
    expect(list.state.data).toMatchObject([{ id: 2, name: "Wing nut" }]);
  });
});

describe("the answer to a write", () => {
  async function answering(answer, act) {
    const inner = memoryAdapter([{ id: 7, name: "Nut", size: 1 }]);
    const adapter = { ...inner, create: () => answer, update: () => answer };
    const things = resource("things", {
      fields: { id: Number, name: String, size: Number },
      adapter,
    });
    const list = things.find();
    await list.read();
    return [await act(things), list.state.data.slice(1)];
  }

  test.each([
    ["joins the lists if it is a whole record", { id: 8, size: 2 }, true],
    ["joins none if it lacks a required field", { id: 8 }, false],
    ["joins none if it has no id", { size: 2 }, false],
  ])("%s", async (_, answer, joins) => {
    const [record, added] = await answering(answer, (things) => things.create({ name: "Pin" }));
    expect(record).toEqual({ name: "Pin", ...(answer.id && answer) });
    expect(added).toEqual(joins ? [record] : []);
  });

  test("to a create has nothing of a cached record that had its id", async () => {
    const [record] = await answering({ id: 7 }, (things) => things.create({ name: "Pin" }));
    expect(record).toEqual({ id: 7, name: "Pin" });
  });
});

test.each([
  ["a String", { id: String }, "7", "7"],
  ["a Number", { id: Number }, "7", 7],
  ["no type, by text", {}, 7, "7"],
  ["no type, by number", {}, "7", 7],
])("a write reaches the record whose id is of %s", async (_, id, written, read) => {
  const adapter = memoryAdapter([{ id: 7, name: "Nut" }]);
  const things = resource("things", { fields: { ...id, name: String }, adapter });
  await things.byId(read).read();
  await things.update({ id: written, name: "Pin" });
  expect(things.byId(read).state.data.name).toBe("Pin");
});

describe("a list that the server sorts in its own way", () => {
  async function loaded() {
    // By code unit, the capitals would come first.
    const rows = ["a", "B", "c", "D", "e"].map((name, at) => ({ id: at + 1, name }));
    const adapter = { ...memoryAdapter(rows), find: () => rows };
    const things = resource("things", {
      fields: { id: Number, name: String, size: Number },
      adapter,
    });
    const list = things.find({ sort: "name" });
    await list.read();
    return { things, names: () => list.state.data.map(({ name }) => name).join("") };
  }

  test.each([
    ["another field changes", "update", { id: 2, size: 1 }, "aBcDe"],
    ["a row is deleted", "delete", 5, "aBcD"],
    ["a row is added", "create", { name: "z", size: 1 }, "aBcDez"],
    ["one row moves", "update", { id: 1, name: "z" }, "BcDez"],
  ])("keeps that order when %s", async (_, method, given, expected) => {
    const { things, names } = await loaded();
    await things[method](given);
    expect(names()).toBe(expected);
  });
});

test("a record joins a list as its stale copy, if there is no fresh one", async () => {
  const { items, list, hold } = await loaded({ where: { quantity: 7 } });
  await items.byId(2).read();
  items.byId(2).cleanCache();
  hold("update");
  void items.update({ id: 2, quantity: 7 }, { optimistic }).catch(() => {});
  expect(list.state.data).toMatchObject([{ id: 2, name: "Nut", quantity: 7 }]);
});

test("a first that found nothing stays null until a record meets its filter", async () => {
  const { items } = shop();
  const first = items.first({ where: { quantity: 7 } });
  await first.read();
  await items.update({ id: 2, quantity: 6 });
  expect(first.state.data).toBeNull();
  await items.update({ id: 2, quantity: 7 });
  expect(first.state.data).toMatchObject({ id: 2, quantity: 7 });
});

test("a write sets the data of only the lists that it changes", async () => {
  const { items, list } = await loaded({ where: { quantity: 3 } });
  const onSet = jest.fn();
  list.on("setData", onSet);
  await items.update({ id: 2, name: "Pin" });
  expect(onSet).not.toHaveBeenCalled();
  await items.update({ id: 1, name: "Pin" });
  expect(onSet).toHaveBeenCalledTimes(1);
});

test("a write leaves alone the data that was set under an invalid query", async () => {
  const { items, list } = await loaded({});
  const invalid = items.find({ where: { quantity: "many" } });
  invalid.setData([{ id: 2 }]);
  await items.delete(2);
  expect([invalid.state.data, idsIn(list.state.data)]).toEqual([[{ id: 2 }], [1, 3, 4]]);
});

test("a deleted row doesn't return when the optimistic write that hid it fails", async () => {
  const { items, list, hold } = await loaded({ where: { quantity: 3 } });
  const held = hold("update");
  const hiding = items.update({ id: 1, quantity: 4 }, { optimistic }).catch(() => {});
  await items.delete(1);
  held.fail(new Error("refused"));
  await hiding;
  expect(idsIn(list.state.data)).toEqual([3]);
});
