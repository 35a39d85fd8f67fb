import type { Cell } from "../engine/model";
import type { EpochMs, Tick } from "../engine/time";
import { contain, HeadwaterError } from "../values/errors";
import type { Dictionary } from "../values/plain";
import type { Update } from "../writes/layer";
import { type Layer, Layers, type Writer } from "../writes/layers";
import type { Place } from "./place";
import { differences, KnownRecord, withFields } from "./record";
import { isObject } from "./spots";

/** How a place came by its data. */
export interface Arrival {
  /** Its age by the engine's clock. Only fields that came later correct it. */
  order: Tick;
  /** It was set, not read. */
  isSet?: boolean;
  /** A selector worked it out, so it brings no news. */
  isDerived?: boolean;
  /** For data from a snapshot or a shared cache, the time of its fetch in epoch ms. */
  fetchedAtMs?: EpochMs | undefined;
}

/** An optimistic change of one record, with the layer that shows it in each place. */
export interface RecordEdit {
  readonly writer: Writer;
  /** Missing if the record is being taken out of its lists. */
  readonly update: Update | undefined;
  readonly layers: Map<Cell, Layer>;
  isSettled?: boolean;
}

const NO_EDITS: readonly RecordEdit[] = [];

/** The fields that an updater changes. */
export function changesOf(update: Update, record: Dictionary): Dictionary | undefined {
  const edited = update(record);
  if (isObject(edited)) return differences(record, edited);
  const cure = "an edit must return the record. To remove one, use edit.remove";
  throw new HeadwaterError("INVALID_OPTIONS", undefined, cure);
}

/** Its write has succeeded but not yet settled it, so that write's `confirm` is running. */
const isAnswered = ({ writer, update, isSettled }: RecordEdit): boolean =>
  !!update && !isSettled && writer.succeededAt !== Infinity;

const lift = ({ layers }: RecordEdit): void =>
  layers.forEach((layer, cell) => Layers.of(cell).lift(layer));

/** Lifts an edit's layers, lets `change` alter the data beneath them, and shows the result. */
export function withoutLayers(edit: RecordEdit, change?: () => void): void {
  lift(edit);
  if (change) contain(change);
  for (const cell of edit.layers.keys()) Layers.of(cell).refresh();
}

/** One record, with its places and its pending edits. */
export class Entry extends KnownRecord {
  readonly places = new Set<Place>();
  /** In the order of their making. One that has succeeded waits for those before it. */
  edits = NO_EDITS;
  /** When the newest write began whose `confirm` has changed it. */
  answeredAt: Tick = 0;
  /** When a write last took it out of its lists. */
  removed: { at: Tick; atMs: EpochMs } | undefined;

  constructor(readonly key: string) {
    super();
  }

  /** The places that hold it, or just those that have it as a row. */
  holders(asRow: boolean): [Cell, Place][] {
    return [...this.places].flatMap((place) => {
      const cell = place.ref.deref();
      // A provider that a write has removed holds nothing, and a clean would fetch it again.
      const isEmptied = !cell || (!place.isView && !cell.state.loaded && !cell.updatedAtMs);
      return isEmptied || (asRow && !place.lists(this.key)) ? [] : [[cell, place]];
    });
  }

  /** The loaded providers that show an edit of it whose write's `confirm` is running. */
  get answeredIn(): Cell[] {
    const cells = this.edits.filter(isAnswered).flatMap(({ layers }) => [...layers.keys()]);
    return cells.filter(({ state }) => state.loaded);
  }

  /** Whether data is from before the record's removal, and so must not bring it back. */
  wasRemovedAfter({ order, fetchedAtMs }: Arrival): boolean {
    const { removed } = this;
    return !!removed && (fetchedAtMs ? fetchedAtMs < removed.atMs : order < removed.at);
  }

  /** The layer that shows an edit in one place. */
  layerFor({ writer, update, layers }: RecordEdit, place: Place, cell: Cell): Layer {
    const editCopy =
      update &&
      ((copy: Dictionary) => withFields(copy, changesOf(update, { ...this.data, ...copy })));
    const layer = { writer, update: place.updateFor(this.key, editCopy), sticky: true };
    layers.set(cell, layer);
    return layer;
  }

  /**
   * Call it before a write's `confirm` changes the record. It drops that write's edits and lifts
   * their layers, which would otherwise show over the answer, if only to a selector that waits.
   */
  dropAnswered(): void {
    if (!this.edits.some(isAnswered)) return;
    this.edits.filter(isAnswered).forEach(lift);
    this.edits = this.edits.filter((edit) => !isAnswered(edit));
  }
}
