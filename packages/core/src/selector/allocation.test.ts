import { addPlugin, select } from "@headwater/core";
import { promiseHooks } from "node:v8";
import { isolateTests, served } from "../../test/support/manual";

isolateTests();

/** How many promises it takes to read a chain of selects after a clean that changes nothing. */
async function promisesToRecheck(levels) {
  const source = served("same").provider;
  let top = source;
  for (let level = 0; level < levels; level++) {
    const below = top;
    top = select(({ get }) => get(below));
  }
  await top.read();
  source.cleanCache();
  let count = 0;
  const stop = promiseHooks.onInit(() => count++);
  try {
    await top.read();
  } finally {
    stop();
  }
  return count;
}

test("an unchanged level of a chain costs one microtask, and no promise of its own", async () => {
  // A plugin that doesn't wrap reads makes no difference.
  const removePlugin = addPlugin({ cleaned() {} });
  const perLevel = ((await promisesToRecheck(30)) - (await promisesToRecheck(10))) / 20;
  removePlugin();
  // A microtask is `Promise.resolve().then(…)`, which is two promises.
  expect(Math.round(perLevel)).toBe(2);
});
