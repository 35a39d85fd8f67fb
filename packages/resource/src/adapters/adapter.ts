import type { Context, ScopeHandle } from "@headwater/core";
import type { Id } from "../model/fields";
import type { AdapterQuery } from "../query/find-query";

/** A record as it is stored and sent: JSON values, with dates as ISO text. */
export type StoredRecord = Record<string, unknown>;

/** What every method of an adapter is told. */
export interface AdapterCall {
  /** The resource's name, so that one adapter can serve many. */
  readonly name: string;
  readonly signal: AbortSignal;
  readonly context: Context;
  readonly scope: ScopeHandle;
  /** The `headers` option of a write. */
  readonly headers?: Record<string, string>;
}

type Answer<Value> = Value | PromiseLike<Value>;

/** How a resource reaches its store. */
export interface Adapter {
  find(query: AdapterQuery, call: AdapterCall): Answer<readonly object[]>;
  /** `null` or `undefined` if there is no such record. */
  get(id: Id, call: AdapterCall): Answer<object | null | undefined>;
  /** Gives the new record, with its id. */
  create(record: StoredRecord, call: AdapterCall): Answer<unknown>;
  /** `changes` has no id. Gives the changed record, if the store tells it. */
  update(id: Id, changes: StoredRecord, call: AdapterCall): Answer<unknown>;
  delete(id: Id, call: AdapterCall): Answer<unknown>;
}
