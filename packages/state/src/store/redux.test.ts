import { createScope, select, storeManager } from "@headwater/core";
import { addMiddleware, createState, logger } from "@headwater/state";
import { createAsyncThunk, createSlice } from "@reduxjs/toolkit";
import fc from "fast-check";
import { applyMiddleware, combineReducers, legacy_createStore } from "redux";
import { createLogger } from "redux-logger";
import { thunk, withExtraArgument } from "redux-thunk";
import { changesOf, makeCart, recorder } from "../../test/fixtures";

function fakeConsole() {
  const lines = [];
  const print = (...args) => void lines.push(args);
  return { lines, log: print, group: print, groupCollapsed: print, groupEnd() {} };
}

describe("middleware", () => {
  const tracer = (order, name) => () => (next) => (action) => (order.push(name), next(action));

  test("may change or drop an action", () => {
    const shout = () => (next) => (action) =>
      action.payload && next({ ...action, payload: action.payload.toUpperCase() });
    const cart = makeCart({ middleware: [shout] });
    cart.actions.add("a");
    cart.actions.add("");
    expect(cart.get().items).toEqual(["A"]);
  });

  test("for all stores reaches old and new ones, ahead of their own, until removed", () => {
    const order = [];
    const old = makeCart({ middleware: [tracer(order, "own 1"), tracer(order, "own 2")] });
    const remove = addMiddleware(tracer(order, "all"));
    old.actions.add("a");
    createScope().get(makeCart()).actions.add("a");
    remove();
    old.actions.add("a");
    expect(order).toEqual(["all", "own 1", "own 2", "all", "own 1", "own 2"]);
  });

  test("for all stores is set up once in each, however others come and go", () => {
    const ids = [];
    const order = [];
    const cart = makeCart();
    const remove = addMiddleware(({ id }) => (ids.push(id), (next) => next));
    cart.actions.add("a");
    const removeLater = addMiddleware(tracer(order, "later"));
    cart.actions.add("b");
    [remove, removeLater].forEach((each) => each());
    expect([ids, order, cart.get().items]).toEqual([[cart.id], ["later"], ["a", "b"]]);
  });

  test("redux-thunk runs unmodified, in the scope that dispatched", async () => {
    const cart = makeCart({ middleware: [withExtraArgument("extra")] });
    const twin = createScope().get(cart);
    const result = await twin.dispatch(async (dispatch, getState, extra) => {
      await dispatch(async (inner) => inner({ type: "add", payload: await extra }));
      return getState().items;
    });
    expect([result, cart.get().items]).toEqual([["extra"], []]);
  });

  test("redux-logger prints what it prints for a Redux store", () => {
    const reducer = (state = 0, { type }) => (type === "inc" ? state + 1 : state);
    const [ours, theirs] = [fakeConsole(), fakeConsole()];
    const print = (out) => createLogger({ logger: out, timestamp: false });
    createState({ reducer, middleware: [thunk, print(ours)] }).dispatch({ type: "inc" });
    legacy_createStore(reducer, applyMiddleware(thunk, print(theirs))).dispatch({ type: "inc" });
    expect(ours.lines).toHaveLength(4);
    expect(ours.lines).toEqual(theirs.lines);
  });
});

describe("logger", () => {
  test("prints the action and its time, with the state before and after", () => {
    const out = fakeConsole();
    const store = createState({
      id: "logged",
      initial: 1,
      actions: { add: (n, by) => n + by },
      middleware: [logger({ console: out })],
    });
    store.actions.add(2);
    expect(out.lines).toEqual([
      ["%s", expect.stringMatching(/^logged add at \d\d:\d\d:\d\d in \d+\.\d\d ms$/)],
      ["before", 1],
      ["action", { type: "add", payload: 2 }],
      ["after", 3],
    ]);
  });

  test("prints a reducer's error and passes it on", () => {
    const out = fakeConsole();
    const error = new Error("no");
    const store = createState({ initial: 1, middleware: [logger({ console: out })] });
    expect(() =>
      store.dispatch(() => {
        throw error;
      }),
    ).toThrow(error);
    expect(out.lines).toContainEqual(["error", error]);
  });

  test("prints how long the action took", () => {
    const out = fakeConsole();
    let now = 1000;
    const clock = jest.spyOn(performance, "now").mockImplementation(() => now);
    createState({ initial: 0, middleware: [logger({ console: out })] }).dispatch(
      () => (now += 2.5),
    );
    clock.mockRestore();
    expect(out.lines[0][1]).toMatch(/ in 2\.50 ms$/);
  });

  test.each([undefined, { payload: 1 }])("leaves %p for the store to refuse", (action) => {
    const out = fakeConsole();
    const store = createState({ initial: 0, middleware: [logger({ console: out })] });
    expect(() => store.dispatch(action)).toThrow("an action needs a string type");
    expect(out.lines).toEqual([]);
  });

  test("leaves out what its filter refuses", () => {
    const out = fakeConsole();
    const cart = makeCart({
      middleware: [logger({ console: out, filter: ({ type }) => type !== "add" })],
    });
    cart.actions.add("a");
    expect([out.lines, cart.get().items]).toEqual([[], ["a"]]);
  });
});

describe("a Redux app's reducers", () => {
  const todos = createSlice({
    name: "todos",
    initialState: [],
    reducers: {
      added: (state, { payload }) => void state.push({ text: payload, done: false }),
      toggled(state, { payload }) {
        if (state[payload]) state[payload].done = !state[payload].done;
      },
    },
  });
  const filter = (state = "all", action) => (action.type === "SET_FILTER" ? action.filter : state);
  const root = combineReducers({ todos: todos.reducer, filter });

  test("give the states that Redux gives, whole or slice by slice", () => {
    const action = fc.oneof(
      fc.string().map(todos.actions.added),
      fc.nat(3).map(todos.actions.toggled),
      fc.constantFrom("all", "done").map((name) => ({ type: "SET_FILTER", filter: name })),
    );
    fc.assert(
      fc.property(fc.array(action), (actions) => {
        const redux = legacy_createStore(root);
        const whole = createState({ reducer: root });
        const sliced = createState({ initial: {} });
        sliced.addReducer(todos.reducer, "todos", { at: "todos" });
        sliced.addReducer(filter, "filter", { at: "filter" });
        for (const each of [{ type: "none" }, ...actions]) {
          for (const store of [redux, whole, sliced]) store.dispatch(each);
          expect([whole.get(), sliced.get()]).toEqual([redux.getState(), redux.getState()]);
        }
      }),
      { seed: 6, numRuns: 50 },
    );
  });

  test("get the actions of an async thunk", async () => {
    const load = createAsyncThunk("load", async (text) => text);
    const reducer = (state = [], { type, payload }) =>
      type.startsWith("load/") ? [...state, [type, payload]] : state;
    const store = createState({ reducer, middleware: [thunk] });
    expect(await store.dispatch(load("a")).unwrap()).toBe("a");
    expect(store.get()).toEqual([
      ["load/pending", undefined],
      ["load/fulfilled", "a"],
    ]);
  });

  test("take a partial preloaded state", () => {
    const store = createState({ reducer: root, initial: { filter: "done" } });
    expect(store.get()).toEqual({ todos: [], filter: "done" });
  });
});

describe("in storeManager.store", () => {
  const seen = [];
  const mounted = combineReducers({ data: storeManager.reducer });
  const host = legacy_createStore(
    (state, action) => (action.type === "JUMP" ? action.to : mounted(state, action)),
    applyMiddleware(recorder(seen)),
  );
  beforeAll(() => storeManager.setStore(host, "data"));

  test("each action shows once, by name, and paths have no entries", () => {
    const cart = makeCart();
    cart.at("items").subscribe(() => {});
    cart.actions.add("Emma");
    cart.at("ui.open").set(true);
    const own = seen.filter(({ id }) => id?.startsWith(cart.id));
    expect(own.map(({ type }) => type)).toEqual([
      "data/init",
      `data/${cart.id}/add`,
      `data/${cart.id}/@set/ui.open`,
    ]);
    expect(own[1].action).toEqual({ type: "add", payload: "Emma" });
    expect(storeManager.store.getState().data[cart.id].data).toBe(cart.get());
  });

  test("time travel reaches the store, its paths and its selectors, and records nothing", async () => {
    const cart = makeCart();
    const size = select(async ({ get }) => (await get(cart)).items.length);
    const changes = changesOf(cart.at("items"));
    cart.actions.add("a");
    const past = host.getState();
    cart.actions.add("b");
    expect(await size.read()).toBe(2);
    host.dispatch({ type: "JUMP", to: past });
    expect(seen.at(-1).type).toBe("JUMP");
    expect(changes.at(-1).data).toEqual(["a"]);
    expect(await size.read()).toBe(1);
    cart.actions.add("c");
    expect(cart.get().items).toEqual(["a", "c"]);
  });

  test("replaying the recorded actions gives the same state", () => {
    const cart = makeCart();
    cart.actions.add("a");
    cart.addInitial({ theme: "dark" });
    const copies = JSON.parse(JSON.stringify(seen.filter(({ id }) => id === cart.id)));
    expect(copies.reduce(storeManager.reducer, {})[cart.id]).toEqual(cart.state);
  });
});
