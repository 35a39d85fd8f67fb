import {
  createScope,
  deserialize,
  entity,
  hydrate,
  paginate,
  providers,
  requireScopes,
  serialize,
} from "@headwater/core";
import { openApi } from "@headwater/http/openapi";
import { startRestServer } from "@headwater/mocks";
import { memoryStorage, outbox, persist } from "@headwater/persist";

let server, api;
/** As a new page or process: no path has a provider yet. */
function restart() {
  providers.clear();
  api = openApi({ id: "api", baseUrl: server.url, retryDelay: 0 });
}
beforeAll(async () => void (server = await startRestServer()));
beforeEach(() => (server.reset(), restart()));
afterAll(() => server.close());

const log = () => server.requests.map(({ method, url }) => `${method} ${url}`);
const book = (id, query?) => api.get("/books/{id}", { path: { id }, query });

test("a snapshot from a server waits for its path's first use", async () => {
  const lift = requireScopes();
  const scope = createScope();
  const first = await scope
    .get(book(2, { since: new Date(0) }))
    .read()
    .finally(lift);
  const text = serialize(scope.dehydrate());
  restart();
  hydrate(deserialize(text));
  expect(book(2, { since: new Date(0) }).state.data).toEqual(first);
  await book(2, { since: new Date(0) }).read();
  expect(log()).toEqual(["GET /books/2?since=1970-01-01T00%3A00%3A00.000Z"]);
});

describe.each(["eager", "lazy"])("a saved cache, restored %s", (restore) => {
  async function visit(storage, work) {
    restart();
    const saved = persist({ storage, restore });
    await saved.ready;
    const result = await work();
    await saved.stop();
    return result;
  }

  test("restores a path that is first used after it has opened", async () => {
    const storage = memoryStorage();
    const first = await visit(storage, () => book(2, { full: true }).read());
    expect(await visit(storage, () => book(2, { full: true }).read())).toEqual(first);
    expect(log()).toHaveLength(1);
  });

  test("doesn't pass off a saved read as fresh after a write to its path", async () => {
    const storage = memoryStorage();
    await visit(storage, () => book(2, { full: true }).read());
    await visit(storage, () =>
      api.patch("/books/{id}", { path: { id: 2 }, body: { title: "New" } }),
    );
    expect((await visit(storage, () => book(2, { full: true }).read())).title).toBe("New");
  });
});

test("a feed pages through a path, and a write to that path reloads it", async () => {
  server.route("/authors/:id/books", ({ request, params }) => ({
    json: {
      rows: [`${params.id}:${request.query.get("after") ?? 0}`],
      next: request.query.has("after") ? null : 1,
    },
  }));
  const feed = paginate(api.all("/authors/{id}/books"), {
    next: ({ next }) => next && { query: { after: next } },
  });
  const [one, two] = [1, 2].map((id) => feed.query({ path: { id }, query: { limit: 1 } }));
  await one.read();
  expect((await one.readMore()).flatMap(({ rows }) => rows)).toEqual(["1:0", "1:1"]);
  expect(log()).toEqual(["GET /authors/1/books?limit=1", "GET /authors/1/books?limit=1&after=1"]);
  await two.read();
  await api.post("/authors/{id}/books", { path: { id: 1 }, body: {} });
  expect([one.meta.stale, two.meta.stale]).toEqual([true, false]);
});

test("an entity carries a record from its own path into the lists", async () => {
  entity({ key: ({ id }) => id, in: [api.all("/books"), api.all("/books/{id}")] });
  const list = api.get("/books", { query: { limit: 2 } });
  await list.read();
  server.data.books[1].title = "New";
  await book(2, { full: true }).read();
  expect(list.state.data[1].title).toBe("New");
  expect(log()).toHaveLength(2);
});

test("an outbox shows a write at once, and sends it with its key once the server is back", async () => {
  await book(2).read();
  server.fail(503, { times: 4 });
  const send = outbox({
    name: "edits",
    storage: { ...memoryStorage(), volatile: false },
    retryDelay: 0,
    handlers: {
      rename: {
        action: ({ id, title }, { idempotencyKey, signal }) =>
          api.patch(
            "/books/{id}",
            { path: { id }, body: { title }, header: { "Idempotency-Key": idempotencyKey } },
            { signal },
          ),
        optimistic: (edit, { id, title }) => edit(book(id), (data) => ({ ...data, title })),
      },
    },
  });
  try {
    await send.ready;
    const stored = send.rename({ id: 2, title: "New" });
    expect(book(2).state.data.title).toBe("New");
    const key = await stored;
    await (
      await server.received("PATCH", 5)
    ).closed;
    expect(server.requestsTo("PATCH").map(({ headers }) => headers["idempotency-key"])).toEqual(
      Array(5).fill(key),
    );
    expect(server.data.books[1].title).toBe("New");
  } finally {
    send.stop();
  }
});
