export type Dictionary = Record<string, unknown>;

/** An object literal from any realm, or an object with no prototype. */
export function isPlain(value: unknown): value is Dictionary {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** `"Date"`, `"Map"`, `"Null"` and so on. Unlike `instanceof`, it works across realms. */
export const kindOf = (value: unknown): string => ({}).toString.call(value).slice(8, -1);

/** An own property. What an object inherits, such as `constructor`, isn't data. */
export const own = (value: unknown, key: string): unknown =>
  typeof value === "object" && value && Object.hasOwn(value, key)
    ? (value as Dictionary)[key]
    : undefined;

/** `value` with what it lacks taken from `defaults`, at any depth; itself if it lacks nothing. */
export function withDefaults(value: unknown, defaults: unknown): unknown {
  if (value === undefined) return defaults;
  if (value === defaults || !isPlain(value) || !isPlain(defaults)) return value;
  const added = Object.keys(defaults)
    .map((key) => [key, withDefaults(own(value, key), defaults[key])] as const)
    .filter(([key, part]) => !Object.is(part, own(value, key)));
  return added.length ? { ...value, ...Object.fromEntries(added) } : value;
}

/** The empty value of the same kind, or `null` where the kind has none. */
export function emptyLike(value: unknown): unknown {
  if (value === undefined) return undefined;
  if (isPlain(value)) return {};
  const empties: Dictionary = {
    Array: [],
    BigInt: BigInt(0),
    Boolean: false,
    Map: new Map(),
    Number: 0,
    Set: new Set(),
    String: "",
  };
  return empties[kindOf(value)] ?? null;
}
