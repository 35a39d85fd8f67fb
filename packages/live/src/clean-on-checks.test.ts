import { createScope, origin } from "@headwater/core";
import { manual } from "../test/manual-channel";
import { cleanOn } from "./index";

let scope;
beforeEach(() => (scope = createScope()));
afterEach(() => (scope.dispose(), jest.restoreAllMocks()));

const ignore = () => {};

test.each([
  ["a tag", () => "books", 0],
  ["a provider", () => origin(() => 1), 0],
  ["a function", () => () => "books", 0],
  ["a list with falsy values", () => [null, false, "books", origin(() => 1)], 0],
  ["a number", () => 7, 1],
  ["a list with an object after its tags", () => [null, "books", {}], 1],
])("onReconnect as %s is warned of only if it can't be cleaned", (_, make, warnings) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(ignore);
  cleanOn(manual().source, ignore, { scope, onReconnect: make() });
  expect(warn.mock.calls).toEqual(Array(warnings).fill([expect.stringContaining("onReconnect")]));
});

test("a target that is no provider is reported by its type, and the rest are cleaned", async () => {
  const { source, send } = manual();
  const books = scope.get(origin(() => 1));
  await books.read();
  const onError = jest.fn();
  cleanOn(source, () => [7, books], { scope, onError });
  await send("changed");
  const message = expect.stringContaining("needs providers or tags, but got number");
  expect(onError.mock.calls).toEqual([
    [expect.objectContaining({ code: "NOT_A_PROVIDER", message })],
  ]);
  expect(books.meta.stale).toBe(true);
});
