import { createScope, origin, setAppState } from "@headwater/core";
import { cleanOn } from "@headwater/live";

const settle = () => jest.advanceTimersByTimeAsync(10);
const show = (visible) => (setAppState({ visible }), settle());

let scope, signals, fetchBooks, books;
const openConnections = () => signals.filter((signal) => !signal.aborted).length;
const changes = ({ signal }) => {
  signals.push(signal);
  return { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
};

async function follow(options = { pauseWhenHidden: true }) {
  const stop = cleanOn(changes, () => books, { scope, onReconnect: books, ...options });
  await settle();
  return stop;
}

beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
  signals = [];
  fetchBooks = jest.fn(() => []);
  books = origin(fetchBooks);
  scope.get(books).subscribe(() => {});
});
afterEach(() => {
  scope.dispose();
  setAppState({ visible: null, online: null });
  jest.useRealTimers();
});

test("it disconnects while the app is hidden, and cleans once when the app is back", async () => {
  const statuses = [];
  await follow({ pauseWhenHidden: true, onStatus: (status) => statuses.push(status) });
  await show(false);
  expect([openConnections(), fetchBooks.mock.calls.length]).toEqual([0, 1]);
  await show(true);
  expect([openConnections(), fetchBooks.mock.calls.length]).toEqual([1, 2]);
  expect(statuses).toEqual(["connecting", "open", "closed", "connecting", "open"]);
});

test("a tab that opens, is reset or comes online in the background connects only once shown", async () => {
  await show(false);
  await follow();
  scope.reset();
  setAppState({ online: false });
  setAppState({ online: true });
  await settle();
  expect(signals).toEqual([]);
  await show(true);
  expect(openConnections()).toBe(1);
});

test("it cleans on its return also where another user has kept the channel open", async () => {
  await follow({ onReconnect: undefined });
  await follow();
  await show(false);
  await show(true);
  expect(signals).toHaveLength(1);
  expect(fetchBooks).toHaveBeenCalledTimes(2);
});

test.each([
  ["it was stopped", (stop) => stop()],
  ["a logout left the scope idle", () => scope.reset({ refetch: false })],
])("being shown connects nothing if %s meanwhile", async (_, end) => {
  const stop = await follow();
  await show(false);
  end(stop);
  await show(true);
  expect(signals).toHaveLength(1);
  expect(fetchBooks).toHaveBeenCalledTimes(1);
});

test("a tab that opens in the background hears of no status until it is shown", async () => {
  const onStatus = jest.fn();
  await show(false);
  await follow({ pauseWhenHidden: true, onStatus });
  await show(true);
  expect(onStatus.mock.calls).toEqual([["connecting"], ["open"]]);
});

test("hiding and showing the app doesn't open a channel that has ended", async () => {
  const connect = jest.fn(async function* () {});
  cleanOn(connect, () => books, { scope, pauseWhenHidden: true });
  await settle();
  await show(false);
  await show(true);
  expect(connect).toHaveBeenCalledTimes(1);
});

test("a change of network while the app is visible is no gap", async () => {
  await follow();
  setAppState({ online: false });
  setAppState({ online: true });
  await settle();
  expect([signals.length, fetchBooks.mock.calls.length]).toEqual([1, 1]);
});

describe("with a channel that is slow to open", () => {
  let open, onReconnect;
  beforeEach(async () => {
    onReconnect = jest.fn();
    const slow = (args) => new Promise((resolve) => (open = () => resolve(changes(args))));
    cleanOn(slow, () => books, { scope, pauseWhenHidden: true, onReconnect });
    await show(false);
  });

  test("it cleans when the channel has opened, and not as soon as the app is back", async () => {
    await show(true);
    expect(onReconnect).not.toHaveBeenCalled();
    open();
    await settle();
    expect(onReconnect).toHaveBeenCalledTimes(1);
  });

  test("it still cleans if origins load meanwhile, after a logout with no refetch", async () => {
    const loadSomething = () => scope.get(origin(() => 1)).read();
    scope.reset({ refetch: false });
    await loadSomething();
    await show(true);
    await loadSomething();
    open();
    await settle();
    expect(onReconnect).toHaveBeenCalledTimes(1);
  });
});
