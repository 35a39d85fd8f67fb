// What `openApi` sends, against the style examples of OpenAPI 3.1.1 and against openapi-fetch.
import { openApi } from "@headwater/http/openapi";
import { startServer } from "@headwater/mocks";
import fc from "fast-check";
import createClient from "openapi-fetch";

let server;
beforeAll(async () => {
  server = await startServer();
  server.define(
    () => true,
    () => ({ json: {} }),
  );
});
afterAll(() => server.close());

const last = () => server.requests.at(-1);
const apiWith = (style?) => openApi({ baseUrl: server.url, parameterStyle: () => style });
const ours = (path, params, style?) => apiWith(style).get(path, params).read().then(last);
const theirs = (path, params, options?) =>
  createClient({ baseUrl: server.url, ...options })
    .GET(path, { params })
    .then(last);

const VALUES = ["blue", ["blue", "black", "brown"], { R: 100, G: 200, B: 150 }];

/** A row's cells are for the three values. An empty one is left undefined by the specification. */
const cellsOf = (rows) =>
  rows.flatMap(([style, explode, ...cells]) =>
    cells.flatMap((expected, at) =>
      expected ? [{ style, explode, value: VALUES[at], expected }] : [],
    ),
  );

test.each(
  cellsOf([
    ["simple", false, "blue", "blue,black,brown", "R,100,G,200,B,150"],
    ["simple", true, "blue", "blue,black,brown", "R=100,G=200,B=150"],
    ["label", false, ".blue", ".blue,black,brown", ".R,100,G,200,B,150"],
    ["label", true, ".blue", ".blue.black.brown", ".R=100.G=200.B=150"],
    ["matrix", false, ";color=blue", ";color=blue,black,brown", ";color=R,100,G,200,B,150"],
    ["matrix", true, ";color=blue", ";color=blue;color=black;color=brown", ";R=100;G=200;B=150"],
  ]),
)(
  "in a path, $style with explode $explode gives $expected",
  async ({ value, expected, style, explode }) => {
    const params = { path: { color: value } };
    expect((await ours("/a/{color}", params, { style, explode })).url).toBe(`/a/${expected}`);
    const template = `/a/{${{ label: ".", matrix: ";" }[style] ?? ""}color${explode ? "*" : ""}}`;
    expect((await theirs(template, params)).url).toBe(`/a/${expected}`);
  },
);

test.each(
  cellsOf([
    ["form", false, "color=blue", "color=blue,black,brown", "color=R,100,G,200,B,150"],
    ["form", true, "color=blue", "color=blue&color=black&color=brown", "R=100&G=200&B=150"],
    [
      "spaceDelimited",
      false,
      "",
      "color=blue%20black%20brown",
      "color=R%20100%20G%20200%20B%20150",
    ],
    ["pipeDelimited", false, "", "color=blue%7Cblack%7Cbrown", "color=R%7C100%7CG%7C200%7CB%7C150"],
    ["deepObject", true, "", "", "color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150"],
  ]),
)(
  "in a query or a form, $style with explode $explode gives $expected",
  async ({ value, expected, ...style }) => {
    const params = { query: { color: value } };
    expect((await ours("/a", params, style)).url).toBe(`/a?${expected}`);
    await apiWith(style).post("/a", {
      body: params.query,
      contentType: "application/x-www-form-urlencoded",
    });
    expect(last().text).toBe(expected);

    // openapi-fetch has no delimited style for objects, and doesn't encode "|" or brackets.
    if (/Delimited/.test(style.style) && !Array.isArray(value)) return;
    const { url } = await theirs("/a", params, {
      querySerializer: { array: style, object: style },
    });
    expect(url).toBe(`/a?${expected.replace(/%(7C|5B|5D)/g, decodeURIComponent)}`);
  },
);

test.each(
  cellsOf([
    ["simple", false, "blue", "blue,black,brown", "R,100,G,200,B,150"],
    ["simple", true, "blue", "blue,black,brown", "R=100,G=200,B=150"],
  ]),
)("in a header, explode $explode gives $expected", async ({ value, expected, ...style }) => {
  expect((await ours("/a", { header: { color: value } }, style)).headers.color).toBe(expected);
});

test("a header isn't percent-encoded", async () => {
  const params = { header: { "If-Match": 'W/"a b"', "X-Count": 0 } };
  const expected = { "if-match": 'W/"a b"', "x-count": "0" };
  expect((await ours("/a", params)).headers).toMatchObject(expected);
  expect((await theirs("/a", params)).headers).toMatchObject(expected);
});

test.each([
  [{ b: [1, 2], a: false, c: 0, d: "" }, "?b=1&b=2&a=false&c=0&d="],
  [{ a: null, b: undefined, c: [], d: {} }, ""],
  [{ a: "x&y=z #+%é" }, "?a=x%26y%3Dz%20%23%2B%25%C3%A9"],
])("by default, the query %j is as from openapi-fetch", async (query, expected) => {
  expect((await ours("/a", { query })).url).toBe(`/a${expected}`);
  expect((await theirs("/a", { query })).url).toBe(`/a${expected}`);
});

test.each([
  [{ a: "!'()*" }, undefined, "a=%21%27%28%29%2A"],
  [{ a: { b: 1 } }, undefined, "a%5Bb%5D=1"],
  [{ a: { b: { c: [1, 2] } } }, undefined, "a%5Bb%5D%5Bc%5D=1&a%5Bb%5D%5Bc%5D=2"],
  [{ a: [{ b: 1 }] }, undefined, "a%5B0%5D%5Bb%5D=1"],
  [{ a: ["x,y", "z"] }, { explode: false }, "a=x%2Cy,z"],
  [{ a: { b: 1 } }, { style: "json" }, "a=%7B%22b%22%3A1%7D"],
  [{ a: "/x:y?&z=#" }, { allowReserved: true }, "a=/x:y?%26z%3D%23"],
])("the query %j with the style %j is %s", async (query, style, expected) => {
  expect((await ours("/a", { query }, style)).url).toBe(`/a?${expected}`);
});

test("a value that its style can't write is refused", async () => {
  await expect(ours("/a", { query: { a: [{ b: 1 }] } }, { style: "form" })).rejects.toThrow(
    /INVALID_URL.*"a"/,
  );
});

test("any text stays one value, with the bytes of openapi-fetch but for the signs that it leaves", async () => {
  const texts = fc
    .string({ unit: "grapheme", minLength: 1 })
    .chain((text) => fc.string().map((ascii) => ascii + text));
  const property = fc.asyncProperty(
    texts.filter((text) => !/^\.\.?$/.test(text)),
    async (text) => {
      const params = { path: { id: text }, query: { q: [text, "z"] } };
      const { url } = await ours("/a/{id}:copy", params);
      const { pathname, searchParams } = new URL(url, server.url);
      expect(pathname.split("/").map(decodeURIComponent)).toEqual(["", "a", `${text}:copy`]);
      expect([...searchParams]).toEqual([
        ["q", text],
        ["q", "z"],
      ]);
      const plain = (sent) => sent.replace(/%2[1789A]/g, decodeURIComponent);
      expect(plain(url)).toBe(plain((await theirs("/a/{id}:copy", params)).url));
    },
  );
  await fc.assert(property, { seed: 20, numRuns: 50 });
});

describe("a body", () => {
  const sent = () => [last().headers["content-type"], last().text];
  const post = (body, contentType?) => apiWith().post("/a", { body, contentType }).then(sent);
  const postTheirs = (body, type?) =>
    createClient({ baseUrl: server.url })
      .POST("/a", { body, headers: type && { "Content-Type": type } })
      .then(sent);
  const FORM = "application/x-www-form-urlencoded";

  test.each([[{ b: 1, a: ["é", null] }], [[]], ["text"], ["123"], [""], [0], [false], [null]])(
    "%j is JSON, as from openapi-fetch",
    async (body) => {
      const expected = ["application/json", JSON.stringify(body)];
      expect([await post(body), await postTheirs(body)]).toEqual([expected, expected]);
    },
  );

  test("may have another JSON type", async () => {
    const type = "application/merge-patch+json";
    const expected = [type, '{"a":null}'];
    expect([await post({ a: null }, type), await postTheirs({ a: null }, type)]).toEqual([
      expected,
      expected,
    ]);
  });

  test("as a URL-encoded form of plain values is as from openapi-fetch", async () => {
    // openapi-fetch reads the content type only if `headers.get instanceof Function`, and Jest's
    // sandbox has another `Function` than the one that Node's `Headers` was made with.
    const own = Function;
    globalThis.Function = Headers.prototype.get.constructor;
    const body = { name: "Jane & é", age: 41, ok: false };
    const fromTheirs = await postTheirs(body, FORM).finally(() => (globalThis.Function = own));
    const expected = [FORM, "name=Jane+%26+%C3%A9&age=41&ok=false"];
    expect([await post(body, FORM), fromTheirs]).toEqual([expected, expected]);
  });

  test("as a URL-encoded form repeats a list's name, and has an object as JSON", async () => {
    const body = { ids: [1, 2], address: { city: "Bath" }, none: undefined };
    expect(await post(body, FORM)).toEqual([
      FORM,
      "ids=1&ids=2&address=%7B%22city%22%3A%22Bath%22%7D",
    ]);
  });

  test("as a multipart form has a part for each item, with its type", async () => {
    const file = new File(["a,b"], "rows.csv", { type: "text/csv" });
    const [type, text] = await post(
      { tags: ["x", "y"], address: { city: "Bath" }, file, none: null },
      "multipart/form-data",
    );
    const form = await new Response(text, { headers: { "content-type": type } }).formData();
    const parts = [...form].map(async ([name, value]) =>
      typeof value === "string" ? [name, value] : [name, await value.text(), value.type],
    );
    expect(await Promise.all(parts)).toEqual([
      ["tags", "x"],
      ["tags", "y"],
      ["address", '{"city":"Bath"}', "application/json"],
      ["file", "a,b", "text/csv"],
    ]);
    expect(form.get("file").name).toBe("rows.csv");
  });

  test("that is FormData is as from openapi-fetch, but for the boundary", async () => {
    const form = new FormData();
    form.append("file", new File(["a"], "a.txt"));
    const plain = (parts) =>
      parts.map((part) => part.replaceAll(parts[0].split("boundary=")[1], "B"));
    expect(plain(await post(form))).toEqual(plain(await postTheirs(form)));
  });

  test.each([
    [new URLSearchParams("a=1"), undefined, `${FORM};charset=UTF-8`, "a=1"],
    ["# Title", "text/markdown", "text/markdown", "# Title"],
    [new Blob(["abc"]), "image/png", "image/png", "abc"],
    [new Uint8Array([97]), "application/octet-stream", "application/octet-stream", "a"],
  ])("%p is sent as it is", async (body, type, ...expected) => {
    expect(await post(body, type)).toEqual(expected);
  });
});
