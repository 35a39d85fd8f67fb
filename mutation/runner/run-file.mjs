// Runs some tests of one file on freshly loaded sources, and stops at the first failure.
import { setImmediate } from "node:timers/promises";
import { environmentFor } from "./environment.mjs";
import { call, newSuite } from "./suite.mjs";
import { allow, cpuTime } from "./watchdog.mjs";

/** In milliseconds. A wait is the event loop's idle time, which a busy machine hardly adds to. */
const LIMITS = { wait: 40, waitForTimer: 1000, cpu: 3000, cpuToLoad: 30_000 };
const UNMEASURED = { idle: 5000, cpu: 10_000 };

class Endless extends Error {}

const idleTime = () => performance.eventLoopUtilization().idle;

let interrupt;
for (const event of ["uncaughtException", "unhandledRejection"]) {
  process.on(event, (error) => interrupt?.(error));
}

/** Fails, as Jest does, on an error that nothing catches. Gives up when nothing is left to await. */
async function guarded(body, { wait, waitForTimer }, timers) {
  const start = idleTime();
  let poll;
  try {
    await new Promise((resolve, reject) => {
      interrupt = reject;
      poll = setInterval(() => {
        const over = idleTime() - start - wait;
        if (over > 0 && (over > waitForTimer || !timers.dueWithin(waitForTimer - over))) {
          reject(new Endless("It never settled"));
        }
      }, 10);
      // Node reports an unhandled rejection only after the microtasks.
      call(body)
        .then(() => setImmediate())
        .then(resolve, reject);
    });
  } finally {
    clearInterval(poll);
    interrupt = undefined;
  }
}

/**
 * @param options.only The tests to run, as the dry run measured them. Without it, this is the dry
 *   run: all tests run, and coverage is counted.
 * @param options.skip Says by its name whether the dry run leaves a test out.
 * @param options.mutant Its `id`, its `file`, and `hitLimit(test)`.
 * @param options.patience Multiplies how long a test may wait.
 */
export async function runFile(file, { only, skip, mutant, patience = 1 } = {}) {
  const environment = environmentFor(file);
  const { global, modules, timers } = environment;
  const suite = newSuite();
  const stryker = { activeMutant: mutant?.id };
  const passed = [];
  const entered = [];
  let failure;

  async function step(body, test, measured = UNMEASURED) {
    Object.assign(stryker, { hitCount: 0, hitLimit: mutant?.hitLimit(measured) });
    allow(mutant?.id, LIMITS.cpu + 10 * measured.cpu);
    const wait = patience * (LIMITS.wait + 2 * measured.idle);
    try {
      await guarded(body, { wait, waitForTimer: patience * LIMITS.waitForTimer }, timers);
    } catch (error) {
      failure ??= { test, error, endless: error instanceof Endless };
    }
    if (stryker.hitCount > stryker.hitLimit) failure = { test, error: "It looped", endless: true };
  }

  /** Runs the `afterAll` hooks of the blocks that aren't among `blocks`. */
  async function leave(blocks, test, measured) {
    while (entered.length && !blocks.includes(entered.at(-1))) {
      for (const hook of entered.pop().afterAll) await step(hook, test, measured);
    }
  }

  async function run(test, measured) {
    const { blocks } = test;
    const shared = measured && { idle: 200, cpu: 1000 };
    await leave(blocks, test, shared);
    for (const block of blocks.slice(entered.length)) {
      entered.push(block);
      for (const hook of block.beforeAll) if (!failure) await step(hook, test, shared);
    }
    const start = { cpu: cpuTime(), idle: idleTime() };
    stryker.currentTestId = `${test.index}`;
    global.expect.setState({ assertionCalls: 0, suppressedErrors: [] });
    for (const body of [...blocks.flatMap((block) => block.beforeEach), test.body]) {
      if (!failure) await step(body, test, measured);
    }
    for (const hook of blocks.toReversed().flatMap((block) => block.afterEach)) {
      await step(hook, test, measured);
    }
    for (const { error } of global.expect.extractExpectedAssertionsErrors())
      failure ??= { test, error };
    stryker.currentTestId = undefined;
    const { index, name } = test;
    if (!failure)
      passed.push({ index, name, cpu: cpuTime() - start.cpu, idle: idleTime() - start.idle });
  }

  Object.assign(global, suite.globals, { jest: environment.jestFor(file), __stryker__: stryker });
  modules.reset((source) =>
    !only ? "counting" : source === mutant?.file ? "switchable" : "plain",
  );
  await step(() => void modules.load(file), undefined, { idle: 0, cpu: LIMITS.cpuToLoad / 10 });
  for (const test of suite.tests) {
    const measured = only?.find(({ index }) => index === test.index);
    if (!failure && (only ? measured : !skip?.(test.name))) await run(test, measured);
  }
  await leave([], undefined, only && { idle: 200, cpu: 1000 });
  // Work that the run left behind goes on unmutated, and so comes to an end.
  stryker.activeMutant = undefined;
  await environment.tidy();
  allow(undefined);
  return { passed, failure, coverage: stryker.mutantCoverage ?? { static: {}, perTest: {} } };
}
