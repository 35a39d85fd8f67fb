import { customTypes } from "./custom-types";
import { type Dictionary, isPlain, kindOf } from "./plain";

/** Deeper parts are taken as they come, which keeps the stack safe. */
const MAX_DEPTH = 500;

/** An array with nothing but items: a copy would lose a subclass, or a property such as `total`. */
const isPlainList = (value: unknown): boolean =>
  Array.isArray(value) &&
  Array.isArray(Object.getPrototypeOf(value)) &&
  Object.values(value).length === value.length;

/** A dictionary with no prototype, as `Object.groupBy` gives, must not gain a `constructor`. */
const copyOf = (object: Dictionary): unknown =>
  Object.getPrototypeOf(object) ? { ...object } : Object.assign(Object.create(null), object);

/**
 * `next`, with every part that equals its counterpart in `previous` replaced by that counterpart.
 * Neither is changed. Data that holds a cycle is returned as it is.
 */
export function share(previous: unknown, next: unknown): unknown {
  // Containers of containers, with their results (none while open). Without it, a part that many
  // places refer to would be walked once for each path to it.
  let seen: Map<unknown, unknown> | undefined;
  let cyclic = false;

  function walk(old: unknown, fresh: unknown, depth: number): unknown {
    if (old === fresh || depth > MAX_DEPTH) return fresh;
    const isList = Array.isArray(fresh);
    if (isList ? !isPlainList(old) || !isPlainList(fresh) : !isPlain(fresh) || !isPlain(old)) {
      const isEqual =
        customTypes()?.areEqual(old, fresh) ??
        (kindOf(fresh) + kindOf(old) === "DateDate" && +old! === +fresh!);
      return isEqual ? old : fresh;
    }
    if (seen?.has(fresh)) return seen.get(fresh) ?? ((cyclic = true), fresh);

    const before = old as Dictionary;
    const after = fresh as Dictionary;
    const keys = isList ? undefined : Object.keys(after);
    const size = (keys ?? (fresh as unknown[])).length;
    let equal = size === (keys ? Object.keys(before) : (old as unknown[])).length;
    let result = after;
    let nested = false;
    for (let at = 0; at < size; at++) {
      const key = keys ? keys[at]! : at;
      if (keys && !Object.hasOwn(before, key)) {
        equal = false;
        continue;
      }
      let part = after[key];
      if (typeof part === "object" && part && part !== before[key]) {
        if (!nested) (seen ??= new Map()).set(fresh, undefined);
        nested = true;
        const shared = walk(before[key], part, depth + 1);
        if (shared !== part) {
          if (result === after) result = (isList ? [...fresh] : copyOf(after)) as Dictionary;
          result[key] = part = shared;
        }
      }
      equal &&= Object.is(part, before[key]);
    }
    if (equal && !(keys && Object.getOwnPropertySymbols(after).length)) result = before;
    if (nested) seen!.set(fresh, result);
    return result;
  }

  const shared = walk(previous, next, 0);
  return cyclic ? next : shared;
}
