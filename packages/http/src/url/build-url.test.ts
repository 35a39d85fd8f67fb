import { buildUrl } from "@headwater/http";
import fc from "fast-check";

const fill = (url, urlParams, baseUrl = "") => buildUrl({ url, baseUrl }, { urlParams }, "books");
const search = (queryString, queryStringConfig = {}, url = "/b") =>
  buildUrl({ url, queryStringConfig }, { queryString }, "books");

describe("a URL template", () => {
  test.each([
    ["/books/:id", undefined, "/books/:id"],
    ["books//:id", {}, "books//:id"],
    ["/books/:id", { id: 7, unused: ".." }, "/books/7"],
    ["/books/:id", { id: 0 }, "/books/0"],
    ["/books/:id", { id: 9007199254740993n }, "/books/9007199254740993"],
    ["/books/:id", { id: "a/b?c#d é\\" }, "/books/a%2Fb%3Fc%23d%20%C3%A9%5C"],
    ["/books/:id", { id: "%2e%2e" }, "/books/%252e%252e"],
    ["/books/:id", { id: "..." }, "/books/..."],
    ["/books/:id?", { id: null }, "/books"],
    ["/books/:id?/notes", { other: 1 }, "/books/notes"],
    ["/books/:id?", { id: 7 }, "/books/7"],
    ["/:id?", { other: 1 }, "/"],
    ["/files/:path+", { path: ["a b", 2] }, "/files/a%20b/2"],
    ["/files/:path*", { path: [] }, "/files"],
    ["/books/:id(\\d+)", { id: 7 }, "/books/7"],
    ["/books/:id(\\d+-?)?/notes", { other: 1 }, "/books/notes"],
    ["/files/:name.:ext", { name: "a", ext: "tar.gz" }, "/files/a.tar.gz"],
    ["/files/:name.:ext?", { name: "a" }, "/files/a"],
    ["/:from-:to", { from: 1, to: -5 }, "/1--5"],
    ["/books/:id\\:archive", { id: 7 }, "/books/7:archive"],
    ["/books/:constructor?", { id: 7 }, "/books"],
    ["/books/:__proto__", JSON.parse('{"__proto__":"x"}'), "/books/x"],
    ["http://localhost:8080/books/:id", { id: 7 }, "http://localhost:8080/books/7"],
    ["HTTPS://u:p@[::1]:8443/:id", { id: 7 }, "HTTPS://u:p@[::1]:8443/7"],
    ["http://localhost:8080", { id: 7 }, "http://localhost:8080/"],
    ["//localhost:8080/books/:id", { id: 7 }, "//localhost:8080/books/7"],
    ["/http-logs/:id", { id: 7 }, "/http-logs/7"],
    ["http-logs/:id", { id: 7 }, "/http-logs/7"],
    ["books///:id/", { id: 7 }, "/books/7/"],
    ["/", { id: 7 }, "/"],
    ["/books//:id?", { other: 1 }, "/books"],
    ["//:id", { id: 7 }, "/7"],
    ["///books/:id", { id: 7 }, "/books/7"],
    ["/books/:id?full=1", { id: 7 }, "/books/7?full=1"],
    ["/books/:id??_embed=a", { other: 1 }, "/books?_embed=a"],
    ["/books/:id/x?at=12:30&to=http://a//b(*", { id: 7 }, "/books/7/x?at=12:30&to=http://a//b(*"],
    ["/search?q=:term&r=:other", { term: "a&b=$&" }, "/search?q=a%26b%3D%24%26&r=:other"],
    ["/books/:id(\\d+)?at=12:30", { id: 7 }, "/books/7?at=12:30"],
    ["/books{/:id}?/notes", { other: 1 }, "/books/notes"],
    ["/books/:id/a\\(?at=12:30", { id: 7 }, "/books/7/a(?at=12:30"],
    ["/:id/books?-at=12:30", { id: 7 }, "/7/books?-at=12:30"],
    ["books?-at=12:30", { id: 7 }, "/books?-at=12:30"],
    ["?-at=:id", { id: 7 }, "/?-at=7"],
    ["s3://shelf:1/:id", { id: 7 }, "s3://shelf:1/7"],
    ["/books/:id#top:1", { id: 7 }, "/books/7#top:1"],
  ])("%s with %p gives %s", (url, params, expected) => {
    expect(fill(url, params)).toBe(expected);
  });

  test("follows baseUrl by plain concatenation", () => {
    expect(fill("ks", undefined, "/api/boo")).toBe("/api/books");
    expect(fill("/:id", { v: 2, id: 7 }, "http://h:1/v:v/")).toBe("http://h:1/v2/7");
  });

  test('under the base "/" is not taken for a host', () => {
    expect(fill("/books/:id", { id: 7 }, "/")).toBe("/books/7");
  });

  test("that is missing counts as empty", () => {
    expect(buildUrl({ baseUrl: "/api" }, {}, "books")).toBe("/api");
    expect(buildUrl({ url: "/books", baseUrl: undefined }, {}, "books")).toBe("/books");
  });

  test.each([
    ["/books/:id", { other: 1 }],
    ["/books/:id", { id: undefined }],
    ["/books/:id", { id: "" }],
    ["/books/:id", { id: true }],
    ["/books/:id", { id: [1] }],
    ["/books/:id?", { id: { id: 1 } }],
    ["/books/:id+", { id: [] }],
    ["/books/:id+", { id: [1, null] }],
    ["/books/:id(\\d+)", { id: "x" }],
    ["/books?id=:id", { id: undefined }],
  ])("%s with %p is a TypeError that names the provider and the value", (url, params) => {
    expect(() => fill(url, params)).toThrow(TypeError);
    expect(() => fill(url, params)).toThrow(/"id"/);
    expect(() => fill(url, params)).toThrow(/books/);
  });

  test.each([[{ id: "." }], [{ id: ".." }], [{ id: ["a", ".."] }], [{ id: "\ud800" }]])(
    "refuses %p with INVALID_URL",
    (params) => {
      expect(() => fill("/books/:id+", params)).toThrow(
        expect.objectContaining({ code: "INVALID_URL" }),
      );
    },
  );
});

test("a dot segment's error says once what is wrong", () => {
  expect(() => fill("/books/:id", { id: ".." })).toThrow(
    expect.objectContaining({
      name: "HeadwaterError",
      message: expect.stringContaining('"id" is ".."'),
    }),
  );
});

describe("a query string", () => {
  test.each([
    [{ b: 1, a: [2, 1] }, {}, "?a=2&a=1&b=1"],
    [{ a: null, b: undefined, c: "" }, {}, "?a&c="],
    [{ a: undefined }, {}, ""],
    [{ q: "[x] $5" }, {}, "?q=%5Bx%5D%20%245"],
    [{ q: "*" }, {}, "?q=%2A"],
    [JSON.parse('{"__proto__":"x","constructor":"y"}'), {}, "?__proto__=x&constructor=y"],
    [{ a: [1, 2] }, { arrayFormat: "none" }, "?a=1&a=2"],
    [{ a: [1, 2] }, { arrayFormat: "bracket" }, "?a[]=1&a[]=2"],
    [{ a: [1, 2] }, { arrayFormat: "index" }, "?a[0]=1&a[1]=2"],
    [{ a: [1, 2] }, { arrayFormat: "comma" }, "?a=1,2"],
    [{ a: [1, 2] }, { arrayFormat: "separator", arrayFormatSeparator: "|" }, "?a=1|2"],
    [{ a: [1, 2] }, { arrayFormat: "bracket-separator" }, "?a[]=1,2"],
    [{ a: [1, 2] }, { arrayFormat: "colon-list-separator" }, "?a:list=1&a:list=2"],
    [{ b: 1, a: 2 }, { sort: false }, "?b=1&a=2"],
    [{ a: 1, b: 2 }, { sort: (x, y) => y.localeCompare(x) }, "?b=2&a=1"],
    [{ a: null, b: "" }, { skipNull: true }, "?b="],
    [{ a: null, b: "" }, { skipEmptyString: true }, "?a"],
    [{ a: "x/y" }, { encode: false }, "?a=x/y"],
    [{ a: "*" }, { strict: false }, "?a=*"],
  ])("%p with %p gives %p", (query, config, expected) => {
    expect(search(query, config)).toBe(`/b${expected}`);
  });

  test.each([
    ["/b?x=1", "/b?x=1&a=1"],
    ["/b?", "/b?a=1"],
    ["/b?x=1&", "/b?x=1&a=1"],
    ["/b#top?", "/b?a=1#top?"],
  ])("is joined to %s as %s", (url, expected) => {
    expect(search({ a: 1 }, {}, url)).toBe(expected);
  });
});

describe("over random templates", () => {
  const runs = { seed: 1813, numRuns: 1000 };
  const awkward = fc.constantFrom(
    ..."/\\?#&=%.:@+ *()[]\t\n\0é😀",
    "..",
    "%2e",
    "%2F",
    ":p0",
    "$&",
  );
  const text = fc.string({
    unit: fc.oneof(awkward, fc.constantFrom(..."ab1")),
    minLength: 1,
    maxLength: 5,
  });
  const part = fc.oneof(
    fc.record({ literal: fc.constantFrom("books", "v1.2", "http", "a-b", "~x") }),
    fc.record({ modifier: fc.constant(""), value: text }),
    fc.record({ modifier: fc.constant("?"), value: fc.option(text, { nil: undefined }) }),
    fc.record({
      modifier: fc.constant("+"),
      value: fc.array(text, { minLength: 1, maxLength: 3 }),
    }),
    fc.record({ modifier: fc.constant("*"), value: fc.array(text, { maxLength: 3 }) }),
  );
  const origin = fc.constantFrom("", "http://localhost:8080", "https://[::1]", "//localhost:81");

  test("a URL parser finds the same host, segments and parameters that went in", () => {
    const base = "http://localhost";
    const property = fc.property(
      origin,
      fc.array(part, { minLength: 1, maxLength: 5 }),
      fc.constantFrom("", "?k=1", "?k=a:b/c"),
      fc.dictionary(text, text, { maxKeys: 3 }),
      (baseUrl, parts, ownQuery, queryString) => {
        const path = parts.map((p, i) => `/${p.literal ?? `:p${i}${p.modifier}`}`).join("");
        const urlParams = Object.fromEntries(parts.map((p, i) => [`p${i}`, p.value]));
        const segments = parts.flatMap((p) => p.literal ?? p.value ?? []);
        const build = () =>
          buildUrl({ baseUrl, url: path + ownQuery }, { urlParams, queryString }, "p");
        if (segments.includes(".") || segments.includes("..")) {
          return expect(build).toThrow(expect.objectContaining({ code: "INVALID_URL" }));
        }
        const url = new URL(build(), base);
        expect(url.origin).toBe(new URL(baseUrl, base).origin);
        expect(url.pathname.split("/").filter(Boolean).map(decodeURIComponent)).toEqual(segments);
        expect(Object.fromEntries(url.searchParams)).toEqual({
          ...Object.fromEntries(new URLSearchParams(ownQuery)),
          ...queryString,
        });
        expect(url.hash).toBe("");
      },
    );
    fc.assert(property, runs);
  });

  test("a malformed template gives a URL on the same host, or INVALID_URL", () => {
    const unit = fc.constantFrom(..."/:?#(){}*+\\.-x", ":a", ":b", "(\\d+)", "(.*)");
    const property = fc.property(fc.string({ unit, maxLength: 8 }), text, (tail, a) => {
      let url;
      try {
        url = fill(`/${tail}`, { a, b: 1 }, "http://localhost:8080");
      } catch (error) {
        return expect(error.code).toBe("INVALID_URL");
      }
      expect(new URL(url).host).toBe("localhost:8080");
    });
    fc.assert(property, runs);
  });
});

describe("a value in the query string that has no text", () => {
  test.each([
    ["an invalid Date", new Date(NaN)],
    ["of the type Object", Object.create(null)],
    ["of the type Map", new Map()],
  ])("is refused as %s", (what, value) => {
    expect(() => search({ since: value })).toThrow(`"since" in the query string is ${what},`);
  });

  test("is left to the app's replacer, if there is one", () => {
    const replacer = (_, value) => JSON.stringify(value);
    expect(search({ by: { a: 1 } }, { replacer, encode: false })).toBe('/b?by={"a":1}');
  });
});
