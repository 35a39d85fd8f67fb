// One of Jest's own environments, kept for all the test files that ask for it.
import { extract, parse } from "jest-docblock";
import { Console } from "node:console";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Writable } from "node:stream";
import { setImmediate, setTimeout } from "node:timers/promises";
import { rememberProperties, trackChannels, trackListeners, trackTimers } from "./leftovers.mjs";
import { Modules } from "./modules.mjs";

const require = createRequire(import.meta.url);
const kinds = new Map();
const environments = new Map();

const TIMER_METHODS = `advanceTimersByTime advanceTimersByTimeAsync advanceTimersToNextTimer
  advanceTimersToNextTimerAsync clearAllTimers getRealSystemTime getTimerCount now runAllTicks
  runAllTimers runAllTimersAsync runOnlyPendingTimers runOnlyPendingTimersAsync setSystemTime
  useFakeTimers useRealTimers`.split(/\s+/);
const MOCK_METHODS = `clearAllMocks fn isMockFunction replaceProperty resetAllMocks
  restoreAllMocks spyOn`.split(/\s+/);

class Environment {
  #jest;
  #undo;

  constructor(name, options) {
    const { TestEnvironment } = require(`jest-environment-${name}`);
    const console = new Console(new Writable({ write: (_chunk, _encoding, done) => done() }));
    const projectConfig = {
      rootDir: process.cwd(),
      globals: {},
      fakeTimers: {},
      testEnvironmentOptions: { globalsCleanup: "off", ...JSON.parse(options) },
    };
    this.#jest = new TestEnvironment({ projectConfig, globalConfig: {} }, { console });
    const global = (this.global = this.#jest.global);
    const page = global.document ? [global, global.document] : [];
    global.console = console;
    this.timers = trackTimers(global);
    this.modules = new Modules(this.#jest);
    global.expect = this.modules.load(require.resolve("expect")).expect;
    this.#undo = [
      trackChannels(global),
      ...page.map(trackListeners),
      ...[global, global.process.env, global.document, global.navigator]
        .filter(Boolean)
        .map(rememberProperties),
    ];
  }

  /** The `jest` object of a test file. */
  jestFor(file) {
    const { fakeTimersModern, moduleMocker } = this.#jest;
    const bound = (owner) => (name) => [name, owner[name].bind(owner)];
    return {
      ...Object.fromEntries(TIMER_METHODS.map(bound(fakeTimersModern))),
      ...Object.fromEntries(MOCK_METHODS.map(bound(moduleMocker))),
      isolateModules: (body) => this.modules.isolate(body),
      mock: (name, factory) => this.modules.mock(name, file, factory),
      requireActual: (name) => this.modules.require(name, file, { actual: true }),
      setTimeout() {},
    };
  }

  async tidy() {
    this.#jest.moduleMocker.restoreAllMocks();
    this.#jest.moduleMocker.resetAllMocks();
    this.#jest.fakeTimersModern.useRealTimers();
    await setImmediate();
    // React's scheduler outlives the run, and would wait for ever for a task that was cancelled.
    for (let turn = 0; turn < 3 && this.timers.dueWithin(1); turn++) await setTimeout(1);
    this.timers.clear();
    for (const undo of this.#undo) undo();
    const { document, localStorage, sessionStorage } = this.global;
    if (!document) return;
    document.head.innerHTML = document.body.innerHTML = "";
    localStorage.clear();
    sessionStorage.clear();
  }
}

function kindOf(file) {
  if (!kinds.has(file)) {
    const pragmas = parse(extract(readFileSync(file, "utf8")));
    const name = pragmas["jest-environment"] ?? "node";
    kinds.set(file, [name, pragmas["jest-environment-options"] ?? "{}"]);
  }
  return kinds.get(file);
}

export function environmentFor(file) {
  const kind = kindOf(file);
  if (!environments.has(`${kind}`)) environments.set(`${kind}`, new Environment(...kind));
  return environments.get(`${kind}`);
}

/** The file's next run gets a new environment, in which installed packages load afresh too. */
export function discardEnvironment(file) {
  environments.delete(`${kindOf(file)}`);
}
