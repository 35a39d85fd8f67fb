// Uses the tracker's providers, round after round, while 30% of their requests go wrong.
// Usage: node run.mjs [--rounds 60] [--steps 150] [--seconds 120] [--seed 1]
import { parseArgs } from "node:util";
import { seededRandom } from "@headwater/mocks";
import { assertAgreement, comeToRest } from "./agreement.mjs";
import { openApp } from "./app.mjs";
import { judgeLevels, takeSample } from "./levels.mjs";
import { startBackend } from "./backend.mjs";
import { Visitor } from "./visitor.mjs";

const FAULT_RATE = 0.3;
const FEWEST_ROUNDS = 6;

const defaults = { rounds: 60, steps: 150, seconds: 120, seed: 1 };
const options = Object.fromEntries(Object.keys(defaults).map((name) => [name, { type: "string" }]));
const given = Object.entries(parseArgs({ options }).values).map(([name, text]) => [name, +text]);
const { rounds, steps, seconds, seed } = { ...defaults, ...Object.fromEntries(given) };
if (![rounds, steps, seconds, seed].every(Number.isSafeInteger) || rounds < FEWEST_ROUNDS) {
  console.error(`Each option takes a whole number, and --rounds at least ${FEWEST_ROUNDS}.`);
  process.exit(2);
}

// Node ends the process at an unhandled rejection. What the library contains comes here instead.
globalThis.reportError = (error) => {
  console.error("An error was reported:", error);
  process.exit(1);
};

const backend = await startBackend(seed);
const app = await openApp(backend.url);
const visitor = new Visitor(app, backend, seededRandom(seed));
const deadline = performance.now() + seconds * 1000;
const samples = [];

console.log(`Seed ${seed}\nround\theap kB\tsockets\ttimers\tproviders`);
while (
  samples.length < rounds &&
  (samples.length < FEWEST_ROUNDS || performance.now() < deadline)
) {
  await backend.call("setFaultRate", FAULT_RATE);
  visitor.arrive();
  for (let step = 0; step < steps; step++) await visitor.step();
  if (samples.length % 2) await visitor.loseRow();
  await comeToRest(app, backend);
  await assertAgreement(app, backend, visitor);
  visitor.leave();
  const sample = await takeSample(app, backend);
  console.log([samples.push(sample), ...Object.values(sample)].join("\t"));
}

const { faults, applied } = await backend.call("totals");
const requests = Object.values(faults).reduce((sum, count) => sum + count);
const listed = Object.entries(faults).map(([kind, count]) => `${count} ${kind}`);
console.log(`${requests} requests: ${listed.join(", ")}`);
console.log(
  `${applied} edits were applied once each, in order. Every round ended equal to the server.`,
);
const { lines, isLevel } = judgeLevels(samples);
console.log(lines.join("\n"));
if (!isLevel) process.exitCode = 1;

// With no `process.exit`, so that a socket or a timer left behind shows as a process that stays.
await app.logOut();
await backend.close();
setTimeout(() => reportError(new Error("Something keeps Node alive.")), 10_000).unref();
