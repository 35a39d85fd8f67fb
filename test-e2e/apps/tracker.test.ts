import type { TrackerServer } from "@headwater/mocks";
import type { Browser, Page } from "playwright-core";
import { describeInChromium, launchChromium } from "../support/chromium";
import { startNodeServer } from "../support/commands";
import { eventually, openPage, type WatchedPage } from "../support/page";
import { serveTracker, trackerFolder, TrackerPage, unexpected } from "../support/tracker";

const JANE = 1;
const MARY = 2;
// Both are open, assigned and on the first page.
const FIRST = 9997;
const SECOND = 9996;

describeInChromium("examples/tracker in Chromium", () => {
  let browser: Browser, server: TrackerServer, app: TrackerPage, page: Page, tabs: WatchedPage[];

  const requests = () => server.requestsTo("/api/*").map(({ method, url }) => `${method} ${url}`);
  const forgetRequests = () => void (server.requests.length = 0);
  const shows = (expected: object) =>
    eventually(async () => expect(await app.statusOnScreen()).toEqual(expected));

  async function openAs(name: string, url = server.url) {
    const tab = await openPage(browser, url);
    tabs.push(tab);
    const tracker = new TrackerPage(tab.page);
    await tracker.logIn(name);
    return tracker;
  }

  beforeAll(async () => {
    server = await serveTracker();
    browser = await launchChromium();
  }, 120_000);
  beforeEach(async () => {
    server.reset();
    tabs = [];
    app = await openAs("Jane Austen");
    page = app.page;
  });
  afterEach(async () => {
    await Promise.all(tabs.map((tab) => tab.close()));
    expect(unexpected(tabs.flatMap((tab) => tab.problems))).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  describe("the list", () => {
    test("names the assignees of 50 issues with one request, and grows as it is scrolled", async () => {
      await app.loaded("50 of 10,000");
      const { name } = server.users[server.issue(FIRST)!.assigneeId! - 1];
      expect(await app.row(FIRST).innerText()).toContain(name);
      expect(server.requestsTo("/api/users")).toHaveLength(1);

      forgetRequests();
      for (const count of [100, 150]) {
        await app.scrollTo(1e6);
        await app.loaded(`${count} of 10,000`);
      }
      expect(server.requestsTo("/api/issues").map(({ query }) => query.get("before"))).toEqual([
        "9951",
        "9901",
      ]);
      expect(await page.getByRole("listbox").getByRole("option").count()).toBeLessThan(50);
    });

    test("keeps its filters over a reload, and starts afresh if they are damaged", async () => {
      await page.getByRole("radio", { name: "Done" }).click();
      await app.row(FIRST).waitFor({ state: "detached" });
      await page.reload();
      await app.idle();
      expect(await page.getByRole("radio", { name: "Done" }).isChecked()).toBe(true);
      expect(new Set(await page.locator(".row .status").allInnerTexts())).toEqual(
        new Set(["Done"]),
      );

      await page.goto(`${server.url}/?status=broken&priority=constructor&assignee=%`);
      await app.loaded("50 of 10,000");
      await page.getByRole("radio", { name: "Done" }).click();
      await app.row(FIRST).waitFor({ state: "detached" });
    });

    test("keeps its rows when a page fails, and goes on when told to try again", async () => {
      const recover = server.fail(503, { match: "GET /api/issues" });
      await app.scrollTo(1e6);
      await app.button("Try again").waitFor();
      await app.loaded("50 of 10,000");
      recover();
      await app.button("Try again").click();
      await app.loaded("100 of 10,000");
    });

    test("can be searched and edited with the keyboard alone", async () => {
      await page.keyboard.press("/");
      await page.keyboard.type(`#${FIRST}`);
      await app.loaded("1 of 1");
      for (const key of ["Escape", "ArrowDown", "s", "e", "Control+a"])
        await page.keyboard.press(key);
      await page.keyboard.type("<b>Typed</b>");
      for (const key of ["Enter", "Tab", "End"]) await page.keyboard.press(key);
      await eventually(() =>
        expect(server.applied.map(({ changes }) => changes)).toEqual([
          { starred: true },
          { title: "<b>Typed</b>" },
          { status: "done" },
        ]),
      );
      expect(await app.row(FIRST).locator(".title").innerText()).toBe("<b>Typed</b>");
    });
  });

  describe("an edit, at 500 ms latency", () => {
    let done: number;
    beforeEach(async () => {
      await app.open(SECOND);
      await app.open(FIRST);
      await server.received(`GET /api/issues/${FIRST}`);
      ({ done } = await app.statusOnScreen());
      server.setConditions({ latency: 500 });
      forgetRequests();
    });

    test("shows in the list, the detail pane and the count by the next frame, with no read", async () => {
      const seen = await app.watch(`#issue-${FIRST} .status`);
      const answer = server.hold("PATCH");
      const edited = { list: "done", detail: "done", done: done + 1 };
      expect(await app.statusOnScreen("done")).toEqual(edited);
      await answer.arrived;
      expect(requests()).toEqual([`PATCH /api/issues/${FIRST}`]);

      answer.release();
      await server.received("GET /api/issues");
      await app.idle();
      expect(await app.statusOnScreen()).toEqual(edited);
      expect(await seen()).toEqual(["Open", "Done"]);
    });

    test.each([
      ["the page that is reloading", 0, SECOND],
      ["a later page", 2200, 9948],
    ])("shows by the next frame during an earlier edit's reload, on %s", async (_, top, id) => {
      await app.scrollTo(1e6);
      await app.loaded("100 of 10,000");
      await app.scrollTo(0);
      await app.row(FIRST).waitFor();
      ({ done } = await app.statusOnScreen());
      const reload = server.hold("GET /api/issues");
      await app.statusOnScreen("done");
      await reload.arrived;
      await app.scrollTo(top);
      await app.row(id).click();
      expect(server.issue(id)!.status).not.toBe("done");

      const answer = server.hold("PATCH");
      const seen = await app.watch(".counts [data-status=done] + b");
      const reads = server.requestsTo("GET /api/issues").length;
      const edited = { list: "done", detail: "done", done: done + 2 };
      expect(await app.statusOnScreen("done")).toEqual(edited);
      await answer.arrived;
      expect(
        server
          .requestsTo("GET /api/issues")
          .slice(reads)
          .map(({ url }) => url),
      ).toEqual([]);

      // This answer is from before the second edit.
      reload.release();
      answer.release();
      await server.received("GET /api/issues", reads + 1);
      await app.idle();
      expect(await app.statusOnScreen()).toEqual(edited);
      expect(await seen()).toEqual([`${done + 1}`, `${done + 2}`]);
    });

    test("is undone alone when the server refuses it, with the reason, and can be retried", async () => {
      const { title } = server.issue(FIRST)!;
      server.fail(409, { match: "PATCH", times: 1, json: { message: "It is locked." } });
      const refusal = server.hold("PATCH", { times: 1 });
      await app.statusOnScreen("done");
      await refusal.arrived;
      const others = server.hold("PATCH");
      const titles = await app.watch(`#issue-${FIRST} .title`);
      await app.rename(FIRST, "Renamed");
      await app.row(SECOND).click();
      await app.statusOnScreen("done");
      await app.row(FIRST).click();
      await shows({ list: "done", detail: "done", done: done + 2 });

      refusal.release();
      await page.getByRole("alert").filter({ hasText: "It is locked." }).waitFor();
      await shows({ list: "open", detail: "open", done: done + 1 });
      expect(await app.row(FIRST).innerText()).toContain("Undone");
      expect(await app.unsent().count()).toBe(2);

      others.release();
      await app.button("Retry").click();
      await shows({ list: "done", detail: "done", done: done + 2 });
      await page.getByText("All saved").waitFor();
      expect(server.issue(FIRST)).toMatchObject({ title: "Renamed", status: "done" });
      expect(await titles()).toEqual([title, "Renamed"]);
    });
  });

  describe("at the end of the list, at 3,000 ms latency", () => {
    // It is open, and on show when the first page is scrolled to its end.
    let last: number, before: { list: string; detail: string; done: number }, edited: object;
    const loadingMore = () => page.getByText("Loading more");

    beforeEach(async () => {
      last = [9951, 9952, 9953, 9954, 9955, 9956].find(
        (id) => server.issue(id)!.status !== "done",
      )!;
      await app.loaded("50 of 10,000");
      server.setConditions({ latency: 3000 });
    });

    async function reachTheEnd() {
      await app.scrollTo(1e6);
      await app.row(last).click();
      await app.field("Title").waitFor();
      before = await app.statusOnScreen();
      edited = { list: "done", detail: "done", done: before.done + 1 };
    }

    /** Refuses the edit that is held, and checks the frame in which the detail pane goes back. */
    async function expectRollback(release: () => void) {
      const nextChange = await app.statusAtNextChange();
      release();
      expect(await nextChange()).toEqual(before);
    }

    test("an edit and its rollback reach the row and the counts by the next frame, during “Loading more”", async () => {
      const nextPage = server.hold("GET /api/issues");
      server.fail(409, { match: "PATCH", times: 1 });
      const refusal = server.hold("PATCH");
      await reachTheEnd();
      await loadingMore().waitFor();
      expect(await app.statusOnScreen("done")).toEqual(edited);
      await refusal.arrived;
      await expectRollback(refusal.release);
      expect(await loadingMore().isVisible()).toBe(true);
      nextPage.release();
      await app.loaded("100 of 10,000");
    });

    test("offline, an edit shows by the next frame, both while the page is tried and once it has failed", async () => {
      server.setConditions({ reachable: false });
      await app.connection("Offline");
      await reachTheEnd();
      expect(await app.statusOnScreen("done")).toEqual(edited);
      await app.button("Try again").waitFor();
      expect(await app.statusOnScreen(before.detail)).toEqual(before);
      expect(await app.statusOnScreen("done")).toEqual(edited);
      await app.loaded("50 of 10,000");
    });

    test("a rollback shows by the next frame after the next page has failed", async () => {
      server.fail(400, { match: "GET /api/issues" });
      server.fail(409, { match: "PATCH", times: 1 });
      const refusal = server.hold("PATCH");
      await reachTheEnd();
      await app.button("Try again").waitFor();
      expect(await app.statusOnScreen("done")).toEqual(edited);
      await refusal.arrived;
      await expectRollback(refusal.release);
    });

    test.each([
      ["the whole list", "All", "title"],
      ["a filtered list that each edit cleans", "Open", "status"],
    ])(
      "the next page of %s arrives while another user edits once a second",
      async (_, filter, field) => {
        server.setConditions({ latency: 0 });
        if (filter !== "All") {
          await page.getByRole("radio", { name: filter }).click();
          await app.row(10_000).waitFor({ state: "detached" });
          await app.idle();
        }
        server.setConditions({ latency: 3000 });
        let edits = 0;
        const edit = () => {
          const value = field === "title" ? `Edit ${edits}` : ["done", "open"][edits % 2];
          server.edit({ userId: MARY, id: FIRST, changes: { [field]: value } });
          edits++;
        };
        edit();
        const timer = setInterval(edit, 1000);
        try {
          // Events are as late as answers, so this waits until they are reaching the page.
          await (
            field === "title" ? app.row(FIRST).getByText("Edit") : page.getByText("Updating")
          ).waitFor();
          await app.scrollTo(1e6);
          await page.getByText(/^(99|100) of [\d,]+ loaded$/).waitFor({ timeout: 30_000 });
        } finally {
          clearInterval(timer);
        }
        expect(edits).toBeGreaterThan(5);
      },
    );
  });

  test("the server's controls make an edit fail", async () => {
    await page.getByRole("slider", { name: "Failure rate" }).press("End");
    await (
      await server.received("PATCH /conditions")
    ).closed;
    await app.rename(FIRST, "Refused");
    await app.button("Discard").click();
    await page.getByText("All saved").waitFor();
    expect(await app.field("Title").inputValue()).toBe(server.issue(FIRST)!.title);
    expect(server.applied).toEqual([]);
  });

  describe("another browser's edit", () => {
    test("shows in the list, the detail pane and the count, with no request", async () => {
      const mary = await openAs("Mary Shelley");
      await mary.open(FIRST);
      await app.open(FIRST);
      const { done } = await app.statusOnScreen();
      const asked: string[] = [];
      page.on("request", (request) => asked.push(request.url()));

      await mary.statusOnScreen("done");
      await shows({ list: "done", detail: "done", done: done + 1 });
      expect(asked).toEqual([]);
    });

    test("moves an issue out of a filtered list and into it again", async () => {
      await page.getByRole("radio", { name: "Open" }).click();
      await app.row(10_000).waitFor({ state: "detached" });
      server.edit({ userId: MARY, id: FIRST, changes: { status: "done" } });
      await app.row(FIRST).waitFor({ state: "detached" });
      server.edit({ userId: MARY, id: FIRST, changes: { status: "open" } });
      await app.row(FIRST).waitFor();
    });

    test("shows after a gap in the connection", async () => {
      server.setConditions({ reachable: false });
      await app.connection("Offline");
      server.edit({ userId: MARY, id: FIRST, changes: { title: "Missed" } });
      server.setConditions({ reachable: true });
      await app.row(FIRST).getByText("Missed").waitFor();
    });
  });

  describe("logging out", () => {
    test("leaves the next user nothing of the last, and keeps unsent edits for their owner", async () => {
      server.edit({ userId: JANE, id: FIRST, changes: { starred: true } });
      await app.row(FIRST).getByLabel("Starred").waitFor();
      await page.getByRole("radio", { name: "Open" }).click();
      await app.row(10_000).waitFor({ state: "detached" });
      server.fail(409, { match: "PATCH", times: 1 });
      await app.rename(FIRST, "Private and refused");
      await app.failed().waitFor();
      const recover = server.fail(503, { match: "PATCH" });
      await app.rename(SECOND, "Private and unsent");
      // An answer for Jane, star and all, that comes when she has gone.
      const late = server.hold("GET /api/issues", { times: 1 });
      await page.getByRole("radio", { name: "In progress" }).click();
      await late.arrived;

      await app.button("Log out").click();
      await eventually(() => expect(server.listeners).toBe(0));
      recover();
      const seen = await app.watch("body");
      await app.logIn("Mary Shelley");
      late.release();
      await app.open(FIRST);
      await app.loaded("50 of 10,000");
      expect((await seen()).join()).not.toMatch(/★|Private|Unsent|Undone/);
      expect(server.applied).toHaveLength(1);

      await app.button("Log out").click();
      await app.logIn("Jane Austen");
      await app.failed().waitFor();
      await eventually(() =>
        expect(server.applied.slice(1)).toEqual([
          { userId: JANE, id: SECOND, changes: { title: "Private and unsent" } },
        ]),
      );
    });

    test("reaches the browser's other tabs", async () => {
      const other = new TrackerPage(await page.context().newPage());
      await other.page.goto(server.url);
      await other.idle();
      await app.button("Log out").click();
      await other.button("Mary Shelley").waitFor();
      await eventually(() => expect(server.listeners).toBe(0));
    });

    test("follows the end of the session, and the edit that met it is sent after the next login", async () => {
      await app.open(FIRST);
      server.expireTokens();
      await app.rename(FIRST, "Too late");
      await app.logIn("Jane Austen");
      await eventually(() => expect(server.issue(FIRST)!.title).toBe("Too late"));
    });
  });

  test("the start command serves a production build", async () => {
    const started = await startNodeServer(["start.mjs"], {
      cwd: trackerFolder,
      env: { PORT: "0" },
    });
    try {
      await (await openAs("Jane Austen", started.url)).loaded("50 of 10,000");
    } finally {
      await started.close();
    }
  });
});
