import type { Cell } from "../engine/model";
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

/** The arguments for the run that is starting. */
export function readArguments<Query>(cell: Cell): ReadArguments<Query> {
  const run = currentRun(cell);
  return {
    query: cell.provider.queryValue as Query,
    context: cell.scope.context,
    get signal() {
      return signalOfRun(run);
    },
  };
}
