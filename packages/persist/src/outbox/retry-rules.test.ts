import { defaultRetryDelay, isTemporary } from "./retry-rules";

const ours = (code, fields?) => ({ code, providerId: undefined, ...fields });
const asking = (text) => ({ headers: { "Retry-After": text } });

afterEach(() => jest.restoreAllMocks());

test.each([
  ...["NETWORK_ERROR", "TIMEOUT", "RATE_LIMITED", "INVALID_RESPONSE", "CHANNEL_CLOSED"].map(
    (code) => [ours(code)],
  ),
  ...["REDIS_UNAVAILABLE", "STORAGE_FAILED", "SCOPE_DISPOSED", "OUTBOX_STOPPED", "NO_OWNER"].map(
    (code) => [ours(code)],
  ),
  ...[0, 408, 425, 429, 500, "404"].map((status) => [{ status }]),
  [undefined],
  [{ code: "ECONNRESET", message: "not INVALID_URL" }],
  [{ providerId: "books" }],
  [ours("HTTP_ERROR", { cause: { code: "ERR_CANCELED" } })],
  [{ status: 401, refreshError: ours("NETWORK_ERROR") }],
  [{ status: 400, ...asking("1") }],
])("a write that failed with %j is sent again", (error) => {
  expect(isTemporary(error)).toBe(true);
});

test.each([
  [{ status: 499 }],
  [ours("INVALID_OPTIONS")],
  [ours("INVALID_OPTIONS", { cause: { code: "OTHER" } })],
  [{ code: "ERR_INVALID_URL", message: "INVALID_URL: no id" }],
  [{ status: 401, refreshError: new Error("bug") }],
  [{ status: 401, refreshError: ours("HTTP_ERROR", { status: 400 }) }],
  [{ status: 399, ...asking("1") }],
  [{ status: 409, ...asking(" ") }],
  [{ status: 409, headers: { other: "1" } }],
])("a write that failed with %j is refused", (error) => {
  expect(isTemporary(error)).toBe(false);
});

test.each([
  ["seconds", asking(" 120 "), 120_000],
  ["a date", asking("Tue, 14 Nov 2023 22:15:20 GMT"), 120_000],
  ["a date that begins with a number", asking("14 Nov 2023 22:15:20 GMT"), 120_000],
  ["a date that ends with a number", asking("Tue, 14 Nov 2023 22:15:20 +0000"), 120_000],
  ["a response's Headers", { response: { headers: new Headers({ "retry-after": "90" }) } }, 90_000],
  ["more than an hour", asking("7200"), 3_600_000],
])("the wait follows a Retry-After of %s, up to an hour", (_, error, wait) => {
  jest.spyOn(Date, "now").mockReturnValue(1_700_000_000_000);
  expect(defaultRetryDelay(1, error)).toBe(wait);
});

test.each(["soon", "0", "Thu, 01 Jan 2015 00:00:00 GMT"])(
  "a Retry-After of %p leaves the backoff",
  (text) => {
    jest.spyOn(Math, "random").mockReturnValue(0.5);
    expect(defaultRetryDelay(3, undefined)).toBeGreaterThan(0);
    expect(defaultRetryDelay(3, asking(text))).toBe(defaultRetryDelay(3, undefined));
  },
);
