import { HeadwaterError } from "../values/errors";
import type { Dictionary } from "../values/plain";
import { queryText } from "../values/query-key";
import type { Cell, CellRef, Extra, Holding, Overlay, ScopeState, Settings } from "./model";
import { engine } from "./shared";
import type { Instance, Source } from "./source";
import { FIRST_CELL, mixedReleases, releaseKey, versionOf } from "./version";

/** Where a provider keeps its cell. It is also the brand that tells providers from other values. */
export const CELL: unique symbol = /* @__PURE__ */ releaseKey("cell") as never;

type Branded = { [CELL]?: Cell } | null | undefined;

export const childId = (parent: Pick<Cell, "id">, query: unknown): string =>
  `${parent.id}(${queryText(query, parent, false)})`;

/**
 * Every field is set here, in one order, so that all cells share a shape. Each costs 8 bytes an
 * entry, so what can be worked out, or is rare, is a getter.
 */
export class ProviderCell implements Cell {
  createdAt = ++engine.clock;
  name: Cell["name"];
  parent: Cell["parent"];
  key = "";
  query: unknown;
  methods: Cell["methods"];
  status: Cell["status"] = "stale";
  value: unknown;
  promise: Cell["promise"];
  resultOrder = 0;
  validFrom = 0;
  validUntil: Cell["validUntil"];
  cleanedAt = 0;
  cleanedAtMs: Cell["cleanedAtMs"];
  updatedAtMs = 0;
  expiresAtMs: Cell["expiresAtMs"];
  state!: Cell["state"];
  runs: Cell["runs"];
  idleSince: Cell["idleSince"];
  older: Cell["older"];
  newer: Cell["newer"];
  dependents: Cell["dependents"];
  watchers: Cell["watchers"];
  derivation: Cell["derivation"];
  extra: Cell["extra"];

  constructor(
    readonly provider: Instance,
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
    return this.extra?.settings?.tags ?? this.parent?.tags ?? [];
  }

  get overlay(): Cell["overlay"] {
    return this.extra?.overlay;
  }

  get children(): Cell["children"] {
    return this.extra?.children;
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
export const isProvider = (value: unknown): value is Instance =>
  !!(value as Branded)?.[CELL] || FIRST_CELL in Object(value);

export function cellOf(provider: Source): Cell {
  const cell = (provider as Branded)?.[CELL];
  if (cell) return cell;
  if (isProvider(provider)) throw mixedReleases(versionOf(provider), provider.id);
  throw new HeadwaterError(
    "NOT_A_PROVIDER",
    undefined,
    process.env.NODE_ENV !== "production"
      ? `got ${typeof provider} in place of a provider. Check the argument, and look for a circular import`
      : `got ${typeof provider}`,
  );
}

export const extraOf = (cell: Cell): Extra => (cell.extra ??= {});

export const settingsOf = (cell: Cell): Settings => (extraOf(cell).settings ??= {});

/** For a root twin: the cell that it copies. */
export const originalOfCell = (cell: Cell): Cell | undefined => cell.extra?.settings?.original;

export function addChild(parent: Cell, key: string, child: Cell): void {
  (extraOf(parent).children ??= new Map()).set(key, child);
}

export function setOverlay(cell: Cell, overlay: Overlay | undefined): void {
  if (overlay ?? cell.extra) extraOf(cell).overlay = overlay;
}

export function setHolder(cell: Cell, holder: Holding): void {
  extraOf(cell).holder = holder;
}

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

/** The selectors that read a cell, but for those that were collected. */
export const dependentsOfCell = ({ dependents }: Cell): Cell[] =>
  [...(dependents?.values() ?? [])].flatMap((edge) => edge.dependent.deref() ?? []);

/** Whether it has a subscriber of its own that reads, and doesn't only follow its state. */
export function isSubscribed({ watchers }: Cell): boolean {
  for (const { passive } of watchers ?? []) if (!passive) return true;
  return false;
}

/** Whether it has a subscriber, or a selector that has one depends on it. */
export function isWatched(cell: Cell): boolean {
  const reached = new Set([cell]);
  for (const each of reached) {
    if (each.watchers) return true;
    for (const dependent of dependentsOfCell(each)) reached.add(dependent);
  }
  return false;
}
