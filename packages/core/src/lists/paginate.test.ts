import { createScope, origin, paginate, Provider, providers, select, write } from "@headwater/core";
import { deferred, flush, isolateTests, shown } from "../../test/support/manual";

isolateTests();

/** A list of numbers served two at a time, by cursors that depend on the data. */
function numbers({ source: sourceOptions, ...options } = {}) {
  const server = { rows: [1, 2, 3, 4, 5, 6, 7], requests: [], gate: undefined };
  const source = origin(
    async ({ query }) => {
      const { after, before, above = 0 } = query;
      const rows = server.rows.filter((n) => n > above);
      const items = before
        ? rows.filter((n) => n < before).slice(-2)
        : rows.filter((n) => n > (after ?? 0)).slice(0, 2);
      server.requests.push(query);
      await server.gate?.promise;
      return { items, last: items.at(-1) === rows.at(-1), first: items[0] === rows[0] };
    },
    { id: "numbers", ...sourceOptions },
  );
  const feed = paginate(source, {
    id: "feed",
    next: (page) => (page.last ? undefined : { after: page.items.at(-1) }),
    previous: (page) => (page.first ? undefined : { before: page.items[0] }),
    ...options,
  });
  return { server, source, feed };
}

const rowsOf = (pages) => pages?.flatMap((page) => page.items).join("");

test("it grows a page at a time, with one request each, until the end", async () => {
  const { feed, server } = numbers();
  expect(feed.hasMore).toBe(false);
  expect(rowsOf(await feed.read())).toBe("12");
  while (feed.hasMore) await feed.readMore();
  expect(rowsOf(await feed.readMore())).toBe("1234567");
  expect(server.requests).toEqual([{}, { after: 2 }, { after: 4 }, { after: 6 }]);
});

test("readMore five times while a page is in flight adds it once", async () => {
  const { feed, server } = numbers();
  await feed.read();
  server.gate = deferred();
  const calls = [];
  for (let n = 0; n < 5; n++) {
    calls.push(feed.readMore());
    await flush();
  }
  server.gate.resolve();
  expect((await Promise.all(calls)).map(rowsOf)).toEqual(Array(5).fill("1234"));
  expect(server.requests).toHaveLength(2);
});

test("readMore during a reload gives fresh pages, and then the next", async () => {
  const { feed, source, server } = numbers();
  shown(feed);
  await feed.read();
  await feed.readMore();
  server.rows = [2, 3, 4, 5, 6, 7, 8];
  server.gate = deferred();
  source.cleanCache();
  await flush();
  const more = feed.readMore();
  server.gate.resolve();
  expect(rowsOf(await more)).toBe("234567");
});

test("a clean while a page is being added is not lost", async () => {
  const { feed, server } = numbers();
  await feed.read();
  server.gate = deferred();
  const more = feed.readMore();
  await flush();
  server.rows = [3, 4, 5, 6, 7];
  feed.cleanCache();
  server.gate.resolve();
  expect(rowsOf(await more)).toBe("3456");
});

test.each(["feed", "source"])(
  "cleaning the %s reloads in order, showing no half-way list",
  async (name) => {
    const made = numbers();
    const { feed, server } = made;
    await feed.read();
    await feed.readMore();
    const seen = shown(feed);
    server.rows = [2, 3, 4, 5, 6];
    server.requests.length = 0;
    made[name].cleanCache();
    await flush();
    expect(seen.map(rowsOf)).toEqual(["1234", "2345"]);
    expect(server.requests).toEqual([{}, { after: 3 }]);
  },
);

test.each([{ cache: false }, { cacheTime: 1 }])(
  "readMore asks for no held page again (%j)",
  async (source) => {
    jest.useFakeTimers();
    const { feed, server } = numbers({ source });
    await feed.read();
    jest.advanceTimersByTime(5);
    await feed.readMore();
    expect(server.requests).toHaveLength(2);
  },
);

test("a failed page leaves the list, and can be asked for again", async () => {
  const { feed, server } = numbers();
  await feed.read();
  server.gate = deferred();
  server.gate.reject(new Error("down"));
  await expect(feed.readMore()).rejects.toThrow("down");
  expect([rowsOf(feed.state.data), feed.loadingMore, feed.hasMore]).toEqual(["12", false, true]);
  server.gate = undefined;
  expect(rowsOf(await feed.readMore())).toBe("1234");
  expect(feed.state.error).toBeNull();
});

test("subscribers are told when loadingMore changes", async () => {
  const { feed } = numbers();
  await feed.read();
  const flags = [];
  feed.subscribe(() => flags.at(-1) !== feed.loadingMore && flags.push(feed.loadingMore));
  await feed.readMore();
  expect(flags).toEqual([false, true, false]);
});

test("it grows at both ends, and maxPages drops from the other", async () => {
  const { feed, server } = numbers({ first: { after: 2 }, maxPages: 2 });
  await feed.read();
  expect(rowsOf(await feed.readPrevious())).toBe("1234");
  expect(feed.hasPrevious).toBe(false);
  expect(rowsOf(await feed.readMore())).toBe("3456");
  expect(server.requests).toHaveLength(3);
  feed.cleanCache();
  expect(rowsOf(await feed.read())).toBe("3456");
});

test("a query is a separate list, with that query under every page", async () => {
  const { feed, server } = numbers();
  await feed.read();
  await feed.query({ above: 3 }).read();
  expect(rowsOf(await feed.query({ above: 3 }).readMore())).toBe("4567");
  expect(server.requests.at(-1)).toEqual({ above: 3, after: 5 });
  expect(rowsOf(feed.state.data)).toBe("12");
});

test("selectors follow new pages and edits", async () => {
  const { feed } = numbers();
  const seen = shown(select(async ({ get }) => rowsOf(await get(feed))));
  await flush();
  await feed.readMore();
  await flush();
  write(() => deferred().promise, { optimistic: (edit) => edit(feed, (pages) => pages.slice(1)) });
  await flush();
  expect(seen).toEqual([undefined, "12", "1234", "34"]);
});

test("a hydrated feed goes on from its last page, and reloads all that it holds", async () => {
  const { feed, server } = numbers({ first: { after: 2 } });
  const scope = createScope();
  await scope.get(feed).read();
  await scope.get(feed).readPrevious();
  const client = createScope();
  client.hydrate(scope.dehydrate());
  server.requests.length = 0;
  expect(rowsOf(await client.get(feed).readMore())).toBe("123456");
  expect(server.requests).toEqual([{ after: 4 }]);
  client.get(feed).cleanCache();
  expect(rowsOf(await client.get(feed).read())).toBe("123456");
});

test("a reset returns it to one page, and ends a readMore under way", async () => {
  const { feed } = numbers();
  await feed.read();
  await feed.readMore();
  const more = feed.readMore();
  providers.reset();
  await expect(more).rejects.toMatchObject({ name: "AbortError" });
  expect(rowsOf(await feed.read())).toBe("12");
});

test("bad options are refused at once", () => {
  expect(() => numbers({ next: undefined })).toThrow('INVALID_OPTIONS in "feed"');
  expect(() => numbers({ source: { id: "other" }, maxPages: 0 })).toThrow("maxPages is 0");
});

test("after a page fails to reload, an edit of a later page still shows", async () => {
  const { feed, source, server } = numbers();
  const seen = shown(select(async ({ get }) => rowsOf(await get(feed))));
  await feed.read();
  await feed.readMore();
  server.gate = deferred();
  source.cleanCache();
  await flush();
  server.gate.reject(new Error("offline"));
  await flush();

  void write(() => deferred().promise, {
    optimistic: (edit) => edit(source.query({ after: 2 }), (page) => ({ ...page, items: [3, 9] })),
  });
  await flush();
  expect(seen.at(-1)).toBe("1239");
});

test("a page that loses a row here, for a while or for good, doesn't end the list", async () => {
  const source = origin(({ query: { from = 1 } }) => [from, from + 1]);
  const feed = paginate(source, {
    next: (page, pages) => (page.length === 2 ? { from: pages.length * 2 + 1 } : undefined),
  });
  await feed.read();
  await feed.readMore();
  const seen = shown(feed);
  const refusal = deferred();
  write(() => refusal.promise, { optimistic: (edit) => edit(source, () => [2]) }).catch(() => {});
  await flush();
  refusal.reject(new Error("refused"));
  await flush();
  source.setData([1]);
  await flush();
  expect(seen.map((pages) => pages.flat().join(""))).toEqual(["1234", "234", "1234", "134"]);
});

test("readMore adds its page beneath a write that is editing the feed", async () => {
  const { feed } = numbers();
  await feed.read();
  const optimistic = (edit) => edit(feed, (pages) => [{ items: [0] }, ...pages]);
  write(() => deferred().promise, { optimistic });
  await feed.readMore();
  expect(rowsOf(await feed.readMore())).toBe("0123456");
});

test("after the feed's own cacheTime, a read reloads its pages", async () => {
  jest.useFakeTimers();
  const { feed, server } = numbers({ cacheTime: 100 });
  await feed.read();
  server.rows = [2, 3];
  jest.advanceTimersByTime(100);
  expect(rowsOf(await feed.read())).toBe("23");
});

test("a feed that setData has shortened reloads only what it holds", async () => {
  const { feed } = numbers();
  await feed.read();
  await feed.readMore();
  feed.setData((pages) => pages.slice(0, 1));
  feed.cleanCache();
  expect(rowsOf(await feed.read())).toBe("12");
});

test("options that are missing or wrong are named", () => {
  const { source } = numbers();
  expect(() => paginate(source)).toThrow("paginate's next needs a function");
  expect(() => paginate("source", { next() {} })).toThrow("NOT_A_PROVIDER");
  expect(() => paginate(source, { id: "f", next() {}, maxPages: 0 })).toThrow(
    'INVALID_OPTIONS in "f"',
  );
});

describe("adding a page", () => {
  test("to a feed with no data reads the first", async () => {
    const { feed } = numbers();
    const more = feed.readMore();
    expect([feed.loadingMore, rowsOf(await more)]).toEqual([false, "12"]);
  });

  test("at an end with nothing beyond it loads nothing", async () => {
    const { feed } = numbers({ previous: undefined });
    const pages = await feed.read();
    const previous = feed.readPrevious();
    expect([feed.hasPrevious, feed.loadingMore]).toEqual([false, false]);
    expect(await previous).toBe(pages);
  });

  test.each([
    ["stale", () => {}],
    ["reloading", (feed) => feed.read()],
  ])("to a %s feed that had ended looks for a new end", async (_, prepare) => {
    const { feed, server } = numbers();
    server.rows = [1, 2];
    await feed.read();
    server.rows = [1, 2, 3];
    feed.cleanCache();
    prepare(feed);
    expect(rowsOf(await feed.readMore())).toBe("123");
  });

  test("fetches it if its cache has lapsed", async () => {
    jest.useFakeTimers();
    const { feed, source, server } = numbers({ source: { cacheTime: 100 } });
    await Promise.all([feed.read(), source.query({ after: 2 }).read()]);
    server.rows = [1, 2, 8, 9];
    jest.advanceTimersByTime(100);
    expect(rowsOf(await feed.readMore())).toBe("1289");
  });

  test("keeps the first, though the one before it would name it otherwise", async () => {
    const { feed, server } = numbers({ first: { after: 2, above: 0 } });
    await feed.read();
    await feed.readPrevious();
    expect([rowsOf(await feed.readMore()), server.requests.length]).toEqual(["123456", 3]);
  });

  test("goes by the newest load, though an older one ends later", async () => {
    jest.useFakeTimers();
    const { feed, source, server } = numbers({ readAgainMaxTime: 0 });
    const gates = [];
    const overtaken = [1, 2].map(() => {
      gates.push((server.gate = deferred()));
      const read = feed.read();
      jest.advanceTimersByTime(1);
      source.cleanCache();
      return read;
    });
    Object.assign(server, { gate: undefined, rows: [2, 3, 4, 5, 6] });
    await feed.read();
    gates.forEach((gate) => gate.resolve());
    expect((await Promise.all(overtaken)).map((pages) => pages.length)).toEqual([1, 1]);
    expect(rowsOf(await feed.readMore())).toBe("2345");
  });

  test("gives the fresh pages if they turn out to be all", async () => {
    const { feed, server } = numbers({ maxPages: 1 });
    await feed.read();
    await feed.readMore();
    server.rows = [1, 2, 3];
    feed.cleanCache();
    expect(rowsOf(await feed.readMore())).toBe("3");
  });

  test.each([
    ["readMore", "readPrevious"],
    ["readPrevious", "readMore"],
  ])("at both ends at once adds both (%s, %s)", async (one, other) => {
    const { feed } = numbers({ first: { after: 2 } });
    await feed.read();
    expect([feed.hasPrevious, feed.hasMore]).toEqual([true, true]);
    const first = feed[one]();
    expect(feed.loadingMore).toBe(true);
    const both = feed[other]();
    expect([(await first).length, rowsOf(await both)]).toEqual([2, "123456"]);
  });

  test("at one end goes on though the other fails", async () => {
    const { feed, server } = numbers({ first: { after: 2 } });
    await feed.read();
    const gate = (server.gate = deferred());
    const [failing, previous] = [feed.readMore(), feed.readPrevious()];
    await flush();
    server.gate = undefined;
    gate.reject(new Error("down"));
    await expect(failing).rejects.toThrow("down");
    expect(rowsOf(await previous)).toBe("1234");
  });

  test("that fails isn't asked for by the next reload", async () => {
    const { feed, server } = numbers();
    await feed.read();
    server.gate = deferred();
    server.gate.reject(new Error("down"));
    await feed.readMore().catch(() => {});
    server.gate = undefined;
    expect(rowsOf(await feed.read())).toBe("12");
  });

  test("that waits its turn ends with a reset, and leaves the next user's alone", async () => {
    const { feed, server } = numbers({ first: { after: 2 } });
    await feed.read();
    const waiting = Promise.allSettled([feed.readMore(), feed.readPrevious()]);
    providers.reset();
    server.requests.length = 0;
    expect(feed.loadingMore).toBe(false);
    expect((await waiting).map(({ reason }) => reason.name)).toEqual(["AbortError", "AbortError"]);
    expect(server.requests).toEqual([]);
  });

  test("shows loadingMore at once, though a reload must end first", async () => {
    const { feed } = numbers();
    await feed.read();
    let flag;
    feed.subscribe(() => (flag = feed.loadingMore));
    feed.cleanCache();
    const more = feed.readMore();
    expect(flag).toBe(true);
    await more;
  });

  test.each([
    ["readMore", "56"],
    ["readPrevious", "12"],
  ])("with maxPages of 1 replaces it (%s)", async (method, rows) => {
    const { feed } = numbers({ first: { after: 2 }, maxPages: 1 });
    await feed.read();
    expect(rowsOf(await feed[method]())).toBe(rows);
  });

  test("goes back from the first page and on from the last", async () => {
    const { feed } = numbers({ first: { after: 4 } });
    await feed.read();
    await feed.readPrevious();
    await feed.readMore();
    expect(rowsOf(await feed.readPrevious())).toBe("1234567");
  });

  test("keeps the identity of the list's equal parts", async () => {
    const { feed } = numbers({ source: { share: false } });
    const pages = await feed.read();
    feed.cleanCache();
    expect(await feed.read()).toBe(pages);
  });

  test.each([
    ["loses a row", (rows) => rows.slice(1), "2"],
    ["gains a row", (rows) => [0, ...rows, 99], "0,1,2,99"],
  ])("after one that %s here takes the fetched cursors", async (_, update, rows) => {
    const source = origin(({ query: { from = 1 } }) => [from, from + 1]);
    const feed = paginate(source, {
      next: (page) => (page.length === 2 ? { from: page.at(-1) + 1 } : null),
      previous: (page) => ({ from: page[0] - 2 }),
    });
    shown(feed);
    await flush();
    write(() => deferred().promise, { optimistic: (edit) => edit(source, update) });
    await flush();
    await feed.readMore();
    expect((await feed.readPrevious()).join()).toBe(`-1,0,${rows},3,4`);
  });

  test("after the last has lost a row for good still finds the next", async () => {
    const source = origin(({ query: { from = 1 } }) => [from, from + 1]);
    const feed = paginate(source, { next: (page) => (page[1] ? { from: page[1] + 1 } : null) });
    await feed.read();
    source.setData([1]);
    expect((await feed.readMore()).join()).toBe("1,3,4");
  });

  test("beneath a write keeps the pages that the write was made over", async () => {
    const { feed, source } = numbers();
    await feed.read();
    write(() => deferred().promise, { optimistic: (edit) => edit(feed, (pages) => pages) });
    source.setData((page) => ({ ...page, items: [9, 2] }));
    expect(rowsOf(await feed.readMore())).toBe("1234");
  });
});

describe("reloading", () => {
  const touchUp = (page) =>
    write(() => deferred().promise, { optimistic: (edit) => edit(page, (data) => ({ ...data })) });

  async function threePages(options) {
    const made = numbers(options);
    await made.feed.read();
    await made.feed.readMore();
    await made.feed.readMore();
    made.server.requests.length = 0;
    return made;
  }

  test("ends where the list now does", async () => {
    const { feed, server } = await threePages();
    server.rows = [1, 2, 3];
    feed.cleanCache();
    expect([rowsOf(await feed.read()), feed.hasMore]).toEqual(["123", false]);
  });

  test.each([
    ["stays", [1, 2, 3.5, 4, 5, 6, 7], [{ after: 2 }]],
    ["moves", [1, 2, 3, 5, 6, 7], [{ after: 2 }, { after: 5 }]],
  ])("one page reads the later ones only if its cursor moves (%s)", async (_, rows, requests) => {
    const { feed, source, server } = await threePages({ source: { cache: false } });
    server.rows = rows;
    source.query({ after: 2 }).cleanCache();
    await feed.read();
    expect(server.requests).toEqual(requests);
  });

  test("stops asking for pages once a clean has overtaken it", async () => {
    const { feed, source, server } = await threePages();
    server.gate = deferred();
    feed.cleanCache();
    const read = feed.read();
    await flush();
    source.cleanCache();
    server.gate.resolve();
    await read;
    expect(server.requests).toEqual([{}, {}, { after: 2 }, { after: 4 }]);
  });

  test("the feed reaches a throttled source at once, and is heard of once", async () => {
    const { feed, source, server } = await threePages({ source: { cleanCacheThrottle: 60_000 } });
    source.cleanCache();
    await feed.read();
    const cleaned = jest.fn();
    feed.on("cleanCache", cleaned);
    server.rows = [8];
    feed.cleanCache();
    expect([rowsOf(await feed.read()), cleaned.mock.calls.length]).toEqual(["8", 1]);
  });

  test("cleanDependenciesCache reloads the pages, unless the source is excepted", async () => {
    const { feed, source } = await threePages();
    feed.cleanDependenciesCache({ except: [source] });
    expect(source.meta.stale).toBe(false);
    feed.cleanDependenciesCache();
    expect(source.meta.stale).toBe(true);
  });

  test.each([
    ["a read", (feed) => feed.read(), 3],
    ["two at once", (feed) => Promise.all([feed.read(), feed.read()]), 3],
    ["adding a page", (feed) => feed.readMore(), 1],
    ["a read after a clean", (feed, source) => (feed.cleanCache(), source.read(), feed.read()), 3],
  ])("a feed without a cache asks for each page due once, in %s", async (_, act, count) => {
    const { feed, source, server } = await threePages({ cache: false });
    await act(feed, source);
    expect(server.requests).toHaveLength(count);
  });

  test("after a failure goes on from the page that failed", async () => {
    const { feed, source, server } = await threePages({ cache: false });
    source
      .query({ after: 4 })
      .config({ parse: jest.fn((page) => page).mockRejectedValueOnce("no") });
    await expect(feed.read()).rejects.toThrow("INVALID_DATA");
    await feed.read();
    expect(server.requests).toEqual([{}, { after: 2 }, { after: 4 }, { after: 4 }]);
  });

  test("a page that comes back equal isn't asked for its cursor again", async () => {
    let asked = 0;
    const next = (page) => ({ after: page.items.at(-1), asked: ++asked });
    const { feed, source, server } = await threePages({ first: { after: 0 }, next });
    source.query({ after: 0 }).cleanCache();
    await feed.read();
    expect(server.requests).toEqual([{ after: 0 }]);
  });

  test.each([
    ["", () => {}],
    [
      ", after an edit when its cache had lapsed",
      (page) => (jest.advanceTimersByTime(100), touchUp(page)),
    ],
  ])("setData on a middle page keeps its cursor%s", async (_, prepare) => {
    jest.useFakeTimers();
    const { feed, source, server } = await threePages({ source: { cacheTime: 100 } });
    const page = source.query({ after: 2 });
    prepare(page);
    page.setData({ items: [3] });
    expect([rowsOf(await feed.read()), server.requests]).toEqual(["12356", []]);
  });

  test("a feed whose state was reset, or that was emptied, starts from its first page", async () => {
    const { feed } = await threePages();
    feed.resetState();
    feed.cleanCache();
    expect([feed.hasMore, rowsOf(await feed.read())]).toEqual([false, "12"]);
    feed.setData([]);
    feed.cleanCache();
    expect([feed.hasMore, rowsOf(await feed.read())]).toEqual([false, "12"]);
  });
});

test("a query of a query is merged as the source merges it, in the feed's scope", async () => {
  class Nested extends Provider {
    getChildQueryMethod({ filter }) {
      return { filter: { ...this.queryValue.filter, ...filter } };
    }
  }
  const feed = createScope().get(paginate(new Nested(), { next() {} }));
  const child = feed.query({ filter: { a: 1 }, own: true });
  expect(child.queryValue).toEqual({ filter: { a: 1 }, own: true });
  expect(child.query({ filter: { b: 2 } }).queryValue).toEqual({ filter: { a: 1, b: 2 } });
});

describe("a feed whose pages came from elsewhere", () => {
  async function saved(options, dehydrateOptions) {
    jest.useFakeTimers();
    const made = numbers(options);
    const [server, scope] = [createScope(), createScope()];
    await server.get(made.feed).read();
    await server.get(made.feed).readMore();
    await server.get(made.feed).readMore();
    made.server.requests.length = 0;
    const snapshot = server.dehydrate(dehydrateOptions);
    const restore = (change) =>
      scope.hydrate({ ...snapshot, entries: snapshot.entries.map((e) => ({ ...e, ...change })) });
    const [feed, source] = [made.feed, made.source].map(scope.get);
    return { server: made.server, feed, source, restore };
  }

  test("keeps them all, if they arrive during its first read", async () => {
    const { feed, server, restore } = await saved();
    server.gate = deferred();
    const seen = shown(feed);
    restore();
    server.gate.resolve();
    await flush();
    expect(seen.map(rowsOf)).toEqual([undefined, "123456"]);
    expect(rowsOf(await feed.readMore())).toBe("1234567");
  });

  test("shows them all while offline, and reloads them all afterwards", async () => {
    const { feed, source, server, restore } = await saved();
    restore({ stale: true });
    server.gate = deferred();
    server.gate.reject(new Error("offline"));
    shown(feed);
    await flush();
    expect([rowsOf(feed.state.data), feed.state.error.message]).toEqual(["123456", "offline"]);
    Object.assign(server, { gate: undefined, rows: [2, 3, 4, 5, 6, 7, 8] });
    source.cleanCache();
    expect(rowsOf(await feed.read())).toBe("234567");
  });

  test.each([
    ["first page", ({ queryValue, id }) => id === "feed" || queryValue.after],
    ["pages", ({ id }) => id === "feed"],
  ])("reloads from its start if the snapshot lacks its %s", async (_, filter) => {
    const { feed, restore } = await saved({}, { filter });
    restore();
    expect(rowsOf(await feed.read())).toBe("123456");
  });

  test.each(["before", "after"])(
    "follows a cursor that was read again %s they came",
    async (when) => {
      const { feed, source, server, restore } = await saved();
      if (when === "after") restore();
      else jest.advanceTimersByTime(1);
      server.rows = [2, 3, 4, 5, 6, 7, 8];
      source.cleanCache();
      await source.read();
      if (when === "before") restore();
      expect(rowsOf(await feed.read())).toBe("234567");
    },
  );

  test("follows a cursor that was read again when its page's cache lapsed", async () => {
    const { feed, source, server, restore } = await saved({ source: { cacheTime: 100 } });
    restore();
    jest.advanceTimersByTime(100);
    server.rows = [2, 3, 4, 5, 6, 7, 8];
    await source.read();
    source.query({ after: 4 }).cleanCache();
    expect(rowsOf(await feed.read())).toBe("234567");
  });

  test("keeps the cursor of a page that had lost a row", async () => {
    jest.useFakeTimers();
    const { feed, source, server } = numbers();
    const [sender, scope] = [createScope(), createScope()];
    await sender.get(feed).read();
    await sender.get(feed).readMore();
    sender.get(source).setData({ items: [1] });
    await sender.get(feed).read();
    const { entries } = sender.dehydrate();
    scope.hydrate({ version: 1, entries: entries.map((entry) => structuredClone(entry)) });
    expect([rowsOf(await scope.get(feed).readMore()), server.requests.length]).toEqual([
      "13456",
      3,
    ]);
  });

  test("reloads them after its cacheTime", async () => {
    const { feed, server, restore } = await saved({ cacheTime: 100 });
    restore();
    jest.advanceTimersByTime(100);
    await feed.read();
    expect(server.requests).toHaveLength(3);
  });

  test("takes a newer snapshot's pages in place of its own", async () => {
    const { feed, restore } = await saved();
    await feed.read();
    restore({ updatedAt: Date.now() + 1 });
    expect(rowsOf(await feed.readMore())).toBe("1234567");
  });

  test.each([
    ["never read", () => {}, "123456"],
    ["shorter", (feed) => feed.read(), "1234"],
  ])("skips no page after setData on one that was %s", async (_, prepare, rows) => {
    const { feed, server } = numbers({ cacheTime: 60_000 });
    await prepare(feed);
    feed.setData([{ items: [1, 2] }, { items: [3, 4] }]);
    expect([rowsOf(await feed.readMore()), server.requests.length]).toEqual([
      rows,
      rows.length / 2,
    ]);
  });

  test("doesn't count initial data as pages to load", async () => {
    const { feed } = numbers({ initialState: { data: [{ items: [] }, { items: [] }] } });
    expect([feed.hasMore, rowsOf(await feed.read())]).toEqual([false, "12"]);
  });
});
