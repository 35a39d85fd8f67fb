import { Provider, select, Selector, share } from "@headwater/core";
import fc from "fast-check";
import { isolateTests, served } from "../../test/support/manual";

isolateTests();

async function readTwice(provider, between = () => {}) {
  const first = await provider.read();
  between();
  provider.cleanCache();
  return [first, await provider.read()];
}

test("an origin's unchanged parts keep their identity", async () => {
  const server = served([{ n: 1, at: new Date(1) }, { n: 2 }]);
  const [first, second] = await readTwice(server.provider, () => (server.data[1].n = 3));
  expect(second).toEqual(server.data);
  expect(second[0]).toBe(first[0]);
  expect(first[1]).toEqual({ n: 2 });
});

test("sharing is on for select, and off for Selector and subclasses unless asked for", async () => {
  class Own extends Provider {
    readMethod() {
      return [1];
    }
  }
  const keeps = async (provider) => Object.is(...(await readTwice(provider)));
  expect(await keeps(select(() => [1]))).toBe(true);
  expect(await keeps(select(() => [1], { share: false }))).toBe(false);
  expect(await keeps(new Selector(() => [1]))).toBe(false);
  expect(await keeps(new Own())).toBe(false);
  expect(await keeps(new Own({ share: true }))).toBe(true);
});

test("a first result is never copied", async () => {
  const data = { list: [1], other: 1 };
  expect(await select(() => data, { initialState: { data: { list: [1] } } }).read()).toBe(data);
});

test("data that holds a cycle comes back as it is", () => {
  const make = () => {
    const parent = { children: [] };
    for (let n = 0; n < 50; n++) parent.children.push({ parent, tags: [n] });
    return parent;
  };
  const next = make();
  expect(share(make(), next)).toBe(next);
});

test("a part with 2^80 paths to it, and nesting 100,000 deep, are both handled", () => {
  const doubled = () => Array.from({ length: 80 }).reduce((a) => ({ a, b: a }), [1]);
  const deep = () => Array.from({ length: 100_000 }).reduce((a) => [a], []);
  const old = doubled();
  const next = deep();
  expect(share(old, doubled()) === old).toBe(true);
  expect(share(deep(), next) === next).toBe(true);
});

test("the result always equals the new data, and neither input is changed", () => {
  const value = fc.jsonValue({ maxDepth: 3, stringUnit: fc.constantFrom("a", "__proto__") });
  const property = fc.property(value, value, (one, other) => {
    const text = JSON.stringify([one, other]);
    const [old, next] = JSON.parse(text);
    expect(share(old, next)).toEqual(JSON.parse(text)[1]);
    expect(share(old, JSON.parse(text)[0])).toBe(old);
    expect(JSON.stringify([old, next])).toBe(text);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test.each([
  ["an added key", { a: 1 }, { a: 1, b: 2 }],
  ["a removed key", { a: 1, b: 2 }, { a: 1 }],
  ["a renamed key whose value is undefined", { a: undefined }, { b: undefined }],
  ["a key that the old data only inherits", { a: 1 }, { constructor: Object }],
  ["an added item", [1], [1, undefined]],
  ["a removed item", [1, 2], [1]],
  ["a list for an object", { 0: 1, length: 1 }, [1]],
  ["an object for a list", [1], { 0: 1 }],
  ["an object for a class instance", new (class {})(), {}],
  ["a class instance for an object", {}, new (class {})()],
  ["another date", new Date(1), new Date(2)],
  ["a date for its number", 1, new Date(1)],
  ["null for an object", {}, null],
  ["an object for null", null, {}],
  ["the sign of zero", [0], [-0]],
  ["a symbol key", {}, { [Symbol("mark")]: 1 }],
  ["an equal Map", new Map(), new Map()],
])("%s counts as a change", (_, old, next) => {
  expect(share(old, next)).toBe(next);
  expect(share({ part: old }, { part: next }).part).toBe(next);
});

test("equal dates and NaN count as no change", () => {
  const make = () => ({ at: new Date(1), n: NaN, none: null });
  const old = make();
  expect(share(old, make())).toBe(old);
});

test("every equal part is kept, in a copy of its container", () => {
  const old = { a: [1], b: [[2], [3], 4], n: 1 };
  const next = { a: [1], b: [[2], [3], 5], n: 1 };
  const result = share(old, next);
  expect(result).toStrictEqual(next);
  expect(result.a).toBe(old.a);
  expect(result.b[0]).toBe(old.b[0]);
  expect(result.b[1]).toBe(old.b[1]);
  expect(next.a).not.toBe(old.a);
  expect(next.b[0]).not.toBe(old.b[0]);
});

test("a part that two places refer to is no cycle, and stays one part", () => {
  const make = (n) => ((part) => ({ a: part, b: part }))({ kept: [1], n });
  const old = make(1);
  const result = share(old, make(2));
  expect(result.a.kept).toBe(old.a.kept);
  expect(result.b).toBe(result.a);
});

test("data with a cycle isn't copied, even for its equal parts", () => {
  const make = () => {
    const data = { list: [1] };
    return Object.assign(data, { self: data });
  };
  const next = make();
  expect(share(make(), next)).toBe(next);
});

test("parts are compared down to 500 levels", () => {
  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], []);
  const [within, beyond] = [nest(500), nest(501)];
  expect(share(within, nest(500)) === within).toBe(true);
  expect(share(beyond, nest(501)) === beyond).toBe(false);
});

describe("what a copy would lose", () => {
  const page = (total, ...rows) => Object.assign(rows, { total });
  class Rows extends Array {}

  test.each([
    ["a list's changed property", page(1, { n: 1 }), page(2, { n: 1 })],
    ["the property of a list that grew", page(2, { n: 1 }), page(2, { n: 1 }, { n: 2 })],
    ["a list's new property", [{ n: 1 }], page(2, { n: 1 })],
    ["the end of a list's property", page(2, { n: 1 }), [{ n: 1 }]],
    ["a list's class", Rows.of({ n: 1 }), Rows.of({ n: 1 }, { n: 2 })],
  ])("%s is kept", (_, old, next) => {
    expect(share(old, next)).toBe(next);
  });

  test("a dictionary with no prototype doesn't gain one", () => {
    const groups = (n) => Object.assign(Object.create(null), { kept: [1], n });
    const old = groups(1);
    const result = share(old, groups(2));
    expect(result.kept).toBe(old.kept);
    expect([result.n, result.constructor]).toEqual([2, undefined]);
  });
});

test("what is the very same object on both sides isn't looked into", () => {
  const looked = jest.fn();
  const same = Object.defineProperty({}, "costly", { get: looked, enumerable: true });
  expect(share(same, same) === same).toBe(true);
  expect(share([same, 1], [same, 2])[0] === same).toBe(true);
  expect(looked).not.toHaveBeenCalled();
});
