// The records that the engine's functions work on. They refer to one another, so they share a file.
import type { Deferred } from "../values/deferred";
import type { Dictionary } from "../values/plain";
import type { Link } from "../values/ring";
import type { CleanOptions, Source } from "./source";
import type { Plugin, PluginProvider, ScopeHandle } from "./plugin";
import type { State } from "./state";

/** A cell, or a weak reference to one that was released. */
export interface CellRef {
  deref(): Cell | undefined;
}

export interface Released extends WeakRef<Cell> {
  /** Of a selector: its sources' `dependents`, as of its latest release. */
  edges?: Map<number, CellRef>[];
}

/** All that the engine knows of one provider. */
export interface Cell extends CellRef, Link {
  readonly provider: PluginProvider;
  readonly scope: ScopeState;
  /** Rises with the order of creation. */
  readonly serial: number;
  readonly id: string;
  /** The id, where it has been built. */
  name: string | undefined;
  readonly root: Cell;
  parent: Cell | undefined;
  /** The canonical key under which the parent knows this child. */
  key: string;
  query: unknown;
  readonly tags: readonly string[];
  /** Shared with siblings, and without this child's id, unless `extra.ownsOptions`. */
  options: Dictionary;
  /** Named queries. Shared with relatives, so replaced rather than changed. */
  methods: Record<string, NamedQuery> | undefined;

  state: State;
  /** What a cached read gives. It outlives `resetState`, unlike `state.data`. */
  value: unknown;
  cache: Promise<unknown> | undefined;
  /** The run behind `cache`, until it settles. */
  readonly pending: Run | undefined;
  /** Runs in flight, oldest first. Never empty. */
  runs: Run[] | undefined;
  /** The serial of the newest run or `setData` to have reached the state. */
  shown: number;
  /** The latest clean of this cell, and the latest clean that `value` reflects. */
  cleanedAt: number;
  reflects: number;
  /** The first clean that overtook `value`, or one before it. 0 if there has been none. */
  overtakenAt: number;
  /** The latest clean in epoch ms, for judging data that was fetched in another process. */
  cleanedOn: number | undefined;
  /** Epoch ms, or 0 for never. */
  updatedAt: number;
  /** Not 0 for never: once one cell held a date here, V8 would box the number in all of them. */
  expiresAt: number | undefined;
  /** When a sweep found it unused, if it hasn't been used or released since. */
  idleSince: Date | undefined;

  children: Map<string, CellRef> | undefined;
  /** Selectors that read this cell, by their serial. */
  dependents: Map<number, CellRef> | undefined;
  watchers: Set<Watcher> | undefined;
  derivation: Derived | undefined;
  overlay: Overlay | undefined;
  extra: Extra | undefined;
}

/** What few cells need, kept apart so that the others stay small. */
export interface Extra {
  /** Where they aren't its parent's. */
  tags?: readonly string[];
  listeners?: Map<string, Set<Listener>> | undefined;
  overlay?: Overlay | undefined;
  /** What `config` was given for this very provider. */
  custom?: Dictionary;
  pinned?: boolean;
  /** Its options are an object of its own, which the app may have changed. */
  ownsOptions?: boolean;
  /** The options that children share: as they inherit them, and after groups have had their say. */
  inherited?: Dictionary;
  settled?: Dictionary;
  queries?: Dictionary;
  interval?: { ms: unknown; stop: () => void };
  windows?: Record<string, { deferred: boolean; stop: () => void } | undefined>;
  /** Of a root: how many unused children are in its ring. */
  idle?: number;
  weak?: Released;
  /** Its last run failed, so selectors may hold that failure or what they made of it. */
  failed?: boolean;
  /** What a run reflected whose data only its waiters got, since a newer run had failed. */
  passedOn?: number;
  /** The date of the last snapshot entry that it took. */
  restoredOn?: number;
  /** The `updatedAt` of the last data that an entity has changed, which that date no longer names. */
  revisedOn?: number;
  /** Of a root twin: the provider that it copies. */
  original?: Cell;
  /** Of a provider that holds its data: called at each change of state, before listeners. */
  onState?: () => void;
  /** And what it would show, given a snapshot's data. */
  fromSnapshot?: ((data: unknown) => unknown) | undefined;
}

export interface NamedQuery {
  method: (value: unknown) => unknown;
  parse?: unknown;
}

export type Listener = (...args: unknown[]) => void;

/** One execution of `readMethod`. */
export interface Run extends Deferred {
  readonly cell: Cell;
  readonly serial: number;
  readonly args: unknown[];
  /** The clock when `readMethod` was called, or 0 before that. */
  startedAt: number;
  /** The latest clean that its result reflects. */
  reflects: number;
  /** Its start was put off to a microtask. */
  postponed: boolean;
  /** A `read()` caller has its promise. */
  held: boolean;
  /** It replaces data whose `cacheTime` ran out, which no selector has been told of. */
  lapsed: boolean;
  done: boolean;
  controller: AbortController | undefined;
  followers: Follower[] | undefined;
}

/** A selector's evaluation, waiting on a run of one of its sources. */
export interface Follower {
  /** Its selector has asked for this source before, and may hold an earlier result as well. */
  readonly repeats?: boolean | undefined;
  /** The selector, for as long as it waits. */
  readonly waiter: Cell | undefined;
  /** It is running only because another source was refreshed. */
  readonly follows?: boolean;
  /** `expiredAt` marks data that is only for show, since that clean has overtaken it. */
  answer(ok: boolean, outcome: unknown, reflects: number, expiredAt?: number): void;
}

/** A subscriber. */
export interface Watcher {
  onChange?: ((state: State) => void) | undefined;
  /** Given each promise from a read made on the subscriber's behalf. */
  onRead?: ((read: Promise<unknown>) => void) | undefined;
  /** Follows the state, but reads nothing. */
  passive?: boolean | undefined;
  /** The state that it was last told of. */
  seen?: State | undefined;
}

/** The part of a cell that makes it a selector. */
export interface Derived {
  readonly sources: Map<Cell, number>;
  /** Its result is in use, so a source's clean must be passed on. */
  armed: boolean;
  /** The source whose `read` it is calling. */
  readonly entering: Cell | undefined;
  /** With `restarting`, the source is a selector whose waiting readers will get fresh data. */
  sourceCleaned(source: Cell, restarting?: boolean): void;
  cleaned(options: CleanOptions | undefined): void;
  /** The sources that its evaluation is waiting on. */
  awaited(): Cell[];
  /** Ends the evaluation, whose runs are being ended. */
  halt(): void;
  /** It won't read the selectors behind it that were cleaned, so they must pass on the next clean too. */
  rearm(): void;
}

/** The optimistic layers over a cell's data. */
export interface Overlay {
  readonly confirmed: unknown;
  /** The confirmed data, with the layers of writes that have succeeded. */
  readonly settled: unknown;
  readonly pendingWrites: number;
  /** A read would be discarded, so selectors should take the data that is shown. */
  readonly lends: boolean;
  /** Whether data whose fetch began at `startedAt` must be discarded. */
  refuses(startedAt: number): boolean;
  /** Takes such data in, and returns what to show. */
  confirm(data: unknown, startedAt: number): unknown;
}

/** One copy of the graph's state. */
export interface ScopeState extends ScopeHandle {
  readonly roots: Map<string, Cell>;
  /** Providers with a lower serial were forgotten by `providers.clear()`. */
  clearedAt: number;
  /** Replaced rather than changed, so that a plugin may leave while they are being told. */
  plugins: Plugin[];
  /** Changes that plugins are yet to hear of, oldest first, and whether they are hearing them. */
  untold?: Parameters<NonNullable<Plugin["changed"]>>[] | undefined;
  telling?: boolean | undefined;
  readonly timers: Set<() => void>;
  running: number;
  onIdle?: (() => void) | undefined;
  resets: number;
  /** The code of the error that reads and writes fail with. */
  refusal?: string | undefined;
  /** Applies the groups' configuration to a new cell. Set once groups are in use. */
  configure?: ((cell: Cell) => void) | undefined;
  /** Finds a cell's twin in another scope. Set on the scopes that `createScope` makes. */
  twin?: (scope: ScopeState, cell: Cell) => Cell;
  /** Gives a new child what was set on its original. Set on the same scopes. */
  inherit?: (child: Cell) => void;

  /** Children used since the last release sweep. */
  touched: Link;
  /** Children in use, which nothing else may be holding. */
  busy: Link;
  /** Roots that have idle children. */
  readonly families: Set<Cell>;
  sweepAt: number;
  stopSweep?: () => void;
  finalizer?: FinalizationRegistry<() => void>;
}

/** What the next provider to be constructed is: a child or a twin. */
export interface Birth {
  /** None for a child of a sealed class, which builds it when it is asked. */
  id: string | undefined;
  scope: ScopeState;
  /** The class that is expected, for constructors that don't pass their options on. */
  kind: unknown;
  query: unknown;
  parent?: Cell;
  key?: string;
  original?: Cell;
  cell?: Cell;
}

/** One synchronous call's cleans and changes. Listeners are told when all are made. */
export interface Wave {
  readonly clock: number;
  /** Epoch ms, once a clean has needed it. */
  time?: number;
  /** Steps too deep for the stack. */
  readonly later: (() => void)[];
  readonly told: (() => void)[];
  /** What led to the step being taken. */
  cause: Source | object | undefined;
  visited?: Set<Cell>;
}
