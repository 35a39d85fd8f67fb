import { readFileSync } from "node:fs";
import { createScope } from "@headwater/core";
import { checkOrigin } from "@headwater/core/testing";
import { startServer } from "@headwater/mocks";
import { buildSchema } from "graphql";
import { createHandler } from "graphql-http";
import { GraphQL } from "./graphql-origin";

const schema = buildSchema(`
  type Book { title: String!, reader: String }
  type Query { book(id: Int!): Book! }
  type Mutation { rename(id: Int!, title: String!): Book! }
`);
const BOOK = "query ($id: Int!) { book(id: $id) { title reader } }";
const RENAME = "mutation ($id: Int!, $title: String!) { rename(id: $id, title: $title) { title } }";

/** graphql-js behind graphql-http, on a server that can hold and fail requests. */
async function startLibrary(id?: string) {
  const books = { 1: { title: "Emma" }, 2: { title: "Persuasion" } };
  const handle = createHandler({
    schema,
    context: ({ headers }) => ({ reader: headers["x-user"] }),
    rootValue: {
      book: ({ id }, { reader }) =>
        books[id] ? { ...books[id], reader } : new Error("No such book"),
      rename: ({ id, title }) => (books[id] = { title }),
    },
  });
  const server = await startServer();
  server.define("/graphql", async ({ request: { method, url, headers, text } }) => {
    const [body, init] = await handle({
      method,
      url,
      headers,
      body: text,
      raw: null,
      context: null,
    });
    return { body, status: init.status, headers: init.headers };
  });
  const headers = ({ user = "nobody" }) => ({ "x-user": user });
  const book = new GraphQL({ id, url: `${server.url}/graphql`, document: BOOK, headers });
  return { server, books, book };
}

test("the GraphQL origin passes every conformance check", async () => {
  const setup = async ({ id }) => {
    const { server, books, book } = await startLibrary(id);
    return {
      provider: book,
      queries: [{ id: 1 }, { id: 2 }],
      change: () => (books[1] = { title: "Sanditon" }),
      contexts: [{ user: "user-1" }, { user: "user-2" }],
      requests: () => server.requests.length,
      fail: () => server.fail(500),
      hold() {
        const held = server.hold(undefined, { times: 1 });
        const aborted = new Promise((resolve) => {
          void held.arrived.then((request) =>
            request.closed.then(() => request.aborted && resolve(true)),
          );
        });
        return { ...held, aborted };
      },
      close: () => server.close(),
    };
  };
  expect((await checkOrigin(setup, { timeout: 20_000 })).skipped).toEqual([]);
});

describe("against the server", () => {
  let server, book;
  beforeEach(async () => ({ server, book } = await startLibrary()));
  afterEach(() => server.close());

  test("a mutation cleans the children of its own scope", async () => {
    const own = createScope({ context: { user: "user-12" } }).get(book);
    await Promise.all([own.query({ id: 1 }).read(), book.query({ id: 1 }).read()]);
    const title = 'Emma") { injected }';
    expect(await own.mutate(RENAME, { id: 1, title })).toEqual({ rename: { title } });
    expect(await own.query({ id: 1 }).read()).toEqual({ book: { title, reader: "user-12" } });
    expect(book.query({ id: 1 }).meta.stale).toBe(false);
  });

  test("errors under status 200 fail the read", async () => {
    await expect(book.query({ id: 9 }).read()).rejects.toMatchObject({
      status: 200,
      message: "No such book",
    });
  });

  test("a gateway's page fails the read with its status", async () => {
    server.fail(502, { body: "<html>" });
    await expect(book.query({ id: 1 }).read()).rejects.toMatchObject({ status: 502 });
  });
});

test("the guide shows this very code", () => {
  const read = (path) => readFileSync(`${__dirname}/${path}`, "utf8");
  expect(read("../making-an-origin.md")).toContain(read("graphql-origin.ts"));
});
