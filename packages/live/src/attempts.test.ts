import { createScope } from "@headwater/core";
import { channel, cleanOn, live, sse } from "./index";

let scope;
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick"], now: Date.UTC(2030, 0, 1) });
  scope = createScope();
});
afterEach(() => (scope.dispose(), jest.useRealTimers(), jest.restoreAllMocks()));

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
    ["our clock, with a zone in digits", "Tue, 01 Jan 2030 01:00:05 +0100", undefined],
    ["our clock, with no weekday", "01 Jan 2030 00:00:05 GMT", undefined],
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

  test.each([
    ["exactly maxEventSize", "data: abcd".length],
    ["any usual size, if maxEventSize is 0", 0],
  ])("holds an unfinished event of %s", async (_, maxEventSize) => {
    jest.spyOn(console, "warn").mockImplementation(ignore);
    const heard = listen(sse(ADDRESS, { fetch: streaming("data: abcd", "\n\n"), maxEventSize }));
    await pass();
    expect(heard).toMatchObject({ messages: ["abcd"], errors: [] });
  });

  test.each([
    ["a fixed URL", ADDRESS, 1],
    ["a URL function", ({ query }) => `${ADDRESS}/${query.room}`, 2],
  ])("with %s, connects for two queries as perQuery's default says", async (_, url, count) => {
    const fetch = streaming();
    const rooms = scope.get(live(sse(url, { fetch })));
    for (const room of [1, 2]) rooms.query({ room }).subscribe(ignore);
    await pass();
    expect(fetch).toHaveBeenCalledTimes(count);
  });

  test("works under a wrapping channel that gives it no saveCursor", async () => {
    const inner = sse(ADDRESS, { fetch: streaming(": heartbeat\n\ndata: a\n\n") });
    const heard = listen((args) => inner({ ...args, saveCursor: undefined }));
    await pass();
    expect(heard).toMatchObject({ messages: ["a"], errors: [] });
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

describe("retries", () => {
  const refuse = () => Promise.reject(new Error("down"));

  test("with a retryDelay of 0 come three at once, and then after a wait", async () => {
    const connect = jest.fn(refuse);
    listen(channel(connect, { retryDelay: 0 }));
    await pass(100);
    expect(connect).toHaveBeenCalledTimes(4);
    await pass(410);
    expect(connect).toHaveBeenCalledTimes(5);
  });

  test("wait only once for a retryAfter that isn't lasting", async () => {
    const connect = jest.fn(refuse);
    connect.mockImplementationOnce((args) => (args.retryAfter(5000), refuse()));
    listen(channel(connect, { retryDelay: 100 }));
    await pass(4999);
    expect(connect).toHaveBeenCalledTimes(1);
    await pass(101);
    expect(connect).toHaveBeenCalledTimes(3);
  });

  test("go on for a channel that throws undefined after each greeting", async () => {
    const counted = [];
    async function* connect() {
      yield "hello";
      await Promise.reject(undefined);
    }
    listen(channel(connect, { retryDelay: (attempt) => (counted.push(attempt), 100) }));
    await pass(250);
    expect(counted).toEqual([1, 2, 3]);
  });

  test("aren't considered for the error with which a channel answers its abort", async () => {
    const shouldRetry = jest.fn();
    const connect = ({ signal }) =>
      new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
    const { stop } = listen(channel(connect, { shouldRetry }));
    await pass();
    stop();
    await pass();
    expect(shouldRetry).not.toHaveBeenCalled();
  });
});

describe("no timer keeps the process alive", () => {
  const down = channel(() => Promise.reject(new Error("down")), { retryDelay: 60_000 });
  const microtasks = () => Promise.resolve().then(() => new Promise(process.nextTick));

  test("once the last user has left during the wait for a retry", async () => {
    const { stop } = listen(down);
    await pass();
    stop();
    expect(jest.getTimerCount()).toBe(0);
  });

  test("once the last user has left from its onError", async () => {
    const stop = cleanOn(down, ignore, { scope, onError: () => stop() });
    await pass();
    expect(jest.getTimerCount()).toBe(0);
  });

  test("once the last user has left at a message", async () => {
    async function* connect() {
      yield "goodbye";
    }
    const leave = jest.fn(() => stop());
    const stop = cleanOn(connect, leave, { scope });
    await microtasks();
    expect([leave.mock.calls.length, jest.getTimerCount()]).toEqual([1, 0]);
  });

  test("once the scope is disposed of under a waiting read", async () => {
    scope.get(live(quiet)).read().catch(ignore);
    await pass();
    scope.dispose();
    await microtasks();
    expect(jest.getTimerCount()).toBe(0);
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

  test("rejects a read if the channel ends with no message and no initial data", async () => {
    const feed = scope.get(live(async function* () {}, { id: "prices" }));
    await expect(feed.read()).rejects.toThrow(/^CHANNEL_CLOSED.*prices.*ended with no message/);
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
