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
