// Builds the suite and each framework's apps, into the folder that it is given. It is a process of
// its own, since the compilers are ES modules, which Jest can't load.
import { join } from "node:path";
import { build } from "esbuild";
import { compilersFor } from "./compilers.mjs";

const [outdir, ...frameworks] = process.argv.slice(2);

function bundle(side, entries, options) {
  const isServer = side === "server";
  return build({
    entryPoints: entries.map(([out, file]) => ({ out, in: join(import.meta.dirname, file) })),
    outdir,
    bundle: true,
    jsx: "automatic",
    conditions: ["development"],
    define: {
      "process.env.NODE_ENV": '"development"',
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
      ngServerMode: `${isServer}`,
      ...(isServer && { ngDevMode: "false" }),
    },
    // The root's tsconfig.json would map our packages to their sources.
    tsconfigRaw: {},
    plugins: compilersFor(isServer),
    logLevel: "error",
    ...options,
  });
}

const apps = (side) => frameworks.map((name) => [`${name}-${side}`, `${name}/${side}.js`]);
const shelves = (side) => [
  [`shelf-solid-${side}`, `shelf/solid-${side}.jsx`],
  [`shelf-angular-${side}`, `shelf/angular-${side}.js`],
];
const external = ["@headwater/core", "node:*", "xhr2"];

await Promise.all([
  // The fake clock asks for `util` only in Node.
  bundle("browser", [["suite", "in-page.ts"], ...shelves("browser")], { external: ["util"] }),
  bundle("browser", [["readme", "readme/browser.js"]]),
  bundle("browser", apps("browser"), { format: "cjs", external }),
  // These run in the page, beside the providers that the tests make, so they are built as for a
  // server that isn't Node.
  bundle("server", apps("server"), {
    format: "cjs",
    external,
    platform: "neutral",
    mainFields: ["module", "main"],
    conditions: ["worker", "development"],
  }),
  bundle("server", shelves("server"), { platform: "node" }),
]);
