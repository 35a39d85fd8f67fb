import { createScope, origin, paginate, select } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();

test("a subscribed selector shows hydrated data whose source is lacking, then reads", async () => {
  const source = origin(({ context }) => context.where, { id: "source" });
  const selector = select(({ get }) => get(source), { id: "selector" });
  const [server, browser] = ["server", "browser"].map((where) =>
    createScope({ context: { where } }),
  );
  jest.useFakeTimers();
  const seen = shown(browser.get(selector));
  await flush();
  jest.advanceTimersByTime(1);
  await server.get(selector).read();
  browser.hydrate(server.dehydrate({ filter: ({ id }) => id === "selector" }));
  await flush();
  expect(seen).toEqual([undefined, "browser", "server", "browser"]);
});

test("asking for more of a feed whose pages were set joins the reload that is under way", async () => {
  const source = origin(({ query }) => query.page ?? 1);
  const feed = paginate(source, { next: (page) => ({ page: page + 1 }) });
  feed.setData([1]);
  feed.cleanCache();
  const starts = jest.fn();
  feed.on("readStart", starts);
  feed.read();
  const more = feed.readMore();
  expect(starts).toHaveBeenCalledTimes(1);
  expect(await more).toEqual([1, 2]);
});

test("an edit doesn't lengthen a cacheTime, though the clock was put back", async () => {
  jest.useFakeTimers();
  const server = served("Emma", { cacheTime: 1000 });
  const books = server.provider;
  await books.read();
  jest.advanceTimersByTime(600);
  jest.setSystemTime(Date.now() - 60_000);
  await begin({ optimistic: (edit) => edit(books, () => "Persuasion") }).fail();
  jest.advanceTimersByTime(500);
  await books.read();
  expect(server.reads).toBe(2);
});

test.each([
  ["is out of date after its parent's clean", (books) => books.cleanCache(), true],
  [
    "stays out of date if the parent is then set",
    (books) => (books.cleanCache(), books.setData("all")),
    true,
  ],
  [
    "owes nothing to a clean before a logout",
    (books, scope) => (books.cleanCache(), scope.reset()),
    false,
  ],
])("a child's snapshot %s", async (_, act, stale) => {
  jest.useFakeTimers();
  const { provider } = served("Emma", { id: "books" });
  const [server, browser] = [createScope(), createScope()];
  await server.get(provider).query(1).read();
  jest.advanceTimersByTime(10);
  act(browser.get(provider), browser);
  browser.hydrate(server.dehydrate());
  const child = browser.get(provider).query(1);
  expect([child.state.data, child.meta.stale]).toEqual(["Emma", stale]);
});
