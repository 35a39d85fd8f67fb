import type { DataOf } from "@headwater/core";
import {
  type DataFor,
  type MaybeProvider,
  READ,
  type ReadActions,
  type ReadStatus,
  type ServerOptions,
  type StateFor,
  type StatusFor,
  type Uninferred,
  type UseReadOptions,
} from "@headwater/core/binding";
import { computed, type ComputedRef, type MaybeRefOrGetter } from "vue";
import { type Refs, refsOf } from "./refs";
import { type AnyOptions, useState } from "./use-state";

/** A provider's state, as refs. */
export type StateRefs<P, Data = DataOf<P>> = Refs<StateFor<P, Data>>;

/** `useRead`'s refs and `refresh`. Refs can't narrow one another, so `state` has all in one. */
export type StatusRefs<P, Data = DataOf<P>> = Pick<ReadActions, "refresh"> &
  Refs<{ status: ReadStatus; state: StateFor<P, Data> & StatusFor<P, Data> }>;

/** What `useRead` gives. */
export type ReadResult<P, Data = DataOf<P>> = StateRefs<P, Data> & StatusRefs<P, Data>;

/**
 * Reads a provider, now and after each clean, and gives its state as refs. A falsy provider reads
 * nothing, and each ref holds that value.
 *
 * @example
 * const { data, error } = useRead(() => books.query({ text: text.value }), { keepPrevious: true });
 */
export function useRead<P extends MaybeProvider, Selected = DataOf<P>>(
  provider: MaybeRefOrGetter<P>,
  options?: MaybeRefOrGetter<(UseReadOptions<DataOf<P>, Selected> & ServerOptions) | undefined>,
): ReadResult<P, Uninferred<Selected>> {
  const [state, actions] = useState(provider, options as AnyOptions);
  return { ...refsOf(state, READ.fields), state, ...actions } as never;
}

/** As `useRead`, but gives only the data. */
export function useData<P extends MaybeProvider, Selected = DataOf<P>>(
  provider: MaybeRefOrGetter<P>,
  options?: MaybeRefOrGetter<(UseReadOptions<DataOf<P>, Selected> & ServerOptions) | undefined>,
): ComputedRef<DataFor<P, NoInfer<Selected>>> {
  const [state] = useState(provider, options as AnyOptions);
  return computed(() => state.value.data as never);
}
