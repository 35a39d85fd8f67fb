import { isSubscribed, Provider, select, Selector, together, watch } from "@headwater/core";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

test("a subscriber gets the state now and at each change, until it leaves", async () => {
  const { provider, answer } = manual();
  const states = [];
  const stop = provider.subscribe(({ loading, data }) => states.push([loading, data]));
  await answer(0, 1);
  stop();
  provider.setData(2);
  expect(states).toEqual([
    [false, undefined],
    [true, undefined],
    [false, 1],
  ]);
});

test("a watcher isn't told of a change that was made before it came", () => {
  const { provider } = manual();
  const onChange = jest.fn();
  together(() => {
    provider.setData(1);
    watch(provider, { onChange });
  });
  expect(onChange).not.toHaveBeenCalled();
});

test("a clean during the first read is not lost", async () => {
  const { provider, answer } = manual();
  const seen = shown(provider);
  provider.cleanCache();
  await answer(0, 1);
  await answer(1, 2);
  expect(seen).toEqual([undefined, 1, 2]);
});

test("an older read never replaces a newer one", async () => {
  const { provider, answer } = manual();
  provider.read();
  provider.cleanCache();
  provider.read();
  await answer(1, "new");
  await answer(0, "old");
  expect([provider.state.data, await provider.read()]).toEqual(["new", "new"]);
});

test.each([true, false])("many cleans in one tick cost one request (cache: %s)", async (cache) => {
  const server = served(1, { cache });
  shown(server.provider);
  shown(server.provider);
  await flush();
  server.reads = 0;
  server.provider.cleanCache();
  server.provider.cleanCache();
  expect(server.provider.state.loading).toBe(true);
  await flush();
  expect(server.reads).toBe(1);
});

test("fast cleans keep the oldest run and the newest, and abort those between", async () => {
  const { provider, calls } = manual({ abortable: true });
  shown(provider);
  for (let n = 0; n < 4; n++) {
    provider.cleanCache();
    if (n === 1) provider.read();
    await flush();
  }
  expect(calls.map((call) => call.signal.aborted)).toEqual([false, true, false, true, false]);
});

test("a subscriber that changes the data doesn't make a later one go backwards", () => {
  const { provider } = manual();
  provider.subscribe(({ data }) => data === 1 && provider.setData(2));
  const seen = shown(provider);
  provider.setData(1);
  expect(seen).toEqual([undefined, 2]);
});

test("a throwing subscriber is reported, and stops no other", async () => {
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  const { provider } = served(1);
  provider.subscribe(() => {
    throw new Error("mine");
  });
  const seen = shown(provider);
  await flush();
  expect(seen).toEqual([undefined, 1]);
  expect(error).toHaveBeenCalledWith(new Error("mine"));
});

test("a subscriber's reads pass through an overridden read", async () => {
  const reads = jest.fn();
  class Counted extends Provider {
    read() {
      reads();
      return super.read().then(() => Promise.reject(new Error("never unhandled")));
    }
  }
  const provider = new Counted();
  shown(provider);
  provider.cleanCache();
  await flush();
  expect(reads).toHaveBeenCalledTimes(2);
});

test("a request that never ends holds a subscribed selector back only until readAgainMaxTime", async () => {
  jest.useFakeTimers();
  const { provider, answer } = manual();
  const seen = shown(new Selector(provider));
  provider.cleanCache();
  await jest.advanceTimersByTimeAsync(5000);
  await answer(1, "new");
  expect(seen).toEqual([undefined, "new"]);
});

describe.each([
  ["Selector", (a, b) => new Selector(a, b, (_, x, y) => `${x}${y}`)],
  ["select", (a, b) => select(async ({ get }) => `${await get(a)}${await get(b)}`)],
  [
    "select of a select",
    (a, b) => {
      const inner = select(({ get }) => get(a));
      return select(async ({ get }) => `${await get(inner)}${await get(b)}`);
    },
  ],
])("a %s over a source that is polled faster than it answers", (_, join) => {
  function start() {
    jest.useFakeTimers();
    const slowly = (value) => new Promise((resolve) => setTimeout(resolve, 300, value));
    let version = 0;
    class Slow extends Provider {
      readMethod() {
        return slowly(++version);
      }
    }
    const joined = join(new Slow({ cleanCacheInterval: 100 }), new Selector(() => slowly("!")));
    return { joined };
  }

  test("shows data within a second, and keeps updating", async () => {
    const { joined } = start();
    const seen = shown(joined);
    await jest.advanceTimersByTimeAsync(1000);
    expect(seen[1]).toMatch(/^\d!$/);
    await jest.advanceTimersByTimeAsync(3000);
    expect(seen.length).toBeGreaterThan(10);
  });

  test("answers read() after readAgainMaxTime, and doesn't cache that answer", async () => {
    const { joined } = start();
    const answered = jest.fn();
    shown(joined);
    joined.read().then(answered);
    await jest.advanceTimersByTimeAsync(5000);
    expect(answered).not.toHaveBeenCalled();
    await jest.advanceTimersByTimeAsync(1000);
    expect(answered).toHaveBeenCalledTimes(1);
    expect(joined.meta.stale).toBe(true);
  });
});

test("unsubscribing twice doesn't disturb the other subscribers", () => {
  const { provider } = manual();
  const [first, second] = [shown(provider), shown(provider)];
  first.stop();
  first.stop();
  expect(provider.meta.subscribers).toBe(1);
  second.stop();
  second.stop();
  expect(isSubscribed(provider)).toBe(false);
});

test("a provider is subscribed through any number of selectors", async () => {
  const { provider } = served(1);
  const outer = new Selector(new Selector(provider));
  await outer.read();
  expect(isSubscribed(provider)).toBe(false);
  shown(outer);
  expect(isSubscribed(provider)).toBe(true);
});

test("a passive watcher follows the state and reads nothing", () => {
  const { provider, calls } = manual();
  const onChange = jest.fn();
  watch(provider, { passive: true, onChange });
  provider.cleanCache();
  provider.setData(1);
  expect(onChange.mock.calls.map(([state]) => state.data)).toEqual([1]);
  expect(calls).toEqual([]);
});

test("onRead is given each read, and is the only callback needed", async () => {
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  const server = served(1);
  const reads = [];
  watch(server.provider, { onRead: (read) => reads.push(read) });
  watch(server.provider, {});
  server.data = 2;
  server.provider.cleanCache();
  expect(await Promise.all(reads)).toEqual([1, 2]);
  expect(error).not.toHaveBeenCalled();
});

test("an overridden read that throws is a failed read for its watcher", async () => {
  class Guarded extends Provider {
    read() {
      throw new Error("no");
    }
  }
  const onRead = jest.fn();
  watch(new Guarded(), { onRead });
  await expect(onRead.mock.calls[0][0]).rejects.toThrow("no");
});

test("a subscriber that joins within a step isn't told of the same state twice", () => {
  const { provider } = manual();
  const listener = jest.fn();
  together(() => {
    provider.setData(1);
    provider.subscribe(listener);
  });
  expect(listener).toHaveBeenCalledTimes(1);
});

test("a watcher that joins on hearing of a clean reads once", () => {
  const { provider } = manual();
  const onRead = jest.fn();
  provider.once("cleanCache", () => watch(provider, { onRead }));
  provider.cleanCache();
  expect(onRead).toHaveBeenCalledTimes(1);
});
