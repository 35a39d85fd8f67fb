import { createScope, derive, providers, select } from "@headwater/core";
import { emptyProvider, watch } from "@headwater/core/addon";
import { createState } from "@headwater/state";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const DOWN = new Error("down");

function loaded(data, options) {
  const source = manual(options);
  source.provider.setData(data);
  return source;
}

describe("a derive that comes to a source because another changed", () => {
  /** Subscribes to a derive that turns to `wanted` when the returned function is called. */
  function turningTo(wanted) {
    const isOpen = createState({ initial: false });
    const panel = derive(({ get }) => get(isOpen) && get(wanted));
    shown(panel);
    return { isOpen, panel, turn: () => isOpen.setData(true) };
  }

  test.each([
    ["fetches a lapsed one that nothing else shows", false, 2],
    ["takes a lapsed one that is on show elsewhere as it is", true, 1],
  ])("%s", async (_, isOnShow, reads) => {
    jest.useFakeTimers();
    const source = served(1, { cacheTime: 100 });
    await source.provider.read();
    if (isOnShow) shown(source.provider);
    jest.advanceTimersByTime(100);
    turningTo(source.provider).turn();
    await flush();
    expect(source.reads).toBe(reads);
  });

  test("fetches a lapsed one that is on show elsewhere, if it has no data yet itself", async () => {
    jest.useFakeTimers();
    const [gate, rest, source] = [manual(), manual(), served(1, { cacheTime: 100 })];
    shown(source.provider);
    shown(derive(({ get }) => get(gate.provider) && get([source.provider, rest.provider])));
    await flush();
    jest.advanceTimersByTime(100);
    await gate.answer(0, true);
    expect(source.reads).toBe(2);
  });

  test("fetches one that was cancelled under its other subscribers", () => {
    const { provider, calls } = manual();
    shown(provider);
    provider.cancel();
    turningTo(provider).turn();
    expect(calls).toHaveLength(2);
  });

  test.each(["directly", "through a derive"])(
    "doesn't retry a failed one that it uses %s, until that is cleaned",
    async (how) => {
      const { provider, calls } = manual();
      const wanted = how === "directly" ? provider : derive(({ get }) => get(provider));
      const { stop } = shown(wanted);
      calls[0].reject(DOWN);
      await flush();
      turningTo(wanted).turn();
      stop();
      expect(calls).toHaveLength(1);
      provider.cleanCache();
      await flush();
      expect(calls).toHaveLength(2);
    },
  );

  test("retries only the cancelled sources of a derive that also has a failed one", async () => {
    const [failed, cancelled] = [manual(), manual()];
    const inner = derive(({ get }) => get([failed.provider, cancelled.provider]));
    shown(inner);
    failed.calls[0].reject(DOWN);
    await flush();
    cancelled.provider.cancel();
    turningTo(inner).turn();
    expect([failed.calls.length, cancelled.calls.length]).toEqual([1, 2]);
  });

  test.each([
    ["a stale source", (source) => source],
    ["a derive over one", (source) => derive(({ get }) => get(source))],
  ])("is loading for a listener that looks before the read of %s has begun", (_, over) => {
    const { provider } = loaded("old");
    provider.cleanCache();
    const { isOpen, panel, turn } = turningTo(over(provider));
    const seen = [];
    isOpen.subscribe(({ data }) => data && seen.push(panel.state));
    turn();
    expect(seen).toEqual([{ loaded: true, loading: true, error: null, data: "old" }]);
  });
});

describe("a source is let go", () => {
  const isKeptLoaded = (provider) => (provider.cleanCache(), provider.state.loading);

  test("when the function stops using the derive over it", () => {
    const [isOpen, { provider }] = [createState({ initial: true }), loaded(1)];
    const lower = derive(({ get }) => get(provider));
    const upper = derive(({ get }) => get(lower));
    shown(derive(({ get }) => get(isOpen) && get(upper)));
    isOpen.setData(false);
    expect(isKeptLoaded(provider)).toBe(false);
  });

  test("only when the last derive that uses it is left", () => {
    const { provider } = loaded(1);
    const inner = derive(({ get }) => get(provider));
    const [first, second] = [1, 2].map(() => shown(derive(({ get }) => get(inner))));
    first.stop();
    expect(isKeptLoaded(provider)).toBe(true);
    provider.setData(2);
    second.stop();
    expect(isKeptLoaded(provider)).toBe(false);
  });

  test("when the function is stopped before it comes to that source", () => {
    const [first, later] = [loaded(1).provider, loaded(2).provider];
    shown(derive(({ get }) => get(first) + get(later)));
    emptyProvider(first);
    expect(isKeptLoaded(later)).toBe(false);
  });

  test("when a clean has the function turn to another, which is then followed", () => {
    const [first, second] = [loaded(1).provider, loaded(2).provider];
    let current = first;
    const copy = derive(({ get }) => get(current));
    const seen = shown(copy);
    current = second;
    copy.cleanCache();
    second.setData(3);
    expect([seen, isKeptLoaded(first)]).toEqual([[1, 2, 3], false]);
  });

  test("when a logout takes the function another way", async () => {
    const [isOpen, source] = [createState({ initial: false }), served(1)];
    isOpen.setData(true);
    shown(derive(({ get }) => get(isOpen) && get(source.provider)));
    await flush();
    providers.reset();
    await flush();
    expect(isKeptLoaded(source.provider)).toBe(false);
  });
});

test("a passive subscriber follows a derive, and loads nothing", () => {
  const { provider, calls } = manual();
  const seen = [];
  watch(
    derive(({ get }) => get(provider)),
    { passive: true, onChange: ({ data }) => seen.push(data) },
  );
  provider.setData(1);
  expect([seen.at(-1), calls.length]).toEqual([1, 0]);
});

describe("a new subscriber", () => {
  test("refetches a lapsed source behind derives that are on show already", async () => {
    jest.useFakeTimers();
    const source = served(1, { cacheTime: 100 });
    const lower = derive(({ get }) => get(source.provider));
    const upper = derive(({ get }) => get(lower));
    shown(upper);
    await flush();
    jest.advanceTimersByTime(100);
    shown(upper);
    expect(source.reads).toBe(2);
  });

  test("fetches an uncached source once, and one that leaves fetches nothing", async () => {
    const source = served(1, { cache: false });
    const copy = derive(({ get }) => get(source.provider));
    shown(copy);
    await flush();
    const { stop } = shown(copy);
    await flush();
    expect(source.reads).toBe(2);
    stop();
    await flush();
    expect(source.reads).toBe(2);
  });
});

describe("a mocked derive", () => {
  function mockable() {
    const [scope, source] = [createScope(), served("real")];
    const lower = derive(({ get }) => get(source.provider));
    return { scope, source, lower, mock: (fetcher) => scope.mock(lower, fetcher) };
  }

  test("keeps its real sources loaded only before and after the mock", async () => {
    const { scope, source, lower, mock } = mockable();
    const seen = shown(scope.get(lower));
    await flush();
    const undo = mock(() => "mocked");
    source.data = "new";
    scope.get(source.provider).cleanCache();
    await flush();
    expect(source.reads).toBe(1);
    undo();
    await flush();
    expect([seen.at(-1), source.reads]).toEqual(["new", 2]);
  });

  test.each([
    ["derive", derive],
    ["select", select],
  ])("is read again after a clean, for a %s over it", async (_, make) => {
    const { scope, lower, mock } = mockable();
    const seen = shown(scope.get(make(({ get }) => get(lower))));
    await flush();
    let count = 0;
    const undo = mock(() => ++count);
    await flush();
    scope.get(lower).cleanCache();
    await flush();
    undo();
    await flush();
    expect(seen).toEqual([undefined, "real", 1, 2, "real"]);
  });

  test("has no dependencies to clean", async () => {
    const { scope, source, lower, mock } = mockable();
    mock(() => "mocked");
    await scope.get(source.provider).read();
    scope.get(lower).cleanDependenciesCache();
    expect(scope.get(source.provider).meta.stale).toBe(false);
  });
});

describe("the last result of a derive whose source was removed", () => {
  function removedWhileReloading() {
    const [book, author] = [loaded("Emma"), loaded("Austen")];
    const card = derive(({ get }) => get([book.provider, author.provider]).join());
    const { stop } = shown(card);
    author.provider.cleanCache();
    emptyProvider(book.provider);
    return { author, card, stop };
  }

  test("stays on show while another source reloads, whoever else comes and goes", () => {
    const { card } = removedWhileReloading();
    watch(card, { passive: true })();
    expect(card.state).toMatchObject({ loading: true, data: "Emma,Austen" });
  });

  test("goes when the last subscriber does", () => {
    const { card, stop } = removedWhileReloading();
    stop();
    expect(card.state).toMatchObject({ loaded: false, data: undefined });
  });

  test("goes when the reload ends, and the next reload doesn't bring it back", async () => {
    const { author, card } = removedWhileReloading();
    await author.answer(0, "Austen");
    expect(card.state.loaded).toBe(false);
    author.provider.cleanCache();
    expect(card.state).toMatchObject({ loaded: false, loading: true });
  });
});
