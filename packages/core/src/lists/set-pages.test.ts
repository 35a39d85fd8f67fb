import { derive, paginate } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const page = (title) => ({ title });
const titlesOf = (pages) => pages.map(({ title }) => title).join();
const append = (text) => (old) => ({ ...old, title: old.title + text });
const appendToAll = (text) => (pages) => pages.map(append(text));

/** A feed that holds the pages "a" and "b". `wrap` may put another provider over the origin. */
async function twoPages({ wrap = (origin) => origin, ...options } = {}) {
  const source = wrap(served(({ n }) => page("abc"[n])).provider);
  const next = (_last, pages) => ({ n: pages.length });
  const feed = paginate(source, { first: { n: 0 }, next, ...options });
  await feed.read();
  await feed.readMore();
  const [a, b] = [0, 1].map((n) => source.query({ n }));
  const titles = () => ({
    feed: titlesOf(feed.state.data),
    pages: titlesOf([a.state.data, b.state.data]),
  });
  return { feed, a, b, titles };
}

const exclaim = (provider) => begin({ optimistic: (edit) => edit(provider, append("!")) });

describe("a feed's setData", () => {
  test("gives each changed page to its own provider", async () => {
    const { feed, titles } = await twoPages();
    feed.setData(([first, second]) => [first, append("+")(second)]);
    expect(titles()).toEqual({ feed: "a,b+", pages: "a,b+" });
  });

  test("may empty the feed with null", async () => {
    const { feed, a } = await twoPages();
    feed.setData(null);
    expect([feed.state.data, a.state.data]).toEqual([null, page("a")]);
  });

  test("that shortens the list leaves the dropped page to be read again", async () => {
    const { feed } = await twoPages();
    feed.setData((pages) => pages.slice(0, 1));
    expect(feed.hasMore).toBe(true);
    expect(titlesOf(await feed.readMore())).toBe("a,b");
  });

  test("that shortens the list keeps it from a dropped page's edits", async () => {
    const { feed, b } = await twoPages();
    feed.setData((pages) => pages.slice(0, 1));
    const { data } = feed.state;
    exclaim(b);
    expect(feed.state.data).toBe(data);
  });

  test("doesn't change which page comes next", async () => {
    const { feed } = await twoPages({ next: ({ title }) => ({ a: { n: 1 }, b: { n: 2 } })[title] });
    feed.setData(appendToAll("+"));
    expect(titlesOf(await feed.readMore())).toBe("a+,b+,c");
  });

  test("still reaches the pages after an edit of one has been rolled back", async () => {
    const { feed, a, titles } = await twoPages();
    await exclaim(a).fail();
    feed.setData(appendToAll("+"));
    expect(titles()).toEqual({ feed: "a+,b+", pages: "a+,b+" });
  });
});

describe("a feed's setData leaves a page's provider alone", () => {
  test("if the page has only moved", async () => {
    const { feed, titles } = await twoPages();
    feed.setData(([first, second]) => [second, first]);
    expect(titles()).toEqual({ feed: "b,a", pages: "a,b" });
  });

  test("if the page is due to be fetched", async () => {
    const { feed, b, titles } = await twoPages();
    b.cleanCache();
    feed.setData(appendToAll("+"));
    expect(titles()).toEqual({ feed: "a+,b+", pages: "a+,b" });
  });

  test("if the list had dropped that page", async () => {
    const { feed, titles } = await twoPages();
    feed.setData((pages) => pages.slice(0, 1));
    feed.setData((pages) => [...pages, page("x")]);
    expect(titles()).toEqual({ feed: "a,x", pages: "a,b" });
  });

  test("if the feed holds pages whose queries it doesn't know", async () => {
    const { feed, titles } = await twoPages();
    feed.setData((pages) => [page("x"), ...pages]);
    feed.setData(([first]) => [append("+")(first)]);
    expect(titles()).toEqual({ feed: "x+", pages: "a,b" });
  });

  test("if the feed parses its pages", async () => {
    const { feed, titles } = await twoPages({ parse: appendToAll("?") });
    feed.setData(appendToAll("+"));
    expect(titles()).toEqual({ feed: "a?+,b?+", pages: "a,b" });
  });

  test("if it is a derive, which has no data of its own", async () => {
    const wrap = (origin) => derive(({ get, query }) => get(origin.query(query)));
    const { feed, titles } = await twoPages({ wrap });
    feed.setData(appendToAll("+"));
    expect(titles()).toEqual({ feed: "a+,b+", pages: "a,b" });
  });
});

describe("while a write edits a page, a feed's setData", () => {
  test("goes beneath the edit, and stays after the rollback", async () => {
    const { feed, a, titles } = await twoPages();
    const writing = exclaim(a);
    feed.setData(appendToAll("+"));
    expect(titles()).toEqual({ feed: "a+!,b+", pages: "a+!,b+" });
    await writing.fail();
    expect(titlesOf(await feed.read())).toBe("a+,b+");
  });

  test("of another page keeps the edit on show", async () => {
    const { feed, a, titles } = await twoPages();
    exclaim(a);
    feed.setData(([first, second]) => [first, append("+")(second)]);
    expect(titles()).toEqual({ feed: "a!,b+", pages: "a!,b+" });
  });

  test("may put another page in its place", async () => {
    const { feed, a, titles } = await twoPages();
    exclaim(a);
    feed.setData((pages) => pages.slice(1));
    expect(titles()).toEqual({ feed: "b", pages: "a!,b" });
  });

  test("keeps an earlier change that only the feed holds", async () => {
    const { feed, a, b, titles } = await twoPages();
    exclaim(a);
    b.cleanCache();
    feed.setData(appendToAll("+"));
    feed.setData((pages) => [...pages]);
    expect(titles().feed).toBe("a+!,b+");
  });
});

describe("while a feed that has been set waits for a page", () => {
  /** A subscribed feed of "a", "b" and "c". `reload` asks for "b" again, and gets no answer. */
  async function threePages() {
    const { provider, answer } = manual();
    const next = (_last, pages) => ({ n: pages.length });
    const feed = paginate(provider, { first: { n: 0 }, next });
    shown(feed);
    await answer(0, page("a"));
    for (const title of "bc") {
      void feed.readMore();
      await answer(-1, page(title));
    }
    const [a, b, c] = [0, 1, 2].map((n) => provider.query({ n }));
    const reload = () => (b.cleanCache(), flush());
    return { feed, a, c, reload, titles: () => titlesOf(feed.state.data) };
  }

  test("an edit from before it was set is taken back at once", async () => {
    const { feed, a, reload, titles } = await threePages();
    const edit = exclaim(a);
    feed.setData((pages) => [...pages]);
    await reload();
    expect(titles()).toBe("a!,b,c");
    await edit.fail();
    expect(titles()).toBe("a,b,c");
  });

  test("an edit of a shortened list is taken back at once", async () => {
    const { feed, a, c, reload, titles } = await threePages();
    feed.setData((pages) => pages.slice(0, 2));
    c.cleanCache();
    await reload();
    const edit = exclaim(a);
    expect(titles()).toBe("a!,b");
    await edit.fail();
    expect(titles()).toBe("a,b");
  });

  test("a page's own setData shows at once", async () => {
    const { feed, a, reload, titles } = await threePages();
    feed.setData((pages) => [...pages]);
    await reload();
    a.setData(page("set"));
    expect(titles()).toBe("set,b,c");
  });
});
