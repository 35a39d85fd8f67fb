// Builds every package and the mock servers or, given names, those and what they need.
// Nx skips the ones whose sources haven't changed.
import { spawnSync } from "node:child_process";

const projects = process.argv.slice(2).join(",") || "packages/*,mocks";

console.error("Building packages…");
const { status, stdout, stderr } = spawnSync(
  `npx nx run-many --target=build --projects="${projects}" --output-style=static`,
  { cwd: new URL("..", import.meta.url), shell: true, encoding: "utf8" },
);
console.error(status === 0 ? "Packages are built." : stdout + stderr);
process.exit(status ?? 1);
