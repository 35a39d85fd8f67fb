// A Stryker test runner for our Jest tests. It keeps the environments and the compiled code, and
// reloads only our modules. Stryker's own starts Jest anew for every mutant, and so is over five
// times slower, even with coverage for each test: 17 s against 3 s for the 93 mutants of `memory`.
// `npm run mutate -- memory --tests memory --compare` measures both, and fails if they disagree.
import { declareClassPlugin, commonTokens, PluginKind } from "@stryker-mutator/api/plugin";
import { TestStatus } from "@stryker-mutator/api/test-runner";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { keyOf, rangeOf } from "../mutant.mjs";
import { reaches } from "./compile.mjs";
import { discardEnvironment } from "./environment.mjs";
import { batches, markOf, rank } from "./order.mjs";
import { runFile } from "./run-file.mjs";
import { tryToKill } from "./verdict.mjs";
import { cpuTime, wasEndless } from "./watchdog.mjs";

/** In Stryker's sandbox, for the processes that didn't do the dry run. */
const MEASURES = "dry-run.json";

/** With a budget, a test that would use up more than this share of it is left out. */
const SLOW_SHARE = 1 / 4;

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
const describeError = (error) => String(error?.stack ?? error).slice(0, 1500);

class Runner {
  static inject = [commonTokens.logger, commonTokens.options];
  #measures;
  #distrusted = new Set();

  constructor(log, options) {
    this.log = log;
    this.settings = options.warm;
    this.wanted = new Set(this.settings.wanted);
    process.env.NODE_ENV = "test";
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const sources = new Set(this.settings.sources.map((file) => resolve(file)));
    const { budget, durationsFile } = this.settings;
    const durations = existsSync(durationsFile) ? readJson(durationsFile) : {};
    const tests = [];
    const loadHits = {};
    for (const file of this.settings.tests.filter((file) => reaches(resolve(file), sources))) {
      const skip = (name) => durations[`${file}: ${name}`] > budget * SLOW_SHARE;
      let run = await runFile(resolve(file), { skip });
      if (run.failure) {
        discardEnvironment(resolve(file));
        run = await runFile(resolve(file), { skip });
      }
      const { passed, failure, coverage } = run;
      if (failure) {
        const errorMessage = `${file}: ${failure.test?.name ?? ""}\n${describeError(failure.error)}`;
        return { status: "error", errorMessage };
      }
      loadHits[file] = coverage.static;
      for (const test of passed) {
        const hits = coverage.perTest[test.index] ?? {};
        const edited = this.settings.edited.includes(file);
        tests.push({
          ...test,
          id: `${tests.length}`,
          name: `${file}: ${test.name}`,
          file,
          hits,
          edited,
        });
      }
    }
    for (const { name, cpu } of tests) durations[name] = cpu;
    writeFileSync(durationsFile, JSON.stringify(durations));
    writeFileSync(MEASURES, JSON.stringify({ tests, loadHits }));
    return {
      status: "complete",
      tests: tests.map(({ id, name, cpu, idle }) => ({
        id,
        name,
        status: TestStatus.Success,
        timeSpentMs: cpu + idle,
      })),
      mutantCoverage: {
        static: Object.assign({}, ...Object.values(loadHits)),
        perTest: Object.fromEntries(tests.map(({ id, hits }) => [id, hits])),
      },
    };
  }

  async mutantRun({ activeMutant: { id, location, replacement }, sandboxFileName }) {
    const file = relative(".", sandboxFileName);
    // Stryker also makes the mutants inside a wanted one. Their verdicts are thrown away.
    if (!this.wanted.has(keyOf({ file, range: rangeOf(location), replacement }))) {
      return { status: "survived", nrOfTests: 0 };
    }
    if (wasEndless(id)) return { status: "timeout", reason: "It never gave up the thread" };
    const { tests, loadHits } = (this.#measures ??= readJson(MEASURES));
    const line = location.start.line + 1;
    const mark = markOf(location.start.column, replacement);
    const kills = (this.settings.kills[file] ??= []);
    const covering = tests.filter(
      (test) => (test.hits[id] || loadHits[test.file][id]) && !this.#distrusted.has(test),
    );
    const distrust = (test, error) => {
      this.#distrusted.add(test);
      this.log.warn(`Left out, as it fails unmutated: ${test.name}\n${describeError(error)}`);
    };

    const { budget = Infinity } = this.settings;
    const deadline = cpuTime() + budget;
    let nrOfTests = 0;
    for (const batch of batches(rank(covering, { id, file, line, mark }, kills))) {
      if (nrOfTests > 20 && cpuTime() > deadline) break;
      if (batch[0].cpu > budget * SLOW_SHARE) continue;
      const onLoad = loadHits[batch[0].file][id] ?? 0;
      const hitLimit = (test) => 10_000 + 100 * (onLoad + (test.hits?.[id] ?? 0));
      const failure = await tryToKill({ id, file: resolve(file), hitLimit }, batch, distrust);
      nrOfTests += batch.length;
      if (!failure) continue;
      const { test, endless, error } = failure;
      kills.push({ line, mark, killer: test.name });
      const reason = `${test.name}\n${describeError(error)}`;
      if (endless) return { status: "timeout", reason };
      return { status: "killed", killedBy: [test.id], failureMessage: reason, nrOfTests };
    }
    return { status: "survived", nrOfTests };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, "warm", Runner)];

export const strykerValidationSchema = { properties: { warm: { type: "object" } } };
