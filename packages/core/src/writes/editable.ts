// What a write needs to know of the providers that don't take plain layers.
import type { Cell } from "../engine/model";
import type { Source } from "../engine/source";
import type { Tick } from "../engine/time";
import { HeadwaterError } from "../values/errors";
import type { Layer as AnyLayer, Update } from "./layer";
import type { Layer, Writer } from "./layers";
import type { WriteEdit } from "./write-options";

/** A cell, and the others that must be cleaned if it is. */
export type KnockOn = readonly [cell: Cell, others: readonly Cell[]];

/** Called as a write ends. */
export type Settle = (succeeded: boolean) => readonly KnockOn[] | void;

/** What a provider that stores a write's answer itself is given of that write's success. */
export interface Answering {
  /** The cells that got the answer in a way that no plugin has heard of as `setData`. */
  readonly unannounced: Set<Cell>;
  /** Notes that a cell holds the answer, and whether it is sure to be up to date with it. */
  note(cell: Cell, isSure: boolean): void;
  /** Whether a cell is fresh, and nothing has cleaned or fetched it since the writes began. */
  isCurrent(cell: Cell): boolean;
  /** The layers that the succeeding writes have on a cell. */
  ownLayers(cell: Cell): AnyLayer[];
  /** Lifts those layers. That shows at the next change of the cell's data. */
  liftOwn(cell: Cell): void;
  /** Lifts those layers, and shows the data without them. */
  removeOwn(cell: Cell): void;
}

export interface Editable {
  /** A provider with this method takes its layers itself. */
  "~edit"?(layer: Layer): Settle;
  /** For a record: takes it out of its lists. */
  "~remove"?(writer: Writer): Settle;
  /** A provider with this method stores an answer itself. No updater stands for `edit.remove`. */
  "~confirm"?(answering: Answering, update: Update | undefined, beganAt: Tick): void;
  /** The other providers that stand for the same thing on the server. */
  "~aliases"?(): readonly Source[];
}

export const editableOf = (cell: Cell): Editable => cell.provider as Editable;

/** A function's `length` leaves out `rows = []` and `...args`, which only its text shows. */
export const takesNoData = (update: Update): boolean =>
  !update.length && !/^[^)]*[=.]/.test(`${update}`);

/** The updater of `edit.each`. */
export type FamilyUpdate = (data: unknown, query: unknown) => unknown;

/** The updater for one member. It holds the query and not the cell, since a layer may outlast both. */
export function updateFor({ provider: { queryValue } }: Cell, update: FamilyUpdate): Update {
  return (data) => update(data, queryValue);
}

/** What the three forms of `edit` do. */
export interface Editor {
  one(cell: Cell, update: Update): void;
  each(cell: Cell, update: FamilyUpdate): void;
  remove(cell: Cell): void;
}

/** The `edit` for an app. `cellFor` gives nothing once it is too late to edit. */
export function editWith(
  editor: Editor,
  cellFor: (provider: Source) => Cell | undefined,
): WriteEdit {
  const one = (provider: Source, update: Update): void => {
    const cell = cellFor(provider);
    if (cell) editor.one(cell, update);
  };
  const each = (provider: Source, update: FamilyUpdate): void => {
    const cell = cellFor(provider);
    // The children of a store show parts of its data, and so follow its edit.
    if (cell && editableOf(cell)["~edit"]) editor.one(cell, updateFor(cell, update));
    else if (cell) editor.each(cell, update);
  };
  const remove = (provider: Source): void => {
    const cell = cellFor(provider);
    if (!cell) return;
    if (editableOf(cell)["~remove"]) return editor.remove(cell);
    throw new HeadwaterError("INVALID_OPTIONS", cell.id, "edit.remove needs an entity's byId(id)");
  };
  return Object.assign(one, { each, remove }) as WriteEdit;
}
