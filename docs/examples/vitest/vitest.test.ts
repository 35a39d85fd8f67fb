import { execFileSync } from "node:child_process";
import { join } from "node:path";

test("the example passes under Vitest, with MSW", () => {
  const vitest = join(__dirname, "../../node_modules/vitest/vitest.mjs");
  const output = execFileSync(process.execPath, [vitest, "run", "--reporter=json"], {
    cwd: __dirname,
  });
  expect(JSON.parse(output)).toMatchObject({ success: true, numPassedTests: 4 });
});
