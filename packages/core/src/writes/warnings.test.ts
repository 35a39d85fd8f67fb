// What a write says of a mistake, in development and in production.
import { createScope, origin, Provider, select, write } from "@headwater/core";
import { flush, isolateTests } from "../../test/support/manual";

isolateTests();

let warn, scope;
beforeEach(() => {
  warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  scope = createScope();
});
afterEach(() => scope.dispose());

const warnings = () => warn.mock.calls.map(([message]) => message);
const save = (options) => write(() => {}, options).then(flush);
const append = (list) => [...list, 2];
const appendInPlace = (list) => void list.push(2);

/** Ways to load a list. Each is given the provider that the write will name. */
const itself = (list) => list.read();
const aChild = (list) => list.query({ page: 1 }).read();
const aTwin = (list) => scope.get(list).read();

describe.each([
  [
    "an optimistic edit of a parent",
    aChild,
    (list) => ({ optimistic: (edit) => edit(list, append) }),
    /Use edit\.each\(provider, update\) for them all, or edit\(provider\.query/,
  ],
  [
    "a confirmed edit of a parent",
    aChild,
    (list) => ({ confirm: (edit) => edit(list, append) }),
    /its children hold the data/,
  ],
  [
    "an optimistic change in place",
    itself,
    (list) => ({ optimistic: (edit) => edit(list, appendInPlace) }),
    /returned undefined.*can't be taken back/,
  ],
  [
    "a confirmed change in place",
    itself,
    (list) => ({ confirm: (edit) => edit(list, appendInPlace) }),
    /returned undefined/,
  ],
  [
    "a confirmed change in place of a select",
    itself,
    (list) => {
      const copy = select(async ({ get }) => [...(await get(list))]);
      copy.setData([1]);
      return { confirm: (edit) => edit(copy, appendInPlace) };
    },
    /returned undefined/,
  ],
  [
    "an async confirm",
    itself,
    (list) => ({ confirm: async (edit) => (await null, edit(list, append)) }),
    /can't be async/,
  ],
  [
    "edit.each in the wrong scope",
    aTwin,
    (list) => ({ optimistic: (edit) => edit.each(list, append) }),
    /only in another scope\. Pass that scope/,
  ],
  [
    "a misspelt tag in a new scope",
    itself,
    () => ({ cleans: ["boks"], scope }),
    /"boks", which no provider has\. Check its spelling/,
  ],
])("%s", (_, load, optionsFor, advice) => {
  async function commitMistake() {
    const list = origin(() => [1]);
    await load(list);
    await save(optionsFor(list));
  }

  test("is warned of", async () => {
    await commitMistake();
    expect(warnings()).toEqual([expect.stringMatching(advice)]);
  });

  test("passes in silence in production", async () => {
    jest.replaceProperty(process, "env", { NODE_ENV: "production" });
    await commitMistake();
    expect(warnings()).toEqual([]);
  });
});

test("edit.each in confirm may name a parent that has no data", async () => {
  const list = origin(() => [1]);
  await aChild(list);
  await save({ confirm: (edit) => edit.each(list, append) });
  expect([await aChild(list), warnings()]).toEqual([[1, 2], []]);
});

test("a tag that only a child has is known", async () => {
  class Shelves extends Provider {
    createChildMethod(options, query) {
      return new Provider({ ...options, tags: ["shelf"] }, query);
    }
  }
  const shelf = new Shelves().query({ id: 1 });
  shelf.setData([]);
  await save({ cleans: ["shelf"] });
  expect([shelf.meta.stale, warnings()]).toEqual([true, []]);
});

test.each([
  ["cleans", "a write's cleans needs a list of providers or tags, as in [books]"],
  ["removes", "a write's removes needs a list of providers, as in [books]"],
  ["confirm", "a write's confirm needs a function, but got string"],
])("a text for %s is refused before the action runs", async (option, message) => {
  const action = jest.fn();
  await expect(write(action, { [option]: "books" })).rejects.toThrow(`INVALID_OPTIONS: ${message}`);
  expect(action).not.toHaveBeenCalled();
});

test("edit.remove of what isn't a record is an invalid option, and names the provider", async () => {
  const list = origin(() => [1], { id: "list" });
  await expect(save({ optimistic: (edit) => edit.remove(list) })).rejects.toMatchObject({
    code: "INVALID_OPTIONS",
    providerId: "list",
  });
});

test("an edit may clear data that can't have been changed in place", async () => {
  const selected = origin(() => "Emma");
  await selected.read();
  await save({ optimistic: (edit) => edit(selected, () => undefined) });
  expect(warnings()).toEqual([]);
});
