// The engine's simulation, for longer than Jest runs it.
//
//   npm run simulate -- [<schedules> [<first seed>]] [--steps <most>] [--workers <n>] [--keep-going]
//   npm run simulate -- --breaks [<guarantee>…]
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { proveBreaks } from "./simulate/prove-breaks.mjs";
import { runLong } from "./simulate/run-long.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    workers: { type: "string", default: `${availableParallelism()}` },
    steps: { type: "string", default: "40" },
    "keep-going": { type: "boolean" },
    breaks: { type: "boolean" },
  },
});

const [workers, maxSteps, ...numbers] = [values.workers, values.steps, ...positionals].map(
  (text) => {
    if (/^[1-9]\d*$/.test(text)) return Number(text);
    console.error(`Expected a whole number above 0, but got "${text}".`);
    process.exit(2);
  },
);
const [total = 1_000_000, firstSeed = 1] = numbers;

const passed = values.breaks
  ? await proveBreaks({ guarantees: numbers, maxSteps, workers })
  : await runLong({ total, firstSeed, maxSteps, workers, keepGoing: values["keep-going"] });
process.exitCode = passed ? 0 : 1;
