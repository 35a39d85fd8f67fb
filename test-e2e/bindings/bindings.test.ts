// Runs the suite that all bindings share in Chromium, with the built packages and each framework's
// own compiler. To run a part of it, add `-t "solid › status"`.
import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startServer } from "@headwater/mocks";
import { describeInChromium, launchChromium } from "../support/chromium";
import { run } from "../support/commands";
import { openPage } from "../support/page";
import { serveFiles } from "../support/site";
import { collect } from "./collect";
import { testShelf } from "./shelf/tests";
import { defineSuite, FRAMEWORKS } from "./suite";

describeInChromium("in Chromium", () => {
  let folder, browser, server, opened;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), "headwater-bindings-"));
    await run(process.execPath, [join(__dirname, "build.mjs"), folder, ...FRAMEWORKS]);
    const files = {
      "/index.html": `<!doctype html><body><script src="suite.js"></script>`,
      "/readme.html": `<!doctype html><body><script src="readme.js"></script>`,
    };
    for (const name of await readdir(folder))
      files[`/${name}`] = await readFile(join(folder, name));
    serveFiles((server = await startServer()), files);
    opened = await openPage((browser = await launchChromium()), server.url);
    expect(opened.problems).toEqual([]);
    await opened.page.evaluate("loadApps()");
  }, 400_000);
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    await rm(folder, { recursive: true, force: true });
  });

  collect(defineSuite).forEach(({ name }, at) =>
    test(name, async () => {
      await opened.page.evaluate(`tests[${at}].run()`);
      expect(opened.problems.splice(0)).toEqual([]);
    }),
  );

  test("the example in each binding's README shows the books that it finds", async () => {
    const { page, problems, close } = await openPage(browser, `${server.url}/readme.html`);
    for (const name of ["vue", "svelte", "solid", "angular"]) {
      await page.locator(`#${name} p`).first().waitFor();
      expect(await page.locator(`#${name} p`).allTextContents()).toEqual(["Emma"]);
    }
    expect(problems).toEqual([]);
    await close();
  });

  const built = () => ({ folder, browser });
  describe("Solid on a server", () => testShelf(built, "solid"));
  describe("Angular on a server, with no zone", () => testShelf(built, "angular"));
  describe("Angular on a server, with a zone", () => testShelf(built, "angular", "zone"));
});
