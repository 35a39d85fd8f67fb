// What the other scripts need to know of the packages in packages/.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "..");

export const isOurs = (id) => id.startsWith("@headwater/");

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export function writeManifest(folder, manifest) {
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Each package: its folder's `name`, such as "react", its `folder` and its `manifest`. */
export function readPackages() {
  return readdirSync(join(root, "packages"))
    .sort()
    .map((name) => ({ name, folder: join(root, "packages", name) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((each) => ({ ...each, manifest: readManifest(each.folder) }));
}

/**
 * Each entry point: its `subpath`, such as "react/server", the `owner` package, and by condition
 * ("import", "require") the names of its `files` in that package's dist.
 */
export function readEntries() {
  const inDist = (path) => path.replace("./dist/", "");
  return readPackages().flatMap((owner) =>
    Object.entries(owner.manifest.exports)
      .filter(([path]) => path !== "./package.json")
      .map(([path, conditions]) => ({
        subpath: owner.name + path.slice(1),
        owner,
        files: Object.fromEntries(
          ["import", "require"]
            .filter((condition) => conditions[condition])
            .map((condition) => {
              const { types, default: code } = conditions[condition];
              return [condition, { types: inDist(types), code: inDist(code) }];
            }),
        ),
      })),
  );
}
