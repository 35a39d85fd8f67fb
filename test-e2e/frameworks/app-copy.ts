import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { repositoryRoot, run } from "../support/commands";

const SHARED = "@headwater/example-bookshelf";

export const folderOf = (name: string) => join(repositoryRoot, "examples", name);

/** Copies a project's sources, and links its dependencies. `linked` replaces some of those. */
async function copyProject(from: string, to: string, linked: Record<string, string> = {}) {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const { stdout } = await run("git", listing, { cwd: from });
  for (const file of stdout.split("\0")) {
    if (file && existsSync(join(from, file))) cpSync(join(from, file), join(to, file));
  }
  const manifest = JSON.parse(readFileSync(join(from, "package.json"), "utf8"));
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })) {
    const link = join(to, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(linked[name] ?? realpathSync(join(from, "node_modules", name)), link);
  }
}

/**
 * Copies an app and the shared providers, so that a test can edit them while others run. The copy
 * lies beside the app, where its relative paths still hold.
 */
export async function copyApp(name: string, purpose: string) {
  const cwd = folderOf(`.${purpose}-${name}`);
  const shared = `${cwd}-bookshelf`;
  const remove = () =>
    [cwd, shared].forEach((each) => rmSync(each, { recursive: true, force: true, maxRetries: 5 }));
  remove();
  await copyProject(folderOf("bookshelf"), shared);
  await copyProject(folderOf(name), cwd, { [SHARED]: shared });
  return { cwd, providersFile: join(shared, "src/providers.ts"), remove };
}
