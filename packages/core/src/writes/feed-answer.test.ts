import { paginate } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const next = (_, all) => ({ page: all.length });
const prepend = (row) => (pages) => [[row, ...pages[0]], ...pages.slice(1)];
const saving = (feed, update = prepend("saved")) => ({ confirm: (edit) => edit(feed, update) });

/** A subscribed feed that has read its first page. */
async function firstPage(options) {
  const server = served(["a"]);
  const feed = paginate(server.provider, { first: { page: 0 }, next, ...options });
  const seen = shown(feed);
  await flush();
  return { server, feed, seen };
}

test("a feed's answer takes the place of the write's edit of a page in one step", async () => {
  const { server, feed, seen } = await firstPage();
  const page = server.provider.query({ page: 0 });
  const pending = begin({
    optimistic: (edit) => edit(page, (rows) => ["draft", ...rows]),
    ...saving(feed),
  });
  await flush();
  server.data = ["saved", "a"];
  await pending.succeed();
  expect(seen.slice(1)).toEqual([[["a"]], [["draft", "a"]], [["saved", "a"]]]);
});

test("a feed that is still loading takes no answer, and is fetched again", async () => {
  const { provider, answer } = manual();
  const feed = paginate(provider, { next });
  const update = jest.fn(prepend("saved"));
  shown(feed);
  await flush();
  await begin(saving(feed, update)).succeed();
  await answer(0, ["a"]);
  await answer(1, ["saved", "a"]);
  expect(feed.state.data).toEqual([["saved", "a"]]);
  expect(update).not.toHaveBeenCalled();
});

describe("a feed shows the answer, and is fetched all the same,", () => {
  test("if it parses its pages, which so can't be given back", async () => {
    const { server, feed, seen } = await firstPage({ parse: (pages) => pages });
    await begin(saving(feed)).succeed();
    expect(seen).toContainEqual([["saved", "a"]]);
    expect(server.reads).toBe(2);
  });

  test("if the answer changes the number of pages", async () => {
    const { server, feed, seen } = await firstPage();
    await begin(saving(feed, (pages) => [...pages, ["saved"]])).succeed();
    expect(seen).toContainEqual([["a"], ["saved"]]);
    expect(server.reads).toBeGreaterThan(1);
  });

  test("if it was cleaned during the write", async () => {
    const { server, feed, seen } = await firstPage();
    const pending = begin(saving(feed));
    server.data = ["saved", "a"];
    feed.cleanCache();
    await flush();
    await pending.succeed();
    expect(seen).toContainEqual([["saved", "saved", "a"]]);
    expect(feed.state.data).toEqual([["saved", "a"]]);
  });

  test("if another write is editing it, so that the answer outlasts the next page", async () => {
    const { server, feed } = await firstPage();
    const other = begin({ optimistic: (edit) => edit(feed, prepend("draft")) });
    server.data = ({ page }) => (page ? ["b"] : ["saved", "a"]);
    await begin(saving(feed)).succeed();
    expect(feed.state.data).toEqual([["draft", "saved", "a"]]);
    await other.fail();
    expect(await feed.readMore()).toEqual([["saved", "a"], ["b"]]);
  });
});

test("an answer that changes a feed in place is warned of, and the feed is fetched", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const reported = jest.spyOn(console, "error").mockImplementation(() => {});
  const { server, feed } = await firstPage();
  server.data = ["saved", "a"];
  await begin(saving(feed, (pages) => void pages[0].unshift("draft"))).succeed();
  expect(feed.state.data).toEqual([["saved", "a"]]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("returned undefined")]]);
  expect(reported).not.toHaveBeenCalled();
});

test("an answer that changes a feed in place passes in silence in production", async () => {
  jest.replaceProperty(process, "env", { NODE_ENV: "production" });
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const { feed } = await firstPage();
  await begin(saving(feed, (pages) => void pages[0].unshift("draft"))).succeed();
  expect(warn).not.toHaveBeenCalled();
});
