// What typical imports add to an app: bundled by esbuild for production, minified and gzipped.
import { build } from "esbuild";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const from = (name, ...exports) => `export { ${exports} } from "${name}";`;

const IMPORTS = {
  "Core alone": {
    target: 5000,
    headwater: from("@headwater/core", "Provider", "Selector"),
    jotai:
      from("jotai/vanilla", "atom", "createStore") + from("jotai/vanilla/utils", "atomWithRefresh"),
    tanstack: from("@tanstack/react-query", "QueryClient", "QueryObserver"),
    "rtk-query":
      from("@reduxjs/toolkit", "configureStore") + from("@reduxjs/toolkit/query", "createApi"),
    "data-provider": from("@data-provider/core", "Provider", "Selector"),
  },
  "Core and one hook": {
    target: 6000,
    headwater:
      from("@headwater/core", "Provider", "Selector") + from("@headwater/react", "useData"),
    jotai: from("jotai", "atom", "useAtomValue") + from("jotai/utils", "atomWithRefresh", "unwrap"),
    tanstack: from("@tanstack/react-query", "QueryClient", "QueryClientProvider", "useQuery"),
    swr: from("swr", "default"),
    "rtk-query":
      from("@reduxjs/toolkit", "configureStore") +
      from("@reduxjs/toolkit/query/react", "createApi") +
      from("react-redux", "Provider"),
    "data-provider":
      from("@data-provider/core", "Provider", "Selector", "storeManager") +
      from("@data-provider/react", "useData") +
      from("react-redux", "Provider as ReduxProvider"),
  },
};

async function sizeOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    define: { "process.env.NODE_ENV": '"production"' },
    external: ["react", "react-dom"],
    tsconfigRaw: {},
    format: "esm",
    bundle: true,
    minify: true,
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

export async function measureSizes() {
  const sizes = [];
  for (const [title, { target, ...sources }] of Object.entries(IMPORTS)) {
    const bytes = {};
    for (const [library, source] of Object.entries(sources)) bytes[library] = await sizeOf(source);
    sizes.push({ title, target, bytes });
  }
  return sizes;
}
