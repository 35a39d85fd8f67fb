import { call, currentRun } from "../engine/call-context";
import { cancel } from "../engine/cancel";
import { alive, cellOf } from "../engine/cell";
import { markClean, throttled } from "../engine/clean";
import { commit, stateOf } from "../engine/commit";
import { CHILD, emit, listen, listenOnce } from "../engine/events";
import type { Listener, NamedQuery } from "../engine/model";
import type { Context } from "../engine/plugin";
import { read } from "../engine/read";
import { isListed } from "../engine/release";
import { signalOfRun } from "../engine/run";
import { assertSettable, confirmedData, setData, settledData } from "../engine/set-data";
import { tellPlugins } from "../engine/shared";
import type { CleanOptions, Instance, Source } from "../engine/source";
import type { State } from "../engine/state";
import { addWatcher } from "../engine/watch";
import type { Parsed, Parser } from "../values/parse";
import { define, type Dictionary } from "../values/plain";
import { copyQuery, mergeFields, mergeQueries } from "../values/query";
import { queryText } from "../values/query-key";
import { brand, construct } from "./construction";
import { childOf } from "./child";
import { type Meta, metaOfCell } from "./meta";
import { addNamedQuery, boundQueries, pinCell } from "./named-queries";
import { configure, type InitialState, ownOptions, type ProviderOptions } from "./options";
import { isSealed } from "./sealed";

/** A listener of any event. Declared as a method so that it may annotate its arguments. */
export type EventListener = { call(...args: unknown[]): unknown }["call"];

/**
 * A source of async data, with its cache, state and events. Subclass it and override `readMethod`
 * to make an origin, or use `origin` to make one from a function.
 *
 * `baseTags`, `configMethod` and `initialState` run inside this constructor, before a subclass's
 * fields exist, and those fields then overwrite what they set.
 */
export class Provider<
  Data = unknown,
  Query = Dictionary,
  Options = Dictionary,
> implements Source<Data> {
  constructor(options?: ProviderOptions<Data, Query> & Options, queryValue?: Query) {
    if (!("~version" in this)) brand(Provider.prototype);
    construct(this as unknown as Instance, options as Dictionary | undefined, queryValue);
  }

  /** Unique in its scope. A child's is its parent's, followed by its query. */
  get id(): string {
    return cellOf(this).id;
  }

  /** What the provider has now: `{ data, loading, loaded, error }`. Looking starts no request. */
  get state(): State<Data> {
    return stateOf(cellOf(this)) as State<Data>;
  }

  /** An alias of `state`. */
  get store(): State<Data> {
    return this.state;
  }

  /** The merged options. Assigning to its keys changes them, without calling `configMethod`. */
  get options(): ProviderOptions<Data, Query> & Options {
    return ownOptions(cellOf(this)) as ProviderOptions<Data, Query> & Options;
  }

  /** A shallow copy of the query, or `{}`. */
  get queryValue(): Query {
    return copyQuery(cellOf(this).query) as Query;
  }

  /** The base tags, then those of the options. */
  get tags(): string[] {
    return [...cellOf(this).tags];
  }

  /** The provider whose `query` made this one. */
  get parent(): this | undefined {
    const { state, parent } = cellOf(this);
    return state && (parent?.provider as this | undefined);
  }

  /**
   * The direct children, oldest first. A child may be missing if it was released, or hasn't been
   * used since a reset.
   */
  get children(): this[] {
    return alive(cellOf(this).children)
      .filter(isListed)
      .map((child) => child.provider as unknown as this);
  }

  /** The named queries: `queries.byId(7)` is `query(queryMethods.byId(7))`. */
  get queries(): QueriesOf<this> {
    return boundQueries(cellOf(this)) as QueriesOf<this>;
  }

  /** The functions given to `addQuery` and `withQuery`. */
  get queryMethods(): Record<string, (value?: unknown) => unknown> {
    const named = Object.entries(cellOf(this).methods ?? {});
    return Object.fromEntries(named.map(([name, { method }]) => [name, method]));
  }

  // Each of these has a setter, since a subclass may use the name for something of its own.

  /** Whether the data is stale, when it was fetched, and how many subscribers and writes it has. */
  get meta(): Meta {
    return metaOfCell(cellOf(this));
  }
  set meta(value: unknown) {
    define(this, "meta", value);
  }

  /** In `readMethod`, before its first `await`: aborts when this run is cancelled. */
  get signal(): AbortSignal {
    return signalOfRun(currentRun(cellOf(this)));
  }
  set signal(value: unknown) {
    define(this, "signal", value);
  }

  /** The context of this provider's scope. */
  get context(): Context {
    return cellOf(this).scope.context;
  }
  set context(value: unknown) {
    define(this, "context", value);
  }

  /** @deprecated Use `options`. */
  get _options(): ProviderOptions<Data, Query> & Options {
    return this.options;
  }
  set _options(value: unknown) {
    define(this, "_options", value);
  }

  /** @deprecated Use `id`. */
  get _id(): string {
    return cellOf(this).id;
  }
  set _id(value: unknown) {
    define(this, "_id", value);
  }

  /** @deprecated Use `tags`. */
  get _tags(): string[] {
    return [...cellOf(this).tags];
  }
  set _tags(value: unknown) {
    define(this, "_tags", value);
  }

  /**
   * Resolves with the data. It fetches only if no fresh data is cached and no fetch is under way.
   * Any arguments are passed to `readMethod`.
   */
  read(...args: unknown[]): Promise<Data> {
    return read(cellOf(this), args) as Promise<Data>;
  }

  /**
   * Calls `listener` with the state now and at each change. Reads if the data isn't fresh, and
   * again after each clean. Returns a function that unsubscribes.
   */
  subscribe(listener: (state: State<Data>) => void): () => void {
    return addWatcher(cellOf(this), { onChange: listener as (state: State) => void }, true);
  }

  /**
   * Replaces the data, with no request, and counts it as fresh. Selectors over this provider
   * follow.
   */
  setData(value: Data | ((data: Data) => Data)): void {
    const cell = cellOf(this);
    assertSettable(cell);
    const update = value as (data: unknown) => unknown;
    setData(cell, typeof value === "function" ? update(settledData(cell)) : value);
  }

  /** Aborts the reads that are under way. Their callers get an `AbortError`. */
  cancel(): void {
    cancel(cellOf(this));
  }

  /**
   * Marks the data as out of date, with that of this provider's children and the selectors over it.
   * Those that have a subscriber fetch again now, and keep their old data meanwhile. Other
   * libraries call this invalidating.
   */
  cleanCache(options?: CleanOptions): void {
    throttled(cellOf(this), "own", markClean, options);
  }

  /**
   * Cleans the origins that this selector reads, so that they fetch again. An origin cleans itself.
   */
  cleanDependenciesCache(options?: CleanOptions): void {
    this.cleanCache(options);
  }

  /** Returns this provider and its descendants to their initial state. The cache stays. */
  resetState(): void {
    const cell = cellOf(this);
    commit(cell, "resetState", this.initialState);
    for (const child of alive(cell.children)) child.provider.resetState();
  }

  /**
   * Changes options of this provider alone, and not of its existing children. It doesn't clean the
   * cache.
   */
  config(options?: Partial<ProviderOptions<Data, Query> & Options>): void {
    const cell = cellOf(this);
    configure(cell, options ?? {});
    // What a constructor configures, it would configure again.
    if (!cell.state || call.construction?.cell === cell) return;
    if (cell.parent) pinCell(cell, options);
    tellPlugins(cell.scope, "configured", cell.provider, { ...options });
  }

  /**
   * The child for a query, which is merged over this provider's. Equal queries give the same child.
   * For `origin`, `select`, `derive`, `batch` and feeds, a number, a text or a list is a query too.
   * `query<Book>({ id })` retypes a child whose data differs from its parent's.
   */
  query(query?: Partial<Query> | null): this;
  query<Other>(query: Partial<Query>): Retyped<this, Other>;
  query(query?: Partial<Query> | null): unknown {
    if (query === undefined) return this;
    const cell = cellOf(this);
    const whole = this.getChildQueryMethod(query as Partial<Query>);
    return childOf(cell, whole, queryText(whole, cell, true)).provider;
  }

  /** Names a query, for `queries`. Children made from now on have it too. */
  addQuery<Value>(name: string, method: (value: Value) => Partial<Query> | undefined): void {
    addNamedQuery(cellOf(this), name, { method } as NamedQuery);
  }

  /**
   * `addQuery`, returning this provider with `queries[name]` typed. `parse` checks and types the
   * data of that query's children.
   *
   * @example
   * const books = origin(load).withQuery("byAuthor", (author: string) => ({ author }));
   */
  withQuery<
    Name extends string,
    Args extends [value?: unknown],
    P extends Parser<unknown, never> = never,
  >(
    name: Name,
    method: (...args: Args) => Partial<Query> | undefined,
    options?: { parse?: P },
  ): this & NamedQueryType<Name, Args, Parsed<P>> {
    addNamedQuery(cellOf(this), name, { ...options, method } as unknown as NamedQuery);
    return this as this & NamedQueryType<Name, Args, Parsed<P>>;
  }

  /** Listens to an event, or with `"*"` to all. Returns a function that stops listening. */
  on(name: string, listener: EventListener): () => void {
    return listen(cellOf(this), name, listener);
  }

  /** As `on`, for the next such event only. */
  once(name: string, listener: EventListener): () => void {
    return listenOnce(cellOf(this), name, listener);
  }

  /** Listens to an event of any descendant. The listener gets the direct child on the way to it. */
  onChild(name: string, listener: EventListener): () => void {
    return listen(cellOf(this), CHILD + name, listener as Listener);
  }

  /** As `onChild`, for the next such event only. */
  onceChild(name: string, listener: EventListener): () => void {
    return listenOnce(cellOf(this), CHILD + name, listener as Listener);
  }

  /** For subclasses: emits an event of their own. */
  emit(name: string, payload?: unknown): void {
    emit(cellOf(this), name, payload);
  }

  /** For subclasses: the `initialState` option, called if it is a function. */
  get initialStateFromOptions(): InitialState<Data> | undefined {
    const { initialState } = cellOf(this).options;
    const state: unknown =
      typeof initialState === "function" ? initialState(this.queryValue) : initialState;
    return state as InitialState<Data> | undefined;
  }

  /** Override to give the state before the first read. */
  get initialState(): InitialState<Data> | undefined {
    return this.initialStateFromOptions;
  }

  /** Override to tag every instance of a class. */
  get baseTags(): string | readonly string[] | undefined {
    return undefined;
  }

  /** Override to produce the data. It may return a value or a promise, or throw. */
  readMethod(..._args: unknown[]): Data | PromiseLike<Data> {
    return Promise.resolve(confirmedData(cellOf(this)) as Data);
  }

  /** Override to act on the merged options, during construction and at each `config`. */
  configMethod(_options: ProviderOptions<Data, Query> & Options): void {}

  /** Override to forget what belongs to the user when the scope is reset, as at logout. */
  resetMethod(): void {}

  /** Override to decide a child's whole query. */
  getChildQueryMethod(query: Partial<Query>): Query {
    const cell = cellOf(this);
    // Data Provider spreads any query like an object, and a subclass may rely on that.
    return (isSealed(this) ? mergeQueries : mergeFields)(cell.query, query, cell) as Query;
  }

  /** Override if the subclass's constructor takes other arguments. */
  createChildMethod(options: ProviderOptions<Data, Query> & Options, queryValue: Query): Source {
    return new (this.constructor as typeof Provider<Data, Query, Options>)(options, queryValue);
  }

  /** Makes this root's copy for a scope. Override if the constructor takes other arguments. */
  createTwinMethod(options: ProviderOptions<Data, Query> & Options): Source {
    return new (this.constructor as typeof Provider<Data, Query, Options>)(options);
  }
}

/** What `withQuery` records of a named query. `Data` is `never` unless the query retypes it. */
export interface NamedQueryType<Name extends string, Args extends unknown[], Data> {
  /** Only a type: no such property exists. */
  readonly "~queries": Record<Name, { args: Args; data: Data }>;
}

/** The class `P`, with its own methods, as a provider of other data. */
export type Retyped<P, Data> = Provider<Data, P extends { queryValue: infer Q } ? Q : never> &
  Omit<P, keyof Provider>;

/** Exactly the queries given to `withQuery`. A provider that was given none may have any. */
export type QueriesOf<P> = P extends { "~queries": infer Named }
  ? {
      [Name in keyof Named]: Named[Name] extends {
        args: infer Args extends unknown[];
        data: infer Data;
      }
        ? (...args: Args) => [Data] extends [never] ? P : Retyped<P, Data>
        : never;
    }
  : Record<string, (value?: unknown) => P>;
