import { HeadwaterError } from "../values/errors";
import type { Dictionary } from "../values/plain";
import { queryText } from "../values/query-key";
import type { Cell, CellRef, Extra, Run, ScopeState } from "./model";
import type { PluginProvider } from "./plugin";
import { engine } from "./shared";
import type { Source } from "./source";

/** Where a provider keeps its cell. It is also the brand that tells providers from other values. */
export const CELL: unique symbol = /* @__PURE__ */ Symbol.for("headwater.cell");

type Branded = { [CELL]?: Cell } | null | undefined;

export const childId = (parent: Pick<Cell, "id">, query: unknown): string =>
  `${parent.id}(${queryText(query, parent, false)})`;

/**
 * Every field is set here, in one order, so that all cells share a shape. Each costs 8 bytes an
 * entry, so what can be worked out, or is rare, is a getter.
 */
export class ProviderCell implements Cell {
  serial = ++engine.clock;
  name: Cell["name"];
  parent: Cell["parent"];
  key = "";
  query: unknown;
  methods: Cell["methods"];
  state!: Cell["state"];
  value: unknown;
  cache: Cell["cache"];
  runs: Cell["runs"];
  shown = 0;
  cleanedAt = 0;
  reflects = 0;
  overtakenAt = 0;
  cleanedOn: Cell["cleanedOn"];
  updatedAt = 0;
  expiresAt: Cell["expiresAt"];
  idleSince: Cell["idleSince"];
  older: Cell["older"];
  newer: Cell["newer"];
  children: Cell["children"];
  dependents: Cell["dependents"];
  watchers: Cell["watchers"];
  derivation: Cell["derivation"];
  extra: Cell["extra"];

  constructor(
    readonly provider: PluginProvider,
    readonly scope: ScopeState,
    public options: Dictionary,
  ) {}

  get id(): string {
    return (this.name ??= childId(this.parent!, this.query));
  }

  get root(): Cell {
    let root: Cell = this.parent ?? this;
    while (root.parent) root = root.parent;
    return root;
  }

  get tags(): Cell["tags"] {
    return this.extra?.tags ?? this.parent?.tags ?? [];
  }

  get overlay(): Cell["overlay"] {
    return this.extra?.overlay;
  }
  set overlay(overlay: Cell["overlay"]) {
    if (overlay ?? this.extra) extraOf(this).overlay = overlay;
  }

  get pending(): Run | undefined {
    const newest = this.runs?.[this.runs.length - 1];
    return newest?.promise === this.cache ? newest : undefined;
  }

  deref(): Cell {
    return this;
  }

  /** Vue wraps all that a `ref` reaches in proxies unless told not to, and cells need identity. */
  get __v_skip(): true {
    return true;
  }
}

/** Whether `value` is a provider or selector, from any copy of this package. */
export const isProvider = (value: unknown): value is PluginProvider => !!(value as Branded)?.[CELL];

export function cellOf(provider: Source): Cell {
  const cell = (provider as Branded)?.[CELL];
  if (cell) return cell;
  throw new HeadwaterError("NOT_A_PROVIDER", undefined, `got ${typeof provider}`);
}

export const extraOf = (cell: Cell): Extra => (cell.extra ??= {});

/** The cell that stands for `cell` in `scope`. */
export const cellIn = (scope: ScopeState, cell: Cell): Cell =>
  cell.scope === scope ? cell : (scope.twin ?? cell.scope.twin)!(scope, cell);

/** The cells behind some references, but for those that were collected. */
export function alive(refs: Map<unknown, CellRef> | undefined): Cell[] {
  const cells: Cell[] = [];
  refs?.forEach((ref) => {
    const cell = ref.deref();
    if (cell) cells.push(cell);
  });
  return cells;
}

/** These cells and all their descendants, parents first. */
export function withDescendants(cells: Iterable<Cell>): Cell[] {
  const all = [...cells];
  for (const cell of all) for (const child of alive(cell.children)) all.push(child);
  return all;
}

export const allCells = (scope: ScopeState): Cell[] => withDescendants(scope.roots.values());

/** Whether it holds data that needs no read. */
export const isFresh = (cell: Cell): boolean =>
  !!cell.cache &&
  !cell.pending &&
  !!cell.options.cache &&
  !(cell.expiresAt && Date.now() >= cell.expiresAt);

/** Whether it has a subscriber, or a selector that has one depends on it. */
export function isWatched(cell: Cell): boolean {
  const reached = new Set([cell]);
  for (const { watchers, dependents } of reached) {
    if (watchers) return true;
    for (const dependent of alive(dependents)) reached.add(dependent);
  }
  return false;
}
