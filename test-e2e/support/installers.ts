import { cp, readdir, readFile } from "node:fs/promises";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { startServer } from "@headwater/mocks";
import { repositoryRoot, run } from "./commands";
import { type Consumer, emptyConsumer, workspacePackages } from "./consumer";

const QUIET = ["--prefer-offline", "--loglevel=error"];
const INSTALLERS = {
  npm: (args: string[]) => ["npm", "install", ...QUIET, "--no-audit", "--no-fund", ...args],
  pnpm: (args: string[]) => ["npx", "-y", "pnpm@10.34.10", "add", ...QUIET, ...args],
};

const logsOf = (project: Consumer) => join(project.folder, ".npm-logs");

/**
 * The packages whose tarballs npm has taken for a project, from the network or its cache. That
 * includes those for the build of a git dependency, which it then deletes.
 */
export async function tarballsTaken(project: Consumer): Promise<string[]> {
  const names: string[] = [];
  for (const file of await readdir(logsOf(project))) {
    const log = await readFile(join(logsOf(project), file), "utf8");
    for (const [, name] of log.matchAll(/\/((?:@[\w.-]+\/)?[\w.-]+)\/-\/\S+\.tgz/g))
      names.push(name);
  }
  return names;
}

/**
 * Adds packages to a project. Our scope's registry is an empty server, so our packages can only
 * come from local sources.
 */
export async function add(
  project: Consumer,
  installer: keyof typeof INSTALLERS,
  ...specs: string[]
) {
  const registry = await startServer();
  try {
    await project.write({ ".npmrc": `@headwater:registry=${registry.url}\nnoproxy=127.0.0.1\n` });
    const [command, ...args] = INSTALLERS[installer](specs);
    const env = { npm_config_logs_dir: logsOf(project), npm_config_logs_max: "100" };
    await run(command, args, { cwd: project.folder, env });
  } finally {
    await registry.close();
  }
}

/** Packs every package into the project's `vendor`. Gives a `file:` spec by name, such as "core". */
export async function vendorTarballs(project: Consumer): Promise<Record<string, string>> {
  const script = join(repositoryRoot, "scripts/tarballs.mjs");
  await project.node(script, join(project.folder, "vendor"));
  return Object.fromEntries(
    workspacePackages().map(({ folder, manifest }) => [
      basename(folder),
      `file:vendor/headwater-${basename(folder)}-${manifest.version}.tgz`,
    ]),
  );
}

/** A new git repository with one commit: this checkout's files, uncommitted changes included. */
export async function copyRepository(): Promise<Consumer> {
  const copy = await emptyConsumer();
  const { stdout } = await run("git", [
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ]);
  const files = stdout.split("\0").filter((file) => file && existsSync(join(repositoryRoot, file)));
  await Promise.all(files.map((file) => cp(join(repositoryRoot, file), join(copy.folder, file))));
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  const git = (...args: string[]) =>
    run("git", [...settings.flatMap((each) => ["-c", each]), ...args], { cwd: copy.folder });
  await git("init", "--quiet", "--initial-branch=main");
  await git("add", "--all");
  await git("commit", "--quiet", "--no-verify", "--message=Copy the checkout");
  return copy;
}

export const readJson = async (...path: string[]) =>
  JSON.parse(await readFile(join(...path), "utf8"));
