import { requireScopes } from "@headwater/core";
import { runInThisContext } from "node:vm";
import { brokenInvariant } from "../../src/invariants";
import { actions } from "./actions";
import { checkTimers, OpaqueRef } from "./checks/memory";
import { Clock, nextTask, timeGlobals } from "./clock";
import { dispose, end } from "./ending";
import { episodes } from "./episodes";
import { Graph } from "./graph";
import { LISTENER_FAULT, listeners } from "./listeners";
import { staleActions, staleEpisodes } from "./stale-time";
import { Verdict } from "./verdict";
import { World } from "./world";

const EPISODES = { ...episodes, ...staleEpisodes };
const STEPS = { ...actions, ...staleActions, ...listeners, ...EPISODES };

/** One schedule being played. */
class Run {
  clock = new Clock();
  worlds = [];
  snapshots = [];
  /** Errors that listeners have thrown and that are yet to be reported. */
  thrown = 0;
  hasThrown = false;
  /** Events that a throwing listener has had, and that the one after it is yet to. */
  unheard = 0;
  reentries = 0;
  /** Some listener may take a step of its own. */
  hasReentrant = false;

  constructor({ options, steps }, verdict) {
    Object.assign(this, { options, steps, verdict });
  }

  world(number) {
    while (this.worlds.length <= number)
      this.worlds.push(new World(`#${this.worlds.length}`, this));
    return this.worlds[number];
  }

  perform(world, { op, target, n }) {
    this.clock.stamp();
    world.note(() => op.toUpperCase());
    const count = (result) => result === false || this.verdict.count(`step ${op}`);
    try {
      const result = STEPS[op](world, target, n, this);
      return op in EPISODES ? result.then(count) : void count(result);
    } catch (error) {
      this.verdict.check("10, no call throws", false, error.stack);
    }
  }

  #checkInvariants() {
    for (const { scope } of this.worlds) {
      const broken = brokenInvariant(scope);
      this.verdict.check("0, the engine's invariants hold", !broken, broken);
    }
  }

  #judge() {
    this.#checkInvariants();
    for (const world of this.worlds) world.rest();
    checkTimers(this);
    if (!this.hasThrown) return;
    this.verdict.check("10, a listener's error is reported", !this.thrown, "one");
    this.verdict.check("10, a throwing listener stops no other", !this.unheard, "one");
  }

  /** Ends the task, and judges what the engine has come to. */
  async rest() {
    await nextTask();
    this.#judge();
  }

  async advance(ms) {
    await this.clock.advance(ms);
    this.#judge();
  }

  async play() {
    for (const step of this.steps) {
      if (this.verdict.fault) return;
      const episode = this.perform(this.world(step.scope), step);
      this.#checkInvariants();
      if (episode) await episode;
      else if (step.pause === "task") await this.rest();
      else for (let hop = 0; hop < step.pause; hop++) await undefined;
    }
    if (!this.verdict.fault) await end(this);
  }
}

let current;

/** Plays a schedule, within `withSimulatedGlobals`. Gives the first broken guarantee, if any. */
export async function simulate(schedule, counts, trace, only) {
  const run = (current = new Run(schedule, new Verdict(counts, trace, only)));
  run.graph = new Graph(schedule);
  trace?.push(...run.graph.describe());
  // The definitions' own timers run out first, so that any other is a scope's.
  await run.clock.advance(1e6);
  run.clock.now = 1000;
  const allowDefaultScope = schedule.options.requiresScopes && requireScopes();
  run.world(0);
  await run.play();
  await dispose(run);
  if (allowDefaultScope) allowDefaultScope();
  run.graph.forget();
  return run.verdict.fault;
}

function reportError(error) {
  if (error === LISTENER_FAULT) current.thrown--;
  else current.verdict.check("10, nothing else is reported", false, error.stack);
}

const onUnhandled = (error) => current.verdict.check("10, no rejection is unhandled", false, error);

/** Runs `work` with time, weak references and stray errors in the simulation's hands. */
export async function withSimulatedGlobals(work) {
  const globals = {
    ...timeGlobals(() => current.clock),
    WeakRef: OpaqueRef,
    FinalizationRegistry: class {
      register() {}
    },
    reportError,
  };
  const real = Object.fromEntries(Object.keys(globals).map((name) => [name, globalThis[name]]));
  // Jest gives tests a copy of `process`, which hears of no rejection.
  const host = runInThisContext("process");
  Object.assign(globalThis, globals);
  host.on("unhandledRejection", onUnhandled);
  try {
    return await work();
  } finally {
    host.off("unhandledRejection", onUnhandled);
    Object.assign(globalThis, real);
  }
}
