import { type MockServer, startServer } from "@headwater/mocks";
import type { Browser, Page } from "playwright-core";
import { devtoolsOf, LIBRARY_APP, LIBRARY_HTML, violationsIn } from "./devtools-page";
import { describeInChromium, launchChromium } from "../support/chromium";
import { run } from "../support/commands";
import { eventually, openPage, type WatchedPage } from "../support/page";
import { bundleScript, serveFiles } from "../support/site";

describe("the built devtools", () => {
  const bundle = (mode: string) =>
    bundleScript(
      `import { origin } from "@headwater/core";
       import { connectReduxDevtools, mountDevtools } from "@headwater/devtools";
       if (process.env.NODE_ENV === "development") mountDevtools(), connectReduxDevtools();
       origin(() => 1).read();`,
      { minify: true, define: { "process.env.NODE_ENV": JSON.stringify(mode) } },
    );

  test("add nothing to a build that never calls them", async () => {
    const marks = /headwater-devtools|rankdir|__REDUX_DEVTOOLS|dangerouslySetInnerHTML/g;
    expect(new Set((await bundle("development")).match(marks)).size).toBe(4);
    expect((await bundle("production")).match(marks)).toBeNull();
  });

  test("do nothing on a server", async () => {
    const script =
      'const tools = require("@headwater/devtools"); console.log(tools.mountDevtools()(), tools.connectReduxDevtools()())';
    const { stdout } = await run(process.execPath, ["--input-type=commonjs", "-e", script], {
      cwd: __dirname,
    });
    expect(stdout).toBe("undefined undefined\n");
  });
});

describeInChromium("the devtools in a page with no framework and a strict policy", () => {
  let browser: Browser, server: MockServer, tab: WatchedPage, page: Page;
  let tools: ReturnType<typeof devtoolsOf>;

  const shows = (text: string) => page.locator("output").getByText(text, { exact: true }).waitFor();
  const selected = (name: string) =>
    tools.inspector.getByRole("heading", { name, exact: true }).waitFor();
  const texts = async (locator) =>
    (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
  const keys = async (...all: string[]) => {
    for (const key of all) await page.keyboard.press(key);
  };
  const hasFocus = (locator) => locator.and(page.locator(":focus")).waitFor();

  beforeAll(async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; require-trusted-types-for 'script'">`;
    server = await startServer();
    serveFiles(server, {
      "/index.html": LIBRARY_HTML.replace("<title>", `${policy}<title>`),
      "/app.js": await bundleScript(LIBRARY_APP),
    });
    browser = await launchChromium();
  }, 120_000);
  beforeEach(async () => {
    tab = await openPage(browser, server.url, { reducedMotion: "reduce" });
    ({ page } = tab);
    tools = devtoolsOf(page);
    await tools.open();
  });
  afterEach(async () => {
    await tab.close();
    expect(tab.problems).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test("the graph has each family with its status, and each edge", async () => {
    expect(await texts(tools.nodes)).toEqual([
      "books fresh · origin",
      "book fresh · 1 child",
      "authors fresh · origin",
      "prefs fresh · origin",
      "reviews failed · origin",
      "loans loading · origin",
      "shelf fresh · selector",
      "unread fresh · selector",
      "featured stale · selector",
    ]);
    expect(await tools.panel.locator(".edge").count()).toBe(6);
    expect(await violationsIn(page)).toEqual([]);
  });

  test("the inspector says why an entry loaded", async () => {
    await page.evaluate("app.add('Typee')");
    await tools.select("unread");
    await eventually(async () =>
      expect((await texts(tools.part("Why did this load?"))).join()).toMatch(
        /Write add a book .* books cleaned by the write loaded .* shelf follows its source computed .* unread follows its source computed/,
      ),
    );
  });

  test("a pending write shows on its entry", async () => {
    await page.evaluate(
      "void app.write(() => new Promise(() => {}), { optimistic: (edit) => edit(app.books, () => []) })",
    );
    await tools.select("books");
    await tools.inspector.getByText("1 pending write").waitFor();
  });

  test("10,000 children are one node, and a table of which only the rows in sight exist", async () => {
    await page.evaluate("app.fill(10_000).then(() => {})");
    await tools.nodes.filter({ hasText: "10,000 children" }).waitFor();
    await tools.show("Entries");
    expect(await tools.rows.count()).toBeLessThan(40);
    await tools.panel.getByRole("grid").press("End");
    await selected("featured");
    await tools.rows.filter({ hasText: "id: 9999" }).waitFor();

    await tools.search("BOOK id: 4321");
    await eventually(async () =>
      expect(await texts(tools.rows)).toEqual([expect.stringContaining('title: "Volume 4321"')]),
    );
  });

  test("the table filters by status or tag, and sorts", async () => {
    const names = () => texts(tools.rows.locator(".id"));
    await tools.show("Entries");
    await tools.search("catalogue");
    await eventually(async () => expect(await names()).toEqual(["books", "authors"]));
    await tools.panel.getByRole("button", { name: "Entry", exact: true }).click();
    await eventually(async () => expect(await names()).toEqual(["authors", "books"]));
    await tools.search("");
    await tools.panel.getByRole("button", { name: "1 failed" }).click();
    await eventually(async () => expect(await names()).toEqual(["reviews"]));
  });

  test("of thousands of roots, the graph draws some, and those that are searched for", async () => {
    await page.evaluate(`Promise.all(Array.from({ length: 2000 }, (_, at) => {
      const source = app.origin(() => at, { id: "source-" + at });
      return app.select(({ get }) => get(source), { id: "view-" + at }).read();
    })).then(() => {})`);
    await tools.panel.getByText("60 of 4,009 providers").waitFor();
    await tools.search("source-1234");
    await eventually(async () =>
      expect(await texts(tools.nodes.locator("b"))).toEqual(["source-1234", "view-1234"]),
    );
  });

  test("HTML in an id, a query, an error or a write's name shows as text", async () => {
    await page.evaluate(`{
      const bad = app.origin(() => Promise.reject(new Error("<u>error</u>")), { id: "<u>id</u>" });
      bad.query({ q: "<u>query</u>" }).subscribe(() => {});
      app.write(() => {}, { name: "<u>name</u>", cleans: [bad] });
    }`);
    await tools.nodes.filter({ hasText: "<u>id</u>" }).click();
    await tools.show("Timeline");
    for (const part of ["id", "query", "error", "name"])
      await tools.panel.getByRole("tabpanel").getByText(`<u>${part}</u>`).first().waitFor();
    expect(await tools.panel.locator("u").count()).toBe(0);
  });

  test("it all works by keyboard, and the page hears none of the keys", async () => {
    await keys("Escape");
    await page.getByLabel("Note").focus();
    await keys("Alt+Shift+H");
    await hasFocus(tools.panel.getByRole("tab", { name: "Graph" }));
    await page.evaluate(
      "window.heard = []; document.addEventListener('keydown', ({ key }) => heard.push(key))",
    );
    // Past the search, five statuses, the theme and the close button.
    await keys(...Array(9).fill("Tab"), "Enter");
    await selected("books");
    await keys("ArrowRight");
    await selected("shelf");
    // Past three zoom buttons, the inspector itself and three commands.
    await keys(...Array(8).fill("Tab"), "Enter");
    await shows("Failed");
    await keys("Space");
    await shows("Emma, Frankenstein");
    await keys("/", "u", "n", "Shift+Tab", "ArrowRight");
    await tools.panel.getByText("1 of 10 entries").waitFor();
    await keys("Escape");
    await hasFocus(page.getByLabel("Note"));
    expect(await page.evaluate("heard")).toEqual([]);
  });

  test("closed, it records nothing unless asked to", async () => {
    const incidents = tools.panel.getByRole("button", { name: /add a book/ });
    await tools.show("Timeline");
    for (const expected of [0, 1]) {
      await tools.panel.getByLabel("Record while closed").setChecked(!!expected);
      await keys("Escape");
      await page.evaluate("app.add('Typee')");
      await tools.open();
      expect(await incidents.count()).toBe(expected);
    }
  });

  test("the panel is as it was left after a reload", async () => {
    await tools.show("Entries");
    await tools.panel.getByRole("separator").press("ArrowDown");
    await page.reload();
    await tools.panel.getByRole("grid").waitFor();
    expect((await tools.panel.boundingBox())!.height).toBe(380);
  });

  test("a force outlasts the panel, which says so, and ends when the devtools are removed", async () => {
    await tools.select("books");
    await tools.press("Force loading");
    await keys("Escape");
    await tools.panel.getByText("1 forced").waitFor();
    await shows("Loading");
    await page.evaluate("app.unmount()");
    await shows("Emma, Frankenstein");
    expect(await page.locator("headwater-devtools").count()).toBe(0);
  });

  test("mounting for another scope replaces the panel, and shows that scope alone", async () => {
    await page.evaluate(
      "{ const scope = app.createScope(); app.mountDevtools({ scope }); scope.get(app.prefs).read() }",
    );
    await eventually(async () =>
      expect(await texts(tools.nodes)).toEqual(["prefs fresh · origin"]),
    );
  });

  test("an entry on show is neither subscribed to nor kept in memory", async () => {
    await page.evaluate(`window.note = app.origin(() => ({ text: "kept?" }), { id: "note" });
      void note.query({ id: 1 }).read()`);
    await tools.select('note({"id":1})');
    await tools.press("Clean");
    await tools.press("Force loading");
    await tools.press("Force loading");
    await tools.inspector.getByText("fresh", { exact: true }).waitFor();
    await tools.part("Data").getByText("kept?").waitFor();
    expect(await page.evaluate("note.query({ id: 1 }).meta.subscribers")).toBe(0);

    await page.evaluate(`note.config({ gcTime: 0 });
      void (window.refs = [note.query({ id: 1 }), note.query({ id: 1 }).state.data].map((each) => new WeakRef(each)))`);
    await eventually(async () => {
      await page.requestGC();
      expect(await page.evaluate("refs.map((ref) => !!ref.deref())")).toEqual([false, false]);
    });
    await tools.inspector.getByText("That entry has been released.").waitFor();
  });

  test("at 390 px, the tab stays in the page's margin, and the search box has a row", async () => {
    await page.setViewportSize({ width: 390, height: 760 });
    await tools.panel.getByRole("button", { name: "Close the devtools" }).click();
    const { x, width } = await tools.panel.getByRole("button").boundingBox();
    expect(x + width).toBeLessThanOrEqual(12);
    expect(await violationsIn(page)).toEqual([]);
    await tools.open();
    expect((await tools.panel.getByRole("searchbox").boundingBox()).width).toBeGreaterThan(340);
    expect(await violationsIn(page)).toEqual([]);
  });
});
