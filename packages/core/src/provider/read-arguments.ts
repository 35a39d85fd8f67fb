import { currentRun } from "../engine/call-context";
import type { Cell, Run } from "../engine/model";
import type { Context } from "../engine/plugin";
import { signalOfRun } from "../engine/run";
import type { Dictionary } from "../values/plain";
import { copyQuery } from "../values/query";

/** What a function that fetches data is given. */
export interface ReadArguments<Query = Dictionary> {
  /** What was passed to `provider.query(…)`. For the root, it is `{}`. */
  readonly query: Query;
  /**
   * Pass it to your request. It aborts when the read is cancelled, or nothing needs it any more.
   */
  readonly signal: AbortSignal;
  /** The context of the provider's scope, such as the user's token on a server. */
  readonly context: Context;
}

type SignalSource = Run | undefined | (() => AbortSignal);

class RunArguments {
  // One getter for all instances. One in an object literal would make each a slow dictionary.
  static readonly signal: PropertyDescriptor = {
    enumerable: true,
    get(this: RunArguments) {
      const run = this.#run;
      return typeof run === "function" ? run() : signalOfRun(run);
    },
  };

  readonly #run: SignalSource;
  readonly query: unknown;
  readonly context: Context;
  declare get?: unknown;

  constructor(cell: Cell, run: SignalSource, get: unknown) {
    this.#run = run;
    this.query = copyQuery(cell.query);
    this.context = cell.scope.context;
    if (get) this.get = get;
    // Its own property, so that spreading the arguments passes the signal on.
    Object.defineProperty(this, "signal", RunArguments.signal);
  }
}

/** The arguments for the run that is starting, or with a signal from elsewhere and a `get`. */
export const readArguments = <Query>(
  cell: Cell,
  run: SignalSource = currentRun(cell),
  get?: unknown,
): ReadArguments<Query> => new RunArguments(cell, run, get) as unknown as ReadArguments<Query>;
