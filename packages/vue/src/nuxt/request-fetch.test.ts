import { startServer } from "@headwater/mocks";
import { requestFetch } from "./request-fetch";

test("the app's own route gets the request's headers, but not the page's conditions", async () => {
  const event = { fetch: jest.fn() };
  await requestFetch(event)("/api/books", { headers: new Headers({ "If-None-Match": "own" }) });
  const [url, { headers }] = event.fetch.mock.calls[0];
  expect(url).toBe("/api/books");
  expect(headers).toMatchObject({ "if-none-match": "own", "if-modified-since": "" });
});

test("an absolute URL doesn't go through Nitro, which would add the visitor's cookies", async () => {
  const [event, other] = [{ fetch: jest.fn() }, await startServer()];
  await (await requestFetch(event)(`${other.url}/books`)).text();
  expect([other.requests.length, event.fetch.mock.calls]).toEqual([1, []]);
  await other.close();
});
