import type { DataOf, Falsy, Source, State } from "@headwater/core";

/** A provider, or a falsy value to read nothing. */
export type MaybeProvider = Source | Falsy;

/** What a hook gives: `Value` for a provider, and for a falsy provider that very value. */
export type ValueFor<P, Value> = P extends Source ? Value : P;

/** The `data` that a hook gives for `P`. */
export type DataFor<P, Data = DataOf<P>> = ValueFor<P, Data | undefined>;

/** The state that a hook gives for `P`. */
export interface StateFor<P, Data = DataOf<P>> {
  readonly data: DataFor<P, Data>;
  readonly loading: ValueFor<P, boolean>;
  readonly loaded: ValueFor<P, boolean>;
  readonly error: ValueFor<P, State["error"]>;
}

/** Compares the old and the new data. While it returns true, the old stays. */
export type EqualityFn<Data> = (a: Data | undefined, b: Data | undefined) => boolean;
