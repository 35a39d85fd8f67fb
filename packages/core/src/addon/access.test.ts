import {
  assertUsable,
  cancelRuns,
  confirmedDataOf,
  contextOf,
  createScope,
  defaultScope,
  dependentsOf,
  derive,
  inScope,
  isDerived,
  isDisposed,
  isSubscribed,
  metaOf,
  optionsOf,
  origin,
  originalOf,
  parentOf,
  pin,
  Provider,
  queryKeyOf,
  repeat,
  requireScopes,
  resetCount,
  scopeOf,
  select,
  setDataOf,
  settledDataOf,
  signalOf,
  sourcesOf,
  watch,
  write,
} from "@headwater/core";
import { hold, isDerive, isHeld, isUnevaluated, wasResetToIdle } from "@headwater/core/addon";
import { collect, flush, isolateTests } from "../../test/support/manual";

isolateTests();

const never = () => new Promise(() => {});

/** An addon that has taken our members' names for its own ends. */
class Old extends Provider {
  context = "own";
  signal = "own";
  meta = "own";
  subscribe = "own";
  cancel = "own";
  setData = "own";
  readMethod() {
    this.taken = signalOf(this);
    return never();
  }
}

test("a provider's scope, context and relatives are found", () => {
  const scope = createScope({ context: { user: "ann" } });
  const original = new Old({ flavour: "sweet" });
  const twin = inScope(scope, original);
  const child = twin.query({ b: 2, a: 1 });
  expect(twin).toBe(scope.get(original));
  expect(scopeOf(child)).toBe(scope);
  expect([contextOf(child), optionsOf(child).flavour]).toEqual([{ user: "ann" }, "sweet"]);
  expect(parentOf(child)).toBe(twin);
  expect(originalOf(twin)).toBe(original);
  original.query({});
  const none = [parentOf(twin), originalOf(original), originalOf(child)];
  expect(none).toEqual([undefined, undefined, undefined]);
  expect([queryKeyOf(twin), queryKeyOf(child)]).toEqual(["", '{"a":1,"b":2}']);
});

test("a provider is watched, cancelled and set, whatever its members have become", () => {
  const provider = new Old();
  const onChange = jest.fn();
  const stop = watch(provider, { onChange });
  expect([metaOf(provider).subscribers, provider.taken.aborted]).toEqual([1, false]);
  cancelRuns(provider);
  expect(provider.taken.aborted).toBe(true);
  setDataOf(provider, never);
  expect(onChange.mock.lastCall[0].data).toBe(never);
  stop();
  expect(isSubscribed(provider)).toBe(false);
});

test("the graph is seen from either end", async () => {
  const source = origin(() => 1, { id: "source" });
  const selector = select(({ get }) => get(source), { id: "selector" });
  watch(selector, {});
  await flush();
  const facts = (provider) => ({
    derived: isDerived(provider),
    subscribed: isSubscribed(provider),
    sources: sourcesOf(provider).map(({ id }) => id),
    dependents: dependentsOf(provider).map(({ id }) => id),
  });
  expect([source, selector].map(facts)).toEqual([
    { derived: false, subscribed: true, sources: [], dependents: ["selector"] },
    { derived: true, subscribed: true, sources: ["source"], dependents: [] },
  ]);
});

test("a scope counts its resets, and says when it takes no more", () => {
  const scope = createScope();
  const provider = scope.get(new Provider({ id: "a" }));
  scope.reset();
  assertUsable(provider);
  expect([resetCount(scope), isDisposed(scope)]).toEqual([1, false]);
  scope.dispose();
  expect(isDisposed(scope)).toBe(true);
  expect(() => assertUsable(provider)).toThrow('SCOPE_DISPOSED in "a"');
});

test("a default scope that refuses work isn't disposed of", () => {
  const lift = requireScopes();
  const disposed = isDisposed(defaultScope);
  lift();
  expect(disposed).toBe(false);
});

test("settled data has the layers of succeeded writes, and confirmed data has none", async () => {
  const list = origin(() => ["a"]);
  await list.read();
  expect(settledDataOf(list)).toEqual(["a"]);
  const adding = (item) => ({ optimistic: (edit) => edit(list, (items) => [...items, item]) });
  void write(never, adding("pending"));
  await write(() => {}, adding("done"));
  expect([settledDataOf(list), confirmedDataOf(list)]).toEqual([["a", "done"], ["a"]]);
});

test("a pinned child is kept, and one that only repeats is not", async () => {
  const root = createScope().get(new Provider({ maxEntries: 0 }));
  pin(root.query({ is: "pinned" }));
  const stop = repeat(root.query({ is: "repeating" }), 60_000, () => {});
  await collect();
  stop();
  expect(root.children.map(({ queryValue }) => queryValue.is)).toEqual(["pinned"]);
});

test("repeat calls back with the provider until it is stopped", () => {
  jest.useFakeTimers();
  const provider = new Provider({ id: "a" });
  const seen = [];
  const stop = repeat(provider, 100, ({ id, state }) => seen.push([id, state.loaded]));
  jest.advanceTimersByTime(100);
  stop();
  jest.advanceTimersByTime(100);
  expect(seen).toEqual([["a", false]]);
});

test("a derive is told apart from an origin and a select", () => {
  const kinds = [derive(() => 1), origin(() => 1), select(() => 1)];
  expect(kinds.map(isDerive)).toEqual([true, false, false]);
});

test("only a derive can be unevaluated, and asking doesn't call its function", () => {
  const compute = jest.fn();
  const kinds = [derive(compute), origin(compute), select(compute)];
  expect(kinds.map(isUnevaluated)).toEqual([true, false, false]);
  expect(compute).not.toHaveBeenCalled();
});

test.each([
  ["has given data", () => 1, { loaded: true }],
  ["has thrown", () => JSON.parse("{"), { error: { name: "SyntaxError" } }],
  ["waits for a source", ({ get }) => get(new Old()), { loaded: false, error: null }],
])("a derive whose function %s has been evaluated", (_, compute, state) => {
  const provider = derive(compute);
  expect(provider.state).toMatchObject(state);
  expect(isUnevaluated(provider)).toBe(false);
});

test("a provider is held only once hold has been called for it", () => {
  const provider = new Provider();
  expect(isHeld(provider)).toBe(false);
  hold(provider);
  expect(isHeld(provider)).toBe(true);
});

test("a scope says whether its latest reset left it idle", () => {
  const scope = createScope();
  const isIdleAfter = (refetch) => (scope.reset({ refetch }), wasResetToIdle(scope));
  expect([false, true].map(isIdleAfter)).toEqual([true, false]);
});
