import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

beforeEach(() => void jest.useFakeTimers());
afterEach(() => {
  providers.clear();
  jest.restoreAllMocks();
  jest.useRealTimers();
});

const make = (options = {}) =>
  new Fetch({ id: "books", url: "/books", fetch: () => Response.json("ok"), ...options });

test("an option given as undefined has its default", () => {
  const books = make({ retries: undefined, baseUrl: undefined, cache: undefined });
  expect(books.options).toMatchObject({ retries: 3, baseUrl: "", cache: true, fetchConfig: {} });
});

test("by default only a status from 200 to 299 is a success", () => {
  const statuses = [199, 200, 299, 300];
  expect(statuses.filter(make().options.validateStatus)).toEqual([200, 299]);
});

test("by default a retry waits", async () => {
  const fetch = jest.fn(() => new Response(null, { status: 500 }));
  const reading = make({ fetch, retries: 1 })
    .read()
    .catch(() => {});
  await jest.advanceTimersByTimeAsync(0);
  expect(fetch).toHaveBeenCalledTimes(1);
  await jest.advanceTimersByTimeAsync(5000);
  await reading;
  expect(fetch).toHaveBeenCalledTimes(2);
});

test.each([
  [100, 2],
  [0, 0],
  [null, 0],
])("an expirationTime of %s cleans %i times in 250 ms", (expirationTime, count) => {
  const cleans = jest.spyOn(make({ expirationTime }), "cleanCache");
  jest.advanceTimersByTime(250);
  expect(cleans).toHaveBeenCalledTimes(count);
});

test("cleans may be a function, which names providers that are made later", async () => {
  const books = make({ cleans: () => [authors] });
  const authors = make({ id: "authors" });
  await authors.read();
  await books.create({});
  expect(authors.meta.stale).toBe(true);
});

test("a write whose cleans holds no provider is refused before it is sent", async () => {
  const fetch = jest.fn();
  await expect(make({ fetch, cleans: [undefined] }).create({})).rejects.toMatchObject({
    code: "NOT_A_PROVIDER",
    message: expect.stringMatching(/books.*`cleans` must be a list of providers and tags/),
  });
  expect(fetch).not.toHaveBeenCalled();
});

test("a read whose body can't be a cache key is refused, with the reason", async () => {
  jest.spyOn(console, "warn").mockImplementation(() => {});
  const search = make({ readVerb: "post" }).query({ body: new FormData() });
  await expect(search.read()).rejects.toMatchObject({
    code: "INVALID_QUERY",
    message: expect.stringMatching(/books.*`body`, which must be plain data or text/),
  });
});

test("a header that a list of pairs repeats is sent with all its values", async () => {
  const fetch = jest.fn(() => Response.json("ok"));
  const headers = [
    ["Accept", "text/csv"],
    ["accept", "text/plain"],
    ["Cookie", "a=1"],
    ["cookie", "b=2"],
  ];
  await make({ fetch, headers }).read();
  expect(Object.fromEntries(fetch.mock.calls[0][1].headers)).toEqual({
    accept: "text/csv, text/plain",
    cookie: "a=1; b=2",
  });
});
