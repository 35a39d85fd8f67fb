// Core takes this for a Cloudflare Worker, where a write is watched in case its request ends.
globalThis.WebSocketPair = function () {
  return [{ readyState: 1 }];
};

const { createScope, write } = jest.requireActual("@headwater/core");

afterEach(() => jest.useRealTimers());

test("on Workers, a write that has settled soon leaves no timer", async () => {
  jest.useFakeTimers();
  await write(() => "saved", { scope: createScope() });
  expect(jest.getTimerCount()).toBeGreaterThan(0);
  jest.advanceTimersByTime(1000);
  expect(jest.getTimerCount()).toBe(0);
});
