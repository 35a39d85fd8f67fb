// No serializer is ever added in this file, as in an app that doesn't import `addSerializer`.
import { deserialize, serialize } from "@headwater/core";
import { needsSerializer } from "@headwater/core/addon";
import { readFileSync } from "node:fs";

test("an app with no serializer at all is told which one a text needs", () => {
  const text = readFileSync(`${__dirname}/fixtures/text-v2.json`, "utf8");
  expect(() => deserialize(text)).toThrow(/^UNKNOWN_SERIALIZER.*addSerializer\("Money"/);
});

test("views of one whole buffer still share it when they are read back", () => {
  const { buffer } = new Uint8Array([1, 2]);
  const [unsigned, signed] = deserialize(
    serialize([new Uint8Array(buffer), new Int8Array(buffer)]),
  );
  unsigned[0] = 255;
  expect([...signed]).toEqual([-1, 2]);
});

test.each([
  ["UNKNOWN_SERIALIZER", true],
  ["DECODE_FAILED", true],
  ["INVALID_SNAPSHOT", false],
  ["IMAGE_DECODE_FAILED", false],
  ["DECODE_FAILED_TWICE", false],
  [undefined, false],
])("needsSerializer, given an error whose code is %s, says %s", (code, needs) => {
  expect(needsSerializer(Object.assign(new Error(), { code }))).toBe(needs);
});

test("a view of part of a buffer is written without the rest, which may be another request's", () => {
  const view = new Uint8Array([1, 2, 3, 4]).subarray(1, 3);
  expect([...new Uint8Array(deserialize(serialize(view)).buffer)]).toEqual([2, 3]);
});
