// An array, a Set or a Map is a list of items, each with a key that is the same in every tab. So
// one tab's additions, removals, edits and moves can be merged with another's. A key is made from
// the item as it was added, so a list that has never been edited needs no stamps of its own.
import { share } from "@headwater/core/addon";
import { stampAfter } from "../common/stamps";
import { isRecord, matchItems, nameOf, placeItems } from "./list-diff";
import {
  type Item,
  latestOf,
  type ListStamps,
  MAX_DELETED,
  type Part,
  type Stamps,
  wholeAt,
} from "./stamp-tree";

export type List = unknown[] | Set<unknown> | Map<unknown, unknown>;
export type ListPart = readonly [list: List, stamps: Stamps];

/** Merges two values, and notes whether each side had a change that the other lacked. */
export interface Merger {
  tookOurs: boolean;
  tookTheirs: boolean;
  part(ours: Part, theirs: Part, above: readonly unknown[]): Part;
}

/** A longer list changes as a whole, since its stamps would outweigh it. */
const MAX_ITEMS = 50_000;

const sizeOf = (list: List): number => (Array.isArray(list) ? list.length : list.size);

export const isCollection = (value: unknown): value is List =>
  Array.isArray(value) || value instanceof Set || value instanceof Map;

/** Which kind of list a value is, if it is one whose items are told apart. */
export function kindOf(value: unknown): "array" | "set" | "map" | undefined {
  if (!isCollection(value) || sizeOf(value) > MAX_ITEMS) return undefined;
  return Array.isArray(value) ? "array" : value instanceof Set ? "set" : "map";
}

function valuesOf(list: List): unknown[] {
  if (Array.isArray(list)) return [...list];
  if (list instanceof Set) return [...list].map((id) => ({ id }));
  return [...list].map(([id, value]) => ({ id, value }));
}

function listLike(list: List, values: unknown[]): List {
  if (Array.isArray(list)) return values;
  const records = values as { id: unknown; value: unknown }[];
  if (list instanceof Set) return new Set(records.map(({ id }) => id));
  return new Map(records.map(({ id, value }) => [id, value]));
}

/** Gives a function that makes a key for an item: a hash of its name, and a count if that is taken. */
function keyMaker(taken: readonly Item[]): (value: unknown) => string {
  let keys: Set<string> | undefined;
  const counts = new Map<number, number>();
  return (value) => {
    const name = nameOf(value);
    let hash = 0x811c9dc5;
    for (let at = 0; at < name.length; at++)
      hash = Math.imul(hash ^ name.charCodeAt(at), 0x1000193);
    for (let count = counts.get(hash) ?? 0; ; count++) {
      const key = `${(hash >>> 0).toString(36)}${count ? `.${count}` : ""}`;
      // Most changes add one item, for which a search is cheaper than an index.
      if (counts.size || count) keys ??= new Set(taken.map((item) => item.key));
      if (keys ? keys.has(key) : taken.some((item) => item.key === key)) continue;
      counts.set(hash, count + 1);
      return key;
    }
  };
}

const editsOf = ([list, stamps]: ListPart): ListStamps | undefined =>
  stamps.list?.items.length === sizeOf(list) ? stamps.list : undefined;

/**
 * Whether a list was put there as one value, by an older release or as the initial state. So is a
 * new array of several plain values, which may be a tuple that must keep its length.
 */
function isWhole(part: ListPart): boolean {
  const [list, { set, gone }] = part;
  const mayBeTuple = (): boolean => Array.isArray(list) && list.length > 1 && !list.every(isRecord);
  return !editsOf(part) && (gone >= set || mayBeTuple());
}

function listStampsOf(part: ListPart): ListStamps {
  const [list, { set, gone }] = part;
  const newKey = keyMaker([]);
  return (
    editsOf(part) ?? {
      items: valuesOf(list).map((value, place) => ({ key: newKey(value), added: set, place })),
      removed: new Map(),
      floor: isWhole(part) ? set : gone,
      since: isWhole(part) ? Infinity : set,
    }
  );
}

const stampsOf = ({ stamps, added }: Item): Stamps => stamps ?? wholeAt(added);
const movedOf = ({ moved, added }: Item): number => moved ?? added;

/** The oldest removals give way to a higher floor, which keeps their items out as well. */
function stampsWith(set: number, list: ListStamps): Stamps {
  let { floor, removed } = list;
  if (removed.size > MAX_DELETED) {
    const forgotten = [...removed.values()].sort((a, b) => b - a)[MAX_DELETED]!;
    floor = Math.max(floor, stampAfter(forgotten));
  }
  removed = new Map([...removed].filter(([, added]) => added >= floor));
  const latest = Math.max(set, floor);
  const since = Math.min(list.since, latest);
  return { ...wholeAt(latest), list: { items: list.items, removed, floor, since } };
}

/** The stamps after a change of a list. They are the same object if no item differs. */
export function stampList(
  before: ListPart,
  after: List,
  at: number,
  stampValue: (from: unknown, to: unknown, stamps: Stamps, at: number) => Stamps,
): Stamps {
  if (share(before[0], after) === before[0]) return before[1];
  let set = Math.max(at, stampAfter(Math.max(before[1].set, 1)));
  const now = set;
  const old = listStampsOf(before);
  const [from, to] = [valuesOf(before[0]), valuesOf(after)];
  const sources = matchItems(from, to);
  const places = placeItems(
    sources.map((source) => old.items[source]?.place),
    now,
  );
  const removed = new Map(old.removed);
  const isKept = new Uint8Array(from.length);
  const newKey = keyMaker(old.items);
  const items = sources.map((source, index): Item => {
    const place = places[index]!;
    let item = old.items[source];
    if (!item) {
      item = { key: newKey(to[index]), added: now, place };
      removed.delete(item.key);
      return item;
    }
    isKept[source] = 1;
    if (place !== item.place) item = { ...item, place, moved: now };
    if (Object.is(from[source], to[index])) return item;
    const oldStamps = stampsOf(item);
    const stamps = stampValue(from[source], to[index], oldStamps, now);
    set = Math.max(set, latestOf(stamps));
    return stamps === oldStamps ? item : { ...item, stamps };
  });
  if (items.length === from.length && items.every((item, index) => item === old.items[index]))
    return before[1];
  // The initial state has the stamp 0 here, and 1 once it is saved.
  old.items.forEach(({ key, added }, index) => isKept[index] || removed.set(key, added || 1));
  return stampsWith(set, { ...old, items, removed });
}

/**
 * Whether two lists are merged item by item. One that was put there whole has keys of its own. If
 * it may be a copy of the other, they needn't match the other's, so the later list wins instead.
 */
export function canMergeItems(ours: ListPart, theirs: ListPart): boolean {
  if (kindOf(ours[0]) !== kindOf(theirs[0])) return false;
  const [whole, other] = isWhole(ours) ? [ours, theirs] : [theirs, ours];
  if (!isWhole(whole)) return true;
  if (isWhole(other)) return false;
  const { floor, since } = editsOf(other) ?? { floor: other[1].gone, since: other[1].set };
  return floor < whole[1].set && whole[1].set < since;
}

/** A list that has outlasted a deletion of it, less the items that the deletion took. */
export function listAfter(part: ListPart, deletedAt: number, merger: Merger): Part {
  if (isWhole(part) || deletedAt <= (editsOf(part)?.floor ?? part[1].gone)) return part;
  return mergeLists(part, [listLike(part[0], []), wholeAt(deletedAt)], merger, []);
}

interface Entry {
  readonly item: Item;
  readonly value: unknown;
}

function entriesOf(list: List, { items }: ListStamps): Map<string, Entry> {
  const values = valuesOf(list);
  return new Map(items.map((item, index) => [item.key, { item, value: values[index] }]));
}

const hasRemoved = ({ floor, removed }: ListStamps, key: string, added: number): boolean =>
  added < floor || added <= (removed.get(key) ?? -1);

function note(merger: Merger, lead: number): void {
  merger.tookOurs ||= lead > 0;
  merger.tookTheirs ||= lead < 0;
}

function mergeEntries(a: Entry, b: Entry, merger: Merger, path: readonly unknown[]): Entry {
  if (a.item === b.item && Object.is(a.value, b.value)) return a;
  const lead = movedOf(a.item) - movedOf(b.item) || a.item.place - b.item.place;
  note(merger, lead);
  note(merger, a.item.added - b.item.added);
  const placed = lead < 0 ? b.item : a.item;
  const added = Math.max(a.item.added, b.item.added);
  const [value, stamps] = merger.part(
    [a.value, stampsOf(a.item)],
    [b.value, stampsOf(b.item)],
    path,
  );
  const isAsAdded = stamps.set === added && stamps.gone === added && !stamps.parts && !stamps.list;
  const item = {
    key: placed.key,
    added,
    place: placed.place,
    ...(movedOf(placed) !== added && { moved: movedOf(placed) }),
    ...(!isAsAdded && { stamps }),
  };
  return { item, value };
}

/** Both lists' changes. Removing an item wins over an edit or a move of it. */
export function mergeLists(
  ours: ListPart,
  theirs: ListPart,
  merger: Merger,
  path: readonly unknown[],
): Part {
  const [a, b] = [listStampsOf(ours), listStampsOf(theirs)];
  const [ourEntries, theirEntries] = [entriesOf(ours[0], a), entriesOf(theirs[0], b)];
  const entries: Entry[] = [];
  const removed = new Map<string, number>();
  for (const [key, entry] of ourEntries) {
    const twin = theirEntries.get(key);
    if (twin) entries.push(mergeEntries(entry, twin, merger, path));
  }
  for (const [own, ownEntries, other, otherEntries, lead] of [
    [a, ourEntries, b, theirEntries, 1],
    [b, theirEntries, a, ourEntries, -1],
  ] as const) {
    for (const [key, entry] of ownEntries) {
      if (otherEntries.has(key)) continue;
      const isGone = hasRemoved(other, key, entry.item.added);
      note(merger, isGone ? -lead : lead);
      if (!isGone) entries.push(entry);
    }
    for (const [key, added] of own.removed) {
      // The other side has added it again.
      if (added < (otherEntries.get(key)?.item.added ?? 0)) continue;
      if (!hasRemoved(other, key, added)) note(merger, lead);
      removed.set(key, Math.max(added, removed.get(key) ?? 0));
    }
  }
  note(merger, a.floor - b.floor);
  note(merger, ours[1].set - theirs[1].set);
  entries.sort(({ item: x }, { item: y }) => x.place - y.place || (x.key < y.key ? -1 : 1));

  const old = [...ourEntries.values()];
  const values = entries.map(({ value }) => value);
  const isSame =
    old.length === values.length && old.every(({ value }, at) => Object.is(value, values[at]));
  const list = isSame ? ours[0] : listLike(ours[0], values);
  const latest = Math.max(ours[1].set, theirs[1].set);
  // A tab that takes lists whole must find a mix to be later than both of its halves.
  const theirValues = valuesOf(theirs[0]);
  const isMix = !isSame && share(theirValues, values) !== theirValues;
  const stamps = stampsWith(isMix ? stampAfter(latest) : latest, {
    items: entries.map(({ item }) => item),
    removed,
    floor: Math.max(a.floor, b.floor),
    since: Math.min(a.since, b.since),
  });
  return [list, stamps];
}
