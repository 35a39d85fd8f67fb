import { createScope, origin, paginate, providers, select, write } from "@headwater/core";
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
