// Compiles each framework's components for a server and for a browser, into the folder it is given.
// A process of its own, since esbuild doesn't run in jsdom.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { compile } from "svelte/compiler";
import { compileScript, parse } from "vue/compiler-sfc";

const compilers = {
  vue: (source, filename, ssr) =>
    compileScript(parse(source, { filename }).descriptor, {
      id: filename,
      inlineTemplate: true,
      templateOptions: { ssr, ssrCssVars: [] },
    }).content,
  svelte: (source, filename, ssr) =>
    compile(source, { filename, generate: ssr ? "server" : "client", dev: true }).js.code,
};

const bundle = (side) =>
  build({
    entryPoints: ["react", "vue", "svelte"].map((name) => ({
      in: join(import.meta.dirname, name, `${side}.js`),
      out: `${name}-${side}`,
    })),
    outdir: process.argv[2],
    bundle: true,
    format: "cjs",
    jsx: "automatic",
    platform: side === "server" ? "node" : "browser",
    conditions: ["development"],
    define: {
      "process.env.NODE_ENV": '"development"',
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
    },
    // The tests make providers with the same copy.
    external: ["@headwater/core"],
    // The root's tsconfig.json would map our packages to their sources.
    tsconfigRaw: {},
    plugins: Object.entries(compilers).map(([name, compiler]) => ({
      name,
      setup: ({ onLoad }) =>
        onLoad({ filter: new RegExp(`\\.${name}$`) }, async ({ path }) => ({
          contents: compiler(await readFile(path, "utf8"), path, side === "server"),
        })),
    })),
  });

await Promise.all(["server", "browser"].map(bundle));
