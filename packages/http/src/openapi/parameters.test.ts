import { providers } from "@headwater/core";
import { openApi } from "@headwater/http/openapi";

let sent;
afterEach(() => {
  jest.restoreAllMocks();
  providers.clear();
});

const fetch = (url, init) => ((sent = { ...init, url }), new Response("ok"));
const make = (style?) => openApi({ fetch, parameterStyle: () => style });
const values = ["a b", ["x", null, "y"], { r: 1, g: 2, b: null }];

test.each([
  [undefined, ["c=a%20b", "c=x&c=y", "c%5Br%5D=1&c%5Bg%5D=2"]],
  [false, ["c=a%20b", "c=x&c=y", "c%5Br%5D=1&c%5Bg%5D=2"]],
  [{ style: "form" }, ["c=a%20b", "c=x&c=y", "r=1&g=2"]],
  [{ explode: true }, ["c=a%20b", "c=x&c=y", "r=1&g=2"]],
  [{ explode: false }, ["c=a%20b", "c=x,y", "c=r,1,g,2"]],
  [{ style: "spaceDelimited" }, ["c=a%20b", "c=x%20y", "c=r%201%20g%202"]],
  [{ style: "pipeDelimited" }, ["c=a%20b", "c=x%7Cy", "c=r%7C1%7Cg%7C2"]],
  [{ style: "json" }, values.map((value) => `c=${encodeURIComponent(JSON.stringify(value))}`)],
])("a query parameter in the style %j is written as %j", async (style, texts) => {
  for (const [at, c] of values.entries()) {
    await make(style).get("/a", { query: { c } }).read();
    expect(sent.url).toBe(`/a?${texts[at]}`);
  }
});

test.each([
  [undefined, ["a%20b", "x,y", "r,1,g,2"]],
  [{ explode: true }, ["a%20b", "x,y", "r=1,g=2"]],
  [{ style: "label" }, [".a%20b", ".x,y", ".r,1,g,2"]],
  [{ style: "label", explode: true }, [".a%20b", ".x.y", ".r=1.g=2"]],
  [{ style: "matrix" }, [";c=a%20b", ";c=x,y", ";c=r,1,g,2"]],
  [{ style: "matrix", explode: true }, [";c=a%20b", ";c=x;c=y", ";r=1;g=2"]],
])("a path parameter in the style %j is written as %j", async (style, texts) => {
  for (const [at, c] of values.entries()) {
    await make(style).get("/a/{c}", { path: { c } }).read();
    expect(sent.url).toBe(`/a/${texts[at]}`);
  }
});

test.each([
  [
    "a list of objects has indexes",
    undefined,
    { query: { c: [{ a: 1 }] } },
    "/a/1?c%5B0%5D%5Ba%5D=1",
  ],
  ["an empty list is left out", { explode: false }, { query: { c: [], d: "" } }, "/a/1?d="],
  ["an empty matrix value is its name", { style: "matrix" }, { path: { id: "" } }, "/a/;id"],
  [
    "every reserved sign is encoded",
    undefined,
    { query: { c: "!'()*/" } },
    "/a/1?c=%21%27%28%29%2A%2F",
  ],
  [
    "allowReserved spares only a query's harmless signs",
    { allowReserved: true },
    { path: { id: "/" }, query: { c: ":/?@$,;&#" } },
    "/a/%2F?c=:/?@$,;%26%23",
  ],
])("%s", async (_, style, params, url) => {
  await make(style)
    .get("/a/{id}", { path: { id: 1 }, ...params })
    .read();
  expect(sent.url).toBe(url);
});

test("a header parameter isn't encoded", async () => {
  await make()
    .get("/a", { header: { "x-tags": ["a b", "c"] } })
    .read();
  expect(sent.headers.get("x-tags")).toBe("a b,c");
});

describe("a body", () => {
  const ENCODED = "application/x-www-form-urlencoded";
  test.each([
    ["12", undefined, '"12"'],
    ["12", "text/plain", "12"],
    [{ a: [1] }, undefined, '{"a":[1]}'],
    [
      { a: [1, null, 2], b: { c: 1 }, d: null, e: [], f: "x y" },
      ENCODED,
      "a=1&a=2&b=%7B%22c%22%3A1%7D&f=x+y",
    ],
    ["a=1", ENCODED, "a=1"],
  ])("%j of the type %s is sent as %s", async (body, contentType, text) => {
    await make().post("/a", { body, contentType });
    expect([sent.body, sent.headers.get("content-type")]).toEqual([
      text,
      contentType ?? "application/json",
    ]);
  });

  test("that is URL-encoded has each field in its own style", async () => {
    const parameterStyle = jest.fn(({ name }) => name === "a" && { explode: false });
    const api = openApi({ fetch, parameterStyle });
    await api.post("/a", { body: { a: [1, 2], b: [1, 2] }, contentType: ENCODED });
    expect(sent.body).toBe("a=1,2&b=1&b=2");
    expect(parameterStyle).toHaveBeenCalledWith({ name: "a", in: "body", path: "/a" });
  });

  test("that is multipart repeats a list's field, and holds an object as JSON", async () => {
    await make().post("/a", {
      body: { a: [1, 2], b: { c: 1 } },
      contentType: "multipart/form-data",
    });
    const part = sent.body.get("b");
    expect([sent.body.getAll("a"), part.type, await part.text()]).toEqual([
      ["1", "2"],
      "application/json",
      '{"c":1}',
    ]);
  });
});

test.each([
  ["put", "updateSuccess"],
  ["patch", "updateSuccess"],
  ["post", "createSuccess"],
  ["delete", "deleteSuccess"],
])("%s sends its method, and emits %s", async (method, event) => {
  const [api, listener] = [make(), jest.fn()];
  api.all("/a").on(event, listener);
  await api[method]("/a");
  expect([sent.method, sent.headers.get("content-type")]).toEqual([method.toUpperCase(), null]);
  expect(listener).toHaveBeenCalledTimes(1);
});

test("a key that isn't sent gets a warning, except in production", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  async function misuse() {
    const api = make();
    api.get("/a", { params: {}, query: {} });
    await api.post("/a", { data: 1, body: 1 });
  }
  await misuse();
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
  await misuse();
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('"params" is not sent. Use path, query, header.'),
    expect.stringContaining('"data" is not sent. Use path, query, header, body, contentType.'),
  ]);
});
