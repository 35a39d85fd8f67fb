/** An object whose properties are computed at each access. */
export function withGetters(fields: readonly string[], get: (field: string) => unknown): object {
  const getters = fields.map((field) => [field, { enumerable: true, get: () => get(field) }]);
  return Object.defineProperties({}, Object.fromEntries(getters));
}

/** A value, or a function that gives it and is called again when the state that it read changes. */
export type MaybeGetter<Value> = Value | (() => Value);

/** The value that a `MaybeGetter` gives now. */
export const valueOf = <Value>(given: MaybeGetter<Value>): Value =>
  typeof given === "function" ? (given as () => Value)() : given;
