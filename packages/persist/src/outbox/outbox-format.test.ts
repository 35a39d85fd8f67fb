import { serialize } from "@headwater/core";
import { failureOf, newId, readNotice, readStored, writeStored } from "./outbox-format";

const fields = { order: 5, createdAt: 4, handler: "add", payload: { text: '{"version":2,' } };
const textOf = (changes?) => `{"format":1}\n${serialize({ ...fields, ...changes })}`;

test("an entry is written in format 1, and opens again with its failure", () => {
  const failure = { message: "No", status: 400, code: "BAD" };
  expect(writeStored({ id: "a", ...fields })).toBe(textOf());
  expect(readStored("a", writeStored({ id: "a", ...fields, failure }))).toEqual({
    id: "a",
    ...fields,
    failure,
  });
});

test("a payload that looks like the header of a later version is still written in format 1", () => {
  const payload = { version: fields.createdAt, text: "a" };
  expect(writeStored({ id: "a", ...fields, payload })).toMatch(/^{"format":1}\n.+{"version":2,/);
});

test("an entry of format 2 opens though its line end has become CRLF", () => {
  const text = textOf().replace('1}\n{"version":1', '2}\r\n{"version":2');
  expect(readStored("a", text)).toMatchObject(fields);
});

test.each([
  ["it has no format", 7],
  ["it has no format", `x${textOf()}`],
  ["it has no format", textOf().replace("1", "0")],
  ...[{ order: 0 }, { createdAt: NaN }, { handler: 1 }].map((each) => ["bad fields", textOf(each)]),
  ...[null, { message: "No", status: "400" }, { message: "No", code: 1 }].map((failure) => [
    "bad fields",
    textOf({ failure }),
  ]),
])("a damaged entry is refused with the reason %p (%#)", (reason, text) => {
  expect(() => readStored("a", text)).toThrow(
    `CORRUPT_ENTRY: outbox entry a can't be read: ${reason}`,
  );
});

test.each([2, 10])("an entry of format %i with no custom value is a newer release's", (format) => {
  expect(() => readStored("a", textOf().replace("1", format))).toThrow(
    `NEWER_FORMAT: outbox entry a has format ${format}`,
  );
});

test.each([
  [
    { message: "No", status: 400, code: "BAD", headers: {} },
    { message: "No", status: 400, code: "BAD" },
  ],
  [{ message: 1, status: "400", code: 2 }, { message: "Failed" }],
  ["No", { message: "No" }],
  [null, { message: "Failed" }],
])("of the error %j, %j is kept", (error, kept) => {
  expect(failureOf(error)).toStrictEqual(kept);
});

const sent = { event: "sent", key: "k", at: 5, text: "t" };

test.each([
  [sent, sent],
  [{ ...sent, event: "discarded", meaning: "sent" }, sent],
  [
    { event: "stored", key: "k", after: "j" },
    { event: "stored", key: "k", after: "j" },
  ],
  [
    { event: "stored", key: "k", after: 1 },
    { event: "stored", key: "k" },
  ],
  [
    { event: "discarded", key: "k" },
    { event: "discarded", key: "k" },
  ],
  ...[{ version: 2 }, { key: 1 }, { at: 0 }, { text: 1 }, { meaning: "delivering" }].map(
    (damage) => [{ ...sent, ...damage }, undefined],
  ),
])("the notice %j is read as %j", (notice, read) => {
  expect(readNotice({ version: 1, ...notice })).toEqual(read);
});

describe("with no randomUUID, an id is still a version 4 UUID", () => {
  const real = Object.getOwnPropertyDescriptor(globalThis, "crypto");
  afterEach(() => {
    Object.defineProperty(globalThis, "crypto", real);
    jest.restoreAllMocks();
  });

  test.each([
    [
      "getRandomValues",
      { getRandomValues: (bytes) => bytes.fill(0xfe) },
      "eeeeeeee-eeee-4eee-aeee-eeeeeeeeeeee",
    ],
    ["Math.random", undefined, "77777777-7777-4777-b777-777777777777"],
  ])("from %s", (_, value, id) => {
    Object.defineProperty(globalThis, "crypto", { value, configurable: true });
    jest.spyOn(Math, "random").mockReturnValue(7 / 256);
    expect(newId()).toBe(id);
  });
});
