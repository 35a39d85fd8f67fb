import type { Cell } from "../engine/model";
import { contain } from "../values/errors";
import type { Dictionary } from "../values/plain";
import { share } from "../values/share";
import type { RecordPlace, Update } from "../writes/layer";
import { aboutRecord } from "../writes/record-layers";
import { Draft, findSpots, isRow, type KeyOf, type Spot, valueAt, withoutRows } from "./spots";

type EditCopy = (copy: Dictionary) => Dictionary;

/** What an edit makes of each copy of one record. With no `edit`, the record leaves its lists. */
interface CopyEdit {
  readonly key: string;
  readonly edit: EditCopy | undefined;
}

/** Spares the app's updater while the copy beneath it stays equal. */
function remembering(edit: EditCopy): EditCopy {
  let last: { from: Dictionary; to: Dictionary } | undefined;
  return (copy) => {
    if (!last || (last.from !== copy && share(last.from, copy) !== last.from)) {
      last = { from: copy, to: edit(copy) };
    }
    return last.to === last.from ? copy : last.to;
  };
}

/** A provider that holds copies of records, and where in its confirmed data they are. */
export class Place implements RecordPlace<CopyEdit> {
  spots = new Map<string, Spot[]>();

  constructor(
    /** Weak, so that holding a record doesn't keep a child from being released. */
    readonly ref: WeakRef<Cell>,
    readonly paths: readonly (readonly string[])[],
    private readonly keyOf: KeyOf,
  ) {}

  /** It is the provider of one record, from `byId`. */
  get isView(): boolean {
    return !this.paths.length;
  }

  /** Whether it has the record as a row of a list. */
  lists(key: string): boolean {
    return !!this.spots.get(key)?.some(isRow);
  }

  /** Finds a record's copies in `data`, whose rows a layer or another entity may have moved. */
  spotsIn(data: unknown): (key: string) => Spot[] {
    let found: Map<string, Spot[]> | undefined;
    return (key) => {
      const known = this.spots.get(key) ?? [];
      const stands = this.isView || known.every((spot) => this.keyOf(valueAt(data, spot)) === key);
      return stands ? known : ((found ??= findSpots(data, this.paths, this.keyOf)).get(key) ?? []);
    };
  }

  /** The update that shows an edit here. Unlike a replay, it throws if the edit does. */
  updateFor(key: string, edit: CopyEdit["edit"]): Update {
    const change = { key, edit: edit && remembering(edit) };
    const update = (data: unknown): unknown => this.#edited(data, [change], (step) => step());
    return aboutRecord({ place: this, key, change }, update);
  }

  apply(data: unknown, changes: readonly CopyEdit[]): unknown {
    return this.#edited(data, changes, contain);
  }

  redo(shown: unknown, confirmed: unknown, key: string, changes: readonly CopyEdit[]): unknown {
    // A record that lies within another would lose its edits when the outer one is worked out.
    const isWithin = (inner: readonly string[], outer: readonly string[]): boolean =>
      inner !== outer && outer.every((name, at) => inner[at] === name);
    if (this.paths.some((inner) => this.paths.some((outer) => isWithin(inner, outer)))) return;
    const draft = new Draft(shown);
    for (const spot of this.spots.get(key) ?? []) {
      let copy = valueAt(confirmed, spot) as Dictionary;
      if (!copy || (!this.isView && this.keyOf(copy) !== key)) return;
      // A removal has moved the rows on show, or is about to.
      const isMoved = !this.isView && this.keyOf(valueAt(shown, spot)) !== key;
      if (isMoved || changes.some(({ edit }) => !edit)) return;
      for (const { edit } of changes) contain(() => (copy = edit!(copy)));
      draft.set(spot, share(valueAt(shown, spot), copy));
    }
    return draft.data;
  }

  #edited(data: unknown, changes: readonly CopyEdit[], guard: (step: () => void) => void): unknown {
    if (!data) return data;
    const draft = new Draft(data);
    const spotsOf = this.spotsIn(data);
    for (const { key, edit } of changes) {
      if (!edit) continue;
      const spots = spotsOf(key);
      guard(() => {
        for (const spot of spots) {
          draft.set(spot, edit(valueAt(draft.data, spot) as Dictionary));
        }
      });
    }
    const removed = changes.filter(({ edit }) => !edit);
    if (!removed.length) return draft.data;
    const rows = findSpots(draft.data, this.paths, this.keyOf);
    return withoutRows(
      draft.data,
      removed.flatMap(({ key }) => rows.get(key) ?? []),
    );
  }
}
