import fc from "fast-check";

// A program names providers by number, modulo how many exist, so that it stays valid as it shrinks.
const index = fc.nat(23);
const oneOf = (...values) => fc.constantFrom(...values);
const form = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const weighted = (weight, arbitrary) => ({ weight, arbitrary });

const settings = {
  cache: oneOf(true, true, false),
  cacheTime: oneOf(null, 70, 190),
  cleanCacheThrottle: oneOf(0, 50, 110),
  cleanCacheInterval: oneOf(null, 230, 370),
};
const someSettings = fc.oneof(fc.constant({}), fc.record(settings, { requiredKeys: [] }));
const tags = fc.subarray(["red", "blue"]);
const query = oneOf({ a: 1 }, { a: 2 }, { b: 1 });

const { dependency } = fc.letrec((tie) => ({
  dependency: fc.oneof(
    { maxDepth: 3 },
    weighted(8, form("provider", { target: index })),
    weighted(2, form("queried", { target: index })),
    weighted(1, form("value", { value: oneOf(null, 0, "text") })),
    weighted(1, form("throw")),
    weighted(2, form("function", { inner: tie("dependency") })),
    weighted(2, form("branch", { even: tie("dependency"), odd: tie("dependency") })),
    weighted(1, form("promise", { inner: tie("dependency") })),
    weighted(3, form("array", { items: fc.array(tie("dependency"), { maxLength: 3 }) })),
    weighted(3, form("catch", { inner: tie("dependency"), fallback: tie("dependency") })),
  ),
}));

const origin = fc.record({
  settings: someSettings,
  tags,
  initialData: oneOf(undefined, "initial"),
});
const selector = fc.record({
  settings: someSettings,
  tags,
  dependencies: fc.array(dependency, { minLength: 1, maxLength: 3 }),
  joins: fc.boolean(),
});

const group = oneOf("all", "red", "blue", "selector");
const force = fc.boolean();
const step = fc.oneof(
  weighted(10, form("read", { target: index })),
  weighted(8, form("settle", { target: index, fails: oneOf(false, false, true) })),
  weighted(3, form("settleAll")),
  weighted(6, form("clean", { target: index, force })),
  weighted(
    3,
    form("cleanDependencies", { target: index, force, except: fc.array(index, { maxLength: 1 }) }),
  ),
  weighted(4, form("wait", { ms: oneOf(1, 31, 67, 131) })),
  weighted(2, form("query", { target: index, query })),
  weighted(1, form("reset", { target: index })),
  weighted(1, form("config", { target: index, settings: someSettings })),
  weighted(1, form("groupConfig", { group, settings: someSettings })),
  weighted(
    1,
    form("groupCall", {
      group,
      method: oneOf("cleanCache", "resetState", "cleanDependenciesCache"),
    }),
  ),
  weighted(
    2,
    form("listen", {
      target: index,
      method: oneOf("on", "once", "onChild", "onceChild"),
      event: oneOf("*", "cleanCache", "readStart", "readSuccess", "readError", "resetState"),
      // Mended fault: the original never emits `init`, which would use up a one-time wildcard.
    }).filter(({ method, event }) => !(method.startsWith("once") && event === "*")),
  ),
  weighted(1, form("unlisten", { target: index })),
);

/** A few origins, a few selectors over what came before them, and things to do to them. */
export const programs = fc.record({
  origins: fc.array(origin, { minLength: 1, maxLength: 3 }),
  selectors: fc.array(selector, { maxLength: 4 }),
  steps: fc.array(step, { maxLength: 60, size: "max" }),
});
