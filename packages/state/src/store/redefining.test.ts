import { createScope } from "@headwater/core";
import { createState } from "@headwater/state";

const adding = (name) => (state) => ({ ...state, ran: [...state.ran, name] });
const wrapping = (name) => (_state, _action, next) => adding(name)(next());

function ranBy(store) {
  store.dispatch({ type: "go" });
  return store.get().ran;
}

function withReducer() {
  const store = createState({ initial: { ran: [] } });
  return { store, remove: store.addReducer(adding("first"), "first") };
}

test("a reducer that is added straight after another's removal takes over", () => {
  const { store, remove } = withReducer();
  remove();
  store.addReducer(adding("second"));
  expect(ranBy(store)).toEqual(["second"]);
});

test("defaults that are added straight after an enhancer take effect, and so does the enhancer", () => {
  const { store } = withReducer();
  store.enhanceReducer("first", wrapping("enhancer"));
  store.addInitial({ theme: "light" });
  expect([ranBy(store), store.get().theme]).toEqual([["first", "enhancer"], "light"]);
});

test("a twin runs its own enhancer and the one that its original got at the same time", () => {
  const { store } = withReducer();
  const twin = createScope().get(store);
  store.enhanceReducer("first", wrapping("shared"));
  twin.enhanceReducer("first", wrapping("own"));
  expect(ranBy(twin)).toEqual(["first", "shared", "own"]);
});

test("an enhancer can be wrapped while its reducer is removed, and both run when that is back", () => {
  const { store, remove } = withReducer();
  store.enhanceReducer("first", wrapping("inner"), "inner");
  remove();
  store.enhanceReducer("inner", wrapping("outer"));
  store.addReducer(adding("again"), "first");
  expect(ranBy(store)).toEqual(["again", "inner", "outer"]);
});

test("a twin runs the action that replaced one of its original's first actions", () => {
  const store = createState({ initial: "", actions: { greet: () => "old" } });
  const twin = createScope().get(store.withActions({ greet: () => "new" }));
  twin.actions.greet();
  expect(twin.get()).toBe("new");
});

test("a store has only the actions that it was given", () => {
  const store = createState({ initial: 0, actions: { add: (n) => n + 1 } });
  expect(Object.keys(store.actions)).toEqual(["add"]);
});

test("a store with added defaults returns to the very same state at each reset", () => {
  const store = createState({ initial: { n: 0 } }).addInitial({ theme: "light" });
  store.resetState();
  const state = store.get();
  store.at("n").set(1);
  store.resetState();
  expect(store.get()).toBe(state);
});
