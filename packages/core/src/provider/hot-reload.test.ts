import { addPlugin, createScope, defaultScope, enableHotReload, origin } from "@headwater/core";
import { providers, select, storeManager } from "@headwater/core";
import { flush, isolateTests, served, shown } from "../../test/support/manual";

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

test("a clean of the earlier provider doesn't start its interval again", () => {
  jest.useFakeTimers();
  const old = declare("news", "old", { cleanCacheInterval: 100 });
  declare("news", "new");
  old.cleanCache();
  expect(jest.getTimerCount()).toBe(0);
});

test("in production, a provider declared again gets another id", () => {
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
  declare("loans", "old");
  expect(declare("loans", "new").id).toMatch(/^loans-\d+_\d+$/);
});

describe("in a scope that has replaced a twin", () => {
  let scope, server, old;
  beforeEach(() => {
    scope = createScope();
    server = served("private", { id: "inbox" });
    old = scope.get(server.provider);
  });
  afterEach(() => scope.dispose());

  const replace = () => scope.get(declare("inbox", "new"));

  test("plugins hear that its children are gone, but not its id", () => {
    const removed = jest.fn();
    addPlugin({ removed }, scope);
    const child = old.query(1);
    replace();
    expect(removed.mock.calls).toEqual([[child.id]]);
  });

  test.each(["reset", "dispose"])("%s empties the earlier twin and its children", async (end) => {
    const family = [old, old.query(1)];
    await Promise.all(family.map((each) => each.read()));
    replace();
    scope[end]();
    expect(family.map(({ state }) => state.data)).toEqual([undefined, undefined]);
  });

  test("a selector over the earlier twin gets the next user's data after a logout", async () => {
    const error = jest.spyOn(console, "error").mockImplementation(() => {});
    const seen = shown(scope.get(select(({ get }) => get(old))));
    await flush();
    replace();
    server.data = "the next user's";
    scope.reset();
    await flush();
    expect(seen).toEqual([undefined, "private", undefined, "the next user's"]);
    expect(error).not.toHaveBeenCalled();
  });
});
