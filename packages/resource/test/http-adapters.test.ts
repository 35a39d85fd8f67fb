import { createScope, providers } from "@headwater/core";
import { startRestServer, startServer } from "@headwater/mocks";
import { overrideAdapter, resource, restAdapter } from "@headwater/resource";
import { idsOf } from "./shop";

const fields = { id: Number, name: String, quantity: Number };
const BOLT = { id: 10, name: "Bolt", quantity: 3 };

let server;
afterEach(() => (providers.clear(), server.close()));

describe("overrideAdapter", () => {
  beforeEach(async () => (server = await startServer()));

  const declare = (options, name = "items") =>
    resource(name, {
      fields,
      adapter: overrideAdapter({ baseUrl: `${server.url}/api`, ...options }),
    });
  const answer = (json) => server.route("/api/*", () => ({ json }));
  const sent = () => {
    const { method, url, headers, body } = server.requests.at(-1);
    return [method, url, headers["x-http-method-override"], body];
  };

  test.each([[{ items: [BOLT] }], [[BOLT]]])("find reads %j", async (json) => {
    answer(json);
    expect(
      await declare()
        .find({ where: { quantity: 3 }, limit: 10 })
        .read(),
    ).toEqual([BOLT]);
    expect(sent()[1]).toBe("/api/items?query[where][quantity][equal]=3&query[limit]=10");
  });

  test("lists, null, sort and users' text are written as parameters", async () => {
    answer([]);
    const where = { id: { in: [1, 2] }, name: { like: "a&b=[c] #+" }, quantity: null };
    await declare()
      .find({ where, sort: ["-name", "id"], offset: 5 })
      .read();
    expect([...server.requests[0].query]).toEqual([
      ["query[where][id][in][]", "1"],
      ["query[where][id][in][]", "2"],
      ["query[where][name][like]", "a&b=[c] #+"],
      ["query[where][quantity][equal]", ""],
      ["query[sort]", "-name,id"],
      ["query[offset]", "5"],
    ]);
  });

  test.each([{ item: BOLT }, BOLT])("byId, create and update read %j", async (json) => {
    answer(json);
    const items = declare();
    expect(await items.byId(10).read()).toEqual(BOLT);
    expect(sent()).toEqual(["GET", "/api/items/10", undefined, undefined]);
    expect(await items.create({ name: "Bolt", quantity: "3" })).toEqual(BOLT);
    expect(sent()).toEqual([
      "POST",
      "/api/items",
      undefined,
      { item: { name: "Bolt", quantity: 3 } },
    ]);
    expect(await items.update({ id: 10, quantity: 3 })).toEqual(BOLT);
    expect(sent()).toEqual(["POST", "/api/items/10", "PATCH", { item: { quantity: 3 } }]);
  });

  test("delete is a POST, and takes any answer", async () => {
    server.route("/api/*", () => ({ body: "gone" }));
    expect(await declare().delete(10)).toBe("gone");
    expect(sent()).toEqual(["POST", "/api/items/10", "DELETE", undefined]);
  });

  test.each([
    ["categories", {}, "categories", "category"],
    ["users", {}, "users", "user"],
    ["chests", {}, "chests", "chest"],
    ["priests", {}, "priests", "priest"],
    ["boxes", {}, "boxes", "box"],
    ["staff", { singularName: "person", pluralName: "people" }, "people", "person"],
    ["news", { singularName: (name) => `${name}Item` }, "news", "newsItem"],
  ])("%s with %j is sent to %s as %s", async (name, options, path, key) => {
    answer({});
    await declare(options, name).create({ name: "x" });
    expect(sent()).toEqual(["POST", `/api/${path}`, undefined, { [key]: { name: "x" } }]);
  });

  test("a web page in place of a list is INVALID_RESPONSE", async () => {
    server.route("/api/*", () => ({ body: "<html>", headers: { "content-type": "text/html" } }));
    await expect(declare().find().read()).rejects.toMatchObject({ code: "INVALID_RESPONSE" });
  });
});

describe("restAdapter", () => {
  beforeEach(async () => (server = await startRestServer()));

  const declare = (options) =>
    resource("books", {
      fields: { id: Number, title: String },
      adapter: restAdapter({ baseUrl: server.url, ...options }),
    });

  test("its hooks speak another dialect", async () => {
    server.route("GET /v2/books", () => ({ json: { data: [{ id: 1, title: "Emma" }] } }));
    server.route("PUT /v2/books/1", ({ request }) => ({
      json: { data: { id: 1, title: `${request.body.data.title}!` } },
    }));
    const books = declare({
      path: (name) => `v2/${name}`,
      updateVerb: "put",
      toQueryString: ({ where, limit }) => ({ search: where.title.like, take: limit }),
      toBody: (data) => ({ data }),
      fromList: (body) => body.data,
      fromRecord: (body) => body.data,
    });
    expect(await idsOf(books.find({ where: { title: { like: "austen" } }, limit: 5 }))).toEqual([
      1,
    ]);
    expect(server.requests[0].url).toBe("/v2/books?search=austen&take=5");
    expect(await books.update({ id: 1, title: "Emma" })).toEqual({ id: 1, title: "Emma!" });
  });

  test("each scope sends its own token, and its parallel reads share one refresh", async () => {
    server.auth = true;
    const refreshAuth = jest.fn(({ context }) =>
      Object.assign(context, server.login(context.user)),
    );
    const headers = ({ context }) => ({ authorization: `Bearer ${context.token}` });
    const books = declare({ headers, refreshAuth });
    const owners = ["user-1", "user-2"].map(async (user) => {
      const own = createScope({ context: { user, token: "expired" } }).get(books);
      return (await Promise.all([own.byId(1).read(), own.byId(2).read()])).map(
        ({ owner }) => owner,
      );
    });
    expect(await Promise.all(owners)).toEqual([
      ["user-1", "user-1"],
      ["user-2", "user-2"],
    ]);
    expect(refreshAuth).toHaveBeenCalledTimes(2);
  });

  test("a write sends its own headers", async () => {
    await declare().create({ title: "Emma" }, { headers: { "Idempotency-Key": "k1" } });
    expect(server.requests[0].headers["idempotency-key"]).toBe("k1");
  });

  test("an error other than 404 fails byId", async () => {
    server.fail(403);
    await expect(declare().byId(1).read()).rejects.toMatchObject({ status: 403 });
  });

  test("a snapshot holds the records once, and nothing of the requests", async () => {
    const scope = createScope();
    await scope.get(declare()).find().read();
    expect(scope.dehydrate().entries.map(({ id }) => id)).toEqual(["books"]);
  });
});
