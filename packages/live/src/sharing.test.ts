import { createScope, write } from "@headwater/core";
import { manual } from "../test/manual-channel";
import { nextTasks } from "../test/stream-server";
import { cleanOn, live } from "./index";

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

test("a provider that joins a quiet connection is loaded with its initial data", async () => {
  const { source } = manual();
  cleanOn(source, ignore, { scope });
  await nextTasks();
  const log = scope.get(live(source, { initialState: { data: [] } }));
  log.subscribe(ignore);
  await nextTasks();
  expect(log.state).toMatchObject({ data: [], loaded: true, loading: false });
});

test("a reset replaces a connection that two users share", async () => {
  const { source, calls } = manual();
  cleanOn(source, ignore, { scope });
  cleanOn(source, ignore, { scope });
  await nextTasks();
  scope.reset();
  await nextTasks();
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test("stopping the user of a failed connection leaves the next one to be shared", async () => {
  const { source, fail, calls } = manual({ shouldRetry: () => false });
  const stop = cleanOn(source, ignore, { scope, onError: ignore });
  await fail(new Error("refused"));
  cleanOn(source, ignore, { scope });
  stop();
  cleanOn(source, ignore, { scope });
  await nextTasks();
  expect(calls).toHaveLength(2);
});

describe("a cleanOn that another's onStatus stops", () => {
  function stoppedWhen(isTime) {
    const { source } = manual();
    const statuses = [];
    cleanOn(source, ignore, { scope, onStatus: (status) => isTime(status) && stop() });
    const stop = cleanOn(source, ignore, { scope, onStatus: (status) => statuses.push(status) });
    return statuses;
  }

  test("at the opening isn't told of that opening", async () => {
    const statuses = stoppedWhen((status) => status === "open");
    await nextTasks();
    expect(statuses).toEqual(["connecting", "closed"]);
  });

  test("during a reset doesn't connect again", async () => {
    let isResetting = false;
    const statuses = stoppedWhen(() => isResetting);
    await nextTasks();
    isResetting = true;
    scope.reset();
    await nextTasks();
    expect(statuses).toEqual(["connecting", "open", "closed"]);
  });
});

describe("a provider that comes back", () => {
  /** Subscribes while `during` runs, and waits until the provider has disconnected. */
  async function visit(provider, during = nextTasks) {
    const stop = provider.subscribe(ignore);
    await during();
    stop();
    await nextTasks();
  }

  test("shares the connection if it has no place in the stream to resume from", async () => {
    const { source, send, calls } = manual();
    cleanOn(source, ignore, { scope });
    const log = scope.get(live(source, { initialState: { data: [] }, reduce: append }));
    await visit(log);
    await send("a");
    await visit(log);
    expect([log.state.data, calls.length]).toEqual([["a"], 1]);
  });

  test("keeps its place through a visit to a connection that has brought nothing", async () => {
    const { source, send, calls } = manual();
    const latest = scope.get(live(source));
    await visit(latest, () => send("a"));
    const stop = cleanOn(source, ignore, { scope });
    await visit(latest);
    stop();
    await visit(latest);
    expect(calls.map(({ lastMessage }) => lastMessage)).toEqual([undefined, undefined, "a"]);
  });

  test("leaves the first connection to be shared when its own second one closes", async () => {
    const { source, send, calls } = manual();
    cleanOn(source, ignore, { scope });
    const log = scope.get(live(source, { reduce: append }));
    await visit(log, () => send("a"));
    await send("b");
    await visit(log);
    cleanOn(source, ignore, { scope });
    await nextTasks();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, true]);
  });
});
