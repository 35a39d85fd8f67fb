import { HeadwaterError } from "@headwater/core";

/** An own property of `value`. Inherited ones, such as `constructor`, are not data. */
export function readProperty(value: unknown, prop: PropertyKey): unknown {
  return typeof value === "object" && value && Object.hasOwn(value, prop)
    ? Reflect.get(value, prop)
    : undefined;
}

/** A copy of `value` with `prop` set. `id` names the provider in the error. */
export function withProperty(value: unknown, prop: PropertyKey, data: unknown, id: string): object {
  // Assigning would run the setter of `__proto__`.
  return Object.defineProperty(copyOf(value ?? {}, id), prop, {
    value: data,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** A copy of `value` without `prop`. `id` names the provider in the error. */
export function withoutProperty(value: unknown, prop: PropertyKey, id: string): object {
  const copy = copyOf(value ?? {}, id);
  Reflect.deleteProperty(copy, prop);
  return copy;
}

function copyOf(value: unknown, id: string): object {
  if (Array.isArray(value)) return value.slice();
  // A copy of a string, Map or Date by its properties would lose what it holds.
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind !== "Object") {
    throw new HeadwaterError("NOT_AN_OBJECT", id, `can't change a property of a ${kind}`);
  }
  return Object.setPrototypeOf({ ...(value as object) }, Object.getPrototypeOf(value));
}
