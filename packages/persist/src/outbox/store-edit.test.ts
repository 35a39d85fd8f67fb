import { setAppState } from "@headwater/core";
import { persist, syncTabs } from "@headwater/persist";
import { outboxTabs } from "../../test/outbox-tabs";
import { deferred, testStorage } from "../../test/support";
import { makeCart } from "../../test/tabs";

const { browser, wait, newPage, setUp } = outboxTabs();

/** Tabs whose entries each add an item to a store, which they may save on `disk`, or share. */
function shop() {
  const [app, cart, disk] = [setUp(), makeCart(), testStorage()];
  const optimistic = (edit, item) => edit(cart.at("items"), (items) => [...items, item]);

  async function open({ saves = false, syncs = false, ...options } = {}) {
    const scope = newPage();
    const store = scope.get(cart);
    if (saves) persist({ storage: disk, scope });
    if (syncs) syncTabs({ channel: app.name, scope });
    const tab = await app.open({ scope, handler: { optimistic }, ...options });
    return { ...tab, items: () => store.get().items };
  }

  /** What a later page would find in the saved store. */
  async function saved() {
    const scope = newPage();
    const store = scope.get(cart);
    persist({ storage: disk, scope });
    await wait();
    return store.get().items;
  }

  /** Takes an entry out, as the tab that has sent it would. Gives that tab's notice. */
  function takeOut(id) {
    const key = app.keyOf(id);
    const text = app.storage.texts.get(key);
    app.storage.texts.delete(key);
    return { event: "sent", key, text, at: Date.now() };
  }
  return { ...app, cart, disk, open, saved, takeOut };
}

const noticesPosted = () =>
  browser.posted
    .filter(({ key }) => key?.startsWith?.("headwater/outbox/"))
    .map(({ event, meaning }) => (meaning ? `${meaning} as ${event}` : event));
const DISGUISED = ["delivering as discarded", "sent as discarded"];

test("edit.each edits a store too", async () => {
  const { open, cart, accept } = shop();
  const optimistic = (edit, item) => edit.each(cart, (state) => ({ ...state, items: [item] }));
  const { add, items } = await open({ handler: { optimistic } });
  await add("a");
  expect(items()).toEqual(["a"]);
  await accept();
  expect(items()).toEqual(["a"]);
});

test("a discarded entry's edit is taken back, even if the server may have the entry", async () => {
  const { open, refuse } = shop();
  const { add, send, items } = await open({ retryDelay: 60_000 });
  const id = await add("a");
  await refuse(503);
  await Promise.all([send.discard(id), wait()]);
  expect(items()).toEqual([]);
});

test("a delivered edit is saved without the edits that are still pending", async () => {
  const { open, accept, saved } = shop();
  const { add, items } = await open({ saves: true });
  await add("a");
  await add("b");
  await accept();
  expect([await saved(), items()]).toEqual([["a"], ["a", "b"]]);
});

test("a delivered edit of a shared store reaches other tabs while a later one is pending", async () => {
  const { open, accept } = shop();
  const [{ add }, other] = [await open({ syncs: true }), await open({ syncs: true })];
  await add("a");
  await add("b");
  await accept();
  expect([other.items(), other.shown().pending]).toEqual([["a", "b"], ["b"]]);
});

test.each([
  ["saved", { saves: true }, ["sent"]],
  ["shared", { syncs: true }, DISGUISED],
  ["saved and shared", { saves: true, syncs: true }, DISGUISED],
])(
  "the delivery of an edit of a %s store is announced in a way that 0.1.0 can follow",
  async (_, options, notices) => {
    const { open, accept } = shop();
    await (await open(options)).add("a");
    await accept();
    expect(noticesPosted()).toEqual(["stored", ...notices]);
  },
);

describe("a tab that didn't send the entry", () => {
  beforeEach(() => setAppState({ online: false }));

  test.each([
    ["hears of the delivery", (app, _tab, notice) => app.post(notice)],
    ["finds the entry gone", (_app, tab) => tab.refresh()],
  ])("leaves a saved store's edit to the sender, when it %s", async (_, learn) => {
    const app = shop();
    app.plant("a", 1);
    const tab = await app.open({ saves: true });
    await learn(app, tab, app.takeOut("a"));
    await wait(5000);
    expect([tab.shown().pending, await app.saved(), tab.errors]).toEqual([[], [], []]);
  });

  test("keeps the edits of its own store in the order in which they were sent", async () => {
    const { open, plant, storage } = shop();
    plant("a", 1, { failure: { message: "No" } });
    plant("b", 2);
    const { send, refresh, items } = await open();
    await send.retry("a");
    storage.texts.clear();
    await refresh();
    expect(items()).toEqual(["b", "a"]);
  });

  test("keeps an edit that is delivered while it makes room for an older entry", async () => {
    const { open, plant, post, stalls, storage, takeOut, keyOf } = shop();
    plant("b", 2);
    const { items } = await open();
    plant("a", 1);
    const resume = stalls("get");
    await post({ event: "stored", key: keyOf("a") });
    await post(takeOut("b"));
    await resume();
    expect([[...items()].sort(), storage.texts.size]).toEqual([["a", "b"], 1]);
  });
});

test("an edit that is delivered while room is made for an older entry is still shared", async () => {
  const { open, plant, post, stalls, accept, keyOf } = shop();
  plant("b", 2);
  const { items } = await open({ syncs: true });
  plant("a", 1);
  const resume = stalls("get");
  await post({ event: "stored", key: keyOf("a") });
  await accept();
  await resume();
  expect([[...items()].sort(), noticesPosted()]).toEqual([
    ["a", "b"],
    ["stored", ...DISGUISED],
  ]);
});

describe("a saved store gets its edit once, if the outbox stops after the server's answer", () => {
  async function expectOnceAfterResend({ open, accept, saved, storage }) {
    await open({ saves: true });
    await accept();
    expect([await saved(), storage.texts.size]).toEqual([["a"], 0]);
  }

  test("while it takes in what other tabs have saved", async () => {
    const app = shop();
    const { add, send, errors } = await app.open({ saves: true });
    await add("a");
    const gate = deferred();
    app.disk.before = () => gate.promise;
    await app.accept();
    send.stop();
    gate.resolve();
    await expectOnceAfterResend(app);
    expect(errors).toEqual([]);
  });

  test("while earlier work of the storage holds up the delivery", async () => {
    const app = shop();
    const { add, send } = await app.open({ saves: true });
    await add("a");
    const resume = app.stalls("keys");
    void send.refresh();
    await app.accept();
    send.stop();
    await resume();
    await expectOnceAfterResend(app);
  });
});
