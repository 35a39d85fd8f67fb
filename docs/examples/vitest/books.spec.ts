import { createScope, type Scope } from "@headwater/core";
import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { books } from "./books";

const server = setupServer(http.get("*/books", () => HttpResponse.json([{ title: "Emma" }])));
let scope: Scope;

beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
beforeEach(() => {
  scope = createScope();
  // Node has no page for a URL to be relative to, and retries would only slow a failure down.
  scope.providers.getByTag("fetch").config({ baseUrl: "http://library.test", retries: 0 });
});
afterEach(() => {
  scope.dispose();
  server.resetHandlers();
});
afterAll(() => server.close());

test("the books load", async () => {
  expect(await scope.get(books).read()).toEqual([{ title: "Emma" }]);
});

test("a refused book is taken off the list again", async () => {
  server.use(http.post("*/books", () => HttpResponse.json({}, { status: 422 })));
  const list = scope.get(books);
  await list.read();

  const adding = list.create({ title: "Sanditon" }, { optimistic: true });
  expect(list.state.data).toHaveLength(2);
  await expect(adding).rejects.toMatchObject({ status: 422 });
  expect(list.state.data).toHaveLength(1);
});

test("an outage fails the read", async () => {
  server.use(http.get("*/books", () => HttpResponse.json({}, { status: 503 }), { once: true }));
  await expect(scope.get(books).read()).rejects.toMatchObject({ status: 503 });
});
