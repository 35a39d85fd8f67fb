// What a source showed before a clean is kept for as long as a derive may hold it back.
import { createScope, derive, together } from "@headwater/core";
import { collectOnce, flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();

/** Reloads some sources of a derive with one clean, and gives the first one's earlier data. */
async function reloaded(count) {
  jest.useFakeTimers();
  const scope = createScope();
  const [other, ...sources] = Array.from({ length: count + 1 }, () =>
    scope.get(served({ version: 2 }).provider),
  );
  shown(scope.get(derive(({ get }) => get(sources).length)));
  await flush();
  other.setData({ version: 1 });
  sources[0].setData({ version: 1 });
  const earlier = new WeakRef(sources[0].state.data);
  together(() => sources.forEach((source) => source.cleanCache()));
  await flush();
  return { earlier, source: sources[0], other };
}

const wait = (ms) => jest.advanceTimersByTime(ms);

test.each([
  ["at once, if the clean reached no other source", 1, () => {}],
  ["five seconds after the clean", 2, () => wait(5000)],
  [
    "five seconds after a later clean",
    2,
    ({ other }) => {
      wait(3000);
      other.cleanCache();
      wait(5000);
    },
  ],
  [
    "at its source's next clean after five seconds, if the cleans never stop",
    2,
    ({ source, other }) => {
      wait(3000);
      other.cleanCache();
      wait(3000);
      source.cleanCache();
    },
  ],
  [
    "after five seconds, though the clock was put back",
    2,
    () => {
      jest.setSystemTime(Date.now() - 3_600_000);
      wait(5000);
    },
  ],
])("the earlier data is released %s", async (_, count, goOn) => {
  const { earlier, source, other } = await reloaded(count);
  goOn({ source, other });
  await collectOnce();
  expect([earlier.deref(), source.state.data]).toEqual([undefined, { version: 2 }]);
});

test.each([
  ["is replaced", (_scope, source) => source.setData({ version: 2 })],
  ["is from before a logout", (scope) => scope.reset()],
])("what a source had when a derive was subscribed to is let go once it %s", async (_, end) => {
  const scope = createScope();
  const source = scope.get(served({ version: 2 }).provider);
  source.setData({ version: 1 });
  const first = new WeakRef(source.state.data);
  const { stop } = shown(scope.get(derive(({ get }) => get(source).version)));
  end(scope, source);
  await flush();
  await collectOnce();
  expect(first.deref()).toBeUndefined();
  stop();
});
