import type { DataOf, Source } from "../engine/source";
import type { State } from "../engine/state";
import type { RegisteredError } from "../values/register";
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

// These two are classes, since TypeScript leaves a class's getters out of a spread. React's
// binding does the same, so that `<View {...useRead(books)} />` gives `View` no prop that is new.

declare class HasStatus<Status> {
  get status(): Status;
}

/** What `useRead` gives beside the state. */
export declare class ReadActions {
  /** Fetches the origins behind the provider again. It never rejects, and can be an event handler. */
  get refresh(): () => Promise<void>;
}

/** Join it to a state with `&`, and a check of `status` narrows `data` and `error`. */
export type StatusFor<P, Data = DataOf<P>> =
  | (HasStatus<"success"> & {
      readonly loaded: true;
      // `select` isn't called for `undefined`, so a provider that may load it may also show it.
      readonly data: Data | Extract<DataOf<P>, undefined>;
    })
  | (HasStatus<"error"> & { readonly loaded: false; readonly error: RegisteredError })
  | (HasStatus<"pending"> & { readonly loaded: false })
  | (HasStatus<"idle"> & { readonly loaded: ValueFor<P, false> });

/** As `NoInfer`, but it leaves no wrapper behind, which would keep `StatusFor` from narrowing. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];
