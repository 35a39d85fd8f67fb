import { addPlugin, entity, select } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";
import { forbidReports } from "../../test/support/reports";

isolateTests();

forbidReports();

const key = ({ id }) => id;
const book = (id, likes = 0) => ({ id, likes });
const like = (old) => ({ ...old, likes: old.likes + 1 });

/** A list and the detail of its first book, both loaded, and a place that the test answers. */
async function library() {
  const [list, detail, slow] = [served([book(1), book(2)]), served(book(1)), manual()];
  const books = entity({ key, in: [list.provider, detail.provider, slow.provider] });
  await Promise.all([list.provider.read(), detail.provider.read()]);
  const optimistic = (edit) => edit(books.byId(1), like);
  const confirm = (edit, saved) => edit(books.byId(1), () => saved);
  const likes = () => [list.provider.state.data[0].likes, detail.provider.state.data.likes];
  const stale = () => [list.provider.meta.stale, detail.provider.meta.stale];
  return { list, detail, slow, books, optimistic, confirm, likes, stale };
}

/** Every change of a provider's state during `work`, even those that no subscriber is told of. */
async function changesDuring(provider, work) {
  const changes = [];
  const stop = addPlugin({
    changed(each, change, _payload, _before, { data }) {
      if (each === provider) changes.push({ change, data });
    },
  });
  await work();
  stop();
  return changes;
}

describe("a place that takes a write's answer stays fresh", () => {
  test("if the write had no optimistic edit", async () => {
    const { confirm, likes, stale } = await library();
    await begin({ confirm }).succeed(book(1, 5));
    expect([likes(), stale()]).toEqual([
      [5, 5],
      [false, false],
    ]);
  });

  test("if the write edits and confirms two of its records", async () => {
    const { list, books } = await library();
    await begin({
      optimistic: (edit) => [1, 2].forEach((id) => edit(books.byId(id), like)),
      confirm: (edit, saved) => saved.forEach((each) => edit(books.byId(each.id), () => each)),
    }).succeed([book(1, 5), book(2, 7)]);
    expect(list.provider.state.data).toEqual([book(1, 5), book(2, 7)]);
    expect(list.provider.meta.stale).toBe(false);
  });

  test("if the write confirms one record twice", async () => {
    const { optimistic, likes, stale } = await library();
    await begin({ confirm: (edit) => [1, 2].forEach(() => optimistic(edit)) }).succeed();
    expect([likes(), stale()]).toEqual([
      [2, 2],
      [false, false],
    ]);
  });

  test.each([
    ["only what the answer does", ([first, ...rest]) => [{ ...first, likes: 1 }, ...rest], false],
    ["more than the answer", (rows) => [...rows, book(3)], true],
  ])("unless its own edit does more (one that does %s)", async (_, update, isStale) => {
    const { list, confirm } = await library();
    const optimistic = (edit) => edit(list.provider, update);
    await begin({ optimistic, confirm }).succeed(book(1, 1));
    expect(list.provider.state.data).toEqual(update([book(1, 1), book(2)]));
    expect(list.provider.meta.stale).toBe(isStale);
  });

  test("unless it was stale before", async () => {
    const { list, confirm } = await library();
    list.provider.cleanCache();
    const cleaned = jest.fn();
    list.provider.on("cleanCache", cleaned);
    await begin({ confirm }).succeed(book(1, 5));
    expect([cleaned.mock.calls.length, list.provider.meta.stale]).toEqual([1, true]);
  });

  test("unless it was cleaned during the write", async () => {
    const { list, optimistic, confirm } = await library();
    shown(list.provider);
    const liking = begin({ optimistic, confirm });
    list.data = [book(1, 5), book(2), book(3)];
    list.provider.cleanCache();
    await flush();
    await liking.succeed(book(1, 5));
    expect(list.provider.state.data).toEqual(list.data);
  });
});

describe("a write's own edit of a place", () => {
  test("never shows over the answer, if the place holds just that record", async () => {
    const { detail, confirm } = await library();
    const liking = begin({ optimistic: (edit) => edit(detail.provider, like), confirm });
    const changes = await changesDuring(detail.provider, () => liking.succeed(book(1, 5)));
    expect(new Set(changes.map(({ data }) => data.likes))).toEqual(new Set([5]));
  });

  test("hides no later change once the answer has done the same, even in a stale list", async () => {
    const { list, books, confirm, likes } = await library();
    list.provider.cleanCache();
    const optimistic = (edit) => edit(list.provider, (rows) => rows.with(0, book(1, 1)));
    await begin({ optimistic, confirm }).succeed(book(1, 1));
    books.byId(1).setData(book(1, 9));
    expect(likes()).toEqual([9, 9]);
  });
});

test("an answer replaces its own write's edit, and keeps that of a later write", async () => {
  const { optimistic, confirm, likes } = await library();
  const [first, second] = [begin({ optimistic, confirm }), begin({ optimistic })];
  await first.succeed(book(1, 5));
  expect(likes()).toEqual([6, 6]);
  await second.succeed();
  expect(likes()).toEqual([6, 6]);
});

test("an unchanged answer that is stored in one place takes the edit back in the others", async () => {
  const { detail, optimistic, likes } = await library();
  const confirm = (edit, saved) => edit(detail.provider, () => saved);
  await begin({ optimistic, confirm }).succeed(book(1));
  expect(likes()).toEqual([0, 0]);
});

test("an answer isn't undone by a read that began just before it came", async () => {
  const { slow, confirm, likes } = await library();
  const liking = begin({ confirm });
  const read = slow.provider.read();
  await liking.succeed(book(1, 5));
  await slow.answer(0, book(1));
  expect([await read, likes()]).toEqual([book(1, 5), [5, 5]]);
});

test("an answer leaves alone a list that lost the record under another write's edit", async () => {
  const { list, optimistic, confirm } = await library();
  begin({ optimistic });
  list.provider.setData([book(2)]);
  const changes = await changesDuring(list.provider, () => begin({ confirm }).succeed(book(1, 5)));
  expect(changes).toEqual([]);
});

test("an answer doesn't fetch a provider that another write has removed meanwhile", async () => {
  const { detail, optimistic, confirm } = await library();
  shown(detail.provider);
  const liking = begin({ optimistic, confirm });
  await begin({ removes: [detail.provider] }).succeed();
  await liking.succeed(book(1, 5));
  expect([detail.provider.state.data, detail.reads]).toEqual([undefined, 1]);
});

describe("an answer for a record that no place holds", () => {
  test("fills its provider, if the updater takes no argument", async () => {
    const { books } = await library();
    await begin({ confirm: (edit) => edit(books.byId(3), () => book(3)) }).succeed();
    expect(books.byId(3).state.data).toEqual(book(3));
  });

  test.each([
    ["the record", like],
    ["a default for the record", (row = {}) => ({ ...row, likes: 1 })],
  ])("is dropped, if the updater builds on %s", async (_, update) => {
    const { books } = await library();
    await begin({ confirm: (edit) => edit(books.byId(3), update) }).succeed();
    expect(await books.byId(3).read()).toBeUndefined();
  });
});

describe("a selector that is a place", () => {
  test("takes the answer with no request", async () => {
    const list = served([book(1)]);
    const selector = select(async ({ get }) => [...(await get(list.provider))]);
    const record = entity({ key, in: [list.provider, selector] }).byId(1);
    shown(selector);
    await flush();
    await begin({ confirm: (edit) => edit(record, like) }).succeed();
    expect([selector.state.data, list.reads]).toEqual([[book(1, 1)], 1]);
  });

  test("isn't announced as set, since other tabs work it out for themselves", async () => {
    const list = served([book(1)]).provider;
    const selector = select(({ get }) => get(list));
    const record = entity({ key, in: [selector] }).byId(1);
    await selector.read();
    const save = () => begin({ confirm: (edit) => edit(record, like) }).succeed();
    const changes = await changesDuring(selector, save);
    expect(changes.map(({ change }) => change)).not.toContain("setData");
    expect(selector.state.data).toEqual([book(1, 1)]);
  });
});
