import { Axios } from "@headwater/axios";
import { providers } from "@headwater/core";
import axios from "axios";
import { failureOf, log, server, stall, useServer } from "../test/both-origins";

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

  test("fullResponse yields the very response", async () => {
    const response = { data: 1 };
    client.mockResolvedValue(response);
    expect(await new Axios({ fullResponse: true }).read()).toBe(response);
  });

  test.each([
    [{ message: "m", response: { statusText: "s", data: 1 } }, "s", 1],
    [{ message: "m", response: { statusText: "" } }, "m", undefined],
    [{}, "Request error", undefined],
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
