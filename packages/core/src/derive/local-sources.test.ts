import { derive, Provider, select, write } from "@headwater/core";
import { isLocalSource, readsAtOnce } from "@headwater/core/addon";
import { stateToShow } from "@headwater/core/binding";
import { createState } from "@headwater/state";
import { deferred, flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();

const BROKEN = new Error("broken");

/** An origin that parses a text anew at each read, as storage does. */
function setting(text, options) {
  class Setting extends Provider {
    readMethod() {
      if (text === undefined) throw BROKEN;
      return JSON.parse(text);
    }
  }
  readsAtOnce(Setting);
  const provider = new Setting(options);
  function change(next) {
    text = next;
    provider.cleanCache();
  }
  return { provider, change };
}

describe("a derive over an origin that reads at once", () => {
  test("has its value before any read, and after each clean", async () => {
    const { provider, change } = setting("1");
    const copy = derive(({ get }) => get(provider));
    expect(copy.state).toEqual({ loaded: true, loading: false, error: null, data: 1 });
    expect(await copy.read()).toBe(1);
    change("2");
    expect([copy.state.data, await copy.read()]).toEqual([2, 2]);
  });

  test("fails with what the origin throws, until it has a value again", () => {
    const { provider, change } = setting(undefined);
    const copy = derive(({ get }) => get(provider));
    expect(copy.state).toMatchObject({ loaded: false, error: BROKEN });
    change("1");
    expect(copy.state).toMatchObject({ data: 1, error: null });
  });

  test.each(["a read", "a subscriber"])(
    "isn't run again when %s makes an equal copy of the value",
    async (user) => {
      const { provider, change } = setting("[1]");
      const fn = jest.fn(({ get }) => get(provider).length);
      const count = derive(fn);
      if (user === "a subscriber") shown(count);
      await count.read();
      change("[1]");
      await count.read();
      expect([count.state.data, fn.mock.calls.length]).toEqual([1, 1]);
    },
  );

  test("isn't run again after a clean that leaves a value which was read earlier", async () => {
    const { provider, change } = setting("[1]");
    await provider.read();
    const fn = jest.fn(({ get }) => get(provider).length);
    const seen = shown(derive(fn));
    change("[1]");
    await flush();
    expect(seen).toEqual([1]);
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test("looks the value up once for each clean, however often it is worked out", () => {
    const [{ provider, change }, page] = [setting("1"), createState({ initial: 1 })];
    const sum = derive(({ get }) => get(provider) + get(page));
    const parse = jest.spyOn(JSON, "parse");
    const sums = [sum.state.data];
    for (const step of [() => page.setData(2), () => change("10"), () => page.setData(3)]) {
      step();
      sums.push(sum.state.data);
    }
    expect([sums, parse.mock.calls]).toEqual([
      [2, 3, 12, 13],
      [["1"], ["10"]],
    ]);
  });

  test("takes data that was set in place of what the origin holds", async () => {
    const { provider } = setting("1");
    const seen = shown(derive(({ get }) => get(provider)));
    await flush();
    provider.setData(2);
    expect(seen).toEqual([1, 2]);
  });

  test("takes the newer value when a read finds one with no clean", async () => {
    let now = 1;
    class Clock extends Provider {
      readMethod() {
        return now;
      }
    }
    readsAtOnce(Clock);
    const clock = new Clock({ cache: false });
    const seen = shown(derive(({ get }) => get(clock)));
    await flush();
    now = 2;
    await clock.read();
    expect(seen).toEqual([1, 2]);
  });

  test("shows an optimistic edit of it, through a clean too", async () => {
    const { provider, change } = setting("1");
    const copy = derive(({ get }) => get(provider));
    shown(copy);
    await flush();
    write(() => deferred().promise, { optimistic: (edit) => edit(provider, (n) => n + 10) });
    change("1");
    expect(copy.state.data).toBe(11);
  });

  test("is never loading or stale because of it", () => {
    const { provider, change } = setting("1");
    const copy = derive(({ get }) => get(provider));
    shown(copy);
    change("2");
    expect([provider.state.loading, copy.state.loading]).toEqual([true, false]);
    expect(copy.meta.stale).toBe(false);
  });
});

test("a source is local if it holds its data or reads at once, unless its read is overridden", () => {
  const overridden = setting("1").provider;
  overridden.read = () => Promise.resolve(2);
  const sources = [createState({ initial: 1 }), setting("1").provider, overridden];
  expect([...sources, manual().provider].map(isLocalSource)).toEqual([true, true, false, false]);
});

describe("what a component shows while a provider reloads", () => {
  const toShow = (provider) => stateToShow(provider, provider.state);

  async function reloading(next) {
    const { provider, change } = setting("1");
    shown(derive(({ get }) => get(provider)));
    await flush();
    change(next);
    return { provider, change };
  }

  test("is the value that a local one holds now, as the same object until that changes", async () => {
    const { provider, change } = await reloading("2");
    const first = toShow(provider);
    expect(first).toEqual({ loaded: true, loading: true, error: null, data: 2 });
    expect(toShow(provider)).toBe(first);
    change("3");
    expect(toShow(provider).data).toBe(3);
  });

  test.each([
    ["is the same", "1"],
    ["can't be looked up", undefined],
  ])("is its own state if the value %s", async (_, next) => {
    const { provider } = await reloading(next);
    expect(toShow(provider)).toBe(provider.state);
  });

  test("is its own state for a provider that fetches, and that starts no request", async () => {
    const { provider, calls } = manual();
    provider.setData(1);
    const above = select(({ get }) => get(provider));
    shown(above);
    shown(derive(({ get }) => get(provider)));
    await flush();
    provider.cleanCache();
    expect(toShow(provider)).toBe(provider.state);
    expect(toShow(above)).toBe(above.state);
    expect(calls).toHaveLength(0);
  });
});
