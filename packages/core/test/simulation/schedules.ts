import fc from "fast-check";

const index = fc.nat(40);

/** Two roots, one of them with two children. A clean of a root reaches its children. */
export const LEAVES = ["a", "a/1", "a/2", "b", "c"];

const selector = fc.record({
  kind: fc.constantFrom("Selector", "select"),
  // Each round is read in parallel, and the rounds in turn.
  rounds: fc.array(fc.array(index, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
  branches: fc.boolean(),
  catches: fc.boolean(),
  cacheTime: fc.constantFrom(null, null, null, 50),
});

const on = (op: string, weight: number) => ({
  weight,
  arbitrary: fc.record({ op: fc.constant(op), scope: fc.constantFrom(0, 0, 0, 1), at: index }),
});

const step = fc.oneof(
  on("answer", 12),
  on("hops", 10),
  on("read", 5),
  on("subscribe", 4),
  on("clean", 7),
  on("cleanSources", 2),
  on("unsubscribe", 2),
  on("fail", 2),
  on("wait", 2),
  on("setData", 1),
  on("cancel", 1),
  on("reset", 1),
  on("hydrate", 1),
  on("throwOnClean", 1),
  on("readOnClean", 1),
);

export const schedules = fc.record({
  selectors: fc.array(selector, { minLength: 1, maxLength: 5 }),
  steps: fc.array(step, { minLength: 10, maxLength: 70, size: "max" }),
});
