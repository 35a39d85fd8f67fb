import { isPlain, kindOf } from "./plain";

/** Compares plain data, Dates, Maps, Sets and URLSearchParams by content, and the rest by identity. */
export function sameValue(a: unknown, b: unknown, met = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true;
  const kind = kindOf(a);
  if (typeof a !== "object" || kind !== kindOf(b)) return false;
  if (kind === "Date") return Object.is(+a!, +b!);
  // A pair that comes up again is in a cycle, or has been found the same.
  if (met.get(a) === b) return true;
  met.set(a, b);
  if (/^(Map|Set|URLSearchParams)$/.test(kind)) {
    return sameValue([...(a as unknown[])], [...(b as unknown[])], met);
  }
  const comparable = Array.isArray(a) || (isPlain(a) && isPlain(b));
  return comparable && sameParts(a as object, b as object, (x, y) => sameValue(x, y, met));
}

/** Whether two objects have the same keys, with the same value under each. */
export function sameParts(
  a: object,
  b: object,
  same: (a: unknown, b: unknown) => boolean = Object.is,
): boolean {
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, part]) => Object.hasOwn(b, key) && same(part, b[key as never]))
  );
}
