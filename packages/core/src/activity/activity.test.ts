import {
  activity,
  addPlugin,
  createScope,
  defaultScope,
  derive,
  providers,
  select,
  storeManager,
  write,
} from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { deferred, flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();
afterEach(() => providers.reset({ refetch: false }));

const namesIn = ({ state }) => state.data.writes.map(({ name }) => name);

test("it counts the origins that are being fetched, also those from before its first use", async () => {
  const [a, b] = [manual(), manual()];
  void a.provider.read();
  const seen = shown(activity);
  void select(({ get }) => get(b.provider)).read();
  expect(activity.state.data.reads).toBe(2);
  await a.answer(0, 1);
  b.provider.cancel();
  await flush();
  seen.stop();
  expect(seen.map(({ reads }) => reads)).toEqual([1, 2, 1, 0]);
});

test("an origin with two fetches in flight counts once, until the newer has ended", async () => {
  const { provider, answer } = manual();
  shown(provider);
  provider.cleanCache();
  await answer(0, "old");
  expect(activity.state.data.reads).toBe(1);
  await answer(1, "new");
  expect(activity.state.data.reads).toBe(0);
});

test("it lists the pending writes, and selectors follow it", async () => {
  const isSaving = shown(derive(({ get }) => get(activity).writes.length > 0));
  const count = shown(select(async ({ get }) => (await get(activity)).writes.length));
  await flush();
  const [first, second] = [begin({ name: "a", input: 1, meta: "m" }), begin({ name: "b" })];
  expect(activity.state.data.writes).toMatchObject([{ input: 1, meta: "m" }, { name: "b" }]);
  await flush();
  await first.fail();
  await second.succeed();
  [isSaving, count].forEach(({ stop }) => stop());
  expect([isSaving.slice(-3), count.slice(-4)]).toEqual([
    [false, true, false],
    [0, 2, 1, 0],
  ]);
});

test.each([
  ["returns its promise", (inner) => () => inner()],
  ["awaits it", (inner) => async () => void (await inner())],
  ["passes it the signal", (inner) => async (args) => (await null, inner(args.signal))],
])("only the outer write counts, if its action %s", async (_, wrap) => {
  const answer = deferred();
  const done = write(
    wrap((signal) => write(() => answer.promise, { name: "inner", signal })),
    { name: "outer" },
  );
  await flush();
  expect(namesIn(activity)).toEqual(["outer"]);
  answer.resolve();
  await done;
  expect(namesIn(activity)).toEqual([]);
});

test("a write that outlasts the one that began it counts from then on", async () => {
  await write(() => void begin({ name: "inner" }), { name: "outer" });
  expect(namesIn(activity)).toEqual(["inner"]);
});

test("tags and name narrow it, and other activity tells its subscribers nothing", async () => {
  const [books, users] = [manual({ tags: "shop" }), manual({ id: "users" })];
  const shop = activity.query({ tags: ["shop", "other"] });
  const seen = shown(shop);
  users.provider.query({ id: 1 }).read().catch(String);
  begin({ name: "login" });
  await flush();
  expect(seen).toEqual([{ reads: 0, writes: [] }]);
  books.provider.read().catch(String);
  begin({ name: "edit", optimistic: (edit) => edit(books.provider, (data) => data) });
  begin({ name: "clean", cleans: ["shop"] });
  expect([shop.state.data.reads, namesIn(shop)]).toEqual([1, ["edit", "clean"]]);
  expect(namesIn(activity.query({ name: "login" }))).toEqual(["login"]);
  expect(activity.query({ name: "users" }).state.data).toEqual({ reads: 1, writes: [] });
});

test("each scope has its own, which a reset empties", async () => {
  const scope = createScope();
  const seen = shown(scope.get(activity));
  scope.get(manual().provider).read().catch(String);
  begin({ scope, name: "scoped" });
  expect(namesIn(scope.get(activity.query({ name: "scoped" })))).toEqual(["scoped"]);
  expect([seen.at(-1).reads, activity.state.data]).toEqual([1, { reads: 0, writes: [] }]);
  scope.reset();
  expect(seen.at(-1)).toEqual({ reads: 0, writes: [] });
});

test("it is in no group, snapshot or store, and no plugin hears of it", async () => {
  const scope = createScope();
  const heard = jest.fn();
  const remove = addPlugin({ created: heard, changed: heard, incoming: heard });
  scope.providers.onNewProvider(heard);
  const store = storeManager.store;
  for (const each of [scope, defaultScope]) {
    shown(each.get(activity).query({ name: "x" }));
    await begin({ scope: each, name: "x" }).succeed();
  }
  remove();
  expect([scope.providers.size, scope.dehydrate().entries]).toEqual([0, []]);
  expect(JSON.stringify(store.getState())).not.toContain("writes");
  expect(heard.mock.calls.filter(([each]) => each instanceof activity.constructor).length).toBe(0);
});

test("a fetch that a newer one has outrun no longer counts", async () => {
  const { provider, answer } = manual();
  void provider.read();
  provider.cleanCache();
  void provider.read();
  expect(activity.state.data.reads).toBe(1);
  await answer(1, "new");
  expect(activity.state.data.reads).toBe(0);
});

test("its state is the same object while the same writes are pending", () => {
  const saves = activity.query({ name: "save" });
  begin({ name: "save" });
  const { state } = saves;
  begin({ name: "other" });
  expect(saves.state).toBe(state);
});

test("its state is one object before subscribers hear of a fetch, and then is the one they got", async () => {
  const scope = createScope();
  const [own, listener] = [scope.get(activity), jest.fn()];
  own.subscribe(listener);
  void scope.get(manual().provider).read();
  expect(own.state).toBe(own.state);
  await flush();
  expect(own.state).toBe(listener.mock.lastCall[0]);
});

test("a write that a logout's action begins counts in its place", () => {
  const scope = createScope();
  const logOut = () => {
    scope.reset();
    return begin({ scope, name: "visit" }).done;
  };
  void write(logOut, { scope, name: "log out" });
  expect(namesIn(scope.get(activity))).toEqual(["visit"]);
});

test("nothing is under way in a scope that has been disposed of", () => {
  const scope = createScope();
  const own = scope.get(activity);
  const startFetch = () => scope.get(manual().provider).read().catch(String);
  startFetch();
  expect(own.state.data.reads).toBe(1);
  startFetch();
  scope.dispose();
  expect(own.state.data.reads).toBe(0);
});
