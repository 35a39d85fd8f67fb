import { origin, providers } from "@headwater/core";
import { mockDocument, startPrismicServer, startRestServer } from "@headwater/mocks";
import jsonServer from "json-server";
import { once } from "node:events";
import { readAndRename } from "./http";
import { readBooks } from "./prismic";
import { hostStore } from "./redux";
import { findAndRestock } from "./resources";

let server;
afterEach(async () => {
  providers.clear();
  await server?.close();
  server = undefined;
});

test("the HTTP example sends what its comments say", async () => {
  server = await startRestServer();
  providers.getByTag("fetch").config({ baseUrl: server.url });
  expect((await readAndRename()).meta.stale).toBe(true);
  expect(server.requests.map(({ method, url }) => `${method} ${url}`)).toEqual([
    "GET /books?authorId=1",
    "PATCH /books/2",
  ]);
});

test("the bolts follow a restock", async () => {
  const items = [
    { id: 7, name: "Hex bolt", quantity: 0, categoryId: 1 },
    { id: 8, name: "Eye bolt", quantity: 1, categoryId: 1 },
    { id: 9, name: "Nut", quantity: 5, categoryId: 1 },
  ];
  const router = jsonServer.router({ items, categories: [{ id: 1, title: "Fasteners" }] });
  await once((server = jsonServer.create().use(router).listen(0, "127.0.0.1")), "listening");
  const bolts = await findAndRestock(`http://127.0.0.1:${server.address().port}`);
  expect(await bolts.read()).toMatchObject([
    { id: 7, quantity: 3, category: { title: "Fasteners" } },
    { id: 8 },
  ]);
});

test("the Prismic example finds the books, and one by its uid", async () => {
  const book = (uid, year) => mockDocument({ id: uid, uid, type: "book", data: { year } });
  const documents = [book("emma", 1815), book("persuasion", 1817)];
  server = await startPrismicServer({ documents });
  expect(await readBooks(server.endpoint)).toMatchObject({
    newest: [{ uid: "persuasion" }, { uid: "emma" }],
    emma: { uid: "emma" },
  });
});

test("a host store holds the providers' states beside its own", async () => {
  const store = hostStore({ theme: () => "dark" });
  await origin(() => 3, { id: "count" }).read();
  expect(store.getState()).toMatchObject({ theme: "dark", data: { count: { data: 3 } } });
});
