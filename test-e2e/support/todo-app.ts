import type { RestServer } from "@headwater/mocks";
import type { Browser, Page } from "playwright-core";
import { describeInChromium, launchChromium } from "./chromium";
import { eventually, openPage, type WatchedPage } from "./page";
import { serveViteExample } from "./site";

export interface TodoApp {
  page: Page;
  site: RestServer;
}

const EMMA = "Finish Emma";
const FRANKENSTEIN = "Return Frankenstein to the library";
const MOBY_DICK = "Start Moby-Dick";

/**
 * What every version of the todo app must do, found by role and label alone. `more` adds tests for
 * one version; its argument holds the page and the server of the test that is running.
 */
export function describeTodoApp(example: string, more?: (app: TodoApp) => void): void {
  describeInChromium(`examples/${example} in Chromium`, () => {
    const app = {} as TodoApp;
    let browser: Browser, site: RestServer, page: Page, tab: WatchedPage;

    const list = (name: string) => page.getByRole("region", { name });
    const button = (name: string) => page.getByRole("button", { name, exact: true });
    const checkbox = (name: string) => page.getByRole("checkbox", { name });
    const field = () => page.getByRole("textbox", { name: "New todo" });
    const alert = (hasText: string) => page.getByRole("alert").filter({ hasText });
    const texts = async (name: string) =>
      (await list(name).getByRole("listitem").allInnerTexts()).map((text) => text.trim());
    const shows = (active: string[], completed: string[]) =>
      eventually(async () =>
        expect([await texts("Active"), await texts("Completed")]).toEqual([active, completed]),
      );
    const showsTheSamples = () => shows([FRANKENSTEIN, MOBY_DICK], [EMMA]);
    const requests = () => site.requestsTo("/api/*").map(({ method, url }) => `${method} ${url}`);
    const costs = (...expected: string[]) =>
      eventually(() => expect(requests()).toEqual(["GET /api/todos", ...expected]));

    async function add(text: string) {
      await field().fill(text);
      await button("Add").click();
    }

    beforeAll(async () => {
      site = await serveViteExample(example);
      browser = await launchChromium();
    }, 180_000);
    beforeEach(async () => {
      site.reset();
      tab = await openPage(browser, site.url);
      page = tab.page;
      Object.assign(app, { page, site });
      await showsTheSamples();
    });
    afterEach(async () => {
      await tab.close();
      // The browser and the bindings both log the 503s that a test asks for.
      expect(tab.problems.filter((problem) => !/Service Unavailable/.test(problem))).toEqual([]);
    });
    afterAll(() => Promise.all([browser?.close(), site?.close()]));

    test("fills both lists and the progress from one request", async () => {
      await page.getByText("1 of 3 done").waitFor();
      await costs();
    });

    test("adds a todo, as text, with one write and one read", async () => {
      await add("  Read <b>Typee</b> ");
      await shows([FRANKENSTEIN, MOBY_DICK, "Read <b>Typee</b>"], [EMMA]);
      expect(await field().inputValue()).toBe("");
      await costs("POST /api/todos", "GET /api/todos");
    });

    test("doesn't add a blank todo", async () => {
      await add("   ");
      await add("Typee");
      await costs("POST /api/todos", "GET /api/todos");
      expect(site.data.todos.slice(3)).toMatchObject([{ text: "Typee" }]);
    });

    test("moves a toggled todo before the server has answered", async () => {
      const hold = site.hold("PATCH");
      await checkbox(MOBY_DICK).click();
      await shows([FRANKENSTEIN], [EMMA, MOBY_DICK]);
      await page.getByText("2 of 3 done").waitFor();
      hold.release();
      await costs("PATCH /api/todos/3", "GET /api/todos");
      await checkbox(EMMA).click();
      await shows([EMMA, FRANKENSTEIN], [MOBY_DICK]);
    });

    test("deletes a todo", async () => {
      await button(`Delete ${EMMA}`).click();
      await shows([FRANKENSTEIN, MOBY_DICK], []);
      await costs("DELETE /api/todos/1", "GET /api/todos");
    });

    test("filters with no request, and keeps the filter over a reload", async () => {
      await button("Completed").click();
      await shows([], [EMMA]);
      await button("Active").click();
      await shows([FRANKENSTEIN, MOBY_DICK], []);
      await costs();
      await page.reload();
      await shows([FRANKENSTEIN, MOBY_DICK], []);
      expect(await button("Active").getAttribute("aria-pressed")).toBe("true");
    });

    test("shows all todos when the saved filter is damaged, and saves a new one", async () => {
      await page.evaluate(() => localStorage.setItem("todo-settings", "{broken"));
      await page.reload();
      await showsTheSamples();
      await button("Completed").click();
      await shows([], [EMMA]);
    });

    test("takes a refused toggle back, and says why", async () => {
      site.fail(503, { match: "PATCH" });
      await checkbox(MOBY_DICK).click();
      await alert(`Couldn't change “${MOBY_DICK}”`).waitFor();
      await showsTheSamples();
      expect(await checkbox(MOBY_DICK).isChecked()).toBe(false);
    });

    test("gives the text of a refused todo back", async () => {
      site.fail(503, { match: "POST" });
      await add("Typee");
      await alert("Couldn't add “Typee”").waitFor();
      await eventually(async () => expect(await field().inputValue()).toBe("Typee"));
    });

    test("offers to try again when the todos fail to load", async () => {
      const recover = site.fail(503, { match: "GET /api/todos" });
      await page.reload();
      await alert("Couldn't load the todos").waitFor();
      recover();
      await button("Try again").click();
      await showsTheSamples();
      expect(await page.getByRole("alert").count()).toBe(0);
    });

    more?.(app);
  });
}
