import { select, Selector } from "@headwater/core";
import { isolateTests, manual, served } from "../../test/support/manual";

isolateTests();

describe.each([
  ["Selector", (pick, fn, options = {}) => new Selector(pick, (_, data) => fn(data), options)],
  ["select", (pick, fn, options) => select(async ({ get }) => fn(await get(pick())), options)],
])("%s", (_, derive) => {
  const same = (data) => data;

  test("one that depends on itself fails with CYCLE", async () => {
    const self = derive(() => self, same, { id: "self" });
    await expect(self.read()).rejects.toThrow('CYCLE in "self": self → self');
  });

  test.each([true, false])(
    "a ring lists its ids, read from any side (cache: %s)",
    async (cache) => {
      const a = derive(() => b, same, { id: "a", cache });
      const b = derive(() => c, same, { id: "b", cache });
      const c = derive(() => a, same, { id: "c", cache });
      const outcomes = await Promise.allSettled([a.read(), b.read(), c.read()]);
      expect(outcomes.map(({ reason }) => reason.code)).toEqual(["CYCLE", "CYCLE", "CYCLE"]);
      expect(outcomes[0].reason.message).toContain("c → a → b → c");
      expect(() => [a.cleanCache(), a.cleanDependenciesCache()]).not.toThrow();
    },
  );

  test("a chain 10,000 deep reads, follows, and passes a clean down", async () => {
    const server = served(0);
    let top = server.provider;
    for (let n = 0; n < 10_000; n++) {
      const below = top;
      top = derive(
        () => below,
        (data) => data + 1,
      );
    }
    expect(await top.read()).toBe(10_000);
    server.data = 1;
    top.cleanDependenciesCache();
    expect(await top.read()).toBe(10_001);
  });

  test("a ring 10,000 long fails with CYCLE", async () => {
    const links = Array.from({ length: 10_000 }, (_, n) =>
      derive(() => links[n + 1] ?? links[0], same),
    );
    await expect(links[0].read()).rejects.toMatchObject({ code: "CYCLE" });
  });

  test("100,000 dependents of one source all follow it", async () => {
    const { provider } = served(1);
    const selector = derive(() => provider, same);
    const all = Array.from({ length: 100_000 }, (_, n) => selector.query({ n }));
    await Promise.all(all.map((each) => each.read()));
    provider.cleanCache();
    expect(all.every((each) => each.meta.stale)).toBe(true);
  });

  test("a ladder of 60 diamonds is cleaned with one visit to each rung", async () => {
    const server = served(1);
    let rung = server.provider;
    for (let n = 0; n < 60; n++) {
      const below = rung;
      const sides = [derive(() => below, same), derive(() => below, same)];
      rung = derive(
        () => sides,
        ([left]) => left,
      );
    }
    await rung.read();
    rung.cleanDependenciesCache();
    await rung.read();
    expect(server.reads).toBe(2);
  });

  test("inside its throttle window, it is cleaned at once by its source", async () => {
    const { provider } = served(1);
    const selector = derive(() => provider, same, { cleanCacheThrottle: 5000 });
    selector.cleanCache();
    await selector.read();
    provider.cleanCache({ force: true });
    expect(selector.meta.stale).toBe(true);
  });

  test("a listener that reads on a source's clean finds the selector marked already", async () => {
    const server = served(1);
    const selector = derive(() => server.provider, same);
    let read;
    server.provider.on("cleanCache", () => (read = selector.read()));
    await selector.read();
    server.data = 2;
    server.provider.cleanCache();
    expect(await read).toBe(2);
  });

  test("a clean reaches the holder of a result, while that selector is running again", async () => {
    const { provider, answer } = manual({ cache: false });
    const middle = derive(() => provider, same, { cache: false });
    const top = derive(() => middle, same);
    top.read();
    await answer(0, "old");
    middle.read();
    provider.cleanCache();
    expect(top.meta.stale).toBe(true);
  });
});
