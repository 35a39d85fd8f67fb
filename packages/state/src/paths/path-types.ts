// Paths are checked one key at a time, against the path that was written. Listing every path of a
// type instead would be slow for large states and endless for recursive ones.

/** `"ui.open"`, or `["files", "notes.txt"]` for keys that hold dots or come from a user. */
export type AnyPath = string | readonly (string | number)[];

type Leaf =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never[]) => unknown);

/** The keys that may follow a value of type `T`, as text. */
type KeyOf<T> = unknown extends T
  ? string
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? "length" | (number extends T["length"] ? `${number}` : keyof T & `${number}`)
      : T extends object
        ? `${keyof T & (string | number)}`
        : never;

type Property<T, K extends keyof T> = string extends keyof T
  ? T[K] | undefined
  : number extends keyof T
    ? K extends number
      ? T[K] | undefined
      : T[K]
    : T[K];

type Step<T, K extends string> = unknown extends T
  ? unknown
  : T extends object
    ? K extends keyof T
      ? Property<T, K>
      : K extends `${infer N extends number}`
        ? N extends keyof T
          ? Property<T, N>
          : undefined
        : undefined
    : undefined;

type Split<P extends string> = P extends `${infer K}.${infer Rest}` ? [K, ...Split<Rest>] : [P];

type Walk<T, Keys> = Keys extends readonly [infer K extends string | number, ...infer Rest]
  ? Walk<Step<T, `${K}`>, Rest>
  : Keys extends readonly []
    ? T
    : unknown;

/** The type of the value at path `P` of `T`. It includes `undefined` where the way may be missing. */
export type ValueAt<T, P extends AnyPath> = Walk<T, P extends string ? Split<P> : P>;

/** `P` if all its keys exist. Otherwise its good start with each key that could follow. */
type Mended<T, P extends string, Start extends string = ""> = P extends `${infer K}.${infer Rest}`
  ? K extends KeyOf<T>
    ? Mended<Step<T, K>, Rest, `${Start}${K}.`>
    : `${Start}${KeyOf<T>}`
  : `${Start}${P extends KeyOf<T> ? P : KeyOf<T>}`;

type Exists<T, Keys> = Keys extends readonly [infer K extends string | number, ...infer Rest]
  ? `${K}` extends KeyOf<T>
    ? Exists<Step<T, `${K}`>, Rest>
    : false
  : true;

type Checked<T, P extends AnyPath> = P extends string
  ? P extends Mended<T, P>
    ? P
    : Mended<T, P>
  : Exists<T, P> extends true
    ? P
    : never;

/**
 * For a parameter: accepts `P` only if it is a path of `T`, and has editors suggest keys. Nothing is
 * a `[never]`, but its being there has a list of keys inferred as a tuple of literals.
 */
export type Path<T, P extends AnyPath> = Checked<T, P> | (P & readonly [never]);
