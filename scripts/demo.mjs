// npm run demo. Installing any part of the workspace would bring all the root's tools, so this
// installs the demo's own dependencies in a folder apart, and runs it on the packages' sources.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isOurs, readManifest, readPackages, root, writeManifest } from "./workspace.mjs";

const demo = join(root, "examples/demo");
const folder = join(root, "node_modules/.cache/demo");
const installed = join(folder, "installed");
const ours = new Map([
  ...readPackages().map((each) => [each.manifest.name, each.folder]),
  ["@headwater/mocks", join(root, "mocks")],
]);

/** What a project and the packages of ours that it uses need from the registry. */
const dependenciesOf = (project) =>
  Object.entries(readManifest(project).dependencies ?? {}).flatMap(([id, range]) =>
    isOurs(id) ? dependenciesOf(ours.get(id)) : [[id, range]],
  );

function install(dependencies) {
  if (existsSync(installed) && readFileSync(installed, "utf8") === JSON.stringify(dependencies)) {
    return;
  }
  console.error("Installing the demo's dependencies…");
  mkdirSync(folder, { recursive: true });
  writeManifest(folder, { private: true, dependencies });
  const { status } = spawnSync("npm install --prefix . --ignore-scripts --no-audit --no-fund", {
    cwd: folder,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(installed, JSON.stringify(dependencies));
}

install({ ...Object.fromEntries(dependenciesOf(demo)), esbuild: "^0.28.2" });

const outfile = join(folder, "demo.mjs");
await createRequire(outfile)("esbuild").build({
  entryPoints: [join(demo, "src/main.mjs")],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
  alias: Object.fromEntries([...ours].map(([id, project]) => [id, join(project, "src")])),
});
await import(pathToFileURL(outfile));
