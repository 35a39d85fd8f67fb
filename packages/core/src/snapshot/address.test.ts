import { Provider, requireScopes } from "@headwater/core";
import { snapshotStates } from "@headwater/core/binding";
import { isolateTests } from "../../test/support/manual";

isolateTests();

/** What each provider shows in a first render, given a snapshot with an entry of this id. */
function firstData(id, all) {
  const entries = [{ id, keys: [], queries: [], data: "sent", updatedAt: 1 }];
  const states = snapshotStates({ version: 1, entries });
  return all.map((provider) => states.get(provider)?.data);
}

function declareTwice(id) {
  jest.spyOn(console, "warn").mockImplementation(() => {});
  return [new Provider({ id }), new Provider({ id })];
}

test("a provider with a duplicate id doesn't show the first one's entry", () => {
  expect(firstData("books", declareTwice("books"))).toEqual(["sent", undefined]);
});

describe("after requireScopes", () => {
  let allowDefaultScope;
  beforeEach(() => void (allowDefaultScope = requireScopes()));
  afterEach(() => allowDefaultScope());

  test("each copy of a definition shows the entry of the id that it asked for", () => {
    expect(firstData("books", declareTwice("books"))).toEqual(["sent", "sent"]);
  });

  test("a provider with no id shows no entry", () => {
    expect(firstData("undefined", [new Provider()])).toEqual([undefined]);
  });
});
