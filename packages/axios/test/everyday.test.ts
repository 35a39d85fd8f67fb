import { createScope } from "@headwater/core";
import { HttpError, isHttpError } from "@headwater/http";
import { describeBoth, failureOf, log, reset, server } from "./both-origins";
import { watchWarnings } from "./both-servers";

const JSON_TYPE = { "content-type": "application/json" };

describeBoth((make, { configKey }) => {
  describe("a query's body", () => {
    const searchOf = (options = {}) => {
      server.route("/search", ({ request }) => ({ json: request.body ?? null }));
      return make("/search", { readVerb: "post", ...options });
    };

    test("is sent as JSON, and equal bodies share one request", async () => {
      const search = searchOf();
      expect(await search.query({ body: { a: 1, b: ["é"] } }).read()).toEqual({ a: 1, b: ["é"] });
      await search.query({ body: { b: ["é"], a: 1 } }).read();
      expect(await search.query({ body: { a: 2 } }).read()).toEqual({ a: 2 });
      expect(log()).toEqual(["POST /search 200", "POST /search 200"]);
      expect(server.requests[0].headers["content-type"]).toBe("application/json");
    });

    test.each([[0], [false], [[]]])("may be %j", async (body) => {
      await searchOf().query({ body }).read();
      expect(server.requests[0].text).toBe(JSON.stringify(body));
    });

    test("is kept by a child, or replaced whole, and ignores later changes to the object", async () => {
      const body = { a: 1 };
      const child = searchOf().query({ body });
      body.a = 2;
      expect(await child.query({ queryString: { page: 2 } }).read()).toEqual({ a: 1 });
      expect(await child.query({ body: { b: 1 } }).read()).toEqual({ b: 1 });
    });

    test("is sent again after a 503 or a reset, as a read is", async () => {
      const search = searchOf();
      server.route("/search", reset, { times: 1 });
      server.fail(503, { times: 1 });
      expect(await search.query({ body: { a: 1 } }).read()).toEqual({ a: 1 });
      expect(server.requests.map(({ text }) => text)).toEqual(Array(3).fill('{"a":1}'));
    });

    test("is no part of a write, which still isn't retried", async () => {
      const child = searchOf().query({ body: { a: 1 } });
      server.fail(503, { times: 1 });
      await failureOf(child.create({ b: 1 }));
      expect(server.requests.map(({ text }) => text)).toEqual(['{"b":1}']);
    });

    test("keeps an optimistic write from the searches with other bodies", async () => {
      const search = searchOf();
      const [one, two] = [1, 2].map((a) => search.query({ body: { a } }));
      await Promise.all([one.read(), two.read()]);
      const written = one.update({ seen: true }, { optimistic: true });
      expect([one.state.data, two.state.data]).toEqual([{ a: 1, seen: true }, { a: 2 }]);
      await written;
    });

    test("is left out of a GET, with a warning", async () => {
      const warnings = watchWarnings();
      await searchOf({ readVerb: "GET" })
        .query({ body: { a: 1 } })
        .read();
      expect(server.requests[0].text).toBe("");
      expect(warnings()).toEqual([expect.stringContaining('readVerb: "post"')]);
    });

    test.each([new FormData(), new Blob(["a"])])("can't be %p, which has no key", async (body) => {
      watchWarnings();
      const error = await failureOf(searchOf().query({ body }).read());
      expect(error.code).toBe("INVALID_QUERY");
      expect(log()).toEqual([]);
    });
  });

  describe("parseJson", () => {
    const parseJson = (text) =>
      JSON.parse(text.replace(/\d{16,}/g, '"$&n"'), (_, value) =>
        /^\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value,
      );
    const answer = (body, status = 200, headers: object = JSON_TYPE) =>
      server.route("/id", () => ({ status, headers, body }));

    test("reads the answers to reads and writes, after a byte order mark", async () => {
      answer('\uFEFF{"id":9007199254740993}');
      const origin = make("/id", { parseJson });
      expect(`${(await origin.read()).id}`).toBe("9007199254740993");
      expect(`${(await origin.create({})).id}`).toBe("9007199254740993");
    });

    test.each([undefined, "blob"])(
      "reads an error's body, with responseType %s",
      async (responseType) => {
        answer('{"id":9007199254740993}', 409);
        const error = await failureOf(
          make("/id", { parseJson, [configKey]: { responseType } }).read(),
        );
        expect(typeof error.data.id).toBe("bigint");
      },
    );

    test("leaves an empty body, plain text and a body asked for as text alone", async () => {
      answer("");
      expect(await make("/id", { parseJson }).read()).toBe("");
      answer("Hello", 200, { "content-type": "text/plain" });
      expect(await make("/id", { parseJson }).read()).toBe("Hello");
      answer("[1]");
      expect(await make("/id", { parseJson, [configKey]: { responseType: "text" } }).read()).toBe(
        "[1]",
      );
    });

    test("fails the read with its own reason if it throws", async () => {
      answer("{}");
      const broken = () => {
        throw new RangeError("No such date");
      };
      const error = await failureOf(make("/id", { parseJson: broken }).read());
      expect(error.code).toBe("INVALID_RESPONSE");
      expect(error.message).toContain("No such date");
    });
  });

  describe("retryIf", () => {
    test("gets each failure as an HttpError, and ends the retries", async () => {
      server.fail(503, { json: { reason: "busy" } });
      const seen = [];
      const retryIf = (error, attempt) => {
        seen.push([isHttpError(error, 503), error.data, attempt]);
        return attempt < 2;
      };
      expect((await failureOf(make("/books", { retryIf }).read())).status).toBe(503);
      expect(seen).toEqual([1, 2].map((attempt) => [true, { reason: "busy" }, attempt]));
      expect(log()).toHaveLength(2);
    });

    test("can't add a retry that is unsafe, useless or past the limit", async () => {
      const books = make("/books", { retryIf: () => true, retries: 1 });
      server.fail(503);
      await failureOf(books.create({}));
      await failureOf(books.read());
      server.fail(404);
      await failureOf(books.read());
      expect(log()).toEqual([
        "POST /books 503",
        "GET /books 503",
        "GET /books 503",
        "GET /books 404",
      ]);
    });

    test("may be async, and what it throws reaches the caller", async () => {
      server.fail(503);
      await failureOf(make("/books", { retryIf: async () => false }).read());
      const mistake = new Error("Oops");
      const books = make("/books", { retryIf: () => Promise.reject(mistake) });
      expect(await failureOf(books.read())).toBe(mistake);
      expect(log()).toHaveLength(2);
    });

    test("holds in a scope", async () => {
      server.fail(503);
      await failureOf(
        createScope()
          .get(make("/books", { retryIf: () => false }))
          .read(),
      );
      expect(log()).toHaveLength(1);
    });
  });

  test("isHttpError tells our errors, and their statuses", async () => {
    const missing = await failureOf(make("/books/99").read());
    server.route("/books", reset);
    const unanswered = await failureOf(make("/books", { retries: 0 }).read());
    const answers = (error) =>
      [undefined, 404, [410, 404], 500].map((status) => isHttpError(error, status));
    expect(answers(missing)).toEqual([true, true, true, false]);
    expect(answers(unanswered)).toEqual([true, false, false, false]);
    const lookalike = Object.assign(new Error(), { name: "HttpError", status: 404 });
    for (const other of [lookalike, null, undefined, "404"])
      expect(answers(other)).not.toContain(true);
  });
});

test("isHttpError knows an error from another copy of the package", () => {
  jest.isolateModules(() => {
    const other = jest.requireActual("@headwater/http");
    expect(other.HttpError).not.toBe(HttpError);
    expect(isHttpError(new other.HttpError(new Error("Down")))).toBe(true);
  });
});
