import { createScope, hold, MIRROR_TAG, origin, Provider, snapshotStates } from "@headwater/core";
import { isolateTests } from "../../test/support/manual";

isolateTests();

function snapshotOf(provider, data) {
  const scope = createScope();
  scope.get(provider).setData(data);
  return scope.dehydrate();
}

test("a snapshot's states are found by canonical query, in any scope", () => {
  const source = origin(() => 0, { id: "source" });
  const states = snapshotStates(snapshotOf(source.query({ a: 1, b: 2 }), "data"));
  const state = states.get(source.query({ b: 2, a: 1 }));
  expect(state).toEqual({ data: "data", loaded: true, loading: false, error: null });
  expect(states.get(createScope().get(source.query({ a: 1, b: 2 })))).toBe(state);
  expect([states.get(source), states.get(origin(() => 0))]).toEqual([undefined, undefined]);
});

test("it may start empty, and a later snapshot's entry replaces an earlier one's", () => {
  const source = origin(() => 0, { id: "source" });
  const states = snapshotStates(null);
  expect(states.get(source)).toBeUndefined();
  states.add(snapshotOf(source, 1));
  states.add(snapshotOf(source, 2));
  expect(states.get(source).data).toBe(2);
});

test("what isn't a snapshot is refused", () => {
  expect(() => snapshotStates({ version: 0, entries: [] })).toThrow("INVALID_SNAPSHOT");
});

test("a mirror shows its part of its parent's entry, as one object for each entry", () => {
  class Parts extends Provider {
    get baseTags() {
      return this.queryValue.key && MIRROR_TAG;
    }
  }
  const whole = new Parts({ id: "whole" });
  const part = whole.query({ key: "a" });
  hold(part, { fromSnapshot: (data) => data.a });
  const states = snapshotStates(snapshotOf(new Parts({ id: "other" }), {}));
  expect(states.get(part)).toBeUndefined();
  states.add(snapshotOf(whole, { a: 1 }));
  expect(states.get(part)).toMatchObject({ data: 1, loaded: true });
  expect(states.get(part)).toBe(states.get(part));
  states.add(snapshotOf(whole, { a: 2 }));
  expect(states.get(part).data).toBe(2);
});
