// The hooks' `poll` option. Pollers share nothing but the provider: the first one that is due sets it
// loading, which stops the others' timers, and all count again from the answer.
import { isLocal } from "../derive/local";
import { isAppActive, onAppState } from "../engine/app-state";
import { automatically } from "../engine/call-context";
import { cellOf } from "../engine/cell";
import { stateOf } from "../engine/commit";
import { isPaced } from "../engine/failures";
import type { Cell } from "../engine/model";
import { withSources } from "../engine/reach";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import type { EpochMs } from "../engine/time";
import { after } from "../engine/timers";
import { addWatcher } from "../engine/watch";
import { contain, noop, warnOnce } from "../values/errors";
import { cleanOrigins } from "./refresh";

/** When a cell's last read ended. A server's dates are by another clock, so they give `fallback`. */
function answeredAtMs(cell: Cell, fallback: EpochMs): EpochMs {
  const { scope, updatedAtMs, extra } = cell;
  const isHydrated = scope.isRestored?.(cell) && !scope.isSaved?.(cell);
  return Math.max(isHydrated ? fallback : updatedAtMs, extra?.failures?.atMs ?? 0) || fallback;
}

/** The oldest answer behind a cell. By the newest, one busy origin would starve the others. */
function lastFetchAtMs(cell: Cell, fallback: EpochMs): EpochMs {
  const origins = [...withSources([cell])].filter(
    (each) => !each.derivation && !isLocal(each) && !isPaced(each),
  );
  const dates = (origins.length ? origins : [cell]).map((each) => answeredAtMs(each, fallback));
  return dates.reduce((a, b) => Math.min(a, b));
}

/**
 * Fetches the origins behind a subscribed provider again, `getInterval(state)` ms after their last
 * fetch. `false` or 0 pauses it until the state changes. It rests while the provider is loading,
 * and while the app is hidden or offline. Returns a function that stops it.
 */
export function startPoll<Data>(
  provider: Source<Data>,
  getInterval: (state: State<Data>) => number | false | null | undefined,
): () => void {
  const cell = cellOf(provider);
  const startedAtMs = Date.now();
  /** A clean may bring no answer, as when it is throttled or the provider is idle. */
  let cleanedAtMs = 0;
  let stopTimer = noop;
  let isStopped = false;

  function tick(): void {
    cleanedAtMs = Date.now();
    if (isAppActive()) contain(() => automatically(() => cleanOrigins(cell)));
    contain(() => schedule());
  }

  function schedule(): void {
    stopTimer();
    const state = stateOf(cell) as State<Data>;
    if (isStopped || state.loading || !isAppActive()) return;
    const given = getInterval(state);
    const ms = Number(given ?? 0);
    if (process.env.NODE_ENV !== "production" && (!(ms >= 0) || (given as unknown) === true)) {
      warnOnce(cell, `The poll of "${cell.id}" should be ms or false, but is ${String(given)}.`);
    }
    if (!(ms > 0) || (given as unknown) === true) return;
    const age = Date.now() - Math.max(cleanedAtMs, lastFetchAtMs(cell, startedAtMs));
    stopTimer = after(cell.scope, Math.max(ms - Math.max(age, 0), 0), tick);
  }

  const stops = [
    addWatcher(cell, { passive: true, isIndirect: true, onChange: schedule }),
    onAppState(schedule),
  ];
  const stop = (): void => {
    isStopped = true;
    cell.scope.timers.delete(stop);
    for (const each of [stopTimer, ...stops]) each();
  };
  cell.scope.timers.add(stop);
  contain(() => schedule());
  return stop;
}
