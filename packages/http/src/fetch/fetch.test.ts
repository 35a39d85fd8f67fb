import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { startServer } from "@headwater/mocks";

let server;
beforeAll(async () => void (server = await startServer()));
beforeEach(() => server.route("/x", () => ({ json: "ok" })));
afterEach(() => {
  jest.restoreAllMocks();
  providers.clear();
  server.reset();
});
afterAll(() => server.close());

const make = (options = {}) => new Fetch({ url: `${server.url}/x`, retries: 0, ...options });
const failureWith = (options) => make({ errorHandler: (failure) => failure, ...options }).read();

test("its base tag is fetch", () => {
  expect(make().tags).toEqual(["fetch"]);
});

describe("the request", () => {
  const asJson = { "content-type": "application/json" };
  test.each([
    ["a Blob", () => new Blob(["a,b"]), {}, "a,b", undefined],
    ["a File", () => new File(["a,b"], "a.csv"), {}, "a,b", undefined],
    ["an ArrayBuffer", () => new TextEncoder().encode("a,b").buffer, {}, "a,b", undefined],
    ["a web stream", () => new Blob(["a,b"]).stream(), {}, "a,b", undefined],
    ["nothing", () => undefined, {}, "", undefined],
    ["null", () => null, {}, "", undefined],
    ["null as JSON", () => null, asJson, "null", "application/json"],
  ])("carries %s", async (_, body, headers, text, type) => {
    await make({ headers }).create(body());
    const [request] = server.requests;
    expect([request.text, request.headers["content-type"]]).toEqual([text, type]);
  });

  test.each(["get", "head"])(
    "of a write by %s has no body, which fetch would refuse",
    async (createVerb) => {
      await make({ createVerb }).create({ a: 1 });
      expect(server.requests.map(({ text }) => text)).toEqual([""]);
    },
  );

  test("asks for JSON first, and leaves out a header that is false", async () => {
    await make({ headers: { on: true, off: false } }).read();
    const { accept, on, off } = server.requests[0].headers;
    expect([accept, on, off]).toEqual(["application/json, text/plain, */*", "true", undefined]);
  });

  test("to a URL with only a user has an empty password", async () => {
    await make({ url: `${server.url.replace("//", "//user-1@")}/x` }).read();
    expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa("user-1:")}`);
  });
});

test("the answer can be had as a Blob", async () => {
  const blob = await make({ fetchConfig: { responseType: "blob" } }).read();
  expect(await blob.text()).toBe('"ok"');
});

describe("errorHandler gets a failure in axios's shape", () => {
  test.each([
    [304, "ERR_BAD_RESPONSE"],
    [400, "ERR_BAD_REQUEST"],
    [500, "ERR_BAD_RESPONSE"],
  ])("for the status %i", async (status, code) => {
    server.fail(status, { body: "" });
    const failure = await failureWith();
    expect(failure).toMatchObject({ code, response: { status } });
    expect(failure).not.toHaveProperty("cause");
  });

  test("for broken JSON", async () => {
    server.route("/x", () => ({ headers: { "content-type": "application/json" }, body: "{" }));
    expect(await failureWith()).toMatchObject({
      config: { method: "GET", url: `${server.url}/x` },
      cause: { name: "SyntaxError" },
    });
  });

  test.each([
    ["a browser", new TypeError("Failed to fetch"), "ERR_NETWORK", "Failed to fetch"],
    ["Node", new TypeError("failed", { cause: { code: "EPIPE", message: "cut" } }), "EPIPE", "cut"],
    [
      "Node, with no reason",
      new TypeError("failed", { cause: { code: 7 } }),
      "ERR_NETWORK",
      "failed",
    ],
  ])("for a network failure in %s", async (_, error, code, message) => {
    jest.spyOn(globalThis, "fetch").mockRejectedValue(error);
    expect(await failureWith()).toMatchObject({ code, message });
  });
});
