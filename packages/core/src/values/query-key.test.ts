import { origin, Provider, queryKeyOf } from "@headwater/core";
import fc from "fast-check";
import { isolateTests, served } from "../../test/support/manual";

isolateTests();

const nest = (depth) => Array.from({ length: depth - 1 }).reduce((inner) => ({ inner }), {});

test("key order makes no difference at any depth: one child, one request", async () => {
  const server = served("data", { id: "p" });
  const first = server.provider.query({ b: { y: 2, x: 1 }, a: 1 });
  await Promise.all([first.read(), server.provider.query({ a: 1, b: { x: 1, y: 2 } }).read()]);
  expect(server.provider.children).toEqual([first]);
  expect(first.id).toBe('p({"b":{"y":2,"x":1},"a":1})');
  expect(server.reads).toBe(1);
});

test("values that JSON would confuse each get a child and an id of their own", () => {
  const values = [
    ...[5n, 5, "5", "5n", null, NaN, Infinity, -Infinity, "null", [null], [undefined], {}, []],
    ...[new Date(0), new Date(1), new Date(0).toISOString(), /a/, /a/g, new Set(), new Map()],
    ...[new Set([1]), new Set(["1"]), new Map([[1, 2]]), new Set([[1, 2]]), [1]],
    ...[new URLSearchParams("a=1&a=2"), new URLSearchParams("a=2&a=1"), "a=1&a=2"],
  ];
  const provider = new Provider();
  const children = values.map((id) => provider.query({ id }));
  expect(new Set(children).size).toBe(values.length);
  expect(new Set(children.map((child) => child.id)).size).toBe(values.length);
  expect(children.map((child) => child.queryValue.id)).toEqual(values);
});

test.each([
  ["an undefined property", { a: 1, b: undefined }, { a: 1 }],
  ["a Set's order", { s: new Set([1, 2]) }, { s: new Set([2, 1]) }],
  [
    "a Map's order",
    {
      m: new Map([
        [1, 1],
        [2, 2],
      ]),
    },
    {
      m: new Map([
        [2, 2],
        [1, 1],
      ]),
    },
  ],
  ["parameter order", { u: new URLSearchParams("a=1&b=2") }, { u: new URLSearchParams("b=2&a=1") }],
  ["a missing prototype", { o: Object.assign(Object.create(null), { a: 1 }) }, { o: { a: 1 } }],
])("%s makes no difference", (_, one, other) => {
  const provider = new Provider();
  expect(provider.query(one)).toBe(provider.query(other));
});

test("changing the caller's query afterwards changes nothing", () => {
  const query = { list: [{ n: 1 }], at: new Date(5), set: new Set([1]) };
  const child = new Provider().query(query);
  query.list[0].n = 2;
  query.at.setTime(6);
  query.set.add(2);
  expect(child.queryValue).toEqual({ list: [{ n: 1 }], at: new Date(5), set: new Set([1]) });
});

test("a function or class instance is keyed as JSON, kept by reference and warned of", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const query = { sort: () => 0, url: new URL("https://example.com/") };
  const child = new Provider({ id: "p" }).query(query);
  expect(child.id).toBe(`p(${JSON.stringify(query)})`);
  expect(child.queryValue.url).toBe(query.url);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('"p"'));
});

test("a cycle is refused, naming the provider and the path", () => {
  const query = { filter: { list: [1] } };
  query.filter.list.push(query.filter);
  expect(() => new Provider({ id: "p" }).query(query)).toThrow(
    'INVALID_QUERY in "p": a cycle at query.filter.list.1',
  );
});

test("a query may be 100 levels deep, and no more", () => {
  expect(new Provider().query(nest(100)).queryValue).toEqual(nest(100));
  expect(() => new Provider().query(nest(101))).toThrow("QUERY_TOO_LARGE");
});

test.each([
  ["one long string", () => "x".repeat(2 ** 20)],
  ["a huge sparse array", () => new Array(2 ** 31)],
  [
    "a part that doubles 60 times",
    () => Array.from({ length: 60 }).reduce((a) => ({ a, b: a }), 1),
  ],
])("a key over 1 MB is refused: %s", (_, make) => {
  expect(() => new Provider().query({ value: make() })).toThrow("QUERY_TOO_LARGE");
});

test.each([
  ["a text", (text) => ({ a: text })],
  ["a text in a list in an object", (text) => ({ b: 1, a: { c: [1, text] } })],
  ["a name", (text) => ({ a: { [text]: 1 } })],
])("a key may be 2²⁰ characters long, and no more: %s", (_, around) => {
  const room = 2 ** 20 - JSON.stringify(around("")).length;
  expect(() => new Provider().query(around("x".repeat(room)))).not.toThrow();
  expect(() => new Provider().query(around("x".repeat(room + 1)))).toThrow("QUERY_TOO_LARGE");
});

test.each([
  ["a list", (text, rest) => ({ a: [text, [text, rest]] })],
  ["an object", (text, rest) => ({ a: text, b: { a: text, rest } })],
  ["names", (text, rest) => ({ [text]: 1, z: { [text]: 1, z: rest } })],
  ["bytes", (_, { toJSON }) => ({ a: Object.assign(new Uint8Array(2 ** 20 + 1), { toJSON }) })],
])("a query that has outgrown the limit within %s is written no further", (_, make) => {
  const toJSON = jest.fn();
  const query = make("x".repeat(600_000), { toJSON });
  expect(() => new Provider().query(query)).toThrow("QUERY_TOO_LARGE");
  expect(toJSON).not.toHaveBeenCalled();
});

test("__proto__ is a key like any other", () => {
  const provider = new Provider();
  const child = provider.query(JSON.parse('{"__proto__":{"polluted":1}}'));
  expect(child).not.toBe(provider.query({}));
  expect(Object.keys(child.queryValue)).toEqual(["__proto__"]);
  expect(child.queryValue.polluted).toBeUndefined();
});

test("for any JSON, the id is the contract's and a reordered copy finds the same child", () => {
  const reverse = (value) => {
    if (Array.isArray(value)) return value.map(reverse);
    if (!value || typeof value !== "object") return value;
    return Object.fromEntries(
      Object.entries(value)
        .reverse()
        .map(([k, v]) => [k, reverse(v)]),
    );
  };
  const property = fc.property(fc.jsonValue(), (value) => {
    const provider = new Provider();
    const child = provider.query({ value });
    expect(child.id).toBe(`${provider.id}(${JSON.stringify({ value })})`);
    expect(provider.query({ value: reverse(value) })).toBe(child);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each([
  [5n, "5n"],
  [NaN, "NaN"],
  [new Date(7), "Date(7)"],
  [/a"/g, 'RegExp("/a\\"/g")'],
  [new URLSearchParams("b=2&a=1"), "URLSearchParams(a=1&b=2)"],
  [new Set([2, 1]), "Set[1,2]"],
  [new Map([["k", { b: 1, a: true }]]), 'Map[["k",{"a":true,"b":1}]]'],
  [[2, undefined, 1], "[2,undefined,1]"],
])("the key that snapshots and saved entries hold for %p is %s", (value, text) => {
  expect(queryKeyOf(new Provider().query({ value }))).toBe(`{"value":${text}}`);
});

test("an undefined property makes no difference beside a nested one either", () => {
  const provider = new Provider();
  expect(provider.query({ a: undefined, b: [1] })).toBe(provider.query({ b: [1] }));
});

test.each([
  ["a symbol", Symbol("s")],
  ["a function", () => 0],
  ["a list of a function and a symbol", [() => 0, Symbol("s")]],
  ["an object with toJSON", { toJSON: () => "text" }],
  ["a class instance", Object.assign(new (class {})(), { n: 1 })],
])("%s is keyed as JSON, and warned of but for production", (_, value) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const child = new Provider({ id: "p" }).query({ value });
  expect(child.id).toBe(`p(${JSON.stringify({ value })})`);
  expect([child.queryValue.value].flat()[0]).toBe([value].flat()[0]);
  expect(warn).toHaveBeenCalledWith(
    expect.stringMatching(/^@headwater\/core: A query of "p" holds .* Use plain data\.$/),
  );

  warn.mockClear();
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
  new Provider().query({ value });
  expect(warn).not.toHaveBeenCalled();
});

test.each(["WeakMap", "SetOfBooks"])("a %s is not copied as a Map or Set would be", (name) => {
  jest.spyOn(console, "warn").mockImplementation(() => {});
  const value = new (class {
    [Symbol.toStringTag] = name;
  })();
  expect(new Provider().query({ value }).queryValue.value).toBe(value);
});

test("plain data of every kind is copied to any depth, with no warning", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const make = () => ({
    scalars: [1, "a", null, undefined, 5n],
    named: { toJSON: "not a method", list: [] },
    map: new Map([["k", [1]]]),
    set: new Set([{ n: 1 }]),
    pattern: /a/,
    params: new URLSearchParams("a=1"),
  });
  const query = make();
  const child = new Provider().query(query);
  query.map.get("k").push(2);
  [...query.set][0].n = 2;
  query.named.list.push(1);
  query.params.set("a", "2");
  expect(child.queryValue).toEqual(make());
  expect(warn).not.toHaveBeenCalled();
});

test("a part that a query holds twice is no cycle", () => {
  const part = { n: 1 };
  const provider = new Provider();
  expect(provider.query({ a: part, b: part })).toBe(provider.query({ a: { n: 1 }, b: { n: 1 } }));
});

test.each([
  ["flat", (text) => ({ a: text })],
  ["nested", (text) => ({ a: [text] })],
])("a %s query's key may be 1 MB, and no more", (_, make) => {
  const room = 2 ** 20 - JSON.stringify(make("")).length;
  const provider = new Provider({ id: "p" });
  expect(queryKeyOf(provider.query(make("x".repeat(room)))).length).toBe(2 ** 20);
  expect(() => provider.query(make("x".repeat(room + 1)))).toThrow(
    'QUERY_TOO_LARGE in "p": over 100 levels or 1 MB',
  );
});

test.each([
  ["a list", (part) => new Array(100).fill(part)],
  ["an object", (part) => ({ ...new Array(100).fill(part) })],
])("%s is refused as soon as it passes 1 MB, with the rest unread", (_, holding) => {
  const toJSON = jest.fn(() => "x".repeat(400_000));
  expect(() => new Provider().query({ all: holding({ toJSON }) })).toThrow("QUERY_TOO_LARGE");
  expect(toJSON).toHaveBeenCalledTimes(3);
});

test("a subclass's whole query may be a list or a date", () => {
  class Whole extends Provider {
    getChildQueryMethod(query) {
      return query;
    }
  }
  const provider = new Whole({ id: "p" });
  const ids = [[1], { 0: 1 }, new Date(1)].map((query) => provider.query(query).id);
  expect(ids).toEqual(["p([1])", 'p({"0":1})', "p(Date(1))"]);
});

test.each([
  ["items", (rest) => [...new Array(40).fill(0), rest]],
  ["keys", (rest) => ({ a: 0, b: 0, c: 0, d: 0, e: 0, f: 0, g: 0, h: 0, i: 0, rest })],
])("punctuation counts: small %s that pass 1 MB end the writing", (_, around) => {
  const toJSON = jest.fn();
  const query = { a: "x".repeat(2 ** 20 - 50), b: around({ toJSON }) };
  expect(() => new Provider().query(query)).toThrow("QUERY_TOO_LARGE");
  expect(toJSON).not.toHaveBeenCalled();
});

describe("cost", () => {
  /** What `JSON.stringify` is given while `work` runs. */
  function stringified(work) {
    const spy = jest.spyOn(JSON, "stringify");
    work();
    const given = spy.mock.calls.map(([value]) => value);
    spy.mockRestore();
    return given;
  }

  test("a flat query in key order is keyed whole, by one native call", () => {
    const provider = origin(() => 1);
    const query = { "": 0, A: 1, flag: true, none: null, text: "a", unset: undefined };
    expect(stringified(() => provider.query(query))).toEqual([query]);
  });

  test("a flat query's id is spelt by one, whatever its key order", () => {
    const query = { b: 1, a: 2 };
    const child = origin(() => 1).query(query);
    expect(stringified(() => child.id)).toEqual([query]);
  });

  test("a text over the limit is refused without being copied", () => {
    const provider = new Provider();
    const query = { text: "x".repeat(2 ** 20 + 1) };
    const refuse = () => expect(() => provider.query(query)).toThrow("QUERY_TOO_LARGE");
    expect(stringified(refuse).length).toBe(0);
  });
});
