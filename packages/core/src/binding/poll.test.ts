import { origin, poll, pollingArguments, select } from "@headwater/core";
import { flush, isolateTests, manual } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers({ now: 0 }));

function polled() {
  const provider = origin(() => 0, { id: "polled" });
  const times = [];
  const options = [];
  provider.cleanDependenciesCache = (given) => (times.push(Date.now()), options.push(given));
  return { provider, times, options };
}

test.each([
  [[], [5000, {}]],
  [[100], [100, {}]],
  [[0], [0, {}]],
  [[{ force: true }], [5000, { force: true }]],
  [
    [100, { force: true }],
    [100, { force: true }],
  ],
  [
    [null, { force: true }],
    [5000, { force: true }],
  ],
])("the arguments %j mean %j", (given, meant) => {
  expect(pollingArguments(...given)).toEqual(meant);
});

test.each([100, "100"])("polling at %p cleans now and at each interval, until it ends", (ms) => {
  const { provider, times, options } = polled();
  const stop = poll(provider, ms);
  jest.advanceTimersByTime(250);
  stop();
  expect(jest.getTimerCount()).toBe(0);
  expect(times).toEqual([0, 100, 200]);
  expect(options).toEqual([{}, {}, {}]);
});

test.each([0, "0"])("an interval of %p is off", (ms) => {
  const { provider, times } = polled();
  const stop = poll(provider, ms);
  jest.advanceTimersByTime(250);
  stop();
  expect(times).toEqual([]);
});

test.each([-1, NaN, "", "soon", null, undefined, true])("the interval %p is refused", (ms) => {
  const problem = `polling needs an interval in ms, but got ${ms}`;
  expect(() => poll(polled().provider, ms)).toThrow(`INVALID_OPTIONS in "polled": ${problem}`);
});

test("a provider that is loading is left to finish", async () => {
  const { provider, calls, answer } = manual();
  provider.subscribe(() => {});
  poll(provider, 100);
  await jest.advanceTimersByTimeAsync(250);
  expect(calls).toHaveLength(1);
  await answer(0, "a");
  await jest.advanceTimersByTimeAsync(50);
  expect(calls).toHaveLength(2);
});

test("pollers share one timer, with the shortest interval that is still asked for", () => {
  const { provider, times } = polled();
  poll(provider, 300);
  const stop = poll(provider, 100);
  jest.advanceTimersByTime(200);
  stop();
  jest.advanceTimersByTime(600);
  expect(times).toEqual([0, 100, 200, 500, 800]);
});

test("a poller that comes and goes, even twice over, leaves the other's beat", () => {
  const { provider, times } = polled();
  poll(provider, 100);
  jest.advanceTimersByTime(50);
  const stop = poll(provider, 100);
  stop();
  stop();
  jest.advanceTimersByTime(150);
  expect(times).toEqual([0, 100, 200]);
});

test("each clean has the current options of the oldest poller", () => {
  const { provider, options } = polled();
  let calls = 0;
  const stop = poll(provider, 100, () => ({ oldest: ++calls }));
  poll(provider, 100, () => ({ force: true }));
  jest.advanceTimersByTime(100);
  stop();
  jest.advanceTimersByTime(100);
  expect(options).toEqual([{ oldest: 1 }, { oldest: 2 }, { force: true }]);
});

test("a misspelt option gets one warning, however many cleans there are", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  poll(polled().provider, 100, () => ({ froce: true }));
  jest.advanceTimersByTime(200);
  expect(warn.mock.calls).toEqual([
    ['@headwater/core: usePolling has no option "froce". Did you mean "force"?'],
  ]);
});

describe("polling that starts again", () => {
  beforeEach(() => jest.setSystemTime(60_000));

  /** Starts and ends a poller, lets any fetch be answered, and says whether there was one. */
  async function fetchesAtOnce(provider, ms) {
    poll(provider, ms)();
    const { loading } = provider.state;
    await flush();
    return loading;
  }

  async function justAnswered(provider = origin(() => 0)) {
    provider.subscribe(() => {});
    await flush();
    await fetchesAtOnce(provider, 5000);
    return provider;
  }

  test.each([
    ["an answer", () => 0],
    ["a failure", () => Promise.reject(new Error("Down"))],
  ])("waits out a new interval that comes just after %s", async (_, fetcher) => {
    const provider = await justAnswered(origin(fetcher));
    jest.advanceTimersByTime(999);
    expect(await fetchesAtOnce(provider, 2000)).toBe(false);
  });

  test("waits out a new interval for a child too", async () => {
    const child = await justAnswered(origin(() => 0).query({ id: 1 }));
    expect(await fetchesAtOnce(child, 2000)).toBe(false);
  });

  test("fetches at once if a second has passed since the answer", async () => {
    const provider = await justAnswered();
    jest.advanceTimersByTime(1000);
    expect(await fetchesAtOnce(provider, 2000)).toBe(true);
  });

  test("fetches at once for a remount, but not for one that its answer causes", async () => {
    const provider = await justAnswered();
    expect(await fetchesAtOnce(provider, 5000)).toBe(true);
    expect(await fetchesAtOnce(provider, 5000)).toBe(false);
  });

  test("waits if any source of a selector has just answered", async () => {
    const sources = [origin(() => 0), origin(() => 0, { cleanCacheThrottle: 10 })];
    const both = await justAnswered(select(({ get }) => get(sources)));
    jest.advanceTimersByTime(2000);
    sources[0].cleanCache();
    await flush();
    expect(await fetchesAtOnce(both, 2000)).toBe(false);
  });
});
