// The main paths of two tabs, a reload and a logout, in each browser.
import { describeInChromium, launchChromium } from "../support/chromium";
import { describeInFirefox, launchFirefox } from "../support/firefox";
import { eventually } from "../support/page";
import { type NotesSite, serveNotes, start } from "../support/persist-page";

const DECLARE_CART = `window.cart = createState({ id: "cart", initial: { items: [], open: false } }); 0`;

function mainPaths(launch, newContext) {
  let site: NotesSite;
  let browser;
  let context;
  beforeAll(async () => ([site, browser] = await Promise.all([serveNotes(), launch()])), 120_000);
  afterAll(() => Promise.all([browser.close(), site.server.close()]));
  beforeEach(async () => {
    site.reset();
    context = await newContext(browser);
  });
  afterEach(() => context.close());

  const holds = (page, code, expected) =>
    eventually(async () => expect(await page.evaluate(code)).toEqual(expected));
  const gets = () => site.server.requestsTo("GET /api/notes");

  async function open(app?) {
    const page = await context.newPage();
    await page.goto(site.server.url);
    if (app) await start(page, app);
    return page;
  }

  /** Runs code, and reloads in the same task. */
  async function leave(page, code, app) {
    await page.evaluate(
      `window.isOld = true; setTimeout(() => { ${code}; location.reload(); }); 0`,
    );
    await holds(page, "!window.isOld && !!window.start", true);
    await start(page, app);
    await page.evaluate(DECLARE_CART);
  }

  describe.each(["indexedDb", "webStorage"])("on %s", (storage) => {
    const alone = { cache: { restore: "lazy" }, storage };
    const synced = { cache: true, tabs: {}, storage };

    test("after a reload, data shows with no request, and so does a last change of state", async () => {
      const page = await open(alone);
      await page.evaluate(`${DECLARE_CART}; notes.read().then(saved.flush)`);
      await leave(page, `cart.at("items").set(["Emma"])`, alone);
      await holds(page, "[screens, cart.get().items, errors]", [["first"], ["Emma"], []]);
      expect(gets()).toHaveLength(1);
    });

    test("a tab that makes a store late, and changes another path, empties nothing", async () => {
      const [a, b] = [await open(synced), await open(synced)];
      await a.evaluate(`${DECLARE_CART}; cart.at("items").set(["Emma"]); saved.flush()`);
      await b.evaluate(`${DECLARE_CART}; cart.at("open").set(true); saved.flush()`);
      const both = { items: ["Emma"], open: true };
      for (const tab of [a, b]) await holds(tab, "cart.get()", both);
      await a.close();
      await leave(b, "", synced);
      expect(await b.evaluate("[cart.get(), errors]")).toEqual([both, []]);
    });

    test("two tabs that each add to a list as they make the store both get both items", async () => {
      const [a, b] = [await open(alone), await open(alone)];
      const add = (title) =>
        `cart.at("items").set((items) => [...items, "${title}"]); saved.flush()`;
      await a.evaluate(`${DECLARE_CART}; ${add("Emma")}`);
      await b.evaluate(`${DECLARE_CART}; ${add("Sanditon")}`);
      for (const tab of [a, b]) await holds(tab, "cart.get().items", ["Emma", "Sanditon"]);
      await a.close();
      await leave(b, "", alone);
      await holds(b, "[cart.get().items, errors]", [["Emma", "Sanditon"], []]);
    });

    test("a logout that leaves the page at once reaches the other tab, and the next user gets nothing", async () => {
      const [a, b] = [await open(synced), await open(synced)];
      await b.evaluate(
        `${DECLARE_CART}; cart.at("items").set(["Ann's"]); notes.read().then(saved.flush)`,
      );
      site.notes = ["Bob's"];
      await leave(a, "providers.reset()", synced);
      await holds(a, "[screens, cart.get().items]", [["Bob's"], []]);
      await holds(b, "[screens.at(-1), cart.get().items, errors]", ["Bob's", [], []]);
      await b.evaluate(`cart.at("open").set(true); saved.flush()`);
      await b.close();
      await leave(a, "", synced);
      expect(await a.evaluate("cart.get()")).toEqual({ items: [], open: true });
    });

    test("without syncTabs, what the other tab saves after a logout is void", async () => {
      const [a, b] = [await open(alone), await open(alone)];
      await b.evaluate("notes.read().then(saved.flush)");
      site.notes = ["Bob's"];
      await a.evaluate("providers.reset(); saved.flush()");
      await holds(b, `(async () => !!(await storage.get("headwater/logout/default")))()`, true);
      await b.evaluate(
        `${DECLARE_CART}; cart.at("items").set(["Ann's"]); notes.setData(["Ann's"]); saved.flush()`,
      );
      await leave(a, "", alone);
      await holds(a, "[screens, cart.get().items]", [["Bob's"], []]);
      expect(await b.evaluate("errors")).toEqual(["LOGGED_OUT undefined"]);
    });
  });

  test("two tabs make one request after a clean", async () => {
    const tabs = [await open({ tabs: {} }), await open({ tabs: {} })];
    for (const tab of tabs) await holds(tab, "screens", ["first"]);
    site.notes = ["second"];
    site.server.requests.length = 0;
    await tabs[0].evaluate("notes.cleanCache(); 0");
    for (const tab of tabs) await holds(tab, "screens", ["first", "second"]);
    expect(gets()).toHaveLength(1);
  });

  test("an edit that couldn't be sent outlasts its tab, and another tab sends it", async () => {
    const app = { cache: true, tabs: {}, edits: { retryDelay: 20 } };
    const [a, b] = [await open(app), await open(app)];
    site.server.fail(503, { match: "POST" });
    await a.evaluate(`notes.read().then(() => send.add("edit"))`);
    await a.close();
    site.server.reset();
    await holds(b, "[send.pending.state.data, screens.at(-1)]", [[], "first edit"]);
    expect(site.notes).toEqual(["first", "edit"]);
  });

  test("while IndexedDB's open is blocked, ready resolves and the app is told; then saving goes on", async () => {
    const page = await open();
    await page.evaluate(`new Promise((resolve) => {
      indexedDB.open("headwater/test").onsuccess = ({ target }) => {
        window.blocker = target.result;
        indexedDB.deleteDatabase("headwater/test").onblocked = () => resolve();
      };
    })`);
    await start(page, { cache: true });
    await holds(page, "[screens, errors[0]]", [["first"], "STORAGE_FAILED Error"]);
    await page.evaluate("blocker.close()");
    await holds(page, `storage.keys("other").then(() => true, () => false)`, true);
    await page.evaluate(`notes.setData(["again"]); saved.flush()`);
    await leave(page, "", { cache: true });
    await holds(page, "screens", ["again"]);
  });
}

describeInChromium("saved data and tabs in Chromium", () =>
  mainPaths(launchChromium, (browser) => browser.newContext()),
);

describeInFirefox("saved data and tabs in Firefox", () =>
  mainPaths(launchFirefox, (browser) => browser.createBrowserContext()),
);
