import type { DataOf } from "@headwater/core";
import {
  type AnyReadOptions,
  type Falsy,
  pagesActions,
  type PagesActions,
  pagesFields,
  type PagesItems,
  type PagesSource,
  type PagesStatus,
  type ReadActions,
  type StatusFor,
  type UseReadOptions,
} from "@headwater/core/binding";
import { useMemo } from "react";
import { PACKAGE } from "../messages";
import { useScoped } from "../scope/environment";
import { useTracked } from "./use-read";
import type { ReadState, ValueFor } from "./value";

/** A feed's state, flags and functions. */
export type PagesFor<P, Data = DataOf<P>> = ReadState<P, Data> &
  PagesStatus &
  PagesActions<ValueFor<P, DataOf<P>>>;

/** What `usePages` gives. */
export type PagesResult<P, Data = DataOf<P>> = PagesFor<P, Data> &
  StatusFor<P, Data> &
  PagesItems<P> &
  ReadActions;

/**
 * Shows a feed from `paginate`. It gives all that `useRead` does, and `items`, `hasMore`,
 * `hasPrevious`, `loadingMore`, `readMore` and `readPrevious`.
 *
 * @example
 * const { items, hasMore, loadingMore, readMore } = usePages(feed);
 */
export function usePages<P extends PagesSource | Falsy, Selected = DataOf<P>>(
  feed: P,
  options?: UseReadOptions<DataOf<P>, Selected>,
): PagesResult<P, NoInfer<Selected>> {
  const twin = useScoped(feed);
  const actions = useMemo(() => pagesActions(PACKAGE, twin), [twin]);
  return useTracked(twin, options as AnyReadOptions, pagesFields, actions) as never;
}
