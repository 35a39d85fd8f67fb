import { readdirSync } from "node:fs";
import { join } from "node:path";
import { entryPoints } from "./reference.mjs";

const SECTIONS = {
  Start: { tutorial: "Tutorial", installing: "Installing", comparison: "Choosing a library" },
  Guides: {
    "guides/fetching-data": "Fetching data",
    "guides/loading-and-errors": "Loading and error states",
    "guides/keeping-data-fresh": "Keeping data fresh",
    "guides/search-and-filters": "Search and filters",
    "guides/joins": "Joins and derived data",
    "guides/routers-and-prefetching": "Routers and prefetching",
    "guides/saving-and-deleting": "Saving and deleting",
    "guides/optimistic-updates": "Optimistic updates",
    "guides/shared-records": "One record in many places",
    "guides/long-lists": "Pagination and infinite lists",
    "guides/sign-in-and-logout": "Sign-in and logout",
    "guides/offline": "Working offline",
    "guides/uploads": "Uploading files",
    "guides/testing": "Testing",
    "guides/which-one": "Which one do I use?",
  },
  "Frameworks and platforms": {
    react: "React",
    next: "Next.js",
    vue: "Vue",
    nuxt: "Nuxt",
    svelte: "Svelte",
    sveltekit: "SvelteKit",
    solid: "Solid",
    angular: "Angular",
    "server-rendering": "Server rendering",
    "react-native": "React Native",
    workers: "Workers, Deno and Bun",
  },
  "Coming from": {
    "migrating-from-tanstack-query": "TanStack Query",
    "migrating-from-swr": "SWR",
    "migrating-from-rtk-query": "RTK Query",
    "data-provider": "Data Provider",
  },
  "Reference: core": {
    caching: "Providers and caching",
    hooks: "Hooks",
    selectors: "Selectors",
    writes: "Writes",
    entities: "Entities",
    pagination: "Feeds",
    batching: "Batching",
    activity: "Activity and errors",
    scopes: "Scopes and snapshots",
    "custom-types": "Custom types",
    "groups-and-events": "Groups, events and Redux",
  },
  "Reference: packages": {
    http: "HTTP",
    "api-clients": "OpenAPI, tRPC and GraphQL",
    "local-origins": "Memory and browser storage",
    "client-state": "Client state",
    resources: "Resources",
    "live-data": "Live data",
    persistence: "Saving data on the device",
    outbox: "The outbox",
    tabs: "Keeping tabs in step",
    redis: "Redis",
    prismic: "Prismic",
    devtools: "Devtools",
  },
  "Reference: general": {
    "reference/": "API",
    errors: "Error codes",
    guarantees: "Guarantees",
    performance: "Performance",
    formats: "Stored formats",
    "repository/SECURITY": "Security",
  },
  Extending: { "making-an-origin": "Making an origin", "making-a-binding": "Making a binding" },
  "For maintainers": {
    "repository/CONTRIBUTING": "Contributing",
    architecture: "Architecture",
    "checking-the-guarantees": "Checking the guarantees",
    releasing: "Releasing",
  },
};

/** The sections that a new reader needs. The others start folded. */
const OPEN = ["Start", "Guides"];

/** The pages that are written by hand, with no extension. */
export const manualPages = ["", "guides/"].flatMap((folder) =>
  readdirSync(join(import.meta.dirname, "..", folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => folder + name.slice(0, -3)),
);

const listed = Object.assign({ index: "Home" }, ...Object.values(SECTIONS));
for (const page of manualPages) {
  if (!listed[page])
    throw new Error(`docs/${page}.md needs a place in docs/.vitepress/sidebar.mjs`);
}

const exists = (page) => manualPages.includes(page) || /^(reference|repository)\//.test(page);

export const sidebar = {
  "/": Object.entries(SECTIONS).map(([text, pages]) => ({
    text,
    collapsed: !OPEN.includes(text),
    items: Object.entries(pages)
      .filter(([page]) => exists(page))
      .map(([page, text]) => ({ text, link: `/${page}` })),
  })),
  "/reference/": entryPoints.map(({ name }) => ({ text: name, link: `/reference/${name}` })),
};
