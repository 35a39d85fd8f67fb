// Bundles the browser's script and the server into dist/. NODE_ENV picks React's build.
import { build } from "esbuild";

const mode = process.env.NODE_ENV ?? "development";
const shared = {
  absWorkingDir: import.meta.dirname,
  bundle: true,
  format: "esm",
  // Uses the built packages, as an app would; the repository's tsconfig.json names their sources.
  tsconfigRaw: { compilerOptions: { jsx: "react-jsx" } },
};

await Promise.all([
  build({
    ...shared,
    entryPoints: ["src/client.tsx", "src/styles.css"],
    outdir: "dist",
    minify: mode === "production",
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
  }),
  build({
    ...shared,
    entryPoints: ["src/server/main.tsx"],
    outfile: "dist/server.mjs",
    platform: "node",
    packages: "external",
  }),
]);
