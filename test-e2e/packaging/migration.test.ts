// One app and one script: on Data Provider's published packages, and then, with nothing changed
// but package.json, on ours.
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { type RestServer, startRestServer } from "@headwater/mocks";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { describeInChromium, launchChromium } from "../support/chromium";
import { run } from "../support/commands";
import { type Consumer, emptyConsumer } from "../support/consumer";
import { add, readJson, vendorTarballs } from "../support/installers";
import { eventually, openPage } from "../support/page";
import { serveFiles } from "../support/site";

const PUBLISHED = { core: "4.0.0", axios: "5.0.1", react: "2.0.0", "browser-storage": "4.0.0" };
const OTHERS = {
  "notes-addon": "file:notes-addon-1.0.0.tgz",
  react: "^18.3.0",
  "react-dom": "^18.3.0",
  "react-redux": "^8.1.0",
  redux: "^4.2.0",
};

const PRIDE = "Pride and Prejudice, Jane Austen: no note";
const EMMA = "Emma, Jane Austen: no note";
const EMMA_LENT = "Emma, Jane Austen: lent";
const PERSUASION = "Persuasion, Jane Austen: no note";
const NOT_AUSTEN = [
  "Frankenstein, Mary Shelley: no note",
  "The Last Man, Mary Shelley: no note",
  "Moby-Dick, Herman Melville: no note",
];

describeInChromium("an app written for Data Provider 4", () => {
  let project: Consumer, browser: Browser, site: RestServer;

  beforeAll(async () => {
    project = await emptyConsumer();
    await cp(join(__dirname, "data-provider-app/app.jsx"), join(project.folder, "app.jsx"));
    await run("npm", ["pack", join(__dirname, "data-provider-app/addon")], { cwd: project.folder });
    browser = await launchChromium();
  }, 180_000);
  afterEach(() => site?.close());
  afterAll(() => Promise.all([browser?.close(), project?.remove()]));

  /** Installs, and serves a bundle of the app. Gives the true name of each package it asks for. */
  async function deploy(versionOf: (name: string) => string, more = {}, overrides = {}) {
    const names = Object.keys(PUBLISHED);
    const old = Object.fromEntries(
      names.map((name) => [`@data-provider/${name}`, versionOf(name)]),
    );
    await project.write({
      "package.json": JSON.stringify({ dependencies: { ...OTHERS, ...old, ...more }, overrides }),
    });
    await add(project, "npm", "--ignore-scripts");
    const { outputFiles } = await build({
      absWorkingDir: project.folder,
      entryPoints: ["app.jsx"],
      bundle: true,
      jsx: "automatic",
      write: false,
    });
    site = await startRestServer({ prefix: "/api" });
    serveFiles(site, {
      "/index.html": '<!doctype html><div id="root"></div><script src="/app.js"></script>',
      "/app.js": outputFiles[0].text,
    });
    const manifests = Object.keys(old).map((name) =>
      readJson(project.folder, "node_modules", name, "package.json"),
    );
    return (await Promise.all(manifests)).map(({ name }) => name);
  }

  /** Gives what the page logged, but for the failure that the script brings about. */
  async function runTheScript() {
    const { page, problems, close } = await openPage(browser, site.url);
    const click = (name: string) => page.getByRole("button", { name, exact: true }).click();
    let counted = 0;
    const newRequests = () =>
      site
        .requestsTo("/api/*")
        .slice(counted)
        .map(({ method, url }) => `${method} ${url}`)
        .sort();

    /** Waits for the rows, for what the host's store says, and for exactly these new requests. */
    async function shows(rows: string[], store: string, requests: string[]) {
      await eventually(async () =>
        expect({
          rows: await page.locator("ul[aria-busy=false] p").allInnerTexts(),
          store: await page.locator("output").allInnerTexts(),
          requests: newRequests(),
        }).toEqual({ rows, store: [store], requests }),
      );
      counted += requests.length;
    }
    const BOTH = ["GET /api/authors", "GET /api/books"];

    await shows([PRIDE, EMMA, ...NOT_AUSTEN], "5 books, 0 notes", BOTH);
    await click("Only Austen");
    await shows([PRIDE, EMMA], "5 books, 0 notes", []);
    expect(await page.evaluate(() => localStorage.getItem("settings"))).toBe('{"authorId":1}');
    await click("Lend Emma");
    await shows([PRIDE, EMMA_LENT], "5 books, 1 notes", []);
    await click("Add");
    await shows([PRIDE, EMMA_LENT, PERSUASION], "6 books, 1 notes", [
      "GET /api/books",
      "POST /api/books",
    ]);
    await click("Remove Pride and Prejudice");
    await shows([EMMA_LENT, PERSUASION], "5 books, 1 notes", [
      "DELETE /api/books/1",
      "GET /api/books",
    ]);
    await page.reload();
    await shows([EMMA, PERSUASION], "5 books, 0 notes", BOTH);

    const recover = site.fail(503, { match: "GET /api/books" });
    await click("Refresh");
    expect(await page.getByRole("alert").innerText()).toBe("Service Unavailable");
    // Data Provider reads at each of the two cleans, so it asks for the failing books twice.
    await eventually(() => expect(new Set(newRequests())).toEqual(new Set(BOTH)));
    counted += newRequests().length;
    recover();
    await click("Refresh");
    await shows([EMMA, PERSUASION], "5 books, 0 notes", BOTH);
    await click("Everyone");
    await shows([EMMA, ...NOT_AUSTEN, PERSUASION], "5 books, 0 notes", []);
    await close();
    return problems.filter((problem) => !problem.includes("Service Unavailable"));
  }

  test("passes the script on the published packages", async () => {
    const installed = await deploy((name) => PUBLISHED[name]);
    expect(installed).toEqual(Object.keys(PUBLISHED).map((name) => `@data-provider/${name}`));
    // React warns, since Data Provider dispatches when a render makes a child provider.
    const problems = await runTheScript();
    expect(problems.filter((problem) => !problem.includes("while rendering"))).toEqual([]);
  }, 400_000);

  test("passes the same script on ours, by aliases alone", async () => {
    const tarballs = await vendorTarballs(project);
    const installed = await deploy(
      (name) => tarballs[name],
      { "@headwater/core": tarballs.core, "@headwater/http": tarballs.http },
      { "@data-provider/core": "$@data-provider/core" },
    );
    expect(installed).toEqual(Object.keys(PUBLISHED).map((name) => `@headwater/${name}`));
    expect(await runTheScript()).toEqual([]);
  }, 400_000);
});
