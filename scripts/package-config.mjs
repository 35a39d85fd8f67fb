/** An app's plain Jest can't `require` these, so the CJS builds carry their own copy. */
const ESM_ONLY = [/^devalue/, /^query-string/];

/** What a `<script>` tag build expects the page to have loaded already. */
const GLOBALS = { "@headwater/core": "headwaterCore", react: "React" };

/**
 * The tsdown configuration of one package: ESM and CJS with declarations and, given the name of
 * a `global`, a UMD file for a `<script>` tag.
 */
export function packageConfig({ global, entry = { index: "src/index.ts" }, ...overrides } = {}) {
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
    ...overrides,
  };
  const builds = [
    { ...shared, format: "esm" },
    { ...shared, format: "cjs", deps: { alwaysBundle: ESM_ONLY, onlyBundle: false } },
  ];
  if (!global) return builds;
  const isGlobal = (id) => Object.hasOwn(GLOBALS, id);
  return builds.concat({
    entry: { index: entry.index },
    format: "umd",
    platform: "browser",
    target: "es2022",
    globalName: global,
    minify: true,
    dts: false,
    clean: false,
    logLevel: "warn",
    define: { "process.env.NODE_ENV": '"production"' },
    deps: { neverBundle: isGlobal, alwaysBundle: (id) => !isGlobal(id), onlyBundle: false },
    outputOptions: { globals: GLOBALS },
  });
}
