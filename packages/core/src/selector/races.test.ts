import { select, Selector, write } from "@headwater/core";
import {
  deferred,
  flush,
  isolateTests,
  manual,
  nextTask,
  served,
  shown,
} from "../../test/support/manual";

isolateTests();

const all = (_query, ...results) => results;

test("setData answers a selector's callers, who could otherwise get a mixed join", async () => {
  const first = served("old");
  const { provider: slow, answer } = manual();
  const selector = new Selector(first.provider, slow, first.provider, all);
  const read = selector.read();
  await flush();
  selector.setData(["set"]);
  first.data = "new";
  first.provider.cleanCache();
  await answer(0, "slow");
  expect(await read).toEqual(["set"]);
  expect(await selector.read()).toEqual(["new", "slow", "new"]);
});

test("a source that is cancelled as it starts cancels the selector, with no error", async () => {
  const { provider } = manual();
  const selector = new Selector(provider, all);
  provider.once("readStart", () => provider.cancel());
  await expect(selector.read()).rejects.toMatchObject({ name: "AbortError" });
  expect(selector.state).toMatchObject({ loading: false, error: null });
});

test("a selector that reads another twice never keeps the result from before a clean", async () => {
  const source = served("old");
  let gate = Promise.resolve();
  const inner = new Selector(source.provider, async (_query, data) => (await gate, data), {
    cacheTime: 100,
  });
  const { provider: slow, answer } = manual();
  const outer = new Selector(inner, slow, inner, all);
  jest.useFakeTimers();
  await inner.read();
  const read = outer.read();
  await jest.advanceTimersByTimeAsync(100);
  const { promise, resolve } = deferred();
  gate = promise;
  await answer(0, "slow");
  source.data = "new";
  source.provider.cleanCache();
  resolve();
  expect(await read).toEqual(["new", "slow", "new"]);
});

test("an optimistic preview doesn't take back newer data that an older attempt has shown", async () => {
  const edited = served("unedited").provider;
  const reloading = manual();
  const gates = [];
  const gate = () => new Promise((resolve) => gates.push(resolve));
  const open = (at) => (gates.splice(at, 1)[0](), flush());
  const join = select(async ({ get }) => {
    const first = await get(edited);
    if (first === "unedited") return `${first} ${await get(reloading.provider)}`;
    await gate();
    const second = await get(reloading.provider);
    await gate();
    return `${first} ${second}`;
  });
  const seen = shown(join);
  await reloading.answer(0, "old");
  reloading.provider.cleanCache();
  await flush();
  write(() => deferred().promise, { optimistic: (edit) => edit(edited, () => "edited") });
  await flush();
  edited.cleanCache();
  await flush();
  // The newer attempt takes what is on show, and then the older takes the answer and ends.
  await open(-1);
  await reloading.answer(1, "new");
  await open(0);
  await open(-1);
  while (gates.length) await open(0);
  expect(seen).toEqual([undefined, "unedited old", "edited new"]);
});

test("a read from the listener of an abandoned selector isn't abandoned with it", async () => {
  const [left, right] = [manual({ abortable: true }), manual({ abortable: true })];
  const inner = new Selector(right.provider, (_query, data) => data);
  const outer = new Selector([left.provider, inner], (_query, both) => both);
  let read;
  const stop = outer.subscribe(() => {});
  await flush();
  let wasOpen;
  outer.once("*", () => {
    wasOpen = !right.calls[0].signal.aborted;
    read = outer.read();
  });
  stop();
  await nextTask();
  await left.answer(-1, "left");
  await right.answer(-1, "right");
  expect(await read).toEqual(["left", "right"]);
  expect(wasOpen).toBe(false);
});

test("a cancelled select keeps no request open for an older attempt", async () => {
  const { provider, calls } = manual({ abortable: true });
  const selector = select(({ get }) => get(provider));
  shown(provider);
  shown(selector);
  const clean = () => (provider.cleanCache(), flush());
  await clean();
  await clean();
  selector.cancel();
  await clean();
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, true, true, false]);
});

test.each([
  ["cancelled", (selector) => selector.cancel()],
  ["set", (selector) => selector.setData("set")],
])(
  "a selector that was %s before it read another again follows the next clean",
  async (_, stop) => {
    const source = served("first");
    const same = (_query, data) => data;
    const outer = new Selector(new Selector(source.provider, same), same);
    shown(outer);
    await flush();
    source.provider.cleanCache();
    stop(outer);
    await flush();
    source.data = "last";
    source.provider.cleanCache();
    await flush();
    expect(outer.state.data).toBe("last");
  },
);

test("an evaluation past its deadline is cancelled with a source that it starts", async () => {
  jest.useFakeTimers();
  const [first, second] = [manual(), manual()];
  const selector = new Selector(first.provider, second.provider, all);
  selector.read().catch(() => {});
  await jest.advanceTimersByTimeAsync(6000);
  first.provider.cleanCache();
  second.provider.once("readStart", () => second.provider.cancel());
  await first.answer(0, "late");
  expect(selector.state).toMatchObject({ loading: false, error: null });
});

test("the signal of an attempt that was overtaken aborts once it has ended", async () => {
  const { provider, answer } = manual();
  const signals = [];
  const read = select(({ get, signal }) => (signals.push(signal), get(provider))).read();
  provider.cleanCache();
  await answer(0, "old");
  await answer(1, "new");
  expect(await read).toBe("new");
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});

test("a clean isn't lost while a selector tells its dependents that it has dropped a source", async () => {
  const dropped = served("dropped");
  const kept = served("old");
  let sources = [dropped.provider, kept.provider];
  const inner = new Selector(() => sources, all, { cacheTime: 100 });
  const outer = new Selector(inner, all);
  jest.useFakeTimers();
  await outer.read();
  jest.advanceTimersByTime(101);
  sources = [kept.provider];
  outer.once("cleanCache", () => {
    kept.data = "new";
    kept.provider.cleanCache();
  });
  await inner.read();
  expect(await inner.read()).toEqual([["new"]]);
});

test("a select doesn't go back to lapsed data in order to show an optimistic change", async () => {
  jest.useFakeTimers();
  const { provider: lapsing, answer } = manual({ cacheTime: 100 });
  const edited = served("unedited").provider;
  const cleaned = served(0).provider;
  const gates = [];
  const seen = shown(
    select(async ({ get }) => {
      const [first, second] = await get([lapsing, edited, cleaned]);
      const gate = deferred();
      gates.push(gate);
      await gate.promise;
      return `${first} ${second}`;
    }),
  );
  await answer(0, "old");
  gates.pop().resolve();
  await flush();
  jest.advanceTimersByTime(101);
  for (let times = 0; times < 3; times++) {
    cleaned.setData(times + 1);
    await flush();
  }
  void write(() => deferred().promise, { optimistic: (edit) => edit(edited, () => "edited") });
  await flush();
  await answer(1, "new");
  for (let gate; (gate = gates.pop()); await flush()) gate.resolve();
  expect(seen).toEqual([undefined, "old unedited", "old edited", "new edited"]);
});
