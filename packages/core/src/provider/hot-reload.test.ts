import { createScope, defaultScope, enableHotReload, origin } from "@headwater/core";
import { providers, storeManager } from "@headwater/core";
import { isolateTests } from "../../test/support/manual";

isolateTests();
beforeAll(enableHotReload);

const declare = (id, data, options) => origin(() => data, { id, ...options });

test("a provider declared again keeps the id, its settings and its place in snapshots", async () => {
  const warn = jest.spyOn(console, "warn");
  providers.getById("books").config({ cacheTime: 5000 });
  await declare("books", "old").query(1).read();
  const books = declare("books", "new");
  await books.read();
  expect([books.id, books.options.cacheTime, warn.mock.calls]).toEqual(["books", 5000, []]);
  expect(providers.getById("books").elements).toEqual([books]);
  expect(defaultScope.dehydrate().entries).toMatchObject([{ id: "books", data: "new" }]);
});

test("the Redux store shows the new provider, and none of the old one's children", async () => {
  const states = () => storeManager.store.getState().dataProvider;
  states();
  const child = declare("shelves", "old").query(1);
  await child.read();
  await declare("shelves", "new").read();
  expect([states().shelves.data, states()[child.id]]).toEqual(["new", undefined]);
});

test("a scope's twin is replaced too", async () => {
  const scope = createScope();
  await scope.get(declare("authors", "old")).read();
  await scope.get(declare("authors", "new")).read();
  expect(scope.dehydrate().entries).toMatchObject([{ id: "authors", data: "new" }]);
});

test("the earlier provider's interval stops, and a logout still empties it", async () => {
  jest.useFakeTimers();
  const old = declare("mail", "private", { cleanCacheInterval: 100 });
  await old.read();
  declare("mail", "private");
  await jest.advanceTimersByTimeAsync(500);
  expect(old.meta.stale).toBe(false);
  providers.reset();
  expect(old.state.data).toBeUndefined();
});
