import isPromise from "is-promise";
import { isProvider } from "../engine/cell";
import type { Dictionary } from "../values/plain";
import { copyQuery } from "../values/query";
import type { RegisteredError } from "../values/register";
import { gather } from "./gather";
import type { Pass } from "./pass";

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
  fallback: (error: RegisteredError, query: Query, ...results: Results) => Fallback,
): CaughtDependency<Dependency, Fallback> {
  return new Caught(dependency, fallback) as CaughtDependency<Dependency, Fallback>;
}

type Step = (...args: unknown[]) => unknown;

/** Resolves a dependency of any form. Returns its result if that is at hand, or else a promise. */
function resolve(dependency: unknown, pass: Pass, args: unknown[]): unknown {
  if (Object(dependency) !== dependency) return dependency;
  if (!pass.proceed()) return;
  if (typeof dependency === "function") {
    return guard(() => resolve(call(dependency as Step, args), pass, args));
  }
  if (isProvider(dependency)) return pass.pull(dependency);
  if (Array.isArray(dependency)) {
    return gather(dependency.map((item) => resolve(item, pass, args)));
  }
  if (isPromise(dependency)) {
    pass.fetchesItself = true;
    return Promise.resolve(dependency).then((value) => resolve(value, pass, args));
  }
  if (!(CAUGHT in (dependency as object))) return dependency;

  const { dependency: inner, catch: fallback } = dependency as { dependency: unknown; catch: Step };
  const recover = (error: unknown): unknown => resolve(fallback.bind(null, error), pass, args);
  const resolveCaught = (item: unknown): unknown => {
    if (Array.isArray(item)) return gather(item.map(resolveCaught));
    // An array that a function returns is caught item by item too.
    if (typeof item === "function" && pass.proceed()) {
      try {
        return resolveCaught(call(item as Step, args));
      } catch (error) {
        return recover(error);
      }
    }
    const result = resolve(item, pass, args);
    return result instanceof Promise ? result.catch(recover) : result;
  };
  return resolveCaught(inner);
}

const call = (step: Step, [query, ...results]: unknown[]): unknown =>
  step(copyQuery(query), ...results);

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
  pass: Pass,
): Promise<unknown> {
  const args = [query];
  let result: unknown;
  for (const dependency of dependencies) {
    args.push((result = await resolve(dependency, pass, args)));
  }
  return result;
}
