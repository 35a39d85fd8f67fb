import { Axios } from "@headwater/axios";
import { LocalStorage } from "@headwater/browser-storage";
import * as core from "@headwater/core";
import { createReader, createWriteTracker, poll } from "@headwater/core/binding";
import { Fetch } from "@headwater/http";
import { channel, live, sse, webSocket } from "@headwater/live";
import { Memory } from "@headwater/memory";
import { memoryStorage, outbox, persist, syncTabs } from "@headwater/persist";
import { Prismic } from "@headwater/prismic";
import { shareCache } from "@headwater/redis";
import { memoryAdapter, resource, restAdapter } from "@headwater/resource";
import { createState } from "@headwater/state";
import { isolateTests } from "../../test/support/manual";

const { batch, createScope, origin, paginate, Provider, providers, select, Selector } = core;

isolateTests();
let warned;
beforeEach(() => void (warned = jest.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => jest.restoreAllMocks());

const warnings = () => warned.mock.calls.map(([message]) => message);
const one = () => 1;
const next = () => undefined;
const storage = memoryStorage();
const refused = (make) => async (options) => {
  await expect((async () => make(options))()).rejects.toThrow("INVALID_OPTIONS");
};

class Addon extends Provider {}

const mistakes = [
  ["cacheTmie", "cacheTime", (o) => origin(one, o)],
  ["retry", "retries", (o) => origin(one, o)],
  ["tag", "tags", (o) => select(one, o)],
  ["tag", "tags", (o) => core.derive(one, o)],
  ["cache_time", "cacheTime", (o) => origin(one).config(o)],
  ["cacheTmie", "cacheTime", (o) => origin(one).query(1).config(o)],
  ["cahce", "cache", (o) => new Selector(one, o)],
  ["cleanCacheIntervall", "cleanCacheInterval", (o) => new Addon(o)],
  ["maxsize", "maxSize", (o) => batch(() => [], o)],
  ["maxPage", "maxPages", (o) => paginate(origin(one), { next, ...o })],
  ["cacheTmie", "cacheTime", (o) => createScope().providers.config(o)],
  ["clean", "cleans", (o) => core.write(one, o)],
  ["optimisitc", "optimistic", (o) => createWriteTracker().run(one, 1, o)],
  ["keepPrevius", "keepPrevious", (o) => createReader("x", origin(one), {}).get(o)],
  ["excpet", "except", (o) => poll(origin(one), 1000, () => o)()],
  ["olderThen", "olderThan", (o) => core.autoRefresh(o)()],
  ["contxt", "context", (o) => createScope(o)],
  ["fitler", "filter", (o) => createScope().dehydrate(o)],
  ["baseURL", "baseUrl", (o) => new Axios(o)],
  ["header", "headers", (o) => new Fetch(o)],
  ["fetchconfig", "fetchConfig", (o) => new Fetch().config(o)],
  ["acessToken", "accessToken", (o) => new Prismic(o)],
  ["intialState", "initialState", (o) => new Memory(o)],
  ["storageFalback", "storageFallback", (o) => new LocalStorage({ id: "a", ...o })],
  ["reducer", "reduce", (o) => live(sse("/a"), o)],
  ["event", "events", (o) => sse("/a", o)],
  ["protocol", "protocols", (o) => webSocket("/a", o)],
  ["perquery", "perQuery", (o) => channel(one, o)],
  ["maxage", "maxAge", refused(persist)],
  ["chanel", "channel", refused(syncTabs)],
  ["handler", "handlers", refused((o) => outbox({ storage, ...o }))],
  ["TTL", "ttl", refused(shareCache)],
  ["relation", "relations", (o) => resource("a", { fields: {}, adapter: memoryAdapter(), ...o })],
  ["fromlist", "fromList", (o) => restAdapter(o)],
  ["action", "actions", (o) => createState({ initial: {}, ...o })],
];

test.each(mistakes)("%s is warned of as a near miss of %s: %#", async (given, meant, use) => {
  await use({ [given]: 1 });
  const warning = expect.stringContaining(`no option "${given}". Did you mean "${meant}"?`);
  expect(warnings().filter((text) => text.includes("no option"))).toEqual([warning]);
});

test("production warns of none of them", async () => {
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
  for (const [given, , use] of mistakes) await use({ [given]: 1 });
  expect(warnings().filter((text) => text.includes("no option"))).toEqual([]);
});

test("an addon's own options pass", () => {
  const own = { parser: 1, tag: 1, ids: 1, cached: 1, cacheName: 1, shared: 1, retries: "x" };
  new Addon(own).config(own);
  createScope().providers.config(own);
  expect(warnings()).toEqual([]);
});

test("one mistake gives one warning, however many providers it reaches", () => {
  const scope = createScope();
  for (const id of ["a", "b"]) scope.get(origin(one, { id, tags: "t" }).query(1));
  providers.getByTag("t").config({ cacheTmie: 1 }).config({ gcTime: 1 });
  scope.get(origin(one, { tags: "t" }).query(2));
  expect(warnings()).toEqual([expect.stringContaining("cacheTmie")]);
});

test("a group's mistake in an option that only origins take is warned of once", () => {
  for (const id of ["a", "b"]) origin(one, { id, tags: "retried" });
  providers.getByTag("retried").config({ retries: "three" });
  expect(warnings()).toEqual([expect.stringContaining('"retries" of "a" should be a number')]);
});

test("a mistake in a constructor's config is warned of for the root, and not for each child", () => {
  class Careless extends Provider {
    constructor(...args) {
      super(...args);
      this.config({ cacheTmie: 1 });
    }
  }
  new Careless({ id: "p" }).query({ n: 1 });
  expect(warnings()).toEqual([expect.stringMatching(/"p" has no option "cacheTmie"/)]);
});

test("a group's cache: undefined is warned of for a root, and not for its children", () => {
  const provider = new Provider({ id: "p", tags: "uncached" });
  provider.query({ n: 1 });
  providers.getByTag("uncached").config({ cache: undefined });
  provider.query({ n: 2 });
  expect(warnings()).toEqual([expect.stringContaining('"p" was given cache: undefined')]);
});

test.each([
  ["origin", (o) => origin(one, o)],
  ["select", (o) => select(one, o)],
  ["batch", (o) => batch(() => [], o)],
  ["a feed", (o) => paginate(origin(one), { next, ...o })],
  ["Fetch", (o) => new Fetch(o)],
  ["config", (o) => ((made) => (made.config(o), made))(origin(one, { cache: false }))],
])("cache: undefined is the default for %s", (_, make) => {
  expect(make({ cache: undefined }).query({ id: 1 }).options.cache).toBe(true);
  expect(warnings()).toEqual([]);
});

test("cache: undefined still turns a Provider's cache off, with a warning", () => {
  expect(new Provider({ id: "old", cache: undefined }).options.cache).toBeUndefined();
  expect(warnings()).toEqual([expect.stringContaining('"old" was given cache: undefined')]);
});

test.each([
  ["retries", "three"],
  ["retries", NaN],
  ["retryDelay", "soon"],
  ["cacheTime", "5m"],
  ["gcTime", {}],
  ["cache", "false"],
  ["tags", [{}]],
])("%s: %p is warned of, and nothing is retried", async (name, value) => {
  const fetcher = jest.fn(() => Promise.reject(new Error("no")));
  await expect(origin(fetcher, { id: "p", [name]: value }).read()).rejects.toThrow("no");
  expect(fetcher).toHaveBeenCalledTimes(1);
  expect(warnings()).toEqual([expect.stringContaining(`The option "${name}" of "p" should be`)]);
});

test("numbers as text, and other values that work, pass", () => {
  origin(one, { retries: "3", retryDelay: one, cacheTime: Infinity, cleanCacheInterval: false });
  expect(warnings()).toEqual([]);
});
