// Scopes stand for tabs, on Node's own BroadcastChannel. What needs Web Locks is tested in Chromium.
import { deserialize, origin, select, serialize, write } from "@headwater/core";
import { syncTabs } from "@headwater/persist";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { counted, deferred, pages, stoppedClock, unique, until } from "../../test/support";
import { newStamp, stampClock, witness } from "../common/stamps";

const newPage = pages();
const channels = [];
afterEach(() => channels.splice(0).forEach((channel) => channel.close()));

function openTabs(count = 2, options = {}) {
  const channel = unique("tabs");
  const errors = [];
  const stops = [];
  const tabs = Array.from({ length: count }, () => {
    const scope = newPage();
    stops.push(syncTabs({ channel, scope, onError: (error) => errors.push(error), ...options }));
    return scope;
  });
  const wire = new BroadcastChannel(`headwater/tabs/${channel}`);
  const heard = [];
  wire.onmessage = ({ data }) => heard.push(deserialize(data));
  channels.push(wire);

  /** Resolves when every tab has taken all that was posted before. */
  async function drained(post = (marker) => tabs[0].get(marker).setData("here")) {
    const marker = origin(() => "", { id: unique("marker"), tags: "shared" });
    const twins = tabs.map((tab) => tab.get(marker));
    post(marker);
    await until(() => expect(twins.map(({ state }) => state.data)).toEqual(tabs.map(() => "here")));
  }
  const send = (message) => wire.postMessage(serialize({ version: 1, ...message }));
  const wireDrained = () =>
    drained(({ id }) =>
      send({ type: "set", id, keys: [], at: newStamp(), since: newStamp(), data: "here" }),
    );
  return {
    tabs,
    errors,
    stops,
    wire,
    heard,
    drained,
    wireDrained,
    send,
    twins: (provider) => tabs.map((tab) => tab.get(provider)),
  };
}

test("a result reaches the other tabs, and each parses it once", async () => {
  const books = counted(() => new Date(5), { parse: (date) => [date] });
  const [a, b] = openTabs().twins(books.provider);
  await a.read();
  await until(() => expect(b.state.data).toEqual([new Date(5)]));
  await b.read();
  expect(books.requests).toBe(1);
});

test("setData reaches the other tabs and their selectors", async () => {
  const books = counted(() => "emma");
  const title = select(async ({ get }) => (await get(books.provider)).toUpperCase());
  const { tabs } = openTabs();
  await tabs[1].get(title).read();
  tabs[0].get(books.provider).setData("persuasion");
  await until(async () => expect(await tabs[1].get(title).read()).toBe("PERSUASION"));
});

test("one tick's cleans are one message, which reaches children that only another tab has, with no echo", async () => {
  const [books, authors] = [counted(() => 1), counted(() => 1)];
  const { tabs, heard, drained } = openTabs(3);
  const child = tabs[1].get(books.provider).query({ id: 1 });
  await child.read();
  tabs[0].get(books.provider).query({ id: 2 });
  tabs[0].get(books.provider).cleanCache();
  tabs[0].get(authors.provider).cleanCache();
  await until(() => expect(child.meta.stale).toBe(true));
  await drained((marker) => tabs[1].get(marker).setData("here"));
  await until(() => expect(heard.map(({ type }) => type)).toEqual(["result", "clean", "set"]));
  expect(heard[1].cleans.map(({ id }) => id)).toEqual([books.provider.id, authors.provider.id]);
});

test("what a listener cleans in answer to another tab's clean isn't posted back", async () => {
  const { tabs, twins, heard, drained } = openTabs();
  const [a, b] = twins(counted(() => 1).provider);
  const [, other] = twins(counted(() => 1).provider);
  await other.read();
  b.on("cleanCache", () => other.cleanCache());
  a.cleanCache();
  await until(() => expect(other.meta.stale).toBe(true));
  await drained((marker) => tabs[1].get(marker).setData("here"));
  await until(() => expect(heard.map(({ type }) => type)).toEqual(["result", "clean", "set"]));
});

test("a write's cleans reach the other tabs, and its optimistic change doesn't", async () => {
  const books = counted(() => "old");
  const { tabs, twins, drained } = openTabs();
  const [a, b] = twins(books.provider);
  await Promise.all([a.read(), b.read()]);
  const answer = deferred();
  void write(() => answer.promise, {
    scope: tabs[0],
    optimistic: (edit) => edit(a, () => "hoped for"),
  });
  await drained();
  expect(b.state.data).toBe("old");
  answer.resolve();
  await until(() => expect(b.meta.stale).toBe(true));
});

test("a result whose fetch began before a clean isn't taken", async () => {
  const books = counted(() => "new");
  const { twins, send, wireDrained } = openTabs(1);
  const [a] = twins(books.provider);
  const began = newStamp();
  send({ type: "clean", cleans: [{ id: a.id, keys: [], at: newStamp() }] });
  send({ type: "result", id: a.id, keys: [], at: began, since: began, data: "old" });
  await wireDrained();
  expect(await a.read()).toBe("new");
});

test.each([
  ["in the same millisecond", 0],
  ["before the clock was put back", 60_000],
])("nor is one that began %s, unless its tab had heard of the clean", async (_, ahead) => {
  stoppedClock();
  const { twins, heard, send, wireDrained } = openTabs(1);
  const [books] = twins(counted(() => "own").provider);
  books.cleanCache();
  await until(() => expect(heard).toHaveLength(1));
  const result = {
    type: "result",
    id: books.id,
    keys: [],
    since: 1,
    startedAt: Date.now() + ahead,
  };
  send({ ...result, at: newStamp(), data: "old", follows: [] });
  await wireDrained();
  expect(books.state.data).toBeUndefined();
  send({ ...result, at: newStamp(), data: "new", follows: [heard[0].cleans[0].at] });
  await until(() => expect(books.state.data).toBe("new"));
});

describe.each([
  ["the clock was put back between", 0],
  ["the clock was put back between, and then put right", 60_000],
])("though %s", (_, forward) => {
  /** Plays `meanwhile` during a slow fetch, and gives the fetch's message to the tab that it returns. */
  async function takenAfter(meanwhile) {
    const advance = stoppedClock();
    stampClock.latest = 0;
    const [asked, answer] = [deferred(), deferred()];
    const books = origin(() => (asked.resolve(), answer.promise), { id: unique("books") });
    // Each has a channel of its own, so the tab that fetches hears nothing.
    const [sender, older] = [openTabs(1), openTabs(1)];
    advance(10);
    const reading = sender.tabs[0].get(books).read();
    await asked.promise;
    advance(10);
    advance(-60_000);
    // The other tab has seen no stamp.
    stampClock.latest = 0;
    const { twins, send, wireDrained } = meanwhile(older, books);
    const [list] = twins(books);
    advance.step(forward);
    advance(100);
    answer.resolve("old");
    await reading;
    await until(() => expect(sender.heard).toHaveLength(1));
    send(sender.heard[0]);
    witness(sender.heard[0].at);
    await wireDrained();
    return list.state.data;
  }

  test("a result whose fetch began before this tab opened isn't taken", async () => {
    expect(await takenAfter(() => openTabs(1))).toBeUndefined();
  });

  test("a result whose fetch began before a clean that its tab missed isn't taken", async () => {
    const clean = (older, books) => (older.tabs[0].get(books).cleanCache(), older);
    expect(await takenAfter(clean)).toBeUndefined();
  });

  test("a result that nothing has overtaken is taken", async () => {
    expect(await takenAfter((older) => older)).toBe("old");
  });
});

test("nor is it taken by a child that was made after the clean", async () => {
  const books = counted(() => "new");
  const { twins, send, wireDrained } = openTabs(1);
  const [a] = twins(books.provider);
  const address = { id: a.id, keys: ['{"id":1}'] };
  const began = newStamp();
  send({ type: "clean", cleans: [{ ...address, at: newStamp() }] });
  await wireDrained();
  const child = a.query({ id: 1 });
  send({ type: "result", ...address, at: began, since: began, data: "old" });
  await wireDrained();
  expect(await child.read()).toBe("new");
});

test("a clean reaches hydrated data whose provider is declared later", async () => {
  const id = unique("late");
  const { tabs, send, wireDrained } = openTabs(1);
  tabs[0].hydrate({
    version: 1,
    entries: [{ id, keys: [], queries: [], data: "old", updatedAt: 1 }],
  });
  send({ type: "clean", cleans: [{ id, keys: [], at: newStamp() }] });
  await wireDrained();
  const late = tabs[0].get(origin(() => "new", { id }));
  late.subscribe(() => {});
  await until(() => expect(late.state.data).toBe("new"));
});

test("a reset in one tab resets each of the others once, after its onReset", async () => {
  const books = counted(() => "private");
  const seen = [];
  const { tabs, twins, drained } = openTabs(3, { onReset: () => seen.push("onReset") });
  const all = twins(books.provider);
  await Promise.all(all.map((each) => each.read()));
  all[1].on("resetState", () => seen.push("reset"));
  tabs[0].reset();
  await drained();
  expect(all.map(({ state }) => state.data)).toEqual([undefined, undefined, undefined]);
  expect(seen.sort()).toEqual(["onReset", "onReset", "reset"]);
});

test("data from a tab that hasn't yet heard of a logout isn't taken", async () => {
  const { tabs, twins, send, wireDrained } = openTabs(1);
  const [a] = twins(counted(() => "").provider);
  tabs[0].reset();
  for (const type of ["result", "set"])
    send({ type, id: a.id, keys: [], at: newStamp(), since: 1, data: "private" });
  await wireDrained();
  expect(a.state.data).toBeUndefined();
});

test("what has no tag, no id, no cache or a whole response stays in its tab", async () => {
  const { tabs, heard, drained } = openTabs(2, { tags: "shared" });
  const tags = "shared";
  const kept = [
    counted(() => 1).provider,
    origin(() => 1, { tags }),
    counted(() => 1, { tags, cache: false }).provider,
    counted(() => ({ headers: {} }), { tags, fullResponse: true }).provider,
    counted(() => 1, { tags: [tags, "memory"] }).provider,
  ];
  for (const provider of kept) await tabs[0].get(provider).read();
  await drained();
  await until(() => expect(heard).toMatchObject([{ data: "here" }]));
});

test("data that can't be sent is reported once, and the read succeeds", async () => {
  const { twins, errors } = openTabs();
  const [a] = twins(counted(() => ({ run() {} })).provider);
  await Promise.all([a.query({ id: 1 }).read(), a.query({ id: 2 }).read()]);
  expect(errors).toMatchObject([{ code: "UNSERIALIZABLE", providerId: a.id }]);
});

test("a tab that has stopped posts nothing", async () => {
  const { tabs, stops, heard } = openTabs();
  const { provider } = counted(() => 1);
  stops[0]();
  tabs[0].reset();
  await tabs[0].get(provider).read();
  tabs[1].get(provider).cleanCache();
  await until(() => expect(heard).toMatchObject([{ type: "clean" }]));
});

test("a clean still counts after the clock is put back", async () => {
  const advance = stoppedClock();
  const [a, b] = openTabs().twins(counted(() => 1).provider);
  await a.read();
  await until(() => expect(b.meta.stale).toBe(false));
  advance(-60_000);
  a.cleanCache();
  await until(() => expect(b.meta.stale).toBe(true));
});

test("it refuses to go without a channel", () => {
  expect(() => syncTabs({})).toThrow("INVALID_OPTIONS");
});

describe("version 1", () => {
  const fixture = JSON.parse(
    readFileSync(`${__dirname}/../../test/fixtures/tab-messages-v1.json`, "utf8"),
  );
  const books = origin(() => "fetched", { id: "books" });

  test("its fixture opens", async () => {
    const { twins, wire } = openTabs(1);
    const [book] = twins(books.query({ id: 7 }));
    wire.postMessage(fixture.result);
    await until(() =>
      expect(book.state.data).toEqual({ title: "Emma", published: new Date("1815-12-23") }),
    );
    wire.postMessage(fixture.set);
    await until(() => expect(book.state.data).toEqual({ title: "Persuasion" }));
    wire.postMessage(fixture.clean);
    await until(() => expect(book.meta.stale).toBe(true));
    wire.postMessage(fixture.reset);
    await until(() => expect(book.state.data).toBeUndefined());
  });

  test("damaged messages and those of other versions throw nothing and stop nothing", async () => {
    const { twins, wire, send, errors, drained } = openTabs();
    twins(books.query({ id: 7 }));
    const insert = fc.constantFrom(
      "",
      "0",
      "-1",
      "99",
      '"__proto__"',
      "[]",
      "{}",
      "null",
      ",",
      '"',
    );
    const damaged = fc
      .tuple(fc.constantFrom(...Object.values<string>(fixture)), fc.nat(200), fc.nat(6), insert)
      .map(([text, at, cut, part]) => text.slice(0, at) + part + text.slice(at + cut));
    for (const junk of fc.sample(fc.oneof(damaged, damaged, fc.jsonValue()), {
      seed: 7,
      numRuns: 1500,
    }))
      wire.postMessage(junk);
    await drained(({ id }) => {
      send({ type: "set", id, keys: [], at: 2 ** 43 - 9e6, since: 2 ** 43 - 9e6, data: "here" });
      send({ version: 2, type: "reset", at: 2 ** 43 - 8e6 });
    });
    await drained();
    expect([errors, Object.keys(Object.prototype)]).toEqual([[], []]);
  });
});

test("a write's answer reaches the other tabs, and is stale there if it is stale here", async () => {
  const books = counted(() => ["a"]);
  const { tabs, twins, drained } = openTabs();
  const [a, b] = twins(books.provider);
  await a.read();
  const confirm = (edit, row) => edit(a, (rows) => [...rows, row]);
  await write(() => "b", { scope: tabs[0], confirm });
  await drained();
  expect([await b.read(), books.requests]).toEqual([["a", "b"], 1]);
  await write(() => "c", { scope: tabs[0], confirm, cleans: [a] });
  await drained();
  expect(b.meta.stale).toBe(true);
});
