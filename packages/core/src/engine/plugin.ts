import type { CleanOptions, Source } from "./source";
import type { Change, State } from "./state";

/** What an app gives `createScope`. Type it by augmenting this interface. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Context {}

/** A scope as addons see it: an identity and a context. Every `Scope` is one. */
export interface ScopeHandle {
  readonly context: Context;
}

/** A call of `write`, as plugins see it. */
export interface WriteRecord {
  readonly status: "pending" | "succeeded" | "failed";
  readonly name: string | undefined;
  readonly edited: readonly Source[];
  /** What is being written: the input of `useWrite`, an HTTP body, or an outbox's payload. */
  readonly input?: unknown;
  /** Why it failed. */
  readonly error?: unknown;
  /** Its `meta` option. */
  readonly meta?: unknown;
}

/** The hooks of a `Plugin`, for providers of the type `P`. */
export interface Hooks<P> {
  /** At the end of the base constructor, so before a subclass's fields exist. */
  created?(provider: P): void;
  /** A released child was collected, or a reset took an unused one off the lists. */
  removed?(id: string): void;
  /** `config` was called, or (with no options) a named query was added. */
  configured?(provider: P, options?: object): void;
  /** The state went from `previous` to `next`. */
  changed?(provider: P, change: Change, payload: unknown, previous: State, next: State): void;
  /**
   * A clean took effect, and no listener has been told yet. `cause` is the parent or source that
   * passed it on, or the write that asked for it. A direct call has none.
   */
  cleaned?(
    provider: P,
    options: CleanOptions | undefined,
    cause: Source | WriteRecord | undefined,
  ): void;
  /**
   * Wraps `readMethod`, which `next` calls, at once or later. The plugin added last is outermost.
   * What this throws is the read's failure.
   */
  read?(provider: P, next: () => unknown): unknown;
  /**
   * Sees data about to be confirmed, and returns it or a replacement. A later fetch has a higher
   * `order`. Data from a snapshot or a shared cache also has the time of its fetch, in epoch ms.
   */
  incoming?(provider: P, data: unknown, order: number, fetchedOn?: number): unknown;
  /** It gained or lost a subscriber, or a selector began or stopped depending on it. */
  usageChanged?(provider: P): void;
  /** A write's `removes` has emptied it, here or in another tab. Copies of its data should go too. */
  emptied?(provider: P): void;
  /** A write began or settled. */
  wrote?(write: WriteRecord, scope: ScopeHandle): void;
  /** The scope was reset. No subscriber has been told yet. */
  reset?(scope: ScopeHandle): void;
  disposed?(scope: ScopeHandle): void;
}
