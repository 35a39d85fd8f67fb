// What becomes of a run's result, and for how long it is cached.
import { addPlugin, createScope, derive, select } from "@headwater/core";
import { relayOf } from "@headwater/core/addon";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served } from "../../test/support/manual";

isolateTests();

let scope;
beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
});
afterEach(() => scope.dispose());

function manualBooks(options?) {
  const { provider, calls, answer } = manual(options);
  return { books: scope.get(provider), calls, answer };
}

const editTo = (provider, data) =>
  begin({ scope, optimistic: (edit) => edit(provider, () => data) });

test("the result of a run that a clean has overtaken is shown, but isn't cached", async () => {
  const { books, calls, answer } = manualBooks();
  books.read();
  books.cleanCache();
  await answer(0, "Emma");
  books.read();
  expect([books.state.data, calls.length]).toEqual(["Emma", 2]);
});

test("once overlapping runs have both ended, there is nothing left to cancel", async () => {
  const { books, answer } = manualBooks({ cache: false });
  books.read();
  books.read();
  await answer(0, "Emma");
  await answer(1, "Persuasion");
  const { state } = books;
  books.cancel();
  expect(books.state).toBe(state);
});

test("a cached read gives an optimistic edit, and then the data again if that fails", async () => {
  const books = scope.get(served("Emma").provider);
  await books.read();
  const saving = editTo(books, "Persuasion");
  expect(await books.read()).toBe("Persuasion");
  await saving.fail();
  expect(await books.read()).toBe("Emma");
});

test("a cached read gives the latest of several edits", async () => {
  const books = scope.get(served("Emma").provider);
  await books.read();
  for (const title of ["Persuasion", "Sanditon"]) {
    editTo(books, title);
    expect(await books.read()).toBe(title);
  }
});

test("a result that overlaps a write is discarded", async () => {
  const { books, answer } = manualBooks();
  books.setData(["Emma"]);
  books.cleanCache();
  books.read();
  begin({ scope, optimistic: (edit) => edit(books, (titles) => [...titles, "Sanditon"]) });
  await answer(0, ["Emma", "Sanditon"]);
  expect(books.state.data).toEqual(["Emma", "Sanditon"]);
});

test.each([
  ["the same data is parsed once", "Emma", ["Emma"]],
  ["other data is parsed too", "Persuasion", ["Emma", "Persuasion"]],
])("after a plugin's check, %s", async (_, given, parsed) => {
  const parse = jest.fn((title) => title.toUpperCase());
  const read = (provider) =>
    relayOf(provider)
      .check("Emma")
      .then(() => given);
  addPlugin({ read }, scope);
  expect(await manualBooks({ parse }).books.read()).toBe(given.toUpperCase());
  expect(parse.mock.calls.map(([raw]) => raw)).toEqual(parsed);
});

describe("a result that comes after a newer one, with no clean between", () => {
  const shouting = { incoming: (_provider, data) => data.toUpperCase() };

  async function overtaken(plugins, readerOf) {
    for (const plugin of plugins) addPlugin(plugin, scope);
    const { books, calls, answer } = manualBooks({ cache: false });
    const older = readerOf(books).read();
    books.read();
    await answer(1, "newer");
    await answer(0, "older");
    calls[2]?.resolve("newest");
    return older;
  }
  const over = (source) => scope.get(select(({ get }) => get(source)));

  test("goes to the selector that waited for it", async () => {
    expect(await overtaken([{}], over)).toBe("older");
  });

  test("is asked for again by that selector if a plugin would have changed it", async () => {
    expect(await overtaken([{}, shouting], over)).toBe("NEWEST");
  });

  test("goes to its own caller as it came", async () => {
    expect(await overtaken([shouting], (books) => books)).toBe("older");
  });
});

test.each([
  [100, 500],
  [500, 100],
])("a derive with a cacheTime of %d ms over one of %d ms lapses at the first", async (own, ms) => {
  const books = served("Emma", { cacheTime: ms });
  const derived = scope.get(derive(({ get }) => get(books.provider), { cacheTime: own }));
  const first = derived.read();
  await first;
  jest.advanceTimersByTime(99);
  expect(derived.read()).toBe(first);
  jest.advanceTimersByTime(1);
  expect(derived.read()).not.toBe(first);
  await flush();
});

test.each([
  ["400 ms old", -400, 600],
  ["dated in the future", 60_000, 1000],
])("saved data that is %s lapses in time, though the clock is put back", (_, offset, left) => {
  const { books } = manualBooks({ id: "books", cacheTime: 1000 });
  const entry = { id: books.id, keys: [], queries: [], data: "Emma" };
  const entries = [{ ...entry, updatedAt: Date.now() + offset }];
  scope.hydrate({ version: 1, entries }, { saved: true });
  jest.setSystemTime(Date.now() - 60_000);
  jest.advanceTimersByTime(left - 1);
  expect(books.meta.stale).toBe(false);
  jest.advanceTimersByTime(2);
  expect(books.meta.stale).toBe(true);
});
