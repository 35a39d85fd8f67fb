// The React package tests these at length through its hooks. Here they run with no framework.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import {
  createReader,
  createScope,
  createWriteTracker,
  firstLoad,
  origin,
  snapshotStates,
} from "@headwater/core";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");
const { setTimeout: realTimeout } = globalThis;
const echo = (options?) => origin(({ query }) => query.id, options);

afterEach(() => jest.useRealTimers());

test("readers that share a trail hand data on, and one never subscribed to leaves no mark", async () => {
  const source = echo();
  const trail = {};
  const readerOf = (id) => createReader("test", source.query({ id }), trail);
  const stop = readerOf("a").subscribe(() => {});
  await Promise.all(["a", "b"].map((id) => source.query({ id }).read()));
  expect(readerOf("b").get().data).toBe("b");
  stop();
  expect(readerOf("c").get({ keepPrevious: true })).toMatchObject({ data: "a", loaded: false });
});

test("a reader gives the same object until a field changes", () => {
  const source = echo();
  const reader = createReader("test", source, {});
  const options = { select: (list) => list.length };
  source.setData(["a"]);
  const before = reader.get(options);
  source.setData(["b"]);
  expect(reader.get(options)).toBe(before);
  source.setData([]);
  expect(reader.get(options).data).toBe(0);
});

test("a write tracker that nobody follows is idle after a reset all the same", async () => {
  const scope = createScope();
  const tracker = createWriteTracker(scope);
  await tracker.run((input) => input, "A");
  expect(tracker.get().data).toBe("A");
  scope.reset();
  expect(tracker.get().data).toBeUndefined();
});

test("a snapshot's states are found by canonical query, in any scope", async () => {
  const source = echo({ id: "first-states" });
  const scope = createScope();
  await scope.get(source.query({ id: 1, b: 2 })).read();
  const states = snapshotStates(scope.dehydrate());
  expect(states.get(source.query({ b: 2, id: 1 }))).toMatchObject({ data: 1, loaded: true });
  expect(states.get(source)).toBeUndefined();
});

test("what was rendered beside a first load is held while it lasts, then freed", async () => {
  jest.useFakeTimers();
  const isCollectedAfter = async (ms) => {
    await jest.advanceTimersByTimeAsync(ms);
    await new Promise((resolve) => realTimeout(resolve));
    gc();
    return !cached.deref();
  };
  const source = echo({ gcTime: 100 });
  let answer;
  const slow = origin(() => new Promise((resolve) => (answer = resolve)));
  const cached = new WeakRef(source.query({ id: "a" }));
  cached.deref().setData("a");
  expect([firstLoad(cached.deref()).status, firstLoad(slow).status]).toEqual(["loaded", "pending"]);

  expect(await isCollectedAfter(60_000)).toBe(false);
  answer("b");
  expect(await isCollectedAfter(1000)).toBe(false);
  expect(await isCollectedAfter(10_000)).toBe(true);
});
