// Layers that each change one record, and so come and go without a replay of the others. Entities
// and resources both make theirs here.
import { cellOf } from "../engine/cell";
import { setData, settledData } from "../engine/set-data";
import type { Source } from "../engine/source";
import { together } from "../engine/wave";
import { contain } from "../values/errors";
import type { Layer, RecordChange, RecordPlace, Update } from "./layer";
import { Index } from "./layer-list";
import type { Layers, RecordAt, RecordUpdate, Shortcuts, Writer } from "./layers";

/** Past this many changed records, one replay costs less than working each out again. */
const MAX_REDONE = 8;

/** One stack's layers, by the record that each changes. */
class RecordLayers implements Shortcuts {
  /** Data that is about to be confirmed, and the one record in which it is new. */
  expected: { data: unknown; record: RecordAt } | undefined;
  readonly #byKey = new Index<string>();
  /** How many layers each place has. */
  readonly #counts = new Map<RecordPlace, number>();

  constructor(private readonly stack: Layers) {}

  add(layer: Layer): void {
    const { record } = layer.update;
    if (!record) return;
    this.#byKey.add(record.key, layer);
    this.#count(record.place, 1);
  }

  delete(layer: Layer): void {
    const { record } = layer.update;
    if (!record || !this.of(record.key).includes(layer)) return;
    this.#byKey.remove(record.key, layer);
    this.#count(record.place, -1);
  }

  #count(place: RecordPlace, change: number): void {
    const count = (this.#counts.get(place) ?? 0) + change;
    if (count) this.#counts.set(place, count);
    else this.#counts.delete(place);
  }

  of(key: string): readonly Layer[] {
    return this.#byKey.get(key) ?? [];
  }

  recordNewIn(data: unknown): RecordAt | undefined {
    const { expected } = this;
    this.expected = undefined;
    return expected && expected.data === data ? expected.record : undefined;
  }

  redo(outdated: readonly (RecordAt | undefined)[]): unknown {
    if (outdated.length > MAX_REDONE) return undefined;
    const { cell, confirmed, layers } = this.stack;
    let data = cell.value;
    for (const record of outdated) {
      // A layer that isn't about a record of this place may depend on any record.
      if (!record || data === undefined || this.#counts.get(record.place) !== layers.size) return;
      const { place, key } = record;
      const changes = this.of(key).map(({ update }) => update.record!.change);
      const shown = data;
      data = undefined;
      contain(() => (data = place.redo(shown, confirmed, key, changes)));
    }
    return data;
  }
}

const shortcutsFor = (stack: Layers): Shortcuts => new RecordLayers(stack);

/** Marks an updater as one that makes just this change. */
export const aboutRecord = (record: RecordChange, update: Update): RecordUpdate =>
  Object.assign(update, { record, shortcutsFor });

/** An updater, for a write's `edit`, whose layer comes and goes without a replay of the others. */
export const recordUpdate = <Change>(record: RecordChange<Change>): Update =>
  aboutRecord(record, (data) => record.place.apply(data, [record.change]));

/** As `setData` with one record changed. The layer of the update that it `replaces` goes. */
export function confirmRecord<Change>(
  provider: Source,
  record: RecordChange<Change>,
  replaces?: Update,
): void {
  const cell = cellOf(provider);
  const layers = cell.overlay as Layers | undefined;
  const records = layers?.shortcuts as RecordLayers | undefined;
  const data = record.place.apply(settledData(cell), [record.change]);
  const replaced =
    replaces && records?.of(replaces.record!.key).find(({ update }) => update === replaces);
  if (replaced) layers!.lift(replaced);
  if (records) records.expected = { data, record };
  setData(cell, data);
}

/** Gives a provider's layers other updates, each in place of its key. The layers keep their order. */
export function replaceUpdates(provider: Source, updates: ReadonlyMap<Update, Update>): void {
  const stack = cellOf(provider).overlay as Layers | undefined;
  const layers = [...(stack?.layers ?? [])] as Layer<Writer>[];
  const first = layers.findIndex(({ update }) => updates.has(update));
  if (first < 0) return;
  together(() => {
    for (const layer of layers.slice(first)) {
      const update = updates.get(layer.update);
      stack!.lift(layer);
      stack!.stack(update ? { ...layer, update } : layer);
    }
    stack!.refresh();
  });
}
