import { addPlugin, createScope, derive, together } from "@headwater/core";
import { emptyProvider, watch } from "@headwater/core/addon";
import { createState } from "@headwater/state";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const DOWN = new Error("down");

function loaded(data, options) {
  const source = manual(options);
  source.provider.setData(data);
  return source;
}

function eventsOf(provider) {
  const events = [];
  provider.on("*", (name) => events.push(name));
  return events;
}

async function fail({ calls }, error = DOWN) {
  await flush();
  calls.at(-1).reject(error);
  await flush();
}

describe("events", () => {
  test.each([
    ["readSuccess", (source) => source.answer(0, 1)],
    ["readError", fail],
    ["readCancel", (source) => source.provider.cancel()],
  ])("a load that starts with readStart can end with %s", async (name, end) => {
    const source = manual();
    const copy = derive(({ get }) => get(source.provider));
    const events = eventsOf(copy);
    shown(copy);
    await end(source);
    expect(events).toEqual(["readStart", name]);
  });

  test("a reload has one readStart, though the data changes meanwhile", async () => {
    const [text, books] = [createState({ initial: "a" }), loaded("old")];
    const list = derive(({ get }) => get([text, books.provider]).join());
    const seen = shown(list);
    const events = eventsOf(list);
    books.provider.cleanCache();
    text.setData("b");
    await books.answer(0, "new");
    expect(seen).toEqual(["a,old", "b,old", "b,new"]);
    expect(events).toEqual(["readStart", "readSuccess"]);
  });

  test("with no subscriber, listeners hear of a change in a microtask after it is looked at", async () => {
    const count = createState({ initial: 1 });
    const copy = derive(({ get }) => get(count));
    const events = eventsOf(copy);
    for (const value of [2, 3]) {
      count.setData(value);
      events.length = 0;
      expect([copy.state.data, events]).toEqual([value, []]);
      await flush();
      expect(events).toEqual(["readSuccess"]);
    }
  });

  test("a plugin is told of each change, with its data or its error", async () => {
    const source = manual();
    const copy = derive(({ get }) => get(source.provider));
    const told = [];
    const changed = (provider, change, payload) =>
      provider === copy && told.push([change, payload]);
    const remove = addPlugin({ changed });
    source.provider.setData(1);
    void copy.state;
    await flush();
    shown(copy);
    source.provider.cleanCache();
    await fail(source);
    remove();
    expect(told).toEqual([
      ["readSuccess", 1],
      ["readStart", 1],
      ["readError", DOWN],
    ]);
  });

  test("a watcher's onRead is given each new failure once", async () => {
    const [text, books] = [createState({ initial: "a" }), loaded("old")];
    const list = derive(({ get }) => get([text, books.provider]).join());
    const outcomes = [];
    shown(list);
    watch(list, { onRead: (read) => read.catch((error) => outcomes.push(error)) });
    const reported = jest.spyOn(console, "error");
    books.provider.cleanCache();
    await fail(books);
    text.setData("b");
    books.provider.cleanCache();
    await books.answer(1, "new");
    expect(outcomes).toEqual([DOWN]);
    expect(reported).not.toHaveBeenCalled();
  });
});

describe("subscribers", () => {
  test("hear nothing of a change that is taken back within one update", () => {
    const count = createState({ initial: 1 });
    const copy = derive(({ get }) => get(count));
    const listener = jest.fn();
    copy.subscribe(listener);
    const [before, events] = [copy.state, eventsOf(copy)];
    together(() => {
      count.setData(2);
      expect(copy.state.data).toBe(2);
      count.setData(1);
    });
    expect(copy.state).toBe(before);
    expect([listener.mock.calls.length, events]).toEqual([1, []]);
  });

  test("that came while such a change stood are told that it was taken back", () => {
    const count = createState({ initial: 1 });
    const copy = derive(({ get }) => get(count));
    shown(copy);
    const seen = together(() => {
      count.setData(2);
      const late = shown(copy);
      count.setData(1);
      return late;
    });
    expect(seen).toEqual([2, 1]);
  });

  test("may change a source, and the other subscribers get only the final result", () => {
    const count = createState({ initial: 1 });
    const [copy, double] = [1, 2].map((by) => derive(({ get }) => get(count) * by));
    copy.subscribe(({ data }) => data > 10 && count.setData(10));
    const seen = shown(double);
    count.setData(50);
    expect([copy.state.data, seen]).toEqual([10, [2, 20]]);
  });

  test("that change a source aren't called again until they have returned", () => {
    const count = createState({ initial: 1 });
    const returned = [];
    derive(({ get }) => get(count)).subscribe(({ data }) => {
      if (data > 10) count.setData(10);
      returned.push(data);
    });
    count.setData(50);
    expect(returned).toEqual([1, 50, 10]);
  });

  test("are told after a clean has set all the sources loading", () => {
    const sources = [loaded(1).provider, loaded(2).provider];
    const seen = [];
    derive(({ get }) => get(sources)).subscribe(() =>
      seen.push(sources.map(({ state }) => state.loading).join()),
    );
    together(() => sources.forEach((source) => source.cleanCache()));
    expect(seen).toEqual(["false,false", "true,true"]);
  });
});

describe("the state", () => {
  test("has the error of the first source whose reload failed", async () => {
    const sources = [loaded(1), loaded(2), loaded(3)];
    const all = derive(({ get }) => get(sources.map(({ provider }) => provider)));
    shown(all);
    for (const at of [2, 1]) {
      sources[at].provider.cleanCache();
      await fail(sources[at], new Error(`source ${at}`));
      expect(all.state.error.message).toBe(`source ${at}`);
    }
  });

  test("is loading until the newest request ends, though an older one has answered", async () => {
    const source = manual();
    const copy = derive(({ get }) => get(source.provider));
    shown(copy);
    source.provider.cleanCache();
    await source.answer(0, "old");
    expect(copy.state).toMatchObject({ loading: true, data: "old" });
  });

  test("isn't loading once the reload of a source is cancelled, at any depth", () => {
    const { provider } = loaded(1);
    const lower = derive(({ get }) => get(provider));
    const upper = derive(({ get }) => get(lower));
    shown(upper);
    provider.cleanCache();
    provider.cancel();
    expect([lower.state.loading, upper.state.loading]).toEqual([false, false]);
  });

  test("is loaded when the result is undefined", () => {
    const { provider } = manual();
    const nothing = derive(({ get }) => void get(provider));
    expect(nothing.state.loaded).toBe(false);
    provider.setData(1);
    expect(nothing.state.loaded).toBe(true);
  });

  test("loses its last data when the load of a new source is cancelled", () => {
    const [page, books] = [createState({ initial: 1 }), manual().provider];
    books.query({ page: 1 }).setData("first");
    const list = derive(({ get }) => get(books.query({ page: get(page) })));
    shown(list);
    page.setData(2);
    books.query({ page: 2 }).cancel();
    expect(list.state).toEqual({ loaded: false, loading: false, error: null, data: undefined });
  });

  test("shows at once that one source of a loading list has recovered", async () => {
    const [a, b, c] = [loaded("a"), manual(), manual()];
    a.provider.cleanCache();
    const all = derive(({ get }) => get([a.provider, b.provider, c.provider]));
    shown(all);
    await fail(a);
    a.provider.read();
    expect(all.state.error).toBe(DOWN);
    await a.answer(1, "a");
    expect(all.state.error).toBe(null);
  });
});

describe("the last data stays beside what the function throws", () => {
  function strictOver({ provider }) {
    const strict = derive(({ get }) => {
      if (get(provider) === "bad") throw DOWN;
      return get(provider);
    });
    return { strict, stop: shown(strict).stop };
  }

  test("after the subscriber has left", () => {
    const source = loaded("good");
    const { strict, stop } = strictOver(source);
    source.provider.setData("bad");
    stop();
    expect(strict.state).toMatchObject({ data: "good", error: DOWN });
  });

  test("if it was first shown during a reload", async () => {
    const source = loaded("good");
    source.provider.cleanCache();
    const { strict } = strictOver(source);
    await source.answer(0, "bad");
    expect(strict.state).toMatchObject({ data: "good", error: DOWN });
  });

  test.each(["on show", "not on show"])("if its source was once removed while %s", (when) => {
    const source = loaded("first");
    const { strict, stop } = strictOver(source);
    if (when === "not on show") stop();
    emptyProvider(source.provider);
    source.provider.setData("good");
    source.provider.cleanCache();
    shown(strict);
    source.provider.setData("bad");
    expect(strict.state).toMatchObject({ data: "good", error: DOWN });
  });
});

describe("in a scope where nothing was ever cleaned", () => {
  function nested(options, take = (get, source) => get(source)) {
    const [scope, source] = [createScope(), manual(options)];
    const lower = derive(({ get }) => take(get, source.provider));
    const upper = scope.get(derive(({ get }) => get(lower)));
    return { ...source, upper, own: scope.get(source.provider) };
  }

  test.each([
    ["has no limit", undefined, false],
    ["has no cache", { cache: false }, true],
    ["has lapsed", { cacheTime: 100 }, true],
  ])("stale follows a source that %s", (_, options, stale) => {
    jest.useFakeTimers();
    const { own, upper } = nested(options);
    own.setData(1);
    jest.advanceTimersByTime(100);
    expect(upper.meta.stale).toBe(stale);
  });

  test("a first load and its failure show", async () => {
    const source = nested();
    shown(source.upper);
    expect(source.upper.state.loading).toBe(true);
    await fail(source);
    expect(source.upper.state).toMatchObject({ loading: false, error: DOWN });
  });

  test("a first subscriber is greeted with a loading state", () => {
    const { upper } = nested();
    const seen = [];
    upper.subscribe(({ loading }) => seen.push(loading));
    expect(seen).toEqual([true]);
  });

  test("a new subscriber refetches an optional source that has no cache", async () => {
    const { upper, calls, answer } = nested({ cache: false }, (get, it) => get.state(it).data);
    shown(upper);
    await answer(0, 1);
    shown(upper);
    expect(calls).toHaveLength(2);
  });
});

describe("meta", () => {
  test("updatedAt is that of the newest source, at any depth, and a read doesn't move it", async () => {
    jest.useFakeTimers({ now: 1000 });
    const older = loaded(1).provider;
    jest.setSystemTime(2000);
    const newer = loaded(2).provider;
    const inner = derive(({ get }) => get([newer, older]));
    const outer = derive(({ get }) => get(inner));
    jest.setSystemTime(3000);
    await outer.read();
    expect(outer.meta.updatedAt).toBe(2000);
  });

  test.each([
    ["is fresh", undefined, () => {}, false],
    ["was cleaned", undefined, (provider) => provider.cleanCache(), true],
    ["has no cache", { cache: false }, () => {}, true],
    ["is within its cacheTime", { cacheTime: 60_000 }, () => {}, false],
  ])("stale follows a source that %s, at any depth", async (_, options, change, stale) => {
    const [{ provider }, other] = [served(1, options), loaded(2).provider];
    await provider.read();
    const lower = derive(({ get }) => get([provider, other]));
    const upper = derive(({ get }) => get([lower, other]));
    change(provider);
    expect([lower.meta.stale, upper.meta.stale]).toEqual([stale, stale]);
  });
});
