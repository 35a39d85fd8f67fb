import { decodeBody, parseBody } from "@headwater/http";

const bytes = (text) => Buffer.from(text, "latin1");

test.each(["text/plain; charset=latin1", "text/plain;charset = latin1", "a/b; charset='latin1'"])(
  "a body under %s is read in that charset",
  (type) => {
    expect(decodeBody(bytes("Bront\xeb"), type)).toBe("Brontë");
  },
);

test("a UTF-8 byte order mark wins over the declared charset", () => {
  expect(decodeBody(Buffer.from("\uFEFFBrontë"), "text/plain; charset=latin1")).toBe("Brontë");
});

test.each(["a\xbb\xbf", "\xefa\xbf", "\xef\xbba", "\xffa", "a\xfe", "\xfea", "a\xff"])(
  "%j is only a part of a byte order mark",
  (text) => {
    expect(decodeBody(bytes(text), "text/plain; charset=latin1")).toBe(text);
  },
);

test.each([
  ["application/json ; charset=utf-8", true],
  ["application/json, application/json", true],
  ["application/json-seq", false],
  ["multipart/related; type=application/json", false],
  [undefined, false],
])("under %s, text that isn't JSON counts as broken: %p", (type, broken) => {
  expect(!!parseBody("{", type).broken).toBe(broken);
});
