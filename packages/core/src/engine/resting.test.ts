// When a provider that keeps failing, or being reset, comes to rest, and what ends that rest.
import { createScope, derive, origin, Provider, select } from "@headwater/core";
import { watch } from "@headwater/core/addon";
import { firstLoad } from "@headwater/core/binding";
import { deferred, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

let scope, warn;
beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
  warn = jest.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(() => scope.dispose());

const pass = (ms = 0) => jest.advanceTimersByTimeAsync(ms);
const over = (source, options?) => scope.get(select(({ get }) => get(source), options));
const inProduction = () =>
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });

async function repeat(times, step, ms = 0) {
  for (let turn = 0; turn < times; turn++) {
    step();
    await pass(ms);
  }
}

/** Subscribes and leaves, as a component does that a spinner replaces. */
const mount = (provider, times = 1) => repeat(times, () => shown(provider).stop());

function failing() {
  const fetcher = jest.fn().mockRejectedValue(new Error("down"));
  return { provider: scope.get(origin(fetcher)), calls: fetcher.mock.calls };
}

describe("failures", () => {
  test.each([
    [999, 3],
    [1000, 4],
    [29_999, 4],
    [30_000, 6],
  ])("three, and more subscribers %d ms later, come to %d requests", async (ms, requests) => {
    const { provider, calls } = failing();
    await mount(provider, 3);
    await pass(ms);
    await mount(provider, 5);
    expect(calls).toHaveLength(requests);
  });

  test("don't keep a derive from loading its source once that has been cleaned", async () => {
    const { provider, calls } = failing();
    await mount(provider, 3);
    const isOpen = scope.get(served(false).provider);
    await repeat(1, () => shown(scope.get(derive(({ get }) => get(isOpen) && get(provider)))));
    provider.cleanCache();
    await repeat(1, () => isOpen.setData(true));
    expect(calls).toHaveLength(4);
  });

  test("that end have a selector follow, with no new fetch of its uncached source", async () => {
    const fetcher = jest.fn().mockRejectedValueOnce(new Error("down")).mockResolvedValue("mail");
    const mail = scope.get(origin(fetcher));
    const news = served("news", { cache: false });
    const page = scope.get(
      select(async ({ get }) => [await get(news.provider), await get(mail).catch(() => "none")]),
    );
    await repeat(1, () => shown(page));
    await repeat(1, () => mail.read());
    expect([page.state.data, news.reads]).toEqual([["news", "mail"], 1]);
  });

  test.each([
    ["reads", (provider) => provider.read()],
    ["cleans", (provider) => (provider.cleanCache(), shown(provider).stop())],
  ])("that follow the app's own %s count as one", async (_, ask) => {
    const { provider, calls } = failing();
    await repeat(4, () => ask(provider));
    await mount(provider, 5);
    expect(calls).toHaveLength(4 + 2);
  });

  test("don't hold back a read through several selectors", async () => {
    const { provider, calls } = failing();
    await mount(provider, 3);
    const gate = deferred();
    const lower = scope.get(select(({ get }) => gate.promise.then(() => get(provider))));
    over(lower).read();
    await repeat(1, gate.resolve);
    expect(calls).toHaveLength(4);
  });

  test("don't hold back a read of an uncached selector that a subscriber had started", async () => {
    const { provider, calls } = failing();
    await mount(provider, 3);
    const gate = deferred();
    const waitAndGet = ({ get }) => gate.promise.then(() => get(provider));
    const selector = scope.get(select(waitAndGet, { cache: false }));
    shown(selector);
    selector.read();
    await repeat(1, gate.resolve);
    expect(calls).toHaveLength(4);
  });
});

describe("the warning of a loop in the app's own reads", () => {
  test.each([
    [9, 399, 0],
    [10, 399, 1],
    [10, 400, 0],
  ])("for %d reads, %d ms apart, is given %d times", async (reads, ms, count) => {
    const { provider } = failing();
    await repeat(reads, () => provider.read(), ms);
    const advice = expect.stringContaining("replace use(provider.read()) with useSuspenseData");
    expect(warn.mock.calls).toEqual(Array(count).fill([advice]));
  });

  test("isn't given in production", async () => {
    inProduction();
    const { provider } = failing();
    await repeat(12, () => provider.read());
    expect(warn).not.toHaveBeenCalled();
  });
});

describe("resets", () => {
  /** Resets after each of these waits. */
  async function resetAfter(...waits) {
    for (const ms of waits) {
      await pass(ms);
      scope.reset();
    }
    await pass();
  }

  /** A provider that never answers. */
  function hanging() {
    const { provider, calls } = manual({ id: "mail" });
    return { provider: scope.get(provider), calls };
  }

  /** One that has made three requests for its subscriber, each ended by a reset after 100 ms. */
  async function resting() {
    const mail = hanging();
    shown(mail.provider);
    await resetAfter(100, 100, 100);
    return mail;
  }

  test.each([
    [9999, false],
    [10_000, true],
  ])("three that are %d ms apart leave loading as %s", async (ms, loading) => {
    const { provider } = hanging();
    shown(provider);
    await resetAfter(ms, ms, ms);
    expect(provider.state.loading).toBe(loading);
  });

  test("count if they end a request while its successor is yet to start", async () => {
    const { provider, calls } = hanging();
    shown(provider);
    await repeat(3, () => (provider.cleanCache(), scope.reset()));
    expect([calls.length, provider.state.loading]).toEqual([3, false]);
  });

  test("count if each follows a failure", async () => {
    const { provider, calls } = failing();
    shown(provider);
    await resetAfter(100, 100, 100);
    expect([calls.length, provider.state.error]).toEqual([3, null]);
  });

  test("don't count a failure from 10 s before", async () => {
    const { provider, calls } = failing();
    shown(provider);
    await resetAfter(10_000, 100, 100);
    expect(calls).toHaveLength(4);
  });

  test("count once for each request, though they come in pairs", async () => {
    const { provider, calls } = hanging();
    shown(provider);
    await repeat(2, () => (scope.reset(), scope.reset()));
    await resetAfter(0);
    expect([calls.length, provider.state.loading]).toEqual([3, false]);
  });

  test("don't count when they find it neither loading nor failed", async () => {
    const { provider } = hanging();
    shown(provider);
    await resetAfter(100, 100);
    provider.cancel();
    await resetAfter(500, 100);
    // After three turns the rest is a second. A fourth would have doubled it.
    await pass(1000);
    shown(provider);
    expect(provider.state.loading).toBe(true);
  });

  test("don't count for a provider that has no subscriber", async () => {
    const { provider, calls } = hanging();
    await repeat(3, () => (provider.read(), scope.reset()));
    shown(provider);
    expect(calls).toHaveLength(4);
  });

  test("don't count for a provider that paces its own connections", async () => {
    class Channel extends Provider {
      "~paced" = true;
      readMethod = () => deferred().promise;
    }
    const channel = scope.get(new Channel());
    shown(channel);
    await resetAfter(100, 100, 100);
    expect(channel.state.loading).toBe(true);
  });

  test("count for a suspended render that reads again after each", async () => {
    const { provider, calls } = failing();
    for (let turn = 0; turn < 5; turn++) {
      firstLoad(provider);
      await resetAfter(100);
    }
    expect(calls).toHaveLength(3);
  });

  test("leave a new subscriber with an AbortError, and no request", async () => {
    const { provider, calls } = await resting();
    const onRead = jest.fn();
    watch(provider, { onRead });
    await expect(onRead.mock.calls[0][0]).rejects.toMatchObject({ name: "AbortError" });
    expect(calls).toHaveLength(3);
  });

  test("leave a newly subscribed selector with no error, until its source is cleaned", async () => {
    const { provider, calls } = await resting();
    const selector = over(provider);
    await repeat(1, () => shown(selector));
    expect([calls.length, selector.state.loading, selector.state.error]).toEqual([3, false, null]);
    await repeat(1, () => provider.cleanCache());
    await repeat(1, () => calls[3].resolve("mail"));
    expect(selector.state.data).toBe("mail");
  });

  test("don't hold back a read of a selector", async () => {
    const { provider, calls } = await resting();
    await repeat(1, () => over(provider).read());
    expect(calls).toHaveLength(4);
  });

  test("don't stop a read of a selector that a listener makes at the last of them", async () => {
    const { provider, calls } = hanging();
    const selector = over(provider);
    shown(selector);
    await resetAfter(100, 100);
    selector.once("cleanCache", () => selector.read());
    await resetAfter(100);
    await repeat(1, () => calls[3].resolve("mail"));
    expect(selector.state.data).toBe("mail");
  });

  test.each([
    [249, 3],
    [250, 4],
  ])("one more after %d ms is a login only if it is off the loop's pace", async (ms, requests) => {
    const { calls } = await resting();
    await resetAfter(ms);
    expect(calls).toHaveLength(requests);
  });

  test.each([
    [7999, false],
    [8000, true],
  ])("after six turns, a login at %d ms must wait out the rest", async (ms, loading) => {
    const { provider } = await resting();
    provider.read();
    // The fourth turn ends that read. The fifth is a login, after which the loop comes back.
    await resetAfter(100, 500, 100);
    await resetAfter(ms);
    expect(provider.state.loading).toBe(loading);
  });

  test("are warned of once, with what to do", async () => {
    await resting();
    await resetAfter(100);
    const advice = /"mail" can load.* until you read, clean or reset it\. If a 401/;
    expect(warn.mock.calls).toEqual([[expect.stringMatching(advice)]]);
  });

  test("aren't warned of in production", async () => {
    inProduction();
    const { calls } = await resting();
    expect([calls.length, warn.mock.calls]).toEqual([3, []]);
  });
});
