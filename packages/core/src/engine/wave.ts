import { contain, report } from "../values/errors";
import type { Cell, Wave } from "./model";
import { engine, MAX_NESTING } from "./shared";

/**
 * Runs `work`, and makes one update of all its cleans and changes. Listeners, subscribers and
 * selectors see only the final state.
 */
export function together<Result>(work: () => Result): Result {
  if (engine.wave) return work();
  const wave: Wave = { clock: ++engine.clock, later: [], told: [], cause: undefined };
  const { depth } = engine;
  engine.wave = wave;
  engine.depth = 0;
  try {
    return work();
  } finally {
    for (const step of wave.later) step();
    engine.wave = undefined;
    engine.depth = depth;
    for (const listener of wave.told) contain(() => listener());
  }
}

/** As `together`, for the changes that fetched data brings about, with no clean by the app. */
export function asRefresh(work: () => void): void {
  together(() => {
    engine.wave!.isRefresh = true;
    work();
  });
}

/** As `together`, and plugins are told that `cause` led to the cleans that `work` makes. */
export function because(cause: object, work: () => void): void {
  together(() => {
    const wave = engine.wave!;
    const outer = wave.cause;
    wave.cause = cause;
    try {
      work();
    } finally {
      wave.cause = outer;
    }
  });
}

/** Calls back once the wave has marked all that it reaches, or now if there is none. */
export function tell(callback: () => void): void {
  if (engine.wave) engine.wave.told.push(callback);
  else callback();
}

/**
 * Takes the wave on to `to`, because of `from` or else for the present reason. Nearby steps nest,
 * which gives listeners a depth-first order. Distant ones wait for the wave's loop, so that no
 * chain is too long for the stack.
 */
export function spread<Arg, From extends Cell | undefined>(
  from: From,
  to: Cell,
  step: (to: Cell, arg: Arg, from: From) => void,
  arg: Arg,
): void {
  const wave = engine.wave!;
  if (engine.depth > MAX_NESTING) {
    wave.later.push((spread<Arg, From>).bind(null, from, to, step, arg));
    return;
  }
  const { cause } = wave;
  if (from) wave.cause = from.provider;
  engine.depth++;
  try {
    step(to, arg, from);
  } catch (error) {
    // A subclass's override threw. The rest of the graph must be marked all the same.
    report(error);
  }
  engine.depth--;
  wave.cause = cause;
}
