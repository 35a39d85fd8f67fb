// Derives the root package's version, exports and dependencies from packages/*. They have to be
// committed, since npm reads them from git before it builds anything.
// It rewrites package.json, or with --check fails if that is out of date.
import {
  isOurs,
  readEntries,
  readManifest,
  readPackages,
  root,
  writeManifest,
} from "./workspace.mjs";

const packages = readPackages();

/** Others' packages that any of ours lists in this field. */
function merged(field) {
  const ranges = new Map();
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (isOurs(name)) continue;
      if (ranges.has(name) && ranges.get(name) !== range) {
        throw new Error(
          `${manifest.name} wants ${name}@${range}, but another package wants ${ranges.get(name)}`,
        );
      }
      ranges.set(name, range);
    }
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => (a < b ? -1 : 1)));
}

const exported = {};
const typesBySubpath = {};
for (const { subpath, owner, files } of readEntries()) {
  const inBundle = (file) => `./dist/${owner.name}/${file}`;
  // TypeScript finds each file's declarations beside it.
  exported[`./${subpath}`] = Object.fromEntries(
    Object.entries(files).map(([condition, { code }]) => [condition, inBundle(code)]),
  );
  typesBySubpath[subpath] = [inBundle((files.require ?? files.import).types)];
}

// npm refuses to install beside an optional peer of another version. An app on any version of these
// could install this package before it had their bindings, and still must.
const peerDependencies = { ...merged("peerDependencies"), "@angular/core": "*", "solid-js": "*" };
const before = readManifest(root);
const after = {
  ...before,
  version: packages.find(({ name }) => name === "core").manifest.version,
  exports: { ".": exported["./core"], ...exported, "./package.json": "./package.json" },
  typesVersions: { "*": typesBySubpath },
  dependencies: merged("dependencies"),
  peerDependencies,
  peerDependenciesMeta: Object.fromEntries(
    Object.keys(peerDependencies).map((name) => [name, { optional: true }]),
  ),
};

if (JSON.stringify(after) !== JSON.stringify(before)) {
  if (process.argv.includes("--check")) {
    console.error("package.json differs from packages/*. Run: npm run format");
    process.exitCode = 1;
  } else {
    writeManifest(root, after);
    console.error("package.json is updated. If its dependencies changed, run: pnpm install");
  }
}
