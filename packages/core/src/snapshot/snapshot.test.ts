import {
  createDehydrator,
  createScope,
  deserialize,
  hydrate,
  providers,
  select,
  serialize,
  write,
} from "@headwater/core";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const fixture = readFileSync(`${__dirname}/fixtures/snapshot-v1.json`, "utf8");
const idsIn = (snapshot) => snapshot.entries.map(({ id }) => id).sort();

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
    ["a damaged entry", { version: 1, entries: [{ id: "books" }] }, 'in "books": entry 0'],
  ])("%s is refused, with the cause", (_, snapshot, cause) => {
    expect(() => hydrate(snapshot)).toThrow(cause);
  });
});

describe("dehydrate", () => {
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
