import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

let warn;
beforeEach(() => void (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => {
  jest.restoreAllMocks();
  providers.clear();
});

const make = (options = {}, data: unknown = "ok") =>
  new Fetch({ id: "books", url: "/books", fetch: () => Response.json(data), ...options });
const warnings = () =>
  warn.mock.calls.map(([text]) => text.replace('@headwater/http: In "books", ', ""));
const noop = () => {};

describe.each([
  ["url baseUrl", "a string", [7], ["/a", new URL("https://api.test")]],
  ["readVerb createVerb updateVerb deleteVerb", "an HTTP method", ["get it", 7], ["M-SEARCH"]],
  ["headers", "an object or a function", ["a", Promise.resolve({})], [{}, noop]],
  [
    "retries timeout maxRetryAfter refreshTimeout expirationTime",
    "a number from 0",
    [-1, NaN, "three", [1]],
    [0, "0"],
  ],
  ["retryDelay", "a number or a function", ["soon"], [5, noop]],
  ["authErrorStatus", "one status, as a number", [[401], "401"], [403]],
  ["etag fullResponse cleanSameUrl", "true or false", ["yes"], [true, false]],
  ["cleans", "a list, or a function that returns one", ["tag"], [[], noop]],
  [
    "validateStatus validateResponse errorHandler retryIf parseJson fetch refreshAuth authErrorHandler onBeforeRequest onceBeforeRequest",
    "a function",
    [true],
    [noop, null],
  ],
  [
    "queryStringConfig",
    "an object, with a known `arrayFormat`",
    ["comma", { arrayFormat: "brackets" }],
    [
      "none",
      "bracket",
      "index",
      "comma",
      "separator",
      "bracket-separator",
      "colon-list-separator",
    ].map((arrayFormat) => ({ arrayFormat })),
  ],
  [
    "fetchConfig",
    "an object, with a known `responseType`",
    ["blob", { responseType: "stream" }],
    ["json", "text", "blob", "arraybuffer"].map((responseType) => ({ responseType })),
  ],
])("each of %s", (names, wanted, wrong: unknown[], right: unknown[]) => {
  // An `expirationTime` of `[1]` starts a timer, which would keep the test runner alive.
  beforeEach(() => void jest.useFakeTimers());
  afterEach(() => void jest.useRealTimers());

  test.each(names.split(" "))(`%s gets a warning unless it is ${wanted}`, (name) => {
    for (const value of [...wrong, ...right]) {
      warn.mockClear();
      make({ [name]: value });
      expect(warnings()).toEqual(wrong.includes(value) ? [`\`${name}\` should be ${wanted}.`] : []);
      providers.clear();
    }
  });
});

test.each([
  ["readVerb", "an HTTP method"],
  ["headers", "an object or a function"],
  ["validateStatus", "a function"],
  ["validateResponse", "a function"],
  ["parseJson", "a function"],
  ["onBeforeRequest", "a function"],
  ["onceBeforeRequest", "a function"],
])("a read is refused if %s isn't %s", async (name, wanted) => {
  await expect(make({ [name]: "not that" }).read()).rejects.toMatchObject({
    code: "INVALID_OPTIONS",
    message: expect.stringContaining(`\`${name}\` must be ${wanted}`),
  });
});

test.each([
  ["updateVerbs", "updateVerb"],
  ["refreshAuht", "refreshAuth"],
  ["baseURL", "baseUrl"],
  ["parseJSON", "parseJson"],
  ["fetchConfg", "fetchConfig"],
])("the misspelt option %s gets a warning that names %s", (given, meant) => {
  make({ [given]: undefined });
  expect(warnings()).toEqual([expect.stringMatching(new RegExp(`${given}.*${meant}`))]);
});

test("a misspelt option of a write gets a warning", async () => {
  await make().create({}, { onUploadProgres: noop });
  expect(warnings()).toEqual([expect.stringMatching(/A write.*onUploadProgres.*onUploadProgress/)]);
});

test("a later headers option gets a warning only if it differs", () => {
  const books = make({ headers: { a: "1" } });
  books.config({ headers: { a: "1" } });
  expect(warnings()).toEqual([]);
  books.config({ headers: { a: "2" } });
  expect(warnings()).toEqual([expect.stringContaining("a later `headers` option is ignored")]);
});

test.each([
  [{ urlParams: { id: 1 }, queryString: { page: 1 } }, []],
  [{ queryString: "page=1" }, ["`queryString` should be a plain object. Its value is lost."]],
  [
    { queryString: new URLSearchParams("a=1") },
    ["`queryString` should be a plain object. Its value is lost."],
  ],
  [{ urlParams: { id: NaN } }, ['"id" in `urlParams` is NaN.']],
])("the query %p gets the warnings %j", (query, expected) => {
  make().query(query);
  expect(warnings()).toEqual(expected);
});

test.each([
  ["create", [1], [1, { a: 2 }], undefined],
  ["create", {}, { a: 2 }, undefined],
  ["create", { a: 1, b: 1 }, { a: 2, b: 1 }, undefined],
  ["create", { items: [] }, { items: [], a: 2 }, "appends to a list"],
  ["create", "text", "text", "appends to a list"],
  ["update", { b: 1 }, { a: 2, b: 1 }, undefined],
  ["update", null, null, undefined],
  ["update", [1], [1], "merges into an object"],
])(
  "an optimistic %s of %j shows %j, and warns if the shape is wrong",
  async (kind, data, shown, action) => {
    const books = make({}, data);
    await books.read();
    const saving = books[kind]({ a: 2 }, { optimistic: true });
    expect(books.state.data).toEqual(shown);
    await saving;
    expect(warnings()).toEqual(
      action
        ? [`\`optimistic: true\` ${action}, but the data has another shape. Pass a function.`]
        : [],
    );
  },
);

test("an optimistic create may add fields to a single record", async () => {
  const draft = make({}, { title: "" });
  await draft.read();
  await draft.create({ title: "Emma", year: 1815 }, { optimistic: true });
  expect(warnings()).toEqual([]);
});

test("changing the first headers object gets no warning at the next config", () => {
  const headers = { a: "1" };
  const books = make({ headers });
  headers.a = "2";
  books.config({ retries: 1 });
  expect(warnings()).toEqual([]);
});

test.each([
  ["/books/:bookId", "bookId"],
  ["/books?by=:author", "author"],
  ["/at/12:30/7:archive", undefined],
  ["/at/:30", undefined],
])("a read of %s warns of the unfilled placeholder %s", async (url, name) => {
  await make({ url }).read();
  const cure = `Use \`query({ urlParams: { ${name} } })\`.`;
  expect(warnings()).toEqual(name ? [`a URL is sent with ":${name}" unfilled. ${cure}`] : []);
});

test("production warns of no mistake in a query, a URL or a write", async () => {
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
  const books = make({ url: "/books/:id" }).query({ queryString: { page: NaN }, body: "a" });
  await books.read();
  await books.create({}, { onUploadProgres: noop });
  expect(warnings()).toEqual([]);
});
