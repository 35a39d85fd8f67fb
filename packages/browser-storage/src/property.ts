import { HeadwaterError } from "@headwater/core";

/** An own property of parsed JSON. Inherited ones, such as `constructor`, are not data. */
export function readProperty(value: unknown, prop: PropertyKey): unknown {
  return typeof value === "object" && value && Object.hasOwn(value, prop)
    ? Reflect.get(value, prop)
    : undefined;
}

/** JSON would silently drop a name given to an array, and writes a `null` for each index skipped. */
const hasPlace = (list: unknown[], name: string): boolean =>
  /^(0|[1-9]\d*)$/.test(name) && +name <= list.length + 2 ** 20;

/**
 * Sets a property of freshly parsed JSON, which it changes and returns. To remove one, set it to
 * `undefined`. `id` names the provider in the error.
 */
export function setProperty(value: unknown, prop: PropertyKey, data: unknown, id: string): object {
  const target = value ?? {};
  const name = String(prop);
  if (typeof target !== "object" || (Array.isArray(target) && !hasPlace(target, name))) {
    const kind = Array.isArray(target) ? "array" : typeof target;
    throw new HeadwaterError(
      "NOT_AN_OBJECT",
      id,
      `the stored ${kind} can't hold "${name}". Replace the whole value with the root's update`,
    );
  }
  if (data === undefined) Reflect.deleteProperty(target, prop);
  // Assigning would run the setter of `__proto__`.
  else Object.defineProperty(target, prop, { value: data, enumerable: true });
  return target;
}
