import { catchDependency, Selector } from "@headwater/core";
import {
  cleansOf,
  counter,
  elapse,
  eventsOf,
  failing,
  isolateTests,
  manualOrigin,
} from "./fixtures";

isolateTests();

const error = new Error("down");
const all = (_query, ...results) => results.join();

describe("after a read", () => {
  test("the first clean of a dependency cleans the selector, and later ones wait for a read", async () => {
    const [a, b] = [counter(), counter()];
    const selector = new Selector(a, b, all);
    const cleans = cleansOf(selector);
    await selector.read();
    for (const source of [a, a, b]) source.cleanCache();
    expect(cleans).toHaveBeenCalledTimes(1);
    expect(await selector.read()).toBe("2,2");
    b.cleanCache();
    expect(cleans).toHaveBeenCalledTimes(2);
  });

  test("that clean is a call of cleanCache with force", async () => {
    const source = counter();
    const selector = new Selector(source);
    const clean = jest.spyOn(selector, "cleanCache");
    await selector.read();
    source.cleanCache();
    expect(clean.mock.calls).toEqual([[{ force: true }]]);
  });

  test("a selector inside its throttle window is cleaned at once by its source", async () => {
    const source = counter();
    const selector = new Selector(source, { cleanCacheThrottle: 5000 });
    selector.cleanCache();
    await selector.read();
    source.cleanCache({ force: true });
    expect(await selector.read()).toBe(2);
  });

  test("a selector that failed follows what it reached", async () => {
    const source = failing(error);
    const selector = new Selector(source);
    const cleans = cleansOf(selector);
    await expect(selector.read()).rejects.toBe(error);
    source.cleanCache();
    expect(cleans).toHaveBeenCalledTimes(1);
  });

  test.each(["caught", "fallback"])("the %s dependency is followed", async (name) => {
    const sources = { caught: failing(error), fallback: counter() };
    const selector = new Selector(catchDependency(sources.caught, () => sources.fallback));
    const cleans = cleansOf(selector);
    await selector.read();
    sources[name].cleanCache();
    expect(cleans).toHaveBeenCalledTimes(1);
  });

  test("cleaning or resetting the selector leaves its dependencies alone", async () => {
    const source = counter();
    const selector = new Selector(source);
    await selector.read();
    const events = eventsOf(source);
    selector.cleanCache();
    selector.resetState();
    expect(await selector.read()).toBe(1);
    expect(events).toEqual([]);
  });

  test("a dependency's cacheTime does not touch the selector", async () => {
    const selector = new Selector(counter({ cacheTime: 100 }));
    const first = selector.read();
    await elapse(500);
    expect(selector.read()).toBe(first);
  });
});

describe("during a read", () => {
  /** A selector that has read `source` and now waits for `answers[0]`. */
  async function waiting(options = {}) {
    const source = counter();
    const { provider: slow, answers } = manualOrigin();
    const last = jest.fn(all);
    const selector = new Selector(source, slow, last, options);
    const events = eventsOf(selector);
    const read = selector.read();
    await elapse();
    return { source, slow, answers, last, selector, events, read };
  }

  test("a clean of a dependency already reached restarts it, unseen by callers", async () => {
    const { source, answers, last, selector, events, read } = await waiting();
    source.cleanCache();
    expect(selector.read()).toBe(read);
    answers[0].resolve("slow");
    expect(await read).toBe("2,slow");
    expect(last).toHaveBeenCalledTimes(1);
    expect(events).toEqual(["readStart", "readSuccess"]);
  });

  test("the restart waits for work in flight", async () => {
    const { source } = await waiting();
    source.cleanCache();
    await elapse(10);
    expect(source.reads).toHaveBeenCalledTimes(1);
  });

  test("the restart discards an error", async () => {
    const { source, answers, events, read } = await waiting();
    source.cleanCache();
    answers[0].reject(error);
    await elapse();
    answers[1].resolve("slow");
    expect(await read).toBe("2,slow");
    expect(events).toEqual(["readStart", "readSuccess"]);
  });

  test("a clean of a dependency not yet reached causes no restart", async () => {
    const { provider, answers } = manualOrigin();
    const [first, later] = [jest.fn(() => provider), counter()];
    const read = new Selector(first, later).read();
    later.cleanCache();
    answers[0].resolve();
    await read;
    expect(first).toHaveBeenCalledTimes(1);
  });

  test("cleans after readAgainMaxTime, counted from the first start, cause no restart", async () => {
    const { source, slow, answers, read } = await waiting({ readAgainMaxTime: 100 });
    await elapse(60);
    slow.cleanCache();
    answers[0].resolve("discarded");
    await elapse(60);
    source.cleanCache();
    answers[1].resolve("slow");
    expect(await read).toBe("1,slow");
  });

  test.each([
    ["after cleanCache", {}, (selector) => selector.cleanCache()],
    ["with cache: false", { cache: false }, () => {}],
  ])(
    "another read %s joins the evaluation, with its own events",
    async (_name, options, between) => {
      const { answers, last, selector, events, read } = await waiting(options);
      between(selector);
      const second = selector.read();
      answers[0].resolve("slow");
      expect(await Promise.all([read, second])).toEqual(["1,slow", "1,slow"]);
      expect(last).toHaveBeenCalledTimes(1);
      expect(events.filter((name) => name !== "cleanCache")).toEqual([
        "readStart",
        "readStart",
        "readSuccess",
        "readSuccess",
      ]);
    },
  );
});

describe("cleanDependenciesCache", () => {
  test("calls the same method with the same options, once on each tracked provider", async () => {
    const source = counter();
    const selector = new Selector(source, [source, () => source]);
    const clean = jest.spyOn(source, "cleanDependenciesCache");
    await selector.read();
    selector.cleanDependenciesCache({ force: true });
    expect(clean.mock.calls).toEqual([[{ force: true }]]);
  });

  test("goes through selectors to the origins, and cleans the selector as a consequence", async () => {
    const selector = new Selector(new Selector(counter()));
    await selector.read();
    selector.cleanDependenciesCache();
    expect(await selector.read()).toBe(2);
  });

  test("reaches what a running read has tracked", () => {
    const { provider } = manualOrigin();
    const cleans = cleansOf(provider);
    const selector = new Selector(provider);
    selector.read();
    selector.cleanDependenciesCache();
    expect(cleans).toHaveBeenCalledTimes(1);
  });

  test("skips what is in except, and its children", async () => {
    const [a, b, c] = [counter(), counter(), counter()];
    const selector = new Selector(a, new Selector(b.query({ x: 1 })), c, all);
    await selector.read();
    selector.cleanDependenciesCache({ except: [a, b] });
    expect(await selector.read()).toBe("1,1,2");
  });

  test("does nothing to a selector that is unread or tracked nothing", async () => {
    const source = counter();
    const [unread, plain] = [new Selector(source), new Selector(() => 1)];
    await plain.read();
    const events = [source, unread, plain].map(eventsOf);
    unread.cleanDependenciesCache();
    plain.cleanDependenciesCache();
    expect(events).toEqual([[], [], []]);
  });

  test("does not visit children", async () => {
    const source = counter();
    const selector = new Selector(source);
    await selector.query({ a: 1 }).read();
    selector.cleanDependenciesCache();
    expect(await source.read()).toBe(1);
  });

  test("is throttled in a window apart from cleanCache's", async () => {
    const source = counter();
    const selector = new Selector(source, { cleanCacheThrottle: 100 });
    const cleans = cleansOf(source);
    selector.cleanCache();
    await selector.read();
    selector.cleanDependenciesCache();
    selector.cleanDependenciesCache();
    expect(cleans).toHaveBeenCalledTimes(1);
    await elapse(100);
    expect(cleans).toHaveBeenCalledTimes(2);
  });
});
