import { createScope, entity, hydrate, origin, select, write } from "@headwater/core";
import { deferred, flush, isolateTests, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers({ now: 1e12 }));

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);

/** A list on a server, and a browser whose clock is `lead` ms ahead of the server's. */
function setUp(lead = 0) {
  const db = { rows: ["a"], browserReads: 0, gate: undefined };
  const list = origin(
    async ({ context }) => {
      const rows = [...db.rows];
      if (context.server) await db.gate;
      else db.browserReads++;
      return rows;
    },
    { id: "list" },
  );
  const browser = createScope();

  async function onServer(provider = list) {
    await pass(20);
    jest.setSystemTime(Date.now() - lead);
    const scope = createScope({ context: { server: true } });
    await scope.get(provider).read();
    const snapshot = scope.dehydrate();
    jest.setSystemTime(Date.now() + lead);
    await pass(20);
    return snapshot;
  }

  const add = (row, action = async () => {}) =>
    write(() => (db.rows.push(row), action()), {
      scope: browser,
      optimistic: (edit) => edit(list, (all) => [...all, "draft"]),
    });
  return { db, list, browser, twin: browser.get(list), onServer, add };
}

describe("a snapshot that comes after an optimistic write", () => {
  test("replaces the write's layer at once, with no read", async () => {
    const { db, browser, twin, onServer, add } = setUp();
    browser.hydrate(await onServer());
    await add("b");
    db.rows.push("c");
    browser.hydrate(await onServer());
    const seen = shown(twin);
    await pass(100);
    expect([seen, db.browserReads]).toEqual([[["a", "b", "c"]], 0]);
  });

  test("brings a selector over the list with it", async () => {
    const { db, list, browser, onServer, add } = setUp();
    const text = select(async ({ get }) => (await get(list)).join(""), { id: "text" });
    browser.hydrate(await onServer(text));
    await add("b");
    browser.hydrate(await onServer(text));
    expect([browser.get(text).state.data, browser.get(text).meta.stale]).toEqual(["ab", false]);
    expect(db.browserReads).toBe(0);
  });

  test("leaves the layer if it was made before the write", async () => {
    const { browser, twin, onServer, add } = setUp();
    browser.hydrate(await onServer());
    const prefetched = await onServer();
    await add("b");
    browser.hydrate(prefetched);
    expect(twin.state.data).toEqual(["a", "draft"]);
    expect(await twin.read()).toEqual(["a", "b"]);
  });

  test("leaves the layers while another write is pending", async () => {
    const { browser, twin, onServer, add } = setUp();
    browser.hydrate(await onServer());
    await add("b");
    add("c", () => deferred().promise);
    browser.hydrate(await onServer());
    expect(twin.state.data).toEqual(["a", "draft", "draft"]);
  });

  test.each(["an optimistic write", "a clean"])(
    "is read again if its fetch began before %s, and ended after",
    async (kind) => {
      const { db, list, browser, twin, onServer, add } = setUp();
      browser.hydrate(await onServer());
      const gate = deferred();
      db.gate = gate.promise;
      const server = createScope({ context: { server: true } });
      const reading = server.get(list).read();
      await pass(50);
      if (kind === "a clean") {
        db.rows.push("b");
        twin.cleanCache();
      } else await add("b");
      await pass(50);
      gate.resolve();
      await reading;
      browser.hydrate(server.dehydrate());
      expect(await twin.read()).toEqual(["a", "b"]);
    },
  );
});

describe.each([0, 2000, -2000, 60_000, -60_000, 86_400_000, -86_400_000])(
  "a browser whose clock leads the server's by %d ms",
  (lead) => {
    describe.each([
      ["after the page's own snapshot", true],
      ["as its first", false],
    ])("given a snapshot %s", (_, hasPage) => {
      async function open() {
        const app = setUp(lead);
        if (hasPage) app.browser.hydrate(await app.onServer());
        const seen = shown(app.twin);
        await pass(20);
        return { ...app, seen };
      }

      test("shows a change that the server made after the browser's own read", async () => {
        const { db, browser, twin, onServer, add } = await open();
        await add("b");
        await pass(20);
        db.rows.push("c");
        browser.hydrate(await onServer());
        await flush();
        expect(twin.state.data).toEqual(["a", "b", "c"]);
      });

      test("shows it with no read, if the snapshot is immediate", async () => {
        const { db, browser, twin, onServer, add } = await open();
        await add("b");
        await pass(20);
        db.rows.push("c");
        const reads = db.browserReads;
        browser.hydrate({ ...(await onServer()), immediate: true });
        await flush();
        // A small lead can't be told from a slow answer.
        const extra = lead === 2000 ? 1 : 0;
        expect([twin.state.data, db.browserReads]).toEqual([["a", "b", "c"], reads + extra]);
      });

      test.each([50, 30_000])("never undoes a write with one that is %d ms old", async (age) => {
        const { browser, twin, onServer, add, seen } = await open();
        const prefetched = await onServer();
        await pass(age / 2);
        await add("b");
        await pass(age / 2);
        const before = seen.length;
        browser.hydrate(prefetched);
        await flush();
        expect([...seen.slice(before), twin.state.data].filter((rows) => !rows[1])).toEqual([]);
      });

      test("reads nothing if the snapshot agrees with its own data", async () => {
        const { db, browser, onServer, add } = await open();
        await add("b");
        await pass(20);
        const reads = db.browserReads;
        browser.hydrate(await onServer());
        await flush();
        expect(db.browserReads).toBe(reads);
      });
    });

    test("orders two of the server's snapshots with no read", async () => {
      const { db, browser, twin, onServer } = setUp(lead);
      const first = await onServer();
      db.rows.push("b");
      const second = await onServer();
      for (const each of [first, second, structuredClone(first)]) browser.hydrate(each);
      expect([await twin.read(), db.browserReads]).toEqual([["a", "b"], 0]);
    });

    test("knows a snapshot for old, once a prompt one has come", async () => {
      const { db, browser, twin, onServer, add } = setUp(lead);
      browser.hydrate(await onServer());
      const prefetched = await onServer();
      await pass(1000);
      await add("b");
      await twin.read();
      await pass(10_000);
      browser.hydrate(prefetched);
      expect([await twin.read(), db.browserReads]).toEqual([["a", "b"], 1]);
    });

    test("keeps a write that a snapshot from before it lacks, on a list that isn't shown", async () => {
      const { browser, twin, onServer, add } = setUp(lead);
      browser.hydrate(await onServer());
      const prefetched = await onServer();
      await add("b");
      browser.hydrate(prefetched);
      expect(await twin.read()).toEqual(["a", "b"]);
    });

    test("prefers neither a saved cache nor a page's snapshot for its date alone", async () => {
      const { db, browser, twin, onServer } = setUp(lead);
      const entry = { id: "list", keys: [], queries: [], data: ["a"], updatedAt: Date.now() };
      db.rows.push("b");
      browser.hydrate(await onServer());
      hydrate({ version: 1, entries: [entry] }, { scope: browser, saved: true });
      expect(twin.state.data).toEqual(["a", "b"]);
    });

    test.each([
      ["newer", false],
      ["older", true],
    ])("ends with an entity's right fields, given a list that is %s", async (_, isOlder) => {
      const { browser, onServer } = setUp(lead);
      let title = "old";
      const row = origin(async () => ({ id: 1, title }), { id: "row" });
      const rows = origin(async () => [{ id: 1, title }], { id: "rows" });
      entity({ key: ({ id }) => id, in: [row, rows] });
      const older = await onServer(rows);
      if (isOlder) title = "new";
      await browser.get(row).read();
      title = "new";
      browser.hydrate(isOlder ? older : await onServer(rows));
      expect(await browser.get(rows).read()).toEqual([{ id: 1, title: "new" }]);
      expect(browser.get(row).state.data.title).toBe("new");
    });
  },
);

test("a clock that is put forward during a visit loses no later snapshot", async () => {
  const { db, list, browser, twin, onServer } = setUp();
  browser.hydrate(await onServer());
  jest.setSystemTime(Date.now() + 60_000);
  twin.cleanCache();
  await twin.read();
  await pass(20);
  db.rows.push("b");
  const snapshot = await onServer(list);
  const entries = snapshot.entries.map((each) => ({ ...each, updatedAt: each.updatedAt - 60_000 }));
  browser.hydrate({ ...snapshot, entries });
  expect(await twin.read()).toEqual(["a", "b"]);
});
