import { addSerializer, serialize } from "@headwater/core";
import { openSnapshot, openSnapshotOnce } from "@headwater/core/binding";

class Money {}

test("a page's snapshot that lacks a serializer is logged, and counts as empty", () => {
  const entries = [{ id: "price", keys: [], queries: [], data: new Money(), updatedAt: 1 }];
  const remove = addSerializer("Money", {
    test: (value) => value instanceof Money,
    encode: () => 1,
    decode: () => new Money(),
  });
  const text = serialize({ version: 1, entries });
  expect(openSnapshot(text).entries).toStrictEqual(entries);
  remove();
  const logged = jest.spyOn(console, "error").mockImplementation(() => {});
  expect(openSnapshot(text)).toEqual({ version: 1, entries: [] });
  expect(logged.mock.calls).toMatchObject([[{ code: "UNKNOWN_SERIALIZER" }]]);
  logged.mockRestore();
});

test("text that is no snapshot is still refused", () => {
  expect(() => openSnapshot("{")).toThrow();
});

test("a carrier gives the snapshot that it first gave, and another carrier gives its own", () => {
  const text = serialize({ version: 1, entries: [] });
  const carrier = {};
  const first = openSnapshotOnce(carrier, text, { immediate: true });
  expect(first).toEqual({ version: 1, entries: [], immediate: true });
  expect(openSnapshotOnce(carrier, text)).toBe(first);
  expect(openSnapshotOnce({}, text)).toEqual({ version: 1, entries: [] });
});
