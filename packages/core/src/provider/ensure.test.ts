import { createScope, derive, ensure, select } from "@headwater/core";
import { flush, isolateTests, manual, shown } from "../../test/support/manual";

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
