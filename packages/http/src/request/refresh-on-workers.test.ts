let request = 0;

/** As on Cloudflare Workers, a socket throws when it is used from another request than its own. */
globalThis.WebSocketPair = function () {
  const owner = request;
  return [
    {
      get readyState() {
        if (owner !== request) throw new Error("Cannot perform I/O for a different request");
        return 1;
      },
    },
  ];
};

// Core looks for `WebSocketPair` as it loads.
const { providers } = jest.requireActual("@headwater/core");
const { Fetch } = jest.requireActual("@headwater/http");

beforeEach(() => void jest.useFakeTimers());
afterEach(() => {
  providers.clear();
  jest.useRealTimers();
});

test.each([
  ["shared within the request that began it", 0, 1],
  ["not waited for by another request, since it may never end", 1, 2],
])("on Workers, a refresh under way is %s", async (_, step, count) => {
  const refreshAuth = jest.fn(() => new Promise(() => {}));
  const fetch = () => new Response(null, { status: 401 });
  const loans = new Fetch({ url: "/loans", refreshAuth, fetch });
  void loans.create({}).catch(() => {});
  await jest.advanceTimersByTimeAsync(0);
  request += step;
  void loans.create({}).catch(() => {});
  await jest.advanceTimersByTimeAsync(0);
  expect(refreshAuth).toHaveBeenCalledTimes(count);
  await jest.advanceTimersByTimeAsync(30_000);
});
