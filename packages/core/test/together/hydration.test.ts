import { batch, createScope, entity, origin, paginate, select, write } from "@headwater/core";
import { collect, deferred, flush, isolateTests, served, shown } from "../support/manual";

isolateTests();

let serial = 0;
const byUser = (options) =>
  origin(({ context, query }) => `${context.user}${query.n ?? ""}`, {
    id: `user-${++serial}`,
    ...options,
  });

async function snapshotOf(...providers) {
  const scope = createScope({ context: { user: "ann" } });
  for (const provider of providers) await scope.get(provider).read();
  return scope.dehydrate();
}

const asBob = () => createScope({ context: { user: "bob" } });

describe("a reset during hydration", () => {
  test("from the first subscriber to hear of it leaves none of the snapshot", async () => {
    const [first, second] = [byUser(), byUser()];
    const both = select(async ({ get }) => (await get([first, second])).join(), { id: "both" });
    const snapshot = await snapshotOf(both);
    const scope = asBob();
    scope.get(first).once("setData", () => scope.reset());
    const heard = [];
    scope.get(second).on("setData", () => heard.push(scope.get(second).state.data));
    scope.hydrate(snapshot);
    expect(heard).not.toContain("ann");
    expect(scope.get(both).state.loaded).toBe(false);
    expect(await scope.get(both).read()).toBe("bob,bob");
  });

  test("drops the entries that wait for a provider to be declared", async () => {
    const entry = { id: "later", keys: [], queries: [], data: "ann", updatedAt: Date.now() };
    const scope = asBob();
    scope.hydrate({ version: 1, entries: [entry] });
    scope.reset();
    expect(await scope.get(byUser({ id: "later" })).read()).toBe("bob");
  });

  test("drops the children's entries of a provider that has only just been declared", async () => {
    const entry = { id: "new", keys: ['{"n":1}'], queries: [{ n: 1 }], data: "ann1" };
    const scope = asBob();
    scope.hydrate({ version: 1, entries: [{ ...entry, updatedAt: Date.now() }] });
    const users = scope.get(byUser({ id: "new" }));
    scope.reset();
    await flush();
    expect(await users.query({ n: 1 }).read()).toBe("bob1");
  });
});

test("a snapshot that arrives during a write neither hides its change nor outlives its failure", async () => {
  const server = served(["a"], { id: "list" });
  const scope = asBob();
  const list = scope.get(server.provider);
  const seen = shown(list);
  await flush();
  const answer = deferred();
  const optimistic = (edit) => edit(list, (items) => [...items, "b"]);
  write(() => answer.promise, { scope, optimistic }).catch(() => {});
  server.data = ["a", "z"];
  scope.hydrate(await snapshotOf(server.provider));
  expect(list.state.data).toEqual(["a", "b"]);
  answer.reject(new Error("No"));
  await flush();
  expect(seen.at(-1)).not.toContain("b");
});

test("a batch asks only for the children that the snapshot lacks", async () => {
  const fetcher = jest.fn((queries) => queries.map(({ n }) => n));
  const numbers = batch(fetcher, { id: "numbers" });
  const scope = asBob();
  scope.hydrate(await snapshotOf(numbers.query({ n: 1 })));
  await Promise.all([1, 2].map((n) => scope.get(numbers).query({ n }).read()));
  expect(fetcher.mock.calls.map(([queries]) => queries)).toEqual([[{ n: 1 }], [{ n: 2 }]]);
});

describe("an entity", () => {
  function library(options) {
    const list = served([{ id: 1, title: "Emma" }], { id: `list-${++serial}` });
    const book = served(({ id }) => ({ id, title: "Emma", pages: 9 }), {
      id: `book-${serial}`,
      ...options,
    });
    const books = entity({ key: ({ id }) => id, in: [list.provider, book.provider] });
    return { list: list.provider, book: book.provider, books };
  }

  test("knows the records that came in a snapshot, and changes them everywhere", async () => {
    const { list, book, books } = library();
    const scope = asBob();
    scope.hydrate(await snapshotOf(list, book.query({ id: 1 })));
    scope.get(books.byId(1)).setData((record) => ({ ...record, title: "Persuasion" }));
    expect(scope.get(list).state.data[0].title).toBe("Persuasion");
    expect(scope.get(book).query({ id: 1 }).state.data.title).toBe("Persuasion");
  });

  test("corrects an older snapshot's copy by a local change", async () => {
    const { list, book, books } = library();
    const { entries } = await snapshotOf(book.query({ id: 1 }));
    const scope = asBob();
    await scope.get(list).read();
    scope.get(books.byId(1)).setData((record) => ({ ...record, title: "Persuasion" }));
    scope.hydrate({ version: 1, entries: entries.map((each) => ({ ...each, updatedAt: 1 })) });
    const merged = { id: 1, title: "Persuasion", pages: 9 };
    expect(scope.get(book).query({ id: 1 }).state.data).toEqual(merged);
    expect(scope.get(list).state.data[0].title).toBe("Persuasion");
  });

  test("keeps a pending edit out of snapshots, in every place", async () => {
    const { list, book, books } = library();
    const scope = asBob();
    await scope.get(list).read();
    const optimistic = (edit) => edit(books.byId(1), (record) => ({ ...record, title: "Draft" }));
    void write(() => deferred().promise, { scope, optimistic });
    expect((await scope.get(book).query({ id: 1 }).read()).title).toBe("Draft");
    expect(JSON.stringify(scope.dehydrate())).not.toContain("Draft");
  });

  test("still reaches a released child that the app holds", async () => {
    const { list, book, books } = library({ gcTime: 0 });
    const held = book.query({ id: 1 });
    await Promise.all([list.read(), held.read(), book.query({ id: 2 }).read()]);
    await collect();
    expect(book.children).toEqual([held]);
    books.byId(1).setData((record) => ({ ...record, title: "Persuasion" }));
    expect(held.state.data.title).toBe("Persuasion");
  });

  test("changes a row in a hydrated feed, which goes on from its last page", async () => {
    const page = served(({ at = 0 }) => [{ id: at, title: "Emma" }], { id: "rows" });
    const feed = paginate(page.provider, { id: "feed", next: ([{ id }]) => ({ at: id + 1 }) });
    const rows = entity({ key: ({ id }) => id, in: [feed] });
    const server = createScope();
    await server.get(feed).read();
    await server.get(feed).readMore();
    const scope = asBob();
    scope.hydrate(server.dehydrate());
    scope.get(rows.byId(1)).setData((record) => ({ ...record, title: "Persuasion" }));
    const titles = (await scope.get(feed).readMore()).flat().map(({ title }) => title);
    expect(titles).toEqual(["Emma", "Persuasion", "Emma"]);
    expect(page.reads).toBe(3);
  });
});
