import type { Client, PrismicDocument, Query } from "@prismicio/client";
import { withoutToken } from "./hide-token";
import type { SearchParams } from "./search-params";

type Params = SearchParams & { ref: string | undefined; fetchOptions: { signal: AbortSignal } };

/** A response that holds all of `results` on one page. */
export const onePageOf = (results: PrismicDocument[]): Query => ({
  page: 1,
  results_per_page: results.length,
  results_size: results.length,
  total_results_size: results.length,
  total_pages: results.length ? 1 : 0,
  next_page: null,
  prev_page: null,
  results,
});

/** One page. Its links lose the token, since data may be saved or sent to a browser. */
export async function searchPage(client: Client, params: Params): Promise<Query> {
  const response = await client.get(params);
  const { next_page, prev_page } = response;
  return { ...response, next_page: withoutToken(next_page), prev_page: withoutToken(prev_page) };
}

/** Every page. The library's own loop sleeps 500 ms between pages, and that can't be cancelled. */
export async function searchAll(client: Client, params: Params): Promise<Query> {
  const first = await client.get(params);
  const results = [...first.results];
  for (let page = 2; page <= first.total_pages; page++) {
    results.push(...(await client.get({ ...params, page })).results);
  }
  return { ...first, ...onePageOf(results) };
}
