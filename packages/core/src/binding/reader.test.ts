import {
  createReader,
  createScope,
  derive,
  falsyState,
  origin,
  Provider,
  providers,
} from "@headwater/core";
import { readsAtOnce } from "@headwater/core/addon";
import { flush, isolateTests, manual } from "../../test/support/manual";

isolateTests();

const echo = () => origin(({ query }) => query.id);
const holding = (data) => {
  const provider = origin(() => data);
  provider.setData(data);
  return { provider, reader: createReader("test", provider, {}) };
};

test("a subscriber reads, hears of each change, and no more once it has left", async () => {
  const { provider, answer } = manual();
  const reader = createReader("test", provider, {});
  const seen = [];
  expect(reader.get()).toEqual(provider.state);
  const stop = reader.subscribe(() => seen.push(reader.get().data));
  await answer(0, "a");
  stop();
  provider.setData("b");
  expect(seen).toEqual([undefined, "a"]);
});

test("a failure is logged under the reader's name", async () => {
  const log = jest.spyOn(console, "error").mockImplementation(() => {});
  const provider = origin(() => Promise.reject(new Error("Down")), { id: "p" });
  const stop = createReader("ui", provider, {}).subscribe(() => {});
  await flush();
  stop();
  expect(log.mock.calls).toEqual([['ui: Error "Down" in provider "p"']]);
});

test.each([undefined, null, false, 0, ""])("%p in place of a provider fills every field", (no) => {
  const reader = createReader("test", no, {});
  reader.subscribe(() => {})();
  expect(falsyState(no)).toStrictEqual({ data: no, loading: no, loaded: no, error: no });
  expect(reader.get({ select: () => "part", keepPrevious: true })).toStrictEqual(falsyState(no));
});

test("a first state stands in for the provider's, and extend adds fields", () => {
  const { provider } = holding("live");
  const first = { data: "first", loaded: true, loading: false, error: null };
  const reader = createReader("test", provider, {}, (...given) => ({ given }));
  expect(reader.get({}, first)).toEqual({ ...first, given: [provider, first] });
});

describe("what is shown", () => {
  test("is the same object until a field changes", () => {
    const { provider, reader } = holding(["a"]);
    const options = { select: (list) => list.length };
    const before = reader.get(options);
    provider.setData(["b"]);
    expect(reader.get(options)).toBe(before);
    provider.setData([]);
    expect(reader.get(options).data).toBe(0);
  });

  test("is selected once for the same data and function, and never from no data", () => {
    const provider = echo();
    const reader = createReader("test", provider, {});
    const select = jest.fn((text) => text.length);
    reader.get({ select });
    provider.setData("abc");
    expect([reader.get({ select }).data, reader.get({ select }).data]).toEqual([3, 3]);
    expect(select.mock.calls).toEqual([["abc"]]);
    expect(reader.get({ select: (text) => text[0] }).data).toBe("a");
  });

  test("stays while a selection has the same content", () => {
    const { provider, reader } = holding({ name: "a", n: 1 });
    const options = { select: ({ name }) => ({ name }) };
    const { data } = reader.get(options);
    provider.setData({ name: "a", n: 2 });
    expect(reader.get(options).data).toBe(data);
  });

  test("is the provider's very data where nothing is selected", () => {
    const { provider, reader } = holding({ n: 1 });
    provider.config({ share: false });
    reader.get();
    provider.setData({ n: 1 });
    expect(reader.get().data).toBe(provider.state.data);
  });

  test("stays while equals says so, which is asked only about different values", () => {
    const { provider, reader } = holding(10);
    const equals = jest.fn((a, b) => Math.abs(a - b) < 5);
    const shownFor = (data) => (provider.setData(data), reader.get({ equals }).data);
    expect([10, 12, 10, 20].map(shownFor)).toEqual([10, 10, 10, 20]);
    expect(equals.mock.calls.flat()).toEqual([10, 12, 10, 20]);
  });

  test("goes at a reset, whatever equals says", () => {
    const scope = createScope();
    const provider = scope.get(echo());
    const reader = createReader("test", provider, {});
    provider.setData("Ann's");
    reader.get({ equals: () => true });
    scope.reset();
    expect(reader.get({ equals: () => true }).data).toBeUndefined();
  });
});

describe("readers that share a trail", () => {
  function component() {
    const source = echo();
    const trail = {};
    const child = (id) => source.query({ id });
    const readerOf = (provider) => createReader("test", provider, trail);
    const follow = (provider, ms) => readerOf(provider).subscribe(() => {}, ms);
    const kept = (provider) => readerOf(provider).get({ keepPrevious: true }).data;
    return { child, readerOf, follow, kept };
  }

  test("hand data on if asked to, until the new provider has loaded", async () => {
    const { child, readerOf, follow, kept } = component();
    follow(child("a"));
    await flush();
    expect(readerOf(child("b")).get().data).toBeUndefined();
    expect(readerOf(child("b")).get({ keepPrevious: true })).toMatchObject({
      data: "a",
      loaded: false,
    });
    await child("b").read();
    expect(kept(child("b"))).toBe("b");
  });

  test("hand on the last that was followed and had loaded", async () => {
    const { child, readerOf, follow, kept } = component();
    await Promise.all([child("a").read(), child("b").read()]);
    follow(child("a"))();
    readerOf(child("b")).get();
    follow(child("c"))();
    expect(kept(child("d"))).toBe("a");
  });

  test("hand on nothing across scopes, past a falsy provider, or once it is unloaded", async () => {
    const { child, follow, kept } = component();
    await Promise.all([child("a").read(), child("b").read()]);
    follow(child("a"))();
    expect(kept(createScope().get(child("c")))).toBeUndefined();
    follow(null);
    expect(kept(child("c"))).toBeUndefined();
    follow(child("b"))();
    child("b").resetState();
    expect(kept(origin(() => 0, { initialState: { data: "own" } }))).toBe("own");
  });

  describe("with debounce", () => {
    beforeEach(() => jest.useFakeTimers());

    test("read the first provider at once, and that one again at a remount", () => {
      const { child, follow } = component();
      follow(child("a"), 100)();
      expect(child("a").state.loading).toBe(true);
      child("a").cancel();
      follow(child("a"), 100);
      expect(child("a").state.loading).toBe(true);
    });

    test("read a changed provider only after the wait, as one subscriber", () => {
      const { child, follow } = component();
      follow(false, 100);
      const stop = follow(child("b"), 100);
      jest.advanceTimersByTime(99);
      expect(child("b").state.loading).toBe(false);
      jest.advanceTimersByTime(1);
      expect([child("b").state.loading, child("b").meta.subscribers]).toEqual([true, 1]);
      stop();
      expect(child("b").meta.subscribers).toBe(0);
    });

    test("never read a provider that was left during the wait", () => {
      const { child, follow } = component();
      follow(undefined, 100);
      follow(child("b"), 100)();
      jest.advanceTimersByTime(100);
      expect([child("b").state.loading, child("b").meta.subscribers]).toEqual([false, 0]);
    });

    test("read nothing after a logout during the wait, but do read what is asked for after it", () => {
      const { child, follow } = component();
      follow(undefined, 100);
      const stop = follow(child("b"), 100);
      providers.reset({ refetch: false });
      jest.advanceTimersByTime(100);
      expect(child("b").state.loading).toBe(false);
      stop();
      follow(child("c"), 100);
      jest.advanceTimersByTime(100);
      expect(child("c").state.loading).toBe(true);
      providers.reset();
    });

    test("of 0 don't wait", () => {
      const { child, follow } = component();
      follow(child("a"), 0);
      follow(child("b"), 0);
      expect(child("b").state.loading).toBe(true);
    });
  });
});

describe("a source whose data is at hand", () => {
  class Stored extends Provider {
    text = "old";
    readMethod() {
      return this.text;
    }
  }
  readsAtOnce(Stored);

  function stored() {
    const provider = new Stored();
    const loud = derive(({ get }) => get(provider).toUpperCase());
    return { provider, loud, reader: createReader("test", provider, {}) };
  }

  test("shows its new value while it reloads, as a derive over it does", async () => {
    const { provider, loud, reader } = stored();
    reader.subscribe(() => {});
    await flush();
    provider.text = "new";
    provider.cleanCache();
    expect([reader.get().data, loud.state.data]).toEqual(["new", "NEW"]);
  });

  test("shows no data until it has loaded", () => {
    const { reader } = stored();
    expect(reader.get().data).toBeUndefined();
    reader.subscribe(() => {});
    expect(reader.get()).toMatchObject({ loading: true, data: undefined });
  });
});
