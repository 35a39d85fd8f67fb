import { join } from "node:path";
import { startTrackerServer, type TrackerServer } from "@headwater/mocks";
import type { Page } from "playwright-core";
import { repositoryRoot, run } from "./commands";
import { eventually } from "./page";
import { serveFiles } from "./site";

export const trackerFolder = join(repositoryRoot, "examples/tracker");

const PRINT_FILES = `
  import { buildApp } from "./build.mjs";
  const files = await buildApp({ mode: "development" });
  console.log(JSON.stringify(Object.entries(files).map(([path, body]) => [path, Buffer.from(body).toString()])));
`;

/** Serves a development build of the tracker example, with its API, on a free loopback port. */
export async function serveTracker(): Promise<TrackerServer> {
  const args = ["--input-type=module", "--eval", PRINT_FILES];
  const { stdout } = await run(process.execPath, args, { cwd: trackerFolder });
  const server = await startTrackerServer();
  const files = Object.fromEntries(JSON.parse(stdout));
  serveFiles(server, files);
  const page = { headers: { "content-type": "text/html" }, body: files["/index.html"] };
  for (const screen of ["GET /login", "GET /issues/:id"]) server.define(screen, () => page);
  return server;
}

/** Runs in the page. It first makes a `choice`, or waits for the detail pane to change `from` a status. */
async function readStatus({ choice, from }: { choice?: string; from?: string }) {
  const select = () => document.querySelector<HTMLSelectElement>("#status")!;
  if (choice) {
    select().value = choice;
    select().dispatchEvent(new Event("change", { bubbles: true }));
    await new Promise(requestAnimationFrame);
  }
  while (select().value === from) await new Promise(requestAnimationFrame);
  return {
    list: document.querySelector<HTMLElement>("[aria-selected=true] .status")!.dataset.status,
    detail: select().value,
    done: Number(document.querySelector(".counts [data-status=done] + b")!.textContent),
  };
}

/** What a person does and sees in one tab of the tracker. */
export class TrackerPage {
  constructor(readonly page: Page) {}

  button = (name: string) => this.page.getByRole("button", { name, exact: true });
  row = (id: number) => this.page.locator(`#issue-${id}`);
  field = (name: string) =>
    this.page.getByRole("region", { name: "Details" }).getByLabel(name, { exact: true });
  unsent = () => this.page.getByRole("list", { name: "Unsent edits" }).getByRole("listitem");
  failed = () => this.page.getByRole("list", { name: "Failed edits" }).getByRole("listitem");
  loaded = (text: string) => this.page.getByText(`${text} loaded`, { exact: true }).waitFor();
  connection = (text: string) =>
    this.page.getByRole("status", { name: "Connection" }).getByText(text).waitFor();

  /** Waits until it is connected and the list has nothing more to load. */
  async idle() {
    await this.connection("Live");
    await this.page
      .locator("[role=listbox][aria-busy=false]:not(:has([aria-busy=true]))")
      .waitFor();
  }

  async logIn(name: string) {
    await this.button(name).click();
    await this.idle();
  }

  /** Opens an issue, and waits for the requests that this takes. */
  async open(id: number) {
    await this.row(id).click();
    await this.page.getByText("Customers have been reporting").waitFor();
    await eventually(async () =>
      expect(await this.field("Assignee").locator("option").count()).toBe(7),
    );
  }

  async rename(id: number, title: string) {
    await this.row(id).click();
    await this.field("Title").fill(title);
    await this.field("Title").press("Enter");
  }

  scrollTo = (top: number) =>
    this.page.getByRole("listbox").evaluate((list, to) => void (list.scrollTop = to), top);

  /**
   * The open issue's status in the list and in the detail pane, and the count of done issues.
   * Given a status, it first chooses that, and looks in the very next frame.
   */
  statusOnScreen(choice?: string) {
    return this.page.evaluate(readStatus, { choice });
  }

  /** Begins to watch the detail pane. The result gives the statuses in the frame where it changes. */
  async statusAtNextChange() {
    const from = (await this.statusOnScreen()).detail;
    const seen = this.page.evaluate(readStatus, { from });
    // Evaluations run in order, so the first is watching by the time that this one returns.
    await this.page.evaluate(() => {});
    return () => seen;
  }

  /** Headless Chromium shows every tab, so this stands in for switching to another and back. */
  setVisibility = (state: "visible" | "hidden") =>
    this.page.evaluate((value) => {
      Object.defineProperty(document, "visibilityState", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, state);

  /** Records each text that the elements which fit a selector ever have, however briefly. */
  async watch(selector: string) {
    const seen = await this.page.evaluateHandle((wanted) => {
      const texts: string[] = [];
      const look = () => {
        const text = [...document.querySelectorAll(wanted)]
          .map((each) => each.textContent)
          .join("|");
        if (text !== texts.at(-1)) texts.push(text);
      };
      new MutationObserver(look).observe(document, {
        subtree: true,
        childList: true,
        characterData: true,
      });
      look();
      return texts;
    }, selector);
    return () => seen.jsonValue();
  }
}

/** The browser and the bindings log the failed requests that tests bring about. */
export const unexpected = (problems: string[]) =>
  problems.filter(
    (problem) =>
      !/^error: (Failed to load resource|@headwater\/react: Error "(Failed to fetch|Bad Request|Not Found|Service Unavailable|Your session has ended))/.test(
        problem,
      ),
  );
