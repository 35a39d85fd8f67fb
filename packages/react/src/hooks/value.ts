import type { DataOf, Source, State } from "@headwater/core";
import type { ReadActions, StateFor, StatusFor, ValueFor } from "@headwater/core/binding";

export type { DataFor, MaybeProvider, StateFor, ValueFor } from "@headwater/core/binding";

/** Compares the old and the new data. While it returns true, the old stays. */
export type EqualityFn<Data> = (a: Data | undefined, b: Data | undefined) => boolean;

interface Loaded<Data> extends Omit<State, "data"> {
  readonly loaded: true;
  readonly data: Data;
}

interface NotLoaded<P, Data> extends Omit<StateFor<P, Data>, "loaded"> {
  readonly loaded: ValueFor<P, false>;
}

/** A `StateFor` in which a check of `loaded` narrows `data`. */
export type ReadState<P, Data = DataOf<P>> =
  // `select` isn't called for `undefined`, so a provider that may load it may also show it.
  (P extends Source ? Loaded<Data | Extract<DataOf<P>, undefined>> : never) | NotLoaded<P, Data>;

/** A `ReadState` in which a check of `status` also narrows `data` and `error`. */
export type StatusStateFor<P, Data = DataOf<P>> = ReadState<P, Data> & StatusFor<P, Data>;

/** What `useRead` gives. */
export type ReadResult<P, Data = DataOf<P>> = StatusStateFor<P, Data> & ReadActions;
