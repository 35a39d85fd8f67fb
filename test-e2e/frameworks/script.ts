// The one script that the Next, Nuxt and SvelteKit examples must pass.
import { readFileSync, writeFileSync } from "node:fs";
import { describeInChromium } from "../support/chromium";
import { run } from "../support/commands";
import { eventually } from "../support/page";
import { copyApp, folderOf } from "./app-copy";
import type { Framework } from "./framework";
import { Stage, titlesOf } from "./stage";

export const HOME = ["GET /api/authors", "GET /api/books", "GET /api/me"];
const TITLES = titlesOf("ada");
/** Chromium reports every failed request, whatever the app makes of it. */
const FAILED_REQUEST = /Failed to load resource/;

/** A page's markup without its scripts, which carry the data whether or not it was rendered. */
export const markupOf = (html: string) => html.replace(/<script\b.*?<\/script>|<!--.*?-->/gs, "");

const repeatsIn = (requests: string[]) => requests.filter((each, at) => each === requests[at - 1]);

function testRendering(stage: Stage): void {
  test.each([
    ["/", [...TITLES, "by Mary Shelley", "Signed in as ada"]],
    ["/books/3", ["Frankenstein", "Signed in as ada"]],
  ])("the data is in the HTML of %s, and the token isn't", async (path, texts) => {
    const html = await (await stage.fetch(path)).text();
    for (const text of texts) expect(markupOf(html)).toContain(text);
    expect(html).not.toContain(stage.token);
  });

  test("hydration repeats no request, and navigation uses the cache", async () => {
    await stage.visit("/");
    await stage.showsTitles(TITLES);
    expect(await stage.takeRequests()).toEqual(HOME);

    await stage.openBook("Frankenstein");
    expect(await stage.takeRequests()).toEqual(["GET /api/books/3"]);
    await stage.openList();
    await stage.showsTitles(TITLES);
    await stage.openBook("Frankenstein");
    expect(await stage.takeRequests()).toEqual([]);
    expect(stage.pageLoads).toBe(1);
  });

  test("30 users at once each see only their own", async () => {
    const users = Array.from({ length: 30 }, (_, at) => `user${at + 10}`);
    // No render can end until all 30 have begun.
    const hold = stage.api.hold("GET /api/books");
    const pages = Promise.all(
      users.map(async (user) => (await stage.fetch("/", stage.api.login(user))).text()),
    );
    await stage.api.received("GET /api/books", users.length);
    hold.release();
    for (const [at, html] of (await pages).entries()) {
      expect(markupOf(html)).toContain(`Diary of ${users[at]}`);
      expect([...new Set(html.match(/\buser\d\d\b/g))]).toEqual([users[at]]);
    }
  });
}

function testWrites(stage: Stage): void {
  test("an optimistic write shows before its answer, and the list is fetched once", async () => {
    await stage.visit("/");
    await stage.takeRequests();
    const hold = stage.api.hold("PATCH");
    await stage.checkbox("Emma").click();
    await hold.arrived;
    await stage.showsRead("Emma", true);
    hold.release();
    await stage.api.received("GET /api/books");
    expect(await stage.takeRequests()).toEqual(["GET /api/books", "PATCH /api/books/2"]);
    await stage.showsRead("Emma", true);

    stage.allowLogs(FAILED_REQUEST);
    stage.api.fail(409, { match: "PATCH" });
    const refusal = stage.api.hold("PATCH");
    await stage.checkbox("Emma").click();
    await stage.showsRead("Emma", false);
    refusal.release();
    await stage.showsRead("Emma", true);
  });

  test("a write on a book's page shows in the list, with no double fetch", async () => {
    await stage.visit("/books/2");
    expect(repeatsIn(await stage.takeRequests())).toEqual([]);
    await stage.checkbox("Emma").click();
    await stage.api.received("GET /api/books/2");
    expect(await stage.takeRequests()).toEqual(["GET /api/books/2", "PATCH /api/books/2"]);
    await stage.openList();
    await stage.showsRead("Emma", true);
    expect(repeatsIn(await stage.takeRequests())).toEqual([]);
  });

  test("a write through the framework's action shows, with no double fetch", async () => {
    await stage.visit("/");
    await stage.takeRequests();
    await stage.submit("Title", "Valperga", "Add");
    await stage.showsTitles([...TITLES, "Valperga"]);
    const requests = await stage.takeRequests();
    expect(requests).toEqual(expect.arrayContaining(["GET /api/books", "POST /api/books"]));
    expect(repeatsIn(requests)).toEqual([]);
    expect(stage.pageLoads).toBe(1);
  });
}

/** Runs in the page, before its scripts. */
function shiftClock(ms: number): void {
  const now = Date.now.bind(Date);
  const shifted = () => now() + ms;
  Date.now = shifted;
  globalThis.Date = new Proxy(Date, {
    construct: (target, args, kind) =>
      Reflect.construct(target, args.length ? args : [shifted()], kind),
  });
}

function testClocks(stage: Stage): void {
  test.each([
    ["fast", 60_000],
    ["slow", -60_000],
  ])("a browser clock that is a minute %s changes nothing", async (_, ms) => {
    await stage.page.addInitScript(shiftClock, ms);
    await stage.visit("/");
    expect(await stage.takeRequests()).toEqual(HOME);

    // The browser now fetches the list itself, and the server then sends a newer one.
    await stage.checkbox("Emma").click();
    await stage.api.received("GET /api/books");
    expect(await stage.takeRequests()).toEqual(["GET /api/books", "PATCH /api/books/2"]);
    await stage.submit("Title", "Valperga", "Add");
    await stage.showsTitles([...TITLES, "Valperga"]);
    await stage.showsRead("Emma", true);
    expect(repeatsIn(await stage.takeRequests())).toEqual([]);

    // What the server sent before the user's next change must not undo that change.
    await stage.openBook("Emma");
    await stage.takeRequests();
    await stage.checkbox("Emma").click();
    await stage.api.received("GET /api/books/2");
    await stage.openList();
    await stage.showsRead("Emma", false);
    await stage.openBook("Emma");
    await stage.takeRequests();
    await stage.showsRead("Emma", false);
  });
}

function testFailures(stage: Stage): void {
  test("a 404 reaches the framework's error page, on a page load and on a navigation", async () => {
    stage.allowLogs(FAILED_REQUEST);
    const response = await stage.page.goto(`${stage.url}/books/99`);
    expect(response!.status()).toBe(stage.framework.streamsFailures ? 200 : 404);
    await stage.page.getByText("No such book").first().waitFor();

    await stage.visit("/");
    stage.api.booksOf("ada").splice(1, 1);
    await stage.link("Emma").click();
    await stage.page.getByText("No such book").first().waitFor();
  });

  test("a 401 leads to the login page, on a page load and on a navigation", async () => {
    stage.allowLogs(FAILED_REQUEST);
    if (!stage.framework.streamsFailures) {
      const { status, headers } = await stage.fetch("/", "unknown");
      expect([302, 303, 307]).toContain(status);
      expect(new URL(headers.get("location")!, stage.url).pathname).toBe("/login");
    }

    await stage.visit("/");
    stage.api.expireTokens();
    await stage.link("Emma").click();
    await stage.showsHeading("Log in");
    await stage.page.goto(`${stage.url}/books/1`, { waitUntil: "commit" });
    await stage.showsHeading("Log in");
  });

  test("after a logout, the next user never sees the last one's data", async () => {
    stage.allowLogs(FAILED_REQUEST);
    await stage.visit("/");
    await stage.openBook("Diary of ada");
    await stage.openList();
    await stage.page.getByRole("button", { name: "Log out" }).click();
    await stage.showsHeading("Log in");
    await stage.hydrated();

    const sightings: string[] = [];
    await stage.page.exposeFunction("sighted", (text: string) => sightings.push(text));
    await stage.page.addInitScript(watchFor, "(of|as) ada");
    await stage.page.evaluate(watchFor, "(of|as) ada");
    await stage.submit("Name", "grace", "Log in");
    await stage.showsTitles(titlesOf("grace"));
    await stage.hydrated();
    await stage.openBook("Diary of grace");
    await stage.page.getByText("Signed in as grace").filter({ visible: true }).waitFor();
    expect(sightings).toEqual([]);
  });
}

/** Runs in the page, and reports text that comes into sight there, however briefly. */
function watchFor(pattern: string): void {
  new MutationObserver(() => {
    const found = new RegExp(pattern).exec(document.body?.innerText ?? "");
    if (found) window.sighted(found[0]);
  }).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
}

function testEditing(stage: Stage, providersFile: () => string): void {
  const showsBylines = (byline: string, timeout = 90_000) =>
    eventually(async () => {
      const shown = await stage.list.locator("small").allTextContents();
      const starts = shown.map((text) => text.trim().slice(0, byline.length));
      expect(starts).toEqual(TITLES.map(() => byline));
    }, timeout);

  /**
   * A development server may miss an edit that comes just after the page has loaded. The file is
   * saved again only while the page still shows the whole of its old list.
   */
  async function save(source: string, byline: string, oldByline: string): Promise<void> {
    for (let saves = 1; ; saves++) {
      writeFileSync(providersFile(), `${source}// Saved ${saves} times.\n`);
      try {
        return await showsBylines(byline, 30_000);
      } catch (error) {
        if (saves === 4) throw error;
        await Promise.any([showsBylines(oldByline, 30_000), showsBylines(byline, 30_000)]);
        console.warn("The development server hasn't sent the edit, so the file is saved again.");
      }
    }
  }

  test("editing the providers' file leaves the page whole", async () => {
    await stage.visit("/");
    await showsBylines("by ");
    const source = readFileSync(providersFile(), "utf8");
    await save(source.replace("`by ${", "`written by ${"), "written by ", "by ");
    await stage.hydrated();
    await stage.showsTitles(TITLES);

    await stage.checkbox("Emma").click();
    await stage.api.received("PATCH /api/books/2");
    await stage.showsRead("Emma", true);

    await stage.takeRequests();
    expect(markupOf(await (await stage.fetch("/")).text())).toContain("written by Jane Austen");
    await stage.takeRequests();
    await stage.visit("/");
    expect(await stage.takeRequests()).toEqual(HOME);
  }, 400_000);
}

function testApp(stage: Stage): void {
  for (const part of [testRendering, testWrites, testClocks, testFailures]) part(stage);
}

/**
 * Tests an app's production build, and its development server. `more` may add tests of the build.
 * With ALL_IN_DEV=1, the development server takes the build's tests too.
 */
export function testFramework(framework: Framework, more?: (stage: Stage) => void): void {
  const { name, build, env } = framework;

  describeInChromium(`the production build of examples/${name}`, () => {
    const stage = new Stage(framework, framework.start, async () => {
      await run(process.execPath, build, { cwd: folderOf(name), env });
      return folderOf(name);
    });
    testApp(stage);
    more?.(stage);
  });

  describeInChromium(`the development server of examples/${name}`, () => {
    let copy: Awaited<ReturnType<typeof copyApp>>;
    const prepare = async () => (copy = await copyApp(name, "dev")).cwd;
    const stage = new Stage(framework, framework.dev, prepare);
    afterAll(() => copy?.remove());
    if (process.env.ALL_IN_DEV) testApp(stage);
    testEditing(stage, () => copy.providersFile);
  });
}

/** Tests the production build of a copy of an app, which `change` has set up in another way. */
export function testVariant(
  framework: Framework,
  title: string,
  change: (folder: string) => void,
): void {
  describeInChromium(`the production build of examples/${framework.name} ${title}`, () => {
    let copy: Awaited<ReturnType<typeof copyApp>>;
    const stage = new Stage(framework, framework.start, async () => {
      copy = await copyApp(framework.name, "variant");
      change(copy.cwd);
      await run(process.execPath, framework.build, { cwd: copy.cwd, env: framework.env });
      return copy.cwd;
    });
    afterAll(() => copy?.remove());
    for (const part of [testRendering, testWrites, testFailures]) part(stage);
  });
}
