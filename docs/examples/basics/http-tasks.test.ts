import { createScope, providers } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { startRestServer } from "@headwater/mocks";
import { add, authors, findEmma, loans, upload } from "./http-tasks";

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

test("an upload fills its bar", async () => {
  server.route("POST /files", () => ({ status: 204 }));
  const bar = { value: 0 };
  await upload(new File(["Chapter 1"], "emma.txt"), bar);
  expect(bar.value).toBe(1);
});

test("a 422 shows its fields", async () => {
  server.fail(422, { times: 1, json: { fields: { title: "Required" } } });
  const showErrors = jest.fn();
  await add(new Fetch({ url: "/books" }), "", showErrors);
  expect(showErrors).toHaveBeenCalledWith({ title: "Required" });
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
