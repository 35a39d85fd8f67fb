import { defaultScope, providers } from "@headwater/core";
import { resource, restAdapter } from "@headwater/resource";
import { nextTask } from "./shop";

afterEach(() => (providers.clear(), jest.restoreAllMocks()));

const baseUrl = "http://127.0.0.1/api";
const callWith = (signal) => ({ name: "items", signal, context: {}, scope: defaultScope });
const call = callWith(new AbortController().signal);
const numbers = (count) => Array.from({ length: count }, (_, n) => n + 1);

/** Answers each request with what `answer` gives for it, and collects them. */
function serve(answer = (_request) => []) {
  const requests = [];
  jest.spyOn(globalThis, "fetch").mockImplementation(async (input, init) => {
    const url = new URL(input.url ?? input);
    const request = { url, signal: init?.signal ?? input.signal };
    requests.push(request);
    return Response.json(await answer(request));
  });
  return requests;
}

test.each([
  ["many short values", "id", numbers(900)],
  ["a long field name", "f".repeat(200), numbers(60)],
  ["values that grow when encoded", "id", numbers(40).map((n) => `${"é".repeat(40)}${n}`)],
])("an in with %s is sent in short URLs that have each value once", async (_, field, values) => {
  const requests = serve();
  await restAdapter({ baseUrl }).find({ where: { [field]: { in: values } } }, call);
  expect(Math.max(...requests.map(({ url }) => url.search.length))).toBeLessThan(4000);
  expect(requests.flatMap(({ url }) => url.searchParams.getAll(field))).toEqual(values.map(String));
});

test("the parts of a split query are sorted and paged together", async () => {
  serve(({ url: { searchParams } }) =>
    searchParams
      .getAll("id")
      .map((id) => ({ id: +id }))
      .reverse()
      .slice(0, +searchParams.get("_limit")),
  );
  const query = { where: { id: { in: numbers(200) } }, sort: ["-id"], offset: 3, limit: 2 };
  expect(await restAdapter({ baseUrl }).find(query, call)).toEqual([{ id: 197 }, { id: 196 }]);
});

test("a condition that names no values sends no equality", async () => {
  const requests = serve();
  await restAdapter({ baseUrl }).find({ where: { size: { gte: 2 } } }, call);
  expect(requests[0].url.search).toBe("?size_gte=2");
});

test("aborting a read aborts its request, and no other", async () => {
  let arrived;
  const both = new Promise((resolve) => (arrived = resolve));
  const requests = serve(() => (requests.length === 2 && arrived(), new Promise(() => {})));
  const adapter = restAdapter({ baseUrl });
  const controllers = [new AbortController(), new AbortController()];
  const reads = controllers.map(({ signal }) => adapter.get(1, callWith(signal)).catch((e) => e));
  await both;
  controllers[0].abort();
  await nextTask();
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  controllers[1].abort();
  expect(await Promise.all(reads)).toMatchObject([{ name: "AbortError" }, { name: "AbortError" }]);
});

test("a record is null for a 410, but a 403 fails the read", async () => {
  const fetch = jest.spyOn(globalThis, "fetch");
  for (const status of [410, 403]) fetch.mockResolvedValueOnce(new Response(null, { status }));
  fetch.mockRejectedValue(new Error("unexpected request"));
  const items = resource("items", { fields: { id: Number }, adapter: restAdapter({ baseUrl }) });
  expect(await items.byId(1).read()).toBeNull();
  await expect(items.byId(2).read()).rejects.toMatchObject({ status: 403 });
});
