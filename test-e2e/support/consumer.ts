import { existsSync, readdirSync, readFileSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile, realpath, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { startServer } from "@headwater/mocks";
import { repositoryRoot, run } from "./commands";

/** Every package in `packages/`: its folder and its manifest. */
export function workspacePackages() {
  const parent = join(repositoryRoot, "packages");
  return readdirSync(parent)
    .map((name) => join(parent, name))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => {
      const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      return { name: manifest.name as string, folder, manifest };
    });
}

/** A package's peers without the optional ones, whose subpaths must load where those are missing. */
export const requiredPeersOf = ({ peerDependencies = {}, peerDependenciesMeta = {} }) =>
  Object.fromEntries(
    Object.entries<string>(peerDependencies).filter(
      ([name]) => !peerDependenciesMeta[name]?.optional,
    ),
  );

/** npm pack leaves a `workspace:` range as it is, and npm install then fails without saying why. */
function packable({
  name,
  folder,
  manifest,
}: ReturnType<typeof workspacePackages>[number]): string {
  for (const [wanted, range] of Object.entries<string>({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
  })) {
    if (range.startsWith("workspace:"))
      throw new Error(`${name} must give a real range for ${wanted}, not ${range}`);
  }
  return folder;
}

/** A project outside the checkout, with our packages installed as a user would get them. */
export interface Consumer {
  folder: string;
  /** The path of each package's tarball, by its name. */
  tarballs: Record<string, string>;
  write(files: Record<string, string>): Promise<void>;
  /** Runs Node in the project. */
  node(...args: string[]): Promise<{ stdout: string; stderr: string }>;
  remove(): Promise<void>;
}

export interface ConsumerOptions {
  /** Full names; ours that they need must be listed too. By default, every package. */
  packages?: string[];
  /** Others' packages, as in a package.json. */
  dependencies?: Record<string, string>;
}

/** An empty folder outside the checkout. */
export async function emptyConsumer(): Promise<Consumer> {
  const folder = await mkdtemp(join(tmpdir(), "headwater-consumer-"));
  return {
    folder,
    tarballs: {},
    async write(files) {
      for (const [name, text] of Object.entries(files)) {
        await mkdir(dirname(join(folder, name)), { recursive: true });
        await writeFile(join(folder, name), text);
      }
    },
    node: (...args) => run(process.execPath, args, { cwd: folder }),
    remove: () => rm(folder, { recursive: true, force: true }),
  };
}

/** Packs built packages with plain `npm pack`, and installs the tarballs in an empty project. */
export async function installConsumer({
  packages,
  dependencies,
}: ConsumerOptions = {}): Promise<Consumer> {
  const consumer = await emptyConsumer();
  const { folder } = consumer;
  // Our scope's registry is an empty server, so our packages can only come from the tarballs.
  const emptyRegistry = await startServer();
  try {
    const folders = workspacePackages()
      .filter(({ name }) => packages?.includes(name) ?? true)
      .map(packable);
    // npm 11 has been seen to go idle for good between two packages, so it gets a second try.
    const pack = () => run("npm", ["pack", "--json", ...folders], { cwd: folder, timeout: 90_000 });
    const packed = await pack().catch(pack);
    const ours = {};
    for (const { name, filename } of JSON.parse(packed.stdout)) {
      consumer.tarballs[name] = join(folder, filename);
      ours[name] = `file:${filename}`;
    }
    await consumer.write({
      "package.json": JSON.stringify({ private: true, dependencies: { ...dependencies, ...ours } }),
      ".npmrc": `@headwater:registry=${emptyRegistry.url}\nnoproxy=127.0.0.1\n`,
    });
    const flags = [
      "--prefer-offline",
      "--ignore-scripts",
      "--no-audit",
      "--no-fund",
      "--loglevel=error",
    ];
    await run("npm", ["install", ...flags], { cwd: folder });
    return consumer;
  } catch (error) {
    await consumer.remove();
    throw error;
  } finally {
    await emptyRegistry.close();
  }
}

/** Gives a project the workspace's own Next, which `@headwater/react/next` imports as it loads. */
export async function linkNext({ folder }: Consumer): Promise<void> {
  const next = await realpath(join(repositoryRoot, "packages/react/node_modules/next"));
  await symlink(next, join(folder, "node_modules/next"));
}
