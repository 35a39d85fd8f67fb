import isPromise from "is-promise";
import { isProvider } from "../engine/cell";
import type { Dictionary } from "../values/plain";
import type { Attempt } from "./attempt";
import { gather } from "./gather";

const CAUGHT: unique symbol = /* @__PURE__ */ Symbol.for("headwater.caught");

/** A dependency with a fallback, from `catchDependency`. */
export interface CaughtDependency<Dependency = unknown, Fallback = unknown> {
  readonly dependency: Dependency;
  readonly catch: (error: never, query: never, ...results: never[]) => Fallback;
}

/** Not a plain object, which at the end of a selector's arguments would be its options. */
class Caught {
  readonly catch: unknown;

  constructor(
    readonly dependency: unknown,
    fallback: unknown,
  ) {
    this.catch = fallback;
    Object.defineProperty(this, CAUGHT, {});
  }
}

/**
 * If `dependency` fails, `fallback(error, query, ...earlierResults)` is resolved in its place.
 * Around an array, it applies to each item by itself.
 *
 * @example
 * new Selector(catchDependency(books, () => []), (query, list) => list.length);
 */
export function catchDependency<
  const Dependency,
  Fallback,
  Query = Dictionary,
  Results extends unknown[] = unknown[],
>(
  dependency: Dependency,
  fallback: (error: Error, query: Query, ...results: Results) => Fallback,
): CaughtDependency<Dependency, Fallback> {
  return new Caught(dependency, fallback) as CaughtDependency<Dependency, Fallback>;
}

type Step = (...args: unknown[]) => unknown;

/** Resolves a dependency of any form. Returns its result if that is at hand, or else a promise. */
function resolve(dependency: unknown, attempt: Attempt, args: unknown[]): unknown {
  if (Object(dependency) !== dependency) return dependency;
  if (attempt.halted) return;
  if (typeof dependency === "function") {
    return guard(() => resolve(call(dependency as Step, args), attempt, args));
  }
  if (isProvider(dependency)) return attempt.pull(dependency);
  if (Array.isArray(dependency)) {
    return gather(dependency.map((item) => resolve(item, attempt, args)));
  }
  if (isPromise(dependency)) {
    attempt.fetches = true;
    return Promise.resolve(dependency).then((value) => resolve(value, attempt, args));
  }
  if (!(CAUGHT in (dependency as object))) return dependency;

  const { dependency: inner, catch: fallback } = dependency as { dependency: unknown; catch: Step };
  const recover = (error: unknown): unknown => resolve(fallback.bind(null, error), attempt, args);
  const attemptOne = (item: unknown): unknown => {
    if (Array.isArray(item)) return gather(item.map(attemptOne));
    // An array that a function returns is caught item by item too.
    if (typeof item === "function" && !attempt.halted) {
      try {
        return attemptOne(call(item as Step, args));
      } catch (error) {
        return recover(error);
      }
    }
    const result = resolve(item, attempt, args);
    return result instanceof Promise ? result.catch(recover) : result;
  };
  return attemptOne(inner);
}

const call = (step: Step, [query, ...results]: unknown[]): unknown =>
  step({ ...(query as object) }, ...results);

/** A throw becomes a rejection, so that the other items of an array still start. */
function guard(step: () => unknown): unknown {
  try {
    return step();
  } catch (error) {
    return Promise.reject(error);
  }
}

/** Resolves dependencies one after another, and gives the last one's result. */
export async function resolveInTurn(
  dependencies: readonly unknown[],
  query: unknown,
  attempt: Attempt,
): Promise<unknown> {
  const args = [query];
  let result: unknown;
  for (const dependency of dependencies) {
    args.push((result = await resolve(dependency, attempt, args)));
  }
  return result;
}
