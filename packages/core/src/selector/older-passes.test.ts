// A pass that a clean has left behind may still be worth finishing, for its callers or as a preview.
import { Provider, select, Selector } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

test("a read that is past readAgainMaxTime finishes, though a later one has overtaken it", async () => {
  jest.useFakeTimers();
  const [name, slow] = [served("old"), manual()];
  const gate = deferred();
  const join = select(
    async ({ get }) => {
      const first = await get(name.provider);
      if (first === "old") await gate.promise;
      return [first, await get(slow.provider)];
    },
    { readAgainMaxTime: 100 },
  );
  const earlier = join.read();
  await jest.advanceTimersByTimeAsync(101);
  name.data = "new";
  name.provider.cleanCache();
  const later = join.read();
  await flush();
  gate.resolve();
  await slow.answer(0, "slow");
  expect([await earlier, await later]).toEqual([
    ["old", "slow"],
    ["new", "slow"],
  ]);
});

describe("under constant cleans, a pass is previewed", () => {
  test("though it asks twice for a source that is yet to load", async () => {
    const [name, slow] = [manual(), manual()];
    const all = (_query, ...results) => results.flat();
    const seen = shown(new Selector(name.provider, [slow.provider, slow.provider], all));
    name.provider.cleanCache();
    name.provider.cleanCache();
    await name.answer(0, "old");
    await slow.answer(0, "slow");
    expect(seen).toEqual([undefined, ["old", "slow", "slow"]]);
  });

  test("though a later pass has been first to a cached source that overrides read", async () => {
    class Logged extends Provider {
      read() {
        return super.read();
      }
    }
    const [name, logged] = [manual(), new Logged()];
    logged.setData("cached");
    const gates = [];
    const seen = shown(
      select(async ({ get }) => {
        const first = get(name.provider);
        const gate = gates[gates.push(deferred()) - 1];
        await gate.promise;
        const second = await get(logged);
        return [await first, second];
      }),
    );
    for (let clean = 0; clean < 2; clean++) {
      name.provider.cleanCache();
      await flush();
    }
    gates[2].resolve();
    await flush();
    gates[1].resolve();
    await name.answer(1, "older");
    expect(seen).toEqual([undefined, ["older", "cached"]]);
  });
});
