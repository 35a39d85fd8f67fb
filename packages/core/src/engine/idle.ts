// A provider that is left idle is empty, and the engine starts no read of it until the app asks for
// one: with a new subscriber, a `read()` or a clean of its own. Asking for a selector asks for all
// that it reads. Two ticks decide: when a cell was left, and when the app last asked for it.
//
// A logout leaves the whole scope, and so also the children that are made later. Otherwise a
// selector that was there before could fetch with a new query.
import { abortError } from "../values/abort";
import { append } from "../values/append";
import { soon } from "../values/deferred";
import { checkOptionNames } from "../values/option-names";
import { automatically, call, FROM_SOURCE } from "./call-context";
import { cancel, withWaiters } from "./cancel";
import { allCells, cellOf, dependentsOfCell, isProvider, isSubscribed, isWatched } from "./cell";
import { uncache } from "./clean";
import { notifyAgain, stateOf } from "./commit";
import { tellDependents } from "./dependents";
import { followWhileResting, noteSuccess } from "./failures";
import type { Cell, IdleRules, ScopeState, Waiter } from "./model";
import { downstreamOf, withSources } from "./reach";
import { empty, resetScope, showInitialState } from "./reset";
import { attach, engine, tellPlugins } from "./shared";
import type { CleanOptions } from "./source";
import type { Tick } from "./time";
import { together } from "./wave";

export interface ResetOptions {
  /**
   * With `false`, present subscribers read nothing afterwards. A new subscriber, a `read()` or the
   * app's own clean wakes a provider. Default: `true`.
   */
  refetch?: boolean;
}

class IdleCells implements IdleRules {
  /** When the whole scope was left idle, or 0. */
  since: Tick = 0;
  #leftAt = new WeakMap<Cell, Tick>();
  readonly #askedAt = new WeakMap<Cell, Tick>();
  /** The app's cleans, which also speak for the children that are made later. */
  readonly #cleanedAt = new WeakMap<Cell, Tick>();
  /** Idle selectors that may run again, since a source has changed. They wake no other source. */
  #retrying = new WeakSet<Cell>();
  /** A logout drops the edges of feeds and `derive`s. These are the selectors cut off, by family. */
  #followers = new WeakMap<Cell, Cell[]>();

  constructor(scope: ScopeState) {
    attach(scope, {
      cleaned: (provider, options) => this.#cleaned(cellOf(provider), options),
      changed: (provider, change) => {
        if (change === "readStart" || change === "readSuccess") this.#loads(cellOf(provider));
      },
    });
  }

  /** Forgets which cells were left, as at any reset. */
  restart(since: Tick): void {
    this.since = since;
    this.#leftAt = new WeakMap();
    this.#retrying = new WeakSet();
    this.#followers = new WeakMap();
  }

  leave(cell: Cell): void {
    this.#leftAt.set(cell, ++engine.clock);
    this.#retrying.delete(cell);
  }

  follow(selector: Cell, root: Cell): void {
    this.#followers.set(root, append(this.#followers.get(root), selector));
  }

  ask(cell: Cell, askedAt?: Tick | null): void {
    this.#askedAt.set(cell, Math.max(askedAt ?? ++engine.clock, this.#askedAt.get(cell) ?? 0));
  }

  #lastAsked(cell: Cell): Tick {
    let last = this.#askedAt.get(cell) ?? 0;
    for (let each: Cell | undefined = cell; each; each = each.parent) {
      last = Math.max(last, this.#cleanedAt.get(each) ?? 0);
    }
    return last;
  }

  /** When it was left, if it has had neither data nor a request from the app since. Otherwise 0. */
  #asleepSince(cell: Cell): Tick {
    if (cell.updatedAtMs || cell.extra?.holder || hasView(cell)) return 0;
    const leftAt = this.#leftAt.get(cell) ?? this.since;
    return leftAt > this.#lastAsked(cell) && !this.#retrying.has(cell) ? leftAt : 0;
  }

  isIdle(cell: Cell): boolean {
    const reached = new Set([cell]);
    for (const each of reached) {
      const { loaded, loading, error } = stateOf(each);
      if (loaded || loading || error !== null) continue;
      if (this.#asleepSince(each)) return [cell, ...downstreamOf([cell])].some(isSubscribed);
      if (hasView(each)) for (const source of sourcesOf(each)) reached.add(source);
    }
    return false;
  }

  /** When the app asked for one of these selectors or one above them, if that was after `leftAt`. */
  #askedAbove(selectors: Cell[], leftAt: Tick): Tick | undefined {
    const reached = new Set(selectors);
    for (const each of reached) {
      const askedAt = this.#lastAsked(each);
      if (askedAt > leftAt) return askedAt;
      for (const next of dependentsOfCell(each)) reached.add(next);
    }
  }

  refusal(cell: Cell, waiter?: Waiter): { error: unknown } | undefined {
    const leftAt = this.#asleepSince(cell);
    if (!leftAt) return;
    const selector = waiter?.selector;
    // With no waiter, the read is for a subscriber, which may stand for a `derive`.
    const askers = waiter ? [selector ?? []].flat() : dependentsOfCell(cell).filter(hasView);
    const askedAt = this.#askedAbove(askers, leftAt);
    if (askedAt) return void this.#askedAt.set(cell, askedAt);
    followWhileResting(cell);
    // An overtaken pass may have asked because of old data, so the next pass decides.
    if (selector && !waiter.pass?.validUntil) this.#giveUp(selector);
    return { error: abortError() };
  }

  /** A selector that needs an idle source is idle too, as are those that wait for it. */
  #giveUp(selector: Cell): void {
    together(() => {
      const stopped = [...withWaiters([selector])].filter((each) => !hasView(each));
      cancel(selector);
      for (const each of stopped) {
        this.leave(each);
        empty(each);
        showInitialState(each);
      }
      stopped.forEach(followWhileResting);
    });
  }

  #cleaned(cell: Cell, options: CleanOptions | undefined): void {
    if (options === FROM_SOURCE) {
      if (!this.#asleepSince(cell)) return;
      const { cause, told } = engine.wave!;
      const source = isProvider(cause) && cellOf(cause);
      if (source && !this.#asleepSince(source) && !this.isIdle(source)) this.#retrying.add(cell);
      else told.push(() => followWhileResting(cell));
    } else if (!call.isAutomatic) {
      this.#cleanedAt.set(cell, ++engine.clock);
      this.#retrySoon(cell, this.#followers.get(cell) ?? []);
    }
  }

  /** Selectors that went idle may now get what they need, and no clean will tell them so. */
  #loads(source: Cell): void {
    // With no cache, each selector's read of it would set off the others' for ever.
    if (!source.options.cache) return;
    this.#retrySoon(source, [
      ...pastViews(source, dependentsOfCell),
      ...(this.#followers.get(source.root) ?? []),
    ]);
  }

  #retrySoon(source: Cell, selectors: Cell[]): void {
    const asleep = selectors.filter((each) => this.#asleepSince(each));
    if (!asleep.length) return;
    const retry = (selector: Cell): void => {
      if (this.#asleepSince(source) || !this.#asleepSince(selector)) return;
      this.#retrying.add(selector);
      uncache(selector);
    };
    soon(() => together(() => asleep.forEach(retry)));
  }
}

const hasView = (cell: Cell): boolean => !!cell.derivation?.view;

const sourcesOf = (cell: Cell): Cell[] => [...(cell.derivation?.sources.keys() ?? [])];

/** A cell's neighbours in one direction, with each `derive` replaced by its own neighbours. */
function pastViews(cell: Cell, neighboursOf: (cell: Cell) => Cell[]): Cell[] {
  const reached = new Set(neighboursOf(cell));
  for (const each of reached) {
    if (hasView(each)) for (const next of neighboursOf(each)) reached.add(next);
  }
  return [...reached].filter((each) => !hasView(each));
}

const idleCellsOf = (scope: ScopeState): IdleCells =>
  (scope.idle ??= new IdleCells(scope)) as IdleCells;

/** A clean that the throttle has put off was asked for before the cell was left. */
function disownDeferredCleans({ extra }: Cell): void {
  for (const window of Object.values(extra?.windows ?? {})) if (window) window.isAsked = false;
}

/**
 * Whether a provider that has subscribers is empty, and nothing will load it until the app asks.
 * Its subscribers are called when that changes. A new subscriber wakes it, so for a component that
 * is yet to subscribe it is about to load, whatever this says.
 */
export const isIdle = (cell: Cell): boolean => !!cell.scope.idle?.isIdle(cell);

/**
 * Empties one cell and leaves it idle. A selector over it runs again, and goes idle too if it still
 * asks for the cell. The app's clean wakes it, so within a wave call this after the cleans.
 */
export function leaveIdle(cell: Cell): void {
  together(() => {
    idleCellsOf(cell.scope).leave(cell);
    disownDeferredCleans(cell);
    noteSuccess(cell);
    empty(cell);
    showInitialState(cell);
    tellPlugins(cell.scope, "emptied", cell.provider);
    tellDependents(cell, "changed");
    followWhileResting(cell);
    downstreamOf([cell]).forEach(forgetRemoved);
  });
}

/** Keeps a selector from showing a removed source's data to a later reader, as if it were only stale. */
function forgetRemoved(selector: Cell): void {
  const view = selector.derivation!.view;
  if (view) {
    view.sourceRemoved();
    notifyAgain(selector);
  } else if (selector.state.loaded && !selector.runs && !selector.overlay && !isWatched(selector)) {
    empty(selector);
    showInitialState(selector);
  }
}

/** Whether the scope's latest reset had `refetch: false`. A plugin's `reset` may ask. */
export const wasLeftIdle = ({ idle }: ScopeState): boolean =>
  !!(idle as IdleCells | undefined)?.since;

/** The body of `providers.reset` and `scope.reset`. */
export function logOut(scope: ScopeState, options?: ResetOptions): void {
  if (process.env.NODE_ENV !== "production") checkOptionNames("reset", options, "refetch");
  if (options?.refetch !== false) {
    (scope.idle as IdleCells | undefined)?.restart(0);
    return resetScope(scope);
  }
  const idle = idleCellsOf(scope);
  // What listeners and `resetMethod`s clean in answer to the logout must wake nothing.
  automatically(() =>
    together(() => {
      const cells = allCells(scope);
      const watched = [...withSources(cells.filter((cell) => cell.watchers))];
      const before = watched.flatMap((cell) =>
        cell.derivation && !hasView(cell) ? [[cell, pastViews(cell, sourcesOf)] as const] : [],
      );
      idle.restart(++engine.clock);
      cells.forEach(disownDeferredCleans);
      resetScope(scope);
      // Resets in a row are a loop only if each reads again, and this one doesn't.
      cells.forEach(noteSuccess);
      for (const [selector, sources] of before) {
        const lost = sources.filter((source) => !selector.derivation!.sources.has(source));
        for (const root of new Set(lost.map((source) => source.root))) idle.follow(selector, root);
        followWhileResting(selector);
      }
    }),
  );
}
