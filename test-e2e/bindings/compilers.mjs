// Each framework's own compiler, as an esbuild plugin for a server's build or a browser's.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import * as ngc from "@angular/compiler-cli";
import linker from "@angular/compiler-cli/linker/babel";
import { transformAsync } from "@babel/core";
import solid from "babel-preset-solid";
import { compile } from "svelte/compiler";
import { compileScript, parse } from "vue/compiler-sfc";

const plugin = (name, filter, transform, loader = "js") => ({
  name,
  setup: ({ onLoad }) =>
    onLoad({ filter }, async ({ path }) => {
      const contents = await transform(await readFile(path, "utf8"), path);
      return contents === undefined ? undefined : { contents, loader };
    }),
});

const babel = async (source, filename, options) =>
  (await transformAsync(source, { filename, configFile: false, compact: false, ...options })).code;

/** Compiles the Angular components ahead of time, and checks their types and templates. */
function compileAngular() {
  const { rootNames, options } = ngc.readConfiguration(join(import.meta.dirname, "tsconfig.json"));
  const emitted = new Map();
  const host = ngc.createCompilerHost({ options });
  host.writeFile = (_name, text, _mark, _onError, [source]) => emitted.set(source.fileName, text);
  const { diagnostics } = ngc.performCompilation({ rootNames, options, host });
  if (diagnostics.length) throw new Error(ngc.formatDiagnostics(diagnostics));
  return emitted;
}

const emitted = compileAngular();

/** Angular's packages are published half compiled, and its linker finishes them. */
const linked = new Map();
function link(source, path) {
  if (!source.includes("ɵɵngDeclare")) return;
  if (!linked.has(path)) linked.set(path, babel(source, path, { plugins: [linker] }));
  return linked.get(path);
}

export const compilersFor = (ssr) => [
  plugin(
    "vue",
    /\.vue$/,
    (source, filename) =>
      compileScript(parse(source, { filename }).descriptor, {
        id: filename,
        inlineTemplate: true,
        templateOptions: { ssr, ssrCssVars: [] },
      }).content,
    "ts",
  ),
  plugin(
    "svelte",
    /\.svelte$/,
    (source, filename) =>
      compile(source, { filename, generate: ssr ? "server" : "client", dev: true }).js.code,
  ),
  plugin("solid", /\.jsx$/, (source, path) =>
    babel(source, path, {
      presets: [[solid, { generate: ssr ? "ssr" : "dom", hydratable: true }]],
    }),
  ),
  plugin("angular", /\.ts$/, (_source, path) => emitted.get(path)),
  plugin("angular-linker", /@angular[\\/](common|platform-\w+)[\\/]fesm.*\.mjs$/, link),
];
