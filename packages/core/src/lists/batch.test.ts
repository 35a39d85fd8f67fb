import { batch, createScope, select, Selector } from "@headwater/core";
import { runInNewContext } from "node:vm";
import { deferred, flush, isolateTests, shown } from "../../test/support/manual";

isolateTests();

function users(options, answer = (id) => `user ${id}`) {
  const calls = [];
  const user = batch(
    (queries) => calls[calls.push(queries.map(({ id }) => id)) - 1].map(answer),
    options,
  );
  return { calls, user, byId: (id) => user.query({ id }) };
}

test("reads of one tick go out together, maxSize at a time", async () => {
  const { calls, byId } = users({ maxSize: 100 });
  const all = await Promise.all(Array.from({ length: 250 }, (_, id) => byId(id).read()));
  expect(calls.map((ids) => ids.length)).toEqual([100, 100, 50]);
  expect(all[249]).toBe("user 249");
});

test("reads that selectors reach at different depths join one batch", async () => {
  const { calls, byId } = users();
  const deep = new Selector(1, 2, 3, 4, () => select(({ get }) => get(byId(2))));
  await Promise.all([byId(1).read(), deep.read()]);
  expect(calls).toEqual([[1, 2]]);
});

test.each([
  [null, [3]],
  [1, [1, 1, 1]],
  [2.5, [2, 1]],
])("a maxSize of %j makes calls of %j", async (maxSize, sizes) => {
  const { calls, byId } = users({ maxSize });
  await Promise.all([1, 2, 3].map((id) => byId(id).read()));
  expect(calls.map((ids) => ids.length)).toEqual(sizes);
});

test("wait gathers reads across ticks", async () => {
  jest.useFakeTimers();
  const { calls, byId } = users({ wait: 20 });
  byId(1).read();
  await jest.advanceTimersByTimeAsync(19);
  byId(2).read();
  await jest.advanceTimersByTimeAsync(1);
  expect(calls).toEqual([[1, 2]]);
});

test("each child is cached and cleaned by itself, and is in a batch once", async () => {
  const { calls, byId } = users();
  byId(1).read();
  byId(1).cleanCache();
  await Promise.all([byId(1).read(), byId(2).read()]);
  byId(2).cleanCache();
  await Promise.all([byId(1).read(), byId(2).read()]);
  expect(calls).toEqual([[1, 2], [2]]);
});

test("an Error in a place fails that child alone", async () => {
  const { byId } = users({}, (id) => (id === 2 ? new Error("gone") : id));
  expect(await Promise.allSettled([byId(1).read(), byId(2).read()])).toMatchObject([
    { value: 1 },
    { reason: { message: "gone" } },
  ]);
});

test.each([[[]], [{ length: 1 }]])("an answer of %j is BATCH_MISMATCH", async (answer) => {
  const child = batch(() => answer, { id: "user" }).query({ id: 1 });
  await expect(child.read()).rejects.toThrow('BATCH_MISMATCH in "user"');
});

test("a batch never mixes scopes", async () => {
  const user = batch((queries, { context }) =>
    queries.map(() => `${context.name} ${queries.length}`),
  );
  const read = (name) => createScope({ context: { name } }).get(user).query({ id: 1 }).read();
  expect(await Promise.all([read("ann"), read("bob")])).toEqual(["ann 1", "bob 1"]);
});

test("a read cancelled in time is left out, and the signal aborts with the last reader", async () => {
  jest.useFakeTimers();
  const calls = [];
  const user = batch(
    (queries, { signal }) => calls.push({ queries, signal }) && deferred().promise,
  );
  const seen = [1, 2, 3].map((id) => shown(user.query({ id })));
  user.query({ id: 3 }).cancel();
  await flush();
  expect(calls[0].queries).toHaveLength(2);
  for (const [at, aborted] of [false, true].entries()) {
    seen[at].stop();
    await jest.advanceTimersByTimeAsync(1);
    expect(calls[0].signal.aborted).toBe(aborted);
  }
});

test.each([
  [undefined, {}, "INVALID_OPTIONS: batch needs a function"],
  [
    () => [],
    { id: "user", maxSize: 0.5 },
    'INVALID_OPTIONS in "user": maxSize is 0.5, not 1 or more',
  ],
  [() => [], { maxSize: NaN }, "maxSize is NaN"],
])("bad arguments are refused at once (%#)", (fetcher, options, message) => {
  expect(() => batch(fetcher, options)).toThrow(message);
});

test.each([
  [[1, 2], "2 results for 1 queries. Return a list with one result or Error for each query"],
  [undefined, "no list for 1 queries"],
])("a mismatch says what it got (%j)", async (answer, message) => {
  await expect(batch(() => answer).read()).rejects.toThrow(message);
});

test.each([
  ["another realm", runInNewContext("new Error('gone')")],
  ["a class with a tag of its own", Object.assign(new Error(), { [Symbol.toStringTag]: "Gone" })],
])("an error of %s fails its child", async (_, error) => {
  await expect(batch(() => [error]).read()).rejects.toBe(error);
});

test("a result that equals the last keeps its identity", async () => {
  const child = users({}, (id) => ({ id })).byId(1);
  const first = await child.read();
  child.cleanCache();
  expect(await child.read()).toBe(first);
});

test("reads that keep coming stay in one batch", async () => {
  const { calls, byId } = users();
  for (let id = 0; id < 10; id++) {
    byId(id).read();
    for (let hop = 0; hop < 20; hop++) await undefined;
  }
  await flush();
  expect(calls.map((ids) => ids.length)).toEqual([10]);
});

test("a child that is cancelled and read again stays in, and doesn't abort the call", async () => {
  const signals = [];
  const child = batch((_, args) => (signals.push(args.signal, args.signal), deferred().promise));
  child.read().catch(() => {});
  child.cancel();
  child.read().catch(() => {});
  await flush();
  expect([signals[0] === signals[1], signals[0].aborted]).toEqual([true, false]);
  child.cancel();
  expect(signals[0].reason.name).toBe("AbortError");
});

test("the wait keeps Node alive, since a caller is waiting too", async () => {
  const setTimer = jest.spyOn(globalThis, "setTimeout");
  const read = users({ wait: 2 }).byId(1).read();
  const at = setTimer.mock.calls.findIndex(([, ms]) => ms === 2);
  expect(setTimer.mock.results[at].value.hasRef()).toBe(true);
  await read;
});

test("in production, a mismatch says what it got with no advice", async () => {
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
  await expect(batch(() => []).read()).rejects.toThrow(/0 results for 1 queries\.?$/);
});

test("a query may be any one value", async () => {
  const double = batch((ids) => ids.map((id) => id * 2));
  expect(await Promise.all([double.query(1).read(), double.query(2).read()])).toEqual([2, 4]);
});

test("a misspelt retryIf gets a warning", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  users({ retryif: () => true });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"retryIf"')]]);
});

test("a retryDelay that throws fails the reads that were to be retried", async () => {
  const mistake = new Error("no delay");
  const retryDelay = () => {
    throw mistake;
  };
  const { byId } = users({ retries: 1, retryDelay }, () => new Error("busy"));
  const reads = [1, 2].map((id) => expect(byId(id).read()).rejects.toBe(mistake));
  await Promise.all(reads);
});

test("no retry is sent if its only read is cancelled just as the pause ends", async () => {
  jest.useFakeTimers();
  const { calls, byId } = users({ retries: 1, retryDelay: 100 }, () => new Error("busy"));
  byId(1).read();
  await flush();
  jest.advanceTimersByTime(100);
  byId(1).cancel();
  await flush();
  expect(calls).toEqual([[1]]);
});
