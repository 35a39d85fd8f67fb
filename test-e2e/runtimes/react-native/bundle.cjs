// Bundles app.js for production with Metro and React Native's default settings, into the given file.
const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
const { runBuild } = require("metro");
const { existsSync, realpathSync } = require("node:fs");
const { join } = require("node:path");

const project = join(__dirname, "..");

/** Metro lists every file of the folders that it is given, so it gets only what the app depends on. */
function addFolders(folders, from, names) {
  for (const name of names) {
    const link = join(from, name);
    if (!existsSync(link)) continue;
    const real = realpathSync(link);
    // pnpm keeps links to a package's dependencies beside it, or for one of ours, within it.
    const isOurs = name.startsWith("@headwater/");
    const links = isOurs ? join(real, "node_modules") : real.slice(0, -name.length - 1);
    if (folders.has(isOurs ? real : links)) continue;
    folders.add(isOurs ? real : links);
    const dependencies = Object.keys(require(join(real, "package.json")).dependencies ?? {});
    const isForApps = (each) => !/cli-plugin|codegen|gradle|compiler|devtools|babel-/.test(each);
    addFolders(folders, links, dependencies.filter(isForApps));
  }
  return folders;
}

const imported = [
  ...["core", "http", "live", "persist", "react"].map((name) => `@headwater/${name}`),
  ...["react", "react-native", "react-native-mmkv", "@react-native-async-storage/async-storage"],
  "@babel/runtime",
];

const config = mergeConfig(getDefaultConfig(project), {
  watchFolders: [project, ...addFolders(new Set(), join(project, "node_modules"), imported)],
  maxWorkers: 1,
  reporter: { update() {} },
  // An app has React and Babel's helpers beside the packages. Here those are links to elsewhere.
  resolver: { nodeModulesPaths: [join(project, "node_modules")], useWatchman: false },
});

runBuild(config, {
  entry: join(__dirname, "app.js"),
  bundleOut: process.argv[2],
  platform: "ios",
  dev: false,
  minify: true,
});
