// The engine's simulation, for longer than Jest runs it.
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { proveBreaks } from "./simulate/prove-breaks.mjs";
import { runLong } from "./simulate/run-long.mjs";

const USAGE = `npm run simulate -- [<schedules> [<first seed>]] [--steps <most>] [--workers <n>] [--keep-going]
npm run simulate -- --breaks [<guarantee>…]`;

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const options = {
    workers: { type: "string", default: `${availableParallelism()}` },
    steps: { type: "string", default: "40" },
    "keep-going": { type: "boolean" },
    breaks: { type: "boolean" },
  };
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();

const [workers, maxSteps, ...numbers] = [values.workers, values.steps, ...positionals].map(
  (text) => {
    if (/^[1-9]\d*$/.test(text)) return Number(text);
    return refuse(`Expected a whole number above 0, but got "${text}".`);
  },
);
const [total = 1_000_000, firstSeed = 1] = numbers;

const passed = values.breaks
  ? await proveBreaks({ guarantees: numbers, maxSteps, workers })
  : await runLong({ total, firstSeed, maxSteps, workers, keepGoing: values["keep-going"] });
process.exitCode = passed ? 0 : 1;
