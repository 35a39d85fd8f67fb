import { Axios } from "@headwater/axios";
import axios from "axios";
import { failureOf, log, server, useServer } from "../test/both-origins";

useServer();

const make = (url, options = {}) => new Axios({ baseUrl: server.url, url, ...options });

describe("a retry", () => {
  test("keeps a header as the app's interceptor set it for the first attempt", async () => {
    server.fail(500, { times: 1 });
    const books = make("/books", { headers: () => ({ "x-try": "next" }) });
    books.client.interceptors.request.use((config) => {
      if (!config.headers.has("x-trace")) config.headers.set("x-trace", `${log().length}`);
      return config;
    });
    await books.read();
    expect(server.requests.map(({ headers }) => headers["x-trace"])).toEqual(["0", "0"]);
  });

  test("of a read takes a function's new headers, and has no content type", async () => {
    server.fail(500, { times: 1 });
    await make("/books", { headers: () => ({ "x-try": log().length }) }).read();
    const { headers } = server.requests[1];
    expect([headers["x-try"], headers["content-type"]]).toEqual(["1", undefined]);
  });
});

describe("with axiosConfig: null", () => {
  test("a write tells of its progress", async () => {
    const onDownloadProgress = jest.fn();
    await make("/books", { axiosConfig: null }).create({ title: "Emma" }, { onDownloadProgress });
    expect(onDownloadProgress).toHaveBeenCalled();
  });

  test("a refusal keeps its status", async () => {
    expect((await failureOf(make("/books/99", { axiosConfig: null }).read())).status).toBe(404);
  });
});

describe("a failed write", () => {
  const errorHandler = (failure) => Promise.reject(failure);

  test("through fetch isn't sent again after a redirect to its own URL", async () => {
    server.route("POST /orders", () => ({ status: 303, headers: { location: "/orders" } }));
    server.route("GET /orders", () => ({ status: 429, headers: { "retry-after": "0" } }));
    const orders = make("/orders", { errorHandler, axiosConfig: { adapter: "fetch" } });
    expect((await failureOf(orders.create({}))).redirect).toEqual({ url: `${server.url}/orders` });
    expect(log()).toEqual(["POST /orders 303", "GET /orders 429"]);
  });

  const refusing = (request) => (config) => {
    const response = { status: 403, headers: {}, data: "", config };
    return Promise.reject(new axios.AxiosError("Refused", undefined, config, request, response));
  };

  test("tells errorHandler where the app's adapter ended up", async () => {
    const responseURL = `${server.url}/receipt`;
    const axiosConfig = { adapter: refusing({ responseURL }) };
    const failure = await failureOf(make("/orders", { errorHandler, axiosConfig }).create({}));
    expect(failure.redirect).toEqual({ url: responseURL });
  });

  test("has no redirect if the app's adapter names no request", async () => {
    const axiosConfig = { adapter: refusing(undefined) };
    const failure = await failureOf(make("/orders", { errorHandler, axiosConfig }).create({}));
    expect(failure.message).toBe("Refused");
    expect("redirect" in failure).toBe(false);
  });
});

test("a failed read has no redirect, though it followed one", async () => {
  server.route("/old", () => ({ status: 302, headers: { location: "/books/99" } }));
  const errorHandler = (failure) => Promise.reject(failure);
  const failure = await failureOf(
    make("/old", { errorHandler, axiosConfig: { adapter: "fetch" } }).read(),
  );
  expect([failure.status, failure.redirect]).toEqual([404, undefined]);
});
