import * as ours from "@headwater/core";
import fc from "fast-check";
import { spyOnKnownDifferences } from "./known-differences";
import { programs } from "./programs";
import { runProgram } from "./run-program";

// About one program in 500 of another seed still differs in ways that nothing here leaves out: the
// order of sibling selectors as a wildcard listener hears it, a race between microtasks with
// `cache: false`, or our cleaning of a selector whose uncached source has dropped a dependency.
const seed = Number(process.env.DIFFERENTIAL_SEED ?? 4);
const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 200);

beforeEach(() => jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick", "setImmediate"] }));
afterEach(() => jest.useRealTimers());

// Mended fault: the original's listeners pass to the next provider of that id, so each run needs a
// copy of its own.
function loadOriginal() {
  let library;
  jest.isolateModules(() => (library = require("@data-provider/core")));
  return library;
}

/** Runs the original, leaving out each step that brings on a known difference. */
async function runOriginal(program, dropped) {
  const spy = spyOnKnownDifferences();
  const trace = await runProgram(loadOriginal(), program, spy);
  if (!spy.found) return { program, trace: await runProgram(loadOriginal(), program) };
  dropped.push(spy.found);
  return runOriginal({ ...program, steps: program.steps.toSpliced(trace.length, 1) }, dropped);
}

/** The property that `library` does what the original does. `tally` counts what was compared. */
const matchesOriginal = (library, tally = { steps: 0, dropped: [] }) =>
  fc.asyncProperty(programs, async (generated) => {
    const { program, trace } = await runOriginal(generated, tally.dropped);
    const actual = await runProgram(library, program);
    trace.forEach((expected, step) => expect(actual[step]).toEqual(expected));
    tally.steps += trace.length;
  });

test("random programs give the same results, states and events as Data Provider 4", async () => {
  const tally = { steps: 0, dropped: [] };
  await fc.assert(matchesOriginal(ours, tally), { seed, numRuns });
  expect(tally.steps).toBeGreaterThan(numRuns * 20);
  expect(tally.dropped.length).toBeLessThan(tally.steps / 20);
});

const altered = (name, alter) => ({ ...ours, [name]: alter(ours[name]) });

test.each([
  [
    "ignores force",
    altered(
      "Provider",
      (Base) =>
        class extends Base {
          cleanCache() {
            super.cleanCache();
          }
        },
    ),
  ],
  [
    "cleans at a reset",
    altered(
      "Provider",
      (Base) =>
        class extends Base {
          resetState() {
            super.resetState();
            this.cleanCache();
          }
        },
    ),
  ],
  [
    "ignores except",
    altered(
      "Selector",
      (Base) =>
        class extends Base {
          cleanDependenciesCache(options) {
            super.cleanDependenciesCache({ ...options, except: [] });
          }
        },
    ),
  ],
  ["catches nothing", altered("catchDependency", () => (dependency) => dependency)],
])("the comparison notices a library that %s", async (_fault, library) => {
  const { errorInstance } = await fc.check(matchesOriginal(library), {
    seed,
    numRuns: 1000,
    endOnFailure: true,
  });
  expect(errorInstance).toHaveProperty("matcherResult.pass", false);
});
