/** @jest-environment jsdom */
import { batch, createScope, derive, ensure, hydrate, origin, paginate } from "@headwater/core";
import { catchDependency, select, Selector, setAppState } from "@headwater/core";
import { firstLoad } from "@headwater/core/binding";
import { flush, isolateTests, manual, shown } from "../../test/support/manual";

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

/** An origin whose data is the number of its reads. */
function counter(options, make = (count) => origin(count, options)) {
  const server = { reads: 0, isDown: false };
  server.provider = scope.get(
    make(() => {
      server.reads++;
      if (server.isDown) throw new Error("down");
      return server.reads;
    }),
  );
  return server;
}

async function visit(provider) {
  const seen = shown(provider);
  await flush();
  seen.stop();
  return [...seen].flat().filter((data) => data !== undefined);
}

async function comeBack(part) {
  setAppState({ [part]: false });
  setAppState({ [part]: true });
  await flush();
}

const kinds = {
  "an origin": (source) => source,
  "a select": (source) => select(({ get }) => get(source)),
  "a Selector": (source) => new Selector(source, (_query, data) => data),
  "a derive": (source) => derive(({ get }) => get(source)),
  "a feed": (source) => paginate(source, { next: () => undefined }),
  "a derive of a select": (source) => kinds["a derive"](kinds["a select"](source)),
  "a select of a derive": (source) => kinds["a select"](kinds["a derive"](source)),
};

describe.each(Object.keys(kinds))("through %s", (kind) => {
  const over = (server) => scope.get(kinds[kind](server.provider));

  test("the first subscriber shows old data and fetches it again, but leaves young data", async () => {
    const server = counter({ staleTime: 30_000 });
    const provider = over(server);
    await visit(provider);
    await pass(29_999);
    expect(await visit(provider)).toEqual([1]);
    await pass(1);
    expect(await visit(provider)).toEqual([1, 2]);
  });

  test("one that has never run shows the old data before the answer comes", async () => {
    const { provider, calls, answer } = manual({ staleTime: 1000 });
    scope.get(provider).read();
    await answer(0, "old");
    await pass(5000);
    const selector = scope.get(kinds[kind](provider));
    shown(selector);
    await flush();
    expect([[selector.state.data].flat(), calls.length]).toEqual([["old"], 2]);
    await answer(1, "new");
    expect([selector.state.data].flat()).toEqual(["new"]);
  });

  test("0 fetches once for each visit", async () => {
    const server = counter({ staleTime: 0 });
    const provider = over(server);
    for (const reads of [1, 2, 3]) {
      await visit(provider);
      expect(server.reads).toBe(reads);
    }
  });

  test.each(["visible", "online"])("becoming %s fetches what is old or failed", async (part) => {
    const [old, young, failed] = [1000, 60_000, 60_000].map((staleTime) => counter({ staleTime }));
    const [unused, plain] = [counter({ staleTime: 0 }), counter()];
    failed.isDown = true;
    const all = [old, young, failed, plain].map(over);
    all.forEach(shown);
    await unused.provider.read();
    await pass(1000);
    failed.isDown = false;
    await comeBack(part);
    expect([old, young, failed, plain, unused].map(({ reads }) => reads)).toEqual([2, 1, 2, 1, 1]);
    expect(all.flatMap(({ state }) => state.data)).toEqual([2, 1, 2, 1]);
  });

  test.each([
    ["a loader's read", (provider) => ensure(provider)],
    ["a plain read", (provider) => provider.read()],
    ["a suspended load", (provider) => firstLoad(provider).promise],
  ])("nothing is fetched straight after %s, but it is at the next visit", async (_, load) => {
    const server = counter({ staleTime: 0 });
    const provider = over(server);
    await load(provider);
    await pass(300);
    expect([await visit(provider), await visit(provider)]).toEqual([[1], [1, 2]]);
  });

  test.each([false, true])(
    "a component that each answer remounts stops (failing: %s)",
    async (isDown) => {
      const server = counter({ staleTime: 0 });
      const provider = over(server);
      server.isDown = isDown;
      for (let mounts = 0; mounts < 30; mounts++) {
        await visit(provider);
        await pass(10);
      }
      expect(server.reads).toBeLessThanOrEqual(4);
    },
  );
});

test("a second subscriber fetches nothing", async () => {
  const server = counter({ staleTime: 0 });
  shown(server.provider);
  await pass(5000);
  expect(await visit(server.provider)).toEqual([1]);
});

test("the page's own events count, but focus alone doesn't", async () => {
  const server = counter({ staleTime: 0 });
  shown(server.provider);
  const reads = [];
  for (const [target, name] of [
    [window, "focus"],
    [document, "visibilitychange"],
    [window, "online"],
  ]) {
    await flush();
    target.dispatchEvent(new Event(name));
    await flush();
    reads.push(server.reads);
  }
  expect(reads).toEqual([1, 2, 3]);
});

test("offline or hidden, old data shows with no request until the app is back in both ways", async () => {
  const server = counter({ staleTime: 0 });
  await visit(server.provider);
  setAppState({ online: false, visible: false });
  const seen = shown(server.provider);
  setAppState({ online: true });
  await flush();
  expect(seen).toEqual([1]);
  setAppState({ visible: true });
  await flush();
  expect(seen).toEqual([1, 2]);
});

test("a root's refetch leaves its children alone, which have the option too", async () => {
  const server = counter({ staleTime: 1000 });
  const child = server.provider.query({ id: 1 });
  await visit(server.provider);
  await pass(1000);
  await visit(child);
  await visit(server.provider);
  expect(await visit(child)).toEqual([2]);
  await pass(1000);
  expect(await visit(child)).toEqual([2, 4]);
});

test.each([
  ["a feed", (source) => paginate(source, { next: () => undefined, staleTime: 1000 })],
  ["a select", (source) => select(({ get }) => get(source), { staleTime: 1000 })],
])("%s lends its staleTime to an origin that has none", async (_, make) => {
  const [bare, own] = [counter(), counter({ staleTime: Infinity })];
  const selectors = [bare, own].map(({ provider }) => scope.get(make(provider)));
  for (const selector of selectors) await visit(selector);
  await pass(1000);
  for (const selector of selectors) await visit(selector);
  expect([bare.reads, own.reads]).toEqual([2, 1]);
});

test("every page of a feed is fetched once", async () => {
  const fetcher = jest.fn(({ query }) => ({ at: query.at ?? 0, date: Date.now() }));
  const pages = origin(fetcher, { staleTime: 1000 });
  const feed = scope.get(paginate(pages, { next: ({ at }) => ({ at: at + 1 }) }));
  const seen = shown(feed);
  await flush();
  await feed.readMore();
  await feed.readMore();
  seen.stop();
  await pass(2000);
  await visit(feed);
  expect(fetcher).toHaveBeenCalledTimes(6);
  expect(feed.state.data.map(({ date }) => date)).toEqual(Array(3).fill(Date.now()));
});

test("it works for batch, for a select that fetches by itself, and from a group's config", async () => {
  const servers = [
    counter({}, (count) => batch((queries) => queries.map(count))),
    counter({}, (count) => select(count)),
  ];
  scope.providers.config({ staleTime: 1000 });
  for (const { provider } of servers) await visit(provider);
  await pass(1000);
  for (const { provider } of servers) expect(await visit(provider)).toEqual([1, 2]);
});

test.each([
  (source) => select(({ get }) => get(source).catch(() => "none")),
  (source) =>
    new Selector(
      catchDependency(source, () => "none"),
      (_query, data) => data,
    ),
])("a failure that a selector has caught is fetched again", async (make) => {
  const server = counter({ staleTime: 60_000 });
  const selector = scope.get(make(server.provider));
  server.isDown = true;
  await visit(selector);
  server.isDown = false;
  expect(await visit(selector)).toEqual(["none", 2]);
});

test("it wakes nothing after a logout with no refetch", async () => {
  const server = counter({ staleTime: 0 });
  shown(server.provider);
  await flush();
  scope.reset({ refetch: false });
  await comeBack("visible");
  expect(server.reads).toBe(1);
});

test.each([
  [500, ["sent"]],
  [60_000, ["sent", 1]],
])("hydrated data whose provider is made %d ms later shows %j", async (delay, expected) => {
  const entry = { id: "lazy", keys: [], queries: [], data: "sent", updatedAt: Date.now() };
  hydrate({ version: 1, entries: [entry] }, { scope });
  await pass(delay);
  expect(await visit(counter({ id: "lazy", staleTime: 0 }).provider)).toEqual(expected);
});

describe("hydrated data", () => {
  function hydrated(age, options) {
    const server = counter({ id: `dated-${age}`, staleTime: 30_000 });
    const entry = { id: server.provider.id, keys: [], queries: [], data: "sent" };
    const entries = [{ ...entry, updatedAt: Date.now() - age }];
    hydrate({ version: 1, entries }, { scope, ...options });
    return server.provider;
  }

  test.each([60_000, -60_000])(
    "isn't fetched at once by a clock %d ms out, but is in time",
    async (skew) => {
      const provider = hydrated(skew);
      await pass(2000);
      expect(await visit(provider)).toEqual(["sent"]);
      await pass(28_000);
      expect(await visit(provider)).toEqual(["sent", 1]);
    },
  );

  test("ages from its fetch", async () => {
    const provider = hydrated(20_000);
    await pass(10_000);
    expect(await visit(provider)).toEqual(["sent", 1]);
  });

  test("that was saved on this device goes by its date at once", async () => {
    expect(await visit(hydrated(29_000, { saved: true }))).toEqual(["sent"]);
    expect(await visit(hydrated(31_000, { saved: true }))).toEqual(["sent", 1]);
  });
});

test("a visit that ended under a derive that nobody uses doesn't spare the next its fetch", async () => {
  const server = counter({ staleTime: 50 });
  const join = scope.get(kinds["a Selector"](server.provider));
  const gate = manual();
  const slow = scope.get(new Selector([join, gate.provider], (_query, [data]) => data));
  void scope.get(derive(({ get }) => get(slow))).state;
  const first = shown(slow);
  await flush();
  first.stop();
  await gate.answer(0, "open");
  await pass(5000);
  expect(await visit(slow)).toEqual([1, 2]);
});

test("a look at a derive fetches nothing, though its source is old and on show", async () => {
  const server = counter({ staleTime: 50 });
  shown(server.provider);
  await pass(5000);
  const double = scope.get(derive(({ get }) => 2 * get(server.provider)));
  expect(double.state.data).toBe(2);
  await flush();
  expect(server.reads).toBe(1);
  expect(await visit(double)).toEqual([2, 4]);
});
