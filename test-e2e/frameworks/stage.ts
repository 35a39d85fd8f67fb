import { type BookshelfServer, startBookshelfServer } from "@headwater/mocks";
import type { Browser, Page } from "playwright-core";
import { requestsOf } from "../support/book-search";
import { launchChromium } from "../support/chromium";
import { type RunningServer, startOnFreePort } from "../support/commands";
import { eventually, idle, openPage, type WatchedPage } from "../support/page";
import type { Framework } from "./framework";

const CLASSICS = ["Pride and Prejudice", "Emma", "Frankenstein", "The Last Man", "Moby-Dick"];

/** The titles with which a user's shelf starts. */
export const titlesOf = (user: string) => [...CLASSICS, `Diary of ${user}`];

/** An app's server, its API, and for each test a new tab in which "ada" is logged in. */
export class Stage {
  api!: BookshelfServer;
  /** Ada's session. */
  token!: string;
  /** How many documents the tab has asked for. A client-side navigation adds none. */
  pageLoads = 0;
  #server!: RunningServer;
  #browser!: Browser;
  #tab!: WatchedPage;
  #expected: RegExp[] = [];

  /** Adds its hooks to the enclosing `describe`. `prepare` returns the folder in which to serve. */
  constructor(
    readonly framework: Framework,
    command: Framework["start"],
    prepare: () => Promise<string>,
  ) {
    beforeAll(async () => {
      const cwd = await prepare();
      this.api = await startBookshelfServer();
      const env = { ...framework.env, API_URL: this.api.url };
      this.#server = await startOnFreePort(command, { cwd, env });
      const { readyPath } = framework;
      if (readyPath)
        await eventually(async () => (await fetch(this.url + readyPath)).text(), 150_000);
      this.#browser = await launchChromium();
    }, 600_000);
    beforeEach(() => this.#openTab());
    afterEach(() => this.#closeTab());
    afterAll(() => Promise.all([this.#browser?.close(), this.#server?.close(), this.api?.close()]));
  }

  get url(): string {
    return this.#server.url;
  }

  get page(): Page {
    return this.#tab.page;
  }

  /** Lets lines of the console or of stderr through, for the rest of this test. */
  allowLogs(pattern: RegExp): void {
    this.#expected.push(pattern);
  }

  /** Asks for a page with no browser, and follows no redirect. */
  fetch(path: string, token = this.token): Promise<Response> {
    const headers = { accept: "text/html", cookie: `session=${token}` };
    return fetch(this.url + path, { headers, redirect: "manual" });
  }

  async visit(path: string): Promise<void> {
    await this.page.goto(this.url + path, { timeout: 150_000 });
    await this.hydrated();
  }

  async hydrated(): Promise<void> {
    await this.page.waitForFunction(this.framework.isHydrated, undefined, { timeout: 150_000 });
    await idle(this.page);
  }

  link(name: string) {
    return this.page.getByRole("link", { name, exact: true });
  }

  checkbox(title: string) {
    return this.page.getByRole("checkbox", { name: `Read ${title}`, exact: true });
  }

  get list() {
    return this.page.getByRole("list", { name: "Books" });
  }

  showsTitles(titles: string[]): Promise<void> {
    return eventually(async () => {
      const shown = await this.list.getByRole("link").allTextContents();
      expect(shown.map((title) => title.trim())).toEqual(titles);
    });
  }

  showsRead(title: string, read: boolean): Promise<void> {
    return eventually(async () => expect(await this.checkbox(title).isChecked()).toBe(read));
  }

  showsHeading(name: string): Promise<void> {
    return this.page.getByRole("heading", { name, exact: true }).waitFor();
  }

  async openBook(title: string): Promise<void> {
    await this.link(title).click();
    await this.showsHeading(title);
  }

  async openList(): Promise<void> {
    await this.link("Bookshelf").click();
    await this.list.waitFor();
  }

  async submit(label: string, text: string, button: string): Promise<void> {
    await this.page.getByRole("textbox", { name: label, exact: true }).fill(text);
    await this.page.getByRole("button", { name: button, exact: true }).click();
  }

  /** The API's requests since the last call, sorted, once the page has no more to make. */
  async takeRequests(): Promise<string[]> {
    const MARK = "/api/mark";
    const made = () => requestsOf(this.api).filter((request) => !request.endsWith(MARK));
    // Whatever the page has sent by now reaches the API ahead of a request that takes the same way
    // later, and whatever their answers set off is sent in the next turn.
    for (let seen = -1; seen !== made().length;) {
      seen = made().length;
      await Promise.all(this.api.requests.map(({ closed }) => closed));
      await idle(this.page);
      const undo = this.api.route(MARK, () => ({ json: {} }));
      await this.page.evaluate((path) => fetch(path).then((answer) => answer.text()), MARK);
      undo();
    }
    const requests = made();
    this.api.requests.length = 0;
    return requests;
  }

  async #openTab(): Promise<void> {
    this.api.reset();
    this.#server.printed.stderr = "";
    this.#expected = this.framework.expectedLogs ? [this.framework.expectedLogs] : [];
    this.token = this.api.login("ada");
    this.#tab = await openPage(this.#browser);
    const cookie = { name: "session", value: this.token, url: this.url, httpOnly: true };
    await this.page.context().addCookies([cookie]);
    this.pageLoads = 0;
    this.page.on("request", (request) => void (request.isNavigationRequest() && this.pageLoads++));
  }

  async #closeTab(): Promise<void> {
    await this.#tab.close();
    const logs = [...this.#tab.problems, ...this.#server.printed.stderr.split("\n")];
    const isFault = (line: string) =>
      line.trim() && !this.#expected.some((pattern) => pattern.test(line));
    expect(logs.filter(isFault)).toEqual([]);
  }
}
