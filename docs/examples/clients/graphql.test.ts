import { providers } from "@headwater/core";
import { startServer } from "@headwater/mocks";
import { buildSchema, graphql } from "graphql";
import { book, rename } from "./graphql";

const schema = buildSchema(`
  type Book { title: String! }
  type Query { book(id: Int!): Book! }
  type Mutation { rename(id: Int!, title: String!): Book! }
`);
const books = { 7: { title: "Emma" } };
const rootValue = {
  book: ({ id }) => books[id] ?? new Error("No such book"),
  rename: ({ id, title }) => (books[id] = { title }),
};

let server;
beforeAll(async () => {
  server = await startServer();
  server.define("POST /graphql", async ({ request: { body } }) => ({
    json: await graphql({ schema, rootValue, source: body.query, variableValues: body.variables }),
  }));
  providers.getByTag("fetch").config({ baseUrl: server.url });
});
afterAll(() => server.close());

test("a query is cached by its variables, until a mutation cleans it", async () => {
  await book({ id: 7 }).read();
  expect(await book({ id: 7 }).read()).toEqual({ book: { title: "Emma" } });
  await rename({ id: 7, title: "Sanditon" }, { cleans: [book({ id: 7 })] });
  expect(await book({ id: 7 }).read()).toEqual({ book: { title: "Sanditon" } });
  expect(server.requests).toHaveLength(3);
});

test("errors under the status 200 fail the read", async () => {
  await expect(book({ id: 8 }).read()).rejects.toMatchObject({
    message: "No such book",
    cause: { errors: [{ path: ["book"] }] },
  });
});
