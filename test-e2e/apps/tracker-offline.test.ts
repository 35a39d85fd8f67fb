import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TrackerServer } from "@headwater/mocks";
import { type BrowserContext, chromium } from "playwright-core";
import { describeInChromium, launchOptions } from "../support/chromium";
import { eventually, watchProblems } from "../support/page";
import { serveTracker, TrackerPage, unexpected } from "../support/tracker";

const JANE = 1;

describeInChromium("examples/tracker offline", () => {
  let server: TrackerServer, profile: string, context: BrowserContext, app: TrackerPage;
  let problems: string[][];

  async function launch({ offline }: { offline: boolean }) {
    context = await chromium.launchPersistentContext(profile, { ...launchOptions, offline });
    const page = context.pages()[0];
    problems.push(watchProblems(page));
    await page.goto(server.url);
    app = new TrackerPage(page);
  }

  /** Ends the browser that this test launched, with no chance to save anything. */
  async function kill() {
    const session = await context.browser()!.newBrowserCDPSession();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const closed = new Promise((resolve) => context.once("close", resolve));
    process.kill(processInfo.find(({ type }) => type === "browser")!.id, "SIGKILL");
    await closed;
  }

  /** The texts that the app has stored, under keys with this beginning. */
  const stored = (prefix: string) =>
    app.page.evaluate(async (start) => {
      const result = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open("headwater/tracker"));
      const [name] = database.objectStoreNames;
      const texts = await result(
        database
          .transaction(name)
          .objectStore(name)
          .getAll(IDBKeyRange.bound(start, `${start}\uffff`)),
      );
      database.close();
      return texts as string[];
    }, prefix);

  async function goOffline() {
    await context.setOffline(true);
    await server.close();
    await app.connection("Offline");
  }

  async function goOnline() {
    await server.listen();
    await context.setOffline(false);
  }

  beforeAll(async () => void (server = await serveTracker()), 120_000);
  beforeEach(async () => {
    if (!server.http.listening) await server.listen();
    server.reset();
    problems = [];
    profile = await mkdtemp(join(tmpdir(), "headwater-tracker-"));
    await launch({ offline: false });
    await app.logIn("Jane Austen");
    await app.page.evaluate(async () => void (await navigator.serviceWorker.ready));
  });
  afterEach(async () => {
    await context.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
    expect(unexpected(problems.flat())).toEqual([]);
  });
  afterAll(() => server?.close());

  test("20 edits outlast a killed browser, stay on screen, and are applied once each in order", async () => {
    // Chromium writes localStorage to disk lazily, so let the login be from an earlier visit.
    await context.close();
    await launch({ offline: false });
    await app.idle();
    await goOffline();

    // Each issue is renamed twice, so that a wrong order would show.
    const edits = Array.from({ length: 20 }, (_, at) => ({
      userId: JANE,
      id: 10_000 - (at % 10),
      changes: { title: `Edit ${at + 1}` },
    }));
    for (const { id, changes } of edits) await app.rename(id, changes.title);
    await eventually(async () => expect(await stored("headwater/outbox/")).toHaveLength(20));
    await kill();

    await launch({ offline: true });
    await app.loaded("50 of 10,000");
    const seen = await app.watch(".row:nth-child(-n + 10) .title");
    expect(await app.unsent().allInnerTexts()).toEqual(
      edits.map(({ id, changes }) => `#${id} Rename to “${changes.title}”`),
    );

    await goOnline();
    await app.page.getByText("All saved").waitFor();
    await app.idle();
    expect(server.applied).toEqual(edits);
    expect(server.requestsTo("PATCH")).toHaveLength(20);
    expect(await seen()).toEqual([
      edits
        .slice(10)
        .map(({ changes }) => changes.title)
        .join("|"),
    ]);
  }, 120_000);

  test("an edit whose answer was lost is sent again with its key, and applied once", async () => {
    server.setConditions({ failureRate: 1, failure: "unanswered" });
    await app.rename(10_000, "Once");
    await app.page.getByText("All saved").waitFor();
    const keys = server.requestsTo("PATCH").map(({ headers }) => headers["idempotency-key"]);
    expect(keys).toEqual([expect.any(String), keys[0]]);
    expect(server.applied).toHaveLength(1);
  });

  test("a list whose reload was cut off still takes edits, and opens offline", async () => {
    await app.scrollTo(1e6);
    await app.loaded("100 of 10,000");
    await app.scrollTo(0);
    const reload = server.hold("GET /api/issues");
    await app.rename(10_000, "Delivered");
    await reload.arrived;
    await goOffline();
    await app.button("Try again").waitFor();

    await app.scrollTo(2200);
    await app.row(9948).click();
    expect(await app.statusOnScreen("done")).toMatchObject({ list: "done", detail: "done" });
    await eventually(async () => expect(await stored("headwater/outbox/")).toHaveLength(1));

    await app.page.reload();
    await app.row(10_000).getByText("Delivered").waitFor();
  });
});
