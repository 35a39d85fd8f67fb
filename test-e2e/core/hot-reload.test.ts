import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

const vite = pathToFileURL(
  join(__dirname, "../../examples/todos/node_modules/vite/dist/node/index.js"),
);

const providersFile = (title: string) => `
  import { origin } from "@headwater/core";
  export const books = origin(() => "${title}", { id: "books" });
`;

// Vite's dev server evaluates the saved file again, while core stays loaded, as in a browser.
const script = `
  import { writeFileSync } from "node:fs";
  import { defaultScope, enableHotReload } from "@headwater/core";
  import { createServer } from "${vite.href}";

  if (process.argv[2] === "on") enableHotReload();
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  const vite = await createServer({
    configFile: false,
    logLevel: "silent",
    server: { middlewareMode: true, ws: false },
    ssr: { external: true },
    optimizeDeps: { noDiscovery: true },
  });
  const load = async () => (await vite.ssrLoadModule("/providers.js")).books;
  const first = await load();
  await first.read();
  let books = first;
  while (books === first) {
    writeFileSync("providers.js", ${JSON.stringify(providersFile("new"))});
    await new Promise((resolve) => setTimeout(resolve, 200));
    books = await load();
  }
  await books.read();
  const saved = defaultScope.dehydrate().entries.map(({ id, data }) => [id, data]);
  console.log(JSON.stringify({ keepsId: books.id === "books", saved, warnings: warnings.length }));
  await vite.close();
`;

test.each([
  ["on", { keepsId: true, saved: [["books", "new"]], warnings: 0 }],
  ["off", { keepsId: false, saved: [["books", "old"]], warnings: 1 }],
])("saving the providers' file under Vite, with hot reload %s", async (mode, expected) => {
  const cwd = mkdtempSync(join(__dirname, ".hot-reload-"));
  try {
    writeFileSync(join(cwd, "providers.js"), providersFile("old"));
    writeFileSync(join(cwd, "run.mjs"), script);
    const env = { ...process.env, NODE_ENV: "development" };
    const { stdout } = await promisify(execFile)("node", ["run.mjs", mode], {
      cwd,
      env,
      timeout: 50_000,
    });
    expect(JSON.parse(stdout)).toEqual(expected);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
});
