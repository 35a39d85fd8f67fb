import { origin, pagesActions, pagesStatus, paginate } from "@headwater/core";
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
