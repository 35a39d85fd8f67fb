import { deserialize } from "@headwater/core";
import { persist } from "@headwater/persist";
import { NOTHING, outboxTabs } from "../../test/outbox-tabs";
import { testStorage } from "../../test/support";
import { makeCart } from "../../test/tabs";

const { browser, wait, setUp } = outboxTabs();

describe("two tabs", () => {
  test("both show every entry, and one sends them, in order and once", async () => {
    const { open, accept, sent, calls, list } = setUp();
    const tabs = [await open(), await open()];
    await tabs[0].add("a");
    await tabs[1].add("b");
    for (const { shown } of tabs) {
      expect(shown()).toEqual({ list: ["a", "b"], pending: ["a", "b"], failed: [] });
    }
    await accept();
    list.answer = () => ["A", "B"];
    await accept();
    expect([sent(), calls[1].scope === tabs[0].scope]).toEqual([["a", "b"], true]);
    for (const { shown } of tabs) expect(shown()).toEqual({ ...NOTHING, list: ["A", "B"] });
    expect(browser.locks.held.size).toBe(0);
  });

  test("the second takes over, with the same key, when the sender closes", async () => {
    const { open, calls } = setUp();
    const [first, second] = [await open(), await open()];
    const id = await first.add("a");
    first.scope.dispose();
    await wait();
    expect(calls.map(({ idempotencyKey, signal }) => [idempotencyKey, signal.aborted])).toEqual([
      [id, true],
      [id, false],
    ]);
    expect(calls[1].scope).toBe(second.scope);
  });

  test("both list a refusal, and a retry in either goes behind the pending entries", async () => {
    const { open, refuse, accept, sent } = setUp();
    const tabs = [await open(), await open()];
    const id = await tabs[0].add("a");
    await tabs[0].add("b");
    await refuse(409);
    for (const { shown } of tabs) {
      expect(shown()).toEqual({ list: ["b"], pending: ["b"], failed: ["a"] });
    }
    await Promise.all([tabs[1].send.retry(id), wait()]);
    for (const { shown } of tabs) {
      expect(shown()).toEqual({ list: ["b", "a"], pending: ["b", "a"], failed: [] });
    }
    await accept();
    expect(sent()).toEqual(["a", "b", "a"]);
  });

  test("a discard in one ends the other's wait for a retry", async () => {
    const { open, refuse, sent } = setUp();
    const tabs = [await open({ retryDelay: 60_000 }), await open()];
    const id = await tabs[0].add("a");
    await tabs[0].add("b");
    await refuse(503);
    await Promise.all([tabs[1].send.discard(id), wait()]);
    expect([sent(), tabs[0].shown().list]).toEqual([["a", "b"], ["b"]]);
  });

  test("of two users send side by side, and see nothing of each other", async () => {
    const { open, sent } = setUp();
    const [ann, bob] = [await open({ owner: () => "ann" }), await open({ owner: () => "bob" })];
    await ann.add("a");
    await bob.add("b");
    expect([sent(), ann.shown().list, bob.shown().list]).toEqual([["a", "b"], ["a"], ["b"]]);
  });

  test("on a volatile storage each send their own entries, and post nothing", async () => {
    const { open, sent } = setUp();
    for (const item of ["a", "b"]) {
      const { send } = await open({ storage: { ...testStorage(), volatile: true } });
      send.add(item).catch(() => {});
    }
    await wait();
    expect([sent(), browser.posted, browser.locks.held.size]).toEqual([["a", "b"], [], 0]);
  });
});

describe("a tab that has missed the notices", () => {
  /** It opens first. The other tab then stores an entry where the first doesn't hear of it. */
  async function missEntry() {
    const app = setUp();
    const tab = await app.open();
    const elsewhere = setUp();
    await (await elsewhere.open()).add("a");
    const [[oldKey, text]] = elsewhere.storage.texts;
    const key = oldKey.replace(elsewhere.name, app.name);
    app.storage.texts.set(key, text);
    return { ...app, ...tab, key };
  }

  test.each(["pageshow", "storage"])("finds an entry at the event %s", async (type) => {
    const { shown, key } = await missEntry();
    browser.page.dispatchEvent(Object.assign(new Event("storage"), { key: null }));
    await wait();
    expect(shown()).toEqual(NOTHING);
    browser.page.dispatchEvent(Object.assign(new Event(type), { key }));
    await wait();
    expect(shown()).toEqual({ list: ["a"], pending: ["a"], failed: [] });
  });

  test("cleans for an entry of which it hears only that it was sent", async () => {
    const { storage, name, key, list, shown } = await missEntry();
    const notice = { version: 1, event: "sent", key, at: Date.now(), text: storage.texts.get(key) };
    storage.texts.clear();
    list.requests = 0;
    const wire = new BroadcastChannel(`headwater/outbox/${name}/`);
    for (const damage of [{ at: "now" }, { text: null }, { event: "lost" }, { version: 2 }]) {
      wire.postMessage({ ...notice, ...damage });
    }
    await wait();
    expect(list.requests).toBe(0);
    wire.postMessage(notice);
    await wait();
    expect([list.requests, shown()]).toEqual([1, NOTHING]);
  });

  test("takes an entry that has left the storage for delivered, and cleans for it", async () => {
    const { storage, send, list, shown } = await missEntry();
    await Promise.all([send.refresh(), wait()]);
    storage.texts.clear();
    list.requests = 0;
    await Promise.all([send.refresh(), wait()]);
    expect([list.requests, shown()]).toEqual([1, NOTHING]);
  });
});

describe("retries", () => {
  test("are counted for each entry, and retryDelay is given the error", async () => {
    const { open, refuse, accept } = setUp();
    const retryDelay = jest.fn(() => 0);
    const { add } = await open({ retryDelay });
    await add("a");
    await add("b");
    await refuse(500);
    await refuse(501);
    await accept();
    await refuse(502);
    expect(retryDelay.mock.calls).toEqual([
      [1, { status: 500 }],
      [2, { status: 501 }],
      [1, { status: 502 }],
    ]);
  });

  test("go on if retryDelay throws, which is reported", async () => {
    const { open, refuse, sent } = setUp();
    const error = new Error("a bug");
    const retryDelay = () => {
      throw error;
    };
    const { add, errors } = await open({ retryDelay });
    await add("a");
    await refuse(500);
    await wait(30_000);
    expect([sent(), errors]).toEqual([["a", "a"], [error]]);
  });

  test("aren't hurried by a new entry, but are by refresh", async () => {
    const { open, refuse, sent } = setUp();
    const { add, send } = await open({ retryDelay: 60_000 });
    await add("a");
    await refuse(500);
    await add("b");
    expect(sent()).toEqual(["a"]);
    await Promise.all([send.refresh(), wait()]);
    expect(sent()).toEqual(["a", "a"]);
  });

  test("follow an attempt that has had no answer for a minute", async () => {
    const { open, calls } = setUp();
    await (await open()).add("a");
    await wait(59_900);
    expect(calls[0].signal.aborted).toBe(false);
    await wait(100);
    const reason = { name: "TimeoutError", message: "No answer in 60000 ms" };
    expect(calls[0].signal.reason).toMatchObject(reason);
  });

  test("end at stop, which leaves no timer and no lock", async () => {
    const { open, refuse } = setUp();
    const { add, send, shown } = await open({ retryDelay: 60_000 });
    await add("a");
    await refuse(500);
    send.stop();
    await wait();
    expect([shown(), jest.getTimerCount(), browser.locks.held.size]).toEqual([NOTHING, 0, 0]);
  });
});

describe("a failing storage", () => {
  test.each([
    ['store "add", so it was rolled back', "set", (send) => send.add("b")],
    ["retry", "set", (send, id) => send.retry(id)],
    ["discard", "delete", (send, id) => send.discard(id)],
  ])("makes a call say that it couldn't %s", async (what, method, call) => {
    const { open, refuse, breaks, name } = setUp();
    const { add, send, shown } = await open();
    const id = await add("a");
    await refuse(409);
    breaks(method);
    await expect(call(send, id)).rejects.toThrow(`the outbox "${name}" couldn't ${what}`);
    await wait();
    expect(shown()).toEqual({ ...NOTHING, failed: ["a"] });
  });

  test("that can't be read is reported once, and tried no more after stop", async () => {
    const { open, breaks } = setUp();
    breaks("keys");
    const { send, errors } = await open();
    await wait(60_000);
    send.stop();
    await wait(60_000);
    expect(errors).toMatchObject([{ message: expect.stringContaining("read its entries") }]);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("that can't delete is reported once, and the delivered entry isn't shown again", async () => {
    const { open, breaks, accept, sent } = setUp();
    const { add, send, errors, shown } = await open();
    await add("a");
    breaks("delete");
    await accept();
    await Promise.all([send.refresh(), wait(60_000)]);
    expect([shown(), sent()]).toEqual([NOTHING, ["a"]]);
    expect(errors).toMatchObject([{ message: expect.stringContaining("and will try again") }]);
  });
});

test.each([
  ["INVALID_OPTIONS", "needs an entry's id, but got object", {}, (send) => send.discard({})],
  ["OUTBOX_STOPPED", "was stopped", {}, (send) => (send.stop(), send.retry("a"))],
  ["NO_OWNER", "refused a write, because", { owner: () => "" }, (send) => send.add("a")],
])("%s says that the outbox %s", async (code, why, options, call) => {
  const { open, name } = setUp();
  const { send } = await open(options);
  await expect(call(send)).rejects.toThrow(`${code}: the outbox "${name}" ${why}`);
});

test("a saved store has the receipts of the last 16 entries that edited it", async () => {
  const { open, accept } = setUp();
  const [cart, storage, ids] = [makeCart(), testStorage(), []];
  const optimistic = (edit, item) => edit(cart.at("items"), (items) => [...items, item]);
  const { add, scope } = await open({ handler: { optimistic } });
  persist({ storage, scope });
  for (let item = 0; item < 18; item++) {
    ids.push(await add(item));
    await accept();
  }
  const [{ data, receipts }] = [...storage.texts.values()].map((text) => deserialize(text));
  expect([data.items.length, [...receipts.keys()].sort()]).toEqual([18, ids.slice(2).sort()]);
});
