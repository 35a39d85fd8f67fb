// The simulation of the engine, of tabs and storage (--tabs), or of writes' answers (--writes),
// for longer than Jest runs it.
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { proveBreaks } from "./simulate/prove-breaks.mjs";
import { runLong } from "./simulate/run-long.mjs";
import { ENGINE, TABS, WRITES } from "./simulate/suites.mjs";

const USAGE = `npm run simulate -- [--tabs | --writes] [<schedules> [<first seed>]] [--steps <most>] [--workers <n>] [--keep-going]
npm run simulate -- [--tabs | --writes] --breaks [<guarantee>…]`;

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const options = {
    workers: { type: "string", default: `${availableParallelism()}` },
    steps: { type: "string" },
    "keep-going": { type: "boolean" },
    writes: { type: "boolean" },
    tabs: { type: "boolean" },
    breaks: { type: "boolean" },
  };
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
const suite = values.tabs ? TABS : values.writes ? WRITES : ENGINE;
const { steps = `${suite.steps}` } = values;

const [workers, maxSteps, ...numbers] = [values.workers, steps, ...positionals].map((text) => {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  return refuse(`Expected a whole number above 0, but got "${text}".`);
});
const [total = suite.total, firstSeed = 1] = numbers;

const passed = values.breaks
  ? await proveBreaks({ suite, guarantees: numbers, maxSteps, workers })
  : await runLong({ suite, total, firstSeed, maxSteps, workers, keepGoing: values["keep-going"] });
process.exitCode = passed ? 0 : 1;
