// A child is held by its parent until it has gone unused for long enough, and only weakly from then
// on. Nothing is torn down, so whoever still holds it (the app, a selector) sees no difference.
// Until then it is in one of three lists: just touched, in use, or its root's idle children.
import { moveTo, oldestOf, unlink } from "../values/linked-list";
import { weakRef } from "../values/weak-ref";
import { childId, extraOf } from "./cell";
import type { Cell, CellRef, Edge, ScopeState } from "./model";
import { engine, tellPlugins } from "./shared";
import { after } from "./timers";
import type { EpochMs, Milliseconds, Tick } from "./time";
import { tell } from "./wave";

interface Released extends WeakRef<Cell> {
  /** For a selector: its sources' `dependents`, as of its latest release. */
  edges?: Map<Tick, Edge>[];
  /** When a reset took it off the lists that the app can see. */
  unlistedAt?: Tick;
}

const GC_TIME = 300_000;
const MAX_ENTRIES = 10_000;

/** Notes a use, or the end of one. The sweep does the bookkeeping, so that reads stay cheap. */
export function touch(cell: Cell): void {
  const { touched } = cell.scope;
  if (touched.older === cell || !cell.parent) return;
  if (cell.idleSince) cell.root.extra!.idle!--;
  cell.idleSince = undefined;
  if (!oldestOf(touched)) schedule(cell.scope, 0);
  moveTo(touched, cell);
}

/** Empties the list of a root that is about to become a child, and so a member of one itself. */
export function disband(root: Cell): void {
  for (let cell; (cell = oldestOf<Cell>(root));) touch(cell);
  root.scope.families.delete(root);
}

function schedule(scope: ScopeState, ms: Milliseconds): void {
  scope.stopSweep?.();
  scope.stopSweep = after(scope, ms, () => sweep(scope));
}

const inUse = ({ watchers, runs, extra }: Cell): unknown =>
  watchers ||
  runs ||
  extra?.overlay?.pendingWrites ||
  extra?.settings?.overrides ||
  (extra?.listeners && [...extra.listeners.values()].some((set) => set.size));

function sweep(scope: ScopeState): void {
  // This may fire just after a test's end, when Jest has taken `Date.now` away.
  const date = new Date();
  const now = +date;
  const due = now >= scope.sweepAtMs;
  const roots = new Set(due ? scope.families : []);
  if (due) scope.sweepAtMs = Infinity;

  for (let cell; (cell = oldestOf<Cell>(scope.touched));) {
    if (inUse(cell)) {
      moveTo(scope.busy, cell);
      continue;
    }
    const { root } = cell;
    moveTo(root, cell);
    cell.idleSince = date;
    extraOf(root).idle = (root.extra!.idle ?? 0) + 1;
    roots.add(root);
  }
  for (const root of roots) trim(root, now);
  schedule(scope, scope.sweepAtMs - now);
}

/** Releases a root's idle children that are too old or too many, and notes when the next is due. */
function trim(root: Cell, now: EpochMs): void {
  const { scope, options, extra } = root;
  const gcTime = (options.gcTime ?? GC_TIME) as number;
  const maxEntries = (options.maxEntries ?? MAX_ENTRIES) as number;
  scope.families.delete(root);
  for (let cell; (cell = oldestOf<Cell>(root)); extra!.idle!--) {
    const dueAt = +cell.idleSince! + gcTime;
    if (extra!.idle! <= maxEntries && dueAt > now) {
      scope.families.add(root);
      // A sweep that is due visits every root, so those that would come close together are one.
      scope.sweepAtMs = Math.min(scope.sweepAtMs, Math.max(dueAt, now + gcTime / 100));
      return;
    }
    unlink(cell);
    cell.idleSince = undefined;
    release(cell);
  }
}

/** How others are to refer to a cell: as its parent does, which is weakly once it was released. */
export function referenceTo(cell: Cell): CellRef {
  const ref = cell.parent?.children?.get(cell.key);
  return ref?.deref() === cell ? ref : cell;
}

/**
 * Releases the children among `cells`, which has parents first, that `mayGo` and that nothing uses.
 * Collection may be a long way off, so until they are used again they are also left out of lists.
 */
export function unlistUnused(cells: Cell[], mayGo: (cell: Cell) => boolean): void {
  const needed = new Set<Cell>();
  for (const cell of [...cells].reverse()) {
    const { parent } = cell;
    // A disposed scope has let go of its children.
    if (!parent?.children) continue;
    if (needed.has(cell) || inUse(cell) || cell.dependents?.size || !mayGo(cell)) {
      needed.add(parent);
      continue;
    }
    if (cell.idleSince) cell.root.extra!.idle!--;
    cell.idleSince = undefined;
    unlink(cell);
    release(cell).unlistedAt = engine.clock;
    if (cell.scope.plugins.length) tell(() => tellPlugins(cell.scope, "removed", cell.id));
  }
}

/** False for a child that a reset found unused, and that has been neither used nor set since. */
export const isListed = (cell: Cell): boolean =>
  !!cell.older || cell.resultOrder > ((referenceTo(cell) as Released).unlistedAt ?? -1);

function release(cell: Cell): Released {
  const ref = referenceTo(cell);
  const weak = ref === cell ? weaken(cell) : (ref as Released);
  if (!cell.derivation) return weak;
  weak.edges = [...cell.derivation.sources].map(([source, edge]) => {
    edge.dependent = weak;
    return source.dependents!;
  });
  return weak;
}

function weaken(cell: Cell): Released {
  const { scope, createdAt, key, query, name } = cell;
  const weak: Released = weakRef(cell);
  const siblings = cell.parent!.children!.set(key, weak);
  const { id } = cell.parent!;

  // Some engines have WeakRef alone. There the data goes, and the key stays.
  if (!globalThis.FinalizationRegistry) return weak;
  // No closure in this function may name a cell, or the registry would keep it alive: a chain of
  // selectors would go one link at each collection, and a cycle would never go.
  (scope.finalizer ??= newFinalizer()).register(cell, () => {
    weak.edges?.forEach((dependents) => dependents.delete(createdAt));
    if (siblings.get(key) !== weak) return;
    siblings.delete(key);
    if (scope.plugins.length) tellPlugins(scope, "removed", name ?? childId({ id }, query));
  });
  return weak;
}

const newFinalizer = (): FinalizationRegistry<() => void> =>
  new FinalizationRegistry((forget) => forget());
