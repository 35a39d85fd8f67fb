import { cellOf } from "../engine/cell";
import { failureAtRest } from "../engine/failures";
import { isFresh } from "../engine/freshness";
import { isIdle } from "../engine/idle";
import type { Cell } from "../engine/model";
import { withSources } from "../engine/reach";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";

/**
 * - `success`: there is loaded data, perhaps beside the `error` of a later read.
 * - `error`: there is none, and the last read failed with no other under way or about to start.
 * - `idle`: nothing is being read, as for a falsy provider or after `reset({ refetch: false })`.
 * - `pending`: any other case, from the very first render.
 */
export type ReadStatus = "pending" | "success" | "error" | "idle";

/**
 * How far a component has come with a provider.
 * - `first`: it is rendering on a server, or hydrating.
 * - `arriving`: it is yet to subscribe, or is waiting out a `debounce`.
 * - `reading`: it has subscribed.
 */
export type ReadPhase = "first" | "arriving" | "reading";

const wouldRun = (cell: Cell): boolean =>
  !cell.derivation?.view && !isFresh(cell) && !failureAtRest(cell);

/** Whether a new subscriber would start a read, and not be given the failure that stands. */
const wouldRetry = (cell: Cell): boolean =>
  cell.derivation?.view ? [...withSources([cell])].some(wouldRun) : wouldRun(cell);

/** The status of a provider for a component that is showing this state of it. */
export function statusOf(provider: Source, state: State, phase: ReadPhase): ReadStatus {
  if (state.loaded) return "success";
  if (state.loading) return "pending";
  if (phase === "first") return state.error === null ? "pending" : "error";
  const cell = cellOf(provider);
  // A subscriber that arrives wakes an idle provider.
  if (isIdle(cell)) return phase === "reading" ? "idle" : "pending";
  // A promise that rejects with `null` leaves a state which looks like no failure.
  const hasFailed = state.error !== null || cell.extra?.failures?.error === null;
  return hasFailed && (phase === "reading" || !wouldRetry(cell)) ? "error" : "pending";
}
