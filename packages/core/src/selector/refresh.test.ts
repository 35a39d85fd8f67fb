// A select runs again when someone else's read brings new data to one of its sources. The app has
// cleaned nothing then, so the select makes do with the uncached data that it has had.
import { Provider, select } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => void jest.useFakeTimers());

/** A price of 1. `refresh` lets it lapse, and reads it again as 2. */
function lapsing() {
  const server = served(1, { cacheTime: 100 });
  async function refresh() {
    await jest.advanceTimersByTimeAsync(100);
    server.data = 2;
    await server.provider.read();
    await flush();
  }
  return { price: server.provider, refresh };
}

/** A select over a price and an uncached stock, whose data is the number of its request. */
function priceAndStock(options) {
  const { price, refresh } = lapsing();
  const stock = served(() => stock.reads, { cache: false });
  const join = select(({ get }) => get([price, stock.provider]), options);
  return { price, refresh, stock, join };
}

describe("an uncached source that the select has had", () => {
  test("isn't fetched again, though only a select above it is subscribed", async () => {
    const { refresh, join } = priceAndStock();
    const seen = shown(select(({ get }) => get(join)));
    await refresh();
    expect(seen.at(-1)).toEqual([2, 1]);
  });

  test("is fetched again if another select, which the app reads, waits for it too", async () => {
    const { refresh, join } = priceAndStock();
    shown(select(({ get }) => get(join)));
    await flush();
    let read;
    join.once("readStart", () => (read = select(({ get }) => get(join)).read()));
    await refresh();
    expect(await read).toEqual([2, 2]);
  });

  test("is fetched again if the app cleans the select in the same tick", async () => {
    const { price, refresh, join } = priceAndStock();
    const seen = shown(join);
    await flush();
    price.once("readSuccess", () => join.cleanCache());
    await refresh();
    expect(seen.at(-1)).toEqual([2, 2]);
  });

  test("is fetched again for a later subscriber of a select that has no cache", async () => {
    const { refresh, join } = priceAndStock({ cache: false });
    shown(join);
    await refresh();
    expect(join.state.data).toEqual([2, 1]);
    shown(join);
    await flush();
    expect(join.state.data).toEqual([2, 2]);
  });
});

describe("an uncached source that only the new data leads to", () => {
  function leadingTo(source) {
    const { price, refresh } = lapsing();
    const seen = shown(select(async ({ get }) => ((await get(price)) > 1 ? get(source) : "none")));
    return { refresh, seen };
  }

  test("is fetched, though it shows another reader's answer", async () => {
    const offer = served("earlier", { cache: false });
    await offer.provider.read();
    offer.data = "current";
    const { refresh, seen } = leadingTo(offer.provider);
    await refresh();
    expect(seen).toEqual([undefined, "none", "current"]);
  });

  function overriding(options) {
    const calls = [];
    class Logged extends Provider {
      read() {
        return super.read().then((data) => data);
      }
      readMethod() {
        return calls[calls.push(deferred()) - 1].promise;
      }
    }
    return { provider: new Logged(options), calls };
  }

  test.each([
    ["an origin", manual],
    ["a provider that overrides read", overriding],
  ])("shares the request that %s has under way", async (_, make) => {
    const { provider, calls } = make({ cache: false });
    void provider.read();
    const { refresh, seen } = leadingTo(provider);
    await refresh();
    expect(calls).toHaveLength(1);
    calls[0].resolve("shared");
    await flush();
    expect(seen).toEqual([undefined, "none", "shared"]);
  });
});

test("a select that is stale already tells of no further clean", async () => {
  const { price, refresh } = lapsing();
  const name = served("Emma").provider;
  const join = select(({ get }) => get([name, price]));
  await join.read();
  const onClean = jest.fn();
  join.on("cleanCache", onClean);
  name.cleanCache();
  await refresh();
  expect(onClean).toHaveBeenCalledTimes(1);
  expect(await join.read()).toEqual(["Emma", 2]);
});
