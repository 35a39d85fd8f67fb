import { select } from "@headwater/core";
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
