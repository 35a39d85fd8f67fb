// npm run simulate [-- <schedules> <first seed>]: the engine's simulation, for longer than CI runs it.
import { spawnSync } from "node:child_process";

const CHUNK = 5000;
const total = Number(process.argv[2] ?? 1_000_000);

for (let done = 0, seed = Number(process.argv[3] ?? 1); done < total; seed++) {
  const runs = Math.min(CHUNK, total - done);
  const { status, stderr } = spawnSync("npx jest --runInBand core/test/simulation/simulation", {
    cwd: new URL("..", import.meta.url),
    env: { ...process.env, RUNS: runs, SEED: seed },
    shell: true,
    encoding: "utf8",
  });
  if (status !== 0) {
    console.error(`${stderr}\nTo repeat it: npm run simulate -- ${runs} ${seed}`);
    process.exit(1);
  }
  console.log(
    `${(done += runs).toLocaleString("en")} of ${total.toLocaleString("en")} schedules passed`,
  );
}
