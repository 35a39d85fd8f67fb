let request = 0;

/** As on Cloudflare Workers, a socket throws when it is used from another request than its own. */
function WebSocketPair() {
  const owner = request;
  return [
    {
      get readyState() {
        if (owner !== request) throw new Error("Cannot perform I/O for a different request");
        return 1;
      },
    },
  ];
}

let core, Fetch;
beforeAll(async () => {
  // Core looks for it as it loads.
  globalThis.WebSocketPair = WebSocketPair;
  await jest.isolateModulesAsync(async () => {
    core = await import("@headwater/core");
    ({ Fetch } = await import("@headwater/http"));
  });
});
beforeEach(() => void jest.useFakeTimers());
afterEach(() => {
  core.providers.clear();
  jest.useRealTimers();
});
afterAll(() => void delete globalThis.WebSocketPair);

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
