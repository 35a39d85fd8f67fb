import { createScope, select } from "@headwater/core";
import { isolateTests, manual } from "../../test/support/manual";

isolateTests();

/** A scope whose one provider took this long to load, and whose clock then reads 5000. */
async function loadedIn(ms) {
  jest.useFakeTimers({ now: 5000 - ms });
  const scope = createScope();
  const { provider, answer } = manual({ id: "books" });
  void scope.get(provider).read();
  await jest.advanceTimersByTimeAsync(ms);
  await answer(0, "Emma");
  return { books: scope.get(provider), entry: () => scope.dehydrate().entries[0] };
}

test("a snapshot says when a fetch began, if it took more than 10 ms", async () => {
  expect((await loadedIn(11)).entry()).toMatchObject({ updatedAt: 5000, startedAt: 4989 });
});

test("a quicker fetch counts as an instant", async () => {
  expect((await loadedIn(10)).entry()).not.toHaveProperty("startedAt");
});

test("data that was set after a slow fetch has no such date", async () => {
  const { books, entry } = await loadedIn(500);
  books.setData("Persuasion");
  expect(entry()).not.toHaveProperty("startedAt");
});

test("a selector's entry has no such date, since its sources have theirs", async () => {
  jest.useFakeTimers({ now: 4500 });
  const scope = createScope();
  const { provider, answer } = manual({ id: "books" });
  void scope.get(select(({ get }) => get(provider), { id: "shelf" })).read();
  await jest.advanceTimersByTimeAsync(500);
  await answer(0, "Emma");
  const starts = scope.dehydrate().entries.map(({ id, startedAt }) => [id, startedAt]);
  expect(Object.fromEntries(starts)).toEqual({ books: 4500, shelf: undefined });
});
