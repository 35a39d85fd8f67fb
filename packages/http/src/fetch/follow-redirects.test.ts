import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

let sent;
afterEach(() => {
  delete globalThis.isSecureContext;
  providers.clear();
});

/** A provider whose own `fetch` gives these answers, and then succeeds. */
function make(answers, options = {}) {
  sent = [];
  const fetch = (url, init) => {
    sent.push({ ...init, url, headers: Object.fromEntries(init.headers) });
    const [status, location] = answers.shift() ?? [200];
    return new Response(status === 200 ? "done" : null, {
      status,
      headers: location ? { location } : {},
    });
  };
  return new Fetch({ url: "https://api.test/a", retries: 0, retryDelay: 0, fetch, ...options });
}
const content = {
  "content-type": "text/csv",
  "content-length": "3",
  "content-encoding": "identity",
  "content-language": "en",
  "content-location": "/c",
};

test.each([
  ["post", 301],
  ["post", 302],
  ["post", 303],
  ["put", 303],
])(
  "a %s that gets a %i becomes a GET, with no body or headers of one",
  async (createVerb, status) => {
    expect(await make([[status, "/b"]], { createVerb, headers: content }).create("a,b")).toBe(
      "done",
    );
    expect(sent[1]).toMatchObject({ url: "https://api.test/b", method: "GET", body: undefined });
    expect(Object.keys(sent[1].headers)).toEqual(["accept"]);
  },
);

test.each([
  ["POST", 307],
  ["POST", 308],
  ["PUT", 301],
  ["PUT", 302],
])("a %s that gets a %i is sent on as it is", async (method, status) => {
  const result = make([[status, "/b"], [422]], { createVerb: method, headers: content }).create(
    "a,b",
  );
  await expect(result).rejects.toMatchObject({ status: 422, redirected: false });
  expect(sent[1]).toMatchObject({ method, body: "a,b", headers: content, redirect: "manual" });
});

test("credentials follow a redirect only within the origin", async () => {
  const headers = { authorization: "a", "proxy-authorization": "b", cookie: "c", host: "api.test" };
  await make(
    [
      [307, "/b"],
      [307, "http://other.test/c"],
    ],
    { headers },
  ).create("a");
  expect(sent[1].headers).toMatchObject(headers);
  expect(Object.keys(sent[2].headers)).toEqual(["accept"]);
});

test("a relative URL stays relative, and a location's letters are read as UTF-8", async () => {
  await make([[307, "caf\xc3\xa9?q=1"]], { url: "/shops/a" }).create("a");
  expect(sent[1].url).toMatch(/^\/shops\/caf%c3%a9\?q=1$/i);
});

test.each(["ftp://api.test/b", "x-https://api.test/b"])(
  "a redirect to %s isn't followed",
  async (location) => {
    await expect(make([[307, location]]).create("a")).rejects.toThrow(
      "A redirect leads away from HTTP",
    );
    expect(sent).toHaveLength(1);
  },
);

test("twenty redirects are followed, and no more", async () => {
  expect(await make(Array(20).fill([307, "/b"])).create("a")).toBe("done");
  await expect(make(Array(21).fill([307, "/b"])).create("a")).rejects.toMatchObject({
    message: "redirect count exceeded",
    cause: { code: "ERR_FR_TOO_MANY_REDIRECTS" },
  });
});

test("a stream isn't sent again", async () => {
  await expect(make([[307, "/b"]]).create(new Blob(["a"]).stream())).rejects.toThrow(
    "A stream can't be sent again",
  );
});

test("after a 303, only the GET is retried, and only the body's headers are dropped", async () => {
  const headers = { ...content, "x-content-id": "7" };
  await make([[303, "/b"], [503]], { retries: 1, headers }).create("a,b");
  expect(sent.map(({ method }) => method)).toEqual(["POST", "GET", "GET"]);
  expect(Object.keys(sent[2].headers)).toEqual(["accept", "x-content-id"]);
});

test("redirects are left to fetch for a read, a write with no body, a mode of the app's, and in a browser", async () => {
  const modeOf = async (call) => (await call, sent[0].redirect);
  expect(await modeOf(make([], { readVerb: "post" }).read())).toBeUndefined();
  expect(await modeOf(make([], { createVerb: "get" }).create("a"))).toBeUndefined();
  expect(await modeOf(make([], { createVerb: "head" }).create("a"))).toBeUndefined();
  expect(await modeOf(make([], { fetchConfig: { redirect: "error" } }).create("a"))).toBe("error");
  Object.assign(globalThis, { isSecureContext: true });
  expect(await modeOf(make([]).create("a"))).toBeUndefined();
});
