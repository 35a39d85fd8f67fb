// Starts Stryker, with our runner or with its own for Jest.
import { Stryker } from "@stryker-mutator/core";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import jestConfig from "../jest.config.mjs";
import { keyOf } from "./mutant.mjs";
import { mutantResults } from "./reporter.mjs";
import { DURATIONS, toVerdict } from "./results.mjs";

const SANDBOXES = "mutation/.temp";

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch ({ code }) {
    return code !== "ESRCH";
  }
}

/** A run that was stopped leaves its copy of the sources, in a folder named for its process. */
function removeOldSandboxes() {
  for (const name of existsSync(SANDBOXES) ? readdirSync(SANDBOXES) : []) {
    if (!isRunning(Number(name))) rmSync(`${SANDBOXES}/${name}`, { recursive: true, force: true });
  }
}

async function run({ mutate, sources, concurrency }, plugin, options) {
  removeOldSandboxes();
  const stryker = new Stryker({
    mutate,
    plugins: [plugin, resolve("mutation/quoted-methods.mjs"), resolve("mutation/reporter.mjs")],
    ignorers: ["quoted-methods"],
    concurrency,
    ignorePatterns: ["/*", "!/packages", "!/mocks", "!/package.json", "dist"],
    tempDirName: `${SANDBOXES}/${process.pid}`,
    cleanTempDir: "always",
    disableTypeChecks: false,
    reporters: [process.stdout.isTTY ? "progress" : "progress-append-only", "each-result"],
    dryRunTimeoutMinutes: 30,
    testRunnerNodeArgs: ["--max-semi-space-size=64"],
    warnings: { slow: false },
    ...options,
  });
  return (await stryker.runMutationTest()).map((result) => toVerdict(result, sources));
}

/** Resolves to our runner's verdict on each of the job's `mutants`, and tells `onVerdict` each. */
export async function runWarm(job) {
  const { mutants, sources, tests, kills = {}, edited = [], budget, onVerdict } = job;
  const wanted = new Set(mutants.map(keyOf));
  mutantResults.on("result", (result) => {
    const verdict = toVerdict(result, sources);
    if (wanted.has(keyOf(verdict))) onVerdict?.(verdict);
  });
  const verdicts = await run(job, resolve("mutation/runner/plugin.mjs"), {
    testRunner: "warm",
    warm: {
      wanted: [...wanted],
      tests,
      sources: [...sources.keys()],
      edited,
      kills,
      durationsFile: resolve(DURATIONS),
      budget,
    },
    // The runner tells an endless test by CPU and idle time, which a busy machine doesn't distort.
    timeoutMS: 600_000,
  });
  return verdicts.filter((verdict) => wanted.has(keyOf(verdict)));
}

/** Resolves to the verdicts of Stryker's Jest runner, which runs the tests that cover a mutant. */
export function runJest(job) {
  const { displayName, ...unit } = jestConfig.projects.find((one) => one.displayName === "unit");
  const config = {
    ...unit,
    testMatch: job.tests.map((file) => `<rootDir>/${file}`),
    // Stryker would look for it in the root, where pnpm doesn't put it.
    testEnvironment: createRequire(import.meta.url).resolve("jest-environment-node"),
  };
  return run(job, fileURLToPath(import.meta.resolve("@stryker-mutator/jest-runner")), {
    testRunner: "jest",
    coverageAnalysis: "perTest",
    jest: { config },
    timeoutMS: 60_000,
  });
}
