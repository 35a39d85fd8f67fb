/** @jest-environment jsdom */
import { autoRefresh, createScope, origin, select } from "@headwater/core";
import { flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();

function counted(options) {
  const fetcher = jest.fn(() => 1);
  return { provider: origin(fetcher, options), reads: () => fetcher.mock.calls.length };
}

async function fire(target, ...names) {
  await flush();
  for (const name of names) target.dispatchEvent(new Event(name, { bubbles: true }));
  await flush();
}

test("focus refreshes the origins behind subscribers, once, until stopped", async () => {
  const [behind, unwatched] = [counted(), counted()];
  const seen = shown(select(({ get }) => get(behind.provider)));
  await unwatched.provider.read();
  const stop = autoRefresh();
  await fire(document, "visibilitychange", "focus");
  stop();
  await fire(window, "focus", "online");
  expect(behind.reads()).toBe(2);
  expect(unwatched.provider.meta.stale).toBe(false);
  seen.stop();
});

test("focus, reconnect, tags and olderThan each narrow it", async () => {
  jest.useFakeTimers();
  const [old, untagged, young] = [counted({ tags: "api" }), counted(), counted({ tags: "api" })];
  const seen = [shown(old.provider), shown(untagged.provider)];
  await jest.advanceTimersByTimeAsync(1000);
  seen.push(shown(young.provider));
  const stop = autoRefresh({ focus: false, tags: ["api"], olderThan: 500 });
  await fire(window, "focus");
  expect(old.reads()).toBe(1);
  await fire(window, "online");
  expect([old.reads(), untagged.reads(), young.reads()]).toEqual([2, 1, 1]);
  stop();
  seen.forEach((each) => each.stop());
});

test("a trigger takes the place of the browser's events", async () => {
  const { provider, reads } = counted();
  const leave = jest.fn();
  let refresh;
  shown(provider);
  const stop = autoRefresh({ trigger: (given) => ((refresh = given), leave) });
  await fire(window, "focus");
  refresh();
  await flush();
  stop();
  expect([reads(), leave.mock.calls.length]).toEqual([2, 1]);
});

test("a trigger that can't be stopped is ignored once stopped", async () => {
  const { provider, reads } = counted();
  let refresh;
  shown(provider);
  await flush();
  autoRefresh({ trigger: (given) => void (refresh = given) })();
  refresh();
  await flush();
  expect(reads()).toBe(1);
});

test.each([
  [{}, "focus", 2],
  [{}, "visibilitychange", 2],
  [{}, "online", 2],
  [{ reconnect: false }, "online", 1],
  [{ reconnect: false }, "focus", 2],
  [{ focus: false }, "visibilitychange", 1],
  [{ tags: "one" }, "focus", 2],
  [{ tags: "only one" }, "focus", 1],
  [{ tags: ["other", "two"] }, "focus", 2],
])("with %j, %s makes %d reads in all", async (options, name, count) => {
  jest.useFakeTimers();
  const { provider, reads } = counted({ tags: ["one", "two"] });
  shown(provider);
  const stop = autoRefresh(options);
  await fire(name === "visibilitychange" ? document : window, name);
  stop();
  expect(reads()).toBe(count);
});

test("a page that is being hidden isn't refreshed", async () => {
  jest.spyOn(document, "visibilityState", "get").mockReturnValue("hidden");
  const { provider, reads } = counted();
  shown(provider);
  const stop = autoRefresh();
  await fire(document, "visibilitychange");
  stop();
  expect(reads()).toBe(1);
});

test("a read under way is left alone, unless it was made while offline", async () => {
  const { provider, calls } = manual();
  shown(provider);
  const stops = [autoRefresh(), autoRefresh({ trigger: (refresh) => refresh() })];
  await fire(window, "focus");
  expect(calls).toHaveLength(1);
  await fire(window, "online");
  expect(calls).toHaveLength(2);
  stops.forEach((stop) => stop());
});

test("young data is refreshed if its last read failed", async () => {
  const { provider, calls, answer } = manual();
  shown(provider);
  await answer(0, 1);
  provider.cleanCache();
  await flush();
  calls[1].reject(new Error("offline"));
  const stop = autoRefresh({ olderThan: 60_000 });
  await fire(window, "focus");
  stop();
  expect(calls).toHaveLength(3);
});

test("a selector isn't worked out again for its own sake", async () => {
  const compute = jest.fn(() => 1);
  shown(select(compute));
  const stop = autoRefresh();
  await fire(window, "focus");
  stop();
  expect(compute).toHaveBeenCalledTimes(1);
});

test("it refreshes only the scope that it is given", async () => {
  const { provider, reads } = counted();
  const scope = createScope();
  shown(provider);
  shown(scope.get(provider));
  await flush();
  autoRefresh({ scope, trigger: (refresh) => refresh() });
  expect([provider.state.loading, scope.get(provider).state.loading]).toEqual([false, true]);
  await flush();
  expect(reads()).toBe(3);
});
