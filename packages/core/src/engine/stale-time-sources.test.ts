import { origin, select, setAppState, write } from "@headwater/core";
import { deferred, isolateTests, manual, served, shown } from "../../test/support/manual";
import { scopeOnFakeTimers } from "../../test/support/timed-scope";

isolateTests();

let scope;
scopeOnFakeTimers((made) => (scope = made));

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const over = (source, options) => select(({ get }) => get(source), options);

async function comeBackAfter(ms) {
  setAppState({ visible: false });
  await pass(ms);
  setAppState({ visible: true });
  await pass(0);
}

test.each([
  [[100, 5000], 99, 1],
  [[100, 5000], 100, 2],
  [[5000, 100], 100, 2],
  [[5000, 0], 0, 2],
  [[undefined, 0], 0, 2],
  [[undefined, 100], 100, 2],
  [[100, undefined], 100, 2],
  [[undefined, undefined], 9000, 1],
])(
  "an origin under staleTimes of %j takes the least: %i ms, %i reads",
  async (times, ms, reads) => {
    const books = served("Emma");
    const middle = over(books.provider);
    for (const staleTime of times) shown(scope.get(over(middle, { staleTime })));
    await pass(0);
    await comeBackAfter(ms);
    expect(books.reads).toBe(reads);
  },
);

test("an origin's own staleTime comes before a selector's", async () => {
  const books = served("Emma", { staleTime: 5000 });
  shown(scope.get(over(books.provider, { staleTime: 0 })));
  await pass(0);
  await comeBackAfter(4999);
  expect(books.reads).toBe(1);
  await comeBackAfter(1);
  expect(books.reads).toBe(2);
});

test("a failure with no staleTime isn't tried again along with one that has it", async () => {
  const fetchers = [jest.fn(), jest.fn()].map((each) => each.mockRejectedValue(new Error("down")));
  shown(scope.get(origin(fetchers[0])));
  shown(scope.get(origin(fetchers[1], { staleTime: 60_000 })));
  await pass(0);
  await comeBackAfter(10);
  expect(fetchers.map(({ mock }) => mock.calls.length)).toEqual([1, 2]);
});

test("coming back during a fetch starts no other", async () => {
  const { provider, calls, answer } = manual({ staleTime: 10 });
  shown(scope.get(provider));
  await answer(0, "Emma");
  await comeBackAfter(10);
  await comeBackAfter(10);
  await answer(1, "Persuasion");
  expect([calls.length, scope.get(provider).state.data]).toEqual([2, "Persuasion"]);
});

test("coming back fetches nothing that a pending write has edited", async () => {
  const books = served("Emma", { staleTime: 10 });
  const twin = scope.get(books.provider);
  const saving = deferred();
  shown(twin);
  await pass(0);
  const optimistic = (edit) => edit(twin, () => "Persuasion");
  const written = write(() => saving.promise, { scope, optimistic });
  await comeBackAfter(10);
  expect([books.reads, twin.state.loading]).toEqual([1, false]);
  saving.resolve();
  await written;
});

test("coming back fetches nothing that has no subscriber", async () => {
  const books = served("Emma", { staleTime: 10 });
  await scope.get(books.provider).read();
  await comeBackAfter(10);
  await scope.get(books.provider).read();
  expect(books.reads).toBe(1);
});

test.each([
  [999, 1],
  [1000, 2],
])("data that was read %i ms ahead of its subscriber comes to %i reads", async (ms, reads) => {
  const books = served("Emma", { staleTime: 0 });
  await scope.get(books.provider).read();
  await pass(ms);
  shown(scope.get(books.provider));
  await pass(0);
  expect(books.reads).toBe(reads);
});
