import { createScope, providers, write } from "@headwater/core";
import { describeBoth, failureOf, log, server } from "./both-origins";

/** Resolves once a provider shows data that passes the check. */
function shown(provider, check) {
  return new Promise((resolve) => {
    const stop = provider.subscribe(({ data }) => {
      if (data && check(data)) queueMicrotask(() => (stop(), resolve(data)));
    });
  });
}

describeBoth((make) => {
  const bookOf = (options = {}) => make("/books/:id", options).query({ urlParams: { id: 2 } });

  test("with cleans, a list on show drops a deleted record", async () => {
    const books = make("/books");
    const dropped = shown(books, (list) => list.length === 4);
    await books.read();
    await bookOf({ cleans: [books] }).delete();
    expect((await dropped).map(({ id }) => id)).toEqual([1, 3, 4, 5]);
    expect(log()).toEqual(["GET /books 200", "DELETE /books/2 204", "GET /books 200"]);
  });

  test("cleans may be a function, takes tags, and adds to a call's own", async () => {
    const book = bookOf({ cleans: () => ["lists"] });
    const cleaned = [];
    const all = [make("/books", { tags: "lists" }), make("/authors"), make("/todos")];
    for (const list of all) list.on("cleanCache", () => cleaned.push(list.options.url));
    await book.update({}, { cleans: [all[1]] });
    expect(cleaned.sort()).toEqual(["/authors", "/books"]);
  });

  test("a failed write cleans nothing", async () => {
    server.fail(409);
    const books = make("/books");
    const listener = jest.fn();
    books.on("cleanCache", listener);
    await failureOf(bookOf({ cleans: [books] }).delete());
    expect(listener).not.toHaveBeenCalled();
  });

  test("a write in a scope cleans that scope's twins only", async () => {
    const scope = createScope();
    const books = make("/books");
    const book = bookOf({ cleans: [books] });
    const cleaned = [];
    books.on("cleanCache", () => cleaned.push("default"));
    scope.get(books).on("cleanCache", () => cleaned.push("scope"));
    await scope.get(book).update({});
    await book.update({}, { scope });
    expect(cleaned).toEqual(["scope", "scope"]);
  });

  test("a write in a disposed scope is refused", async () => {
    const scope = createScope();
    const book = scope.get(bookOf());
    scope.dispose();
    await expect(book.delete()).rejects.toMatchObject({ code: "SCOPE_DISPOSED" });
    expect(log()).toEqual([]);
  });

  test("an optimistic update shows at once, never flicks back, and costs one re-read", async () => {
    const book = bookOf();
    await book.read();
    const titles = [];
    const stop = book.subscribe(({ data }) => titles.push(data.title));
    server.data.books[1].year = 0;
    const writing = book.update({ title: "Persuasion" }, { optimistic: true });
    expect(book.state.data).toMatchObject({ id: 2, title: "Persuasion", year: 1815 });
    await writing;
    await shown(book, ({ year }) => year === 0);
    stop();
    expect(titles.lastIndexOf("Emma")).toBeLessThan(titles.indexOf("Persuasion"));
    expect(log()).toEqual(["GET /books/2 200", "PATCH /books/2 200", "GET /books/2 200"]);
  });

  test("a write around an update costs one re-read", async () => {
    const book = bookOf();
    await book.read();
    const stop = book.subscribe(() => {});
    const starts = jest.spyOn(book, "sendMethod");
    await write(() => book.update({ year: 1 }), {
      optimistic: (edit) => edit(book, (data) => ({ ...data, year: 2 })),
    });
    expect((await book.read()).year).toBe(1);
    stop();
    expect(starts.mock.calls.map(([{ method }]) => method)).toEqual(["patch", "get"]);
  });

  test("a write around a refused update is taken back, and cleans nothing", async () => {
    const book = bookOf();
    await book.read();
    server.fail(409, { match: "PATCH" });
    const optimistic = (edit) => edit(book, (data) => ({ ...data, year: 2 }));
    expect((await failureOf(write(() => book.update({}), { optimistic }))).status).toBe(409);
    expect((await book.read()).year).toBe(1815);
    expect(log()).toEqual(["GET /books/2 200", "PATCH /books/2 409"]);
  });

  test("an optimistic update that fails is taken back", async () => {
    const book = bookOf({ fullResponse: true });
    await book.read();
    server.fail(409, { match: "PATCH" });
    const writing = book.update({ title: "Persuasion" }, { optimistic: true });
    expect(book.state.data.data.title).toBe("Persuasion");
    await failureOf(writing);
    expect(book.state.data.data.title).toBe("Emma");
  });

  test("an optimistic create joins the end of a list", async () => {
    const authors = make("/authors");
    await authors.read();
    const writing = authors.create({ name: "Bram Stoker" }, { optimistic: true });
    expect(authors.state.data.at(-1)).toEqual({ name: "Bram Stoker" });
    await writing;
    expect((await authors.read()).slice(3)).toEqual([{ id: 4, name: "Bram Stoker" }]);
  });

  test("an optimistic function can edit other providers", async () => {
    const books = make("/books");
    await books.read();
    const optimistic = (edit) => edit(books, (list) => list.filter(({ id }) => id !== 2));
    const writing = bookOf().delete(undefined, { optimistic });
    expect(books.state.data).toHaveLength(4);
    await writing;
  });

  test("optimistic: true is refused where there is nothing to merge", async () => {
    const refusal = { code: "INVALID_OPTIONS" };
    await expect(bookOf().delete(undefined, { optimistic: true })).rejects.toMatchObject(refusal);
    await expect(bookOf().update(new FormData(), { optimistic: true })).rejects.toMatchObject(
      refusal,
    );
    expect(log()).toEqual([]);
  });

  test("a call's headers win, for that call only", async () => {
    const book = bookOf({ headers: { a: "provider", b: "provider" } });
    await book.update({}, { headers: { A: "call" } });
    await book.update({});
    expect(server.requests.map(({ headers }) => `${headers.a} ${headers.b}`)).toEqual([
      "call provider",
      "provider provider",
    ]);
  });

  test("writes in one queue go out one after another", async () => {
    const book = bookOf();
    const hold = server.hold("PATCH", { times: 1 });
    const writes = [1, 2].map((year) => book.update({ year }, { queue: "book" }));
    await hold.arrived;
    await make("/authors").read();
    expect(server.requestsTo("PATCH")).toHaveLength(1);
    hold.release();
    await Promise.all(writes);
    expect(server.data.books[1].year).toBe(2);
  });

  test("a call's signal closes the socket, and errorHandler can't make that a success", async () => {
    const controller = new AbortController();
    const hold = server.hold();
    const writing = bookOf({ errorHandler: () => "fine" }).update(
      {},
      { signal: controller.signal },
    );
    const request = await hold.arrived;
    controller.abort();
    expect((await failureOf(writing)).name).toBe("AbortError");
    await request.closed;
    expect(request.aborted).toBe(true);
  });

  test("a write that waits for a retry is not sent for the next user after a reset", async () => {
    server.fail(500, { times: 1 });
    const retryDelay = () => (providers.reset(), 1);
    const error = await failureOf(bookOf({ retryDelay }).delete());
    expect(error.name).toBe("AbortError");
    expect(log()).toEqual(["DELETE /books/2 500"]);
  });
});
