// A cancel or `setData` ends a selector's wait while the selectors below it may still be stale.
// The next clean must reach it through those.
import { select, Selector } from "@headwater/core";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const over = (source) => select(({ get }) => get(source));

test("after setData, a clean passes through a stale selector, which emits no event", async () => {
  const source = served("fetched").provider;
  const middle = over(source);
  const top = over(middle);
  await top.read();
  source.cleanCache();
  top.setData("set");
  const onClean = jest.fn();
  middle.on("cleanCache", onClean);
  source.cleanCache();
  expect(onClean).not.toHaveBeenCalled();
  expect(await top.read()).toBe("fetched");
});

test("a subscribed selector that is cancelled right after a clean loads at the next", async () => {
  const source = served("old");
  const slow = manual();
  const top = new Selector(over(source.provider), slow.provider, (_query, data) => data);
  const seen = shown(top);
  await flush();
  source.provider.cleanCache();
  top.cancel();
  source.data = "new";
  source.provider.cleanCache();
  await slow.answer(-1, "slow");
  expect(seen).toEqual([undefined, "new"]);
});

test("setData on a selector reaches the top of a ladder of 40 diamonds", async () => {
  const bottom = select(() => "computed");
  let top = bottom;
  for (let rung = 0; rung < 40; rung++) {
    const sides = [over(top), over(top)];
    top = select(async ({ get }) => (await get(sides))[0]);
  }
  await top.read();
  bottom.setData("set");
  expect(await top.read()).toBe("set");
});
