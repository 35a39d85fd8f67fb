import { addPlugin } from "../addon/add-plugin";
import { allCells, cellIn, cellOf, originalOfCell } from "../engine/cell";
import type { Cell } from "../engine/model";
import { withSources } from "../engine/reach";
import type { Source } from "../engine/source";
import { together } from "../engine/wave";
import type { PageList } from "../lists/page-list";
import type { Provider } from "../provider/provider";
import { everyScope } from "../scope/live-scopes";
import { lineageOf } from "../snapshot/address";
import { assertFunction, HeadwaterError } from "../values/errors";
import { checkOptionNames } from "../values/option-names";
import type { Dictionary } from "../values/plain";
import { baseOf } from "../writes/layers";
import type { Arrival } from "./entry";
import { checkPaths } from "./path-check";
import { showBeneathLayers } from "./records";
import { isObject, type KeyOf } from "./spots";
import { keyOfView, recordsOf, View } from "./view";

export interface EntityOptions<Item> {
  /** A record's identity. `7` and `"7"` are the same. */
  key(record: Item): string | number | bigint | null | undefined;
  /**
   * The providers, children included, whose data is one such record or a list of them, or with a
   * dotted path, holds them there. For a feed, the path is that within each page.
   */
  in: readonly (Source | readonly [Source, string])[];
  /** Names it in errors and the devtools. */
  id?: string;
}

/** One kind of record, kept the same in every place that holds it. */
export interface Entity<Item> {
  /**
   * The record as it is known from all its places, or `undefined` until one of them has it. It
   * makes no request. `setData` and a write's `edit` on it reach every place.
   */
  byId(id: string | number | bigint): RecordProvider<Item>;
}

/** A provider of one record. Its updaters run only once there is a record. */
export type RecordProvider<Item> = Provider<Item, { id: string }, unknown>;

/** A provider named by `in`: the keys down to it from its root, and the path within its data. */
interface Holder {
  keys: string[];
  path: string[];
}

const originalRoot = ({ root }: Cell): Cell => originalOfCell(root) ?? root;

function holdersByRoot(named: EntityOptions<unknown>["in"]): Map<Cell, Holder[]> {
  const holders = new Map<Cell, Holder[]>();
  for (const each of named) {
    const [provider, path = ""] = (Array.isArray(each) ? each : [each]) as [Source, string?];
    // A feed is worked out from its source's pages, so they are where its records live.
    const paging = (cellOf(provider).derivation as PageList | undefined)?.paging;
    const cell = cellOf(paging?.source ?? provider);
    const holder = {
      keys: lineageOf(cell).map(({ key }) => key),
      path: path ? path.split(".") : [],
    };
    holders.set(originalRoot(cell), [...(holders.get(originalRoot(cell)) ?? []), holder]);
  }
  return holders;
}

/**
 * A selector's copies are as old as the oldest data behind it, however recent its own run. While
 * that includes an optimistic change, nothing confirmed is newer.
 */
function ageBehind(selector: Cell, order: number): number {
  for (const { overlay, resultOrder } of withSources(selector.derivation!.sources.keys())) {
    if (overlay) return Infinity;
    order = Math.min(order, resultOrder);
  }
  return order;
}

/**
 * Keeps the copies of a record equal, across lists and detail pages. When one provider gets a newer
 * copy, its fields are merged into the others, with no request. An entity never adds a record to a
 * list: clean the list for that.
 *
 * @example
 * const bookEntity = entity<Book>({ key: (book) => book.id, in: [books, [search, "results"]] });
 * bookEntity.byId(7).setData((book) => ({ ...book, title: "Emma" }));
 */
export function entity<Item>(options: EntityOptions<Item>): Entity<Item> {
  if (process.env.NODE_ENV !== "production") checkOptionNames("entity", options, "key in id");
  assertFunction(options?.key, "entity's key", options);
  if (!Array.isArray(options.in)) {
    throw new HeadwaterError(
      "INVALID_OPTIONS",
      options.id,
      "entity's in needs a list of providers",
    );
  }
  const holders = holdersByRoot(options.in);
  const keyOf: KeyOf = (value) =>
    isObject(value) ? options.key(value as Item)?.toString() : undefined;
  const views = new View({
    ...(options.id && { id: options.id }),
    tags: "entity",
    keyOf,
    // The devtools draw an edge from each of these.
    "~places": [...holders.keys()].map(({ id }) => id),
  });
  const root = cellOf(views);

  function take(cell: Cell, data: unknown, arrival: Arrival): unknown {
    if (originalRoot(cell) === root) {
      const viewed = keyOfView(cell);
      const records = recordsOf(cell);
      // Its own read has nothing to tell, and a snapshot's copy may be older than the places'.
      return arrival.isSet && data && !(arrival.fetchedAtMs && records.dataOf(viewed))
        ? records.setRecord(cell, viewed, data as Dictionary, arrival)
        : records.dataOf(viewed);
    }
    const paths = holders
      .get(originalRoot(cell))
      ?.filter(({ keys }) => keys.every((key, at) => lineageOf(cell)[at]?.key === key))
      .map(({ path }) => path);
    // A `derive` follows its sources, so it needs no correcting, and can take no edit.
    if (!paths?.length || cell.derivation?.view) return data;
    if (process.env.NODE_ENV !== "production") checkPaths(cell, data, paths);
    if (cell.derivation && (!arrival.isSet || arrival.fetchedAtMs)) {
      arrival = { ...arrival, order: ageBehind(cell, arrival.order), isDerived: true };
    }
    return recordsOf(cellIn(cell.scope, root)).take(cell, paths, data, arrival);
  }

  addPlugin({
    incoming(provider, data, order, fetchedAtMs) {
      const cell = cellOf(provider);
      return take(cell, data, { order, isSet: order === cell.resultOrder, fetchedAtMs });
    },
    emptied(provider) {
      const cell = cellOf(provider);
      if (holders.has(originalRoot(cell))) recordsOf(cellIn(cell.scope, root)).vacate(cell);
    },
  });
  // An entity in a lazily loaded module finds its providers loaded already.
  together(() => {
    for (const cell of everyScope().flatMap(allCells)) {
      if (!cell.updatedAtMs) continue;
      const data = take(cell, baseOf(cell), { order: cell.resultOrder });
      if (data !== baseOf(cell)) showBeneathLayers(cell, data);
    }
  });
  return { byId: (id) => views.query({ id: `${id}` }) as unknown as RecordProvider<Item> };
}
