// The packages as a user gets them: packed by npm, and installed in a project outside the checkout.
import { cp, readdir, readFile, realpath } from "node:fs/promises";
import { join } from "node:path";
import { type RestServer, startRestServer } from "@headwater/mocks";
import { describeInChromium, launchChromium } from "../support/chromium";
import { repositoryRoot } from "../support/commands";
import {
  type Consumer,
  installConsumer,
  linkNext,
  requiredPeersOf,
  workspacePackages,
} from "../support/consumer";
import { openPage } from "../support/page";
import { bundleScript, serveFiles } from "../support/site";

const packages = workspacePackages();
const isOurs = (name: string) => name.startsWith("@headwater/");

/** Every JavaScript entry point, such as `@headwater/react/server`. */
const entries = packages.flatMap(({ name, manifest }) =>
  Object.entries<{ import?: unknown; require?: unknown }>(manifest.exports)
    .filter(([, conditions]) => conditions.import)
    .map(([path, conditions]) => ({
      id: name + path.slice(1),
      name,
      hasCjs: !!conditions.require,
    })),
);
const everyEntry = entries.map(({ id }) => id);
const cjsEntries = entries.filter(({ hasCjs }) => hasCjs).map(({ id }) => id);
/** Svelte and Angular are ESM only, so no plain Jest can load them. Next needs what jsdom lacks. */
const jestEntries = cjsEntries.filter((id) => !/svelte|angular|next/.test(id));

/** A small app, given lines that bring `Axios`, `Memory` and `Selector` into scope. */
const shelfApp = (imports: string) => `${imports}
  async function titlesBefore(baseUrl, year) {
    const books = new Axios({ baseUrl, url: "/books" });
    const filter = new Memory({ initialState: { data: { year: 0 } } });
    const shelf = new Selector([books, filter], (_query, [all, { year }]) =>
      all.filter((book) => book.year < year).map((book) => book.title));
    await shelf.read();
    await filter.update({ year });
    return shelf.read();
  }
`;
const IMPORTS = `
  import { Axios } from "@headwater/axios";
  import { Selector } from "@headwater/core";
  import { Memory } from "@headwater/memory";`;
const REQUIRES = IMPORTS.replace(/import (.+) from (.+);/g, "const $1 = require($2);");
const BEFORE_1816 = ["Pride and Prejudice", "Emma"];

let consumer: Consumer, api: RestServer;

/** Runs a script in the project, and parses what it prints. It must print no warning. */
async function outputOf(file: string, source: string) {
  await consumer.write({ [file]: source });
  const { stdout, stderr } = await consumer.node(file);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

const tool = async (path: string) => realpath(join(repositoryRoot, path));

beforeAll(async () => {
  const demo = JSON.parse(
    await readFile(join(repositoryRoot, "examples/demo/package.json"), "utf8"),
  );
  const wanted = [...packages.map(({ manifest }) => requiredPeersOf(manifest)), demo.dependencies];
  const others = wanted.flatMap(Object.entries).filter(([name]) => !isOurs(name));
  consumer = await installConsumer({ dependencies: Object.fromEntries(others) });
  await linkNext(consumer);
  api = await startRestServer();
}, 300_000);
afterEach(() => api?.reset());
afterAll(() => Promise.all([consumer?.remove(), api?.close()]));

describe("the tarballs", () => {
  let reports;

  beforeAll(async () => {
    const linter = join(__dirname, "../support/lint-tarballs.mjs");
    reports = JSON.parse((await consumer.node(linter, ...Object.values(consumer.tarballs))).stdout);
  }, 400_000);

  describe.each(packages)("$name", ({ name }) => {
    const report = () => reports[consumer.tarballs[name]];

    test("holds its README, its licence and its build, and nothing else", async () => {
      const files = await readdir(join(consumer.folder, "node_modules", name));
      expect(files.filter((file) => file !== "node_modules").sort()).toEqual([
        "LICENSE",
        "README.md",
        "dist",
        "package.json",
      ]);
    });

    test("passes publint", () => {
      expect(report().publint).toEqual([]);
    });

    test("has types that resolve in every module mode that it offers", () => {
      const hasCjs = entries.some((entry) => entry.name === name && entry.hasCjs);
      const ignored = hasCjs ? [] : ["node10", "node16-cjs"];
      expect(
        report().attw.filter(({ resolutionKind }) => !ignored.includes(resolutionKind)),
      ).toEqual([]);
    });
  });
});

describe("in Node", () => {
  test("every entry point has the same exports by import and by require", async () => {
    const list = (ids: string[], load: string) => `(async () => {
      const names = {};
      for (const id of ${JSON.stringify(ids)}) names[id] = Object.keys(await ${load}(id)).sort();
      console.log(JSON.stringify(names));
    })();`;
    const imported = await outputOf("names.mjs", list(everyEntry, "import"));
    const required = await outputOf("names.cjs", list(cjsEntries, "require"));
    expect(everyEntry.filter((id) => imported[id].length === 0)).toEqual([]);
    expect(required["@headwater/core"]).toContain("Provider");
    expect(imported).toMatchObject(required);
  });

  test.each([
    ["import", "app.mjs", IMPORTS],
    ["require", "app.cjs", REQUIRES],
  ])("an app runs by %s", async (_how, file, imports) => {
    const print = `titlesBefore("${api.url}", 1816).then((titles) => console.log(JSON.stringify(titles)));`;
    expect(await outputOf(file, shelfApp(imports) + print)).toEqual(BEFORE_1816);
    expect(api.requests).toHaveLength(1);
  });

  test("an app that loads both builds has one cache", async () => {
    const seen = await outputOf(
      "both.mjs",
      `import { createRequire } from "node:module";
      import * as esm from "@headwater/core";
      const require = createRequire(import.meta.url);
      const cjs = require("@headwater/core");
      const { Axios } = require("@headwater/axios");

      const books = new Axios({ id: "books", url: "${api.url}/books" });
      const count = esm.select(async ({ get }) => (await get(books)).length, { id: "count" });
      const label = new cjs.Selector(count, (_query, n) => n + " books");
      const labels = [await label.read()];
      await books.create({ title: "Typee" });
      labels.push(await label.read());
      const scope = esm.createScope();
      scope.mock(books, () => []);
      console.log(JSON.stringify({
        twoBuilds: esm.Provider !== cjs.Provider,
        labels,
        scoped: await scope.get(label).read(),
        found: esm.providers.getById("books").elements[0] === books,
        stored: cjs.storeManager.state.count.data,
        oneStore: cjs.storeManager.store === esm.storeManager.store,
      }));`,
    );
    expect(seen).toEqual({
      twoBuilds: true,
      labels: ["5 books", "6 books"],
      scoped: "0 books",
      found: true,
      stored: 6,
      oneStore: true,
    });
    expect(api.requests.map(({ method }) => method)).toEqual(["GET", "POST", "GET"]);
  });

  test.each(["node", "jsdom"])(
    "a Jest with no configuration runs an app in its %s environment",
    async (name) => {
      await consumer.write({
        "app.test.js": `${shelfApp(REQUIRES)}
        test.each(${JSON.stringify(jestEntries)})("%s loads", (id) => {
          expect(Object.keys(require(id))).not.toEqual([]);
        });
        test("the app runs", async () => {
          expect(await titlesBefore("${api.url}", 1816)).toEqual(${JSON.stringify(BEFORE_1816)});
        }, 60000);`,
      });
      const environment =
        name === "jsdom" ? await tool("node_modules/jest-environment-jsdom") : name;
      const jest = await tool("node_modules/jest/bin/jest.js");
      const cache = join(consumer.folder, ".jest");
      const { stdout } = await consumer.node(
        jest,
        "--json",
        `--env=${environment}`,
        `--cacheDirectory=${cache}`,
      );
      expect(JSON.parse(stdout)).toMatchObject({
        success: true,
        numPassedTests: jestEntries.length + 1,
      });
    },
  );

  test("the demo runs, and each step costs only the requests that it needs", async () => {
    await cp(join(repositoryRoot, "examples/demo/src"), join(consumer.folder, "demo"), {
      recursive: true,
    });
    for (const part of ["package.json", "dist"]) {
      const mocks = join(consumer.folder, "demo/node_modules/@headwater/mocks");
      await cp(join(repositoryRoot, "mocks", part), join(mocks, part), { recursive: true });
    }
    const { stdout, stderr } = await consumer.node("demo/main.mjs");
    expect(stderr).toBe("");
    expect(stdout.match(/(?<=^ {3})\d+ request.*/gm)).toEqual([
      "1 request: GET /books",
      "1 request: GET /authors",
      "0 requests",
      "0 requests",
      "0 requests",
      "2 requests: POST /books, GET /books",
      "2 requests: PATCH /authors/2, GET /authors",
    ]);
    expect(stdout.split("\n7. ")[1].match(/(?<=│ ).*/g)).toEqual([
      "1813  Pride and Prejudice, by Jane Austen",
      "1815  Emma, by Jane Austen",
      "1818  Frankenstein, by Mary Wollstonecraft Shelley",
      "1817  Persuasion, by Jane Austen",
    ]);
  });
});

describeInChromium("in Chromium", () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  /** An app that shows the REST server's books by what localStorage and memory say. */
  const REACT_APP = `
    const books = new Axios({ id: "books", url: "/books" });
    const filter = new Memory({ id: "filter", initialState: { data: { year: 1816 } } });
    const prefs = new LocalStorage({ id: "prefs" });
    const shelf = new Selector([books, filter, prefs], (_query, [all, { year }, { joiner = ", " }]) =>
      all.filter((book) => book.year < year).map((book) => book.title).join(joiner));
    const change = () => Promise.all([filter.update({ year: 1820 }), prefs.update({ joiner: " / " })]);
    const Shelf = () => createElement("button", { onClick: change }, useData(shelf));
    createRoot(document.getElementById("root")).render(createElement(Shelf));`;

  async function expectTheAppToWork(scripts: Record<string, string | Uint8Array>) {
    const tags = Object.keys(scripts).map((path) => `<script src="${path}"></script>`);
    serveFiles(api, {
      ...scripts,
      "/index.html": `<!doctype html><div id="root"></div>${tags.join("")}`,
    });
    const { page, problems, close } = await openPage(browser, api.url);
    expect(problems).toEqual([]);
    await page.getByRole("button", { name: "Pride and Prejudice, Emma" }).click();
    await page.getByRole("button", { name: "Pride and Prejudice / Emma / Frankenstein" }).waitFor();
    await close();
    expect(problems).toEqual([]);
    expect(api.requestsTo("/books")).toHaveLength(1);
  }

  test("a webpack bundle builds with no warning, and runs", async () => {
    const webpack = await tool("test-e2e/node_modules/webpack");
    await consumer.write({
      "src/index.js": `${IMPORTS}
        import { LocalStorage } from "@headwater/browser-storage";
        import { useData } from "@headwater/react";
        import { createElement } from "react";
        import { createRoot } from "react-dom/client";
        ${REACT_APP}`,
    });
    const report = await outputOf(
      "bundle.cjs",
      `const config = { mode: "production", optimization: { minimize: false }, performance: false };
      require(${JSON.stringify(webpack)})(config, (error, stats) => {
        if (error) throw error;
        const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
        console.log(JSON.stringify([...errors, ...warnings].map(({ message }) => message)));
      });`,
    );
    expect(report).toEqual([]);
    await expectTheAppToWork({ "/main.js": await readFile(join(consumer.folder, "dist/main.js")) });
  }, 180_000);

  test("every UMD file loads from a <script> tag, and an app runs on them", async () => {
    // React 19 has no UMD file of its own.
    const react = await bundleScript(
      `import * as React from "react";
      import { createRoot } from "react-dom/client";
      Object.assign(window, { React, createRoot });`,
      { format: "iife" },
    );
    const scripts = { "/react.js": react };
    const dependsOn = ({ manifest }) =>
      Object.keys(manifest.peerDependencies ?? {}).filter(isOurs).length;
    for (const { name, manifest } of packages.toSorted((a, b) => dependsOn(a) - dependsOn(b))) {
      if (!manifest.unpkg) continue;
      scripts[`/${name}.js`] = await readFile(
        join(consumer.folder, "node_modules", name, manifest.unpkg),
        "utf8",
      );
    }
    scripts["/app.js"] = `
      const { Selector } = headwaterCore, { Axios } = headwaterAxios, { Memory } = headwaterMemory;
      const { LocalStorage } = headwaterBrowserStorage, { useData } = headwaterReact;
      const { createElement } = React;
      ${REACT_APP}`;
    await expectTheAppToWork(scripts);
  });
});
