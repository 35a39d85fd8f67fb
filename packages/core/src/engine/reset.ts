import { allCells } from "./cell";
import { commit } from "./commit";
import { emit } from "./events";
import type { Cell, ScopeState } from "./model";
import { touch } from "./release";
import { abort } from "./run";
import { engine, tellPlugins } from "./shared";
import { BLANK } from "./state";
import { wakeWatchers } from "./watch";
import { tell, together } from "./wave";
import { contain } from "../values/errors";

/** Aborts a cell's runs and drops all that it has fetched. Call it within a wave. */
export function empty(cell: Cell): void {
  const { derivation } = cell;
  derivation?.halt();
  if (derivation) derivation.armed = false;
  cell.runs?.forEach(abort);
  if (cell.overlay) touch(cell);
  cell.cache = cell.value = cell.overlay = cell.cleanedOn = undefined;
  cell.updatedAt = 0;
  cell.shown = cell.cleanedAt = engine.wave!.clock;
}

/** Returns every provider in a scope to how it began. Subscribers see that, then read again. */
export function resetScope(scope: ScopeState): void {
  together(() => {
    const cells = allCells(scope);
    scope.resets++;
    cells.forEach(empty);
    for (const { provider } of cells) contain(() => provider.resetMethod());
    for (const cell of cells) {
      let initialState: unknown = BLANK;
      contain(() => (initialState = cell.provider.initialState));
      commit(cell, "resetState", initialState);
    }
    tellPlugins(scope, "reset", scope);
    for (const cell of cells) {
      tell(() => {
        emit(cell, "cleanCache");
        wakeWatchers(cell);
      });
    }
  });
}
