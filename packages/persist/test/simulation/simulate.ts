import { runInThisContext } from "node:vm";
import { Verdict } from "../../../core/test/simulation/verdict";
import { browserGlobals } from "./browser";
import { Device } from "./device";
import { end } from "./ending";
import { defineApp } from "./page";
import { IN_PAGE, OUTSIDE } from "./steps";

let app;
let current;

async function perform(device, { op, tab, n, tasks }) {
  const { loop, verdict } = device;
  // Timers needn't notice, but nobody does two things in one millisecond.
  device.stepsTaken++;
  let page = device.tabs[tab];
  if (!page || page.isGone) {
    page = await device.open(tab);
    await loop.run(0, n % 3 ? 100 : n % 16);
  }
  if (page.isGone) return;
  device.note(page, () => `${op.toUpperCase()} ${n}`);
  let result;
  if (op in OUTSIDE) await OUTSIDE[op](device, page, n);
  else if (page.frozenUntil > loop.time) result = false;
  else await loop.runIn(page, () => (result = IN_PAGE[op](device, page, n)));
  if (result !== false) verdict.count(`step ${op}`);
  await loop.run(0, tasks);
}

/** Plays a schedule, within `withSimulatedGlobals`. Gives the first broken guarantee, if any. */
export async function simulate(schedule, counts, trace, only) {
  const verdict = new Verdict(counts, trace, only);
  const device = (current = new Device(schedule, verdict));
  device.app = app ??= defineApp();
  for (const step of schedule.steps) if (!verdict.fault) await perform(device, step);
  if (!verdict.fault) await end(device);

  const { fault } = verdict;
  for (const page of device.pages) page.isGone = true;
  await device.loop.runIn(device.pages[0], () =>
    device.pages.forEach(({ scope }) => scope.dispose()),
  );
  return fault;
}

const onStrayError = (error) =>
  current.verdict.check("0, no error goes unhandled", current.loop.page.isGone, error?.stack);

/** Runs `work` with the browser's globals, chance and stray errors in the simulation's hands. */
export async function withSimulatedGlobals(work) {
  const globals = { ...browserGlobals(() => current), reportError: onStrayError };
  const restorers = [
    ...Object.entries(globals).map(([name, value]) => replace(globalThis, name, value)),
    replace(Math, "random", () => current?.random() ?? 0.5),
  ];
  // Jest gives tests a copy of `process`, which hears of no rejection.
  const host = runInThisContext("process");
  host.on("unhandledRejection", onStrayError);
  try {
    return await work();
  } finally {
    host.off("unhandledRejection", onStrayError);
    restorers.forEach((restore) => restore());
  }
}

/** Defines a property, which may have had only a getter. Returns a function that undoes that. */
function replace(target, name, value) {
  const real = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
  return () => (real ? Object.defineProperty(target, name, real) : delete target[name]);
}
