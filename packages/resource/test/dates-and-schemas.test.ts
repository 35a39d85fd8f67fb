import { providers } from "@headwater/core";
import { memoryAdapter, resource } from "@headwater/resource";
import { z } from "zod";

afterEach(() => providers.clear());

const events = () => resource("events", { fields: { at: Date }, adapter: memoryAdapter() });

test("a Date field can be declared under fake timers, whose Date has another name", async () => {
  jest.useFakeTimers();
  try {
    const { at } = await events().create({ at: "2030-01-02" });
    expect(at.toJSON()).toBe("2030-01-02T00:00:00.000Z");
  } finally {
    jest.useRealTimers();
  }
});

test.each([
  "on 2030-01-02",
  "+002030-01-02",
  "-2030-01-02",
  " x 2030-01-02 10:00",
  "2030-01-02 or so",
  "2030-01-02T10",
])("%j is no date", async (at) => {
  await expect(events().create({ at })).rejects.toMatchObject({ code: "INVALID_VALUE" });
});

test.each([
  ["2030-01-02", "2030-01-02T00:00:00.000Z"],
  ["2030-01-02t10:20z", "2030-01-02T10:20:00.000Z"],
  ["2030-01-02 10:20:30.456+02:00", "2030-01-02T08:20:30.456Z"],
  ["2030-01-02T10:20:30-0130", "2030-01-02T11:50:30.000Z"],
])("%j is the date %s", async (at, json) => {
  expect((await events().create({ at })).at.toJSON()).toBe(json);
});

test("a date in a Zod schema doesn't hide the types of its other fields", async () => {
  const schema = z.object({ id: z.number(), size: z.number(), at: z.date().optional() });
  const things = resource("things", { schema, adapter: memoryAdapter() });
  expect(await things.create({ size: "3" })).toEqual({ id: 1, size: 3 });
});

test("a time with no zone, as a datetime-local input gives it, is local time", async () => {
  expect((await events().create({ at: "2030-01-02T10:20" })).at).toEqual(
    new Date(2030, 0, 2, 10, 20),
  );
});

test("a record keeps its id where the schema doesn't declare one, so writes find it", async () => {
  const schema = z.object({ name: z.string() });
  const things = resource("things", { schema, adapter: memoryAdapter([{ id: 7, name: "Nut" }]) });
  expect(await things.find().read()).toEqual([{ id: 7, name: "Nut" }]);
  await things.update({ id: 7, name: "Pin" });
  expect(things.find().state.data).toEqual([{ id: 7, name: "Pin" }]);
});
