import { HeadwaterError } from "@headwater/core";
import { isPlain, kindOf, own } from "../values/plain";

/** A path, taken apart. */
export type Keys = readonly string[];

const MAX_KEYS = 100;

/** Stands in for the value in a write that removes a key. */
export const REMOVE: unique symbol = /* @__PURE__ */ Symbol();

/** The keys of a dotted path, or of a list of keys, which may themselves hold dots. */
export function toKeys(path: unknown, id: string): Keys {
  const refuse = (cause: string): never => {
    throw new HeadwaterError("INVALID_PATH", id, cause);
  };
  const keys: unknown = typeof path === "string" ? path.split(".", MAX_KEYS + 1) : path;
  if (!Array.isArray(keys)) return refuse(`a path is text or a list of keys, not ${typeof path}`);
  if (!keys.length || keys.length > MAX_KEYS) refuse(`a path has 1 to ${MAX_KEYS} keys`);
  if (keys !== path && keys.includes("")) refuse(`"${path as string}" has an empty key`);
  return Array.from(keys, (key: unknown) =>
    typeof key === "string" || typeof key === "number"
      ? `${key}`
      : refuse(`a key is text or a number, not ${typeof key}`),
  );
}

/** The value at a path, or `undefined` where the way is missing. */
export const getIn = (state: unknown, keys: Keys): unknown => keys.reduce(own, state);

const isIndex = (key: string, list: unknown[]): boolean =>
  /^(0|[1-9]\d*)$/.test(key) && +key <= list.length;

/**
 * `state` with `value` at a path. Only the containers on the way are copied, and missing ones are
 * made as objects. With nothing to change, it is `state` itself.
 */
export function setIn(state: unknown, keys: Keys, value: unknown, id: string, at = 0): unknown {
  const key = keys[at]!;
  const removing = value === REMOVE;
  if (removing && !(typeof state === "object" && state && Object.hasOwn(state, key))) return state;

  const isList = Array.isArray(state);
  if (isList ? !isIndex(key, state) : state != null && !isPlain(state)) {
    const found = isList ? `a list of ${state.length}` : `a ${kindOf(state)}`;
    const cause = `can't write "${keys.join(".")}": "${key}" has no place in ${found}`;
    throw new HeadwaterError("INVALID_PATH", id, cause);
  }

  const previous = own(state, key);
  const next = at + 1 < keys.length ? setIn(previous, keys, value, id, at + 1) : value;
  if (Object.is(next, previous)) return state;
  if (isList) {
    const list: unknown[] = state.slice();
    if (next === REMOVE) list.splice(+key, 1);
    else list[+key] = next;
    return list;
  }
  // A computed key defines a property, so that `__proto__` is a key like any other.
  const object = { ...(state as object), [key]: next };
  if (next === REMOVE) delete object[key];
  return object;
}
