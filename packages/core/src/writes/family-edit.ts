import { withDescendants } from "../engine/cell";
import type { Cell } from "../engine/model";
import { type FamilyUpdate, updateFor } from "./editable";
import { Layers, type Writer } from "./layers";

export const hasData = ({ state }: Cell): boolean => state.loaded || state.data !== undefined;

/** Whether a cell is among `cells`, or descends from one that is. */
export const isUnder = (cell: Cell | undefined, cells: ReadonlySet<Cell>): boolean =>
  !!cell && (cells.has(cell) || isUnder(cell.parent, cells));

/** One call of `edit.each`. A member gets its layer only once it has data, or is fetching some. */
export class FamilyEdit {
  readonly #reached = new Set<Cell>();
  readonly #top: ReadonlySet<Cell>;

  constructor(
    top: Cell,
    private readonly update: FamilyUpdate,
    private readonly writer: Writer,
    private readonly onEdit: (cell: Cell) => void,
  ) {
    this.#top = new Set([top]);
  }

  #claim(cell: Cell): boolean {
    if (this.#reached.has(cell) || !isUnder(cell, this.#top)) return false;
    this.#reached.add(cell);
    this.onEdit(cell);
    return true;
  }

  /** Shows the edit in the members that need it, within a wave, over the earlier ones of `all`. */
  showAll(all: Iterable<FamilyEdit>): void {
    for (const cell of withDescendants(this.#top)) {
      if (this.#reached.has(cell) || !(hasData(cell) || cell.runs)) continue;
      // A member made since an earlier edit began lacks that edit until it takes data in.
      if (!cell.updatedAtMs) for (const family of all) family.show(cell);
      this.show(cell);
    }
  }

  show(cell: Cell): void {
    if (!this.#claim(cell)) return;
    Layers.of(cell).add({ writer: this.writer, update: updateFor(cell, this.update) });
  }

  /** For a cell that is just taking data in. A fetch may or may not include the change. */
  cover(cell: Cell, isFetched: boolean): void {
    if (!this.#claim(cell)) return;
    const layers = Layers.of(cell);
    layers.stack({ writer: this.writer, update: updateFor(cell, this.update) });
    layers.overlapped ||= isFetched;
  }
}
