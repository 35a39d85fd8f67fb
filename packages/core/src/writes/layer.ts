import type { Tick } from "../engine/time";

/** What a layer knows of its write. */
export interface Writer {
  /** The clock when it succeeded, and `Infinity` until then. */
  readonly succeededAt: Tick;
}

/** How one provider's data holds records. Changes to different records are independent. */
export interface RecordPlace<Change = unknown> {
  /** The data with all these changes, made in one pass over it. */
  apply(data: unknown, changes: readonly Change[]): unknown;
  /**
   * `shown` with one record worked out again, from `confirmed` and that record's own changes. It
   * gives `undefined` if the answer depends on other records, and all changes are then applied.
   */
  redo(shown: unknown, confirmed: unknown, key: string, changes: readonly Change[]): unknown;
}

/** A change to one record in one place. */
export interface RecordChange<Change = unknown> {
  readonly place: RecordPlace<Change>;
  readonly key: string;
  readonly change: Change;
}

/** Turns the data beneath a layer into the data above it. */
export interface Update {
  (data: unknown): unknown;
  /** Says that it changes just one record, so that it can come and go without a replay. */
  readonly record?: RecordChange;
}

/** One optimistic change. */
export interface Layer<By extends Writer = Writer> {
  readonly writer: By;
  readonly update: Update;
  /** New data doesn't remove it after its write's success. Its maker does. */
  readonly sticky?: boolean;
}
