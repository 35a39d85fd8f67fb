import { run } from "../support/commands";

async function workFor(count) {
  const { stdout } = await run(process.execPath, ["test-e2e/support/count-work.mjs", `${count}`]);
  return JSON.parse(stdout);
}

test("10,000 queries of one provider are about ten times the work of 1,000", async () => {
  const [few, many] = [await workFor(1000), await workFor(10_000)];
  expect(Math.round(many.blocks / few.blocks)).toBe(10);
  // A copy of all entries at each step runs no code of ours, but would show here.
  expect(many.bytes / few.bytes).toBeLessThan(13);
});
