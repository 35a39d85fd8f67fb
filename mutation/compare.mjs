// Checks our runner against Stryker's own, which is the reference for what counts as a kill.
import { keyOf } from "./mutant.mjs";
import { isKilled } from "./results.mjs";
import { runJest, runWarm } from "./stryker.mjs";

async function timed(run, job) {
  const start = performance.now();
  const verdicts = await run(job);
  const seconds = Math.round((performance.now() - start) / 1000);
  return { seconds, killed: new Set(verdicts.filter(isKilled).map(keyOf)) };
}

/** Gives both runners the job, prints how they did, and resolves to whether they agree. */
export async function compareRunners(job) {
  const ours = await timed(runWarm, job);
  const theirs = await timed(runJest, job);
  const disputed = job.mutants
    .map(keyOf)
    .filter((key) => ours.killed.has(key) !== theirs.killed.has(key));
  for (const key of disputed) {
    console.log(`Only ${ours.killed.has(key) ? "our" : "Stryker's"} runner killed ${key}`);
  }
  const row = ({ seconds, killed }) => ({
    mutants: job.mutants.length,
    killed: killed.size,
    seconds,
  });
  console.table({ "mutation/runner": row(ours), "Stryker's Jest runner": row(theirs) });
  return !disputed.length;
}
