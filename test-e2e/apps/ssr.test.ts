import { join } from "node:path";
import { type RestServer, startRestServer } from "@headwater/mocks";
import { ALL_TITLES, hydrated, requestsOf, testBookSearch } from "../support/book-search";
import { describeInChromium, launchChromium } from "../support/chromium";
import { repositoryRoot, run, type RunningServer, startNodeServer } from "../support/commands";
import { eventually, openPage, type WatchedPage } from "../support/page";

const cwd = join(repositoryRoot, "examples/ssr");
const ONE_RENDER = ["GET /authors", "GET /books", "GET /me", "GET /todos"];

let api: RestServer, server: RunningServer;

const fetchHome = (token: string, init?: RequestInit) =>
  fetch(server.url, { headers: { cookie: `token=${token}` }, redirect: "manual", ...init });

beforeAll(async () => {
  // React's development build, which warns of every mismatch.
  await run(process.execPath, ["build.mjs"], { cwd });
  api = await startRestServer({ auth: true });
  server = await startNodeServer(["dist/server.mjs"], {
    cwd,
    env: { API_URL: api.url, PORT: "0" },
  });
});
beforeEach(() => {
  api.reset();
  server.printed.stderr = "";
});
afterAll(() => Promise.all([server?.close(), api?.close()]));

describe("the server of examples/ssr", () => {
  test("200 streamed renders at once each hold only their own user's data", async () => {
    const sessions = Array.from({ length: 200 }, (_, index) => api.login(`user-${index}`));
    // Every render is under way before any has its data, and they end in an order of their own.
    const holds = sessions.map(({ user }) =>
      api.hold((request) => request.path !== "/me" && api.userOf(request) === user),
    );
    const responses = await Promise.all(sessions.map(({ token }) => fetchHome(token)));
    await api.received(undefined, 200 * ONE_RENDER.length);
    for (const index of holds.keys()) holds[(index * 77) % 200].release();

    for (const [index, response] of responses.entries()) {
      const { user } = sessions[index];
      const html = await response.text();
      const scripts = html.match(/<script.*?<\/script>/gs).join("");
      expect(new Set(html.match(/user-\d+/g))).toEqual(new Set([user]));
      expect(html).toContain(`<small>${user}</small>`);
      expect(html).toContain("<span>Moby-Dick</span>");
      expect(scripts).toContain("Return Frankenstein to the library");
      expect(html).not.toMatch(/token-\d/);
    }
    expect(api.requests).toHaveLength(200 * ONE_RENDER.length);
    expect(server.printed.stderr).toBe("");
  }, 180_000);

  test("a visitor who leaves mid-stream closes the render's requests", async () => {
    const hold = api.hold("/books");
    const response = await fetchHome(api.login("user-1").token);
    const request = await hold.arrived;
    await response.body.cancel();
    await eventually(() => expect(request.aborted).toBe(true));
    expect((await fetch(`${server.url}/login`)).status).toBe(200);
    expect(server.printed.stderr).toBe("");
  });

  test.each(["", "expired", "%0Anot-a-header"])(
    "the token %j leads to the login page",
    async (token) => {
      const response = await fetchHome(token);
      expect([response.status, response.headers.get("location")]).toEqual([303, "/login"]);
      expect(server.printed.stderr).toBe("");
    },
  );
});

describeInChromium("examples/ssr in Chromium", () => {
  let browser, tab: WatchedPage;

  beforeAll(async () => void (browser = await launchChromium()));
  beforeEach(async () => void (tab = await openPage(browser)));
  afterEach(async () => {
    await tab.close();
    expect(tab.problems).toEqual([]);
    expect(server.printed.stderr).toBe("");
  });
  afterAll(() => browser?.close());

  async function visit() {
    const { page } = tab;
    await page
      .context()
      .addCookies([{ name: "token", value: api.login("user-1").token, url: server.url }]);
    await page.goto(server.url, { waitUntil: "commit" });
    return page;
  }

  async function whollyHydrated() {
    await hydrated(tab.page, "[type=checkbox]");
    await hydrated(tab.page, "[type=search]");
  }

  const titles = () => tab.page.locator("[aria-label=Books] li span").allTextContents();

  test("a page that arrives whole before its script hydrates with no request", async () => {
    let release;
    const loaded = new Promise((resolve) => (release = resolve));
    await tab.page.route("**/client.js", (route) => loaded.then(() => route.continue()));
    const page = await visit();
    await page.getByText("Moby-Dick", { exact: true }).waitFor();
    await page.getByText("Finish Emma").waitFor();
    release();
    await whollyHydrated();
    expect(await titles()).toEqual(ALL_TITLES);
    expect(requestsOf(api)).toEqual(ONE_RENDER);
  });

  test("boundaries that stream in after the page has hydrated need no request either", async () => {
    const [todos, books] = [api.hold("/todos"), api.hold("/books")];
    const page = await visit();
    await hydrated(page, "header button");
    await page.getByText("Loading your list…").waitFor();
    todos.release();
    await hydrated(page, "[type=checkbox]");
    await page.getByText("Loading the books…").waitFor();
    books.release();
    await whollyHydrated();
    expect(await titles()).toEqual(ALL_TITLES);
    expect(requestsOf(api)).toEqual(ONE_RENDER);
  });

  test("hydrated data follows a write", async () => {
    const page = await visit();
    await whollyHydrated();
    await page.getByRole("checkbox", { name: "Start Moby-Dick" }).click();
    await page.getByRole("checkbox", { name: "Start Moby-Dick", checked: true }).waitFor();
    expect(requestsOf(api)).toEqual([...ONE_RENDER, "GET /todos", "PATCH /todos/3"]);
  });

  test("data that looks like markup is shown as text, and comes back unchanged", async () => {
    const title = "</script><!-- <b>\u2028 é 📚";
    api.dataOf("user-1").books[0].title = title;
    await visit();
    await whollyHydrated();
    expect(await titles()).toEqual([title, ...ALL_TITLES.slice(1)]);
    expect(requestsOf(api)).toEqual(ONE_RENDER);
  });

  test("the browser makes up for a read that failed on the server", async () => {
    api.fail(404, { match: "/todos", times: 1 });
    const page = await visit();
    await page.getByText("Finish Emma").waitFor();
    expect(api.requestsTo("/todos")).toHaveLength(2);
    // Both sides report it, as they should.
    expect(tab.problems.splice(0)).toEqual([
      expect.stringContaining("Switched to client rendering"),
    ]);
    expect(server.printed.stderr).toContain("Not Found");
    server.printed.stderr = "";
  });

  test("a section that fails on both sides can be tried again", async () => {
    const recover = api.fail(404, { match: "/todos" });
    const page = await visit();
    await page.getByRole("alert").waitFor();
    expect(api.requestsTo("/todos")).toHaveLength(2);
    recover();
    await page.getByRole("button", { name: "Try again" }).click();
    await page.getByText("Finish Emma").waitFor();
    expect(api.requestsTo("/todos")).toHaveLength(3);
    expect(tab.problems.splice(0).filter((problem) => !problem.includes("Not Found"))).toEqual([]);
    server.printed.stderr = "";
  });

  test("after logging out, the next user sees only their own data", async () => {
    const { page } = tab;
    await page.goto(server.url);
    for (const user of ["user-1", "user-2"]) {
      await page.getByLabel("User name").fill(user);
      await page.getByRole("button", { name: "Log in" }).click();
      await whollyHydrated();
      expect(new Set((await page.content()).match(/user-\d+/g))).toEqual(new Set([user]));
      await page.getByRole("button", { name: "Log out" }).click();
    }
    await page.getByLabel("User name").waitFor();
  });

  testBookSearch(async () => {
    const page = await visit();
    await whollyHydrated();
    return { page, api };
  });
});
