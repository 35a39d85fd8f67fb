import { derive, entity, origin, providers, select, Selector, write } from "@headwater/core";
import { flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();

/** An origin whose record is different at each fetch. It gives up before a loop could hang the test. */
function counter(options) {
  const fetch = jest.fn(async () => {
    if (fetch.mock.calls.length > 50) return new Promise(() => {});
    if (options.cacheTime) await new Promise((resolve) => setTimeout(resolve, 5));
    return { id: 1, views: ++counter.views };
  });
  return { fetch, provider: origin(fetch, options) };
}
counter.views = 0;

const KINDS = {
  select: (...sources) => select(({ get }) => get(sources)),
  Selector: (...sources) => new Selector(sources, (_query, both) => both),
  "a select over a select": (...sources) => {
    const inner = KINDS.select(...sources);
    return select(({ get }) => get(inner));
  },
};

async function settle() {
  for (let turn = 0; turn < 12; turn++) await new Promise((resolve) => setTimeout(resolve, 6));
}

const requests = (...counters) => counters.map(({ fetch }) => fetch.mock.calls.length);

describe.each(Object.keys(KINDS))("%s that only follows another's fetch", (kind) => {
  function twoJoins(options) {
    const [a, b] = [counter(options), counter(options)];
    const records = entity({ key: ({ id }) => id, in: [a.provider, b.provider] });
    const joins = [a, b].map(({ provider }) => KINDS[kind](provider, records.byId(1)));
    return { a, b, joins };
  }

  test.each([{ cache: false }, { cacheTime: 1 }])("doesn't fetch in turn, with %j", async (own) => {
    const { a, b, joins } = twoJoins(own);
    joins.forEach(shown);
    await settle();
    a.provider.cleanCache();
    await settle();
    expect(Math.max(...requests(a, b))).toBeLessThan(12);
    const newest = { id: 1, views: counter.views };
    expect(joins.map(({ state }) => state.data[1])).toEqual([newest, newest]);
  });

  test("still fetches an uncached source for a later reader or subscriber", async () => {
    const { a, b, joins } = twoJoins({ cache: false });
    await joins[1].read();
    await a.provider.read();
    const [before] = requests(b);
    shown(joins[1]);
    await flush();
    expect(requests(b)[0]).toBeGreaterThan(before);
  });
});

test("selects over get.state of an uncached origin don't keep fetching it", async () => {
  const { fetch, provider } = counter({ cache: false });
  const peek = derive(({ get }) => get.state(provider).data?.views);
  const joins = [KINDS.select(provider, peek), KINDS.select(provider, peek)];
  joins.forEach(shown);
  await settle();
  expect(fetch.mock.calls.length).toBeLessThan(12);
  expect(joins.map(({ state }) => state.data[1])).toEqual([counter.views, counter.views]);
});

test("a clean that a listener makes as data comes in is the app's own", async () => {
  void providers.size;
  const [first, other, uncached] = [counter({}), counter({}), counter({ cache: false })];
  shown(KINDS.Selector(other.provider, uncached.provider));
  await flush();
  first.provider.on("readSuccess", () => other.provider.cleanCache());
  await first.provider.read();
  await flush();
  expect(requests(other, uncached)).toEqual([2, 2]);
});

test("a selector shows an edit of an uncached source whose answers come out of order", async () => {
  const source = manual({ cache: false });
  const join = KINDS.Selector(source.provider);
  shown(join);
  await flush();
  void write(() => new Promise(() => {}), {
    optimistic: (edit) => edit(source.provider, (rows) => [...rows, "new"]),
  });
  void source.provider.read();
  await source.answer(source.calls.length - 1, ["second"]);
  await source.answer(0, ["first"]);
  expect(join.state.data).toEqual([["second", "new"]]);
});

test("a select that each request overtakes waits for the request under way", async () => {
  const source = manual({ cache: false });
  const peek = derive(({ get }) => [source.calls.length < 50 && get.state(source.provider)], {
    share: false,
  });
  const join = select(async ({ get }) => [await get(peek), await get(source.provider)]);
  shown(join);
  for (let turn = 0; turn < 5; turn++) await flush();
  expect(source.calls.length).toBeLessThan(6);
  for (const at of source.calls.keys()) await source.answer(at, "data");
  expect(join.state).toMatchObject({ loading: false, data: [expect.anything(), "data"] });
});

test("a derive that comes to an uncached source which is on show doesn't fetch it again", async () => {
  const { fetch, provider } = counter({ cache: false });
  const views = derive(({ get }) => get(provider).views);
  // Each answer changes whether the outer one reads the origin for itself.
  const outer = derive(({ get }) => (get(views) % 2 ? get(provider).views : 0));
  const inverse = derive(({ get }) => (get(views) % 2 ? 0 : get(provider).views));
  [outer, inverse].forEach(shown);
  await settle();
  expect(fetch.mock.calls.length).toBeLessThan(4);
  expect(outer.state.data + inverse.state.data).toBe(counter.views);
});
