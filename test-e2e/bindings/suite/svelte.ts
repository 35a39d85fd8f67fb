import { createScope } from "@headwater/core";
import { manualOrigin, settle } from "./page";
import { apps, startApp } from "./stage";

export function testSvelte() {
  async function startRunes() {
    const { provider, requests } = manualOrigin();
    const part = { component: apps.svelte.Runes, provider, effects: [] };
    const app = await startApp("svelte", { scope: createScope(), parts: [part] });
    await requests[0].resolve([1, 2, 3]);
    return { ...app, part, requests };
  }

  test("`$provider` and `useRead` share a request", async () => {
    const { shown, requests } = await startRunes();
    expect([shown(), requests.length]).toEqual([[{ count: 3, stored: [1, 2, 3] }], 1]);
  });

  test("`select` runs again when state that it reads changes", async () => {
    const { shown, part } = await startRunes();
    for (const [least, count] of [
      [2, 2],
      [3, 1],
      [0, 3],
    ]) {
      await settle(() => part.handle.setLeast(least));
      expect(shown()[0].count).toBe(count);
    }
  });

  test("an effect on the data doesn't run for a reload that changes nothing", async () => {
    const { part, requests } = await startRunes();
    await settle(() => part.handle.clean());
    await requests[1].resolve([1, 2, 3]);
    expect(part.effects).toEqual([
      [1, undefined],
      [1, [1, 2, 3]],
    ]);
  });

  test("an effect never sees a new id with the old id's data", async () => {
    const { part, requests } = await startRunes();
    part.effects.length = 0;
    await settle(() => part.handle.setId(2));
    await requests[1].resolve([4]);
    expect(part.effects.filter(([, data]) => data)).toEqual([[2, [4]]]);
  });

  test("a component that is fading out doesn't look at the state that removed it", async () => {
    const { provider, requests } = manualOrigin();
    const part = { component: apps.svelte.Dialog, provider };
    const app = await startApp("svelte", { parts: [part] });
    await requests[0].resolve("one");
    // An animation that never ends.
    app.element.querySelector("div").animate = () => ({ cancel() {} });
    await settle(part.handle.close);
    expect([app.data(), requests.length]).toEqual([["one"], 1]);
  });
}
