// `npm run mutate`: chooses the mutants, has them tried, and prints the scores.
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compareRunners } from "./compare.mjs";
import { listMutants } from "./list-mutants.mjs";
import { keyOf } from "./mutant.mjs";
import { readCommandLine } from "./options.mjs";
import * as reports from "./results.mjs";
import { markOf } from "./runner/order.mjs";
import { drawSample } from "./sample.mjs";
import { runWarm } from "./stryker.mjs";
import { currentVerdicts, logVerdict, readLog } from "./verdict-log.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const { options, targets, tests, sampleSize } = readCommandLine();
const sources = new Map(targets.map(({ file }) => [file, readFileSync(file, "utf8")]));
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

/** That a few tests don't reach a mutant says less than any verdict that it has already. */
const addsNothing = (verdict) =>
  options.tests && verdict.status === "NoCoverage" && earlier.has(keyOf(verdict));

function tryMutants() {
  console.log(`Trying ${mutants.length} of ${all.length} mutants. Stryker may count some more.`);
  return runWarm({
    ...job,
    kills: Object.fromEntries([...sources.keys()].map((file) => [file, killsIn(file)])),
    edited: editedTests(),
    budget: options.budget * 1000 || undefined,
    onVerdict: (verdict) => addsNothing(verdict) || logVerdict(verdict, sources),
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
