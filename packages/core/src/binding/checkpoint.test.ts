import { createScope, derive, origin, select } from "@headwater/core";
import { createCheckpoint } from "@headwater/core/binding";

function counter() {
  let count = 0;
  return createScope().get(origin(async () => ++count));
}

test("data from before the checkpoint is fetched again, and only once", async () => {
  const count = counter();
  await count.read();
  const checkpoint = createCheckpoint();
  expect([checkpoint.precedes(count), checkpoint.cleanOlder(count)]).toEqual([false, true]);
  const reading = count.read();
  expect(checkpoint.cleanOlder(count)).toBe(true);
  expect([await reading, await count.read()]).toEqual([2, 2]);
  expect([checkpoint.precedes(count), checkpoint.cleanOlder(count)]).toEqual([true, false]);
});

test("a request that was in flight at the checkpoint is made again", async () => {
  const count = counter();
  void count.read();
  createCheckpoint().cleanOlder(count);
  expect(await count.read()).toBe(2);
});

test("data that was set since, and a provider that was never read, are left alone", async () => {
  const [set, unread] = [counter(), counter()];
  await set.read();
  const checkpoint = createCheckpoint();
  set.setData(7);
  expect([checkpoint.cleanOlder(set), checkpoint.cleanOlder(unread)]).toEqual([false, false]);
  expect(await set.read()).toBe(7);
});

test("it reaches the origins behind selectors, and a selector that fetches by itself", async () => {
  let [first, second] = [0, 0];
  const fetched = origin(async () => ++first);
  const doubled = select(async ({ get }) => 2 * (await get(fetched)));
  const own = select(async () => ++second);
  const both = createScope().get(derive(({ get }) => get([doubled, own])));
  expect(await both.read()).toEqual([2, 1]);
  const checkpoint = createCheckpoint();
  checkpoint.cleanOlder(both);
  expect(await both.read()).toEqual([4, 2]);
  expect(checkpoint.cleanOlder(both)).toBe(false);
});

test("what has been cleaned since the checkpoint isn't cleaned again", async () => {
  const count = counter();
  await count.read();
  const checkpoint = createCheckpoint();
  count.cleanCache();
  const cleaned = jest.fn();
  count.on("cleanCache", cleaned);
  expect(checkpoint.cleanOlder(count)).toBe(true);
  expect(cleaned).not.toHaveBeenCalled();
});

test("a request that began after the checkpoint isn't made again", async () => {
  const count = counter();
  await count.read();
  count.cleanCache();
  const checkpoint = createCheckpoint();
  void count.read();
  checkpoint.cleanOlder(count);
  expect(await count.read()).toBe(2);
});

test("a throttle doesn't put its clean off", async () => {
  const count = counter();
  count.config({ cleanCacheThrottle: 60_000 });
  count.cleanCache();
  await count.read();
  createCheckpoint().cleanOlder(count);
  expect(await count.read()).toBe(2);
});

test("a selector doesn't run again if its origin gives the same answer", async () => {
  const fetcher = jest.fn(() => "same");
  const source = origin(fetcher);
  const compute = jest.fn(({ get }) => get(source));
  const selector = createScope().get(select(compute));
  await selector.read();
  createCheckpoint().cleanOlder(selector);
  await selector.read();
  expect([fetcher.mock.calls.length, compute.mock.calls.length]).toEqual([2, 1]);
});
