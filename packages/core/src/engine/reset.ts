import { quiet } from "../values/deferred";
import { contain, warnOnce } from "../values/errors";
import { cancelUnstarted } from "./cancel";
import { allCells, setOverlay } from "./cell";
import { commit } from "./commit";
import { emit } from "./events";
import { followWhileResting, noteReset, restsAfterResets } from "./failures";
import { invalidate, publish } from "./freshness";
import type { Cell, ScopeState } from "./model";
import { withSources } from "./reach";
import { touch, unlistUnused } from "./release";
import { abort } from "./run";
import { engine, tellPlugins } from "./shared";
import { BLANK } from "./state";
import { after } from "./timers";
import { wakeWatchers } from "./watch";
import { tell, together } from "./wave";

/** Aborts a cell's runs and drops all that it has fetched. Call it within a wave. */
export function empty(cell: Cell): void {
  cell.derivation?.reset();
  cell.runs?.forEach(abort);
  if (cell.overlay) touch(cell);
  setOverlay(cell, undefined);
  invalidate(cell, "reset");
  publish(cell, { value: undefined, order: ++engine.clock, updatedAtMs: 0 });
}

export function showInitialState(cell: Cell): void {
  let initialState: unknown = BLANK;
  contain(() => (initialState = cell.provider.initialState));
  commit(cell, "resetState", initialState);
}

/**
 * The click that logs out often leaves the page too, and a framework unmounts that page some
 * microtasks later. The reads for its subscribers wait until then, and are dropped if they have left.
 */
function awaitLeavers(scope: ScopeState, cells: Cell[], watched: Set<Cell>): void {
  const pause = (scope.pause = quiet().then(() => {
    if (scope.pause === pause) scope.pause = undefined;
    cancelUnstarted(watched);
  }));
  const emptiedAt = engine.clock;
  const isStillEmpty = (cell: Cell): boolean => cell.resultOrder <= emptiedAt;
  if (!cells.some((cell) => cell.parent && watched.has(cell))) return;
  after(scope, 0, () => unlistUnused(cells, (cell) => watched.has(cell) && isStillEmpty(cell)));
}

function readAgain(cell: Cell): void {
  if (!restsAfterResets(cell)) return wakeWatchers(cell);
  followWhileResting(cell);
  if (process.env.NODE_ENV !== "production") {
    warnOnce(
      cell.root,
      `reset() keeps being called before "${cell.root.id}" can load, so it is not read again until ` +
        "you read, clean or reset it. If a 401 calls reset(), also leave the page that shows it.",
    );
  }
}

/** Returns every provider in a scope to how it began. Subscribers see that, then read again. */
export function resetScope(scope: ScopeState): void {
  together(() => {
    const cells = allCells(scope);
    const watched = withSources(cells.filter((cell) => cell.watchers));
    scope.resets++;
    for (const cell of cells) noteReset(cell, watched.has(cell) || !!cell.extra?.awaitsRender);
    cells.forEach(empty);
    for (const { provider } of cells) contain(() => provider.resetMethod());
    cells.forEach(showInitialState);
    // A query may be what the user typed, so it must not be found by the next user.
    unlistUnused(cells, (cell) => !watched.has(cell));
    if (watched.size) awaitLeavers(scope, cells, watched);
    tellPlugins(scope, "reset", scope);
    for (const cell of cells) {
      tell(() => {
        emit(cell, "cleanCache");
        readAgain(cell);
      });
    }
  });
}
