import { createScope, entity, origin, paginate, select, write } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { deferred, flush, isolateTests } from "../../test/support/manual";

isolateTests();

/** A feed whose pages overlap by one row. `from` and `step` are filters. */
function overlapping(options?) {
  const fetcher = jest.fn(({ query: { from = 1, step = 1, at = from } }) => ({
    rows: [{ id: at }, { id: at + step }],
  }));
  const feed = paginate(origin(fetcher), {
    next: ({ rows }) => ({ at: rows[1].id }),
    items: (page) => page.rows,
    key: (row) => row.id,
    ...options,
  });
  return { feed, fetcher };
}
const ids = (provider) => provider.state.data?.map(({ id }) => id);

test("items reads its feed, and lists a row that two pages hold once", async () => {
  const { feed, fetcher } = overlapping();
  expect(await feed.items.read()).toEqual([{ id: 1 }, { id: 2 }]);
  await feed.readMore();
  expect([ids(feed.items), fetcher.mock.calls.length]).toEqual([[1, 2, 3], 2]);
});

test.each([[undefined], [() => undefined]])(
  "with a key of %p, every row is listed",
  async (key) => {
    const { feed } = overlapping({ key });
    await feed.read();
    await feed.readMore();
    expect(ids(feed.items)).toEqual([1, 2, 2, 3]);
  },
);

test("each child of a feed has its own items, always the same provider", async () => {
  const { feed } = overlapping();
  const lists = [
    feed,
    feed.query({}),
    feed.query({ from: 5 }),
    feed.query({ from: 5 }).query({ step: 2 }),
  ];
  await Promise.all(lists.map((list) => list.read()));
  await lists[1].readMore();
  expect(lists.map(({ items }) => ids(items))).toEqual([
    [1, 2],
    [1, 2, 3],
    [5, 6],
    [5, 7],
  ]);
  expect(feed.query({ from: 5 }).items).toBe(lists[2].items);
});

test("a twin's items are the twin of the items, and a logout empties them", async () => {
  const scope = createScope();
  const list = overlapping().feed.query({ from: 5 });
  const { items } = scope.get(list);
  expect(items).toBe(scope.get(list.items));
  await items.read();
  expect([ids(items), ids(list.items)]).toEqual([[5, 6], undefined]);
  scope.reset();
  expect(ids(items)).toBeUndefined();
});

test("an edit shows in items at once, and a selector over them follows", async () => {
  const { feed } = overlapping();
  const row = entity({ key: ({ id }) => id, in: [[feed, "rows"]] });
  const starred = select(
    async ({ get }) => (await get(feed.items)).filter((each) => each.star).length,
  );
  starred.subscribe(() => {});
  await flush();
  void write(() => deferred().promise, {
    optimistic: (edit) => edit(row.byId(2), (old) => ({ ...old, star: true })),
  });
  expect(feed.items.state.data[1]).toEqual({ id: 2, star: true });
  await flush();
  expect(starred.state.data).toBe(1);
});

test.each([[{}], [{ rows: null }], [null]])("a page of %j has no rows", async (page) => {
  const feed = paginate(
    origin(() => page),
    { next: () => undefined, items: ({ rows }) => rows },
  );
  expect(await feed.items.read()).toEqual([]);
});

test("items that are no list fail, and name the feed", async () => {
  const { feed } = overlapping({ id: "feed", items: (page) => page });
  await expect(feed.items.read()).rejects.toThrow(
    /INVALID_OPTIONS in "feed".*items must return a list, but gave object/s,
  );
  expect(feed.items.id).toBe("feed.items");
});

test.each([[{ items: "rows" }], [{ items: undefined }], [{ key: "id" }]])(
  "%j gets a warning, and the feed works",
  async (options) => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    expect(await overlapping(options).feed.read()).toHaveLength(1);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("must be a function")]]);
  },
);

test("a feed that was set to null has no items", async () => {
  const { feed } = overlapping();
  feed.setData(null);
  expect(await feed.items.read()).toEqual([]);
});

test("the rows of a list that comes back after a rollback aren't looked for again", async () => {
  const items = jest.fn((page) => page.rows);
  const { feed } = overlapping({ items });
  await feed.items.read();
  const writing = begin({ optimistic: (edit) => edit(feed, () => []) });
  expect(ids(feed.items)).toEqual([]);
  await writing.fail();
  expect([ids(feed.items), items.mock.calls.length]).toEqual([[1, 2], 1]);
});
