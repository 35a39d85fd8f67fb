import { setAppState } from "@headwater/core";
import { NOTHING, outboxTabs } from "../../test/outbox-tabs";

const { browser, wait, setUp } = outboxTabs();

describe("the order of sending", () => {
  test.each([[["a", "b", "c"]], [["c", "b", "a"]]])(
    "is by id for entries of the same moment, stored as %j",
    async (ids) => {
      const { open, plant } = setUp();
      for (const id of ids) plant(id, 1);
      expect((await open()).shown().pending).toEqual(["a", "b", "c"]);
    },
  );

  test("has an entry for another release hold up only those behind it", async () => {
    const { open, plant, accept, sent } = setUp();
    plant("a", 1);
    plant("b", 2, { handler: "rename" });
    plant("c", 3);
    await open();
    await accept();
    expect(sent()).toEqual(["a"]);
  });

  test("goes on once a tab of that release has sent its entry", async () => {
    const { open, plant, post, keyOf, storage, sent } = setUp();
    plant("a", 1, { handler: "rename" });
    plant("b", 2);
    const { shown, errors } = await open();
    const [key, text] = [keyOf("a"), storage.texts.get(keyOf("a"))];
    storage.texts.delete(key);
    await post({ event: "sent", key, text, at: Date.now() });
    expect([sent(), shown().failed]).toEqual([["b"], []]);
    expect(errors).toMatchObject([{ code: "UNKNOWN_HANDLER" }]);
  });

  test("begins with an older entry whose notice was lost", async () => {
    const { open, plant, sent } = setUp();
    const { add } = await open();
    plant("a", 1);
    await add("b");
    expect(sent()).toEqual(["a"]);
  });

  test("leaves out entries that have left the storage unannounced", async () => {
    const { open, plant, storage, keyOf, accept, sent } = setUp();
    ["a", "b", "c", "d"].forEach((id, at) => plant(id, at + 1));
    const { errors } = await open();
    for (const id of ["b", "c"]) storage.texts.delete(keyOf(id));
    await accept();
    expect([sent(), errors]).toEqual([["a", "d"], []]);
  });

  test("lets nothing overtake an entry that can't be read for now", async () => {
    const { open, plant, storage, keyOf, sent } = setUp();
    plant("a", 1);
    plant("b", 2);
    storage.before = (_, key) => key === keyOf("a") && Promise.reject(new Error("busy"));
    const { errors, refresh } = await open();
    expect(sent()).toEqual([]);
    expect(errors).toMatchObject([{ message: expect.stringContaining("read its entries") }]);
    storage.before = () => {};
    await refresh();
    expect(sent()).toEqual(["a"]);
  });

  test("puts a call last though the first read failed and the clock has gone back", async () => {
    const { open, plant, breaks } = setUp();
    plant("a", Date.now() + 60_000);
    breaks("keys");
    const { add, shown } = await open();
    breaks("nothing");
    await add("b");
    expect(shown().pending).toEqual(["a", "b"]);
  });
});

describe("notices", () => {
  beforeEach(() => setAppState({ online: false }));

  test("name the entry that the tab stored before", async () => {
    const { open, keyOf } = setUp();
    const { add } = await open();
    const [first, second] = [keyOf(await add("a")), keyOf(await add("b"))];
    expect(browser.posted).toEqual([
      { version: 1, event: "stored", key: first },
      { version: 1, event: "stored", key: second, after: first },
    ]);
  });

  test("that all arrive have the other tab read only their own entries", async () => {
    const { open, storage } = setUp();
    const [{ add }, other] = [await open(), await open()];
    const keys = jest.spyOn(storage, "keys");
    for (const item of ["a", "b", "c"]) await add(item);
    expect([other.shown().pending, keys.mock.calls]).toEqual([["a", "b", "c"], []]);
  });

  test("whose entry can't be read at first have the storage read again", async () => {
    const { open, plant, post, storage, keyOf } = setUp();
    const { shown } = await open();
    plant("a", 1);
    storage.before = jest.fn().mockRejectedValueOnce(new Error("busy"));
    await post({ event: "stored", key: keyOf("a") });
    expect(shown().pending).toEqual(["a"]);
  });

  test("of another user's deliveries fetch nothing", async () => {
    const { open, plant, post, storage, keyOf, list } = setUp();
    const { shown } = await open({ owner: () => "ann" });
    plant("a", 1, { owner: "bob" });
    const key = keyOf("a", "bob");
    await post({ event: "sent", key, text: storage.texts.get(key), at: Date.now() });
    expect([list.requests, shown()]).toEqual([1, NOTHING]);
  });
});

describe("the order on screen", () => {
  beforeEach(() => setAppState({ online: false }));

  /** A tab that shows "a" and "c", and has yet to find "b", which belongs between them. */
  async function withGap() {
    const { open, plant, list } = setUp();
    plant("a", 1);
    plant("c", 3);
    const optimistic = jest.fn((edit, item) => edit(list.provider, (items) => [...items, item]));
    const tab = await open({ handler: { optimistic } });
    plant("b", 2);
    const seen = [];
    tab.scope.get(list.provider).subscribe(({ data }) => seen.push(data));
    const repeats = () => seen.filter((items) => new Set(items).size < items.length);
    return { ...tab, optimistic, repeats };
  }

  test("makes room for an entry that is found late, and shows none twice", async () => {
    const { refresh, shown, repeats } = await withGap();
    await refresh();
    expect([shown().list, repeats()]).toEqual([["a", "b", "c"], []]);
  });

  test("leaves the changes of the entries before that one in place", async () => {
    const { refresh, optimistic } = await withGap();
    await refresh();
    expect(optimistic.mock.calls.filter(([, item]) => item === "a")).toHaveLength(1);
  });

  test("puts last an entry that is added while room is being made", async () => {
    const { send, refresh, shown, repeats } = await withGap();
    const stop = send.pending.subscribe(({ data }) => {
      if (data.length !== 3) return;
      stop();
      void send.add("d");
    });
    await refresh();
    expect([shown().list, repeats()]).toEqual([["a", "b", "c", "d"], []]);
  });

  test("keeps an entry that is added while the storage is being read", async () => {
    const { open, stalls, list } = setUp();
    const { send, shown } = await open();
    const resume = stalls("keys");
    void send.refresh();
    await wait();
    void send.add("a");
    await resume();
    expect([shown().list, list.requests]).toEqual([["a"], 1]);
  });
});
