import { createScope, providers, write } from "@headwater/core";
import { openApi } from "@headwater/http/openapi";
import { startRestServer } from "@headwater/mocks";

let server, api;
beforeAll(async () => void (server = await startRestServer()));
beforeEach(() => void (api = openApi({ id: "api", baseUrl: `${server.url}/`, retryDelay: 0 })));
afterEach(() => {
  jest.restoreAllMocks();
  providers.clear();
  server.reset();
});
afterAll(() => server.close());

const log = () => server.requests.map(({ method, url }) => `${method} ${url}`);
const book = (id, rest?) => api.get("/books/{id}", { path: { id }, ...rest });
const stale = (...all) => all.map(({ meta }) => meta.stale);
const readAll = (all) => Promise.all(all.map((each) => each.read()));

describe("get", () => {
  test("equal calls give one provider, under the path's", () => {
    const all = api.all("/books");
    expect(all.id).toBe("api /books");
    expect(api.get("/books").parent).toBe(all);
    expect(api.get("/books", { query: { q: undefined } })).toBe(api.get("/books"));
    expect(api.get("/books", { query: { a: 1, b: 2 } })).toBe(all.query({ query: { b: 2, a: 1 } }));
    const full = { path: { id: 2 }, query: { full: true } };
    expect(api.get("/books/{id}", full)).toBe(api.all("/books/{id}").query(full));
    expect(api.get("/books/{id}", full)).toBe(book(2).query({ query: { full: true } }));
  });

  test("a header parameter wins over the option, has a provider of its own, and goes with an ETag", async () => {
    api = openApi({ baseUrl: server.url, etag: true, headers: { "x-locale": "en", "x-app": "1" } });
    const french = api.get("/books", { header: { "X-Locale": "fr" } });
    await api.get("/books").read();
    await french.read();
    french.cleanCache();
    await french.read();
    expect(
      server.requests.map(({ headers, status }) => [headers["x-locale"], headers["x-app"], status]),
    ).toEqual([
      ["en", "1", 200],
      ["fr", "1", 200],
      ["fr", "1", 304],
    ]);
  });

  test.each(["Authorization", "cookie", "X-API-Key", "x-auth-token"])(
    "%s is refused as a parameter",
    async (name) => {
      const header = { [name]: "s3cret" };
      const refusal = new RegExp(`^INVALID_QUERY in "api /books": "${name}".*\`headers\`$`);
      expect(() => api.get("/books", { header })).toThrow(refusal);
      await expect(api.post("/books", { header, body: {} })).rejects.toThrow(refusal);
      expect(log()).toEqual([]);
    },
  );

  test.each([undefined, null, "", ".", "..", []])(
    "the path parameter %j is refused before anything is sent",
    async (id) => {
      const refusal = /INVALID_URL in "api \/books\/{id}.*"id" is missing/;
      await expect(book(id).read()).rejects.toThrow(refusal);
      await expect(api.delete("/books/{id}", { path: { id } })).rejects.toThrow(refusal);
      expect(log()).toEqual([]);
    },
  );

  test("a key that would be dropped gets a warning", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    api.get("/books", { params: { query: { q: "a" } } });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"params" is not sent')]]);
  });

  test("a path's config, and a tag's, reach reads and writes that are made later", async () => {
    api = openApi({ tags: "library" });
    providers.getByTag("library").config({ baseUrl: server.url });
    api.all("/books/{id}").config({ retries: 0 });
    server.fail(503, { times: 1 });
    await expect(book(2).read()).rejects.toMatchObject({ status: 503 });
    await api.post("/books", { body: {} });
    expect(log()).toEqual(["GET /books/2", "POST /books"]);
  });

  test("its paths share one refresh of the credentials", async () => {
    server.auth = true;
    let token = "expired";
    const refreshAuth = jest.fn(() => (token = server.login("ann").token));
    api = openApi({
      baseUrl: server.url,
      refreshAuth,
      headers: () => ({ authorization: `Bearer ${token}` }),
    });
    await Promise.all([api.get("/books").read(), book(2).read(), api.post("/todos", { body: {} })]);
    expect(refreshAuth).toHaveBeenCalledTimes(1);
  });
});

describe("a write", () => {
  test("sends its method and parameters, and gives the answer", async () => {
    const path = { id: 2 };
    expect(
      await api.post("/books", { query: { notify: true }, body: { title: "A" } }),
    ).toMatchObject({ title: "A" });
    await api.put("/books/{id}", { path, body: { title: "B" } });
    await api.patch(
      "/books/{id}",
      { path, body: {}, header: { "If-Match": "1" } },
      { headers: { "x-a": "b" } },
    );
    expect(await api.delete("/books/{id}", { path })).toBe("");
    expect(log()).toEqual([
      "POST /books?notify=true",
      "PUT /books/2",
      "PATCH /books/2",
      "DELETE /books/2",
    ]);
    expect(server.requests[2].headers).toMatchObject({ "if-match": "1", "x-a": "b" });
    expect(server.requests[3].headers["content-type"]).toBeUndefined();
  });

  test("cleans the reads with its path parameters, whatever their query, and no others", async () => {
    const same = [
      book(2),
      book("2"),
      book(2, { query: { full: true } }),
      book("2", { header: { a: 1 } }),
    ];
    const others = [book(3), book(3, { query: { full: true } }), api.get("/books")];
    await readAll([...same, ...others]);
    await api.patch("/books/{id}", { path: { id: 2 }, query: { notify: true }, body: {} });
    expect([stale(...same), stale(...others)]).toEqual([Array(4).fill(true), Array(3).fill(false)]);
  });

  test("to a path with no parameters cleans all its reads, and what `cleans` names", async () => {
    const all = [api.get("/books"), api.get("/books", { query: { authorId: 1 } }), book(2)];
    await readAll(all);
    await api.post(
      "/books",
      { query: { notify: true }, body: {} },
      { cleans: [api.all("/books/{id}")] },
    );
    expect(stale(...all)).toEqual([true, true, true]);
  });

  test("with `optimistic: true` shows at once, and goes back if it fails", async () => {
    const [list, one] = await readAll([api.get("/books"), book(2)]);
    server.fail(422);
    const [body, options] = [{ title: "New" }, { optimistic: true }];
    const writes = [
      api.post("/books", { body }, options),
      api.patch("/books/{id}", { path: { id: 2 }, body }, options),
    ];
    const shown = () => [api.get("/books").state.data, book(2).state.data];
    expect(shown()).toEqual([[...list, body], { ...one, ...body }]);
    await Promise.allSettled(writes);
    expect(shown()).toEqual([list, one]);
  });

  test("with `confirm` or `removes` costs no further request", async () => {
    const [list, one] = [api.get("/books"), book(2)];
    const stops = [list, one].map((each) => each.subscribe(() => {}));
    await readAll([list, one]);
    server.requests.length = 0;
    const [path, body] = [{ id: 2 }, { title: "New" }];
    await api.post(
      "/books",
      { body },
      { confirm: (edit, made) => edit(list, (rows) => [...rows, made]) },
    );
    await api.patch(
      "/books/{id}",
      { path, body },
      { confirm: (edit, saved) => edit(one, () => saved) },
    );
    expect([(await list.read()).length, (await one.read()).title]).toEqual([6, "New"]);
    await api.delete("/books/{id}", { path }, { removes: [one] });
    expect([one.state.loading, one.state.data]).toEqual([false, undefined]);
    stops.forEach((stop) => stop());
    expect(log()).toEqual(["POST /books", "PATCH /books/2", "DELETE /books/2"]);
  });

  test("is retried with an Idempotency-Key parameter, and not without", async () => {
    server.fail(503, { times: 2 });
    await expect(api.post("/books", { body: {} })).rejects.toMatchObject({ status: 503 });
    await api.post("/books", { body: {}, header: { "Idempotency-Key": "k1" } });
    expect(log()).toHaveLength(3);
  });

  test("in a scope uses its context, and touches only its providers", async () => {
    api = openApi({ baseUrl: server.url, headers: ({ context }) => ({ "x-user": context.user }) });
    const scope = createScope({ context: { user: "ann" } });
    const lists = [api.get("/books"), scope.get(api.get("/books"))];
    await readAll(lists);
    const written = api.post("/books", { body: { title: "New" } }, { scope, optimistic: true });
    expect(lists.map(({ state }) => state.data.length)).toEqual([5, 6]);
    await written;
    expect(stale(...lists)).toEqual([false, true]);
    expect(server.requests.at(-1).headers["x-user"]).toBe("ann");
  });

  test("settles together with a `write` around it, at the cost of one reload", async () => {
    const list = api.get("/books");
    const stop = list.subscribe(() => {});
    await list.read();
    await write(() => api.post("/books", { body: {} }), { cleans: [list] });
    await list.read();
    stop();
    expect(log()).toEqual(["GET /books", "POST /books", "GET /books"]);
  });
});

test("isError knows an error by its operation and status", async () => {
  const error = await book(99, { query: { full: true } })
    .read()
    .catch((thrown) => thrown);
  expect(api.isError(error, "get", "/books/{id}", 404)).toBe(true);
  expect(api.isError(error, "get", "/books/{id}", 410)).toBe(false);
  expect(api.isError(error, "patch", "/books/{id}", 404)).toBe(false);
  expect(api.isError(error, "get", "/books", 404)).toBe(false);
  server.fail(422);
  const refusal = await api
    .post("/books", { body: {} }, { scope: createScope() })
    .catch((thrown) => thrown);
  expect(api.isError(refusal, "post", "/books", 422)).toBe(true);
});

describe("a path's parameters", () => {
  const urlOf = async (params, options = {}) => {
    const fetch = jest.fn(() => Response.json("ok"));
    await openApi({ fetch, ...options })
      .get("/books/{id}", params)
      .read();
    return fetch.mock.calls[0][0];
  };

  test("may end in a dot, and need no baseUrl", async () => {
    expect(await urlOf({ path: { id: "Jr." } })).toBe("/books/Jr.");
  });

  test("take the style that parameterStyle gives for the path", async () => {
    const parameterStyle = (parameter) => parameter.in === "path" && { style: "matrix" };
    expect(await urlOf({ path: { id: 7 } }, { parameterStyle })).toBe("/books/;id=7");
  });

  test("are named in the error if a write gives none", async () => {
    await expect(api.delete("/books/{id}")).rejects.toThrow('"id" is missing');
  });

  test("may be left out of a query", () => {
    expect(api.all("/books").query()).toBe(api.all("/books").query(undefined));
    expect(api.all("/books").query(null).queryValue).toEqual(api.get("/books").queryValue);
  });

  test("get a warning if a write gives them outside `path`", async () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    await api.delete("/books/{id}", { id: 2 }).catch(() => {});
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/\/books\/\{id\}.*\bid\b/)]]);
  });
});
