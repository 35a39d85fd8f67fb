// The command line of `npm run mutate`.
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { findSources, findTests, THRESHOLDS } from "./targets.mjs";

const USAGE = `npm run mutate [-- <package, folder, glob or file:from-to>... <options>]
  --tests <pattern>   Only these tests may kill; can be repeated. By default, those of the
                      packages that have a threshold, and of any other that is mutated.
  --sample <n>        Only so many mutants of each package, drawn at random.
  --seed <text>       Which sample is drawn. Default 1.
  --survivors         Only the mutants that no earlier run of the same source has killed.
                      It also takes up a run that was stopped.
  --report            Tries no mutant, and prints what the earlier runs found.
  --budget <seconds>  Counts a mutant as alive after this much CPU time, and skips the tests that
                      take over a quarter of it. So scores are lower bounds. Default 2; 0 for none.
  --concurrency <n>   How many processes. By default, one for each core.
  --compare           Gives every mutant to our runner, with no budget, and to Stryker's Jest
                      runner. Fails if one kills a mutant that the other doesn't.`;

function parse() {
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
      help: { type: "boolean" },
    },
  });

  if (options.help) {
    console.log(USAGE);
    process.exit();
  }
  const targets = findSources(positionals.length ? positionals : Object.keys(THRESHOLDS));
  const packages = [...Object.keys(THRESHOLDS), ...targets.map(({ file }) => file.split("/")[1])];
  const tests = findTests(options.tests ?? [...new Set(packages)]);
  const sampleSize = Number(options.sample ?? Infinity);
  if (!tests.length) throw new Error(`No test file matches ${options.tests}`);
  if (!(options.budget >= 0)) throw new Error(`The budget is not in seconds: ${options.budget}`);
  if (!(sampleSize >= 1))
    throw new Error(`The sample is not a number of mutants: ${options.sample}`);
  if (options.compare && (options.sample || options.survivors)) {
    throw new Error("--compare tries every mutant, so it takes neither --sample nor --survivors");
  }
  return { options, targets, tests, sampleSize };
}

/** The options, and the files that they name. A mistake ends the process with its message. */
export function readCommandLine() {
  try {
    return parse();
  } catch (error) {
    console.error(`${error.message}\nnpm run mutate -- --help lists the options.`);
    process.exit(2);
  }
}
