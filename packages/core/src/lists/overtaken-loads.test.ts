import { createScope, defaultScope, origin, paginate, Selector } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { deferred, flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers());

const titlesOf = (pages) => pages?.map(({ title }) => title).join();
const append = (text) => (old) => ({ ...old, title: old.title + text });
const exclaim = (page) => begin({ optimistic: (edit) => edit(page, append("!")) });

/** A subscribed feed that holds `count` pages, titled "old". The test answers later requests. */
async function feedOf(count, { hydrated = false, ...options } = {}) {
  const waiting = [];
  const source = origin(
    ({ query: { n } }) => {
      const request = { n, ...deferred() };
      waiting.push(request);
      return request.promise;
    },
    { id: "pages" },
  );
  const next = (page) => page.next && { n: page.next };
  const feed = paginate(source, { id: "feed", first: { n: 0 }, next, ...options });
  const asked = () => waiting.map(({ n }) => n);
  /** Takes the oldest unanswered request for a page. */
  function take(n) {
    expect(asked()).toContain(n);
    return waiting.splice(asked().indexOf(n), 1)[0];
  }
  async function answer(n, title, fields?) {
    await flush();
    take(n).resolve({ title, next: n + 1, ...fields });
    await flush();
  }
  const scope = hydrated ? createScope() : defaultScope;
  for (let n = 0; n < count; n++) {
    scope.get(feed).readMore();
    await answer(n, "old");
  }
  if (hydrated) defaultScope.hydrate(scope.dehydrate());
  const seen = shown(feed);
  const page = (n) => source.query({ n });
  const titles = () => titlesOf(feed.state.data);
  return { source, feed, page, asked, take, answer, seen, titles };
}

async function clean(provider, times = 1) {
  for (let done = 0; done < times; done++) {
    provider.cleanCache();
    await flush();
  }
}

/** Calls `readMore` between two cleans, so that it gives up waiting for the reload. */
async function readMoreBetweenCleans(feed, cleaned) {
  await clean(cleaned);
  const more = feed.readMore();
  await clean(cleaned);
  return { more };
}

describe("when cleans outpace the reload, readMore", () => {
  test("adds its page to the list on show, and the list goes on from it", async () => {
    const { feed, source, answer } = await feedOf(1);
    const { more } = await readMoreBetweenCleans(feed, source);
    await answer(1, "added");
    expect([titlesOf(await more), feed.hasMore]).toEqual(["old,added", true]);
  });

  test("asks for nothing at the end of the list", async () => {
    const { feed, source, answer, asked } = await feedOf(1);
    feed.readMore();
    await answer(1, "last", { next: undefined });
    const { more } = await readMoreBetweenCleans(feed, source);
    expect([titlesOf(await more), asked()]).toEqual(["old,last", [0]]);
  });

  test("takes a page that was prefetched, and follows its edits", async () => {
    const { feed, page, answer, titles } = await feedOf(1);
    page(1).read();
    await answer(1, "prefetched");
    jest.advanceTimersByTime(1);
    const { more } = await readMoreBetweenCleans(feed, page(0));
    expect(titlesOf(await more)).toBe("old,prefetched");
    exclaim(page(1));
    expect(titles()).toBe("old,prefetched!");
  });

  test("makes do with a page that has come since it was called", async () => {
    const { feed, source, page, answer, titles } = await feedOf(1);
    feed.readMore();
    await flush();
    await clean(page(0));
    await answer(1, "added");
    await clean(source);
    expect([titles(), feed.loadingMore]).toEqual(["old,added", false]);
  });

  test("makes do with the answer to a request that a clean has overtaken", async () => {
    const { feed, source, answer, titles } = await feedOf(1);
    feed.readMore();
    await flush();
    await clean(source, 2);
    await answer(1, "added");
    expect([titles(), feed.loadingMore]).toEqual(["old,added", false]);
  });

  test("waits for the newest request if an overtaken one fails", async () => {
    const { feed, source, page, take, answer } = await feedOf(1);
    page(1).setData({ title: "outdated" });
    await clean(page(1));
    jest.advanceTimersByTime(1);
    const more = feed.readMore();
    await flush();
    await clean(source, 2);
    take(1).reject(new Error("down"));
    await answer(1, "added");
    expect(titlesOf(await more)).toBe("old,added");
  });

  test("adds no second page if a preview has shown its own", async () => {
    const { feed, page, answer, asked, titles } = await feedOf(2);
    feed.readMore();
    await flush();
    await clean(page(1));
    exclaim(page(0));
    await answer(2, "added");
    expect([titles(), feed.loadingMore]).toEqual(["old!,old,added", true]);
    await clean(page(1));
    expect([titles(), feed.loadingMore]).toEqual(["old!,old,added", false]);
    expect(asked()).not.toContain(3);
  });

  test("adds nothing to pages of unknown origin that were set meanwhile", async () => {
    const { feed, source, answer, titles } = await feedOf(1);
    await readMoreBetweenCleans(feed, source);
    feed.setData((pages) => [...pages, { title: "set", next: 7 }]);
    await answer(1, "added");
    expect([titles(), feed.loadingMore]).toEqual(["old,set", false]);
  });

  test("leaves a hydrated feed following the edits of its last page", async () => {
    const { feed, page, titles } = await feedOf(2, { hydrated: true });
    await readMoreBetweenCleans(feed, page(0));
    exclaim(page(1));
    expect(titles()).toBe("old,old!");
  });
});

describe("a page that was added while cleans outpaced the reload", () => {
  test("isn't taken away by a reload that began before it came", async () => {
    const { feed, page, answer, titles } = await feedOf(1);
    await readMoreBetweenCleans(feed, page(0));
    await answer(0, "overtaken");
    await answer(1, "added");
    await answer(0, "new");
    expect([titles(), feed.state.loading]).toEqual(["new,added", false]);
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7, 8])(
    "isn't taken away by a preview whose page comes %i microtasks after it",
    async (hops) => {
      const { feed, page, take, seen } = await feedOf(1);
      await readMoreBetweenCleans(feed, page(0));
      await clean(page(0));
      take(1).resolve({ title: "added" });
      for (let hop = 0; hop < hops; hop++) await undefined;
      take(0).resolve({ title: "overtaken", next: 1 });
      await flush();
      const lengths = seen.map((pages) => pages.length);
      expect(lengths.join("")).toMatch(/^1*2+$/);
    },
  );

  /** Adds the pages 1 and 2 in that way. Page 1 is then reloading, and so is page 0. */
  async function twoAdded() {
    const world = await feedOf(1);
    const { feed, source, page, answer } = world;
    feed.readMore();
    await flush();
    await clean(source, 2);
    await answer(1, "added");
    feed.readMore();
    await flush();
    await clean(page(0));
    await answer(2, "added");
    expect(world.titles()).toBe("old,added,added");
    return world;
  }

  async function finishReload({ asked, answer }) {
    while (asked().length) await answer(asked()[0], `new ${asked()[0]}`);
  }

  test("ends the list if it has lost its cursor when it is fetched again", async () => {
    const world = await twoAdded();
    await world.answer(1, "last", { next: undefined });
    await finishReload(world);
    expect([world.titles(), world.feed.hasMore]).toEqual(["new 0,last", false]);
  });

  test("leads where its next fetch does, though it has been set since", async () => {
    const world = await twoAdded();
    await world.answer(1, "moved", { next: 7 });
    world.page(1).setData(append("+"));
    await finishReload(world);
    expect(world.titles()).toBe("new 0,moved+,new 7");
  });
});

test.each([
  ["an edit of a page", exclaim],
  ["a page that is set", (page) => page.setData(append("+"))],
  [
    "a snapshot's stale page",
    (page) => {
      jest.advanceTimersByTime(1);
      const elsewhere = createScope();
      elsewhere.get(page).setData({ title: "saved", next: 2 });
      const snapshot = elsewhere.dehydrate();
      const entries = snapshot.entries.map((entry) => ({ ...entry, stale: true }));
      defaultScope.hydrate({ ...snapshot, entries });
    },
  ],
])("%s doesn't keep readMore from waiting for the reload", async (_, change) => {
  const { feed, page, asked } = await feedOf(2);
  await clean(page(0));
  feed.readMore();
  change(page(1));
  await flush();
  expect(asked()).toEqual([0]);
});

test("a readMore that a reset has ended leaves the next one its page", async () => {
  const { feed, page, answer, asked, seen } = await feedOf(1);
  seen.stop();
  const ended = feed.readMore();
  const elsewhere = createScope();
  elsewhere.get(page(0)).setData({ title: "saved", next: 1 });
  await elsewhere.get(feed).read();
  defaultScope.reset();
  defaultScope.hydrate(elsewhere.dehydrate());
  const more = feed.readMore();
  await expect(ended).rejects.toMatchObject({ name: "AbortError" });
  await clean(page(0));
  while (asked().length) await answer(asked()[0], "new");
  expect(titlesOf(await more)).toBe("new,new");
});

describe("a load that cleans keep overtaking is previewed", () => {
  test.each([
    ["as it is", {}, "old,new"],
    ["as the feed parses it", { parse: (pages) => pages.map(append("?")) }, "old?,new?"],
  ])("%s", async (_, options, expected) => {
    const { feed, page, answer, titles } = await feedOf(2, options);
    await clean(page(1), 3);
    await answer(1, "new");
    expect([titles(), feed.state.loading]).toEqual([expected, true]);
  });

  test("with its own end", async () => {
    const { feed, page, answer } = await feedOf(2);
    await clean(page(1), 3);
    await answer(1, "last", { next: undefined });
    expect(feed.hasMore).toBe(false);
  });

  test.each([
    ["though a page that it has taken was cleaned", (page) => clean(page(1)), "old,old,new"],
    ["with an edit of a page that it has taken", (page) => exclaim(page(1)), "old,old!,new"],
    ["though a dropped page was set", (page) => page(3).setData(append("+")), "old,old,new"],
  ])("%s", async (_, change, expected) => {
    const { feed, page, answer, titles } = await feedOf(4);
    feed.setData((pages) => pages.slice(0, 3));
    await clean(page(2), 3);
    await change(page);
    await answer(2, "new");
    expect(titles()).toBe(expected);
  });

  test("and the feed still follows the cursor of a later fetch that is then set", async () => {
    const { page, answer, titles } = await feedOf(2);
    await clean(page(0), 3);
    await answer(0, "previewed");
    await answer(0, "moved", { next: 7 });
    page(0).setData(append("+"));
    await answer(7, "seventh");
    expect(titles()).toBe("moved+,seventh");
  });
});

test("a join never shows a page that was set beside data that had been replaced by then", async () => {
  const { feed, page, answer } = await feedOf(3);
  const user = served("ann").provider;
  const seen = shown(
    new Selector([user, feed], (_, [name, pages]) => `${name} ${titlesOf(pages)}`),
  );
  await flush();
  await clean(page(2));
  for (const name of ["bob", "cy"]) user.setData(name);
  for (const text of ["+", "+"]) page(1).setData(append(text));
  await answer(2, "new");
  expect(seen).toEqual([undefined, "ann old,old,old", "cy old,old++,new"]);
});
