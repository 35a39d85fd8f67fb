import { EventEmitter, once } from "node:events";
import { createScope } from "@headwater/core";
import fixture from "../../fixtures/tabs-v1.json";
import { broadcasts, webLocks } from "../../test/browser-tabs";
import { globalsForEachTest } from "../../test/replace-globals";
import { channel, cleanOn, live, shareAcrossTabs } from "../index";

let log, attempts, news, wires, scopes;
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick"] });
  [log, attempts, scopes] = [[], [], []];
  news = new EventEmitter();
  const { BroadcastChannel, open } = broadcasts();
  wires = open;
  setGlobal("BroadcastChannel", BroadcastChannel);
  setGlobal("navigator", { locks: webLocks() });
});
afterEach(async () => {
  for (const scope of scopes) scope.dispose();
  await settle();
  jest.useRealTimers();
});
const setGlobal = globalsForEachTest();

const LATE = 5000;
const ignore = () => {};
const settle = (ms = 100) => jest.advanceTimersByTimeAsync(ms);
const connections = () => attempts.filter(({ signal }) => !signal.aborted);
const numbers = (count) => Array.from({ length: count }, (_, n) => n);

/** Follows the log from the cursor, or else from its end. `undefined` moves the cursor alone. */
async function* follow(args) {
  for (let at = Number(args.cursor ?? log.length); ;) {
    if (at === log.length) await once(news, "change");
    const message = log[at++];
    args.cursor = `${at}`;
    if (message === undefined) args.saveCursor();
    else yield message;
  }
}

async function publish(...messages) {
  log.push(...messages);
  news.emit("change");
  await settle();
}

function shared({ name = "news", user = "ann", connect = follow, ...settings } = {}) {
  const open = (args) => (attempts.push({ ...args }), connect(args));
  const source = channel(open, { retryDelay: 10, ...settings });
  return shareAcrossTabs(source, { name, user: typeof user === "function" ? user : () => user });
}

function newScope(context = {}) {
  scopes.push(createScope({ context }));
  return scopes.at(-1);
}

/** A scope stands for a tab. */
async function openTab({ context, ...options } = {}) {
  const tab = { seen: [], errors: [] };
  tab.close = cleanOn(shared(options), (message) => void tab.seen.push(message), {
    scope: newScope(context),
    onError: (error) => tab.errors.push(error),
    onStatus: (status) => (tab.status = status),
  });
  await settle();
  return tab;
}

describe("who shares", () => {
  test("three tabs hold one connection, and each gets every message once", async () => {
    const tabs = await Promise.all([openTab(), openTab(), openTab()]);
    await publish("a", "b");
    await publish("c");
    expect(attempts).toHaveLength(1);
    for (const tab of tabs) {
      expect(tab).toMatchObject({ seen: ["a", "b", "c"], errors: [], status: "open" });
    }
  });

  test.each([
    ["another user", 2, { user: "ann" }, { user: "bob" }],
    ["another name", 2, { name: "news" }, { name: "prices" }],
    ["no user", 2, { user: null }, { user: null }],
    ["a user that isn't known yet", 2, { user: ignore }, { user: ignore }],
    ["a public stream", 1, { user: "" }, { user: "" }],
    ["one id as a number and as text", 1, { user: 7 }, { user: async () => "7" }],
  ])("with %s, two tabs make %d connections", async (_, count, first, second) => {
    const tabs = [await openTab(first), await openTab(second)];
    await publish("a");
    expect(connections()).toHaveLength(count);
    expect(tabs.map(({ seen }) => seen)).toEqual([["a"], ["a"]]);
  });

  test("user is given the scope's context", async () => {
    for (const id of [1, 2, 1]) await openTab({ context: { id }, user: (context) => context.id });
    expect(connections().map(({ context }) => context.id)).toEqual([1, 2]);
  });

  test.each([
    [true, 2],
    [false, 1],
  ])("with perQuery: %p, two queries in three tabs make %d", async (perQuery, count) => {
    const rooms = live(shared({ perQuery }));
    for (const room of [1, 2, 1]) newScope().get(rooms).query({ room }).subscribe(ignore);
    await settle();
    expect(connections()).toHaveLength(count);
  });

  test.each([
    ["no navigator", "navigator", undefined],
    ["no locks", "navigator", {}],
    ["locks that it is refused", "navigator", { locks: { request: () => Promise.reject() } }],
    ["no BroadcastChannel", "BroadcastChannel", undefined],
  ])("a page with %s connects for itself", async (_, name, value) => {
    setGlobal(name, value);
    const tabs = [await openTab(), await openTab()];
    await publish("a");
    expect([connections().length, wires.size]).toEqual([2, 0]);
    for (const tab of tabs) expect(tab).toMatchObject({ seen: ["a"], errors: [] });
  });
});

describe("a tab that joins late", () => {
  test.each([
    ["the latest message", ["a", "b"], ["b", "c"]],
    ["the latest message, though the cursor has moved since", ["a", undefined], ["a", "c"]],
    ["no message if only the cursor has moved", [undefined], ["c"]],
    ["no message if there has been none", [], ["c"]],
  ])("starts from %s", async (_, before, seen) => {
    const first = await openTab();
    if (before.length) await publish(...before);
    const late = await openTab();
    await publish("c");
    expect(late.seen).toEqual(seen);
    expect(first.seen).toEqual([...before.filter(Boolean), "c"]);
  });

  test("isn't given the old message from which the holder resumed", async () => {
    await openTab();
    await publish("a");
    news.emit("error", new Error("dropped"));
    await settle();
    const late = await openTab();
    await publish("b");
    expect([late.seen, connections().length]).toEqual([["b"], 1]);
  });

  test("gives the others nothing twice", async () => {
    await openTab();
    const second = await openTab();
    await publish("a");
    await openTab();
    expect(second).toMatchObject({ seen: ["a"], errors: [] });
  });

  test("waits for a holder that is still connecting", async () => {
    const connect = (args) => new Promise((open) => setTimeout(open, LATE, follow(args)));
    const tabs = [await openTab({ connect }), await openTab({ connect })];
    expect(tabs[1].status).toBe("connecting");
    await settle(LATE);
    await publish("a");
    expect([attempts.length, tabs[1].seen]).toEqual([1, ["a"]]);
  });

  test("never connects if it leaves while it waits", async () => {
    const holder = await openTab({ connect: () => new Promise(ignore) });
    (await openTab()).close();
    holder.close();
    await settle();
    expect([attempts.length, wires.size]).toEqual([1, 0]);
  });
});

describe("when the holder leaves", () => {
  test("the others hear of a gap, and one resumes for all with nothing lost", async () => {
    const [holder, ...others] = [await openTab(), await openTab(), await openTab()];
    await publish("a");
    holder.close();
    await publish("b");
    await publish("c");
    expect(connections()).toHaveLength(1);
    for (const { seen, errors } of others) {
      expect(seen).toEqual(["a", "b", "c"]);
      expect(errors).toMatchObject([{ code: "CHANNEL_CLOSED", complete: true }]);
      expect(errors[0].message).toContain("the tab that held the connection");
    }
  });

  test("the next resumes from a cursor that moved with no message", async () => {
    const [holder, next] = [await openTab(), await openTab()];
    await publish("a", undefined);
    holder.close();
    await settle();
    expect(connections()).toMatchObject([{ cursor: "2", lastMessage: "a" }]);
    expect(next.seen).toEqual(["a"]);
  });

  test("the last to leave ends the stream, and closes every line to other tabs", async () => {
    const end = jest.fn(async () => ({ done: true }));
    const iterator = { next: () => new Promise(ignore), return: end };
    const connect = () => ({ [Symbol.asyncIterator]: () => iterator });
    const [holder, follower] = [await openTab({ connect }), await openTab({ connect })];
    follower.close();
    await settle();
    expect([connections().length, wires.size, end.mock.calls.length]).toEqual([1, 1, 0]);
    holder.close();
    await settle();
    expect([connections().length, wires.size, end.mock.calls.length]).toEqual([0, 0, 1]);
  });

  test("the others get no message for the end of a stream that was quiet until then", async () => {
    const next = () => once(news, "change").then(() => ({ done: true, value: "result" }));
    const connect = () => ({ [Symbol.asyncIterator]: () => ({ next }) });
    await openTab({ connect });
    const other = await openTab({ connect });
    await publish();
    expect(other.seen).toEqual([]);
  });

  test("a stream that ends gives no message for its end", async () => {
    const connect = async function* () {
      if (!log.length) yield (await once(news, "change"), "last");
    };
    const tabs = [await openTab({ connect }), await openTab({ connect })];
    await publish("last");
    for (const tab of tabs) expect(tab).toMatchObject({ seen: ["last"], status: "closed" });
  });
});

test("a holder resumes from its own cursor after a failure", async () => {
  const tab = await openTab();
  for (const message of ["a", undefined]) {
    await publish(message);
    news.emit("error", new Error("dropped"));
    await settle();
  }
  expect(attempts.map(({ cursor }) => cursor)).toEqual([undefined, "1", "2"]);
  expect(tab.seen).toEqual(["a"]);
});

describe("a tab that comes back behind the new holder", () => {
  /** Of the tabs that lose their holder, one takes over at once, and `slow` is `LATE`. */
  async function fallBehind(missed, options = {}) {
    const holder = await openTab(options);
    const quick = await openTab(options);
    const slow = await openTab({ ...options, retryDelay: LATE });
    await publish("first");
    holder.close();
    await settle();
    await publish(...missed);
    await settle(LATE);
    expect(quick.errors).toHaveLength(1);
    return slow;
  }

  test.each([
    [1, 1],
    [1000, 1],
    [2500, 2],
  ])("by %d messages misses none, with %d connections", async (count, connected) => {
    const slow = await fallBehind(numbers(count));
    expect(slow.seen).toEqual(["first", ...numbers(count)]);
    expect(connections()).toHaveLength(connected);
  });

  test("finds its place by the cursor, where messages are equal", async () => {
    const slow = await fallBehind(["first", "first"]);
    expect(slow.seen).toEqual(["first", "first", "first"]);
  });

  test("finds its place by the cursor, where it has had no message", async () => {
    const [holder] = [await openTab(), await openTab()];
    const slow = await openTab({ retryDelay: LATE });
    await publish(undefined);
    holder.close();
    await settle();
    await publish("a", "b");
    await settle(LATE);
    expect([slow.seen, connections().length]).toEqual([["a", "b"], 1]);
  });

  test("finds its place after any number of heartbeats", async () => {
    async function* connect(args) {
      for await (const message of follow(args)) {
        yield message;
        if (message === "a") numbers(2500).forEach(() => args.saveCursor());
      }
    }
    const slow = await fallBehind(["a"], { connect });
    expect([slow.seen, connections().length]).toEqual([["first", "a"], 1]);
  });

  test("finds its place by the last message, where there is no cursor", async () => {
    const slow = await fallBehind(["a", "b"], { connect: () => follow({}) });
    expect([slow.seen, connections().length]).toEqual([["first", "a", "b"], 1]);
  });
});

describe("a message that can't be cloned", () => {
  const odd = { call: ignore };

  test("makes the other tabs connect for themselves, and they miss nothing", async () => {
    const tabs = [await openTab(), await openTab()];
    await publish("a", odd, "b");
    expect(connections()).toHaveLength(2);
    for (const { seen } of tabs) expect(seen).toEqual(["a", odd, "b"]);
  });

  test("makes a tab that would start from it connect for itself", async () => {
    await openTab();
    await publish(odd);
    const late = await openTab();
    await publish("a");
    expect([late.seen, connections().length]).toEqual([["a"], 2]);
  });

  test("makes a tab that would resume from it connect for itself", async () => {
    const [holder, other] = [await openTab({ retryDelay: LATE }), await openTab()];
    await publish("a");
    await publish(odd);
    other.close();
    news.emit("error", new Error("dropped"));
    await openTab();
    await settle(LATE);
    await publish("b");
    expect([holder.seen, connections().length]).toEqual([["a", odd, "b"], 2]);
  });
});

test("a holder of version 1 is understood, and notes of others are ignored", async () => {
  void navigator.locks.request(fixture.name, new AbortController(), () => new Promise(ignore));
  const holder = new BroadcastChannel(fixture.name);
  const heard = [];
  holder.onmessage = ({ data }) => {
    heard.push(data);
    const stray = { ...fixture.step, step: { message: "stray", isNew: true } };
    holder.postMessage({ ...fixture.welcome, to: data.from });
    holder.postMessage(null);
    holder.postMessage({ ...stray, version: 2 });
    holder.postMessage({ ...stray, from: "an earlier holder" });
    holder.postMessage({ version: 1, from: "leader", type: "decline", to: "another tab" });
    holder.postMessage({ version: 1, from: "leader", type: "ready" });
    holder.postMessage(fixture.step);
  };
  const tab = await openTab({ perQuery: false });
  expect(heard).toMatchObject([fixture.hello]);
  expect(tab).toMatchObject({ seen: ["a", "b"], errors: [] });
  expect(attempts).toEqual([]);
});

test("a tab hears of a gap when another holder than its own says that it is ready", async () => {
  await openTab({ perQuery: false });
  const tab = await openTab({ perQuery: false });
  new BroadcastChannel(fixture.name).postMessage({ version: 1, from: "another", type: "ready" });
  await settle();
  expect(tab).toMatchObject({ status: "open", errors: [{ code: "CHANNEL_CLOSED" }] });
});

test("a holder doesn't answer the last message of the holder before it", async () => {
  await openTab({ perQuery: false });
  const earlier = Object.assign(new BroadcastChannel(fixture.name), { onmessage: jest.fn() });
  earlier.postMessage(fixture.step);
  await settle();
  expect(earlier.onmessage).not.toHaveBeenCalled();
});

test("tabs share under a wrapping channel that gives them no saveCursor", async () => {
  const [inner, seen, onError] = [shared(), [], jest.fn()];
  const wrapper = (args) => inner({ ...args, saveCursor: undefined });
  for (const scope of [newScope(), newScope()]) {
    cleanOn(wrapper, (message) => void seen.push(message), { scope, onError });
  }
  await settle();
  await publish(undefined, "a");
  expect([seen, onError.mock.calls]).toEqual([["a", "a"], []]);
});

test("a wrapping channel can end a holder's iterator, though the source's has no return", async () => {
  const connect = () => ({ [Symbol.asyncIterator]: () => ({ next: ignore }) });
  let result;
  async function* wrapper(args) {
    const messages = await shared({ connect })(args);
    result = await messages[Symbol.asyncIterator]().return();
    yield "ended";
  }
  cleanOn(wrapper, ignore, { scope: newScope() });
  await settle();
  expect(result).toEqual({ done: true, value: undefined });
});

describe("bad input", () => {
  test.each([
    ["needs a channel", "/news", { name: "news", user: ignore }],
    ["needs user", follow, { name: "news", user: "ann" }],
    ["needs user", follow, undefined],
    ["needs a name", follow, { name: "", user: ignore }],
    ["needs a name", follow, { name: 7, user: ignore }],
  ])("is refused at once, with %p", (text, source, options) => {
    expect(() => shareAcrossTabs(source, options)).toThrow(
      `INVALID_OPTIONS: shareAcrossTabs ${text}`,
    );
  });

  test("a user that is an object is refused for good, since all would look alike", async () => {
    const tab = await openTab({ user: { id: 1 } });
    expect(tab).toMatchObject({ status: "closed", errors: [{ code: "INVALID_OPTIONS" }] });
    expect(tab.errors[0].message).toContain("must give text or a number, but gave object");
    expect(attempts).toEqual([]);
  });
});
