// Imports run one way: between files, between core's folders and between packages. Types count too.

/** Each of core's folders imports only those before it. */
const CORE_FOLDERS = [
  "values",
  "engine",
  "provider",
  "selector",
  "derive",
  "groups",
  "snapshot",
  "scope",
  "writes",
  "lists",
  "store",
  "addon",
  "entities",
  "activity",
  "binding",
  "testing",
];

/** What a package may import of ours, beside core. */
const BEYOND_CORE = { axios: "http", resource: "http", state: "react" };

const anyOf = (names) => `(${names.join("|")})`;
const inCore = (folders) => `^packages/core/src/${anyOf(folders)}/`;
const OURS = "^(packages|mocks)/";

const rules = [
  { name: "no-cycle", from: {}, to: { circular: true } },
  {
    name: "only-entry-points",
    comment: "An import of ours must name a source file or a package's entry point.",
    from: {},
    to: { couldNotResolve: true, path: "^(\\.|@headwater/)" },
  },
  {
    name: "other-packages-by-name",
    from: { path: "^packages/([^/]+)/" },
    to: { path: OURS, pathNot: "^packages/$1/", dependencyTypesNot: ["aliased-tsconfig-paths"] },
  },
  {
    name: "packages-import-only-core",
    from: { path: "^packages/([^/]+)/", pathNot: `^packages/${anyOf(Object.keys(BEYOND_CORE))}/` },
    to: { path: OURS, pathNot: "^packages/($1|core)/" },
  },
  ...Object.entries(BEYOND_CORE).map(([name, other]) => ({
    name: `${name}-imports-only-core-and-${other}`,
    from: { path: `^packages/${name}/` },
    to: { path: OURS, pathNot: `^packages/${anyOf([name, "core", other])}/` },
  })),
  {
    name: "core-folder-has-a-place",
    comment: "Add the folder to CORE_FOLDERS, and to the table in docs/architecture.md.",
    from: { path: "^packages/core/src/[^/]+/", pathNot: inCore(CORE_FOLDERS) },
    to: {},
  },
  ...CORE_FOLDERS.map((folder, at) => ({
    name: `${folder}-imports-only-earlier-folders`,
    from: { path: inCore([folder]) },
    to: {
      path: "^packages/core/src/",
      pathNot: inCore(CORE_FOLDERS.slice(0, at + 1)),
      dependencyTypesNot: ["aliased-tsconfig-paths"],
    },
  })),
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    exclude: "\\.test(-d)?\\.|/test-support/|node_modules",
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
