import { createScope, providers } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { authors, findEmma, loans } from "./http-tasks";

let server;
beforeAll(async () => {
  server = await startRestServer();
  providers.getByTag("fetch").config({ baseUrl: server.url });
});
afterAll(() => server.close());

test("a search posts its body", async () => {
  server.route("POST /search", ({ request }) => ({ json: [request.body.words] }));
  expect(await findEmma().read()).toEqual(["emma"]);
});

test("a loan's date is a Date", async () => {
  server.route("/loans", () => ({ json: [{ dueAt: new Date(0) }] }));
  expect(await loans.read()).toEqual([{ dueAt: new Date(0) }]);
});

test("a scope's fetch is used where there is one", async () => {
  const scope = createScope({ context: { fetch: () => Response.json(["own"]) } });
  expect(await scope.get(authors).read()).toEqual(["own"]);
  expect(await authors.read()).toEqual(server.data.authors);
});
