// On Cloudflare Workers, a socket throws when a request other than its own uses it. That is how
// core tells requests apart.
import { AsyncLocalStorage } from "node:async_hooks";

const serving = new AsyncLocalStorage();

globalThis.WebSocketPair = function () {
  const owner = serving.getStore();
  const socket = {
    get readyState() {
      if (serving.getStore() !== owner) throw new Error("I/O on behalf of a different request");
      return 1;
    },
  };
  return [socket, socket];
};

// Core looks for `WebSocketPair` as it loads.
const { createScope, select } = jest.requireActual("@headwater/core");
const { flush, manual } = jest.requireActual("../../test/support/manual");

let scope;

beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
});

afterEach(() => {
  scope.dispose();
  jest.useRealTimers();
});

test("a select that waits on another request's fetch runs in the request that read it", async () => {
  const { provider, answer } = manual();
  const books = scope.get(provider);
  const ranIn = [];
  const loud = scope.get(
    select(async ({ get }) => {
      ranIn.push(serving.getStore());
      return (await get(provider)).toUpperCase();
    }),
  );
  books.setData("old");
  await serving.run("first", () => loud.read());
  books.cleanCache();
  void serving.run("fetching", () => books.read());
  const read = serving.run("selecting", () => loud.read());
  await answer(0, "new");
  // The request looks at the other's fetch from a timer of its own.
  serving.run("selecting", () => jest.advanceTimersByTime(10));
  await flush();
  expect(await read).toBe("NEW");
  expect(ranIn).toEqual(["first", "selecting"]);
});
