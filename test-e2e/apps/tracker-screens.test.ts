import type { TrackerServer } from "@headwater/mocks";
import type { Browser, Page } from "playwright-core";
import { describeInChromium, launchChromium } from "../support/chromium";
import { eventually, openPage, type WatchedPage } from "../support/page";
import { serveTracker, TrackerPage, unexpected } from "../support/tracker";

const MARY = 2;
// Both are open, and on the first page.
const FIRST = 9997;
const SECOND = 9996;

describeInChromium("the screens of examples/tracker", () => {
  let browser: Browser, server: TrackerServer, tab: WatchedPage, page: Page, app: TrackerPage;
  /** What the page has begun to send to the API since the last `quiet()`. */
  let sent: string[];

  const address = () => page.url().slice(server.url.length);
  const toasts = () => page.getByRole("log", { name: "Notifications" }).locator("p");
  const activity = () => page.getByRole("status", { name: "Activity" });
  const searchBox = (on = page) => on.getByRole("searchbox", { name: "Search issues" });

  /** Waits for a request to go there and back, by when the page has begun any that were due. */
  const roundTrip = () => page.evaluate(async () => void (await fetch("/conditions")));

  /** Waits until nothing is being read or written, and gives what was sent until then. */
  async function quiet() {
    await roundTrip();
    await eventually(async () => expect(await activity().textContent()).toBe(""));
    return sent.splice(0);
  }

  async function showDone() {
    await page.getByRole("radio", { name: "Done" }).click();
    await app.row(FIRST).waitFor({ state: "detached" });
  }

  async function deleteOpenIssue() {
    page.once("dialog", (dialog) => dialog.accept());
    await app.button("Delete issue").click();
  }

  beforeAll(async () => {
    server = await serveTracker();
    browser = await launchChromium();
  }, 120_000);
  beforeEach(async () => {
    server.reset();
    // With no animations, a toast stays until it is dismissed.
    tab = await openPage(browser, server.url, { reducedMotion: "reduce" });
    ({ page } = tab);
    app = new TrackerPage(page);
    sent = [];
    page.on("request", (request) => {
      const { pathname, search } = new URL(request.url());
      if (pathname.startsWith("/api/")) sent.push(`${request.method()} ${pathname}${search}`);
    });
    await app.logIn("Jane Austen");
    await quiet();
  });
  afterEach(async () => {
    await tab.close();
    expect(unexpected(tab.problems)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test("going back to a list shows it at once, offline too", async () => {
    await showDone();
    expect(address()).toBe("/?status=done");
    await quiet();
    await page.goBack();
    await app.row(FIRST).waitFor();
    expect(await quiet()).toEqual([]);

    await page.context().setOffline(true);
    server.setConditions({ reachable: false });
    await app.connection("Offline");
    await page.goForward();
    await app.row(FIRST).waitFor({ state: "detached" });
    await page.goBack();
    await app.row(FIRST).waitFor();
    expect(await page.getByRole("listbox").getAttribute("data-outdated")).toBe("false");
    expect(sent.filter((request) => request.includes("/issues"))).toEqual([]);
  });

  test("hovering and then opening an issue costs one request, and it opens before the answer", async () => {
    const answer = server.hold(`GET /api/issues/${FIRST}`);
    await app.row(FIRST).hover();
    await answer.arrived;
    await activity().getByText("Loading…").waitFor();
    await app.row(FIRST).click();
    expect(await app.field("Title").inputValue()).toBe(server.issue(FIRST)!.title);
    expect(address()).toBe(`/issues/${FIRST}`);
    answer.release();
    await app.field("Your comment").waitFor();
    expect(await quiet()).toEqual([`GET /api/issues/${FIRST}`]);
  });

  test("a star costs one request in all, and shows as saving meanwhile", async () => {
    await app.open(FIRST);
    await quiet();
    const answer = server.hold("PATCH");
    await app.button("Star").click();
    await activity().getByText("Saving…").waitFor();
    await answer.arrived;
    answer.release();
    await page.getByText("All saved").waitFor();
    expect(await quiet()).toEqual([`PATCH /api/issues/${FIRST}`]);
    expect(await app.row(FIRST).getByLabel("Starred").count()).toBe(1);
  });

  test("a link opens its issue and filters, opens the app offline, and one to no issue says so", async () => {
    await page.evaluate(async () => void (await navigator.serviceWorker.ready));
    await page.goto(`${server.url}/issues/999999`);
    await page.getByText("There is no such issue.").waitFor();

    await page.goto(`${server.url}/issues/7?status=Done`);
    expect(await app.field("Title").inputValue()).toBe(server.issue(7)!.title);
    expect(await page.getByRole("radio", { name: "Done" }).isChecked()).toBe(true);
    await quiet();
    await server.close();
    try {
      await page.reload();
      await app.button("Log out").waitFor();
      expect(address()).toBe("/issues/7?status=Done");
    } finally {
      await server.listen();
    }
  });

  test("a new issue shows the server's 422 beside its fields, and then opens with no read", async () => {
    await page.getByRole("link", { name: "New issue" }).click();
    await app.field("Team").selectOption("Checkout");
    await app.field("Assignee").selectOption("Mary Shelley");
    await app.button("Create").click();
    await page.getByRole("alert").first().waitFor();
    const faults = await page
      .locator("[aria-invalid=true]")
      .evaluateAll((fields) =>
        fields.map((field) => [
          field.id,
          document.getElementById(field.getAttribute("aria-describedby")!)!.textContent,
        ]),
      );
    expect(faults).toEqual([
      ["title", "An issue needs a title."],
      ["assigneeId", "The assignee must be in the Checkout team."],
    ]);
    expect(await toasts().count()).toBe(0);

    await app.field("Title").pressSequentially("a/e");
    await app.field("Assignee").selectOption("Jane Austen");
    await app.button("Create").click();
    await app.row(10_001).getByText("a/e").waitFor();
    await page.getByText("No description.").waitFor();
    expect(address()).toBe("/issues/10001");
    expect(await quiet()).not.toContain("GET /api/issues/10001");
  });

  test("a refused delete comes back with a toast, and a delete by anyone brings no 404", async () => {
    await app.open(FIRST);
    server.fail(409, { match: "DELETE", times: 1, json: { message: "It is locked." } });
    const refusal = server.hold("DELETE");
    await deleteOpenIssue();
    await app.row(FIRST).waitFor({ state: "detached" });
    refusal.release();
    await toasts().getByText(`Couldn’t delete #${FIRST}. It is locked.`).waitFor();
    await app.button("Dismiss").click();

    await app.open(FIRST);
    await deleteOpenIssue();
    await app.loaded("50 of 9,999");
    await app.open(SECOND);
    server.delete(SECOND);
    await page.getByText(`#${SECOND} has been deleted.`).waitFor();
    await app.loaded("50 of 9,998");
    await quiet();
    expect(server.requests.filter(({ status }) => status === 404)).toEqual([]);
    expect(await toasts().count()).toBe(0);
  });

  test("a comment is kept through a failure, and shows once although it is also pushed", async () => {
    const comments = page.getByRole("list", { name: "Comments" }).locator("p");
    await app.open(FIRST);
    server.fail(503, { match: "POST", times: 1 });
    await app.field("Your comment").fill("<b>Me too</b>");
    await app.button("Comment").click();
    await toasts().getByText("Couldn’t add the comment.").waitFor();
    await quiet();

    const answer = server.hold("POST");
    await app.button("Comment").click();
    await comments.waitFor();
    answer.release();
    expect(await quiet()).toEqual([`POST /api/issues/${FIRST}/comments`]);
    expect(await comments.allInnerTexts()).toEqual(["<b>Me too</b>"]);
    expect(await app.field("Your comment").inputValue()).toBe("");
  });

  test("an attachment shows its progress, and can then be downloaded", async () => {
    await app.open(FIRST);
    const buffer = Buffer.alloc(300_000, 0xfe);
    const answer = server.hold("POST");
    await app.field("Attach a file").setInputFiles({ name: "é.bin", mimeType: "a/b", buffer });
    await eventually(async () =>
      expect(await page.getByRole("progressbar").getAttribute("value")).toBe("1"),
    );
    answer.release();
    await page.getByRole("progressbar").waitFor({ state: "detached" });
    const href = await page.getByRole("link", { name: "é.bin" }).getAttribute("href");
    const file = await fetch(server.url + href);
    expect(buffer.equals(new Uint8Array(await file.arrayBuffer()))).toBe(true);
  });

  test("a hidden tab sends nothing, and catches up when it is shown", async () => {
    await page.getByRole("radio", { name: "Open" }).click();
    await app.row(10_000).waitFor({ state: "detached" });
    await quiet();
    await page.clock.install();
    await app.setVisibility("hidden");
    await eventually(() => expect(server.listeners).toBe(0));
    server.edit({ userId: MARY, id: FIRST, changes: { status: "done" } });
    await page.clock.fastForward("10:00");
    await page.evaluate(() => dispatchEvent(new Event("online")));
    expect(await quiet()).toEqual([]);

    await app.setVisibility("visible");
    await app.row(FIRST).waitFor({ state: "detached" });
  });

  test("an open issue that is deleted while its tab is hidden says so afterwards", async () => {
    await app.open(FIRST);
    await app.setVisibility("hidden");
    await eventually(() => expect(server.listeners).toBe(0));
    server.delete(FIRST);
    await app.setVisibility("visible");
    await page.getByText(`#${FIRST} has been deleted.`).waitFor();
    await app.loaded("50 of 9,999");
    expect(await toasts().count()).toBe(0);
  });

  test("a logout sends nothing from any tab, and both follow the next login", async () => {
    const other = new TrackerPage(await page.context().newPage());
    await other.page.goto(`${server.url}/issues/${FIRST}?title=e`);
    await other.idle();
    await other.field("Your comment").waitFor();
    await eventually(async () =>
      expect(await other.page.locator(".activity").innerText()).toBe(""),
    );
    await app.open(FIRST);
    await quiet();

    server.requests.length = 0;
    await app.button("Log out").click();
    await other.button("Mary Shelley").waitFor();
    await eventually(() => expect(server.listeners).toBe(0));
    await roundTrip();
    expect(server.requestsTo("/api/*")).toEqual([]);
    expect([address(), other.page.url()]).toEqual(["/login", `${server.url}/login`]);

    await app.logIn("Mary Shelley");
    await other.idle();
    await other.loaded("50 of 10,000");
  });

  test("an expired login says so, and leads back to the same place", async () => {
    await page.getByRole("radio", { name: "Open" }).click();
    await app.open(FIRST);
    await app.button("Expire all logins").click();
    await page.getByRole("alert").getByText("Your login has expired.").waitFor();
    await app.logIn("Jane Austen");
    expect(address()).toBe(`/issues/${FIRST}?status=open`);

    await app.button("Log out").click();
    await app.button("Jane Austen").waitFor();
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("a double click on Discard discards one refused edit", async () => {
    server.fail(409, { match: "PATCH" });
    await app.rename(FIRST, "One");
    await app.rename(SECOND, "Two");
    await app.failed().nth(1).waitFor();
    // The panel shrinks downwards, so the first entry's button comes to be where the second's was.
    await app.button("Discard").nth(1).hover();
    for (const clickCount of [1, 2]) {
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      await page.getByText("1 failed").waitFor();
    }
    await quiet();
    expect(await app.button("Discard").evaluate((button) => button.matches(":hover"))).toBe(true);
    await page.reload();
    await app.failed().getByText("Rename to “One”").waitFor();
  });

  test("a search box always has the words of its own tab's list, with the focus in it too", async () => {
    await searchBox().fill(`#${FIRST}`);
    await app.loaded("1 of 1");
    const other = new TrackerPage(await page.context().newPage());
    await other.page.goto(server.url);
    await searchBox(other.page).fill(`#${SECOND}`);
    await other.loaded("1 of 1");
    expect(await searchBox().inputValue()).toBe(`#${FIRST}`);
    expect(await page.locator(".row .number").allInnerTexts()).toEqual([`#${FIRST}`]);

    await page.goBack();
    await app.loaded("50 of 10,000");
    expect(await searchBox().inputValue()).toBe("");
  });

  test("rows that are kept from the last filter show edits", async () => {
    await app.open(FIRST);
    const next = server.hold("GET /api/issues");
    await page.getByRole("radio", { name: "Urgent" }).click();
    await next.arrived;
    await app.rename(FIRST, "Mine");
    server.edit({ userId: MARY, id: SECOND, changes: { title: "Hers" } });
    await app.row(FIRST).getByText("Mine").waitFor();
    await app.row(SECOND).getByText("Hers").waitFor();
    expect(await page.getByRole("listbox").getAttribute("data-outdated")).toBe("true");
  });
});
