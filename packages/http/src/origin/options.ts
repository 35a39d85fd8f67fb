import type { Context, Source } from "@headwater/core";
import type { RequestFailure } from "../errors/failure";
import { type HttpError, rejectWithHttpError } from "../errors/http-error";
import type { RetryOptions } from "../request/retry-policy";
import type { HttpQuery, UrlOptions } from "../url/build-url";
import type { HeadersSource } from "./header-state";

/** What a query type must look like. Unlike `HttpQuery`, it takes interfaces. */
export interface QueryShape {
  urlParams?: object;
  queryString?: object;
  body?: unknown;
}

/** Like a method, this function type lets an app annotate a parameter that we only know loosely. */
export type Hook<Args extends unknown[], Result = unknown> = {
  call(...args: Args): Result;
}["call"];

/** Providers, and tags that stand for all their providers. */
export type Cleans = readonly (Source | string)[];

/** The options of an HTTP origin. `Origin` is the type of the provider that its hooks are given. */
export interface OriginOptions<Query = HttpQuery, Origin = Source>
  extends UrlOptions, RetryOptions {
  /** Default: `"get"`. */
  readVerb?: string;
  /** Default: `"post"`. */
  createVerb?: string;
  /** Default: `"patch"`. */
  updateVerb?: string;
  /** Default: `"delete"`. */
  deleteVerb?: string;
  /**
   * Headers, or a function that is called for each attempt. Use a function for a token. A provider
   * keeps the first `headers` that it is given, and ignores later ones.
   */
  headers?: HeadersSource<Query>;
  /** The most ms that a request may take, with its retries and token refresh. Default: no limit. */
  timeout?: number;
  /** Return `false` to turn down a retry that would be safe to make. `attempt` counts from 1. */
  retryIf?: ((error: HttpError, attempt: number) => boolean | PromiseLike<boolean>) | null;
  /** Replaces `JSON.parse` for the bodies of responses, those of errors included. */
  parseJson?: ((text: string) => unknown) | null;
  /** Sends `If-None-Match` on a re-read, and keeps the same data on a 304. */
  etag?: boolean;
  /** If above 0, cleans the cache every so many ms. */
  expirationTime?: number;
  /** Providers, or tags, to clean after each successful write of this provider or its children. */
  cleans?: Cleans | (() => Cleans);
  /** Whether a write also cleans the other children that have its URL. Default: `true`. */
  cleanSameUrl?: boolean;
  /** Yields the whole response, not only its body. */
  fullResponse?: boolean;
  /** Which statuses are a success. Default: 200 to 299. */
  validateStatus?: ((status: number) => boolean) | null;
  /** What it returns replaces the result; what it throws fails the request. */
  validateResponse?: Hook<[value: unknown]> | null;
  /** What it returns is the result. The default rejects with an `HttpError`. */
  errorHandler?: Hook<[error: RequestFailure]>;
  /** The status that `refreshAuth` and `authErrorHandler` answer. Default: 401. */
  authErrorStatus?: number;
  /**
   * Called after a 401 to renew the token. The request is then sent once more. The providers of a
   * scope that have the same function share one call.
   */
  refreshAuth?: ((args: { context: Context }) => unknown) | null;
  /** Ms after which a call of `refreshAuth` counts as failed, if above 0. Default: 30,000. */
  refreshTimeout?: number;
  /** Decides the outcome of an auth failure. `retry` sends the request again. */
  authErrorHandler?: Hook<[provider: Origin, retry: () => Promise<unknown>]> | null;
  /** Runs before each request, and is not awaited. */
  onBeforeRequest?: Hook<[provider: Origin]> | null;
  /** Runs before the first request of each provider, children included. */
  onceBeforeRequest?: Hook<[provider: Origin]> | null;
}

/** For warnings of a misspelt option. */
export const OPTION_NAMES =
  "readVerb createVerb updateVerb deleteVerb headers timeout etag expirationTime cleans " +
  "cleanSameUrl fullResponse validateStatus validateResponse errorHandler authErrorStatus " +
  "refreshAuth refreshTimeout authErrorHandler onBeforeRequest onceBeforeRequest url baseUrl " +
  "queryStringConfig retries retryDelay maxRetryAfter retryIf parseJson";

const isSuccess = (status: number): boolean => status >= 200 && status < 300;

/** The defaults, made afresh so that no two providers share an object that an app might change. */
export function defaultOptions(): OriginOptions {
  return {
    baseUrl: "",
    readVerb: "get",
    createVerb: "post",
    updateVerb: "patch",
    deleteVerb: "delete",
    retries: 3,
    expirationTime: 0,
    fullResponse: false,
    validateStatus: isSuccess,
    validateResponse: null,
    errorHandler: rejectWithHttpError,
    authErrorStatus: 401,
    authErrorHandler: null,
    onBeforeRequest: null,
    onceBeforeRequest: null,
    queryStringConfig: {},
  };
}

/** Lays options over defaults. Data Provider 2's string id passes, for core to explain. */
export function withDefaults<Options>(defaults: object, options: Options): NonNullable<Options> {
  if (typeof options === "string") return options;
  // A child's options are complete already, and copying them is most of the cost of making one.
  const given = (options ?? {}) as Record<string, unknown>;
  if (Object.keys(defaults).every((key) => given[key] !== undefined))
    return given as NonNullable<Options>;
  const missing = Object.entries(defaults).filter(([key]) => given[key] === undefined);
  return { ...defaults, ...given, ...Object.fromEntries(missing) } as NonNullable<Options>;
}
