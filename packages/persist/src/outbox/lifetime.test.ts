import { setAppState, write } from "@headwater/core";
import { outbox } from "@headwater/persist";
import { getEventListeners } from "node:events";
import { NOTHING, outboxTabs } from "../../test/outbox-tabs";
import { deferred, testStorage } from "../../test/support";

const { browser, wait, setUp } = outboxTabs();

test("an outbox with no options says that it needs a storage", () => {
  expect(() => outbox(undefined)).toThrow("INVALID_OPTIONS: the storage given to outbox");
});

describe("the app's state", () => {
  test("coming online sends what has waited", async () => {
    const { open, sent } = setUp();
    setAppState({ online: false });
    await (await open()).add("a");
    expect(sent()).toEqual([]);
    setAppState({ online: true });
    await wait();
    expect(sent()).toEqual(["a"]);
  });

  test("leaving the tab and coming back each end the wait for a retry", async () => {
    const { open, refuse, calls } = setUp();
    await (await open({ retryDelay: 60_000 })).add("a");
    for (const visible of [false, true]) {
      await refuse(503);
      const before = calls.length;
      setAppState({ visible });
      await wait();
      expect(calls).toHaveLength(before + 1);
    }
  });

  test("going offline doesn't read the storage", async () => {
    const { open, storage } = setUp();
    await open();
    storage.before = jest.fn();
    setAppState({ online: false });
    await wait();
    expect(storage.before).not.toHaveBeenCalled();
  });
});

describe("stop", () => {
  test("lets go of the page's events and of the channel", async () => {
    const close = jest.spyOn(BroadcastChannel.prototype, "close");
    const { send } = await setUp().open();
    const listeners = () =>
      ["pageshow", "storage", "online"].flatMap((type) => getEventListeners(browser.page, type));
    expect(listeners()).toHaveLength(3);
    send.stop();
    await wait();
    expect([listeners(), close.mock.calls.length]).toEqual([[], 1]);
  });

  test("isn't undone by refresh", async () => {
    const { open, plant, sent } = setUp();
    const { send, refresh, shown } = await open();
    send.stop();
    plant("a", 1);
    await refresh();
    expect([shown(), sent()]).toEqual([NOTHING, []]);
  });

  test("in memory, names the handler whose entry wasn't delivered", async () => {
    const { open, name } = setUp();
    const { send } = await open({ storage: { ...testStorage(), volatile: true } });
    const call = send.add("a");
    send.stop();
    await expect(call).rejects.toThrow(`"${name}" was stopped before "add" was delivered`);
  });

  test("ends a call's wait for the reload, since the entry is stored", async () => {
    const { open, calls } = setUp();
    const { send } = await open({ handler: { waitForReload: true } });
    const resolved = jest.fn();
    void send.add("a").then(resolved);
    await wait();
    expect(resolved).not.toHaveBeenCalled();
    send.stop();
    await wait();
    expect(resolved).toHaveBeenCalledWith(calls[0].idempotencyKey);
  });

  test("withdraws a tab's request for the lock", async () => {
    const { open } = setUp();
    await (await open()).add("a");
    const request = jest.spyOn(browser.locks, "request");
    const { send } = await open();
    send.stop();
    await expect(Promise.race([request.mock.results[0].value, wait()])).rejects.toMatchObject({
      name: "AbortError",
    });
  });

  test("ends the sender's attempts to use a broken storage", async () => {
    const { open, breaks, accept } = setUp();
    const { add, send } = await open();
    await add("a");
    breaks("delete");
    await accept();
    send.stop();
    await wait();
    expect([jest.getTimerCount(), browser.locks.held.size]).toEqual([0, 0]);
  });

  test("leaves alone the signal of an attempt that has ended", async () => {
    const { open, accept, calls } = setUp();
    const { add, send } = await open();
    await add("a");
    await accept();
    send.stop();
    expect(calls[0].signal.aborted).toBe(false);
  });

  test("leaves alone a write that the app began during an attempt", async () => {
    const { add, send, scope } = await setUp().open();
    await add("a");
    const action = jest.fn(() => deferred().promise);
    write(action, { scope }).catch(() => {});
    send.stop();
    expect(action.mock.calls[0][0].signal.aborted).toBe(false);
  });
});

test("a call whose scope is disposed of while it is being stored still resolves", async () => {
  const { open, stalls, storage, keyOf } = setUp();
  const { send, scope } = await open();
  const resume = stalls("set");
  const call = send.add("a");
  await wait();
  scope.dispose();
  const [id] = await Promise.all([call, resume()]);
  expect([...storage.texts.keys()]).toEqual([keyOf(id)]);
});

test("in memory, a call rejects if its scope is disposed of before the delivery", async () => {
  const { send, scope } = await setUp().open({ storage: { ...testStorage(), volatile: true } });
  const rejected = jest.fn();
  send.add("a").catch(rejected);
  scope.dispose();
  await wait();
  expect(rejected.mock.calls).toMatchObject([[{ code: "OUTBOX_STOPPED" }]]);
});

describe("a change of user", () => {
  async function signedIn() {
    const app = setUp();
    const session = { user: "ann" };
    const tab = await app.open({ owner: () => session.user, retryDelay: 60_000 });
    return { ...app, ...tab, session };
  }

  test("is noticed by an action that calls throwIfAborted", async () => {
    const { add, calls, session } = await signedIn();
    await add("a");
    const { signal } = calls[0];
    expect(() => signal.throwIfAborted()).not.toThrow();
    session.user = "bob";
    expect(() => signal.throwIfAborted()).toThrow(expect.objectContaining({ name: "AbortError" }));
  });

  test("to no one has later calls refused", async () => {
    const { send, session, storage } = await signedIn();
    session.user = undefined;
    await expect(send.add("a")).rejects.toMatchObject({ code: "NO_OWNER" });
    expect(storage.sets).toEqual([]);
  });

  test("keeps an entry pending if its refusal may be for want of credentials", async () => {
    const { add, refuse, refresh, shown, session } = await signedIn();
    await add("a");
    session.user = undefined;
    await refuse(401);
    session.user = "ann";
    await refresh();
    expect(shown()).toEqual({ list: ["a"], pending: ["a"], failed: [] });
  });

  test("lets a listener that hears of it add an entry for the next user", async () => {
    const { add, send, shown, sent, session } = await signedIn();
    await add("a");
    session.user = "bob";
    const stop = send.pending.subscribe(({ data }) => {
      if (data.length) return;
      stop();
      void send.add("b");
    });
    void send.refresh();
    await wait();
    expect([shown().pending, sent()]).toEqual([["b"], ["a", "b"]]);
    send.stop();
    await wait();
    expect(browser.locks.held.size).toBe(0);
  });

  test("fetches nothing for the last user's entry whose discard ends afterwards", async () => {
    const { add, send, refuse, stalls, list, session } = await signedIn();
    const id = await add("a");
    await refuse(503);
    const resume = stalls("delete");
    void send.discard(id);
    session.user = "bob";
    void send.refresh();
    await resume();
    expect(list.requests).toBe(1);
  });

  test("fetches nothing for the last user's entry that is then found to be delivered", async () => {
    const { add, send, storage, stalls, list, session } = await signedIn();
    await add("a");
    const resume = stalls("keys");
    void send.refresh();
    storage.texts.clear();
    session.user = "bob";
    void send.refresh();
    await resume();
    expect(list.requests).toBe(1);
  });
});

test("an owner that keeps throwing is reported once, at the first time", async () => {
  const error = new Error("no session");
  const owner = () => {
    throw error;
  };
  const { errors, refresh } = await setUp().open({ owner });
  await refresh();
  await refresh();
  expect(errors).toEqual([error]);
});
