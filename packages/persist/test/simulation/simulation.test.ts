import { search } from "./search";

test("the guarantees hold over random tabs, users and faults", async () => {
  // Logouts in quick succession get core's warning about a loop of resets.
  jest.spyOn(console, "warn").mockImplementation(() => {});
  const { failure, counts } = await search({ seed: 1, numRuns: 200, maxSteps: 30 });
  if (failure) throw new Error(failure.story);
  const checked = new Set([...counts.keys()].map((name) => parseInt(name)).filter(Boolean));
  expect([...checked].sort()).toEqual([12, 13, 14, 15]);
}, 300_000);
