// npm run mutate [-- <package, folder, glob or file:from-to>... <options>]
//   --tests <pattern>   Only these tests may kill; can be repeated. By default, those of the
//                       packages that have a threshold, and of any other that is mutated.
//   --sample <n>        Only so many mutants of each package, drawn at random.
//   --seed <text>       Which sample is drawn. Default 1.
//   --survivors         Only the mutants that no earlier run of the same source has killed.
//                       It also takes up a run that was stopped.
//   --report            Tries no mutant, and prints what the earlier runs found.
//   --budget <seconds>  Counts a mutant as alive after this much CPU time, and skips the tests that
//                       take over a quarter of it. So scores are lower bounds. Default 2; 0 for none.
//   --concurrency <n>   How many processes. By default, one for each core.
//   --compare           Gives every mutant to our runner, with no budget, and to Stryker's Jest
//                       runner. Fails if one kills a mutant that the other doesn't.
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { compareRunners } from "./compare.mjs";
import { listMutants } from "./list-mutants.mjs";
import { keyOf } from "./mutant.mjs";
import * as reports from "./results.mjs";
import { markOf } from "./runner/order.mjs";
import { drawSample } from "./sample.mjs";
import { runWarm } from "./stryker.mjs";
import { findSources, findTests, THRESHOLDS } from "./targets.mjs";
import { currentVerdicts, logVerdict, readLog } from "./verdict-log.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    tests: { type: "string", multiple: true },
    sample: { type: "string" },
    seed: { type: "string", default: "1" },
    survivors: { type: "boolean" },
    report: { type: "boolean" },
    budget: { type: "string", default: "2" },
    concurrency: { type: "string", default: `${availableParallelism()}` },
    compare: { type: "boolean" },
  },
});

const targets = findSources(positionals.length ? positionals : Object.keys(THRESHOLDS));
const sources = new Map(targets.map(({ file }) => [file, readFileSync(file, "utf8")]));
const packages = [...Object.keys(THRESHOLDS), ...targets.map(({ file }) => file.split("/")[1])];
const tests = findTests(options.tests ?? [...new Set(packages)]);
const sampleSize = Number(options.sample ?? Infinity);
if (!tests.length) throw new Error(`No test file matches ${options.tests}`);
if (!(options.budget >= 0)) throw new Error(`The budget is not in seconds: ${options.budget}`);
if (!(sampleSize >= 1)) throw new Error(`The sample is not a number of mutants: ${options.sample}`);
if (options.compare && (options.sample || options.survivors)) {
  throw new Error("--compare tries every mutant, so it takes neither --sample nor --survivors");
}
mkdirSync(reports.FOLDER, { recursive: true });
const log = readLog();

const all = await listMutants(targets, sources);
const chosen = drawSample(all, sampleSize, options.seed);
const earlier = currentVerdicts(log, sources);
const mutants = chosen.filter((mutant) => {
  const verdict = options.survivors && earlier.get(keyOf(mutant));
  return !verdict || !reports.isKilled(verdict);
});
const mutate = (mutants.length === all.length ? targets : mutants).map(({ file, range }) =>
  range ? `${file}:${range}` : file,
);
const job = { mutants, mutate, sources, tests, concurrency: Number(options.concurrency) };

function killsIn(file) {
  const killed = log.filter((verdict) => verdict.file === file && reports.isKilled(verdict));
  return killed.map(({ line, range, replacement, killer }) => {
    const [, column] = range.split(/[:-]/);
    return { line, mark: markOf(column, replacement), killer };
  });
}

/** The test files that have changed since one of the mutants was last tried. They go first. */
function editedTests() {
  const times = mutants.map((mutant) => earlier.get(keyOf(mutant))?.at ?? Infinity);
  const oldest = times.reduce((a, b) => Math.min(a, b));
  return tests.filter((file) => statSync(file).mtimeMs > oldest);
}

function tryMutants() {
  return runWarm({
    ...job,
    kills: Object.fromEntries([...sources.keys()].map((file) => [file, killsIn(file)])),
    edited: editedTests(),
    budget: options.budget * 1000 || undefined,
    onVerdict: (verdict) => logVerdict(verdict, sources),
  });
}

/** Prints the survivors and the scores, and resolves to whether every package has its threshold. */
async function score() {
  if (mutants.length && !options.report) await tryMutants();

  const known = currentVerdicts(readLog(), sources);
  const verdicts = chosen.flatMap((mutant) => known.get(keyOf(mutant)) ?? []);
  const survivors = reports.listSurvivors(verdicts);
  const scores = reports.scores(verdicts, all);
  const tooLong = !options.report && survivors.split("\n").length > 60;
  writeFileSync(reports.SURVIVORS, survivors);
  console.log(tooLong ? `Survivors: ${reports.SURVIVORS}` : survivors);
  console.table(Object.fromEntries(scores.map(({ name, ...row }) => [name, row])));
  const untried = chosen.length - verdicts.length;
  if (untried) console.log(`${untried} mutants have not been tried. --survivors tries them.`);
  return !untried && scores.every(({ score, needs }) => score >= needs);
}

const passed = options.compare ? await compareRunners(job) : await score();
if (!passed) process.exitCode = 1;
