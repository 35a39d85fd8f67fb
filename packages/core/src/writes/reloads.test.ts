import { addPlugin, createScope, providers, select, Selector, write } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import {
  collect,
  deferred,
  flush,
  isolateTests,
  manual,
  served,
  shown,
} from "../../test/support/manual";

isolateTests();

async function cleaning(watch = shown) {
  const source = manual();
  const seen = watch(source.provider);
  await source.answer(0, "old");
  const options = { cleans: [source.provider], waitForReload: true };
  return { ...source, seen, options };
}

test("the write settles as usual, and its promise waits for the reload", async () => {
  const { provider, answer, options } = await cleaning();
  const pending = begin({ ...options, queue: "q" });
  const next = begin({ queue: "q" });
  await pending.succeed(7);
  await next.succeed();
  expect([pending.isDone, next.isDone]).toEqual([false, true]);
  await answer(1, "new");
  expect([await pending.done, provider.state.data]).toEqual([7, "new"]);
});

test("it waits for a subscribed selector, and for no provider without a subscriber", async () => {
  let loud;
  const { answer, options } = await cleaning((provider) =>
    shown((loud = select(async ({ get }) => `${await get(provider)}!`))),
  );
  const unwatched = manual();
  void unwatched.provider.read();
  const pending = begin({ ...options, cleans: [...options.cleans, unwatched.provider] });
  const atEnd = pending.done.then(() => loud.state.data);
  await pending.succeed();
  await answer(1, "new");
  expect(await atEnd).toBe("new!");
});

test.each([
  ["the reload fails", ({ calls }) => calls[1].reject(new Error("down"))],
  ["the reload is cancelled", ({ provider }) => provider.cancel()],
  ["the subscriber leaves", ({ seen }) => seen.stop()],
  ["the scope is reset", () => providers.reset()],
  ["cleans never stop", ({ provider, calls }) => (provider.cleanCache(), calls[1].resolve("new"))],
])("it resolves when %s", async (_, act) => {
  const world = await cleaning();
  const pending = begin(world.options);
  await pending.succeed();
  expect(pending.isDone).toBe(false);
  act(world);
  await flush();
  expect(pending.isDone).toBe(true);
  await pending.done;
});

test("it resolves when its scope is disposed of", async () => {
  const scope = createScope();
  const { options } = await cleaning((provider) => shown(scope.get(provider)));
  const pending = begin({ ...options, scope });
  await pending.succeed();
  expect(pending.isDone).toBe(false);
  scope.dispose();
  await pending.done;
});

test("a reload that is put off for a later write is still waited for", async () => {
  const { provider, answer, options } = await cleaning();
  const pending = begin(options);
  const later = begin({ optimistic: (edit) => edit(provider, () => "draft") });
  await pending.succeed();
  await later.fail();
  expect(pending.isDone).toBe(false);
  await answer(1, "new");
  expect(pending.isDone).toBe(true);
});

test("it doesn't wait for an earlier write, whose action may be waiting for it", async () => {
  const { provider, options } = await cleaning();
  const action = async () => (await null, write(() => 7, options));
  expect(await write(action, { optimistic: (edit) => edit(provider, () => "draft") })).toBe(7);
});

test("it waits for what the writes within its action have cleaned", async () => {
  const { provider, answer } = await cleaning();
  const action = async () => void (await write(() => {}, { cleans: [provider] }));
  const atEnd = write(action, { waitForReload: true }).then(() => provider.state.data);
  await answer(1, "new");
  expect(await atEnd).toBe("new");
});

describe("with other writes pending", () => {
  const drafting = (...edited) =>
    begin({ optimistic: (edit) => edited.forEach((each) => edit(each, () => "draft")) });

  test("it waits for a later write, whatever else that and earlier ones edit", async () => {
    const { provider, answer, options } = await cleaning();
    const other = manual().provider;
    drafting(other);
    const pending = begin(options);
    const later = drafting(provider, other);
    await pending.succeed();
    expect(pending.isDone).toBe(false);
    await later.fail();
    await answer(1, "new");
    expect(pending.isDone).toBe(true);
  });

  test("it doesn't wait if an earlier write edits the provider as well as a later one", async () => {
    const { provider, options } = await cleaning();
    drafting(provider);
    const pending = begin(options);
    drafting(provider);
    await pending.succeed();
    expect(pending.isDone).toBe(true);
  });

  test("it doesn't wait for the cleans of a write that its action began and left behind", async () => {
    const [own, other] = [await cleaning(), await cleaning()];
    let inner;
    const resolved = jest.fn();
    const action = () => void (inner = begin({ cleans: [other.provider] }));
    void write(action, own.options).then(resolved);
    await flush();
    await inner.succeed();
    await own.answer(1, "new");
    expect(resolved).toHaveBeenCalled();
  });
});

test.each(["resolve", "reject"])(
  "a fetch from before the write doesn't end the wait, if it is to %s",
  async (end) => {
    const { provider, calls, answer, options } = await cleaning();
    provider.cleanCache();
    await flush();
    const pending = begin(options);
    await pending.succeed();
    calls[1][end]("too early");
    await flush();
    expect(pending.isDone).toBe(false);
    await answer(2, "new");
    expect(pending.isDone).toBe(true);
  },
);

test("a reload that fails ends the wait, though another has begun since", async () => {
  const { provider, calls, options } = await cleaning();
  const pending = begin(options);
  await pending.succeed();
  provider.cleanCache();
  await flush();
  calls[1].reject(new Error("down"));
  await flush();
  expect([pending.isDone, calls.length]).toEqual([true, 3]);
});

test("a selector's preview of a later edit doesn't end the wait for its result", async () => {
  const name = served("saved").provider;
  const lastStep = deferred();
  const step = (_query, both) => (both[1] === "new" ? lastStep.promise : both);
  let join;
  const { answer, options } = await cleaning((source) =>
    shown((join = new Selector([name, source], step))),
  );
  const pending = begin(options);
  await pending.succeed();
  begin({ optimistic: (edit) => edit(name, () => "draft") });
  await answer(1, "new");
  expect([join.state.data, pending.isDone]).toEqual([["draft", "old"], false]);
  lastStep.resolve("joined");
  await flush();
  expect(pending.isDone).toBe(true);
});

test("once the wait is over, the write's input is released", async () => {
  const { answer, options } = await cleaning();
  const input = new WeakRef({ title: "Emma" });
  void write(() => {}, { ...options, input: input.deref() });
  await answer(1, "new");
  await collect(2);
  expect(input.deref()).toBeUndefined();
});

test("a write's record has its input, meta and error", async () => {
  const records = [];
  const remove = addPlugin({ wrote: (record) => records.push({ ...record }) });
  const error = new Error("refused");
  await begin({ input: 7, meta: { toast: false } }).fail(error);
  remove();
  expect(records).toMatchObject([
    { status: "pending", input: 7, meta: { toast: false }, error: undefined },
    { status: "failed", input: 7, meta: { toast: false }, error },
  ]);
});
