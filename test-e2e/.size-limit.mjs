// The size budgets, in gzipped bytes with every dependency but the frameworks and axios.
// Each is a little above today's size, so that growth is a decision. `npm run size` checks them.
import { fileURLToPath } from "node:url";

const FRAMEWORKS = ["react", "vue", "svelte", "solid-js", "@angular/core", "axios"];

const builtFile = (name) => fileURLToPath(import.meta.resolve(`@headwater/${name}`));

/** A check of what an app's production bundle gets from the built packages for these imports. */
function budget(limit, imports, ignore = []) {
  const entries = Object.entries(imports);
  return {
    name: entries.map(([name, members]) => `${name}: ${members}`).join("; "),
    import: Object.fromEntries(
      entries.map(([name, members]) => [builtFile(name), `{ ${members} }`]),
    ),
    ignore: [...FRAMEWORKS, ...ignore],
    limit: `${limit} B`,
    gzip: true,
    modifyEsbuildConfig: (config) => ({
      ...config,
      format: "esm",
      define: { "process.env.NODE_ENV": '"production"' },
      // The workspace's `paths` would lead to the sources.
      tsconfigRaw: {},
    }),
  };
}

/** A check of what a binding adds to core. */
const withoutCore = (limit, imports) => budget(limit, imports, ["@headwater/core"]);

export default [
  budget(13_400, { core: "Provider" }),
  budget(17_200, { core: "Provider, Selector" }),
  budget(18_500, { core: "Provider, Selector", react: "useData" }),
  budget(16_450, { core: "origin", react: "useRead" }),
  budget(20_800, { core: "origin, select", react: "useRead" }),
  budget(33_400, { core: "origin, derive", react: "useRead, useWrite" }),
  budget(47_800, { core: "derive", http: "Fetch", memory: "Memory", react: "useRead" }),
  budget(47_800, { core: "derive", http: "Fetch", react: "useRead, useWrite" }),
  budget(42_100, { core: "select", http: "Fetch", react: "useRead, useWrite" }),
  budget(39_600, { core: "origin, select, write, paginate, batch, entity" }),
  budget(28_650, {
    core: "origin, select, hydrate, deserialize",
    react: "useSuspenseData, Hydrate",
  }),
  budget(43_700, { core: "Selector, providers, storeManager", axios: "Axios", react: "useData" }),
  withoutCore(1500, { solid: "useRead, usePages, useWrite, useScoped, DataScope, Hydrate" }),
  withoutCore(1500, {
    angular: "injectRead, injectPages, injectWrite, injectScoped, provideScope, provideSnapshot",
  }),
];
