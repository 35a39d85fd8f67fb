import { createScope, providers, select, write } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

/** Starts a write that the test settles. */
function begin(provider, update, options) {
  const answer = deferred();
  const done = write(() => answer.promise, {
    optimistic: (edit) => edit(provider, update),
    ...options,
  });
  const settle = (how) => async () => {
    answer[how](new Error("refused"));
    await done.catch(() => {});
    await flush();
  };
  return { succeed: settle("resolve"), fail: settle("reject") };
}

const add = (row) => (list) => [...list, row];

async function loaded(data) {
  const source = manual();
  const seen = shown(source.provider);
  await source.answer(0, data);
  return { ...source, seen };
}

test("it resolves and rejects as the action does, a synchronous throw included", async () => {
  expect(await write(() => 5)).toBe(5);
  await expect(write(() => JSON.parse("{"))).rejects.toThrow(SyntaxError);
});

test("writes that only wrap one another cost one read between them", async () => {
  const server = served(1);
  shown(server.provider);
  await flush();
  const around = (action) => () => write(action, { cleans: [server.provider] });
  expect(await around(around(around(() => ++server.data)))()).toBe(2);
  await flush();
  expect([server.provider.state.data, server.reads]).toEqual([2, 2]);
});

test.each([
  [0, 1],
  [1, 0],
])("two failed additions leave the very first list (%d, %d)", async (...order) => {
  const first = ["a"];
  const { provider, calls } = await loaded(first);
  const writes = [begin(provider, add("b")), begin(provider, add("c"))];
  expect(await provider.read()).toEqual(["a", "b", "c"]);
  expect(provider.meta.pendingWrites).toBe(2);
  for (const at of order) await writes[at].fail();
  expect(await provider.read()).toBe(first);
  expect(calls).toHaveLength(1);
});

test("a failure takes back its own change and no other", async () => {
  const { provider } = await loaded({ x: 0, y: 0 });
  const first = begin(provider, (data) => ({ ...data, x: 1 }));
  begin(provider, (data) => ({ ...data, y: 1 }));
  await first.fail();
  expect(provider.state.data).toEqual({ x: 0, y: 1 });
});

test("after success the layer stays until a later read, even through a failed one", async () => {
  const { provider, calls, seen, answer } = await loaded(["a"]);
  await begin(provider, add("b?")).succeed();
  calls[1].reject(new Error("down"));
  await flush();
  provider.cleanCache();
  await answer(2, ["a", "b"]);
  expect(seen).toEqual([undefined, ["a"], ["a", "b?"], ["a", "b"]]);
});

test.each(["succeed", "fail"])(
  "an overlapping read is discarded, and repeated (%s)",
  async (how) => {
    const { provider, calls, answer } = await loaded(["a"]);
    const pending = begin(provider, add("b"));
    provider.cleanCache();
    const read = provider.read();
    await answer(1, ["a", "b"]);
    expect(await read).toEqual(["a", "b"]);
    await pending[how]();
    expect(calls).toHaveLength(3);
  },
);

test("a provider without data gets its layers when data arrives", async () => {
  const { provider, answer } = manual();
  const seen = shown(provider);
  begin(provider, add("b"));
  await answer(0, ["a"]);
  expect(seen).toEqual([undefined, ["a", "b"]]);
});

test("setData goes beneath a pending layer, and absorbs one that has succeeded", async () => {
  const { provider } = await loaded(["a"]);
  await begin(provider, add("b")).succeed();
  const pending = begin(provider, add("d"));
  provider.setData(add("c"));
  expect(provider.state.data).toEqual(["a", "b", "c", "d"]);
  await pending.fail();
  expect(provider.state.data).toEqual(["a", "b", "c"]);
});

test("a selector shows an edit and its rollback though another source is reloading", async () => {
  const [list, other] = [await loaded(["a"]), await loaded("!")];
  const size = select(async ({ get }) => (await get(list.provider)).length);
  const seen = shown(select(async ({ get }) => `${await get(other.provider)}${await get(size)}`));
  await flush();
  other.provider.cleanCache();
  await flush();
  const pending = begin(list.provider, add("b"));
  await flush();
  await pending.fail();
  await other.answer(1, "?");
  expect(seen).toEqual([undefined, "!1", "!2", "!1", "?1"]);
});

test("a selector shows an edit without waiting for a failed source's retry", async () => {
  const [list, broken] = [await loaded(["a"]), manual()];
  const join = async ({ get }) =>
    `${await get(list.provider)}${await get(broken.provider).catch(() => "?")}`;
  const seen = shown(select(join));
  await flush();
  broken.calls[0].reject(new Error("down"));
  await flush();
  begin(list.provider, add("b"));
  await flush();
  expect(seen).toEqual([undefined, "a?", "a,b?"]);
});

test("an edit isn't hurried into a mix of data from before and after one clean", async () => {
  const [list, other] = [await loaded(["old"]), await loaded("old")];
  const selector = select(async ({ get }) =>
    (await get([list.provider, other.provider])).join(" "),
  );
  const seen = shown(selector);
  await flush();
  selector.cleanDependenciesCache();
  await list.answer(1, ["new"]);
  other.provider.cleanCache();
  begin(list.provider, add("b"));
  await flush();
  await other.answer(-1, "new");
  expect(seen).toEqual([undefined, "old old", "new,b new"]);
});

test("a rollback reaches a selector though the edited source can't be reloaded", async () => {
  const [list, suffix] = [await loaded(["a"]), served("!").provider];
  const selector = select(async ({ get }) => (await get([list.provider, suffix])).join(""));
  const seen = shown(selector);
  await flush();
  selector.cleanDependenciesCache();
  await flush();
  list.calls[1].reject(new Error("down"));
  await flush();
  const pending = begin(list.provider, add("b"));
  await flush();
  await pending.fail();
  expect(seen).toEqual([undefined, "a!", "a,b!", "a!"]);
});

test("an edited selector doesn't flick back to its sources' old data", async () => {
  const server = served(["a"]);
  const selector = select(({ get }) => get(server.provider));
  const seen = shown(selector);
  await flush();
  const pending = begin(selector, add("b"));
  server.data = ["a", "b"];
  await pending.succeed();
  expect(seen).toEqual([undefined, ["a"], ["a", "b"]]);
});

test("providers and tags are cleaned on success only, throttled or not", async () => {
  const named = served(1, { cleanCacheThrottle: 60_000 }).provider;
  const tagged = served(1, { tags: "t" }).provider.query({});
  const stale = () => [named.meta.stale, tagged.meta.stale];
  named.cleanCache();
  await Promise.all([named.read(), tagged.read()]);
  await write(() => Promise.reject(new Error()), { cleans: [named, "t"] }).catch(() => {});
  expect(stale()).toEqual([false, false]);
  await write(() => {}, { cleans: [named, "t"] });
  expect(stale()).toEqual([true, true]);
});

test("a throwing updater, or a bad cleans, fails the write before its action and leaves no trace", async () => {
  const { provider } = await loaded(["a"]);
  const action = jest.fn();
  const optimistic = (edit) => [edit(provider, add("b")), edit(provider, (list) => list.no.such)];
  await expect(write(action, { optimistic })).rejects.toThrow(TypeError);
  await expect(write(action, { cleans: [undefined] })).rejects.toThrow("NOT_A_PROVIDER");
  expect(action).not.toHaveBeenCalled();
  expect(provider.state.data).toEqual(["a"]);
});

test("a queue runs in call order, past failures, and an aborted write lets none overtake", async () => {
  const first = deferred();
  const controller = new AbortController();
  const [second, third] = [jest.fn(), jest.fn()];
  const outcomes = Promise.allSettled([
    write(() => first.promise, { queue: "q" }),
    write(second, { queue: "q", signal: controller.signal }),
    write(third, { queue: "q" }),
  ]);
  controller.abort();
  await write(() => flush(), { queue: "another" });
  expect(third).not.toHaveBeenCalled();
  first.reject(new Error("refused"));
  expect((await outcomes).map(({ status }) => status)).toEqual([
    "rejected",
    "rejected",
    "fulfilled",
  ]);
  expect(second).not.toHaveBeenCalled();
});

test("a reset drops layers, aborts the write and never starts the ones queued", async () => {
  const { provider, answer } = await loaded(["ann's"]);
  const pending = begin(provider, add("draft"), { queue: "q" });
  const queued = jest.fn();
  const later = write(queued, { queue: "q" });
  providers.reset();
  await expect(later).rejects.toMatchObject({ name: "AbortError" });
  await answer(1, ["bob's"]);
  await pending.fail();
  expect(provider.state.data).toEqual(["bob's"]);
  expect(queued).not.toHaveBeenCalled();
});

test("in a scope, it edits that scope's twins and gets its context", async () => {
  const { provider } = served(["a"]);
  const scope = createScope({ context: { user: "ann" } });
  await Promise.all([provider.read(), scope.get(provider).read()]);
  begin(provider, add("b"), { scope });
  expect([provider.state.data, scope.get(provider).state.data]).toEqual([["a"], ["a", "b"]]);
  expect(await write(({ context }) => context.user, { scope })).toBe("ann");
});
