import { origin } from "@headwater/core";
import { persist } from "@headwater/persist";
import fc from "fast-check";
import { damaged, garbled, guardPrototypes, runs } from "../../../core/test/support/damage";
import fixture from "../../test/fixtures/cache-v1.json";
import { pages, testStorage } from "../../test/support";

guardPrototypes();
const newPage = pages();

const [authorsKey, bookKey, cleanedKey, clearedKey] = Object.keys(fixture);
const authors = origin(() => ["read"], { id: "authors" });
const books = origin(() => "read", { id: "books" });

/** Restores, saves any repairs, and gives what the page had. */
async function visit(storage, act = (_scope) => {}) {
  const scope = newPage();
  const codes = [];
  const saved = persist({
    storage,
    scope,
    maxAge: Infinity,
    onError: ({ code }) => codes.push(code),
  });
  await saved.ready;
  const seen = {
    codes,
    authors: scope.get(authors).state.data,
    books: Object.fromEntries(scope.get(books).children.map(({ id, state }) => [id, state.data])),
  };
  act(scope);
  await saved.stop();
  scope.dispose();
  return seen;
}

test("a damaged entry is reported once and deleted, or is its own child's alone", async () => {
  const outcomes = new Set();
  const text = fc.oneof(
    { weight: 9, arbitrary: damaged(fixture[bookKey]) },
    fc.constantFrom(7, {}, [], true),
  );
  const property = fc.asyncProperty(text, async (text) => {
    const storage = testStorage({ ...fixture, [bookKey]: text });
    const first = await visit(storage);
    outcomes.add(first.codes.join());
    expect(first.authors).toEqual(["Jane Austen"]);
    expect(Object.keys(first.books)).toEqual(storage.texts.has(bookKey) ? ['books({"id":7})'] : []);
    expect((await visit(storage)).codes).toEqual([]);
  });
  await fc.assert(property, runs(600));
  expect(outcomes).toEqual(new Set(["", "CORRUPT_ENTRY"]));
});

test("no damaged mark or stray key keeps new data from being saved and restored", async () => {
  const mark = fc.tuple(fc.constantFrom(cleanedKey, clearedKey), garbled(fixture[clearedKey]));
  const stray = fc.tuple(garbled(bookKey), fc.constant(fixture[authorsKey]));
  const property = fc.asyncProperty(
    fc.array(fc.oneof(mark, stray), { maxLength: 3 }),
    async (pairs) => {
      let now = Date.UTC(2025, 0, 1);
      jest.spyOn(Date, "now").mockImplementation(() => ++now);
      const storage = testStorage({ ...fixture, ...Object.fromEntries(pairs) });
      const foreign = [...storage.texts].filter(
        ([key]) => !key.startsWith("headwater/cache/default/"),
      );
      await visit(storage, (scope) => scope.get(authors).setData(["new"]));
      expect(await visit(storage)).toMatchObject({ codes: [], authors: ["new"] });
      expect([...storage.texts]).toEqual(expect.arrayContaining(foreign));
    },
  );
  await fc.assert(property, runs(200));
});
