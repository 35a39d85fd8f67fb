// Turns the pending changesets into one new version of every package, with changelogs.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { isOurs, readPackages, root, writeManifest } from "./workspace.mjs";

const options = { cwd: root, stdio: "inherit" };
const node = (...args) => execFileSync(process.execPath, args, options);

function setPeerRanges(rangeFor) {
  for (const { folder, manifest } of readPackages()) {
    for (const name of Object.keys(manifest.peerDependencies ?? {}).filter(isOurs)) {
      manifest.peerDependencies[name] = rangeFor(manifest.version);
    }
    writeManifest(folder, manifest);
  }
}

// Changesets gives a major version to a package whose peer leaves its range. Every minor version
// before 1.0 does that, so 0.1.0 would be followed by 1.0.0.
setPeerRanges(() => "*");
try {
  node(createRequire(import.meta.url).resolve("@changesets/cli/bin.js"), "version");
} finally {
  setPeerRanges((version) => `^${version}`);
}
node("scripts/root-manifest.mjs");
