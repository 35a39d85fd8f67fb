import type { DataOf } from "@headwater/core";
import {
  type MaybeGetter,
  type MaybeProvider,
  READ,
  type ReadActions,
  type StateFor,
  type StatusFor,
  type Uninferred,
  type UseReadOptions,
} from "@headwater/core/binding";
import { type AnyOptions, useFields } from "./use-fields";

/** What `useRead` gives. */
export type ReadResult<P, Data = DataOf<P>> = StateFor<P, Data> & StatusFor<P, Data> & ReadActions;

/**
 * Reads a provider, on mounting and after each clean, and gives its state as reactive properties.
 * A falsy provider reads nothing, and each property is that value.
 *
 * @example
 * const found = useRead(() => books.query({ text }), { keepPrevious: true });
 * const count = $derived(found.data?.length);
 */
export function useRead<P extends MaybeProvider, Selected = DataOf<P>>(
  provider: MaybeGetter<P>,
  options?: MaybeGetter<UseReadOptions<DataOf<P>, Selected> | undefined>,
): ReadResult<P, Uninferred<Selected>> {
  return useFields(provider, options as AnyOptions, READ) as never;
}
