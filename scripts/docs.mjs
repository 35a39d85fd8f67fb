// Generates the site's derived pages, then runs VitePress: `dev` by default, `build` or `preview`.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { writeReference } from "../docs/.vitepress/reference.mjs";
import { writeRepositoryPages } from "../docs/.vitepress/repository-pages.mjs";

const [command = "dev", ...options] = process.argv.slice(2);
if (command !== "preview") {
  writeRepositoryPages();
  await writeReference();
}

const cwd = join(import.meta.dirname, "../docs");
const vitepress = "node_modules/vitepress/bin/vitepress.js";
const { status } = spawnSync(process.execPath, [vitepress, command, ...options], {
  cwd,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
