import { createScope, providers } from "@headwater/core";
import { createState } from "@headwater/state";
import { changesOf, codeOf, deferred, freshId, makeCart, recorder } from "../../test/fixtures";

describe("a new store", () => {
  test("has its data before any read", () => {
    const cart = makeCart();
    const data = { items: [], ui: { open: false } };
    expect(cart.get()).toEqual(data);
    expect(cart.state).toEqual({ loaded: true, loading: false, error: null, data });
  });

  test("never shows as loading, whether read, subscribed to or cleaned", async () => {
    const cart = makeCart();
    const changes = changesOf(cart);
    cart.cleanCache();
    expect(await cart.read()).toBe(cart.get());
    expect(changes).toEqual([]);
  });

  test("may hold a primitive", () => {
    const count = createState({ initial: 0, actions: { add: (n, by) => n + by } });
    count.actions.add(2);
    count.actions.add(-2);
    expect(count.get()).toBe(0);
  });

  test.each([
    ["no options", undefined],
    ["no initial state", {}],
    ["an action that is no function", { initial: 0, actions: { add: 1 } }],
    ["middleware that is no list", { initial: 0, middleware: () => {} }],
    ["middleware that is no function", { initial: 0, middleware: [undefined] }],
  ])("is refused with %s, and leaves its id free", (_, options) => {
    const id = freshId();
    expect(codeOf(() => createState(options && { id, ...options }))).toBe("INVALID_OPTIONS");
    expect(createState({ id, initial: 0 }).id).toBe(id);
  });
});

describe("named actions", () => {
  test("apply at once, and then call done with the state", () => {
    const cart = makeCart();
    const done = jest.fn();
    cart.actions.add("Emma", done);
    expect(cart.get().items).toEqual(["Emma"]);
    expect(done.mock.calls).toEqual([[cart.get()]]);
  });

  test("are dispatched as plain objects", () => {
    const seen = [];
    makeCart({ middleware: [recorder(seen)] }).actions.add("Emma");
    expect(seen).toEqual([{ type: "add", payload: "Emma" }]);
  });

  test("can be handed to forEach", () => {
    const cart = makeCart();
    ["a", "b"].forEach(cart.actions.add);
    expect(cart.get().items).toEqual(["a", "b"]);
  });

  test("can be added later, and the earlier ones keep their identity", () => {
    const cart = makeCart();
    const { add } = cart.actions;
    expect(cart.withActions({ open: (state) => ({ ...state, ui: { open: true } }) })).toBe(cart);
    cart.actions.open();
    expect(cart.get().ui.open).toBe(true);
    expect(cart.actions.add).toBe(add);
  });

  test("may have the name of something that objects inherit", () => {
    const store = createState({ initial: 0, actions: { toString: () => 1 } });
    store.dispatch({ type: "constructor" });
    expect(store.get()).toBe(0);
    store.actions.toString();
    expect(store.get()).toBe(1);
  });

  test("leave the state as it was when they throw", () => {
    const error = new Error("no");
    const store = createState({
      initial: 1,
      actions: {
        fail: () => {
          throw error;
        },
      },
    });
    const done = jest.fn();
    expect(codeOf(() => store.actions.fail(undefined, done))).toBe(error);
    expect([store.get(), done.mock.calls]).toEqual([1, []]);
  });
});

describe("dispatch", () => {
  test("runs the named action of that type, and returns the action", () => {
    const cart = makeCart();
    const action = { type: "add", payload: "Emma" };
    expect(cart.dispatch(action)).toBe(action);
    expect(cart.get().items).toEqual(["Emma"]);
  });

  test("takes a function as an updater, after the middleware has seen it", () => {
    const seen = [];
    const store = createState({ initial: 1, middleware: [recorder(seen)] });
    const double = (n) => n * 2;
    store.dispatch(double);
    store.dispatch(() => undefined);
    expect([store.get(), seen[0]]).toEqual([2, double]);
  });

  test("tells nobody of an action that changes nothing", () => {
    const cart = makeCart();
    const changes = changesOf(cart);
    cart.dispatch({ type: "unknown" });
    expect(changes).toEqual([]);
  });

  test("may be called by a subscriber, and every subscriber ends on the last state", () => {
    const store = createState({ initial: 0 });
    store.subscribe(({ data }) => data === 1 && store.dispatch(() => 2));
    const changes = changesOf(store);
    store.dispatch(() => 1);
    expect(changes.map(({ data }) => data)).toEqual([2]);
  });

  test.each([
    ["nothing", undefined],
    ["a bare type", "add"],
    ["an object with no type", { payload: 1 }],
    ["an async function", async () => 1],
    ["a function that returns a promise", () => Promise.resolve(1)],
    ["a thunk, with no middleware for it", (dispatch, getState) => dispatch(getState())],
  ])("refuses %s", (_, action) => {
    const store = createState({ initial: 0 });
    expect(codeOf(() => store.dispatch(action))).toBe("INVALID_ACTION");
    expect(store.get()).toBe(0);
  });

  test("is refused inside a reducer, and works again afterwards", () => {
    const cart = makeCart();
    cart.withActions({ nested: () => cart.actions.add("a") });
    expect(codeOf(cart.actions.nested)).toBe("INVALID_ACTION");
    cart.actions.add("b");
    expect(cart.get().items).toEqual(["b"]);
  });
});

describe("run", () => {
  test("resolves with its function's result, and gives it the scope's context", async () => {
    const cart = createScope({ context: { user: "user-1" } }).get(makeCart());
    const result = await cart.run(async ({ dispatch, actions, get, context }) => {
      dispatch({ type: "add", payload: await context.user });
      actions.add("b");
      return get().items;
    });
    expect(result).toEqual(["user-1", "b"]);
  });

  test("rejects with what its function throws", async () => {
    const error = new Error("no");
    await expect(
      makeCart().run(() => {
        throw error;
      }),
    ).rejects.toBe(error);
  });

  test.each(["reset", "dispose", "cancel"])(
    "is aborted by %s, and can then change nothing",
    async (how) => {
      const scope = createScope();
      const cart = scope.get(makeCart());
      let args;
      const running = cart.run((given) => ((args = given), deferred().promise));
      (how === "cancel" ? cart : scope)[how]();
      await expect(running).rejects.toMatchObject({ name: "AbortError" });
      expect(args.signal.aborted).toBe(true);
      expect(() => args.actions.add("late")).toThrow(/abort/i);
      expect(cart.state.data?.items ?? []).toEqual([]);
    },
  );

  test("that has ended keeps its signal unaborted through a cancel", async () => {
    const cart = makeCart();
    const signal = await cart.run((args) => args.signal);
    cart.cancel();
    expect(signal.aborted).toBe(false);
  });

  test("that has ended can't write after a reset", async () => {
    const cart = makeCart();
    const dispatch = await cart.run((args) => args.dispatch);
    providers.reset();
    expect(() => dispatch({ type: "add", payload: "late" })).toThrow(/abort/i);
    expect(cart.get().items).toEqual([]);
  });
});

describe("messages", () => {
  test("reach the listeners of their type until they stop, and change nothing", () => {
    const seen = [];
    const cart = makeCart({ middleware: [recorder(seen)] });
    const { state } = cart;
    const [listener, other] = [jest.fn(), jest.fn()];
    const stop = cart.onMessage("add", listener);
    cart.onMessage("setData", other);
    cart.publish({ type: "add", payload: 1 });
    stop();
    cart.publish({ type: "add", payload: 2 });
    expect(listener.mock.calls).toEqual([[1, { type: "add", payload: 1 }]]);
    expect([other.mock.calls, seen]).toEqual([[], []]);
    expect(cart.state).toBe(state);
  });

  test("go on past a listener that throws", () => {
    const reported = jest.spyOn(console, "error").mockImplementation(() => {});
    const cart = makeCart();
    const listener = jest.fn();
    cart.onMessage("ping", () => {
      throw new Error("no");
    });
    cart.onMessage("ping", listener);
    cart.publish({ type: "ping" });
    expect([listener.mock.calls.length, reported.mock.calls.length]).toEqual([1, 1]);
    reported.mockRestore();
  });

  test("stay in their scope", () => {
    const cart = makeCart();
    const listener = jest.fn();
    cart.onMessage("ping", listener);
    createScope().get(cart).publish({ type: "ping" });
    expect(listener).not.toHaveBeenCalled();
  });

  test("need a type", () => {
    expect(codeOf(() => makeCart().publish("ping"))).toBe("INVALID_ACTION");
  });
});
