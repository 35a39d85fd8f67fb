// Installs the workspace's dependencies unless they already match the lockfile, so that every
// root command works on a fresh clone that has only Node and npm. Given the name of a workspace
// project, it installs only the root's tools and what that project needs.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const PNPM = "pnpm@10.34.10";
const [project] = process.argv.slice(2);
const root = new URL("..", import.meta.url);
const lockfile = readFileSync(new URL("pnpm-lock.yaml", root), "utf8");
const whole = new URL("node_modules/.installed-lock.yaml", root);
const wanted = project
  ? new URL(`node_modules/.installed-${project.replace(/\W/g, "")}.yaml`, root)
  : whole;
const isCurrent = (record) => existsSync(record) && readFileSync(record, "utf8") === lockfile;

if (!isCurrent(whole) && !isCurrent(wanted)) {
  console.error("Installing dependencies…");
  const filters = project ? ` --filter headwater --filter "${project}..."` : "";
  const command = `npx -y ${PNPM} install --frozen-lockfile --reporter=append-only${filters}`;
  const { status } = spawnSync(command, {
    cwd: root,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(wanted, lockfile);
}
