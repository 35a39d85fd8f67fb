import { createScope, derive, origin, paginate, select, setAppState } from "@headwater/core";
import { refreshOrigins, startPoll } from "@headwater/core/binding";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

let scope;
beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
});
afterEach(() => {
  scope.dispose();
  setAppState({ visible: null, online: null });
});

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const every = (ms) => () => ms;

function mount(provider, getInterval) {
  const twin = scope.get(provider);
  shown(twin);
  return startPoll(twin, getInterval);
}

const kinds = {
  "an origin": (source) => source,
  "a select": (source) => select(({ get }) => get(source)),
  "a derive": (source) => derive(({ get }) => get(source)),
  "a feed": (source) => paginate(source, { next: () => undefined }),
};

describe.each(Object.keys(kinds))("for %s", (kind) => {
  test("a poll counts from the last fetch, and pollers share their requests", async () => {
    const server = served(1);
    const provider = kinds[kind](server.provider);
    await scope.get(server.provider).read();
    await pass(400);
    const stops = [provider, provider, kinds[kind](server.provider)].map((each) =>
      mount(each, every(1000)),
    );
    await pass(599);
    expect(server.reads).toBe(1);
    await pass(2001);
    expect(server.reads).toBe(4);
    stops.forEach((stop) => stop());
    await pass(5000);
    expect(server.reads).toBe(4);
  });

  test("a poll wakes nothing after a logout with no refetch", async () => {
    const server = served(1);
    mount(kinds[kind](server.provider), every(100));
    await flush();
    scope.reset({ refetch: false });
    await pass(1000);
    expect(server.reads).toBe(1);
  });

  test.each([true, false])(
    "a refresh fetches once and waits for it (subscribed: %s)",
    async (isShown) => {
      const { provider, calls, answer } = manual();
      const twin = scope.get(kinds[kind](provider));
      if (isShown) shown(twin);
      else twin.read();
      await answer(0, "old");
      const ended = jest.fn(() => [twin.state.data].flat());
      refreshOrigins(twin).then(ended);
      await flush();
      expect(ended).not.toHaveBeenCalled();
      await answer(1, "new");
      expect(ended).toHaveReturnedWith(["new"]);
      expect(calls).toHaveLength(2);
    },
  );

  test("a refresh fetches what rests after failures or is idle, and never rejects", async () => {
    const fetcher = jest.fn(() => Promise.reject(new Error("down")));
    const twin = scope.get(kinds[kind](origin(fetcher)));
    for (let mounts = 0; mounts < 6; mounts++) await (shown(twin), flush());
    expect(fetcher).toHaveBeenCalledTimes(3);
    await refreshOrigins(twin);
    scope.reset({ refetch: false });
    await refreshOrigins(twin);
    expect([fetcher.mock.calls.length, twin.state.error.message]).toEqual([5, "down"]);
  });

  test("a refresh ends when its scope is disposed of", async () => {
    const twin = scope.get(kinds[kind](manual().provider));
    const refresh = refreshOrigins(twin);
    await flush();
    scope.dispose();
    await expect(refresh).resolves.toBeUndefined();
  });
});

test.each(["visible", "online"])(
  "a poll rests while the app isn't %s, and then catches up",
  async (part) => {
    const server = served(1);
    mount(server.provider, every(1000));
    await flush();
    setAppState({ [part]: false });
    await pass(10_000);
    expect(server.reads).toBe(1);
    setAppState({ [part]: true });
    await pass(0);
    expect(server.reads).toBe(2);
  },
);

test("the state decides the interval", async () => {
  const server = served(() => (server.reads < 3 ? "running" : "done"));
  mount(server.provider, ({ data }) => data !== "done" && 100);
  await pass(5000);
  expect(server.reads).toBe(3);
});

test("a slow answer isn't overtaken, and a failure counts as a fetch", async () => {
  const { provider, calls } = manual();
  mount(provider, every(100));
  await pass(1000);
  calls[0].reject(new Error("down"));
  await pass(99);
  expect(calls).toHaveLength(1);
  await pass(1);
  expect(calls).toHaveLength(2);
});

test("an origin that is polled faster doesn't starve the others behind a selector", async () => {
  const [fast, slow] = [served(1), served(1)];
  mount(fast.provider, every(300));
  mount(
    derive(({ get }) => get([fast.provider, slow.provider])),
    every(1000),
  );
  await pass(2000);
  expect(slow.reads).toBe(3);
});

test("a server's clock doesn't make hydrated data overdue", async () => {
  const server = served(1, { id: "prices" });
  const entry = { id: "prices", keys: [], queries: [], data: 0, updatedAt: Date.now() - 60_000 };
  scope.hydrate({ version: 1, entries: [entry] });
  mount(server.provider, every(1000));
  await pass(999);
  expect(server.reads).toBe(0);
  await pass(1);
  expect(server.reads).toBe(1);
});

test("a selector that fetches by itself is polled and refreshed", async () => {
  const fetcher = jest.fn(() => 1);
  const provider = scope.get(select(fetcher));
  mount(provider, every(100));
  await pass(100);
  await refreshOrigins(provider);
  expect(fetcher).toHaveBeenCalledTimes(3);
});

test.each([-1, NaN, true])("an interval of %s polls nothing, with a warning", async (ms) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const server = served(1);
  mount(server.provider, every(ms));
  await pass(1000);
  expect([server.reads, warn.mock.calls.length]).toEqual([1, 1]);
});

test.each([
  [
    "development",
    "soon",
    [['@headwater/core: The poll of "books" should be ms or false, but is soon.']],
  ],
  ["development", 0, []],
  ["development", false, []],
  ["production", "soon", []],
])("in %s, an interval of %p has the warnings %j", async (NODE_ENV, ms, warnings) => {
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV });
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  mount(served(1, { id: "books" }).provider, every(ms));
  await flush();
  expect(warn.mock.calls).toEqual(warnings);
});

test("a poll is no subscriber, and reads nothing by itself", async () => {
  const server = served(1);
  const twin = scope.get(server.provider);
  startPoll(twin, every(100));
  await pass(100);
  expect([server.reads, twin.meta.subscribers]).toEqual([0, 0]);
});

test("a poll keeps to a provider's throttle", async () => {
  const server = served(1, { cleanCacheThrottle: 500 });
  mount(server.provider, every(100));
  await pass(599);
  expect(server.reads).toBe(2);
  await pass(1);
  expect(server.reads).toBe(3);
});

test("a poll goes on after a clean that brought no fetch", async () => {
  const server = served(1);
  jest.spyOn(scope.get(server.provider), "cleanCache").mockImplementationOnce(() => {});
  mount(server.provider, every(100));
  await pass(200);
  expect(server.reads).toBe(2);
});

test("a poll that its own clean stops cleans no more", async () => {
  const twin = scope.get(served(1).provider);
  const cleaned = jest.fn(startPoll(twin, every(100)));
  twin.on("cleanCache", cleaned);
  await pass(500);
  expect(cleaned).toHaveBeenCalledTimes(1);
});

test("a poll that falls due in a hidden page fetches nothing, though no event has come yet", async () => {
  const server = served(1);
  mount(server.provider, every(100));
  await flush();
  globalThis.document = { visibilityState: "hidden" };
  await pass(100);
  delete globalThis.document;
  expect(server.reads).toBe(1);
});

test("a poll of one child leaves the others alone", async () => {
  const fetcher = jest.fn(({ query }) => query.id);
  const books = origin(fetcher);
  shown(scope.get(books).query({ id: "other" }));
  mount(books.query({ id: "polled" }), every(100));
  await pass(100);
  expect(fetcher.mock.results.map(({ value }) => value)).toEqual(["other", "polled", "polled"]);
});
