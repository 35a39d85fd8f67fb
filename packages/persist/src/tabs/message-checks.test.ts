import { serialize } from "@headwater/core";
import { readMessage } from "./tab-messages";

const stamped = { id: "a", keys: ["1"], at: 5 };
const whole = {
  hello: { at: 5 },
  reset: { at: 5, resetAt: 4 },
  welcome: { at: 5, greeted: 4, resetAt: 0 },
  clean: { cleans: [stamped], removed: [stamped] },
  result: { ...stamped, since: 1, follows: [2], startedAt: 3, updatedAt: 4 },
  set: { ...stamped, since: 1, stamps: { set: 1, gone: 1 }, receipts: new Map([["e", 1]]) },
};
const read = (fields) => readMessage(serialize({ version: 1, ...fields }));

test.each(Object.entries(whole))(
  "a whole %s is read, unless its version or type is unknown",
  (type, fields) => {
    expect(read({ type, ...fields })).toEqual({ version: 1, type, ...fields });
    expect(read({ type, ...fields, version: 2 })).toBeUndefined();
    expect(read({ type: "other", ...fields })).toBeUndefined();
  },
);

test.each([
  ["hello", { at: 0 }],
  ["reset", { at: "5" }],
  ["reset", { resetAt: -1 }],
  ["welcome", { at: 2 ** 43 }],
  ["clean", { cleans: [stamped, null] }],
  ["clean", { cleans: Array(1) }],
  ["clean", { removed: [{ ...stamped, at: 0 }] }],
  ["result", { id: 1 }],
  ["result", { keys: ["1", 2] }],
  ["result", { keys: "1" }],
  ["result", { since: 0 }],
  ["result", { follows: [2, 0] }],
  ["result", { startedAt: 0 }],
  ["result", { updatedAt: 0 }],
  ["set", { stamps: {} }],
  ["set", { receipts: [] }],
])("a %s with %j is ignored", (type, damage) => {
  expect(read({ type, ...whole[type], ...damage })).toBeUndefined();
});

test("a welcome that names no logout is ignored", () => {
  expect(read({ type: "welcome", at: 5, greeted: 4 })).toBeUndefined();
});

test("text that isn't ours is ignored with no report", () => {
  const onError = jest.fn();
  expect(readMessage("{", onError)).toBeUndefined();
  expect(onError).not.toHaveBeenCalled();
});
