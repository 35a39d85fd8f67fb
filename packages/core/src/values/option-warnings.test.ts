import { activity, addSerializer, autoRefresh, createScope, ensure, entity } from "@headwater/core";
import { createWriteTracker, hydrate, onError, origin, providers } from "@headwater/core";
import { setAppState, write } from "@headwater/core";
import { checkOptionNames } from "@headwater/core/addon";
import { createStatusReader } from "@headwater/core/binding";
import { isolateTests } from "../../test/support/manual";

isolateTests();

let warnings;
beforeEach(() => {
  warnings = [];
  jest.spyOn(console, "warn").mockImplementation((text) => {
    warnings.push(text.replace("@headwater/core: ", ""));
  });
});

const one = () => 1;
const inProduction = () =>
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
const misspelt = (taker, given, meant) =>
  `${taker} has no option "${given}". Did you mean "${meant}"?`;
const WRITE = "optimistic confirm cleans removes waitForReload queue name meta";
let serializers = 0;

describe.each([
  ["activity", "tags name", (options) => activity.query(options)],
  ["onError", "scope", (options) => onError(one, options)()],
  ["useRead", "select equals keepPrevious debounce placeholder poll", readWith],
  ["useWrite", WRITE, (options) => createWriteTracker().run(one, 1, options)],
  ["write", `${WRITE} signal scope input`, (options) => write(one, options)],
  ["setAppState", "visible online", setAppState],
  ["reset", "refetch", (options) => createScope().reset(options)],
  ["entity", "key in id", (options) => entity({ key: one, in: [], ...options })],
  ["ensure", "signal", (options) => ensure(origin(one), options)],
  ["autoRefresh", "focus reconnect olderThan tags trigger scope", (given) => autoRefresh(given)()],
  ["createScope", "context", createScope],
  ["dehydrate", "filter", (options) => createScope().dehydrate(options)],
  ["hydrate", "scope skipSubscribed saved", (given) => hydrate({ version: 1, entries: [] }, given)],
  [
    "addSerializer",
    "test encode decode",
    (options) =>
      addSerializer(`S${serializers++}`, { test() {}, encode: one, decode: one, ...options }),
  ],
  [
    '"books"',
    "retries retryDelay retryIf cacheTime staleTime gcTime maxEntries tags cache parse share",
    (options) => origin(one, { id: "books", ...options }),
  ],
])("the options of %s", (taker, list, call) => {
  const names = list.split(" ");
  const shouted = Object.fromEntries(names.map((name) => [name.toUpperCase(), 1]));

  test("are each suggested for a near miss", async () => {
    await call(shouted);
    expect(warnings.sort()).toEqual(
      names.map((name) => misspelt(taker, name.toUpperCase(), name)).sort(),
    );
  });

  test("aren't checked in production", async () => {
    inProduction();
    await call({ ...shouted, other: 1 });
    expect(warnings).toEqual([]);
  });
});

function readWith(options) {
  const reader = createStatusReader("test", {}, origin(one), {});
  reader.get(options);
  reader.get(options);
}

test.each([
  ["signl", "signal"],
  ["signall", "signal"],
  ["sygnal", "signal"],
  ["singal", "signal"],
  ["s_i-g nal", "signal"],
  ["retry", "retries"],
  ["ky", "key"],
  ["waitFrRelod", "waitForReload"],
  ["wiatForRelaod", "waitForReload"],
  ["kepPrevios", "keepPrevious"],
])("%s is taken for %s", (given, meant) => {
  checkOptionNames("it", { [given]: 1 }, "signal retries key waitForReload keepPrevious");
  expect(warnings).toEqual([misspelt("it", given, meant)]);
});

test.each([
  "signal",
  "_signal",
  "sgnl",
  "sxinal",
  "sgxnal",
  "is",
  "witFrRelod",
  "plcehldr",
  "plceholdr",
])("%s is taken for no other option", (given) => {
  checkOptionNames("it", { [given]: 1 }, "signal id waitForReload placeholder");
  expect(warnings).toEqual([]);
});

test.each([
  ["cacheTime", "soon", "a number"],
  ["cacheTime", [5], "a number"],
  ["staleTime", one, "a number"],
  ["retries", true, "a number"],
  ["retryDelay", "long", "a number"],
  ["cache", "false", "true or false, not text"],
  ["share", "false", "true or false, not text"],
  ["tags", ["a", {}], "a text or a list of texts"],
])("a provider's %s of %p is warned of", (key, value, wanted) => {
  origin(one, { id: "books", [key]: value });
  expect(warnings).toEqual([`The option "${key}" of "books" should be ${wanted}.`]);
});

test.each([
  ["cacheTime", "500"],
  ["cacheTime", null],
  ["retries", false],
  ["retryDelay", one],
  ["share", false],
  ["tags", ["a", "false"]],
  ["tags", "false"],
  ["own", {}],
])("a provider's %s of %p is taken in silence", (key, value) => {
  origin(one, { [key]: value });
  expect(warnings).toEqual([]);
});

test("a group's mistake is warned of once, however many members it reaches", () => {
  origin(one, { tags: "shelf" });
  providers.getByTag("shelf").config({ staleTme: 1 });
  origin(one, { tags: "shelf" });
  providers.getByTag("shelf").config({ cacheTime: 1 });
  expect(warnings).toEqual([misspelt("A group's config", "staleTme", "staleTime")]);
});
