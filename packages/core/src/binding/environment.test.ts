import {
  createScope,
  defaultScope,
  deliverSnapshot,
  derive,
  origin,
  providerIn,
  resetCount,
  scopeEnvironment,
  snapshotEnvironment,
  watch,
} from "@headwater/core";
import { offerSnapshot } from "@headwater/core/binding";
import { isolateTests } from "../../test/support/manual";

isolateTests();

const declare = (id) => origin(() => "fetched", { id });
const snapshotOf = (data) => ({
  version: 1,
  entries: Object.entries(data).map(([id, data]) => ({
    id,
    data,
    keys: [],
    queries: [],
    updatedAt: Date.now(),
  })),
});

describe("below a scope", () => {
  test("a provider is its twin, and a falsy one stays as it is", () => {
    const [scope, provider] = [createScope(), declare("a")];
    const environment = scopeEnvironment("Scoped", scope);
    expect(environment.scope).toBe(scope);
    expect(providerIn(environment, provider)).toBe(scope.get(provider));
    expect(providerIn(environment, null)).toBe(null);
    expect(providerIn({}, provider)).toBe(provider);
  });

  test("that is the default one, no scope is named and a twin is its original", () => {
    const provider = declare("a");
    const environment = scopeEnvironment("Scoped", defaultScope);
    expect(environment.scope).toBeUndefined();
    expect(providerIn(environment, createScope().get(provider))).toBe(provider);
  });

  test.each([undefined, {}])("%p is refused in place of one", (value) => {
    const problem = `INVALID_OPTIONS: Scoped needs a scope as its value, but got ${typeof value}`;
    expect(() => scopeEnvironment("Scoped", value)).toThrow(problem);
  });
});

describe("below a snapshot", () => {
  test("first states come from the nearest one that has the provider", () => {
    const outer = snapshotEnvironment({}, snapshotOf({ a: "outer", b: "outer" }));
    const { firstState } = snapshotEnvironment(outer, snapshotOf({ a: "inner" }));
    const shown = ["a", "b", "c"].map((id) => firstState(declare(id))?.data);
    expect(shown).toEqual(["inner", "outer", undefined]);
  });

  test("a derive's first state is worked out from it, as one object", () => {
    const source = declare("a");
    const list = derive(({ get }) => [get(source)]);
    const { firstState } = snapshotEnvironment({}, snapshotOf({ a: 1 }));
    expect(firstState(list).data).toEqual([1]);
    expect(firstState(list)).toBe(firstState(list));
  });

  test("a derive that throws on its data has that error as its first state", () => {
    const source = declare("a");
    const parsed = derive(({ get }) => JSON.parse(get(source)));
    const { firstState } = snapshotEnvironment({}, snapshotOf({ a: "{" }));
    expect(firstState(parsed)).toMatchObject({ loaded: false, error: { name: "SyntaxError" } });
  });

  test("the count of resets is that of when the outermost environment was made", () => {
    const scope = createScope();
    scope.reset();
    const outer = scopeEnvironment("Scoped", scope);
    scope.reset();
    expect(snapshotEnvironment(outer)).toMatchObject({ scope, resets: 1 });
    expect(snapshotEnvironment({ scope }).resets).toBe(2);
    expect(snapshotEnvironment({}).resets).toBe(resetCount(defaultScope));
  });
});

describe("a delivery", () => {
  test("hydrates each scope that it is made to, by default the default one", () => {
    const [scope, provider, snapshot] = [createScope(), declare("a"), snapshotOf({ a: 1 })];
    watch(provider, { passive: true });
    expect([deliverSnapshot(snapshot), deliverSnapshot(snapshot, scope)]).toEqual([true, true]);
    expect([provider.state.data, scope.get(provider).state.data]).toEqual([1, 1]);
  });

  test("leaves subscribed providers for its second stage, and does each stage once", () => {
    const [scope, snapshot] = [createScope(), snapshotOf({ a: 1, b: 2 })];
    const [a, b] = ["a", "b"].map((id) => scope.get(declare(id)));
    const dataAfter = (stage) => {
      deliverSnapshot(snapshot, scope, stage);
      return [a.state.data, b.state.data];
    };
    const leave = watch(b, { passive: true });
    expect(dataAfter("unsubscribed")).toEqual([1, undefined]);
    leave();
    expect(dataAfter("unsubscribed")).toEqual([1, undefined]);
    expect(dataAfter("all")).toEqual([1, 2]);
    snapshot.entries = snapshotOf({ a: 3, b: 4 }).entries;
    expect([dataAfter("unsubscribed"), dataAfter("all")].flat()).toEqual([1, 2, 1, 2]);
  });

  test("does nothing once the scope has been reset since the snapshot came", () => {
    const scope = createScope();
    const provider = scope.get(declare("a"));
    const [begun, late] = [snapshotOf({ a: 1 }), snapshotOf({ a: 2 })];
    deliverSnapshot(begun, scope, "unsubscribed");
    scope.reset();
    expect(deliverSnapshot(begun, scope)).toBe(false);
    expect(deliverSnapshot(late, scope, "all", 0)).toBe(false);
    expect(provider.state.data).toBeUndefined();
  });
});

describe("an offer", () => {
  test.each([
    ["server", "default", undefined],
    ["server", "request's", 1],
    ["hydrating", "default", 1],
    ["live", "default", 1],
  ])("in the %s phase leaves a subscriber in the %s scope with %p", (phase, kind, data) => {
    const environment = scopeEnvironment(
      "Scoped",
      kind === "default" ? defaultScope : createScope(),
    );
    const provider = providerIn(environment, declare("a"));
    watch(provider, { passive: true });
    offerSnapshot(environment, snapshotOf({ a: 1 }), phase);
    expect(provider.state.data).toBe(data);
  });

  test.each([null, undefined])("of %p is ignored", (snapshot) => {
    expect(() => offerSnapshot({}, snapshot, "live")).not.toThrow();
  });

  test.each([
    ["hydrating", undefined],
    ["live", 1],
  ])("in the %s phase, after a logout, leaves a provider with %p", (phase, data) => {
    const scope = createScope();
    const environment = scopeEnvironment("Scoped", scope);
    scope.reset();
    offerSnapshot(environment, snapshotOf({ a: 1 }), phase);
    expect(scope.get(declare("a")).state.data).toBe(data);
  });
});
