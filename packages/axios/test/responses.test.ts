import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { HeadwaterError, providers } from "@headwater/core";
import { HttpError } from "@headwater/http";
import { z } from "zod";
import { describeBoth, failureOf, log, reset, server } from "./both-origins";

function serve(type, body, status = 200, headers = {}) {
  server.route("/x", () => ({
    status,
    body,
    headers: { ...(type && { "Content-Type": type }), ...headers },
  }));
}

describeBoth((make, { configKey }) => {
  describe("a response body", () => {
    const json = '{"t":"Brontë €"}';
    const utf16 = Buffer.from(`\uFEFF${json}`, "utf16le");
    test.each([
      ["plain JSON", "application/json", json],
      ["JSON after a BOM", "application/json", `\uFEFF${json}`],
      ["a type in capitals", "Application/JSON; Charset=UTF-8", json],
      ["a +json type", "application/vnd.api+json", json],
      ["JSON called text", "text/plain", json],
      ["JSON with no type", undefined, json],
      [
        "windows-1252",
        'application/json;charset="Windows-1252"',
        Buffer.from('{"t":"Bront\xeb \x80"}', "latin1"),
      ],
      ["UTF-16 with a BOM", "application/json", utf16],
      ["big-endian UTF-16", "application/json; charset=utf-16", Buffer.from(utf16).swap16()],
      ["an unknown charset", "application/json; charset=utf8mb4", json],
    ])("of %s is read", async (_, type, body) => {
      serve(type, body);
      expect(await make("/x").read()).toEqual({ t: "Brontë €" });
    });

    test("that is compressed is read", async () => {
      serve("application/json", gzipSync(json), 200, { "content-encoding": "gzip" });
      expect(await make("/x").read()).toEqual({ t: "Brontë €" });
    });

    test.each([
      ["null", null],
      ["0", 0],
      ['"1"', "1"],
      ['""', ""],
      ["", ""],
      [" \r\n", ""],
      ["\uFEFF", ""],
    ])("of JSON %j is %j", async (body, data) => {
      serve("application/json", body);
      expect(await make("/x").read()).toBe(data);
    });

    test("that isn't JSON, nor claims to be, is text", async () => {
      serve("text/html", "<p>Emma</p>");
      expect(await make("/x").read()).toBe("<p>Emma</p>");
      serve("application/x-ndjson", "{}\n{}");
      expect(await make("/x").read()).toBe("{}\n{}");
    });

    test("may be missing: POST 201 and DELETE 204 both succeed", async () => {
      serve("application/json", undefined, 201);
      expect(await make("/x").create({})).toBe("");
      expect(await make("/books/1").delete()).toBe("");
    });

    test.each(["application/json", "APPLICATION/Problem+JSON; charset=utf-8"])(
      "of broken %s is INVALID_RESPONSE, and is not retried",
      async (type) => {
        serve(type, '{"a":');
        const error = await failureOf(make("/x", { id: "shelf" }).read());
        expect(error).toMatchObject({ code: "INVALID_RESPONSE", status: 200, data: '{"a":' });
        expect(error.message).toMatch(/shelf.*content type is JSON/);
        expect(error.cause.response.statusText).toBe("OK");
        expect(log()).toHaveLength(1);
      },
    );

    test("of broken JSON doesn't hide a failing status", async () => {
      serve("application/json", "<h1>Bad Gateway</h1>", 502);
      expect(await failureOf(make("/x").read())).toMatchObject({
        code: "HTTP_ERROR",
        message: "Bad Gateway",
        data: "<h1>Bad Gateway</h1>",
      });
    });

    test("keeps __proto__ as data", async () => {
      serve("application/json", '{"__proto__":{"admin":true}}');
      const data = await make("/x").read();
      expect([Object.keys(data), data.admin]).toEqual([["__proto__"], undefined]);
    });

    test("is left unparsed when a responseType asks", async () => {
      serve("application/json", "{");
      const as = (responseType) => make("/x", { [configKey]: { responseType } }).read();
      expect(await as("text")).toBe("{");
      expect([...new Uint8Array(await as("arraybuffer"))]).toEqual([0x7b]);
    });

    test("is checked and converted by parse", async () => {
      expect(await make("/books/2", { parse: z.object({ id: z.number() }) }).read()).toEqual({
        id: 2,
      });
      const wrong = make("/books/2", { parse: z.array(z.string()) });
      await expect(wrong.read()).rejects.toMatchObject({ code: "INVALID_DATA" });
    });
  });

  describe("a request body", () => {
    async function post(data, headers?) {
      serve(undefined, undefined, 204);
      await make("/x", { headers }).create(data);
      const request = server.requests.at(-1);
      return { type: request.headers["content-type"], text: request.text };
    }
    const asJson = { "Content-Type": "application/json" };

    test("of an object or array is JSON", async () => {
      expect(await post([{ a: "ë" }])).toEqual({ type: "application/json", text: '[{"a":"ë"}]' });
      const type = "application/merge-patch+json";
      expect(await post({ a: null }, { "content-type": type })).toEqual({
        type,
        text: '{"a":null}',
      });
    });

    test("of a string under a JSON type is quoted unless it is JSON already", async () => {
      expect((await post('{"a":1}', asJson)).text).toBe('{"a":1}');
      expect((await post("Emma", asJson)).text).toBe('"Emma"');
    });

    test("of an object under a form type is a form", async () => {
      const headers = { "content-type": "application/x-www-form-urlencoded" };
      expect((await post({ b: 1, a: "&" }, headers)).text).toBe("b=1&a=%26");
    });

    test.each([undefined, asJson])(
      "of a form is sent as it is, with headers %j",
      async (headers) => {
        const form = new FormData();
        form.set("file", new Blob(["Call me Ishmael."]), "moby.txt");
        expect(await post(form, headers)).toEqual({
          type: expect.stringMatching(/^multipart\/form-data; boundary=/),
          text: expect.stringMatching(/filename="moby.txt"[^]*Call me Ishmael\./),
        });
        expect(await post(new URLSearchParams({ a: "b c" }), headers)).toEqual({
          type: expect.stringMatching(/^application\/x-www-form-urlencoded/),
          text: "a=b+c",
        });
      },
    );

    test("of a Blob is sent as it is, again on a retry", async () => {
      serve(undefined, undefined, 204);
      server.fail(500, { times: 1 });
      await make("/x", { createVerb: "put" }).create(new Blob(["a,b"], { type: "text/csv" }));
      const sent = server.requests.map(({ headers, text }) => `${headers["content-type"]} ${text}`);
      expect(sent).toEqual(["text/csv a,b", "text/csv a,b"]);
    });

    test("of a stream is sent once, as it can't be read twice", async () => {
      server.fail(500);
      const upload = make("/x", { createVerb: "put" });
      await failureOf(upload.create(Readable.from([Buffer.from("a,b")])));
      expect(server.requests.map(({ text }) => text)).toEqual(["a,b"]);
    });
  });

  describe("the outcome", () => {
    test("of a refusal is an HttpError that describes it", async () => {
      server.fail(404, { json: { why: "gone" }, headers: { "X-Trace": "7" } });
      const books = make("/books?author=Austen");
      const error = await failureOf(books.read());
      expect(error).toBeInstanceOf(HttpError);
      expect(error).toBeInstanceOf(HeadwaterError);
      const facts = {
        name: "HttpError",
        code: "HTTP_ERROR",
        message: "Not Found",
        data: { why: "gone" },
        status: 404,
        headers: { "x-trace": "7" },
        method: "GET",
        url: `${server.url}/books?author=Austen`,
      };
      expect(error).toMatchObject(facts);
      expect(JSON.parse(JSON.stringify(error))).toMatchObject(facts);
      expect(error.cause.response.status).toBe(404);
      expect(books.state.error).toBe(error);
    });

    test("names the status where the server gives no text for it", async () => {
      server.route("/x", ({ response }) => void response.writeHead(418, "").end());
      await expect(make("/x").read()).rejects.toThrow("Request failed with status code 418");
    });

    test("never shows credentials in an error's message or JSON", async () => {
      const json = {
        message: "Bad token SECRET-header or SECRET-query",
        refresh_token: "SECRET-new",
      };
      server.fail(403, { json, headers: { "set-cookie": "sid=SECRET-cookie" } });
      server.route("/reset", reset);
      const headers = { Authorization: "Bearer SECRET-header" };
      const baseUrl = server.url.replace("//", "//user-1:SECRET-password@");
      const origins = [
        make("/books?access_token=SECRET-query", { headers, baseUrl }),
        make("/reset?apiKey=SECRET-query", { headers, baseUrl }),
        make("/relative?token=SECRET-query", { headers, baseUrl: "" }),
        make("/books/:id?key=SECRET-query", {
          headers: { ...headers, "x-token": "SECRET\0broken" },
        }),
      ];
      for (const origin of origins) {
        const error = await failureOf(origin.read());
        expect(error).toBeInstanceOf(HttpError);
        expect(error.message + error.url + JSON.stringify(error)).not.toMatch(/SECRET/);
      }
    });

    test("of a URL with a user and password is a request with Basic credentials", async () => {
      await make("/books", { baseUrl: server.url.replace("//", "//user-1:p%40ss@") }).read();
      expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa("user-1:p@ss")}`);
    });

    test("of a relative URL outside a browser is INVALID_URL", async () => {
      const retryDelay = jest.fn();
      const error = await failureOf(make("/books", { baseUrl: "", retryDelay }).read());
      expect(error).toMatchObject({ code: "INVALID_URL", url: "/books" });
      expect(retryDelay).not.toHaveBeenCalled();
    });

    test("follows validateStatus", async () => {
      const validateStatus = (status) => status === 404;
      expect(await make("/books/99", { validateStatus }).read()).toHaveProperty("message");
      await expect(make("/books", { validateStatus }).read()).rejects.toMatchObject({
        status: 200,
      });
    });

    test("with validateStatus: null is the body, whatever the status, unless it is broken", async () => {
      serve("application/json", '"gone"', 404);
      expect(await make("/x", { validateStatus: null }).read()).toBe("gone");
      serve("application/json", "{", 404);
      const { code } = await failureOf(make("/x", { validateStatus: null }).read());
      expect(code).toBe("INVALID_RESPONSE");
    });

    test("is replaced by what validateResponse returns", async () => {
      expect(await make("/books", { validateResponse: async (list) => list.length }).read()).toBe(
        5,
      );
      expect(await make("/books", { validateResponse: () => {} }).read()).toBeUndefined();
      const options = { fullResponse: true, validateResponse: ({ status }) => status };
      expect(await make("/books", options).create({})).toBe(201);
    });

    test("is a failure if validateResponse rejects, with whatever it is", async () => {
      const cause = new Error("No books");
      const rejecting = (reason) =>
        make("/books", { validateResponse: () => Promise.reject(reason) });
      expect(await failureOf(rejecting(cause).read())).toMatchObject({
        message: "No books",
        cause,
      });
      await expect(rejecting(undefined).read()).rejects.toThrow("Request error");
      expect(log()).toHaveLength(2);
    });

    test("is what errorHandler returns, even an Error", async () => {
      server.fail(400, { json: { why: "no" } });
      const books = make("/books", { errorHandler: async (error) => error });
      const listener = jest.fn();
      books.on("createSuccess", listener);
      expect((await books.read()).response).toMatchObject({ status: 400, data: { why: "no" } });
      await books.create({});
      expect(listener).toHaveBeenCalledTimes(1);
    });

    test("can be passed on to the default errorHandler", async () => {
      const { errorHandler } = make("/").options;
      const book = make("/books/99", { errorHandler: (error) => errorHandler(error) });
      await expect(book.read()).rejects.toMatchObject({ message: "Not Found", method: "GET" });
    });
  });

  describe("a redirect", () => {
    const redirect = (status, location) =>
      server.route("/x", () => ({ status, headers: { location } }));

    test("is followed, and a 307 keeps the verb and body", async () => {
      redirect(302, "/books/2");
      expect((await make("/x").read()).title).toBe("Emma");
      redirect(307, "/books");
      expect(await make("/x").create({ title: "Typee" })).toEqual({ id: 6, title: "Typee" });
    });

    test("that loops fails, and is not retried", async () => {
      redirect(302, "/x");
      await expect(make("/x").read()).rejects.toMatchObject({ code: "REQUEST_FAILED" });
      expect(log().length).toBeLessThan(25);
    });
  });

  describe("with etag", () => {
    const reread = (provider) => (provider.cleanCache(), provider.read());

    test("a 304 keeps the same data object, and a change replaces it", async () => {
      const validateResponse = jest.fn((list) => new Set(list));
      const books = make("/books", { etag: true, share: false, validateResponse });
      const first = await books.read();
      expect(await reread(books)).toBe(first);
      server.data.books.pop();
      const second = await reread(books);
      expect(second.size).toBe(4);
      expect(await reread(books)).toBe(second);
      expect(server.requests.map(({ status }) => status)).toEqual([200, 304, 200, 304]);
      expect(validateResponse).toHaveBeenCalledTimes(2);
    });

    test("a 304 brings back the server's data after setData", async () => {
      const books = make("/books", { etag: true });
      await books.read();
      books.setData([]);
      expect(await reread(books)).toHaveLength(5);
    });

    test("no tag is sent by a write, after a reset, or for another URL or result shape", async () => {
      const books = make("/books", { etag: true });
      await books.read();
      await books.create({});
      providers.reset();
      await books.read();
      books.config({ url: "/books?limit=9" });
      await reread(books);
      books.config({ fullResponse: true });
      await reread(books);
      expect(server.requestsTo(({ headers }) => "if-none-match" in headers)).toEqual([]);
    });

    test("off, no tag is sent, and a 304 that wasn't asked for is a failure", async () => {
      const books = make("/books");
      await books.read();
      server.fail(304, { body: "" });
      await expect(reread(books)).rejects.toMatchObject({ status: 304 });
      expect(server.requests[1].headers).not.toHaveProperty("if-none-match");
    });
  });
});
