import { contain } from "../values/errors";
import type { Cell, OptimisticEdit } from "./model";
import { engine } from "./shared";
import type { Tick } from "./time";

/**
 * Data that a cell once had, which a selector goes on showing while the rest of a join reloads.
 * Optimistic edits of the cell show in it too, and stay once their writes have succeeded.
 */
export class EarlierData {
  readonly #since: Tick = engine.clock;
  /** The edits from its start. A record's edit loses its layer as it succeeds, before anyone asks. */
  readonly #first: OptimisticEdit[];
  #edits: OptimisticEdit[] = [];
  #shown: unknown;

  /**
   * `data` must include the edits that have succeeded so far, and no others. If it `isSettled` data,
   * it lacks a record's edit that has succeeded but waits for an earlier one, and that is added.
   */
  constructor(
    readonly cell: Cell,
    readonly data: unknown,
    private readonly isSettled = false,
  ) {
    this.#shown = data;
    this.#first = [...(cell.overlay?.layers ?? [])];
  }

  #editsNow(): OptimisticEdit[] {
    const present = new Set(this.cell.overlay?.layers);
    return [...new Set([...this.#first, ...this.#edits, ...present])].filter((edit) => {
      const { succeededAt } = edit.writer;
      if (succeededAt === Infinity) return present.has(edit);
      return succeededAt > this.#since || (this.isSettled && edit.sticky);
    });
  }

  /** The data with its edits. Ask after each change of the cell's layers, so that none is missed. */
  withEdits(): unknown {
    const edits = this.#editsNow();
    // Edits that have only been added go on top of the others, with no replay.
    const applied = this.#edits.every((edit, at) => edit === edits[at]) ? this.#edits.length : 0;
    if (!applied) this.#shown = this.data;
    this.#edits = edits;
    for (const { update } of edits.slice(applied))
      contain(() => (this.#shown = update(this.#shown)));
    return this.#shown;
  }
}
