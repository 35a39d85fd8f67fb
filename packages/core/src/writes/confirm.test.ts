import {
  addPlugin,
  confirmedDataOf,
  createScope,
  derive,
  entity,
  paginate,
  providers,
  select,
  together,
  write,
} from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const add = (row) => (list) => [...list, row];
const adding = (list, draft = "draft") => ({
  optimistic: (edit) => edit(list, add(draft)),
  confirm: (edit, answer) => edit(list, add(answer)),
});

async function watched(data, options) {
  const server = served(data, options);
  server.seen = shown(server.provider);
  await flush();
  return server;
}

test("the answer takes the layer's place in one step, with no request", async () => {
  const list = await watched(["a"]);
  await begin(adding(list.provider)).succeed("b");
  expect(list.seen).toEqual([undefined, ["a"], ["a", "draft"], ["a", "b"]]);
  expect(confirmedDataOf(list.provider)).toEqual(["a", "b"]);
  expect([list.reads, list.provider.meta.stale]).toEqual([1, false]);
});

test("selectors follow the answer, and never show the list without the row", async () => {
  const list = served(["a"]);
  const later = shown(select(async ({ get }) => (await get(list.provider)).join()));
  const atOnce = shown(derive(({ get }) => get(list.provider).join()));
  await flush();
  const pending = begin(adding(list.provider));
  await flush();
  await pending.succeed("b");
  for (const seen of [later, atOnce]) expect(seen).toEqual([undefined, "a", "a,draft", "a,b"]);
  expect(list.reads).toBe(1);
});

test.each([
  [0, 1, ["a", "0", "y"]],
  [1, 0, ["a", "1", "x"]],
])("the layers of other writes stay on top (%d, then %d)", async (first, second, between) => {
  const list = await watched(["a"]);
  const writes = ["x", "y"].map((draft) => begin(adding(list.provider, draft)));
  await writes[first].succeed(`${first}`);
  expect(list.provider.state.data).toEqual(between);
  await writes[second].succeed(`${second}`);
  expect([list.provider.state.data, list.reads]).toEqual([["a", `${first}`, `${second}`], 1]);
});

test("the other edited providers are cleaned, and so is what cleans names", async () => {
  const [spared, edited, named] = await Promise.all([1, 2, 3].map(() => watched([])));
  await begin({
    optimistic: (edit) => [spared, edited].forEach(({ provider }) => edit(provider, add(0))),
    confirm: (edit) => [spared, named].forEach(({ provider }) => edit(provider, add(1))),
    cleans: [named.provider],
  }).succeed();
  expect([spared.reads, edited.reads, named.reads]).toEqual([1, 2, 2]);
  expect(named.seen).toContainEqual([1]);
});

test("the implicit clean of a family passes over the members that hold the answer", async () => {
  const { provider, calls, answer } = manual();
  const [open, closed] = ["open", "closed"].map((status) => provider.query({ status }));
  for (const [at, each] of [provider, open, closed].entries()) {
    shown(each);
    await answer(at, []);
  }
  await begin({
    optimistic: (edit) => edit(provider, add(0)),
    confirm: (edit) => [provider, open].forEach((each) => edit(each, add(1))),
  }).succeed();
  expect(calls.slice(3).map(({ query }) => query)).toEqual([{ status: "closed" }]);
});

test.each([
  ["its layer hid the refetch", true],
  ["the refetch has the row already", false],
])("a clean that came during the write is honoured, though %s", async (_, isOptimistic) => {
  const list = await watched(["a"]);
  const { optimistic, confirm } = adding(list.provider);
  const pending = begin(isOptimistic ? { optimistic, confirm } : { confirm });
  list.data = ["a", "other", "b"];
  list.provider.cleanCache();
  await flush();
  await pending.succeed("b");
  expect(list.provider.state.data).toEqual(["a", "other", "b"]);
});

test("a list that was stale or lapsed takes the answer, and is still due to be read", async () => {
  jest.useFakeTimers();
  const [stale, lapsed] = [served(["a"]), served(["a"], { cacheTime: 50 })];
  await Promise.all([stale.provider.read(), lapsed.provider.read()]);
  stale.provider.cleanCache();
  jest.advanceTimersByTime(60);
  for (const { provider } of [stale, lapsed]) {
    await begin(adding(provider)).succeed("b");
    expect([provider.state.data, provider.meta.stale]).toEqual([["a", "b"], true]);
  }
});

test("only an updater that takes no argument fills a provider that has no data", async () => {
  const [list, detail] = [served(["a", "b"]), served("fetched")];
  await begin({
    confirm(edit, answer) {
      edit(list.provider, add(answer));
      edit(detail.provider, () => answer);
    },
  }).succeed("b");
  expect([await list.provider.read(), await detail.provider.read()]).toEqual([["a", "b"], "b"]);
});

describe.each([
  ["a default", (rows = []) => [...rows, "saved"]],
  ["a rest parameter", (...[rows]) => [...(rows ?? []), "saved"]],
])("an updater that takes the data through %s", (_, update) => {
  test("doesn't fill a provider that has no data", async () => {
    const { provider } = served(["a", "saved"]);
    await begin({ confirm: (edit) => edit(provider, update) }).succeed();
    expect(await provider.read()).toEqual(["a", "saved"]);
  });

  test("doesn't make stale data fresh", async () => {
    const { provider } = served(["a"]);
    await provider.read();
    provider.cleanCache();
    await begin({ confirm: (edit) => edit(provider, update) }).succeed();
    expect([provider.state.data, provider.meta.stale]).toEqual([["a", "saved"], true]);
  });
});

test("a clean in the same step as the write's start leaves the answer stale", async () => {
  const { provider } = served(["a"]);
  await provider.read();
  let pending;
  together(() => {
    pending = begin({ confirm: (edit) => edit(provider, () => ["saved"]) });
    provider.cleanCache();
  });
  await pending.succeed();
  expect([provider.state.data, provider.meta.stale]).toEqual([["saved"], true]);
});

test("an answer that comes after a later write's answer is checked by a fetch", async () => {
  const detail = await watched("old");
  const options = { confirm: (edit, answer) => edit(detail.provider, () => answer) };
  const [first, second] = [begin(options), begin(options)];
  await second.succeed((detail.data = "second"));
  await first.succeed("first");
  expect(detail.provider.state.data).toBe("second");
});

test.each([
  ["confirm", () => JSON.parse("{")],
  ["an updater", (edit, list) => (edit(list, add("b")), edit(list, () => JSON.parse("{")))],
])("a throw in %s is reported, and the write cleans as if it had none", async (_, confirm) => {
  const reported = jest.spyOn(console, "error").mockImplementation(() => {});
  const list = await watched(["a"]);
  const pending = begin({
    ...adding(list.provider),
    confirm: (edit) => confirm(edit, list.provider),
  });
  list.data = ["a", "b", "c"];
  await pending.succeed("b");
  expect(await pending.done).toBe("b");
  expect(reported.mock.calls).toEqual([[expect.any(SyntaxError)]]);
  expect(list.seen.slice(2)).not.toContainEqual(["a"]);
  expect(list.provider.state.data).toEqual(["a", "b", "c"]);
});

test("it runs neither after a failure nor after a reset", async () => {
  const confirm = jest.fn();
  await begin({ confirm }).fail();
  const pending = begin({ confirm });
  providers.reset();
  await pending.succeed();
  expect(confirm).not.toHaveBeenCalled();
});

test("an edit after confirm has returned does nothing, and warns", async () => {
  const warned = jest.spyOn(console, "warn").mockImplementation(() => {});
  const list = await watched([]);
  await begin({ confirm: async (edit) => (await null, edit(list.provider, add(1))) }).succeed();
  expect(list.provider.state.data).toEqual([]);
  expect(warned.mock.calls).toEqual([[expect.stringContaining("can't be async")]]);
});

test("an outer write's confirm spares what the write that it wraps has edited", async () => {
  const list = await watched(["a"]);
  const { optimistic, confirm } = adding(list.provider);
  await write(() => write(async () => "b", { optimistic }), { confirm });
  await flush();
  expect([list.provider.state.data, list.reads]).toEqual([["a", "b"], 1]);
});

test("it edits the twins of its scope, and no others", async () => {
  const list = await watched(["a"]);
  const scope = createScope();
  await scope.get(list.provider).read();
  await begin({ ...adding(list.provider), scope }).succeed("b");
  expect(await scope.get(list.provider).read()).toEqual(["a", "b"]);
  expect([list.provider.state.data, list.reads]).toEqual([["a"], 2]);
});

test("a selector can't keep an answer, so its origins are fetched", async () => {
  const list = served(["a"]);
  const copy = select(({ get }) => get(list.provider));
  const seen = shown(copy);
  await flush();
  list.data = ["a", "b"];
  await begin(adding(copy)).succeed("b");
  expect([seen.slice(2), list.reads]).toEqual([
    [
      ["a", "draft"],
      ["a", "b"],
    ],
    2,
  ]);
});

test("a feed gives the answer to its pages, so it outlasts the next page", async () => {
  const pages = served(({ page = 0 }) => [page]);
  const feed = paginate(pages.provider, { next: (_, all) => ({ page: all.length }) });
  shown(feed);
  await flush();
  const prepend = (row) => (all) => [[row, ...all[0]], ...all.slice(1)];
  await begin({
    optimistic: (edit) => edit(feed, prepend("draft")),
    confirm: (edit, answer) => edit(feed, prepend(answer)),
  }).succeed("b");
  expect([await feed.readMore(), pages.reads]).toEqual([[["b", 0], [1]], 2]);
});

describe("with an entity", () => {
  const like = (book) => ({ ...book, likes: book.likes + 1 });
  async function library() {
    const book = (id) => ({ id, likes: 0 });
    const [list, detail] = [await watched([book(1), book(2)]), await watched(book(1))];
    const books = entity({ key: ({ id }) => id, in: [list.provider, detail.provider] });
    const liking = (id) => ({
      optimistic: (edit) => edit(books.byId(id), like),
      confirm: (edit, answer) => edit(books.byId(id), () => answer),
    });
    const likes = () => [list.provider.state.data[0].likes, detail.provider.state.data.likes];
    return { list, detail, books, liking, likes, reads: () => list.reads + detail.reads - 2 };
  }

  test("the answer reaches every place, once, with no request", async () => {
    const { detail, liking, likes, reads } = await library();
    await begin(liking(1)).succeed({ id: 1, likes: 5 });
    expect([likes(), reads()]).toEqual([[5, 5], 0]);
    expect(detail.seen.slice(1).map((book) => book.likes)).toEqual([0, 1, 5]);
  });

  test("an answer that changes nothing takes the edit back", async () => {
    const { liking, likes, reads } = await library();
    await begin(liking(1)).succeed({ id: 1, likes: 0 });
    expect([likes(), reads()]).toEqual([[0, 0], 0]);
  });

  test("writes of different records may answer in any order", async () => {
    const { liking, likes, reads } = await library();
    const [first, second] = [begin(liking(1)), begin(liking(2))];
    await second.succeed({ id: 2, likes: 1 });
    expect(likes()).toEqual([1, 1]);
    await first.succeed({ id: 1, likes: 7 });
    expect([likes(), reads()]).toEqual([[7, 7], 0]);
  });

  test("answers for one record that come out of order are checked by a fetch", async () => {
    const { list, detail, liking, likes } = await library();
    const [first, second] = [begin(liking(1)), begin(liking(1))];
    list.data[0].likes = detail.data.likes = 2;
    await second.succeed({ id: 1, likes: 2 });
    await first.succeed({ id: 1, likes: 1 });
    expect(likes()).toEqual([2, 2]);
  });

  test("an answer that is stored in one place isn't edited again", async () => {
    const { list, detail, liking, likes } = await library();
    list.data[0].likes = 1;
    await begin({
      ...liking(1),
      confirm: (edit, answer) => edit(detail.provider, () => answer),
    }).succeed({ id: 1, likes: 1 });
    expect([likes(), list.reads, detail.reads]).toEqual([[1, 1], 2, 1]);
    expect(detail.seen.map((book) => book?.likes)).not.toContain(2);
  });

  test("a list that the write also rearranged keeps that, and is fetched", async () => {
    const { list, liking } = await library();
    list.data.reverse();
    await begin({
      ...liking(1),
      optimistic: (edit) => edit(list.provider, (rows) => [...rows].reverse()),
    }).succeed({ id: 1, likes: 0 });
    expect([list.seen.slice(2).map(([{ id }]) => id), list.reads]).toEqual([[2], 2]);
  });

  test("no state has the optimistic edit over the answer, even within the step", async () => {
    const { detail, books, liking } = await library();
    const seen = new Set();
    const remove = addPlugin({
      changed: (each, _change, _payload, _old, { data }) =>
        each === detail.provider && seen.add(data.likes),
    });
    await begin({ ...liking(1), confirm: (edit) => edit(books.byId(1), like) }).succeed();
    remove();
    expect([...seen]).toEqual([1]);
  });

  test("plugins hear that each place was set, as other tabs must", async () => {
    const { list, detail, liking } = await library();
    const set = [];
    const remove = addPlugin({ changed: (each, change) => change === "setData" && set.push(each) });
    await begin(liking(1)).succeed({ id: 1, likes: 5 });
    remove();
    expect(set.map(({ id }) => id)).toEqual([list.provider.id, detail.provider.id]);
  });
});
