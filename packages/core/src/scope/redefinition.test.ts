// Next.js evaluates a module once for Server Components and once for Client Components, in one
// process, and every development server does so again after an edit.
import { createScope, origin, Provider, providers, requireScopes, select } from "@headwater/core";

/** One evaluation of a module of providers. */
function evaluate(answer = "Emma") {
  const load = jest.fn(({ query }) => `${answer} ${query?.page ?? "all"}`);
  const books = origin(load, { id: "books" });
  const title = select(async ({ get }) => (await get(books)).toUpperCase(), { id: "title" });
  return { load, books, title };
}

async function snapshotOf(...wanted) {
  const scope = createScope();
  await Promise.all(wanted.map((provider) => scope.get(provider).read()));
  const snapshot = scope.dehydrate();
  scope.dispose();
  return snapshot;
}

describe("after requireScopes, a module that is evaluated again", () => {
  let lift, warn, scope;

  beforeEach(() => {
    lift = requireScopes();
    warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    scope = createScope();
  });
  afterEach(() => {
    scope.dispose();
    lift();
    jest.restoreAllMocks();
    providers.clear();
  });

  test("gives no warning, and its twins have the ids that it asked for", () => {
    const [, second] = [evaluate(), evaluate()];
    expect(scope.get(second.books).id).toBe("books");
    expect(warn).not.toHaveBeenCalled();
  });

  test("has twins with the originals' automatic ids, where it asked for none", () => {
    const both = [origin(() => 1), origin(() => 2)];
    expect(both.map((each) => scope.get(each).id)).toEqual(both.map(({ id }) => id));
  });

  test("finds the provider that a twin's constructor has made", () => {
    class Pair extends Provider {
      other = new Provider({ id: "other" });
    }
    const pair = new Pair();
    expect(scope.get(pair).other).toBe(scope.get(pair.other));
  });

  test("gives no warning in production, even if one scope uses both", () => {
    jest.replaceProperty(process, "env", { NODE_ENV: "production" });
    const ids = [evaluate(), evaluate()].map(({ books }) => scope.get(books).id);
    expect(ids).toEqual(["books", expect.stringMatching(/^books-\d+$/)]);
    expect(warn).not.toHaveBeenCalled();
  });

  test("is dehydrated, with its own definition's data", async () => {
    const [, second] = [evaluate("old"), evaluate("new")];
    const { entries } = await snapshotOf(second.books);
    expect(entries).toMatchObject([{ id: "books", data: "new all" }]);
  });

  test("is hydrated from the first one's snapshot, even if it loads after that", async () => {
    const first = evaluate();
    scope.hydrate(await snapshotOf(first.title, first.books.query({ page: 2 })));
    const second = evaluate("other");
    expect(scope.get(second.books.query({ page: 2 })).state.data).toBe("Emma 2");
    expect(await scope.get(second.title).read()).toBe("EMMA ALL");
    expect(second.load).not.toHaveBeenCalled();
  });

  test("has hydrated selectors that follow its own sources", async () => {
    const [first, second] = [evaluate(), evaluate("other")];
    scope.hydrate(await snapshotOf(first.title));
    const title = scope.get(second.title);
    expect(await title.read()).toBe("EMMA ALL");
    scope.get(second.books).cleanCache();
    expect(await title.read()).toBe("OTHER ALL");
  });

  test.each([
    ["first", 0],
    ["second", 1],
  ])("stays apart from the other in one scope, where the %s is used first", async (_name, at) => {
    const copies = [evaluate("0"), evaluate("1")];
    expect(await scope.get(copies[at].books).read()).toBe(`${at} all`);
    expect(await scope.get(copies[1 - at].books).read()).toBe(`${1 - at} all`);
    expect(scope.dehydrate().entries).toMatchObject([{ id: "books", data: `${at} all` }]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Duplicated id "books"')]]);
  });
});
