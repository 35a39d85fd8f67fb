import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import type { Items } from "../lists/items";
import { logFailures } from "./log-failures";
import type { ReadKind } from "./observer";
import type { Falsy } from "./reader";
import type { ExtendState } from "./status-reader";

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

/** The rows that `usePages` gives for a feed. One with no `items` option has none to give. */
export type ItemsFor<P> = [Extract<P, Source>] extends [{ readonly items: Source<infer Rows> }]
  ? Rows
  : undefined;

/** What `usePages` gives for the feed's `items` option. It is a class for the reason in `state-for.ts`. */
export declare class PagesItems<P> {
  /** The rows of the pages on show, whatever `select` gives. With no pages it is empty. */
  get items(): ItemsFor<P>;
}

const NO_ROWS: readonly unknown[] = [];

/** The `extend` of `createStatusReader` for a feed: its flags, and the rows of the pages on show. */
export const pagesFields: ExtendState = ({ provider, first, data, holder }) => {
  const items = holder && (holder as { "~items"?: Items })["~items"];
  return {
    ...pagesStatus(provider as PagesSource | Falsy, first),
    items: holder && !items ? undefined : items && data ? items.rowsOf(data) : NO_ROWS,
  };
};

/** The kind of `usePages`, for `observeRead`. */
export const PAGES: ReadKind = {
  fields: [
    "data",
    "loading",
    "loaded",
    "error",
    "status",
    "hasMore",
    "hasPrevious",
    "loadingMore",
    "items",
  ],
  extend: pagesFields,
  actions: {
    readMore: (name, feed) => pagesActions(name, feed).readMore(),
    readPrevious: (name, feed) => pagesActions(name, feed).readPrevious(),
  },
};
