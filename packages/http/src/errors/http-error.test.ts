import { HttpError } from "@headwater/http";

const errorOf = (request, failure = {}) => new HttpError(failure, request);
const messageOf = (request, message) => errorOf(request, { message }).message;

describe("its url", () => {
  test.each([
    ["https://ann:pw@shelf.test/a", "https://shelf.test/a"],
    ["s3+v2://ann@shelf.test", "s3+v2://shelf.test"],
    ["//ann:pw@shelf.test/a", "//shelf.test/a"],
    ["/go/https://ann@shelf.test", "/go/https://ann@shelf.test"],
    ["/a?token=1&page=2#access_token=3", "/a?token=[hidden]&page=2#access_token=[hidden]"],
    ["/a?key=1&x-sig=2&apikey=3", "/a?key=[hidden]&x-sig=[hidden]&apikey=[hidden]"],
    ["/a?author=1&keyword=2&monkey=3", "/a?author=1&keyword=2&monkey=3"],
  ])("for %s is %s", (url, shown) => {
    expect(errorOf({ url }).url).toBe(shown);
  });
});

describe("its message", () => {
  test.each([
    ["a bearer token", { headers: { Authorization: "Bearer abcdef" } }, "abcdef"],
    ["a whole header", { headers: { "x-token": "my Basic abcdef" } }, "my Basic abcdef"],
    ["a password", { url: "//ann:ab:cdef@shelf.test" }, "ab:cdef"],
    ["a parameter, decoded", { url: "/a?token=abc%2Fdef" }, "abc/def"],
    ["a parameter that can't be decoded", { url: "/a?token=abcde%" }, "abcde%"],
  ])("hides %s", (_, request, secret) => {
    expect(messageOf(request, `${secret} is not ${secret}`)).toBe("[hidden] is not [hidden]");
  });

  test("keeps what is no credential, or too short to be told from a word", () => {
    const request = { url: "/a?title=Persuasion&token=found", headers: { accept: "text/html" } };
    const message = "No text/html of Persuasion was found";
    expect(messageOf(request, message)).toBe(message);
  });

  test("names the provider for an invalid URL", () => {
    const failure = { code: "ERR_INVALID_URL", message: "Invalid URL" };
    expect(errorOf({ providerId: "shelf" }, failure).message).toMatch(/"shelf".*Invalid URL/);
  });
});

test.each([
  [{ code: "ETIMEDOUT", config: {} }, "TIMEOUT"],
  [{ code: "ETIMEDOUT", config: {}, cause: new Error("connect") }, "NETWORK_ERROR"],
  [{ config: {} }, "NETWORK_ERROR"],
  [{ code: "ERR_BAD_OPTION_VALUE", config: {} }, "REQUEST_FAILED"],
  [undefined, "REQUEST_FAILED"],
])("the failure %j has the code %s", (failure, code) => {
  expect(new HttpError(failure).code).toBe(code);
});

test("its JSON hides a credential that is a number, or is in a list or an object", () => {
  const data = { password: 123456, tokens: ["abc"], session: { id: "abc" }, authorized: false };
  expect(errorOf({}, { response: { status: 400, data } }).toJSON().data).toEqual({
    password: "[hidden]",
    tokens: "[hidden]",
    session: "[hidden]",
    authorized: false,
  });
});

test("its JSON leaves out a body that JSON can't hold", () => {
  const response = { status: 500, data: { id: 1n } };
  expect(errorOf({}, { response }).toJSON()).toMatchObject({ status: 500, data: undefined });
});

test("a logger that copies its fields misses the headers and cause, which can be scrubbed", () => {
  const error = errorOf({}, { response: { status: 401, headers: { "Set-Cookie": "sid=1" } } });
  expect(error.headers).toEqual({ "set-cookie": "sid=1" });
  expect(JSON.stringify({ ...error })).not.toContain("sid");
  error.headers = {};
  delete error.cause;
  expect([error.headers, error.cause]).toEqual([{}, undefined]);
});

test.each([
  ["https://ann:ab/cdef@shelf.test/books", "https://[hidden]"],
  ["https://ann:12a#cdef@shelf.test/books", "https://[hidden]"],
  ["//ann:a?b@c/d@shelf.test", "//[hidden]"],
  ["https://shelf.test:8080/users/@ann", "https://shelf.test:8080/users/@ann"],
  ["https://[::1]:8080/users/@ann", "https://[::1]:8080/users/@ann"],
  ["https://shelf.test/a:b/@ann", "https://shelf.test/a:b/@ann"],
  ["https://shelf.test:port/books", "https://shelf.test:port/books"],
])("%s is shown as %s, since a password may be unescaped", (url, shown) => {
  const error = new HttpError(new TypeError(`Failed to parse URL from ${url}`), { url });
  expect([error.url, error.message]).toEqual([shown, `Failed to parse URL from ${shown}`]);
});
