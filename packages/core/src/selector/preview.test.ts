// What a subscribed selector shows before it has a result that it can cache.
import { createScope, origin, select, Selector, write } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => void jest.useFakeTimers());

const pass = (ms = 1) => jest.advanceTimersByTimeAsync(ms);
const same = (_query, data) => data;
const all = (_query, ...results) => results;

/** Begins a write that shows `data` in a provider, and never ends. */
const edit = (provider, data) =>
  void write(() => deferred().promise, { optimistic: (change) => change(provider, () => data) });

describe("an overtaken result", () => {
  /** A subscribed selector whose request two cleans have overtaken. */
  function starving(options = {}) {
    const source = manual();
    const selector = new Selector(source.provider, same, options);
    const seen = shown(selector);
    source.provider.cleanCache();
    source.provider.cleanCache();
    return { ...source, selector, seen };
  }

  test("isn't shown if it is a failure", async () => {
    const { calls, selector } = starving();
    calls[0].reject(new Error("down"));
    await flush();
    expect(selector.state).toEqual({ loaded: false, loading: true, error: null, data: undefined });
  });

  describe("that is slow to parse", () => {
    async function parsing(options) {
      const gate = deferred();
      const parse = (data) => (data === "overtaken" ? gate.promise.then(() => data) : data);
      const made = starving({ parse, ...options });
      await made.answer(0, "overtaken");
      return { ...made, finish: () => (gate.resolve(), flush()) };
    }

    test("is shown if nothing has happened meanwhile", async () => {
      const { seen, finish } = await parsing();
      await finish();
      expect(seen).toEqual([undefined, "overtaken"]);
    });

    test("isn't shown after the final one, though a new run has begun", async () => {
      const { provider, answer, seen, finish } = await parsing();
      await answer(1, "final");
      provider.cleanCache();
      await finish();
      expect(seen).toEqual([undefined, "final"]);
    });

    test("isn't shown after a newer run's, while its own run is still going", async () => {
      const { provider, answer, seen, finish } = await parsing({ readAgainMaxTime: 10 });
      await pass(20);
      provider.cleanCache();
      await answer(2, "newer");
      await finish();
      expect(seen).toEqual([undefined, "newer"]);
    });

    test("doesn't cover an optimistic change to the selector itself", async () => {
      const { selector, seen, finish } = await parsing();
      edit(selector, "edited");
      await finish();
      expect(seen).not.toContain("overtaken");
    });
  });
});

describe("an optimistic change shows at once", () => {
  async function joined(derive = (sources) => new Selector(...sources, all)) {
    const name = served("saved").provider;
    const slow = manual();
    const seen = shown(derive([name, slow.provider]));
    await slow.answer(0, "loaded");
    return { name, slow, seen };
  }

  test("in a selector that is waiting for another source to reload", async () => {
    const { name, slow, seen } = await joined();
    slow.provider.cleanCache();
    await pass();
    edit(name, "edited");
    await flush();
    expect(seen.at(-1)).toEqual(["edited", "loaded"]);
    await slow.answer(1, "reloaded");
    expect(seen.at(-1)).toEqual(["edited", "reloaded"]);
  });

  test("beside a source that is reloading after its cacheTime", async () => {
    const { name, slow, seen } = await joined();
    slow.provider.config({ cacheTime: 10 });
    slow.provider.setData("loaded");
    await pass(10);
    edit(name, "edited");
    await flush();
    expect(seen.at(-1)).toEqual(["edited", "loaded"]);
  });

  test("with the failure of a source that never loaded, which the function may catch", async () => {
    const name = served("saved").provider;
    const { provider, calls, answer } = manual();
    const seen = shown(
      select(async ({ get }) => [await get(name), await get(provider).catch((e) => e.message)]),
    );
    await flush();
    calls[0].reject(new Error("down"));
    await flush();
    edit(name, "edited");
    await flush();
    expect(seen.at(-1)).toEqual(["edited", "down"]);
    expect(calls).toHaveLength(1);
    provider.read();
    await answer(1, "up");
    expect(seen.at(-1)).toEqual(["edited", "up"]);
  });

  test("but not with a source's data that is older than the selector has shown", async () => {
    const { name, slow, seen } = await joined();
    slow.provider.cleanCache();
    await flush();
    slow.provider.cleanCache();
    slow.provider.cleanCache();
    slow.provider.read();
    slow.calls[2].reject(new Error("down"));
    await slow.answer(1, "late");
    slow.calls[3].reject(new Error("down"));
    await flush();
    edit(name, "edited");
    await slow.answer(-1, "reloaded");
    expect(seen.slice(2)).toEqual([
      ["saved", "late"],
      ["edited", "reloaded"],
    ]);
  });

  test("but waits for a source that has nothing to show yet", async () => {
    const name = served("saved").provider;
    const { provider, answer } = manual();
    const seen = shown(
      select(async ({ get }) => [await get(name), await get(provider).catch(() => "failed")]),
    );
    await flush();
    edit(name, "edited");
    await answer(0, "loaded");
    expect(seen).toEqual([undefined, ["edited", "loaded"]]);
  });

  test("but never beside a selector's result from before a clean that it has seen", async () => {
    const [name, source] = [served("saved").provider, served("old").provider];
    const slow = manual({ cacheTime: 10 });
    const middle = new Selector(source, slow.provider, same, { cacheTime: 10 });
    const seen = shown(new Selector(name, middle, source, all));
    await slow.answer(0, "slow");
    await pass(10);
    middle.read();
    await flush();
    source.setData("new");
    edit(name, "edited");
    await slow.answer(1, "slow");
    expect(seen).toEqual([undefined, ["saved", "old", "old"], ["edited", "new", "new"]]);
  });
});

describe("saved data that has lapsed", () => {
  /** A scope that has restored `saved`, whose source answers only when the test says so. */
  async function restored(pick = (source) => source, age = 100) {
    const calls = [];
    let fetch = () => "saved";
    const source = origin(() => fetch(), { id: "source", cacheTime: 100 });
    const saved = pick(source);
    const [before, scope] = [createScope(), createScope()];
    await before.get(saved).read();
    const snapshot = before.dehydrate();
    await pass(age);
    fetch = () => calls[calls.push(deferred()) - 1].promise;
    scope.hydrate(snapshot);
    const answer = async (data) => (await flush(), calls.at(-1).resolve(data), flush());
    return { scope, source, saved, answer };
  }

  test("is previewed in a subscribed selector, through another", async () => {
    const { scope, source, answer } = await restored();
    const middle = new Selector(source, same);
    const top = scope.get(new Selector(middle, same));
    const seen = shown(top);
    await flush();
    expect(top.state).toMatchObject({ data: "saved", loading: true });
    await answer("fresh");
    expect(seen).toEqual([undefined, "saved", "fresh"]);
  });

  test("is previewed from a selector that is showing it already", async () => {
    const { scope, source } = await restored();
    const middle = new Selector(source, same);
    shown(scope.get(middle));
    await flush();
    const seen = shown(scope.get(new Selector(middle, same)));
    await flush();
    expect(seen).toEqual([undefined, "saved"]);
  });

  test("is previewed when it is a selector's own", async () => {
    const join = (source) => new Selector(source, same, { id: "join", cacheTime: 100 });
    const { scope, saved, answer } = await restored(join);
    const seen = shown(scope.get(new Selector(saved, same)));
    await answer("fresh");
    expect(seen).toEqual([undefined, "saved", "fresh"]);
  });

  test("is tried once by a function that fails on it, which then waits for fresh data", async () => {
    const { scope, source, answer } = await restored();
    const fn = jest.fn((_query, data) => (data === "saved" ? Promise.reject(new Error()) : data));
    const seen = shown(scope.get(new Selector(source, fn)));
    await answer("fresh");
    expect(seen).toEqual([undefined, "fresh"]);
    expect(fn).toHaveBeenCalledTimes(2);
  });

  test("isn't given to a selector with no subscriber", async () => {
    const { scope, source, answer } = await restored();
    const fn = jest.fn(same);
    const read = scope.get(new Selector(source, fn)).read();
    await answer("fresh");
    expect(await read).toBe("fresh");
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test("isn't previewed in a selector that has something to show", async () => {
    const { scope, source, answer } = await restored();
    const initialState = { loaded: true, data: "initial" };
    const seen = shown(scope.get(new Selector(source, same, { initialState })));
    await answer("fresh");
    expect(seen).toEqual(["initial", "fresh"]);
  });

  test("is no preview while it is fresh: the selector runs once, and caches", async () => {
    const { scope, source } = await restored(undefined, 0);
    const fn = jest.fn(same);
    const selector = scope.get(new Selector(source, fn));
    shown(selector);
    await flush();
    expect([selector.state.data, selector.meta.stale]).toEqual(["saved", false]);
    expect(fn).toHaveBeenCalledTimes(1);
  });
});

describe("other old data is not previewed in a new selector", () => {
  test("that of a source which was cleaned", async () => {
    const { provider, answer } = manual();
    const child = provider.query({ id: 1 });
    child.setData("old");
    child.cleanCache();
    const pick = jest.fn(() => child);
    const seen = shown(new Selector(pick, same));
    await answer(0, "new");
    expect(seen).toEqual([undefined, "new"]);
    expect(pick).toHaveBeenCalledTimes(1);
  });

  test.each([
    ["an origin", (source) => source],
    ["a selector", (source, options) => new Selector(source, same, options)],
  ])("the initial state of %s", async (_, derive) => {
    const options = { initialState: { loaded: true, data: "initial" } };
    const { provider, answer } = manual(options);
    const source = derive(provider, options);
    source.cleanCache();
    const seen = shown(new Selector(source, same));
    await answer(0, "new");
    expect(seen).toEqual([undefined, "new"]);
  });

  test("nor is its function called for a selector that has only an initial state", async () => {
    const { provider, answer } = manual();
    const source = new Selector(provider, { initialState: { loaded: true, data: "initial" } });
    source.cleanCache();
    const fn = jest.fn(same);
    shown(new Selector(source, fn));
    await answer(0, "new");
    expect(fn.mock.calls).toEqual([[{}, "new"]]);
  });
});

describe("an overtaken pass that the next one has got ahead of", () => {
  /** Two passes wait for `first`, and then need `second`. The later pass is answered first. */
  async function overtaking(options, restarts = 1) {
    const [first, second, last] = [manual(), manual(options), manual()];
    const joined = select(async ({ get }) => {
      const both = [await get(first.provider), await get(second.provider)];
      return both[0] === "new" ? [...both, await get(last.provider)] : both;
    });
    const seen = shown(joined);
    first.provider.cleanCache();
    for (let restart = 0; restart < restarts; restart++) {
      first.provider.cleanCache();
      await flush();
    }
    await first.answer(-1, "new");
    return { first, second, last, seen };
  }

  test("doesn't fetch an uncached source that the next is waiting for", async () => {
    const { first, second, last, seen } = await overtaking({ cache: false });
    await first.answer(0, "old");
    expect(second.calls).toHaveLength(1);
    await second.answer(0, "earlier");
    await last.answer(0, "last");
    expect(seen).toEqual([undefined, ["new", "earlier", "last"]]);
  });

  test.each([[{ cache: false }], [{ cacheTime: 10 }]])(
    "doesn't fetch a source with %j whose answer the next has taken",
    async (options) => {
      const { first, second, last, seen } = await overtaking(options);
      await second.answer(0, "earlier");
      await pass(20);
      await first.answer(0, "old");
      expect(second.calls).toHaveLength(1);
      await last.answer(0, "last");
      expect(seen).toEqual([undefined, ["new", "earlier", "last"]]);
    },
  );

  test("doesn't show another reader's later answer from an uncached source", async () => {
    const { first, second, last, seen } = await overtaking({ cache: false }, 2);
    await second.answer(0, "earlier");
    void second.provider.read();
    await second.answer(1, "later");
    await first.answer(0, "old");
    await last.answer(0, "last");
    expect(seen).toEqual([undefined, ["new", "earlier", "last"]]);
  });
});
