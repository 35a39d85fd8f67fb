import { derive, Provider, providers, together } from "@headwater/core";
import { dependentsOf, sourcesOf } from "@headwater/core/addon";
import { createState } from "@headwater/state";
import { flush, isolateTests, manual, served } from "../../test/support/manual";

isolateTests();

const DOWN = new Error("down");

test("a read goes through a source's own read, even if that source is fresh", async () => {
  class Loud extends Provider {
    readMethod() {
      return "quiet";
    }
    async read() {
      return (await super.read()).toUpperCase();
    }
  }
  const loud = new Loud();
  await loud.read();
  expect(await derive(({ get }) => get(loud)).read()).toBe("QUIET");
});

test("an uncached source that a list names twice is fetched once", async () => {
  const source = served(1, { cache: false });
  const twice = derive(({ get }) => get([source.provider, source.provider]));
  expect([await twice.read(), source.reads]).toEqual([[1, 1], 1]);
});

test("a refetch that brings the same data doesn't run the function again", async () => {
  const source = served([1]);
  await source.provider.read();
  const fn = jest.fn(({ get }) => get(source.provider).length);
  const count = derive(fn);
  await count.read();
  source.provider.cleanCache();
  expect([await count.read(), source.reads, fn.mock.calls.length]).toEqual([1, 2, 1]);
});

test("a result lasts until the first cacheTime of its sources ends", async () => {
  jest.useFakeTimers();
  const sources = [undefined, 300, 100, 200].map((cacheTime) => served(1, { cacheTime }));
  const online = createState({ initial: true });
  const all = derive(
    ({ get }) => get.state(online).data && get(sources.map(({ provider }) => provider)),
  );
  await all.read();
  jest.advanceTimersByTime(99);
  expect(all.meta.stale).toBe(false);
  jest.advanceTimersByTime(1);
  expect(all.meta.stale).toBe(true);
  await all.read();
  expect(sources.map(({ reads }) => reads)).toEqual([1, 1, 2, 1]);
});

test("a source that is cleaned during a read is read again, and its old data leads to no request", async () => {
  const [user, settings, page] = [manual(), manual(), served(({ name }) => `page of ${name}`)];
  const home = derive(({ get }) => {
    const name = get(user.provider);
    get(settings.provider);
    return get(page.provider.query({ name }));
  });
  const read = home.read();
  await user.answer(0, "Ann");
  user.provider.cleanCache();
  await settings.answer(0, {});
  await user.answer(1, "Bob");
  expect([await read, page.reads]).toEqual(["page of Bob", 1]);
});

test("a clean during a read is heard after the function has come to further sources", async () => {
  const [a, b] = [manual(), manual()];
  a.provider.setData("a1");
  b.provider.setData("b1");
  const extra = manual();
  const all = derive(({ get }) => [get(a.provider), get(b.provider), get(extra.provider)].join());
  const read = all.read();
  await flush();
  a.provider.setData("a2");
  await extra.answer(0, "c");
  expect(await read).toBe("a2,b1,c");
});

test("the state is loading from the start of a read to its end, though sources load in turn", async () => {
  const [a, b] = [manual(), manual()];
  const both = derive(({ get }) => get(a.provider) + get(b.provider));
  const events = [];
  both.on("*", (name) => events.push(name));
  const read = both.read();
  await a.answer(0, "a");
  await b.answer(0, "b");
  expect([await read, events]).toEqual(["ab", ["readStart", "readSuccess"]]);
});

describe("when a read falls back to a source that the state doesn't use", () => {
  async function fallenBack() {
    const [main, spare] = [manual(), served("spare")];
    main.provider.setData("old");
    main.provider.cleanCache();
    const fn = jest.fn(({ get }) => {
      try {
        return get(main.provider);
      } catch {
        return get(spare.provider);
      }
    });
    const either = derive(fn);
    await spare.provider.read();
    const read = either.read();
    await flush();
    main.calls[0].reject(DOWN);
    expect([await read, either.state.data]).toEqual(["spare", "old"]);
    return { spare, either, fn };
  }

  test("the function runs once for the state and once for the read", async () => {
    const { fn } = await fallenBack();
    expect(fn).toHaveBeenCalledTimes(2);
  });

  test("the cached result follows that source", async () => {
    const { spare, either } = await fallenBack();
    spare.provider.setData("new spare");
    expect(await either.read()).toBe("new spare");
  });
});

describe("a source that the function has stopped using", () => {
  function switching() {
    const [flag, a, b] = [createState({ initial: true }), served("a"), served("b")];
    const either = derive(({ get }) => get(get(flag) ? a.provider : b.provider));
    return { flag, a, b, either };
  }

  test("no longer cleans the result of a read", async () => {
    const { flag, a, either } = switching();
    await either.read();
    flag.setData(false);
    await either.read();
    const cleaned = jest.fn();
    either.on("cleanCache", cleaned);
    a.provider.cleanCache();
    expect(cleaned).not.toHaveBeenCalled();
  });

  test("is no longer among its sources", async () => {
    const { flag, b, either } = switching();
    await either.read();
    flag.setData(false);
    expect(sourcesOf(either)).toEqual([flag, b.provider]);
  });

  test("has no dependent after a logout", async () => {
    const { a, either } = switching();
    await either.read();
    providers.reset();
    expect(dependentsOf(a.provider)).toEqual([]);
  });
});

test("a read that waits its turn is loading at once, and no longer when it is cancelled", async () => {
  const { provider } = manual();
  provider.setData("old");
  provider.cleanCache();
  const copy = derive(({ get }) => get(provider));
  expect(copy.state.loading).toBe(false);
  together(() => {
    copy.read().catch(() => {});
    expect(copy.state.loading).toBe(true);
    copy.cancel();
  });
  await flush();
  expect(copy.state.loading).toBe(false);
});

test("listeners hear a read start though nothing has looked at the derive", () => {
  const { provider } = manual();
  const copy = derive(({ get }) => get(provider));
  const started = jest.fn();
  copy.on("readStart", started);
  copy.read();
  expect(started).toHaveBeenCalledTimes(1);
});
