import { Provider } from "@headwater/core";
import { cleansOf, counter, elapse, eventsOf, isolateTests, manualOrigin } from "./fixtures";

isolateTests();

describe("cleanCache", () => {
  test("drops the cache before it emits", async () => {
    const provider = counter();
    await provider.read();
    let again;
    provider.on("cleanCache", () => (again = provider.read()));
    provider.cleanCache();
    expect(await again).toBe(2);
  });

  test("emits though nothing was cached, then cleans the children", () => {
    const provider = counter();
    provider.query({ a: 1 });
    const events = eventsOf(provider);
    provider.cleanCache();
    expect(events).toEqual(["cleanCache", "child-cleanCache"]);
  });

  test("calls each child's cleanCache with the same options", () => {
    const provider = counter();
    const clean = jest.spyOn(provider.query({ a: 1 }), "cleanCache");
    provider.cleanCache({ force: true, reason: "test" });
    expect(clean.mock.calls).toEqual([[{ force: true, reason: "test" }]]);
  });

  test("never goes up to the parent", async () => {
    const provider = counter();
    await provider.read();
    provider.query({ a: 1 }).cleanCache();
    expect(await provider.read()).toBe(1);
  });

  test("neither starts a read nor aborts one", async () => {
    const { provider, answers } = manualOrigin();
    const read = provider.read();
    provider.cleanCache();
    await elapse(10);
    answers[0].resolve("kept");
    expect(await read).toBe("kept");
    expect(answers).toHaveLength(1);
  });
});

test("cleanDependenciesCache on a provider calls cleanCache, and ignores except", () => {
  const provider = counter();
  const clean = jest.spyOn(provider, "cleanCache");
  const cleans = cleansOf(provider);
  const except = [provider];
  provider.cleanDependenciesCache({ except });
  expect(clean.mock.calls[0][0].except).toBe(except);
  expect(cleans).toHaveBeenCalledTimes(1);
});

describe("cleanCacheThrottle", () => {
  function throttled() {
    const provider = counter({ cleanCacheThrottle: 100 });
    return { provider, cleans: cleansOf(provider) };
  }

  test("runs the first call at once, and nothing more if no other came", async () => {
    const { provider, cleans } = throttled();
    provider.cleanCache();
    expect(cleans).toHaveBeenCalledTimes(1);
    await elapse(500);
    expect(cleans).toHaveBeenCalledTimes(1);
  });

  test("folds the calls of a window into one at its end, which opens another", async () => {
    const { provider, cleans } = throttled();
    for (let i = 0; i < 4; i++) provider.cleanCache();
    await elapse(99);
    expect(cleans).toHaveBeenCalledTimes(1);
    await elapse(1);
    provider.cleanCache();
    expect(cleans).toHaveBeenCalledTimes(2);
    await elapse(100);
    expect(cleans).toHaveBeenCalledTimes(3);
  });

  test("gives the deferred run the opening call's options", async () => {
    const { provider } = throttled();
    const clean = jest.spyOn(provider.query({ a: 1 }), "cleanCache");
    provider.cleanCache({ reason: "opening" });
    provider.cleanCache({ reason: "later" });
    await elapse(100);
    expect(clean.mock.calls).toEqual([[{ reason: "opening" }], [{ reason: "opening" }]]);
  });

  test("with force, runs now and discards the deferred run", async () => {
    const { provider, cleans } = throttled();
    provider.cleanCache();
    provider.cleanCache();
    provider.cleanCache({ force: true });
    expect(cleans).toHaveBeenCalledTimes(2);
    await elapse(500);
    expect(cleans).toHaveBeenCalledTimes(2);
  });

  test("with force, restarts the window", async () => {
    const { provider, cleans } = throttled();
    provider.cleanCache();
    await elapse(60);
    provider.cleanCache({ force: true });
    provider.cleanCache();
    await elapse(99);
    expect(cleans).toHaveBeenCalledTimes(2);
    await elapse(1);
    expect(cleans).toHaveBeenCalledTimes(3);
  });

  test("holds a child back in its own window, unless the parent is forced", () => {
    const parent = counter();
    const child = parent.query({ a: 1 });
    child.config({ cleanCacheThrottle: 100 });
    const cleans = cleansOf(child);
    parent.cleanCache();
    parent.cleanCache();
    expect(cleans).toHaveBeenCalledTimes(1);
    parent.cleanCache({ force: true });
    expect(cleans).toHaveBeenCalledTimes(2);
  });

  test("keeps the open window when set to the same value", () => {
    const { provider, cleans } = throttled();
    provider.cleanCache();
    provider.config({ cleanCacheThrottle: 100 });
    provider.cleanCache();
    expect(cleans).toHaveBeenCalledTimes(1);
  });

  test.each([0, null, false])("is off at %p", (cleanCacheThrottle) => {
    const { provider, cleans } = throttled();
    provider.cleanCache();
    provider.config({ cleanCacheThrottle });
    provider.cleanCache();
    provider.cleanCache();
    expect(cleans).toHaveBeenCalledTimes(3);
  });
});

describe("config", () => {
  test("merges shallowly, into this provider only", () => {
    const provider = new Provider({ kept: 1, nested: { a: 1 } });
    const child = provider.query({ a: 1 });
    provider.config({ nested: { b: 2 } });
    expect([provider.options.kept, provider.options.nested]).toEqual([1, { b: 2 }]);
    expect(child.options.nested).toEqual({ a: 1 });
  });

  test("applies timers before it calls configMethod", () => {
    class Eager extends Provider {
      configMethod({ eager }) {
        if (!eager) return;
        this.cleanCache();
        this.cleanCache();
      }
    }
    const provider = new Eager();
    const cleans = cleansOf(provider);
    provider.config({ eager: true, cleanCacheThrottle: 100 });
    expect(cleans).toHaveBeenCalledTimes(1);
  });

  test("does not clean", async () => {
    const provider = counter();
    await provider.read();
    provider.config({ url: "/other" });
    expect(await provider.read()).toBe(1);
  });
});

test.each(["config", "cleanCache", "cleanDependenciesCache", "resetState"])(
  "%s needs no argument and returns undefined",
  (method) => expect(new Provider()[method]()).toBeUndefined(),
);
