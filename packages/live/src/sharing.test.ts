import { createScope, write } from "@headwater/core";
import { manual } from "../test/manual-channel";
import { nextTasks } from "../test/stream-server";
import { live } from "./index";

let scope;
beforeEach(() => (scope = createScope()));
afterEach(() => scope.dispose());

const ignore = () => {};
const append = (all = [], message) => [...all, message];

test("closing one query's connection leaves another's to be shared", async () => {
  const { source, calls } = manual();
  const [first, second] = [scope.get(live(source)), scope.get(live(source))];
  first.query({ room: 1 }).subscribe(ignore);
  const stop = first.query({ room: 2 }).subscribe(ignore);
  await nextTasks();
  stop();
  await nextTasks();
  second.query({ room: 1 }).subscribe(ignore);
  await nextTasks();
  expect(calls.map(({ query, signal }) => [query.room, signal.aborted])).toEqual([
    [1, false],
    [2, true],
  ]);
});

test("a failed write doesn't hold back the next clean", async () => {
  const { source, send } = manual();
  const log = scope.get(live(source, { reduce: append }));
  log.subscribe(ignore);
  await send("a");
  const optimistic = (edit) => edit(log, (all) => [...all, "b?"]);
  await write(() => Promise.reject(new Error("No")), { scope, optimistic }).catch(ignore);
  await nextTasks();
  const cleaned = jest.fn();
  log.on("cleanCache", cleaned);
  log.cleanCache();
  expect(cleaned).toHaveBeenCalledTimes(1);
  expect(await log.read()).toEqual(["a"]);
});

test("a final failure reaches the state, though a clean was just throttled", async () => {
  const { source, send, fail } = manual({ shouldRetry: () => false });
  const log = scope.get(live(source, { cleanCacheThrottle: 60_000 }));
  log.subscribe(ignore);
  await send("a");
  log.cleanCache();
  const error = new Error("refused");
  await fail(error);
  expect(log.state).toMatchObject({ data: "a", error });
});

test("a refusal that a subscriber's read has heard isn't read a second time", async () => {
  const { source, fail, calls } = manual({ shouldRetry: () => false });
  const log = scope.get(live(source));
  const started = jest.fn();
  log.on("readStart", started);
  log.subscribe(ignore);
  const error = new Error("refused");
  await fail(error);
  expect([log.state.error, started.mock.calls.length, calls.length]).toEqual([error, 1, 1]);
});
