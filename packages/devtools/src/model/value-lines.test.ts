import { queryLabel } from "./label";
import { outline } from "./value-lines";

const texts = (value, unfolded = {}) =>
  outline(value, "data", new Map(Object.entries(unfolded))).map(({ key, text }) =>
    key ? `${key}: ${text}` : text,
  );

test("values that JSON loses keep their meaning", () => {
  const value = {
    at: new Date(0),
    bad: new Date(NaN),
    big: 1n,
    none: undefined,
    set: new Set([1]),
    bytes: new Uint8Array(2),
    bare: Object.create(null),
  };
  expect(texts(value).slice(1)).toEqual([
    "at: 1970-01-01T00:00:00.000Z",
    "bad: Invalid Date",
    "big: 1n",
    "none: undefined",
    "set: Set(1)",
    "bytes: Uint8Array(2)",
    "bare: {}",
  ]);
  expect(texts(new Map([["a", NaN]]))).toEqual(["Map(1)", '"a": NaN']);
  expect(texts(JSON.parse('{"__proto__":1,"constructor":2}'))).toEqual([
    "{…}",
    "__proto__: 1",
    "constructor: 2",
  ]);
});

test("a getter is not called, and a revoked proxy breaks nothing", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const get = jest.fn();
  const value = Object.defineProperty({ proxy }, "lazy", { get, enumerable: true });
  expect(texts(value).slice(1)).toEqual(["proxy: (unreadable)", "lazy: (getter)"]);
  expect(get).not.toHaveBeenCalled();
});

test("a cycle is followed only as far as it is unfolded", () => {
  const ring = {};
  ring.next = ring;
  expect(texts(ring, { "data/0": 50 })).toEqual(["{…}", "next: {…}", "next: {next: {…}}"]);
});

test("a long list and a long text are cut until asked for", () => {
  expect(texts(Array(100_000).fill(0)).slice(-2)).toEqual(["49: 0", "99,950 more"]);
  const text = "a".repeat(500);
  expect([texts(text)[0].length, texts(text, { data: 1 })[0]]).toEqual([83, text]);
});

test.each([
  ['({"urlParams":{"id":7},"queryString":{}})', "id: 7"],
  ['({"a":1})({"a":1,"b":["x"]})', 'a: 1, b: ["x"]'],
  ['({"queryString":{}})', "{}"],
  ['({"q":")({"})', '({"q":")({"})'],
  ['([{"query":{"status":"open"}}])', 'status: "open"'],
  ["", ""],
])("the label of %j is %j", (queries, label) => expect(queryLabel(queries)).toBe(label));
