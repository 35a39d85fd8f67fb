import { Axios } from "@headwater/axios";
import { providers } from "@headwater/core";
import axios from "axios";
import { failureOf, log, reset, server, stall, useServer } from "../test/both-origins";

useServer();

test("needs no options, and shows its defaults", () => {
  const books = new Axios();
  expect(books.tags).toEqual(["axios"]);
  expect(books.options).toEqual({
    cache: true,
    cacheTime: null,
    cleanCacheInterval: null,
    cleanCacheThrottle: 0,
    readAgainMaxTime: 5000,
    baseUrl: "",
    readVerb: "get",
    createVerb: "post",
    updateVerb: "patch",
    deleteVerb: "delete",
    retries: 3,
    expirationTime: 0,
    fullResponse: false,
    validateStatus: expect.any(Function),
    validateResponse: null,
    errorHandler: expect.any(Function),
    authErrorStatus: 401,
    authErrorHandler: null,
    onBeforeRequest: null,
    onceBeforeRequest: null,
    axiosConfig: {},
    queryStringConfig: {},
  });
  expect([199, 200, 299, 300].map(books.options.validateStatus)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

describe("with axios.create stubbed by a bare function", () => {
  let client;
  beforeEach(() => {
    client = jest.fn().mockResolvedValue({ data: "stub" });
    jest.spyOn(axios, "create").mockReturnValue(client);
  });

  test("each instance makes a client at construction, and another when retries changes", () => {
    const books = new Axios({ url: "/" });
    books.query({ a: 1 });
    books.config({ retries: 3, url: "/books" });
    expect(axios.create.mock.calls).toEqual([[], []]);
    books.config({ retries: 1 });
    expect(axios.create).toHaveBeenCalledTimes(3);
    expect(books.client).toBe(client);
  });

  test("a read calls the client at once, with axiosConfig beneath the request", async () => {
    const axiosConfig = {
      timeout: 5,
      url: "/no",
      method: "no",
      validateStatus: null,
      headers: { a: 1 },
    };
    const books = new Axios({ url: "/books", readVerb: "GeT", axiosConfig });
    const reading = books.query({ queryString: { q: 1 } }).read();
    expect(client.mock.calls).toStrictEqual([
      [
        {
          timeout: 5,
          url: "/books?q=1",
          method: "GeT",
          headers: { a: 1 },
          validateStatus: books.options.validateStatus,
          signal: expect.any(AbortSignal),
        },
      ],
    ]);
    expect(await reading).toBe("stub");
  });

  test("a write calls the client at once, with data even when it is undefined", async () => {
    const writing = new Axios({ headers: () => ({ a: 1 }) }).delete();
    expect(client.mock.calls[0][0]).toStrictEqual({
      url: "",
      method: "delete",
      data: undefined,
      headers: { a: 1 },
      validateStatus: expect.any(Function),
      signal: expect.any(AbortSignal),
    });
    await writing;
  });

  test("a stub that gives no client at all does no harm at construction", () => {
    axios.create.mockReturnValue(undefined);
    expect(new Axios().client).toBeUndefined();
  });

  test("fullResponse yields the very response", async () => {
    const response = { data: 1 };
    client.mockResolvedValue(response);
    expect(await new Axios({ fullResponse: true }).read()).toBe(response);
  });

  test.each([
    [{ message: "m", response: { statusText: "s", data: 1 } }, "s", 1],
    [{ message: "m", response: { statusText: "" } }, "m", undefined],
    [{}, "Request error", undefined],
    [undefined, "Request error", undefined],
    [{ isAxiosError: true, response: { statusText: "s", data: 1 } }, "s", 1],
    [{ isAxiosError: true, message: "m", response: { statusText: "OK" } }, "m", undefined],
  ])("the failure %j gives the message %j", async (failure, message, data) => {
    client.mockRejectedValue(failure);
    expect(await failureOf(new Axios().read())).toMatchObject({ message, data });
    expect(client).toHaveBeenCalledTimes(1);
  });
});

describe("expirationTime", () => {
  let books, cleans;
  beforeEach(() => {
    jest.useFakeTimers();
    books = new Axios({ expirationTime: 100 });
    cleans = jest.spyOn(books, "cleanCache");
  });
  afterEach(() => jest.useRealTimers());

  test("cleans on a steady beat, which cleans and an equal value don't restart", () => {
    jest.advanceTimersByTime(60);
    books.cleanCache();
    books.config({ expirationTime: 100 });
    cleans.mockClear();
    jest.advanceTimersByTime(140);
    expect(cleans.mock.calls).toEqual([[], []]);
  });

  test("restarts with a new value, and stops at 0", () => {
    jest.advanceTimersByTime(60);
    books.config({ expirationTime: 200 });
    jest.advanceTimersByTime(199);
    expect(cleans).toHaveBeenCalledTimes(0);
    jest.advanceTimersByTime(1);
    books.config({ expirationTime: 0 });
    jest.advanceTimersByTime(1000);
    expect(cleans).toHaveBeenCalledTimes(1);
  });
});

describe("on a real client", () => {
  const make = (url, options = {}) => new Axios({ baseUrl: server.url, url, ...options });

  test("a group's retries apply from construction", async () => {
    server.fail(500);
    providers.getByTag("axios").config({ retries: 1 });
    await failureOf(make("/books").read());
    expect(log()).toHaveLength(2);
  });

  test("onNewProvider can give every child an interceptor", async () => {
    providers.getByTag("axios").onNewProvider(({ client }) => {
      client.interceptors.request.use((config) => (config.headers.set("a", "1"), config));
    });
    await make("/books").query({}).read();
    expect(server.requests[0].headers.a).toBe("1");
  });

  test("the app's interceptors run", async () => {
    const book = make("/books/2");
    book.client.interceptors.request.use((config) => (config.headers.set("a", "1"), config));
    book.client.interceptors.response.use((response) => ({
      ...response,
      data: response.data.title,
    }));
    expect(await book.read()).toBe("Emma");
    expect(server.requests[0].headers.a).toBe("1");
  });

  test("the app's transformResponse gets the text, once, also after a retry", async () => {
    server.fail(500, { times: 1 });
    const axiosConfig = { transformResponse: (text) => `<${JSON.parse(text).title}>` };
    expect(await make("/books/2", { axiosConfig }).read()).toBe("<Emma>");
  });

  test("the app's transformResponse sees its own settings, and may read what isn't JSON", async () => {
    server.route("/x", () => ({ headers: { "content-type": "application/json" }, body: "{" }));
    function transformResponse(text) {
      return [text, this.responseType, this.method];
    }
    const axiosConfig = { responseType: "json", transformResponse };
    expect(await make("/x", { axiosConfig }).read()).toEqual(["{", "json", "get"]);
  });

  test("with transformResponse: null the body is text", async () => {
    const text = await make("/books/2", { axiosConfig: { transformResponse: null } }).read();
    expect(JSON.parse(text).title).toBe("Emma");
  });

  test("responseType: json still heeds the charset", async () => {
    const headers = { "content-type": "application/json; charset=latin1" };
    server.route("/x", () => ({ headers, body: Buffer.from('"Brontë"', "latin1") }));
    expect(await make("/x", { axiosConfig: { responseType: "json" } }).read()).toBe("Brontë");
  });

  test("axios's fetch adapter is read the same way", async () => {
    expect((await make("/books/2", { axiosConfig: { adapter: "fetch" } }).read()).id).toBe(2);
  });

  test.each([
    ['\uFEFF["a"]', ["a"]],
    ['["\uFEFF"]', ["\uFEFF"]],
  ])("the text %j from the app's adapter loses only a leading BOM", async (data, parsed) => {
    const adapter = async (config) => ({ data, status: 200, headers: {}, config });
    expect(await make("/", { axiosConfig: { adapter } }).read()).toEqual(parsed);
  });

  test("a retry takes a function's new headers, but keeps its encoded body's type", async () => {
    server.fail(500, { times: 1 });
    const headers = jest
      .fn(() => ({ "content-type": "text/csv", accept: "text/csv" }))
      .mockReturnValueOnce({ "content-type": "application/json" });
    await make("/books/2", { headers, updateVerb: "put" }).update({ title: "Emma" });
    expect(server.requests[1].headers).toMatchObject({
      "content-type": "application/json",
      accept: "text/csv",
    });
  });

  test("finished data from the app's adapter passes through", async () => {
    const data = { title: "Emma" };
    const adapter = async (config) => ({ data, status: 200, headers: {}, config });
    expect(await make("/", { axiosConfig: { adapter } }).read()).toBe(data);
  });

  test.each([
    ["get", 4],
    ["post", 1],
  ])("a %s to an unknown host is tried %i times", async (createVerb, count) => {
    const unknown = Object.assign(new Error("not found"), { code: "ENOTFOUND" });
    const lookup = jest.fn((_host, _options, done) => setImmediate(done, unknown));
    const baseUrl = `http://localhost:${server.port}`;
    await failureOf(
      make("/", { baseUrl, createVerb, axiosConfig: { lookup, proxy: false } }).create(),
    );
    expect(lookup).toHaveBeenCalledTimes(count);
  });

  test("direct calls on the client are retried where that is safe", async () => {
    server.fail(500);
    const { client } = new Axios();
    await failureOf(client.get(`${server.url}/books`));
    await failureOf(client.post(`${server.url}/books`));
    expect(server.requests.map(({ method }) => method).join()).toBe("GET,GET,GET,GET,POST");
  });

  test.each([
    ["a reset", reset, 4],
    ["a 429", () => ({ status: 429 }), 1],
    ["a 404", () => ({ status: 404 }), 1],
  ])("a direct GET that meets %s is sent as often as is useful", async (_, handler, count) => {
    server.route("/x", handler);
    await failureOf(new Axios().client.get(`${server.url}/x`));
    expect(log()).toHaveLength(count);
  });

  test("a direct call that is cancelled is not tried again", async () => {
    const { client } = new Axios();
    const attempts = jest.fn((config) => config);
    client.interceptors.request.use(attempts);
    await failureOf(client.get(`${server.url}/books`, { signal: AbortSignal.abort() }));
    expect(attempts).toHaveBeenCalledTimes(1);
  });

  test.each([
    [1000, 2],
    [45_000, 1],
  ])("of axiosConfig.timeout's 50 s, an attempt of %i ms leaves room for %i", async (ms, count) => {
    const now = jest.spyOn(Date, "now").mockReturnValue(1_000_000);
    server.route("/x", () => (now.mockReturnValue(1_000_000 + ms), { status: 500 }));
    const real = setTimeout;
    jest
      .spyOn(globalThis, "setTimeout")
      .mockImplementation((run, wait) => real(run, wait === 9000 ? 0 : wait));
    const options = { retries: 1, retryDelay: 9000, axiosConfig: { timeout: 50_000 } };
    await failureOf(make("/x", options).read());
    expect(log()).toHaveLength(count);
  });

  test("axiosConfig.timeout is final", async () => {
    server.route("/x", stall);
    const retryDelay = jest.fn();
    const error = await failureOf(make("/x", { retryDelay, axiosConfig: { timeout: 30 } }).read());
    expect(error).toMatchObject({ code: "TIMEOUT", message: "timeout of 30ms exceeded" });
    expect(retryDelay).not.toHaveBeenCalled();
  });

  test("axiosConfig.timeout is one budget across attempts", async () => {
    server.fail(500);
    server.slow(50);
    await failureOf(make("/x", { retries: 1000, axiosConfig: { timeout: 200 } }).read());
    expect(log().length).toBeLessThan(10);
  });
});
