// What each kind of channel makes of each answer. The app's own `fetch` and `WebSocket` give the
// answers, so that fake timers can show how long the channel waits.
import { createScope } from "@headwater/core";
import { globalsForEachTest } from "../test/replace-globals";
import { channel, cleanOn, live, sse, webSocket } from "./index";

let scope;
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick"] });
  scope = createScope();
});
afterEach(() => (scope.dispose(), jest.useRealTimers(), jest.restoreAllMocks()));
const setGlobal = globalsForEachTest();

const ADDRESS = "http://127.0.0.1/stream";
const ignore = () => {};
const settle = (ms = 10) => jest.advanceTimersByTimeAsync(ms);

async function listen(source) {
  const heard = { seen: [], errors: [], statuses: [] };
  heard.stop = cleanOn(source, (message) => void heard.seen.push(message), {
    scope,
    onError: (error) => heard.errors.push(error),
    onStatus: (status) => heard.statuses.push((heard.status = status)),
  });
  await settle();
  return heard;
}

describe("sse", () => {
  const STREAM = { "content-type": "text/event-stream" };
  function answer(text, { status = 200, headers = STREAM } = {}) {
    const chunks = [text].flat().map((chunk) => new TextEncoder().encode(chunk));
    const read = async () => ({ done: !chunks.length, value: chunks.shift() });
    const body = { getReader: () => ({ read }) };
    return { ok: status < 300, status, headers: new Headers(headers), body };
  }
  const hear = (reply, options = {}, url = `${ADDRESS}?token=secret`) =>
    listen(sse(url, { fetch: async () => reply, retryDelay: Infinity, ...options }));

  test.each([
    ["CHANNEL_REFUSED", "answered 499", answer("", { status: 499 })],
    ["CHANNEL_CLOSED", "answered 500", answer("", { status: 500 })],
    ["CHANNEL_CLOSED", "closed the connection", answer("")],
    ["CHANNEL_REFUSED", "sent no content type, not", answer("", { headers: {} })],
    ...["text/event-streams", "x-text/event-stream"].map((type) => [
      "CHANNEL_REFUSED",
      `sent ${type}, not text/event-stream`,
      answer("", { headers: { "content-type": type } }),
    ]),
    ["INVALID_OPTIONS", "needs a fetch whose responses", { ...answer(""), body: undefined }],
    ["INVALID_MESSAGE", "sent a message that can't be decoded", answer("data: {\n\n")],
  ])("reports %s: %s, with the URL and not its token", async (code, what, reply) => {
    const { errors } = await hear(reply);
    expect(errors[0].message).toContain(`${code}: ${ADDRESS} ${what}`);
  });

  test("says that it needs TextDecoder, where there is none", async () => {
    setGlobal("TextDecoder", undefined);
    const { errors, status } = await hear(answer("data: 1\n\n"));
    expect([errors[0].message, status]).toEqual([expect.stringMatching(/TextDecoder/), "closed"]);
  });

  test("leaves it to the app's fetch to say which requests can be sent", async () => {
    const cause = new TypeError("offline");
    const heard = await hear(null, { fetch: () => Promise.reject(cause) }, "ws://127.0.0.1/");
    expect(heard).toMatchObject({
      status: "retrying",
      errors: [{ code: "CHANNEL_CLOSED", cause }],
    });
  });

  test.each([
    ["a 204", { ...answer("", { status: 204, headers: {} }), body: undefined }],
    ["a 204 with a body", answer("data: 1\n\n", { status: 204 })],
    ["a null body", { ...answer(""), body: null }],
  ])("ends with no error at %s", async (_, reply) => {
    expect(await hear(reply)).toMatchObject({ status: "closed", errors: [], seen: [] });
  });

  test.each([
    ["[1]", [[1]]],
    ["null", [null]],
    ["  ", []],
    [" text ", [" text "]],
    ["[warning] low on {ink}", ["[warning] low on {ink}"]],
    ["[ {", ["INVALID_MESSAGE"]],
    ['["a', ["INVALID_MESSAGE"]],
    ["[", ["INVALID_MESSAGE"]],
  ])("takes the data %j as %j", async (data, expected) => {
    const { seen, errors } = await hear(answer(`data: ${data}\n\n`));
    expect([...seen, ...errors.slice(0, -1).map(({ code }) => code)]).toEqual(expected);
  });

  test('takes an event with no name for "message"', async () => {
    const reply = answer("data: 1\n\nevent: other\ndata: 2\n\n");
    expect((await hear(reply, { events: "message" })).seen).toEqual([1]);
  });

  test("asks for a stream that no cache answers", async () => {
    const fetch = jest.fn(async () => answer(""));
    await hear(null, { fetch });
    const [, { cache, headers }] = fetch.mock.lastCall;
    expect([cache, [...headers]]).toEqual(["no-store", [["accept", "text/event-stream"]]]);
  });

  test.each([
    ["a number of seconds", "20", 20_000],
    ["a date, on our clock if the server has none", "Thu, 01 Jan 1970 00:00:30 GMT", 30_000],
    ["text that is neither", "20 seconds", 1000],
  ])("waits once for a Retry-After of %s", async (_, text, ms) => {
    jest.setSystemTime(0);
    const times = [];
    const fetch = async () => {
      const headers = times.push(Date.now()) === 1 ? { "retry-after": text } : {};
      return answer("", { status: 503, headers });
    };
    await hear(null, { fetch, retryDelay: 1000 });
    await settle(ms + 1000);
    expect(times).toEqual([0, ms, ms + 1000]);
  });

  test.each([
    ["retry: 5000", 5000],
    ["retry: +5000", 1000],
    ["retry: 5000.5", 1000],
    ["timeout: 5000", 1000],
  ])("after the line %j, waits %d ms before every attempt", async (line, ms) => {
    jest.setSystemTime(0);
    const times = [];
    const fetch = async () => answer(times.push(Date.now()) === 1 ? `${line}\n\n` : "");
    await hear(null, { fetch, retryDelay: 1000 });
    await settle(2 * ms);
    expect(times).toEqual([0, ms, 2 * ms]);
  });

  test.each([
    ["http://ann:secret@127.0.0.1/a", "http://127.0.0.1/a answered"],
    ["http://127.0.0.1/users/@ann", "http://127.0.0.1/users/@ann answered"],
    ["http://ann:se/cret@127.0.0.1/a", '"http://…" is not a URL'],
    ["http://ann:se#cret@127.0.0.1/a", '"http://…" is not a URL'],
    ["http://no host/?token=se@cret", '"http://…" is not a URL'],
    ["127:secret@127.0.0.1/a", '"127.0.0.1/a" is not a URL'],
  ])("names %s with no credentials: %s", async (url, text) => {
    const { errors } = await hear(answer("", { status: 500 }), {}, url);
    expect(errors[0].message).toContain(`: ${text}`);
  });

  test("takes the named events of a list that also has a falsy value", async () => {
    const reply = answer("event: add\ndata: 1\n\ndata: 2\n\n");
    expect((await hear(reply, { events: ["add", false] })).seen).toEqual([1]);
  });

  test("gives what decode threw as the cause", async () => {
    const { errors } = await hear(answer("data: {\n\n"));
    expect(errors[0]).toMatchObject({ code: "INVALID_MESSAGE", cause: { name: "SyntaxError" } });
  });

  test("reports a server that is silent for idleTimeout as CHANNEL_CLOSED", async () => {
    const fetch = (_, { signal }) =>
      new Promise((_, reject) => signal.addEventListener("abort", reject));
    const { errors } = await hear(null, { fetch, idleTimeout: 5 });
    expect(errors[0].message).toContain(`CHANNEL_CLOSED: ${ADDRESS} was silent for 5 ms`);
  });

  describe("when the global fetch rejects", () => {
    beforeEach(() => setGlobal("fetch", () => Promise.reject(new TypeError("Failed"))));

    test.each(["secret@", ":secret@"])("blames the credentials %s in the URL", async (user) => {
      const { errors } = await listen(sse(ADDRESS.replace("//", `//${user}`)));
      expect(errors[0].message).toContain(`INVALID_OPTIONS: ${ADDRESS} has credentials`);
    });

    test("gives the reason why a fetchConfig can't be sent as the cause", async () => {
      const { errors } = await listen(sse(ADDRESS, { fetchConfig: { body: "a GET has none" } }));
      expect(errors[0].cause.message).toContain("GET");
    });
  });

  test.each([
    ["page", "document", { baseURI: "http://127.0.0.1/app/" }],
    ["worker", "location", { href: "http://127.0.0.1/app/worker.js" }],
  ])("takes a relative URL from its %s", async (_, name, value) => {
    setGlobal(name, { ...value, addEventListener: ignore, removeEventListener: ignore });
    const fetch = jest.fn(async () => answer(""));
    await hear(null, { fetch }, "changes");
    expect(fetch.mock.lastCall[0].href).toBe("http://127.0.0.1/app/changes");
  });

  test("sends nothing if the last user leaves while its headers are on their way", async () => {
    const fetch = jest.fn();
    const headers = () => new Promise((resolve) => setTimeout(resolve, 100, {}));
    (await hear(null, { fetch, headers })).stop();
    await settle(100);
    expect(fetch).not.toHaveBeenCalled();
  });
});

describe("webSocket", () => {
  async function hear(options = {}, url = ADDRESS) {
    const socket = { close: jest.fn() };
    const listeners = {};
    socket.addEventListener = (type, listener) => (listeners[type] = listener);
    const WebSocket = jest.fn(() => socket);
    const heard = await listen(webSocket(url, { WebSocket, retryDelay: Infinity, ...options }));
    const emit = (...events) => events.forEach(([type, event]) => listeners[type](event));
    const fire = (...events) => (emit(...events), settle());
    return Object.assign(heard, { socket, WebSocket, emit, fire });
  }
  const OPEN = ["open"];
  const frame = (data) => ["message", { data }];
  const close = (code, reason) => ["close", { code, reason }];

  test.each([
    ["https://127.0.0.1/http", "wss://127.0.0.1/http"],
    [new URL("ws://127.0.0.1/http"), "ws://127.0.0.1/http"],
  ])("opens %s as %s, with the protocols", async (given, url) => {
    const { WebSocket } = await hear({ protocols: "chat" }, given);
    expect(WebSocket.mock.calls).toEqual([[url, "chat"]]);
  });

  test.each([
    ["can't be reached", [close(1006)]],
    ["closed with 1001", [OPEN, close(1001)]],
    ["closed with 4000 bye", [OPEN, close(4000, "bye"), close(1006)]],
  ])("reports that the server %s", async (what, events) => {
    const { fire, errors } = await hear();
    await fire(...events);
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toMatch(new RegExp(`^CHANNEL_CLOSED: ${ADDRESS} ${what}(\n|\\.|$)`));
  });

  test("takes a close with 1008 for a refusal, which isn't retried", async () => {
    const heard = await hear();
    await heard.fire(OPEN, close(1008));
    expect(heard).toMatchObject({ status: "closed", errors: [{ code: "CHANNEL_REFUSED" }] });
  });

  test("gives the socket's error as the cause", async () => {
    const error = new Error("refused");
    const { fire, errors } = await hear();
    await fire(["error", { error }]);
    expect(errors).toMatchObject([{ closeCode: 1006, cause: error }]);
  });

  test.each([
    ["SecurityError", "closed"],
    ["QuotaExceededError", "retrying"],
  ])("is, after a %s from the constructor, %s", async (name, status) => {
    const WebSocket = jest.fn(() => {
      throw new DOMException("No", name);
    });
    expect((await hear({ WebSocket })).status).toBe(status);
  });

  test("says what to check if the constructor refuses its arguments", async () => {
    const cause = new DOMException("No", "SyntaxError");
    const WebSocket = jest.fn(() => {
      throw cause;
    });
    const { errors } = await hear({ WebSocket });
    expect(errors[0].message).toContain(`${ADDRESS} can't be opened: check the URL's scheme`);
    expect(errors[0].cause).toBe(cause);
  });

  test.each([undefined, { name: "ProxySecurityError" }, { name: "SecurityErrorEvent" }])(
    "passes on %p from the constructor as it is, and retries",
    async (thrown) => {
      const WebSocket = jest.fn(() => {
        throw thrown;
      });
      const { errors, status } = await hear({ WebSocket });
      expect([errors, status]).toEqual([[thrown], "retrying"]);
    },
  );

  test("fails for good where there is no WebSocket class", async () => {
    setGlobal("WebSocket", undefined);
    const heard = await hear({ WebSocket: undefined });
    expect(heard).toMatchObject({ status: "closed", errors: [{ code: "INVALID_OPTIONS" }] });
  });

  test("asks for binary frames as ArrayBuffers", async () => {
    expect((await hear()).socket.binaryType).toBe("arraybuffer");
  });

  test("is never open if the handshake fails", async () => {
    const { fire, statuses } = await hear();
    await fire(close(1006));
    expect(statuses).toEqual(["connecting", "retrying"]);
  });

  test("delivers a frame that arrives while the one before is being handled", async () => {
    const decode = (data) => (data === "a" && heard.emit(frame("b")), data);
    const heard = await hear({ decode });
    await heard.fire(OPEN, frame("a"));
    expect(heard.seen).toEqual(["a", "b"]);
  });

  test("sets no timer for the error that closing a socket in its handshake fires", async () => {
    const { emit, stop } = await hear();
    stop();
    emit(["error", {}]);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("delivers the frames before a close, skips blank ones, and takes none after", async () => {
    const onOpen = jest.fn();
    const { fire, seen } = await hear({ onOpen });
    await fire(OPEN, frame("1"), frame(" "), frame("2"), close(1001), frame("3"));
    expect(seen).toEqual([1, 2]);
    expect(onOpen).not.toHaveBeenCalled();
  });

  test("counts idleTimeout afresh from the opening and from each frame", async () => {
    const { fire, errors, socket } = await hear({ idleTimeout: 1000 });
    for (const event of [OPEN, frame("1"), frame("2")]) {
      await settle(900);
      await fire(event);
    }
    expect(errors).toEqual([]);
    await settle(1000);
    expect(errors[0].message).toContain(`CHANNEL_CLOSED: ${ADDRESS} was silent for 1000 ms`);
    expect(socket.close.mock.calls).toEqual([[1000]]);
  });

  test("takes an idleTimeout that is too long for a timer as none", async () => {
    const { fire, errors } = await hear({ idleTimeout: 2 ** 31 });
    await fire(OPEN);
    await settle(2 ** 31);
    expect(errors).toEqual([]);
  });

  test("leaves no timer once its last user has left, whatever the socket then fires", async () => {
    const { fire, stop } = await hear({ idleTimeout: 1000 });
    stop();
    await fire(OPEN, frame("1"));
    expect(jest.getTimerCount()).toBe(0);
  });
});

describe("bad input says what is wrong", () => {
  test.each([
    ["sse needs a URL, or a function that gives one", () => sse("")],
    ["webSocket needs a URL, or a function that gives one", () => webSocket({})],
    ["channel needs a function, but got string", () => channel(ADDRESS)],
    ["live needs a channel, such as sse(url), but got string", () => live(ADDRESS)],
    ["the id is an option: write live(channel, { id })", () => live(ignore, "prices")],
    ["reduce must be a function, but got object", () => live(ignore, { reduce: {} })],
    ["parse must be a Standard Schema or a function", () => live(ignore, { parse: {} })],
    ["cleanOn needs a channel, such as sse(url)", () => cleanOn(ADDRESS, ignore)],
    ["cleanOn needs a function of each message", () => cleanOn(ignore, "books")],
    ["scope must be what createScope returns", () => cleanOn(ignore, ignore, { scope: 1 })],
    ["a positive number of ms, but got -1", () => sse(ADDRESS, { idleTimeout: -1 })],
    ["a name or a list of names, but got true", () => sse(ADDRESS, { events: true })],
    ["headers must be headers or a function that gives them", () => sse(ADDRESS, { headers: "a" })],
    ["decode must be a function, but got string", () => sse(ADDRESS, { decode: "json" })],
  ])("%s", (text, make) => {
    expect(make).toThrow(/^INVALID_OPTIONS/);
    expect(make).toThrow(text);
  });

  test.each([
    ["a channel must give an async iterable, but gave undefined", ignore],
    ["a channel must give an async iterable, but gave object", () => [1]],
    ["must return a URL, but gave null", sse(() => null)],
    ['"/changes" is not a URL (outside a page', sse("/changes?token=secret")],
  ])("%s, and that is final", async (text, source) => {
    const { errors, status } = await listen(source);
    expect([errors[0].message, status]).toEqual([expect.stringContaining(text), "closed"]);
  });

  test.each([
    ["sse", (options) => sse(ADDRESS, options)],
    ["webSocket", (options) => webSocket(ADDRESS, options)],
    ["channel", (options) => channel(ignore, options)],
  ])("%s warns of a mistyped option, but not in production", (name, make) => {
    const warn = jest.spyOn(console, "warn").mockImplementation(ignore);
    make({ retryDely: 5 });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(`${name}.*retryDely.*retryDelay`)]]);
    jest.replaceProperty(process.env, "NODE_ENV", "production");
    make({ shouldRety: 5, retryDelay: "soon", shouldRetry: 1, idleTimeout: "1s", events: [] });
    expect(warn).toHaveBeenCalledTimes(1);
  });

  test("a warning names the option, the provider and what was given", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(ignore);
    live(ignore, { id: "prices", onError: "log" });
    expect(warn).toHaveBeenCalledWith(
      '@headwater/live: onError of "prices" is ignored. It must be a function, but got string.',
    );
  });
});
