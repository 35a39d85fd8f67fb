// The stamps that say when each part of a store last changed, as they are saved and posted.
import { isStamp } from "../common/stamps";

/** When a value changed. A key that has no entry in `parts` has the stamps of its object. */
export interface Stamps {
  /** The stamp of what is there, or 0 for the initial state. */
  readonly set: number;
  /** The stamp of what is missing: no key that was set before this comes back. */
  readonly gone: number;
  readonly parts?: ReadonlyMap<string, Stamps>;
  /** For a list that has been edited. A reader that ignores it takes the list as one value. */
  readonly list?: ListStamps;
}

export interface ListStamps {
  /** One for each of the list's items, in order. */
  readonly items: readonly Item[];
  /** The `added` of each item that was removed, by its key. */
  readonly removed: ReadonlyMap<string, number>;
  /** No item that was added before this comes back. */
  readonly floor: number;
  /** The stamp of the list's first edit. */
  readonly since: number;
}

export interface Item {
  /** Its name in every tab, which it keeps when it is edited or moved. */
  readonly key: string;
  readonly added: number;
  /** Items are in the order of their places. */
  readonly place: number;
  /** When it was given that place. Default: `added`. */
  readonly moved?: number;
  /** When its value changed. Default: as a whole, at `added`. */
  readonly stamps?: Stamps;
}

/** A value, and when it changed. */
export type Part = readonly [value: unknown, stamps: Stamps];

/** Deeper values change as a whole. */
export const MAX_DEPTH = 64;
/** How many deleted keys an object remembers, and how many removed items a list does. */
export const MAX_DELETED = 1000;

/** The stamps of data that was replaced as a whole. */
export const wholeAt = (at: number): Stamps => ({ set: at, gone: at });

/** A list's own stamp is never earlier than those of its items. */
export function latestOf({ set, gone, parts }: Stamps): number {
  let latest = Math.max(set, gone);
  for (const part of parts?.values() ?? []) latest = Math.max(latest, latestOf(part));
  return latest;
}

const isStampOrZero = (value: unknown): boolean => value === 0 || isStamp(value);

/** Whether a value that was read from elsewhere is a finite tree of stamps. */
export function isStamps(value: unknown, depth = 0, met = new Set<unknown>()): value is Stamps {
  const { set, gone, parts, list } = Object(value) as Partial<Stamps>;
  if (![set, gone].every(isStampOrZero)) return false;
  if (list !== undefined && !isListStamps(list, depth, met)) return false;
  if (parts === undefined) return true;
  if (!(parts instanceof Map) || depth >= MAX_DEPTH || met.has(parts)) return false;
  met.add(parts);
  return [...parts].every(
    ([key, part]) => typeof key === "string" && isStamps(part, depth + 1, met),
  );
}

function isListStamps(value: unknown, depth: number, met: Set<unknown>): boolean {
  const { items, removed, floor, since } = Object(value) as Partial<ListStamps>;
  if (!Array.isArray(items) || !(removed instanceof Map)) return false;
  if (depth >= MAX_DEPTH || met.has(items) || ![floor, since].every(isStampOrZero)) return false;
  met.add(items);
  const keys = new Set<string>();
  for (const item of items) {
    const { key, added, place, moved = 0, stamps } = Object(item) as Partial<Item>;
    if (typeof key !== "string" || keys.has(key) || !Number.isFinite(place)) return false;
    if (![added, moved].every(isStampOrZero)) return false;
    if (stamps !== undefined && !isStamps(stamps, depth + 1, met)) return false;
    keys.add(key);
  }
  return [...removed].every(([key, added]) => typeof key === "string" && isStamp(added));
}

type Move = (at: number) => number;

/** The same stamps, each passed through `move`. */
export const mapStamps = ({ set, gone, parts, list }: Stamps, move: Move): Stamps => ({
  set: move(set),
  gone: move(gone),
  ...(parts && { parts: new Map([...parts].map(([key, part]) => [key, mapStamps(part, move)])) }),
  ...(list && { list: mapListStamps(list, move) }),
});

const mapListStamps = ({ items, removed, floor, since }: ListStamps, move: Move): ListStamps => ({
  items: items.map(({ key, added, place, moved, stamps }) => ({
    key,
    added: move(added),
    place,
    ...(moved !== undefined && { moved: move(moved) }),
    ...(stamps && { stamps: mapStamps(stamps, move) }),
  })),
  removed: new Map([...removed].map(([key, added]) => [key, move(added)])),
  floor: move(floor),
  since: move(since),
});
