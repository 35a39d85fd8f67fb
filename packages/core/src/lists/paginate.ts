import { cellIn, cellOf } from "../engine/cell";
import { uncache } from "../engine/clean";
import { notifyAgain } from "../engine/commit";
import { cachedPromise } from "../engine/freshness";
import type { Cell } from "../engine/model";
import { shareByDefault } from "../engine/share-by-default";
import { engine } from "../engine/shared";
import type { CleanOptions, DataOf, Source } from "../engine/source";
import { together } from "../engine/wave";
import { declareOptions } from "../provider/check-options";
import type { ProviderOptions } from "../provider/options";
import type { Provider } from "../provider/provider";
import { DerivedProvider, isExcepted } from "../selector/derived-provider";
import { abortError } from "../values/abort";
import { Deferred } from "../values/deferred";
import { assertFunction, HeadwaterError, noop } from "../values/errors";
import type { Dictionary } from "../values/plain";
import { isWholeQuery, mergeQueries } from "../values/query";
import type { Answering } from "../writes/editable";
import { storeInFeed } from "../writes/feed-answer";
import type { Update } from "../writes/layer";
import type { Layers } from "../writes/layers";
import { appendPage } from "./append-page";
import { type ItemOptions, Items } from "./items";
import { PageList } from "./page-list";
import type { Paging } from "./paging";
import { setPages } from "./set-pages";

type QueryOf<P> = P extends { queryValue: infer Query } ? Query : Dictionary;

export interface PaginateOptions<Page, Query> extends ProviderOptions<Page[], Query> {
  /** The source's query for the page after the last, or `undefined` at the end. */
  next(lastPage: Page, pages: Page[]): Partial<Query> | null | undefined;
  /** The same, for the page before the first. */
  previous?(firstPage: Page, pages: Page[]): Partial<Query> | null | undefined;
  /** The source's query for the first page. By default, none. */
  first?: Partial<Query>;
  /** Past this many pages, adding one drops one from the other end. */
  maxPages?: number;
}

/** A provider of a list of pages. `feed.query(q)` is a separate list, with `q` under every page. */
export interface Feed<Page = unknown, Query = Dictionary> extends Provider<Page[], Query, unknown> {
  /** Adds the next page, after any load under way. Calls made meanwhile share the one request. */
  readMore(): Promise<Page[]>;
  /** Adds the page before the first. It needs the option `previous`. */
  readPrevious(): Promise<Page[]>;
  /** Whether there is a page after the last. */
  readonly hasMore: boolean;
  /** Whether there is a page before the first. */
  readonly hasPrevious: boolean;
  /** A page is being added, at either end. Subscribers are told when this changes. */
  readonly loadingMore: boolean;
}

/** A feed that was given `items`. */
export interface ItemFeed<Page = unknown, Query = Dictionary, Row = unknown> extends Feed<
  Page,
  Query
> {
  /** A provider of the rows of all its pages, which changes in the same step as the feed. */
  readonly items: Provider<Row[], never, unknown>;
}

type End = "next" | "previous";

const BUSY: unique symbol = /* @__PURE__ */ Symbol();

class FeedProvider extends DerivedProvider {
  #adding: Partial<Record<End, Promise<unknown>>> = {};

  /** `usePages` finds the rows of the pages that it shows through this. */
  readonly "~items": Items | undefined;

  constructor(paging: Paging, options: Dictionary, items?: Items) {
    super(options);
    this.#list.paging = paging;
    this["~items"] = items;
    // Not a getter of the class, since an app may keep something of its own under this name.
    if (items) Object.defineProperty(this, "items", { get: () => items.providerFor(this) });
  }

  "~derive"(cell: Cell): void {
    new PageList(cell);
  }

  get "~sealed"(): boolean {
    return true;
  }

  get #list(): PageList {
    return cellOf(this).derivation as PageList;
  }

  get hasMore(): boolean {
    return !!this.#list.beyond("next");
  }

  get hasPrevious(): boolean {
    return !!this.#list.beyond("previous");
  }

  get loadingMore(): boolean {
    return !!(this.#adding.next ?? this.#adding.previous);
  }

  readMore(): Promise<unknown> {
    return this.#add("next");
  }

  readPrevious(): Promise<unknown> {
    return this.#add("previous");
  }

  #add(end: End): Promise<unknown> {
    const cell = cellOf(this);
    const adding = this.#adding;
    if (adding[end]) return adding[end];
    // There is no page to go on from, so the first is the one that is wanted.
    if (!cell.state.loaded) return this.read();
    if (cell.status === "fresh" && !this.#list.beyond(end)) return cachedPromise(cell);

    const before = adding.next ?? adding.previous;
    // Set before the read starts, so that its first notification shows `loadingMore` already.
    let start!: (work: Promise<unknown>) => void;
    const result = new Promise((resolve) => (start = resolve)).finally(() => {
      adding[end] = undefined;
      notifyAgain(cell);
    });
    adding[end] = result;
    result.catch(noop);
    start(this.#extend(end, before));
    notifyAgain(cell);
    return result;
  }

  async #extend(end: End, before: Promise<unknown> | undefined): Promise<unknown> {
    const cell = cellOf(this);
    const list = this.#list;
    const adding = this.#adding;
    const assertNoReset = (): void => {
      if (adding !== this.#adding) throw abortError();
    };
    if (before) await before.catch(noop);
    if (!list.knowsPages) together(() => uncache(cell));

    // The cursor should come from fresh pages. But a second clean shows that they may never all be
    // fresh at once, and then the page goes on from the list on show.
    const startedAtMs = Date.now();
    const busy = new Deferred<typeof BUSY>();
    const cleans = new Set(cell.status === "fresh" ? [] : [0]);
    list.onClean = () => {
      if (cleans.add(engine.wave!.clock).size > 1 && list.knowsPages) busy.resolve(BUSY);
    };
    const read = (): Promise<unknown> => Promise.race([this.read(), busy.promise]);
    try {
      while (adding === this.#adding && cell.status !== "fresh") {
        if ((await read()) === BUSY) return await appendPage(list, end, startedAtMs, assertNoReset);
      }
      assertNoReset();
      const page = list.beyond(end);
      if (!page) return cachedPromise(cell);

      const held = list.extend(end, page);
      together(() => uncache(cell));
      // That has told subscribers, and one may have logged out.
      assertNoReset();
      const pages = await read();
      if (pages === BUSY) {
        list.returnToShown();
        if (list.holds(page)) return cell.value;
        return await appendPage(list, end, startedAtMs, assertNoReset);
      }
      const layers = cell.overlay as Layers | undefined;
      if (!layers?.blocksReads || !list.held) return pages;
      // A write is editing the feed, so that read was discarded. The new page is wanted all the same.
      together(() => layers.rebase(list.regrown(held)));
      return cell.value;
    } finally {
      if (adding === this.#adding) list.wanted = list.onClean = undefined;
    }
  }

  override setData(value: unknown): void {
    setPages(this.#list, value);
  }

  "~confirm"(answering: Answering, update: Update): void {
    storeInFeed(answering, cellOf(this), update);
  }

  override cleanDependenciesCache(options?: CleanOptions): void {
    const source = cellIn(cellOf(this).scope, cellOf(this.#list.paging.source));
    if (!isExcepted(source, options)) this.cleanCache(options);
  }

  override resetMethod(): void {
    this.#adding = {};
    this.#list.wanted = this.#list.onClean = undefined;
    this.#list.forgetSources();
  }

  override getChildQueryMethod(query: Dictionary): Dictionary {
    // Merged as the source would merge it: one level deep, for an HTTP origin.
    const own = cellOf(this).query as Dictionary | undefined;
    if (own === undefined || isWholeQuery(own) || isWholeQuery(query)) {
      return mergeQueries(own, query, this) as Dictionary;
    }
    const source = cellIn(cellOf(this).scope, cellOf(this.#list.paging.source)).provider;
    return source.query(own).getChildQueryMethod(query) as Dictionary;
  }

  override createChildMethod(options: Dictionary): Source {
    return new FeedProvider(this.#list.paging, options, this["~items"]);
  }

  override createTwinMethod(options: Dictionary): Source {
    return this.createChildMethod(options);
  }
}

/**
 * Makes a feed from a provider of one page: a provider of all the pages read so far. Show it with
 * `usePages`. Cleaning the feed or its source reloads those pages in order, while the old ones stay
 * on screen.
 *
 * @example
 * const feed = paginate(posts, { next: (page) => (page.cursor ? { after: page.cursor } : undefined) });
 */
export function paginate<P extends Source, Row>(
  source: P,
  options: PaginateOptions<DataOf<P>, QueryOf<P>> & ItemOptions<DataOf<P>, Row>,
): ItemFeed<DataOf<P>, QueryOf<P>, Row>;
export function paginate<P extends Source>(
  source: P,
  options: PaginateOptions<DataOf<P>, QueryOf<P>>,
): Feed<DataOf<P>, QueryOf<P>>;
export function paginate(source: Source, options: PaginateOptions<unknown, Dictionary>): unknown {
  if (process.env.NODE_ENV !== "production") {
    declareOptions(FeedProvider, "next previous first maxPages items key");
  }
  const { next, previous, first, maxPages, ...own } = options ?? {};
  cellOf(source);
  assertFunction(next, "paginate's next", own);
  if (maxPages !== undefined && !(maxPages >= 1)) {
    throw new HeadwaterError("INVALID_OPTIONS", own.id, `maxPages is ${maxPages}, not 1 or more`);
  }
  shareByDefault(FeedProvider);
  const paging = { source, next, previous, first, maxPages } as Paging;
  const items = Items.from(own);
  const feed = new FeedProvider(paging, own, items);
  items?.attach(feed);
  return feed;
}
