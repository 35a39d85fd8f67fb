import { hydrate, select } from "@headwater/core";
import { flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers());

/** Hydrates a saved cache that has this data, by id. */
async function restore(byId) {
  const updatedAt = Date.now();
  const entries = Object.keys(byId).map((id) => {
    return { id, keys: [], queries: [], data: byId[id], updatedAt };
  });
  hydrate({ version: 1, entries }, { saved: true });
  await flush();
}

describe("saved data that comes while selectors wait for their source's first load", () => {
  test("is shown by a subscribed one, and never reaches one that was only read", async () => {
    const { provider, answer } = manual({ id: "books" });
    const compute = jest.fn(({ get }) => get(provider));
    const results = [];
    const seen = shown(select(({ get }) => get(provider)));
    void select(compute)
      .read()
      .then((data) => results.push(data));
    await flush();
    await restore({ books: "saved" });
    await answer(0, "fetched");
    expect([seen, results]).toEqual([[undefined, "saved", "fetched"], ["fetched"]]);
    expect(compute).toHaveBeenCalledTimes(1);
  });

  test("is joined with the rest of its snapshot", async () => {
    const [books, authors] = [manual({ id: "books" }), manual({ id: "authors" })];
    const seen = shown(
      select(async ({ get }) => `${await get(books.provider)} by ${await get(authors.provider)}`),
    );
    await flush();
    await restore({ books: "Emma", authors: "Austen" });
    expect(seen).toEqual([undefined, "Emma by Austen"]);
  });

  test("doesn't replace what a selector shows already", async () => {
    const { provider, answer } = manual({ id: "books" });
    const shelf = select(({ get }) => get(provider));
    shelf.setData("own");
    const seen = shown(shelf);
    shelf.cleanCache();
    await flush();
    await restore({ books: "saved" });
    await answer(0, "fetched");
    expect([...new Set(seen)]).toEqual(["own", "fetched"]);
  });
});

test("the saved result of a loading selector isn't joined with its source's newer data", async () => {
  const [name, slow] = [manual().provider, manual()];
  name.setData("new");
  const inner = select(async ({ get }) => (await get([name, slow.provider]))[0], { id: "inner" });
  const seen = shown(select(async ({ get }) => (await get([inner, name])).join()));
  await flush();
  await restore({ inner: "old" });
  await slow.answer(0, "done");
  expect(seen).toEqual([undefined, "new,new"]);
});

test.each([
  ["was never restored", "other"],
  ["has replaced restored data", "books"],
])("a new selector waits for a reloading source whose data %s", async (_, id) => {
  const { provider, answer } = manual({ id: "books" });
  await restore({ [id]: "saved" });
  jest.advanceTimersByTime(1);
  provider.setData("own");
  provider.cleanCache();
  const seen = shown(select(({ get }) => get(provider)));
  await answer(0, "fetched");
  expect(seen).toEqual([undefined, "fetched"]);
});
