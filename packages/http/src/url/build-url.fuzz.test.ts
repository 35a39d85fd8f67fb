import fc from "fast-check";
import {
  anyData,
  awkwardText,
  garbled,
  guardPrototypes,
  runs,
} from "../../../core/test/support/damage";
import { buildUrl } from "./build-url";

guardPrototypes();

const baseUrl = "http://localhost:8080/api/";
const unit = fc.constantFrom(
  ..."./\\?#&=:@% \t\nx",
  "..",
  "%2e",
  "%2f",
  "$&",
  ":id",
  "__proto__-as-data",
);
const text = fc.oneof(fc.string({ unit, maxLength: 4 }), awkwardText);

/** The URL as a browser reads it, or `undefined` if it was refused. */
function built(url, query) {
  let address;
  try {
    address = buildUrl({ baseUrl, url }, query, "books");
  } catch (error) {
    expect(error).toMatchObject({ code: "INVALID_URL", message: expect.stringContaining("books") });
    return undefined;
  }
  return new URL(address);
}

test("a damaged template, with any values, gives INVALID_URL or a URL on the same host", () => {
  const outcomes = new Set();
  const template = fc.oneof(
    ...["books/:id(\\d+)/:rest*?sort=:by#top", "{:id.}?:__proto__/(.*)/:constructor?"].map(garbled),
  );
  const names = fc.constantFrom("id", "rest", "by", "0", "__proto__", "constructor");
  const values = fc.array(fc.tuple(names, fc.oneof(fc.nat(), text, anyData)), { maxLength: 6 });
  const property = fc.property(template, values, values, (url, ...lists) => {
    const [urlParams, queryString] = lists.map((list) => Object.fromEntries(list));
    outcomes.add(built(url, { urlParams, queryString })?.origin);
  });
  fc.assert(property, runs(2000));
  expect(outcomes).toEqual(new Set([undefined, "http://localhost:8080"]));
});

test("a user's text stays in its own segment or parameter, unchanged", () => {
  const property = fc.property(text, text, text, text, (id, by, name, value) => {
    fc.pre(name !== "sort");
    const query = { urlParams: { id, by }, queryString: { [name]: value, ["__proto__"]: value } };
    const url = built("books/:id/notes?sort=:by", query);
    const isRefused = ["", ".", ".."].includes(id) || [id, by, name, value].includes("\ud800");
    expect(!url).toBe(isRefused);
    if (!url) return;
    expect(url.pathname.split("/").map(decodeURIComponent)).toEqual([
      "",
      "api",
      "books",
      id,
      "notes",
    ]);
    expect(new Map(url.searchParams)).toEqual(
      new Map([["sort", by], ...Object.entries(query.queryString)]),
    );
    expect(url.hash).toBe("");
  });
  fc.assert(property, runs(1500));
});
