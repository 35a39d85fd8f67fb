import { derive, select, Selector } from "@headwater/core";
import { collectOnce, isolateTests, served } from "../../test/support/manual";

isolateTests();

test("a select's query may be a single value", async () => {
  const double = select(({ query }) => query * 2);
  expect(await Promise.all([double.query(1).read(), double.query(2).read()])).toEqual([2, 4]);
});

test("a selector's cached read of a child counts as a use of it, for gcTime", async () => {
  jest.useFakeTimers();
  const books = served("Emma", { gcTime: 1000 });
  // Calling `query` would be a use in itself, and a strong reference would keep the child.
  const child = new WeakRef(books.provider.query({ id: 1 }));
  const title = select(({ get }) => get(child.deref()), { gcTime: 0 });
  await books.provider.query({ id: 1 }).read();
  await jest.advanceTimersByTimeAsync(900);
  await title.query({ id: 1 }).read();
  await jest.advanceTimersByTimeAsync(900);
  await collectOnce();
  await books.provider.query({ id: 1 }).read();
  expect(books.reads).toBe(1);
});

test("every kind of selector has the tag selector", () => {
  const kinds = [new Selector(() => 1), select(() => 1), derive(() => 1)];
  expect(kinds.map(({ tags }) => tags)).toEqual(Array(3).fill(["selector"]));
});
