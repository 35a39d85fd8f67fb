import { write } from "@headwater/core";
import { createState } from "@headwater/state";
import { changesOf, deferred } from "../../test/fixtures";

const ignore = () => {};

test("merge stores a change that comes with unchanged properties", () => {
  const user = createState({ initial: { user: { name: "Ann", age: 1 } } }).at("user");
  user.merge({ name: "Ann", age: 2 });
  expect(user.get()).toEqual({ name: "Ann", age: 2 });
});

describe("a path whose onRead throws", () => {
  const error = new Error("unreadable");
  const onRead = (value) => {
    if (value < 0) throw error;
    return value;
  };

  test("for the initial value has that error in its initial state", () => {
    const path = createState({ initial: { n: -1 } }).at("n", { onRead });
    expect(path.initialState).toEqual({ loaded: true, error });
  });

  test("for one value and then another shows the newer error", () => {
    const refuse = (value) => {
      throw new Error(`not ${value}`);
    };
    const path = createState({ initial: { n: 1 } }).at("n", { onRead: refuse });
    path.set(2);
    expect(path.state.error.message).toBe("not 2");
  });
});

test("a path follows an optimistic edit that a write to another path brings into effect", async () => {
  const store = createState({ initial: { price: 1, total: 0 } });
  const [price, total] = [store.at("price"), store.at("total")];
  const answer = deferred();
  const writing = write(() => answer.promise, {
    optimistic: (edit) => edit(store, (state) => ({ ...state, total: state.price * 2 })),
  }).catch(ignore);
  expect(total.get()).toBe(2);
  price.set(5);
  expect(total.get()).toBe(10);
  answer.reject(new Error("refused"));
  await writing;
  expect([price.get(), total.get()]).toEqual([5, 0]);
});

test("a path follows when a write to another path ends an optimistic edit's effect", async () => {
  const store = createState({ initial: { locked: false, count: 0 } });
  const count = store.at("count");
  const answer = deferred();
  const writing = write(() => answer.promise, {
    optimistic: (edit) => edit(store, (state) => (state.locked ? state : { ...state, count: 1 })),
  });
  store.at("locked").set(true);
  expect(count.get()).toBe(0);
  answer.resolve();
  await writing;
});

test("a path follows when a write to another path starts an optimistic edit's effect", async () => {
  const store = createState({ initial: { locked: true, count: 0 } });
  const count = store.at("count");
  const answer = deferred();
  const writing = write(() => answer.promise, {
    optimistic: (edit) => edit(store, (state) => (state.locked ? state : { ...state, count: 1 })),
  });
  store.at("locked").set(false);
  expect(count.get()).toBe(1);
  answer.resolve();
  await writing;
});

describe("after the provider of a path has been collected", () => {
  const { FinalizationRegistry } = globalThis;
  afterEach(() => Object.assign(globalThis, { FinalizationRegistry }));

  /** A store, and a function that opens a path and gives a way to report it as collected. */
  function collectable() {
    let registered;
    globalThis.FinalizationRegistry = class {
      constructor(readonly finalize) {}
      register(target, held) {
        if ("follow" in target) registered = () => this.finalize(held);
      }
      unregister() {}
    } as never;
    const store = createState({ initial: { a: { b: 1, c: 1 } } });
    const open = (path, handlers?) => ({ path: store.at(path, handlers), collect: registered });
    return { store, open };
  }

  test.each([
    ["its sibling", "a.b", "a.c", 2],
    ["its parent", "a.b", "a", { b: 2, c: 2 }],
    ["its child", "a", "a.b", 2],
    ["another provider of that path", "a.b", "a.b", 2],
  ])("%s still follows the store, and it is told no more", (_, gone, kept, value) => {
    const { store, open } = collectable();
    const onRead = jest.fn((stored) => stored);
    const { collect } = open(gone, { onRead });
    const { path } = open(kept);
    collect();
    onRead.mockClear();
    store.dispatch(() => ({ a: { b: 2, c: 2 } }));
    expect(path.get()).toEqual(value);
    expect(onRead).not.toHaveBeenCalled();
  });
});

test("paths and their handlers work where there is no FinalizationRegistry", () => {
  const { FinalizationRegistry } = globalThis;
  Object.assign(globalThis, { FinalizationRegistry: undefined });
  try {
    jest.isolateModules(() => {
      const store = jest.requireActual("@headwater/state").createState({ initial: { n: 1 } });
      const doubled = store.at("n", { onRead: (n) => n * 2 });
      store.at("n").set(2);
      expect(doubled.get()).toBe(4);
    });
  } finally {
    Object.assign(globalThis, { FinalizationRegistry });
  }
});

test("a path follows what a reducer makes of a write to another path", () => {
  const store = createState({ initial: { price: 1, total: 2 } });
  store.addReducer((state) => ({ ...state, total: state.price * 2 }));
  const total = store.at("total");
  store.at("price").set(5);
  expect(total.get()).toBe(10);
});

test("a store can change between a path's collection and its finalizer", () => {
  const store = createState({ initial: { n: 1 } });
  store.at("n");
  const deref = jest.spyOn(WeakRef.prototype, "deref").mockReturnValue(undefined);
  try {
    const changes = changesOf(store);
    store.dispatch(() => ({ n: 2 }));
    expect(changes).toMatchObject([{ data: { n: 2 } }]);
  } finally {
    deref.mockRestore();
  }
});
