import {
  addSerializer,
  createScope,
  deserialize,
  origin,
  select,
  serialize,
} from "@headwater/core";
import fc from "fast-check";
import { readFileSync } from "node:fs";

const moneyClass = () =>
  class Money {
    constructor(readonly text) {}
  };
const Money = moneyClass();

const removers = [];
afterEach(() => removers.splice(0).forEach((remove) => remove()));

function add(overrides = {}, Class = Money, name = "Money") {
  const remove = addSerializer(name, {
    test: (value) => value instanceof Class,
    encode: (money) => money.text,
    decode: (text) => new Class(text),
    ...overrides,
  });
  removers.push(remove);
  return remove;
}
const copy = (value) => deserialize(serialize(value));
const failure = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

test("what parse makes crosses a snapshot, in data and in a query, with no second fetch", async () => {
  add();
  const fetcher = jest.fn(() => "5 EUR");
  const price = origin(fetcher, { id: "price", parse: (text) => ({ net: new Money(text) }) });
  const child = price.query({ under: new Money("9 EUR") });
  const [server, browser] = [createScope(), createScope()];
  await server.get(child).read();
  browser.hydrate(copy(server.dehydrate()));
  expect(await browser.get(child).read()).toStrictEqual({ net: new Money("5 EUR") });
  expect(fetcher).toHaveBeenCalledTimes(1);
});

test("a query tells values apart by their encodings, though JSON can't", () => {
  class Day {
    #text;
    constructor(text) {
      this.#text = text;
    }
    get text() {
      return this.#text;
    }
  }
  add({}, Day, "Day");
  const events = origin(() => []);
  const on = (text) => events.query({ day: new Day(text) });
  expect(on("Monday")).toBe(on("Monday"));
  expect(on("Monday")).not.toBe(on("Friday"));
});

test("any encoding comes back, wherever the value is, under any name", () => {
  const encoding = fc.oneof(fc.jsonValue(), fc.constantFrom(0, "", false, null, NaN, 1n));
  const name = fc.oneof(
    fc.string({ minLength: 1 }),
    fc.constantFrom("Date", '"</script>', "__proto__"),
  );
  fc.assert(
    fc.property(encoding, name, (data, name) => {
      const remove = add({}, Money, name);
      const money = new Money(data);
      const value = [money, new Map([[money, new Set([money])]]), new Date(0)];
      expect(serialize(value)).not.toContain("<");
      const back = copy(value);
      remove();
      expect(back).toEqual(value);
      expect(back[0]).toBeInstanceOf(Money);
      expect(back[1].has(back[0])).toBe(true);
    }),
    { seed: 1 },
  );
});

test("an encoding may hold another custom value, and a built-in's subclass keeps its class", () => {
  class Zoned extends Date {}
  add();
  add({ encode: (date) => +date }, Zoned, "Zoned");
  const back = copy(new Money(new Zoned(5)));
  expect(back.text).toBeInstanceOf(Zoned);
  expect(+back.text).toBe(5);
});

test("text with no custom value is of version 1, as it was", () => {
  const before = serialize({ a: [new Date(0)] });
  add();
  expect(serialize({ a: [new Date(0)] })).toBe(before);
  expect(JSON.parse(before).version).toBe(1);
});

test("text with one is as the fixture of version 2 has it", () => {
  add();
  const text = readFileSync(`${__dirname}/fixtures/text-v2.json`, "utf8");
  const total = new Money("12.50 EUR");
  const value = { total, again: total, lines: [new Money("0.10 USD")] };
  expect(deserialize(text)).toStrictEqual(value);
  expect(deserialize(`\uFEFF${text.replaceAll("\n", "\r\n")}`)).toStrictEqual(value);
  expect(JSON.parse(serialize(value))).toEqual(JSON.parse(text));
});

test("a reader that lacks the serializer is told its name, and reads the text once it has it", () => {
  const remove = add();
  const text = serialize([new Money("1")]);
  remove();
  expect(() => deserialize(text)).toThrow(failure("UNKNOWN_SERIALIZER", /addSerializer\("Money"/));
  expect(() => serialize([new Money("1")])).toThrow(failure("UNSERIALIZABLE", /addSerializer/));
  add();
  expect(deserialize(text)).toStrictEqual([new Money("1")]);
});

test.each([
  ["throws", () => JSON.parse("{"), /"Money".*SyntaxError/],
  ["returns nothing", () => {}, /returned nothing/],
  ["is async", async () => Promise.reject(new Error()), /async/],
])("a decode that %s is named", (_, decode, message) => {
  add({ decode });
  expect(() => copy(new Money("1"))).toThrow(failure("DECODE_FAILED", message));
});

test.each([
  ["throws", () => JSON.parse("{"), /JSON/],
  ["returns nothing", () => {}, /"Money" returned nothing/],
  ["returns the value", (money) => money, /"Money" is part of its own encoding/],
  ["leads back to the value", (money) => ({ money }), /"Money" is part of its own encoding/],
])("nothing is written by an encode that %s", (_, encode, message) => {
  add({ encode });
  expect(() => serialize(new Money("1"))).toThrow(failure("UNSERIALIZABLE", message));
});

test("a serializer with no name, or with a part missing, is refused", () => {
  expect(() => add({}, Money, "")).toThrow(failure("INVALID_OPTIONS", /name/));
  expect(() => add({ decode: undefined })).toThrow(failure("INVALID_OPTIONS", /decode.*"Money"/));
});

test("a call that leaves out the name, or the serializer, is refused", () => {
  expect(() => addSerializer({ test: () => true })).toThrow(failure("INVALID_OPTIONS", /a name/));
  expect(() => addSerializer("Money")).toThrow(failure("INVALID_OPTIONS", /test.*"Money"/));
});

test("what decode throws is the cause of the failure", () => {
  const cause = new Error("Unknown currency");
  add({
    decode() {
      throw cause;
    },
  });
  expect(() => copy(new Money("1"))).toThrow(expect.objectContaining({ cause }));
});

test("a serializer's test is given no primitive, so it may look into any value", () => {
  add({ test: (value) => "text" in value });
  const value = [new Money("1"), "word", 2, true, null, undefined];
  expect(copy(value)).toStrictEqual(value);
});

test("removing a serializer leaves the others", () => {
  add();
  const remove = add({}, moneyClass(), "Other");
  remove();
  expect(copy(new Money("1"))).toStrictEqual(new Money("1"));
});

describe("structural sharing", () => {
  async function refetch(first, second) {
    const answers = [first, second];
    const source = createScope().get(origin(() => answers.shift()));
    const before = await source.read();
    source.cleanCache();
    return [before, await source.read()];
  }

  test("keeps an equal value and the row around it, and replaces one that differs", async () => {
    add();
    const rows = (last) => [{ price: new Money("1") }, { price: new Money(last) }];
    const [before, after] = await refetch(rows("2"), rows("3"));
    expect(after[0]).toBe(before[0]);
    expect(after[1].price.text).toBe("3");
  });

  test("spares a selector its function when a refetch brings an equal value", async () => {
    add();
    const price = origin(() => new Money({ cents: 1 }));
    const format = jest.fn(async ({ get }) => (await get(price)).text.cents);
    const shown = select(format);
    await shown.read();
    price.cleanCache();
    await shown.read();
    expect(format).toHaveBeenCalledTimes(1);
  });

  test("goes by the encoding for a subclass of Date", async () => {
    class Zoned extends Date {}
    add({ encode: (date) => [+date, date.zone] }, Zoned, "Zoned");
    const at = (zone) => Object.assign(new Zoned(0), { zone });
    expect((await refetch(at("UTC"), at("CET")))[1].zone).toBe("CET");
  });

  test("takes the new value if the serializer throws", async () => {
    add({ encode: () => JSON.parse("{") });
    expect((await refetch(new Money("1"), new Money("2")))[1].text).toBe("2");
  });

  test.each([
    ["throws", () => JSON.parse("{")],
    ["returns nothing", () => {}],
  ])("takes a Date subclass's new value of the same time if encode %s", async (_, encode) => {
    class Zoned extends Date {}
    add({ encode }, Zoned, "Zoned");
    const next = new Zoned(0);
    expect((await refetch(new Zoned(0), next))[1]).toBe(next);
  });

  test("still keeps an equal Date, which no serializer takes", async () => {
    add();
    const [before, after] = await refetch({ at: new Date(5) }, { at: new Date(5) });
    expect(after).toBe(before);
  });

  test("takes the new class's value after a hot reload", async () => {
    const Reloaded = moneyClass();
    add();
    add({}, Reloaded);
    expect((await refetch(new Money("1"), new Reloaded("1")))[1]).toBeInstanceOf(Reloaded);
  });
});

test("after a hot reload, values of the old class are still written, and read as the new one", () => {
  const Reloaded = moneyClass();
  add();
  add({}, Reloaded);
  const back = copy([new Money("1"), new Reloaded("2")]);
  expect(back.map((each) => each instanceof Reloaded && each.text)).toEqual(["1", "2"]);
});

test("hot reloads keep the last 50 classes of a name, and cost other names nothing", () => {
  add();
  const classes = Array.from({ length: 51 }, moneyClass);
  for (const Class of classes) add({}, Class, "Reloaded");
  const [Dropped, Oldest] = classes;
  expect(() => serialize(new Dropped("1"))).toThrow(failure("UNSERIALIZABLE", /addSerializer/));
  expect(copy(new Oldest("1"))).toBeInstanceOf(classes.at(-1));
  expect(copy(new Money("1"))).toBeInstanceOf(Money);
});
