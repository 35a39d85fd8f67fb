import { batch, createScope, paginate, select, write } from "@headwater/core";
import { deferred, flush, isolateTests, shown } from "../support/manual";

isolateTests();

function manualBatch(options) {
  const calls = [];
  const scope = createScope();
  const original = batch((queries, { signal }) => {
    const ids = queries.map(({ id }) => id);
    return (calls[calls.length] = { ...deferred(), ids, signal }).promise;
  }, options);
  const user = (id) => scope.get(original).query({ id });
  const outcomes = (...ids) =>
    Promise.all(
      ids.map((id) =>
        user(id)
          .read()
          .catch((error) => (error.name === "AbortError" ? error.name : error.code)),
      ),
    );
  return { scope, original, calls, user, outcomes };
}

describe("a mock of a batch", () => {
  test("answers each child by itself, and nothing is fetched", async () => {
    const { scope, original, calls, outcomes } = manualBatch();
    scope.mock(original, ({ query }) => `mock ${query.id}`);
    expect(await outcomes(1, 2)).toEqual(["mock 1", "mock 2"]);
    expect(calls).toEqual([]);
  });

  test("that names one child leaves the others to go out together", async () => {
    const { scope, original, calls, outcomes } = manualBatch();
    scope.mock(original.query({ id: 2 }), () => "mock");
    const reads = outcomes(1, 2, 3);
    await flush();
    calls[0].resolve(calls[0].ids);
    expect(await reads).toEqual([1, "mock", 3]);
  });

  test("made while a call is out isn't replaced by its answer", async () => {
    const { scope, original, calls, user } = manualBatch();
    const seen = shown(user(1));
    await flush();
    scope.mock(original, () => "mock");
    await flush();
    calls[0].resolve(["real"]);
    await flush();
    expect(seen).toEqual([undefined, "mock"]);
  });

  test("once undone, has its subscribed children fetched in one call", async () => {
    const { scope, original, calls, user } = manualBatch();
    const undo = scope.mock(original, () => "mock");
    [1, 2].forEach((id) => shown(user(id)));
    await flush();
    undo();
    await flush();
    expect(calls.map(({ ids }) => ids)).toEqual([[1, 2]]);
  });
});

test("a child that is cancelled and read again in one tick is asked for once, under a live signal", async () => {
  const { calls, user, outcomes } = manualBatch();
  const first = outcomes(1);
  user(1).cancel();
  const second = outcomes(1);
  await flush();
  expect(calls.map(({ ids, signal }) => [ids, signal.aborted])).toEqual([[[1], false]]);
  calls[0].resolve(["one"]);
  expect([await second, user(1).state.data]).toEqual([["one"], "one"]);
  expect(await first).toEqual(["AbortError"]);
});

test("a reset while reads gather sends only those made after it", async () => {
  const { scope, calls, outcomes } = manualBatch();
  void outcomes(1, 2);
  scope.reset();
  void outcomes(2, 3);
  await flush();
  expect(calls.map(({ ids }) => ids)).toEqual([[2, 3]]);
});

test("a reset aborts the call that is out, and its answer never shows", async () => {
  const { scope, calls, user } = manualBatch();
  const seen = shown(user(1));
  await flush();
  scope.reset();
  await flush();
  calls[1].resolve(["bob"]);
  calls[0].resolve(["ann"]);
  await flush();
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  expect(seen).toEqual([undefined, "bob"]);
});

test("disposing of the scope while reads gather sends nothing", async () => {
  const { scope, calls, outcomes } = manualBatch();
  void outcomes(1);
  scope.dispose();
  await flush();
  expect(calls).toEqual([]);
});

test("parse checks each result, and fails its child alone", async () => {
  const { calls, outcomes } = manualBatch({ parse: (text) => text.toUpperCase() });
  const reads = outcomes(1, 2);
  await flush();
  calls[0].resolve(["one", null]);
  expect(await reads).toEqual(["ONE", "INVALID_DATA"]);
});

test("a write that edits several children has them read again in one call", async () => {
  const { scope, calls, user } = manualBatch();
  const both = scope.get(select(async ({ get }) => (await get([user(1), user(2)])).join()));
  const seen = shown(both);
  await flush();
  calls[0].resolve(["a", "b"]);
  await flush();
  const optimistic = (edit) => [1, 2].forEach((id) => edit(user(id), (name) => `${name}?`));
  await write(flush, { scope, optimistic });
  await flush();
  calls[1].resolve(["A", "B"]);
  await flush();
  expect(calls).toHaveLength(2);
  expect(seen).toEqual([undefined, "a,b", "a?,b?", "A,B"]);
});

test("feeds over one batch load their next pages together", async () => {
  const fetcher = jest.fn((queries) => queries.map(({ list, at = 0 }) => ({ list, at })));
  const feed = paginate(batch(fetcher), { next: ({ at }) => ({ at: at + 1 }) });
  const lists = ["x", "y"].map((list) => feed.query({ list }));
  await Promise.all(lists.map((list) => list.read()));
  const pages = await Promise.all(lists.map((list) => list.readMore()));
  expect(pages.flat().map(({ list, at }) => list + at)).toEqual(["x0", "x1", "y0", "y1"]);
  expect(fetcher).toHaveBeenCalledTimes(2);
});
