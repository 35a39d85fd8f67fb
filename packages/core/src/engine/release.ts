// A child is held by its parent until it has gone unused for long enough, and only weakly from then
// on. Nothing is torn down, so whoever still holds it (the app, a selector) sees no difference.
import { childId, extraOf } from "./cell";
import type { Cell, ScopeState } from "./model";
import { engine, tellPlugins } from "./shared";
import { after } from "./timers";

const GC_TIME = 300_000;
const MAX_ENTRIES = 10_000;

/** Notes a use, or the end of one. The sweep does the bookkeeping, so that reads stay cheap. */
export function touch(cell: Cell): void {
  if (!cell.used && cell.scope.touched.push(cell) === 1) schedule(cell.scope, 0);
  cell.used = ++engine.clock;
}

function schedule(scope: ScopeState, ms: number): void {
  scope.stopSweep?.();
  scope.stopSweep = after(scope, ms, () => sweep(scope));
}

const inUse = (cell: Cell): unknown =>
  cell.watchers ||
  cell.runs ||
  cell.overlay?.pendingWrites ||
  cell.extra?.pinned ||
  (cell.listeners && [...cell.listeners.values()].some((set) => set.size));

function sweep(scope: ScopeState): void {
  // This may fire just after a test's end, when Jest has taken `Date.now` away.
  const now = new Date().getTime();
  const due = now >= scope.sweepAt;
  const roots = new Set(due ? scope.families : []);
  if (due) scope.sweepAt = Infinity;

  for (const cell of scope.touched.splice(0).sort((a, b) => a.used - b.used)) {
    const idle = (extraOf(cell.root).idle ??= new Map());
    cell.used = 0;
    idle.delete(cell);
    scope.busy.delete(cell);
    if (inUse(cell)) scope.busy.add(cell);
    else idle.set(cell, now);
    roots.add(cell.root);
  }

  for (const root of roots) {
    const idle = root.extra!.idle!;
    const gcTime = (root.options.gcTime ?? GC_TIME) as number;
    const maxEntries = (root.options.maxEntries ?? MAX_ENTRIES) as number;
    scope.families.delete(root);
    for (const [cell, since] of idle) {
      if (idle.size <= maxEntries && since + gcTime > now) {
        scope.families.add(root);
        // A sweep that is due visits every root, so those that would come close together are one.
        scope.sweepAt = Math.min(scope.sweepAt, Math.max(since + gcTime, now + gcTime / 100));
        break;
      }
      idle.delete(cell);
      if (!cell.extra?.weak) release(cell);
    }
  }
  schedule(scope, scope.sweepAt - now);
}

function release(cell: Cell): void {
  const { scope, serial, key, query } = cell;
  const parent = cell.parent!;
  const sources = cell.derivation?.sources;
  const weak = (extraOf(cell).weak = new WeakRef(cell));
  parent.children!.set(key, weak);
  sources?.forEach((_, source) => source.dependents!.set(serial, weak));

  // Some engines have WeakRef alone. There the data goes, and the key stays.
  if (!globalThis.FinalizationRegistry) return;
  // No closure in this function may name `cell`, or the registry would keep it alive.
  (scope.finalizer ??= newFinalizer()).register(cell, () => {
    sources?.forEach((_, source) => source.dependents!.delete(serial));
    if (parent.children?.get(key) !== weak) return;
    parent.children.delete(key);
    if (scope.plugins.length) tellPlugins(scope, "removed", childId(parent, query));
  });
}

const newFinalizer = (): FinalizationRegistry<() => void> =>
  new FinalizationRegistry((forget) => forget());
