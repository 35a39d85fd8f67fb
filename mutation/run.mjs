// npm run mutate [-- <package, folder, glob or file:from-to>... <options>]
//   --tests <pattern>   Only these tests may kill; can be repeated. By default, those of the
//                       packages that have a threshold, and of any other that is mutated.
//   --survivors         Only the mutants that are still alive, and the files that have changed.
//   --budget <seconds>  Counts a mutant as alive after this much CPU time, and skips the tests that
//                       take over a quarter of it. So scores are lower bounds. Default 2; 0 for none.
//   --concurrency <n>   How many processes. By default, one for each core.
import { Stryker } from "@stryker-mutator/core";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import * as reports from "./results.mjs";
import { markOf } from "./runner/order.mjs";
import { findSources, findTests, THRESHOLDS } from "./targets.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    tests: { type: "string", multiple: true },
    survivors: { type: "boolean" },
    budget: { type: "string", default: "2" },
    concurrency: { type: "string", default: `${availableParallelism()}` },
  },
});

const targets = findSources(positionals.length ? positionals : Object.keys(THRESHOLDS));
const sources = new Map(targets.map(({ file }) => [file, readFileSync(file, "utf8")]));
const packages = [...Object.keys(THRESHOLDS), ...targets.map(({ file }) => file.split("/")[1])];
const tests = findTests(options.tests ?? [...new Set(packages)]);
if (!tests.length) throw new Error(`No test file matches ${options.tests}`);
if (!(options.budget >= 0)) throw new Error(`The budget is not in seconds: ${options.budget}`);
const results = reports.loadResults();

const mutate = targets.flatMap(({ file, range }) => {
  if (range) return `${file}:${range}`;
  if (!options.survivors || results[file]?.source !== sources.get(file)) return file;
  const alive = results[file].mutants.filter((mutant) => !reports.isKilled(mutant));
  return alive.map((mutant) => `${file}:${mutant.range}`);
});

function killsIn(file) {
  const killed = results[file]?.mutants.filter(reports.isKilled) ?? [];
  return killed.map(({ line, range, replacement, killer }) => {
    const [, column] = range.split(/[:-]/);
    return { line, mark: markOf(column, replacement), killer };
  });
}

const stryker = new Stryker({
  mutate,
  testRunner: "warm",
  plugins: ["runner/plugin.mjs", "quoted-methods.mjs"].map((file) => resolve("mutation", file)),
  ignorers: ["quoted-methods"],
  warm: {
    tests,
    sources: [...sources.keys()],
    edited: tests.filter(reports.editedSinceLastRun),
    kills: Object.fromEntries([...sources.keys()].map((file) => [file, killsIn(file)])),
    durationsFile: resolve(reports.DURATIONS),
    budget: options.budget * 1000 || undefined,
  },
  concurrency: Number(options.concurrency),
  ignorePatterns: ["/*", "!/packages", "!/mocks", "!/package.json", "dist"],
  tempDirName: `mutation/.temp/${process.pid}`,
  cleanTempDir: "always",
  disableTypeChecks: false,
  reporters: [process.stdout.isTTY ? "progress" : "progress-append-only"],
  // The runner tells an endless test by CPU and idle time, which a busy machine doesn't distort.
  timeoutMS: 600_000,
  dryRunTimeoutMinutes: 30,
  testRunnerNodeArgs: ["--max-semi-space-size=64"],
  warnings: { slow: false },
});

const tried = reports.toVerdicts(mutate.length ? await stryker.runMutationTest() : [], sources);
reports.saveResults(results, tried, sources);

const verdicts = targets.some(({ range }) => range)
  ? tried
  : [...sources.keys()].flatMap((file) => results[file].mutants);
const survivors = reports.listSurvivors(verdicts);
const scores = reports.scores(verdicts);
writeFileSync(reports.SURVIVORS, survivors);
console.log(survivors.split("\n").length > 60 ? `Survivors: ${reports.SURVIVORS}` : survivors);
console.table(Object.fromEntries(scores.map(({ name, ...row }) => [name, row])));
if (scores.some(({ score, needs }) => score < needs)) process.exitCode = 1;
