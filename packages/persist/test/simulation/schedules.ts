import fc from "fast-check";
import { seeded } from "./event-loop";

/** How often each step is taken. A schedule has the first group, and each other by an even chance. */
const WEIGHTS = {
  always: { wait: 4, clean: 1, hide: 1, close: 1 },
  entries: { add: 5, retry: 1, discard: 1, toggleNetwork: 1 },
  entriesOnState: { log: 5 },
  state: { type: 5, retitle: 2, flush: 3 },
  lists: { addItem: 6, removeItem: 2, markItem: 2, moveItem: 1, flush: 2 },
  users: { switchUser: 5, signOut: 1, signOutUnheard: 2 },
  crashes: { crash: 1, crashSoon: 3 },
  fullStorage: { fillDisk: 2, freeDisk: 1 },
  slowness: { slowDisk: 2, freeze: 1 },
  lostMessages: { loseMessages: 2 },
  clockJumps: { jumpClock: 2 },
  faultyServer: { breakServer: 2 },
};

/** How many tasks may run before the next step. */
const TASKS = [0, 0, 1, 2, 3, 5, 8, 13, 21, 200, 200, 200];

function chooser(seed) {
  const random = seeded(Math.imul(seed, 0x9e3779b1));
  return (choices) => choices[Math.floor(random() * choices.length)];
}

const NUMBERS = Array.from({ length: 240 }, (_, n) => n);

function decode([seed, stepSeeds]) {
  const choose = chooser(seed);
  const features = Object.keys(WEIGHTS).filter((name) => name === "always" || choose([0, 1]));
  const ops = features.flatMap((feature) =>
    Object.entries(WEIGHTS[feature]).flatMap(([op, weight]) => Array(weight).fill(op)),
  );
  const options = {
    storage: choose(["sync", "async", "bulk"]),
    restore: choose([undefined, "lazy"]),
    faultRate: features.includes("faultyServer") ? 0.6 : 0,
    lossRate: features.includes("lostMessages") ? choose([0, 0.5]) : 0,
    usesStoreLate: choose([false, true]),
  };
  const tabs = choose([[0], [0, 1], [0, 1], [0, 0, 1, 2]]);
  const steps = stepSeeds.map((stepSeed) => {
    const choose = chooser(stepSeed);
    return { op: choose(ops), tab: choose(tabs), n: choose(NUMBERS), tasks: choose(TASKS) };
  });
  return { seed, options, steps };
}

// A schedule shrinks only by dropping steps: a smaller number is no simpler a choice.
const choice = fc.noShrink(fc.noBias(fc.integer()));

export const schedules = (maxSteps) =>
  fc
    .tuple(choice, fc.noBias(fc.array(choice, { minLength: 1, maxLength: maxSteps, size: "max" })))
    .map(decode);
