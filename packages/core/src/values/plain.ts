export type Dictionary = Record<string, unknown>;

/** An object literal from any realm, or an object with no prototype. */
export function isPlain(value: unknown): value is Dictionary {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** `"Date"`, `"Map"` and so on. Unlike `instanceof`, it works across realms. */
export const kindOf = (value: unknown): string => ({}).toString.call(value).slice(8, -1);

/** Assignment that passes by inherited setters, so that `__proto__` is a key like any other. */
export function define(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
