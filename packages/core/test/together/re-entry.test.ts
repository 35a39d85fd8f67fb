// Every place where the engine calls an app, against everything that the app may do from there.
import { addPlugin, isAbortError } from "@headwater/core";
import { flush, isolateTests, nextTask } from "../support/manual";
import { createWorld } from "./re-entry-world";

isolateTests();

const DOWN = new Error("Down");
const isExpected = (error) => error === DOWN || isAbortError(error);

const loading = async (world) => (world.clean(), flush());
const andThen = (provoke) => async (world) => (await loading(world), provoke(world));
const cancel = andThen(({ source }) => source.cancel());
const fail = andThen(({ requests }) =>
  requests.forEach((request) => requests.delete(request) && request.reject(DOWN)),
);
const load = andThen((world) => world.answerAll());
async function keepCleaning(world) {
  for (let round = 0; round < 5; round++) await loading(world);
}
const setData = (world) => world.setData();
const reset = (world) => world.reset();
const rollBack = (world) => world.write(() => Promise.reject(new Error("No"))).catch(() => {});

const on = (name) => (world, act) => world.source.on(name, act);
const onAbort = (world, act) => (world.onAbort = act);
const hook = (name) => (world, act) => addPlugin({ [name]: act }, world.scope);
const subscriber =
  (name, when = () => true) =>
  (world, act) => {
    const first = world[name].state;
    world[name].subscribe((state) => state !== first && when(state) && act());
  };
const isIdle = ({ loading }) => !loading;

const PLACES = {
  "a subscriber, as a read starts": [subscriber("source"), loading],
  "a subscriber, as data arrives": [subscriber("source", isIdle), load],
  "a subscriber, at setData": [subscriber("source"), setData],
  "a subscriber, at a reset": [subscriber("source"), reset],
  "a subscriber, at an optimistic edit": [subscriber("source"), rollBack],
  "a subscriber, at a rollback": [subscriber("source", ({ data }) => data === "ann 1"), rollBack],
  "a subscriber's first call": [() => {}, (world, act) => world.source.subscribe(act)],
  "a selector's subscriber, as a read starts": [subscriber("selector"), loading],
  "a selector's subscriber, as data arrives": [subscriber("selector", isIdle), load],
  "a readStart listener": [on("readStart"), loading],
  "a readSuccess listener": [on("readSuccess"), load],
  "a readError listener": [on("readError"), fail],
  "a readCancel listener": [on("readCancel"), cancel],
  "a setData listener": [on("setData"), setData],
  "a cleanCache listener": [on("cleanCache"), loading],
  "a resetState listener": [on("resetState"), reset],
  "a parent's resetState listener": [({ parent }, act) => parent.on("resetState", act), reset],
  "a wildcard listener": [on("*"), loading],
  "an onChild listener": [({ parent }, act) => parent.onChild("readSuccess", act), load],
  "a selector's cleanCache listener": [({ selector }, act) => selector.on("cleanCache", act), load],
  "an onNewProvider listener": [
    ({ scope }, act) => scope.providers.onNewProvider(act),
    ({ parent }) => parent.query({ id: 2 }),
  ],
  "a plugin's changed": [hook("changed"), load],
  "a plugin's cleaned": [hook("cleaned"), load],
  "a plugin's reset": [hook("reset"), reset],
  "a plugin's wrote": [hook("wrote"), rollBack],
  "the origin's own function": [(world, act) => (world.onFetch = act), loading],
  "an abort handler, at cancel": [onAbort, cancel],
  "an abort handler, at a reset": [onAbort, andThen(reset)],
  "an abort handler, as a newer run replaces it": [onAbort, keepCleaning],
  "an abort handler, when nobody is left": [
    onAbort,
    andThen(async (world) => ((world.left = true), world.unsubscribe(), nextTask())),
  ],
  "a write's abort handler, at a reset": [
    (world, act) =>
      world
        .write(
          ({ signal }) => new Promise((_, no) => signal.addEventListener("abort", () => no(act()))),
        )
        .catch(() => {}),
    reset,
  ],
};

const DEEDS = {
  read: ({ source }) => source.read(),
  "read of the selector": ({ selector }) => selector.read(),
  clean: (world) => world.clean(),
  setData,
  cancel: ({ source }) => source.cancel(),
  reset,
  dispose: ({ scope }) => scope.dispose(),
  unsubscribe: (world) => world.unsubscribe(),
  write: (world) => world.write(async () => void (await flush(), world.server.version++)),
  "failing write": rollBack,
};

/** Calls the deed once from the place, and notes what subscribers had seen by the last reset. */
async function reEnter([listen, provoke], deed) {
  const world = createWorld();
  const reported = jest.spyOn(console, "error").mockImplementation(() => {});
  await world.answerAll();
  let done;
  const act = () => {
    if (done) return;
    done = {};
    done.result = Promise.resolve(deed(world)).catch((error) => isExpected(error) || error);
    done.counts = [...world.seen.values()].map(({ length }) => length);
  };
  listen(world, act);
  await provoke(world, act);
  await flush();
  const midway = { loading: world.source.state.loading, requests: world.requests.size };
  await world.answerAll();
  await flush();
  await world.answerAll();
  expect(await done.result).not.toBeInstanceOf(Error);
  expect(reported.mock.calls).toEqual([]);
  await world.scope.settled();
  return { ...world, midway, counts: done.counts };
}

describe.each(Object.entries(PLACES))("from %s", (where, place) => {
  const lasting = Object.entries(DEEDS).filter(([name]) => name !== "dispose");

  test.each(lasting)("%s leaves everyone agreeing with the server", async (name, deed) => {
    const world = await reEnter(place, deed);
    const { source, selector, seen, midway, changes } = world;
    expect([source.state.loading, selector.state.loading]).toEqual([false, false]);
    // A request that `setData` has overtaken goes on unseen.
    if (name !== "setData") expect(midway.loading || !midway.requests).toBe(true);
    expect(changes.at(-1)[3]).toBe(source.state);

    if (name === "unsubscribe") {
      expect([...seen.values()].map(({ length }) => length)).toEqual(world.counts);
    } else if (!world.left) {
      for (const [provider, states] of seen) expect(states.at(-1)).toBe(provider.state);
      const interrupted = /cancel|Error/i.test(where + name);
      if (!interrupted) expect(selector.state.data).toBe(`(${world.truth()})`);
    }
    const reads = Promise.all([source.read(), selector.read()]);
    await world.answerAll();
    expect(await reads).toEqual([world.truth(), `(${world.truth()})`]);
    expect([source.state.data, selector.state.data]).toEqual(await reads);
  });

  test("reset lets nothing of the last user show again", async () => {
    const { seen, counts, server } = await reEnter(place, reset);
    const later = [...seen.values()].flatMap((states, at) => states.slice(counts[at]));
    expect(later.filter(({ data }) => data && !data.includes(server.user))).toEqual([]);
  });

  test("dispose leaves no data and no request", async () => {
    const { source, selector, midway } = await reEnter(place, DEEDS.dispose);
    const blank = { loaded: false, loading: false, error: null, data: undefined };
    expect([source.state, selector.state]).toEqual([blank, blank]);
    expect(midway.requests).toBe(0);
  });
});
