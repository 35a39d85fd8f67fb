import { withDescendants } from "../engine/cell";
import { hasLapsed, invalidate } from "../engine/freshness";
import type { Cell } from "../engine/model";
import { setData, settledData } from "../engine/set-data";
import { engine } from "../engine/shared";
import { because } from "../engine/wave";
import { report } from "../values/errors";
import { share } from "../values/share";
import { editableOf, type Editor, editWith, updateFor } from "./editable";
import { hasData } from "./family-edit";
import type { Update } from "./layer";
import type { Layers } from "./layers";
import { checkEdited, checkUpdated, warnOfLateConfirm } from "./mistakes";
import type { Write } from "./pending-write";
import { writesOf } from "./scope-writes";

const layersOn = (cell: Cell): Layers | undefined => cell.overlay as Layers | undefined;

/**
 * Stores the answer of writes that succeed together, within their wave. Their layers must still
 * count as pending, so that an updater gets the data without them.
 */
export class Confirmation {
  /** The cells that hold the answer, and whether each is sure to be up to date with it. */
  readonly cells = new Map<Cell, boolean>();
  /** The cells that got the answer through a record, which no plugin has heard of as `setData`. */
  readonly #unannounced = new Set<Cell>();

  constructor(private readonly writes: readonly Write[]) {}

  /** Runs one write's `confirm`. If it throws, none of its edits is made. */
  run(write: Write, answer: unknown): void {
    const { confirm } = write.parts.options;
    if (!confirm) return;
    const steps: [Cell, () => void][] = [];
    let isOpen = true;
    const editor: Editor = {
      one: (cell, update) => steps.push([cell, () => this.#edit(write, cell, update)]),
      remove: (cell) => steps.push([cell, () => this.#editRecord(write, cell, undefined)]),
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
  #note(cell: Cell, isSure: boolean): void {
    this.cells.set(cell, isSure && this.cells.get(cell) !== false);
  }

  /** Whether nothing has cleaned or fetched the cell since the first of the writes began. */
  #isUndisturbed(cell: Cell): boolean {
    const at = writesOf(cell.scope).disturbedAt.get(cell) ?? 0;
    return !layersOn(cell)?.overlapped && this.writes.every(({ parts }) => at < parts.beganAt);
  }

  #isCurrent(cell: Cell): boolean {
    return cell.status === "fresh" && this.#isUndisturbed(cell);
  }

  #liftOwn(layers: Layers | undefined): void {
    for (const { parts } of this.writes) layers?.liftAll(parts.writer);
  }

  #edit(write: Write, cell: Cell, update: Update): void {
    const editable = editableOf(cell);
    if (editable["~confirm"]) return this.#editRecord(write, cell, update);
    if (editable["~edit"]) return this.#editStore(cell, update);
    if (cell.derivation) return this.#editSelector(cell, update);

    const { beganAt } = write.parts;
    const { replacedAt } = writesOf(cell.scope);
    const isOvertaken = replacedAt.get(cell)! > beganAt;
    // Another write has removed it meanwhile.
    if (isOvertaken && !cell.state.loaded) return;
    // An updater that takes no argument needs no earlier data, so that may be stale or missing.
    const replaces = !update.length;
    const isSure = (replaces ? this.#isUndisturbed(cell) : this.#isCurrent(cell)) && !isOvertaken;
    if (!replaces && !cell.state.loaded) {
      if (process.env.NODE_ENV !== "production") checkEdited(cell);
      return this.#note(cell, false);
    }
    const before = settledData(cell);
    const data = update(before);
    if (process.env.NODE_ENV !== "production") checkUpdated(cell, before, data);
    this.#note(cell, isSure);
    if (replaces) replacedAt.set(cell, Math.max(beganAt, replacedAt.get(cell) ?? 0));
    this.#liftOwn(layersOn(cell));
    this.#set(cell, data, replaces);
  }

  /** Changing a part of data whose `cacheTime` has passed doesn't renew the rest. */
  #set(cell: Cell, data: unknown, renews?: boolean): void {
    const isLapsed = !renews && hasLapsed(cell);
    setData(cell, data);
    if (isLapsed) invalidate(cell, "uncached");
  }

  /**
   * A selector would lose the answer at its next run, so it is cleaned along with its origins. A
   * feed is the exception, if it can give each page to the page's own provider.
   */
  #editSelector(cell: Cell, update: Update): void {
    const isCurrent = this.#isCurrent(cell);
    if (!cell.state.loaded) return this.#note(cell, false);
    const layers = layersOn(cell);
    if (!cell.derivation!.present) {
      const data = update(settledData(cell));
      this.#note(cell, false);
      this.#liftOwn(layers);
      return setData(cell, data);
    }
    this.#liftOwn(layers);
    layers?.refresh();
    for (const page of cell.derivation!.sources.keys()) {
      this.#note(page, this.#isCurrent(page));
      this.#liftOwn(layersOn(page));
      layersOn(page)?.refresh();
    }
    const reachesPages = !cell.overlay && !cell.options.parse;
    (cell.provider as unknown as { setData(update: Update): void }).setData((pages) => {
      const next = update(pages) as unknown[];
      this.#note(cell, isCurrent && reachesPages && next?.length === (pages as unknown[]).length);
      return next;
    });
  }

  /** A store keeps the layers of the writes that have succeeded, so the answer becomes one. */
  #editStore(cell: Cell, update: Update): void {
    const writer = { succeededAt: engine.clock, stacks: new Set<Layers>() };
    const settle = editableOf(cell)["~edit"]!({ writer, update });
    for (const layers of writer.stacks) {
      this.#liftOwn(layers);
      layers.refresh();
    }
    settle(true);
  }

  #editRecord(write: Write, record: Cell, update: Update | undefined): void {
    const answer = editableOf(record)["~confirm"]!(update, write.parts.beganAt);
    const { places, isOvertaken } = answer;
    places.forEach((holdsOnlyIt, cell) => holdsOnlyIt && this.#liftOwn(layersOn(cell)));
    answer.apply();
    for (const [cell, holdsOnlyIt] of places) {
      const layers = layersOn(cell);
      // A layer that does more than the answer has done, such as moving a row, waits for a fetch.
      const isCovered = holdsOnlyIt || !layers || this.#addsNothing(layers);
      // A selector that holds the record follows its own sources.
      const isCurrent = !!cell.derivation || this.#isCurrent(cell);
      this.#note(cell, isCovered && isCurrent && !isOvertaken);
      if (!cell.derivation) this.#unannounced.add(cell);
      if (!isCovered) continue;
      this.#liftOwn(layers);
      layers?.refresh();
    }
  }

  /** Whether the writes' plain layers leave a cell's data as it is. */
  #addsNothing(layers: Layers): boolean {
    const own = this.writes.flatMap(({ parts }) => layers.layersOf(parts.writer));
    const plain = own.filter(({ sticky }) => !sticky);
    const base = plain.length ? layers.settled : undefined;
    return (
      share(
        base,
        plain.reduce((data, { update }) => update(data), base),
      ) === base
    );
  }

  /** No clean will tell other tabs or a saved cache of a record's change, so its places are set. */
  announce(spared: ReadonlySet<Cell>): void {
    for (const cell of this.#unannounced) {
      if (spared.has(cell) && cell.status === "fresh") this.#set(cell, settledData(cell));
    }
  }
}
