import { type RestServer, startRestServer } from "@headwater/mocks";

let server: RestServer;
beforeAll(async () => void (server = await startRestServer()));
afterEach(() => server.reset());
afterAll(() => server.close());

async function call(line: string, body?: unknown, token?: string) {
  const [method, path] = line.split(" ");
  const response = await fetch(server.url + path, {
    method,
    body: JSON.stringify(body),
    headers: { "content-type": "application/json", authorization: `Bearer ${token}` },
  });
  const text = await response.text();
  return { status: response.status, json: text && JSON.parse(text) };
}

test("lists are filtered, searched and paged", async () => {
  const ids = async (search) => (await call(`GET /books?${search}`)).json.map((book) => book.id);
  expect(await ids("authorId=1&authorId=3")).toEqual([1, 2, 5]);
  expect(await ids("q=MOBY")).toEqual([5]);
  expect(await ids("offset=1&limit=2")).toEqual([2, 3]);
});

test("writes change the data, and a deleted id is not reused", async () => {
  expect((await call("DELETE /todos/3")).status).toBe(204);
  expect(await call("POST /todos", { text: "a" })).toEqual({
    status: 201,
    json: { id: 4, text: "a" },
  });
  await call("PATCH /todos/4", { completed: true });
  expect(server.data.todos.at(-1)).toEqual({ id: 4, text: "a", completed: true });
  expect((await call("GET /todos/3")).status).toBe(404);
});

test("a held reply carries the data as it was on arrival", async () => {
  const hold = server.hold("GET /books/:id");
  const answer = call("GET /books/2");
  await hold.arrived;
  server.data.books[1].title = "Persuasion";
  hold.release();
  expect((await answer).json.title).toBe("Emma");
});

test("a client that leaves early is recorded", async () => {
  const hold = server.hold();
  const controller = new AbortController();
  fetch(`${server.url}/books`, { signal: controller.signal }).catch(() => {});
  const request = await hold.arrived;
  controller.abort();
  await request.closed;
  expect(request).toMatchObject({ aborted: true, status: undefined });
});

test("a failure lasts as many times as asked", async () => {
  server.fail(503, { match: "/books", times: 1 });
  for (const path of ["/authors", "/books", "/books"]) await call(`GET ${path}`);
  expect(server.requests.map((request) => request.status)).toEqual([200, 503, 200]);
});

test("each user has their own data, and a refresh token works once", async () => {
  server.auth = true;
  const { token, refreshToken } = (await call("POST /login", { user: "user-1" })).json;
  expect((await call("GET /todos/1", undefined, token)).json.owner).toBe("user-1");
  server.expireTokens();
  expect((await call("GET /todos", undefined, token)).status).toBe(401);
  expect((await call("POST /refresh", { refreshToken })).json.user).toBe("user-1");
  expect((await call("POST /refresh", { refreshToken })).status).toBe(401);
});
