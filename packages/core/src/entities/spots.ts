import type { Dictionary } from "../values/plain";

/** The steps from the top of a provider's data to one copy of a record. */
export type Spot = readonly (string | number)[];

/** A record's key as text, or `undefined` if the value isn't a record. */
export type KeyOf = (value: unknown) => string | undefined;

/** Lists within lists are followed this deep, which keeps the stack safe. */
const MAX_STEPS = 100;

/** The most items to follow in lists that are met again within lists. Such paths multiply. */
const MAX_REPEATS = 10_000;

export const isObject = (value: unknown): value is Dictionary =>
  typeof value === "object" && !!value;

/** Every copy at a dotted path, by key. Lists on the way, and at the end, are looked through. */
export function findSpots(
  data: unknown,
  paths: readonly (readonly string[])[],
  keyOf: KeyOf,
): Map<string, Spot[]> {
  const found = new Map<string, Spot[]>();
  const nested = new Set<unknown>();
  let repeats = 0;
  // `lists` are those entered since the last name: one of them again is a list that holds itself.
  function visit(value: unknown, path: readonly string[], spot: Spot, lists?: unknown[]): void {
    if (!isObject(value) || spot.length > MAX_STEPS || lists?.includes(value)) return;
    const name = path[0];
    if (Array.isArray(value) && !/^\d+$/.test(name!)) {
      if (nested.has(value) && (repeats += value.length) > MAX_REPEATS) return;
      if (lists) nested.add(value);
      const entered = lists ? [...lists, value] : [value];
      value.forEach((item, index) => visit(item, path, spot.concat(index), entered));
    } else if (name !== undefined) {
      if (Object.hasOwn(value, name)) visit(value[name], path.slice(1), spot.concat(name));
    } else {
      const key = keyOf(value);
      if (key !== undefined && !found.get(key)?.push(spot)) found.set(key, [spot]);
    }
  }
  for (const path of paths) visit(data, path, []);
  return found;
}

export const valueAt = (data: unknown, spot: Spot): unknown =>
  spot.reduce((value, step) => (isObject(value) ? value[step] : undefined), data);

/** Replaces values in data that isn't ours to change, copying each container on the way once. */
export class Draft {
  readonly #copies = new Set<unknown>();

  constructor(public data: unknown) {}

  #own(container: unknown): Dictionary {
    if (this.#copies.has(container)) return container as Dictionary;
    const copy = Array.isArray(container) ? container.slice() : { ...(container as object) };
    this.#copies.add(copy);
    return copy as Dictionary;
  }

  set(spot: Spot, value: unknown): void {
    if (valueAt(this.data, spot) === value) return;
    if (!spot.length) return void (this.data = value);
    let container = (this.data = this.#own(this.data));
    for (const step of spot.slice(0, -1)) container = container[step] = this.#own(container[step]);
    container[spot.at(-1)!] = value;
  }
}

/** Whether the copy at a spot is a row of a list, and not a field or the whole of the data. */
export const isRow = (spot: Spot): boolean => typeof spot.at(-1) === "number";

/** The data without the rows at these spots. It is the same data if none of them is a row. */
export function withoutRows(data: unknown, spots: readonly Spot[]): unknown {
  const lists = new Map<string, { spot: Spot; gone: Set<unknown> }>();
  for (const row of spots.filter(isRow)) {
    const spot = row.slice(0, -1);
    const name = spot.join(".");
    if (!lists.has(name)) lists.set(name, { spot, gone: new Set() });
    lists.get(name)!.gone.add(row.at(-1));
  }
  const draft = new Draft(data);
  // The deepest go first, since taking a row out moves the lists within the rows after it.
  for (const { spot, gone } of [...lists.values()].sort((a, b) => b.spot.length - a.spot.length)) {
    const rows = valueAt(draft.data, spot) as unknown[];
    draft.set(
      spot,
      rows.filter((_, at) => !gone.has(at)),
    );
  }
  return draft.data;
}
