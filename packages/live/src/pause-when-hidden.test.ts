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
