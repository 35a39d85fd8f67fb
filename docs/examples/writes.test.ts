import { defaultScope, providers } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { add, bookById, books, headerText, remove, rename, showToasts } from "./writes";

let server, stops;
beforeEach(async () => {
  server = await startRestServer();
  providers.getByTag("shop").config({ baseUrl: server.url, retries: 0 });
  stops = [books, bookById(1)].map((each) => each.subscribe(() => {}));
  await defaultScope.settled();
});
afterEach(() => (stops.forEach((stop) => stop()), providers.reset(), server.close()));

async function sent() {
  await defaultScope.settled();
  return server.requests.slice(2).map(({ method, path }) => `${method} ${path}`);
}

test("a rename costs one request, and the header says that it is being saved", async () => {
  const renaming = rename(1, "Emma");
  expect(headerText.state.data).toBe("Saving…");
  await renaming;
  expect([books.state.data[0].title, headerText.state.data]).toEqual(["Emma", ""]);
  expect(await sent()).toEqual(["PATCH /books/1"]);
});

test("a new book shows in the lists whose filter it meets", async () => {
  const lists = [
    books,
    ...[1, 2].map((author) => books.query({ queryString: { authorId: author } })),
  ];
  await Promise.all(lists.map((list) => list.read()));
  const adding = add({ id: 99, title: "New", authorId: 1 });
  expect(lists.map(({ state }) => state.data.at(-1).title === "New")).toEqual([true, true, false]);
  await adding;
  expect(books.state.data).toEqual(server.data.books);
});

test("a deleted book isn't asked for again", async () => {
  await remove(1);
  expect(await sent()).toEqual(["DELETE /books/1", "GET /books"]);
});

test("a refused write and a failed refresh each make one toast", async () => {
  const toasts = [];
  stops.push(showToasts((text) => toasts.push(text)));
  server.fail(403, { match: "PATCH" });
  await rename(1, "Emma").catch(() => {});
  server.fail(500, { match: "GET" });
  books.cleanCache();
  await defaultScope.settled();
  expect(toasts).toEqual([expect.stringMatching(/^Not saved/), "Showing older data"]);
});
