import type { DataOf } from "@headwater/core";
import {
  type Falsy,
  type MaybeGetter,
  PAGES,
  type PagesActions,
  type PagesItems,
  type PagesSource,
  type PagesStatus,
  type StateFor,
  type Uninferred,
  type UseReadOptions,
  type ValueFor,
} from "@headwater/core/binding";
import { type AnyOptions, useFields } from "./use-fields";
import type { ReadResult } from "./use-read";

/** A feed's state, flags and functions. */
export type PagesFor<P, Data = DataOf<P>> = StateFor<P, Data> &
  PagesStatus &
  PagesActions<ValueFor<P, DataOf<P>>>;

/** What `usePages` gives. */
export type PagesResult<P, Data = DataOf<P>> = PagesFor<P, Data> &
  ReadResult<P, Data> &
  PagesItems<P>;

/**
 * As `useRead`, for a feed from `paginate`.
 *
 * @example
 * const posts = usePages(() => feed);
 * // <button disabled={!posts.hasMore} onclick={posts.readMore}>More</button>
 */
export function usePages<P extends PagesSource | Falsy, Selected = DataOf<P>>(
  feed: MaybeGetter<P>,
  options?: MaybeGetter<UseReadOptions<DataOf<P>, Selected> | undefined>,
): PagesResult<P, Uninferred<Selected>> {
  return useFields(feed, options as AnyOptions, PAGES) as never;
}
