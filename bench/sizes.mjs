// What typical imports add to an app: bundled by esbuild for production, minified and gzipped.
import { build } from "esbuild";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const from = (name, ...exports) => `export { ${exports} } from "${name}";`;

const core = (...exports) => from("@headwater/core", ...exports);
const hooks = (...exports) => from("@headwater/react", ...exports);
const tanstack = (...exports) =>
  from("@tanstack/react-query", "QueryClient", "QueryClientProvider", "useQuery", ...exports);
const rtk = (...exports) =>
  from("@reduxjs/toolkit", "configureStore") +
  from("@reduxjs/toolkit/query/react", "createApi", ...exports) +
  from("react-redux", "Provider");
const jotai = (...exports) =>
  from("jotai", "atom", "useAtomValue", ...exports) +
  from("jotai/utils", "atomWithRefresh", "unwrap");
const swr = from("swr", "default");
const swrWithWrites = swr + from("swr/mutation", "default as useSWRMutation");

/** Each job, with what each library needs for it. Only RTK Query has an HTTP client of its own. */
const IMPORTS = {
  "Read a promise in React": {
    target: 11_000,
    headwater: core("origin") + hooks("useRead"),
    jotai: jotai(),
    tanstack: tanstack(),
    swr,
    "rtk-query": rtk(),
  },
  "Read, join and write": {
    target: 14_500,
    headwater: core("origin", "derive") + hooks("useRead", "useWrite"),
    jotai: jotai("useSetAtom"),
    tanstack: tanstack("useQueries", "useMutation"),
    swr: swrWithWrites,
    "rtk-query": rtk() + from("@reduxjs/toolkit", "createSelector"),
  },
  "The same over HTTP, as in the README": {
    target: 23_000,
    headwater: core("derive") + from("@headwater/http", "Fetch") + hooks("useRead", "useWrite"),
    "rtk-query": rtk("fetchBaseQuery", "retry") + from("@reduxjs/toolkit", "createSelector"),
  },
  "Data Provider's classes and one hook": {
    target: 12_000,
    headwater: core("Provider", "Selector") + hooks("useData"),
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
