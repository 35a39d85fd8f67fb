// What selectors do when something is read again after its `cacheTime`, with no clean.
import { createScope, select, Selector } from "@headwater/core";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => void jest.useFakeTimers());

const lapse = () => jest.advanceTimersByTimeAsync(100);
const same = (_query, data) => data;

describe("a source's new data", () => {
  async function watchedPrice() {
    const price = served(1, { cacheTime: 100 });
    const seen = shown(select(({ get }) => get(price.provider)));
    await lapse();
    price.data = 2;
    return { price, seen };
  }

  test.each([
    ["Selector", (source) => new Selector(source, same)],
    ["select", (source) => select(({ get }) => get(source))],
  ])("reaches a select when another %s read it", async (_, derive) => {
    const { price, seen } = await watchedPrice();
    await derive(price.provider).read();
    await flush();
    expect(seen).toEqual([undefined, 1, 2]);
  });

  test("reaches it when read by a select that has itself followed a refresh before", async () => {
    const { price, seen } = await watchedPrice();
    const other = select(({ get }) => get(price.provider));
    await other.read();
    await lapse();
    price.data = 3;
    await price.provider.read();
    await other.read();
    await lapse();
    price.data = 4;
    other.cleanCache();
    await other.read();
    await flush();
    expect(seen).toEqual([undefined, 1, 2, 3, 4]);
  });

  test("reaches it when read by a select that was stale at the last refresh", async () => {
    const { price, seen } = await watchedPrice();
    const trigger = served(0).provider;
    const other = select(({ get }) => get([trigger, price.provider]));
    await other.read();
    trigger.cleanCache();
    await lapse();
    price.data = 3;
    await price.provider.read();
    await lapse();
    price.data = 4;
    await other.read();
    await flush();
    expect(seen).toEqual([undefined, 1, 2, 3, 4]);
  });

  test("doesn't outlive a reset that the select's listener makes on hearing of it", async () => {
    const scope = createScope();
    const price = served(1, { cacheTime: 100 });
    const selector = scope.get(select(({ get }) => get(price.provider)));
    await selector.read();
    await lapse();
    price.data = 2;
    selector.once("cleanCache", () => scope.reset());
    await scope.get(price.provider).read();
    expect(scope.get(price.provider).state).toMatchObject({ loaded: false, data: undefined });
  });

  test("leaves a Selector cached, as in Data Provider", async () => {
    const errors = jest.spyOn(console, "error");
    const price = served(1, { cacheTime: 100 });
    const selector = new Selector(price.provider, same);
    await selector.read();
    await lapse();
    price.data = 2;
    await price.provider.read();
    expect(await selector.read()).toBe(1);
    expect(errors).not.toHaveBeenCalled();
  });

  test("doesn't restart the select that is reading it", async () => {
    const price = served(1, { cacheTime: 100 });
    const fn = jest.fn(({ get }) => get(price.provider));
    const selector = select(fn, { cacheTime: 100 });
    await selector.read();
    await lapse();
    price.data = 2;
    expect(await selector.read()).toBe(2);
    expect(fn).toHaveBeenCalledTimes(2);
  });
});

describe("a selector that runs again", () => {
  async function switching() {
    const sources = { a: served("a").provider, b: served("b").provider };
    const choice = { name: "a" };
    const middle = new Selector(() => sources[choice.name], { cacheTime: 100 });
    const top = new Selector(middle, same);
    await top.read();
    await lapse();
    return { choice, middle, top };
  }

  test("over other sources cleans those who hold its last result", async () => {
    const { choice, middle, top } = await switching();
    choice.name = "b";
    await middle.read();
    expect(await top.read()).toBe("b");
  });

  test("over the same sources leaves them cached", async () => {
    const { middle, top } = await switching();
    await middle.read();
    expect(top.meta.stale).toBe(false);
  });

  test("and is overtaken gives a waiting selector its new result, with no restart there", async () => {
    const { provider, answer } = manual({ cacheTime: 100 });
    const middle = new Selector(provider, same, { cacheTime: 100 });
    middle.read();
    await answer(0, "first");
    await lapse();
    const pick = jest.fn(() => middle);
    const read = new Selector(pick, same).read();
    provider.cleanCache();
    await answer(1, "overtaken");
    await answer(2, "new");
    expect(await read).toBe("new");
    expect(pick).toHaveBeenCalledTimes(1);
  });

  test("cleans the holders of its last result when a source that it hasn't reached is", async () => {
    const { provider: slow, answer } = manual({ cacheTime: 100 });
    const later = served("old");
    const middle = new Selector(slow, later.provider, (_q, _slow, data) => data, {
      cacheTime: 100,
    });
    const top = new Selector(middle, same);
    top.read();
    await answer(0, "slow");
    await lapse();
    const read = middle.read();
    later.provider.setData("new");
    expect(top.meta.stale).toBe(true);
    await answer(1, "slow");
    expect([await read, await top.read()]).toEqual(["new", "new"]);
  });
});

test("a select that has run again over other sources caches that result", async () => {
  let source = served("first").provider;
  const fn = jest.fn(({ get }) => get(source));
  const selector = select(fn, { cacheTime: 100 });
  await new Selector(selector, same).read();
  await lapse();
  source = served("second").provider;
  expect([await selector.read(), await selector.read()]).toEqual(["second", "second"]);
  expect(fn).toHaveBeenCalledTimes(2);
});
