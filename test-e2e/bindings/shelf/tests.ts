// Solid's and Angular's servers wait for the reads that a render starts. These tests run them in
// Node, over a real API, and hydrate their pages in Chromium.
import { join } from "node:path";
import { startRestServer } from "@headwater/mocks";
import { startNodeServer } from "../../support/commands";
import { eventually, openPage } from "../../support/page";

const FIRST_ROW = "Pride and Prejudice, by Jane Austen";

export function testShelf(built: () => { folder: string; browser }, framework: string, zone = "") {
  let api, server, opened;
  beforeAll(async () => {
    api = await startRestServer();
    server = await startNodeServer([
      join(__dirname, "serve.mjs"),
      built().folder,
      framework,
      api.url,
      zone,
    ]);
  });
  afterEach(async () => {
    await opened?.close();
    opened = undefined;
    api.reset();
  });
  afterAll(() => Promise.all([server?.close(), api?.close()]));

  async function open(search = "") {
    opened = await openPage(built().browser);
    await opened.page.goto(`${server.url}/${search}`, { waitUntil: "commit" });
    await opened.page.locator("html[data-hydrated]").waitFor({ state: "attached" });
    return opened;
  }
  const htmlOf = async (search = "") => (await fetch(`${server.url}/${search}`)).text();
  const textOf = (html) => html.replace(/<script.*?<\/script>|<[^>]*>/gs, "");
  const fromBrowser = () =>
    api.requests
      .filter(({ headers }) => headers.origin)
      .map(({ method, path }) => `${method} ${path}`);

  test("the HTML holds a read and those that depend on it, each fetched and sent once", async () => {
    api.data.books[1].title = "</script><!--<b>";
    const html = await htmlOf();
    expect(textOf(html)).toContain(FIRST_ROW);
    expect(html).not.toContain("</script><!--<b>");
    const paths = api.requests.map(({ path }) => path);
    expect(paths).toEqual([...new Set(paths)]);
    const rows = textOf(html).split("Jane Austen").length - 1;
    expect([rows > 1, html.split("Jane Austen").length - 1]).toEqual([true, rows + 1]);
    expect(server.printed.stderr).toBe("");
  });

  test("hydration keeps the server's rows and repeats no request, and then a write works", async () => {
    const { page, problems } = await open();
    await page.getByRole("button", { name: "Add" }).click();
    await page.getByText("Sanditon, by Jane Austen").waitFor();
    expect(fromBrowser()).toEqual(["POST /books", "GET /books"]);
    expect(await page.getByText(FIRST_ROW).evaluate((row) => row.isServers)).toBe(true);
    // Neither a poll's timer nor the cache's may keep Angular waiting.
    await page.evaluate(() => globalThis.whenStable?.());
    expect(problems).toEqual([]);
  });

  test("requests at once each get their own user's data, and no token", async () => {
    api.auth = true;
    const users = ["user-1", "user-2", "user-3"].map((user) => api.login(user));
    const held = api.hold("/books");
    const pages = users.map(({ token }) => htmlOf(`?token=${token}`));
    await api.received("/books", users.length);
    held.release();
    for (const [at, html] of (await Promise.all(pages)).entries()) {
      expect([...new Set(html.match(/user-\d/g))]).toEqual([users[at].user]);
      expect(html).not.toContain(users[at].token);
    }
  });

  test("a read that fails on the server is logged there, and the browser makes it", async () => {
    api.fail(503, { match: "/books", times: 1 });
    const { page, problems } = await open();
    await page.getByText(FIRST_ROW).waitFor();
    expect([fromBrowser()[0], problems]).toEqual(["GET /books", []]);
    await eventually(() =>
      expect(server.printed.stderr).toContain('"Status 503" in provider "books"'),
    );
  });

  if (framework !== "solid") return;
  test("a streamed page hydrates before its data has come, and doesn't ask for it too", async () => {
    const held = api.hold("/books");
    const { page, problems } = await open("?stream");
    await page.getByText("Loading…").waitFor();
    held.release();
    await page.getByText(FIRST_ROW).waitFor();
    await page.getByRole("button", { name: "Add" }).click();
    await page.getByText("Sanditon, by Jane Austen").waitFor();
    expect([fromBrowser(), problems]).toEqual([["POST /books", "GET /books"], []]);
  });
}
