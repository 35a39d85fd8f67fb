import { join } from "node:path";
import { type RestServer, startRestServer, startServer } from "@headwater/mocks";
import { describeInChromium, launchChromium } from "../support/chromium";

const umd = (name: string) => join(__dirname, `../../packages/${name}/dist/index.umd.js`);

describeInChromium("the HTTP origins, from <script> tags, on another origin's API", () => {
  let browser, page, site, api: RestServer;

  beforeAll(async () => {
    [browser, site, api] = await Promise.all([launchChromium(), startServer(), startRestServer()]);
    site.route("/", () => ({
      headers: { "content-type": "text/html" },
      body: "<title>Shelf</title>",
    }));
    site.route("/local/:id", ({ params }) => ({ json: params }));
    page = await browser.newPage();
    await page.goto(site.url);
    for (const name of ["core", "http", "axios"]) await page.addScriptTag({ path: umd(name) });
  });
  afterEach(() => api.reset());
  afterAll(() => Promise.all([browser?.close(), site?.close(), api?.close()]));

  const log = () => api.requests.map(({ method, url, status }) => `${method} ${url} ${status}`);

  describe.each(["headwaterAxios.Axios", "headwaterHttp.Fetch"])("%s", (name) => {
    /** Runs a function in the page, giving it a maker of origins and the argument. */
    const run = (scenario, argument?) =>
      page.evaluate(`(${scenario})(
        (url, options) => new ${name}({ baseUrl: "${api.url}", url, retryDelay: 0, ...options }),
        ${JSON.stringify(argument)},
      )`);
    /** The data at a URL, or the JSON of the error. */
    const read = (url, options = {}) =>
      run(
        (make, args) =>
          make(...args)
            .read()
            .catch((error) => error.toJSON()),
        [url, options],
      );

    test("reads once, writes, and reads what the write cleaned", async () => {
      const ids = await run(async (make) => {
        const books = make("/books");
        const book = make("/books/:id", { cleans: [books] }).query({ urlParams: { id: 2 } });
        await Promise.all([books.read(), books.read()]);
        await book.update({ year: 1816 });
        await book.delete();
        await books.create({ title: "Typee" });
        return (await books.read()).map(({ id }) => id);
      });
      expect(ids).toEqual([1, 3, 4, 5, 6]);
      expect(log()).toEqual([
        "GET /books 200",
        "PATCH /books/2 200",
        "DELETE /books/2 204",
        "POST /books 201",
        "GET /books 200",
      ]);
    });

    test("takes a URL relative to the page", async () => {
      const local = (make) =>
        make("/local/:id", { baseUrl: "" })
          .query({ urlParams: { id: "a/b" } })
          .read();
      expect(await run(local)).toEqual({ id: "a/b" });
    });

    test("describes a refusal", async () => {
      expect(await read("/books/99")).toMatchObject({
        code: "HTTP_ERROR",
        status: 404,
        message: "Not Found",
      });
    });

    test("reads a BOM and a charset, and refuses broken JSON", async () => {
      const serve = (type, body) =>
        api.route("/x", () => ({ headers: { "content-type": type }, body }));
      serve("Application/LD+JSON", '\uFEFF["ë"]');
      expect(await read("/x")).toEqual(["ë"]);
      serve("application/json; charset=windows-1252", Buffer.from('["\xeb\x80"]', "latin1"));
      expect(await read("/x")).toEqual(["ë€"]);
      serve("application/json", "[1,");
      expect(await read("/x")).toMatchObject({ code: "INVALID_RESPONSE", status: 200 });
    });

    test("gets past a 5xx, a 429, a cut body and a redirect", async () => {
      api.route("/x", () => ({ status: 302, headers: { location: "/books/2" } }));
      api.route(
        "/x",
        ({ response }) => {
          response.writeHead(200, { "content-type": "application/json", "content-length": 99 });
          response.write("[1,", () => response.socket.end());
        },
        { times: 1 },
      );
      api.fail(429, { times: 1, headers: { "retry-after": "0" } });
      api.fail(500, { times: 1 });
      expect(await read("/x")).toMatchObject({ title: "Emma" });
      expect(api.requests.map(({ status }) => status)).toEqual([500, 429, 200, 302, 200]);
    });

    test("doesn't resend a POST whose connection is reset", async () => {
      // A server of its own: on a reused connection, Chromium would resend by itself.
      const fresh = await startServer();
      fresh.http.prependListener("request", (_, response) =>
        response.setHeader("connection", "close"),
      );
      fresh.route("/x", ({ response }) => void response.socket.resetAndDestroy());
      const post = (make, baseUrl) =>
        make("/x", { baseUrl })
          .create({})
          .catch(({ code }) => code);
      const code = await run(post, fresh.url).finally(() => fresh.close());
      expect(code).toBe("NETWORK_ERROR");
      expect(fresh.requests).toHaveLength(1);
    });

    test("keeps the same data on a 304", async () => {
      const same = await run(async (make) => {
        const books = make("/books", { etag: true, share: false });
        const first = await books.read();
        books.cleanCache();
        return first === (await books.read());
      });
      expect(same).toBe(true);
      expect(log()).toEqual(["GET /books 200", "GET /books 304"]);
    });

    test("shares one refresh among three reads, and with the other script's origin", async () => {
      api.auth = true;
      const expired = { ...api.login("user-1"), token: "expired" };
      await run(async (make, session) => {
        const refresh = make("/refresh");
        const auth = {
          baseUrl: refresh.options.baseUrl,
          headers: () => ({ authorization: `Bearer ${session.token}` }),
          refreshAuth: async () => Object.assign(session, await refresh.create(session)),
        };
        await Promise.all([
          make("/books", auth).read(),
          new globalThis.headwaterAxios.Axios({ url: "/authors", ...auth }).read(),
          new globalThis.headwaterHttp.Fetch({ url: "/todos", ...auth }).read(),
        ]);
      }, expired);
      expect(api.requestsTo("/refresh")).toHaveLength(1);
      expect(api.requestsTo("GET")).toHaveLength(6);
    });

    test("sends FormData as it is", async () => {
      api.route("/x", () => ({ status: 201 }));
      await run((make) => {
        const form = new FormData();
        form.set("title", "Emma");
        return make("/x", { headers: { "Content-Type": "application/json" } }).create(form);
      });
      expect(api.requests[0].headers["content-type"]).toMatch(/^multipart\/form-data; boundary=/);
      expect(api.requests[0].text).toContain("Emma");
    });

    test("times out on a stall", async () => {
      api.route("/stall", () => {});
      expect(await read("/stall", { timeout: 50 })).toMatchObject({ code: "TIMEOUT" });
    });

    test("closes the socket when the last subscriber leaves", async () => {
      const hold = api.hold("/books");
      await run((make) => void (globalThis.leave = make("/books").subscribe(() => {})));
      const request = await hold.arrived;
      await page.evaluate("leave()");
      await request.closed;
      expect(request.aborted).toBe(true);
    });
  });
});
