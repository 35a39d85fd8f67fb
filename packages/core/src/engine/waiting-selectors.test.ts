// What a selector gets when its source changes while the selector waits for that source's fetch.
import { addPlugin, createScope, select } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual } from "../../test/support/manual";

isolateTests();

let scope;
beforeEach(() => void (scope = createScope()));
afterEach(() => scope.dispose());

function library(options?) {
  const server = manual(options);
  const books = scope.get(server.provider);
  const add = (title) =>
    begin({ scope, optimistic: (edit) => edit(books, (list) => [...list, title]) });
  return { ...server, books, add };
}

/** Reads a selector over `source`, and returns a list that gains each outcome of its `get`. */
async function outcomesOver(source) {
  const outcomes = [];
  const selector = select(({ get }) =>
    get(source).then(
      (data) => outcomes.push({ data }),
      (error) => outcomes.push({ error }),
    ),
  );
  scope.get(selector).read();
  await flush();
  return outcomes;
}

test("an edit of a source that is reloading ends the wait", async () => {
  const { books, add } = library();
  books.setData(["Emma"]);
  books.cleanCache();
  const outcomes = await outcomesOver(books);
  add("Persuasion");
  await flush();
  expect(outcomes.at(-1)).toEqual({ data: ["Emma", "Persuasion"] });
});

test("an edit of a source's initial data doesn't end the wait for its first fetch", async () => {
  const { books, add, answer } = library({ initialState: { data: [] } });
  const outcomes = await outcomesOver(books);
  add("Persuasion");
  await flush();
  expect([books.state.data, outcomes]).toEqual([["Persuasion"], []]);
  await answer(0, ["Emma"]);
  expect(outcomes.at(-1)).toEqual({ data: ["Emma", "Persuasion"] });
});

test("a fetch that a later one has overtaken is no failure, though it lacks an edit", async () => {
  const { books, add, answer } = library({ cache: false });
  const outcomes = await outcomesOver(books);
  books.read();
  await answer(1, ["Emma"]);
  add("Persuasion");
  await answer(0, ["Emma"]);
  expect(outcomes.at(-1)).toEqual({ data: ["Emma", "Persuasion"] });
  expect(outcomes.filter((outcome) => "error" in outcome)).toEqual([]);
});

test("an overtaken fetch is no failure under a plugin that changes incoming data", async () => {
  const { books, answer } = library({ cache: false });
  addPlugin(
    { incoming: (provider, data) => (provider === books ? [...data, "Sanditon"] : data) },
    scope,
  );
  const outcomes = await outcomesOver(books);
  books.read();
  await answer(1, ["Emma"]);
  await answer(0, ["Emma"]);
  await answer(-1, ["Emma"]);
  expect(outcomes.at(-1)).toEqual({ data: ["Emma", "Sanditon"] });
  expect(outcomes.filter((outcome) => "error" in outcome)).toEqual([]);
});
