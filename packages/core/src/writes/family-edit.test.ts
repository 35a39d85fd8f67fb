import { addPlugin, createScope, providers } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const tagging = (lists, row) => (edit) =>
  edit.each(lists, (rows, { page }) => [...rows, `${row}${page ?? ""}`]);

test("edit.each edits a provider and its descendants, and takes exactly that back", async () => {
  const { provider } = served([]);
  const members = [provider, provider.query({ page: 1 })];
  members.push(members[1].query({ page: 2 }));
  const before = await Promise.all(members.map((each) => each.read()));
  const pending = begin({ optimistic: tagging(provider, "x") });
  expect(members.map(({ state }) => state.data)).toEqual([["x"], ["x1"], ["x2"]]);
  await pending.fail();
  members.forEach(({ state }, at) => expect(state.data).toBe(before[at]));
});

test("it leaves the provider's parent and siblings alone", async () => {
  const { provider } = served([]);
  const members = [provider, provider.query({ page: 1 }), provider.query({ page: 2 })];
  await Promise.all(members.slice(0, 2).map((each) => each.read()));
  const pending = begin({ optimistic: tagging(members[1], "x") });
  await members[2].read();
  expect(members.map(({ state }) => state.data)).toEqual([[], ["x1"], []]);
  await pending.succeed();
  expect(members.map(({ meta }) => meta.stale)).toEqual([false, true, false]);
});

test("a child that loads during the write never shows without the edit", async () => {
  const server = served([]);
  const pending = begin({ optimistic: tagging(server.provider, "x") });
  const seen = shown(server.provider.query({ page: 1 }));
  await flush();
  server.data = ["saved"];
  await pending.succeed();
  expect(seen).toEqual([undefined, ["x1"], ["saved"]]);
  expect(await server.provider.query({ page: 2 }).read()).toEqual(["saved"]);
});

test("a first fetch that ends after the write has succeeded gets the edit too", async () => {
  const { provider, answer } = manual();
  const pending = begin({ optimistic: tagging(provider, "x") });
  const seen = shown(provider.query({ page: 1 }));
  await pending.succeed();
  await answer(0, []);
  await answer(1, ["saved"]);
  expect(seen).toEqual([undefined, ["x1"], ["saved"]]);
});

test("a late child's layers are in the order of the writes", async () => {
  const { provider } = served([]);
  const child = provider.query({ page: 1 });
  begin({ optimistic: tagging(provider, "a") });
  begin({ optimistic: (edit) => edit(child, (rows) => [...rows, "b"]) });
  begin({ optimistic: tagging(provider, "c") });
  expect(await child.read()).toEqual(["a1", "b", "c1"]);
  providers.reset();
  expect(await child.read()).toEqual([]);
});

test("in confirm it stores the answer in every loaded member, with no request", async () => {
  const server = served([]);
  const scope = createScope();
  const members = [1, 2].map((page) => scope.get(server.provider).query({ page }));
  members.forEach(shown);
  await flush();
  await begin({
    scope,
    optimistic: tagging(server.provider, "draft"),
    confirm: (edit, answer) => tagging(server.provider, answer)(edit),
  }).succeed("x");
  expect([members.map(({ state }) => state.data), server.reads]).toEqual([[["x1"], ["x2"]], 2]);
});

test("a child that is loading gets the layers in the order of the writes", async () => {
  const { provider, answer } = manual();
  begin({ optimistic: tagging(provider, "a") });
  const seen = shown(provider.query({ page: 1 }));
  await flush();
  begin({ optimistic: tagging(provider, "b") });
  await answer(0, []);
  expect(seen).toEqual([undefined, ["a1", "b1"]]);
});

test("it edits initial data, and data that has loaded as undefined", async () => {
  const initial = served([], { initialState: { data: ["initial"] } }).provider;
  const blank = served(undefined).provider;
  await blank.read();
  const update = (rows = []) => [...rows, "x"];
  begin({ optimistic: (edit) => [initial, blank].forEach((each) => edit.each(each, update)) });
  expect([initial.state.data, blank.state.data]).toEqual([["initial", "x"], ["x"]]);
});

test("the write's record lists the provider once, and only the members that it has edited", async () => {
  const { provider } = served([]);
  const [loaded] = [1, 2].map((page) => provider.query({ page }));
  await Promise.all([provider.read(), loaded.read()]);
  let edited;
  const remove = addPlugin({ wrote: (record) => (edited = record.edited) });
  begin({ optimistic: tagging(provider, "x") });
  remove();
  expect(edited.map(({ id }) => id)).toEqual([provider.id, loaded.id]);
});

test.each([
  ["fetched during the write is checked again", (child) => child.read(), true],
  ["set during the write stays fresh", (child) => child.setData([]), false],
])("after a failure, a child that was %s", async (_, fill, isStale) => {
  const { provider } = served([]);
  const child = provider.query({ page: 1 });
  const pending = begin({ optimistic: tagging(provider, "x") });
  await fill(child);
  await pending.fail();
  expect([child.state.data, child.meta.stale]).toEqual([[], isStale]);
});

test("an edit that succeeded before there was data isn't run for setData's updater", async () => {
  const reported = jest.spyOn(console, "error").mockImplementation(() => {});
  const { provider } = manual();
  shown(provider);
  await flush();
  await begin({ optimistic: tagging(provider, "x") }).succeed();
  provider.setData((rows) => rows ?? ["set"]);
  expect([provider.state.data, reported.mock.calls]).toEqual([["set"], []]);
});

test("a late child that has initial data gets the layers in the order of the writes", async () => {
  const { provider } = served([], { initialState: { data: ["initial"] } });
  begin({ optimistic: tagging(provider, "a") });
  const child = provider.query({ page: 1 });
  begin({ optimistic: tagging(provider, "b") });
  expect(await child.read()).toEqual(["a1", "b1"]);
});
