import { providers } from "@headwater/core";
import { startServer } from "@headwater/mocks";
import { overrideAdapter, resource, restAdapter } from "@headwater/resource";
import { idsOf, shop } from "./shop";

let server;
beforeAll(async () => (server = await startServer()));
afterAll(() => server.close());
beforeEach(() => (server.requests.length = 0));
afterEach(() => (providers.clear(), jest.restoreAllMocks()));

/** It takes any field. */
const schema = { "~standard": { version: 1, validate: (value) => ({ value }) } };

function declare(answer, options = {}, makeAdapter = restAdapter) {
  server.route("/*", ({ request }) => ({ json: answer(request) }));
  return resource("things", { schema, adapter: makeAdapter({ baseUrl: server.url, ...options }) });
}

describe("what json-server is asked", () => {
  async function parametersFor(query) {
    await declare(() => [])
      .find({ limit: 1, ...query })
      .read();
    return server.requests.map(({ query }) => [...query].map((pair) => pair.join("=")).join(" "));
  }

  test.each(["_id", "q", "callback", "size_lte", "size_ne", "a.b", "a,b", "a[0]"])(
    "leaves out the field %s, which it would misread, and so the limit too",
    async (field) => {
      expect(await parametersFor({ where: { [field]: 1 } })).toEqual([""]);
      providers.clear();
      expect(await parametersFor({ sort: ["name", field] })).toEqual(["", ""]);
    },
  );

  test.each(["user_id", "quantity", "faq", "callbacks", "size_net"])(
    "has the field %s",
    async (field) => {
      expect(await parametersFor({ where: { [field]: 1 } })).toEqual([`_limit=1 ${field}=1`]);
    },
  );

  test.each([
    [{ gte: 1, lte: 5 }, "_limit=1 n_gte=1 n_lte=5"],
    [{ gt: 1, lt: 5 }, "_limit=1 n_gte=1 n_lte=5 n_ne=1 n_ne=5"],
    [{ in: [1, 2] }, "_limit=1 n=1 n=2"],
    [{ gt: 1, gte: 3 }, "n_gte=1 n_ne=1"],
    [{ gte: true }, ""],
    [{ in: [1, null] }, ""],
  ])("for %j is %j", async (n, parameters) => {
    expect(await parametersFor({ where: { n } })).toEqual([parameters]);
  });
});

describe("a query that is too long for one URL", () => {
  const ids = Array.from({ length: 16 }, (_, n) => `${n + 10}`.padEnd(1500, "x"));
  const toQueryString = ({ where, ...rest }) => ({ id: where.id.in, query: JSON.stringify(rest) });
  const asked = () => server.requests.map(({ query }) => query.getAll("id"));
  const echo = ({ query }) => query.getAll("id").map((id) => ({ id }));

  test("asks for each value once, and sorts and pages the answers as one list", async () => {
    const things = declare(echo, { toQueryString });
    const list = things.find({ where: { id: { in: ids } }, sort: "-id", offset: 1, limit: 2 });
    expect(await idsOf(list)).toEqual([ids[14], ids[13]]);
    expect(asked().map(({ length }) => length)).toEqual(Array(8).fill(2));
    expect(asked().flat().sort()).toEqual(ids);
    expect(JSON.parse(server.requests[0].query.get("query"))).toEqual({ sort: ["-id"], limit: 3 });
  });

  test("splits the longest list, and repeats the other conditions in each part", async () => {
    const things = declare(() => []);
    await things
      .find({ where: { n: { in: [1, 2] }, id: { in: ids.slice(0, 4), gte: "1" } } })
      .read();
    const rest = server.requests.map(({ query }) => [query.getAll("n"), query.get("id_gte")]);
    expect(rest).toEqual(Array(2).fill([["1", "2"], "1"]));
  });

  test("is sent as it is if one value makes it so", async () => {
    const id = "x".repeat(5000);
    const list = declare(echo, { toQueryString }).find({ where: { id: { in: [id] } }, offset: 1 });
    expect([await idsOf(list), asked()]).toEqual([[id], [[id]]]);
  });
});

test.each([{ limit: 0 }, { where: { n: 1, id: { in: [] } } }])(
  "%j needs no request",
  async (query) => {
    expect([await idsOf(declare(() => [{ id: 1 }]).find(query)), server.requests]).toEqual([
      [],
      [],
    ]);
  },
);

test.each([[[1]], [[{ id: 1 }, null]]])("%j is no list of records", async (json) => {
  await expect(declare(() => json).read()).rejects.toThrow(
    /^INVALID_RESPONSE in "things": the response is not a list of records.*fromList/,
  );
});

test("overrideAdapter doesn't unwrap a record that has a field of the wrapper's name", async () => {
  const record = { id: 1, thing: { id: 2 } };
  const things = declare(() => record, {}, overrideAdapter);
  expect(await things.byId(1).read()).toEqual(record);
});

test.each([
  ["restAdapter", "fromList", (name) => restAdapter({ [name]: () => {} })],
  ["overrideAdapter", "pluralName", (name) => overrideAdapter({ [name]: "things" })],
  ["A write", "headers", (name) => shop().items.delete(1, { [name]: {} })],
  [
    '"things"',
    "relations",
    (name) => resource("things", { schema, adapter: restAdapter(), [name]: {} }),
  ],
])("%s warns of a mistyped %s, but not in production", async (taker, name, use) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  await use(name.slice(0, -1));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(`${taker} has no option .*"${name}"`)]]);
  providers.clear();
  jest.replaceProperty(process.env, "NODE_ENV", "production");
  await use(`${name}s`);
  expect(warn).toHaveBeenCalledTimes(1);
});

test("one condition that json-server can't take keeps the limit from it", async () => {
  await declare(() => [])
    .find({ where: { n: 1, size: null }, limit: 1 })
    .read();
  expect(`${server.requests[0].query}`).toBe("n=1");
});

test("json-server isn't given the limit where a field has both equal and in", async () => {
  await declare(() => [])
    .find({ where: { n: { equal: 1, in: [2] } }, limit: 1 })
    .read();
  expect(`${server.requests[0].query}`).toBe("n=1");
});

test("json-server is told the direction of each sort key", async () => {
  await declare(() => [])
    .find({ sort: ["name", "-id"] })
    .read();
  expect(Object.fromEntries(server.requests[0].query)).toEqual({
    _sort: "name,id",
    _order: "asc,desc",
  });
});
