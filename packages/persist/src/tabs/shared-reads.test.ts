import { addPlugin, batch, origin } from "@headwater/core";
import { syncTabs } from "@headwater/persist";
import { unique } from "../../test/support";
import { syncedTabs } from "../../test/synced-tabs";
import { makeCart } from "../../test/tabs";

const { browser, openTabs, takePosted } = syncedTabs();
const ignore = () => {};

describe("when three tabs read after one clean", () => {
  test("one fetches for all, and they date the data alike", async () => {
    const { readAll, answer, requests, shown, twins } = await openTabs(3);
    await readAll();
    await answer("Emma");
    expect([requests.length, shown()]).toEqual([1, ["Emma", "Emma", "Emma"]]);
    expect(new Set(twins.map(({ meta }) => meta.updatedAt)).size).toBe(1);
  });

  test("it keeps the lock for 2 s, since its result may be slower than the lock", async () => {
    const { readAll, answer } = await openTabs(3);
    await readAll();
    await answer("Emma");
    await browser.wait(1900);
    expect(browser.locks.held.size).toBe(1);
    await browser.wait(100);
    expect([browser.locks.held.size, jest.getTimerCount()]).toEqual([0, 0]);
  });

  test("it lets go of that lock at once if it stops", async () => {
    const { readAll, answer, stops } = await openTabs(3);
    await readAll();
    await answer("Emma");
    stops[0]();
    await browser.wait();
    expect([browser.locks.held.size, jest.getTimerCount()]).toEqual([0, 0]);
  });

  test.each([
    ["fails", ({ requests }) => requests[0].reject(new Error("offline"))],
    ["is cancelled, though its origin goes on", ({ twins }) => twins[0].cancel()],
  ])("the next tab fetches for the rest if the first read %s", async (_, interrupt) => {
    const tabs = await openTabs(3);
    await tabs.readAll();
    interrupt(tabs);
    await browser.wait();
    await tabs.answer("Emma");
    expect([tabs.requests.length, tabs.shown().slice(1)]).toEqual([2, ["Emma", "Emma"]]);
  });

  test("the answer to a cancelled read is given to no tab", async () => {
    const { readAll, twins, requests, shown } = await openTabs(3);
    await readAll();
    twins[0].cancel();
    requests[0].resolve("late");
    await browser.wait();
    expect(shown()).toEqual([undefined, undefined, undefined]);
  });

  test("the next tab fetches at once if the result can't be sent", async () => {
    const { readAll, answer, requests, errors } = await openTabs(3);
    await readAll();
    await answer({ call: ignore });
    expect(requests).toHaveLength(2);
    expect(errors).toMatchObject([{ code: "UNSERIALIZABLE", cause: expect.anything() }]);
    expect(errors[0].message).toContain("can't be sent to other tabs, so each fetches its own");
  });

  test.each([
    [undefined, 10_000],
    [500, 500],
  ])("with maxWait: %p, the others fetch for themselves after %d ms", async (maxWait, ms) => {
    const { readAll, requests } = await openTabs(3, { maxWait });
    await readAll();
    await browser.wait(ms - 50);
    expect(requests).toHaveLength(1);
    await browser.wait(50);
    expect(requests).toHaveLength(3);
  });

  test("a waiting tab that stops fetches for itself", async () => {
    const { readAll, requests, stops } = await openTabs(3);
    await readAll();
    stops[1]();
    await browser.wait();
    expect(requests).toHaveLength(2);
  });

  test("a waiting read that is cancelled never fetches, and leaves no timer", async () => {
    const { readAll, requests, twins } = await openTabs(3);
    await readAll();
    for (const twin of twins.slice(1)) twin.cancel();
    await browser.wait();
    expect([requests.length, jest.getTimerCount()]).toEqual([1, 0]);
  });

  test("a waiting read doesn't take a result from before the clean", async () => {
    const { readAll, send, twins } = await openTabs(3);
    const at = Date.now() - 1;
    await readAll();
    await send({ type: "result", id: twins[0].id, keys: [], data: "old", at, since: at });
    expect(twins[1].state).toMatchObject({ loading: true, data: undefined });
  });

  test("a waiting read doesn't take a result that has the very stamp of the clean", async () => {
    const { readAll, sendData, twins } = await openTabs(3);
    const at = Date.now();
    await readAll();
    await sendData("old", { at });
    expect(twins[1].state).toMatchObject({ loading: true, data: undefined });
  });

  test("a waiting read that is cancelled and begun again still takes the result", async () => {
    const { readAll, answer, twins, shown } = await openTabs(3);
    await readAll();
    twins[1].cancel();
    twins[1].read().catch(ignore);
    await browser.wait();
    await answer("Emma");
    expect(shown()).toEqual(["Emma", "Emma", "Emma"]);
  });

  test("a waiting tab's plugins are told when the fetch began", async () => {
    const { readAll, answer, scopes } = await openTabs(3);
    const incoming = jest.fn((_provider, data, _order, _fetchedOn) => data);
    addPlugin({ incoming }, scopes[1]);
    await readAll();
    await answer("Emma");
    const { startedAt, updatedAt } = takePosted().at(-1);
    expect(startedAt).toBeLessThan(updatedAt);
    expect(incoming.mock.calls.map((call) => call[3])).toEqual([startedAt]);
  });

  test("each fetches for itself in a page that is refused locks", async () => {
    browser.locks.request = () => Promise.reject(new DOMException("No", "SecurityError"));
    const { readAll, requests } = await openTabs(3);
    await readAll();
    expect(requests).toHaveLength(3);
  });
});

test("reads of different queries don't wait for each other", async () => {
  const { twins, requests } = await openTabs(2);
  twins[0].cleanCache();
  await browser.wait();
  twins.forEach((twin, page) => twin.query({ page }).read().catch(ignore));
  await browser.wait();
  expect(requests).toHaveLength(2);
});

test("one tick's reads of a batch are one request, though their locks are granted one by one", async () => {
  const { scopes } = await openTabs(1);
  const { request } = browser.locks;
  let delay = 0;
  browser.locks.request = async (...args) => {
    await new Promise((resolve) => setTimeout(resolve, (delay += 50)));
    return request(...args);
  };
  const fetch = jest.fn((queries) => queries);
  const books = scopes[0].get(batch(fetch, { id: unique("books") }));
  for (const ids of [
    [1, 2, 3],
    [4, 5],
  ]) {
    for (const id of ids) void books.query({ id }).read();
    await browser.wait(500);
  }
  expect(fetch.mock.calls.map(([queries]) => queries.length)).toEqual([3, 2]);
});

describe("a message of data", () => {
  async function after(fields, prepare = ignore) {
    const { send, twins, errors } = await openTabs(1);
    await prepare(twins[0]);
    await browser.wait();
    const at = Date.now();
    await send({
      type: "result",
      id: twins[0].id,
      keys: [],
      at,
      since: at,
      data: "new",
      ...fields,
    });
    expect(errors).toEqual([]);
    return twins[0].state.data;
  }

  test.each(["result", "set"])("of type %s is taken", async (type) => {
    expect(await after({ type })).toBe("new");
  });

  test.each([
    { version: 2 },
    { type: "other" },
    { keys: "" },
    { at: 2 ** 43 },
    { since: "0" },
    { resetAt: -1 },
    { startedAt: "today" },
    { updatedAt: 2 ** 43 },
    { follows: [1, "2"] },
    { follows: Array(1) },
    { receipts: [] },
    { stamps: {} },
  ])("with %j is ignored", async (fields) => {
    expect(await after(fields)).toBeUndefined();
  });

  test("that is a result is ignored once it is older than cacheTime", async () => {
    const aged = (ms) => async (twin) => (twin.config({ cacheTime: ms }), browser.wait(5000));
    expect(await after({ updatedAt: Date.now() + 1000 }, aged(3000))).toBeUndefined();
    expect(await after({ updatedAt: Date.now() + 1000 }, aged(9000))).toBe("new");
  });

  test("that is a result is ignored while this tab is fetching", async () => {
    expect(await after({}, (twin) => void twin.read().catch(ignore))).toBeUndefined();
  });

  test("with a store's stamps is ignored by a provider that isn't one", async () => {
    const { send, scopes } = await openTabs(1);
    const [id, at] = [unique("later"), Date.now()];
    await send({ type: "set", id, keys: [], at, since: at, data: { items: ["a"] } });
    expect(scopes[0].get(origin(ignore, { id })).state.data).toBeUndefined();
  });
});

describe("a message of cleans", () => {
  async function cleansAfter(...messages) {
    const { send, twins } = await openTabs(1);
    twins[0].setData("old");
    await browser.wait();
    const clean = { id: twins[0].id, keys: [], at: Date.now() };
    const cleaned = jest.spyOn(twins[0], "cleanCache");
    for (const message of messages) await send({ type: "clean", ...message(clean) });
    return cleaned.mock.calls.length;
  }
  const whole = (clean) => ({ cleans: [clean] });

  test("that two tabs send with one stamp is one clean", async () => {
    expect(await cleansAfter(whole, whole)).toBe(1);
  });

  test.each([
    ["a clean with no id", (clean) => ({ cleans: [clean, { ...clean, id: 1 }] })],
    ["a key that is no text", (clean) => ({ cleans: [clean, { ...clean, keys: [1] }] })],
    ["a damaged removal", (clean) => ({ cleans: [clean], removed: [{}] })],
    ["another type", (clean) => ({ cleans: [clean], type: "other" })],
  ])("with %s is ignored as a whole", async (_, message) => {
    expect(await cleansAfter(message)).toBe(0);
  });
});

test("one tick's changes of a store are one message, which no tab answers", async () => {
  const { scopes } = await openTabs(2);
  const cart = makeCart();
  const [ours, theirs] = scopes.map((scope) => scope.get(cart));
  browser.posted.length = 0;
  ours.at("items").set(["a"]);
  ours.at("open").set(true);
  await browser.wait();
  expect([browser.posted.length, theirs.get()]).toEqual([1, ours.get()]);
});

test("a tab that stops first posts what that tick has changed", async () => {
  const { scopes, stops } = await openTabs(2);
  const cart = makeCart();
  scopes[0].get(cart).at("open").set(true);
  stops[0]();
  await browser.wait();
  expect(scopes[1].get(cart).get().open).toBe(true);
});

test.each([undefined, { channel: 1 }, { channel: "shop", maxWait: -1 }])(
  "syncTabs refuses %j",
  (options) => {
    expect(() => syncTabs(options)).toThrow("INVALID_OPTIONS: syncTabs needs a channel's name");
  },
);

test("syncTabs refuses a tag that is no text", () => {
  expect(() => syncTabs({ channel: "shop", tags: [1] })).toThrow("syncTabs's tags must be strings");
});

describe("a misspelt option of syncTabs", () => {
  async function warningsFor(options) {
    const warn = jest.spyOn(console, "warn").mockImplementation(ignore);
    await openTabs(1, options);
    return warn.mock.calls.flat();
  }

  test("gets a warning that names the right one", async () => {
    expect(await warningsFor({ maxwait: 5 })).toEqual([expect.stringMatching(/syncTabs.*maxWait/)]);
  });

  test("gets none in production", async () => {
    jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
    expect(await warningsFor({ onreset: ignore })).toEqual([]);
  });
});
