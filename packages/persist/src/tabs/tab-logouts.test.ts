import { deserialize, serialize } from "@headwater/core";
import {
  counted,
  dataKeys,
  deferred,
  quotaError,
  settle,
  stoppedClock,
  until,
} from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";
import { stampClock } from "../common/stamps";

const newBrowser = browsers();
const synced = { saves: false, syncs: true };
const wires = [];
afterEach(() => wires.splice(0).forEach((wire) => wire.close()));

function sender(channel) {
  const wire = new BroadcastChannel(`headwater/tabs/${channel}`);
  wires.push(wire);
  return (message) => wire.postMessage(serialize({ version: 1, keys: [], ...message }));
}

test("a tab that missed a logout follows it at the next user's first message, and only once", async () => {
  const advance = stoppedClock();
  const [cart, inbox, { open, channel }] = [makeCart(), counted(() => "Ann's"), newBrowser()];
  const { get, onReset } = await open(synced);
  get(cart).at("items").set(["Ann's"]);
  const mail = get(inbox.provider);
  advance(5000);
  const [send, at] = [sender(channel), Date.now() - 10];
  const fields = { type: "set", id: mail.id, since: at, resetAt: at };
  send({ ...fields, at: at + 1, data: "Bob's" });
  send({ type: "reset", at });
  send({ ...fields, at: at + 2, data: "Bob's too" });
  await until(() => expect(mail.state.data).toBe("Bob's too"));
  expect([get(cart).get().items, onReset.mock.calls.length]).toEqual([[], 1]);
});

test("a result doesn't replace data that was fetched later and came from the storage", async () => {
  const advance = stoppedClock();
  const [books, marker, { open, channel }] = [counted(() => ""), counted(() => ""), newBrowser()];
  const { get, scope } = await open(synced);
  const [list, last] = [get(books.provider), get(marker.provider)];
  const now = Date.now() + 100_000;
  advance(100_000);
  scope.hydrate({
    version: 1,
    entries: [{ id: list.id, keys: [], queries: [], data: "new", updatedAt: now }],
  });
  const fields = { at: now - 500, since: now - 900, updatedAt: now - 400 };
  const send = sender(channel);
  send({ ...fields, type: "result", id: list.id, data: "old" });
  send({ ...fields, type: "result", id: last.id, data: "here" });
  await until(() => expect(last.state.data).toBe("here"));
  expect([list.state.data, last.meta.updatedAt]).toEqual(["new", now - 400]);
});

test("a tab whose clock says that it opened before the last logout is greeted, and then heard", async () => {
  const [cart, { open, channel }] = [makeCart(), newBrowser()];
  const door = new BroadcastChannel(`headwater/joining/${channel}`);
  wires.push(door);
  const wire = new BroadcastChannel(`headwater/tabs/${channel}`);
  wires.push(wire);
  const heard = [];
  wire.onmessage = ({ data }) => heard.push(deserialize(data));
  const resetAt = Date.now() + 3_600_000;
  door.onmessage = ({ data }) => {
    const { type, at } = deserialize(data);
    if (type === "hello")
      door.postMessage(
        serialize({ version: 1, type: "welcome", at: resetAt + 1, greeted: at, resetAt }),
      );
  };
  const { get, onReset } = await open(synced);
  get(cart).at("open").set(true);
  await until(() => expect(heard.at(-1)).toMatchObject({ data: { open: true }, since: resetAt }));
  expect(onReset).not.toHaveBeenCalled();
});

test("a logout in a tab that missed the one before voids what was saved between them", async () => {
  const [cart, { open }] = [makeCart(), newBrowser()];
  // The first tab hears nothing from the second, which doesn't sync.
  const [stale, current] = [await open({ syncs: true }), await open()];
  current.scope.reset();
  await current.saved.flush();
  stale.scope.reset();
  await stale.saved.flush();
  current.get(cart).at("items").set(["Bob's"]);
  await current.saved.flush();
  expect((await open()).get(cart).get().items).toEqual([]);
});

test("a new tab shows nothing from a tab that missed a logout, though its storage is slow", async () => {
  const [cart, { open, start, storage }] = [makeCart(), newBrowser()];
  const [stale, other] = [await open(synced), await open()];
  stale.get(cart).at("items").set(["Ann's"]);
  other.scope.reset();
  await other.saved.flush();
  const heard = deferred();
  storage.before = () => heard.promise;
  const [{ get, saved }, witness] = [start({ syncs: true }), start(synced)];
  const shown = new Set();
  get(cart).subscribe(({ data }) => shown.add(`${data.items}`));
  await until(() => expect(witness.get(cart).get().items).toEqual(["Ann's"]));
  heard.resolve();
  await saved.ready;
  await settle();
  expect([...shown]).toEqual([""]);
});

/** `tab` logs out while the storage is full. Then `stale`, which hasn't heard, saves its cart. */
async function refuseLogout({ storage, tab, stale, cart }) {
  storage.before = (method) => method === "set" && Promise.reject(quotaError());
  tab.scope.reset();
  await tab.saved.flush();
  storage.before = () => {};
  stale.get(cart).at("items").set(["Ann's"]);
  await stale.saved.flush();
}

test("a logout that a full storage refused still holds in its tab, and is recorded later", async () => {
  const [cart, { open, storage }] = [makeCart(), newBrowser()];
  const [stale, tab] = [await open(), await open()];
  await refuseLogout({ storage, tab, stale, cart });
  const store = tab.get(cart);
  await tab.saved.flush();
  expect([store.get().items, (await open()).get(cart).get().items]).toEqual([[], []]);
});

test("a slow read, from before a refused logout was recorded, doesn't undo that logout", async () => {
  const [cart, { open, storage }] = [makeCart(), newBrowser()];
  let held;
  async function keys() {
    const [listed, wait] = [storage.keys(), held];
    await wait?.promise;
    return listed;
  }
  const [stale, tab] = [await open(), await open({ storage: { ...storage, keys } })];
  await refuseLogout({ storage, tab, stale, cart });

  const slowRead = (held = deferred());
  const store = tab.get(cart);
  await settle();
  held = undefined;
  tab.get(makeCart());
  await until(() => expect(storage.texts.has("headwater/logout/default")).toBe(true));
  await settle();
  slowRead.resolve();
  await tab.saved.flush();
  expect(store.get().items).toEqual([]);
});

describe("when two tabs log out at one moment, unheard, and the earlier is written last", () => {
  async function logOutTogether() {
    const [cart, browser] = [makeCart(), newBrowser()];
    const { open, storage, channel } = browser;
    // They have a storage in common, but no channel.
    const early = await open({ syncs: true });
    const late = await newBrowser(storage).open({ syncs: true });
    const record = () => JSON.parse(storage.texts.get("headwater/logout/default"));
    late.scope.reset();
    await late.saved.flush();
    const { at } = record();
    storage.texts.clear();
    // The first tab followed the other logout, which took the same count.
    const send = sender(channel);
    send({ type: "reset", at: at - 0.5, resetAt: 0 });
    await until(() => expect(record()).toMatchObject({ count: 1, at: at - 0.5 }));
    await early.saved.flush();
    late.get(cart).at("items").set(["Bob's"]);
    await late.saved.flush();
    async function hear() {
      send({ type: "reset", at, resetAt: 0 });
      await until(() => expect(record()).toMatchObject({ count: 2, at }));
      await early.saved.flush();
    }
    return { cart, open, early, late, hear };
  }

  test("the later tab isn't reset again for its own logout, and goes on saving", async () => {
    const { cart, open, late, hear } = await logOutTogether();
    await hear();
    late.get(cart).at("open").set(true);
    await late.saved.flush();
    expect(late.onReset).not.toHaveBeenCalled();
    expect((await open()).get(cart).get()).toMatchObject({ items: ["Bob's"], open: true });
  });

  test("what the later tab saved is kept, though it has closed before the other hears", async () => {
    const { cart, open, late, hear } = await logOutTogether();
    late.scope.dispose();
    await hear();
    expect((await open()).get(cart).get().items).toEqual(["Bob's"]);
  });

  test("what the later tab saved is kept, though the other saves before it hears", async () => {
    const { cart, open, early, late, hear } = await logOutTogether();
    late.scope.dispose();
    for (const note of ["first", "second"]) {
      early.get(cart).at("notes.a").set(note);
      await early.saved.flush();
    }
    await hear();
    expect((await open()).get(cart).get()).toMatchObject({ items: ["Bob's"] });
  });

  test("the later tab takes nothing that the other saved before it heard", async () => {
    const { cart, early, late } = await logOutTogether();
    early.get(cart).at("notes.a").set("Ann's");
    await early.saved.flush();
    late.get(cart).at("open").set(true);
    await late.saved.flush();
    expect(late.get(cart).get()).toEqual({ items: ["Bob's"], open: true, notes: {} });
  });

  test("what a tab saved before it heard of the later logout is void", async () => {
    const { cart, open, early, hear } = await logOutTogether();
    early.get(cart).at("notes.a").set("Ann's");
    await early.saved.flush();
    await hear();
    expect((await open()).get(cart).get().notes).toEqual({});
  });
});

test("a logout that takes the count of one that its tab missed still ends that one's span", async () => {
  const [cart, { open, storage }] = [makeCart(), newBrowser()];
  const [stale, current] = [
    await newBrowser(storage).open({ syncs: true }),
    await open({ syncs: true }),
  ];
  current.scope.reset();
  await current.saved.flush();
  // The stale tab gets no further than its first write.
  let writes = 0;
  const held = deferred();
  storage.before = (method) => method === "set" && writes++ > 0 && held.promise;
  stale.scope.reset();
  await settle();
  storage.before = () => {};
  current.get(cart).at("items").set(["Bob's"]);
  await current.saved.flush();
  expect([current.onReset.mock.calls.length, (await open()).get(cart).get().items]).toEqual([
    1,
    [],
  ]);
  held.resolve();
});

describe("a logout with no refetch", () => {
  async function showingMail() {
    const [inbox, browser] = [counted(() => "Ann's"), newBrowser()];
    const tab = await browser.open(synced);
    const mail = tab.get(inbox.provider);
    const reads = jest.fn();
    mail.subscribe(() => {});
    await until(() => expect(mail.state.data).toBe("Ann's"));
    mail.on("readStart", reads);
    return { ...browser, ...tab, inbox, mail, reads };
  }

  test("leaves the other tabs idle, whatever this one cleans later", async () => {
    const { open, inbox, mail, reads, onReset } = await showingMail();
    const other = await open(synced);
    const cleans = jest.fn();
    mail.on("cleanCache", cleans);
    other.scope.reset({ refetch: false });
    other.get(inbox.provider).cleanCache();
    await until(() => expect(cleans).toHaveBeenCalledTimes(2));
    expect([mail.state.data, reads.mock.calls, onReset.mock.calls]).toEqual([undefined, [], [[]]]);
  });

  test("says so in the storage and in later messages, also of the tabs that followed it", async () => {
    const { open, storage, channel } = newBrowser();
    const [first, second] = [await open(synced), await open({ syncs: true })];
    const heard = [];
    for (const name of ["tabs", "joining"]) {
      const wire = new BroadcastChannel(`headwater/${name}/${channel}`);
      wire.onmessage = ({ data }) => heard.push(deserialize(data));
      wires.push(wire);
    }
    first.scope.reset({ refetch: false });
    await until(() => expect(second.onReset).toHaveBeenCalled());
    await second.saved.flush();
    first.scope.dispose();
    second.get(counted(() => "").provider).setData("public");
    await open(synced);
    expect(JSON.parse(storage.texts.get("headwater/logout/default")).refetch).toBe(false);
    await until(() => {
      for (const type of ["set", "welcome"])
        expect(heard).toContainEqual(expect.objectContaining({ type, refetch: false }));
    });
  });

  describe("whose message is lost, while the last user's cookie still works,", () => {
    async function missedBy(options) {
      const [inbox, cart, { open, storage }] = [counted(() => "Ann's"), makeCart(), newBrowser()];
      const tab = await open({ syncs: true });
      const mail = tab.get(inbox.provider);
      mail.subscribe(() => {});
      await mail.read();
      await tab.saved.flush();
      const other = await newBrowser(storage).open({ syncs: true });
      other.scope.reset(options);
      await other.saved.flush();
      // It learns of the logout as it saves.
      tab.get(cart).at("open").set(true);
      await tab.saved.flush();
      await until(() => expect(tab.onReset).toHaveBeenCalledTimes(1));
      await tab.scope.settled();
      await tab.saved.flush();
      return [mail.state.data, inbox.requests, dataKeys(storage).length > 0];
    }

    test("has the tab that missed it fetch, show and save nothing", async () => {
      expect(await missedBy({ refetch: false })).toEqual([undefined, 1, false]);
    });

    test("differs from a plain reset, after which that tab reads again", async () => {
      expect(await missedBy()).toEqual(["Ann's", 2, true]);
    });
  });

  test("opens from its fixture, which is an older release's message with one more field", async () => {
    const { channel, mail, reads } = await showingMail();
    const wire = new BroadcastChannel(`headwater/tabs/${channel}`);
    wires.push(wire);
    wire.postMessage(
      '{"version":1,"value":[{"version":1,"type":2,"at":3,"resetAt":4,"refetch":5},1,"reset",1700000000000,0,false]}',
    );
    await until(() => expect(mail.state.data).toBeUndefined());
    expect(reads).not.toHaveBeenCalled();
  });
});

test("a tab that follows a logout late doesn't go back to its record, and so isn't reset again", async () => {
  const [cart, { open, storage, channel }] = [makeCart(), newBrowser()];
  const at = Date.now() - 1000;
  const store = (count, at) =>
    storage.texts.set("headwater/logout/default", JSON.stringify({ version: 1, count, at }));
  store(2, at);
  const { get, saved, onReset } = await open({ syncs: true });
  // A slow tab writes the earlier logout over the later, and then mends that.
  store(1, at - 1);
  sender(channel)({ type: "reset", at: at - 1, resetAt: 0 });
  await until(() => expect(onReset).toHaveBeenCalled());
  await saved.flush();
  store(2, at);
  get(cart).at("items").set(["Bob's"]);
  await saved.flush();
  expect([get(cart).get().items, onReset.mock.calls.length]).toEqual([["Bob's"], 1]);
});

test("a tab's first change after its logout doesn't undo what another tab then made of it", async () => {
  stoppedClock();
  const [cart, { open }] = [makeCart(), newBrowser()];
  const [a, b] = [await open({ syncs: true }), await open({ syncs: true })];
  const [first, second] = [a.get(cart), b.get(cart)];
  await settle();
  a.scope.reset();
  await until(() => expect(b.onReset).toHaveBeenCalled());
  await Promise.all([a.saved.flush(), b.saved.flush()]);
  first.at("items").set(["Emma"]);
  await until(() => expect(second.get().items).toEqual(["Emma"]));
  second.at("items").set([]);
  await b.saved.flush();
  await a.saved.flush();
  expect(first.get().items).toEqual([]);
});

test("after the clock was put back, two tabs' logouts are two, though each counts on from one stamp", async () => {
  const { open, storage } = newBrowser();
  const tabs = [await open({ syncs: true }), await newBrowser(storage).open({ syncs: true })];
  const latest = Date.now() + 60_000;
  jest.spyOn(Math, "random").mockReturnValueOnce(0.5).mockReturnValueOnce(0.25);
  for (const { scope, saved } of tabs) {
    stampClock.latest = latest;
    scope.reset();
    await saved.flush();
  }
  stampClock.latest = 0;
  expect(JSON.parse(storage.texts.get("headwater/logout/default")).count).toBe(2);
});

test("a tab that missed a logout follows it, though the clock has been put back since", async () => {
  const advance = stoppedClock();
  const [cart, { open, channel }] = [makeCart(), newBrowser()];
  stampClock.latest = 0;
  const { get, onReset } = await open(synced);
  get(cart).at("items").set(["Ann's"]);
  const at = Date.now() + 0.5;
  advance(-60_000);
  sender(channel)({ type: "set", id: "other", at: at + 1, since: at, resetAt: at, data: 1 });
  await until(() => expect([get(cart).get().items, onReset.mock.calls.length]).toEqual([[], 1]));
});

describe("a tab that opened after the clock was put back forgets its user at a logout that it missed", () => {
  const AHEAD = 60_000;
  beforeEach(() => {
    stoppedClock();
    stampClock.latest = 0;
  });

  test("when the storage tells of it", async () => {
    const [cart, { open, storage }] = [makeCart(), newBrowser()];
    const { get, saved, onReset } = await open({ syncs: true });
    const record = { version: 1, count: 1, at: Date.now() + AHEAD };
    storage.texts.set("headwater/logout/default", JSON.stringify(record));
    get(cart).at("items").set(["Ann's"]);
    await saved.flush();
    expect([get(cart).get().items, onReset.mock.calls.length]).toEqual([[], 1]);
  });

  test("when the next user's data tells of it", async () => {
    const [cart, { open, channel }] = [makeCart(), newBrowser()];
    const { get, onReset } = await open(synced);
    get(cart).at("items").set(["Ann's"]);
    const door = new BroadcastChannel(`headwater/joining/${channel}`);
    wires.push(door);
    const [greeted, at] = [Date.now(), Date.now() + AHEAD];
    door.postMessage(serialize({ version: 1, type: "welcome", at, greeted, resetAt: 0 }));
    await until(() => expect(stampClock.latest).toBeGreaterThanOrEqual(at));
    const logout = { since: at + 1, resetAt: at + 1 };
    sender(channel)({ type: "set", id: "other", at: at + 2, ...logout, data: 1 });
    await until(() => expect([get(cart).get().items, onReset.mock.calls.length]).toEqual([[], 1]));
  });
});

describe("a tab that was open as the clock was put back follows a logout that it missed", () => {
  async function missLogout(options, meanwhile) {
    const advance = stoppedClock();
    stampClock.latest = 0;
    const [cart, { open, channel }] = [makeCart(), newBrowser()];
    const { get, onReset } = await open(options);
    get(cart).at("items").set(["Ann's"]);
    await meanwhile?.(channel);
    // A logout's stamp skips ahead while the clock is behind.
    const at = Date.now() + 12;
    advance(-50);
    sender(channel)({ type: "set", id: "other", at: at + 1, since: at, resetAt: at, data: 1 });
    await until(() => expect([get(cart).get().items, onReset.mock.calls.length]).toEqual([[], 1]));
  }

  test("since its storage had none when it opened", () => missLogout({ syncs: true }));

  test("though that logout's stamp is from before the tab opened", async () => {
    const advance = stoppedClock();
    stampClock.latest = 0;
    const [cart, { open, channel }] = [makeCart(), newBrowser()];
    const { get, onReset } = await open(synced);
    get(cart).at("items").set(["Ann's"]);
    advance(-60_000);
    const at = Date.now() + 1;
    sender(channel)({ type: "set", id: "other", at: at + 1, since: at, resetAt: at, data: 1 });
    await until(() => expect([get(cart).get().items, onReset.mock.calls.length]).toEqual([[], 1]));
  });

  test("since it has greeted a tab before it", () =>
    missLogout(synced, async (channel) => {
      const door = new BroadcastChannel(`headwater/joining/${channel}`);
      wires.push(door);
      door.postMessage(serialize({ version: 1, type: "hello", at: Date.now() }));
      await new Promise((resolve) => (door.onmessage = resolve));
    }));
});

test("a slow logout leaves the state that was saved after a later one", async () => {
  const [cart, { open, storage, channel }] = [makeCart(), newBrowser()];
  const held = deferred();
  const slowly = { ...storage, set: (...args) => held.promise.then(() => storage.set(...args)) };
  const slow = await open({ syncs: true, storage: slowly });
  slow.scope.reset();
  slow.scope.reset();
  const quick = await newBrowser(storage).open({ syncs: true });
  quick.scope.reset();
  await quick.saved.flush();
  const { at } = JSON.parse(storage.texts.get("headwater/logout/default"));
  sender(channel)({ type: "reset", at, resetAt: 0 });
  await until(() => expect(slow.onReset).toHaveBeenCalled());
  quick.get(cart).at("items").set(["Bob's"]);
  await quick.saved.stop();
  held.resolve();
  await slow.saved.flush();
  expect((await open()).get(cart).get().items).toEqual(["Bob's"]);
});

describe("when a slow tab's logout is written after later ones, unheard,", () => {
  async function overtake({ laterLogouts = 1, crashes = false, options = undefined }) {
    const [cart, { open, storage, channel }] = [makeCart(), newBrowser()];
    const held = deferred();
    let isDead = false;
    const slowly = {
      ...storage,
      set: (...args) => held.promise.then(() => ((isDead = crashes), storage.set(...args))),
      keys: () => (isDead ? deferred().promise : storage.keys()),
    };
    const slow = await newBrowser(storage).open({ syncs: true, storage: slowly });
    const quick = await newBrowser(storage).open({ syncs: true });
    slow.scope.reset();
    for (let made = 0; made < laterLogouts; made++) {
      quick.scope.reset(options);
      await quick.saved.flush();
    }
    const latest = storage.texts.get("headwater/logout/default");
    quick.scope.dispose();
    await settle();
    held.resolve();
    await (crashes ? settle() : slow.saved.flush());
    return { cart, open, storage, channel, latest };
  }

  test.each([
    { laterLogouts: 1, crashes: false },
    { laterLogouts: 2, crashes: false },
    { laterLogouts: 1, crashes: true },
    { laterLogouts: 2, crashes: true },
  ])("a new tab keeps its state as it hears of the last (%j)", async (how) => {
    const { cart, open, channel, latest } = await overtake(how);
    const { get, saved, onReset } = await open({ syncs: true });
    const mail = get(counted(() => "").provider);
    get(cart).at("items").set(["Bob's"]);
    await saved.flush();
    const { at } = JSON.parse(latest);
    const logout = { since: at, resetAt: at };
    sender(channel)({ type: "set", id: mail.id, at: at + 1000, ...logout, data: "heard" });
    await until(() => expect(mail.state.data).toBe("heard"));
    await saved.flush();
    expect(onReset).not.toHaveBeenCalled();
    expect((await open()).get(cart).get().items).toEqual(["Bob's"]);
  });

  test("the storage is left with the last logout's record and its copy, and no other", async () => {
    const { storage, latest } = await overtake({ laterLogouts: 2, options: { refetch: false } });
    const records = [...storage.texts].filter(([key]) => key.startsWith("headwater/logout/"));
    expect(Object.fromEntries(records)).toEqual({
      "headwater/logout/default": latest,
      [`headwater/logout/default/1/2/${JSON.parse(latest).at}/idle`]: "1",
    });
  });
});

test("a tab with a slow storage is reset once for each of two logouts, and keeps its later change", async () => {
  const [cart, { open, storage }] = [makeCart(), newBrowser()];
  const slowly = { ...storage };
  const [slow, quick] = [await open({ syncs: true, storage: slowly }), await open({ syncs: true })];
  const held = deferred();
  slowly.keys = () => held.promise.then(storage.keys);
  for (const logouts of [1, 2]) {
    quick.scope.reset();
    await quick.saved.flush();
    await until(() => expect(slow.onReset).toHaveBeenCalledTimes(logouts));
  }
  slow.get(cart).at("items").set(["Bob's"]);
  held.resolve();
  await slow.saved.flush();
  expect([slow.get(cart).get().items, slow.onReset.mock.calls.length]).toEqual([["Bob's"], 2]);
});

test("a tab that hears of one logout before its storage has answered still follows a later one", async () => {
  const { start, storage, channel } = newBrowser();
  const held = deferred();
  const slowly = { ...storage, keys: () => held.promise.then(() => storage.keys()) };
  const { get, saved, onReset } = start({ syncs: true, storage: slowly });
  const mail = get(counted(() => "").provider);
  const other = await newBrowser(storage).open({ syncs: true });
  const logOut = async () => {
    other.scope.reset();
    await other.saved.flush();
    return JSON.parse(storage.texts.get("headwater/logout/default")).at;
  };
  const [first, second] = [await logOut(), await logOut()];
  const send = sender(channel);
  send({ type: "reset", at: first, resetAt: 0 });
  await until(() => expect(onReset).toHaveBeenCalledTimes(1));
  const between = { at: (first + second) / 2, since: first, resetAt: first };
  send({ type: "set", id: mail.id, ...between, data: "Bob's" });
  await settle();
  held.resolve();
  await saved.flush();
  await settle();
  expect([mail.state.data, onReset.mock.calls.length]).toEqual([undefined, 2]);
});
