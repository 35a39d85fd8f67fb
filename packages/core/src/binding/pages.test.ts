import { origin, pagesActions, pagesStatus, paginate } from "@headwater/core";
import { createStatusReader, observeRead, PAGES, pagesFields, READ } from "@headwater/core/binding";
import { flush, isolateTests } from "../../test/support/manual";

isolateTests();

const NONE = { hasMore: false, hasPrevious: false, loadingMore: false };

async function loadedFeed(fetch = (page) => page) {
  const feed = paginate(
    origin(({ query }) => fetch(query.page)),
    {
      id: "feed",
      first: { page: 2 },
      next: (page) => ({ page: page + 1 }),
      previous: (page) => ({ page: page - 1 }),
    },
  );
  await feed.read();
  return feed;
}

test("the status is the feed's, but for a first render or no feed", async () => {
  const feed = await loadedFeed();
  expect(pagesStatus(feed)).toEqual({ hasMore: true, hasPrevious: true, loadingMore: false });
  void feed.readMore();
  expect(pagesStatus(feed).loadingMore).toBe(true);
  expect(pagesStatus(feed, feed.state)).toEqual(NONE);
  expect(pagesStatus(null)).toEqual(NONE);
});

test("the actions need no this, and resolve to the pages", async () => {
  const { readMore, readPrevious } = pagesActions("ui", await loadedFeed());
  expect(await readMore()).toEqual([2, 3]);
  expect(await readPrevious()).toEqual([1, 2, 3]);
});

test("an action's failure is logged, and needs no handler", async () => {
  const log = jest.spyOn(console, "error").mockImplementation(() => {});
  const feed = await loadedFeed((page) => (page > 2 ? Promise.reject(new Error("Down")) : page));
  void pagesActions("ui", feed).readMore();
  await flush();
  expect(log.mock.calls).toEqual([['ui: Error "Down" in provider "feed"']]);
});

test("with no feed, an action resolves to the value given in its place", async () => {
  expect(await pagesActions("ui", false).readMore()).toBe(false);
});

describe("the items", () => {
  const feedOf = (options?) =>
    paginate(
      origin(() => ({ rows: ["Emma", "Persuasion"] })),
      { next: () => undefined, ...options },
    );
  const withItems = () => feedOf({ items: (page) => page.rows });
  const readerOf = (feed, trail = {}) => createStatusReader("ui", {}, feed, trail, pagesFields);

  test("are the rows of the pages on show, whatever select gives", async () => {
    const feed = withItems();
    await feed.read();
    const state = readerOf(feed).get({ select: (pages) => pages.length });
    expect(state).toMatchObject({ data: 1, items: ["Emma", "Persuasion"] });
  });

  test.each([
    ["no page", withItems],
    ["no feed", () => null],
  ])("are one empty list while there is %s", (_, make) => {
    const reader = readerOf(make());
    expect(reader.get().items).toEqual([]);
    expect(reader.get().items).toBe(reader.get().items);
  });

  test("are missing for a feed with no items option", async () => {
    const feed = feedOf();
    await feed.read();
    expect(readerOf(feed).get().items).toBeUndefined();
  });

  test("that keepPrevious keeps are found as their own feed finds them", async () => {
    const trail = {};
    readerOf(withItems(), trail).subscribe(() => {});
    await flush();
    const next = readerOf(feedOf({ items: (page) => page.results }), trail);
    expect(next.get({ keepPrevious: true }).items).toEqual(["Emma", "Persuasion"]);
  });
});

describe("a feed's observer", () => {
  const host = { name: "ui", environment: {}, isLive: () => true, track() {}, trigger() {} };
  const observe = (feed, kind) =>
    observeRead(
      host,
      () => feed,
      () => undefined,
      kind,
    );

  test.each([
    ["useRead", READ],
    ["usePages", PAGES],
  ])("has just the fields that the kind of %s lists", async (_, kind) => {
    const state = observe(await loadedFeed(), kind).get();
    expect(Object.keys(state).sort()).toEqual([...kind.fields].sort());
  });

  test("has actions that read the next page and the one before", async () => {
    const { readMore, readPrevious } = observe(await loadedFeed(), PAGES).actions;
    expect(await readMore()).toEqual([2, 3]);
    expect(await readPrevious()).toEqual([1, 2, 3]);
  });
});
