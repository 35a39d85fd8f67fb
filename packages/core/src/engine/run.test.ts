import {
  createScope,
  origin,
  Provider,
  select,
  Selector,
  shareByDefault,
  together,
  watch,
  write,
} from "@headwater/core";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const aborted = (calls) => calls.map((call) => call.signal.aborted);

test("an older run's failure doesn't replace a newer run's data", async () => {
  const { provider, calls, answer } = manual();
  const older = provider.read();
  provider.cleanCache();
  provider.read();
  await answer(1, "new");
  calls[0].reject(new Error("old"));
  await expect(older).rejects.toThrow("old");
  expect(provider.state).toMatchObject({ data: "new", error: null });
});

test("an older run's data doesn't replace a newer run's failure", async () => {
  const { provider, calls, answer } = manual();
  const older = provider.read();
  provider.cleanCache();
  provider.read();
  calls[1].reject("new");
  await answer(0, "old");
  expect(await older).toBe("old");
  expect(provider.state).toMatchObject({ data: undefined, error: "new" });
});

test("a getter that throws when data is compared fails the read", async () => {
  const provider = origin(() => ({
    get broken() {
      throw new Error("mine");
    },
  }));
  provider.setData({ broken: 1 });
  provider.cleanCache();
  await expect(provider.read()).rejects.toThrow("mine");
  expect(provider.state).toMatchObject({ loading: false, data: { broken: 1 } });
});

test("with no cache, a read in a readStart listener gets the run that is starting", async () => {
  const server = served(1, { cache: false });
  let inner;
  server.provider.once("readStart", () => (inner = server.provider.read()));
  expect(server.provider.read()).toBe(inner);
  await inner;
  expect(server.reads).toBe(1);
  expect(server.provider.meta.stale).toBe(true);
});

test("with no cache, a caller's arguments aren't lost to a subscriber's waiting run", async () => {
  class Echo extends Provider {
    readMethod(argument) {
      return argument;
    }
  }
  const provider = new Echo({ cache: false });
  shown(provider);
  provider.cleanCache();
  expect(await provider.read("mine")).toBe("mine");
});

test("a read within a step starts after it, so it sees all that the step changed", async () => {
  const server = served("old");
  const read = together(() => {
    const promise = server.provider.read();
    server.data = "new";
    server.provider.cleanCache();
    return promise;
  });
  expect([await read, server.reads, server.provider.meta.stale]).toEqual(["new", 1, false]);
});

test("a caller's read starts at once, even right after subscribers were woken", () => {
  const [watched, other] = [manual(), manual()];
  shown(watched.provider);
  watched.provider.cleanCache();
  other.provider.read();
  expect([watched.calls.length, other.calls.length]).toEqual([1, 1]);
});

test("reads that nest too deeply for the stack go on from a fresh one", async () => {
  let [nesting, deepest] = [0, 0];
  const countdown = origin(({ query: { n } }) => {
    deepest = Math.max(deepest, ++nesting);
    const rest = n ? countdown.query({ n: n - 1 }).read() : "done";
    nesting--;
    return rest;
  });
  expect(await countdown.query({ n: 120 }).read()).toBe("done");
  expect(deepest).toBeLessThan(110);
});

describe("setData, before a subscriber's run has started,", () => {
  async function overtaken(meanwhile) {
    const server = served("fetched");
    shown(server.provider);
    await flush();
    server.provider.cleanCache();
    const result = meanwhile(server.provider);
    server.provider.setData("set");
    await flush();
    return { reads: server.reads, data: server.provider.state.data, result: await result };
  }

  test("saves the request", async () => {
    expect(await overtaken(() => {})).toEqual({ reads: 1, data: "set" });
  });

  test("answers a watcher's read with its data", async () => {
    const watching = (provider) => new Promise((onRead) => watch(provider, { onRead }));
    expect(await overtaken(watching)).toEqual({ reads: 1, data: "set", result: "set" });
  });

  test("leaves the request to a caller that waits for it", async () => {
    const outcome = await overtaken((provider) => provider.read());
    expect(outcome).toEqual({ reads: 2, data: "set", result: "fetched" });
  });
});

describe("a run between the oldest and the newest", () => {
  test("goes on if no clean has overtaken it", async () => {
    const { provider, calls } = manual({ abortable: true, cache: false });
    for (let n = 0; n < 3; n++) shown(provider);
    await flush();
    expect(aborted(calls)).toEqual([false, false, false]);
  });

  test("goes on for a selector that waits on it, and not for one that was cancelled", async () => {
    const { provider, calls } = manual({ abortable: true });
    const [waiting, cancelled] = [new Selector(provider), new Selector(provider)];
    const clean = () => (provider.cleanCache(), flush());
    shown(provider);
    await clean();
    waiting.read();
    cancelled.read();
    cancelled.cancel();
    await clean();
    cancelled.read();
    cancelled.cancel();
    await clean();
    expect(aborted(calls)).toEqual([false, false, true, false]);
  });

  test("goes on if a readStart listener asked for it", async () => {
    const { provider, calls } = manual({ abortable: true });
    shown(provider);
    provider.once("readStart", () => provider.read());
    for (let n = 0; n < 2; n++) {
      provider.cleanCache();
      await flush();
    }
    expect(aborted(calls)).toEqual([false, false, false]);
  });
});

describe("signal", () => {
  class Signalled extends Provider {
    signals = [];
    readMethod(before) {
      before?.();
      this.signals.push(this.signal);
      return new Promise(() => {});
    }
  }

  test("in readMethod it is that run's, though another has started since", () => {
    const provider = new Signalled({ cache: false });
    provider.read(() => provider.read());
    const [inner, outer] = provider.signals;
    expect(outer).not.toBe(inner);
  });

  test("elsewhere it is the newest run's", () => {
    const provider = new Signalled({ cache: false });
    for (let n = 0; n < 3; n++) provider.read();
    let inOthersRun;
    new Signalled().read(() => (inOthersRun = provider.signal));
    expect(provider.signal).toBe(provider.signals[2]);
    expect(inOthersRun).toBe(provider.signals[2]);
  });

  test("with no run in flight it never aborts", () => {
    const provider = new Signalled();
    provider.read();
    provider.cancel();
    expect(provider.signal.aborted).toBe(false);
  });
});

describe("after a source's cacheTime, a select over it", () => {
  async function lapsed() {
    jest.useFakeTimers();
    const source = manual({ cacheTime: 100 });
    const selector = select(({ get }) => get(source.provider));
    selector.read();
    await source.answer(0, "old");
    jest.advanceTimersByTime(100);
    source.provider.read();
    return { ...source, selector };
  }

  test("stays cached if the next read brings the same data", async () => {
    const { selector, answer } = await lapsed();
    await answer(1, "old");
    expect(selector.meta.stale).toBe(false);
  });

  test.each([
    ["failed", ({ calls }) => calls[1].reject(new Error("down"))],
    ["was cancelled", ({ provider }) => provider.cancel()],
  ])("follows new data even though a read before it %s", async (_, end) => {
    const source = await lapsed();
    end(source);
    await flush();
    source.provider.read();
    await source.answer(2, "new");
    expect(await source.selector.read()).toBe("new");
  });
});

test("a select doesn't follow the reads of a source that has no cache", async () => {
  const server = served(1, { cache: false });
  const selector = select(({ get }) => get(server.provider));
  await selector.read();
  server.data = 2;
  await server.provider.read();
  expect(await selector.read()).toBe(1);
});

test("cacheTime counts from setData as from a read", () => {
  jest.useFakeTimers();
  const provider = new Provider({ cacheTime: 100 });
  provider.setData(1);
  jest.advanceTimersByTime(99);
  expect(provider.meta.stale).toBe(false);
  jest.advanceTimersByTime(1);
  expect(provider.meta.stale).toBe(true);
});

test("shareByDefault holds for a class, and not for its subclasses", () => {
  class Ours extends Provider {}
  class Theirs extends Ours {}
  shareByDefault(Ours);
  const keeps = (provider) => {
    const first = [1];
    provider.setData(first);
    provider.setData([1]);
    return provider.state.data === first;
  };
  expect([new Ours(), new Theirs()].map(keeps)).toEqual([true, false]);
});

test("a disposed scope's provider refuses reads and setData, and says what to do", async () => {
  const scope = createScope();
  const provider = scope.get(new Provider({ id: "p" }));
  scope.dispose();
  const message = `SCOPE_DISPOSED in "p": use a provider from a live scope's get()`;
  await expect(provider.read()).rejects.toThrow(message);
  expect(() => provider.setData(1)).toThrow(message);
});

test("once overlapping runs have both ended, the newer one's data is fresh", async () => {
  const { provider, answer } = manual();
  provider.read();
  provider.cleanCache();
  provider.read();
  await answer(0, "old");
  await answer(1, "new");
  expect(provider.meta.stale).toBe(false);
});

test("a selector's runs share one evaluation, so none between is aborted", async () => {
  const { provider, answer } = manual();
  const selector = new Selector(provider);
  const reads = [];
  watch(selector, { onRead: (read) => reads.push(read) });
  for (let n = 0; n < 3; n++) {
    selector.cleanCache();
    await flush();
  }
  await answer(0, "data");
  expect(await Promise.all(reads)).toEqual(["data", "data", "data", "data"]);
});

test("a selector that may no longer restart takes the data that is set on its source", async () => {
  jest.useFakeTimers();
  const { provider } = manual();
  const read = new Selector(provider, { readAgainMaxTime: 1 }).read();
  jest.advanceTimersByTime(2);
  provider.setData("set");
  expect(await read).toBe("set");
});

test("data that is set on a selector answers those who wait on it", async () => {
  const selector = new Selector(manual().provider);
  const read = selector.read();
  selector.setData("set");
  expect(await read).toBe("set");
});

test("a select follows a source that recovers from a failure, and only that once", async () => {
  const { provider, calls, answer } = manual({ cache: false });
  const selector = select(({ get }) => get(provider).catch(() => "fallback"));
  selector.read();
  calls[0].reject(new Error("down"));
  await flush();
  provider.read();
  await answer(1, "recovered");
  selector.read();
  await answer(2, "followed");
  provider.read();
  await answer(3, "unseen");
  expect([selector.state.data, selector.meta.stale]).toEqual(["followed", false]);
});

describe("an optimistic change is joined with what a reloading source shows", () => {
  async function joined() {
    const [slow, quick, edited] = [manual(), served("q0"), served("e0")];
    const all = [slow.provider, quick.provider, edited.provider];
    const seen = shown(select(async ({ get }) => (await get(all)).join()));
    await slow.answer(0, "s0");
    return {
      slow,
      async clean(data, ...others) {
        quick.data = data;
        together(() => [quick, ...others].forEach(({ provider }) => provider.cleanCache()));
        await flush();
      },
      async edit() {
        write(() => new Promise(() => {}), {
          optimistic: (edit) => edit(edited.provider, () => "e1"),
        });
        await flush();
        return seen.at(-1);
      },
    };
  }

  test("if that was current until after the other sources' cleans", async () => {
    const { slow, clean, edit } = await joined();
    await clean("q1");
    slow.provider.cleanCache();
    expect(await edit()).toBe("s0,q1,e1");
  });

  test("if that was overtaken in flight, but reflects the same clean as the others", async () => {
    const { slow, clean, edit } = await joined();
    await clean("q1", slow);
    slow.provider.cleanCache();
    await slow.answer(1, "s1");
    expect(await edit()).toBe("s1,q1,e1");
  });

  test("but not if that was overtaken by a clean that another source reflects", async () => {
    const { slow, clean, edit } = await joined();
    await clean("q1", slow);
    await clean("q2", slow);
    await slow.answer(1, "s1");
    expect(await edit()).not.toContain("s1,q2");
  });
});
