import { eventNames, Provider } from "@headwater/core";
import { counter, failing, isolateTests } from "./fixtures";

isolateTests();

/** Three generations, and a log of listener arguments with providers given by name. */
function family() {
  const root = new Provider();
  const child = root.query({ a: 1 });
  const deep = child.query({ b: 1 });
  const names = new Map([
    [root, "root"],
    [child, "child"],
    [deep, "deep"],
  ]);
  const log = [];
  const note =
    (label) =>
    (...args) =>
      log.push([label, ...args.map((arg) => names.get(arg) ?? arg)]);
  return { root, child, deep, log, note };
}

test("eventNames has the seven names", () => {
  expect(eventNames).toEqual({
    INIT: "init",
    CLEAN_CACHE: "cleanCache",
    RESET_STATE: "resetState",
    READ_START: "readStart",
    READ_SUCCESS: "readSuccess",
    READ_ERROR: "readError",
    ANY: "*",
  });
});

test.each(["on", "once", "onChild", "onceChild"])(
  "%s returns a function that unsubscribes",
  (method) => {
    const { root } = family();
    const [kept, removed] = [jest.fn(), jest.fn()];
    root[method]("cleanCache", kept);
    root[method]("cleanCache", removed)();
    root.cleanCache();
    expect(kept).toHaveBeenCalled();
    expect(removed).not.toHaveBeenCalled();
  },
);

test("once and onceChild fire once", () => {
  const { root, child, log, note } = family();
  root.once("ping", note("once"));
  root.onceChild("ping", note("onceChild"));
  for (const provider of [root, root, child, child]) provider.emit("ping", 1);
  expect(log).toEqual([
    ["once", 1],
    ["onceChild", "child"],
  ]);
});

test("core events have no payload", async () => {
  const payloads = {};
  const [good, bad] = [counter(), failing(new Error("down"))];
  for (const provider of [good, bad])
    provider.on("*", (name, payload) => (payloads[name] = payload));
  await Promise.allSettled([good.read(), bad.read()]);
  good.cleanCache({ force: true });
  good.resetState();
  expect(payloads).toStrictEqual({
    readStart: undefined,
    readSuccess: undefined,
    readError: undefined,
    cleanCache: undefined,
    resetState: undefined,
  });
});

test("a named listener gets exactly one argument, from a clean too", () => {
  const { root, log, note } = family();
  root.on("cleanCache", note("clean"));
  root.cleanCache();
  expect(log).toStrictEqual([["clean", undefined]]);
});

test("named listeners come before wildcard ones, each in subscription order", () => {
  const { root, log, note } = family();
  root.on("*", note("any 1"));
  root.on("ping", note("named 1"));
  root.on("*", note("any 2"));
  root.on("ping", note("named 2"));
  root.emit("ping", 5);
  expect(log).toEqual([
    ["named 1", 5],
    ["named 2", 5],
    ["any 1", "ping", 5],
    ["any 2", "ping", 5],
  ]);
});

test("the parent hears a child between that child's named and wildcard listeners", () => {
  const { root, child, log, note } = family();
  child.on("*", note("child any"));
  root.onChild("*", note("onChild any"));
  root.on("*", note("on any"));
  root.onChild("ping", note("onChild named"));
  child.on("ping", note("child named"));
  child.emit("ping", 5);
  expect(log).toEqual([
    ["child named", 5],
    ["onChild named", "child"],
    ["on any", "child-ping", "child"],
    ["onChild any", "ping", "child"],
    ["child any", "ping", 5],
  ]);
});

test('on("child-<name>") is onChild(name)', () => {
  const { root, child, log, note } = family();
  root.on("child-ping", note("on"));
  child.emit("ping", 5);
  expect(log).toEqual([["on", "child"]]);
});

test("a deeper event reaches each ancestor with its direct child, and one prefix", () => {
  const { root, child, deep, log, note } = family();
  child.onChild("ping", note("child named"));
  root.onChild("ping", note("root named"));
  root.on("*", note("root any"));
  root.onChild("*", note("root onChild any"));
  deep.emit("ping", 5);
  expect(log).toEqual([
    ["child named", "deep"],
    ["root named", "child"],
    ["root any", "child-ping", "child"],
    ["root onChild any", "child-ping", "child"],
  ]);
});

test("one function given twice fires once", () => {
  const provider = new Provider();
  const listener = jest.fn();
  provider.on("ping", listener);
  provider.on("ping", listener);
  provider.emit("ping");
  expect(listener).toHaveBeenCalledTimes(1);
});

test("a listener removed during an emission is skipped", () => {
  const provider = new Provider();
  const listener = jest.fn();
  provider.on("ping", () => remove());
  const remove = provider.on("ping", listener);
  provider.emit("ping");
  expect(listener).not.toHaveBeenCalled();
});

test("a listener added during an emission is called too", () => {
  const provider = new Provider();
  const listener = jest.fn();
  provider.on("ping", () => provider.on("ping", listener));
  provider.emit("ping");
  expect(listener).toHaveBeenCalledTimes(1);
});
