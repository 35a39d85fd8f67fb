import { deserialize, origin, serialize } from "@headwater/core";
import fc from "fast-check";
import { damaged, garbled, guardPrototypes, runs } from "../../../core/test/support/damage";
import older from "../../test/fixtures/cache-v1-state.json";
import current from "../../test/fixtures/state-v1.json";
import lists from "../../test/fixtures/state-v1-lists.json";
import notices from "../../test/fixtures/state-notices-v1.json";
import messages from "../../test/fixtures/tab-messages-v1-state.json";
import { counted, dataKeys, settle, stoppedClock, testStorage, until } from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";
import { newStamp, stampClock } from "../common/stamps";

guardPrototypes();
const newBrowser = browsers();
const cart = makeCart("cart");
const book = origin(() => "fetched", { id: "books" }).query({ id: 7 });
const saved = { items: ["Emma"], open: false, notes: {} };
const OLD_KEY = 'headwater/cache/default/1/1/["cart"]';

describe.each(["eager", "lazy"])("restoring (%s)", (restore) => {
  test.each([
    ["an older release", older],
    ["this release", current],
  ])("the fixture of %s opens whole, whenever the store is made", async (_, fixture) => {
    stoppedClock(1_700_000_001_000);
    for (const isEarly of [true, false]) {
      const { start } = newBrowser(testStorage(fixture));
      const { get, saved: cache, errors } = start({ restore });
      if (isEarly) get(cart);
      await cache.ready;
      expect([get(cart).get(), await get(book).read(), errors]).toEqual([
        saved,
        { title: "Emma" },
        [],
      ]);
    }
  });

  test("an older release's state moves to the new keys with its next change", async () => {
    const { open, storage } = newBrowser(testStorage(older));
    const tab = await open({ restore });
    tab.get(cart);
    await settle();
    tab.get(cart).at("open").set(true);
    await tab.saved.stop();
    expect(storage.texts.has(OLD_KEY)).toBe(false);
    expect((await open({ restore })).get(cart).get()).toEqual({ ...saved, open: true });
  });

  test("an older release's state goes through migrate, and outlasts maxSize", async () => {
    const { open } = newBrowser(testStorage(older));
    const options = {
      restore,
      version: 2,
      maxSize: 0,
      migrate: (data) => ({ ...data, open: true }),
    };
    const first = await open(options);
    await first.get(counted(() => 1).provider).read();
    await first.saved.stop();
    expect((await open(options)).get(cart).get()).toEqual({ ...saved, open: true });
  });
});

describe("beside a tab of an older release", () => {
  const wires = [];
  afterEach(() => wires.splice(0).forEach((wire) => wire.close()));
  function wireTo(name) {
    const wire = Object.assign(new BroadcastChannel(`headwater/${name}`), { heard: [] });
    wire.onmessage = ({ data }) => wire.heard.push(deserialize(data));
    wires.push(wire);
    return wire;
  }

  test("what it saves after a logout that it didn't follow is void", async () => {
    const { open, storage } = newBrowser();
    const tab = await open();
    tab.scope.reset();
    await tab.saved.flush();
    const entry = { id: "cart", keys: [], queries: [], data: saved, updatedAt: Date.now() + 5000 };
    storage.texts.set(OLD_KEY, serialize(entry));
    expect((await open()).get(cart).get().items).toEqual([]);
  });

  test("its change of state and its logout reach this tab, and this tab's logout reaches it", async () => {
    const { open, channel, storage } = newBrowser();
    const { get, scope, saved: cache } = await open({ syncs: true });
    const wire = wireTo(`tabs/${channel}`);
    const send = (message) =>
      wire.postMessage(serialize({ version: 1, at: newStamp(), ...message }));
    send({ type: "set", id: "cart", keys: [], since: newStamp(), data: saved });
    await until(() => expect(get(cart).get()).toEqual(saved));
    await cache.flush();
    send({ type: "reset" });
    await until(() => expect([get(cart).get().items, dataKeys(storage)]).toEqual([[], []]));
    scope.reset();
    await until(() =>
      expect(wire.heard).toMatchObject([{ version: 1, type: "reset", at: expect.any(Number) }]),
    );
  });

  test("the fixture of today's messages opens, and a result keeps the date of its fetch", async () => {
    // This tab opens with the stamp of the fixture's `hello`, and so before the fixture's fetch.
    const advance = stoppedClock(1_700_000_000_000);
    stampClock.latest = 0;
    const { open, channel } = newBrowser();
    const { get, onReset } = await open({ syncs: true, saves: false });
    const [door, wire] = [wireTo(`joining/${channel}`), wireTo(`tabs/${channel}`)];
    const child = get(book);
    advance(1000);
    // Two channels have no order between them, so each message is awaited.
    door.postMessage(messages.welcome);
    await until(() => expect(onReset).toHaveBeenCalledTimes(1));
    door.postMessage(messages.hello);
    await until(() =>
      expect(door.heard).toMatchObject([{ type: "welcome", greeted: 1_700_000_000_000 }]),
    );
    wire.postMessage(messages.set);
    await until(() => expect(get(cart).get()).toEqual(saved));
    wire.postMessage(messages.result);
    await until(() => expect(child.state.data).toEqual({ title: "Emma" }));
    expect(child.meta.updatedAt).toBe(1_700_000_000_000);
  });
});

test("the fixture of a notice makes a tab read the storage again", async () => {
  const { open, storage } = newBrowser();
  const store = (await open()).get(cart);
  await settle();
  storage.texts.set(OLD_KEY, older[OLD_KEY]);
  const wire = new BroadcastChannel("headwater/cache/default/");
  wire.postMessage(notices.saved);
  wire.close();
  await until(() => expect(store.get()).toEqual(saved));
});

test.each([
  ["a saved store or to the count of logouts", current],
  ["the stamps of a saved list", lists],
])("no damage to %s keeps a change from being saved", async (_, fixture) => {
  const damage = fc.oneof(
    ...Object.entries(fixture).map(([key, text]) =>
      (key.includes("/state/") ? damaged : garbled)(text).map((each) => ({ [key]: each })),
    ),
  );
  const property = fc.asyncProperty(damage, async (damage) => {
    const { open } = newBrowser(testStorage({ ...fixture, ...damage }));
    const first = await open();
    first.get(cart).dispatch(() => ({ items: ["new"] }));
    await first.saved.stop();
    expect((await open()).get(cart).get().items).toEqual(["new"]);
  });
  await fc.assert(property, runs(200));
});
