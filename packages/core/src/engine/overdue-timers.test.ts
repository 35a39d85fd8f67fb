// On Cloudflare Workers, a read runs the timers that were lost when their requests ended.
globalThis.WebSocketPair = function () {
  return [{ readyState: 1 }];
};

// Core looks for `WebSocketPair` as it loads.
const { createScope, origin, together } = jest.requireActual("@headwater/core");

let scope;
beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
});
afterEach(() => {
  scope.dispose();
  jest.useRealTimers();
});

/** A provider with data, which a timer is to clean after `ms`. */
function cleanedAfter(ms) {
  const provider = scope.get(origin(() => "Emma", { cleanCacheInterval: ms }));
  provider.setData("Emma");
  return provider;
}

/** Lets time pass with no timer firing. */
const skip = (ms) => jest.setSystemTime(Date.now() + ms);

test("a timer that isn't overdue at one read is run by a later one", () => {
  const [other, first, second] = [Infinity, 100, 120].map(cleanedAfter);
  skip(150);
  other.read();
  expect([first.meta.stale, second.meta.stale]).toEqual([true, false]);
  skip(20);
  other.read();
  expect(second.meta.stale).toBe(true);
});

test.each([
  ["within a step", (other) => together(() => (skip(150), other.read()))],
  ["for a subscriber", (other) => (skip(150), other.subscribe(() => {}))],
  ["by a fetcher", (other) => scope.get(origin(() => (skip(150), other.read()))).read()],
])("a read %s is in the middle of other work, and leaves them to the next", (_, readLate) => {
  const [other, books] = [Infinity, 100].map(cleanedAfter);
  readLate(other);
  expect(books.meta.stale).toBe(false);
  other.read();
  expect(books.meta.stale).toBe(true);
});

test("a request's further fetches add no timers", () => {
  const fetchAnother = () => scope.get(origin(() => new Promise(() => {}))).read();
  fetchAnother();
  const timers = jest.getTimerCount();
  fetchAnother();
  expect(jest.getTimerCount()).toBe(timers);
});
