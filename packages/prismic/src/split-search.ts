import { HeadwaterError } from "@headwater/core";
import type { PrismicQuery } from "./search-params";

/** Prismic refuses a longer URL. */
const MAX_URL_LENGTH = 2048;

/** Room for the `page` and `pageSize` that each request of a search may add. */
const PAGING = "&page=99999&pageSize=100".length;

/**
 * The query itself if its URL is short enough, or else queries that fit and together find the same
 * documents, in the order of the ids. Throws `INVALID_QUERY` if there are none.
 */
export async function splitToFit(
  query: PrismicQuery,
  urlOf: (query: PrismicQuery) => Promise<string>,
  providerId: string,
): Promise<PrismicQuery[]> {
  const { length } = await urlOf(query);
  const listOf = (key: "id" | "uid"): string[] => [
    ...new Set([query[key] ?? []].flat().map(String)),
  ];
  const key = listOf("uid").length > listOf("id").length ? "uid" : "id";
  const list = listOf(key);
  if (length + (query.all ? PAGING : 0) <= MAX_URL_LENGTH) return [query];
  const isLeast = [query[key]].flat().length < 2;
  if (isLeast) {
    const message = `the query's URL has ${length} characters, and Prismic takes ${MAX_URL_LENGTH}. Shorten the query`;
    throw new HeadwaterError("INVALID_QUERY", providerId, message);
  }
  const middle = Math.ceil(list.length / 2);
  const parts: PrismicQuery[] = [];
  for (const half of [list.slice(0, middle), list.slice(middle)]) {
    // Each part is read whole, since a page of the result may draw on any of them.
    const part = { ...query, [key]: half, all: true, page: undefined, pageSize: undefined };
    if (half.length) parts.push(...(await splitToFit(part, urlOf, providerId)));
  }
  return parts;
}
