// `sse` where `fetch` can't stream. Jest's project react-native runs sockets.test.ts on React
// Native's own XMLHttpRequest. Here a stand-in lets the test choose each step of a response.
import { createScope } from "@headwater/core";
import { globalsForEachTest } from "../test/replace-globals";
import { cleanOn, sse } from "./index";

let scope, requests;

class ScriptedRequest {
  LOADING = 3;
  status = 0;
  responseText = "";
  sentHeaders = {};
  abort = jest.fn();
  open = jest.fn();
  send = jest.fn(() => requests.push(this));
  setRequestHeader = (name, value) => (this.sentHeaders[name] = value);
  getAllResponseHeaders = () => this.headers;

  #reach(readyState) {
    this.readyState = readyState;
    this.onreadystatechange();
  }

  answer(status = 200, headers = "Content-Type: text/event-stream\r\n") {
    Object.assign(this, { status, headers });
    this.#reach(2);
    return settle();
  }

  receive(text) {
    this.responseText += text;
    this.#reach(3);
  }

  write(text) {
    this.receive(text);
    return settle();
  }

  end(text = "") {
    this.responseText += text;
    this.#reach(4);
    this.onload();
    this.onloadend();
    return settle();
  }

  /** React Native puts its own message in place of the text. */
  fail() {
    this.responseText = `${"The network connection was lost".repeat(9)}\n\ndata: not a message\n\n`;
    this.#reach(4);
    this.onloadend();
    return settle();
  }
}

beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick"] });
  [scope, requests] = [createScope(), []];
  setGlobal("XMLHttpRequest", ScriptedRequest);
  setGlobal("Response", class WithoutBody {});
  setGlobal("fetch", jest.fn(never));
});
afterEach(() => (scope.dispose(), jest.useRealTimers()));
const setGlobal = globalsForEachTest();

const ADDRESS = "http://127.0.0.1/stream";
const RETRY_MS = 1000;
const never = () => new Promise(() => {});
const settle = (ms = 10) => jest.advanceTimersByTimeAsync(ms);

async function listen(options = {}) {
  const heard = { seen: [], errors: [] };
  const source = sse(ADDRESS, { retryDelay: RETRY_MS, ...options });
  heard.stop = cleanOn(source, (message) => void heard.seen.push(message), {
    scope,
    onError: (error) => heard.errors.push(error),
    onStatus: (status) => (heard.status = status),
  });
  await settle();
  return Object.assign(heard, { request: requests.at(-1) });
}

test.each([
  ["responses have a body", "Response", Response],
  ["there is no Response", "Response", undefined],
  ["there is no XMLHttpRequest", "XMLHttpRequest", undefined],
])("fetch is used where %s", async (_, name, value) => {
  setGlobal(name, value);
  await listen();
  expect([fetch.mock.calls.length, requests.length]).toEqual([1, 0]);
});

describe("the request", () => {
  test("is a GET that no cache answers", async () => {
    const { request } = await listen();
    expect(request.open).toHaveBeenCalledWith("GET", ADDRESS);
    expect(request.sentHeaders).toEqual({
      accept: "text/event-stream",
      "cache-control": "no-cache",
    });
  });

  test("has the app's method, body and headers", async () => {
    const headers = { accept: "*/*", "cache-control": "max-age=0" };
    const { request } = await listen({ headers, fetchConfig: { method: "POST", body: "topics" } });
    expect(request.open).toHaveBeenCalledWith("POST", ADDRESS);
    expect(request.send).toHaveBeenCalledWith("topics");
    expect(request.sentHeaders).toEqual(headers);
  });

  test.each([
    ["include", true],
    ["omit", false],
    [undefined, undefined],
  ])("with credentials: %p has withCredentials: %p", async (credentials, expected) => {
    const { request } = await listen({ fetchConfig: { credentials } });
    expect(request.withCredentials).toBe(expected);
  });

  test("is aborted when the last user leaves, with no error", async () => {
    const { request, stop, errors } = await listen();
    await request.answer();
    stop();
    await settle();
    expect([request.abort.mock.calls.length, errors]).toEqual([1, []]);
  });

  test("is aborted after idleTimeout", async () => {
    const { request, errors } = await listen({ idleTimeout: 500 });
    await request.answer();
    await settle(500);
    expect(request.abort).toHaveBeenCalled();
    expect(errors).toMatchObject([{ message: expect.stringContaining("silent for 500 ms") }]);
  });
});

describe("the response", () => {
  test("opens the channel with its headers, and gives each event as its text arrives", async () => {
    setGlobal("TextDecoder", undefined);
    const heard = await listen();
    await heard.request.write("");
    expect(heard.status).toBe("connecting");
    await heard.request.answer();
    expect(heard.status).toBe("open");
    await heard.request.write("\uFEFFdata: 1\n\ndata: a");
    expect(heard.seen).toEqual([1]);
    await heard.request.write("\uFEFFb\n\n");
    await heard.request.end("data: 3\n\n");
    expect(heard.seen).toEqual([1, "a\uFEFFb", 3]);
    expect(heard.errors).toMatchObject([{ code: "CHANNEL_CLOSED", complete: true }]);
  });

  test("keeps a byte order mark that isn't at its start", async () => {
    const { request, seen } = await listen();
    await request.answer();
    await request.write("data: a\uFEFFb\n\n");
    expect(seen).toEqual(["a\uFEFFb"]);
  });

  test.each([
    [300, "CHANNEL_REFUSED"],
    [401, "CHANNEL_REFUSED"],
    [500, "CHANNEL_CLOSED"],
  ])("with status %d is a %s", async (status, code) => {
    const { request, errors } = await listen();
    await request.answer(status);
    expect(errors).toMatchObject([{ code, status }]);
  });

  test("has all its headers read", async () => {
    const { request } = await listen();
    await request.answer(503, "Server: test\r\nRetry-After:60\r\n");
    await settle(59_000);
    expect(requests).toHaveLength(1);
    await settle(1000);
    expect(requests).toHaveLength(2);
  });

  test("that never comes says that the server can't be reached", async () => {
    const { request, errors } = await listen();
    await request.fail();
    expect(errors).toMatchObject([{ code: "CHANNEL_CLOSED", cause: { name: "TypeError" } }]);
    expect(errors[0].message).toContain("can't be reached");
    expect(errors[0].cause.message).toBe("Network request failed");
  });

  test("that breaks off gives the events that had come, and is resumed after them", async () => {
    const { request, seen, errors } = await listen();
    await request.answer();
    void request.write("id: 7\ndata: 1\n\n");
    await request.fail();
    expect(seen).toEqual([1]);
    expect(errors[0].message).toContain("dropped the connection");
    await settle(RETRY_MS);
    expect(requests[1].sentHeaders["last-event-id"]).toBe("7");
  });

  test.each(["\n", "\r\n", "\r"])(
    "is ended between two events once it holds 4 million characters, with lines ending in %j",
    async (end) => {
      const { request, seen, errors } = await listen({ decode: (text) => text.length });
      await request.answer();
      await request.write(`data: a${end}${end}`);
      await request.write(`data: ${"b".repeat(2 ** 22)}${end}`);
      expect(errors).toEqual([]);
      await request.write(`id: 2${end}${end}`);
      expect(seen).toEqual([1, 2 ** 22]);
      expect(errors).toMatchObject([{ complete: true }]);
      expect(request.abort).toHaveBeenCalled();
    },
  );

  test.each(["\n\n", "\r\r"])(
    "isn't ended for its size just after %j, within an event",
    async (end) => {
      const { request, seen } = await listen({ decode: (text) => text.length });
      await request.answer();
      await request.write(`data: ${"a".repeat(2 ** 22)}${end}d`);
      await request.write(`ata: b${end}`);
      expect(seen).toEqual([2 ** 22, 1]);
    },
  );

  test("isn't ended for its size before all the text that has come is read", async () => {
    const decode = (text) => {
      if (text !== "b") request.receive("data: b\n\n");
      return text.length;
    };
    const { request, seen } = await listen({ decode });
    await request.answer();
    await request.write(`data: ${"a".repeat(2 ** 22)}\n\n`);
    expect(seen).toEqual([2 ** 22, 1]);
  });
});
