import { join } from "node:path";
import { startServer } from "@headwater/mocks";
import { describeInChromium, launchChromium } from "../support/chromium";

const umd = (name: string) => join(__dirname, `../../packages/${name}/dist/index.umd.js`);
const LONG_AGO = "Wed, 01 Jan 2020 00:00:00 GMT";

describeInChromium("the HTTP origins under a browser's rules", () => {
  let browser, page, site, api, preflights;

  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  async function load() {
    await page.goto(site.url);
    for (const name of ["core", "http", "axios"]) await page.addScriptTag({ path: umd(name) });
  }
  beforeEach(async () => {
    [site, api, page] = await Promise.all([startServer(), startServer(), browser.newPage()]);
    preflights = 0;
    api.http.on("request", ({ method }) => (preflights += method === "OPTIONS"));
    site.route("/", () => ({ headers: { "content-type": "text/html" }, body: "<title>A</title>" }));
    await load();
  });
  afterEach(() => Promise.all([page.close(), site.close(), api.close()]));

  const log = () => api.requests.map(({ method, url }) => `${method} ${url}`);

  describe.each([
    ["headwaterAxios.Axios", "axiosConfig"],
    ["headwaterHttp.Fetch", "fetchConfig"],
  ])("%s", (name, configKey) => {
    /** Runs a function in the page, giving it a maker of origins and the argument. */
    const run = (scenario, argument?) =>
      page.evaluate(`(${scenario})(
        (url, options, settings) => new ${name}({
          baseUrl: "${api.url}", url, retryDelay: 0, ...options, ${configKey}: settings,
        }),
        ${JSON.stringify(argument)},
      )`);

    function serveCounter(headers) {
      let count = 0;
      api.route("/count", () => ({ json: ++count, headers }));
    }

    test.each([
      { "cache-control": "max-age=600" },
      { "cache-control": "private", "last-modified": LONG_AGO },
    ])("reads from the server after a clean or a page load, despite %j", async (headers) => {
      serveCounter(headers);
      const readTwice = async (make, options) => {
        const count = make("/count", options);
        return [await count.read(), (count.cleanCache(), await count.read())];
      };
      expect(await run(readTwice)).toEqual([1, 2]);
      await load();
      expect(await run(readTwice)).toEqual([3, 4]);
      expect(preflights).toBe(0);
    });

    test("doesn't give the next user the last one's data, even if its date is the same", async () => {
      const headers = { "cache-control": "private, max-age=60", "last-modified": LONG_AGO };
      api.route("/me", ({ request }) =>
        request.headers["if-modified-since"]
          ? { status: 304, headers }
          : { json: request.headers.authorization, headers },
      );
      const users = await run(async (make) => {
        let token = "ann";
        const me = make("/me", { headers: () => ({ authorization: token }) });
        const first = await me.read();
        token = "bob";
        globalThis.headwaterCore.providers.reset();
        return [first, await me.read()];
      });
      expect(users).toEqual(["ann", "bob"]);
    });

    describe("progress", () => {
      const SIZE = 400_000;
      beforeEach(
        () =>
          void api.route("/files", () => ({
            status: 201,
            json: "stored",
            headers: { "x-id": "7" },
          })),
      );

      test("tells of an upload while it is under way", async () => {
        const network = await page.context().newCDPSession(page);
        await network.send("Network.enable");
        await network.send("Network.emulateNetworkConditions", {
          offline: false,
          latency: 0,
          downloadThroughput: -1,
          uploadThroughput: SIZE,
        });
        const { seen, status, data } = await run(async (make, size) => {
          const seen = [];
          const form = new FormData();
          form.append("file", new Blob(["a".repeat(size)]), "notes.txt");
          const files = make("/files", { fullResponse: true, headers: { authorization: "ann" } });
          const { status, data } = await files.create(form, {
            onUploadProgress: (each) => seen.push(each),
          });
          return { seen, status, data };
        }, SIZE);
        const [{ headers, text }] = api.requests;
        expect([status, data, headers.authorization]).toEqual([201, "stored", "ann"]);
        expect(text).toContain(headers["content-type"].split("boundary=")[1]);
        expect(seen[0].loaded).toBeLessThan(SIZE);
        expect(seen.at(-1)).toEqual({ loaded: text.length, total: text.length });
      });

      test.each([false, true])("tells of a download, with an upload listener: %s", async (both) => {
        let answer;
        api.route("/files", ({ response }) => {
          answer = response.writeHead(200, { "content-length": SIZE, "content-type": "text/csv" });
          answer.write("a".repeat(SIZE / 2));
        });
        api.route("/rest", () => (answer.end("b".repeat(SIZE / 2)), { json: 1 }));
        const { seen, length } = await run(async (make, both) => {
          const seen = [];
          const onDownloadProgress = (each) => seen.push(each) === 1 && make("/rest").read();
          const onUploadProgress = both ? () => {} : undefined;
          const { length } = await make("/files").create(
            {},
            { onDownloadProgress, onUploadProgress },
          );
          return { seen, length };
        }, both);
        expect(seen[0].loaded).toBeLessThan(SIZE);
        expect([length, seen.at(-1)]).toEqual([SIZE, { loaded: SIZE, total: SIZE }]);
      });

      test("an upload fails, times out and is refused as any write is", async () => {
        api.fail(422, { match: "/refused", json: { field: "name" } });
        api.route("/stalled", () => {});
        api.route("/dropped", ({ response }) => void response.socket.resetAndDestroy());
        const errors = await run((make) =>
          Promise.all(
            [make("/refused"), make("/stalled", { timeout: 500 }), make("/dropped")].map((files) =>
              files.create({}, { onUploadProgress() {} }).catch(({ code, data }) => [code, data]),
            ),
          ),
        );
        expect(errors).toEqual([
          ["HTTP_ERROR", { field: "name" }],
          ["TIMEOUT", undefined],
          ["NETWORK_ERROR", undefined],
        ]);
        await Promise.all(api.requestsTo("/stalled").map(({ closed }) => closed));
      });

      if (configKey === "fetchConfig") {
        test("an upload keeps to `credentials` and to the app's own fetch, and tells of its end", async () => {
          site.route("/files", () => ({ json: 1 }));
          const seen = await run(async (make) => {
            document.cookie = "user=ann";
            const seen = [];
            const options = { onUploadProgress: (each) => seen.push(each) };
            const own = (url, init) => fetch(`${url}?own`, init);
            await make("/files", { baseUrl: "" }, { credentials: "omit" }).create("abc", options);
            await make("/files", { baseUrl: "", fetch: own }).create("abc", options);
            return seen;
          });
          expect(seen).toEqual(Array(2).fill({ loaded: 3, total: 3 }));
          expect(
            site.requestsTo("/files").map(({ url, headers, text }) => [url, headers.cookie, text]),
          ).toEqual([
            ["/files", undefined, "abc"],
            ["/files?own", "user=ann", "abc"],
          ]);
        });
      }
    });

    test("uses the HTTP cache if the app asks for it", async () => {
      serveCounter({ "cache-control": "max-age=600" });
      const counts = await run(async (make) => {
        const settings = { cache: "default", fetchOptions: { cache: "default" } };
        const count = make("/count", { cache: false }, settings);
        return [await count.read(), await count.read()];
      });
      expect(counts).toEqual([1, 1]);
    });

    test("with etag doesn't forbid a 304", async () => {
      api.route("/x", ({ request: { headers } }) => ({
        ...(headers["if-none-match"] && !/no-cache/.test(headers["cache-control"])
          ? { status: 304 }
          : { json: [1] }),
        headers: { etag: '"1"', "cache-control": "private" },
      }));
      const data = await run(async (make) => {
        const list = make("/x", { etag: true, cache: false });
        return [await list.read(), await list.read()];
      });
      expect(data).toEqual([[1], [1]]);
      expect(api.requests.map(({ status }) => status)).toEqual([200, 304]);
    });

    test.each([
      [429, "/orders/1", false],
      [401, "/orders/1", false],
      [429, "/orders", false],
      [401, "/orders/1", true],
    ])(
      "doesn't resend a POST after 303 and %i from %s (XHR: %p)",
      async (status, location, xhr) => {
        api.route("POST", () => ({ status: 303, headers: { location } }));
        api.fail(status, { match: "GET", headers: { "retry-after": "0" } });
        const outcome = await run(async (make, xhr) => {
          const orders = make("/orders", { refreshAuth() {} }, xhr ? { adapter: "xhr" } : {});
          orders.setData([]);
          const { status, redirected } = await orders.create({}).catch((error) => error);
          return [status, redirected, orders.meta.stale];
        }, xhr);
        expect(outcome).toEqual([status, true, true]);
        expect(log()).toEqual(["POST /orders", `GET ${location}`]);
      },
    );

    test.each([{}, { adapter: "xhr" }])(
      "resends a POST that got 401 itself, with %j",
      async (settings) => {
        api.route("POST", () => ({ json: "made" }));
        api.fail(401, { times: 1 });
        const create = (make, settings) =>
          make("/a b?c=[ë]", { refreshAuth() {} }, settings).create({});
        expect(await run(create, settings)).toBe("made");
      },
    );

    test("takes a 404 after a 504 for a DELETE's success", async () => {
      api.fail(504, { times: 1 });
      expect(await run((make) => make("/books/1").delete())).toBe("");
    });

    test("sends just a view's bytes, a stream, and an object as a form", async () => {
      api.route("POST", () => ({ status: 204 }));
      await run(async (make) => {
        await make("/x").create(new TextEncoder().encode("chunk1chunk2").subarray(6));
        await make("/x").create(new Blob(["abc"]).stream());
        const headers = { "content-type": "multipart/form-data" };
        await make("/x", { headers }).create({ a: { b: 1 }, file: new File(["ë"], "a.txt") });
      });
      const [view, stream, form] = api.requests;
      expect([view.text, stream.text]).toEqual(["chunk2", "abc"]);
      expect(form.headers["content-type"]).toContain("boundary=");
      expect(form.text).toMatch(/name="a\[b]"[^]*filename="a.txt"[^]*ë/);
    });

    test.each(["blob", "arraybuffer", "text"])(
      "gives the JSON reason of a failed %s",
      async (type) => {
        api.fail(403, { json: { why: "no" } });
        const download = (make, responseType) =>
          make("/x", {}, { responseType })
            .read()
            .catch(({ data }) => data);
        expect(await run(download, type)).toEqual({ why: "no" });
      },
    );
  });

  describe("Axios keeps what apps know from XMLHttpRequest:", () => {
    const read = (options) =>
      page.evaluate(
        (options) =>
          new globalThis.headwaterAxios.Axios({
            ...options,
            errorHandler: ({ code }) => code,
          }).read(),
        options,
      );

    test("no preflight for a content type on a GET", async () => {
      api.route("/x", () => ({ json: 1 }));
      const headers = { "Content-Type": "application/json" };
      expect([await read({ url: `${api.url}/x`, headers }), preflights]).toEqual([1, 0]);
    });

    test("the page's own cookies with withCredentials: false", async () => {
      site.route("/x", ({ request }) => ({ json: request.headers.cookie }));
      await page.evaluate('document.cookie = "a=1"');
      expect(await read({ url: "/x", axiosConfig: { withCredentials: false } })).toBe("a=1");
    });

    test("the code of a timeout", async () => {
      site.route("/x", () => {});
      expect(await read({ url: "/x", axiosConfig: { timeout: 30 } })).toBe("ECONNABORTED");
    });

    test("a script that patches it to add a header", async () => {
      site.route("/x", ({ request }) => ({ json: request.headers["x-csrf"] }));
      await page.evaluate(() => {
        const { send } = XMLHttpRequest.prototype;
        XMLHttpRequest.prototype.send = function (body) {
          this.setRequestHeader("x-csrf", "t");
          send.call(this, body);
        };
      });
      expect(await read({ url: "/x" })).toBe("t");
    });
  });
});
