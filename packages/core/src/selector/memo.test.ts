import { createScope, select } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

describe("the function is skipped", () => {
  test("when a dependency that wasn't cleaned holds null", async () => {
    const [empty, other] = [served(null), served(1)];
    const fn = jest.fn(({ get }) => get([empty.provider, other.provider]));
    const selector = select(fn);
    await selector.read();
    other.provider.cleanCache();
    expect(await selector.read()).toEqual([null, 1]);
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test("when a second clean overtakes the check, and the data is still the same", async () => {
    const { provider, answer } = manual();
    const fn = jest.fn(({ get }) => get(provider));
    const selector = select(fn);
    selector.read();
    await answer(0, "same");
    provider.cleanCache();
    const read = selector.read();
    provider.cleanCache();
    await answer(1, "same");
    await answer(2, "same");
    expect(await read).toBe("same");
    expect(fn).toHaveBeenCalledTimes(1);
  });
});

describe("the function runs", () => {
  test("after its cacheTime, though it was skipped the last time", async () => {
    jest.useFakeTimers();
    const { provider } = served(1);
    let runs = 0;
    const selector = select(async ({ get }) => (await get(provider), ++runs), { cacheTime: 10 });
    await selector.read();
    provider.cleanCache();
    expect(await selector.read()).toBe(1);
    jest.advanceTimersByTime(10);
    expect(await selector.read()).toBe(2);
  });

  test("when a dependency fails again, even with the same error", async () => {
    const { provider, calls } = manual();
    const error = new Error("down");
    let failures = 0;
    const seen = shown(select(({ get }) => get(provider).catch(() => ++failures)));
    calls[0].reject(error);
    await flush();
    provider.cleanCache();
    await flush();
    calls[1].reject(error);
    await flush();
    expect(seen).toEqual([undefined, 1, 2]);
  });

  function fetching() {
    const source = served(1);
    const calls = [];
    const selector = select(async ({ get }) => {
      await get(source.provider);
      return calls[calls.push(deferred()) - 1].promise;
    });
    const answer = async (at, data) => (await flush(), calls[at].resolve(data), flush());
    return { source, selector, answer };
  }

  test("again when its own clean overtakes a run that a source's change began", async () => {
    const { source, selector, answer } = fetching();
    selector.read();
    await answer(0, "first");
    source.provider.setData(2);
    const read = selector.read();
    await flush();
    selector.cleanCache();
    await answer(1, "before the clean");
    await answer(2, "after it");
    expect(await read).toBe("after it");
  });

  test("again after setData, and the run which that ended is forgotten", async () => {
    const { source, selector, answer } = fetching();
    selector.read();
    await flush();
    selector.setData("set");
    await answer(0, "ended");
    source.provider.cleanCache();
    const read = selector.read();
    await answer(1, "new");
    expect(await read).toBe("new");
  });
});

describe("checking the dependencies", () => {
  test("asks at once for those that were asked for together after an await", async () => {
    const first = served(1);
    const { provider, calls, answer } = manual();
    const pair = [provider.query({ n: 1 }), provider.query({ n: 2 })];
    shown(select(async ({ get }) => (await get(first.provider), get(pair))));
    await answer(0, 1);
    await answer(1, 2);
    provider.cleanCache();
    await flush();
    expect(calls).toHaveLength(4);
  });

  test("stops before one that only the old data of the second led to", async () => {
    const [first, user, profile] = [served(1), served("ann"), served("profile")];
    const selector = select(async ({ get }) => {
      await get(first.provider);
      return (await get(user.provider)) && get(profile.provider);
    });
    await selector.read();
    user.data = null;
    selector.cleanDependenciesCache();
    expect(await selector.read()).toBeNull();
    expect(profile.reads).toBe(1);
  });

  test("leaves out one that the last run no longer asked for", async () => {
    const [flag, extra] = [served(true), served("extra", { cache: false })];
    const selector = select(async ({ get }) => (await get(flag.provider)) && get(extra.provider));
    await selector.read();
    flag.provider.setData((flag.data = false));
    await selector.read();
    flag.provider.cleanCache();
    expect(await selector.read()).toBe(false);
    expect(extra.reads).toBe(1);
  });

  test("reads each once, though the function then asks in another order", async () => {
    const changed = served(1);
    const others = ["a", "b", "c"].map((name) => served(name, { cache: false }));
    const list = [changed, ...others].map(({ provider }) => provider);
    const selector = select(({ get }) => get(list));
    await selector.read();
    list.reverse();
    changed.provider.setData(2);
    expect(await selector.read()).toEqual(["c", "b", "a", 2]);
    expect(others.map(({ reads }) => reads)).toEqual([2, 2, 2]);
  });

  test("never gives the function the old data of one that it didn't reach", async () => {
    const [a, b, later] = [served("a"), served("b"), served("old")];
    const pair = [a.provider, b.provider];
    const selector = select(async ({ get }) => [...(await get(pair)), await get(later.provider)]);
    await selector.read();
    pair.reverse();
    a.provider.setData("A");
    later.provider.setData("new");
    expect(await selector.read()).toEqual(["b", "A", "new"]);
  });

  test("ends quietly if a listener disposes of the scope in the middle of it", async () => {
    const scope = createScope();
    const [first, a, b] = [served(1), served("a"), served("b")];
    const fn = async ({ get }) => (await get(first.provider), get([a.provider, b.provider]));
    const selector = scope.get(select(fn));
    await selector.read();
    selector.cleanDependenciesCache();
    scope.get(a.provider).on("readStart", () => scope.dispose());
    await expect(selector.read()).rejects.toMatchObject({ name: "AbortError" });
    await flush();
    expect(b.reads).toBe(1);
  });
});

describe("the last result is forgotten at the select's own clean", () => {
  test.each([
    ["before", (selector, source) => [selector, source]],
    ["after", (selector, source) => [source, selector]],
  ])("that comes %s a clean of its source", async (_, inOrder) => {
    const source = served("same").provider;
    let runs = 0;
    const selector = select(async ({ get }) => [await get(source), ++runs]);
    await selector.read();
    for (const each of inOrder(selector, source)) each.cleanCache();
    expect(await selector.read()).toEqual(["same", 2]);
  });
});

test("a read is loading when it returns, though no dependency has changed", async () => {
  const source = served("same").provider;
  const selector = select(({ get }) => get(source));
  await selector.read();
  source.setData("same");
  const read = selector.read();
  expect(selector.state.loading).toBe(true);
  expect(await read).toBe("same");
});

test("a get that comes after the function has ended isn't repeated by the next check", async () => {
  const [source, late] = [served("same"), served("late", { cache: false })];
  const gate = deferred();
  const selector = select(({ get }) => {
    void gate.promise.then(() => get(late.provider));
    return get(source.provider);
  });
  await selector.read();
  gate.resolve();
  await flush();
  source.provider.cleanCache();
  await selector.read();
  expect(late.reads).toBe(1);
});

describe("each get of an uncached source has a request of its own", () => {
  const counter = () => {
    const server = served(() => server.reads, { cache: false });
    return server.provider;
  };

  test("and no more, when the check has made them already", async () => {
    const count = counter();
    const selector = select(({ get }) => get([count, count]));
    expect(await selector.read()).toEqual([1, 2]);
    count.cleanCache();
    expect(await selector.read()).toEqual([3, 4]);
  });

  test("when the function asks for it more often than the last time", async () => {
    const count = counter();
    let wanted = [count, served("other").provider];
    const selector = select(({ get }) => get(wanted));
    await selector.read();
    wanted = [count, count];
    count.cleanCache();
    expect(await selector.read()).toEqual([2, 3]);
  });
});

describe("a run that a clean has come too late to restart", () => {
  const options = { readAgainMaxTime: 10 };
  beforeEach(() => void jest.useFakeTimers());

  test("leaves no result that could stand in for a newer run's", async () => {
    const source = served("same").provider;
    const work = [];
    const selector = select(async ({ get }) => {
      await get(source);
      return work[work.push(deferred()) - 1].promise;
    }, options);
    const first = selector.read();
    await jest.advanceTimersByTimeAsync(20);
    selector.cleanCache();
    const second = selector.read();
    await flush();
    work[1].resolve("new");
    await second;
    work[0].resolve("old");
    await first;
    source.cleanCache();
    expect(await selector.read()).toBe("new");
  });

  test("ends if the scope is disposed of between two rounds of its check", async () => {
    const scope = createScope();
    const [first, second] = [manual(), served("second").provider];
    const selector = scope.get(
      select(async ({ get }) => [await get(first.provider), await get(second)], options),
    );
    const source = scope.get(first.provider);
    source.setData("same");
    await selector.read();
    source.cleanCache();
    const outcome = selector.read().catch(({ name }) => name);
    await jest.advanceTimersByTimeAsync(20);
    source.cleanCache();
    source.on("readSuccess", () => scope.dispose());
    await first.answer(0, "same");
    expect(await outcome).toBe("AbortError");
  });
});
