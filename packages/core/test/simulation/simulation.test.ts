import pinned from "./pinned.json";
import { search } from "./search";
import { simulate, withSimulatedGlobals } from "./simulate";

test("the guarantees hold over random graphs and schedules", async () => {
  const { failure, counts } = await search({ seed: 1, numRuns: 400, maxSteps: 60 });
  if (failure) throw new Error(failure.story);
  const checked = new Set([...counts.keys()].map((name) => parseInt(name)).filter(Boolean));
  expect(checked.size).toBe(11);
});

// These races turn on the order of microtasks, so they are kept as the schedules that found them.
test.each(Object.keys(pinned))("%s", async (name) => {
  const fault = await withSimulatedGlobals(() => simulate(pinned[name], new Map()));
  expect(fault?.message).toBeUndefined();
});
