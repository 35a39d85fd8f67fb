import { createScope, derive, ensure, Provider, select } from "@headwater/core";
import { getEventListeners } from "node:events";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers());

describe.each([
  ["an origin", (source) => source],
  ["a select", (source) => select(({ get }) => get(source))],
  ["a derive", (source) => derive(({ get }) => get(source))],
])("for %s", (kind, over) => {
  function setUp(options) {
    const server = manual({ abortable: true, ...options });
    const scope = createScope();
    const controller = new AbortController();
    const [source, provider] = [server.provider, over(server.provider)].map(scope.get);
    return { ...server, scope, source, provider, controller, signal: controller.signal };
  }

  test("it reads once, and then gives the data with no request", async () => {
    const { provider, calls, answer, signal } = setUp();
    const both = Promise.all([ensure(provider, { signal }), ensure(provider)]);
    await answer(0, "issue");
    expect([await both, await ensure(provider), calls.length]).toEqual([
      ["issue", "issue"],
      "issue",
      1,
    ]);
  });

  test.each([
    ["a clean", {}, (source) => source.cleanCache()],
    // A select's result outlasts the cacheTime of its sources, for `read()` too.
    ...(kind === "a select"
      ? []
      : [["cacheTime", { cacheTime: 2000 }, () => jest.advanceTimersByTime(2000)]]),
    ["staleTime", { staleTime: 2000 }, () => jest.advanceTimersByTime(2000)],
  ])(
    "after %s it gives the old data at once, and refreshes it once",
    async (name, options, age) => {
      const { provider, source, calls, answer } = setUp(options);
      ensure(provider);
      await answer(0, "old");
      age(source);
      expect([await ensure(provider), await ensure(provider)]).toEqual(["old", "old"]);
      shown(provider);
      await answer(1, "new");
      expect([provider.state.data, calls.length]).toEqual(["new", 2]);
    },
  );

  test("it rejects with a failure, and tries again each time", async () => {
    const { provider, calls, signal } = setUp();
    for (let at = 0; at < 5; at++) {
      const load = ensure(provider, { signal });
      await flush();
      calls[at].reject(new Error("down"));
      await expect(load).rejects.toThrow("down");
    }
  });

  test.each([
    ["nobody else waits", () => {}, true],
    ["a read waits", (provider) => provider.read(), false],
    [
      "another loader waits",
      (provider) => ensure(provider, { signal: new AbortController().signal }),
      false,
    ],
    ["a subscriber waits", shown, false],
  ])("its signal withdraws it, and when %s", async (name, other, isAborted) => {
    const { provider, calls, controller, signal } = setUp();
    const load = ensure(provider, { signal });
    other(provider);
    await flush();
    controller.abort(new Error("left"));
    await expect(load).rejects.toThrow("left");
    await jest.advanceTimersByTimeAsync(10);
    expect(calls.map((call) => call.signal.aborted)).toEqual([isAborted]);
  });

  test("a signal that has aborted starts nothing", async () => {
    const { provider, calls, controller, signal } = setUp();
    controller.abort();
    await expect(ensure(provider, { signal })).rejects.toBe(signal.reason);
    expect(calls).toEqual([]);
  });

  test("a logout rejects it, and a disposed scope refuses it", async () => {
    const { provider, scope, calls, signal } = setUp();
    const load = ensure(provider, { signal });
    scope.reset({ refetch: false });
    await expect(load).rejects.toMatchObject({ name: "AbortError" });
    scope.dispose();
    await expect(ensure(provider)).rejects.toMatchObject({ code: "SCOPE_DISPOSED" });
    expect(calls).toHaveLength(1);
  });
});

describe("a request that others have a part in", () => {
  function setUp(options?) {
    const server = manual({ abortable: true, ...options });
    const scope = createScope();
    const controller = new AbortController();
    const provider = scope.get(server.provider);
    const load = () => ensure(provider, { signal: controller.signal }).catch((error) => error);
    async function withdraw() {
      controller.abort();
      await jest.advanceTimersByTimeAsync(10);
    }
    const aborted = () => server.calls.map(({ signal }) => signal.aborted);
    return { ...server, scope, provider, load, withdraw, aborted };
  }

  test("outlasts the loader if a read began it", async () => {
    const { provider, load, withdraw, aborted } = setUp();
    provider.read();
    load();
    await withdraw();
    expect(aborted()).toEqual([false]);
  });

  test("ends with the loader if a subscriber began it and has left", async () => {
    const { provider, load, withdraw, aborted } = setUp();
    const { stop } = shown(provider);
    load();
    stop();
    await jest.advanceTimersByTimeAsync(10);
    expect(aborted()).toEqual([false]);
    await withdraw();
    expect(aborted()).toEqual([true]);
  });

  test("with no cache, isn't the loader's, whose own request ends with it", async () => {
    const { provider, calls, load, withdraw, aborted } = setUp({ cache: false });
    provider.read();
    load();
    calls[0].reject(new Error("down"));
    await flush();
    await withdraw();
    expect(aborted()).toEqual([false, true]);
  });

  test("is replaced in a burst of cleans, and the loader then waits for the newest", async () => {
    const { provider, answer, load, aborted } = setUp();
    shown(provider);
    provider.cleanCache();
    const loading = load();
    await flush();
    provider.cleanCache();
    await flush();
    expect(aborted()).toEqual([false, true, false]);
    await answer(2, "newest");
    expect(await loading).toBe("newest");
  });

  test("fails the loader, though a newer one is under way", async () => {
    const { provider, calls, answer, load } = setUp();
    const error = new Error("down");
    shown(provider);
    const loading = load();
    provider.cleanCache();
    calls[0].reject(error);
    await answer(1, "newer");
    expect(await loading).toBe(error);
  });

  test("is ended by a logout, and the loader doesn't get the next user's data", async () => {
    const { provider, scope, answer, load } = setUp();
    shown(provider);
    const loading = load();
    scope.reset();
    await answer(1, "the next user's");
    expect(await loading).toMatchObject({ name: "AbortError" });
  });

  test("is ended by cancel, and the loader makes no other", async () => {
    const { provider, load, aborted } = setUp();
    const loading = load();
    provider.cancel();
    await flush();
    expect(aborted()).toEqual([true]);
    expect(await loading).toMatchObject({ name: "AbortError" });
  });

  test("with no cache, refreshes the data for a loader that comes meanwhile", async () => {
    const { provider, calls } = setUp({ cache: false });
    provider.setData("old");
    provider.read();
    expect([await ensure(provider), calls.length]).toEqual(["old", 1]);
  });
});

test("a loader that waits isn't counted as a subscriber", () => {
  const { provider } = manual();
  void ensure(provider);
  expect(provider.meta.subscribers).toBe(0);
});

test("a loader leaves no listener on its signal", async () => {
  const { signal } = new AbortController();
  await ensure(served("issue").provider, { signal });
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("after resetState, a loader gets the cached data with no request", async () => {
  const server = served("issue");
  await server.provider.read();
  server.provider.resetState();
  const { signal } = new AbortController();
  expect([await ensure(server.provider, { signal }), server.reads]).toEqual(["issue", 1]);
});

test("a loader of fresh data doesn't call an overridden read", async () => {
  const provider = new Provider();
  provider.setData("issue");
  const read = jest.spyOn(provider, "read");
  await ensure(provider);
  expect(read).not.toHaveBeenCalled();
});
