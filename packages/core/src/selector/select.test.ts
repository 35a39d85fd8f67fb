import { origin, select } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

test("it follows what its latest run read, after an await or in a branch", async () => {
  const [flag, a, b] = [served(true), served("a"), served("b")];
  const selector = select(async ({ get }) =>
    get((await get(flag.provider)) ? a.provider : b.provider),
  );
  expect(await selector.read()).toBe("a");
  flag.provider.setData(false);
  expect(await selector.read()).toBe("b");
  a.provider.cleanCache();
  expect(selector.meta.stale).toBe(false);
  b.provider.cleanCache();
  expect(selector.meta.stale).toBe(true);
});

test("a list is read in parallel, on the first run and when checked after a clean", async () => {
  const { provider, calls, answer } = manual();
  shown(select(({ get }) => get([provider.query({ n: 1 }), provider.query({ n: 2 })])));
  expect(calls).toHaveLength(2);
  await answer(0, 1);
  await answer(1, 2);
  provider.cleanCache();
  await flush();
  expect(calls).toHaveLength(4);
});

test("its result is data, never resolved further", async () => {
  const data = [served(1).provider, () => 2];
  expect(await select(() => data).read()).toBe(data);
});

test("each child has its own query", async () => {
  expect(
    await select(({ query }) => query)
      .query({ a: 1 })
      .query({ b: 2 })
      .read(),
  ).toEqual({ a: 1, b: 2 });
});

test("the function isn't run again while every dependency gives the same data", async () => {
  const server = served({ n: 1 });
  const fn = jest.fn(async ({ get }) => (await get(server.provider)).n);
  const selector = select(fn);
  await selector.read();
  selector.cleanDependenciesCache();
  await selector.read();
  expect([server.reads, fn.mock.calls.length]).toEqual([2, 1]);
  server.data = { n: 2 };
  selector.cleanDependenciesCache();
  expect(await selector.read()).toBe(2);
});

test("it is run again after its own clean or its cacheTime, with no request", async () => {
  jest.useFakeTimers();
  const server = served(1);
  let runs = 0;
  const selector = select(async ({ get }) => (await get(server.provider)) && ++runs, {
    cacheTime: 10,
  });
  await selector.read();
  selector.cleanCache();
  expect(await selector.read()).toBe(2);
  jest.advanceTimersByTime(10);
  expect(await selector.read()).toBe(3);
  expect(server.reads).toBe(1);
});

test("a dependency that only the old data led to is not read again", async () => {
  const [user, profile] = [served("ann"), served(({ name }) => name)];
  const selector = select(async ({ get }) => {
    const name = await get(user.provider);
    return name && get(profile.provider.query({ name }));
  });
  await selector.read();
  user.data = null;
  selector.cleanDependenciesCache();
  expect(await selector.read()).toBeNull();
  expect(profile.reads).toBe(1);
});

test("a dependency that fails when checked is asked for once, and may be caught", async () => {
  const { provider, calls, answer } = manual();
  const seen = shown(select(({ get }) => get(provider).catch(() => "fallback")));
  await answer(0, "data");
  provider.cleanCache();
  await flush();
  calls[1].reject(new Error("down"));
  await flush();
  expect(calls).toHaveLength(2);
  provider.cleanCache();
  await answer(2, "data");
  expect(seen).toEqual([undefined, "data", "fallback", "data"]);
});

test("its own clean during a run makes a later read fetch again", async () => {
  const calls = [];
  const selector = select(() => calls[calls.push(deferred()) - 1].promise);
  selector.read();
  selector.cleanCache();
  const later = selector.read();
  calls[0].resolve("old");
  await flush();
  calls[1].resolve("new");
  expect(await later).toBe("new");
});

test("get refuses what isn't a provider", async () => {
  await expect(select(({ get }) => get(undefined)).read()).rejects.toMatchObject({
    code: "NOT_A_PROVIDER",
  });
});

describe("a subscribed search", () => {
  function search() {
    jest.useFakeTimers();
    const term = served("a").provider;
    const results = manual({ abortable: true });
    const seen = shown(
      select(async ({ get }) => get(results.provider.query({ q: await get(term) }))),
    );
    async function type(text) {
      await jest.advanceTimersByTimeAsync(5);
      term.setData(text);
      await jest.advanceTimersByTimeAsync(5);
    }
    const open = () =>
      results.calls.filter(({ signal }) => !signal.aborted).map(({ query }) => query.q);
    return { ...results, seen, type, open };
  }

  test("asks for a new term at once, and aborts the last one's request", async () => {
    const { type, open, answer, seen } = search();
    await type("b");
    expect(open()).toEqual(["b"]);
    await answer(1, "for b");
    expect(seen).toEqual([undefined, "for b"]);
  });

  test("keeps one older request while the typing goes on, and shows its result meanwhile", async () => {
    const { type, open, answer, seen } = search();
    for (const text of "bcde") await type(text);
    expect(open()).toEqual(["b", "e"]);
    await answer(1, "for b");
    await answer(4, "for e");
    expect(seen).toEqual([undefined, "for b", "for e"]);
  });

  test("drops the older request when the newest is answered first", async () => {
    const { type, open, answer, seen } = search();
    for (const text of "bc") await type(text);
    await answer(2, "for c");
    await jest.advanceTimersByTimeAsync(5);
    expect([open(), seen]).toEqual([["c"], [undefined, "for c"]]);
  });
});

test("a restart keeps a request that it will need again", async () => {
  jest.useFakeTimers();
  const [first, second] = [manual(), manual({ abortable: true })];
  const seen = shown(
    select(async ({ get }) => (await get(first.provider)) + (await get(second.provider))),
  );
  await first.answer(0, 1);
  first.provider.cleanCache();
  await jest.advanceTimersByTimeAsync(5);
  await first.answer(1, 2);
  await second.answer(0, 10);
  expect([seen, second.calls.length]).toEqual([[undefined, 12], 1]);
});

test("the function's own signal aborts when its run is replaced", async () => {
  const signals = [];
  const selector = select(({ signal }) => new Promise(() => signals.push(signal)));
  shown(selector);
  selector.cleanCache();
  await flush();
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});

test("it follows a source that someone else reads again after its cacheTime", async () => {
  jest.useFakeTimers();
  const price = served(10, { cacheTime: 30 });
  const seen = shown(select(async ({ get }) => 2 * (await get(price.provider))));
  await jest.advanceTimersByTimeAsync(30);
  price.data = 20;
  await price.provider.read();
  await flush();
  expect([seen, price.reads]).toEqual([[undefined, 20, 40], 2]);
});

test.each([
  ["caught", (read) => read.catch(() => "nobody"), "nobody"],
  ["passed on", (read) => read, undefined],
])(
  "after a failure that it %s, it follows someone else's success",
  async (_, handle, meanwhile) => {
    const { provider, calls, answer } = manual();
    const selector = select(({ get }) => handle(get(provider)));
    shown(selector);
    await flush();
    calls[0].reject(new Error("down"));
    await flush();
    expect(selector.state.data).toBe(meanwhile);
    provider.read();
    await answer(1, "Willa");
    expect([selector.state.data, selector.state.error, calls.length]).toEqual(["Willa", null, 2]);
  },
);

test("it follows a source whose refresh failed before it succeeded", async () => {
  jest.useFakeTimers();
  const { provider, calls, answer } = manual({ cacheTime: 30 });
  const seen = shown(select(({ get }) => get(provider)));
  await answer(0, "old");
  jest.advanceTimersByTime(30);
  const failing = provider.read();
  calls[1].reject(new Error("down"));
  await expect(failing).rejects.toThrow("down");
  provider.read();
  await answer(2, "new");
  expect(seen).toEqual([undefined, "old", "new"]);
});

test("two selectors over sources that lapse faster than they answer come to rest", async () => {
  jest.useFakeTimers();
  let reads = 0;
  const slow = () =>
    origin(() => new Promise((done) => setTimeout(done, 100, ++reads)), { cacheTime: 10 });
  const [x, y] = [slow(), slow()];
  const joins = [
    [x, y],
    [y, x],
  ].map(([a, b]) => select(async ({ get }) => [await get(a), await get(b)]));
  for (const join of joins) {
    shown(join);
    await jest.advanceTimersByTimeAsync(1000);
  }
  const rested = reads;
  await jest.advanceTimersByTimeAsync(10_000);
  expect(reads).toBe(rested);
});

test("a readMethod that a test puts in its place is called", async () => {
  const selector = select(() => "computed");
  jest.spyOn(selector, "readMethod").mockResolvedValue("replaced");
  expect(await selector.read()).toBe("replaced");
});
