import { Axios } from "@headwater/axios";
import { createScope } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { failureOf, log, server, useServer } from "./both-origins";
import { watchWarnings } from "./both-servers";

useServer();

/** As a framework's `fetch` on a server: it takes a relative URL, and its responses have no URL. */
const fetchAs = (user: string, asked: string[] = []) =>
  async function (url, init) {
    asked.push(url);
    init.headers.set("x-user", user);
    const response = await fetch(server.url + url, init);
    return new Response(response.body, response);
  };

test("each scope's requests go through the fetch in its context, with their relative URLs", async () => {
  const books = new Fetch({
    url: "/books",
    fetch: (url, init, { context }) => context.fetch(url, init),
  });
  const asked = [];
  const [ann, bob] = ["ann", "bob"].map((user) =>
    createScope({ context: { fetch: fetchAs(user, asked) } }),
  );
  expect(await ann.get(books.query({ queryString: { limit: 2 } })).read()).toHaveLength(2);
  await bob.get(books).create({ title: "Emma" });
  expect(asked).toEqual(["/books?limit=2", "/books"]);
  expect(server.requests.map(({ headers }) => headers["x-user"])).toEqual(["ann", "bob"]);
});

test("a write follows a relative redirect through it, and only the GET is retried", async () => {
  server.route("POST /orders", () => ({ status: 303, headers: { location: "books/1?a=b" } }));
  server.fail(503, { match: "GET", times: 1 });
  const orders = new Fetch({ url: "/orders", retryDelay: 0, fetch: fetchAs("ann") });
  expect(await orders.create({})).toMatchObject({ id: 1 });
  expect(log()).toEqual(["POST /orders 303", "GET /books/1?a=b 503", "GET /books/1?a=b 200"]);
});

test("it is called with no `this`, as a browser's own fetch must be, and may answer at once", async () => {
  const own = jest.fn(() => Response.json([1]));
  expect(await new Fetch({ url: "/books", fetch: own }).read()).toEqual([1]);
  expect(own.mock.contexts).toEqual([undefined]);
});

test.each([new TypeError("Down"), "Down"])(
  "its failure with %p is a network error",
  async (reason) => {
    const own = jest.fn(() => Promise.reject(reason));
    const error = await failureOf(new Fetch({ url: "/", retryDelay: 0, fetch: own }).read());
    expect([error.code, error.message, own.mock.calls.length]).toEqual([
      "NETWORK_ERROR",
      "Down",
      4,
    ]);
  },
);

test("an upload through it tells of its progress", async () => {
  const onUploadProgress = jest.fn();
  await new Fetch({ url: "/books", fetch: fetchAs("ann") }).create({ a: 1 }, { onUploadProgress });
  expect(server.requests[0].body).toEqual({ a: 1 });
  expect(onUploadProgress).toHaveBeenLastCalledWith({ loaded: 7, total: 7 });
});

test("Axios warns that it doesn't heed the option", () => {
  const warnings = watchWarnings();
  new Axios({ id: "books", url: "/books", fetch });
  expect(warnings()).toEqual([expect.stringContaining("only `Fetch` heeds `fetch`")]);
});
