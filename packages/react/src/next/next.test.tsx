// Next itself runs this entry in test-e2e/frameworks. These are the cases that its app doesn't meet.
import { deserialize, origin, providers, requireScopes, select } from "@headwater/core";
import { scopeOf } from "@headwater/core/addon";
import { Fetch } from "@headwater/http";
import { useData, useScoped } from "@headwater/react";
import { createHeadwater, HeadwaterRoot } from "@headwater/react/next";
import { after } from "next/server.js";
import { renderToString } from "react-dom/server.node";

// Outside Server Components, `cache` keeps nothing. Here each set-up serves one render.
jest.mock("react", () => ({
  ...jest.requireActual("react"),
  cache: (work, result) => () => (result ??= work()),
}));
jest.mock("next/server.js", () => ({ connection: async () => {}, after: jest.fn() }));
jest.mock("next/headers.js", () => ({ headers: async () => new Headers() }));
jest.mock("next/navigation.js", () => ({ useServerInsertedHTML() {} }));

afterEach(() => {
  requireScopes()();
  providers.clear();
  jest.useRealTimers();
});

const failing = (status) =>
  origin(() => Promise.reject(Object.assign(new Error("no"), { status })));
const idsIn = ({ props }) => deserialize(props.parcel[0]).entries.map(({ id }) => id);

test("Preload sends its providers and their sources, and nothing that was only read", async () => {
  const [books, secret] = ["books", "secret"].map((id) => origin(async () => id, { id }));
  const loud = select(async ({ get }) => (await get(books)).toUpperCase(), { id: "loud" });
  const { Preload, read } = createHeadwater();
  expect(await read(secret)).toBe("secret");
  expect(idsIn(await Preload({ providers: [loud, null, false] }))).toEqual(["loud", "books"]);
});

test("preloaded data that a prop couldn't hold reaches the hooks whole", async () => {
  const pattern = origin(async () => /emma/i, { id: "pattern" });
  const Shown = () => `${useData(pattern).test("EMMA")}`;
  const page = await createHeadwater().Preload({ providers: [pattern], children: <Shown /> });
  expect(renderToString(<HeadwaterRoot>{page}</HeadwaterRoot>)).toBe("true");
});

test("a handler of Preload's own comes first, and by returning leaves out the data", async () => {
  const books = origin(async () => "Emma", { id: "books" });
  const notFound = jest.fn();
  const { Preload } = createHeadwater({ onStatus: { 404: notFound } });
  const page = await Preload({ providers: [failing(404), books], onStatus: { 404() {} } });
  expect([idsIn(page), notFound.mock.calls]).toEqual([["books"], []]);
});

test("a failure stands if it has no handler, or if read's handler returns", async () => {
  const { Preload, read } = createHeadwater({ onStatus: { 404() {} } });
  await expect(Preload({ providers: [failing(500)] })).rejects.toMatchObject({ status: 500 });
  await expect(read(failing(404))).rejects.toMatchObject({ status: 404 });
});

test.each([[undefined], [["books"]], [[() => {}]]])("Preload refuses %p", async (given) => {
  await expect(createHeadwater().Preload({ providers: given })).rejects.toThrow(
    /NOT_A_PROVIDER.*use client/,
  );
});

test("the context's fetch serves a Fetch, and the scope ends with the response", async () => {
  const books = new Fetch({ url: "/books" });
  const { read, withScope } = createHeadwater({
    context: async () => ({ fetch: async (url) => Response.json(url) }),
  });
  expect(await read(books)).toBe("/books");
  await expect(books.read()).rejects.toThrow("SCOPE_REQUIRED");
  after.mock.lastCall[0]();
  await expect(withScope((scope) => scope.get(books))).rejects.toThrow("SCOPE_DISPOSED");
});

test("no timer keeps the root's scope alive on a server", async () => {
  jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask", "setImmediate"] });
  const options = { url: "/books", fetch: async () => Response.json([]) };
  const books = new Fetch({ ...options, cleanCacheInterval: 1000, expirationTime: 1000 });
  const child = books.query({ queryString: { page: 1 } });
  let twin;
  const Page = () => void (twin = useScoped(child));
  renderToString(
    <HeadwaterRoot>
      <Page />
    </HeadwaterRoot>,
  );
  await twin.read();
  await jest.advanceTimersByTimeAsync(60_000);
  // Those of the default scope remain either way.
  const timers = jest.getTimerCount();
  scopeOf(twin).dispose();
  expect(jest.getTimerCount()).toBe(timers);
});
