// Which connections wait after resets that refusals brought about, and what ends the wait.
import { createScope, origin, setAppState } from "@headwater/core";
import { channel, cleanOn, live } from "./index";

let scope;
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick"] });
  scope = createScope();
});
afterEach(() => (scope.dispose(), setAppState({ visible: null }), jest.useRealTimers()));

const FIRST_WAIT = 8000;
const ignore = () => {};
const logOut = () => scope.reset();
const pass = (ms = 0) => jest.advanceTimersByTimeAsync(ms);

/** A channel that stays open until the test refuses it. */
function refusable() {
  let reject;
  const next = () => new Promise((_, fail) => (reject = fail));
  const connect = jest.fn(() => ({ [Symbol.asyncIterator]: () => ({ next }) }));
  return {
    source: channel(connect, { shouldRetry: () => false }),
    attempts: () => connect.mock.calls.length,
    async refuse(times = 1) {
      while (times--) {
        await pass();
        reject(new Error("401"));
        await pass();
      }
    },
  };
}

/** A channel whose third refusal has just begun its wait. */
async function waiting(options = {}) {
  const server = refusable();
  cleanOn(server.source, ignore, { scope, onError: logOut, ...options });
  await server.refuse(3);
  expect(server.attempts()).toBe(3);
  return server;
}

test("two users of one channel don't end each other's wait", async () => {
  const { source, refuse, attempts } = refusable();
  cleanOn(source, ignore, { scope, onError: logOut });
  cleanOn(source, ignore, { scope, onError: ignore });
  await refuse(3);
  await pass(FIRST_WAIT - 1);
  expect(attempts()).toBe(3);
  await pass(1);
  expect(attempts()).toBe(4);
});

test("channels that were refused in turn all wait", async () => {
  const [first, second] = [refusable(), refusable()];
  for (const { source } of [first, second]) cleanOn(source, ignore, { scope, onError: logOut });
  await first.refuse(2);
  await second.refuse();
  await pass(FIRST_WAIT - 1);
  expect([first.attempts(), second.attempts()]).toEqual([3, 3]);
});

test.each([
  [9999, "waits again", 4],
  [10_000, "connects at once", 5],
])("a channel that is refused %d ms after its wait %s", async (ms, _, count) => {
  const { refuse, attempts } = await waiting();
  await pass(FIRST_WAIT + ms);
  await refuse();
  expect(attempts()).toBe(count);
});

test.each([
  [249, "is taken for a second handler's", 3],
  [250, "is taken for a login, and ends the wait", 4],
])("a reset %d ms into the wait %s", async (ms, _, count) => {
  const { attempts } = await waiting();
  await pass(ms);
  scope.reset();
  await pass();
  expect(attempts()).toBe(count);
});

test("a provider that begins to use the channel ends the wait", async () => {
  const { source, attempts } = await waiting();
  scope.get(live(source)).subscribe(ignore);
  await pass();
  expect(attempts()).toBe(4);
});

test("a provider that is left and read again doesn't go on waiting", async () => {
  const { source, refuse, attempts } = refusable();
  const feed = scope.get(live(source, { onError: logOut }));
  const stop = feed.subscribe(ignore);
  await refuse(3);
  stop();
  feed.cancel();
  await pass(10);
  expect(attempts()).toBe(3);
  feed.subscribe(ignore);
  await pass(10);
  expect(attempts()).toBe(4);
});

test("a cleanOn that paused while the app was hidden connects at once when it is back", async () => {
  const { attempts } = await waiting({ pauseWhenHidden: true });
  setAppState({ visible: false });
  setAppState({ visible: true });
  await pass();
  expect(attempts()).toBe(4);
});

test("after logouts with no refetch, cleanOn connects as soon as an origin has loaded", async () => {
  const { source, refuse, attempts } = refusable();
  cleanOn(source, ignore, { scope, onError: () => scope.reset({ refetch: false }) });
  for (let round = 0; round < 3; round++) {
    await refuse();
    await scope.get(origin(() => 1)).read();
  }
  await pass();
  expect(attempts()).toBe(4);
});
