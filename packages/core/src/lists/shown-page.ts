import { EarlierData } from "../engine/earlier-data";
import type { Cell } from "../engine/model";
import { unshownData } from "../engine/run";
import { settledData } from "../engine/set-data";
import { engine } from "../engine/shared";
import type { EpochMs } from "../engine/time";

/** Whether data is an older run's, which only its waiters were given. */
export function isUnshown({ value, overlay, state }: Cell, data: unknown): boolean {
  if (data === value) return false;
  // An edit may have changed the value since the feed took it.
  return !(overlay && state.loaded) || unshownData().has(data as object);
}

/**
 * One page as a feed has taken it. It follows the page's edits at once. It doesn't follow a new
 * fetch, which may have other rows and another cursor, and so must wait for the pages after it.
 */
export class ShownPage {
  #fetchedAtMs: EpochMs;
  /** It is set once the page's cell may come to hold another fetch. */
  #earlier: EarlierData | undefined;

  constructor(
    readonly cell: Cell,
    public data: unknown,
  ) {
    this.#fetchedAtMs = cell.updatedAtMs;
    if (isUnshown(cell, data)) this.#earlier = new EarlierData(cell, data);
    else if (cell.status !== "fresh") this.#keep();
  }

  /** The page without its pending edits. */
  get confirmed(): unknown {
    return this.#earlier ? this.#earlier.data : (this.cell.overlay?.confirmed ?? this.data);
  }

  #keep(): void {
    const { cell } = this;
    this.#earlier = new EarlierData(cell, cell.overlay ? settledData(cell) : cell.value, true);
  }

  /** Takes in a change of the page's cell, within a wave. Returns whether `data` has changed. */
  update(): boolean {
    const { cell, data } = this;
    const isReplaced = cell.cleanedAt === engine.wave!.clock;
    const isSet = isReplaced && cell.status === "fresh" && !cell.scope.isRestored?.(cell);
    if (!this.#earlier) {
      if (isSet) this.#fetchedAtMs = cell.updatedAtMs;
      if (cell.updatedAtMs !== this.#fetchedAtMs) this.#earlier = new EarlierData(cell, data);
      else if (cell.status !== "fresh") this.#keep();
    }
    const next = this.#earlier ? this.#earlier.withEdits() : cell.value;
    return !Object.is((this.data = next), data);
  }
}
