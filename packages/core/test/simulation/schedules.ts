import fc from "fast-check";

/** How often each step comes. Those after `always` come only in schedules that have the feature. */
const WEIGHTS = {
  always: {
    answer: 26,
    read: 8,
    look: 3,
    readAndForget: 1,
    subscribe: 9,
    unsubscribe: 3,
    clean: 9,
    cleanSources: 2,
    cleanTogether: 1,
    cleanThrice: 1,
    setData: 2,
    fail: 3,
    wait: 4,
    outpace: 1,
    pileUp: 1,
  },
  cancels: { cancel: 4, unsubscribe: 3, reset: 2 },
  jumps: { jump: 4 },
  listeners: { throwOnEvent: 2, throwOnChange: 1, reenter: 8 },
  writes: { write: 8, reply: 8 },
  feed: { readMore: 9, readPrevious: 2, busyFeed: 2 },
  entity: { editRecord: 5, setRecord: 1, reply: 5 },
  snapshots: { save: 4, hydrate: 6 },
  aging: { comeBack: 4, comeBackLater: 2, revisit: 3, unsubscribe: 3 },
};
const FEATURES = Object.keys(WEIGHTS).slice(1);

/** What follows a step: nothing, so many microtasks, or the end of the task. */
const PAUSES = ["task", "task", "task", "task", "task", "task", 0, 0, 0, 0, 1, 2, 3, 5, 8, 13];

/**
 * Choices packed into one integer, which is many times quicker to generate than a record of
 * arbitraries. `build` is given a function that takes the next choice, from a list or below a number.
 */
const packed = (build) => (number) =>
  build((among) => {
    const size = among.length ?? among;
    const at = number % size;
    number = Math.floor(number / size);
    return among.length ? among[at] : at;
  });
const integer = fc.noBias(fc.nat());

const features = packed((choose) =>
  FEATURES.filter(() => choose([false, false, false, true, true])),
);

const options = packed((choose) => ({
  gcTime: choose([undefined, 30]),
  maxEntries: choose([undefined, undefined, 0, 1]),
  readAgainMaxTime: choose([5000, 5000, 300]),
  lapsing: choose([undefined, undefined, undefined, "a", "b"]),
  // An origin that never takes its signal, and one that needs no time to answer.
  deaf: choose([undefined, undefined, "a", "b", "p"]),
  instant: choose([undefined, undefined, undefined, "b", "c"]),
  requiresScopes: choose([false, true]),
  share: choose([true, false]),
  cursors: choose(["fixed", "moving", "both ways"]),
  maxPages: choose([undefined, undefined, 2]),
  feedCacheTime: choose([null, null, null, 80]),
  originsAre: choose([
    undefined,
    undefined,
    undefined,
    "parsed",
    "mocked",
    "subclasses",
    "batched",
  ]),
  selectorsAre: choose([undefined, undefined, undefined, undefined, "parsed", "subclasses"]),
}));

const moreOptions = packed((choose) => ({
  uncached: choose([undefined, undefined, undefined, undefined, undefined, "b", "c"]),
  throttled: choose([undefined, undefined, undefined, undefined, undefined, "a", "b"]),
  // Looking at a `derive` works it out, so some schedules leave those with no subscriber alone.
  looks: choose([false, true]),
  aging: choose(["a", "a", "b", "p"]),
  staleTime: choose([0, 50]),
}));

const selector = packed((choose) => ({
  kind: choose(["Selector", "select", "derive"]),
  branches: choose([false, false, true]),
  catches: choose([false, false, true]),
  isChild: choose([false, false, true]),
  takesSignal: choose([false, true]),
  cacheTime: choose([null, null, null, null, 50]),
  awaitsInTurn: choose([false, false, true]),
  peeks: choose([false, false, true]),
}));

const round = packed((choose) => Array.from({ length: choose([1, 1, 2, 2, 3]) }, () => choose(60)));

const step = (ops) =>
  packed((choose) => ({
    op: choose(ops),
    pause: choose(PAUSES),
    scope: choose([0, 0, 0, 0, 0, 0, 1, 1, 1, 2]),
    target: choose(120),
    n: choose(240),
  }));

function decode([featureBits, optionBits, moreBits, selectors, steps]) {
  const chosen = features(featureBits);
  const ops = ["always", ...chosen].flatMap((feature) =>
    Object.entries(WEIGHTS[feature]).flatMap(([op, weight]) => Array(weight).fill(op)),
  );
  const decoded = steps.map(step(ops));
  // Work spread over scopes is thinner in each, so only snapshots get an even share of it.
  if (!chosen.includes("snapshots")) for (const each of decoded) each.scope = +(each.scope === 2);
  const all = { ...options(optionBits), ...moreOptions(moreBits) };
  // Records go by the order of their runs, and two batches may be sent in another order.
  if (chosen.includes("entity") && all.originsAre === "batched") all.originsAre = undefined;
  if (!chosen.includes("aging")) all.aging = all.staleTime = undefined;
  return {
    features: chosen,
    options: all,
    // Each round is read in parallel, and the rounds in turn.
    selectors: selectors.map(([bits, rounds]) => ({
      ...selector(bits),
      rounds: rounds.map(round),
    })),
    steps: decoded,
  };
}

const list = (item, maxLength) =>
  fc.noBias(fc.array(item, { minLength: 1, maxLength, size: "max" }));

// Steps and rounds shrink only by being dropped: a smaller number is no simpler a choice.
const choice = fc.noShrink(integer);

export const schedules = (maxSteps) =>
  fc
    .tuple(
      integer,
      integer,
      integer,
      list(fc.tuple(integer, list(choice, 3)), 4),
      list(choice, maxSteps),
    )
    .map(decode);
