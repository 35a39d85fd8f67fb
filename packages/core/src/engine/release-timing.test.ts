// When children are released, with a fake clock and collector. What can then really be collected is
// in release.test.ts.
import { addPlugin, createScope, pin, Provider, Selector, write } from "@headwater/core";
import { emptyProvider } from "@headwater/core/addon";
import { isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();

const real = { WeakRef, FinalizationRegistry };

/** Collects whatever is weakly held, as if the app held nothing, and finalizes when told to. */
function fakeCollector() {
  const [weak, collected, registered] = [new Set(), new Set(), []];
  globalThis.WeakRef = class {
    constructor(target) {
      weak.add((this.target = target));
    }
    deref() {
      return collected.has(this.target) ? undefined : this.target;
    }
  };
  globalThis.FinalizationRegistry = class {
    constructor(callback) {
      this.register = (target, held) =>
        registered.push(() => collected.has(target) && callback(held));
    }
  };
  return {
    collect: () => weak.forEach((target) => collected.add(target)),
    finalize: () => registered.splice(0).forEach((finalize) => finalize()),
  };
}

let scope, collector, error;
beforeEach(() => {
  jest.useFakeTimers();
  error = jest.spyOn(console, "error").mockImplementation(() => {});
  collector = fakeCollector();
  scope = createScope();
});
afterEach(() => {
  scope.dispose();
  Object.assign(globalThis, real);
  expect(error).not.toHaveBeenCalled();
});

const never = () => new Promise(() => {});
const family = (options) => scope.get(new Provider(options));
const use = (provider, ...ns) => ns.forEach((n) => provider.query({ n }));

/** The children that are still there after `ms` more. */
function leftAfter(ms, provider) {
  jest.advanceTimersByTime(ms);
  collector.collect();
  return provider.children.map((child) => child.queryValue.n);
}

test("a child is kept for five minutes by default", () => {
  const provider = family();
  use(provider, 1);
  expect(leftAfter(299_999, provider)).toEqual([1]);
  expect(leftAfter(1, provider)).toEqual([]);
  expect(jest.getTimerCount()).toBe(0);
});

test("each family's children go at their own time, however other families are used", () => {
  const [brief, lasting] = [family({ gcTime: 100 }), family({ gcTime: 1000 })];
  use(brief, 1);
  use(lasting, 1);
  jest.advanceTimersByTime(50);
  use(lasting, 2);
  expect(leftAfter(50, brief)).toEqual([]);
  expect(leftAfter(900, lasting)).toEqual([2]);
  expect(leftAfter(50, lasting)).toEqual([]);
});

test("with a gcTime of Infinity, only maxEntries releases, and no timer is left", () => {
  const provider = family({ gcTime: Infinity, maxEntries: 2 });
  use(provider, 1, 2, 3);
  expect(leftAfter(0, provider)).toEqual([2, 3]);
  expect(jest.getTimerCount()).toBe(0);
});

test("maxEntries counts each unused child once, however often and whenever it was used", () => {
  const provider = family({ maxEntries: 3 });
  for (const ns of [[1, 2, 3], [1, 1, 2, 1], [3], [4]]) {
    use(provider, ...ns);
    jest.advanceTimersByTime(1);
  }
  expect(leftAfter(0, provider)).toEqual([1, 3, 4]);
  use(provider, 5);
  expect(leftAfter(0, provider)).toEqual([3, 4, 5]);
});

test("maxEntries is the root's, and counts all its descendants", () => {
  const provider = family({ maxEntries: 2 });
  const parent = provider.query({ a: 1 }).query({ b: 1 });
  use(parent, 1, 2, 3);
  expect(leftAfter(0, parent)).toEqual([2, 3]);
});

test.each([
  ["subscribed", (child) => void shown(child)],
  ["listened to", (child) => void (child.on("x", () => {})(), child.on("y", () => {}))],
  ["loading", (child) => void child.read()],
  ["pinned", pin],
  ["configured", (child) => child.config({})],
  ["given a named query", (child) => child.addQuery("x", () => ({}))],
  ["under a write", (child) => void write(never, { optimistic: (edit) => edit(child, () => 1) })],
])("a child that is %s doesn't count against maxEntries", (_, employ) => {
  const provider = scope.get(manual({ maxEntries: 1 }).provider);
  use(provider, 1);
  employ(provider.query({ n: 2 }));
  expect(leftAfter(0, provider)).toEqual([1, 2]);
});

test("a cached read is a use", async () => {
  const provider = family({ maxEntries: 1 });
  const child = provider.query({ n: 1 });
  await child.read();
  use(provider, 2);
  await child.read();
  expect(leftAfter(0, provider)).toEqual([1]);
});

test("what a constructor configures or names doesn't keep a child", () => {
  class Prepared extends Provider {
    constructor(...args) {
      super(...args);
      this.config({ gcTime: 0 });
      this.addQuery("own", () => ({}));
    }
  }
  const provider = scope.get(new Prepared());
  use(provider, 1);
  expect(leftAfter(0, provider)).toEqual([]);
});

test("a clean passes by the children and selectors that have just been collected", async () => {
  const provider = family({ gcTime: 0 });
  const selector = scope.get(new Selector(provider, { gcTime: 0 }));
  use(provider, 1);
  await selector.query({ n: 1 }).read();
  expect(leftAfter(0, selector)).toEqual([]);
  provider.cleanCache();
  expect(error).not.toHaveBeenCalled();
});

test("a root that a factory makes a child takes its own children into the new family", () => {
  const adopted = family({ gcTime: 100 });
  use(adopted, 1, 2);
  jest.advanceTimersByTime(50);
  const provider = family({ gcTime: 1000 });
  provider.createChildMethod = () => adopted;
  use(provider, 0);
  expect(leftAfter(999, adopted)).toEqual([1, 2]);
  expect(leftAfter(1, adopted)).toEqual([]);
});

test("without FinalizationRegistry, children are collected all the same", () => {
  const provider = family({ gcTime: 0 });
  globalThis.FinalizationRegistry = undefined;
  use(provider, 1);
  expect(leftAfter(0, provider)).toEqual([]);
});

describe("plugins", () => {
  let removed;
  beforeEach(() => {
    removed = [];
    addPlugin({ removed: (id) => removed.push(id) }, scope);
  });

  test("hear once that a child was removed, though it was released twice", () => {
    const provider = family({ id: "p", gcTime: 0 });
    use(provider, 1);
    jest.advanceTimersByTime(0);
    use(provider, 1);
    leftAfter(0, provider);
    collector.finalize();
    expect(removed).toEqual(['p({"n":1})']);
  });

  test("hear of it by the id that its factory gave it", () => {
    const provider = family({ gcTime: 0 });
    provider.createChildMethod = (_, query) =>
      new (class extends Provider {})({ id: "own" }, query);
    use(provider, 1);
    leftAfter(0, provider);
    collector.finalize();
    expect(removed).toEqual(["own"]);
  });

  test("don't hear of it if an equal child has taken its place", () => {
    const provider = family({ gcTime: 0 });
    use(provider, 1);
    leftAfter(0, provider);
    const successor = provider.query({ n: 1 });
    collector.finalize();
    expect(provider.query({ n: 1 })).toBe(successor);
    expect(removed).toEqual([]);
  });

  test("don't hear of it once the scope is disposed of", () => {
    const provider = family({ gcTime: 0 });
    use(provider, 1);
    leftAfter(0, provider);
    scope.dispose();
    collector.finalize();
    expect(removed).toEqual([]);
  });
});

test("a child is released once its subscriber, listener and read have all ended", async () => {
  const { provider: original, answer } = manual({ gcTime: 0 });
  const provider = scope.get(original);
  const stops = [shown(provider.query({ n: 1 })).stop, provider.query({ n: 2 }).on("x", () => {})];
  await answer(0, "data");
  provider.query({ n: 3 }).read();
  expect(leftAfter(0, provider)).toEqual([1, 2, 3]);
  stops.forEach((stop) => stop());
  await answer(1, "data");
  expect(leftAfter(0, provider)).toEqual([]);
});

test("a reset frees a child from the write that it carried", () => {
  const provider = family({ gcTime: 0 });
  write(never, { optimistic: (edit) => edit(provider.query({ n: 1 }), () => 1) }).catch(() => {});
  expect(leftAfter(0, provider)).toEqual([1]);
  scope.reset();
  expect(leftAfter(0, provider)).toEqual([]);
});

test("a use starts gcTime again, and all children share one timer", () => {
  const provider = family({ gcTime: 1000 });
  const set = jest.spyOn(globalThis, "setTimeout");
  use(provider, 1, 2, 3);
  expect(set).toHaveBeenCalledTimes(1);
  set.mockRestore();
  jest.advanceTimersByTime(600);
  use(provider, 2);
  expect(jest.getTimerCount()).toBe(1);
  expect(leftAfter(600, provider)).toEqual([2]);
});

test("children that expire close together go in one sweep, at most a hundredth late", () => {
  const providers = Array.from({ length: 5 }, () => family({ gcTime: 1000 }));
  const left = (ms) => providers.flatMap((provider, at) => leftAfter(at ? 0 : ms, provider));
  for (const [n, provider] of providers.entries()) {
    use(provider, n);
    jest.advanceTimersByTime(1);
  }
  expect(left(995)).toEqual([1, 2, 3, 4]);
  expect(left(9)).toEqual([1, 2, 3, 4]);
  expect(left(1)).toEqual([]);
});

test("a use of one family costs nothing for the others", () => {
  const [used, other] = [family(), family()];
  use(other, 1);
  jest.advanceTimersByTime(1);
  const visits = jest.fn();
  Object.defineProperty(other.options, "gcTime", { get: visits });
  use(used, 1);
  jest.advanceTimersByTime(1);
  expect(visits).not.toHaveBeenCalled();
});

test("a source forgets a collected selector, even one that first read it after a release", async () => {
  const source = family();
  const selector = scope.get(new Selector(source, { gcTime: 0 }));
  use(selector, 1);
  jest.advanceTimersByTime(0);
  await selector.query({ n: 1 }).read();
  leftAfter(0, selector);
  collector.finalize();
  const deref = jest.spyOn(WeakRef.prototype, "deref");
  source.cleanCache();
  expect(deref).not.toHaveBeenCalled();
});

test("a root is never released, so using it starts no timer and leaves its children alone", () => {
  const provider = family({ gcTime: 100 });
  provider.setData(1);
  expect(jest.getTimerCount()).toBe(0);
  use(provider, 1, 2);
  jest.advanceTimersByTime(50);
  provider.setData(2);
  expect(leftAfter(49, provider)).toEqual([1, 2]);
  expect(leftAfter(1, provider)).toEqual([]);
});

test("using an unused child again makes no other one go", () => {
  const provider = family({ maxEntries: 2 });
  use(provider, 1, 2);
  jest.advanceTimersByTime(1);
  use(provider, 2);
  expect(leftAfter(1, provider)).toEqual([1, 2]);
});

test.each([true, false])("maxEntries counts from nothing after a reset (swept: %s)", (isSwept) => {
  const provider = family({ maxEntries: 2 });
  use(provider, 1, 2);
  if (isSwept) jest.advanceTimersByTime(1);
  scope.reset();
  use(provider, 3, 4, 5);
  expect(leftAfter(1, provider)).toEqual([4, 5]);
});

test("emptying a child frees it from the write that it carried", () => {
  const provider = family({ gcTime: 100 });
  const child = provider.query({ n: 1 });
  void write(never, { optimistic: (edit) => edit(child, () => 1) });
  expect(leftAfter(200, provider)).toEqual([1]);
  emptyProvider(child);
  expect(leftAfter(200, provider)).toEqual([]);
});

test("emptying a source passes by a selector that has just been collected", async () => {
  const source = family();
  const selector = scope.get(new Selector(source, (_query, data) => data, { gcTime: 0 }));
  await selector.query({ n: 1 }).read();
  expect(leftAfter(1, selector)).toEqual([]);
  emptyProvider(source);
  expect(source.state.loaded).toBe(false);
});
