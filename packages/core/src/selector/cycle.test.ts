import { select, Selector } from "@headwater/core";
import fc from "fast-check";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

test("in any graph and order of waiting, exactly those that reach a ring fail", async () => {
  const SIZE = 6;
  const names = [...Array(SIZE).keys()];
  const graphs = fc.array(fc.uniqueArray(fc.nat(SIZE - 1), { maxLength: 2 }), {
    minLength: SIZE,
    maxLength: SIZE,
  });
  const orders = fc.shuffledSubarray(names, { minLength: SIZE });
  const rings = orders.map((ring) => names.map((n) => [ring.at(ring.indexOf(n) - 1)]));
  const property = fc.asyncProperty(fc.oneof(graphs, rings), orders, async (edges, order) => {
    const gates = names.map(deferred);
    const nodes = names.map((n) =>
      select(async ({ get }) => (await gates[n].promise, get(edges[n].map((to) => nodes[to])))),
    );
    for (const node of nodes) node.read().catch(() => {});
    for (const n of order) await Promise.all([gates[n].resolve(), flush()]);
    const reachesRing = (n, path = []) =>
      path.includes(n) || edges[n].some((to) => reachesRing(to, [...path, n]));
    expect(nodes.map(({ state }) => state.loaded || state.error?.code)).toEqual(
      names.map((n) => !reachesRing(n) || "CYCLE"),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test("waiting on a later ladder of 60 diamonds searches each rung once", async () => {
  const { provider, answer } = manual();
  const early = select(({ get }) => get(rung));
  let rung = provider;
  for (let n = 0; n < 60; n++) {
    const below = rung;
    const sides = [0, 1].map(() => select(({ get }) => get(below)));
    rung = select(async ({ get }) => (await get(sides))[0]);
  }
  rung.read();
  await flush();
  const read = early.read();
  await answer(0, "bottom");
  expect(await read).toBe("bottom");
});

test("the functions of a ring that closes after an await run once each", async () => {
  const runs = [];
  const link = (name, next) =>
    select(async ({ get }) => (runs.push(name), await undefined, get(next())));
  const a = link("a", () => b);
  const b = link("b", () => a);
  await expect(a.read()).rejects.toMatchObject({ code: "CYCLE" });
  expect(runs).toEqual(["a", "b"]);
});

test("two selectors that swap which depends on which are no cycle", async () => {
  const flag = served(true).provider;
  const gate = manual();
  const a = select(async ({ get }) => ((await get(flag)) ? get(b) : "a"));
  const b = select(async ({ get }) => ((await get(flag)) ? get(gate.provider) : get(a)));
  const seen = shown(a);
  await flush();
  flag.setData(false);
  await gate.answer(0, "gate");
  expect(await b.read()).toBe("a");
  expect(seen).toEqual([undefined, "a"]);
});

test("nor are they when the first is still waiting on the second, with no subscriber", async () => {
  const flag = served(true).provider;
  const gate = manual();
  const a = select(async ({ get }) => ((await get(flag)) ? get(b) : "a"));
  const b = select(async ({ get }) => (await get(gate.provider), get(a)));
  const reads = Promise.all([a.read(), b.read()]);
  await flush();
  flag.setData(false);
  await gate.answer(0, "gate");
  expect(await reads).toEqual(["a", "a"]);
});

test("a selector may wait on one that has had its answer already", async () => {
  const gate = manual();
  let runs = 0;
  const b = select(({ get }) => (runs++ ? get(a) : "first"), { cache: false });
  const a = select(async ({ get }) => [await get(b), await get(gate.provider)]);
  a.read();
  await flush();
  const read = b.read();
  await gate.answer(0, "gate");
  expect(await read).toEqual(["first", "gate"]);
});

test("one that asked for itself tells of its own clean once", async () => {
  const self = new Selector(() => self);
  await expect(self.read()).rejects.toMatchObject({ code: "CYCLE" });
  const listener = jest.fn();
  self.on("cleanCache", listener);
  self.cleanCache();
  expect(listener).toHaveBeenCalledTimes(1);
});

test("a clean ends in a ring whose members are all trying again", async () => {
  const { provider: gate, calls, answer } = manual({ cache: false });
  let ringed = true;
  const link = (next) => new Selector(gate, () => (ringed ? next() : "free"));
  const a = link(() => b);
  const b = link(() => a);
  const failing = a.read().catch(({ code }) => code);
  await answer(0, 1);
  await answer(1, 1);
  expect(await failing).toBe("CYCLE");
  ringed = false;
  const reads = Promise.all([a.read(), b.read()]);
  gate.cleanCache();
  for (let at = 2; at < calls.length; at++) await answer(at, 1);
  expect(await reads).toEqual(["free", "free"]);
});

describe("a ring of three that closes in another order than it was declared in", () => {
  async function failure() {
    const gates = { a: deferred(), b: deferred(), c: deferred() };
    const link = (id, next) =>
      select(async ({ get }) => (await gates[id].promise, get(next())), { id });
    const a = link("a", () => c);
    const b = link("b", () => a);
    const c = link("c", () => b);
    for (const each of [a, b, c]) each.read().catch(() => {});
    for (const id of ["c", "a", "b"]) await Promise.all([gates[id].resolve(), flush()]);
    return b.state.error;
  }

  test("fails with its path, and says what to do", async () => {
    expect((await failure()).message).toBe(
      'CYCLE in "b": b → a → c → b. A selector can\'t depend on itself, so move what these share into another',
    );
  });

  test("fails with just its path in production", async () => {
    jest.replaceProperty(process, "env", { NODE_ENV: "production" });
    expect((await failure()).message).toBe('CYCLE in "b": b → a → c → b');
  });
});
