/* global prefs, draft */
import { once } from "node:events";
import { createServer } from "node:http";
import { build } from "esbuild";
import { describeInChromium, launchChromium } from "../support/chromium";

const APP = `
  import { LocalStorage, SessionStorage } from "@headwater/browser-storage";
  import { Selector } from "@headwater/core";

  window.prefs = new LocalStorage({ id: "prefs" });
  window.draft = new SessionStorage({ id: "draft" });
  const label = new Selector(prefs.query({ prop: "theme" }), (_query, theme) => theme ?? "unset");
  label.subscribe(({ data, error }) => (document.body.textContent = error?.name ?? data));
`;

describeInChromium("browser storage in real tabs", () => {
  let browser, context, server, address;

  beforeAll(async () => {
    const bundled = await build({
      stdin: { contents: APP, resolveDir: __dirname },
      bundle: true,
      write: false,
    });
    server = createServer((request, response) => {
      if (request.url === "/app.js") return response.end(bundled.outputFiles[0].text);
      response.setHeader("Content-Type", "text/html; charset=utf-8");
      // A sandboxed page has no origin, so touching its localStorage throws.
      if (request.url === "/sandboxed")
        response.setHeader("Content-Security-Policy", "sandbox allow-scripts");
      response.end('<body><script src="/app.js"></script></body>');
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    address = `http://127.0.0.1:${server.address().port}`;
    browser = await launchChromium();
  });
  beforeEach(async () => {
    context = await browser.newContext();
  });
  afterEach(() => context.close());
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  const shows = (tab, text) =>
    tab.waitForFunction((wanted) => document.body.textContent === wanted, text, { polling: 20 });
  const setTheme = (tab, theme) =>
    tab.evaluate((value) => prefs.query({ prop: "theme" }).update(value), theme);

  async function openTab(path = "/") {
    const tab = await context.newPage();
    await tab.goto(address + path);
    return tab;
  }

  test("each tab's selector follows the other's writes, and a cleared storage", async () => {
    const [first, second] = [await openTab(), await openTab()];
    await shows(second, "unset");
    await setTheme(first, "dark");
    await shows(second, "dark");
    await setTheme(second, "light");
    await shows(first, "light");
    await first.evaluate(() => localStorage.clear());
    await shows(second, "unset");
    expect(await second.evaluate(() => prefs.read())).toEqual({});
  });

  test("a corrupt entry from another tab is an error until it is overwritten", async () => {
    const [first, second] = [await openTab(), await openTab()];
    await first.evaluate(() => localStorage.setItem("prefs", "{broken"));
    await shows(second, "SyntaxError");
    await first.evaluate(() => prefs.update({ theme: "dark" }));
    await shows(second, "dark");
    expect(await second.evaluate(() => prefs.read())).toEqual({ theme: "dark" });
  });

  test("both storages outlive a reload, and SessionStorage stays in its tab", async () => {
    const [first, second] = [await openTab(), await openTab()];
    await setTheme(first, "dark");
    await first.evaluate(() => draft.update({ text: "Dear" }));
    await first.reload();
    expect(await first.evaluate(() => [prefs.state.data, draft.state.data])).toEqual([
      { theme: "dark" },
      { text: "Dear" },
    ]);
    expect(await second.evaluate(() => draft.read())).toEqual({});
  });

  test("a write over the quota rejects, and the entry stays whole", async () => {
    const tab = await openTab();
    await setTheme(tab, "dark");
    const failure = await tab.evaluate(() =>
      prefs
        .query({ prop: "big" })
        .update("x".repeat(12_000_000))
        .catch((error) => error.name),
    );
    expect(failure).toBe("QuotaExceededError");
    expect(await tab.evaluate(() => localStorage.getItem("prefs"))).toBe('{"theme":"dark"}');
  });

  test("a page that may not touch storage works from memory", async () => {
    const tab = await openTab("/sandboxed");
    await expect(tab.evaluate(() => localStorage.length)).rejects.toThrow(/SecurityError/);
    await setTheme(tab, "dark");
    await shows(tab, "dark");
  });
});
