import { createScope, delay, origin, Provider } from "@headwater/core";
import { flush, isolateTests, served } from "../../test/support/manual";

isolateTests();

const LONG = 2 ** 31 + 1000;

test.each([LONG, Infinity])("a cacheTime of %d ms is honoured", async (cacheTime) => {
  jest.useFakeTimers();
  const server = served(1, { cacheTime });
  await server.provider.read();
  jest.advanceTimersByTime(LONG - 1);
  expect(server.provider.meta.stale).toBe(false);
  jest.advanceTimersByTime(1);
  expect(server.provider.meta.stale).toBe(cacheTime === LONG);
});

test.each([
  ["cleanCacheInterval", LONG, 2],
  ["cleanCacheInterval", Infinity, 1],
  ["cleanCacheThrottle", LONG, 2],
  ["cleanCacheThrottle", Infinity, 1],
])("a %s of %d ms is honoured", (option, ms, total) => {
  jest.useFakeTimers();
  const provider = new Provider({ [option]: ms });
  const cleans = jest.fn();
  provider.cleanCache();
  provider.on("cleanCache", cleans);
  provider.cleanCache();
  const before = cleans.mock.calls.length;
  jest.advanceTimersByTime(LONG - 1);
  expect(cleans).toHaveBeenCalledTimes(before);
  jest.advanceTimersByTime(1);
  expect(cleans).toHaveBeenCalledTimes(before + total - 1);
});

test("a long delay is honoured", async () => {
  jest.useFakeTimers();
  const done = jest.fn();
  delay(LONG).then(done);
  await jest.advanceTimersByTimeAsync(LONG - 1);
  expect(done).not.toHaveBeenCalled();
  await jest.advanceTimersByTimeAsync(1);
  expect(done).toHaveBeenCalled();
});

test("only an interval that the app asked for keeps Node alive", async () => {
  const set = jest.spyOn(globalThis, "setTimeout");
  const holding = () => set.mock.results.filter(({ value }) => value.hasRef()).length;
  const scope = createScope();
  const child = scope.get(
    served(1, { cacheTime: 60_000, cleanCacheThrottle: 60_000 }).provider.query({}),
  );
  await child.read();
  child.cleanCache();
  await flush();
  expect(set).toHaveBeenCalled();
  expect(holding()).toBe(0);
  child.config({ cleanCacheInterval: 60_000 });
  expect(holding()).toBe(1);
  scope.dispose();
});

test("a background timer is cleared in the way that lets Node free its list", () => {
  jest.useRealTimers();
  const started = jest.spyOn(globalThis, "setTimeout");
  const scope = createScope();
  scope.get(origin(() => 1)).config({ cleanCacheThrottle: 60_000 });
  scope.providers.cleanCache();
  const timers = started.mock.results.map(({ value }) => value);
  started.mockRestore();
  expect(timers.map((timer) => timer.hasRef())).toEqual([false]);

  const wasReferenced = [];
  const clear = clearTimeout;
  const cleared = jest.spyOn(globalThis, "clearTimeout").mockImplementation((timer) => {
    wasReferenced.push(timer.hasRef());
    clear(timer);
  });
  scope.dispose();
  cleared.mockRestore();
  expect(wasReferenced).toEqual([true]);
});
