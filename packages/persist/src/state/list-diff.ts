// An app gives a store a whole new list. This works out what became of each of the old one's items.
import { serialize } from "@headwater/core";

type List = readonly unknown[];

/** The fields that identify a record, in the order in which they are tried. */
const ID_FIELDS = ["id", "_id", "uuid", "key"];

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

const idOf = (item: unknown): unknown =>
  isRecord(item) ? item[ID_FIELDS.find((field) => item[field] != null) ?? "id"] : undefined;

function textOf(value: unknown): string {
  if (Object(value) !== value) return `${typeof value} ${String(value)}`;
  try {
    return serialize(value);
  } catch {
    // It can't be saved or posted either, so no other tab needs to know it.
    return "";
  }
}

/** What an item is known by: its id, or else its content. */
export function nameOf(item: unknown): string {
  const id = idOf(item);
  return id == null ? textOf(item) : `id ${textOf(id)}`;
}

/** Whether two records have at least half of their fields in common. */
function areAlike(a: unknown, b: unknown): boolean {
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.filter((key) => Object.is(a[key], b[key])).length * 2 >= keys.length;
}

/** Whether both are pairs such as a range or a point, whose halves are known by their positions. */
const arePairs = (before: List, after: List): boolean =>
  [before, after].every((list) => list.length === 2 && !list.some(isRecord)) &&
  !(Object.is(before[0], after[1]) && Object.is(before[1], after[0]));

/** For each item of `after`, the index that it had in `before`, or -1 if it is new. */
export function matchItems(before: List, after: List): number[] {
  if (arePairs(before, after)) return [0, 1];
  const sources = after.map(() => -1);
  let [start, oldEnd, end] = [0, before.length, after.length];
  while (start < oldEnd && start < end && Object.is(before[start], after[start]))
    sources[start] = start++;
  while (start < oldEnd && start < end && Object.is(before[oldEnd - 1], after[end - 1]))
    sources[--end] = --oldEnd;
  if (start === oldEnd || start === end) return sources;

  const byName = new Map<string, number[]>();
  for (let index = oldEnd - 1; index >= start; index--) {
    const name = nameOf(before[index]);
    if (!byName.get(name)?.push(index)) byName.set(name, [index]);
  }
  for (let index = start; index < end; index++)
    sources[index] = byName.get(nameOf(after[index]))?.pop() ?? -1;
  matchEdits(before, after, sources);
  return sources;
}

/** An item with no id that stands where another has gone is that item, edited. */
function matchEdits(before: List, after: List, sources: number[]): void {
  const kept = new Set(sources);
  for (let start = 0; start < after.length; start++) {
    if (sources[start]! >= 0) continue;
    const oldStart = start ? sources[start - 1]! + 1 : 0;
    let [end, oldEnd] = [start, oldStart];
    while (sources[end] === -1) end++;
    while (oldEnd < before.length && !kept.has(oldEnd)) oldEnd++;
    const isOneForOne = end - start === oldEnd - oldStart;
    for (let index = start, old = oldStart; index < end && old < oldEnd; index++, old++) {
      const [from, to] = [before[old], after[index]];
      if (idOf(from) == null && idOf(to) == null && (isOneForOne || areAlike(from, to)))
        sources[index] = old;
    }
    start = end;
  }
}

/** The indexes of a longest run of places that rises. Those items needn't move. */
function longestRise(places: readonly (number | undefined)[]): number[] {
  const ends: number[] = [];
  const previous: (number | undefined)[] = Array(places.length);
  places.forEach((place, index) => {
    if (place === undefined) return;
    let [low, high] = [0, ends.length];
    if (high && places[ends[high - 1]!]! < place) low = high;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places[ends[middle]!]! < place) low = middle + 1;
      else high = middle;
    }
    previous[index] = ends[low - 1];
    ends[low] = index;
  });
  for (let at = ends.length - 1; at > 0; at--) ends[at - 1] = previous[ends[at]!]!;
  return ends;
}

/**
 * Rising places for items that had these, or none, with as few changed as can be. Those at either
 * end follow the stamp `at`, so that what several tabs add there is in the order of its adding.
 */
export function placeItems(old: readonly (number | undefined)[], at: number): number[] {
  const places: number[] = [];
  for (const next of [...longestRise(old), old.length]) {
    const [low, high, count] = [places.at(-1), old[next], next - places.length];
    for (let nth = 1; nth <= count; nth++) {
      if (high === undefined) places.push(Math.max(low ?? 0, at) + nth);
      else if (low === undefined) places.push(Math.min(high, -at) - (count + 1 - nth));
      else places.push(low + ((high - low) * nth) / (count + 1));
    }
    if (high !== undefined) places.push(high);
  }
  // After many insertions at one spot, no number is left between two places.
  const hasRoom = places.every((place, index) => !index || places[index - 1]! < place);
  return hasRoom ? places : places.map((_, index) => index);
}
