import type { DataOf } from "@headwater/core";
import {
  type Falsy,
  type MaybeGetter,
  type MaybeProvider,
  PAGES,
  type PagesActions,
  type PagesItems,
  type PagesSource,
  type PagesStatus,
  READ,
  type ReadActions,
  type ServerOptions,
  type StateFor,
  type StatusFor,
  type Uninferred,
  type UseReadOptions,
  type ValueFor,
} from "@headwater/core/binding";
import { type AnyOptions, useFields } from "./use-fields";

/** What `useRead` gives. */
export type ReadResult<P, Data = DataOf<P>> = StateFor<P, Data> & StatusFor<P, Data> & ReadActions;

/** What `usePages` gives. */
export type PagesResult<P, Data = DataOf<P>> = ReadResult<P, Data> &
  PagesStatus &
  PagesItems<P> &
  PagesActions<ValueFor<P, DataOf<P>>>;

/**
 * Reads a provider, now and after each clean, and gives its state as reactive properties. Reading
 * `data` under `<Suspense>` waits for the first load.
 *
 * @example
 * const found = useRead(() => books.query({ text: text() }), { keepPrevious: true });
 */
export function useRead<P extends MaybeProvider, Selected = DataOf<P>>(
  provider: () => P,
  options?: MaybeGetter<(UseReadOptions<DataOf<P>, Selected> & ServerOptions) | undefined>,
): ReadResult<P, Uninferred<Selected>> {
  return useFields(provider, options as AnyOptions, READ) as never;
}

/**
 * As `useRead`, for a feed from `paginate`.
 *
 * @example
 * const posts = usePages(() => feed);
 * // <button disabled={!posts.hasMore} onClick={posts.readMore}>More</button>
 */
export function usePages<P extends PagesSource | Falsy, Selected = DataOf<P>>(
  feed: () => P,
  options?: MaybeGetter<(UseReadOptions<DataOf<P>, Selected> & ServerOptions) | undefined>,
): PagesResult<P, Uninferred<Selected>> {
  return useFields(feed, options as AnyOptions, PAGES) as never;
}
