import { run } from "../support/commands";

test("the tracker ends equal to a server that spoils 30% of requests, and nothing grows", async () => {
  const args = ["examples/tracker/soak/run.mjs", "--rounds", "6", "--steps", "60"];
  // It exits with 1 at a difference, an unhandled rejection or a measure that isn't level.
  const { stdout, stderr } = await run(process.execPath, args);
  expect(stderr).toBe("");
  expect(stdout).toMatch(
    /[1-9]\d* dropped, [1-9]\d* stalled, [1-9]\d* truncated, [1-9]\d* limited/,
  );
  expect(stdout).toMatch(/^[1-9]\d* edits were applied once each/m);
  expect(stdout.match(/, level$/gm)).toHaveLength(4);
}, 120_000);
