import type { DataOf } from "@headwater/core";
import {
  type Falsy,
  type ItemsFor,
  PAGES,
  type PagesActions,
  type PagesSource,
  type PagesStatus,
  type ServerOptions,
  type Uninferred,
  type UseReadOptions,
  type ValueFor,
} from "@headwater/core/binding";
import type { MaybeRefOrGetter } from "vue";
import { type Refs, refsOf } from "./refs";
import type { StateRefs, StatusRefs } from "./use-read";
import { type AnyOptions, useState } from "./use-state";

/** A feed's state and flags as refs, and its functions. */
export type PagesRefs<P, Data = DataOf<P>> = StateRefs<P, Data> &
  Refs<PagesStatus> &
  PagesActions<ValueFor<P, DataOf<P>>>;

/** What `usePages` gives. */
export type PagesResult<P, Data = DataOf<P>> = PagesRefs<P, Data> &
  StatusRefs<P, Data> &
  Refs<{ items: ItemsFor<P> }>;

/**
 * As `useRead`, for a feed from `paginate`.
 *
 * @example
 * const { items, hasMore, loadingMore, readMore } = usePages(feed);
 */
export function usePages<P extends PagesSource | Falsy, Selected = DataOf<P>>(
  feed: MaybeRefOrGetter<P>,
  options?: MaybeRefOrGetter<(UseReadOptions<DataOf<P>, Selected> & ServerOptions) | undefined>,
): PagesResult<P, Uninferred<Selected>> {
  const [state, actions] = useState(feed, options as AnyOptions, PAGES);
  return { ...refsOf(state, PAGES.fields), state, ...actions } as never;
}
