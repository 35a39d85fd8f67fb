import { assertInInjectionContext } from "@angular/core";
import type { DataOf } from "@headwater/core";
import {
  type Falsy,
  type ItemsFor,
  type MaybeGetter,
  type MaybeProvider,
  PAGES,
  type PagesActions,
  type PagesSource,
  type PagesStatus,
  READ,
  type ReadActions,
  type ReadStatus,
  type ServerOptions,
  type StateFor,
  type StatusFor,
  type Uninferred,
  type UseReadOptions,
  type ValueFor,
} from "@headwater/core/binding";
import { type AnyOptions, injectState } from "./inject-state";
import type { Signals } from "./signals";

/** What `injectRead` gives. Signals can't narrow one another, so `state` has all the fields in one. */
export type ReadResult<P, Data = DataOf<P>> = Signals<StateFor<P, Data>> &
  Signals<{ status: ReadStatus; state: StateFor<P, Data> & StatusFor<P, Data> }> &
  Pick<ReadActions, "refresh">;

/** What `injectPages` gives. */
export type PagesResult<P, Data = DataOf<P>> = ReadResult<P, Data> &
  Signals<PagesStatus & { items: ItemsFor<P> }> &
  PagesActions<ValueFor<P, DataOf<P>>>;

/**
 * Reads a provider, and again after each clean, and gives its state as signals.
 *
 * @example
 * readonly book = injectRead(() => books.query({ id: this.id() }));
 */
export function injectRead<P extends MaybeProvider, Selected = DataOf<P>>(
  provider: () => P,
  options?: MaybeGetter<(UseReadOptions<DataOf<P>, Selected> & ServerOptions) | undefined>,
): ReadResult<P, Uninferred<Selected>> {
  assertInInjectionContext(injectRead);
  return injectState(provider, options as AnyOptions, READ) as never;
}

/** As `injectRead`, for a feed from `paginate`. */
export function injectPages<P extends PagesSource | Falsy, Selected = DataOf<P>>(
  feed: () => P,
  options?: MaybeGetter<(UseReadOptions<DataOf<P>, Selected> & ServerOptions) | undefined>,
): PagesResult<P, Uninferred<Selected>> {
  assertInInjectionContext(injectPages);
  return injectState(feed, options as AnyOptions, PAGES) as never;
}
