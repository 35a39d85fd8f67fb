import { providers } from "@headwater/core";
import { belongsTo, memoryAdapter, optional, resource } from "@headwater/resource";
import { z } from "zod";

afterEach(() => providers.clear());

/** A resource whose adapter answers a write with nothing, and what `value` is sent to it as. */
function declare(shape) {
  const update = jest.fn();
  const things = resource("things", { ...shape, adapter: { ...memoryAdapter(), update } });
  const sentAs = async (value) => {
    await things.update({ id: 1, value });
    return update.mock.lastCall[1].value;
  };
  return { things, sentAs };
}
const withField = (type) => declare({ fields: { value: optional(type) } });
const TYPES = { String, Number, Boolean, Date, Array, Object };

describe("fields", () => {
  test.each([
    ["Number", "+12", 12],
    ["Number", "12.", 12],
    ["Number", "12.75", 12.75],
    ["Number", ".25", 0.25],
    ["Number", "1E-10", 1e-10],
    ["Number", "1e21", 1e21],
    ["Number", 12n, 12],
    ["Number", null, null],
    ["String", true, "true"],
    ["String", 12n, "12"],
    ["String", "", ""],
    ["Boolean", "Yes", true],
    ["Boolean", 1, true],
    ["Boolean", "off", false],
    ["Boolean", 0, false],
    ["Boolean", "  ", null],
    ["Date", 86_400_000, "1970-01-02T00:00:00.000Z"],
    ["Date", "2030-01-02t03:04:05.678z", "2030-01-02T03:04:05.678Z"],
    ["Date", "2030-01-02T03:04:05-0130", "2030-01-02T04:34:05.000Z"],
    ["Array", [1], [1]],
    ["Object", { a: 1 }, { a: 1 }],
  ])("a %s takes %p as %p", async (type, given, sent) => {
    expect(await withField(TYPES[type]).sentAs(given)).toEqual(sent);
  });

  test.each([
    ["Number", "12 kg", '"12 kg"'],
    ["Number", "1e999", '"1e999"'],
    ["Number", "-9007199254740993", '"-9007199254740993"'],
    ["Number", [12], "12"],
    ["Number", "x".repeat(51), `"${"x".repeat(50)}"`],
    ["String", NaN, "NaN"],
    ["String", {}, "an object"],
    ["Boolean", [true], "true"],
    ["Boolean", "only", '"only"'],
    ["Boolean", "21", '"21"'],
    ["Boolean", "none", '"none"'],
    ["Boolean", "20", '"20"'],
    ["Date", true, "true"],
    ["Date", new Date(NaN), "Invalid Date"],
    ["Date", "2030-13-01", '"2030-13-01"'],
    ["Date", "2030-01-02T25:00Z", '"2030-01-02T25:00Z"'],
    ["Date", "on 2030-01-02", '"on 2030-01-02"'],
    ["Date", "2030-01-02 (noon)", '"2030-01-02 (noon)"'],
    ["Array", {}, "an object"],
    ["Object", [1], "1"],
    ["Object", "{}", '"{}"'],
  ])("a %s refuses %p, and says what it got", async (type, given, shown) => {
    await expect(withField(TYPES[type]).sentAs(given)).rejects.toThrow(
      `INVALID_VALUE in "things": "value" takes ${type.toLowerCase()} values, but got ${shown}`,
    );
  });

  test.each([null, "a name", [{}], new Date(0)])("%p is refused as a record", async (given) => {
    await expect(withField(String).things.create(given)).rejects.toThrow(
      /INVALID_VALUE.* is not a record/,
    );
  });

  test.each(["", null, {}, NaN])("%p is refused as an id of no declared type", async (id) => {
    await expect(withField(String).things.delete(id)).rejects.toMatchObject({
      code: "INVALID_VALUE",
      field: "id",
      message: expect.stringContaining("an id is needed"),
    });
  });

  test("a field that is undefined isn't sent, and needn't be declared", async () => {
    const { things } = withField(String);
    await things.update({ id: 1, value: "a", other: undefined });
    expect(things.options.adapter.update.mock.lastCall[1]).toStrictEqual({ value: "a" });
  });

  test("an unknown field's error lists the id, the fields and the foreign keys", () => {
    const relations = { parent: belongsTo(() => things, "parentId") };
    const { things } = declare({ fields: { value: String }, relations });
    expect(() => things.find({ sort: "size" })).toThrow('"size" is not one of id, value, parentId');
    expect(() => things.find({ sort: "size" })).toThrow(expect.objectContaining({ field: "size" }));
  });
});

describe("an adapter's answer", () => {
  const answering = (answer) =>
    resource("things", {
      fields: { size: Number },
      adapter: { ...memoryAdapter(), find: () => answer },
    });

  test.each([[undefined], [{ things: [] }], [[{ id: 1 }, null]]])(
    "%j is no list of records",
    async (answer) => {
      await expect(answering(answer).read()).rejects.toThrow(/INVALID_DATA.*doesn't hold records/);
    },
  );

  test("is converted in a copy, which gains no field", async () => {
    const answer = [{ id: 1, size: "2" }, { id: 2 }];
    expect(await answering(answer).read()).toStrictEqual([{ id: 1, size: 2 }, { id: 2 }]);
    expect(answer[0].size).toBe("2");
  });

  test("with a value of the wrong type has an issue, as a schema's refusal has", async () => {
    await expect(answering([{ id: 1, size: "big" }]).read()).rejects.toMatchObject({
      issues: [{ path: ["size"], message: '"size" of record 1 is "big", not of type number' }],
    });
  });
});

describe("a schema", () => {
  const own = (validate, more = {}) => ({ "~standard": { version: 1, validate }, ...more });
  const passing = (value) => ({ value });

  test.each([
    ["a nullable number", z.number().nullable(), 3],
    ["an integer or a number", z.union([z.int(), z.number()]), 3],
    ["a number or text", z.union([z.number(), z.string()]), "3"],
    ["a number or anything", z.union([z.number(), z.any()]), "3"],
  ])('with %s takes "3" as it should', async (_, value, sent) => {
    expect(await declare({ schema: z.object({ value }) }).sentAs("3")).toBe(sent);
  });

  test.each([
    ["shape", own(passing, { shape: { value: {} } })],
    ["entries", own(passing, { entries: { value: {} } })],
    [
      "shape, where it fails to give a JSON Schema",
      {
        shape: { value: {} },
        "~standard": { validate: passing, jsonSchema: { input: JSON.parse } },
      },
    ],
  ])("tells its fields by its %s", async (_, schema) => {
    const { things, sentAs } = declare({ schema });
    expect(await sentAs("3")).toBe("3");
    expect(() => things.find({ sort: "size" })).toThrow('"size" is not one of id, value');
  });

  test("that is strict isn't shown an id or a foreign key that it doesn't declare", async () => {
    const relations = { parent: belongsTo(() => things, "parentId") };
    const { things } = declare({ schema: z.strictObject({ value: z.string() }), relations });
    await things.update({ id: 1, value: "a", parentId: 2 });
    expect(things.options.adapter.update.mock.lastCall[1]).toEqual({ value: "a", parentId: 2 });
  });

  test.each([
    ["a key", ["value"], "value", '"value": too short'],
    ["a segment", [{ key: "value" }, "part"], "value", '"value": too short'],
    ["no path", undefined, undefined, "too short"],
  ])("refuses a write by an issue with %s", async (_, path, field, text) => {
    const issue = { path, message: "too short" };
    const notGiven = { path: ["other"], message: "is missing" };
    const { sentAs } = declare({ schema: own(() => ({ issues: [notGiven, issue] })) });
    await expect(sentAs("a")).rejects.toMatchObject({
      field,
      issues: [issue],
      message: expect.stringContaining(`INVALID_VALUE in "things": ${text}`),
    });
  });
});

describe("a wrong definition says what is wrong", () => {
  const adapter = memoryAdapter();
  const fields = { name: String };

  test.each([
    ["a resource needs a name first", "", { fields, adapter }],
    ["a resource needs a name first", { fields, adapter }, undefined],
    ["give either fields or schema", "things", undefined],
    ["give either fields or schema", "things", { schema: {}, adapter }],
    ['"name" must be String, Number, Boolean', "things", { fields: { name: null }, adapter }],
    ['"name" must be String, Number, Boolean', "things", { fields: { name: Map }, adapter }],
    ['"owner" must be a belongsTo', "things", { fields, adapter, relations: { owner: null } }],
    ...Object.keys(adapter).map((method) => [
      `it needs an adapter that has ${method}()`,
      "things",
      { fields, adapter: { ...adapter, [method]: undefined } },
    ]),
  ])("%s (%#)", (text, name, definition) => {
    expect(() => resource(name, definition)).toThrow(/^INVALID_OPTIONS/);
    expect(() => resource(name, definition)).toThrow(text);
  });

  test.each([["users"], [() => undefined], [() => ({})]])(
    "a relation to %p fails the read that includes it",
    async (target) => {
      const relations = { owner: belongsTo(target, "ownerId") };
      const things = resource("things", { fields, adapter, relations });
      await expect(things.find({ include: ["owner"] }).read()).rejects.toThrow(
        `INVALID_OPTIONS in "things": a relation's target must be a function that gives a resource`,
      );
    },
  );
});
