import type { ScopeHandle } from "../engine/plugin";
import type { DataOf, Source } from "../engine/source";
import type { Dictionary } from "../values/plain";

/**
 * Changes a provider's data. `update` must return a new value and be pure, since it runs again
 * whenever the data beneath it changes.
 */
export type Edit = <Data>(
  provider: Source<Data>,
  // With `NoInfer` around only the result, a literal such as "done" would be widened to a string.
  update: NoInfer<(data: Data) => Data>,
) => void;

/** The `edit` that a write gives to `optimistic` and `confirm`. */
export interface WriteEdit extends Edit {
  /** Edits a provider and all its descendants, also those that load while the write is pending. */
  each<P extends Source>(
    provider: P,
    update: NoInfer<
      (
        data: DataOf<P>,
        query: P extends { queryValue: infer Query } ? Query : Dictionary,
      ) => DataOf<P>
    >,
  ): void;
  /** Takes an entity's `byId(id)` out of every list that holds it. */
  remove(record: Source & { readonly queryValue: { id: string } }): void;
}

export interface WriteOptions<Answer = unknown> {
  /** Shows the change at once. If the write fails, exactly this change is taken back. */
  optimistic?: ((edit: WriteEdit) => void) | undefined;
  /**
   * Stores the server's answer on success, so that the providers it edits needn't be fetched again.
   */
  confirm?: ((edit: WriteEdit, answer: Answer) => void) | undefined;
  /**
   * Providers, or tags, to clean on success. Those that `optimistic` edits are cleaned anyway,
   * unless `confirm` edits them too.
   */
  cleans?: readonly (Source | string)[] | undefined;
  /** Providers to empty on success and not fetch again, such as that of a deleted record. */
  removes?: readonly Source[] | undefined;
  /** The promise waits until the subscribed providers that the write cleaned have reloaded. */
  waitForReload?: boolean | undefined;
  /**
   * Cancels the write. It aborts the action's signal, and takes a waiting write out of its queue.
   */
  signal?: AbortSignal | undefined;
  /** The scope whose providers are edited and cleaned. */
  scope?: ScopeHandle | undefined;
  /** Writes with one queue name run one after another, in call order. */
  queue?: string | undefined;
  /** What `activity` and the devtools call this write. */
  name?: string | undefined;
  /** What is being written, for the write's record. `useWrite` and origins fill it in. */
  input?: unknown;
  /** Any data of your own. `activity`, `onError` and plugins find it in the write's record. */
  meta?: unknown;
}

/** What an origin adds to the options of its own writes. */
export interface OriginWriteOptions<Answer = unknown> extends WriteOptions<Answer> {
  /**
   * What the write changes on the server, its own origin first. These are cleaned on success, but
   * unlike those in `cleans` they are spared if `confirm` edits them.
   */
  "~changes"?: (() => readonly Source[]) | undefined;
  /** Called as the write ends, in the wave that keeps or takes back its edits. */
  "~ended"?: ((succeeded: boolean) => void) | undefined;
}

/** The names of `write`'s options, for `checkOptionNames`. */
export const WRITE_OPTIONS =
  "optimistic confirm cleans removes waitForReload signal scope queue name input meta";
