// How a feed gets from one page to another. Each page is a child of the feed's source.
import { cellIn, cellOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import type { Source } from "../engine/source";
import { warn } from "../values/errors";

/** Gives the source's query for a neighbouring page, or nothing at that end of the list. */
export type Neighbour = (page: unknown, pages: unknown[]) => object | null | undefined;

export interface Paging {
  source: Source;
  next: Neighbour;
  previous?: Neighbour;
  first?: object;
  maxPages?: number;
}

interface Paged {
  readonly cell: Cell;
  readonly paging: Paging;
}

/** The source under the feed's own query. Every page is this or a child of it. */
export function basePage({ cell: { scope, query }, paging }: Paged): Cell {
  const { provider } = cellIn(scope, cellOf(paging.source));
  return cellOf(provider.query(query as object | undefined));
}

export const pageFor = (feed: Paged, query: object | null | undefined): Cell | undefined =>
  query == null ? undefined : cellOf(basePage(feed).provider.query(query));

const warnedOf = /* @__PURE__ */ new WeakSet<Paged>();

/** A cursor that leads back to a page in the list would make the list grow without end. */
export function unlessAmong(
  feed: Paged,
  held: readonly { cell: Cell }[],
  page: Cell | undefined,
): Cell | undefined {
  if (!held.some(({ cell }) => cell === page)) return page;
  if (process.env.NODE_ENV !== "production" && !warnedOf.has(feed)) {
    warnedOf.add(feed);
    warn(
      `The feed "${feed.cell.id}" ends here, since its cursor leads to a page that it has ` +
        `already: "${page!.id}". Return undefined from next and previous at the end of the list, ` +
        "and otherwise a query that the source heeds: for HTTP, { queryString }.",
    );
  }
}
