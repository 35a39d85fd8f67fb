/** @jest-environment jsdom */
import { addSerializer, createScope, origin, providers } from "@headwater/core";
import { elementSnapshot, snapshotsIn, toLoadData, withElement } from "./carriers";
import { noteShown } from "./invalidation";
import { preload } from "./preload";

const eventFor = (path, data = null) => ({
  url: new URL(path, location.href),
  data,
  untrack: (work) => work(),
});
const load = (path, ...args) => preload(eventFor(path), ...args);
const show = (path) => noteShown(new URL(path, location.href).href);
const act = () => void (document.cookie = `headwater-action=${++actions}`);
let actions = 0;

/** A provider whose data is the number of its fetches. */
function counter(id) {
  let count = 0;
  return origin(async () => ++count, { id });
}

async function snapshotOf(provider) {
  const scope = createScope();
  await scope.get(provider).read();
  return scope.dehydrate();
}

beforeEach(() => show("/elsewhere"));
afterEach(() => {
  providers.clear();
  document.head.innerHTML = "";
});

test("the first load takes the page's data, but not again after a logout", async () => {
  const books = counter("books");
  document.documentElement.innerHTML = withElement("<head></head>", await snapshotOf(books));
  await load("/", books);
  expect(await books.read()).toBe(1);
  providers.reset();
  await load("/", books);
  expect(books.state.data).toBe(2);
});

test("a snapshot whose serializer hasn't loaded is reported once, and its data is fetched", async () => {
  class Money {}
  const serializer = {
    test: (v) => v instanceof Money,
    encode: () => 1,
    decode: () => new Money(),
  };
  const fetcher = jest.fn(async () => new Money());
  const price = origin(fetcher, { id: "price" });
  const remove = addSerializer("Money", serializer);
  const snapshot = await snapshotOf(price);
  const data = toLoadData(snapshot);
  document.documentElement.innerHTML = withElement("<head></head>", snapshot);
  remove();

  const logged = jest.spyOn(console, "error").mockImplementation(() => {});
  expect([elementSnapshot(), ...snapshotsIn(data)]).toMatchObject([
    { entries: [] },
    { entries: [] },
  ]);
  const removeAgain = addSerializer("Money", serializer);
  await preload(eventFor("/", data), price);
  removeAgain();
  const codes = logged.mock.calls.map((args) => args.at(-1).code);
  logged.mockRestore();
  expect(codes).toEqual(["UNKNOWN_SERIALIZER", "UNKNOWN_SERIALIZER"]);
  expect(fetcher).toHaveBeenCalledTimes(2);
});

test("a navigation is answered from the cache, even while that is being refreshed", async () => {
  const fetcher = jest.fn(() => new Promise(() => {})).mockResolvedValueOnce("cached");
  const books = origin(fetcher);
  await load("/a", books);
  await load("/b", books);
  expect(fetcher).toHaveBeenCalledTimes(1);
  books.cleanCache();
  await load("/c", books);
  expect([books.state.data, fetcher.mock.calls.length]).toEqual(["cached", 2]);
});

test("an invalidation fetches once for a layout and its page, and the next one again", async () => {
  const [me, books] = [counter("me"), counter("books")];
  const loadPage = async () => (await load("/", me), await load("/", [me, books]));
  await loadPage();
  show("/");
  await loadPage();
  expect([me.state.data, books.state.data]).toEqual([2, 2]);
  // SvelteKit never shows an invalidation that another has overtaken.
  await loadPage();
  expect([me.state.data, books.state.data]).toEqual([3, 3]);
});

test("after an action, each page's next load waits for new data, once", async () => {
  const [books, authors] = [counter("books"), counter("authors")];
  await load("/a", [books, authors]);
  act();
  await load("/b", books);
  expect([books.state.data, authors.state.data]).toEqual([2, 1]);
  await load("/c", [books, authors]);
  expect([books.state.data, authors.state.data]).toEqual([2, 2]);
});

test("after an action, a parent and its child are each fetched once", async () => {
  const fetcher = jest.fn(async () => 1);
  const books = origin(fetcher);
  const both = [books.query({ page: 2 }), books];
  await load("/a", both);
  act();
  await load("/b", both);
  expect(fetcher).toHaveBeenCalledTimes(4);
});

test.each([1000, 60_000, -60_000])(
  "after an action, a server load's data needs no fetch, if the server's clock leads by %i ms",
  async (lead) => {
    const books = counter("books");
    await load("/", books);
    act();
    const now = Date.now();
    const clock = jest.spyOn(Date, "now").mockReturnValue(now + 100 + lead);
    const data = toLoadData(await snapshotOf(books));
    clock.mockReturnValue(now + 1200);
    await preload(eventFor("/", data), books);
    clock.mockRestore();
    expect(await books.read()).toBe(2);
  },
);

test("what a page of server loads has had since an action is cached for the next page", async () => {
  const books = counter("books");
  await load("/a", books);
  act();
  show("/b");
  books.setData(7);
  await load("/a", books);
  expect(books.state.data).toBe(7);
});

test("a session that an action has ended reaches the handler, though its data is cached", async () => {
  const me = origin(jest.fn().mockResolvedValueOnce("ada").mockRejectedValue({ status: 401 }));
  const onStatus = { 401: jest.fn() };
  await load("/a", me, { onStatus });
  act();
  await load("/b", me, { onStatus });
  expect(onStatus[401].mock.calls).toEqual([[{ status: 401 }]]);
});
