// What a selector does when it is cleaned, cancelled or overtaken in the middle of a run.
import { select, Selector } from "@headwater/core";
import { getEventListeners } from "node:events";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => void jest.useFakeTimers());

const pass = (ms = 1) => jest.advanceTimersByTimeAsync(ms);
const same = (_query, data) => data;
const all = (_query, ...results) => results;

describe("it doesn't restart", () => {
  test("at its own clean, if all that it takes comes from providers", async () => {
    const { provider, answer } = manual();
    const pick = jest.fn(() => provider);
    const selector = new Selector(pick, same);
    const read = selector.read();
    selector.cleanCache();
    await answer(0, "data");
    expect(await read).toBe("data");
    expect(pick).toHaveBeenCalledTimes(1);
  });

  test("at the clean of a source that this run has yet to reach", async () => {
    const { provider: first, answer } = manual();
    const second = served("old");
    const pick = jest.fn(() => first);
    const selector = new Selector(pick, second.provider, all);
    selector.read();
    await answer(0, 1);
    first.cleanCache();
    const read = selector.read();
    second.provider.setData("new");
    await answer(1, 2);
    expect(await read).toEqual([2, "new"]);
    expect(pick).toHaveBeenCalledTimes(2);
  });

  test("at the clean of a source that only its parent read", async () => {
    const source = served(1).provider;
    const { provider: slow, answer } = manual();
    const fn = jest.fn(({ get, query }) => get(query.slow ? slow : source));
    const parent = select(fn);
    await parent.read();
    const read = parent.query({ slow: true }).read();
    source.cleanCache();
    await answer(0, "slow");
    expect(await read).toBe("slow");
    expect(fn).toHaveBeenCalledTimes(2);
  });

  test("when it is cancelled in the tick of a clean", async () => {
    const { provider } = manual();
    const fn = jest.fn(({ get }) => get(provider));
    const selector = select(fn);
    shown(selector);
    provider.cleanCache();
    selector.cancel();
    await pass();
    expect(fn).toHaveBeenCalledTimes(1);
  });
});

test("its own clean restarts a Selector that is waiting on a promise of its own", async () => {
  const calls = [];
  const selector = new Selector(() => calls[calls.push(deferred()) - 1].promise);
  const read = selector.read();
  selector.cleanCache();
  calls[0].resolve("old");
  await flush();
  calls[1].resolve("new");
  expect(await read).toBe("new");
});

test("once cancelled, it starts no further dependency", async () => {
  const gate = deferred();
  const later = served(1);
  const selector = new Selector(gate.promise, later.provider);
  selector.read().catch(() => {});
  selector.cancel();
  gate.resolve();
  await flush();
  expect(later.reads).toBe(0);
});

test("a cancelled selector no longer counts as waiting on its source", async () => {
  const { provider, answer } = manual();
  const gate = manual();
  let next = provider;
  const selector = new Selector(() => next);
  selector.read().catch(() => {});
  selector.cancel();
  next = gate.provider;
  const read = selector.read();
  provider.cancel();
  await answer(0, "cancelled");
  await gate.answer(0, "data");
  expect(await read).toBe("data");
});

test("a select with no subscriber waits for the work in flight before it restarts", async () => {
  const { provider, calls, answer } = manual();
  const read = select(({ get }) => get(provider)).read();
  provider.cleanCache();
  await pass();
  expect(calls).toHaveLength(1);
  await answer(0, "old");
  await answer(1, "new");
  expect(await read).toBe("new");
});

test("a clean at the very end of readAgainMaxTime still restarts it", async () => {
  const { provider, answer } = manual();
  const read = new Selector(provider, same, { readAgainMaxTime: 100 }).read();
  await pass(100);
  provider.cleanCache();
  await answer(0, "old");
  await answer(1, "new");
  expect(await read).toBe("new");
});

test("a second clean doesn't make a subscribed Selector give its request up early", async () => {
  const { provider, calls } = manual();
  shown(new Selector(provider, same, { readAgainMaxTime: 100 }));
  provider.cleanCache();
  await pass(10);
  provider.cleanCache();
  await pass(89);
  expect(calls).toHaveLength(1);
  await pass(2);
  expect(calls).toHaveLength(2);
});

test("a result given after readAgainMaxTime is never previewed beside older data", async () => {
  const [a, x] = [served("old"), served(1)];
  const { provider: gate, answer } = manual();
  const last = (_query, ...results) => results.at(-1);
  const middle = new Selector(x.provider, gate, a.provider, last, { readAgainMaxTime: 0 });
  const seen = shown(new Selector(a.provider, middle, all));
  await pass();
  x.provider.cleanCache();
  a.provider.setData("new");
  await answer(0, "gate");
  await pass();
  expect(seen).toEqual([undefined, ["new", "new"]]);
});

describe("a dropped run of a select", () => {
  function dropping(body) {
    const term = served("a").provider;
    const selector = select(async (args) => {
      const text = await args.get(term);
      return text === "a" ? body(args) : text;
    });
    const seen = shown(selector);
    const drop = async () => (await pass(), term.setData("b"), pass());
    return { selector, seen, drop };
  }

  test("sees the get that it waits on reject with an AbortError", async () => {
    const outcomes = [];
    const note = (outcome) => outcomes.push(outcome);
    await dropping(({ get }) => get(manual().provider).then(() => note("data"), note)).drop();
    expect(outcomes).toMatchObject([{ name: "AbortError" }]);
  });

  test("can start nothing more, and finds its signal aborted", async () => {
    const later = served(1);
    let args;
    await dropping((given) => ((args = given), deferred().promise)).drop();
    await expect(args.get(later.provider)).rejects.toMatchObject({ name: "AbortError" });
    expect([later.reads, args.signal.aborted]).toEqual([0, true]);
  });

  test("has its request aborted while the next waits on a source of an earlier run", async () => {
    const term = served("a").provider;
    const results = manual({ abortable: true });
    shown(select(async ({ get }) => get(results.provider.query({ q: await get(term) }))));
    await results.answer(0, "for a");
    term.setData("b");
    await pass();
    results.provider.query({ q: "a" }).cleanCache();
    term.setData("a");
    await pass(5);
    expect(results.calls.map(({ signal }) => signal.aborted)).toEqual([false, true, false]);
  });
});

describe("a select's signal", () => {
  test("is one object, and aborted if it is first taken after a cancel", () => {
    let args;
    const selector = select((given) => ((args = given), deferred().promise));
    selector.read().catch(() => {});
    selector.cancel();
    expect(args.signal.aborted).toBe(true);
    expect(args.signal).toBe(args.signal);
  });

  test("leaves no listener behind for each restart", async () => {
    const term = served(0).provider;
    const selector = select(({ get, signal }) => (get(term), signal && deferred().promise));
    shown(selector);
    for (let n = 1; n <= 20; n++) await Promise.all([term.setData(n), pass()]);
    expect(getEventListeners(selector.signal, "abort").length).toBeLessThanOrEqual(2);
  });
});

describe("while cleans keep coming, the oldest run of a subscribed select", () => {
  /** Run 0 is dropped, run 1 is the oldest that is left, and run 2 is the newest. */
  async function typing(ask = () => {}) {
    const term = served(0).provider;
    const runs = [];
    await term.read();
    const selector = select(({ get, signal }) => {
      get(term);
      ask(get, runs.length);
      return runs[runs.push({ ...deferred(), signal, get }) - 1].promise;
    });
    const seen = shown(selector);
    const type = () => (term.setData((n) => n + 1), pass());
    await type();
    await type();
    return { selector, runs, seen, type };
  }

  test("is dropped when a newer one is shown, though that is overtaken too", async () => {
    const { runs, seen, type } = await typing();
    runs[2].resolve("newer");
    await type();
    runs[1].resolve("oldest");
    await pass();
    expect([seen, runs.length]).toEqual([[undefined, "newer"], 4]);
  });

  test("is kept when a newer one fails after it was overtaken", async () => {
    const { runs, seen, type } = await typing();
    runs[2].reject(new Error("down"));
    await type();
    runs[1].resolve("oldest");
    await pass();
    expect(seen).toEqual([undefined, "oldest"]);
  });

  test("is dropped when the newest fails", async () => {
    const { runs } = await typing();
    expect(runs[1].signal.aborted).toBe(false);
    runs[2].reject(new Error("down"));
    await pass();
    expect(runs[1].signal.aborted).toBe(true);
  });

  test("shows nothing if it fails", async () => {
    const { selector, runs } = await typing();
    runs[1].reject(new Error("down"));
    await pass();
    expect(selector.state).toEqual({ loaded: false, loading: true, error: null, data: undefined });
  });

  test("takes no dependency away from the newest by asking for it too", async () => {
    const { runs } = await typing();
    const other = served(1).provider;
    runs[2].get(other);
    runs[1].get(other);
    runs[2].resolve("newest");
    await pass();
    const count = runs.length;
    other.setData(2);
    await pass();
    expect(runs).toHaveLength(count + 1);
  });

  test("stops waiting, when it ends, on what it asked for and never awaited", async () => {
    const { provider } = manual();
    const { selector, runs } = await typing((get, run) => run === 1 && get(provider));
    runs[1].resolve("oldest");
    await pass();
    provider.cancel();
    expect(selector.state.loading).toBe(true);
  });
});
