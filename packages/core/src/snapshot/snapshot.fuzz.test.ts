import {
  createScope,
  deserialize,
  origin,
  paginate,
  select,
  Selector,
  serialize,
} from "@headwater/core";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { anyData, awkwardText, damaged, guardPrototypes, runs } from "../../test/support/damage";
import { flush } from "../../test/support/manual";

guardPrototypes();

const fixture = readFileSync(`${__dirname}/fixtures/snapshot-v1.json`, "utf8");
/** Unlike `toEqual`, it tells holes apart, and takes a key named `constructor`. */
const spelt = (value) => inspect(value, { depth: null });

let reported;
beforeEach(() => {
  reported = new Set();
  globalThis.reportError = (error) => reported.add(error.code ?? error);
});
afterEach(() => delete globalThis.reportError);

const books = origin(({ query }) => ({ title: `Book ${query.id}`, next: 1 }), { id: "books" });
const title = select(async ({ get }) => (await get(books.query({ id: 7n }))).title, {
  id: "title",
});
const loud = new Selector(title, (_, text) => `${text}!`, { id: "loud" });
const feed = paginate(books, { id: "feed", first: { id: 7n }, next: () => undefined });

/** Whatever it was given, a scope must come right with one clean. */
async function expectRecovery(scope) {
  const all = [title, loud, feed].map((each) => scope.get(each));
  for (const each of all) each.subscribe(() => {});
  await flush();
  scope.providers.cleanCache();
  await flush();
  expect(all.map(({ state }) => state.data)).toEqual([
    "Book 7",
    "Book 7!",
    [{ title: "Book 7", next: 1 }],
  ]);
  expect(() => deserialize(serialize(scope.dehydrate()))).not.toThrow();
  scope.dispose();
}

test("any data comes back the same, from text that can't leave a script element", () => {
  const property = fc.property(anyData, (data) => {
    const text = serialize(data);
    expect(text).not.toMatch(/[<\u2028\u2029]|\p{Cs}/u);
    expect(spelt(deserialize(text))).toBe(spelt(data));
  });
  fc.assert(property, runs(500));
});

test("any id, query and data reach the same child of another scope", () => {
  const echoes = new Map();
  const property = fc.property(awkwardText, anyData, anyData, (name, part, data) => {
    const id = name || "echo";
    if (!echoes.has(id))
      echoes.set(
        id,
        origin(() => "read", { id }),
      );
    const child = echoes.get(id).query({ part });
    const [server, browser] = [createScope(), createScope()];
    server.get(child).setData([data]);
    browser.hydrate(deserialize(serialize(server.dehydrate())));
    expect(spelt(browser.get(child).state.data)).toBe(spelt([data]));
    [server, browser].forEach((scope) => scope.dispose());
  });
  fc.assert(property, runs(300));
  expect([...reported]).toEqual([]);
});

test("a damaged snapshot is refused whole, or gives data to no child but the one it names", async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(damaged(fixture), async (text) => {
    const scope = createScope();
    let named = [];
    try {
      const snapshot = deserialize(text);
      scope.hydrate(snapshot);
      named = snapshot.entries.map(({ id, keys }) => [id, keys]);
      outcomes.add("taken");
    } catch (error) {
      outcomes.add(error.code ?? error);
    }
    for (const { id, keys } of scope.dehydrate().entries) expect(named).toContainEqual([id, keys]);
    await expectRecovery(scope);
  });
  await fc.assert(property, runs(600));
  expect(outcomes).toEqual(new Set(["taken", "INVALID_SNAPSHOT"]));
  expect(["INVALID_SNAPSHOT", "INVALID_QUERY"]).toEqual(expect.arrayContaining([...reported]));
});

test("no sources that a snapshot claims, in a ring or otherwise, outlast a clean", async () => {
  const address = fc.oneof(
    fc.constant({ id: "books", keys: ['{"id":7n}'], queries: [{ id: 7n }] }),
    fc
      .constantFrom("books", "title", "loud", "feed", "unknown")
      .map((id) => ({ id, keys: [], queries: [] })),
  );
  const dated = fc
    .tuple(address, fc.constantFrom(1, 2, 1e308))
    .map(([at, updatedAt]) => ({ ...at, updatedAt }));
  const entry = fc
    .tuple(
      dated,
      fc.record({ data: anyData, stale: fc.boolean(), sources: fc.array(dated, { maxLength: 3 }) }),
    )
    .map(([at, fields]) => ({ ...at, ...fields }));
  const property = fc.asyncProperty(fc.array(entry, { maxLength: 6 }), async (entries) => {
    const scope = createScope();
    scope.hydrate({ version: 1, entries });
    await expectRecovery(scope);
  });
  await fc.assert(property, runs(400));
  expect([...reported]).toEqual([]);
});
