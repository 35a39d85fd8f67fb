// Installs the workspace's dependencies unless they already match the lockfile, so that every
// root command works on a fresh clone that has only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const PNPM = "pnpm@10.34.10";
const root = new URL("..", import.meta.url);
const lockfile = readFileSync(new URL("pnpm-lock.yaml", root), "utf8");
const record = new URL("node_modules/.installed-lock.yaml", root);

if (!existsSync(record) || readFileSync(record, "utf8") !== lockfile) {
  console.error("Installing dependencies…");
  const command = `npx -y ${PNPM} install --frozen-lockfile --reporter=append-only`;
  const { status } = spawnSync(command, {
    cwd: root,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(record, lockfile);
}
