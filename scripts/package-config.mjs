import { bundledLicences } from "./bundled-licences.mjs";
import { guardEnv } from "./guard-env.mjs";

/** An app's plain Jest can't `require` these, so the CJS builds carry their own copy. */
const ESM_ONLY = [/^devalue/, /^query-string/];

/** What a `<script>` tag build expects the page to have loaded already. */
const GLOBALS = { "@headwater/core": "headwaterCore", react: "React" };

/** Core's `<script>` tag build holds its subpaths too, so a loader needs only the one module. */
const IN_CORE = {
  "@headwater/core/addon": "@headwater/core",
  "@headwater/core/binding": "@headwater/core",
};

/**
 * The tsdown configuration of one package: ESM and CJS with declarations and, given the name of
 * a `global`, a UMD file for a `<script>` tag, from `globalEntry` or else the main entry.
 */
export function packageConfig({
  global,
  entry = { index: "src/index.ts" },
  globalEntry = entry.index,
  plugins = [],
  ...overrides
} = {}) {
  const shared = {
    entry,
    platform: "neutral",
    target: "es2022",
    fixedExtension: true,
    dts: true,
    // Files are replaced in place, so a running example or test never finds `dist` empty.
    clean: false,
    hash: false,
    logLevel: "warn",
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    plugins: [...plugins, bundledLicences(), guardEnv()],
    ...overrides,
  };
  const builds = [
    { ...shared, format: "esm" },
    { ...shared, format: "cjs", deps: { alwaysBundle: ESM_ONLY, onlyBundle: false } },
  ];
  if (!global) return builds;
  const globalOf = (id) => GLOBALS[IN_CORE[id] ?? id];
  const isGlobal = (id) => Object.hasOwn(GLOBALS, IN_CORE[id] ?? id);
  return builds.concat({
    entry: { index: globalEntry },
    format: "umd",
    platform: "browser",
    target: "es2022",
    globalName: global,
    minify: true,
    dts: false,
    clean: false,
    logLevel: "warn",
    plugins: shared.plugins,
    define: { "process.env.NODE_ENV": '"production"' },
    deps: { neverBundle: isGlobal, alwaysBundle: (id) => !isGlobal(id), onlyBundle: false },
    outputOptions: { globals: globalOf, paths: IN_CORE },
  });
}
