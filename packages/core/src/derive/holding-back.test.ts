import { createScope, derive, select, together, write } from "@headwater/core";
import { emptyProvider } from "@headwater/core/addon";
import { Memory } from "@headwater/memory";
import { deferred, flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();

// Cleans are remembered only once the app has made its first derive.
beforeAll(() => void derive(() => {}));

// A scope remembers its recent cleans, so each test has its own.
let scope;
beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
});

/** An origin with no data. `answer` settles its latest request, or the one at a position. */
function empty() {
  const { provider, calls, answer } = manual();
  return Object.assign(scope.get(provider), { calls, answer: (data, at = -1) => answer(at, data) });
}

/** Origins that have their first data, such as "a1". */
const sources = (...names) =>
  names.map((name) => {
    const source = empty();
    source.setData(`${name}1`);
    return source;
  });

const derived = (fn, options) => scope.get(derive(fn, options));
const join = (list, options) => derived(({ get }) => get(list).join(), options);

async function clean(...list) {
  together(() => list.forEach((source) => source.cleanCache()));
  await flush();
}

/** Cleans two sources together, and answers only the first. */
async function halfReload(a, b) {
  await clean(a, b);
  await a.answer("a2");
}

async function failReload(source) {
  source.cleanCache();
  source.read().catch(() => {});
  source.calls.at(-1).reject(new Error("down"));
  await flush();
}

describe("which sources are held back", () => {
  test.each([
    ["first", (a, b, other) => [other, a, b]],
    ["last", (a, b, other) => [a, b, other]],
  ])("one that reloads by itself is neither waited for nor held, listed %s", async (_, order) => {
    const [a, b, other] = sources("a", "b", "x");
    const seen = shown(
      derived(({ get }) =>
        get(order(a, b, other))
          .sort()
          .join(),
      ),
    );
    await clean(other);
    await halfReload(a, b);
    await other.answer("x2");
    await clean(other);
    await b.answer("b2");
    expect(seen).toEqual(["a1,b1,x1", "a1,b1,x2", "a2,b2,x2"]);
  });

  test("one that had no data at the clean shows as soon as it arrives", async () => {
    const [[a], late] = [sources("a"), empty()];
    const seen = shown(join([a, late]));
    await clean(a, late);
    await late.answer("late");
    expect(seen).toEqual([undefined, "a1,late"]);
  });

  test("a Memory that changed with the clean shows its new value", async () => {
    const [a, b] = sources("a", "b");
    const page = scope.get(new Memory({ initialState: { data: 1 } }));
    const seen = shown(join([page, a, b]));
    await flush();
    together(() => [page.update(2), a.cleanCache(), b.cleanCache()]);
    await a.answer("a2");
    expect(seen).toEqual(["1,a1,b1", "2,a1,b1"]);
  });

  test("one that is removed and set again doesn't bring its earlier data back", async () => {
    const [a, b] = sources("a", "b");
    const seen = shown(join([a, b]));
    await halfReload(a, b);
    emptyProvider(a);
    a.setData("new");
    expect(seen.at(-1)).toBe("new,b1");
  });

  test("none is while nothing is loading, and a first subscriber's reload holds them", async () => {
    const [a, b] = sources("a", "b");
    shown(a);
    await halfReload(a, b);
    expect(join([a, b]).state).toMatchObject({ loading: false, data: "a2,b1" });
    const seen = shown(join([a, b]));
    await b.answer("b2");
    expect(seen).toEqual(["a1,b1", "a2,b2"]);
  });

  test("an origin waits for a select over it that was already out of date", async () => {
    const [a] = sources("a");
    const loud = scope.get(select(async ({ get }) => (await get(a)).toUpperCase()));
    await loud.read();
    await clean(a);
    jest.advanceTimersByTime(10_000);
    await clean(a);
    shown(a);
    await a.answer("a2");
    const seen = shown(join([a, loud]));
    await flush();
    expect(seen).toEqual(["a1,A1", "a2,A2"]);
  });

  test("a select that is cleaned itself is held back, though its sources are as they were", async () => {
    const [b] = sources("b");
    let count = 0;
    const own = scope.get(select(() => ++count));
    const seen = shown(join([own, b]));
    await flush();
    await clean(own, b);
    await b.answer("b2");
    expect(seen).toEqual([undefined, "1,b1", "2,b2"]);
  });

  test("get.state gives the present state, and the same source's get still counts", async () => {
    const [a, b, failed] = sources("a", "b", "f");
    await failReload(failed);
    const view = derived(({ get }) => [get([a, b, failed]), get.state(failed), get.state(a).data]);
    shown(view);
    failed.calls.at(-1).reject(new Error("down"));
    await halfReload(a, b);
    expect(view.state.data).toEqual([["a1", "b1", "f1"], failed.state, "a2"]);
    expect(view.state.error.message).toBe("down");
  });
});

describe("which data is the earlier data", () => {
  test("it stays the same when the source changes a second time", async () => {
    const [a, b] = sources("a", "b");
    const seen = shown(join([a, b]));
    await halfReload(a, b);
    a.setData("a3");
    await b.answer("b2");
    expect(seen).toEqual(["a1,b1", "a3,b2"]);
  });

  test("it includes the answer to a request from before the clean", async () => {
    const [a, b] = sources("a", "b");
    const seen = shown(join([a, b]));
    await clean(a);
    await clean(a, b);
    await a.answer("a2", 0);
    await b.answer("b2");
    await a.answer("a3");
    expect(seen).toEqual(["a1,b1", "a2,b1", "a3,b2"]);
  });

  test("it leaves out an answer from after the clean, though that is out of date too", async () => {
    const [a, b] = sources("a", "b");
    const seen = shown(join([a, b]));
    await clean(a, b);
    await clean(a);
    await a.answer("a2", 0);
    expect(seen).toEqual(["a1,b1"]);
  });

  test("it is from just before the clean that divides the sources, and no older", async () => {
    const [a, b, c] = sources("a", "b", "c");
    [a, b, c].forEach((source) => shown(source));
    await halfReload(a, c);
    await c.answer("c2");
    await clean(a, b);
    await a.answer("a3");
    expect(join([a, b, c]).state.data).toBe("a2,b1,c2");
  });

  test.each([
    ["directly", (a, b, c, d) => join([a, b, c, d])],
    ["through a derive", (a, b, c, d) => join([join([a, b]), c, d])],
  ])("a source that is held back %s holds back those cleaned with it later", async (_, make) => {
    const [a, b, c, d] = sources("a", "b", "c", "d");
    const seen = shown(make(a, b, c, d));
    for (const other of [b, c, d]) await clean(a, other);
    await a.answer("a2");
    await c.answer("c2");
    await d.answer("d2");
    await b.answer("b2");
    expect(seen).toEqual(["a1,b1,c1,d1", "a2,b2,c2,d2"]);
  });
});

describe("when the new data leads the function to other sources", () => {
  async function branching(extra = sources("x")[0]) {
    const [a, b] = sources("a", "b");
    shown(a);
    await halfReload(a, b);
    const view = derived(({ get }) => (get(a) === "a1" ? "old" : get([b, extra]).join()));
    return { b, extra, view };
  }

  test.each(["stale", "loading"])("it waits for one that is %s", async (status) => {
    const { b, view } = await branching();
    if (status === "loading") b.read();
    const seen = shown(view);
    await flush();
    expect(view.state).toMatchObject({ loading: true, data: "old" });
    await b.answer("b2");
    expect(seen).toEqual(["old", "b2,x1"]);
  });

  test("it starts to load them all meanwhile", async () => {
    const { b, extra, view } = await branching();
    await clean(extra);
    shown(view);
    expect([view.state.data, b.calls.length, extra.calls.length]).toEqual(["old", 1, 1]);
  });

  test("it starts to load one that has no data, too", async () => {
    const { extra, view } = await branching(empty());
    shown(view);
    expect([view.state.data, extra.calls.length]).toEqual(["old", 1]);
  });

  test("it doesn't show their errors beside the earlier result", async () => {
    const { extra, view } = await branching();
    await failReload(extra);
    shown(view);
    expect(view.state).toMatchObject({ data: "old", error: null });
  });
});

describe("with optimistic edits", () => {
  function shout(source) {
    const reply = deferred();
    const optimistic = (edit) => edit(source, (data) => `${data}!`);
    write(() => reply.promise, { optimistic }).catch(() => {});
    return reply;
  }

  test.each([
    ["a source", (a) => a],
    ["a select over it", (a) => scope.get(select(({ get }) => get(a)))],
  ])("%s that a pending write has edited is joined as it is shown", async (_, over) => {
    const [a, b] = sources("a", "b");
    const view = join([over(a), b]);
    shown(view);
    await flush();
    await clean(a, b);
    const reply = shout(a);
    await a.answer("a2");
    expect(view.state.data).toBe("a1!,b1");
    reply.reject(new Error("refused"));
    await flush();
    expect(view.state.data).toBe("a1,b1");
  });

  test.each([
    ["is cancelled", (a) => a.cancel()],
    ["fails", (a) => a.calls.at(-1).reject(new Error("down"))],
  ])("an edited source is still held back after a read of it that %s", async (_, end) => {
    const [a, b] = sources("a", "b");
    const seen = shown(join([a, b]));
    await halfReload(a, b);
    shout(a);
    a.cleanCache();
    a.read().catch(() => {});
    end(a);
    await flush();
    expect(seen).toEqual(["a1,b1", "a1!,b1"]);
  });

  test("the earlier data keeps an edit that succeeded while nothing looked", async () => {
    const [a, b] = sources("a", "b");
    [a, b].forEach((source) => shown(source));
    await halfReload(a, b);
    shout(a).resolve();
    await a.answer("a2!");
    expect(join([a, b]).state.data).toBe("a1!,b1");
  });
});

describe("nested derives", () => {
  test("the outer function never meets the mix, and no function runs again without need", async () => {
    const [a, b, text, other] = sources("a", "b", "t", "x");
    const [moved, still] = [a, other].map((source) => jest.fn(({ get }) => get(source)));
    const [inner, untouched, met] = [derived(moved), derived(still), []];
    shown(derived(({ get }) => met.push(get([text, inner, untouched, b]).join())));
    await halfReload(a, b);
    moved.mockClear();
    text.setData("t2");
    expect(met).toEqual(["t1,a1,x1,b1", "t2,a1,x1,b1"]);
    expect([moved.mock.calls.length, still.mock.calls.length]).toEqual([0, 1]);
  });

  test("one is held back though it is also past another clean", async () => {
    const [a, b, c, d] = sources("a", "b", "c", "d");
    const seen = shown(join([join([a, c]), b, d]));
    await clean(c, d);
    await c.answer("c2");
    await d.answer("d2");
    await halfReload(a, b);
    expect(seen).toEqual(["a1,c1,b1,d1", "a1,c2,b1,d2"]);
  });

  test("one goes on when a source that stopped it has the same data again", async () => {
    const [a, b, text, other] = sources("a", "b", "t", "x");
    const seen = shown(join([text, join([a, other]), b]));
    await halfReload(a, b);
    emptyProvider(other);
    other.setData("x1");
    text.setData("t2");
    expect(seen.at(-1)).toBe("t2,a1,x1,b1");
  });

  const copy = (source) => derived(({ get }) => get(source));
  const last = (list) => derived(({ get }) => get(list).at(-1));
  const repeat = (times, step, start) => Array.from({ length: times }).reduce(step, start);

  test.each([
    ["100 deep", (a) => repeat(100, copy, a)],
    ["150 side by side", (a) => last(Array.from({ length: 150 }, () => copy(a)))],
    ["in 30 diamonds", (a) => repeat(30, (below) => last([copy(below), copy(below)]), a)],
  ])("they are held back when they are %s", async (_, build) => {
    const [a, b] = sources("a", "b");
    const seen = shown(join([build(a), b]));
    await halfReload(a, b);
    await b.answer("b2");
    expect(seen).toEqual(["a1,b1", "a2,b2"]);
  });

  test("past 100 levels they give the data that they show, which keeps the stack safe", async () => {
    const [a, b] = sources("a", "b");
    const view = join([repeat(101, copy, a), b]);
    shown(view);
    await halfReload(a, b);
    expect(view.state).toMatchObject({ data: "a2,b1", error: null });
  });
});

describe("how long it lasts", () => {
  async function twoCleans() {
    const [a, b, c, d] = sources("a", "b", "c", "d");
    const view = join([a, b, c, d]);
    shown(view);
    await halfReload(a, b);
    jest.advanceTimersByTime(3000);
    await clean(c, d);
    await c.answer("c2");
    return { b, d, view };
  }

  test.each([
    ["b", "a2,b2,c1,d1"],
    ["d", "a1,b1,c2,d2"],
  ])("of two cleans, that of %s ends with its own last answer", async (name, data) => {
    const both = await twoCleans();
    await both[name].answer(`${name}2`);
    expect(both.view.state.data).toBe(data);
  });

  test("each of two cleans ends five seconds after it was made", async () => {
    const { view } = await twoCleans();
    const after = (ms) => (jest.advanceTimersByTime(ms), view.state.data);
    expect([1999, 1, 2999, 1].map(after)).toEqual([
      "a1,b1,c1,d1",
      "a2,b1,c1,d1",
      "a2,b1,c1,d1",
      "a2,b1,c2,d1",
    ]);
  });

  test("a readAgainMaxTime may be longer than the default", async () => {
    const [a, b, text] = sources("a", "b", "t");
    const seen = shown(join([text, a, b], { readAgainMaxTime: 20_000 }));
    await halfReload(a, b);
    jest.advanceTimersByTime(19_999);
    text.setData("t2");
    jest.advanceTimersByTime(1);
    expect(seen).toEqual(["t1,a1,b1", "t2,a1,b1", "t2,a2,b1"]);
  });
});
