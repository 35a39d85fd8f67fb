// The budgets are in ../.size-limit.mjs. These tests do what size-limit can't: they look inside a
// bundle, and compare one with another.
import { buildSync } from "esbuild";
import { gzipSync } from "node:zlib";

/** What an app's production bundle gets from the built packages, for these imports. */
function bundle(imports: Record<string, string>, mode = "production") {
  const lines = Object.entries(imports).map(
    ([name, members]) => `export { ${members} } from "@headwater/${name}";`,
  );
  const { outputFiles } = buildSync({
    stdin: { contents: lines.join("\n"), resolveDir: __dirname },
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    external: ["react", "vue", "svelte", "solid-js", "@angular/core", "axios"],
    tsconfigRaw: {},
    format: "esm",
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0];
}

test.each([
  ["Redux", "@@redux", "storeManager"],
  ["scopes", "twinsInStep", "createScope"],
  ["groups", "onNewProvider", "providers"],
  ["derive", "ASYNC_DERIVE", "derive"],
  ["pagination", "readMore", "paginate"],
  ["serialisation", "Cannot stringify", "serialize"],
  ["serializers", "must not be async", "addSerializer"],
  ["snapshots", "INVALID_SNAPSHOT", "hydrate"],
  ["writes", "succeededAt", "write"],
])("Provider and useData ship no %s", (_, mark, member) => {
  expect(bundle({ core: "Provider", react: "useData" }).text).not.toContain(mark);
  expect(bundle({ core: member }).text).toContain(mark);
});

test.each([
  ["activity", "onFirstUse"],
  ["onError", "TimeoutError"],
])("write ships no %s", (member, mark) => {
  expect(bundle({ core: "origin, write" }).text).not.toContain(mark);
  expect(bundle({ core: member }).text).toContain(mark);
});

test("openApi adds at most 1.5 kB to Fetch, and fromQueryOptions 200 bytes to origin", () => {
  const size = (imports) => gzipSync(bundle(imports).contents, { level: 9 }).length;
  expect(
    size({ http: "Fetch", "http/openapi": "openApi" }) - size({ http: "Fetch" }),
  ).toBeLessThanOrEqual(1500);
  expect(bundle({ http: "Fetch" }).text).not.toContain("deepObject");
  expect(size({ core: "origin, fromQueryOptions" }) - size({ core: "origin" })).toBeLessThanOrEqual(
    200,
  );
});

test.each([
  ["solid", "useRead", "DataScope"],
  ["angular", "injectRead", "provideScope"],
])("%s's %s ships nothing for servers", (name, read, scope) => {
  expect(bundle({ [name]: read }).text).not.toContain("INVALID_SNAPSHOT");
  expect(bundle({ [name]: scope }).text).toContain("INVALID_SNAPSHOT");
});

test("live and sse ship nothing for sharing a connection across tabs", () => {
  expect(bundle({ live: "live, sse, cleanOn" }).text).not.toContain("BroadcastChannel");
  expect(bundle({ live: "shareAcrossTabs" }).text).toContain("BroadcastChannel");
});

test("a production bundle of every package holds no check of options, and no warning", () => {
  const imports = {
    core: "Provider, origin, select, batch, paginate, write, entity, providers, createScope",
    http: "Fetch",
    axios: "Axios",
    memory: "Memory",
    "browser-storage": "LocalStorage",
    live: "live, sse, webSocket, cleanOn",
    persist: "persist, syncTabs, outbox",
    resource: "resource, restAdapter",
    state: "createState",
    react: "useRead, useWrite, usePolling",
  };
  const marks = [
    "Did you mean",
    "optionNames",
    "cleanCacheThrottle readAgainMaxTime",
    "readVerb createVerb",
    "select equals",
    "was given a query",
    "over and over",
    "keeps being called",
    "its children hold the data",
    "An entity looks for",
    "querySync",
  ];
  const found = (mode: string) => {
    const { text } = bundle(imports, mode);
    return marks.filter((mark) => text.includes(mark));
  };
  expect(found("development")).toEqual(marks);
  expect(found("production")).toEqual([]);
});
