import { HeadwaterError } from "@headwater/core";
import { filter, type Ordering } from "@prismicio/client";

/** What a `Prismic` child asks for. Other keys only tell children apart. */
export interface PrismicQuery {
  documentType?: string;
  /** Documents that have every one of these tags. */
  tags?: string | readonly string[];
  /** The documents with this id, or any of these. */
  id?: string | readonly string[];
  /** As `id`. It needs `documentType`. */
  uid?: string | readonly string[];
  /** A locale, or `"*"` for all. It wins over the option. */
  lang?: string;
  /** Such as `{ field: "my.book.year", direction: "desc" }`, or `"my.book.year desc"`. */
  orderings?: string | Ordering | readonly (string | Ordering)[];
  /** From 1. */
  page?: number;
  /** From 1 to 100. Prismic's default is 20. */
  pageSize?: number;
  /** Reads every page. */
  all?: boolean;
  [key: string]: unknown;
}

/** A search in the client library's terms. */
export interface SearchParams {
  filters: string[];
  lang?: string;
  orderings?: Ordering[];
  page?: number;
  pageSize?: number;
}

const MAX_PAGE_SIZE = 100;

// The library escapes quotes but not backslashes, so a value that ends in one would stay open.
const literal = (value: unknown): string => `${value}`.replaceAll("\\", "\\\\");

const oneOf = (path: string, value: string | readonly string[]): string =>
  Array.isArray(value) ? filter.in(path, value.map(literal)) : filter.at(path, literal(value));

/** The search for a query, or `undefined` if it can match nothing. Throws `INVALID_QUERY`. */
export function searchParamsOf(query: PrismicQuery, providerId: string): SearchParams | undefined {
  const { documentType, id, uid, all } = query;
  const refuse = (problem: string): never => {
    throw new HeadwaterError("INVALID_QUERY", providerId, problem);
  };

  function count(name: "page" | "pageSize", most: number): number | undefined {
    if (query[name] == null) return undefined;
    const value = Number(query[name]);
    if (Number.isInteger(value) && value >= 1 && value <= most) return value;
    const range = most === Infinity ? "from 1" : `from 1 to ${most}`;
    return refuse(`${name} must be a whole number ${range}, but is ${query[name]}`);
  }

  // Paths are written into the request unquoted, so they can't be escaped, only checked.
  function ordering(given: string | Ordering): Ordering {
    const text = typeof given === "string" ? given : `${given?.field} ${given?.direction ?? ""}`;
    const [, field, direction] =
      /^((?:[\w-]+\.)+[\w-]+)(?: +(asc|desc))?$/i.exec(text.trim()) ?? [];
    if (!field) return refuse(`"${text.trim()}" is not an ordering, such as "my.book.year desc"`);
    return { field, direction: direction?.toLowerCase() === "desc" ? "desc" : "asc" };
  }

  const filters: string[] = [];
  const tags = [query.tags ?? []].flat();
  if (documentType) filters.push(filter.at("document.type", literal(documentType)));
  if (tags.length) filters.push(filter.at("document.tags", tags.map(literal)));
  if (id != null) filters.push(oneOf("document.id", id));
  if (uid != null) {
    if (!/^[\w-]+$/.test(documentType ?? "")) refuse("uid needs the API id of a documentType");
    filters.push(oneOf(`my.${documentType}.uid`, uid));
  }
  if (all && query.page != null) refuse("page can't be given with all");

  const orderings = [query.orderings || []].flat().map(ordering);
  const params = {
    filters,
    lang: query.lang || undefined,
    orderings: orderings.length ? orderings : undefined,
    page: count("page", Infinity),
    pageSize: count("pageSize", MAX_PAGE_SIZE) ?? (all ? MAX_PAGE_SIZE : undefined),
  };
  return [id, uid].some((list) => Array.isArray(list) && !list.length) ? undefined : params;
}
