import type { Browser, BrowserContext } from "playwright-core";
import { describeInChromium, launchChromium } from "../support/chromium";
import { eventually } from "../support/page";
import { type NotesSite, openTab, screenOf, serveNotes, start } from "../support/persist-page";

describeInChromium("@headwater/persist", () => {
  let site: NotesSite;
  let browser: Browser;
  let context: BrowserContext;
  let uncaught: Error[];
  beforeAll(async () => ([site, browser] = await Promise.all([serveNotes(), launchChromium()])));
  afterAll(() => Promise.all([browser.close(), site.server.close()]));
  beforeEach(async () => {
    site.reset();
    uncaught = [];
    context = await browser.newContext();
    context.on("weberror", (event) => uncaught.push(event.error()));
  });
  afterEach(async () => {
    await context.close();
    expect(uncaught).toEqual([]);
  });

  const gets = () => site.server.requestsTo("GET /api/notes");
  const holds = (page, code, expected) =>
    eventually(async () => expect(await page.evaluate(code)).toEqual(expected));
  const show = (tabs, text) =>
    eventually(async () =>
      expect(await Promise.all(tabs.map(screenOf))).toEqual(tabs.map(() => text)),
    );

  async function openTabs(count, options) {
    const tabs = [];
    while (tabs.length < count) tabs.push(await openTab(context, site, options));
    await show(tabs, "first");
    site.server.requests.length = 0;
    return tabs;
  }

  async function reload(page, options) {
    await page.reload();
    await start(page, options);
  }

  /** Takes out of `tabs` the one that made a request. */
  async function takeSender(tabs, request) {
    const names = await Promise.all(tabs.map((tab) => tab.evaluate("tab")));
    return tabs.splice(names.indexOf(request.headers.tab), 1)[0];
  }

  describe.each(["indexedDb", "webStorage"])("the saved cache on %s", (storage) => {
    const app = { cache: true, storage };

    test("after a reload, data shows with no request", async () => {
      const [page] = await openTabs(1, app);
      await page.evaluate("saved.flush()");
      await reload(page, app);
      await show([page], "first");
      expect([await page.evaluate("notes.meta.stale"), gets()]).toEqual([false, []]);
    });

    test("a change made as the page leaves is saved", async () => {
      const [page] = await openTabs(1, app);
      await page.evaluate("saved.flush()");
      await Promise.all([
        page.waitForEvent("load"),
        page.evaluate(`notes.setData(["last"]); location.reload()`),
      ]);
      await start(page, app);
      await show([page], "last");
    });

    test("a logout that leaves the page at once leaves nothing to restore", async () => {
      const [page] = await openTabs(1, app);
      await page.evaluate("saved.flush()");
      site.notes = ["the next user's"];
      await Promise.all([
        page.waitForEvent("load"),
        page.evaluate("providers.reset(); location.reload()"),
      ]);
      await start(page, app);
      await holds(page, "screens", ["the next user's"]);
    });
  });

  describe("storage", () => {
    const declareItems = `window.items = origin(({ query }) => "item " + query.id, { id: "items" }); 0`;
    const readItems = (count) =>
      `Promise.all(Array.from({ length: ${count} }, (_, id) => items.query({ id }).read()))`;

    async function withSavedItems(count) {
      const [page] = await openTabs(1, { cache: true });
      await page.evaluate(declareItems);
      await page.evaluate(`${readItems(count)}.then(saved.flush)`);
      await page.reload();
      await page.evaluate(declareItems);
      return page;
    }

    test("with 10,000 saved entries, one change writes one entry", async () => {
      const page = await withSavedItems(10_000);
      await page.evaluate(() => {
        globalThis.writes = [];
        for (const method of ["put", "add", "delete", "clear"]) {
          const real = IDBObjectStore.prototype[method];
          IDBObjectStore.prototype[method] = function (...args) {
            globalThis.writes.push(`${method} ${args.at(-1)}`);
            return real.apply(this, args);
          };
        }
      });
      await start(page, { cache: true });
      expect(await page.evaluate("items.children.filter((item) => !item.meta.stale).length")).toBe(
        10_000,
      );
      // A restore slower than `maxWait` lets this be fetched, and so saved, again.
      await page.evaluate(
        `notes.read().then(saved.flush).then(() => (writes = writes.filter((each) => each.includes("items"))))`,
      );
      await page.evaluate(`items.query({ id: 7 }).setData("changed"); saved.flush()`);
      expect(await page.evaluate("writes")).toEqual([
        String.raw`put headwater/cache/default/1/1/["items","{\"id\":7}"]`,
      ]);
    });

    test("all 50 entries survive a slow restore, and one written meanwhile is the newer", async () => {
      const page = await withSavedItems(50);
      await page.evaluate(`(async () => {
        const real = indexedDb("test");
        let finish;
        const gate = new Promise((resolve) => (finish = resolve));
        const entries = (prefix) => real.entries(prefix).then((found) => gate.then(() => found));
        const saved = persist({ storage: { ...real, entries } });
        items.query({ id: 7 }).setData("written");
        await saved.flush();
        finish();
        await saved.ready;
        await saved.flush();
      })()`);
      const data = "Array.from({ length: 50 }, (_, id) => items.query({ id }).state.data)";
      const expected = Array.from({ length: 50 }, (_, id) => (id === 7 ? "written" : `item ${id}`));
      expect(await page.evaluate(data)).toEqual(expected);
      await reload(page, { cache: true });
      await page.evaluate(declareItems);
      expect(await page.evaluate(data)).toEqual(expected);
    });

    const fill = {
      async indexedDb(page) {
        const session = await context.newCDPSession(page);
        await session.send("Storage.overrideQuotaForOrigin", {
          origin: site.server.url,
          quotaSize: 1,
        });
      },
      webStorage: (page) =>
        page.evaluate(() => {
          for (let size = 2 ** 22, n = 0; size >= 1; n++) {
            try {
              localStorage.setItem(`${n}`, "x".repeat(size));
            } catch {
              size /= 2;
            }
          }
        }),
    };

    test.each(["indexedDb", "webStorage"])(
      "when %s is full, the app goes on with one report, and edits are refused",
      async (storage) => {
        const page = await openTab(context, site);
        await fill[storage](page);
        await start(page, { cache: true, edits: {}, storage });
        for (const text of ["one", "two", "three"]) {
          await page.evaluate(`notes.setData(["${text}"]); saved.flush()`);
          await show([page], text);
        }
        expect(await page.evaluate(`send.add("edit").catch((error) => error.code)`)).toBe(
          "STORAGE_FAILED",
        );
        await holds(page, "[notes.state.data.includes('edit'), errors]", [
          false,
          ["STORAGE_FAILED QuotaExceededError"],
        ]);
        expect(site.server.requestsTo("POST")).toEqual([]);
      },
    );

    test("where touching localStorage throws, nothing else does, and memory is used", async () => {
      site.server.route("/sandboxed", () => ({
        headers: {
          "content-type": "text/html",
          "content-security-policy": "sandbox allow-scripts",
        },
        body: '<div id="root"></div><script type="module" src="/app.js"></script>',
      }));
      const page = await context.newPage();
      await page.goto(`${site.server.url}/sandboxed`);
      await expect(page.evaluate("localStorage")).rejects.toThrow("SecurityError");
      await start(page, { cache: true, edits: {}, tabs: {}, storage: "webStorage" });
      await page.evaluate(`notes.read().then(() => send.add("edit"))`);
      await show([page], "first edit");
      expect([site.notes, await page.evaluate("errors")]).toEqual([["first", "edit"], []]);
    });

    test("an open page lets its database be deleted, and goes on saving", async () => {
      const [page] = await openTabs(1, { cache: true });
      await page.evaluate(
        `new Promise((resolve) => (indexedDB.deleteDatabase("headwater/test").onsuccess = () => resolve()))`,
      );
      await page.evaluate(`notes.setData(["again"]); saved.flush()`);
      await reload(page, { cache: true });
      await show([page], "again");
    });
  });

  describe("tabs", () => {
    const app = { tabs: { maxWait: 600_000 } };

    test("five tabs make one request after each clean", async () => {
      const tabs = await openTabs(5, app);
      for (let round = 0; round < 10; round++) {
        site.notes = [`round-${round}`];
        await tabs[round % 5].evaluate("notes.cleanCache(); notes.cleanCache()");
        await show(tabs, `round-${round}`);
        expect(gets()).toHaveLength(round + 1);
      }
    });

    test("closing the tab that is fetching strands none", async () => {
      const tabs = await openTabs(5, app);
      const { arrived } = site.server.hold("GET /api/notes", { times: 1 });
      site.notes = ["second"];
      await tabs[0].evaluate("notes.cleanCache()");
      await (await takeSender(tabs, await arrived)).close();
      await show(tabs, "second");
      expect(gets()).toHaveLength(2);
    });

    test("a failed request passes the turn to another tab, and its result reaches all", async () => {
      const tabs = await openTabs(3, app);
      site.server.fail(500, { match: "GET /api/notes", times: 1 });
      site.notes = ["second"];
      await tabs[0].evaluate("notes.cleanCache()");
      await show(tabs, "second");
      expect(gets()).toHaveLength(2);
    });

    test("a tab that never finishes holds up the others for no longer than maxWait", async () => {
      const tabs = await openTabs(2, { tabs: { maxWait: 50 } });
      const { arrived } = site.server.hold("GET /api/notes", { times: 1 });
      site.notes = ["second"];
      await tabs[0].evaluate("notes.cleanCache()");
      await takeSender(tabs, await arrived);
      await show(tabs, "second");
    });

    test("a clean during another tab's request isn't lost", async () => {
      const tabs = await openTabs(3, app);
      // A selector waits for the request in flight; a subscriber of the origin doesn't.
      for (const tab of tabs) await tab.evaluate("notes.subscribe(() => {}); 0");
      const held = site.server.hold("GET /api/notes", { times: 1 });
      site.notes = ["old"];
      await tabs[0].evaluate("notes.cleanCache()");
      await held.arrived;
      site.notes = ["new"];
      await tabs[1].evaluate("notes.cleanCache()");
      for (const tab of tabs) await holds(tab, "notes.state.data", ["new"]);
      held.release();
      await Promise.all(tabs.map((tab) => tab.evaluate("defaultScope.settled()")));
      await show(tabs, "new");
    });

    test("reads of one tick are still one batch", async () => {
      const [page] = await openTabs(1, app);
      const sizes = await page.evaluate(`(async () => {
        const sizes = [];
        const user = batch((queries) => (sizes.push(queries.length), queries), { id: "user" });
        await Promise.all(Array.from({ length: 50 }, (_, id) => user.query({ id }).read()));
        return sizes;
      })()`);
      expect(sizes).toEqual([50]);
    });

    test("logging out in one of five tabs clears all, and what was saved", async () => {
      const tabs = await openTabs(5, { ...app, cache: true });
      await tabs[0].evaluate("saved.flush()");
      site.server.fail(401, { match: "GET /api/notes" });
      await tabs[2].evaluate("providers.reset(); 0");
      await show(tabs, "");
      for (const tab of tabs)
        await holds(tab, "[notes.state.data, notes.state.error?.status]", [undefined, 401]);
      await holds(tabs[0], `storage.keys("headwater/")`, [
        "headwater/cache/default/cleared",
        "headwater/logout/default",
        expect.stringMatching(/^headwater\/logout\/default\/1\/[\d./]+$/),
      ]);
    });
  });

  describe.each(["indexedDb", "webStorage"])("the outbox on %s, in two tabs", (storage) => {
    const app = { edits: {}, storage };

    test("edits made at once in both are each applied, in each tab's order", async () => {
      const tabs = await openTabs(2, app);
      const edit = (tab, at) =>
        tab.evaluate(`Promise.all([1, 2, 3, 4, 5].map((n) => send.add("${"ab"[at]}" + n)))`);
      await Promise.all(tabs.map(edit));
      await eventually(() => expect(site.notes).toHaveLength(11));
      await show(tabs, site.notes.join(" "));
      for (const letter of "ab") {
        expect(site.notes.filter((note) => note[0] === letter)).toEqual(
          [1, 2, 3, 4, 5].map((n) => letter + n),
        );
      }
    });

    test("a refused edit rolls back and is listed in both, and either can retry it", async () => {
      const tabs = await openTabs(2, app);
      site.server.fail(409, { match: "POST", times: 1 });
      const id = await tabs[0].evaluate(`send.add("edit")`);
      for (const tab of tabs)
        await holds(tab, "send.failed.state.data.map(({ error }) => error.status)", [409]);
      await show(tabs, "first");
      await tabs[1].evaluate(`send.retry("${id}")`);
      for (const tab of tabs)
        await holds(tab, "[...send.failed.state.data, ...send.pending.state.data]", []);
      await show(tabs, "first edit");
    });
  });

  test("a server that is down while the browser is online gets the edit when it is back", async () => {
    const [page] = await openTabs(1, { edits: { retryDelay: 20 } });
    await site.server.close();
    try {
      await page.evaluate(`send.add("edit")`);
      await holds(page, "send.pending.state.data[0].error?.message", "Failed to fetch");
    } finally {
      await site.server.listen();
    }
    await holds(page, "[send.pending.state.data, screens]", [[], ["first", "first edit"]]);
    expect(site.notes).toEqual(["first", "edit"]);
  });
});
