import { deserialize } from "@headwater/core";
import {
  CLEARED,
  childEntry,
  copyOf,
  entryOf,
  hold,
  keyOf,
  LOGOUT,
  makeSource,
  recordLogout,
  recordsIn,
  refuse,
  SCANNED,
  viewOf,
} from "../../test/saved-cache";
import { dataKeys, settle } from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";
import { readMessage, writeMessage } from "../tabs/tab-messages";

const newBrowser = browsers();
const timed = timedBrowser();
const { wait } = timed;

/** The stamps in the tables count from here, a second before the test. */
let base: number;
beforeEach(() => void (base = Date.now() - 1000));

const codesOf = ({ errors }) => errors.map(({ code }) => code);
const logoutWrites = ({ sets }) => sets.filter((key) => key.startsWith(LOGOUT));

/** Has the tab save something, and gives the entry that the storage is left with. */
async function nextEntry(tab, storage, source = makeSource()) {
  tab.get(source).setData("new");
  await tab.saved.flush();
  const text = storage.texts.get(keyOf(source.id));
  return text && deserialize(text);
}

/** Sends the message of another tab's logout. */
async function tell(channel, at) {
  const wire = new BroadcastChannel(`headwater/tabs/${channel}`);
  wire.postMessage(writeMessage({ type: "reset", at, resetAt: 0 }));
  wire.close();
  await wait();
}

describe("after the second logout, an entry", () => {
  test.each([
    ["saved since is restored", { span: 2, savedAt: 11 }, "saved"],
    ["saved at that very moment is void", { span: 2, savedAt: 10 }],
    ["saved before a clear that never ended is void", { span: 2, savedAt: 11, clearedAt: 12 }],
    [
      "with that logout's stamp and a lower count is restored",
      { span: 1, savedAt: 11, logoutAt: 10 },
      "saved",
    ],
    ["with a higher count than the storage's is void", { span: 3, savedAt: 11, logoutAt: 10 }],
    ["of an older release, fetched since, is restored", { updatedAt: 11 }, "saved"],
    ["of an older release, fetched at that very moment, is void", { updatedAt: 10 }],
  ])("%s", async (...[, { span, clearedAt, ...times }, data]) => {
    const [source, { open, storage }] = [makeSource(), newBrowser()];
    for (const name in times) times[name] += base;
    recordLogout(storage, 2, base + 10);
    if (clearedAt) storage.texts.set(CLEARED, `${base + clearedAt}`);
    storage.texts.set(keyOf(source.id), entryOf(source.id, { span, ...times }));
    expect((await open()).get(source).state.data).toBe(data);
  });
});

test.each([
  [true, 1, true],
  [true, 0, false],
  [false, 1, false],
])(
  "with syncTabs %p and %i logouts, an entry bears a logout's stamp: %p",
  async (syncs, count, bears) => {
    const { open, storage } = newBrowser();
    if (count) recordLogout(storage, count, base);
    const entry = await nextEntry(await open({ syncs }), storage);
    expect(entry.logoutAt).toBe(bears ? base : undefined);
  },
);

test("what is saved after a logout with a stamp ahead of the clock is restored", async () => {
  const { open, storage } = newBrowser();
  recordLogout(storage, 1, Date.now() + 60_000);
  const source = makeSource();
  await nextEntry(await open(), storage, source);
  expect((await open()).get(source).state.data).toBe("new");
});

describe.each([
  ["once the storage has answered", "open"],
  ["before the storage has answered", "start"],
])("a logout made %s", (_, begin) => {
  async function loggedOut(options?) {
    const browser = newBrowser();
    const tab = begin === "open" ? await browser.open(options) : browser.start(options);
    tab.scope.reset();
    await tab.saved.flush();
    return { tab, storage: browser.storage };
  }

  test("writes its record and the copy once each, and marks its time", async () => {
    const { storage } = await loggedOut();
    expect(logoutWrites(storage)).toEqual([LOGOUT, `${LOGOUT}/1/1/${Date.now()}`]);
    expect(storage.texts.get(CLEARED)).toBe(`${Date.now()}`);
  });

  test.each([false, true])(
    "isn't written back to a storage that the app empties (syncTabs: %p)",
    async (syncs) => {
      const { tab, storage } = await loggedOut({ syncs });
      storage.texts.clear();
      await nextEntry(tab, storage);
      expect([(await nextEntry(tab, storage)).span, recordsIn(storage.texts)]).toEqual([0, []]);
    },
  );
});

describe("a tab's own logout", () => {
  test("deletes what was saved, though the storage can't be read", async () => {
    const { open, storage } = newBrowser();
    const tab = await open();
    await nextEntry(tab, storage);
    refuse(storage, (method) => method === "get");
    tab.scope.reset();
    await tab.saved.flush();
    expect([dataKeys(storage), tab.errors]).toEqual([[], []]);
  });

  test.each(["its own tab", "another tab"])(
    "deletes the state saved since an earlier logout in %s",
    async (where) => {
      const { open, storage } = newBrowser();
      const tab = await open();
      const earlier = where === "its own tab" ? tab : await open();
      earlier.scope.reset();
      earlier.get(makeCart()).at("items").set(["Bob's"]);
      await earlier.saved.flush();
      tab.scope.reset();
      await tab.saved.flush();
      expect(dataKeys(storage)).toEqual([]);
    },
  );

  test.each([false, true])(
    "that is slow counts once, and spares the next user's state (syncTabs: %p)",
    async (syncs) => {
      const [cart, { open, storage }] = [makeCart(), newBrowser()];
      const slow = viewOf(storage);
      const tab = await open({ syncs, storage: slow });
      const release = hold(slow, (method) => method === "keys");
      tab.scope.reset();
      await wait();
      const next = await open();
      next.get(cart).at("items").set(["Bob's"]);
      await next.saved.stop();
      await release();
      expect((await open()).get(cart).get().items).toEqual(["Bob's"]);
      expect(JSON.parse(storage.texts.get(LOGOUT)).count).toBe(1);
    },
  );

  describe("after one that it missed, whose stamp is ahead of the clock,", () => {
    async function behindTheRecord() {
      const browser = newBrowser();
      const [slow, ahead] = [viewOf(browser.storage), Date.now() + 60_000];
      recordLogout(browser.storage, 1, base);
      const tab = await browser.open({ syncs: true, storage: slow });
      recordLogout(browser.storage, 1, ahead);
      return { ...browser, tab, slow, ahead };
    }

    test("takes a later stamp still, and tells the other tabs of it", async () => {
      const { tab, storage, ahead } = await behindTheRecord();
      tab.scope.reset();
      await tab.saved.flush();
      const { count, at } = JSON.parse(storage.texts.get(LOGOUT));
      expect([count, at > ahead]).toEqual([2, true]);
      expect(readMessage(timed.posted.at(-1))).toMatchObject({ type: "reset", at });
    });

    test("spares the state that the next user saves before it has deleted the rest", async () => {
      const [cart, { tab, slow, open }] = [makeCart(), await behindTheRecord()];
      const release = hold(slow, (method, key) => method === "keys" && !key.startsWith(LOGOUT));
      tab.scope.reset();
      await wait();
      const next = await open();
      next.get(cart).at("items").set(["Bob's"]);
      await next.saved.stop();
      await release();
      expect((await open()).get(cart).get().items).toEqual(["Bob's"]);
    });
  });
});

describe("a tab that is told of a logout with the stamp 20", () => {
  test.each([
    ["counts it if the storage hasn't", [1, 10], [1, 10], [2, 20]],
    ["takes the storage's record of it", [1, 10], [2, 20], [2, 20]],
    ["raises a count that it shares with the logout before", [1, 10], [1, 20], [2, 20]],
    ["counts on from logouts that it missed", [1, 10], [3, 15], [4, 20]],
    ["doesn't count it again if it opened afterwards", [1, 20], [1, 20], [1, 20]],
    ["doesn't go back to an earlier record", [2, 30], [1, 25], [2, 30]],
    ["doesn't go back to a lower count of its own logout", [2, 30], [1, 30], [2, 30]],
    ["takes a raised count of its own logout", [2, 30], [3, 30], [3, 30]],
  ])("%s", async (_, atOpening, stored, expected) => {
    const { open, storage, channel } = newBrowser();
    recordLogout(storage, atOpening[0], base + atOpening[1]);
    const tab = await open({ syncs: true });
    recordLogout(storage, stored[0], base + stored[1]);
    await tell(channel, base + 20);
    const { span, logoutAt } = await nextEntry(tab, storage);
    expect([span, logoutAt - base]).toEqual(expected);
  });

  test("also follows a later logout that the storage has under a lower count", async () => {
    const { open, storage, channel } = newBrowser();
    recordLogout(storage, 2, base + 30);
    const tab = await open({ syncs: true });
    recordLogout(storage, 1, base + 40);
    await tell(channel, base + 20);
    expect(tab.onReset).toHaveBeenCalledTimes(2);
  });

  test("writes nothing if the storage has its record", async () => {
    const { open, storage, channel } = newBrowser();
    await open({ syncs: true });
    recordLogout(storage, 1, base + 20);
    await tell(channel, base + 20);
    expect(storage.sets).toEqual([]);
  });

  test.each([
    ["the earlier of two with one count", [2, 10]],
    ["the lower of two with one stamp", [1, 20]],
  ])("deletes %s, and mends a copy of it", async (_, [count, at]) => {
    const { open, storage, channel } = newBrowser();
    await open({ syncs: true });
    const latest = `${LOGOUT}/1/2/${base + 20}`;
    recordLogout(storage, count, base + at);
    storage.texts.set(latest, "1");
    await tell(channel, base + 20);
    expect(recordsIn(storage.texts)).toEqual([latest]);
    expect(storage.texts.get(LOGOUT)).toBe(copyOf(2, base + 20));
  });

  test("spares the state that was saved after it, before its count was raised", async () => {
    const [cart, { open, storage, channel }] = [makeCart(), newBrowser()];
    recordLogout(storage, 1, base + 10);
    await open({ syncs: true });
    recordLogout(storage, 1, base + 20);
    const next = await newBrowser(storage).open({ syncs: true });
    next.get(cart).at("items").set(["Bob's"]);
    await next.saved.stop();
    await tell(channel, base + 20);
    expect((await open()).get(cart).get().items).toEqual(["Bob's"]);
  });

  test("shows the state that the next user has saved by then", async () => {
    const [cart, elsewhere, { open, storage, channel }] = [makeCart(), newBrowser(), newBrowser()];
    recordLogout(elsewhere.storage, 1, base + 20);
    const next = await elsewhere.open();
    next.get(cart).at("items").set(["Bob's"]);
    await next.saved.stop();
    const store = (await open({ syncs: true })).get(cart);
    await wait();
    for (const [key, text] of elsewhere.storage.texts) storage.texts.set(key, text);
    await tell(channel, base + 20);
    expect(store.get().items).toEqual(["Bob's"]);
  });
});

describe("a tab that hasn't followed another's logout", () => {
  async function leftBehind() {
    const browser = newBrowser();
    const slow = viewOf(browser.storage);
    const [tab, other] = [await browser.open({ storage: slow }), await browser.open()];
    other.scope.reset();
    await other.saved.flush();
    await wait();
    return { ...browser, tab, other, slow };
  }

  test("is told what to do, and then writes no more", async () => {
    const { tab, storage } = await leftBehind();
    await nextEntry(tab, storage);
    expect(tab.errors[0].message).toMatch(/another tab has logged out.*calls reset\(\)/);
    storage.sets.length = 0;
    await nextEntry(tab, storage);
    expect(storage.sets).toEqual([]);
  });

  test("neither shows nor deletes the next user's data", async () => {
    const { tab, other, storage } = await leftBehind();
    const source = makeSource();
    await nextEntry(other, storage, source);
    expect(await tab.get(source).read()).toBe("fetched");
    await tab.saved.flush();
    expect([codesOf(tab), dataKeys(storage)]).toEqual([["LOGGED_OUT"], [keyOf(source.id)]]);
  });

  test("doesn't take back an entry that the next user has written over", async () => {
    const [source, { tab, other, slow, storage }] = [makeSource(), await leftBehind()];
    const release = hold(slow, (method) => method === "get");
    tab.get(source).setData("Ann's");
    void tab.saved.flush();
    await settle();
    other.get(source).setData("Bob's");
    await other.saved.flush();
    await release();
    expect(deserialize(storage.texts.get(keyOf(source.id))).data).toBe("Bob's");
  });

  test("leaves its mark of a clean, which may have replaced the next user's", async () => {
    const [source, { tab, storage }] = [makeSource(), await leftBehind()];
    tab.get(source).cleanCache();
    await tab.saved.flush();
    expect([codesOf(tab), dataKeys(storage)]).toEqual([
      ["LOGGED_OUT"],
      [keyOf(source.id, "cleaned")],
    ]);
  });

  test.each([
    [1, 20],
    [2, 10],
  ])("learns of it though a slow tab has put the copy back to %i, %i", async (count, at) => {
    const { open, storage } = newBrowser();
    recordLogout(storage, 2, base + 20);
    const tab = await open();
    recordLogout(storage, 3, base + 30);
    storage.texts.set(LOGOUT, copyOf(count, base + at));
    expect([await nextEntry(tab, storage), codesOf(tab)]).toEqual([undefined, ["LOGGED_OUT"]]);
  });
});

test.each([
  ["saves if the last logout came before it opened", -1, []],
  ["saves nothing after a logout as it opened", 0, ["LOGGED_OUT"]],
  ["saves nothing after a later logout", 5, ["LOGGED_OUT"]],
])("a tab whose first read of the storage failed %s", async (_, offset, codes) => {
  const { open, storage } = newBrowser();
  const mend = refuse(storage, () => true);
  const tab = await open();
  mend();
  recordLogout(storage, 1, Date.now() + offset);
  await wait();
  expect(!!(await nextEntry(tab, storage))).toBe(!codes.length);
  expect(codesOf(tab)).toEqual(["STORAGE_FAILED", ...codes]);
});

test("a tab whose record the storage has lost puts it back, and still finds its saved data", async () => {
  const [source, { open, storage }] = [makeSource(), newBrowser()];
  recordLogout(storage, 2, base + 20);
  const tab = await open();
  recordLogout(storage, 1, base + 10);
  storage.texts.set(...childEntry(source.id, 1, { span: 2, savedAt: base + 30 }));
  expect(await tab.get(source).query({ n: 1 }).read()).toBe("saved");
  expect(storage.texts.get(LOGOUT)).toBe(copyOf(2, base + 20));
});

test("a copy that is damaged while a tab is open starts the count again", async () => {
  const { open, storage } = newBrowser();
  recordLogout(storage, 2, base);
  const tab = await open();
  storage.texts.set(LOGOUT, "{");
  await nextEntry(tab, storage);
  expect([(await nextEntry(tab, storage)).span, codesOf(tab)]).toEqual([0, ["CORRUPT_ENTRY"]]);
});

describe("another tab's data", () => {
  test("is ignored if it is from before the logout that a lazy start found", async () => {
    const [source, { open, storage }] = [makeSource(), newBrowser()];
    const old = await open({ saves: false, syncs: true });
    await wait();
    recordLogout(storage, 1, Date.now() - 1);
    storage.texts.set(SCANNED, "1");
    const provider = (await open({ syncs: true, restore: "lazy" })).get(source);
    old.get(source).setData("Ann's");
    await wait();
    expect(provider.state.data).toBeUndefined();
  });

  async function slowPair() {
    const [source, { open, storage }] = [makeSource(), newBrowser()];
    const [tab, other] = [await open({ syncs: true }), await open({ saves: false, syncs: true })];
    await wait();
    async function shownAfterSet() {
      await wait();
      const provider = tab.get(source);
      other.get(source).setData("Bob's");
      await wait();
      return provider.state.data;
    }
    return { tab, other, storage, source, shownAfterSet };
  }

  test("waits until the storage has all of this tab's own logouts", async () => {
    const { tab, storage, source, shownAfterSet } = await slowPair();
    const release = hold(storage, (method, key) => method === "set" && key.includes("/1/2/"));
    tab.scope.reset();
    tab.scope.reset();
    expect(await shownAfterSet()).toBeUndefined();
    await release();
    expect(tab.get(source).state.data).toBe("Bob's");
  });

  test("doesn't wait for the storage after that tab's logout", async () => {
    const { other, storage, shownAfterSet } = await slowPair();
    const release = hold(storage, () => true);
    other.scope.reset();
    expect(await shownAfterSet()).toBe("Bob's");
    await release();
  });
});

test("a new tab drops what it restored on hearing of a logout that the storage lacks", async () => {
  const [source, { open, storage }] = [makeSource(), newBrowser()];
  storage.texts.set(keyOf(source.id), entryOf(source.id, { span: 0 }));
  (await open({ saves: false, syncs: true })).scope.reset();
  await wait();
  const provider = (await open({ syncs: true })).get(source);
  expect(provider.state.data).toBe("saved");
  await wait();
  expect(provider.state.data).toBeUndefined();
});
