import { Provider } from "@headwater/core";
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
