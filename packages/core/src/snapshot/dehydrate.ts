import { allCells, cellOf } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import type { ScopeHandle } from "../engine/plugin";
import { type PluginProvider, providerOf } from "../provider/plugin";
import { downstreamOf, withSources } from "../engine/reach";
import { confirmedData } from "../engine/set-data";
import { assertOpen, scopeStateOf } from "../engine/shared";
import type { Source } from "../engine/source";
import { customTypes } from "../values/custom-types";
import { checkOptionNames } from "../values/option-names";
import { isBytes, isPlain, kindOf } from "../values/plain";
import { addressOfCell, lineageOf } from "./address";
import { MAX_KEYS, type Snapshot, SNAPSHOT_VERSION, type SnapshotEntry } from "./format";
import { loadStartOf } from "./load-times";
import { lacksEdges } from "./missing-edges";
import { belongsToDevice, holdsHeaders } from "./private-data";

export interface DehydrateOptions {
  /** Leaves out the providers for which it returns false. */
  filter?: (provider: PluginProvider) => boolean;
}

/** Whether a query can be written out and come back the same. */
function isPortable(value: unknown): boolean {
  if (Object(value) !== value) return typeof value !== "symbol";
  if (isPlain(value)) return Object.values(value).every(isPortable);
  if (customTypes()?.encode(value)) return true;
  const kind = kindOf(value);
  if (/^(Array|Map|Set)$/.test(kind)) return [...(value as unknown[])].every(isPortable);
  return /^(Date|RegExp|URLSearchParams)$/.test(kind);
}

/** The selectors among and behind `cells` whose data may include an optimistic change. */
const optimisticSelectors = (cells: Cell[]): Set<Cell> =>
  downstreamOf([...withSources(cells)].filter((cell) => cell.overlay));

/** Whether it shows confirmed data that no clean has reached. */
export const isCurrent = (cell: Cell): boolean => cell.status === "fresh" && !cell.overlay;

function mayLeave(cell: Cell): boolean {
  if (!cell.state.loaded || !cell.updatedAtMs || !addressOfCell(cell)) return false;
  if (cell.derivation?.view || belongsToDevice(cell) || holdsHeaders(cell)) return false;
  // An old result may be from a change that was rolled back since.
  if (cell.derivation && !cell.overlay && !isCurrent(cell)) return false;
  return lineageOf(cell).every(
    ({ query }, at) =>
      at < MAX_KEYS && (isPortable(query) || isBytes(query) || kindOf(query) === "URL"),
  );
}

/** A selector's sources. A `derive` is in no snapshot, so its own sources take its place. */
function sourcesToName(cell: Cell): Cell[] {
  const reached = new Set(cell.derivation?.sources.keys());
  for (const { derivation } of reached) {
    if (derivation?.view) derivation.sources.forEach((_, source) => reached.add(source));
  }
  return [...reached].filter((source) => !source.derivation?.view);
}

function entryOf(cell: Cell, mayName: (source: Cell) => boolean): SnapshotEntry {
  const all = sourcesToName(cell);
  const named = all.filter(mayName);
  const sources = named.map((each) => ({ ...addressOfCell(each)!, updatedAt: each.updatedAtMs }));
  const startedAt = loadStartOf(cell);
  return {
    ...addressOfCell(cell)!,
    queries: lineageOf(cell).map(({ query }) => query),
    data: confirmedData(cell),
    updatedAt: cell.updatedAtMs,
    ...(startedAt && { startedAt }),
    ...((!isCurrent(cell) || named.length < all.length || lacksEdges(cell)) && { stale: true }),
    ...(cell.derivation && { sources }),
  };
}

function leaving(scope: ScopeState, filter: DehydrateOptions["filter"]): Set<Cell> {
  if (scope.refusal === "SCOPE_DISPOSED") assertOpen(scope);
  const cells = allCells(scope).filter(
    (cell) => cell.createdAt > scope.clearedAt && mayLeave(cell),
  );
  const optimistic = optimisticSelectors(cells);
  return new Set(
    cells.filter((cell) => !optimistic.has(cell) && (!filter || filter(providerOf(cell)))),
  );
}

/**
 * For streaming: each call of the result gives a snapshot of what has loaded since the last.
 * They must be hydrated in that order.
 */
export function createDehydrator(scope: ScopeHandle, options?: DehydrateOptions): () => Snapshot {
  if (process.env.NODE_ENV !== "production") checkOptionNames("dehydrate", options, "filter");
  const sent = new WeakMap<Cell, number>();
  return () => {
    const cells = leaving(scopeStateOf(scope), options?.filter);
    const changed = [...cells].filter((cell) => sent.get(cell) !== cell.resultOrder);
    for (const cell of changed) sent.set(cell, cell.resultOrder);
    const entries = changed.map((cell) => entryOf(cell, (source) => cells.has(source)));
    return { version: SNAPSHOT_VERSION, entries };
  };
}

export const dehydrateScope = (scope: ScopeState, options?: DehydrateOptions): Snapshot =>
  createDehydrator(scope, options)();

/** One provider's entry, or `undefined` if a snapshot would leave it out. */
export function snapshotEntryOf(
  provider: Source,
  options?: DehydrateOptions,
): SnapshotEntry | undefined {
  const cell = cellOf(provider);
  const included = (each: Cell): boolean =>
    mayLeave(each) && (options?.filter?.(providerOf(each)) ?? true);
  if (included(cell) && !optimisticSelectors([cell]).has(cell)) return entryOf(cell, included);
}
