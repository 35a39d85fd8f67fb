import { select } from "@headwater/core";
import { counted, deferred, unique } from "../../test/support";
import { syncedTabs } from "../../test/synced-tabs";

const { browser, openTabs, takePosted } = syncedTabs();

function hydrate(scope, { id }, updatedAt) {
  const entries = [{ id, keys: [], queries: [], data: "rendered", updatedAt }];
  scope.hydrate({ version: 1, entries });
}

test.each([
  ["has no cache", () => counted(() => 1, { cache: false }).provider],
  ["gives a whole response", () => counted(() => ({}), { fullResponse: true }).provider],
  ["is a selector", () => select(() => 1, { id: unique("count") })],
])("the result of a provider that %s isn't posted", async (_, make) => {
  const { scopes } = await openTabs(1);
  await Promise.all([scopes[0].get(make()).read(), browser.wait()]);
  expect(takePosted()).toEqual([]);
});

test("once a provider's data couldn't be sent, none of it is", async () => {
  const { twins, errors } = await openTabs(2);
  twins[0].setData({ run() {} });
  twins[0].setData("plain");
  await browser.wait();
  expect([takePosted(), errors.length]).toEqual([[], 1]);
});

describe("data that is set", () => {
  test("has one date in every tab", async () => {
    const { twins } = await openTabs(2);
    const now = Date.now();
    twins[0].setData("Emma");
    await browser.wait();
    expect(twins.map(({ meta }) => meta.updatedAt)).toEqual([now, now]);
  });

  test("isn't parsed again in the other tabs", async () => {
    const { twins, shown } = await openTabs(2);
    twins[1].config({ parse: (text) => text.toUpperCase() });
    twins[0].setData("Emma");
    await browser.wait();
    expect(shown()).toEqual(["Emma", "Emma"]);
  });

  test("just after a clean is fresh in the other tabs", async () => {
    const { twins } = await openTabs(2);
    twins[0].cleanCache();
    twins[0].setData("Emma");
    await browser.wait();
    expect([twins[1].state.data, twins[1].meta.stale]).toEqual(["Emma", false]);
  });

  test.each([
    ["an earlier stamp", -1],
    ["the same stamp", 0],
  ])("isn't replaced by a message with %s", async (_, by) => {
    const { sendData, shown } = await openTabs(1);
    const at = Date.now();
    await sendData("first", { type: "set", at });
    await sendData("second", { type: "set", at: at + by });
    expect(shown()).toEqual(["first"]);
  });
});

describe("a snapshot's data", () => {
  test("stays in its tab, but what is set over it doesn't", async () => {
    const { scopes, twins, shown } = await openTabs(2);
    hydrate(scopes[0], twins[0], Date.now());
    await browser.wait();
    expect(shown()).toEqual(["rendered", undefined]);
    twins[0].setData("Emma");
    await browser.wait();
    expect(shown()).toEqual(["Emma", "Emma"]);
  });

  test.each([
    ["outlasts a result that came before it", -1, "rendered"],
    ["gives way to a result of the same date", 0, "fetched"],
    ["gives way to a result that began before it and came after it", 1, "fetched"],
  ])("%s", async (_, by, data) => {
    const { scopes, twins, shown, sendData } = await openTabs(1);
    const now = Date.now();
    hydrate(scopes[0], twins[0], now);
    await sendData("fetched", { at: now - 5, updatedAt: now + by });
    expect(shown()).toEqual([data]);
  });

  test("gives way to a result if the clock has since been put back past its date", async () => {
    const { scopes, twins, shown, sendData } = await openTabs(1);
    const at = Date.now();
    hydrate(scopes[0], twins[0], at);
    jest.setSystemTime(at - 60_000);
    await sendData("fetched", { at, updatedAt: Date.now() });
    expect(shown()).toEqual(["fetched"]);
  });
});

describe("a result", () => {
  test("is parsed once by a tab whose read was waiting for it", async () => {
    const { twins, readAll, answer, shown } = await openTabs(2);
    const parse = jest.fn((text) => text.toUpperCase());
    twins[1].config({ parse });
    await readAll();
    await answer("Emma");
    expect([shown(), parse.mock.calls.length]).toEqual([["Emma", "EMMA"], 1]);
  });

  test("that is older than this tab's data isn't parsed", async () => {
    const { twins, sendData } = await openTabs(1);
    const parse = jest.fn();
    twins[0].config({ parse });
    twins[0].setData("new");
    await sendData("old", { at: Date.now() - 1 });
    expect(parse).not.toHaveBeenCalled();
  });

  test("is dropped if data is set while it is being parsed", async () => {
    const { twins, sendData, shown } = await openTabs(1);
    const parsed = deferred();
    twins[0].config({ parse: () => parsed.promise });
    await sendData("old");
    twins[0].setData("new");
    parsed.resolve("old");
    await browser.wait();
    expect(shown()).toEqual(["new"]);
  });

  test.each([
    ["is ignored if its fetch began in the millisecond of that clean", 0, undefined],
    ["is taken if its fetch began a millisecond later", 1, "Emma"],
    ["is taken if its fetch began just now", 21, "Emma"],
    ["is ignored if its fetch began at a time that is yet to come", 22, undefined],
  ])("from a tab that hadn't heard of a clean %s", async (_, ms, data) => {
    const { twins, sendData, shown } = await openTabs(1);
    const cleanedAt = Date.now();
    twins[0].cleanCache();
    await browser.wait(20);
    await sendData("Emma", { follows: [], startedAt: cleanedAt + ms });
    expect(shown()).toEqual([data]);
  });

  test.each([
    ["the last four cleans", [1, 2, 3, 4, 5], [2, 3, 4, 5]],
    ["a clean once, though it was heard twice", [1, 2, 1], [1, 2]],
  ])("names %s", async (_, heard, named) => {
    const { twins, send, answer } = await openTabs(1);
    const [{ id }, now] = [twins[0], Date.now()];
    for (const n of heard) await send({ type: "clean", cleans: [{ id, keys: [], at: now + n }] });
    void twins[0].read();
    await browser.wait();
    await answer("Emma");
    expect(takePosted().at(-1).follows).toEqual(named.map((n) => now + n));
  });
});

describe("a child that is made after a clean was heard", () => {
  async function takesOlderResult(cleanedKeys) {
    const { twins, send, sendData } = await openTabs(1);
    const [books] = twins;
    const at = Date.now();
    books.query({ id: 2 });
    await send({ type: "clean", cleans: [{ id: books.id, keys: cleanedKeys, at }] });
    const child = books.query({ id: 1 });
    await sendData("Emma", { keys: ['{"id":1}'], at: at - 1 });
    return child.state.data === "Emma";
  }

  test("ignores an older result if that clean was its own", async () => {
    expect(await takesOlderResult(['{"id":1}'])).toBe(false);
  });

  test("takes an older result if that clean was of a sibling that this tab has", async () => {
    expect(await takesOlderResult(['{"id":2}'])).toBe(true);
  });
});
