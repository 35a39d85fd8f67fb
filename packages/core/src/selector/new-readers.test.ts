// A new reader isn't kept waiting for ever by a request that a clean has overtaken.
import { select, Selector, together } from "@headwater/core";
import { flush, isolateTests, manual } from "../../test/support/manual";

isolateTests();
beforeEach(() => void jest.useFakeTimers());

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const over = (source) => select(({ get }) => get(source));

/** Has a clean overtake a selector that has nothing to do with the one under test. */
function overtakeAnother() {
  const { provider } = manual();
  void over(provider).read();
  provider.cleanCache();
}

describe("a Selector asks again when readAgainMaxTime has passed since its run began", () => {
  test.each([
    ["one clean", () => {}],
    ["a further clean", (source) => source.cleanCache()],
  ])("and no sooner, after %s", async (_, afterRead) => {
    const { provider, calls, answer } = manual();
    const selector = new Selector(provider, { readAgainMaxTime: 500 });
    void selector.read();
    await pass(200);
    provider.cleanCache();
    const read = selector.read();
    afterRead(provider);
    await pass(299);
    expect(calls).toHaveLength(1);
    await pass(1);
    expect(calls).toHaveLength(2);
    await answer(1, "new");
    expect(await read).toBe("new");
  });
});

test("a slow select that no clean has overtaken isn't started over for a new reader", async () => {
  const { provider, answer } = manual();
  const fn = jest.fn(({ get }) => get(provider));
  const selector = select(fn, { readAgainMaxTime: 500 });
  void selector.read();
  overtakeAnother();
  const read = selector.read();
  await pass(1000);
  await answer(0, "slow");
  expect(await read).toBe("slow");
  expect(fn).toHaveBeenCalledTimes(1);
});

test("a select asks again at once, though another reader came together with the clean", async () => {
  const { provider, calls, answer } = manual();
  const selector = over(provider);
  void selector.read();
  overtakeAnother();
  together(() => {
    void selector.read();
    provider.cleanCache();
  });
  const read = selector.read();
  await flush();
  expect(calls).toHaveLength(2);
  await answer(1, "new");
  expect(await read).toBe("new");
});

test("a reader at the top of a ladder of 40 diamonds has the bottom ask again", async () => {
  const { provider, answer } = manual();
  let top = provider;
  for (let rung = 0; rung < 40; rung++) {
    const sides = [over(top), over(top)];
    top = select(async ({ get }) => (await get(sides))[0]);
  }
  void top.read();
  await flush();
  provider.cleanCache();
  const read = top.read();
  await answer(1, "new");
  expect(await read).toBe("new");
});
