import {
  defaultScope,
  addressOf,
  addressText,
  hold,
  initialStateOf,
  isSnapshotEntry,
  Provider,
  providerAt,
  snapshotEntryOf,
  storeManager,
  createDehydrator,
  createScope,
  deserialize,
  hydrate,
  providers,
  select,
  serialize,
  together,
  write,
} from "@headwater/core";
import fc from "fast-check";
import { legacy_createStore } from "redux";
import { readFileSync } from "node:fs";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const fixture = readFileSync(`${__dirname}/fixtures/snapshot-v1.json`, "utf8");
const idsIn = (snapshot) => snapshot.entries.map(({ id }) => id).sort();

const snapshotOf = (...entries) => ({ version: 1, entries });

/** An entry as another process would write it. */
function entry(id, data, { query, ...rest } = {}) {
  const queries = query ? [query] : [];
  return { id, keys: queries.map((q) => JSON.stringify(q)), queries, data, updatedAt: 10, ...rest };
}

const sourceOf = ({ id, keys, updatedAt }) => ({ id, keys, updatedAt });

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

/** A source and a selector over one of its children, as server and browser would each declare. */
function declare(options) {
  const books = served(({ id }) => ({ title: `Book ${id}` }), { id: "books", ...options });
  const book = () => books.provider.query({ id: 7n });
  const title = select(async ({ get }) => (await get(book())).title, { id: "title" });
  return { books, book, title };
}

async function fromServer(provider, options) {
  const scope = createScope();
  await scope.get(provider).read();
  return deserialize(serialize(scope.dehydrate(options)));
}

/** The snapshot of another process, in which nothing of ours has been declared yet. */
async function fromAnotherProcess() {
  const snapshot = await fromServer(declare().title);
  providers.clear();
  return snapshot;
}

describe("hydrate", () => {
  test.each([
    ["as written", fixture],
    ["with a byte order mark and CRLF", `\uFEFF${fixture}\r\n`],
  ])("version 1 opens %s", async (_, text) => {
    const { books, book, title } = declare();
    hydrate(deserialize(text));
    expect(await title.read()).toBe("EMMA");
    expect(await book().read()).toEqual({
      title: "Emma </script>",
      published: new Date("1815-12-23"),
    });
    expect(books.reads).toBe(0);
  });

  test("a hydrated selector needs no request, yet follows its sources", async () => {
    const { books, book, title } = declare();
    hydrate(await fromServer(title));
    books.reads = 0;
    const seen = shown(title);
    book().setData({ title: "Emma" });
    await flush();
    expect([seen, books.reads]).toEqual([["Book 7", "Emma"], 0]);
  });

  test("providers and children made later are filled as they are made", async () => {
    hydrate(await fromAnotherProcess());
    const { books, book, title } = declare();
    expect([title.state.data, book().state.data]).toEqual(["Book 7", { title: "Book 7" }]);
    await flush();
    await title.read();
    expect(books.reads).toBe(0);
    title.cleanDependenciesCache();
    expect(book().meta.stale).toBe(true);
  });

  test("cleaning a parent reaches hydrated children not yet made, and their selectors", async () => {
    hydrate(await fromAnotherProcess());
    const { books, book, title } = declare();
    books.provider.cleanCache();
    expect([title.meta.stale, book().meta.stale]).toEqual([true, true]);
  });

  test("a selector made after its hydrated source was cleaned is stale", async () => {
    hydrate(await fromAnotherProcess());
    served(1, { id: "books" }).provider.cleanCache();
    const title = select(() => "recomputed", { id: "title" });
    expect([title.state.data, title.meta.stale]).toEqual(["Book 7", true]);
  });

  test("a selector whose dependency the snapshot lacks shows its data but is stale", async () => {
    const { title } = declare();
    const snapshot = await fromServer(title, { filter: ({ id }) => id === "title" });
    expect(serialize(snapshot)).not.toContain("books");
    hydrate(snapshot);
    expect([title.state.data, title.meta.stale]).toEqual(["Book 7", true]);
  });

  test("newer data is kept, and a selector made from the older is stale", async () => {
    const { book, title } = declare();
    const snapshot = await fromServer(title);
    jest.useFakeTimers({ now: Date.now() + 10 });
    book().setData({ title: "Newer" });
    hydrate(snapshot);
    expect(await title.read()).toBe("Newer");
  });

  test("a newer snapshot updates subscribers with no request", async () => {
    jest.useFakeTimers();
    const { books, title } = declare();
    const seen = shown(title);
    await jest.advanceTimersByTimeAsync(10);
    books.data = { title: "Second" };
    const snapshot = await fromServer(title);
    hydrate(snapshot, { skipSubscribed: true });
    expect(seen).toEqual([undefined, "Book 7"]);
    hydrate(snapshot);
    await flush();
    expect([seen.at(-1), books.reads, title.meta.stale]).toEqual(["Second", 2, false]);
  });

  test("data is fresh for the rest of its cacheTime", async () => {
    jest.useFakeTimers();
    const { book } = declare({ cacheTime: 1000 });
    const snapshot = await fromServer(book());
    jest.advanceTimersByTime(600);
    hydrate(snapshot);
    expect(book().meta.stale).toBe(false);
    jest.advanceTimersByTime(400);
    expect(book().meta.stale).toBe(true);
  });

  test("data fetched before a clean here is shown, but read again", async () => {
    jest.useFakeTimers();
    const { books, book } = declare();
    const snapshot = await fromServer(book());
    jest.advanceTimersByTime(1);
    books.provider.cleanCache();
    hydrate(snapshot);
    expect([book().state.loaded, book().meta.stale]).toEqual([true, true]);
  });

  test("a run in flight still counts", async () => {
    const { provider, answer } = manual({ id: "slow" });
    const seen = shown(provider);
    hydrate({
      version: 1,
      entries: [{ id: "slow", keys: [], queries: [], data: "old", updatedAt: 1 }],
    });
    await answer(0, "new");
    expect(seen).toEqual([undefined, "old", "new"]);
  });

  test("a reset drops what was waiting for its provider", async () => {
    hydrate(await fromAnotherProcess());
    providers.reset();
    expect(declare().title.state.data).toBeUndefined();
  });

  test("a stream's later part may depend on an earlier one", async () => {
    const { book, title } = declare();
    const [server, client] = [createScope(), createScope()];
    const take = createDehydrator(server);
    await server.get(book()).read();
    client.hydrate(take());
    await server.get(title).read();
    const second = take();
    client.hydrate(second);
    expect([idsIn(second), idsIn(take())]).toEqual([["title"], []]);
    expect(client.get(title).meta.stale).toBe(false);
  });

  test.each([
    ["text", fixture, "deserialize first"],
    ["nothing", undefined, "no version"],
    ["a later version", { version: 2, entries: [] }, "version 2"],
    ["a snapshot without entries", { version: 1 }, "INVALID_SNAPSHOT: it has no entries"],
    ["an entry with no name", snapshotOf(entry(7)), "INVALID_SNAPSHOT: entry 0"],
    ["a missing entry", snapshotOf(entry("a"), null), "INVALID_SNAPSHOT: entry 1"],
    ["a damaged entry", { version: 1, entries: [{ id: "books" }] }, 'in "books": entry 0'],
  ])("%s is refused, with the cause", (_, snapshot, cause) => {
    expect(() => hydrate(snapshot)).toThrow(cause);
  });
});

test.each([
  { id: 7 },
  { keys: "a", queries: [{}] },
  { keys: ["{}", 7], queries: [{}, {}] },
  { updatedAt: NaN },
  { queries: [{}] },
  { queries: "" },
  { sources: "" },
  { sources: [{ ...sourceOf(entry("a")), keys: [7] }] },
  { sources: [sourceOf(entry("a")), {}] },
])("an entry with %j isn't one", (damage) => {
  expect(isSnapshotEntry(entry("a"))).toBe(true);
  expect(isSnapshotEntry({ ...entry("a"), ...damage })).toBe(false);
});

describe("which data wins", () => {
  const dataAfter = (provider, ...snapshots) =>
    snapshots.map((entries) => (hydrate(snapshotOf(...[entries].flat())), provider.state.data));

  test("within one millisecond, a later snapshot, but none over a local change", () => {
    jest.useFakeTimers({ now: 10 });
    const { provider } = manual({ id: "p" });
    expect(dataAfter(provider, entry("p", "first"), entry("p", "second"))).toEqual([
      "first",
      "second",
    ]);
    provider.setData("local");
    expect(dataAfter(provider, entry("p", "third"))).toEqual(["local"]);
    provider.query({}).setData("local");
    expect(dataAfter(provider.query({}), entry("p", "first", { query: {} }))).toEqual(["local"]);
  });

  test("the same entry again, or an older one, changes nothing", () => {
    const { provider } = manual({ id: "p" });
    const same = entry("p", "same");
    hydrate(snapshotOf(same));
    provider.cleanCache();
    provider.read();
    const { state } = provider;
    hydrate(snapshotOf(same, entry("p", "older", { updatedAt: 9 })));
    expect(provider.state).toBe(state);
  });

  describe.each([
    ["declared before", (declare, fill) => [declare(), fill()][0]],
    ["declared after", (declare, fill) => (fill(), declare())],
  ])("for a provider that is named twice and %s", (_, arrange) => {
    test.each([
      [9, "first"],
      [10, "second"],
      [11, "second"],
    ])("the newer entry, or else the later (%d)", (updatedAt, data) => {
      const scope = createScope();
      const provider = arrange(
        () => scope.get(manual({ id: "p" }).provider),
        () => scope.hydrate(snapshotOf(entry("p", "first"), entry("p", "second", { updatedAt }))),
      );
      expect(provider.state.data).toBe(data);
    });
  });

  test("a stale older entry doesn't make its newer namesake stale", () => {
    const { provider } = manual({ id: "p" });
    hydrate(snapshotOf(entry("p", "new"), entry("p", "old", { updatedAt: 9, stale: true })));
    expect(provider.meta.stale).toBe(false);
  });

  test("data fetched in the millisecond of a clean is fresh", () => {
    jest.useFakeTimers({ now: 10 });
    const { provider } = manual({ id: "p" });
    provider.cleanCache();
    hydrate(snapshotOf(entry("p", 1)));
    expect(provider.meta.stale).toBe(false);
  });

  test("browser storage, and data beneath a pending write", () => {
    jest.useFakeTimers({ now: 1 });
    const stored = manual({ id: "stored", tags: "browser-storage" }).provider;
    const edited = manual({ id: "edited" }).provider;
    edited.setData("own");
    write(() => deferred().promise, { optimistic: (edit) => edit(edited, (text) => `${text}!`) });
    hydrate(snapshotOf(entry("stored", "other"), entry("edited", "other")));
    expect([stored.state.data, edited.state.data]).toEqual([undefined, "own!"]);
  });

  test("data from after a clean is fresh, though a run from before it is in flight", () => {
    jest.useFakeTimers({ now: 5 });
    const { provider } = manual({ id: "p" });
    provider.read();
    provider.cleanCache();
    hydrate(snapshotOf(entry("p", "new")));
    expect([provider.state.loading, provider.meta.stale]).toEqual([false, false]);
  });

  test.each([
    ["before", 15, ["saved,old,edited"]],
    ["after", 25, []],
  ])(
    "an edit joins reloading sources only if an entry is from before their clean (%s)",
    async (_, updatedAt, joins) => {
      jest.useFakeTimers({ now: 10 });
      const [left, right, edited] = [manual({ id: "left" }), manual(), served("plain")];
      const all = [left, right, edited].map(({ provider }) => provider);
      const seen = shown(select(async ({ get }) => (await get(all)).join()));
      await left.answer(0, "old");
      await right.answer(0, "old");
      jest.setSystemTime(20);
      together(() => [left, right].forEach(({ provider }) => provider.cleanCache()));
      await flush();
      hydrate(snapshotOf(entry("left", "saved", { updatedAt })));
      write(() => deferred().promise, { optimistic: (edit) => edit(all[2], () => "edited") });
      await flush();
      expect(seen).toEqual([undefined, "old,old,plain", ...joins]);
    },
  );

  test("a run in flight keeps its provider loading", () => {
    const { provider } = manual({ id: "p" });
    provider.read();
    hydrate(snapshotOf(entry("p", "old")));
    expect(provider.state).toMatchObject({ data: "old", loaded: true, loading: true });
  });
});

describe("placing entries", () => {
  const child = (n, data = n) => entry("p", data, { query: { n } });

  test("a query is the same child in whatever order its keys were written", () => {
    const { provider } = manual({ id: "p" });
    hydrate(snapshotOf(entry("p", "found", { query: { b: 1, a: 2 }, keys: ['{"a":2,"b":1}'] })));
    expect(provider.query({ a: 2, b: 1 }).state.data).toBe("found");
  });

  test("an entry that can't be placed costs no other", () => {
    const report = jest.spyOn(console, "error").mockImplementation(() => {});
    class Picky extends Provider {
      createChildMethod(options, query) {
        if (query.n === 1) throw new Error("refused");
        return super.createChildMethod(options, query);
      }
    }
    const provider = new Picky({ id: "p" });
    hydrate(snapshotOf(child(1), child(2)));
    expect(provider.children.map(({ state }) => state.data)).toEqual([2]);
    expect(report).toHaveBeenCalledTimes(1);
  });

  test("a late provider's children are made by themselves, once it has been constructed", async () => {
    const report = jest.spyOn(console, "error");
    const scope = createScope();
    class Eager extends Provider {
      #ready = this.cleanCache();
      createChildMethod(options, query) {
        return this.#ready ?? new Provider(options, query);
      }
    }
    scope.hydrate(snapshotOf(child(1), child(2)));
    const twin = scope.get(new Eager({ id: "p" }));
    twin.query({ n: 3 });
    await flush();
    expect(twin.children.map(({ state }) => state.data)).toEqual([undefined, 1, 2]);
    expect(report).not.toHaveBeenCalled();
  });

  test("a second snapshot finds the children of the first in place", () => {
    const scope = createScope();
    scope.hydrate(snapshotOf(child(1)));
    const twin = scope.get(manual({ id: "p" }).provider);
    scope.hydrate(snapshotOf(child(1, "second")));
    twin.cleanCache();
    expect(twin.query({ n: 1 }).state.data).toBe("second");
  });

  test("an entry is used once, though its provider is declared again", async () => {
    hydrate(snapshotOf(entry("once", 1), entry("once", 2, { query: {} })));
    manual({ id: "once" });
    await flush();
    providers.clear();
    const { provider } = manual({ id: "once" });
    expect([provider.state.data, provider.query({}).state.data]).toEqual([undefined, undefined]);
  });

  test.each(["reset", "dispose"])("%s drops what was about to be placed", async (end) => {
    const report = jest.spyOn(console, "error");
    const scope = createScope();
    scope.hydrate(snapshotOf(child(1)));
    const twin = scope.get(manual({ id: "p" }).provider);
    scope[end]();
    await flush();
    expect(twin.children).toEqual([]);
    expect(report).not.toHaveBeenCalled();
  });

  test("skipSubscribed leaves only what is on show, in the scope that is given", () => {
    const scope = createScope();
    const [watched, parent, holding, idle] = ["watched", "parent", "holding", "idle"].map((id) =>
      scope.get(manual({ id }).provider),
    );
    [holding, idle].forEach((each) => hold(each) && each.query({ unwatched: true }));
    [watched, parent.query({}), holding.query({})].forEach(shown);
    const all = [watched, parent, holding, idle];
    hydrate(snapshotOf(...all.map(({ id }) => entry(id, 1))), { scope, skipSubscribed: true });
    expect(all.map(({ state }) => state.data)).toEqual([undefined, 1, undefined, 1]);
  });

  test("skipSubscribed fills a child that is new", () => {
    const { provider } = manual({ id: "p" });
    hydrate(snapshotOf(child(1)), { skipSubscribed: true });
    expect(provider.query({ n: 1 }).state.data).toBe(1);
  });

  test("a host store is told in a microtask, since a UI may be rendering", async () => {
    const own = storeManager.store;
    const { provider } = manual({ id: "p" });
    const store = legacy_createStore((state, action) => ({
      data: storeManager.reducer(state?.data, action),
    }));
    storeManager.setStore(store, "data");
    try {
      await flush();
      hydrate(snapshotOf(entry("p", "hydrated")));
      expect(store.getState().data.p.data).toBeUndefined();
      provider.setData("set");
      expect(store.getState().data.p.data).toBe("set");
    } finally {
      storeManager.setStore(own);
    }
  });
});

describe("a hydrated selector is fresh only if each source holds what it saw", () => {
  const [a, b] = [entry("a", 1), entry("b", 2, { query: { n: 1 } })];
  const sum = (id = "sum") => entry(id, 3, { sources: [a, b].map(sourceOf) });
  const declareSum = (id = "sum") => select(() => "worked out", { id });
  const edit = (provider) =>
    write(() => deferred().promise, { optimistic: (change) => change(provider, () => 0) });

  test.each([
    ["as it was", () => {}, false],
    ["cleaned", (source) => source.cleanCache(), true],
    ["loading", (source) => (source.cleanCache(), source.read()), true],
    ["edited", edit, true],
    ["set", (source) => source.setData(1), true],
  ])("a source that is %s", (_, change, stale) => {
    const [source] = ["a", "b"].map((id) => manual({ id }).provider);
    const selector = declareSum();
    hydrate(snapshotOf(a, b));
    change(source);
    hydrate(snapshotOf(sum()));
    expect([selector.state.data, selector.meta.stale]).toEqual([3, stale]);
  });

  test.each([
    ["names none", [entry("sum", 3)]],
    ["names one whose root is unknown", [a, sum()]],
    ["names another child than the one that waits", [a, entry("b", 2, { query: {} }), sum()]],
    ["is older than the entry that waits", [a, { ...b, updatedAt: 11 }, sum()]],
  ])("one that %s is stale", (_, entries) => {
    const scope = createScope();
    manual({ id: "a" });
    const selector = scope.get(declareSum());
    scope.hydrate(snapshotOf(...entries));
    expect([selector.state.data, selector.meta.stale]).toEqual([3, true]);
  });

  describe("with a source that is declared after it", () => {
    function waiting(source = b) {
      const scope = createScope();
      manual({ id: "a" });
      const selectors = ["sum", "too"].map((id) => scope.get(declareSum(id)));
      scope.hydrate(snapshotOf(a, source, sum(), sum("too")));
      const declareSource = async () => {
        const twin = scope.get(manual({ id: "b" }).provider);
        await flush();
        return twin;
      };
      return { scope, selectors, declareSource, stale: () => selectors.map((s) => s.meta.stale) };
    }

    test("it is fresh, and follows that source from then on", async () => {
      const { declareSource, stale } = waiting();
      const source = await declareSource();
      expect(stale()).toEqual([false, false]);
      source.cleanCache();
      expect(stale()).toEqual([true, true]);
    });

    test("it is passed on as fresh once it has data of its own", async () => {
      const [selector] = waiting().selectors;
      expect(snapshotEntryOf(selector).stale).toBe(true);
      selector.cleanCache();
      await selector.read();
      expect(snapshotEntryOf(selector).stale).toBeUndefined();
    });

    test("it turns stale if that does, unless it has newer data by then", async () => {
      const { selectors, declareSource, stale } = waiting({ ...b, stale: true });
      selectors[1].setData("newer");
      await declareSource();
      expect(stale()).toEqual([true, false]);
    });
  });

  test("a source that only the default scope has declared is made, so that cleans reach it", async () => {
    const scope = createScope();
    scope.hydrate(snapshotOf(a, b, sum()));
    ["a", "b"].forEach((id) => manual({ id }));
    const selector = scope.get(declareSum());
    await flush();
    providerAt(scope, b).cleanCache();
    expect(selector.meta.stale).toBe(true);
  });

  test("a source that was read here in the same millisecond counts", async () => {
    jest.useFakeTimers({ now: 10 });
    await served(1, { id: "a" }).provider.read();
    await served(2, { id: "b" }).provider.query({ n: 1 }).read();
    const selector = declareSum();
    hydrate(snapshotOf(sum()));
    expect(selector.meta.stale).toBe(false);
  });

  test("it forgets the sources that it had before", async () => {
    jest.useFakeTimers({ now: 1 });
    const old = served(1).provider;
    const selector = select(({ get }) => get(old), { id: "sum" });
    await selector.read();
    hydrate(snapshotOf(entry("sum", 3, { sources: [] })));
    old.cleanCache();
    expect([selector.state.data, selector.meta.stale]).toEqual([3, false]);
  });
});

describe("addresses", () => {
  test("an address names a provider by its root's explicit id and its queries' keys", () => {
    const child = manual({ id: "p" }).provider.query({ b: 1 }).query({ a: 2 });
    const address = addressOf(child);
    expect(address).toEqual({ id: "p", keys: ['{"b":1}', '{"a":2,"b":1}'] });
    expect(JSON.parse(addressText(address))).toEqual(["p", ...address.keys]);
    expect(addressOf(manual().provider)).toBeUndefined();
  });

  test("providerAt finds a provider, and makes none", () => {
    const { provider } = manual({ id: "p" });
    const scope = createScope();
    const find = () => providerAt(scope, { id: "p", keys: ['{"n":1}'] });
    const found = [find(), scope.get(provider) && find(), scope.get(provider.query({})) && find()];
    expect(found).toEqual([undefined, undefined, undefined]);
    expect(scope.get(provider.query({ n: 1 }))).toBe(find());
  });
});

describe("initialStateOf", () => {
  const blank = { loaded: false, loading: false, error: null };

  test("is the state before any read", () => {
    const { provider } = manual({ initialState: { data: [] } });
    provider.setData([1]);
    expect(initialStateOf(provider)).toEqual({ ...blank, data: [] });
  });

  test("of browser storage is that of an empty one", () => {
    class Stored extends Provider {
      get initialState() {
        return { data: { theme: "dark" } };
      }
    }
    const stored = new Stored({ tags: "browser-storage", initialState: { loading: true } });
    expect(initialStateOf(stored)).toEqual({ ...blank, loading: true, data: {} });
    expect(initialStateOf(stored.query({ prop: "theme" })).data).toBeUndefined();
  });
});

describe("snapshotEntryOf", () => {
  test("gives what a snapshot would hold of one provider", async () => {
    const { book, title } = declare();
    expect(snapshotEntryOf(title)).toBeUndefined();
    await title.read();
    const entries = [book(), title].map((each) => snapshotEntryOf(each, {}));
    expect(entries).toEqual(defaultScope.dehydrate().entries.reverse());
    expect(entries[0]).toStrictEqual({
      ...addressOf(book()),
      queries: [{ id: 7n }],
      data: { title: "Book 7" },
      updatedAt: book().meta.updatedAt,
    });
    const filter = (provider) => provider === title;
    expect(snapshotEntryOf(book(), { filter })).toBeUndefined();
    expect(snapshotEntryOf(title, { filter })).toMatchObject({ stale: true, sources: [] });
  });

  test("leaves out a selector that is any way downstream of an optimistic change", async () => {
    const { book, title } = declare();
    const loud = select(async ({ get }) => `${await get(title)}!`, { id: "loud" });
    await book().read();
    write(() => deferred().promise, { optimistic: (edit) => edit(book(), () => ({ title: "?" })) });
    expect(await loud.read()).toBe("?!");
    expect(snapshotEntryOf(loud)).toBeUndefined();
    expect(snapshotEntryOf(book())).toMatchObject({ data: { title: "Book 7" }, stale: true });
  });
});

describe("dehydrate", () => {
  const named = (name) => ({ [Symbol.toStringTag]: name, __proto__: { __proto__: {} } });

  test.each([
    ["text and null", { a: "x", b: [null] }, 1],
    ["dates and the like", [new Date(0), /a/, new URLSearchParams("a=1")], 1],
    ["a Map and a Set", new Map([[1, new Set([2n])]]), 1],
    ["a symbol", Symbol("s"), 0],
    ["a function", () => {}, 0],
    ["a function in a list", [1, () => {}], 0],
    ["a function in a Map", new Map([[1, () => {}]]), 0],
    ["a class instance", new (class Filter {})(), 0],
    ["a typed array", new Uint8Array(1), 0],
    ["a buffer", new ArrayBuffer(1), 0],
    ["an instance whose name begins as one of those", named("DateRange"), 0],
    ["an instance whose name ends as one of those", named("PlainDate"), 0],
  ])("a query goes only if it can come back the same: %s", async (_, value, count) => {
    jest.spyOn(console, "warn").mockImplementation(() => {});
    const scope = createScope();
    const child = scope.get(served(1, { id: "p" }).provider).query({ n: 1, value });
    await child.read();
    expect(scope.dehydrate().entries).toHaveLength(count);
  });

  test("it leaves out initial data, a state that was reset, and forgotten providers", async () => {
    await served(1, { id: "forgotten" }).provider.read();
    providers.clear();
    served(1, { id: "initial", initialState: { data: 0, loaded: true } });
    const { provider } = served(1, { id: "reset" });
    await provider.read();
    provider.resetState();
    expect(defaultScope.dehydrate().entries).toEqual([]);
  });

  test("it keeps data that merely has headers, or that was taken from a whole response", async () => {
    await served({ headers: ["Name"] }, { id: "table" }).provider.read();
    await served(1, { id: "parsed", fullResponse: true }).provider.read();
    expect(idsIn(defaultScope.dehydrate())).toEqual(["parsed", "table"]);
  });

  test("a cleaned or reloading origin goes as stale, and a cleaned selector doesn't go", async () => {
    const { book, title } = declare();
    await title.read();
    book().cleanCache();
    expect(defaultScope.dehydrate().entries).toMatchObject([{ id: "books", stale: true }]);
    book().read();
    expect(defaultScope.dehydrate().entries).toMatchObject([{ id: "books", stale: true }]);
  });

  test("an edited selector goes as stale, without the edit", async () => {
    const { title } = declare();
    await title.read();
    write(() => deferred().promise, { optimistic: (edit) => edit(title, () => "Hoped for") });
    expect(snapshotEntryOf(title)).toMatchObject({ data: "Book 7", stale: true });
  });

  test("it leaves out what has no explicit id, failed, is storage or is a whole response", async () => {
    const scope = createScope({ context: { token: "secret" } });
    const all = [
      served(1, { id: "kept" }).provider,
      served(1).provider,
      served(1, { id: "stored", tags: "browser-storage" }).provider,
      served({ headers: { authorization: "secret" } }, { id: "whole", fullResponse: true })
        .provider,
      select(() => Promise.reject(new Error("secret")), { id: "failed" }),
    ];
    await Promise.allSettled(all.map((provider) => scope.get(provider).read()));
    expect(idsIn(scope.dehydrate())).toEqual(["kept"]);
    expect(serialize(scope.dehydrate())).not.toContain("secret");
  });

  test("it holds no optimistic change, directly or through a selector", async () => {
    const { book, title } = declare();
    const scope = createScope();
    const answer = deferred();
    await scope.get(title).read();
    const writing = write(() => answer.promise, {
      scope,
      optimistic: (edit) => edit(book(), () => ({ title: "Hoped for" })),
    });
    expect(await scope.get(title).read()).toBe("Hoped for");
    expect(scope.dehydrate().entries).toMatchObject([{ data: { title: "Book 7" } }]);
    answer.reject(new Error("refused"));
    await writing.catch(() => {});
    expect(serialize(scope.dehydrate())).not.toContain("Hoped for");
  });
});

describe("serialize", () => {
  test("rich values come back unchanged", () => {
    const value = [
      new Date(5),
      new Map([[1n, new Set([undefined])]]),
      { gone: undefined },
      NaN,
      /a/g,
    ];
    expect(deserialize(serialize(value))).toEqual(value);
  });

  test("text can't leave a script element, as a value or as a key", () => {
    const hostile = "</script><!-- \u2028\u2029";
    const text = serialize({ [hostile]: hostile, pattern: new RegExp("<!--") });
    expect(text).not.toMatch(/[<\u2028\u2029]/);
    expect(deserialize(text)[hostile]).toBe(hostile);
  });

  test("__proto__ is a key like any other", () => {
    const json = '{"list":[{"__proto__":{"polluted":true},"n":1}]}';
    expect(JSON.stringify(deserialize(serialize(JSON.parse(json))))).toBe(json);
    expect({}.polluted).toBeUndefined();
  });

  test("what can't be written is refused, naming the provider and the path", async () => {
    const scope = createScope();
    await scope.get(select(() => ({ run() {} }), { id: "code" })).read();
    expect(() => serialize(scope.dehydrate())).toThrow(/UNSERIALIZABLE in "code".*data\.run/);
  });

  test.each([
    ["a later entry", snapshotOf(...Array(12).fill(entry("a")), entry("b", Symbol())), "b"],
    ["other data", { run() {} }, undefined],
    [
      "a list that is only named so",
      { ...snapshotOf(entry("a")), in: { entries: [Symbol()] } },
      undefined,
    ],
    ["a list with no ids", { entries: [Symbol()] }, undefined],
  ])("the provider that is named for %s", (_, value, providerId) => {
    const error = thrownBy(() => serialize(value));
    expect([error.code, error.providerId]).toEqual(["UNSERIALIZABLE", providerId]);
    expect(error.message).toContain(error.cause.message);
  });

  test("a getter that throws is the cause of the refusal", () => {
    const value = {
      get broken() {
        throw new Error("no");
      },
    };
    expect(() => serialize(value)).toThrow(/^UNSERIALIZABLE: no at value$/);
  });

  test("text of another version is refused, with the cause", () => {
    const error = thrownBy(() => deserialize('{"version":"2","value":[1]}'));
    expect(error.message).toBe('INVALID_SNAPSHOT: not text from serialize (version "2" is not 1)');
    expect(error.cause.message).toBe('version "2" is not 1');
  });

  test("damaged text is hydrated or refused, and never changes a prototype", () => {
    jest.spyOn(console, "error").mockImplementation(() => {});
    declare();
    const insert = fc.constantFrom(
      "",
      "0",
      "-1",
      "99",
      '"__proto__"',
      "[]",
      "{}",
      "null",
      ",",
      '"',
    );
    const property = fc.property(fc.nat(fixture.length), fc.nat(6), insert, (at, cut, text) => {
      const scope = createScope();
      try {
        scope.hydrate(deserialize(fixture.slice(0, at) + text + fixture.slice(at + cut)));
      } catch (error) {
        expect(error.code).toBe("INVALID_SNAPSHOT");
      }
      scope.dispose();
      expect(Object.keys(Object.prototype)).toEqual([]);
    });
    fc.assert(property, { seed: 11, numRuns: 1500 });
  });
});

describe("selectors over a stale entry", () => {
  function restored() {
    const books = manual({ id: "books" });
    const upper = select(async ({ get }) => (await get(books.provider)).toUpperCase());
    const loud = select(async ({ get }) => `${await get(upper)}!`);
    const entry = { id: "books", keys: [], queries: [], data: "old", updatedAt: 1, stale: true };
    hydrate({ version: 1, entries: [entry] });
    return { books, upper, loud };
  }

  test("show subscribers its data until the one read has answered, for which callers wait", async () => {
    const { books, loud } = restored();
    const seen = shown(loud);
    const read = loud.read();
    await flush();
    expect(loud.state).toMatchObject({ data: "OLD!", loading: true });
    await books.answer(0, "new");
    expect(await read).toBe("NEW!");
    expect(seen).toEqual([undefined, "OLD!", "NEW!"]);
    expect(books.calls).toHaveLength(1);
  });

  test("keep its data beside the error if the read fails, as do those subscribed to later", async () => {
    const { books, upper, loud } = restored();
    const error = new Error("offline");
    for (const [selector, data] of [
      [upper, "OLD"],
      [loud, "OLD!"],
    ]) {
      shown(selector);
      await flush();
      books.calls.at(-1).reject(error);
      await flush();
      expect(selector.state).toEqual({ data, error, loaded: true, loading: false });
    }
  });
});
