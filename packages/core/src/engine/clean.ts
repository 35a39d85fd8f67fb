import { extraOf } from "./cell";
import { callListeners, callWildcards, isHeard } from "./events";
import type { Cell } from "./model";
import type { WriteRecord } from "./plugin";
import { engine, tellPlugins } from "./shared";
import type { CleanOptions } from "./source";
import { after, every } from "./timers";
import { wakeWatchers } from "./watch";
import { pass, together } from "./wave";

type Clean = (cell: Cell, options: CleanOptions | undefined) => void;

/** Runs `clean` in a wave: now, or at the end of this cell's throttle window of that name. */
export function throttled(
  cell: Cell,
  name: string,
  clean: Clean,
  options: CleanOptions | undefined,
): void {
  if ((cell.options.cleanCacheThrottle as number) > 0 && !open(cell, name, clean, options)) return;
  if (engine.wave) clean(cell, options);
  else together(clean.bind(null, cell, options));
}

/** Opens a window, unless this call falls into the open one. */
function open(cell: Cell, name: string, clean: Clean, options: CleanOptions | undefined): boolean {
  const windows = (extraOf(cell).windows ??= {});
  const current = windows[name];
  if (current && !options?.force) return !(current.deferred = true);
  current?.stop();
  const window = (windows[name] = {
    deferred: false,
    stop: after(cell.scope, cell.options.cleanCacheThrottle as number, () => {
      windows[name] = undefined;
      // A copy, since the deferred clean is this cell's own even if a source's opened the window.
      if (window.deferred) throttled(cell, name, clean, options && { ...options });
    }),
  });
  return true;
}

const cleanChild: Clean = (child, options) => child.provider.cleanCache(options);

const tellDependent = (dependent: Cell, restarting: boolean, source: Cell): void =>
  dependent.derivation!.sourceCleaned(source, restarting);

/** Marks the selectors that read `cell`. Those in `waiting` will get fresh data from its restart. */
export function cleanDependents(cell: Cell, waiting?: Set<Cell | undefined>): void {
  if (!cell.dependents) return;
  for (const ref of cell.dependents.values()) {
    const dependent = ref.deref();
    if (dependent) pass(cell, dependent, tellDependent, !!waiting?.has(dependent));
  }
}

/** Drops the cache and marks all that is downstream. Listeners are told when the wave ends. */
export function markClean(cell: Cell, options: CleanOptions | undefined): void {
  const { told, clock, cause } = engine.wave!;
  cell.derivation?.cleaned(options);
  cell.cleanedAt = clock;
  cell.overtakenAt ||= clock;
  cell.expiresAt = undefined;
  cell.cleanedOn = engine.wave!.time ??= Date.now();
  // A run that hasn't started has fetched nothing, so it is as good as a new one.
  if (cell.pending?.startedAt !== 0) cell.cache = undefined;
  if (cell.extra?.interval) restartInterval(cell);
  if (cell.scope.plugins.length) {
    tellPlugins(cell.scope, "cleaned", cell.provider, options, cause as WriteRecord | undefined);
  }

  const heard = isHeard(cell);
  if (heard) told.push(callListeners.bind(null, cell, "cleanCache", undefined));
  cleanDependents(cell);
  if (heard) told.push(callWildcards.bind(null, cell, "cleanCache"));
  if (cell.watchers) told.push(wakeWatchers.bind(null, cell));
  if (!cell.children) return;
  for (const ref of cell.children.values()) {
    const child = ref.deref();
    if (child) pass(cell, child, cleanChild, options);
  }
}

/** Counts `cleanCacheInterval` from now, or stops it if it is off. */
export function restartInterval(cell: Cell): void {
  const extra = extraOf(cell);
  const ms = cell.options.cleanCacheInterval as number;
  extra.interval?.stop();
  extra.interval = ms > 0 ? { ms, stop: every(cell, ms, cleanOnTick) } : undefined;
}

const cleanOnTick = (cell: Cell): void => cell.provider.cleanCache();
