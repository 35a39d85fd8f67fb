import { createScope, entity, paginate, providers, select, write } from "@headwater/core";
import {
  collect,
  deferred,
  flush,
  isolateTests,
  manual,
  served,
  shown,
} from "../../test/support/manual";

isolateTests();

const key = (book) => book.id;
const retitle = (title) => (book) => ({ ...book, title });

async function library() {
  const list = served(
    [
      { id: 1, title: "Emma" },
      { id: 2, title: "Ulysses" },
    ],
    { id: "list" },
  );
  const search = served({ results: [{ id: 1, title: "Emma", score: 3 }] }, { id: "search" });
  const detail = manual({ id: "detail" });
  const books = entity({ key, in: [list.provider, [search.provider, "results"], detail.provider] });
  const found = search.provider.query({ q: "e" });
  await Promise.all([list.provider.read(), found.read()]);
  const titles = () => [list.provider.state.data[0].title, found.state.data.results[0].title];
  return { list, search, detail, books, found, titles };
}

test("setData on a record reaches every place and selector, with no request", async () => {
  const { list, search, books, titles } = await library();
  const other = list.provider.state.data[1];
  const first = select(async ({ get }) => (await get(list.provider))[0].title);
  await first.read();
  books.byId("1").setData(retitle("Persuasion"));
  expect([...titles(), await first.read()]).toEqual(Array(3).fill("Persuasion"));
  expect(list.provider.state.data[1]).toBe(other);
  expect([list.reads, search.reads]).toEqual([1, 1]);
});

test("a newer read's fields are merged into the other places, which keep their own", async () => {
  const { detail, books, found } = await library();
  detail.provider.read();
  await detail.answer(0, { id: 1, title: "Persuasion", year: 1817 });
  const whole = { id: 1, title: "Persuasion", year: 1817, score: 3 };
  expect([found.state.data.results[0], await books.byId(1).read()]).toEqual([whole, whole]);
});

test("an older read changes no other place, and is itself corrected", async () => {
  const { detail, books, titles } = await library();
  const read = detail.provider.read();
  books.byId(1).setData(retitle("Newer"));
  await detail.answer(0, { id: 1, title: "Older", year: 1815 });
  expect(await read).toEqual({ id: 1, title: "Newer", year: 1815 });
  expect(titles()).toEqual(["Newer", "Newer"]);
});

test("each field goes by its own age", async () => {
  const { detail, list, books } = await library();
  [1, 2].forEach((n) => detail.provider.query({ n }).read());
  list.provider.cleanCache();
  await list.provider.read();
  await detail.answer(0, { id: 1, body: "first" });
  await detail.answer(1, { id: 1, body: "second" });
  expect(books.byId(1).state.data.body).toBe("second");
});

test("a list's setData says nothing of the records that it leaves alone", async () => {
  const { detail, list, titles } = await library();
  detail.provider.read();
  list.provider.setData(([first]) => [first]);
  await detail.answer(0, { id: 1, title: "Persuasion" });
  expect(titles()).toEqual(["Persuasion", "Persuasion"]);
});

test("a change looks only at the places that hold the record", async () => {
  const spy = jest.fn(key);
  const { provider } = served(({ page }) =>
    Array.from({ length: 100 }, (_, n) => ({ id: page * 100 + n })),
  );
  const books = entity({ key: spy, in: [provider] });
  for (let page = 0; page < 100; page++) await provider.query({ page }).read();
  const before = provider.children.map(({ state }) => state);
  spy.mockClear();
  books.byId(4242).setData(retitle("Emma"));
  expect(provider.children.filter(({ state }, at) => state !== before[at])).toHaveLength(1);
  expect(spy.mock.calls.length).toBeLessThan(5);
});

test("a failed edit is taken back everywhere, and another stays", async () => {
  const { books, titles, found } = await library();
  const answer = deferred();
  const edit = (action, update) =>
    write(action, { optimistic: (edit) => edit(books.byId(1), update) });
  const first = edit(() => answer.promise, retitle("Hoped for"));
  edit(
    () => deferred().promise,
    (book) => ({ ...book, score: book.score + 1 }),
  );
  expect(titles()).toEqual(["Hoped for", "Hoped for"]);
  answer.reject(new Error("refused"));
  await first.catch(() => {});
  expect(titles()).toEqual(["Emma", "Emma"]);
  expect(found.state.data.results[0].score).toBe(4);
});

test("an edit finds its record when another layer has moved the rows", async () => {
  const { books, list } = await library();
  write(() => deferred().promise, {
    optimistic(edit) {
      edit(list.provider, (rows) => [{ id: 9, title: "New" }, ...rows]);
      edit(books.byId(1), retitle("Edited"));
    },
  });
  expect(list.provider.state.data.map(({ title }) => title)).toEqual(["New", "Edited", "Ulysses"]);
});

test("a feed's records follow, and stay changed when it grows", async () => {
  const pages = served(({ page = 1 }) => ({ page, items: [{ id: page, title: "Old" }] }));
  const feed = paginate(pages.provider, { next: ({ page }) => ({ page: page + 1 }) });
  const books = entity({ key, in: [[feed, "items"]] });
  await feed.read();
  books.byId(1).setData(retitle("New"));
  expect((await feed.readMore()).map(({ items }) => items[0].title)).toEqual(["New", "Old"]);
  expect(pages.reads).toBe(2);
});

test("a record that no place has yet is undefined, until one does", async () => {
  const { books, detail } = await library();
  const seen = shown(books.byId(3));
  books.byId(3).setData((book) => ({ ...book, title: book.title.trim() }));
  detail.provider.read();
  await detail.answer(0, { id: 3 });
  expect(seen).toEqual([undefined, { id: 3 }]);
});

test("an entity declared late finds what was loaded before", async () => {
  const { provider } = served([{ id: 1, title: "Emma" }]);
  await provider.read();
  entity({ key, in: [provider] })
    .byId(1)
    .setData(retitle("Late"));
  expect(provider.state.data[0].title).toBe("Late");
});

test("scopes are apart, and records work after hydration", async () => {
  const { list, books, titles } = await library();
  const [server, client] = [createScope(), createScope()];
  await server.get(list.provider).read();
  client.hydrate(server.dehydrate());
  client.get(books.byId(1)).setData(retitle("Mine"));
  expect(client.get(list.provider).state.data[0].title).toBe("Mine");
  expect([server.get(list.provider).state.data[0].title, ...titles()]).toEqual(
    Array(3).fill("Emma"),
  );
});

test("no field outlives a reset", async () => {
  const { list, books } = await library();
  const seen = shown(books.byId(1));
  providers.reset();
  list.data = [{ id: 1 }];
  await list.provider.read();
  await flush();
  expect(seen.slice(1)).toEqual([undefined, { id: 1 }]);
});

test("a record is forgotten when its last place is collected", async () => {
  const { provider } = served(({ id }) => ({ id }), { gcTime: 0 });
  const books = entity({ key, in: [provider] });
  // In a function of its own, so that no register of this one is left holding the child.
  await (() => provider.query({ id: 1 }).read())();
  await collect();
  expect(books.byId(1).state.data).toBeUndefined();
});
