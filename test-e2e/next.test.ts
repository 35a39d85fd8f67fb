import { join } from "node:path";
import { type RestServer, startRestServer } from "@headwater/mocks";
import { ALL_TITLES, hydrated, requestsOf, testBookSearch } from "./support/book-search";
import { describeInChromium, launchChromium } from "./support/chromium";
import { repositoryRoot, run, type RunningServer, startNodeServer } from "./support/commands";
import { eventually, openPage, type WatchedPage } from "./support/page";

const cwd = join(repositoryRoot, "examples/next");
const next = "node_modules/next/dist/bin/next";
const HOME = ["GET /authors", "GET /books"];
const SHELLEY = ["GET /authors/2", "GET /books?authorId=2"];

describeInChromium("examples/next in Chromium", () => {
  let api: RestServer, server: RunningServer, browser, tab: WatchedPage;

  beforeAll(async () => {
    api = await startRestServer();
    const env = { API_URL: api.url, NEXT_TELEMETRY_DISABLED: "1" };
    await run(process.execPath, [next, "build"], { cwd, env });
    server = await startNodeServer([next, "start", "--hostname", "127.0.0.1", "--port", "0"], {
      cwd,
      env,
    });
    browser = await launchChromium();
  }, 400_000);
  beforeEach(async () => {
    api.reset();
    server.printed.stderr = "";
    tab = await openPage(browser);
  });
  afterEach(async () => {
    await tab.close();
    expect(tab.problems).toEqual([]);
    expect(server.printed.stderr).toBe("");
  });
  afterAll(() => Promise.all([browser?.close(), server?.close(), api?.close()]));

  async function visit(path: string, ready: string) {
    await tab.page.goto(server.url + path, { waitUntil: "commit" });
    await hydrated(tab.page, ready);
    return tab.page;
  }

  const shows = (titles: string[]) =>
    eventually(async () =>
      expect(await tab.page.locator("li span").allTextContents()).toEqual(titles),
    );

  test("a page hydrates from streamed data, with no request", async () => {
    await visit("/", "[type=search]");
    await shows(ALL_TITLES);
    expect(requestsOf(api)).toEqual(HOME);
  });

  test("a boundary that streams in after the page has hydrated needs no request either", async () => {
    const hold = api.hold("/books");
    const page = await visit("/", "h1 a");
    await page.getByText("Loading the books…").waitFor();
    hold.release();
    await hydrated(page, "[type=search]");
    await shows(ALL_TITLES);
    expect(requestsOf(api)).toEqual(HOME);
  });

  test("what a Server Component read is in the HTML, and hydrates with no request", async () => {
    expect(await (await fetch(`${server.url}/authors/2`)).text()).toContain(
      "<span>Frankenstein</span>",
    );
    api.reset();
    await visit("/authors/2", "form");
    await shows(["Frankenstein", "The Last Man"]);
    expect(requestsOf(api)).toEqual(SHELLEY);
  });

  test("navigation hydrates the next page, and a write there reaches the first page's selector", async () => {
    const page = await visit("/", "[type=search]");
    await page.getByRole("link", { name: "Mary Shelley" }).first().click();
    await shows(["Frankenstein", "The Last Man"]);
    await hydrated(page, "form");
    expect(requestsOf(api)).toEqual([...HOME, ...SHELLEY].sort());

    api.requests.length = 0;
    await page.getByLabel("Title").fill("Valperga");
    await page.getByLabel("Year").fill("1823");
    await page.getByRole("button", { name: "Add" }).click();
    await shows(["Frankenstein", "The Last Man", "Valperga"]);
    await page.getByRole("link", { name: "Library" }).click();
    await shows([...ALL_TITLES, "Valperga"]);
    expect(requestsOf(api)).toEqual(["GET /books", "GET /books?authorId=2", "POST /books"]);
  });

  test("no request to the server sees what an earlier one cached", async () => {
    const home = async () => (await fetch(server.url)).text();
    expect(await home()).toContain("<span>Emma</span>");
    api.data.books[1].title = "Persuasion";
    const second = await home();
    expect(second).toContain("<span>Persuasion</span>");
    expect(second).not.toContain("Emma");
  });

  test("an unknown author is a 404", async () => {
    expect((await fetch(`${server.url}/authors/99`)).status).toBe(404);
  });

  testBookSearch(async () => ({ page: await visit("/", "[type=search]"), api }));
});
