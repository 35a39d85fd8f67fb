import type { Context } from "@headwater/core";
import { backoff, contextOf, declareOptions, shareByDefault } from "@headwater/core/addon";
import type { HttpResponse } from "../errors/failure";
import { HttpOrigin, type HttpOriginInit } from "../origin/http-origin";
import { type QueryShape, withDefaults } from "../origin/options";
import { settingsOf } from "../origin/origin-state";
import type { HttpRequest } from "../request/call";
import { retriesOf } from "../request/retry-policy";
import type { HttpQuery } from "../url/build-url";
import type { Send } from "./reply";
import { type FetchConfig, sendWithFetch } from "./send-with-fetch";

/** The options that `Fetch` adds to those of every HTTP origin. */
export interface FetchOptions {
  /** More options for `fetch`, such as `{ credentials: "include" }`. */
  fetchConfig?: FetchConfig;
  /** Replaces the global `fetch`. It is given a relative URL as it is. */
  fetch?:
    | ((
        url: string,
        init: RequestInit,
        extra: { context: Context },
      ) => Response | PromiseLike<Response>)
    | null;
}

/**
 * A provider for one REST URL, on the platform's `fetch`. Reading sends a GET. `create`, `update`
 * and `delete` send a POST, a PATCH and a DELETE, and then clean the provider.
 *
 * @example
 * const books = new Fetch<Book[]>({ id: "books", url: "/books" });
 * await books.query({ queryString: { author: "Austen" } }).read();
 */
export class Fetch<
  Data = unknown,
  Query extends QueryShape = HttpQuery,
  Extra = unknown,
> extends HttpOrigin<Data, Query, FetchOptions & Extra> {
  constructor(options?: HttpOriginInit<Data, Query, FetchOptions & Extra>, queryValue?: Query) {
    if (!queryValue && process.env.NODE_ENV !== "production") {
      declareOptions(Fetch, "fetchConfig fetch");
    }
    shareByDefault(Fetch);
    super(withDefaults({ cache: true, fetchConfig: {}, retryDelay: backoff }, options), queryValue);
  }

  override get baseTags(): string | readonly string[] {
    return "fetch";
  }

  override transportConfigMethod(): FetchConfig | undefined {
    return (settingsOf(this) as FetchOptions).fetchConfig;
  }

  override sendMethod(request: HttpRequest): Promise<HttpResponse> {
    const retries = retriesOf(settingsOf(this));
    // The scope of a request to Nuxt or SvelteKit brings that request's own `fetch`.
    const context = contextOf(this) as Context & { "~fetch"?: FetchOptions["fetch"] };
    const { fetch: given = context["~fetch"] } = settingsOf(this) as FetchOptions;
    const ownFetch: Send | undefined =
      typeof given === "function" ? async (url, init) => given(url, init, { context }) : undefined;
    return sendWithFetch(request, this.transportConfigMethod() ?? {}, retries, ownFetch);
  }
}
