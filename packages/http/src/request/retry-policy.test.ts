import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

beforeEach(() => void jest.useFakeTimers({ now: 0 }));
afterEach(() => {
  providers.clear();
  jest.useRealTimers();
});

/** The time of each attempt of a write that gets `answer` up to six times. */
async function timesOf(answer, options = {}) {
  const times = [];
  const fetch = () => (times.push(Date.now()) > 6 ? new Response(null) : answer());
  const books = new Fetch({
    url: "https://api.test/books",
    retries: 1,
    retryDelay: 0,
    fetch,
    ...options,
  });
  const ended = books.create({}).catch(() => {});
  await jest.advanceTimersByTimeAsync(300_000);
  await ended;
  return times;
}
const refusal = (status, wait?) => () =>
  new Response(null, { status, headers: wait ? { "retry-after": wait } : {} });

test.each([
  ["put", 500, undefined, [0, 0]],
  ["put", 408, undefined, [0, 0]],
  ["options", 500, undefined, [0, 0]],
  ["put", 499, undefined, [0]],
  ["post", 500, undefined, [0]],
  ["put", 429, undefined, [0]],
  ["post", 429, "2", [0, 2000]],
  ["put", 503, "60", [0, 60_000]],
  ["put", 503, "61", [0]],
  ["put", 500, "2", [0, 0]],
])(
  "a %s that gets %i, with the Retry-After %s, is sent at %j",
  async (createVerb, status, wait, times) => {
    expect(await timesOf(refusal(status, wait), { createVerb })).toEqual(times);
  },
);

test("retries with no wait back off after the third only if they have no end", async () => {
  expect(await timesOf(refusal(500), { createVerb: "put", retries: 5 })).toEqual(Array(6).fill(0));
  jest.setSystemTime(0);
  const times = await timesOf(refusal(500), { createVerb: "put", retries: Infinity });
  expect(times.slice(0, 4)).toEqual([0, 0, 0, 0]);
  expect(times[6]).toBeGreaterThan(0);
});

test.each([
  ["https://api.test/a", { port: 443 }, 2],
  ["http://api.test/a", { port: 80 }, 2],
  ["http://api.test:8080/a", { port: 8080 }, 2],
  ["http://api.test/a", {}, 2],
  ["/a", { port: 8080 }, 2],
  ["http://api.test/a", { port: 8080 }, 1],
  ["http://api.test/a", { errors: [{ port: 8080 }] }, 1],
  ["http://api.test/a", { port: 80, code: "ECONNRESET" }, 1],
])(
  "a POST to %s whose connection is refused with %j has %i attempts",
  async (url, facts, count) => {
    const cause = Object.assign(new Error("refused"), { code: "ECONNREFUSED" }, facts);
    expect(
      await timesOf(() => Promise.reject(new TypeError("fetch failed", { cause })), { url }),
    ).toHaveLength(count);
  },
);

test("the back-off of endless retries starts from its shortest wait", async () => {
  const times = await timesOf(refusal(500), { createVerb: "put", retries: Infinity });
  expect(times[4]).toBeLessThanOrEqual(1000);
});
