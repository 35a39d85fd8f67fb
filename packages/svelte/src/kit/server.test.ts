// Jest can't load Svelte, so `setPage` is tested in test-e2e/frameworks, with SvelteKit itself.
import { deserialize, origin, providers, requireScopes } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { snapshotsIn } from "./carriers";
import { createHandle } from "./handle";
import { preload } from "./preload";
import { getScope } from "./request";

const PAGE = "<html><head></head><body></body></html>";
const failing = (status) =>
  origin(() => Promise.reject(Object.assign(new Error("no"), { status })));
const idsIn = (snapshot) => snapshot.entries.map(({ id }) => id);
const elementIn = (html) => deserialize(/<script.*?>(.*?)<\/script><\/head>/.exec(html)[1]);

/** Sends a request through the hook. `work` stands for the page's `load` functions. */
async function serve(work, { options, request, fetch }: Record<string, never> = {}) {
  const url = new URL("http://localhost/");
  const cookies = { set: jest.fn() };
  const event = { url, locals: {}, cookies, fetch, request: new Request(url, request) };
  const resolve = async (_event, { transformPageChunk }) => {
    const made = await work({ server: { ...event, url: new URL(url) }, universal: { url } });
    if (made instanceof Response) return made;
    const html = transformPageChunk({ html: PAGE, done: true });
    return new Response(html, { headers: { "content-length": `${html.length}` } });
  };
  const response = await createHandle(options)({ event, resolve });
  return { response, cookies };
}

afterEach(() => {
  requireScopes()();
  providers.clear();
});

test("a universal load's data is in the page, and the rest of the scope isn't", async () => {
  const books = origin(({ context }) => `${context.token.length} </script> $&`, { id: "books" });
  const hidden = origin(({ context }) => context.token, { id: "hidden" });
  const { response } = await serve(
    async ({ server, universal }) => {
      await getScope(server).get(hidden).read();
      expect(await preload(universal, { list: books, none: null })).toEqual({
        list: books,
        none: null,
      });
    },
    { options: { context: () => ({ token: "secret" }) } },
  );
  const html = await response.text();
  expect(elementIn(html).entries).toMatchObject([{ id: "books", data: "6 </script> $&" }]);
  expect(html).not.toContain("secret");
});

test("server loads share their requests, and their results merge without loss", async () => {
  const fetcher = jest.fn(() => new Date(0));
  const [shared, own] = [origin(fetcher, { id: "shared" }), origin(() => 1, { id: "own" })];
  const { response } = await serve(async ({ server }) => {
    const results = await Promise.all([preload(server, shared), preload(server, [own, shared])]);
    const merged = JSON.parse(JSON.stringify(Object.assign({}, ...results)));
    expect(snapshotsIn(merged).map(idsIn).flat().sort()).toEqual(["own", "shared", "shared"]);
    expect(snapshotsIn(merged)[0].entries[0].data).toEqual(new Date(0));
  });
  expect([await response.text(), fetcher.mock.calls.length]).toEqual([PAGE, 1]);
});

test("a universal load passes on the snapshot of the server load beside it", () =>
  serve(async ({ server, universal }) => {
    const data = await preload(server, [origin(() => 1, { id: "first" })]);
    const result = await preload({ ...universal, data }, []);
    expect(snapshotsIn(result).map(idsIn)).toEqual([["first"]]);
  }));

test("a Fetch uses event.fetch, unless it has its own", () =>
  serve(
    async ({ server }) => {
      const read = (options) => getScope(server).get(new Fetch(options)).read();
      expect(await read({ url: "/api/books" })).toBe("event /api/books");
      expect(await read({ url: "/api/books", fetch: () => Response.json("own") })).toBe("own");
    },
    { fetch: async (url) => Response.json(`event ${url}`) },
  ));

test("a status goes to its handler, and any other failure is the load's", () =>
  serve(async ({ server }) => {
    const redirect = { location: "/login" };
    const options = { onStatus: { 401: () => Promise.reject(redirect), 404: () => {} } };
    await expect(preload(server, failing(401), options)).rejects.toBe(redirect);
    await expect(preload(server, failing(404), options)).resolves.toBeDefined();
    await expect(preload(server, failing(500), options)).rejects.toMatchObject({ status: 500 });
  }));

test("a load that is left behind by a redirect is aborted, and doesn't fail", async () => {
  let signal, loading;
  const slow = origin((args) => ((signal = args.signal), new Promise(() => {})), { id: "slow" });
  await serve(({ server }) => void (loading = preload(server, slow)));
  await loading;
  expect(signal.aborted).toBe(true);
});

test.each(["ends", "is cancelled"])("the scope lasts until a streamed body %s", async (how) => {
  const books = origin(() => 1);
  let scope, stream;
  const { response } = await serve(({ server }) => {
    scope = getScope(server);
    return new Response(new ReadableStream({ start: (given) => void (stream = given) }));
  });
  expect(await scope.get(books).read()).toBe(1);
  const hanging = scope.get(origin(() => new Promise(() => {}))).read();
  if (how === "ends") void (stream.close(), response.text());
  else void response.body.cancel();
  await expect(hanging).rejects.toMatchObject({ name: "AbortError" });
});

test("the server's default scope is closed, and a request that needs no scope gets none", async () => {
  const context = jest.fn();
  await serve(() => {}, { options: { context } });
  expect(context).not.toHaveBeenCalled();
  await expect(origin(() => 1).read()).rejects.toMatchObject({ code: "SCOPE_REQUIRED" });
});

test("only an enhanced form's request sets the cookie", async () => {
  const cookiesSet = async (request) => (await serve(() => {}, { request })).cookies.set.mock.calls;
  expect(await cookiesSet({ method: "POST" })).toEqual([]);
  const enhanced = { method: "POST", headers: { "x-sveltekit-action": "true" } };
  expect(await cookiesSet(enhanced)).toHaveLength(1);
});

test("each mistake is named", async () => {
  const books = origin(() => 1, { id: "books" });
  await expect(preload({ locals: {} }, books)).rejects.toThrow("src/hooks.server.ts");
  await serve(async ({ server }) => {
    await expect(preload(server, { books })).rejects.toThrow("give preload a list");
    for (const wrong of [
      undefined,
      "books",
      ["books"],
      () => books,
      books.read().catch(() => {}),
    ]) {
      await expect(preload(server, wrong)).rejects.toMatchObject({ code: "NOT_A_PROVIDER" });
    }
  });
});
