export type { DataFor, MaybeProvider, StateFor, ValueFor } from "@headwater/core";

/** Compares the old and the new data. While it returns true, the old stays. */
export type EqualityFn<Data> = (a: Data | undefined, b: Data | undefined) => boolean;
