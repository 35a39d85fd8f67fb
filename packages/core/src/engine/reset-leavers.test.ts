// What a reset does about the children that nothing uses, and the subscribers that leave with it.
import { createScope, derive, select } from "@headwater/core";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

let scope, search;
beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
  search = scope.get(served("hits").provider);
});
afterEach(() => scope.dispose());

const nextTask = () => jest.advanceTimersByTimeAsync(0);
const over = (source, make = select) => scope.get(make(({ get }) => get(source)));

test("a child whose subscriber leaves with the reset is unlisted a task later", async () => {
  const { stop } = shown(search.query("private"));
  await nextTask();
  scope.reset();
  stop();
  await nextTask();
  expect(search.children).toEqual([]);
});

test("such a child stays listed if it has been given data since", async () => {
  const child = search.query("recent");
  const { stop } = shown(child);
  scope.reset();
  stop();
  child.setData("new hits");
  await nextTask();
  expect(search.children).toEqual([child]);
});

test("a child that the app takes up again after the reset stays listed", async () => {
  const [onShow, unused] = [search.query("on show"), search.query("unused")];
  shown(onShow);
  scope.reset();
  search.query("unused");
  await nextTask();
  expect(search.children).toEqual([onShow, unused]);
});

test.each([
  ["has a listener", (child) => child.on("readSuccess", () => {})],
  ["is a selector's source", (child) => over(child).read()],
  ["has a subscribed child", (child) => shown(child.query({ page: 2 }))],
])("a child that %s stays listed", async (_, use) => {
  const child = search.query({ text: "Emma" });
  use(child);
  await nextTask();
  scope.reset();
  expect(search.children).toEqual([child]);
});

test("a reset starts no timer unless a child is subscribed", async () => {
  search.config({ gcTime: Infinity });
  search.query("unused");
  shown(search);
  await nextTask();
  scope.reset();
  expect(jest.getTimerCount()).toBe(0);
});

test.each([false, true])(
  "a request that has begun since the reset outlasts its subscribers (cleaned: %s)",
  async (isCleaned) => {
    const { provider, answer } = manual();
    const mail = scope.get(provider);
    const { stop } = shown(mail);
    scope.reset();
    // A new selector starts the request at once.
    shown(over(mail)).stop();
    if (isCleaned) mail.cleanCache();
    stop();
    await answer(1, "mail");
    expect(mail.state.data).toBe("mail");
  },
);

test("a derive hears of a reset as resetState", async () => {
  const derived = over(search, derive);
  const listener = jest.fn();
  shown(derived);
  await flush();
  derived.on("resetState", listener);
  scope.reset();
  expect(listener).toHaveBeenCalledTimes(1);
});
