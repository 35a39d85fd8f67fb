// Serves an example: `npm run example` for the todo app, or `npm run example -- ssr` for another.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

const examples = join(import.meta.dirname, "../examples");
const names = readdirSync(examples).filter((each) =>
  existsSync(join(examples, each, "package.json")),
);
const name = process.argv[2] ?? "todos";

if (!names.includes(name)) {
  console.error(`There is no example "${name}". Choose from: ${names.join(", ")}.`);
  process.exit(1);
}
const { status } = spawnSync("npm start --silent", {
  cwd: join(examples, name),
  shell: true,
  stdio: "inherit",
});
process.exit(status ?? 1);
