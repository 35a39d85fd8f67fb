import type { Cell } from "../engine/model";
import { downstreamOf } from "../engine/reach";
import { showValue } from "../engine/set-data";
import { engine } from "../engine/shared";
import type { Tick } from "../engine/time";
import { noteRevised } from "../snapshot/provenance";
import type { Dictionary } from "../values/plain";
import { share } from "../values/share";
import { weakRef } from "../values/weak-ref";
import { type Settle, takesNoData } from "../writes/editable";
import type { Update } from "../writes/layer";
import { baseOf, Layers, type RecordAt, type Writer } from "../writes/layers";
import type { RecordAnswer } from "./answer";
import { type Arrival, changesOf, Entry, type RecordEdit, withoutLayers } from "./entry";
import { pagesAfter } from "./later-pages";
import { Place } from "./place";
import { withFields } from "./record";
import { Draft, findSpots, type KeyOf, valueAt, withoutRows } from "./spots";

/** Changed fields by record key, for each place that must take them. */
type Patches = Map<Place, Map<string, Dictionary>>;

/** Changes a cell's confirmed data, within a wave. */
export function showBeneathLayers(cell: Cell, data: unknown, records?: RecordAt[]): void {
  noteRevised(cell, cell.updatedAtMs);
  if (cell.overlay) Layers.of(cell).rebase(data, records);
  else showValue(cell, data);
}

function addPatches(
  patches: Patches,
  places: Iterable<Place>,
  key: string,
  news: Dictionary | undefined,
  from?: Place,
): void {
  if (!news) return;
  for (const place of places) {
    if (place === from) continue;
    const fields = patches.get(place) ?? new Map<string, Dictionary>();
    patches.set(place, fields.set(key, { ...fields.get(key), ...news }));
  }
}

/** One entity's records in one scope, and the places that hold each. */
export class Records {
  readonly #entries = new Map<string, Entry>();
  readonly #places = new WeakMap<Cell, Place>();
  readonly #finalizer =
    globalThis.FinalizationRegistry &&
    new FinalizationRegistry<Place>((place) => this.#move(place, new Map()));

  constructor(readonly keyOf: KeyOf) {}

  /** Of a record that has a place or a view. */
  dataOf(key: string): Dictionary | undefined {
    return this.#entries.get(key)!.data;
  }

  #placeOf(cell: Cell, paths: Place["paths"]): Place {
    let place = this.#places.get(cell);
    if (!place) {
      this.#places.set(cell, (place = new Place(weakRef(cell), paths, this.keyOf)));
      this.#finalizer?.register(cell, place);
    }
    return place;
  }

  #move(place: Place, spots: Place["spots"]): void {
    for (const key of place.spots.keys()) {
      const entry = this.#entries.get(key)!;
      if (spots.has(key)) continue;
      entry.places.delete(place);
      // One that is being edited has its view, which the write holds.
      if (!entry.places.size) this.#entries.delete(key);
    }
    for (const key of spots.keys()) {
      if (!this.#entries.has(key)) this.#entries.set(key, new Entry(key));
      this.#entries.get(key)!.places.add(place);
    }
    place.spots = spots;
  }

  /** Makes `cell` a place that shows one record, whether or not any copy has arrived. */
  addView(cell: Cell, key: string): void {
    this.#move(this.#placeOf(cell, []), new Map([[key, [[]]]]));
  }

  /** Takes in what `setData` gave a view, and returns the whole record. */
  setRecord(view: Cell, key: string, copy: Dictionary, { order, fetchedAtMs }: Arrival): unknown {
    this.#change(key, copy, fetchedAtMs ? 1 : order, fetchedAtMs, this.#places.get(view));
    return this.dataOf(key);
  }

  #change(key: string, fields: Dictionary, order: Tick, time = Date.now(), from?: Place): void {
    const entry = this.#entries.get(key)!;
    const patches: Patches = new Map();
    entry.fetchedAtMs = Math.max(entry.fetchedAtMs, time);
    addPatches(patches, entry.places, key, entry.merge(fields, order).news, from);
    this.#patch(patches);
  }

  /**
   * Takes in the records of data that a place is about to confirm, within a wave. Returns that data
   * with any out-of-date fields corrected, and without the rows that have been removed since.
   */
  take(cell: Cell, paths: Place["paths"], given: unknown, arrival: Arrival): unknown {
    const { order, isSet, isDerived, fetchedAtMs } = arrival;
    const place = this.#placeOf(cell, paths);
    const before = place.spots;
    const old = baseOf(cell);
    let data = given;
    let found = findSpots(data, paths, this.keyOf);
    const gone = [...found].filter(([key]) => this.#entries.get(key)?.wasRemovedAfter(arrival));
    if (gone.length) {
      data = withoutRows(
        data,
        gone.flatMap(([, spots]) => spots),
      );
      found = findSpots(data, paths, this.keyOf);
    }
    const draft = new Draft(data);
    const patches: Patches = new Map();
    const time = fetchedAtMs ?? Date.now();
    this.#move(place, found);

    for (const [key, spots] of place.spots) {
      const entry = this.#entries.get(key)!;
      // `setData` passes on untouched the records that it isn't about.
      const untouched = isSet ? before.get(key)?.map((spot) => valueAt(old, spot)) : undefined;
      // A fetch that overlaps an edit may include it, and the layer would then apply it twice.
      const overlaps = entry.edits.length > 0 && (!isSet || fetchedAtMs);
      const asOf = overlaps || fetchedAtMs! < entry.fetchedAtMs ? 0 : order;
      // A snapshot's copy may replace those before it, but a read in flight is newer still.
      const dated = asOf && (fetchedAtMs ? entry.order || 1 : asOf);
      // The first copy stands against later ones that bring no news, however it came itself.
      const age = isDerived ? 0 : dated || +!entry.data;
      // What a selector works out is its own. Given to its sources, it would start it again.
      const reached = isDerived ? [...entry.places].filter(({ isView }) => isView) : entry.places;
      /** The news for its own copies, if it holds the record more than once. */
      let own: Dictionary | undefined;
      for (const spot of spots) {
        const copy = valueAt(data, spot) as Dictionary;
        if (untouched?.includes(copy)) continue;
        if (!isDerived) entry.dropAnswered();
        const { news, corrections } = entry.merge(copy, age, asOf);
        if (age) entry.fetchedAtMs = Math.max(entry.fetchedAtMs, time);
        addPatches(patches, reached, key, news, place);
        if (spots.length > 1 && !isDerived) own = { ...own, ...news };
        draft.set(spot, withFields(copy, corrections));
      }
      for (const spot of spots) {
        draft.set(spot, withFields(valueAt(draft.data, spot) as Dictionary, own));
      }
      for (const edit of entry.edits) {
        if (edit.layers.has(cell) || !(edit.update || place.lists(key))) continue;
        Layers.of(cell).stack(entry.layerFor(edit, place, cell));
        Layers.of(cell).overlapped = true;
      }
    }
    this.#patch(patches);
    if (draft.data === given) return given;
    const run = cell.runs?.find(({ startedAt }) => startedAt === order);
    noteRevised(cell, run?.fetched?.endedAtMs ?? time);
    return draft.data;
  }

  /** Changes the confirmed data of places, with no read, and whatever their freshness. */
  #patch(patches: Patches): void {
    for (const [place, changes] of patches) {
      const cell = place.ref.deref();
      if (!cell) continue;
      const base = baseOf(cell);
      const draft = new Draft(base);
      const spotsOf = place.spotsIn(base);
      for (const [key, fields] of changes) {
        for (const spot of spotsOf(key)) {
          const copy = valueAt(base, spot) as Dictionary;
          draft.set(spot, place.isView ? this.dataOf(key) : withFields(copy, fields));
        }
      }
      if (draft.data === base) continue;
      const records = cell.overlay && [...changes.keys()].map((key) => ({ place, key }));
      showBeneathLayers(cell, draft.data, records);
    }
  }

  /** Takes a record out of the confirmed data of its lists, within a wave. */
  #remove(key: string): void {
    const entry = this.#entries.get(key)!;
    entry.removed = { at: ++engine.clock, atMs: Date.now() };
    const lists = entry.holders(true);
    for (const [cell, place] of lists) {
      // The removal's layer shows these rows already, and they keep their identity.
      const data = share(cell.value, place.apply(baseOf(cell), [{ key, edit: undefined }]));
      this.#move(place, findSpots(data, place.paths, this.keyOf));
      showBeneathLayers(cell, data);
    }
    this.#forgetIfUnheld(entry, downstreamOf(lists.map(([cell]) => cell)));
  }

  /** Notes that a write has emptied a place, within a wave. */
  vacate(cell: Cell): void {
    const place = this.#places.get(cell);
    if (!place) return;
    // A list's rows still exist, unless they were removed too.
    const deleted = [...place.spots.keys()]
      .map((key) => this.#entries.get(key)!)
      .filter(({ key, removed }) => removed || !place.lists(key));
    this.#move(place, new Map());
    const following = downstreamOf([cell]);
    for (const entry of deleted) this.#forgetIfUnheld(entry, following);
  }

  /**
   * Empties a deleted record's view, once no other place holds the record. The selectors that are
   * `following` the places that lost it don't count, since their copies are about to go too.
   */
  #forgetIfUnheld(entry: Entry, following: ReadonlySet<Cell>): void {
    const holders = entry.holders(false).filter(([cell]) => !following.has(cell));
    if (!entry.data || holders.some(([, place]) => !place.isView)) return;
    entry.forget();
    for (const [view] of holders) showBeneathLayers(view, undefined);
  }

  /** Works out what a write's answer changes. Its `apply` stores that beneath the pending edits. */
  confirm(key: string, update: Update | undefined, beganAt: Tick): RecordAnswer {
    const entry = this.#entries.get(key)!;
    // An updater that takes no argument needs no earlier record.
    const canUpdate = update && (entry.data || takesNoData(update));
    const changes = canUpdate && (changesOf(update, entry.data ?? {}) ?? {});
    const holders = entry.holders(!update);
    const places = new Map(holders.map(([cell, { spots }]) => [cell, !spots.get(key)![0]!.length]));
    return {
      places,
      formerPlaces: update ? entry.answeredIn.filter((cell) => !places.has(cell)) : [],
      isOvertaken: !!update && entry.answeredAt > beganAt,
      apply: () => {
        entry.answeredAt = Math.max(entry.answeredAt, beganAt);
        if (!update) return this.#remove(key);
        if (!changes) return;
        entry.dropAnswered();
        this.#change(key, changes, ++engine.clock);
      },
    };
  }

  /** Shows an edit in every place that holds the record, or with no updater, takes it out of its lists. */
  edit(key: string, writer: Writer, update: Update | undefined): Settle {
    const entry = this.#entries.get(key)!;
    const edit: RecordEdit = { writer, update, layers: new Map() };
    // Showing a layer cleans selectors, and at a clean a snapshot's waiting entries become places.
    for (let known = -1; known !== edit.layers.size;) {
      known = edit.layers.size;
      for (const [cell, place] of entry.holders(!update)) {
        if (!edit.layers.has(cell)) Layers.of(cell).add(entry.layerFor(edit, place, cell));
      }
    }
    // Only now, since an updater that throws fails the write, which takes back only the layers.
    entry.edits = [...entry.edits, edit];
    return (succeeded) => {
      edit.isSettled = true;
      if (!succeeded) entry.edits = entry.edits.filter((other) => other !== edit);
      // It gave way to the answer, which may have changed nothing in some places.
      else if (!entry.edits.includes(edit)) withoutLayers(edit);
      this.#confirmEdits(entry);
      if (succeeded && !update)
        return [...edit.layers.keys()].map((cell) => [cell, pagesAfter(cell)]);
    };
  }

  /**
   * Turns the leading edits that have succeeded into confirmed data. A layer that stayed instead
   * would be applied twice in one place as soon as a read of another brought the change.
   */
  #confirmEdits(entry: Entry): void {
    for (const edit of entry.edits) {
      if (edit.writer.succeededAt === Infinity) break;
      entry.edits = entry.edits.slice(1);
      withoutLayers(edit, () => {
        if (!edit.update) return this.#remove(entry.key);
        const changes = entry.data && changesOf(edit.update, entry.data);
        if (changes) this.#change(entry.key, changes, ++engine.clock);
      });
    }
  }
}
