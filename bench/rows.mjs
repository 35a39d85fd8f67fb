// The table's rows. A target says that Headwater's figure is at most `factor` times a peer's.
export const LIBRARIES = {
  headwater: "Headwater",
  map: "Map",
  jotai: "Jotai",
  signals: "Signals",
  tanstack: "TanStack",
  swr: "SWR",
  "rtk-query": "RTK Query",
  "data-provider": "Data Provider",
};

const CACHES = ["headwater", "map", "jotai", "tanstack", "rtk-query", "data-provider"];
const GRAPHS = ["headwater", "map", "jotai", "data-provider"];
const SYNCHRONOUS = ["headwater", "jotai", "signals"];
const ALL = Object.keys(LIBRARIES).filter((name) => name !== "signals");

const row = (scenario, title, size, libraries, peer, factor, more) => ({
  scenario,
  title,
  size,
  libraries,
  targets: peer ? [{ peer, factor }] : [],
  unit: "ms",
  ...more,
});

export const ROWS = [
  row("newKeys", "Read # new keys", 10_000, CACHES, "jotai", 1 / 3),
  row("keyedRead", "Cached read among #, building the key", 10_000, CACHES, "jotai", 1),
  row("heldRead", "Cached read among #, provider held", 10_000, CACHES, "map", 1.2),
  row("refreshOne", "Clean and re-read one of # watched", 10_000, CACHES, "jotai", 1 / 3),
  row("firstClean", "Clean all #, for the first time", 10_000, CACHES),
  row("cleanAll", "Clean all #, once warm", 10_000, CACHES, "tanstack", 1 / 10),
  row("deriveChain", "Change under a chain of # derived values", 100, SYNCHRONOUS, "signals", 5, {
    targets: [
      { peer: "signals", factor: 5 },
      { peer: "jotai", factor: 1 / 3 },
    ],
  }),
  row("deriveFan", "Change under # subscribed derived values", 1000, SYNCHRONOUS, "signals", 5),
  row("chain", "Change under a chain of # async selectors", 100, GRAPHS, "jotai", 0.4),
  row("sameChain", "Unchanged refetch under a chain of #", 100, GRAPHS, "jotai", 0.15),
  row("fan", "Change one of a selector's # sources", 1000, GRAPHS, "jotai", 1 / 5),
  row("heap", "Heap per entry, of #", 10_000, CACHES, "tanstack", 0.6, { unit: "B" }),
  row("mount", "Mount # reading components", 2000, ALL, "swr", 1, { browser: true }),
  row("renders", "Renders for one update among #", 200, ALL, "map", 1, {
    browser: true,
    unit: "",
    exact: true,
  }),
  row("serverRender", "Server render of # reads, own cache", 20, ALL.slice(0, -1), "swr", 1, {
    targets: [
      { peer: "swr", factor: 1 },
      { peer: "jotai", factor: 1.5 },
    ],
  }),
  row("sharing", "Share structure with a # MB response", 5, ["headwater", "tanstack", "rtk-query"]),
];

/** Headwater alone, at three sizes. */
export const SCALING = [
  ["distinctQueries", "Read so many queries of a `Provider` subclass", 1000],
  ["withStore", "The same, with a subscriber on `storeManager.store`", 1000],
  ["deepChain", "First read of a chain so deep", 1000],
  ["dependents", "A change reaches so many selectors", 1000],
  ["entityChange", "Change one entity among so many records", 1000],
  ["queuedWrites", "Save so many queued optimistic writes to one provider", 50],
  ["layersTogether", "Take back so many layers together", 100],
  ["layersSaved", "Save so many layers one by one", 100],
  ["layersFailed", "Take back so many layers one by one, oldest first", 100],
  ["markEntities", "Mark so many rows read, by entity", 100],
  ["markResources", "Mark so many rows read, by resource", 100],
  ["outboxAdd", "Add so many entries to an outbox", 300],
  ["outboxDrain", "Drain an outbox of so many entries", 500],
  ["visitedQueries", "Whole heap after visiting so many queries, with defaults", 10_000, "B"],
].map(([name, title, least, unit = "ms"]) => ({
  name,
  title,
  unit,
  sizes: [least, least * 10, least * 100],
}));
