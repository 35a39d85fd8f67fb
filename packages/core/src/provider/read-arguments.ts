import type { Cell, Run } from "../engine/model";
import type { Context } from "../engine/plugin";
import { currentRun, signalOfRun } from "../engine/run";
import type { Dictionary } from "../values/plain";

/** What a function that fetches data is given. */
export interface ReadArguments<Query = Dictionary> {
  readonly query: Query;
  /** Aborts when the run is cancelled, or nobody is left to want it. */
  readonly signal: AbortSignal;
  readonly context: Context;
}

class RunArguments {
  // One getter for all instances. One in an object literal would make each a slow dictionary.
  static readonly signal: PropertyDescriptor = {
    enumerable: true,
    get(this: RunArguments) {
      return signalOfRun(this.#run);
    },
  };

  readonly #run: Run | undefined;
  readonly query: unknown;
  readonly context: Context;

  constructor(cell: Cell, run: Run | undefined) {
    this.#run = run;
    this.query = cell.query ? { ...cell.query } : {};
    this.context = cell.scope.context;
    // Its own property, so that spreading the arguments passes the signal on.
    Object.defineProperty(this, "signal", RunArguments.signal);
  }
}

/** The arguments for a run: by default, the one that is starting. */
export const readArguments = <Query>(cell: Cell, run = currentRun(cell)): ReadArguments<Query> =>
  new RunArguments(cell, run) as unknown as ReadArguments<Query>;
