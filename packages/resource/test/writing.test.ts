import { createScope, origin, providers } from "@headwater/core";
import { memoryAdapter, resource } from "@headwater/resource";
import fc from "fast-check";
import { idsIn, idsOf, nextTask, shop, stock } from "./shop";

afterEach(() => providers.clear());

const PIN = { name: "Pin", quantity: 5 };
const load = (...views) => Promise.all(views.map((view) => view.read()));

/** Subscribes, and gives each different list of names that is shown from now on. */
async function namesShown(list) {
  const seen = [];
  await list.read();
  list.subscribe(({ data }) => {
    const names = data.map(({ name }) => name).join();
    if (seen.at(-1) !== names) seen.push(names);
  });
  return seen;
}

describe("values", () => {
  test.each([
    ["quantity", "3", 3],
    ["quantity", "\uFEFF -1.5e2 ", -150],
    ["quantity", "", null],
    ["name", 12, "12"],
    ["name", " kept ", " kept "],
    ["fragile", "on", true],
    ["fragile", "FALSE", false],
    ["due", "2030-02-28", "2030-02-28T00:00:00.000Z"],
    ["due", "2030-02-28 10:00+01:00", "2030-02-28T09:00:00.000Z"],
    ["due", new Date(0), "1970-01-01T00:00:00.000Z"],
    ["categoryId", "2", 2],
  ])("%s: %j is stored as %j", async (field, given, stored) => {
    const { items, adapter } = shop();
    await items.update({ id: "1", [field]: given });
    expect(adapter.update.mock.calls[0].slice(0, 2)).toEqual([1, { [field]: stored }]);
  });

  test.each([
    ["quantity", "1,5"],
    ["quantity", "0x10"],
    ["quantity", "9007199254740993"],
    ["quantity", NaN],
    ["quantity", true],
    ["name", {}],
    ["fragile", "maybe"],
    ["due", "2030-02-30"],
    ["due", "1/2/2030"],
    ["notes", "a"],
    ["id", undefined],
  ])("%s: %j is refused before any request", async (field, given) => {
    const { items, adapter } = shop();
    const write = items.update({ id: 1, [field]: given });
    await expect(write).rejects.toMatchObject({ code: "INVALID_VALUE", field });
    expect(adapter.update).not.toHaveBeenCalled();
  });

  test("an unknown field is refused before any request", async () => {
    const { items, adapter } = shop();
    await expect(items.create({ nmae: "Pin" })).rejects.toMatchObject({ code: "UNKNOWN_FIELD" });
    expect(adapter.create).not.toHaveBeenCalled();
  });

  test("a form is a record, and its blank id is left to the server", async () => {
    const form = new FormData();
    for (const [name, value] of Object.entries({ id: "", ...PIN })) form.set(name, `${value}`);
    expect(await shop().items.create(form)).toEqual({ id: 5, ...PIN });
  });

  test("a record that was read with include can be written back", async () => {
    const { items, adapter } = shop();
    await items.update(await items.byId(2, { include: ["category"] }).read());
    expect(adapter.update.mock.calls[0][1]).toEqual({ name: "Nut", quantity: 10, categoryId: 1 });
  });
});

describe("after a write", () => {
  test("every cached list and record shows the change before any is read again", async () => {
    const { items } = shop();
    const few = items.find({ where: { quantity: { lt: 5 } } });
    const many = items.find({ where: { quantity: { gte: 5 } }, sort: "-quantity" });
    const most = items.first({ sort: "-quantity" });
    await load(few, many, most, items.byId(1), items);
    expect(await items.update({ id: 1, quantity: 20 })).toMatchObject({ name: "Hex bolt" });
    expect([few, many].map(({ state }) => idsIn(state.data))).toEqual([
      [3, 4],
      [1, 2],
    ]);
    const copies = [most.state.data, items.byId(1).state.data, items.state.data[0]];
    expect(copies.map(({ quantity }) => quantity)).toEqual([20, 20, 20]);
  });

  test("each subscribed list is read once more, and other records aren't", async () => {
    const { items, adapter } = shop();
    await Promise.all([namesShown(items.find()), items.byId(2).read()]);
    items.byId(2).subscribe(() => {});
    await items.update({ id: 1, name: "Pin" }, { optimistic: true });
    await nextTask();
    expect([adapter.find.mock.calls.length, adapter.get.mock.calls.length]).toEqual([2, 1]);
  });

  test("a page is filled up from the server", async () => {
    const { items } = shop();
    const pages = [items.find({ limit: 2 }), items.find({ limit: 2 }).query({ offset: 2 })];
    await load(...pages);
    await items.delete(1);
    expect(await Promise.all(pages.map(idsOf))).toEqual([[2, 3], [4]]);
  });

  test("a read that began before it doesn't bring the old data back", async () => {
    const { items, hold } = shop();
    for (const view of [items.find(), items]) {
      const [writing, reading] = [hold("create"), hold("find")];
      const created = items.create(PIN);
      const older = view.read();
      writing.release();
      const { id } = await created;
      reading.release();
      await older;
      expect(await idsOf(view)).toContain(id);
    }
  });

  test("a deleted record is null, and isn't fetched again", async () => {
    const { items, adapter } = shop();
    const record = items.byId(1);
    await record.read();
    record.subscribe(() => {});
    await Promise.all([items.delete(1), items.delete(2)]);
    expect(record.state.data).toBeNull();
    items.cleanCache();
    expect(await load(record, items.byId(2))).toEqual([null, null]);
    expect(adapter.get).toHaveBeenCalledTimes(1);
  });

  test("a deleted id comes back when it is created again, here or elsewhere", async () => {
    const { items, inner, adapter } = shop();
    await Promise.all([items.delete(1), items.delete(2)]);
    await load(items.byId(1), items.byId(2));
    await items.create({ id: 1, ...PIN });
    inner.create({ id: 2, ...PIN }, adapter.create.mock.calls[0][1]);
    await items.find().read();
    expect(idsIn(await load(items.byId(1), items.byId(2)))).toEqual([1, 2]);
  });

  test("a list from before a deletion doesn't revive the record", async () => {
    const { items, adapter, hold } = shop();
    const held = hold("find");
    const older = items.find().read();
    await items.delete(1);
    held.release();
    await older;
    expect(await items.byId(1).read()).toBeNull();
    expect(adapter.get).not.toHaveBeenCalled();
  });

  test("a record that was looked for before it was made is found", async () => {
    const { items } = shop();
    expect(await items.byId(5).read()).toBeNull();
    await items.create(PIN);
    expect(await items.byId(5).read()).toEqual({ id: 5, ...PIN });
  });

  test("both spellings of an id with no declared type are cleaned", async () => {
    const notes = resource("notes", {
      fields: { text: String },
      adapter: memoryAdapter([{ id: 1 }]),
    });
    await load(notes.byId(1), notes.byId("1"));
    await notes.update({ id: 1, text: "new" });
    expect([notes.byId(1).meta.stale, notes.byId("1").meta.stale]).toEqual([true, true]);
  });

  test.each([undefined, { ok: true }, { id: 1 }, { id: 1, quantity: "many" }])(
    "the answer %j is a success, and puts no partial record in a list",
    async (answer) => {
      const { items, adapter } = shop();
      const list = items.find({ where: { name: "Pin" } });
      await list.read();
      adapter.update.mockResolvedValue(answer);
      expect(await items.update({ id: 1, name: "Pin" })).toEqual({ id: 1, name: "Pin" });
      expect([list.state.data, list.meta.stale]).toEqual([[], true]);
    },
  );

  test("a failure changes and cleans nothing", async () => {
    const { items } = shop();
    const rows = await items.find().read();
    await expect(items.delete(9)).rejects.toMatchObject({ code: "RECORD_NOT_FOUND" });
    await expect(items.create({ id: 1, ...PIN })).rejects.toMatchObject({ code: "DUPLICATE_ID" });
    expect(await items.find().read()).toBe(rows);
    expect(items.find().meta.stale).toBe(false);
  });

  test("an answer that comes after a reset is shown to nobody", async () => {
    const { items, adapter } = shop();
    const scope = createScope();
    let answer;
    adapter.create.mockReturnValue(new Promise((resolve) => (answer = resolve)));
    const created = items.create(PIN, { scope, optimistic: true });
    await nextTask();
    scope.reset();
    await scope.get(items).find().read();
    answer({ id: 5, ...PIN });
    await created;
    expect(scope.get(items).find().state.data).toHaveLength(4);
  });

  test("patched lists equal what the store then gives", async () => {
    const values = fc.record({ name: fc.constantFrom("a", "B", "c"), quantity: fc.nat(4) });
    const step = fc.tuple(
      fc.constantFrom("create", "update", "delete"),
      fc.nat(),
      values,
      fc.boolean(),
    );
    const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
      providers.clear();
      const { items } = shop(memoryAdapter(stock()));
      const lists = [
        items.find(),
        items.find({ where: { quantity: { gt: 1 } }, sort: ["-name", "id"] }),
        items.find({ where: { name: { like: "b" } }, sort: "id" }),
      ];
      for (const [kind, pick, given, optimistic] of steps) {
        const [all] = await load(...lists);
        const id = all[pick % all.length]?.id;
        if (kind === "create" || !id) await items.create(given, { optimistic });
        else await items[kind](kind === "delete" ? id : { id, ...given }, { optimistic });
        expect(lists.map(({ state }) => state.data)).toEqual(await load(...lists));
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 60 });
  });
});

describe("the options of write", () => {
  const query = { where: { quantity: { gte: 5 } } };

  test("an optimistic record shows at once, and never twice or not at all", async () => {
    const { items, hold } = shop();
    const list = items.find(query);
    const seen = await namesShown(list);
    const held = hold("create");
    const created = items.create({ name: "Pin", quantity: "5" }, { optimistic: true });
    expect(list.state.data[1]).toEqual({ id: expect.any(Number), ...PIN });
    held.release();
    await created;
    expect(idsIn(list.state.data)).toEqual([2, 5]);
    await list.read();
    expect(seen).toEqual(["Nut", "Nut,Pin"]);
  });

  test("a failed optimistic write takes back its own change and no other", async () => {
    const { items, hold } = shop();
    const seen = await namesShown(items.find(query));
    const [deleting, creating] = [hold("delete"), hold("create")];
    const deleted = items.delete(2, { optimistic: true });
    const created = items.create(PIN, { optimistic: true });
    creating.release();
    await created;
    deleting.fail(new Error("refused"));
    await expect(deleted).rejects.toThrow("refused");
    await items.find(query).read();
    expect(seen).toEqual(["Nut", "", "Pin", "Nut,Pin"]);
  });

  test("an optimistic update reaches a list that includes the record, with no request", async () => {
    const { items, categories, adapter, hold } = shop();
    const list = items.find({ include: ["category"] });
    await list.read();
    hold("update");
    void categories.update({ id: 1, title: "Fixings" }, { optimistic: true });
    expect((await list.read())[0].category.title).toBe("Fixings");
    expect(adapter.find).toHaveBeenCalledTimes(2);
  });

  test("rows come and go optimistically in lists with include, with no request", async () => {
    const { items, categories, adapter, hold } = shop();
    const lists = [items.find({ include: ["category"] }), categories.find({ include: ["items"] })];
    await load(...lists);
    ["delete", "create", "create"].forEach(hold);
    adapter.find.mockClear();
    void items.delete(3, { optimistic: true });
    await load(...lists);
    void items.create({ ...PIN, categoryId: 1 }, { optimistic: true });
    void categories.create({ title: "New" }, { optimistic: true });
    const [rows, groups] = await load(...lists);
    expect(rows.map(({ category }) => category?.id)).toEqual([1, 1, undefined, 1]);
    expect(groups.map((group) => group.items.length)).toEqual([3, 0, 0, 0]);
    expect(adapter.find).not.toHaveBeenCalled();
  });

  test("a list with include reads a related record that it newly needs", async () => {
    const { items } = shop();
    const list = items.find({ include: ["category"] });
    await list.read();
    await items.update({ id: 4, categoryId: 3 }, { optimistic: true });
    expect((await list.read())[3].category.title).toBe("Empty");
  });

  test("cleans and an optimistic function reach other providers", async () => {
    const { items } = shop();
    const [count, report] = [origin(() => 4), origin(() => "report")];
    await load(count, report);
    const optimistic = (edit) => edit(count, (n) => n + 1);
    const created = items.create(PIN, { optimistic, cleans: [report] });
    expect(count.state.data).toBe(5);
    await created;
    expect(report.meta.stale).toBe(true);
  });

  test("writes in a queue wait their turn, and one that is aborted is never sent", async () => {
    const { items, adapter, hold } = shop();
    const held = hold("update");
    const controller = new AbortController();
    const first = items.update({ id: 1, quantity: 1 }, { queue: "items" });
    const second = items.delete(1, { queue: "items", signal: controller.signal });
    await nextTask();
    controller.abort();
    await expect(second).rejects.toMatchObject({ name: "AbortError" });
    held.release();
    await first;
    expect(adapter.delete).not.toHaveBeenCalled();
  });
});

test("a write takes confirm and waitForReload, and a list that confirm edits isn't fetched", async () => {
  const { items, adapter } = shop();
  const [spared, other] = [3, 10].map((quantity) => items.find({ where: { quantity } }));
  await Promise.all([spared, other].map(namesShown));
  adapter.find.mockClear();
  const confirm = jest.fn((edit) => edit(spared, (rows) => rows));
  await items.update({ id: 1, name: "Bolt" }, { confirm, waitForReload: true });
  expect(confirm.mock.calls[0][1]).toMatchObject({ id: 1, name: "Bolt" });
  expect([spared.state.data[0].name, other.meta.stale]).toEqual(["Bolt", false]);
  expect(adapter.find).toHaveBeenCalledTimes(1);
});
