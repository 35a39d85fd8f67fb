import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import type { Falsy } from "./reader";
import { logFailures } from "./log-failures";

/** What a feed shows beyond its state. */
export interface PagesStatus {
  readonly hasMore: boolean;
  readonly hasPrevious: boolean;
  readonly loadingMore: boolean;
}

/** What a binding needs of the provider that `paginate` makes. */
export interface PagesSource<Pages = unknown> extends Source<Pages>, PagesStatus {
  readMore(): Promise<unknown>;
  readPrevious(): Promise<unknown>;
}

/** A feed's methods, fit to be event handlers: they never cause an unhandled rejection. */
export interface PagesActions<Pages = unknown> {
  readMore(): Promise<Pages>;
  readPrevious(): Promise<Pages>;
}

/**
 * The `extend` of `createReader` for a feed. All is false in a first render, since the feeds of the
 * server and the browser may hold different pages by then.
 */
export function pagesStatus(feed: PagesSource | Falsy, first?: State): PagesStatus {
  const live = first ? undefined : feed || undefined;
  return {
    hasMore: !!live?.hasMore,
    hasPrevious: !!live?.hasPrevious,
    loadingMore: !!live?.loadingMore,
  };
}

/** Binds a feed's methods, with failures logged under `name`. With no feed they do nothing. */
export function pagesActions(name: string, feed: PagesSource | Falsy): PagesActions {
  const bind = (method: keyof PagesActions) => (): Promise<unknown> => {
    if (!feed) return Promise.resolve(feed);
    const read = feed[method]();
    logFailures(name, feed)(read);
    return read;
  };
  return { readMore: bind("readMore"), readPrevious: bind("readPrevious") };
}
