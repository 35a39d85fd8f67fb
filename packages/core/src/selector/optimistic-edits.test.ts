// A subscribed selector shows an optimistic edit of one source without waiting for the others.
import {
  catchDependency,
  derive,
  paginate,
  Provider,
  select,
  Selector,
  together,
  write,
} from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const both = (_query, results) => results;

/** Begins a write that shows `data` in a provider, and never ends. */
const edit = (provider, data) =>
  void write(() => deferred().promise, { optimistic: (change) => change(provider, () => data) });

/** A subscribed join of a name and `other`. */
function joinWith(other, lastStep = both) {
  const name = served("saved").provider;
  const join = new Selector([name, other], lastStep);
  return { name, join, seen: shown(join) };
}

/** A join whose second source has loaded once, and is now reloading. */
async function reloading({ through = (source) => source, lastStep = both } = {}) {
  const slow = manual();
  const made = joinWith(through(slow.provider), lastStep);
  await slow.answer(0, "loaded");
  slow.provider.cleanCache();
  await flush();
  return { ...made, slow };
}

/** A last step that stalls on the given name, until the test opens its gate. */
function stallingOn(name) {
  const gate = deferred();
  const lastStep = jest.fn((_query, results) =>
    results[0] === name ? gate.promise.then(() => results) : results,
  );
  return { lastStep, open: () => (gate.resolve(), flush()) };
}

describe("while another source reloads, an edit shows", () => {
  test("with the reloaded data once that has come", async () => {
    const { name, slow, seen, join } = await reloading();
    edit(name, "edited");
    await slow.answer(1, "reloaded");
    expect(seen.slice(2)).toEqual([
      ["edited", "loaded"],
      ["edited", "reloaded"],
    ]);
    expect(join.state.loading).toBe(false);
  });

  test("if that source is a derive", async () => {
    const through = (source) => derive(({ get }) => get(source));
    const { name, seen } = await reloading({ through });
    edit(name, "edited");
    await flush();
    expect(seen.at(-1)).toEqual(["edited", "loaded"]);
  });

  test("if it comes while the selector is still working on an earlier edit", async () => {
    const { lastStep, open } = stallingOn("first");
    const { name, seen } = await reloading({ lastStep });
    edit(name, "first");
    await flush();
    edit(name, "second");
    await open();
    expect(seen.slice(2)).toEqual([["second", "loaded"]]);
  });

  test("if the selector is cleaned in the same tick", async () => {
    const { name, join, seen } = await reloading();
    edit(name, "edited");
    join.cleanCache();
    await flush();
    expect(seen.at(-1)).toEqual(["edited", "loaded"]);
  });

  test("in place of data that the app has set on the selector", async () => {
    const { name, join, seen } = await reloading();
    join.setData("set");
    edit(name, "edited");
    await flush();
    expect(seen.slice(2)).toEqual(["set", ["edited", "loaded"]]);
  });

  test("at the next clean, if the selector was cancelled before it began on the edit", async () => {
    const slow = manual();
    const { name, join, seen } = joinWith(slow.provider);
    await slow.answer(0, "loaded");
    edit(name, "edited");
    join.cancel();
    slow.provider.cleanCache();
    await flush();
    expect(seen.at(-1)).toEqual(["edited", "loaded"]);
  });

  test("if that source is a select which the app reads in the same tick", async () => {
    const slow = manual();
    const inner = select(({ get }) => get(slow.provider));
    const { name, seen } = joinWith(inner);
    await slow.answer(0, "loaded");
    edit(name, "edited");
    const read = together(() => (slow.provider.cleanCache(), inner.read()));
    await flush();
    expect(seen.at(-1)).toEqual(["edited", "loaded"]);
    await slow.answer(1, "reloaded");
    expect(await read).toBe("reloaded");
  });

  test("if that source overrides read, and its answer follows", async () => {
    const reply = deferred();
    class Logged extends Provider {
      read() {
        return super.read().then((data) => data);
      }
      readMethod() {
        return reply.promise;
      }
    }
    const logged = new Logged();
    logged.setData("loaded");
    const { name, seen } = joinWith(logged);
    await flush();
    logged.cleanCache();
    edit(name, "edited");
    await flush();
    expect(seen.at(-1)).toEqual(["edited", "loaded"]);
    reply.resolve("reloaded");
    await flush();
    expect([logged.state.data, seen.at(-1)]).toEqual(["reloaded", ["edited", "reloaded"]]);
  });
});

test("an edit shows beside the fallback for a failed source, while that is retried", async () => {
  const { provider, calls, answer } = manual();
  const { name, seen } = joinWith(catchDependency(provider, (error) => error.message));
  calls[0].reject(new Error("down"));
  await flush();
  edit(name, "edited");
  await flush();
  expect(seen.at(-1)).toEqual(["edited", "down"]);
  await answer(1, "up");
  expect(seen.at(-1)).toEqual(["edited", "up"]);
});

test("a selector with no subscriber makes no preview of an edit", async () => {
  const name = served("saved").provider;
  const slow = manual();
  slow.provider.setData("loaded");
  const firstStep = jest.fn(() => [name, slow.provider]);
  const join = new Selector(firstStep);
  await join.read();
  slow.provider.cleanCache();
  edit(name, "edited");
  firstStep.mockClear();
  const read = join.read();
  await slow.answer(0, "reloaded");
  expect(await read).toEqual(["edited", "reloaded"]);
  expect(firstStep).toHaveBeenCalledTimes(1);
});

test("an edit waits for a derive that has nothing to show yet", async () => {
  const { provider, answer } = manual();
  const { name, seen } = joinWith(derive(({ get }) => get(provider)));
  await flush();
  edit(name, "edited");
  await answer(0, "loaded");
  expect(seen).toEqual([undefined, ["edited", "loaded"]]);
});

test("a selector that was cancelled while it worked on an edit waits for new data", async () => {
  const { lastStep, open } = stallingOn("edited");
  const { name, slow, join, seen } = await reloading({ lastStep });
  edit(name, "edited");
  await flush();
  join.cancel();
  await open();
  void join.read();
  await slow.answer(-1, "reloaded");
  expect(seen.slice(2)).toEqual([["edited", "reloaded"]]);
});

test.each([
  ["has lapsed", "loaded", (call) => call.resolve("loaded")],
  ["has failed", "down", (call) => call.reject(new Error("down"))],
])("an edit shows beside data set after it, and a source that %s", async (_, onShow, settle) => {
  jest.useFakeTimers();
  const { lastStep: stall, open } = stallingOn("edited");
  const [name, note] = [served("saved").provider, served("old").provider];
  const slow = manual({ cacheTime: 100 });
  const caught = catchDependency(slow.provider, (error) => error.message);
  const seen = shown(new Selector([name], stall, note, caught, (_query, _name, ...rest) => rest));
  await flush();
  settle(slow.calls[0]);
  await jest.advanceTimersByTimeAsync(100);
  void slow.provider.read();
  edit(name, "edited");
  await flush();
  note.setData("new");
  await open();
  expect(seen.at(-1)).toEqual([["edited"], "new", onShow]);
});

test("selectors that an edit turns into a ring come to rest, and fail with CYCLE", async () => {
  const name = served("saved").provider;
  const [slow, unloaded] = [manual(), manual()];
  let attempts = 0;
  // The ring opens again before a loop could hang the test.
  const closesRing = () => name.state.data === "edited" && ++attempts < 50;
  const link = (next) =>
    new Selector([name, slow.provider, () => closesRing() && [unloaded.provider, next()]]);
  const a = link(() => b);
  const b = link(() => a);
  [a, b].forEach(shown);
  await slow.answer(0, "loaded");
  slow.provider.cleanCache();
  edit(name, "edited");
  await flush();
  expect(attempts).toBeLessThan(10);
  await slow.answer(1, "reloaded");
  expect([a, b].map(({ state }) => state.error?.code)).toEqual(["CYCLE", "CYCLE"]);
});

describe("a feed of two pages, whose first is edited", () => {
  const page = (n, title) => ({ title, next: n + 1 });

  async function twoPages() {
    const { provider, calls, answer } = manual();
    const feed = paginate(provider, { next: ({ next }) => ({ n: next }) });
    shown(feed);
    await answer(0, page(0, "first"));
    void feed.readMore();
    await answer(1, page(1, "second"));
    const requested = () => calls.slice(2).map(({ query }) => query.n ?? 0);
    return { provider, requested, answer };
  }

  test("while it reloads doesn't ask for the second before the first has come", async () => {
    const { provider, requested } = await twoPages();
    provider.cleanCache();
    await flush();
    edit(provider, page(0, "edited"));
    await flush();
    expect(requested()).toEqual([0]);
  });

  test("doesn't ask for that page when it starts again after other writes' cleans", async () => {
    const { provider, requested, answer } = await twoPages();
    edit(provider, page(0, "edited"));
    await flush();
    await write(() => {}, { cleans: [provider] });
    await flush();
    await write(() => {}, { cleans: [provider] });
    await flush();
    await answer(2, page(1, "second"));
    expect(requested()).not.toContain(0);
  });

  test("doesn't ask for that page during the write, though cleans restart it", async () => {
    const { provider, requested } = await twoPages();
    edit(provider, page(0, "edited"));
    for (let clean = 0; clean < 3; clean++) {
      provider.cleanCache();
      await flush();
    }
    expect(requested()).not.toContain(0);
  });
});
