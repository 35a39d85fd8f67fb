import { readdir, readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";

const here = import.meta.dirname;

/** Bundles the app in memory. Returns its files by path. */
export async function buildApp({ mode }) {
  const { outputFiles } = await build({
    absWorkingDir: here,
    entryPoints: { app: "src/main.tsx" },
    outdir: "dist",
    write: false,
    bundle: true,
    format: "esm",
    jsx: "automatic",
    minify: mode === "production",
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    // The repository's tsconfig.json would map Headwater's packages to their sources.
    tsconfigRaw: {},
  });
  const files = outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]);
  for (const name of await readdir(join(here, "public"))) {
    files.push([`/${name}`, await readFile(join(here, "public", name))]);
  }
  return Object.fromEntries(files);
}
