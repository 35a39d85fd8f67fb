import { createState } from "@headwater/state";
import { combineReducers } from "redux";
import { codeOf, makeCart } from "../../test/fixtures";

const append = (letter) => (state, action) => (action.type === "go" ? state + letter : undefined);
const counter = (state = 0, { type, payload = 1 }) => (type === "inc" ? state + payload : state);
const go = (store) => (store.dispatch({ type: "go" }), store.get());
const wrap = (open, close) => (state, action, next) => next(state + open) + close;

describe("addReducer", () => {
  test("runs reducers in the order added, after the named action", () => {
    const store = createState({ initial: "", actions: { go: () => "0" } });
    store.addReducer(append("a"));
    store.addReducer(() => undefined);
    store.addReducer(append("b"), "b");
    expect(go(store)).toBe("0ab");
  });

  test("returns a remover, which leaves the state", () => {
    const store = createState({ initial: {} });
    const remove = store.addReducer(counter, "n", { at: "n" });
    store.dispatch({ type: "inc" });
    remove();
    store.dispatch({ type: "inc" });
    expect(store.get()).toEqual({ n: 1 });
  });

  test("replaces a reducer of the same name in place, out of reach of the old remover", () => {
    const store = createState({ initial: "" });
    const removeOld = store.addReducer(append("a"), "first");
    store.addReducer(append("b"));
    store.addReducer(append("A"), "first");
    removeOld();
    expect(go(store)).toBe("Ab");
  });

  test("with at, initialises the path, unless it has a value", () => {
    const store = createState({ initial: { kept: 5 } });
    store.addReducer(counter, "deep", { at: "widgets.count" });
    store.addReducer(counter, "kept", { at: "kept" });
    expect(store.get()).toEqual({ kept: 5, widgets: { count: 0 } });
  });

  test("with at, lets combineReducers work beside other modules' keys", () => {
    const cart = makeCart();
    const { ui } = cart.get();
    cart.addReducer(combineReducers({ a: counter, b: counter }), "legacy", { at: "legacy" });
    cart.dispatch({ type: "inc" });
    expect(cart.get()).toEqual({ items: [], ui, legacy: { a: 1, b: 1 } });
    expect(cart.get().ui).toBe(ui);
  });

  test("undoes the earlier reducers' work when a later one throws", () => {
    const store = createState({ initial: "" });
    const error = new Error("no");
    store.addReducer(append("a"));
    store.addReducer(() => {
      throw error;
    });
    expect(codeOf(() => go(store))).toBe(error);
    expect(store.get()).toBe("");
  });

  test("adds nothing when the path can't be initialised", () => {
    const store = createState({ initial: { name: "text" } });
    expect(codeOf(() => store.addReducer(counter, "n", { at: "name.n" }))).toBe("INVALID_PATH");
    store.dispatch({ type: "inc" });
    expect(store.get()).toEqual({ name: "text" });
  });

  test("shows reducers what path setters do", () => {
    const store = createState({ initial: { a: 0, edits: 0 } });
    store.addReducer((n, { type }) => (type === "@set/a" ? n + 1 : n), "edits", { at: "edits" });
    const edits = store.at("edits");
    store.at("a").set(7);
    expect([store.get().a, edits.get()]).toEqual([7, 1]);
  });
});

describe("enhanceReducer", () => {
  function lettered() {
    const store = createState({ initial: "" });
    store.addReducer(append("a"), "letters");
    return store;
  }

  test("wraps the reducer, the latest enhancer outermost", () => {
    const store = lettered();
    store.enhanceReducer("letters", wrap("(", ")"));
    store.enhanceReducer("letters", wrap("[", "]"));
    expect(go(store)).toBe("[(a)]");
  });

  test("wraps a named enhancer, inside the later ones", () => {
    const store = lettered();
    store.enhanceReducer("letters", wrap("(", ")"), "round");
    store.enhanceReducer("letters", wrap("[", "]"));
    store.enhanceReducer("round", wrap("<", ">"));
    expect(go(store)).toBe("[<(a)>]");
  });

  test("can pass on another action, or keep one from the reducer", () => {
    const store = createState({ initial: {} });
    store.addReducer(counter, "n", { at: "n" });
    store.enhanceReducer("n", (n, action, next) =>
      n < 10 ? next(undefined, { ...action, payload: 10 }) : undefined,
    );
    store.dispatch({ type: "inc" });
    store.dispatch({ type: "inc" });
    expect(store.get()).toEqual({ n: 10 });
  });

  test("gets the state back from next where the reducer changes nothing", () => {
    const store = lettered();
    store.enhanceReducer("letters", (state, action, next) => `${next()}!`);
    store.dispatch({ type: "other" });
    expect(store.get()).toBe("!");
  });

  test("returns a remover", () => {
    const store = lettered();
    store.enhanceReducer("letters", wrap("(", ")"))();
    expect(go(store)).toBe("a");
  });

  test("outlasts the replacing of its reducer", () => {
    const store = lettered();
    store.enhanceReducer("letters", wrap("(", ")"));
    store.addReducer(append("b"), "letters");
    expect(go(store)).toBe("(b)");
  });

  test("refuses an unknown name, and lists the known ones", () => {
    expect(() => lettered().enhanceReducer("leters", wrap("", ""))).toThrow(
      /UNKNOWN_REDUCER in ".+": nothing is named "leters" \(known: letters\)/,
    );
  });

  test("refuses a name that would make it wrap itself", () => {
    const store = lettered();
    store.enhanceReducer("letters", wrap("(", ")"), "round");
    store.enhanceReducer("round", wrap("<", ">"), "sharp");
    for (const name of ["letters", "round", "sharp"]) {
      expect(codeOf(() => store.enhanceReducer("sharp", wrap("", ""), name))).toBe(
        "INVALID_OPTIONS",
      );
    }
    expect(go(store)).toBe("<(a)>");
  });
});

describe("addInitial", () => {
  test("adds what is missing at any depth, and overwrites nothing", () => {
    const store = createState({ initial: { ui: { open: false, tab: null }, list: [] } });
    store.addInitial({ ui: { open: true, tab: 1, wide: true }, list: [1], theme: "dark" });
    expect(store.get()).toEqual({
      ui: { open: false, tab: null, wide: true },
      list: [],
      theme: "dark",
    });
  });

  test("with nothing to add, leaves the very same state", () => {
    const cart = makeCart();
    const { state } = cart;
    cart.addInitial({ ui: { open: true } });
    expect(cart.state).toBe(state);
  });

  test("doesn't bring back an earlier default that was deleted", () => {
    const store = createState({ initial: {} }).addInitial({ tip: "Hello" });
    store.at("tip").delete();
    store.addInitial({ other: 1 });
    expect(store.get()).toEqual({ other: 1 });
  });

  test("treats __proto__ as a key", () => {
    const store = createState({ initial: {} }).addInitial(JSON.parse('{"__proto__":{"x":1}}'));
    expect(Object.keys(store.get())).toEqual(["__proto__"]);
    expect(store.get().x).toBeUndefined();
  });

  test("takes only a plain object", () => {
    expect(codeOf(() => makeCart().addInitial([]))).toBe("INVALID_OPTIONS");
  });
});
