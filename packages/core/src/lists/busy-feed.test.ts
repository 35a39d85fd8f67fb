import { derive, entity, hydrate, origin, paginate, select, write } from "@headwater/core";
import { deferred, flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();

const page = (n, title = "old") => ({ rows: [{ id: n, title }], next: n + 1 });
const next = ({ next: n }) => ({ n });
const titlesOf = (pages) => pages.flatMap(({ rows }) => rows.map(({ title }) => title)).join();

async function onePage() {
  const source = manual();
  const feed = paginate(source.provider, { next });
  const record = entity({ key: (row) => row.id, in: [[feed, "rows"]] });
  const over = [
    derive(({ get }) => titlesOf(get(feed))),
    select(async ({ get }) => titlesOf(await get(feed))),
  ];
  over.forEach(shown);
  await source.answer(0, page(0));
  const titles = () => [titlesOf(feed.state.data), ...over.map(({ state }) => state.data)];
  const edits = {
    record: (edit) => edit(record.byId(0), (row) => ({ ...row, title: "new" })),
    page: (edit) => edit(source.provider, () => page(0, "new")),
  };
  return { source, feed, titles, edits };
}

const busyWith = {
  "the next page loads": ({ feed }) => void feed.readMore(),
  "the next page has failed": async ({ feed, source }) => {
    feed.readMore();
    await flush();
    source.calls[1].reject(new Error("offline"));
  },
  "the first page reloads": ({ source }) => source.provider.cleanCache(),
};

describe.each(Object.keys(busyWith))("while %s", (doing) => {
  test.each(["record", "page"])("an edit of a %s and its rollback show at once", async (kind) => {
    const world = await onePage();
    await busyWith[doing](world);
    await flush();
    const reply = deferred();
    write(() => reply.promise, { optimistic: world.edits[kind] }).catch(() => {});
    expect(world.titles().slice(0, 2)).toEqual(["new", "new"]);
    await flush();
    expect(world.titles()).toEqual(["new", "new", "new"]);
    reply.reject(new Error("refused"));
    await flush();
    expect(world.titles()).toEqual(["old", "old", "old"]);
  });
});

test("an edit of a page that has reloaded shows in its old rows, until the rest have", async () => {
  const { source, feed, titles } = await onePage();
  feed.readMore();
  await source.answer(1, page(1));
  source.provider.cleanCache();
  await source.answer(2, page(0, "refetched"));
  const mark = ({ rows: [row], ...rest }) => ({
    ...rest,
    rows: [{ ...row, title: `${row.title}!` }],
  });
  write(() => deferred().promise, { optimistic: (edit) => edit(source.provider, mark) });
  await flush();
  expect(titles()).toEqual(["old!,old", "old!,old", "old!,old"]);
  await source.answer(3, page(1, "refetched"));
  expect(titles()[0]).toBe("refetched!,refetched");
});

test.each([
  ["before", 0],
  ["after", 1],
])("a page arrives though cleans that began %s readMore outpace the reload", async (_, delay) => {
  jest.useFakeTimers();
  const source = origin(async ({ query: { n = 0 } }) => {
    await new Promise((resolve) => setTimeout(resolve, 300));
    return page(n);
  });
  const feed = paginate(source, { next });
  const lengths = shown(select(async ({ get }) => (await get(feed)).length));
  for (let pages = 0; pages < 3; pages++) {
    feed.readMore();
    await jest.advanceTimersByTimeAsync(400);
  }
  if (!delay) source.cleanCache();
  const more = feed.readMore();
  setInterval(() => source.cleanCache(), 100);
  await jest.advanceTimersByTimeAsync(250);
  expect(feed.loadingMore).toBe(true);
  await jest.advanceTimersByTimeAsync(250);
  expect([(await more).length, feed.loadingMore]).toEqual([4, false]);
  await jest.advanceTimersByTimeAsync(20_000);
  expect(lengths).toEqual([undefined, 1, 2, 3, 4]);
});

test("a change by setData stays when a page is added, until its page is fetched again", async () => {
  const { source, feed, titles } = await onePage();
  feed.setData(([first]) => [{ ...first, rows: [{ id: 0, title: "set" }] }]);
  feed.readMore();
  await source.answer(1, page(1));
  expect(titles()).toEqual(["set,old", "set,old", "set,old"]);
  source.provider.cleanCache();
  await source.answer(2, page(0));
  await source.answer(3, page(1));
  expect(titles()[0]).toBe("old,old");
});

test("a cursor that leads to a page in the list ends it, with one warning", async () => {
  const warned = jest.spyOn(console, "warn").mockImplementation(() => {});
  const feed = paginate(
    origin(({ query }) => page(query.n ?? 0)),
    { id: "stuck", next: () => ({ n: 1 }) },
  );
  await feed.read();
  for (let times = 0; times < 3; times++) await feed.readMore();
  expect([feed.state.data.length, feed.hasMore]).toEqual([2, false]);
  feed.cleanCache();
  expect(await feed.read()).toHaveLength(2);
  expect(warned.mock.calls).toEqual([[expect.stringMatching(/"stuck".*Return undefined/)]]);
});

test("a row that is edited twice never goes back to its first edit as the writes succeed", async () => {
  let saved = "old";
  const source = origin(() => page(0, saved));
  const feed = paginate(source, { next });
  const record = entity({ key: (row) => row.id, in: [[feed, "rows"]] });
  await feed.read();
  const replies = ["first", "second"].map((title) => {
    const reply = deferred();
    const optimistic = (edit) => edit(record.byId(0), (row) => ({ ...row, title }));
    void write(() => reply.promise, { optimistic });
    return reply;
  });
  const seen = new Set();
  const stop = feed.subscribe(({ data }) => seen.add(titlesOf(data)));
  replies[0].resolve();
  await flush();
  saved = "second";
  replies[1].resolve();
  await flush();
  stop();
  expect([...seen]).toEqual(["second"]);
});

test("an edit of the page that is reloading sends no request for the next", async () => {
  const { source, feed, titles, edits } = await onePage();
  feed.readMore();
  await source.answer(1, page(1));
  source.provider.cleanCache();
  await flush();
  write(() => deferred().promise, { optimistic: edits.record });
  await flush();
  expect([titles()[0], source.calls.length]).toEqual(["new,old", 3]);
});

test("a snapshot that a busy feed shows is never followed by the old cursor's page", async () => {
  const source = manual({ id: "moved-pages" });
  const feed = paginate(source.provider, { id: "moved-feed", next });
  void feed.read();
  await source.answer(0, page(0));
  const more = feed.readMore();
  await flush();
  void write(() => deferred().promise, { optimistic: (edit) => edit(source.provider, (it) => it) });
  for (let times = 0; times < 3; times++) {
    source.provider.cleanCache();
    await flush();
  }
  const entry = { id: feed.id, keys: [], queries: [], data: [page(6)], updatedAt: Date.now() + 1 };
  hydrate({ version: 1, entries: [entry] });
  // Only the pages beyond the first answer, so the feed can't reload.
  for (let at = 1; at < source.calls.length; at++) {
    const n = source.calls[at].query?.n;
    if (n) await source.answer(at, page(n));
  }
  const [first, second] = await more;
  expect(second).toEqual(page(first.next));
});
