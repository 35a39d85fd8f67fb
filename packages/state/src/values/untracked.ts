// `useStore` hands out proxies, and components pass them back in actions. Reducers must get the
// real objects, or `item !== payload` would always hold and proxies would pile up in the state.
import { type Dictionary, isPlain } from "./plain";

const MAX_DEPTH = 100;

/** Set once a proxy has been made, so that an app without any pays nothing. */
let unwrap: ((value: object) => object | null) | undefined;

/** What each object came out as. State is immutable, so no part of it is walked twice. */
const known = /* @__PURE__ */ new WeakMap<object, object>();

export function expectProxies(given: (value: object) => object | null): void {
  unwrap = given;
}

/** `value` with each proxy in it replaced by the real object; itself if there is none. */
export function untracked<Value>(value: Value, depth = 0): Value {
  if (!unwrap || depth > MAX_DEPTH || !(Array.isArray(value) || isPlain(value))) return value;
  const found = known.get(value) ?? unwrap(value);
  if (found) return found as Value;

  const parts = value as Dictionary;
  let result = parts;
  known.set(parts, parts);
  for (const key of Object.keys(parts)) {
    const part = untracked(parts[key], depth + 1);
    if (Object.is(part, parts[key])) continue;
    if (result === parts) result = (Array.isArray(value) ? [...value] : { ...parts }) as Dictionary;
    result[key] = part;
  }
  // The copy stands for the original only until the app changes that, as it may a reused action.
  if (result !== parts) known.delete(parts);
  return result as Value;
}
