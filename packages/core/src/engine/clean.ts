import { automatically, call } from "./call-context";
import { extraOf } from "./cell";
import { tellDependents } from "./dependents";
import { callListeners, callWildcards, isHeard } from "./events";
import { invalidate } from "./freshness";
import type { Cell } from "./model";
import type { WriteRecord } from "./plugin";
import { engine, tellPlugins } from "./shared";
import type { CleanOptions } from "./source";
import { after, every } from "./timers";
import { wakeWatchers } from "./watch";
import { spread, tell, together } from "./wave";

/** The options of a write's clean, which passes over the cells that hold the write's answer. */
export interface Sparing extends CleanOptions {
  readonly "~spared"?: ReadonlySet<Cell>;
}

type Clean = (cell: Cell, options: CleanOptions | undefined) => void;

/** Runs `clean` in a wave: now, or at the end of this cell's throttle window of that name. */
export function throttled(
  cell: Cell,
  name: string,
  clean: Clean,
  options: CleanOptions | undefined,
): void {
  if ((cell.options.cleanCacheThrottle as number) > 0 && !openWindow(cell, name, clean, options))
    return;
  if (engine.wave) clean(cell, options);
  else together(clean.bind(null, cell, options));
}

/** Opens a window, unless this call falls into the open one. */
function openWindow(
  cell: Cell,
  name: string,
  clean: Clean,
  options: CleanOptions | undefined,
): boolean {
  const windows = (extraOf(cell).windows ??= {});
  const current = windows[name];
  if (current && !options?.force) {
    current.isAsked ||= !call.isAutomatic;
    return !(current.deferred = true);
  }
  current?.stop();
  const window = (windows[name] = {
    deferred: false,
    isAsked: false,
    stop: after(cell.scope, cell.options.cleanCacheThrottle as number, () => {
      windows[name] = undefined;
      // The options are copied, since a selector knows a source's clean by their identity, and the
      // deferred clean is the cell's own.
      const cleanNow = (): void => throttled(cell, name, clean, options && { ...options });
      if (window.isAsked) cleanNow();
      else if (window.deferred) automatically(cleanNow);
    }),
  });
  return true;
}

const cleanChild: Clean = (child, options) => child.provider.cleanCache(options);

/** Drops the cache and marks all that is downstream. Listeners are told when the wave ends. */
export function markClean(cell: Cell, options: CleanOptions | undefined): void {
  if (!(options as Sparing | undefined)?.["~spared"]?.has(cell)) markOwn(cell, options);
  const { children } = cell;
  if (!children) return;
  for (const ref of children.values()) {
    const child = ref.deref();
    if (child) spread(cell, child, cleanChild, options);
  }
}

function markOwn(cell: Cell, options: CleanOptions | undefined): void {
  const { told, cause } = engine.wave!;
  cell.derivation?.cleaned(options);
  invalidate(cell, "cleaned");
  engine.observer?.cleaned(cell);
  if (cell.extra?.interval) restartInterval(cell);
  if (cell.scope.plugins.length) {
    tellPlugins(cell.scope, "cleaned", cell.provider, options, cause as WriteRecord | undefined);
  }

  const heard = isHeard(cell);
  if (heard) told.push(callListeners.bind(null, cell, "cleanCache", undefined));
  tellDependents(cell, "changed");
  if (heard) told.push(callWildcards.bind(null, cell, "cleanCache"));
  if (cell.watchers && !cell.overlay?.postponeRead()) told.push(wakeWatchers.bind(null, cell));
}

/**
 * Leaves a cell's data on show but uncached, within a wave. Unlike a clean, it emits no event and
 * says nothing of the children.
 */
export function uncache(cell: Cell): void {
  invalidate(cell, "uncached");
  tellDependents(cell, "changed");
  tell(() => wakeWatchers(cell));
}

/** Counts `cleanCacheInterval` from now, or stops it if it is off. */
export function restartInterval(cell: Cell): void {
  const extra = extraOf(cell);
  const ms = cell.options.cleanCacheInterval as number;
  extra.interval?.stop();
  extra.interval = ms > 0 ? { ms, stop: every(cell, ms, cleanOnTick) } : undefined;
}

const cleanOnTick = (cell: Cell): void => automatically(() => cell.provider.cleanCache());
