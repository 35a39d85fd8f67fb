// What is fetched again, and what plugins hear, once a write has stored its answer.
import { addPlugin, createScope, entity, select } from "@headwater/core";
import { confirmedBy } from "@headwater/core/addon";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const add = (row) => (list) => [...list, row];

/** Makes a write whose `confirm` runs these updaters on one provider. */
const confirming = (provider, ...updates) =>
  begin({ confirm: (edit) => updates.forEach((update) => edit(provider, update)) });

async function withPlugin(plugin, act) {
  const remove = addPlugin(plugin);
  await act().finally(remove);
}

describe("a provider is fetched again", () => {
  test("if it was stale, however many edits the answer makes", async () => {
    const { provider } = served([]);
    await provider.read();
    provider.cleanCache();
    await confirming(provider, add("a"), add("b")).succeed();
    expect([provider.state.data, provider.meta.stale]).toEqual([["a", "b"], true]);
  });

  test("if its first fetch is still under way", async () => {
    const { provider, answer } = manual();
    shown(provider);
    await flush();
    await confirming(provider, add("saved")).succeed();
    await answer(0, []);
    await answer(1, ["saved"]);
    expect(provider.state.data).toEqual(["saved"]);
  });

  test("if it loaded during the write, and so may have had the change already", async () => {
    const { provider } = served(["saved"]);
    const pending = confirming(provider, add("saved"));
    await provider.read();
    await pending.succeed();
    expect(await provider.read()).toEqual(["saved"]);
  });

  test("if it was hydrated during the write", async () => {
    const { provider } = served(["saved"], { id: "hydrated" });
    const [server, scope] = [createScope(), createScope()];
    const list = scope.get(provider);
    const pending = begin({ scope, confirm: (edit) => edit(list, add("saved")) });
    await server.get(provider).read();
    scope.hydrate(server.dehydrate());
    expect(list.state.data).toEqual(["saved"]);
    await pending.succeed();
    expect(await list.read()).toEqual(["saved"]);
  });

  test("if cleans names it, though its throttle has just let a clean through", async () => {
    const [named, answered] = [served([], { cleanCacheThrottle: 1000 }), served([])];
    jest.useFakeTimers();
    named.provider.cleanCache();
    await named.provider.read();
    const confirm = (edit) => edit(answered.provider, () => ["saved"]);
    await begin({ confirm, cleans: [named.provider] }).succeed();
    expect(named.provider.meta.stale).toBe(true);
  });
});

test("an answer that replaces the data and then adds to it costs no fetch", async () => {
  const { provider } = served([]);
  await confirming(provider, () => ["a"], add("b")).succeed();
  expect(await provider.read()).toEqual(["a", "b"]);
});

test("an answer doesn't bring back what another write has removed meanwhile", async () => {
  const { provider } = served("old");
  await provider.read();
  const saving = confirming(provider, () => "saved");
  await begin({ removes: [provider] }).succeed();
  await saving.succeed();
  expect(provider.state).toMatchObject({ data: undefined, loaded: false });
});

describe("a selector", () => {
  test("shows the answer while its origins are fetched", async () => {
    const { provider, answer } = manual();
    const copy = select(({ get }) => get(provider));
    shown(copy);
    await answer(0, ["a"]);
    await confirming(copy, add("saved")).succeed();
    expect(copy.state).toMatchObject({ data: ["a", "saved"], loading: true });
  });

  test("that has no data takes no answer", async () => {
    const update = jest.fn(add("saved"));
    await confirming(
      select(() => []),
      update,
    ).succeed();
    expect(update).not.toHaveBeenCalled();
  });
});

describe("a list that holds an entity's record", () => {
  const like = (book) => ({ ...book, likes: 1 });

  /** The list holds book 1, and its child holds no book. */
  async function library(options) {
    const list = served(({ page }) => (page ? [] : [{ id: 1, likes: 0 }]), options).provider;
    const child = list.query({ page: 2 });
    await Promise.all([list.read(), child.read()]);
    const book = entity({ key: ({ id }) => id, in: [list] }).byId(1);
    const liking = (edit) => edit(book, like);
    const likingAndAdding = (edit) => (liking(edit), edit(list, add({ id: 2 })));
    return { list, child, liking, likingAndAdding };
  }

  test("keeps its children fresh if only the record was edited", async () => {
    const { list, child, liking } = await library();
    await begin({ optimistic: liking, confirm: liking }).succeed();
    expect([list.meta.stale, child.meta.stale]).toEqual([false, false]);
  });

  test("has its children cleaned if it was edited itself too", async () => {
    const { list, child, likingAndAdding } = await library();
    const confirm = (edit) => edit(list, () => [{ id: 1, likes: 1 }, { id: 2 }]);
    await begin({ optimistic: likingAndAdding, confirm }).succeed();
    expect([list.meta.stale, child.meta.stale]).toEqual([false, true]);
  });

  test("isn't renewed by the answer once its cacheTime has passed", async () => {
    jest.useFakeTimers();
    const { list, likingAndAdding } = await library({ cacheTime: 50 });
    jest.advanceTimersByTime(60);
    await begin({ confirm: likingAndAdding }).succeed();
    expect([list.state.data.length, list.meta.stale]).toEqual([2, true]);
  });

  test("isn't announced as set if it is about to be cleaned", async () => {
    const { list, liking } = await library();
    const changes = [];
    const changed = (each, change) => each === list && changes.push(change);
    await withPlugin({ changed }, begin({ confirm: liking, cleans: [list] }).succeed);
    expect(list.state.data).toEqual([{ id: 1, likes: 1 }]);
    expect(changes).not.toContain("setData");
  });
});

describe("plugins", () => {
  test.each([
    ["a parent that holds the answer, for the children in other tabs", true, true, 1],
    ["a parent that lacks the answer", true, false, 1],
    ["a provider that holds the answer and has no children", false, true, 0],
  ])("hear as many cleans as are due of %s", async (_, hasChild, isAnswered, count) => {
    const { provider } = served([]);
    await provider.read();
    if (hasChild) await provider.query({ page: 2 }).read();
    const edits = (edit) => edit(provider, add("a"));
    const pending = begin({ optimistic: edits, confirm: isAnswered ? edits : undefined });
    const heard = [];
    const cleaned = (each, options) => each === provider && heard.push(options);
    await withPlugin({ cleaned }, pending.succeed);
    expect(heard).toEqual(Array(count).fill({ force: true }));
    expect(provider.meta.stale).toBe(!isAnswered);
  });

  test("find each provider that it has edited once in the write's record", async () => {
    const [first, second] = ["first", "second"].map((id) => served([], { id }).provider);
    await Promise.all([first.read(), second.read()]);
    const records = [];
    const ids = (list) => list.map(({ id }) => id);
    const wrote = (record) => records.push([ids(record.edited), ids(confirmedBy(record))]);
    await withPlugin({ wrote }, () =>
      begin({
        optimistic: (edit) => edit(first, add("draft")),
        confirm: (edit) => [first, second, second].forEach((each) => edit(each, add("saved"))),
      }).succeed(),
    );
    expect(records).toEqual([
      [["first"], []],
      [
        ["first", "second"],
        ["first", "second"],
      ],
    ]);
  });
});
