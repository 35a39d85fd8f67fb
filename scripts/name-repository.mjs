// npm refuses a package with provenance unless its `repository` is the one that built it. This
// runs just before publishing, and takes the address from GitHub Actions.
import { readPackages, writeManifest } from "./workspace.mjs";

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;

if (!GITHUB_SERVER_URL || !GITHUB_REPOSITORY) {
  console.error("Packages are published only by the release workflow: see docs/releasing.md.");
  process.exit(1);
}

const url = `git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`;
for (const { name, folder, manifest } of readPackages()) {
  writeManifest(folder, {
    ...manifest,
    repository: { type: "git", url, directory: `packages/${name}` },
  });
}
