import { createScope, entity, hydrate, paginate, select, write } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";
import { forbidReports } from "../../test/support/reports";

isolateTests();

forbidReports();

const key = ({ id }) => id;
const rows = (...ids) => ids.map((id) => ({ id }));
const star = (book) => ({ ...book, isStarred: true });

/** A loaded list, with a detail and another list that are yet to load. */
async function library() {
  const [list, detail, other] = [served(rows(1, 2)), served({ id: 1 }), manual({ id: "other" })];
  const books = entity({ key, in: [list.provider, detail.provider, other.provider] });
  await list.provider.read();
  const record = books.byId(1);
  return { list, detail, other, books, record, remove: (edit) => edit.remove(record) };
}

describe("a removed row", () => {
  test.each([
    ["before", 999, rows(3)],
    ["at the time of", 1000, rows(1, 3)],
    ["after", 1001, rows(1, 3)],
  ])("comes back with a snapshot only if that isn't older (%s it)", async (_, updatedAt, kept) => {
    jest.useFakeTimers({ now: 1000 });
    const { other, remove } = await library();
    await write(() => {}, { optimistic: remove });
    jest.advanceTimersByTime(10);
    const entry = { id: "other", keys: [], queries: [], data: rows(1, 3), updatedAt };
    hydrate({ version: 1, entries: [entry] });
    expect(other.provider.state.data).toEqual(kept);
  });

  test("doesn't come back with a read that began just before the write's end", async () => {
    const { other, remove } = await library();
    const removal = begin({ optimistic: remove });
    const read = other.provider.read();
    await removal.succeed();
    await other.answer(0, rows(1, 3));
    expect(await read).toEqual(rows(3));
  });

  test("doesn't come back with such a read if the write removed many rows", async () => {
    const { list, other, books } = await library();
    const ids = [1, 2, 3, 4, 5, 6];
    list.provider.setData(rows(...ids));
    const records = ids.map((id) => books.byId(id));
    const removal = begin({ confirm: (edit) => records.forEach((each) => edit.remove(each)) });
    const read = other.provider.read();
    await removal.succeed();
    await other.answer(0, rows(...ids, 7));
    expect(await read).toEqual(rows(7));
  });

  test.each([
    ["", "related"],
    ["related", ""],
  ])("also leaves the lists within the rows after it (paths %j, %j)", async (...paths) => {
    const { provider } = served([{ id: 1 }, { id: 2, related: rows(1, 3) }]);
    const books = entity({ key, in: paths.map((path) => [provider, path]) });
    await provider.read();
    begin({ optimistic: (edit) => edit.remove(books.byId(1)) });
    expect(provider.state.data).toEqual([{ id: 2, related: rows(3) }]);
  });
});

describe("a place that holds the record, but not as a row,", () => {
  test("isn't cleaned if it loads during the removal", async () => {
    const { detail, remove } = await library();
    const removal = begin({ optimistic: remove });
    await detail.provider.read();
    await removal.succeed();
    expect([detail.provider.state.data, detail.provider.meta.stale]).toEqual([{ id: 1 }, false]);
  });

  test("is cleaned as the write asks, though confirm has removed the record's rows", async () => {
    const { list, detail, remove } = await library();
    await detail.provider.read();
    await write(() => {}, { optimistic: (edit) => edit(detail.provider, star), confirm: remove });
    expect([list.provider.state.data, list.provider.meta.stale]).toEqual([rows(2), false]);
    expect(detail.provider.meta.stale).toBe(true);
  });
});

describe("a feed of four pages, with a selector over the second,", () => {
  /** Returns the pages that are fetched again after a write about the second page's record. */
  async function fetchedAfter(change) {
    const fetched = [];
    const { provider: pages } = served(({ at }) => (fetched.push(at), rows(at)));
    const feed = paginate(pages, { first: { at: 1 }, next: (_, all) => ({ at: all.length + 1 }) });
    const record = entity({ key, in: [feed] }).byId(2);
    shown(feed);
    await feed.read();
    for (let more = 0; more < 3; more++) await feed.readMore();
    await select(({ get }) => get(pages.query({ at: 2 }))).read();
    fetched.length = 0;
    await begin({ optimistic: (edit) => change(edit, record) }).succeed();
    return fetched;
  }

  test("fetches that page and the later ones when its row is removed", async () => {
    expect(await fetchedAfter((edit, record) => edit.remove(record))).toEqual([2, 3, 4]);
  });

  test("fetches only that page when its row is edited", async () => {
    expect(await fetchedAfter((edit, record) => edit(record, star))).toEqual([2]);
  });
});

describe("a write's removes", () => {
  test("may name a place that never loaded", async () => {
    const { detail, record } = await library();
    await write(() => {}, { removes: [detail.provider] });
    expect(record.state.data).toEqual({ id: 1 });
  });

  test("doesn't delete the records of a list that it names", async () => {
    const { list, record } = await library();
    await write(() => {}, { removes: [list.provider] });
    expect([list.provider.state.data, record.state.data]).toEqual([undefined, { id: 1 }]);
  });

  test("brings no entity into a scope that uses none of its places", async () => {
    await library();
    const scope = createScope();
    await write(() => {}, { scope, removes: [scope.get(served(1).provider)] });
    expect(scope.providers.getByTag("entity").size).toBe(0);
  });

  test("isn't undone by a later edit of a record that a selector took from there", async () => {
    const [list, detail] = [served(rows(1)), served({ id: 1 })];
    const selector = select(({ get }) => get(detail.provider));
    const record = entity({ key, in: [list.provider, detail.provider, selector] }).byId(1);
    shown(selector);
    await list.provider.read();
    await flush();
    await begin({ removes: [detail.provider] }).succeed();
    await begin({ optimistic: (edit) => edit(record, star) }).succeed();
    expect([selector.state.data, detail.reads]).toEqual([undefined, 1]);
  });
});

test("a record within a later row still takes changes after another entity's row is removed", async () => {
  const post = (id, author) => ({ id, author: { id: author } });
  const list = served([post(1, "a"), post(2, "b"), post(3, "b")]).provider;
  const posts = entity({ key, in: [list] });
  const authors = entity({ key, in: [[list, "author"]] });
  await list.read();
  await write(() => {}, { optimistic: (edit) => edit.remove(posts.byId(1)) });
  authors.byId("b").setData(star);
  const starred = { id: "b", isStarred: true };
  expect(list.state.data.map(({ author }) => author)).toEqual([starred, starred]);
});

describe.each([
  ["a subscribed", shown],
  ["an unsubscribed", (selector) => selector.read()],
])("%s selector's copy doesn't keep a record", (_, use) => {
  test("whose detail was removed", async () => {
    const detail = served({ id: 1 }).provider;
    const copy = select(({ get }) => get(detail));
    const record = entity({ key, in: [detail, copy] }).byId(1);
    await use(copy);
    await flush();
    expect(record.state.data).toEqual({ id: 1 });
    await write(() => {}, { removes: [detail] });
    await flush();
    expect(record.state.data).toBeUndefined();
  });

  test("whose row was removed", async () => {
    const server = served(rows(1, 2));
    const list = server.provider;
    const first = select(async ({ get }) => (await get(list))[0]);
    const record = entity({ key, in: [list, first] }).byId(1);
    await use(first);
    await flush();
    expect(record.state.data).toEqual({ id: 1 });
    await write(() => server.data.shift(), { optimistic: (edit) => edit.remove(record) });
    await flush();
    expect(record.state.data).toBeUndefined();
  });
});
