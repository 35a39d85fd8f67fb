/** @jest-environment jsdom */
import { autoRefresh, origin, select } from "@headwater/core";
import { flush, isolateTests, shown } from "../../test/support/manual";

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
