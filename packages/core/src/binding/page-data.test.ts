import { createScope, derive, origin, providers, select } from "@headwater/core";
import { createPageData } from "@headwater/core/binding";

const idsIn = (page) => page.snapshot().entries.map(({ id }) => id);

afterEach(() => {
  providers.clear();
  jest.restoreAllMocks();
});

test("a page holds what was added and its sources, and nothing else of the scope", async () => {
  const books = origin(() => ["Emma"], { id: "books" });
  const count = select(async ({ get }) => (await get(books)).length, { id: "count" });
  const label = derive(({ get }) => `${get(count)} book`);
  const secret = origin(() => "secret", { id: "secret" });
  const scope = createScope();
  await Promise.all([scope.get(label).read(), scope.get(secret).read()]);
  const page = createPageData();
  expect(page.add(scope.get(label))).toMatchObject({ loaded: true, data: "1 book" });
  expect(idsIn(page)).toEqual(["count", "books"]);
  expect(page.get(scope.get(secret))).toBeUndefined();
});

test("data stays as it was when it was added", async () => {
  const books = createScope().get(origin(() => "shown", { id: "books" }));
  const page = createPageData();
  expect(page.add(books)).toBeUndefined();
  await books.read();
  page.add(books);
  books.setData("later");
  expect([page.add(books).data, page.snapshot().entries[0].data]).toEqual(["shown", "shown"]);
});

test("a derive's source with no id gets a warning, and a selector's own sources don't", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const unnamed = origin(() => 1);
  const scope = createScope();
  const summary = scope.get(select(({ get }) => get(unnamed), { id: "summary" }));
  const view = scope.get(derive(({ get }) => get(unnamed)));
  await Promise.all([summary.read(), view.read()]);
  const page = createPageData();
  page.add(summary);
  expect([idsIn(page), warn.mock.calls]).toEqual([["summary"], []]);
  expect(page.add(view)).toBeUndefined();
  expect(warn.mock.calls).toEqual([[expect.stringContaining("has no id of its own")]]);
});

test("a selector that can't be in the page brings none of its sources", async () => {
  jest.spyOn(console, "warn").mockImplementation(() => {});
  const books = origin(() => ["Emma"], { id: "books" });
  const unnamed = createScope().get(select(({ get }) => get(books)));
  await unnamed.read();
  const page = createPageData();
  page.add(unnamed);
  expect(idsIn(page)).toEqual([]);
});

test.each([
  ["development", [[expect.stringContaining("reads it again. Give the provider an id.")]]],
  ["production", []],
])("the advice to give an id is for development only (in %s)", async (NODE_ENV, warnings) => {
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV });
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const unnamed = createScope().get(origin(() => 1));
  await unnamed.read();
  createPageData().add(unnamed);
  expect(warn.mock.calls).toEqual(warnings);
});
