import { createScope, defaultScope, entity, paginate, select } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers());

const titlesOf = (feed) => feed.state.data.map(({ title }) => title).join();
const append = (text) => (old) => ({ ...old, title: old.title + text });
const mark = (provider, text) => begin({ optimistic: (edit) => edit(provider, append(text)) });

/** A feed of two pages that are titled "old". From then on, the server's pages are "new". */
async function twoPages({ hydrated = false, ...sourceOptions } = {}) {
  const server = served(({ n }) => ({ n, title: "old" }), { id: "pages", ...sourceOptions });
  const feed = paginate(server.provider, {
    id: "feed",
    first: { n: 1 },
    next: ({ n }) => ({ n: n + 1 }),
    previous: ({ title }) => (title === "old" ? { n: 0 } : undefined),
  });
  const scope = hydrated ? createScope() : defaultScope;
  await scope.get(feed).read();
  await scope.get(feed).readMore();
  if (hydrated) defaultScope.hydrate(scope.dehydrate());
  server.data = ({ n }) => ({ n, title: "new" });
  const [first, second] = [1, 2].map((n) => server.provider.query({ n }));
  return { feed, first, second };
}

test("a page that is set shows in its feed at once, each time", async () => {
  const { feed, second } = await twoPages();
  for (const title of ["one", "two"]) {
    jest.advanceTimersByTime(1);
    second.setData({ n: 2, title });
    expect(titlesOf(feed)).toBe(`old,${title}`);
  }
});

test("a hydrated feed shows an edit of a page and its rollback at once", async () => {
  const { feed, second } = await twoPages({ hydrated: true });
  const writing = mark(second, "!");
  expect(titlesOf(feed)).toBe("old,old!");
  await writing.fail();
  expect(titlesOf(feed)).toBe("old,old");
});

test("an edit of a page shows beneath an edit of the feed, and outlasts it", async () => {
  const { feed, second } = await twoPages();
  const writing = begin({ optimistic: (edit) => edit(feed, (pages) => pages.map(append("?"))) });
  mark(second, "!");
  expect(titlesOf(feed)).toBe("old?,old!?");
  await writing.fail();
  expect(titlesOf(feed)).toBe("old,old!");
});

/** The ways in which a page comes to hold a newer fetch than its feed, with the source's options. */
const refetches = [
  ["a clean, in the same millisecond", {}, (page) => (page.cleanCache(), page.read())],
  ["its cacheTime", { cacheTime: 10 }, (page) => (jest.advanceTimersByTime(10), page.read())],
  [
    "a read with no cache, and a clean",
    { cache: false },
    async (page) => {
      jest.advanceTimersByTime(1);
      await page.read();
      page.cleanCache();
    },
  ],
  [
    "a snapshot",
    {},
    async (page) => {
      jest.advanceTimersByTime(1);
      const elsewhere = createScope();
      await elsewhere.get(page).read();
      defaultScope.hydrate(elsewhere.dehydrate());
    },
  ],
];

describe.each(refetches)("when a page has newer data after %s", (_, options, refetch) => {
  test("the feed keeps the old page, and shows edits in that", async () => {
    const { feed, first } = await twoPages(options);
    await refetch(first);
    expect([first.state.data.title, titlesOf(feed)]).toEqual(["new", "old,old"]);
    const writing = mark(first, "!");
    mark(first, "?");
    expect(titlesOf(feed)).toBe("old!?,old");
    await writing.fail();
    expect(titlesOf(feed)).toBe("old?,old");
  });

  test("hasPrevious goes by the old page, without its edits", async () => {
    const { feed, first } = await twoPages(options);
    await refetch(first);
    mark(first, "!");
    expect(feed.hasPrevious).toBe(true);
  });

  test("an edit doesn't bring that data into a hydrated feed", async () => {
    const { feed, first } = await twoPages({ ...options, hydrated: true });
    await refetch(first);
    mark(first, "!");
    expect(titlesOf(feed)).not.toContain("new");
  });
});

test("a snapshot's feed goes by its own first page, though another fetch of it is edited", async () => {
  const server = served({ previous: "b" }, { id: "pages" });
  const previous = (page) => page.previous && { at: page.previous };
  const feed = paginate(server.provider, { id: "feed", next: () => undefined, previous });
  const elsewhere = createScope();
  await elsewhere.get(feed).read();
  jest.advanceTimersByTime(1);
  server.data = { title: "first of all" };
  await server.provider.read();
  defaultScope.hydrate(elsewhere.dehydrate());
  server.provider.cleanCache();
  mark(server.provider, "!");
  expect([feed.state.data, feed.hasPrevious]).toEqual([[{ previous: "b" }], true]);
});

test("a record's edit that succeeds before an earlier one stays on show", async () => {
  const source = served({ rows: [{ id: 1, title: "old" }] }).provider;
  const feed = paginate(source, { next: () => undefined });
  const record = entity({ key: (row) => row.id, in: [[source, "rows"]] }).byId(1);
  await feed.read();
  mark(record, "!");
  await mark(record, "?").succeed();
  expect(feed.state.data[0].rows[0].title).toBe("old!?");
});

test("a removed row doesn't come back while its removal waits behind an earlier edit", async () => {
  const source = served({ rows: [{ id: 1, title: "old" }] }).provider;
  const feed = paginate(source, { next: () => undefined });
  const record = entity({ key: (row) => row.id, in: [[source, "rows"]] }).byId(1);
  await feed.read();
  mark(record, "!");
  await begin({ optimistic: (edit) => edit.remove(record) }).succeed();
  source.cleanCache();
  expect(feed.state.data[0].rows).toEqual([]);
});

test("an edit shows through pages that are selectors, while another page reloads", async () => {
  const { provider, answer } = manual();
  const source = select(({ get, query }) => get(provider.query(query)));
  const feed = paginate(source, { first: { n: 1 }, next: ({ n }) => ({ n: n + 1 }) });
  shown(feed);
  await answer(0, { n: 1, title: "one" });
  feed.readMore();
  await answer(1, { n: 2, title: "two" });
  provider.query({ n: 2 }).cleanCache();
  await flush();
  mark(provider.query({ n: 1 }), "!");
  await flush();
  expect(titlesOf(feed)).toBe("one!,two");
});

describe("a feed that is past its readAgainMaxTime", () => {
  const options = { next: (page) => page.next && { at: page.next }, readAgainMaxTime: 0 };

  /** The feed waits for the first request. A clean has overtaken that, and a second is under way. */
  function overtaken() {
    const source = manual();
    const feed = paginate(source.provider, options);
    feed.read();
    jest.advanceTimersByTime(1);
    source.provider.cleanCache();
    source.provider.read();
    return { ...source, feed };
  }

  test.each([
    ["before", [0, 1]],
    ["after", [1, 0]],
  ])("shows edits in its own page, which came %s a newer one", async (_, order) => {
    const { provider, answer, feed } = overtaken();
    for (const at of order) await answer(at, ["own", "newer"][at]);
    begin({ optimistic: (edit) => edit(provider, (text) => `${text}!`) });
    expect(feed.state.data).toEqual(["own!"]);
  });

  test("takes the cursor from its late page, while a newer one is being edited", async () => {
    const { provider, answer, feed } = overtaken();
    await answer(1, { title: "newer" });
    begin({ optimistic: (edit) => edit(provider, (page) => page) });
    await answer(0, { title: "late", next: "b" });
    expect([titlesOf(feed), feed.hasMore]).toEqual(["late", true]);
  });

  test("rolls back the edits that were made just before and after it took a page", async () => {
    const source = served({ title: "old" }).provider;
    const feed = paginate(source, options);
    await source.read();
    const before = mark(source, "!");
    const read = feed.read();
    jest.advanceTimersByTime(1);
    const after = mark(source, "?");
    await read;
    await before.fail();
    expect(titlesOf(feed)).toBe("old?");
    await after.fail();
    expect(titlesOf(feed)).toBe("old");
  });
});
