// The release scripts, run on a copy of the repository. Nothing is published.
import { cp, readFile, rm, symlink } from "node:fs/promises";
import { basename, join } from "node:path";
import { repositoryRoot, run } from "../support/commands";
import { type Consumer, workspacePackages } from "../support/consumer";
import { copyRepository, readJson } from "../support/installers";

const names = workspacePackages().map(({ folder }) => basename(folder));
let copy: Consumer;

const read = (file: string) => readFile(join(copy.folder, file), "utf8");
const manifestOf = (name: string) => readJson(copy.folder, "packages", name, "package.json");

beforeAll(async () => {
  copy = await copyRepository();
  for (const folder of ["node_modules", "scripts/node_modules"]) {
    await symlink(join(repositoryRoot, folder), join(copy.folder, folder));
  }
}, 180_000);
afterAll(() => copy?.remove());

test("a minor changeset gives every package, and the root, the next minor version", async () => {
  const [major, minor] = (await manifestOf("core")).version.split(".").map(Number);
  const version = `${major}.${minor + 1}.0`;
  const config = await read(".changeset/config.json");
  await rm(join(copy.folder, ".changeset"), { recursive: true });
  await copy.write({
    ".changeset/config.json": config,
    ".changeset/test.md": '---\n"@headwater/core": minor\n---\n\nAdd an option.\n',
  });
  await copy.node("scripts/version.mjs");

  for (const name of names) {
    const manifest = await manifestOf(name);
    expect([name, manifest.version]).toEqual([name, version]);
    for (const [wanted, range] of Object.entries({
      ...manifest.dependencies,
      ...manifest.peerDependencies,
    })) {
      if (wanted.startsWith("@headwater/"))
        expect([wanted, range]).toEqual([wanted, `^${version}`]);
    }
  }
  expect((await readJson(copy.folder, "package.json")).version).toBe(version);
  expect(await read("packages/core/CHANGELOG.md")).toContain("Add an option.");
}, 180_000);

test("a dependency that the root package lacks fails its check", async () => {
  await copy.node("scripts/root-manifest.mjs");
  await copy.node("scripts/root-manifest.mjs", "--check");
  const manifest = { ...(await manifestOf("memory")), dependencies: { zod: "^4.0.0" } };
  await copy.write({ "packages/memory/package.json": JSON.stringify(manifest) });
  await expect(copy.node("scripts/root-manifest.mjs", "--check")).rejects.toThrow(
    "package.json differs",
  );
});

test("each package names the repository that publishes it", async () => {
  const script = (env) =>
    run(process.execPath, ["scripts/name-repository.mjs"], { cwd: copy.folder, env });
  await expect(script({ GITHUB_REPOSITORY: "" })).rejects.toThrow("only by the release workflow");
  await script({ GITHUB_SERVER_URL: "https://example.com", GITHUB_REPOSITORY: "team/headwater" });
  expect((await manifestOf("react")).repository).toEqual({
    type: "git",
    url: "git+https://example.com/team/headwater.git",
    directory: "packages/react",
  });
});

test("a changed public type fails the check of the API reports", async () => {
  // Core alone, which is quicker and imports no other package of ours.
  for (const name of names.filter((each) => each !== "core")) {
    await rm(join(copy.folder, "packages", name), { recursive: true });
  }
  const dist = "packages/core/dist";
  await cp(join(repositoryRoot, dist), join(copy.folder, dist), { recursive: true });
  await copy.node("scripts/api-reports.mjs");
  const changed = `${await read(`${dist}/testing.d.mts`)}\nexport declare const added: number;\n`;
  await copy.write({ [`${dist}/testing.d.mts`]: changed });
  await expect(copy.node("scripts/api-reports.mjs", "--check")).rejects.toThrow(
    /ended with 1\npackages\/core\/api\/testing.api.md differs from the built package. Run: npm run api\n$/,
  );
}, 180_000);
