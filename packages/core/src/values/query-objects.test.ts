// Queries that aren't plain data, and what is said of those that can't be used.
import { addSerializer, origin, Provider } from "@headwater/core";
import { isolateTests } from "../../test/support/manual";

isolateTests();

let warn;
beforeEach(() => (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));

const warnings = () => warn.mock.calls.map(([message]) => message);
const inProduction = () => jest.replaceProperty(process, "env", { NODE_ENV: "production" });
const echo = () => origin(({ query }) => query);

class Filter {
  status = "open";
}

/** Keeps its value private, and gives it only as JSON. */
class Day {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toJSON() {
    return this.#text;
  }
}

/** Gives an object a kind of its own, as built-in classes have. */
const ofKind = (value, kind) => Object.defineProperty(value, Symbol.toStringTag, { value: kind });

describe("a query that is one object", () => {
  test.each([
    ["bytes", () => new Uint8Array([1, 2]), (bytes) => bytes.fill(0)],
    ["a URL", () => new URL("https://books.test/1"), (url) => (url.pathname = "/2")],
  ])("is out of the caller's reach if it is %s", async (_, make, change) => {
    const query = make();
    const child = echo().query(query);
    change(query);
    expect(String(await child.read())).toBe(String(make()));
    expect(warnings()).toEqual([]);
  });

  test("is warned of if it is an instance of the app's own class", () => {
    echo().query(new Day("2024-05-01"));
    expect(warnings()).toEqual([expect.stringContaining("class instance")]);
  });

  test("is taken in silence if it has JSON and a kind, as Temporal's values do", async () => {
    const day = ofKind(new Day("2024-05-01"), "Temporal.PlainDate");
    expect(await echo().query(day).read()).toBe(day);
    expect(warnings()).toEqual([]);
  });

  test("can't be merged with fields, and the error names both kinds", () => {
    const child = echo().query({ page: 1 });
    expect(() => child.query(new Date(0))).toThrow(/can't merge a Date query over an? Object one/);
  });

  test("may follow or precede fields that are all undefined", () => {
    const [root, blank] = [echo(), { page: undefined }];
    expect(root.query([1]).query(blank).queryValue).toEqual([1]);
    expect(root.query(blank).query([1]).queryValue).toEqual([1]);
  });
});

test("a value that has a serializer is kept as it is, with no warning", () => {
  class Money {
    cents = 5;
  }
  addSerializer("Money", {
    test: (value) => value instanceof Money,
    encode: ({ cents }) => cents,
    decode: (cents) => Object.assign(new Money(), { cents }),
  });
  const price = new Money();
  expect(echo().query({ price }).queryValue.price).toBe(price);
  expect(warnings()).toEqual([]);
});

test.each(["BookSet", "SetOfBooks"])("a %s is no Set, so its fields are merged", (kind) => {
  const child = echo().query({ page: 1 }).query(ofKind(new Filter(), kind));
  expect(child.queryValue).toEqual({ page: 1, status: "open" });
});

describe("a provider that takes only fields", () => {
  test.each([
    ["false", false, {}],
    ["an instance with public fields", new Filter(), { status: "open" }],
  ])("takes %s in silence", (_, query, fields) => {
    expect(new Provider().query(query).queryValue).toEqual(fields);
    expect(warnings()).toEqual([]);
  });

  test.each([
    ["Boolean", true],
    ["Array", [1]],
    ["Error", Object.assign(new Error("lost"), { code: 1 })],
  ])("warns that a query of type %s is lost, and says what to pass", (kind, query) => {
    new Provider().query(query);
    expect(warnings()).toEqual([expect.stringMatching(`type ${kind},.*Pass an object`)]);
  });

  test("warns of nothing in production", () => {
    inProduction();
    new Provider().query(1);
    expect(warnings()).toEqual([]);
  });
});

describe("a query that is too large", () => {
  const ask = () => echo().query(new ArrayBuffer(2 ** 20 + 1));

  test("is refused with advice, which production leaves out", () => {
    expect(ask).toThrow(/over 100 levels or 1 MB in a query. Query by an id or a hash$/);
    inProduction();
    expect(ask).toThrow(/over 100 levels or 1 MB$/);
  });

  test("is refused before its bytes are written as text, which may not fit in memory", () => {
    const join = jest.spyOn(Uint8Array.prototype, "join");
    expect(ask).toThrow("QUERY_TOO_LARGE");
    expect(join).not.toHaveBeenCalled();
  });
});
