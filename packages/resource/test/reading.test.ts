import { createScope, deserialize, paginate, providers, select, serialize } from "@headwater/core";
import { belongsTo, createResources, hasMany, memoryAdapter, resource } from "@headwater/resource";
import { z } from "zod";
import { idsIn, idsOf, shop, stock } from "./shop";

afterEach(() => providers.clear());

const code = (value) => expect.objectContaining({ code: value });

describe("find", () => {
  test.each([
    [undefined, [1, 2, 3, 4]],
    [{ where: { quantity: 3 } }, [1, 3]],
    [{ where: { quantity: { equal: " 3 " } } }, [1, 3]],
    [{ where: { name: { like: "bolt" }, categoryId: "2" } }, [3]],
    [{ where: { name: { like: "(2.5" } } }, [4]],
    [{ where: { name: { like: "N.t" } } }, []],
    [{ where: { id: { in: [4, "2", 9] } } }, [2, 4]],
    [{ where: { id: { in: [] } } }, []],
    [{ where: { quantity: { gt: 0, lt: 10 } } }, [1, 3]],
    [{ where: { quantity: { gte: 3, lte: 10 } } }, [1, 2, 3]],
    [{ where: { categoryId: null } }, [4]],
    [{ where: { fragile: "on" } }, [3]],
    [{ where: { due: new Date("2030-01-02") } }, [1]],
    [{ where: { due: { gt: "2030-01-02" } } }, []],
    [{ where: { name: { like: "" }, quantity: "", due: undefined } }, [1, 2, 3, 4]],
    [{ sort: "-quantity" }, [2, 1, 3, 4]],
    [{ sort: ["quantity", "name"] }, [4, 3, 1, 2]],
    [{ sort: "categoryId" }, [1, 2, 3, 4]],
    [{ sort: "name", limit: 2, offset: 1 }, [4, 1]],
    [{ limit: 0 }, []],
  ])("%j gives %j", async (query, expected) => {
    expect(await idsOf(shop().items.find(query))).toEqual(expected);
  });

  test("two spellings of a query are one provider", () => {
    const { items } = shop();
    const spelt = { where: { quantity: { equal: 3 } }, sort: ["name"], offset: 0, include: [] };
    expect(items.find({ sort: "name", where: { quantity: "3" } })).toBe(items.find(spelt));
  });

  test("first gives one record or null, and asks for one", async () => {
    const { items, adapter } = shop();
    expect(await items.first({ sort: "-quantity" }).read()).toMatchObject({ name: "Nut" });
    expect(adapter.find.mock.calls[0][0]).toEqual({ sort: ["-quantity"], limit: 1 });
    expect(await items.first({ where: { quantity: 99 } }).read()).toBeNull();
  });

  test("byId gives a record with its fields converted, or null", async () => {
    const { items } = shop();
    expect((await items.byId("1").read()).due).toEqual(new Date("2030-01-02"));
    expect(items.byId("1")).toBe(items.byId(1));
    expect(await items.byId(9).read()).toBeNull();
  });

  test("a list can be paginated and joined like any provider", async () => {
    const { items } = shop();
    const next = (page, pages) => (page.length === 3 ? { offset: 3 * pages.length } : undefined);
    const feed = paginate(items.find({ sort: "-id", limit: 3 }), { next });
    await feed.read();
    expect((await feed.readMore()).map(idsIn)).toEqual([[4, 3, 2], [1]]);
    expect(await select(async ({ get }) => (await get(items)).length).read()).toBe(4);
  });

  test("cleaning the resource cleans its lists and records", async () => {
    const { items } = shop();
    const views = [
      items.find(),
      items.first(),
      items.byId(1),
      items.find({ include: ["category"] }),
    ];
    await Promise.all(views.map((view) => view.read()));
    items.cleanCache();
    expect(views.map(({ meta }) => meta.stale)).toEqual([true, true, true, true]);
  });
});

describe("bad input", () => {
  test.each([
    [{ where: { nmae: "x" } }, "UNKNOWN_FIELD"],
    [{ where: JSON.parse('{"__proto__":1}') }, "UNKNOWN_FIELD"],
    [{ sort: "-constructor" }, "UNKNOWN_FIELD"],
    [{ include: ["toString"] }, "UNKNOWN_FIELD"],
    [{ where: { name: { contains: "x" } } }, "INVALID_QUERY"],
    [{ where: { id: [1, 2] } }, "INVALID_QUERY"],
    [{ where: { id: { in: 1 } } }, "INVALID_QUERY"],
    [{ sort: "notes" }, "INVALID_QUERY"],
    [{ name: "Nut" }, "INVALID_QUERY"],
  ])("find(%j) throws %s", (query, expected) => {
    expect(() => shop().items.find(query)).toThrow(code(expected));
  });

  test("an unknown field's error names the resource and its fields", () => {
    expect(() => shop().categories.find({ sort: "name" })).toThrow(
      'UNKNOWN_FIELD in "categories": "name" is not one of id, title',
    );
  });

  test("a value that a user may have typed fails the read, with no request", async () => {
    const { items, adapter } = shop();
    const views = [{ where: { quantity: "lots" } }, { limit: -1 }].map((query) =>
      items.find(query),
    );
    for (const view of [...views, items.byId("x"), items.byId(undefined), items.byId("")]) {
      await expect(view.read()).rejects.toEqual(code("INVALID_VALUE"));
    }
    expect([...adapter.find.mock.calls, ...adapter.get.mock.calls]).toEqual([]);
  });

  test("a stored value of the wrong type is INVALID_DATA, naming the field and record", async () => {
    const { items } = shop(memoryAdapter([{ id: 7, name: "Nut", quantity: "many" }]));
    await expect(items.find().read()).rejects.toThrow(/INVALID_DATA.*"quantity" of record 7/);
  });

  test.each([
    { adapter: memoryAdapter() },
    { fields: { id: String } },
    { fields: { id: "string" }, adapter: memoryAdapter() },
    { fields: { id: String }, adapter: { find() {} } },
    { fields: { id: String }, schema: z.object({}), adapter: memoryAdapter() },
    { fields: { a: String }, relations: { a: belongsTo("b", "bId") }, adapter: memoryAdapter() },
  ])("a wrong definition is refused (%#)", (definition) => {
    expect(() => resource("wrong", definition)).toThrow(code("INVALID_OPTIONS"));
  });

  test("a relation to a name that isn't declared is refused", () => {
    const a = { fields: {}, relations: { b: hasMany("b", "aId") } };
    expect(() => createResources({ adapter: memoryAdapter() }, { a })).toThrow('no resource "b"');
  });

  test("fields named __proto__ and constructor are plain data", async () => {
    const fields = Object.fromEntries([
      ["__proto__", Number],
      ["constructor", String],
    ]);
    const odd = resource("odd", { fields, adapter: memoryAdapter([{ id: 1 }]) });
    await odd.create(JSON.parse('{"__proto__":"5","constructor":"c"}'));
    const found = await odd.find({ where: JSON.parse('{"__proto__":5}') }).read();
    expect(JSON.stringify(found)).toBe('[{"__proto__":5,"constructor":"c","id":2}]');
    expect(await idsOf(odd.find({ where: { constructor: null } }))).toEqual([1]);
  });
});

describe("include", () => {
  test("belongsTo adds the record or null, for one more query", async () => {
    const { items, adapter } = shop();
    const rows = await items.find({ include: ["category"] }).read();
    expect(rows.map(({ category }) => category && category.id)).toEqual([1, 1, 2, null]);
    expect(adapter.find.mock.calls.map(([query]) => query)).toEqual([
      {},
      { where: { id: { in: [1, 2] } } },
    ]);
  });

  test("hasMany adds a list, for one more query", async () => {
    const { categories, adapter } = shop();
    const rows = await categories.find({ include: ["items"] }).read();
    expect(rows.map(({ items }) => idsIn(items))).toEqual([[1, 2], [3], []]);
    expect(adapter.find).toHaveBeenCalledTimes(2);
  });

  test("first and byId take it too", async () => {
    const { items } = shop();
    const include = ["category"];
    expect((await items.first({ include }).read()).category.title).toBe("Fasteners");
    expect((await items.byId(3, { include }).read()).category.title).toBe("Rigging");
    expect(await items.byId(9, { include }).read()).toBeNull();
  });

  test("the order of the relations doesn't make another provider", () => {
    const relations = { boss: belongsTo("staff", "bossId"), team: hasMany("staff", "bossId") };
    const { staff } = createResources(
      { adapter: memoryAdapter() },
      { staff: { fields: {}, relations } },
    );
    expect(staff.find({ include: ["team", "boss"] })).toBe(
      staff.find({ include: ["boss", "team"] }),
    );
    expect(() => staff.find({ include: ["bos"] })).toThrow("its relations (boss, team)");
  });

  test("it follows a write to the related resource, without reading its own rows again", async () => {
    const { items, categories, adapter } = shop();
    const list = items.find({ include: ["category"] });
    await list.read();
    await categories.update({ id: 1, title: "Fixings" });
    expect((await list.read())[0].category.title).toBe("Fixings");
    expect(adapter.find.mock.calls.filter(([, { name }]) => name === "items")).toHaveLength(1);
  });

  test("it joins resources on different adapters, and a resource with itself", async () => {
    const db = createResources(
      {
        adapter: memoryAdapter([
          { id: 1, ownerId: 5 },
          { id: 2, parentId: 1 },
        ]),
      },
      {
        folders: {
          fields: { id: Number },
          relations: {
            parent: belongsTo("folders", "parentId"),
            children: hasMany("folders", "parentId"),
            owner: belongsTo(() => db.users, "ownerId"),
          },
        },
        users: { fields: { id: String }, adapter: memoryAdapter([{ id: "5" }]) },
      },
    );
    expect(
      await db.folders.find({ include: ["parent", "children", "owner"] }).read(),
    ).toMatchObject([
      { parent: null, children: [{ id: 2 }], owner: { id: "5" } },
      { parent: { id: 1 }, children: [], owner: null },
    ]);
  });
});

describe("a schema", () => {
  const schema = z.object({
    id: z.number(),
    name: z.string().min(1),
    quantity: z.number().int(),
    due: z.coerce.date().optional(),
  });
  const declare = (given = schema, records = stock().items) =>
    resource("items", { schema: given, adapter: memoryAdapter(records) });

  test("parses what is read, and tells the fields and their types", async () => {
    const items = declare();
    const [row] = await items.find({ where: { quantity: "3" } }).read();
    expect(row).toEqual({ id: 1, name: "Hex bolt", quantity: 3, due: new Date("2030-01-02") });
    expect(() => items.find({ sort: "colour" })).toThrow(code("UNKNOWN_FIELD"));
    expect(await items.create({ name: "Pin", quantity: "2" })).toMatchObject({
      id: 5,
      quantity: 2,
    });
  });

  test("refuses a bad record as INVALID_DATA", async () => {
    await expect(
      declare(schema, [{ id: 1 }])
        .find()
        .read(),
    ).rejects.toEqual(code("INVALID_DATA"));
  });

  test("checks just the fields that a write gives", async () => {
    const items = declare();
    const refusal = { code: "INVALID_VALUE", field: "quantity" };
    await expect(items.update({ id: 1, quantity: 1.5 })).rejects.toMatchObject(refusal);
    expect(await items.update({ id: 1, name: "Pin" })).toMatchObject({ name: "Pin", quantity: 3 });
  });

  test("keeps a foreign key that it doesn't declare", async () => {
    const adapter = memoryAdapter(stock());
    const categories = resource("categories", { fields: { title: String }, adapter });
    const relations = { category: belongsTo(() => categories, "categoryId") };
    const items = resource("items", { schema, relations, adapter });
    expect((await items.byId(3, { include: ["category"] }).read()).category.title).toBe("Rigging");
  });

  test("that doesn't list its fields takes any", async () => {
    const validate = async (value) => ({ value });
    const items = declare({ "~standard": { version: 1, vendor: "own", validate } });
    expect(await idsOf(items.find({ where: { quantity: 10 } }))).toEqual([2]);
  });
});

describe("scopes", () => {
  test("the adapter is given the scope's context, for related records too", async () => {
    const { items, adapter } = shop();
    const context = { user: "user-12" };
    const list = items.find({ include: ["category"] });
    const scope = createScope({ context });
    expect(scope.get(items).find({ include: ["category"] })).toBe(scope.get(list));
    await scope.get(list).read();
    expect(adapter.find.mock.calls.map(([, call]) => call.context)).toEqual([context, context]);
    expect([list.state.loaded, items.find().state.loaded]).toEqual([false, false]);
  });

  test("a hydrated list needs no request, and a write reaches one that isn't made yet", async () => {
    const { items, adapter } = shop();
    const [server, browser] = [createScope(), createScope()];
    const queries = [{ include: ["category"] }, { sort: "-id" }];
    const [rows] = await Promise.all(queries.map((query) => server.get(items).find(query).read()));
    browser.hydrate(deserialize(serialize(server.dehydrate())));
    adapter.find.mockClear();
    expect(await browser.get(items).find(queries[0]).read()).toEqual(rows);
    expect(adapter.find).not.toHaveBeenCalled();
    await browser.get(items).delete(4);
    expect(await idsOf(browser.get(items).find(queries[1]))).toEqual([3, 2, 1]);
  });

  test("memoryAdapter isn't shared by default", async () => {
    const { items } = shop();
    await items.delete(1, { scope: createScope() });
    expect(await idsOf(items)).toEqual([1, 2, 3, 4]);
  });

  test("memoryAdapter keeps each scope's records apart, unless they are shared", async () => {
    for (const [shared, left] of [
      [false, 4],
      [true, 3],
    ]) {
      providers.clear();
      const { items } = shop(memoryAdapter(stock(), { shared }));
      const scope = createScope();
      await items.delete(1, { scope });
      expect(await scope.get(items).read()).toHaveLength(3);
      expect(await items.read()).toHaveLength(left);
    }
  });
});
