import { cleanFailedLoads, createScope, firstLoad, origin, watchLoaded } from "@headwater/core";
import { collectOnce, flush, isolateTests, manual, served } from "../../test/support/manual";

isolateTests();

const error = new Error("Down");

async function failed(scope?) {
  const source = manual();
  const provider = scope?.get(source.provider) ?? source.provider;
  const { promise } = firstLoad(provider);
  await flush();
  source.calls[0].reject(error);
  expect(await promise).toBe(false);
  return { ...source, provider };
}

test("renders share one pending load, which starts after them and gives the data", async () => {
  const { provider, calls, answer } = manual();
  const load = firstLoad(provider);
  expect([load.status, provider.state.loading]).toEqual(["pending", false]);
  expect(firstLoad(provider)).toBe(load);
  await answer(0, "a");
  expect(await load.promise).toBe(true);
  expect(firstLoad(provider)).toEqual({ status: "loaded", data: "a" });
  expect([calls.length, provider.meta.subscribers]).toEqual([1, 0]);
});

test("data that comes by another way ends the wait", async () => {
  const { provider } = manual();
  const { promise } = firstLoad(provider);
  await flush();
  provider.setData("set");
  expect(await promise).toBe(true);
  expect(firstLoad(provider)).toEqual({ status: "loaded", data: "set" });
});

test("a late failure of a read that data overtook isn't given", async () => {
  const { provider, calls } = manual();
  firstLoad(provider);
  await flush();
  provider.setData("set");
  calls[0].reject(error);
  await flush();
  provider.resetState();
  expect(firstLoad(provider).status).toBe("pending");
});

test("after resetState, the cache answers, though the state stays unloaded", async () => {
  const { provider } = served("a");
  await firstLoad(provider).promise;
  for (let round = 0; round < 2; round++) {
    provider.resetState();
    expect(await firstLoad(provider).promise).toBe(true);
    expect(firstLoad(provider)).toEqual({ status: "loaded", data: "a" });
  }
});

describe("a failure", () => {
  test("is given again until the provider is cleaned", async () => {
    const { provider } = await failed();
    expect(firstLoad(provider)).toEqual({ status: "failed", error });
    provider.cleanCache();
    expect(firstLoad(provider).status).toBe("pending");
  });

  test("counts though the provider was cleaned while it loaded", async () => {
    const { provider, calls } = manual();
    firstLoad(provider);
    await flush();
    provider.cleanCache();
    calls[0].reject(error);
    await flush();
    expect(firstLoad(provider).status).toBe("failed");
  });

  test("that a reset caused isn't given to the next user", async () => {
    const scope = createScope();
    const provider = scope.get(manual().provider);
    const { promise } = firstLoad(provider);
    await flush();
    scope.reset();
    expect(await promise).toBe(false);
    expect(firstLoad(provider).status).toBe("pending");
  });

  test("is cleaned by cleanFailedLoads, in that scope alone, even within a throttle", async () => {
    const scope = createScope();
    const { provider: outside } = await failed();
    const inside = scope.get(origin(() => Promise.reject(error), { cleanCacheThrottle: 60_000 }));
    inside.cleanCache();
    await firstLoad(inside).promise;
    cleanFailedLoads(scope);
    expect([firstLoad(inside).status, firstLoad(outside).status]).toEqual(["pending", "failed"]);
    cleanFailedLoads();
    expect(firstLoad(outside).status).toBe("pending");
  });

  test("is all that cleanFailedLoads cleans, and not once data has come", async () => {
    const scope = createScope();
    const { provider: recovered, answer } = await failed(scope);
    void recovered.read();
    await answer(1, "a");
    firstLoad(scope.get(manual().provider));
    scope.get(manual().provider);
    const cleaned = jest.fn();
    scope.providers.on("cleanCache", cleaned);
    cleanFailedLoads(scope);
    expect(cleaned).not.toHaveBeenCalled();
  });
});

describe("watchLoaded", () => {
  async function loaded() {
    jest.useFakeTimers();
    const server = served("a", { cache: false });
    await firstLoad(server.provider).promise;
    return server;
  }

  test("doesn't read what has only just loaded, but does after a clean", async () => {
    const server = await loaded();
    const onChange = jest.fn();
    jest.advanceTimersByTime(999);
    watchLoaded(server.provider, { onChange });
    expect(server.reads).toBe(1);
    server.provider.cleanCache();
    await flush();
    expect([server.reads, onChange.mock.calls.length]).toEqual([2, 2]);
  });

  test.each([
    ["a second has passed", () => jest.advanceTimersByTime(1000)],
    ["it has been cleaned", (provider) => provider.cleanCache()],
  ])("reads once %s", async (_, outdate) => {
    const server = await loaded();
    outdate(server.provider);
    watchLoaded(server.provider, {})();
    expect(server.reads).toBe(2);
  });

  test("reads what was cleaned during its first load", async () => {
    const { provider, calls, answer } = manual();
    firstLoad(provider);
    await flush();
    provider.cleanCache();
    await answer(0, "old");
    watchLoaded(provider, {});
    expect(calls).toHaveLength(2);
  });

  test("reads what had no first load", () => {
    const server = served("a");
    watchLoaded(server.provider, {});
    expect(server.reads).toBe(1);
  });
});

describe("what a render has used", () => {
  beforeEach(() => jest.useFakeTimers());

  function rendered(scope) {
    const source = scope.get(origin(() => "a", { gcTime: 100 }));
    const child = new WeakRef(source.query({ id: 1 }));
    child.deref().setData("a");
    firstLoad(child.deref());
    return async (ms) => {
      await jest.advanceTimersByTimeAsync(ms);
      await collectOnce();
      return !!child.deref();
    };
  }

  test("is held for five to ten seconds, by one timer, which then ends", async () => {
    const scope = createScope();
    const other = scope.get(served("b").provider);
    other.setData("b");
    const isHeldAfter = rendered(scope);
    jest.advanceTimersByTime(6000);
    firstLoad(other);
    firstLoad(other);
    expect(jest.getTimerCount()).toBe(1);
    expect([await isHeldAfter(3999), await isHeldAfter(1)]).toEqual([true, false]);
    jest.advanceTimersByTime(5000);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("is held while a first load beside it lasts, and for a few seconds more", async () => {
    const scope = createScope();
    const { provider, answer } = manual();
    const isHeldAfter = rendered(scope);
    firstLoad(scope.get(provider));
    await jest.advanceTimersByTimeAsync(60_000);
    await answer(0, "b");
    expect([await isHeldAfter(1000), await isHeldAfter(10_000)]).toEqual([true, false]);
  });

  test("isn't held by a first load beside it that has failed", async () => {
    const scope = createScope();
    const { provider } = await failed(scope);
    const isHeldAfter = rendered(scope);
    firstLoad(provider);
    expect(await isHeldAfter(10_000)).toBe(false);
  });
});

test("a load that goes well logs nothing", async () => {
  const log = jest.spyOn(console, "error").mockImplementation(() => {});
  expect(await firstLoad(served("a").provider).promise).toBe(true);
  expect(log).not.toHaveBeenCalled();
});

describe("a failure that stands", () => {
  beforeEach(() => jest.useFakeTimers());

  /** Renders a provider that always fails, after each of these waits. Says which ones tried again. */
  async function triesAfter(waits) {
    const provider = origin(() => Promise.reject(error));
    await firstLoad(provider).promise;
    const tries = [];
    for (const ms of waits) {
      jest.advanceTimersByTime(ms);
      tries.push(firstLoad(provider).status === "pending");
      await flush();
    }
    return tries;
  }

  test("is tried again after half a second, and then after twice as long", async () => {
    expect(await triesAfter([499, 1, 999, 1])).toEqual([false, true, false, true]);
  });

  test("has the shortest wait again once a minute has gone by with no render", async () => {
    expect(await triesAfter([59_999, 500])).toEqual([true, false]);
    expect(await triesAfter([60_000, 500])).toEqual([true, true]);
  });
});

describe("resets in a row", () => {
  beforeEach(() => jest.useFakeTimers());

  test("stop a render from fetching after three, if each answers its failed load", async () => {
    const scope = createScope();
    const fetcher = jest.fn(() => Promise.reject(error));
    const provider = scope.get(origin(fetcher));
    jest.spyOn(console, "warn").mockImplementation(() => {});
    for (let turn = 0; turn < 5; turn++) {
      await firstLoad(provider).promise;
      scope.reset();
    }
    expect(fetcher).toHaveBeenCalledTimes(3);
  });

  test.each([
    [
      "has succeeded",
      (scope) => {
        const provider = scope.get(served("a").provider);
        return firstLoad(provider).promise.then(() => provider);
      },
    ],
    [
      "has failed and been shown",
      async (scope) => {
        const provider = scope.get(origin(jest.fn(() => "a").mockRejectedValueOnce(error)));
        await firstLoad(provider).promise;
        firstLoad(provider);
        return provider;
      },
    ],
  ])("don't hold back a later render, if the last load %s", async (_, load) => {
    const scope = createScope();
    const provider = await load(scope);
    for (let turn = 0; turn < 4; turn++) {
      provider.read().catch(String);
      scope.reset();
    }
    expect(await firstLoad(provider).promise).toBe(true);
  });
});
