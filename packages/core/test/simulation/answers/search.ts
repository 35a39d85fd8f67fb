// A simulation of `confirm`, `edit.each`, `edit.remove` and `removes`. The engine's own has one
// record in each place and no deletes, so it can't judge which rows a list should have.
import fc from "fast-check";
import { brokenInvariant } from "../../../src/invariants";
import { nextTask } from "../clock";
import { searcher } from "../searcher";
import { Verdict } from "../verdict";
import { app } from "./app";
import { checkEnd, checkShown } from "./checks";
import { World } from "./world";
import { WRITES } from "./writes";

const SERVER = { serve: 6, deliver: 6, apply: 7, reply: 7, refuse: 2 };
const APP = { subscribe: 2, unsubscribe: 1, read: 1, clean: 1, readMore: 1 };
const OPS = Object.entries({ ...SERVER, ...APP, vote: 4, note: 2, delete: 2, drain: 1 }).flatMap(
  ([op, weight]) => Array(weight).fill(op),
);

const choice = fc.noShrink(fc.noBias(fc.nat()));
const schedules = (maxLength) =>
  fc
    .tuple(choice, fc.noBias(fc.array(choice, { minLength: 1, maxLength, size: "max" })))
    .map(([bits, steps]) => ({
      // `open` says which providers are subscribed and loaded before the first step.
      options: { queued: bits % 2 === 1, open: (bits >> 1) % 128 },
      steps: steps.map((n) => ({ op: OPS[n % OPS.length], target: (n >> 8) % 84, n: n >> 16 })),
    }));

async function rest(world) {
  await nextTask();
  const { scope, verdict, server } = world;
  const broken = brokenInvariant(scope);
  verdict.check("0, the engine's invariants hold", !broken, broken);
  for (const node of app().nodes) {
    const { state, meta } = scope.get(node.provider);
    if (!node.isDerived || !meta.stale || (meta.subscribers && node.name === "feed")) {
      checkShown(world, node, state.data);
    }
  }
  // A detail that has failed is stale, so any write of its record fetches it again.
  const hasFailure = app().nodes.some(({ provider }) => scope.get(provider).state.error);
  if (!server.isBusy && !hasFailure) world.isCalm = true;
}

async function drain(world) {
  const { server, verdict } = world;
  for (let round = 0; server.isBusy && !verdict.fault; round++) {
    verdict.check("4, all work ends", round < 500, "the server");
    for (const op of ["apply", "reply", "serve", "deliver"]) server[op](0);
    await rest(world);
  }
}

function perform(world, { op, target, n }) {
  if (op === "drain") return (world.note("the server answers everything"), drain(world));
  if (op in WRITES) return world.write(op, target, n);
  if (op in APP) return world[op](target);
  const call = world.server[op](target);
  if (!call) return false;
  world.note(`${op}: ${call.write?.name ?? `${call.source} ${Object.values(call.query)}`}`);
}

let current;

async function simulate({ options, steps }, counts, trace, only) {
  const verdict = (current = new Verdict(counts, trace, only));
  const world = new World(options, verdict);
  app().nodes.forEach((_, at) => options.open & (1 << at) && world.subscribe(at));
  for (const step of [{ op: "drain" }, ...steps, { op: "drain" }]) {
    if (verdict.fault) break;
    if ((await perform(world, step)) !== false) verdict.count(`step ${step.op}`);
    await rest(world);
  }
  for (const node of app().nodes) checkEnd(world, node, world.scope.get(node.provider));
  world.scope.dispose();
  return verdict.fault;
}

/** Runs `work` with the errors that have no caller in the simulation's hands. */
async function withSimulatedGlobals(work) {
  const { reportError } = globalThis;
  globalThis.reportError = (error) => current.check("10, nothing is reported", false, `${error}`);
  try {
    return await work();
  } finally {
    globalThis.reportError = reportError;
  }
}

export const search = searcher({ schedules, simulate, withSimulatedGlobals });
