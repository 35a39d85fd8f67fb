import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

let sent;
beforeEach(() => void (sent = []));
afterEach(() => {
  delete globalThis.isSecureContext;
  providers.clear();
});

const fetch = (_, init) => (sent.push(init), new Response("ok"));
const make = (options = {}) => new Fetch({ url: "/books", fetch, ...options });
const modes = () => sent.map(({ cache }) => cache);

describe("in a browser", () => {
  beforeEach(() => void Object.assign(globalThis, { isSecureContext: true }));

  test("a read asks the server, and only the first after a reset reloads", async () => {
    const books = make();
    await books.read();
    sent = [];
    books.cleanCache();
    await books.read();
    providers.reset();
    await books.create("a");
    await books.read();
    books.cleanCache();
    await books.read();
    expect(modes()).toEqual(["no-cache", undefined, "reload", "no-cache"]);
  });

  test("the app's own mode wins, and a read by POST has none", async () => {
    await make({ fetchConfig: { cache: "default" } }).read();
    await make({ readVerb: "post" }).read();
    expect(modes()).toEqual(["default", undefined]);
  });

  test("a conditional read has no Cache-Control, which would cause a preflight", async () => {
    await make({ headers: { "if-none-match": '"1"' } }).read();
    expect(sent[0].headers.has("cache-control")).toBe(false);
  });
});

test.each([
  [{}, null],
  [{ "if-none-match": '"1"' }, "max-age=0"],
  [{ "if-modified-since": "Thu, 01 Jan 1970 00:00:00 GMT" }, "max-age=0"],
  [{ "if-none-match": '"1"', "cache-control": "no-store" }, "no-store"],
])(
  "in Node, a read with the headers %j has no mode, and the Cache-Control %s",
  async (headers, value) => {
    await make({ headers }).read();
    expect([sent[0].cache, sent[0].headers.get("cache-control")]).toEqual([undefined, value]);
  },
);
