import { Provider } from "@headwater/core";
import { cleansOf, counter, elapse, eventsOf, isolateTests, manualOrigin } from "./fixtures";

isolateTests();

const DEFAULTS = {
  cache: true,
  cacheTime: null,
  cleanCacheInterval: null,
  cleanCacheThrottle: 0,
  readAgainMaxTime: 5000,
};

test("with no arguments, the options are exactly the five defaults", () => {
  expect(new Provider().options).toStrictEqual(DEFAULTS);
});

test("unknown options are kept", () => {
  expect(new Provider({ colour: "red" }).options).toEqual({ ...DEFAULTS, colour: "red" });
});

test("the second argument is the query", () => {
  expect(new Provider({}, { page: 2 }).queryValue).toEqual({ page: 2 });
});

test.each([false, 0, null])("with cache: %p, every read executes", async (cache) => {
  const provider = counter({ cache });
  expect(await Promise.all([provider.read(), provider.read()])).toEqual([1, 2]);
  expect(await provider.read()).toBe(3);
});

describe("cacheTime", () => {
  test("counts from the end of a successful read", async () => {
    const { provider, answers } = manualOrigin({ cacheTime: 100 });
    const first = provider.read();
    await elapse(500);
    answers[0].resolve("a");
    await elapse(99);
    expect(provider.read()).toBe(first);
    await elapse(1);
    expect(provider.read()).not.toBe(first);
    expect(answers).toHaveLength(2);
  });

  test("lapses with no event, and leaves children cached", async () => {
    const provider = counter({ cacheTime: 100 });
    const child = provider.query({ a: 1 });
    child.config({ cacheTime: null });
    await provider.read();
    await child.read();
    const events = eventsOf(provider);
    await elapse(200);
    expect(events).toEqual([]);
    expect(await child.read()).toBe(2);
  });

  test("starts again after a clean", async () => {
    const provider = counter({ cacheTime: 100 });
    await provider.read();
    await elapse(60);
    provider.cleanCache();
    await provider.read();
    await elapse(60);
    expect(await provider.read()).toBe(2);
  });

  test.each([0, -5, null])("of %p never lapses", async (cacheTime) => {
    const provider = counter({ cacheTime });
    await provider.read();
    await elapse(60_000);
    expect(await provider.read()).toBe(1);
  });
});

describe("cleanCacheInterval", () => {
  const every100 = () => {
    const provider = new Provider({ cleanCacheInterval: 100 });
    return { provider, cleans: cleansOf(provider) };
  };

  test("cleans every N ms though nothing was read", async () => {
    const { cleans } = every100();
    await elapse(350);
    expect(cleans).toHaveBeenCalledTimes(3);
  });

  test("restarts at a clean", async () => {
    const { provider, cleans } = every100();
    await elapse(60);
    provider.cleanCache();
    await elapse(99);
    expect(cleans).toHaveBeenCalledTimes(1);
    await elapse(1);
    expect(cleans).toHaveBeenCalledTimes(2);
  });

  test("restarts at a different value", async () => {
    const { provider, cleans } = every100();
    await elapse(60);
    provider.config({ cleanCacheInterval: 80 });
    await elapse(79);
    expect(cleans).not.toHaveBeenCalled();
    await elapse(1);
    expect(cleans).toHaveBeenCalledTimes(1);
  });

  test("keeps counting at the same value", async () => {
    const { provider, cleans } = every100();
    await elapse(60);
    provider.config({ cleanCacheInterval: 100 });
    await elapse(40);
    expect(cleans).toHaveBeenCalledTimes(1);
  });

  test.each([0, null, false])("stops at %p", async (cleanCacheInterval) => {
    const { provider, cleans } = every100();
    provider.config({ cleanCacheInterval });
    await elapse(500);
    expect(cleans).not.toHaveBeenCalled();
  });
});

test("id and tags are fixed at construction", () => {
  const provider = new Provider({ id: "a", tags: "x" });
  provider.config({ id: "b", tags: ["y"] });
  expect([provider.id, provider.tags]).toEqual(["a", ["x"]]);
});

test("an initialState function gets the query, at construction and at each reset", () => {
  let calls = 0;
  const provider = new Provider({ initialState: (query) => ({ data: [query, calls] }) }, { a: 1 });
  expect(provider.state.data).toEqual([{ a: 1 }, 0]);
  calls = 1;
  provider.resetState();
  expect(provider.state.data).toEqual([{ a: 1 }, 1]);
});
