import { createScope, derive, origin, providers, select, together, write } from "@headwater/core";
import { LocalStorage } from "@headwater/browser-storage";
import { Memory } from "@headwater/memory";
import { createState } from "@headwater/state";
import { collect, deferred, flush, isolateTests, manual } from "../../test/support/manual";
import { served, shown } from "../../test/support/manual";

isolateTests();

const DOWN = new Error("down");
const settled = (data) => ({ loaded: true, loading: false, error: null, data });

function loaded(data, options) {
  const source = manual(options);
  source.provider.setData(data);
  return source;
}

function states(provider) {
  const seen = [];
  provider.subscribe((state) => seen.push(state));
  return seen;
}

describe("over sources that have data", () => {
  test("it has its data at the first look, and starts no request", () => {
    const { provider, calls } = loaded(2);
    provider.cleanCache();
    const times = derive(({ get, query }) => get(provider) * query.by);
    expect(times.query({ by: 3 }).state).toEqual(settled(6));
    expect(calls).toHaveLength(0);
  });

  test("it is current whenever it is looked at, even inside a wave", () => {
    const { provider } = loaded(1);
    const double = derive(({ get }) => get(provider) * 2);
    expect(double.state.data).toBe(2);
    together(() => {
      provider.setData(5);
      expect(double.state.data).toBe(10);
    });
  });

  test("neither a subscriber nor a read sees it loading", async () => {
    const { provider } = loaded(1);
    const double = derive(({ get }) => get(provider) * 2);
    const started = jest.fn();
    double.on("readStart", started);
    const seen = states(double);
    expect(await double.read()).toBe(2);
    provider.setData(2);
    expect(await double.read()).toBe(4);
    expect(seen).toEqual([settled(2), settled(4)]);
    expect(started).not.toHaveBeenCalled();
  });

  test("no listener sees a source and the levels over it disagree", () => {
    const { provider } = loaded(1);
    const double = derive(({ get }) => get(provider) * 2);
    const quadruple = derive(({ get }) => get(double) * 2);
    const seen = new Set();
    const look = () => seen.add([provider, double, quadruple].map((p) => p.state.data).join("/"));
    for (const each of [quadruple, provider, double]) each.subscribe(look);
    provider.on("*", look);
    provider.setData(2);
    expect([...seen]).toEqual(["1/2/4", "2/4/8"]);
  });

  test("one change runs each function of a diamond once, a read included", async () => {
    const { provider } = loaded(1);
    const fns = [jest.fn(({ get }) => get(provider) + 1), jest.fn(({ get }) => get(provider) * 2)];
    const sides = fns.map((fn) => derive(fn));
    fns.push(jest.fn(({ get }) => get(sides).join()));
    const top = derive(fns[2]);
    const seen = shown(top);
    provider.setData(5);
    expect(await top.read()).toBe("6,10");
    expect(seen).toEqual(["2,2", "6,10"]);
    expect(fns.map((fn) => fn.mock.calls.length)).toEqual([2, 2, 2]);
  });

  test("an equal result keeps its identity, and stops there", async () => {
    const { provider } = loaded([1, 2, 3]);
    const odd = derive(({ get }) => get(provider).filter((n) => n % 2));
    const fn = jest.fn(({ get }) => get(odd).length);
    const seen = states(derive(fn));
    const before = odd.state;
    provider.setData([1, 3, 4]);
    expect(odd.state).toBe(before);
    expect(await odd.read()).toBe(before.data);
    expect([fn.mock.calls.length, seen.length]).toEqual([1, 1]);
  });

  test("it shows an optimistic edit and its rollback in the same call", async () => {
    const { provider } = loaded([1]);
    const count = derive(({ get }) => get(provider).length);
    const seen = shown(count);
    const reply = deferred();
    const writing = write(() => reply.promise, {
      optimistic: (edit) => edit(provider, (list) => [...list, 2]),
    });
    expect(seen).toEqual([1, 2]);
    reply.reject(DOWN);
    await writing.catch(() => {});
    expect(seen).toEqual([1, 2, 1]);
  });

  test("a function that is no longer wanted isn't run for the change that dropped it", () => {
    const id = loaded(1).provider;
    const user = served((query) => query.id);
    const inner = jest.fn(({ get }) => get(user.provider.query({ id: get(id).toFixed() })));
    const detail = derive(inner);
    shown(derive(({ get }) => get(id) && get(detail)));
    id.setData(null);
    expect(inner).toHaveBeenCalledTimes(1);
  });

  test("cleaning it runs its function again", () => {
    let now = 0;
    const clock = derive(() => now);
    const seen = shown(clock);
    now = 1;
    clock.cleanCache();
    expect(seen).toEqual([0, 1]);
  });
});

describe("over local sources", () => {
  test("it takes what Memory, a store and storage hold now, and never loads", async () => {
    const items = new Map();
    const localStorage = { getItem: (key) => items.get(key), setItem: (k, v) => items.set(k, v) };
    const prefs = new LocalStorage({ id: "prefs", root: { localStorage } });
    const filter = new Memory({ initialState: { data: { text: "a" } } });
    const page = createState({ initial: 1 });
    const fn = jest.fn(({ get }) => [get(filter).text, get(page), get(prefs).sort?.by].join());
    const seen = states(derive(fn));
    filter.query({ prop: "text" }).update("b");
    page.setData(2);
    prefs.update({ sort: { by: "date" } });
    expect(seen).toEqual(["a,1,", "b,1,", "b,2,", "b,2,date"].map(settled));
    await flush();
    expect([seen.length, fn.mock.calls.length]).toEqual([4, 4]);
  });

  test.each([
    ["parsed", () => [new Memory({ parse: () => "other" }), providers]],
    [
      "overridden",
      () => [
        new (class extends Memory {
          readMethod() {
            return "other";
          }
        })(),
      ],
    ],
  ])("it waits for a Memory whose reading is %s", async (_, make) => {
    const [memory] = make();
    const seen = shown(derive(({ get }) => get(memory)));
    await flush();
    expect(seen).toEqual([undefined, "other"]);
  });

  test("it waits for a mocked Memory", async () => {
    const [memory, scope] = [new Memory(), createScope()];
    scope.mock(memory, () => "mocked");
    const seen = shown(scope.get(derive(({ get }) => get(memory))));
    await flush();
    expect(seen).toEqual([undefined, "mocked"]);
  });
});

describe("over a source with no data", () => {
  test("a list starts all its reads, and the function runs again when they have arrived", async () => {
    const [a, b] = [manual(), manual()];
    const fn = jest.fn(({ get }) => get([a.provider, b.provider]).join());
    const both = derive(fn);
    expect(both.state).toMatchObject({ loaded: false, loading: false });
    expect(a.calls).toHaveLength(0);
    const seen = states(both);
    expect([a.calls.length, b.calls.length, both.state.loading]).toEqual([1, 1, true]);
    await a.answer(0, "a");
    await b.answer(0, "b");
    expect(seen.slice(2)).toEqual([settled("a,b")]);
    expect(fn).toHaveBeenCalledTimes(2);
  });

  test("a catch can't turn the stop into a result", async () => {
    const { provider, answer } = manual();
    const caught = derive(({ get }) => {
      try {
        return get(provider);
      } catch {
        return "fallback";
      }
    });
    const seen = shown(caught);
    const read = caught.read();
    await answer(0, "data");
    expect([...seen, await read]).toEqual([undefined, "data", "data"]);
  });

  test("its last data stays on show while a new source loads, and the old request is dropped", async () => {
    jest.useFakeTimers();
    const text = loaded("a").provider;
    const search = manual({ abortable: true });
    const results = derive(({ get }) => get(search.provider.query({ text: get(text) })));
    const seen = shown(results);
    await search.answer(0, "A");
    text.setData("ab");
    text.setData("abc");
    jest.advanceTimersByTime(1);
    expect(results.state).toMatchObject({ loaded: true, loading: true, data: "A" });
    expect(search.calls.map(({ signal }) => signal.aborted)).toEqual([false, true, false]);
    await search.answer(2, "ABC");
    expect(seen).toEqual([undefined, "A", "ABC"]);
  });

  test("get throws its failure, which the function may catch, and typing doesn't retry it", async () => {
    const [text, ratings] = [loaded("").provider, manual()];
    const caught = derive(({ get }) => {
      const typed = get(text);
      try {
        return typed + get(ratings.provider);
      } catch (error) {
        return typed + error.message;
      }
    });
    const uncaught = derive(({ get }) => get(ratings.provider));
    const seen = shown(caught);
    const read = uncaught.read();
    ratings.calls[0].reject(DOWN);
    await expect(read).rejects.toBe(DOWN);
    text.setData("a ");
    await flush();
    expect(uncaught.state).toMatchObject({ loaded: false, error: DOWN });
    expect([seen, caught.state.error]).toEqual([[undefined, "down", "a down"], null]);
    expect(ratings.calls).toHaveLength(1);
  });

  test("a new subscriber tries a failed source again", async () => {
    const { provider, calls, answer } = manual();
    const copy = derive(({ get }) => get(provider));
    const top = derive(({ get }) => get(copy));
    shown(top);
    calls[0].reject(DOWN);
    await flush();
    shown(top);
    await answer(1, "data");
    expect(top.state).toEqual(settled("data"));
  });
});

describe("get.state", () => {
  test("it is read and followed, but affects neither loading, error nor read()", async () => {
    const ratings = manual();
    const stars = derive(({ get }) => get.state(ratings.provider).data ?? "none");
    const above = shown(select(({ get }) => get(stars)));
    expect(await stars.read()).toBe("none");
    expect(stars.state).toEqual(settled("none"));
    await ratings.answer(0, "five");
    expect([await stars.read(), above.at(-1)]).toEqual(["five", "five"]);
    ratings.provider.cleanCache();
    await flush();
    ratings.calls[1].reject(DOWN);
    await flush();
    expect([stars.state, ratings.calls.length]).toEqual([settled("five"), 2]);
  });

  test("a select over it doesn't keep fetching an optional source that has no cache", async () => {
    let reads = 0;
    const counter = origin(() => Math.min(++reads, 50), { cache: false });
    const lower = derive(({ get }) => get.state(counter).data);
    const upper = derive(({ get }) => [get(lower), get.state(counter).data]);
    const seen = shown(select(({ get }) => get(upper)));
    await flush();
    expect([reads, seen.at(-1)]).toEqual([1, [1, 1]]);
  });
});

describe("while a source reloads", () => {
  test("another source's change shows at once, with loading", () => {
    const [text, books] = [loaded("a").provider, loaded("old").provider];
    const view = derive(({ get }) => get([text, books]).join());
    shown(view);
    books.cleanCache();
    text.setData("b");
    expect(view.state).toEqual({ ...settled("b,old"), loading: true });
  });

  test("after a failure the old data goes on beside the error, with no new request", async () => {
    const [text, books] = [loaded("a").provider, loaded("old")];
    const view = derive(({ get }) => get([text, books.provider]).join());
    shown(view);
    books.provider.cleanCache();
    await flush();
    books.calls[0].reject(DOWN);
    await flush();
    text.setData("b");
    await flush();
    expect(view.state).toEqual({ ...settled("b,old"), error: DOWN });
    expect([view.meta.stale, books.calls.length]).toEqual([true, 1]);
  });
});

describe.each(["directly", "through another derive"])("one clean of two sources read %s", (how) => {
  async function halfReloaded(options) {
    const [text, a, b] = [loaded("x").provider, loaded("a1"), loaded("b1")];
    const left = ({ get }) => get([text, a.provider]).join();
    const inner = derive(left);
    const fn = jest.fn(
      (args) => `${how === "directly" ? left(args) : args.get(inner)},${args.get(b.provider)}`,
    );
    const view = derive(fn, options);
    const seen = shown(view);
    together(() => [a, b].forEach(({ provider }) => provider.cleanCache()));
    await a.answer(0, "a2");
    return { text, a, b, fn, view, seen };
  }

  test("it shows the earlier data of both until both have arrived", async () => {
    const { b, fn, view, seen } = await halfReloaded();
    expect(view.state).toEqual({ ...settled("x,a1,b1"), loading: true });
    await b.answer(0, "b2");
    expect(seen).toEqual(["x,a1,b1", "x,a2,b2"]);
    expect(fn).toHaveBeenCalledTimes(2);
  });

  test("it still follows other sources, and edits and rollbacks", async () => {
    const { text, a, seen } = await halfReloaded();
    text.setData("y");
    const reply = deferred();
    const optimistic = (edit) => edit(a.provider, (data) => `${data}!`);
    const writing = write(() => reply.promise, { optimistic });
    reply.reject(DOWN);
    await writing.catch(() => {});
    expect(seen).toEqual(["x,a1,b1", "y,a1,b1", "y,a1!,b1", "y,a1,b1"]);
  });

  test("a query that is first looked at meanwhile shows no mix either", async () => {
    const { view } = await halfReloaded();
    expect(view.query({ fresh: true }).state.data).toBe("x,a1,b1");
  });

  test("it stops holding back after readAgainMaxTime", async () => {
    jest.useFakeTimers();
    const { seen } = await halfReloaded({ readAgainMaxTime: 100 });
    jest.advanceTimersByTime(99);
    expect(seen).toEqual(["x,a1,b1"]);
    jest.advanceTimersByTime(1);
    expect(seen).toEqual(["x,a1,b1", "x,a2,b1"]);
  });

  test("if one fails, the mix shows with the error, and a retry doesn't take it back", async () => {
    const { b, view } = await halfReloaded();
    b.calls[0].reject(DOWN);
    await flush();
    expect([view.state, view.meta.stale]).toEqual([{ ...settled("x,a2,b1"), error: DOWN }, true]);
    b.provider.read();
    expect(view.state).toMatchObject({ loading: true, data: "x,a2,b1" });
  });
});

test("a listener that looks before a clean has woken its sources sees no mix of its two sides", () => {
  const [a, b] = [loaded("a1").provider, loaded("b1").provider];
  const view = derive(({ get }) => get([a, b]).join());
  shown(view);
  let seen;
  a.once("cleanCache", () => {
    a.setData("a2");
    seen = view.state;
  });
  together(() => [a, b].forEach((each) => each.cleanCache()));
  expect(seen).toEqual({ ...settled("a1,b1"), loading: true });
  expect(view.state).toEqual(seen);
});

test("two separate cleans hold nothing back", async () => {
  const [a, b] = [loaded("a1"), loaded("b1")];
  const seen = shown(derive(({ get }) => get([a.provider, b.provider]).join()));
  b.provider.cleanCache();
  a.provider.cleanCache();
  await a.answer(0, "a2");
  expect(seen).toEqual(["a1,b1", "a2,b1"]);
});

describe("read()", () => {
  test("it reads each stale source once, and none that the new data leaves out", async () => {
    const [flag, a, b] = [served(true), served("a"), served("b", { cache: false })];
    const either = derive(({ get }) => (get(flag.provider) ? get(a.provider) : get(b.provider)));
    expect(await either.read()).toBe("a");
    flag.data = false;
    together(() => [flag, a].forEach(({ provider }) => provider.cleanCache()));
    expect(await either.read()).toBe("b");
    expect([flag.reads, a.reads, b.reads]).toEqual([2, 1, 1]);
  });

  test("a source whose cacheTime has lapsed counts as stale, at any depth", async () => {
    jest.useFakeTimers();
    const source = served(1, { cacheTime: 100 });
    const lower = derive(({ get }) => get(source.provider));
    const upper = derive(({ get }) => get(lower));
    await upper.read();
    source.data = 2;
    expect([upper.meta.stale, await upper.read()]).toEqual([false, 1]);
    jest.advanceTimersByTime(100);
    expect([upper.meta.stale, await upper.read()]).toEqual([true, 2]);
  });

  test("it tries again a source whose reload has failed", async () => {
    const { provider, calls, answer } = loaded(1);
    const copy = derive(({ get }) => get(provider));
    shown(copy);
    await copy.read();
    provider.cleanCache();
    await flush();
    calls[0].reject(DOWN);
    await flush();
    const read = copy.read();
    await answer(1, 2);
    expect(await read).toBe(2);
  });

  test("cleanDependenciesCache reaches the origins of one that was never looked at", async () => {
    const { provider } = loaded(1);
    derive(({ get }) => get(provider)).cleanDependenciesCache();
    expect(provider.meta.stale).toBe(true);
  });
});

describe("mistakes", () => {
  test("a promise, setData, an edit and parse are each refused with the cure", async () => {
    const waiting = derive(async () => 1, { id: "waiting" });
    expect(waiting.state.error.message).toMatch(/ASYNC_DERIVE in "waiting".*select/);
    await expect(waiting.read()).rejects.toMatchObject({ code: "ASYNC_DERIVE" });
    const one = derive(() => 1, { id: "one" });
    expect(() => one.setData(2)).toThrow(/READ_ONLY in "one".*source/);
    const optimistic = (edit) => edit(one, () => 2);
    await expect(write(() => {}, { optimistic })).rejects.toMatchObject({ code: "READ_ONLY" });
    expect(() => derive(() => 1, { parse: Number })).toThrow(/"parse"/);
  });

  test("a provider that the function makes at each call is an error, and no loop", async () => {
    const fetcher = jest.fn(async () => 1);
    const impure = derive(({ get }) => get(origin(fetcher)), { id: "impure" });
    shown(impure);
    await expect(impure.read()).rejects.toThrow(/IMPURE_DERIVE in "impure"/);
    await flush();
    expect([impure.state.error.code, fetcher.mock.calls.length]).toEqual(["IMPURE_DERIVE", 1]);
  });

  test("a provider that is made on first use is no mistake", async () => {
    const [key, made] = [loaded("a").provider, {}];
    const seen = shown(
      derive(({ get }) => {
        const name = get(key);
        return get((made[name] ??= origin(() => name)));
      }),
    );
    await flush();
    key.setData("b");
    await flush();
    expect(seen).toEqual([undefined, "a", "b"]);
  });

  test("a cycle is an error, which ends when the cycle does", async () => {
    const closed = loaded(true).provider;
    const a = derive(({ get }) => (get(closed) ? get(b) : "open"), { id: "a" });
    const b = derive(({ get }) => get(a), { id: "b" });
    const { stop } = shown(a);
    expect(a.state.error.message).toContain("a → b → a");
    await expect(b.read()).rejects.toMatchObject({ code: "CYCLE" });
    closed.setData(false);
    expect([a.state, b.state]).toEqual([settled("open"), settled("open")]);
    closed.setData(true);
    stop();
    closed.cleanCache();
    expect(closed.state.loading).toBe(false);
  });

  test("a cycle through a select is an error too", async () => {
    const a = derive(({ get }) => get(b));
    const b = select(({ get }) => get(a));
    shown(a);
    await flush();
    expect(a.state).toMatchObject({ loading: false, error: { code: "CYCLE" } });
  });
});

test("a chain 10,000 deep is looked at, subscribed to, read and changed", async () => {
  const source = served(0);
  let top = source.provider;
  for (let level = 0; level < 10_000; level++) {
    const below = top;
    top = derive(({ get }) => get(below) + 1);
  }
  expect(await top.read()).toBe(10_000);
  const seen = shown(top);
  source.provider.setData(1);
  source.data = 2;
  source.provider.cleanCache();
  await flush();
  seen.stop();
  expect(seen).toEqual([10_000, 10_001, 10_002]);
});

describe("with the rest of Headwater", () => {
  test("each scope works it out from its own sources and context", async () => {
    const user = origin(({ context }) => context.user);
    const greeting = derive(({ get, context }) => `${context.word} ${get(user)}`);
    const scopes = ["Ann", "Bob"].map((name) =>
      createScope({ context: { user: name, word: "Hi" } }),
    );
    const reads = scopes.map((scope) => scope.get(greeting).read());
    expect(await Promise.all(reads)).toEqual(["Hi Ann", "Hi Bob"]);
  });

  test("a mock replaces it, for the derives over it too", async () => {
    const scope = createScope();
    const lower = derive(() => "real");
    const seen = shown(scope.get(derive(({ get }) => get(lower))));
    const undo = scope.mock(lower, () => "mocked");
    await flush();
    undo();
    await flush();
    expect(seen).toEqual(["real", "mocked", "real"]);
  });

  test("after a logout it shows nothing of the last user's, and loads again", async () => {
    const { provider, answer } = loaded("Ann");
    const name = derive(({ get }) => get(provider));
    const seen = shown(name);
    providers.reset();
    expect(name.state).toMatchObject({ loaded: false, loading: true, data: undefined });
    await answer(0, "Bob");
    expect(seen).toEqual(["Ann", undefined, "Bob"]);
  });

  test("it is in no snapshot, and a select over it hydrates fresh", async () => {
    const source = served(1, { id: "source" });
    const double = derive(({ get }) => get(source.provider) * 2, { id: "double" });
    const label = select(async ({ get }) => `${await get(double)}`, { id: "label" });
    const [server, browser] = [createScope(), createScope()];
    await server.get(label).read();
    const snapshot = server.dehydrate();
    expect(snapshot.entries.map(({ id }) => id).sort()).toEqual(["label", "source"]);
    browser.hydrate(snapshot);
    expect([browser.get(double).state.data, browser.get(label).meta.stale]).toEqual([2, false]);
    browser.get(source.provider).setData(4);
    expect([await browser.get(label).read(), source.reads]).toEqual(["8", 1]);
  });

  test("it isn't counted among its sources' subscribers, and lets them go when it is left", () => {
    const { provider } = loaded(1);
    const { stop } = shown(derive(({ get }) => get(provider)));
    expect(provider.meta.subscribers).toBe(0);
    stop();
    provider.cleanCache();
    expect(provider.state.loading).toBe(false);
  });

  test("an unused child is collected, though its source lives", async () => {
    const { provider } = loaded(1);
    const times = derive(({ get, query }) => get(provider) * query.by, { gcTime: 0 });
    shown(times.query({ by: 2 })).stop();
    await collect();
    expect(times.children).toEqual([]);
  });
});

test("loading and reloading a long list looks at each source a few times, not once for each arrival", async () => {
  const row = served(({ at }) => at).provider;
  const rows = Array.from({ length: 1000 }, (_, at) => row.query({ at }));
  const total = derive(({ get }) => get(rows).length);
  let looks = 0;
  // The engine asks for this at each look, to tell whether the source holds its data.
  const { readMethod } = rows[0];
  Object.defineProperty(rows[0], "readMethod", { get: () => (looks++, readMethod) });
  const seen = shown(total);
  await flush();
  row.cleanCache();
  await flush();
  expect([seen, total.state.loading]).toEqual([[undefined, 1000], false]);
  expect(looks).toBeGreaterThan(2);
  expect(looks).toBeLessThan(200);
});

test("a derive that comes to use another reads the source that was cancelled under that one", async () => {
  const [gate, source] = [manual(), manual()];
  const inner = derive(({ get }) => get(source.provider));
  shown(inner);
  source.provider.cancel();
  const seen = shown(derive(({ get }) => get(gate.provider) + get(inner)));
  await gate.answer(0, "a");
  await source.answer(1, "b");
  expect(seen).toEqual([undefined, "ab"]);
});
