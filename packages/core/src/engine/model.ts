// The records that the engine works on. They refer to one another, so they share a file.
// A read-only field that changes has one writer, which its section names.
import type { Deferred } from "../values/deferred";
import type { Link } from "../values/linked-list";
import type { Dictionary } from "../values/plain";
import type { Hooks, ScopeHandle } from "./plugin";
import type { CleanOptions, Instance, Source } from "./source";
import type { Change, State } from "./state";
import type { EpochMs, Milliseconds, Tick } from "./time";

/** A record as the writer of its read-only fields sees it. */
export type Writable<Record> = { -readonly [Field in keyof Record]: Record[Field] };

/** A cell, or a weak reference to one that was released. */
export interface CellRef {
  deref(): Cell | undefined;
}

/** What a read does: start a run, join the newest run, or give the cached value. */
export type Status = "stale" | "loading" | "fresh";

/** All that the engine knows of one provider. */
export interface Cell extends CellRef, Link {
  // Identity and options, which `provider/` writes.
  readonly provider: Instance;
  readonly scope: ScopeState;
  readonly createdAt: Tick;
  readonly id: string;
  /** The id, once it has been built. A child builds it only when asked. */
  name: string | undefined;
  readonly root: Cell;
  parent: Cell | undefined;
  /** The canonical key under which the parent knows this child. */
  key: string;
  query: unknown;
  readonly tags: readonly string[];
  /** A child shares this object with its siblings until the app asks for its options. */
  options: Dictionary;
  /** The named queries. Relatives share the object, so it is replaced and never changed. */
  methods: Record<string, NamedQuery> | undefined;
  readonly children: Map<string, CellRef> | undefined;

  // The result and its freshness, which `freshness.ts` writes.
  readonly status: Status;
  /** What a cached read gives. Unlike `state.data`, it outlives `resetState`. */
  readonly value: unknown;
  /** The promise that cached reads return, once one has asked for it. */
  readonly promise: Promise<unknown> | undefined;
  /** The `order` of the run behind the result, or the tick of the `setData`. */
  readonly resultOrder: Tick;
  /** The latest clean that came before `value` was fetched. */
  readonly validFrom: Tick;
  /** No later than the first clean after that. It is `undefined` while there has been none. */
  readonly validUntil: Tick | undefined;
  /** The latest clean or `setData`. Data fetched from now on is valid from this tick. */
  readonly cleanedAt: Tick;
  /** The date of the latest clean, for judging data that another process fetched. */
  readonly cleanedAtMs: EpochMs | undefined;
  /** When the confirmed data was fetched or set, or 0 if there is none. */
  readonly updatedAtMs: EpochMs;
  /** When its `cacheTime` ends. With 0 for never, V8 would box this number in every cell. */
  readonly expiresAtMs: EpochMs | undefined;

  /** What the app sees. `commit.ts` writes it. */
  readonly state: State;
  /** The runs in flight, oldest first, and never an empty list. `run.ts` writes it. */
  readonly runs: readonly Run[] | undefined;
  /** When a sweep found it unused, unless it was used or released since. `release.ts` writes it. */
  idleSince: Date | undefined;
  /** The edges from the selectors that read this cell, by their `createdAt`. */
  dependents: Map<Tick, Edge> | undefined;
  watchers: Set<Watcher> | undefined;
  derivation: Derived | undefined;
  readonly overlay: Overlay | undefined;
  extra: Extra | undefined;
}

/** What few cells need. It is kept apart so that the other cells stay small. */
export interface Extra {
  children?: Map<string, CellRef> | undefined;
  listeners?: Map<string, Set<Listener>> | undefined;
  overlay?: Overlay | undefined;
  holder?: Holding;
  settings?: Settings;
  interval?: { ms: Milliseconds; stop: () => void } | undefined;
  /** The open throttle windows, by method. `isAsked` says that the app made a deferred clean. */
  windows?: Record<string, { deferred: boolean; isAsked: boolean; stop: () => void } | undefined>;
  /** For a root: how many of its descendants are idle. */
  idle?: number;
  /** `expiresAtMs` by `performance.now()`, which nobody can put back. `freshness.ts` writes it. */
  deadline?: Milliseconds;
  /** Its failures since its last success, and the resets that ended its reads: see `failures.ts`. */
  failures?: (Streak & { readonly error: unknown }) | undefined;
  resets?: (Streak & { readonly gap: Milliseconds }) | undefined;
  /** A suspended render waited for it and is yet to run again, so it will be read as if subscribed. */
  awaitsRender?: boolean;
  /** The `validFrom` of data that a run gave to its waiters, but that came too late to be shown. */
  unshownFrom?: Tick;
}

/** The turns of what may be a loop of reads. */
export interface Streak {
  readonly turns: number;
  /** When the latest was. A clean after that is the app asking for another read. */
  readonly at: Tick;
  readonly atMs: EpochMs;
}

/** How a provider was set up, where that differs from its parent. `provider/` writes it. */
export interface Settings {
  tags?: readonly string[];
  /** What `config` was given for this very child. A child that has this is never released. */
  overrides?: Dictionary | undefined;
  /** Its options are an object of its own, which the app may have changed. */
  ownsOptions?: boolean;
  /** The options that its children share, before and after groups have configured them. */
  inherited?: Dictionary;
  settled?: Dictionary;
  /** The named queries, as functions that return children. */
  queries?: Dictionary;
  /** For a root twin: the provider that it copies. */
  original?: Cell;
}

/** The hooks of a provider that holds its data, and never fetches it. */
export interface Holding {
  /** Called at each change of state, before any listener is. */
  onState(): void;
  /** What the provider would show, given a snapshot's data. */
  readonly fromSnapshot: ((data: unknown) => unknown) | undefined;
}

export interface NamedQuery {
  method: (value: unknown) => unknown;
  parse?: unknown;
}

export type Listener = (...args: unknown[]) => void;

/**
 * - `starting`: its `readStart` listeners are being called, and it starts when they return.
 * - `queued`: it starts in a microtask.
 * - `running`: it waits for what `readMethod` returned.
 * - `computing`: it is a selector's run that needs no `readMethod`, and its last pass will end it.
 * - `done`: it has succeeded, failed or been aborted.
 */
export type RunPhase = "starting" | "queued" | "running" | "computing" | "done";

/** One load of a cell, from its `readStart` to its result. */
export interface Run {
  readonly cell: Cell;
  /** When it was made. A result never replaces one that has a higher order. */
  readonly order: Tick;
  phase: RunPhase;
  /** When it began to fetch, or 0 before that. */
  startedAt: Tick;
  /** The latest clean that its result comes after. */
  validFrom: Tick;
  /** The app called `read()` and may be waiting, so the engine never aborts it by itself. */
  held: boolean;
  /** Made only for those who need a promise. Selectors wait without one. */
  deferred: Deferred | undefined;
  /** Made only when something asks for the signal. */
  controller: AbortController | undefined;
  waiters: Waiter[] | undefined;
  /** When its data was fetched, if a plugin took that from a cache outside this process. */
  fetched?: { startedAtMs: EpochMs; endedAtMs: EpochMs };
  /** When it began to fetch, by `performance.now()`. Only a scope's `loadTimer` notes that. */
  timedFrom?: Milliseconds;
  /** Does the work, and later calls `complete` with the outcome. */
  execute(args: unknown[]): void;
}

/** A selector's wait for a run of one of its sources. */
export interface Waiter {
  /** The selector, for as long as it waits. */
  readonly selector: Cell | undefined;
  /** It wants only what cleans have changed, and no refetch of what has lapsed or has no cache. */
  readonly isFollowing: boolean;
  /** The pass that waits, if it is known. One with a `validUntil` has been overtaken. */
  readonly pass?: { readonly validUntil: Tick | undefined } | undefined;
  /** With a `validUntil`, the data is out of date already, and is good only for a preview. */
  answer(ok: boolean, outcome: unknown, validFrom: Tick, validUntil?: Tick): void;
}

/** A subscriber. */
export interface Watcher {
  onChange?: ((state: State) => void) | undefined;
  /** Given the promise of each read that is made on the subscriber's behalf. */
  onRead?: ((read: Promise<unknown>) => void) | undefined;
  /** It follows the state, but reads nothing. */
  passive?: boolean | undefined;
  /** It stands for a subscribed `derive`, and isn't counted among the provider's subscribers. */
  isIndirect?: boolean;
  /** When the app asked for the provider, if that was before this subscribed. */
  askedAt?: Tick | null | undefined;
  /** The state that it was last told of. */
  seen?: State | undefined;
}

/** A selector's dependency on one source. The source must not be reachable from it: see `release.ts`. */
export interface Edge {
  dependent: CellRef;
  /** The `order` of the last pass that asked for the source. */
  askedBy: Tick;
  /** The `order` of the last pass that was given the source's data or failure. */
  takenBy: Tick;
}

/**
 * What a source tells the selectors that read it.
 * - `changed`: its value was cleaned or replaced, and what its runs in flight bring is out of date.
 * - `restarted`: its value is out of date, but those who wait on its run will get current data.
 * - `refreshed`: with no clean, a run has replaced its lapsed data or its failure.
 */
export type News = "changed" | "restarted" | "refreshed";

/** The part of a cell that makes it a selector, as far as the engine needs to know it. */
export interface Derived {
  readonly sources: Map<Cell, Edge>;
  /** For a `derive`: what gives it its state, in place of its runs. */
  readonly view?: LiveView | undefined;
  /** For a `derive`: when the first `cacheTime` behind its latest result ends. */
  readonly expiresAtMs?: EpochMs | undefined;
  /** The run whose passes are under way. Any later run joins it. */
  readonly run: Run | undefined;
  createRun(phase: RunPhase): Run;
  /** For a feed: sees each result that it is about to show, and returns it with the latest edits. */
  present?(data: unknown, isPreview?: boolean): unknown;
  /** Another reader has joined the run under way. */
  joined(): void;
  hear(news: News, source: Cell, edge: Edge): void;
  /** Its own cache is about to be cleaned. */
  cleaned(options: CleanOptions | undefined): void;
  /** The sources that it is waiting on. */
  awaited(): Cell[];
  /** Stops its passes, because its runs are being ended. It goes on following its sources. */
  stop(): void;
  /** Stops its passes, and follows no source until it is read again. */
  reset(): void;
}

/** The state of a `derive`, which is worked out from its sources' states when it is looked at. */
export interface LiveView {
  /** Whether a read would fetch anything. Ask after `refresh`. */
  readonly isStale: boolean;
  /** When the newest data behind it was fetched or set, or 0. */
  readonly updatedAtMs: EpochMs;
  /** Brings the cell's state up to date. It starts nothing and tells nobody, so a render may call it. */
  refresh(): void;
  /** A run of the cell has begun or ended. */
  runsChanged(): void;
  subscribersChanged(hasNewOne?: boolean): void;
  /** A source behind it has been emptied, so its last value may hold data that no longer exists. */
  sourceRemoved(): void;
  /** The state that it would have if its sources had these states. */
  project(stateOf: (source: Cell) => State): State;
}

/** How `derive` hears of every cell. It is set once a `derive` exists. */
export interface Observer {
  cleaned(cell: Cell): void;
  /** Called before anyone is told. It may return work to do after that. */
  changed(cell: Cell, change: Change, previous: State): (() => void) | undefined;
  /** A reloading cell's state, with the data that a `derive` takes from it now. */
  stateAtHand(cell: Cell, state: State): State;
  /** Whether a `derive` that nothing uses is being worked out, because it was looked at. */
  isLooking(): boolean;
}

/** One optimistic change. */
export interface OptimisticEdit {
  /** `succeededAt` is `Infinity` until its write has succeeded. */
  readonly writer: { readonly succeededAt: Tick; readonly succeededAtMs?: EpochMs };
  readonly update: (data: unknown) => unknown;
  /** It is no part of the settled data, even once its write has succeeded. */
  readonly sticky?: boolean;
}

/** The optimistic layers over a cell's data. */
export interface Overlay {
  /** In the order of their making. */
  readonly layers: Iterable<OptimisticEdit>;
  readonly confirmed: unknown;
  /** The confirmed data, with the layers of the writes that have succeeded. */
  readonly settled: unknown;
  readonly pendingWrites: number;
  /** A read's result would be discarded, so selectors take the data on show and don't read. */
  readonly blocksReads: boolean;
  /** Whether data whose fetch began at `startedAt` must be discarded. If so, it notes to read again. */
  refuses(startedAt: Tick): boolean;
  /** Takes such data in, and returns what to show. */
  confirm(data: unknown, startedAt: Tick): unknown;
  /** At a clean: whether subscribers are to wait for the pending writes, and not read now. */
  postponeRead(): boolean;
}

/** Decides which reads may start, once something in a scope has been left idle: see `idle.ts`. */
export interface IdleRules {
  /** The app has read the cell or subscribed to it: now, or at the given tick. */
  ask(cell: Cell, askedAt?: Tick | null): void;
  /** If the engine is to start no read of the cell: what the reader gets instead. */
  refusal(cell: Cell, waiter?: Waiter): { error: unknown } | undefined;
  isIdle(cell: Cell): boolean;
}

/** A function that stops a timer. On Cloudflare Workers, it also has what `runOverdue` needs. */
export interface Timer {
  (): void;
  fire?: () => void;
  overdueAtMs?: EpochMs;
}

export type EnginePlugin = Hooks<Instance>;

/** One copy of the graph's state. */
export interface ScopeState extends ScopeHandle {
  readonly "~version": string;
  readonly roots: Map<string, Cell>;
  /** Providers that were made before this were forgotten by `providers.clear()`. */
  clearedAt: Tick;
  /** When a selector was last unmarked without reading its sources: see `selector/derivation.ts`. */
  unmarkedAt: Tick;
  /** When a clean last overtook a pass: see `SelectorRun.hurry`. */
  overtakenAt: Tick;
  /** The list is replaced and never changed, so that a plugin may leave while it is being walked. */
  plugins: EnginePlugin[];
  /** The changes that plugins are yet to hear of, oldest first, and whether they are hearing them. */
  untold?: Parameters<NonNullable<EnginePlugin["changed"]>>[] | undefined;
  telling?: boolean | undefined;
  readonly timers: Set<Timer>;
  /** On Cloudflare Workers: none of them is overdue before this. */
  overdueAtMs?: EpochMs;
  /** How many runs, and other work that `settled()` waits for, are in flight. */
  readonly running: number;
  onIdle?: (() => void) | undefined;
  resets: number;
  /** Just after a reset, queued runs start only once this has resolved. */
  pause?: Promise<void> | undefined;
  /** The code of the error that reads and writes fail with. */
  refusal?: string | undefined;
  /** The state of other modules: see `scopeFeature`. */
  readonly features: Record<string, unknown>;

  /** Applies the groups' configuration to a new cell. It is set once groups are in use. */
  configure?: ((cell: Cell) => void) | undefined;
  /** Finds a cell's twin in another scope. It is set on the scopes that `createScope` makes. */
  twin?: (scope: ScopeState, cell: Cell) => Cell;
  /** Gives a new child what was set on its original. It is set on the same scopes. */
  inherit?: (child: Cell) => void;
  /** It is set once something in the scope has been left idle. */
  idle?: IdleRules;
  /** Whether a cell reads through a mock. It is set once the scope has one. */
  isMocked?: (cell: Cell) => boolean;
  /** Whether a cell's data came from a snapshot. It is set once the scope has been hydrated. */
  isRestored?: (cell: Cell) => boolean;
  /** Whether that snapshot was saved on this device, and so dated by its clock. It is set likewise. */
  isSaved?: (cell: Cell) => boolean;
  /** If that snapshot's entry had to wait for its provider to be made: since when. It is set likewise. */
  keptSince?: (cell: Cell) => EpochMs | undefined;
  /** Times the loads of origins for snapshots. It is set on the scopes that `createScope` makes. */
  loadTimer?: { started(run: Run): void; succeeded(run: Run): void };

  /** The children that were used since the last release sweep. */
  touched: Link;
  /** The children in use, which nothing else may be holding. */
  busy: Link;
  /** The roots that have idle children. */
  readonly families: Set<Cell>;
  sweepAtMs: EpochMs;
  stopSweep?: () => void;
  finalizer?: FinalizationRegistry<() => void>;
}

/** The cleans and changes of one synchronous call. Listeners are told when all have been made. */
export interface Wave {
  /** The tick that all of its cleans share. */
  readonly clock: Tick;
  /** Its date, once a clean has needed one. */
  dateMs?: EpochMs;
  /** Fetched data has caused it, and no clean by the app. */
  isRefresh?: boolean;
  /** The steps that were too deep for the stack. */
  readonly later: (() => void)[];
  /** The calls to listeners and subscribers. */
  readonly told: (() => void)[];
  /** The provider or the write that led to the step being taken. */
  cause: Source | object | undefined;
  /** The selectors whose sources `cleanDependenciesCache` has cleaned already. */
  visited?: Set<Cell>;
}
