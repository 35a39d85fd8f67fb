import { HeadwaterError } from "@headwater/core";
import { joinUrl } from "./base-url";
import type { UrlParams } from "./fill-template";
import {
  appendQuery,
  type QueryString,
  type QueryStringConfig,
  stringifyQuery,
} from "./query-string";

/** The query of an HTTP origin. */
export interface HttpQuery {
  /** Fills the URL's `:name` placeholders. */
  urlParams?: UrlParams;
  /** Goes after the `?`. */
  queryString?: QueryString;
  /** Sent with a read whose `readVerb` is neither GET nor HEAD. A child's replaces its parent's. */
  body?: unknown;
}

/** The options that shape a URL. */
export interface UrlOptions {
  /** A path or an absolute URL, with `:name` placeholders. */
  url?: string;
  /** Put before `url`. Only a `:name` that `urlParams` has is filled in it. */
  baseUrl?: string;
  queryStringConfig?: QueryStringConfig;
}

/**
 * The URL that a query asks for. `id` names the provider in errors.
 *
 * @example
 * buildUrl({ url: "/books/:id" }, { urlParams: { id: 7 }, queryString: { full: true } }, "book");
 * // "/books/7?full=true"
 */
export function buildUrl(options: UrlOptions, query: HttpQuery, id: string): string {
  const baseUrl = String(options.baseUrl ?? "");
  const url = String(options.url ?? "");
  const { urlParams, queryString } = query;
  return explainingUrl(id, () => {
    const target = joinUrl(baseUrl, url, urlParams, id);
    return appendQuery(target, stringifyQuery(queryString ?? {}, options.queryStringConfig));
  });
}

/** Builds a URL, and turns what goes wrong into an `INVALID_URL` error that names the provider. */
export function explainingUrl(id: string, build: () => string): string {
  try {
    return build();
  } catch (cause) {
    if (cause instanceof HeadwaterError) throw cause;
    // Data Provider's callers test for a TypeError, so this one only borrows our code and wording.
    const { message, code } = new HeadwaterError("INVALID_URL", id, (cause as Error).message);
    throw Object.assign(new TypeError(message, { cause }), { code });
  }
}
