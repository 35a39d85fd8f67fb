import { createScope, deserialize, origin, providers, requireScopes } from "@headwater/core";
import { useData, useScoped } from "@headwater/react";
import { createHeadwater, HeadwaterRoot } from "@headwater/react/next";
import { streamData, takeDataScript } from "@headwater/react/server";
import { headers } from "next/headers.js";
import { useServerInsertedHTML } from "next/navigation.js";
import { renderToString } from "react-dom/server.node";

// Outside Server Components, `cache` keeps nothing. Here each set-up serves one render.
jest.mock("react", () => ({
  ...jest.requireActual("react"),
  cache: (work, result) => () => (result ??= work()),
}));
jest.mock("next/server.js", () => ({ connection: async () => {}, after() {} }));
jest.mock("next/headers.js", () => ({ headers: jest.fn(async () => new Headers()) }));
jest.mock("next/navigation.js", () => ({ useServerInsertedHTML: jest.fn() }));

afterEach(() => {
  requireScopes()();
  providers.clear();
  jest.restoreAllMocks();
});

const named = (id) => origin(async () => id, { id });
const inserted = () => useServerInsertedHTML.mock.lastCall[0]();

/** Renders a page on the server, and gives the twin of `provider` in that render's scope. */
function twinInPage(provider, { nonce, wrap = (page) => page } = {}) {
  let twin;
  const Page = () => ((twin = useScoped(provider)), null);
  renderToString(<HeadwaterRoot nonce={nonce}>{wrap(<Page />)}</HeadwaterRoot>);
  return twin;
}

test("a context with no fetch reaches the origins of the request", async () => {
  const token = origin(async ({ context }) => context.token);
  expect(await createHeadwater({ context: () => ({ token: "abc" }) }).read(token)).toBe("abc");
});

test("read and Preload name themselves when given what is no provider", async () => {
  const { read, Preload } = createHeadwater();
  await expect(read("books")).rejects.toThrow(/read takes providers.*without that directive/);
  await expect(Preload({ providers: [named("books"), {}] })).rejects.toThrow(
    "Preload takes providers",
  );
});

test("only the render that follows a Server Action marks its data as immediate", async () => {
  const books = named("books");
  const snapshot = async () =>
    deserialize((await createHeadwater().Preload({ providers: [books] })).props.parcel[0]);
  expect(await snapshot()).not.toHaveProperty("immediate");
  headers.mockResolvedValueOnce(new Headers({ "next-action": "1" }));
  expect(await snapshot()).toHaveProperty("immediate", true);
});

test("what loads during a render is streamed once, with the page's nonce", async () => {
  const twin = twinInPage(named("books"), { nonce: "n0" });
  expect(inserted()).toBe(null);
  await twin.read();
  expect(renderToString(inserted())).toMatch(/^<script nonce="n0">.*books.*<\/script>$/);
  expect(inserted()).toBe(null);
});

test("what Preload carries isn't streamed as well", async () => {
  const books = named("books");
  const Shown = () => useData(books);
  const page = await createHeadwater().Preload({ providers: [books], children: <Shown /> });
  expect(renderToString(<HeadwaterRoot>{page}</HeadwaterRoot>)).toBe("books");
  expect(inserted()).toBe(null);
});

test.each(["fetch", "axios"])("a render's %s origins have no expirationTime", (tag) => {
  const books = origin(async () => "Emma", { tags: [tag], expirationTime: 500 });
  expect(twinInPage(books).options.expirationTime).toBe(0);
});

test("in a browser, HeadwaterRoot uses the default scope", () => {
  const books = named("books");
  globalThis.document = {};
  try {
    expect(twinInPage(books)).toBe(books);
  } finally {
    delete globalThis.document;
  }
});

describe.each([
  ["createHeadwater", "context", (options) => createHeadwater(options)],
  ["createHeadwater", "onStatus", (options) => createHeadwater(options)],
  ["streamData", "nonce", (options) => streamData(createScope(), options)],
  ["streamData", "except", (options) => takeDataScript(createScope(), options)],
  ["streamData", "onError", (options) => takeDataScript(createScope(), options)],
])("a near miss of %s's option %s", (taker, name, call) => {
  test("is warned of in development", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    call({ [`${name}s`]: undefined });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(`${taker}.*"${name}"`)]]);
  });

  test("is passed over in production", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
    call({ [name.toUpperCase()]: undefined });
    expect(warn).not.toHaveBeenCalled();
  });
});
