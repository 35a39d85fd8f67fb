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
}

const NO_EDITS: readonly RecordEdit[] = [];

/** The fields that an updater changes. */
export function changesOf(update: Update, record: Dictionary): Dictionary | undefined {
  const edited = update(record);
  if (isObject(edited)) return differences(record, edited);
  const cure = "an edit must return the record. To remove one, use edit.remove";
  throw new HeadwaterError("INVALID_OPTIONS", undefined, cure);
}

/** Lifts an edit's layers, lets `change` alter the data beneath them, and shows the result. */
export function withoutLayers({ layers }: RecordEdit, change?: () => void): void {
  layers.forEach((layer, cell) => Layers.of(cell).lift(layer));
  if (change) contain(change);
  for (const cell of layers.keys()) Layers.of(cell).refresh();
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
   * Drops the edits of the writes that have just succeeded, if their `confirm` has given the record
   * its new fields. They would otherwise be applied over the answer.
   */
  dropAnswered(succeededAt: Tick): void {
    if (this.order < succeededAt) return;
    const answered = this.edits.filter(
      ({ writer, update }) => update && writer.succeededAt === succeededAt,
    );
    this.edits = this.edits.filter((edit) => !answered.includes(edit));
    for (const edit of answered) withoutLayers(edit);
  }
}
