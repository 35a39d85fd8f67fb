import { featureState } from "../engine/shared";

/**
 * Makes a value once for each `owner`, such as a copy of a framework, and not once for each copy of
 * a binding. A binding's CJS build that missed its ESM build's context would silently use the
 * default scope.
 */
export function oncePer<Value>(owner: object, name: string, create: () => Value): Value {
  const all = featureState(name, () => new WeakMap<object, Value>());
  if (!all.has(owner)) all.set(owner, create());
  return all.get(owner)!;
}
