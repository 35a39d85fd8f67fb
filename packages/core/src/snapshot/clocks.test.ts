import { hold, hydrate, Provider, providers, select, write } from "@headwater/core";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers({ now: 1e12 }));

const pass = (ms) => jest.advanceTimersByTime(ms);

/** A snapshot of the provider "list", dated `offset` ms from now by our clock. */
const dated = (offset, rest) => ({
  version: 1,
  entries: [
    { id: "list", keys: [], queries: [], data: "sent", updatedAt: Date.now() + offset, ...rest },
  ],
});

/** The provider "list", with data that was set here `age` ms ago. */
function ownList(age) {
  const { provider } = manual({ id: "list" });
  provider.setData("own");
  pass(age);
  return provider;
}

const outcomeFor = ({ state, meta }) => [state.data, meta.stale ? "to be read again" : "fresh"];

describe("a snapshot that meets data of our own", () => {
  test.each([
    [-251, "own", "to be read again"],
    [-250, "own", "fresh"],
    [250, "sent", "fresh"],
    [251, "own", "to be read again"],
  ])("is trusted if dated within 250 ms of now (%d ms: %s data, %s)", (offset, ...outcome) => {
    const list = ownList(100);
    hydrate(dated(offset));
    expect(outcomeFor(list)).toEqual(outcome);
  });

  test.each([
    [5000, "own", "to be read again"],
    [5001, "sent", "fresh"],
  ])("wins if immediate, and too late for a slow answer (%d ms: %s data, %s)", (ms, ...outcome) => {
    const list = ownList(100);
    hydrate({ ...dated(-ms), immediate: true });
    expect(outcomeFor(list)).toEqual(outcome);
  });

  test.each([false, true])(
    "of the same millisecond causes no read (immediate: %s)",
    (immediate) => {
      const list = ownList(0);
      hydrate({ ...dated(0), immediate });
      expect(outcomeFor(list)).toEqual(["own", "fresh"]);
    },
  );

  test("doesn't start a cancelled reload again", async () => {
    const { provider, calls } = manual({ id: "list" });
    provider.setData("own");
    shown(provider);
    provider.cleanCache();
    await flush();
    provider.cancel();
    hydrate(dated(-60_000));
    await flush();
    expect([provider.state.data, calls.length]).toEqual(["own", 1]);
  });

  test("doesn't restart a selector that waits for a reload, whatever its date", async () => {
    const { provider, answer } = manual({ id: "list" });
    provider.setData("own");
    provider.cleanCache();
    const compute = jest.fn(({ get }) => get(provider));
    const seen = shown(select(compute));
    await flush();
    hydrate(dated(-60_000));
    await answer(0, "fetched");
    expect(seen).toEqual([undefined, "fetched"]);
    expect(compute).toHaveBeenCalledTimes(1);
  });
});

test.each([
  [-1001, "own"],
  [-1000, "own"],
  [-999, "sent"],
])("a provider that holds its data goes by the dates alone (%d ms: %s data)", (offset, data) => {
  const list = new Provider({ id: "list" });
  hold(list);
  list.setData("own");
  pass(1000);
  hydrate(dated(offset));
  expect(list.state.data).toBe(data);
});

describe("once a snapshot has shown that the server's clock is a minute ahead", () => {
  function learn() {
    providers.clear();
    hydrate(dated(60_000, { id: "page" }));
  }

  test.each([0, 250])("one dated now is a minute old, though our clock moves by %d ms", (ms) => {
    learn();
    const list = ownList(1000);
    jest.setSystemTime(Date.now() + ms);
    hydrate(dated(0));
    expect(outcomeFor(list)).toEqual(["own", "fresh"]);
  });

  test("providers.clear() forgets that, so one test's dates don't reach the next", () => {
    learn();
    providers.clear();
    const list = ownList(1000);
    hydrate(dated(0));
    expect(outcomeFor(list)).toEqual(["sent", "fresh"]);
  });
});

test("an empty snapshot casts no doubt on the server's clock, after ours has jumped", () => {
  const { provider } = manual({ id: "list" });
  hydrate(dated(0));
  jest.setSystemTime(Date.now() + 60_000);
  hydrate({ version: 1, entries: [] });
  hydrate(dated(0, { data: "saved" }), { saved: true });
  expect(outcomeFor(provider)).toEqual(["saved", "fresh"]);
});

test("a slow fetch that began after a clean is fresh", () => {
  const list = ownList(0);
  list.cleanCache();
  pass(100);
  hydrate(dated(0, { startedAt: Date.now() - 99 }));
  expect(outcomeFor(list)).toEqual(["sent", "fresh"]);
});

describe("the edit of a write that has succeeded", () => {
  async function edited(age) {
    const list = served("own", { id: "list" }).provider;
    await list.read();
    pass(10);
    await write(async () => {}, { optimistic: (edit) => edit(list, (text) => `${text}, edited`) });
    pass(age);
    return list;
  }

  test.each([
    [1, "sent"],
    [0, "own, edited"],
  ])("gives way only to a snapshot of a later millisecond (%d ms: %s)", async (age, data) => {
    const list = await edited(age);
    hydrate(dated(0));
    expect(list.state.data).toBe(data);
  });

  test("stays if the later snapshot is stale", async () => {
    const list = await edited(100);
    hydrate(dated(0, { stale: true }));
    expect(list.state.data).toBe("own, edited");
  });

  test("stays if the list was cleaned again after the later snapshot", async () => {
    const list = await edited(100);
    list.cleanCache();
    hydrate(dated(-50));
    expect(list.state.data).toBe("own, edited");
  });

  test("isn't applied on top of a later snapshot while the list reloads", async () => {
    const list = await edited(100);
    const reading = list.read();
    hydrate(dated(0));
    expect(list.state.data).toBe("own, edited");
    await reading;
  });
});
