import { mockDocument, startPrismicServer } from "@headwater/mocks";

let server;
beforeAll(async () => (server = await startPrismicServer()));
afterAll(() => server.close());

const search = (params) =>
  fetch(`${server.endpoint}/documents/search?${new URLSearchParams(params)}`);

test("a ref keeps its content after the next is published", async () => {
  const ref = server.masterRef;
  server.publish([mockDocument({ id: "N1", type: "note" })]);
  const q = '[[at(document.type, "note")]]';
  expect((await (await search({ ref, q })).json()).results).toEqual([]);
  expect((await (await search({ ref: server.masterRef, q })).json()).results).toHaveLength(1);
});

test.each([
  [400, {}],
  [400, { ref: "ref-1", q: '[[at(document.type, "open\\")]]' }],
  [400, { ref: "ref-1", q: '[[at(nowhere, "book")]]' }],
  [404, { ref: "unknown" }],
])("it answers %i to %j", async (status, params) => {
  const response = await search(params);
  expect(response.status).toBe(status);
  expect(await response.json()).toEqual({ type: expect.any(String), message: expect.any(String) });
});
