// Which of axios's adapters a request takes, and what the fetch adapter is made to do. Node's own
// `fetch` sends these. test-e2e has what only a browser shows: its cache, cookies and preflights.
import { Axios } from "@headwater/axios";
import axios from "axios";
import { failureOf, log, server, stall, useServer } from "./both-origins";

useServer();

let fetched;
beforeEach(() => void (fetched = jest.spyOn(globalThis, "fetch")));
afterEach(() => {
  delete globalThis.isSecureContext;
  delete globalThis.XMLHttpRequest;
});

const make = (url, axiosConfig = {}, options = {}) =>
  new Axios({ baseUrl: server.url, url, axiosConfig, retries: 0, ...options });

/** Bound functions print as native code, as a browser's own do. */
function nativeXhr() {
  const native = () => function () {}.bind(null);
  return Object.assign(native(), { prototype: { open: native(), send: native() } });
}

describe("in a browser", () => {
  beforeEach(() => void (globalThis.isSecureContext = true));

  test("a read goes through fetch, and has the HTTP cache ask the server", async () => {
    globalThis.XMLHttpRequest = nativeXhr();
    expect((await make("/books/2").read()).title).toBe("Emma");
    expect(fetched.mock.calls.map(([request]) => request.cache)).toEqual(["no-cache"]);
  });

  test("the app's own cache mode and fetch win", async () => {
    const own = jest.fn((...args) => fetch(...args));
    await make("/books", { fetchOptions: { cache: "force-cache" }, env: { fetch: own } }).read();
    expect(own.mock.calls.map(([request]) => request.cache)).toEqual(["force-cache"]);
  });

  test("a write has no cache mode", async () => {
    const saved = await make("/books", {}, { fullResponse: true }).create({ title: "Sanditon" });
    expect([saved.status, saved.config.fetchOptions]).toEqual([201, undefined]);
    expect(fetched).toHaveBeenCalledTimes(1);
  });

  test.each([
    ["upload progress", { onUploadProgress() {} }],
    ["a document", { responseType: "document" }],
    ["an adapter of its own choice", { adapter: "http" }],
  ])("an app that wants %s keeps axios's adapter", async (_, axiosConfig) => {
    await make("/books", axiosConfig).read();
    expect([log(), fetched.mock.calls]).toEqual([["GET /books 200"], []]);
  });

  test.each([
    ["replaced", () => Object.assign(function () {}, { prototype: nativeXhr().prototype })],
    ["given another open", (xhr) => ((xhr.prototype.open = () => {}), xhr)],
    ["given another send", (xhr) => ((xhr.prototype.send = () => {}), xhr)],
  ])("so does one whose XMLHttpRequest a script has %s", async (_, patch) => {
    globalThis.XMLHttpRequest = patch(nativeXhr());
    await make("/books").read();
    expect([log(), fetched.mock.calls]).toEqual([["GET /books 200"], []]);
  });

  test("no header is added that would cost a preflight", async () => {
    const book = make("/books/2", {}, { headers: { "Content-Type": "application/json" } });
    await book.read();
    await book.update({ year: 1816 });
    const names = fetched.mock.calls.map(([request]) => [...request.headers.keys()]);
    expect(names).toEqual([["accept"], ["accept", "content-type"]]);
  });

  test("a User-Agent that the app sets is kept", async () => {
    await make("/books", {}, { headers: { "User-Agent": "shelf" } }).read();
    expect(server.requests[0].headers["user-agent"]).toBe("shelf");
  });

  test("a conditional read leaves Cache-Control to the browser", async () => {
    await make("/books", {}, { headers: { "If-None-Match": '"old"' } }).read();
    expect(fetched.mock.calls[0][0].headers.has("Cache-Control")).toBe(false);
  });

  test.each([
    [undefined, "same-origin"],
    [false, "same-origin"],
    [true, "include"],
  ])("withCredentials: %s sends cookies as XMLHttpRequest does", async (withCredentials, mode) => {
    await make("/books", { withCredentials }).read();
    expect(fetched.mock.calls[0][0].credentials).toBe(mode);
  });

  test("the limits that XMLHttpRequest ignores are ignored", async () => {
    server.route("POST /old", () => ({ status: 303, headers: { location: "/books/2" } }));
    const limits = { maxRedirects: 0, maxContentLength: 1, maxBodyLength: 1 };
    expect((await make("/old", limits).create({ title: "Emma" })).title).toBe("Emma");
  });

  test("a response has the app's config, and the URL that it came from", async () => {
    server.route("/old", () => ({ status: 302, headers: { location: "/books" } }));
    const response = await make("/old", { maxRedirects: 3 }, { fullResponse: true }).read();
    expect(response.config.maxRedirects).toBe(3);
    expect(response.request.responseURL).toBe(`${server.url}/books`);
  });

  test("so has a failure, and its response", async () => {
    const errorHandler = (error) => Promise.reject(error);
    const error = await failureOf(make("/books/99", { maxRedirects: 3 }, { errorHandler }).read());
    expect([error.code, error.config.maxRedirects, error.response.config.maxRedirects]).toEqual([
      "ERR_BAD_REQUEST",
      3,
      3,
    ]);
    expect(error.request.responseURL).toBe(`${server.url}/books/99`);
  });

  test.each([
    [{}, "ECONNABORTED", /timeout of 20 ?ms exceeded/],
    [{ transitional: { clarifyTimeoutError: true } }, "ETIMEDOUT", /timeout/],
    [{ timeoutErrorMessage: "Too slow" }, "ECONNABORTED", /^Too slow$/],
  ])("a timeout with %j fails as XMLHttpRequest's does", async (settings, code, message) => {
    server.route("/books", stall);
    const errorHandler = (error) => Promise.reject(error);
    const books = make("/books", { timeout: 20, ...settings }, { errorHandler });
    const error = await failureOf(books.read());
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
    expect(error.request.responseURL).toBe("");
  });

  test("a POST that fails after a redirect isn't sent again", async () => {
    server.route("POST /orders", () => ({ status: 303, headers: { location: "/receipt" } }));
    server.fail(429, { match: "/receipt", headers: { "retry-after": "0" } });
    const error = await failureOf(make("/orders", {}, { retries: 2 }).create({ book: 2 }));
    expect([error.redirected, log()]).toEqual([true, ["POST /orders 303", "GET /receipt 429"]]);
  });

  test("a POST that is refused with no redirect is", async () => {
    server.fail(429, { times: 1, headers: { "retry-after": "0" } });
    await make("/books", {}, { retries: 2 }).create({ title: "Sanditon" });
    expect(log()).toEqual(["POST /books 429", "POST /books 201"]);
  });

  test("a body is read in its charset, and as a Blob with its type", async () => {
    globalThis.XMLHttpRequest = nativeXhr();
    const headers = { "content-type": "text/plain; charset=iso-8859-1" };
    server.route("/name", () => ({ headers, body: Buffer.from("Brontë", "latin1") }));
    const blob = await make("/name", { responseType: "blob" }).read();
    expect([await make("/name").read(), blob.size, blob.type]).toEqual([
      "Brontë",
      6,
      headers["content-type"],
    ]);
  });

  test("a stream is sent as its bytes", async () => {
    globalThis.XMLHttpRequest = nativeXhr();
    server.route("/files", () => ({ json: "stored" }));
    const transformRequest = jest.fn((data) => data);
    await make("/files", { transformRequest }).create(new Blob(["notes"]).stream());
    expect([transformRequest.mock.calls[0][0].byteLength, server.requests[0].text]).toEqual([
      5,
      "notes",
    ]);
  });
});

describe("outside a browser", () => {
  test("axios keeps its own adapter, and gets no settings for fetch", async () => {
    const { config } = await make("/books", {}, { fullResponse: true }).read();
    expect([fetched.mock.calls, config.env.fetch]).toEqual([[], undefined]);
  });

  test.each([["fetch"], [["fetch", "http"]]])(
    "with the adapter %j, a conditional read can be answered 304",
    async (adapter) => {
      const books = make("/books", { adapter }, { etag: true, cache: false });
      await books.read();
      await books.read();
      expect(log()).toEqual(["GET /books 200", "GET /books 304"]);
      expect(server.requests.map(({ headers }) => headers["cache-control"])).toEqual([
        undefined,
        "max-age=0",
      ]);
    },
  );

  test("the app's own Cache-Control is kept on a conditional read", async () => {
    const headers = { "If-None-Match": '"old"', "Cache-Control": "no-transform" };
    await make("/books", { adapter: "fetch" }, { headers }).read();
    expect(server.requests[0].headers["cache-control"]).toBe("no-transform");
  });

  test("the fetch adapter is given a web stream as it is", async () => {
    server.route("/files", () => ({ json: "stored" }));
    const [stream, transformRequest] = [new Blob(["notes"]).stream(), jest.fn((data) => data)];
    await make("/files", { adapter: "fetch", transformRequest }).create(stream);
    expect(transformRequest.mock.calls[0][0]).toBe(stream);
    expect(server.requests[0].text).toBe("notes");
  });
});

describe("with an adapter that tells only where a write ended, as XMLHttpRequest does", () => {
  const endingAt = (path) => (config) => {
    const request = { responseURL: path && `${server.url}${path}` };
    const response = { status: 403, headers: {}, data: "", config };
    return Promise.reject(new axios.AxiosError("Refused", undefined, config, request, response));
  };

  test.each([
    ["/receipt", true],
    ["/orders", false],
    ["", false],
  ])("a failure at %j has redirected: %s", async (path, redirected) => {
    const error = await failureOf(make("/orders", { adapter: endingAt(path) }).create({}));
    expect([error.status, !!error.redirected]).toEqual([403, redirected]);
  });
});
