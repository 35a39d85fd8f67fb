import type { Cell } from "../engine/model";
import { engine } from "../engine/shared";
import { contain, HeadwaterError } from "../values/errors";
import type { Dictionary } from "../values/plain";
import { baseOf, type Layer, Layers } from "../writes/layers";
import { show } from "../writes/show";
import { differences, KnownRecord, withFields } from "./record";
import { Draft, findSpots, type KeyOf, type Spot, valueAt } from "./spots";

/** A provider that holds copies of records, and where in its confirmed data they are. */
interface Place {
  /** Weak, so that holding a record doesn't keep a child from being released. */
  readonly ref: WeakRef<Cell>;
  readonly paths: readonly (readonly string[])[];
  spots: Map<string, Spot[]>;
}

/** An optimistic change of one record, with the layer that shows it in each place. */
interface RecordEdit {
  readonly layer: Layer;
  readonly layers: Map<Cell, Layer>;
}

class Entry extends KnownRecord {
  readonly places = new Set<Place>();
  /** In the order of their making. One that has succeeded waits for those before it. */
  edits: RecordEdit[] | undefined;
}

/** Changed fields by record key, for each place that must take them. */
type Patches = Map<Place, Map<string, Dictionary>>;

/** One entity's records in one scope, and the places that hold each. */
export class Records {
  readonly #entries = new Map<string, Entry>();
  readonly #places = new WeakMap<Cell, Place>();
  readonly #finalizer =
    globalThis.FinalizationRegistry &&
    new FinalizationRegistry<Place>((place) => this.#move(place, new Map()));

  constructor(readonly keyOf: KeyOf) {}

  dataOf(key: string): Dictionary | undefined {
    return this.#entries.get(key)?.data;
  }

  #placeOf(cell: Cell, paths: Place["paths"]): Place {
    let place = this.#places.get(cell);
    if (!place) {
      this.#places.set(cell, (place = { ref: new WeakRef(cell), paths, spots: new Map() }));
      this.#finalizer?.register(cell, place);
    }
    return place;
  }

  #move(place: Place, spots: Place["spots"]): void {
    for (const key of place.spots.keys()) {
      const entry = this.#entries.get(key)!;
      if (!spots.has(key) && entry.places.delete(place)) this.#dropIfUnused(key, entry);
    }
    for (const key of spots.keys()) {
      if (!this.#entries.has(key)) this.#entries.set(key, new Entry());
      this.#entries.get(key)!.places.add(place);
    }
    place.spots = spots;
  }

  #dropIfUnused(key: string, entry: Entry): void {
    if (!entry.places.size && !entry.edits) this.#entries.delete(key);
  }

  /** Makes `cell` a place that shows one record, whether or not any copy has arrived. */
  addView(cell: Cell, key: string): void {
    this.#move(this.#placeOf(cell, []), new Map([[key, [[]]]]));
  }

  /** Takes in what `setData` gave a view, and returns the whole record. */
  setRecord(view: Cell, key: string, copy: Dictionary, order: number): unknown {
    const patches: Patches = new Map();
    this.#merge(key, copy, order, Date.now(), patches, this.#places.get(view));
    this.#patch(patches);
    return this.dataOf(key);
  }

  /**
   * Takes in the records of data that a place is about to confirm, within a wave. Returns that data
   * with any out-of-date fields corrected. An `order` of 0 says that it brings no news.
   */
  take(
    cell: Cell,
    paths: Place["paths"],
    data: unknown,
    order: number,
    fetchedOn?: number,
  ): unknown {
    const place = this.#placeOf(cell, paths);
    const before = place.spots;
    const old = baseOf(cell);
    const draft = new Draft(data);
    const patches: Patches = new Map();
    const time = fetchedOn ?? Date.now();
    this.#move(place, findSpots(data, paths, this.keyOf));

    for (const [key, spots] of place.spots) {
      const entry = this.#entries.get(key)!;
      const held = before.get(key)?.map((spot) => valueAt(old, spot));
      // A fetch that overlaps an edit may include it, and the layer would then apply it twice.
      const overlaps = !!entry.edits && order !== cell.shown;
      const outdated = overlaps || (fetchedOn !== undefined && time < entry.fetchedOn);
      for (const spot of spots) {
        const copy = valueAt(data, spot) as Dictionary;
        // `setData` passes on untouched the records that it isn't about.
        if (order === cell.shown && held?.includes(copy)) continue;
        const corrections = this.#merge(key, copy, outdated ? 0 : order, time, patches, place);
        draft.set(spot, withFields(copy, corrections));
      }
      const news = spots.length > 1 && patches.get(place)?.get(key);
      for (const spot of news ? spots : []) {
        draft.set(spot, withFields(valueAt(draft.data, spot) as Dictionary, news as Dictionary));
      }
      for (const edit of entry.edits ?? []) {
        if (edit.layers.has(cell) && cell.overlay) continue;
        Layers.of(cell).stack(this.#layerFor(edit, key, place, cell));
        Layers.of(cell).overlapped = true;
      }
    }
    patches.delete(place);
    this.#patch(patches);
    return draft.data;
  }

  #merge(
    key: string,
    copy: Dictionary,
    order: number,
    time: number,
    patches: Patches,
    from?: Place,
  ): Dictionary | undefined {
    const entry = this.#entries.get(key)!;
    const { news, corrections } = entry.merge(copy, order);
    if (order) entry.fetchedOn = Math.max(entry.fetchedOn, time);
    for (const place of news ? entry.places : []) {
      if (place === from && place.spots.get(key)!.length === 1) continue;
      const fields = patches.get(place) ?? new Map<string, Dictionary>();
      patches.set(place, fields.set(key, { ...fields.get(key), ...news }));
    }
    return corrections;
  }

  /** Changes the confirmed data of places, with no read, and whatever their freshness. */
  #patch(patches: Patches): void {
    for (const [{ ref, spots, paths }, changes] of patches) {
      const cell = ref.deref();
      if (!cell) continue;
      const base = baseOf(cell);
      const draft = new Draft(base);
      for (const [key, fields] of changes) {
        for (const spot of spots.get(key)!) {
          const copy = valueAt(base, spot) as Dictionary;
          if (!paths.length) draft.set(spot, this.dataOf(key));
          else if (this.keyOf(copy) === key) draft.set(spot, withFields(copy, fields));
        }
      }
      if (draft.data === base) continue;
      if (cell.overlay) Layers.of(cell).rebase(draft.data);
      else show(cell, draft.data);
    }
  }

  /** The layer that shows an edit in one place. */
  #layerFor(edit: RecordEdit, key: string, place: Place, cell: Cell): Layer {
    const update = (data: unknown): unknown => {
      const known = place.spots.get(key) ?? [];
      // A layer beneath may have moved the rows.
      const stands =
        !place.paths.length || known.every((s) => this.keyOf(valueAt(data, s)) === key);
      const spots = stands ? known : (findSpots(data, place.paths, this.keyOf).get(key) ?? []);
      const draft = new Draft(data);
      for (const spot of data ? spots : []) {
        const copy = valueAt(data, spot) as Dictionary;
        draft.set(spot, withFields(copy, this.#changesOf(edit, { ...this.dataOf(key), ...copy })));
      }
      return draft.data;
    };
    const layer = { writer: edit.layer.writer, update, sticky: true };
    edit.layers.set(cell, layer);
    return layer;
  }

  #changesOf({ layer }: RecordEdit, record: Dictionary): Dictionary | undefined {
    const edited = layer.update(record);
    if (edited && typeof edited === "object") return differences(record, edited as Dictionary);
    const cure = "an edit must return the record. To remove one, edit the lists that hold it";
    throw new HeadwaterError("INVALID_OPTIONS", undefined, cure);
  }

  /** Shows an edit in every place that holds the record. Returns what to call when it settles. */
  edit(key: string, layer: Layer): (succeeded: boolean) => void {
    const entry = this.#entries.get(key)!;
    const edit: RecordEdit = { layer, layers: new Map() };
    // An updater that throws must fail the write before it has left a trace.
    if (entry.data) this.#changesOf(edit, entry.data);
    (entry.edits ??= []).push(edit);
    for (const place of entry.places) {
      const cell = place.ref.deref();
      if (cell) Layers.of(cell).add(this.#layerFor(edit, key, place, cell));
    }
    return (succeeded) => {
      entry.edits = entry.edits!.filter((other) => succeeded || other !== edit);
      this.#confirmEdits(key, entry);
    };
  }

  /**
   * Turns the leading edits that have succeeded into confirmed data. A layer that stayed instead
   * would be applied twice in one place as soon as a read of another brought the change.
   */
  #confirmEdits(key: string, entry: Entry): void {
    const edits = entry.edits!;
    while (edits[0] && edits[0].layer.writer.succeededAt !== Infinity) {
      const edit = edits.shift()!;
      const patches: Patches = new Map();
      edit.layers.forEach((layer, cell) => (cell.overlay as Layers | undefined)?.lift(layer));
      contain(() => {
        const changes = entry.data && this.#changesOf(edit, entry.data);
        if (changes) this.#merge(key, changes, ++engine.clock, Date.now(), patches);
      });
      this.#patch(patches);
      for (const cell of edit.layers.keys()) (cell.overlay as Layers | undefined)?.refresh();
    }
    if (!edits.length) entry.edits = undefined;
    this.#dropIfUnused(key, entry);
  }
}
