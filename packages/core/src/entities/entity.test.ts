import {
  addPlugin,
  confirmedDataOf,
  createScope,
  entity,
  hold,
  hydrate,
  origin,
  paginate,
  providers,
  select,
  write,
} from "@headwater/core";
import {
  collect,
  deferred,
  flush,
  isolateTests,
  manual,
  served,
  shown,
} from "../../test/support/manual";
import { forbidReports } from "../../test/support/reports";

isolateTests();

forbidReports();

const key = (book) => book.id;
const retitle = (title) => (book) => ({ ...book, title });

const snapshotOf = (id, data, updatedAt, more) => ({
  version: 1,
  entries: [{ id, keys: [], queries: [], data, updatedAt, ...more }],
});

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

test("a record that its places have dropped is forgotten, unless it is being looked at", async () => {
  const { list, books } = await library();
  list.provider.setData([{ id: 3 }]);
  const watched = books.byId(3);
  list.provider.setData([]);
  expect(books.byId(2).state).toMatchObject({ data: undefined, loaded: false });
  expect(await watched.read()).toEqual({ id: 3 });
});

function withoutFinalizer(work) {
  const { FinalizationRegistry } = globalThis;
  globalThis.FinalizationRegistry = undefined;
  try {
    return work();
  } finally {
    globalThis.FinalizationRegistry = FinalizationRegistry;
  }
}

test("it works in an engine that has no FinalizationRegistry", async () => {
  const { books, titles } = await withoutFinalizer(library);
  books.byId(1).setData(retitle("Persuasion"));
  expect(titles()).toEqual(["Persuasion", "Persuasion"]);
});

test("a change passes over a place that was collected but not yet forgotten", async () => {
  const { provider } = served({ id: 1, title: "Emma" }, { gcTime: 0 });
  const books = withoutFinalizer(() => entity({ key, in: [provider] }));
  await (() => provider.query({ n: 1 }).read())();
  await collect();
  expect(provider.children).toHaveLength(0);
  books.byId(1).setData(retitle("Set"));
  await write(() => {}, { optimistic: (edit) => edit(books.byId(1), retitle("Edited")) });
  expect(books.byId(1).state.data.title).toBe("Edited");
});

test.each([
  [undefined, "INVALID_OPTIONS: entity's key needs a function"],
  [{ id: "book", in: [] }, `INVALID_OPTIONS in "book": entity's key needs a function`],
  [{ id: "book", key }, `INVALID_OPTIONS in "book": entity's in needs a list of providers`],
  [{ key, in: ["books"] }, "NOT_A_PROVIDER"],
])("bad options are refused at once (%j)", (options, message) => {
  expect(() => entity(options)).toThrow(message);
});

describe("byId", () => {
  test("is a child of a provider with the entity's id and a tag, which holds nothing itself", async () => {
    const books = entity({ key, in: [], id: "book" });
    const { parent } = books.byId(7n);
    expect([books.byId(7).id, parent.tags]).toEqual(['book({"id":"7"})', ["entity"]]);
    expect(await parent.read()).toBeUndefined();
    expect(await parent.query({}).read()).toBeUndefined();
  });

  test("starts out loaded if a place has the record", async () => {
    const { books } = await library();
    expect(books.byId(2).state).toMatchObject({ data: { title: "Ulysses" }, loaded: true });
  });

  test("takes a whole record before any place has it, and a part of one after", () => {
    const book = entity({ key, in: [] }).byId(1);
    book.setData({ id: 1, title: "Emma" });
    book.setData({ year: 1815 });
    book.setData(undefined);
    expect(book.state.data).toEqual({ id: 1, title: "Emma", year: 1815 });
  });

  test("tells its subscribers of setData once", async () => {
    const { books } = await library();
    const listener = jest.fn();
    books.byId(1).subscribe(listener);
    await flush();
    const changes = [];
    const stop = addPlugin({ changed: (p, change) => p === books.byId(1) && changes.push(change) });
    listener.mockClear();
    books.byId(1).setData(retitle("New"));
    stop();
    expect([changes, listener.mock.calls.length]).toEqual([["setData"], 1]);
  });

  test("doesn't make its record any newer by being read", async () => {
    const { books, detail, titles } = await library();
    detail.provider.read();
    await books.byId(1).read();
    await detail.answer(0, { id: 1, title: "Persuasion" });
    expect(titles()).toEqual(["Persuasion", "Persuasion"]);
  });

  test("takes a snapshot's record only if no place has it", () => {
    const books = entity({ key, in: [manual({ id: "list" }).provider], id: "book" });
    hydrate(snapshotOf("list", [{ id: 1, title: "Read" }], 2));
    const entries = ["1", "2"].map((id) => ({
      id: "book",
      keys: [`{"id":"${id}"}`],
      queries: [{ id }],
      data: { id, title: "Saved" },
      updatedAt: 1,
    }));
    hydrate({ version: 1, entries });
    expect([1, 2].map((id) => books.byId(id).state.data.title)).toEqual(["Read", "Saved"]);
  });
});

describe("where records are", () => {
  /** The data of a provider that is named with these paths, once record 1 has been marked. */
  function marked(data, ...paths) {
    const provider = origin(() => {});
    const books = entity({ key, in: paths.map((path) => [provider, path]) });
    provider.setData(data);
    books.byId(1).setData({ seen: true });
    return provider.state.data;
  }
  const [plain, seen] = [{ id: 1 }, { id: 1, seen: true }];

  test.each([
    ["lists within lists", [[plain], [[plain]]], [""], [[seen], [[seen]]]],
    [
      "values that aren't records",
      [null, 1, {}, { a: 1 }, plain],
      [""],
      [null, 1, {}, { a: 1 }, seen],
    ],
    ["a dotted path", { a: [{ b: plain }, null, {}] }, ["a.b"], { a: [{ b: seen }, null, {}] }],
    ["two paths", { a: plain, b: plain, c: plain }, ["a", "b"], { a: seen, b: seen, c: plain }],
    ["an index", [plain, plain], ["1"], [plain, seen]],
    ["a long index", Array(11).fill(plain), ["10"], [...Array(10).fill(plain), seen]],
    ["names with digits", [{ v1: { "2d": plain } }], ["v1.2d"], [{ v1: { "2d": seen } }]],
    ["a name that starts with one", [{ "2d": plain }], ["2d"], [{ "2d": seen }]],
  ])("%s", (_, data, paths, expected) => {
    const before = structuredClone(data);
    expect(marked(data, ...paths)).toEqual(expected);
    expect(data).toEqual(before);
  });

  test("an inherited property isn't followed", () => {
    const data = Object.create({ a: plain });
    expect(marked(data, "a")).toBe(data);
  });

  test("a list that is met again within lists is followed for 10,000 items, and then no more", () => {
    const rows = marked(Array(5002).fill([plain, plain]), "");
    expect(rows.slice(-2)).toEqual([
      [seen, seen],
      [plain, plain],
    ]);
    const list = [plain, plain];
    expect(marked(Array(5002).fill({ list }), "list").at(-1)).toEqual({ list: [seen, seen] });
  });

  test("a list that holds itself is looked through once", () => {
    const list = [plain];
    list.push(list, [list]);
    const [[first, second]] = marked([list], "");
    expect([first, second === list]).toEqual([seen, true]);
  });

  test.each([
    [100, seen],
    [101, plain],
  ])("lists are followed 100 deep (%d)", (depth, expected) => {
    const nested = Array.from({ length: depth }).reduce((inner) => [inner], plain);
    expect(marked(nested, "").flat(Infinity)).toEqual([expected]);
  });

  test.each([
    [10_000, seen],
    [10_001, plain],
  ])("a list within lists is followed again up to 10,000 items (%d)", (length, expected) => {
    const list = Object.assign([plain], { length });
    expect(marked([list, list], "").map(([first]) => first)).toEqual([seen, expected]);
    expect(marked([{ list }, { list }], "list").map((each) => each.list[0])).toEqual([seen, seen]);
  });

  test("naming a child takes in its descendants, and no other relative", async () => {
    const { provider } = served({ id: 1 });
    const named = provider.query({ a: 1 }).query({ b: 1 });
    const books = entity({ key, in: [named] });
    const all = [
      named,
      named.query({ c: 1 }),
      provider,
      named.parent,
      named.parent.query({ b: 2 }),
    ];
    await Promise.all(all.map((each) => each.read()));
    books.byId(1).setData({ seen: true });
    expect(all.map(({ state }) => state.data)).toEqual([seen, seen, plain, plain, plain]);
  });

  test("a twin in the list stands for its original", async () => {
    const { provider } = served({ id: 1 });
    const books = entity({ key, in: [createScope().get(provider)] });
    await provider.read();
    expect(books.byId(1).state.data).toEqual(plain);
  });

  test("a list is copied once, however many of its rows change", () => {
    const [first, second] = [origin(() => {}), origin(() => {})];
    entity({ key, in: [first, second] });
    const rows = (n) => [1, 2, 3].map((id) => ({ id, n }));
    first.setData(rows(0));
    const slice = jest.spyOn(Array.prototype, "slice");
    second.setData(rows(1));
    const copies = slice.mock.contexts.filter((list) => list.at(-1)?.id === 3).length;
    slice.mockRestore();
    expect([first.state.data, copies]).toEqual([rows(1), 1]);
  });
});

describe("merging", () => {
  function places(count) {
    const all = Array.from({ length: count }, () => manual({ share: false }));
    const books = entity({ key, in: all.map(({ provider }) => provider) });
    return [books, ...all.map((each) => Object.assign(each.provider, { answer: each.answer }))];
  }

  test("an equal copy changes no other place, though its parts are new objects", () => {
    const [, first, second] = places(2);
    const copy = () => ({ id: 1, tags: ["a"], score: NaN });
    first.setData([copy()]);
    const { state } = first;
    const given = [copy()];
    second.setData(given);
    expect(first.state).toBe(state);
    expect(second.state.data).toBe(given);
  });

  test("a field may be undefined, or be named __proto__", () => {
    const [, first, second] = places(2);
    first.setData({ id: 1 });
    second.setData({ ...JSON.parse('{"id":1,"__proto__":{}}'), gone: undefined });
    expect(Object.keys(first.state.data)).toEqual(["id", "__proto__", "gone"]);
  });

  test("copies within one place end up the same, and all their news reaches the others", () => {
    const [, first, second] = places(2);
    first.setData({ id: 1 });
    second.setData([
      { id: 1, title: "Emma", n: 1 },
      { id: 1, year: 1815, n: 2 },
    ]);
    const whole = { id: 1, title: "Emma", year: 1815, n: 2 };
    expect([first.state.data, ...second.state.data]).toEqual([whole, whole, whole]);
    second.setData(([one, other]) => [{ ...one, n: 3 }, other]);
    expect(second.state.data.map(({ n }) => n)).toEqual([3, 3]);
  });

  test("a change brings a summary only the fields that changed", () => {
    const [books, first, second] = places(2);
    first.setData({ id: 1, body: "Long" });
    second.setData({ id: 1 });
    books.byId(1).setData(retitle("Emma"));
    expect(second.state.data).toEqual({ id: 1, title: "Emma" });
  });

  test("the place that brings a change shows it in one step", () => {
    const [, first] = places(1);
    first.setData([{ id: 1, n: 1 }]);
    const changed = jest.fn();
    const stop = addPlugin({ changed });
    first.setData([{ id: 1, n: 2 }]);
    stop();
    expect(changed.mock.calls.map(([, change]) => change)).toEqual(["setData"]);
  });

  test("a copy with no news looks at no other place, and an edit at only its own rows", () => {
    const spy = jest.fn(key);
    const [list, detail] = [origin(() => {}), origin(() => {})];
    const books = entity({ key: spy, in: [list, detail] });
    list.setData(Array.from({ length: 20 }, (_, id) => ({ id })));
    spy.mockClear();
    detail.setData({ id: 1 });
    expect(spy).toHaveBeenCalledTimes(1);
    write(() => deferred().promise, { optimistic: (edit) => edit(books.byId(1), retitle("New")) });
    expect(spy.mock.calls.length).toBeLessThan(10);
  });

  test("a change never lands on a row that has taken the record's place unseen", () => {
    const [books, list] = places(1);
    const holder = hold(list);
    list.setData([{ id: 1 }]);
    holder.show([{ id: 2 }]);
    books.byId(1).setData(retitle("Emma"));
    expect(list.state.data).toEqual([{ id: 2 }]);
  });

  test("a snapshot replaces an earlier read's fields, and gives way to a read in flight", async () => {
    jest.useFakeTimers({ now: 10 });
    const { books, detail } = await library();
    detail.provider.read();
    hydrate(snapshotOf("search", { results: [{ id: 1, title: "Saved" }] }, 20));
    expect(books.byId(1).state.data.title).toBe("Saved");
    await detail.answer(0, { id: 1, title: "Read" });
    expect(books.byId(1).state.data.title).toBe("Read");
  });

  test.each([
    ["is as it came", [], [], false],
    ["was corrected as it came", [{ id: 1, title: "Local" }], [], true],
    ["was changed since", [], [{ id: 1, title: "Local" }], true],
    ["was confirmed by another", [{ id: 1, title: "Saved" }], [{ id: 1, title: "Saved" }], false],
  ])("a hydrated selector over a place that %s", (_, before, after, stale) => {
    const [list, other] = [origin(() => {}, { id: "list" }), origin(() => {})];
    const selector = select(() => {}, { id: "titles" });
    entity({ key, in: [list, other] });
    other.setData(before);
    hydrate(snapshotOf("list", [{ id: 1, title: "Saved" }], 10));
    other.setData(after);
    const sources = [{ id: "list", keys: [], updatedAt: 10 }];
    hydrate(snapshotOf("titles", ["Saved"], 10, { sources }));
    expect(selector.meta.stale).toBe(stale);
  });

  test("a summary stays a summary until there is news", () => {
    const [, first, second] = places(2);
    first.setData({ id: 1, body: "Long" });
    second.setData({ id: 1 });
    expect(second.state.data).toEqual({ id: 1 });
  });

  test("a newer copy that agrees protects the field from an older read", async () => {
    const [books, slow, other] = places(2);
    other.setData({ id: 1, title: "Emma" });
    slow.read();
    other.setData({ id: 1, title: "Emma" });
    await slow.answer(0, { id: 1, title: "Older" });
    expect(books.byId(1).state.data.title).toBe("Emma");
  });

  test("a field that a newer copy lacks keeps its age", async () => {
    const [books, oldest, older, other] = places(3);
    oldest.read();
    other.setData({ id: 1, body: "Set" });
    older.read();
    other.setData({ id: 1 });
    await oldest.answer(0, { id: 1, body: "Before" });
    expect(books.byId(1).state.data.body).toBe("Set");
    await older.answer(0, { id: 1, body: "After" });
    expect(books.byId(1).state.data.body).toBe("After");
  });

  test("a read that gives the very same object counts as a newer copy", async () => {
    const [books, slow, same] = places(2);
    const record = { id: 1, title: "Emma" };
    same.setData(record);
    slow.read();
    same.cleanCache();
    same.read();
    await same.answer(0, record);
    await slow.answer(0, { id: 1, title: "Older" });
    expect(books.byId(1).state.data.title).toBe("Emma");
  });

  test("snapshots go by the time of their fetch", () => {
    const all = ["a", "b", "c", "d"].map((id) => origin(() => {}, { id }));
    const books = entity({ key, in: all });
    const titleAfter = (id, updatedAt) => {
      hydrate(snapshotOf(id, { id: 1, title: id }, updatedAt));
      return books.byId(1).state.data.title;
    };
    const titles = [titleAfter("a", 20), titleAfter("b", 10), titleAfter("c", 15)];
    expect([...titles, titleAfter("d", 20)]).toEqual(["a", "a", "a", "d"]);
  });

  test("a snapshot from between a read and setData doesn't undo that", async () => {
    jest.useFakeTimers({ now: 10 });
    const { books, detail } = await library();
    jest.setSystemTime(30);
    books.byId(1).setData(retitle("Set"));
    hydrate(snapshotOf("detail", { id: 1, title: "Saved" }, 20));
    expect(detail.provider.state.data.title).toBe("Set");
  });
});

describe("edits", () => {
  const like = (book) => ({ ...book, likes: (book.likes ?? 0) + 1 });

  function begin(record, update, options) {
    const answer = deferred();
    const done = write(() => answer.promise, {
      optimistic: (edit) => edit(record, update),
      ...options,
    });
    const settle = (how) => () => (answer[how](), done.catch(() => {}));
    return { succeed: settle("resolve"), fail: settle("reject") };
  }

  test("one that succeeds becomes confirmed data, once, and the places are cleaned", async () => {
    const { books, list, found, detail } = await library();
    await begin(books.byId(1), like).succeed();
    expect(confirmedDataOf(list.provider)[0].likes).toBe(1);
    expect([list.provider.meta.stale, found.meta.stale]).toEqual([true, true]);
    detail.provider.read();
    await detail.answer(0, { id: 1, likes: 1 });
    const copies = [list.provider.state.data[0], books.byId(1).state.data];
    expect(copies.map(({ likes }) => likes)).toEqual([1, 1]);
    list.data = [{ id: 1, likes: 7 }];
    await list.provider.read();
    expect(detail.provider.state.data.likes).toBe(7);
  });

  test("one that succeeds isn't undone by a read from before", async () => {
    const { books, detail, titles } = await library();
    const read = detail.provider.read();
    await begin(books.byId(1), retitle("Edited")).succeed();
    await detail.answer(0, { id: 1, title: "Older" });
    expect([(await read).title, ...titles()]).toEqual(Array(3).fill("Edited"));
  });

  test.each([
    ["succeed", "Emma12"],
    ["fail", "Emma2"],
  ])("one waits for the edit before it (%s)", async (how, title) => {
    const { books, list, titles } = await library();
    const append = (n) => begin(books.byId(1), (book) => ({ ...book, title: book.title + n }));
    const [first, second] = [append(1), append(2)];
    await second.succeed();
    expect([confirmedDataOf(list.provider)[0].title, titles()[0]]).toEqual(["Emma", "Emma12"]);
    await first[how]();
    expect([confirmedDataOf(list.provider)[0].title, ...titles()]).toEqual(Array(3).fill(title));
  });

  test("one that succeeds leaves a later one on show", async () => {
    const { books, list } = await library();
    const first = begin(books.byId(1), like);
    begin(books.byId(1), retitle("Pending"));
    await first.succeed();
    expect(list.provider.state.data[0]).toMatchObject({ title: "Pending", likes: 1 });
  });

  test("one that waits stays on show when its place gets new data", async () => {
    const { books, list } = await library();
    const first = begin(books.byId(1), retitle("Pending"));
    await begin(books.byId(1), like).succeed();
    list.provider.setData([{ id: 1, title: "Emma" }]);
    expect(list.provider.state.data[0]).toMatchObject({ title: "Pending", likes: 1 });
    await first.fail();
    expect(list.provider.state.data[0]).toMatchObject({ title: "Emma", likes: 1 });
  });

  test("a place that loads meanwhile shows it once, and is read again after a failure", async () => {
    const { books, list, detail } = await library();
    list.provider.setData([{ id: 1, likes: 5 }]);
    const pending = begin(books.byId(1), like);
    detail.provider.read();
    await detail.answer(0, { id: 1, likes: 6 });
    expect(detail.provider.state.data.likes).toBe(6);
    await pending.fail();
    expect([detail.provider.state.data.likes, detail.provider.meta.stale]).toEqual([5, true]);
  });

  test("a read that overlaps one doesn't make a later snapshot look old", async () => {
    jest.useFakeTimers({ now: 10 });
    const { books, detail, search } = await library();
    const pending = begin(books.byId(1), like);
    jest.setSystemTime(30);
    await search.provider.read();
    await pending.fail();
    hydrate(snapshotOf("detail", { id: 1, title: "Saved" }, 20));
    expect(detail.provider.state.data.title).toBe("Saved");
  });

  test("setData goes beneath it, in every place", async () => {
    const { books, list, found } = await library();
    const pending = begin(books.byId(1), like);
    list.provider.setData([{ id: 1, title: "Set", likes: 5 }]);
    expect(found.state.data.results[0].title).toBe("Set");
    const likes = () => [list.provider.state.data[0].likes, found.state.data.results[0].likes];
    expect(likes()).toEqual([6, 6]);
    await pending.fail();
    expect(likes()).toEqual([5, 5]);
  });

  test("its updater is given the whole record, and a summary takes only what changed", async () => {
    const { provider } = served(({ full }) => (full ? { id: 1, pages: 9 } : { id: 1 }));
    const books = entity({ key, in: [provider] });
    await provider.query({ full: true }).read();
    await provider.read();
    begin(books.byId(1), (book) => ({ ...book, long: book.pages > 5 }));
    expect(provider.state.data).toEqual({ id: 1, long: true });
  });

  test("it shows in byId whatever key that record has", () => {
    const book = entity({ key, in: [] }).byId(1);
    book.setData({ title: "Keyless" });
    begin(book, retitle("Edited"));
    expect(book.state.data).toEqual({ title: "Edited" });
  });

  test("it follows every copy that another layer moves, and lets go of those removed", async () => {
    const { books, list, found } = await library();
    list.provider.setData([{ id: 1 }, { id: 2 }, { id: 1 }]);
    begin(list.provider, ([first, second, third]) => [first, third, second]);
    begin(found, () => ({}));
    begin(books.byId(1), like);
    expect(list.provider.state.data.map(({ likes }) => likes)).toEqual([1, 1, undefined]);
    list.provider.setData([{ id: 2 }]);
    expect([list.provider.state.data[0], found.state.data]).toEqual([{ id: 2 }, {}]);
  });

  test.each(["succeed", "fail"])("one of an unknown record does nothing (%s)", async (how) => {
    const { books } = await library();
    await books.byId(3).read();
    await begin(books.byId(3), (book) => ({ title: book.title.trim() }))[how]();
    expect(books.byId(3).state.data).toBeUndefined();
  });

  test("one that changes nothing leaves the data as it is", async () => {
    const { books, list } = await library();
    const { data } = list.provider.state;
    await begin(books.byId(1), (book) => book).succeed();
    expect(list.provider.state.data).toBe(data);
  });

  test.each([null, "Emma"])(
    "one that gives %j fails the write, and leaves no trace",
    async (to) => {
      const { books, detail, titles } = await library();
      const optimistic = (edit) => edit(books.byId(1), () => to);
      await expect(write(() => {}, { optimistic })).rejects.toThrow(
        "INVALID_OPTIONS: an edit must return the record",
      );
      detail.provider.read();
      await detail.answer(0, { id: 1, title: "Persuasion" });
      expect(titles()).toEqual(["Persuasion", "Persuasion"]);
    },
  );

  test("one that throws part of the way fails the write, and is taken back everywhere", async () => {
    const { books, list, detail, titles } = await library();
    let calls = 0;
    const update = (book) => (++calls < 3 ? retitle("Hoped for")(book) : book.no.such);
    const optimistic = (edit) => edit(books.byId(1), update);
    await expect(write(() => {}, { optimistic })).rejects.toThrow(TypeError);
    expect(titles()).toEqual(["Emma", "Emma"]);
    detail.provider.read();
    await detail.answer(0, { id: 1, title: "Persuasion" });
    expect([detail.provider, list.provider].map(({ meta }) => meta.pendingWrites)).toEqual([0, 0]);
    expect(titles()).toEqual(["Persuasion", "Persuasion"]);
  });

  test("one that succeeds after its scope's reset leaves nothing there", async () => {
    const { books, list } = await library();
    const scope = createScope();
    await scope.get(list.provider).read();
    const book = scope.get(books.byId(1));
    const pending = begin(book, retitle("Ann's"));
    scope.reset();
    await pending.succeed();
    expect(book.state.data).toBeUndefined();
  });
});

describe("a selector as a place", () => {
  const copyOf = (provider) => select(async ({ get }) => structuredClone(await get(provider)));

  test("keeps a change when it is worked out again from older data", async () => {
    const [list, other] = [served([{ id: 1, title: "Emma" }]), served(1)];
    const inner = copyOf(list.provider);
    const selector = select(async ({ get }) => (await get([inner, other.provider]))[0]);
    const books = entity({ key, in: [selector] });
    await selector.read();
    books.byId(1).setData(retitle("Set"));
    expect(selector.state.data[0].title).toBe("Set");
    other.provider.setData(2);
    inner.cleanCache();
    expect((await selector.read())[0].title).toBe("Set");
  });

  test("follows its source, also after a change", async () => {
    const list = served([{ id: 1, title: "Emma" }]);
    const selector = copyOf(list.provider);
    const books = entity({ key, in: [selector] });
    const titleAfter = async (title) => {
      list.data = [{ id: 1, title }];
      list.provider.cleanCache();
      return (await selector.read())[0].title;
    };
    await selector.read();
    expect([await titleAfter("Second"), books.byId(1).state.data.title]).toEqual([
      "Second",
      "Second",
    ]);
    books.byId(1).setData(retitle("Set"));
    expect(await titleAfter("Third")).toBe("Third");
  });

  test("keeps the fields that it works out up to date, and to itself", async () => {
    const [list, author] = [served([{ id: 1 }, { id: 1 }]), served("Jane")];
    const selector = select(async ({ get }) => {
      const [rows, by] = await get([list.provider, author.provider]);
      return rows.map((row, at) => ({ ...row, by: by + at }));
    });
    const book = entity({ key, in: [list.provider, selector] }).byId(1);
    await selector.read();
    author.provider.setData("Austen");
    expect((await selector.read()).map(({ by }) => by)).toEqual(["Austen0", "Austen1"]);
    expect([list.provider.state.data[0], book.state.data.by]).toEqual([{ id: 1 }, "Austen1"]);
  });

  test("shows an edit of its source, which reaches no other place", async () => {
    const { list, found } = await library();
    const selector = copyOf(list.provider);
    entity({ key, in: [list.provider, selector, [found, "results"]] });
    const optimistic = (edit) => edit(list.provider, (rows) => rows.map(retitle("Hoped for")));
    write(() => deferred().promise, { optimistic });
    expect((await selector.read())[0].title).toBe("Hoped for");
    expect(found.state.data.results[0].title).toBe("Emma");
  });

  test("brings news by setData, and none by a snapshot", async () => {
    jest.useFakeTimers({ now: 10 });
    const { provider } = served({ id: 1, title: "Emma" }, { id: "book" });
    const selector = select(() => {}, { id: "copy" });
    entity({ key, in: [provider, selector] });
    await provider.read();
    const titleAfter = (id, updatedAt) => {
      hydrate(snapshotOf(id, { id: 1, title: id }, updatedAt));
      return provider.state.data.title;
    };
    expect([titleAfter("copy", 30), titleAfter("book", 20)]).toEqual(["Emma", "book"]);
    selector.setData({ id: 1, title: "Set" });
    expect(provider.state.data.title).toBe("Set");
  });
});

describe("an entity declared late", () => {
  test("takes the newest copy, in every scope, whatever was declared first", async () => {
    const [newer, older] = ["Newer", "Older"].map((title) => served({ id: 1, title }).provider);
    const selector = select(async ({ get }) => ({ ...(await get(older)) }));
    const scope = createScope();
    for (const provider of [older, newer, selector]) await scope.get(provider).read();
    scope.get(newer.query({}));
    entity({ key, in: [selector, newer, older] });
    const titles = [older, newer, selector].map((each) => scope.get(each).state.data.title);
    expect(titles).toEqual(Array(3).fill("Newer"));
  });

  test("doesn't take initial data for a record", () => {
    const { provider } = served({}, { initialState: { data: { id: 1 } } });
    expect(entity({ key, in: [provider] }).byId(1).state.data).toBeUndefined();
  });

  test("works beneath a pending write, and tells no other provider's subscribers", async () => {
    const { provider } = served([{ id: 1, title: "Emma" }, { id: 1 }]);
    const other = served(1).provider;
    await Promise.all([provider.read(), other.read()]);
    other.resetState();
    write(() => deferred().promise, { optimistic: (edit) => edit(provider, ([, row]) => [row]) });
    entity({ key, in: [provider] });
    expect([provider.state.data, other.state.data]).toEqual([
      [{ id: 1, title: "Emma" }],
      undefined,
    ]);
  });
});
