// Builds the root package, `headwater`, which is what an install from git gets: every package
// by its own tsdown configuration, into dist/<name>. It needs only the root's dependencies.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "tsdown";
import { isOurs, readEntries, readPackages, root } from "./workspace.mjs";

const entries = new Map(readEntries().map((entry) => [`@headwater/${entry.subpath}`, entry]));

/** Imports between our packages become relative, so they hold under any installed name. */
const relativeImports = (format) => (id) => {
  if (!isOurs(id)) return id;
  const { owner, files } = entries.get(id);
  return `../${owner.name}/${files[format === "cjs" ? "require" : "import"].code}`;
};

/** One TypeScript program serves every package, so the order of builds doesn't matter. */
const dts = { eager: true, tsconfig: join(root, "tsconfig.bundle.json") };

rmSync(join(root, "dist"), { recursive: true, force: true });
for (const { name, folder } of readPackages()) {
  const { default: configs } = await import(pathToFileURL(join(folder, "tsdown.config.mjs")));
  for (const config of configs.filter(({ format }) => format !== "umd")) {
    await build({
      ...config,
      config: false,
      cwd: folder,
      outDir: join(root, "dist", name),
      dts,
      outputOptions: { ...config.outputOptions, paths: relativeImports(config.format) },
    });
  }
}
