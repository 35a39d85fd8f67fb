import { deserialize, origin } from "@headwater/core";
import { outbox } from "@headwater/persist";
import cache from "../test/fixtures/cache-v1-optional.json";
import idle from "../test/fixtures/logout-v1-idle.json";
import records from "../test/fixtures/logout-v1-records.json";
import notices from "../test/fixtures/outbox-notices-v1-optional.json";
import entries from "../test/fixtures/outbox-v1.json";
import lists from "../test/fixtures/state-v1-lists.json";
import follows from "../test/fixtures/tab-messages-v1-follows.json";
import resets from "../test/fixtures/tab-messages-v1-resets.json";
import { counted, settle, stoppedClock, testStorage, until } from "../test/support";
import { browsers, makeCart } from "../test/tabs";
import { stampClock } from "./common/stamps";

const newBrowser = browsers();
const cart = makeCart("cart");
const ids = ["plain", "recounted", "earlier", "covered"];
const origins = new Map(ids.map((id) => [id, origin(() => "fetched", { id })]));
let advance;
beforeEach(() => {
  advance = stoppedClock(1_700_000_001_000);
  stampClock.latest = 0;
});

function post(name, ...messages) {
  const wire = new BroadcastChannel(`headwater/${name}`);
  for (const message of messages) wire.postMessage(message);
  wire.close();
}

describe.each(["eager", "lazy"])("the fixtures of the saved cache (%s)", (restore) => {
  test.each([
    ["`logoutAt` of the last logout holds", "plain", "saved"],
    ["`logoutAt` of the last logout holds, though its count was raised", "recounted", "saved"],
    ["`logoutAt` of an earlier logout is void", "earlier", "fetched"],
  ])("an entry with %s", async (_, id, expected) => {
    const { get, errors } = await newBrowser(testStorage(cache)).open({ restore });
    expect([await get(origins.get(id)).read(), errors]).toEqual([expected, []]);
  });

  test("two tabs' versions of a list are merged by its items' stamps", async () => {
    const { get, errors } = await newBrowser(testStorage(lists)).open({ restore });
    const expected = [
      { title: "Persuasion", count: 1 },
      { title: "Emma", count: 2 },
      { title: "Lady Susan", count: 1 },
    ];
    expect([get(cart).get().items, errors]).toEqual([expected, []]);
  });
});

// A lazy read asks the provider for its cover, but at an eager start there may be no provider yet.
test("an entry of the fixture whose `cover` was cleaned is stale", async () => {
  const { get } = await newBrowser(testStorage(cache)).open();
  const provider = get(origins.get("covered"));
  expect([provider.state.data, await provider.read()]).toEqual(["saved", "fetched"]);
});

describe("the fixture of outbox notices", () => {
  const offline = { value: { onLine: false }, configurable: true };
  beforeAll(() => Object.defineProperty(globalThis, "navigator", offline));

  async function openOutbox(storage) {
    const { scope, get } = newBrowser().start({ saves: false });
    const list = counted(() => []);
    const handlers = { add: { action() {}, cleans: [list.provider] } };
    const send = outbox({ name: "edits", storage, scope, owner: () => "user-12", handlers });
    get(list.provider).subscribe(() => {});
    await Promise.all([send.ready, get(list.provider).read()]);
    return { list, pending: () => send.pending.state.data.map(({ payload }) => payload) };
  }

  test("`after` names a notice that was lost, so its entry is read too", async () => {
    const storage = testStorage();
    const { pending } = await openOutbox(storage);
    await settle();
    for (const [key, text] of Object.entries(entries)) storage.texts.set(key, text);
    post("outbox/edits/", notices.after);
    await until(() => expect(pending()).toMatchObject([{ title: "Emma" }, "second"]));
  });

  test("`meaning` makes a delivery of what reads as a discard, so the entry's cleans follow", async () => {
    const { list, pending } = await openOutbox(testStorage(entries));
    post("outbox/edits/", notices.delivering, notices.sent);
    await until(() => expect([pending(), list.requests]).toEqual([["second"], 2]));
  });
});

test("of the fixture of results, only one that `follows` the last clean is taken", async () => {
  const { open, channel } = newBrowser();
  const { get } = await open({ syncs: true, saves: false });
  const books = get(origin(() => "fetched", { id: "followed" }));
  const marker = get(origin(() => "", { id: "marker" }));
  post(
    `tabs/${channel}`,
    follows.clean,
    follows.before,
    follows.before.replace("followed", "marker"),
  );
  await until(() => expect([marker.state.data, books.state.data]).toEqual(["old", undefined]));
  post(`tabs/${channel}`, follows.after);
  await until(() => expect(books.state.data).toBe("new"));
});

test("of the fixture of resets, one that `resetAt` shows to be past is ignored", async () => {
  const { open, channel } = newBrowser(testStorage(cache));
  const { get, saved, onReset } = await open({ syncs: true });
  const list = get(counted(() => "Ann's").provider);
  list.subscribe(() => {});
  await list.read();
  post(`tabs/${channel}`, resets.next);
  await until(() => expect(onReset).toHaveBeenCalled());
  await saved.flush();
  post(`tabs/${channel}`, resets.past, resets.idle);
  await until(() => expect(list.state).toMatchObject({ data: undefined, loading: false }));
  expect(onReset).toHaveBeenCalledTimes(2);
});

describe("the fixture of a logout with `refetch: false`", () => {
  const record = { "headwater/logout/default": idle.record };

  test.each([
    ["its record", ({ storage }) => storage.texts.set("headwater/logout/default", idle.record)],
    [
      "its key, as it looks for a store's state",
      ({ storage, get }) => (storage.texts.set(idle.key, "1"), get(cart)),
    ],
    ["a later message", ({ channel }) => post(`tabs/${channel}`, idle.set)],
    ["a welcome", ({ channel }) => post(`joining/${channel}`, idle.welcome)],
  ])("leaves a tab idle that learns of it from %s", async (_, tell) => {
    const [browser, inbox] = [newBrowser(), counted(() => "Ann's")];
    const { get, scope, saved, onReset } = await browser.open({ syncs: true });
    const mail = get(inbox.provider);
    mail.subscribe(() => {});
    await mail.read();
    advance(2000);
    tell({ ...browser, get });
    await saved.flush();
    await until(() => expect(onReset).toHaveBeenCalled());
    await scope.settled();
    expect([mail.state.data, inbox.requests]).toEqual([undefined, 1]);
  });

  test("doesn't leave a tab idle that opened after it", async () => {
    advance(4000);
    const { get } = newBrowser(testStorage(record)).start({ syncs: true });
    const mail = get(counted(() => "Bob's").provider);
    mail.subscribe(() => {});
    await until(() => expect(mail.state.data).toBe("Bob's"));
  });
});

test("the fixture of overlapping logouts opens as the highest count with the latest stamp", async () => {
  advance(4000);
  const { open, storage } = newBrowser(testStorage(records));
  const { get, saved, errors } = await open({ syncs: true });
  get(cart).at("open").set(true);
  await saved.flush();
  const [, text] = [...storage.texts].find(([key]) => key.includes("/state/"));
  expect(deserialize(text)).toMatchObject({ span: 2, logoutAt: 1_700_000_002_000.5 });
  expect(errors).toEqual([]);
});
