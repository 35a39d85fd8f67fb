import type { TrackerServer } from "@headwater/mocks";
import type { Browser, Page } from "playwright-core";
import { devtoolsOf, violationsIn } from "./devtools-page";
import { describeInChromium, launchChromium } from "../support/chromium";
import { eventually, openPage, type WatchedPage } from "../support/page";
import { serveTracker, TrackerPage, unexpected } from "../support/tracker";

const ISSUE = 9997;

describeInChromium("the devtools in examples/tracker", () => {
  let browser: Browser, server: TrackerServer, tab: WatchedPage, page: Page, app: TrackerPage;
  let tools: ReturnType<typeof devtoolsOf>;

  beforeAll(async () => {
    server = await serveTracker();
    browser = await launchChromium();
  }, 120_000);
  beforeEach(async () => {
    server.reset();
    tab = await openPage(browser, server.url, { viewport: { width: 1360, height: 1000 } });
    ({ page } = tab);
    [app, tools] = [new TrackerPage(page), devtoolsOf(page)];
    await app.logIn("Jane Austen");
    await page.getByRole("radio", { name: "Open" }).click();
    await app.idle();
    await app.open(ISSUE);
    await tools.open();
  });
  afterEach(async () => {
    await tab.close();
    expect(unexpected(tab.problems).filter((problem) => !problem.includes("Forced by"))).toEqual(
      [],
    );
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test("after an edit, the timeline leads from the write to each reload", async () => {
    await tools.show("Timeline");
    await app.statusOnScreen("done");
    await app.row(ISSUE).waitFor({ state: "detached" });
    await tools.search("edits.change");
    await tools.panel.getByRole("button", { name: /Write edits\.change succeeded/ }).waitFor();

    /** Each step of the write, behind the steps that led to it. */
    const chains = () =>
      tools.panel.locator(".tree li").evaluateAll((items) =>
        items.map((item) => {
          const chain: string[] = [];
          for (let at: Element | null = item; at; at = at.parentElement!.closest(".tree li")) {
            chain.unshift(
              at
                .firstElementChild!.textContent!.replace(/ in [<\d].*/, "")
                .replace(/\s+/g, " ")
                .trim(),
            );
          }
          return chain;
        }),
      );
    const selectors = ["issue-feed", "issue-feed.items", "issue-rows", "status-counts"].map(
      (id) => `${id} status: "open" follows its source computed`,
    );
    await eventually(async () =>
      expect(await chains()).toEqual(
        expect.arrayContaining([
          ['api /issues status: "open" edited optimistically', ...selectors],
          ['api /issues status: "open" cleaned by the write loaded', ...selectors],
          [`api /issues/{id} id: ${ISSUE} cleaned by the write loaded`],
        ]),
      ),
    );
  });

  test("an entry forced into error shows the app's error state, until it is restored", async () => {
    const failure = page.getByText("Couldn’t load the latest issues");
    server.requests.length = 0;
    await tools.nodes.filter({ hasText: /api \/issues(?!\/)/ }).click();
    await tools.press("Force error");
    await failure.waitFor();
    await tools.nodes.filter({ hasText: /status-counts.*failed/ }).waitFor();
    expect(server.requestsTo("/api/issues")).toEqual([]);

    await tools.press("Force error");
    await failure.waitFor({ state: "detached" });
    await app.idle();
    expect(server.requestsTo("/api/issues")).toHaveLength(1);
  });

  test("an entry forced into loading shows the app's loading state", async () => {
    await tools.nodes.filter({ hasText: /api \/issues(?!\/)/ }).click();
    await tools.press("Force loading");
    await page.getByRole("main").getByText("Updating").waitFor();
    await tools.panel.getByRole("button", { name: "Restore 1 forced" }).click();
    await app.idle();
  });

  test("a title that holds HTML shows as text", async () => {
    const title = "<img src=x onerror=alert(1)><u>Emma</u>";
    await app.rename(ISSUE, title);
    await tools.select(`api /issues/{id}({"path":{"id":${ISSUE}},"query":{},"header":{}})`);
    await tools.part("Data").getByText(`title: "${title}"`).waitFor();
    expect(await tools.panel.locator("img, u").count()).toBe(0);
  });

  test.each(["light", "dark"] as const)(
    "axe finds no violation in any view, in %s",
    async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      await app.statusOnScreen("done");
      await app.row(ISSUE).waitFor({ state: "detached" });
      await tools.nodes.filter({ hasText: /issue-feed(?!\.)/ }).click();
      await tools.press("Force error");
      await tools.nodes.filter({ hasText: /status-counts.*failed/ }).waitFor();
      for (const view of ["Graph", "Entries", "Timeline"]) {
        await tools.show(view);
        expect(await violationsIn(page)).toEqual([]);
      }
      await page.keyboard.press("Escape");
      expect(await violationsIn(page)).toEqual([]);
    },
  );
});
