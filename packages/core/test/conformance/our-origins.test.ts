import { Axios } from "@headwater/axios";
import { LocalStorage, SessionStorage } from "@headwater/browser-storage";
import { batch, origin } from "@headwater/core";
import { checkOrigin } from "@headwater/core/testing";
import { Fetch } from "@headwater/http";
import { Memory } from "@headwater/memory";
import { mockDocument, startPrismicServer, startRestServer } from "@headwater/mocks";
import { Prismic } from "@headwater/prismic";
import { memoryAdapter, overrideAdapter, resource, restAdapter } from "@headwater/resource";

const options = { timeout: 20_000 };

/** The controls of a mock server, for the requests that fit `match`. */
const controlsOf = (server, match) => ({
  requests: () => server.requestsTo(match).length,
  fail: () => server.fail(400),
  close: () => server.close(),
  hold() {
    const held = server.hold(match, { times: 1 });
    const aborted = held.arrived.then(async (request) => {
      await request.closed;
      if (!request.aborted) await new Promise(() => {});
    });
    return { ...held, aborted };
  },
});

const headers = ({ context }) => ({ "x-user": context.user ?? "nobody" });

/** A subject that reads `/words/1` and `/words/2`, whose answers name the user who asked. */
const overHttp = (create, queryFor) =>
  async function setup({ id }) {
    const server = await startRestServer();
    const words = { 1: "one", 2: "two" };
    const rowFor = (key, request) => ({
      id: key,
      word: words[key],
      user: request.headers["x-user"],
    });
    server.define("/words/:id", ({ params, request }) => ({ json: rowFor(params.id, request) }));
    server.define("/words", ({ request }) => ({
      json: [rowFor([...request.query.values()][0], request)],
    }));
    return {
      ...controlsOf(server),
      provider: create(id, server.url),
      queries: [queryFor(1), queryFor(2)],
      contexts: [{ user: "user-1" }, { user: "user-2" }],
      change: () => (words[1] = "uno"),
    };
  };

async function getWord(baseUrl, { query, signal, context }) {
  const response = await fetch(`${baseUrl}/words/${query.id}`, {
    signal,
    headers: headers({ context }),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

const httpOrigin = (Kind) =>
  overHttp(
    (id, baseUrl) => new Kind({ id, baseUrl, url: "/words/:id", headers }),
    (id) => ({ urlParams: { id } }),
  );

const httpResource = (adapter) =>
  overHttp(
    (id, baseUrl) =>
      resource("words", { id, fields: { word: String }, adapter: adapter({ baseUrl, headers }) }),
    (id) => ({ where: { id } }),
  );

test.each([
  [
    "origin()",
    overHttp(
      (id, url) => origin((args) => getWord(url, args), { id }),
      (id) => ({ id }),
    ),
  ],
  ["Axios", httpOrigin(Axios)],
  ["Fetch", httpOrigin(Fetch)],
  ["a resource on restAdapter", httpResource(restAdapter)],
  ["a resource on overrideAdapter", httpResource(overrideAdapter)],
])("%s passes every check", async (_, setup) => {
  expect((await checkOrigin(setup, options)).skipped).toEqual([]);
});

test("batch() passes every check", async () => {
  const create = (id, url) =>
    batch(
      (queries, args) => Promise.all(queries.map((query) => getWord(url, { ...args, query }))),
      { id },
    );
  expect(
    (
      await checkOrigin(
        overHttp(create, (id) => ({ id })),
        options,
      )
    ).skipped,
  ).toEqual([]);
});

test("Prismic passes every check but those of contexts, which it doesn't use", async () => {
  const { skipped } = await checkOrigin(async ({ id }) => {
    const server = await startPrismicServer();
    return {
      ...controlsOf(server, "/api/v2/documents/search"),
      provider: new Prismic({ id, url: server.endpoint }),
      queries: [{ documentType: "book" }, { documentType: "author" }],
      change: () => server.publish([mockDocument({ id: "B9", type: "book" })]),
    };
  }, options);
  expect(skipped).toEqual([expect.stringMatching(/context/), expect.stringMatching(/last user/)]);
});

const byProperty = (provider) => ({
  provider,
  queries: [{ prop: "a" }, { prop: "b" }],
  change: (scope) => scope.get(provider).query({ prop: "a" }).update(["changed"]),
});

function browserStorage(Kind, area) {
  return ({ id }) => {
    const held = new Map([[id, '{"a":[1],"b":[2]}']]);
    const storage = {
      getItem: (key) => held.get(key) ?? null,
      setItem: (key, text) => held.set(key, text),
    };
    return byProperty(new Kind({ id, root: { [area]: storage } }));
  };
}

function memory({ id }) {
  const provider = new Memory({ id, initialState: { data: { a: [1], b: [2] } } });
  return { ...byProperty(provider), ownsData: true };
}

function memoryResource({ id }) {
  const adapter = memoryAdapter([{ id: 1 }, { id: 2 }]);
  const provider = resource("words", { id, fields: { word: String }, adapter });
  return {
    provider,
    queries: [{ where: { id: 1 } }, { where: { id: 2 } }],
    change: (scope) => provider.update({ id: 1, word: "uno" }, { scope }),
    ownsData: true,
  };
}

test.each([
  ["Memory", memory],
  ["LocalStorage", browserStorage(LocalStorage, "localStorage")],
  ["SessionStorage", browserStorage(SessionStorage, "sessionStorage")],
  ["a resource on memoryAdapter", memoryResource],
])("%s passes every check that needs no back end", async (_, setup) => {
  expect((await checkOrigin(setup, options)).passed).toHaveLength(16);
});
