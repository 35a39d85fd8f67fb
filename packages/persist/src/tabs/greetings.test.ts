import { addSerializer, serialize } from "@headwater/core";
import { persist } from "@headwater/persist";
import { deferred, testStorage } from "../../test/support";
import { syncedTabs } from "../../test/synced-tabs";
import { makeCart } from "../../test/tabs";

const { browser, openTabs, takePosted } = syncedTabs();

/** One tab, which has a change of its own. */
async function openTab() {
  const [onReset, openedAt] = [jest.fn(), Date.now()];
  const tabs = await openTabs(1, { onReset });
  const [scope] = tabs.scopes;
  const isOpen = scope.get(makeCart()).at("open");
  isOpen.set(true);
  await browser.wait();
  takePosted();
  const welcome = (fields) =>
    tabs.send({ type: "welcome", at: Date.now(), greeted: openedAt, ...fields }, "joining");
  return { ...tabs, scope, onReset, openedAt, isOpen, welcome };
}

describe("a tab that is told of a logout from before it opened", () => {
  test.each([-1, 0])("keeps its user and its own changes (%d ms)", async (ms) => {
    const { welcome, openedAt, onReset, isOpen } = await openTab();
    await welcome({ resetAt: openedAt + ms });
    expect([onReset.mock.calls, isOpen.get()]).toEqual([[], true]);
  });

  test("keeps them if that stamp is ahead, since the clock was put back", async () => {
    await browser.wait(100_000);
    const { sendData, onReset, isOpen, shown } = await openTab();
    const resetAt = Date.now() + 60_000;
    await sendData("Bob's", { at: resetAt + 1, resetAt });
    expect([onReset.mock.calls, isOpen.get(), shown()]).toEqual([[], true, ["Bob's"]]);
  });

  test("drops what another tab had sent it, and keeps its user", async () => {
    const { sendData, welcome, openedAt, onReset, shown } = await openTab();
    await sendData("Ann's", { resetAt: 0 });
    expect(shown()).toEqual(["Ann's"]);
    await welcome({ resetAt: openedAt - 1 });
    expect([onReset.mock.calls, shown()]).toEqual([[], [undefined]]);
  });

  test("drops the state that it had restored", async () => {
    const [cart, storage] = [makeCart(), testStorage()];
    const [earlier] = (await openTabs(1)).scopes;
    const saved = persist({ storage, scope: earlier });
    earlier.get(cart).at("items").set(["Ann's"]);
    await Promise.all([saved.stop(), browser.wait()]);
    const { scope, welcome, openedAt } = await openTab();
    await persist({ storage, scope }).ready;
    expect(scope.get(cart).get().items).toEqual(["Ann's"]);
    await welcome({ resetAt: openedAt - 1 });
    expect(scope.get(cart).get().items).toEqual([]);
  });
});

test("a tab heeds only the welcome that answers its own hello", async () => {
  const { welcome, openedAt, onReset } = await openTab();
  await welcome({ greeted: openedAt + 1, resetAt: Date.now() });
  expect(onReset).not.toHaveBeenCalled();
  await welcome({ resetAt: Date.now() });
  expect(onReset).toHaveBeenCalledTimes(1);
});

test("a greeting that can't be read is ignored", async () => {
  const { channel, errors } = await openTab();
  const remove = addSerializer("URL", {
    test: (value) => value instanceof URL,
    encode: String,
    decode: (text) => new URL(text),
  });
  const texts = ["{", serialize({ version: 2, type: "hello", from: new URL("about:blank") })];
  remove();
  const door = new BroadcastChannel(`headwater/joining/${channel}`);
  for (const text of texts) door.postMessage(text);
  await browser.wait();
  expect([browser.posted, errors]).toEqual([texts, []]);
});

test.each([
  ["has stopped", ({ stops }) => stops[0]()],
  ["has been disposed of", ({ scope }) => scope.dispose()],
])("a tab that %s greets no other", async (_, end) => {
  const tab = await openTab();
  end(tab);
  await tab.send({ type: "hello", at: Date.now() }, "joining");
  expect(takePosted()).toMatchObject([{ type: "hello" }]);
});

describe("a tab that follows a logout", () => {
  test("doesn't announce it again", async () => {
    const { scopes } = await openTabs(3);
    scopes[0].reset();
    await browser.wait();
    expect(takePosted()).toMatchObject([{ type: "reset" }]);
  });

  test("is reset though its onReset throws, and reports that error", async () => {
    const { send, onReset, isOpen, errors } = await openTab();
    const error = new Error("No session");
    onReset.mockImplementation(() => {
      throw error;
    });
    await send({ type: "reset", at: Date.now(), resetAt: 0 });
    expect([isOpen.get(), errors]).toEqual([false, [error]]);
  });
});

describe("a tab that also saves", () => {
  async function openSaving(storage = testStorage()) {
    const tab = await openTab();
    persist({ storage, scope: tab.scope });
    await browser.wait();
    return tab;
  }

  test.each([
    ["ignores the message of a logout before its last", -1, { resetAt: 0 }, 0],
    ["ignores the message of its last logout", 0, { resetAt: 0 }, 0],
    ["follows an older release's logout, however early its stamp", -1, {}, 1],
  ])("%s", async (_, ms, fields, resets) => {
    const { scope, send, onReset } = await openSaving();
    const at = Date.now() + ms;
    scope.reset();
    await browser.wait();
    await send({ type: "reset", at, ...fields });
    expect(onReset).toHaveBeenCalledTimes(resets);
  });

  test("announces its logout again, with a later stamp, if the storage has one ahead of it", async () => {
    const storage = testStorage();
    const { scope } = await openSaving(storage);
    const ahead = Date.now() + 60_000;
    storage.texts.set(`headwater/logout/default/1/1/${ahead}`, "1");
    storage.texts.set(
      "headwater/logout/default",
      JSON.stringify({ version: 1, count: 1, at: ahead }),
    );
    scope.reset({ refetch: false });
    await browser.wait();
    const last = takePosted().at(-1);
    expect(last).toMatchObject({ type: "reset", refetch: false });
    expect(last.at).toBeGreaterThan(ahead);
  });

  test.each([
    ["takes another tab's data once the storage has answered", () => {}, "Emma"],
    ["doesn't take that data if it has stopped meanwhile", (stop) => stop(), undefined],
  ])("%s", async (_, meanwhile, data) => {
    const [storage, held] = [testStorage(), deferred()];
    storage.before = () => held.promise;
    const { sendData, shown, stops } = await openSaving(storage);
    await sendData("Emma");
    expect(shown()).toEqual([undefined]);
    meanwhile(stops[0]);
    held.resolve();
    await browser.wait();
    expect(shown()).toEqual([data]);
  });
});
