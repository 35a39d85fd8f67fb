import { isLocal } from "../derive/local";
import { cellOf } from "../engine/cell";
import { pendingRun } from "../engine/freshness";
import type { Cell } from "../engine/model";
import { withSources } from "../engine/reach";
import { engine } from "../engine/shared";
import type { Source } from "../engine/source";
import { together } from "../engine/wave";

/** A point in the order of reads and cleans. It depends on no clock. */
export interface Checkpoint {
  /** Whether the provider's data was asked for, or set, after this point. */
  precedes(provider: Source): boolean;
  /**
   * Cleans what lies behind a provider and was asked for before this point, but nothing twice.
   * Returns whether the provider rests on such data, so that only `read()` gives a newer result.
   */
  cleanOlder(provider: Source): boolean;
}

/** Marks the present point, as when a framework has declared all its data out of date. */
export function createCheckpoint(): Checkpoint {
  const at = ++engine.clock;
  const isOlder = (cell: Cell): boolean =>
    cell.resultOrder < at &&
    (cell.state.loaded || !!cell.runs) &&
    !cell.derivation?.view &&
    !isLocal(cell);

  function clean(cell: Cell): void {
    const isRenewed = cell.cleanedAt > at || (pendingRun(cell)?.order ?? 0) > at;
    if (!isRenewed) cell.provider.cleanCache({ force: true });
  }

  return {
    precedes: (provider) => cellOf(provider).resultOrder > at,
    cleanOlder(provider) {
      cellOf(provider).derivation?.view?.refresh();
      const older = [...withSources([cellOf(provider)])].filter(isOlder);
      together(() => {
        older.filter((cell) => !cell.derivation).forEach(clean);
        // A selector that those cleans haven't reached may fetch by itself.
        older.filter((cell) => cell.derivation).forEach(clean);
      });
      return older.length > 0;
    },
  };
}
