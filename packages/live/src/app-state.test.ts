import { createScope, origin, setAppState } from "@headwater/core";
import { channel, cleanOn, live } from "@headwater/live";

let scope;
beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
});
afterEach(() => {
  scope.dispose();
  setAppState({ visible: null, online: null });
  jest.useRealTimers();
});

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);

async function* greeting() {
  yield "hello";
  await new Promise(() => {});
}

function refusing(retryAfter = 0) {
  const connect = jest.fn((args) => {
    args.retryAfter(retryAfter);
    throw new Error("down");
  });
  scope.get(live(channel(connect, { retryDelay: 10_000 }))).subscribe(() => {});
  return connect;
}

test("a channel isn't retried while the app says it is offline, and is at once afterwards", async () => {
  const connect = refusing();
  setAppState({ online: false });
  await pass(60_000);
  expect(connect).toHaveBeenCalledTimes(1);
  setAppState({ online: true });
  await pass(0);
  expect(connect).toHaveBeenCalledTimes(2);
});

test("becoming visible cuts the pause short, but not the part that the server asked for", async () => {
  const connect = refusing(3000);
  await pass(0);
  setAppState({ visible: false });
  setAppState({ visible: true });
  await pass(2999);
  expect(connect).toHaveBeenCalledTimes(1);
  await pass(1);
  expect(connect).toHaveBeenCalledTimes(2);
});

test("after a logout with no refetch, a live provider connects only for a new subscriber", async () => {
  const connect = jest.fn(greeting);
  const provider = scope.get(live(connect));
  provider.subscribe(() => {});
  await pass(10);
  scope.reset({ refetch: false });
  await pass(60_000);
  expect(connect).toHaveBeenCalledTimes(1);
  provider.subscribe(() => {});
  await pass(10);
  expect(provider.state.data).toBe("hello");
});

test("after such a logout, cleanOn connects once an origin has loaded, and wakes no other", async () => {
  const [connect, fetchMail] = [jest.fn(greeting), jest.fn()];
  const mail = scope.get(origin(fetchMail));
  mail.subscribe(() => {});
  cleanOn(connect, () => mail, { scope });
  await pass(10);
  scope.reset({ refetch: false });
  fetchMail.mockClear();
  await pass(60_000);
  expect(connect).toHaveBeenCalledTimes(1);
  await scope.get(origin(() => "Bob")).read();
  await pass(10);
  expect([connect.mock.calls.length, fetchMail.mock.calls.length]).toEqual([2, 0]);
});
