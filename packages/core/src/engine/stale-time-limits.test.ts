// What `staleTime` leaves alone, and which new users of old data have it fetched again.
import { derive, ensure, origin, paginate, Provider } from "@headwater/core";
import { select, setAppState } from "@headwater/core";
import { hold } from "@headwater/core/addon";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";
import { scopeOnFakeTimers } from "../../test/support/timed-scope";

isolateTests();

let scope;
scopeOnFakeTimers((made) => (scope = made));

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const over = (source, options?) => scope.get(select(({ get }) => get(source), options));

async function comeBackAfter(ms) {
  setAppState({ visible: false });
  await pass(ms);
  setAppState({ visible: true });
  await flush();
}

async function visit(provider, times = 1) {
  for (let turn = 0; turn < times; turn++) {
    const { stop } = shown(provider);
    await flush();
    stop();
  }
}

function store(options) {
  const provider = scope.get(new Provider(options));
  provider.read = hold(provider).read;
  provider.setData("Emma");
  return provider;
}

class Channel extends Provider {
  "~paced" = true;
}

const lasting = () => served("Emma", { staleTime: Infinity }).provider;

test.each([
  ["a provider that holds its data", store],
  ["a provider that paces its own connections", (options) => new Channel(options)],
  ["a derive", (options, source = lasting()) => derive(({ get }) => get(source), options)],
  ["a feed", (options) => paginate(lasting(), { ...options, next: () => undefined })],
])("%s fetches nothing itself, and so never gets old", async (_, make) => {
  const selector = over(make({ staleTime: 10 }));
  shown(selector);
  await flush();
  const { state } = selector;
  await comeBackAfter(10);
  expect(state.loaded).toBe(true);
  expect(selector.state).toBe(state);
});

test("data from before the option was set goes by its date", async () => {
  const server = served("Emma");
  const books = scope.get(server.provider);
  shown(books);
  await pass(99);
  books.config({ staleTime: 100 });
  await comeBackAfter(0);
  expect(server.reads).toBe(1);
  await comeBackAfter(1);
  expect(server.reads).toBe(2);
});

test("data that is dated in the future ages from its arrival", async () => {
  const server = served("Emma", { id: "books", staleTime: 30_000 });
  const books = scope.get(server.provider);
  const entry = { id: books.id, keys: [], queries: [], data: "Emma" };
  scope.hydrate({ version: 1, entries: [{ ...entry, updatedAt: Date.now() + 60_000 }] });
  shown(books);
  await comeBackAfter(29_999);
  expect(server.reads).toBe(0);
  await comeBackAfter(1);
  expect(server.reads).toBe(1);
});

describe("coming back", () => {
  function failing() {
    const fetcher = jest.fn().mockRejectedValue(new Error("down"));
    return { fetcher, books: scope.get(origin(fetcher, { staleTime: 60_000 })) };
  }

  test("tries a failure again that a selector has caught, however often it has failed", async () => {
    const { fetcher, books } = failing();
    await visit(books, 3);
    shown(scope.get(select(({ get }) => get(books).catch(() => "none"))));
    await comeBackAfter(0);
    expect(fetcher).toHaveBeenCalledTimes(4);
  });

  test("doesn't try a failure again that resetState has dismissed", async () => {
    const { fetcher, books } = failing();
    shown(books);
    await flush();
    books.resetState();
    await comeBackAfter(0);
    expect(fetcher).toHaveBeenCalledTimes(1);
  });
});

test("a component that remounts at each answer gets three refetches", async () => {
  const server = served("Emma", { staleTime: 0 });
  await visit(scope.get(server.provider), 10);
  expect(server.reads).toBe(1 + 3);
});

test("a second loader within a second of the first fetches nothing", async () => {
  const server = served("Emma", { staleTime: 0 });
  const books = scope.get(server.provider);
  await ensure(books);
  await ensure(books);
  await pass(1000);
  expect(server.reads).toBe(1);
  await ensure(books);
  expect(server.reads).toBe(2);
});

test("a selector that has no subscriber lends its staleTime to nobody", async () => {
  const server = served("Emma");
  await over(server.provider, { staleTime: 0 }).read();
  await pass(1000);
  await visit(scope.get(server.provider));
  expect(server.reads).toBe(1);
});

describe("old data", () => {
  async function oldBooks() {
    const server = served("Emma", { staleTime: 100 });
    const books = scope.get(server.provider);
    await books.read();
    await pass(1000);
    return { server, books };
  }

  test("is fetched again when a subscribed selector comes to read it", async () => {
    const { server, books } = await oldBooks();
    const isOpen = scope.get(served(false).provider);
    shown(scope.get(select(async ({ get }) => (await get(isOpen)) && get(books))));
    await flush();
    isOpen.setData(true);
    await flush();
    expect(server.reads).toBe(2);
  });

  test("is fetched for a new subscriber only once the selector over it has a result", async () => {
    const { server, books } = await oldBooks();
    const slow = manual();
    shown(scope.get(select(({ get }) => Promise.all([get(books), get(slow.provider)]))));
    shown(over(books));
    await flush();
    expect(server.reads).toBe(1);
    await slow.answer(0, "Austen");
    expect(server.reads).toBe(2);
  });

  test("is fetched though a failed write has just edited it", async () => {
    const { server, books } = await oldBooks();
    await begin({ scope, optimistic: (edit) => edit(books, () => "Persuasion") }).fail();
    await visit(books);
    expect(server.reads).toBe(2);
  });

  test("is fetched for one selector's subscriber once another selector has reloaded", async () => {
    const { server, books } = await oldBooks();
    const slow = manual();
    const authors = scope.get(slow.provider);
    const shelf = over(books);
    await shelf.read();
    books.config({ staleTime: 5000 });
    shown(scope.get(select(({ get }) => Promise.all([get(books), get(authors)]))));
    await slow.answer(0, "Austen");
    await pass(5000);
    authors.cleanCache();
    await flush();
    shown(authors);
    shown(shelf);
    await flush();
    expect(server.reads).toBe(1);
    await slow.answer(1, "Brontë");
    expect(server.reads).toBe(2);
  });

  test("that waits for a selector's result is fetched though other subscribers leave", async () => {
    const error = jest.spyOn(console, "error").mockImplementation(() => {});
    const { server, books } = await oldBooks();
    const slow = manual();
    shown(scope.get(select(({ get }) => Promise.all([get(books), get(slow.provider)]))));
    await visit(scope.get(lasting()));
    await slow.answer(0, "Austen");
    expect([server.reads, error.mock.calls]).toEqual([2, []]);
  });
});

test.each([false, true])(
  "data that is set between two arrivals is new to both (the later one remounts: %s)",
  async (remounts) => {
    const server = served("Emma", { staleTime: 0 });
    const books = scope.get(server.provider);
    const selector = over(books);
    await selector.read();
    if (remounts) shown(selector).stop();
    shown(books);
    books.setData("Persuasion");
    shown(selector);
    await flush();
    expect([server.reads, selector.state.data]).toEqual([1, "Persuasion"]);
  },
);

test("data that is set after a subscriber came is new, though a selector's remounts later", async () => {
  const server = served("Emma", { staleTime: 0 });
  const books = scope.get(server.provider);
  const selector = over(books);
  await selector.read();
  await flush();
  const { stop } = shown(selector);
  shown(books);
  books.setData("Persuasion");
  stop();
  shown(selector);
  await flush();
  expect([server.reads, selector.state.data]).toEqual([1, "Persuasion"]);
});
