import { readdirSync } from "node:fs";
import { join } from "node:path";
import { entryPoints } from "./reference.mjs";

const SECTIONS = {
  Start: { tutorial: "Tutorial", installing: "Installing", comparison: "Choosing a library" },
  Concepts: {
    caching: "Caching and freshness",
    selectors: "Selectors",
    writes: "Writes",
    activity: "Activity and errors",
    scopes: "Scopes and snapshots",
    guarantees: "Guarantees",
  },
  Frameworks: {
    hooks: "In any framework",
    react: "React",
    vue: "Vue",
    svelte: "Svelte",
    solid: "Solid",
    angular: "Angular",
    "making-a-binding": "Making a binding",
  },
  Origins: {
    http: "HTTP",
    "api-clients": "Using your API client",
    "local-origins": "Memory and browser storage",
    resources: "Resources",
    "live-data": "Live data",
    prismic: "Prismic",
    "making-an-origin": "Making an origin",
  },
  Guides: {
    pagination: "Pagination",
    batching: "Batching",
    entities: "Entities",
    "client-state": "Client state",
    "server-rendering": "Server rendering",
    persistence: "Persistence and offline",
    redis: "Sharing through Redis",
    "groups-and-events": "Groups, events and Redux",
    testing: "Testing",
    devtools: "Devtools",
  },
  Migrating: {
    "migrating-from-data-provider": "From Data Provider",
    "migrating-from-tanstack-query": "From TanStack Query",
    "migrating-from-swr": "From SWR",
    "migrating-from-rtk-query": "From RTK Query",
  },
  Reference: { "reference/": "API", errors: "Errors", performance: "Performance" },
  Project: {
    architecture: "Architecture",
    "repository/CONTRIBUTING": "Contributing",
    releasing: "Releasing",
    "repository/SECURITY": "Security",
  },
};

const listed = Object.assign({ index: "Home" }, ...Object.values(SECTIONS));
for (const name of readdirSync(join(import.meta.dirname, ".."))) {
  if (name.endsWith(".md") && !listed[name.slice(0, -3)]) {
    throw new Error(`docs/${name} needs a place in docs/.vitepress/sidebar.mjs`);
  }
}

export const sidebar = {
  "/": Object.entries(SECTIONS).map(([text, pages]) => ({
    text,
    items: Object.entries(pages).map(([page, text]) => ({ text, link: `/${page}` })),
  })),
  "/reference/": entryPoints.map(({ name }) => ({ text: name, link: `/reference/${name}` })),
};
