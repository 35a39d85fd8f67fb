import type { DataOf, Source } from "../engine/source";
import type { State } from "../engine/state";
import type { Falsy } from "./reader";

/** A provider, or a falsy value to read nothing. */
export type MaybeProvider = Source | Falsy;

/** What a binding gives: `Value` for a provider, and for a falsy provider that very value. */
export type ValueFor<P, Value> = P extends Source ? Value : P;

/** The `data` that a binding gives for `P`. */
export type DataFor<P, Data = DataOf<P>> = ValueFor<P, Data | undefined>;

/** The state that a binding gives for `P`. */
export interface StateFor<P, Data = DataOf<P>> {
  readonly data: DataFor<P, Data>;
  readonly loading: ValueFor<P, boolean>;
  readonly loaded: ValueFor<P, boolean>;
  readonly error: ValueFor<P, State["error"]>;
}
