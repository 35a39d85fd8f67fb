import { withDescendants } from "../engine/cell";
import { hasLapsed, invalidate } from "../engine/freshness";
import type { Cell } from "../engine/model";
import { setData, settledData } from "../engine/set-data";
import { engine } from "../engine/shared";
import { because } from "../engine/wave";
import { report } from "../values/errors";
import {
  type Answering,
  editableOf,
  type Editor,
  editWith,
  takesNoData,
  updateFor,
} from "./editable";
import { hasData } from "./family-edit";
import type { Layer, Update } from "./layer";
import type { Layers } from "./layers";
import { checkEdited, checkUpdated, warnOfLateConfirm } from "./mistakes";
import type { Write } from "./pending-write";
import { writesOf } from "./scope-writes";

const layersOn = (cell: Cell): Layers | undefined => cell.overlay as Layers | undefined;

/**
 * Stores the answer of writes that succeed together, within their wave. Their layers must still
 * count as pending, so that an updater gets the data without them.
 */
export class Confirmation implements Answering {
  /** The cells that hold the answer, and whether each is sure to be up to date with it. */
  readonly cells = new Map<Cell, boolean>();
  readonly unannounced = new Set<Cell>();

  constructor(private readonly writes: readonly Write[]) {}

  /** Runs one write's `confirm`. If it throws, none of its edits is made. */
  run(write: Write, answer: unknown): void {
    const { confirm } = write.parts.options;
    if (!confirm) return;
    const steps: [Cell, () => void][] = [];
    let isOpen = true;
    const editor: Editor = {
      one: (cell, update) => steps.push([cell, () => this.#edit(write, cell, update)]),
      remove: (cell) =>
        steps.push([
          cell,
          () => editableOf(cell)["~confirm"]!(this, undefined, write.parts.beganAt),
        ]),
      each(top, update) {
        // Its other members can't take the answer, so they are cleaned.
        write.parts.families.push(top);
        for (const cell of withDescendants([top]).filter(hasData)) {
          editor.one(cell, updateFor(cell, update));
        }
      },
    };
    const edit = editWith(editor, (provider) => {
      const cell = write.cellOf(provider);
      if (!isOpen && process.env.NODE_ENV !== "production") warnOfLateConfirm(cell);
      return isOpen ? cell : undefined;
    });
    try {
      because(write, () => {
        confirm(edit, answer as never);
        const listed = new Set(write.edited);
        for (const [{ provider }, step] of steps) {
          if (!listed.has(provider)) write.edited.push(provider);
          listed.add(provider);
          step();
        }
      });
    } catch (error) {
      report(error);
      for (const cell of [...this.cells.keys(), ...steps.map(([cell]) => cell)]) {
        this.cells.set(cell, false);
      }
    }
    isOpen = false;
  }

  /** A cell that is in doubt once stays so, though an edit has made it fresh since. */
  note(cell: Cell, isSure: boolean): void {
    this.cells.set(cell, isSure && this.cells.get(cell) !== false);
  }

  /** Whether nothing has cleaned or fetched the cell since the first of the writes began. */
  #isUndisturbed(cell: Cell): boolean {
    const at = writesOf(cell.scope).disturbedAt.get(cell) ?? 0;
    return !layersOn(cell)?.overlapped && this.writes.every(({ parts }) => at < parts.beganAt);
  }

  isCurrent(cell: Cell): boolean {
    return cell.status === "fresh" && this.#isUndisturbed(cell);
  }

  ownLayers(cell: Cell): Layer[] {
    return this.writes.flatMap(({ parts }) => layersOn(cell)?.layersOf(parts.writer) ?? []);
  }

  liftOwn(cell: Cell): void {
    for (const layer of this.ownLayers(cell)) layersOn(cell)!.lift(layer);
  }

  removeOwn(cell: Cell): void {
    this.liftOwn(cell);
    layersOn(cell)?.refresh();
  }

  #edit(write: Write, cell: Cell, update: Update): void {
    const editable = editableOf(cell);
    const { beganAt } = write.parts;
    if (editable["~confirm"]) return editable["~confirm"](this, update, beganAt);
    if (editable["~edit"]) return this.#editStore(cell, update);
    if (cell.derivation) return this.#editSelector(cell, update);

    const { replacedAt } = writesOf(cell.scope);
    const isOvertaken = replacedAt.get(cell)! > beganAt;
    // Another write has removed it meanwhile.
    if (isOvertaken && !cell.state.loaded) return;
    // An updater that takes no argument needs no earlier data, so that may be stale or missing.
    const replaces = takesNoData(update);
    const isSure = (replaces ? this.#isUndisturbed(cell) : this.isCurrent(cell)) && !isOvertaken;
    if (!replaces && !cell.state.loaded) {
      if (process.env.NODE_ENV !== "production") checkEdited(cell);
      return this.note(cell, false);
    }
    const before = settledData(cell);
    const data = update(before);
    if (process.env.NODE_ENV !== "production") checkUpdated(cell, before, data);
    this.note(cell, isSure);
    if (replaces) replacedAt.set(cell, Math.max(beganAt, replacedAt.get(cell) ?? 0));
    this.liftOwn(cell);
    this.#set(cell, data, replaces);
  }

  /** Changing a part of data whose `cacheTime` has passed doesn't renew the rest. */
  #set(cell: Cell, data: unknown, renews?: boolean): void {
    const isLapsed = !renews && hasLapsed(cell);
    setData(cell, data);
    if (isLapsed) invalidate(cell, "uncached");
  }

  /** A selector would lose the answer at its next run, so it is cleaned along with its origins. */
  #editSelector(cell: Cell, update: Update): void {
    this.note(cell, false);
    if (!cell.state.loaded) return;
    const before = settledData(cell);
    const data = update(before);
    if (process.env.NODE_ENV !== "production") checkUpdated(cell, before, data);
    this.liftOwn(cell);
    setData(cell, data);
  }

  /** A store keeps the layers of the writes that have succeeded, so the answer becomes one. */
  #editStore(cell: Cell, update: Update): void {
    const writer = { succeededAt: engine.clock, stacks: new Set<Layers>() };
    const settle = editableOf(cell)["~edit"]!({ writer, update });
    for (const layers of writer.stacks) this.removeOwn(layers.cell);
    settle(true);
  }

  /** No clean will tell other tabs or a saved cache of a record's change, so its places are set. */
  announce(spared: ReadonlySet<Cell>): void {
    for (const cell of this.unannounced) {
      if (spared.has(cell) && cell.status === "fresh") this.#set(cell, settledData(cell));
    }
  }
}
