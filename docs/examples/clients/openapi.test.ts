import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { providers } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { add, connect, lists, loans, rename, setCover } from "./openapi";

let server, api;
beforeEach(async () => {
  server = await startRestServer();
  api = connect(server.url, () => "t0ken");
});
afterEach(() => (providers.clear(), server.close()));

test("a rename is sent with the token, and reaches the book and the list", async () => {
  const { title } = server.data.books[1];
  const { book, byAusten } = await rename(api);
  expect((await book.read()).title).toBe(`${title}!`);
  expect(await byAusten.read()).toEqual(server.data.books.filter(({ authorId }) => authorId === 1));
  expect(server.requests[0].headers.authorization).toBe("Bearer t0ken");
});

test("the feed loads page by page, and the entity knows its rows", async () => {
  const { feed, books } = lists(api);
  await feed.read();
  while (feed.hasMore) await feed.readMore();
  expect(feed.state.data.flat()).toEqual(server.data.books);
  expect(books.byId(5).state.data).toEqual(server.data.books[4]);
});

test("a 422 shows its fields", async () => {
  server.fail(422, { json: { fields: { title: "Required" } } });
  const showErrors = jest.fn();
  await add(api, "", showErrors);
  expect(showErrors).toHaveBeenCalledWith({ title: "Required" });
});

test("a cover is sent as a form, and a list of ids with commas", async () => {
  server.route(
    () => true,
    () => ({ status: 204 }),
  );
  await setCover(api, new File(["PNG"], "emma.png"));
  await loans(server.url).read();
  expect(server.requests[0].text).toMatch(/name="image"; filename="emma.png".*name="width"/s);
  expect(server.requests[1].url).toBe("/loans?ids=1,2");
});

test("the compiler says what is wrong with a call, in a few lines", () => {
  const calls = {
    'get("/boks")': /NoSuchPath<"\/boks">/,
    'get("/boks", { query: { limit: 1 } })': /NoSuchPath<"\/boks">/,
    'put("/books", { body: {} })': /PathLacksMethod<"\/books", "put">/,
    'get("/books/{id}")': /ParametersAreMissing<"path">/,
    'get("/books/{id}", { path: {} })': /Property 'id' is missing/,
    'get("/books", { query: { limt: 1 } })': /'limt' does not exist.*Did you mean to write 'limit'/,
    'post("/books")': /ParametersAreMissing<"body">/,
    'post("/books", {})': /Property 'body' is missing/,
    'post("/books", { body: {} })': /Property 'title' is missing/,
    'post("/books", { body: { title: 1 } })': /'number' is not assignable to type 'string'/,
  };
  const lines = Object.keys(calls).map((call) => `api.${call};`);
  const source = `import { connect } from "./openapi"; const api = connect("", String);\n${lines.join("\n")}`;
  const args = [join(__dirname, "compile.cjs"), join(__dirname, "wrong-calls.ts"), source];
  const messages = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  expect(messages).toEqual(Object.values(calls).map((pattern) => expect.stringMatching(pattern)));
  expect(messages.filter(({ length }) => length > 400)).toEqual([]);
});
