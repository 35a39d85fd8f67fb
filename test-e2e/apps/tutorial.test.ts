// Follows docs/tutorial.md as a reader does: each step's files are taken from the page itself.
import { buildSync } from "esbuild";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeInChromium, launchChromium } from "../support/chromium";
import { repositoryRoot } from "../support/commands";

const jsonServer = createRequire(join(repositoryRoot, "docs/package.json"))("json-server");
const steps = readFileSync(join(repositoryRoot, "docs/tutorial.md"), "utf8").split(/^## \d\. /m);
const FILE = /^\*\*`(.+)`\*\*\s+<!--.*-->\s+```\w*\n([^]*?)```/gm;

describeInChromium("the tutorial", () => {
  let browser, folder, server, page, requests, database;

  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser.close());
  afterEach(async () => {
    await page.context().close();
    server.closeAllConnections();
    server.close();
    rmSync(folder, { recursive: true });
  });

  /** Opens the app as it stands at the end of a step. */
  async function follow(lastStep: number) {
    folder = mkdtempSync(join(tmpdir(), "headwater-tutorial-"));
    mkdirSync(join(folder, "src"));
    for (const [, name, text] of steps
      .slice(1, lastStep + 1)
      .join("")
      .matchAll(FILE)) {
      writeFileSync(join(folder, name), text);
    }
    const [script] = buildSync({
      entryPoints: [join(folder, "src/main.tsx")],
      absWorkingDir: __dirname,
      alias: Object.fromEntries([
        ["headwater", "@headwater/core"],
        ...["http", "react", "browser-storage"].map((n) => [`headwater/${n}`, `@headwater/${n}`]),
      ]),
      nodePaths: [join(repositoryRoot, "node_modules")],
      format: "esm",
      bundle: true,
      write: false,
    }).outputFiles;

    requests = [];
    const router = jsonServer.router(JSON.parse(readFileSync(join(folder, "db.json"), "utf8")));
    database = router.db;
    const app = jsonServer.create();
    app.get("/", (_, response) => response.sendFile(join(folder, "index.html")));
    app.get("/src/main.tsx", (_, response) =>
      response.type("js").send(script.text.replace("http://localhost:3001", "")),
    );
    app.use(({ method, url }, _, next) => (requests.push(`${method} ${url}`), next()), router);
    await once((server = app.listen(0, "127.0.0.1")), "listening");

    page = await (await browser.newContext()).newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}`);
    await page.getByText("Finish Emma").waitFor();
  }

  const texts = () => page.getByRole("listitem").allTextContents();
  const reread = () => page.waitForResponse((each) => each.request().method() === "GET");

  test("step 2 shows the list", async () => {
    await follow(2);
    expect(await texts()).toEqual(["Borrow Emma", "Finish Emma"]);
    expect(requests).toEqual(["GET /todos"]);
  });

  test("step 3 adds a todo, with a POST and then a GET", async () => {
    await follow(3);
    await page.getByLabel("New todo").fill("Return Emma");
    await page.getByRole("button", { name: "Add" }).click();
    await page.getByText("Return Emma").waitFor();
    expect(await page.getByLabel("New todo").inputValue()).toBe("");
    expect(requests).toEqual(["GET /todos", "POST /todos", "GET /todos"]);
  });

  test("step 4 saves a tick and a delete", async () => {
    await follow(4);
    await Promise.all([reread(), page.getByLabel("Finish Emma").click()]);
    await Promise.all([reread(), page.getByRole("button", { name: "Delete" }).first().click()]);
    expect(await texts()).toEqual(["Finish Emma Delete"]);
    expect(database.getState().todos).toEqual([{ id: 2, text: "Finish Emma", completed: true }]);
  });

  test("step 4 shows a tick at once, and takes it back when the request fails", async () => {
    await follow(4);
    const held = new Promise((resolve) => page.route("**/todos/2", resolve));
    await page.getByLabel("Finish Emma").click();
    const route = await held;
    expect(await page.getByLabel("Finish Emma").isChecked()).toBe(true);
    await route.abort("connectionrefused");
    await page.getByText("Couldn't save").waitFor();
    expect(await page.getByLabel("Finish Emma").isChecked()).toBe(false);
  });

  test("step 4 shows a failure on its own row, after another row's write has begun", async () => {
    await follow(4);
    const held = new Promise((resolve) => page.route("**/todos/2", resolve));
    await page.route("**/todos/1", () => {});
    await page.getByLabel("Finish Emma").click();
    await page.getByLabel("Borrow Emma").click();
    await (await held).abort("connectionrefused");
    await page.getByRole("alert").waitFor();
    expect(await texts()).toEqual([
      "Borrow Emma Delete",
      expect.stringMatching(/^Finish Emma DeleteCouldn't save/),
    ]);
  });

  test("step 4 brings a refused delete back with its error, until a write succeeds", async () => {
    await follow(4);
    await page.route("**/todos/2", (route) => route.fulfill({ status: 403 }), { times: 1 });
    await page.getByRole("button", { name: "Delete" }).last().click();
    await page.getByRole("listitem").last().getByRole("alert").waitFor();
    await page.getByLabel("Finish Emma").click();
    await page.getByRole("alert").waitFor({ state: "detached" });
    expect(await texts()).toEqual(["Borrow Emma Delete", "Finish Emma Delete"]);
  });

  test("step 5 hides completed todos with no request, and remembers it", async () => {
    await follow(5);
    await page.getByLabel("Hide completed").click();
    await page.getByText("Borrow Emma").waitFor({ state: "detached" });
    expect(requests).toEqual(["GET /todos"]);
    await page.reload();
    await page.getByText("1 left").waitFor();
    expect(await texts()).toEqual(["Finish Emma Delete"]);
  });

  test("step 5 counts a tick before the server answers", async () => {
    await follow(5);
    await page.route("**/todos/2", () => {});
    await page.getByLabel("Finish Emma").click();
    await page.getByText("0 left").waitFor();
    expect(requests).toEqual(["GET /todos"]);
  });

  test("step 5 fetches again when the user comes back to the tab", async () => {
    await follow(5);
    database.get("todos").push({ id: 3, text: "Return Emma", completed: false }).write();
    await page.evaluate(`for (const value of ["hidden", "visible"]) {
      Object.defineProperty(document, "visibilityState", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));
    }`);
    await page.getByText("2 left").waitFor();
    expect(await texts()).toHaveLength(3);
  });
});
