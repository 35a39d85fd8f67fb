// Builds the packages that an example needs, and starts it: `npm run example` for the todo app,
// or `npm run example -- ssr` for another.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const examples = join(import.meta.dirname, "../examples");
const manifestOf = (name) => join(examples, name, "package.json");
const readManifest = (name) => JSON.parse(readFileSync(manifestOf(name), "utf8"));
const names = readdirSync(examples).filter(
  (name) => existsSync(manifestOf(name)) && readManifest(name).scripts?.start,
);
const chosen = process.argv[2] ?? "todos";

if (!names.includes(chosen)) {
  console.error(`There is no example "${chosen}". Choose from: ${names.join(", ")}.`);
  process.exit(1);
}

/** The packages of ours that an example uses, itself or through another example. */
function packagesOf(name) {
  const { dependencies, devDependencies } = readManifest(name);
  return Object.keys({ ...dependencies, ...devDependencies })
    .filter((id) => id.startsWith("@headwater/"))
    .flatMap((id) => {
      const [, example] = id.split("@headwater/example-");
      return example ? packagesOf(example) : id;
    });
}

function run(command, cwd) {
  const { status } = spawnSync(command, { cwd, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

run(`node build.mjs ${packagesOf(chosen).join(" ")}`, import.meta.dirname);
run("npm start --silent", join(examples, chosen));
