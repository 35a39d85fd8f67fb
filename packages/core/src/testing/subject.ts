import type { Context, Scope, Source } from "@headwater/core";

/** A provider that takes queries of this type. */
export interface Queryable<Query> extends Source {
  readonly tags: readonly string[];
  query(query: Query): Source;
}

/** A request whose answer the back end is keeping back. */
export interface HeldRequest {
  /** Resolves once the request has reached the back end, and its answer is decided. */
  arrived: PromiseLike<unknown>;
  /** Resolves if the client gives the request up. */
  aborted: PromiseLike<unknown>;
  /** Lets the answer go. */
  release(): void;
}

/** A new origin and the controls of its back end. Each optional member turns on more checks. */
export interface Subject<Query = Record<string, unknown>> {
  /** A root that has never been read, with caching on. Only its children are read. */
  provider: Queryable<NoInfer<Query>>;
  /** Two queries whose data differ. */
  queries: readonly [Query, Query];
  /** Changes what the first query gives. To write through the origin, use `scope.get` of it. */
  change(scope: Scope): unknown;
  /** How many reads the back end has had. By default, calls of `readMethod` are counted. */
  requests?(): number;
  /** Keeps back the answer to the next request. */
  hold?(): HeldRequest;
  /** Makes reads fail, retries included, until the returned function is called. */
  fail?(): () => void;
  /** Two users' contexts, under which the first query gives different data. */
  contexts?: readonly [Context, Context];
  /** The origin holds its data itself, as `Memory` does, so each scope must have its own. */
  ownsData?: boolean;
  /** Called when a check ends, however it ends. */
  close?(): unknown;
}
