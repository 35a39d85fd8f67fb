import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

let sent;
beforeEach(() => void (sent = []));
afterEach(() => void providers.clear());

/** Its requests get these answers in turn, and the last from then on. */
function make(answers, options = {}) {
  const fetch = (url, { method }) => {
    const count = sent.push(`${method} ${url.replace("https://api.test", "")}`);
    const [status, headers, body] = [answers[count - 1] ?? answers.at(-1)].flat();
    return new Response(body, { status, headers });
  };
  return new Fetch({ url: "https://api.test/orders", retryDelay: 0, fetch, ...options });
}
const redirect = (status) => [status, { location: "/receipt" }];
const notJson = (status) => [status, { "content-type": "application/json" }, "Saved"];

describe("a DELETE that finds nothing", () => {
  test.each([404, 410])(
    "with %i succeeds if an earlier attempt may have worked",
    async (status) => {
      expect(await make([504, status]).delete()).toBe("");
    },
  );

  test("fails at its first attempt", async () => {
    await expect(make([404]).delete()).rejects.toMatchObject({ status: 404 });
  });

  test("succeeds if it is only the result of a 303 that is missing", async () => {
    expect(await make([redirect(303), 404]).delete()).toBe("");
  });
});

describe("a write whose answer is text called JSON", () => {
  test("succeeds with that text", async () => {
    expect(await make([notJson(201)]).create({})).toBe("Saved");
  });

  test.each([300, 409])("fails if only validateStatus made %i a success", async (status) => {
    const orders = make([notJson(status)], { validateStatus: () => true });
    await expect(orders.create({})).rejects.toMatchObject({ code: "INVALID_RESPONSE", status });
  });
});

test("a write fails with a 200 that validateStatus refuses", async () => {
  const orders = make([200], { validateStatus: (status) => status === 201 });
  await expect(orders.create({})).rejects.toMatchObject({ code: "HTTP_ERROR", status: 200 });
});

describe("a redirected write", () => {
  test.each([1, 2, 3])("has %i retries in all for the GET of its result", async (retries) => {
    const orders = make([redirect(303), 500], { retries });
    await expect(orders.create({})).rejects.toMatchObject({ status: 500, redirected: true });
    expect(sent).toEqual(["POST /orders", ...Array(retries + 1).fill("GET /receipt")]);
  });

  test.each([
    [{}, 1],
    [{ "Idempotency-Key": "k" }, 2],
  ])("with the headers %j is sent %i times if a 302 leads to a failure", async (headers, count) => {
    const orders = make([redirect(302), 500, 201], { headers });
    await orders.create({}).catch(() => {});
    expect(sent.filter((each) => each === "POST /orders")).toHaveLength(count);
  });

  test("is still marked as such if the app's errorHandler calls the default one", async () => {
    const { errorHandler } = new Fetch().options;
    const orders = make([redirect(302), 403], { errorHandler: (failure) => errorHandler(failure) });
    await expect(orders.create({})).rejects.toMatchObject({
      method: "POST",
      url: "https://api.test/orders",
      redirected: true,
    });
  });
});

test("a write that is simply refused cleans nothing, and isn't marked as redirected", async () => {
  const { errorHandler } = new Fetch().options;
  const orders = make([200, 422], { errorHandler: (failure) => errorHandler(failure) });
  await orders.read();
  await expect(orders.create({})).rejects.toMatchObject({ status: 422, redirected: false });
  expect(orders.meta.stale).toBe(false);
});

test("with errorHandler: null, a refusal is an HttpError", async () => {
  await expect(make([422], { errorHandler: null }).create({})).rejects.toMatchObject({
    name: "HttpError",
    status: 422,
  });
});
