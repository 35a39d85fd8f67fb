import { shared } from "../engine/accept";
import { setOverlay } from "../engine/cell";
import { publish } from "../engine/freshness";
import type { Cell, Overlay } from "../engine/model";
import { touch } from "../engine/release";
import { showValue } from "../engine/set-data";
import { engine, featureState } from "../engine/shared";
import type { Tick } from "../engine/time";
import type { Layer as AnyLayer, RecordChange, Update, Writer as AnyWriter } from "./layer";
import { LayerList } from "./layer-list";
import { checkUpdated } from "./mistakes";
import { previewEdit } from "./preview";
import { Replay } from "./replay";

export interface Writer extends AnyWriter {
  /** The stacks that hold its layers. */
  readonly stacks: Set<Layers>;
}

export type Layer = AnyLayer<Writer>;

/** One record of one place. */
export type RecordAt = Pick<RecordChange, "place" | "key">;

/** What a cell holds beneath any layers. Before its first read, that is its initial data. */
export function baseOf(cell: Cell): unknown {
  if (cell.overlay) return cell.overlay.confirmed;
  return cell.updatedAtMs ? cell.value : cell.state.data;
}

/** The waves in which a write is making its cleans, and the cells that those have reached. */
export const cleaningWaves = (): WeakMap<object, Set<Cell>> =>
  featureState("cleaningWaves", () => new WeakMap());

/** How a stack works out a few records again, in place of a replay. `record-layers.ts` has it. */
export interface Shortcuts {
  add(layer: AnyLayer): void;
  delete(layer: AnyLayer): void;
  /** The one record in which newly confirmed data is new, if that is known. */
  recordNewIn(data: unknown): RecordAt | undefined;
  /** The value on show with these records worked out again, or `undefined` if it needs a replay. */
  redo(outdated: readonly (RecordAt | undefined)[]): unknown;
}

/** An update of one record. It brings the shortcuts, so that an app with no records ships none. */
export interface RecordUpdate extends Update {
  readonly shortcutsFor?: (stack: Layers) => Shortcuts;
}

/** A cell's confirmed data, and the layers over it in the order of their making. */
export class Layers implements Overlay {
  confirmed: unknown;
  /** A read overlapped a write or was put off for one, and must be made when all have settled. */
  overlapped = false;
  /** It has these from its first layer about a record. */
  shortcuts: Shortcuts | undefined;
  #loaded: boolean;
  readonly #layers = new LayerList();
  readonly #shownReplay = new Replay();
  readonly #settledReplay = new Replay();
  /** What the value on show is yet to take in: some records, or `undefined` for anything. */
  #outdated: (RecordAt | undefined)[] = [];

  constructor(readonly cell: Cell) {
    this.confirmed = baseOf(cell);
    publish(cell, { value: this.confirmed });
    this.#loaded = cell.state.loaded || !!cell.updatedAtMs;
  }

  /** The cell's stack, which is made if need be. */
  static of(cell: Cell): Layers {
    if (!cell.overlay) setOverlay(cell, new Layers(cell));
    return cell.overlay as Layers;
  }

  get layers(): ReadonlySet<AnyLayer> {
    return this.#layers.all;
  }

  get pendingWrites(): number {
    return this.#layers.pending.size;
  }

  get blocksReads(): boolean {
    return this.#loaded && this.pendingWrites > 0;
  }

  get settled(): unknown {
    // Data that is made from this stays beneath the sticky layers, which would then apply twice.
    if (!this.#hasData) return this.confirmed;
    return this.#settledReplay.run(this.confirmed, this.#layers.succeeded);
  }

  get #hasData(): boolean {
    return this.#loaded || this.confirmed !== undefined;
  }

  refuses(startedAt: Tick): boolean {
    const overlaps = [...this.#layers.byWriter.keys()].some((by) => by.succeededAt > startedAt);
    this.overlapped ||= overlaps;
    return overlaps && this.#loaded;
  }

  postponeRead(): boolean {
    const postpones = this.blocksReads && cleaningWaves().has(engine.wave!);
    this.overlapped ||= postpones;
    return postpones;
  }

  confirm(data: unknown, startedAt: Tick): unknown {
    this.#outdated.push(this.shortcuts?.recordNewIn(data));
    this.confirmed = data;
    this.#loaded = true;
    for (const layer of this.#layers.succeeded) {
      if (layer.writer.succeededAt <= startedAt) this.lift(layer);
    }
    this.#leaveIfEmpty();
    return this.#redo() ?? this.#replay();
  }

  /** Puts a layer on top, within a wave. If its updater throws, nothing changes. */
  add(layer: Layer): void {
    const { cell } = this;
    try {
      const data = this.#hasData ? layer.update(cell.value) : cell.value;
      if (process.env.NODE_ENV !== "production") checkUpdated(cell, cell.value, data);
      this.stack(layer);
      if (showValue(cell, data)) previewEdit(cell);
    } finally {
      this.#leaveIfEmpty();
    }
  }

  /** Puts a layer on top without showing it, for data that is just being confirmed. */
  stack(layer: Layer): void {
    this.#layers.add(layer);
    (this.shortcuts ??= (layer.update as RecordUpdate).shortcutsFor?.(this))?.add(layer);
    layer.writer.stacks.add(this);
  }

  /** Notes a write's success. Its layers stay until new data replaces them. */
  keep(writer: Writer): void {
    this.#layers.pending.delete(writer);
  }

  /** Drops a layer. That shows at the next `refresh` or change of the data beneath. */
  lift(layer: AnyLayer): void {
    if (!this.#layers.delete(layer)) return;
    this.shortcuts?.delete(layer);
    this.#outdated.push(layer.update.record);
  }

  layersOf(writer: Writer): readonly AnyLayer[] {
    return this.#layers.byWriter.get(writer) ?? [];
  }

  /** Lifts all of a write's layers. */
  liftAll(writer: Writer): void {
    for (const layer of [...this.layersOf(writer)]) this.lift(layer);
  }

  /** Shows the data without the layers that were lifted, within a wave. */
  refresh(): void {
    // Selectors have been joining this data as if it were current, so they must take the rollback
    // too, even if it was cleaned and can't be read again. Its span is opened again for that.
    publish(this.cell, { value: this.cell.value, validFrom: this.cell.validFrom });
    this.#leaveIfEmpty();
    if (this.#show()) previewEdit(this.cell);
  }

  /** Changes the data beneath the layers, within a wave. It may say which records have changed. */
  rebase(confirmed: unknown, records?: readonly RecordAt[]): void {
    this.confirmed = confirmed;
    for (const record of records ?? [undefined]) this.#outdated.push(record);
    this.#show();
  }

  #show(): boolean {
    const { cell } = this;
    // With no layer left, it is the very object from before the write.
    if (!this.#layers.all.size) return showValue(cell, this.#replay());
    return showValue(cell, this.#redo() ?? shared(cell, this.#replay()));
  }

  /** The value on show with its outdated records worked out again, if that is all that it needs. */
  #redo(): unknown {
    const outdated = this.#outdated.splice(0);
    return outdated.length ? this.shortcuts?.redo(outdated) : this.cell.value;
  }

  #replay(): unknown {
    this.#outdated = [];
    if (!this.#hasData) return this.confirmed;
    return this.#shownReplay.run(this.confirmed, [...this.#layers.all]);
  }

  #leaveIfEmpty(): void {
    if (!this.#layers.all.size) setOverlay(this.cell, undefined);
    touch(this.cell);
  }
}
