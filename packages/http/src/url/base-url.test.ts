import { buildUrl } from "@headwater/http";

test.each([
  ["/api//", {}, "/api/books/7"],
  ["/:tenant?/", { tenant: "a" }, "/a/books/7"],
  ["/api/:tenant?/", {}, "/api/books/7"],
  ["/api/:parts*", {}, "/api/books/7"],
  ["/api/:parts+", { parts: ["a", "b"] }, "/api/a/b/books/7"],
  ["/:version(\\d+)", { version: 2 }, "/2/books/7"],
  ["/:version(v(?:10|20))", { version: "v10" }, "/v10/books/7"],
  ["/api{-:version}?", { version: 2 }, "/api-2/books/7"],
  ["/api{-:version}?", {}, "/api/books/7"],
  ["/db/(default)", {}, "/db/(default)/books/7"],
  ["/bot123:ABC", {}, "/bot123:ABC/books/7"],
  ["/a:b(c)+", {}, "/a:b(c)+/books/7"],
  ["/a+b/*/{c}", {}, "/a+b/*/{c}/books/7"],
  ["/a\\:id", {}, "/a:id/books/7"],
  ["/proxy/https://api.test", {}, "/proxy/https://api.test/books/7"],
  ["https://api.test:8080//v1", { 8080: "x" }, "https://api.test:8080//v1/books/7"],
])("the base %s with the parameters %j gives %s", (baseUrl, params, url) => {
  expect(
    buildUrl({ baseUrl, url: "/books/:id" }, { urlParams: { id: 7, ...params } }, "book"),
  ).toBe(url);
});

test("a base keeps its closing slash if the URL brings none, or if it ends a scheme", () => {
  expect(buildUrl({ baseUrl: "/api/", url: "books" }, {}, "book")).toBe("/api/books");
  expect(buildUrl({ baseUrl: "app://", url: "/books" }, {}, "book")).toBe("app:///books");
});
