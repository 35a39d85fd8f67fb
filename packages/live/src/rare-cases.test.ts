import { createScope, origin, select, write } from "@headwater/core";
import { manual } from "../test/manual-channel";
import { globalsForEachTest } from "../test/replace-globals";
import { nextTasks } from "../test/stream-server";
import { channel, cleanOn, live, sse } from "./index";

let scope;
beforeEach(() => (scope = createScope()));
afterEach(() => (scope.dispose(), jest.restoreAllMocks()));
const setGlobal = globalsForEachTest();

const ADDRESS = "http://127.0.0.1/stream";
const ignore = () => {};
const never = () => new Promise(ignore);
const append = (all = [], message) => [...all, message];

describe("live", () => {
  test('has the tag "live"', () => {
    expect(scope.get(live(ignore)).tags).toContain("live");
  });

  test("takes any one value as its query", async () => {
    const { source, calls } = manual();
    scope.get(live(source)).query(7).subscribe(ignore);
    await nextTasks();
    expect(calls.map(({ query }) => query)).toEqual([7]);
  });

  test("tells no status at a reset if it has never connected", async () => {
    const onStatus = jest.fn();
    scope.get(live(never, { onStatus })).setData("a");
    scope.reset();
    await nextTasks();
    expect(onStatus).not.toHaveBeenCalled();
  });

  test("isn't loaded by an opening at which onStatus logs out", async () => {
    const onStatus = (status) => status === "open" && scope.reset({ refetch: false });
    const log = scope.get(live(manual().source, { initialState: { data: [] }, onStatus }));
    log.subscribe(ignore);
    await nextTasks();
    expect(log.state.loaded).toBe(false);
  });

  test("doesn't take a message twice when it rejoins a connection that has brought no other", async () => {
    const { source, send, calls } = manual();
    cleanOn(source, ignore, { scope });
    const log = scope.get(live(source, { reduce: append }));
    const stop = log.subscribe(ignore);
    await send("a");
    stop();
    await nextTasks();
    log.subscribe(ignore);
    await send("b");
    expect([log.state.data, calls.length]).toEqual([["a", "b"], 1]);
  });

  test("takes no notice of cleans and writes of other providers", async () => {
    const printed = jest.spyOn(console, "error").mockImplementation(ignore);
    const { source, send } = manual();
    const [log, other] = [scope.get(live(source)), scope.get(origin(() => 1))];
    log.subscribe(ignore);
    await Promise.all([send("a"), other.read()]);
    await write(ignore, { scope, optimistic: (edit) => edit(other, () => 2) });
    other.cleanCache();
    expect([log.state.data, printed.mock.calls]).toEqual(["a", []]);
  });

  test("shares each query's connection, after another query's has closed", async () => {
    const { source, calls } = manual();
    const [first, second] = [scope.get(live(source)), scope.get(live(source))];
    const stop = first.query({ room: 1 }).subscribe(ignore);
    first.query({ room: 2 }).subscribe(ignore);
    await nextTasks();
    stop();
    await nextTasks();
    second.query({ room: 2 }).subscribe(ignore);
    await nextTasks();
    expect(calls.map(({ query }) => query.room)).toEqual([1, 2]);
  });
});

describe("cleanOn", () => {
  test("counts it as a gap if it joins a connection that is retrying", async () => {
    let open;
    const attempts = [
      () => Promise.reject(new Error("offline")),
      () => new Promise((resolve) => (open = resolve)),
    ];
    const source = channel(() => attempts.shift()(), { retryDelay: 0 });
    const onReconnect = jest.fn();
    cleanOn(source, ignore, { scope, onError: ignore });
    await nextTasks();
    cleanOn(source, ignore, { scope, onReconnect });
    open(manual().source({}));
    await nextTasks();
    expect(onReconnect).toHaveBeenCalledTimes(1);
  });

  test("doesn't count a reset as a gap, since providers read again anyway", async () => {
    const onReconnect = jest.fn();
    cleanOn(manual().source, ignore, { scope, onReconnect });
    await nextTasks();
    scope.reset();
    await nextTasks();
    expect(onReconnect).not.toHaveBeenCalled();
  });

  test("says that it needs a scope that isn't disposed", () => {
    scope.dispose();
    expect(() => cleanOn(never, ignore, { scope })).toThrow("cleanOn needs a live scope");
  });

  test("stays disconnected after a logout with no refetch, though a selector runs", async () => {
    const { source, calls } = manual();
    cleanOn(source, ignore, { scope });
    await nextTasks();
    scope.reset({ refetch: false });
    await scope.get(select(() => 1)).read();
    await nextTasks();
    expect(calls).toHaveLength(1);
  });
});

test.each([
  [
    "maxEventSize is ignored. It must be a positive number",
    () => sse(ADDRESS, { maxEventSize: 0 }),
  ],
  ["idleTimeout is ignored. It must be a number of ms", () => sse(ADDRESS, { idleTimeout: "1s" })],
  ["perQuery is ignored. It must be true or false", () => sse(ADDRESS, { perQuery: 1 })],
  ["retryDelay is ignored. It must be a number of ms or a", () => sse(ADDRESS, { retryDelay: -1 })],
  ["fetchConfig is ignored. It must be an object", () => sse(ADDRESS, { fetchConfig: 1 })],
  ["given as the option headers", () => sse(ADDRESS, { fetchConfig: { headers: {} } })],
  ["unsubscribe to disconnect", () => sse(ADDRESS, { fetchConfig: { signal: {} } })],
  [
    "It must be providers, tags or a function",
    () => cleanOn(never, ignore, { scope, onReconnect: ["books", null, 1] }),
  ],
  [
    'cleanOn has no option "onReconect"',
    () => cleanOn(never, ignore, { scope, onReconect: "books" }),
  ],
  ['Did you mean "reduce"?', () => live(never, { reducee: append })],
])("a warning says %p, but not in production", (text, make) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(ignore);
  make();
  expect(warn).toHaveBeenCalledTimes(1);
  jest.replaceProperty(process.env, "NODE_ENV", "production");
  make();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(text)]]);
});

test("an option that is null is left out with no warning", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(ignore);
  channel(never, { retryDelay: null, perQuery: null });
  sse(ADDRESS, { maxEventSize: null });
  expect(warn).not.toHaveBeenCalled();
});

describe("where URL takes any text and adds a slash, as React Native's does", () => {
  class LaxUrl {
    constructor(text) {
      this.href = `${text}/`;
    }
  }

  async function request(url) {
    setGlobal("URL", LaxUrl);
    const fetch = jest.fn(() => Promise.reject(new Error("offline")));
    const error = await scope
      .get(live(sse(url, { fetch })))
      .read()
      .catch((error) => error);
    return [error.code, ...fetch.mock.calls.flatMap(([sent]) => [sent.href, `${sent}`])];
  }

  test("a URL is sent as it was written", async () => {
    expect(await request(ADDRESS)).toEqual(["CHANNEL_CLOSED", ADDRESS, ADDRESS]);
  });

  test.each(["/stream", "/stream?from=12:00", "/rooms/team:7", "127.0.0.1:80"])(
    "%s is refused",
    async (url) => {
      expect(await request(url)).toEqual(["INVALID_OPTIONS"]);
    },
  );
});

test("a cleanOn that has rejoined an open connection stays closed once that is refused", async () => {
  const { source, calls, fail } = manual({ shouldRetry: () => false });
  const load = () => scope.get(origin(() => 1)).read();
  cleanOn(source, ignore, { scope, onError: ignore });
  await nextTasks();
  scope.reset({ refetch: false });
  cleanOn(source, ignore, { scope, onError: ignore });
  await nextTasks();
  await load();
  await fail(new Error("Forbidden"));
  await load();
  await nextTasks();
  expect(calls).toHaveLength(2);
});
