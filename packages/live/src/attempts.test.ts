import { createScope } from "@headwater/core";
import { channel, cleanOn, live, sse } from "./index";

let scope;
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick"], now: Date.UTC(2030, 0, 1) });
  scope = createScope();
});
afterEach(() => (scope.dispose(), jest.useRealTimers()));

const ADDRESS = "http://127.0.0.1/stream";
const ignore = () => {};
const never = () => new Promise(ignore);
const pass = (ms = 10) => jest.advanceTimersByTimeAsync(ms);
const quiet = () => ({ [Symbol.asyncIterator]: () => ({ next: never }) });

/** A `fetch` whose response brings these chunks, and then stays open. */
const streaming = (...chunks) =>
  jest.fn(async () => {
    const read = async () =>
      chunks.length ? { value: new TextEncoder().encode(chunks.shift()) } : never();
    const headers = new Headers({ "content-type": "text/event-stream" });
    return { ok: true, status: 200, headers, body: { getReader: () => ({ read }) } };
  });

function listen(source) {
  const heard = { messages: [], errors: [], statuses: [] };
  const stop = cleanOn(source, (message) => void heard.messages.push(message), {
    scope,
    onError: (error) => heard.errors.push(error),
    onStatus: (status) => heard.statuses.push(status),
  });
  return { ...heard, stop };
}

describe("sse", () => {
  test.each([
    ["the server's clock", "Mon, 01 Jan 2001 00:00:05 GMT", "Mon, 01 Jan 2001 00:00:00 GMT"],
    ["our clock, if the server gives no date", "Tue, 01 Jan 2030 00:00:05 GMT", undefined],
  ])("waits for a date in Retry-After by %s", async (_, after, date) => {
    const headers = new Headers({ "retry-after": after, ...(date && { date }) });
    const fetch = jest.fn(async () => ({ ok: false, status: 503, headers }));
    listen(sse(ADDRESS, { fetch, retryDelay: 10 }));
    await pass(4990);
    expect(fetch).toHaveBeenCalledTimes(1);
    await pass(15);
    expect(fetch).toHaveBeenCalledTimes(2);
  });

  test("gives the cause of headers that can't be sent", async () => {
    const fetch = streaming();
    const { errors } = listen(sse(ADDRESS, { fetch, headers: { "no spaces": "1" } }));
    await pass();
    expect(errors).toMatchObject([{ code: "INVALID_OPTIONS", cause: { name: "TypeError" } }]);
    expect(fetch).not.toHaveBeenCalled();
  });

  test.each([
    ["whole lines", ["data: abcdef\n", "data: abcdef\n"]],
    ["a whole line and part of another", ["data: abcdef\ndata: a"]],
  ])("counts %s of an unfinished event towards maxEventSize", async (_, chunks) => {
    const { errors } = listen(sse(ADDRESS, { fetch: streaming(...chunks), maxEventSize: 10 }));
    await pass();
    expect(errors).toMatchObject([{ code: "CHANNEL_REFUSED" }]);
  });

  test("takes CR and LF as one line ending, with an empty chunk between them", async () => {
    const { messages } = listen(
      sse(ADDRESS, { fetch: streaming("data: a\r", "", "\ndata: b\n\n") }),
    );
    await pass();
    expect(messages).toEqual(["a\nb"]);
  });
});

describe("a connection", () => {
  test("takes no cursor from an attempt that has failed", async () => {
    const attempts = [];
    const connect = (args) => {
      if (attempts.push(args) === 1) throw new Error("down");
      return quiet();
    };
    listen(channel(connect, { retryDelay: 100 }));
    await pass();
    attempts[0].cursor = "late";
    attempts[0].saveCursor();
    await pass(100);
    expect(attempts.slice(1)).toMatchObject([{ cursor: undefined }]);
  });

  test("that was left while it opened is ended unread, and the next user gets a new one", async () => {
    const iterator = { next: jest.fn(never), return: jest.fn(async () => ({ done: true })) };
    let open;
    const connect = jest.fn(() => new Promise((resolve) => (open = resolve)));
    const source = channel(connect);
    const { stop, statuses } = listen(source);
    await pass();
    stop();
    open({ [Symbol.asyncIterator]: () => iterator });
    await pass();
    expect(statuses).toEqual(["connecting", "closed"]);
    expect([iterator.next.mock.calls.length, iterator.return.mock.calls.length]).toEqual([0, 1]);
    listen(source);
    await pass();
    expect(connect).toHaveBeenCalledTimes(2);
  });

  test("counts failures afresh after lasting, and again after the next first message", async () => {
    const counted = [];
    const lives = [0, 0, 10_000, 0, 0];
    async function* connect() {
      const ms = lives.shift();
      if (ms === undefined) await never();
      if (ms) await new Promise((resolve) => setTimeout(resolve, ms));
      yield "hello";
      throw new Error("dropped");
    }
    listen(channel(connect, { retryDelay: (attempt) => (counted.push(attempt), 10) }));
    await pass(11_000);
    expect(counted).toEqual([1, 2, 1, 1, 2]);
  });
});

describe("a live provider", () => {
  test("tells each status once, however many attempts fail", async () => {
    const statuses = [];
    let failures = 3;
    const connect = () => (failures-- > 0 ? Promise.reject(new Error("down")) : quiet());
    const onStatus = (status) => statuses.push(status);
    scope.get(live(channel(connect, { retryDelay: 10 }), { onStatus })).subscribe(ignore);
    await pass(100);
    scope.dispose();
    expect(statuses).toEqual(["connecting", "retrying", "open", "closed"]);
  });

  test("reads as its initial data if the channel ends with no message", async () => {
    const feed = scope.get(live(async function* () {}, { initialState: { data: "none" } }));
    const reading = feed.read();
    await pass();
    expect(await reading).toBe("none");
  });

  test("connects again for a read that follows a refusal", async () => {
    const error = new Error("refused");
    const connect = jest.fn(async function* () {
      yield "a";
    });
    connect.mockImplementationOnce(() => {
      throw error;
    });
    const feed = scope.get(live(channel(connect, { shouldRetry: () => false })));
    await expect(feed.read()).rejects.toBe(error);
    const reading = feed.read();
    await pass();
    expect(await reading).toBe("a");
  });
});
