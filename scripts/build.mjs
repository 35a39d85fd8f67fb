// Builds every package and the mock servers. Nx skips those whose sources haven't changed.
import { spawnSync } from "node:child_process";

const { status, stdout, stderr } = spawnSync(
  'npx nx run-many --target=build --projects="packages/*,mocks" --output-style=static',
  { cwd: new URL("..", import.meta.url), shell: true, encoding: "utf8" },
);
console.error(status === 0 ? "Packages are built." : stdout + stderr);
process.exit(status ?? 1);
