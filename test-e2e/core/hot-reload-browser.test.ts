import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describeInChromium, launchChromium } from "../support/chromium";
import { startNodeServer } from "../support/commands";
import { openPage } from "../support/page";

const vite = pathToFileURL(
  join(__dirname, "../../examples/todos/node_modules/vite/dist/node/index.js"),
);

const providersFile = (title: string) => `
  import { derive, origin } from "@headwater/core";
  import { openApi } from "@headwater/http/openapi";
  export const books = origin(() => "${title}", { id: "books" });
  export const loud = derive(({ get }) => get(books).toUpperCase(), { id: "loud" });
  export const authors = openApi({ id: "api" }).all("/authors");
`;

const FILES = {
  "index.html": '<script type="module" src="/main.js"></script>',
  "providers.js": providersFile("old"),
  "main.js": `
    import { enableHotReload } from "@headwater/core";
    import * as first from "./providers.js";
    async function show({ books, loud, authors }) {
      document.body.append([books.id, loud.id, authors.id, await loud.read()].join() + ";");
    }
    enableHotReload();
    import.meta.hot.accept("./providers.js", show);
    show(first);
  `,
  "serve.mjs": `
    import { createServer } from "${vite.href}";
    const vite = await createServer({
      configFile: false,
      logLevel: "silent",
      cacheDir: ".vite",
      server: { host: "127.0.0.1", port: 0 },
      optimizeDeps: { noDiscovery: true },
    });
    await vite.listen();
    console.log(vite.resolvedUrls.local[0]);
  `,
};

describeInChromium("hot reload in Chromium", () => {
  test("saving the providers' file under Vite keeps every id, with no warning and no page load", async () => {
    const cwd = mkdtempSync(join(__dirname, ".hot-reload-"));
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
    const browser = await launchChromium();
    let server;
    try {
      server = await startNodeServer(["serve.mjs"], { cwd });
      const { page, problems } = await openPage(browser);
      const connected = page.waitForEvent("console", (line) => line.text() === "[vite] connected.");
      await Promise.all([page.goto(server.url), connected, page.getByText("OLD").waitFor()]);
      writeFileSync(join(cwd, "providers.js"), providersFile("new"));
      await page.getByText("NEW").waitFor();
      expect(await page.locator("body").innerText()).toBe(
        "books,loud,api /authors,OLD;books,loud,api /authors,NEW;",
      );
      expect(problems).toEqual([]);
    } finally {
      await Promise.all([browser.close(), server?.close()]);
      rmSync(cwd, { recursive: true, force: true });
    }
  }, 120_000);
});
