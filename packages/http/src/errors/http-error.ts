import { HeadwaterError } from "@headwater/core";
import { headerText, mergeHeaders } from "../request/headers";
import type { JsonParser } from "../request/response-body";
import { createHider, publicCopy, publicUrl } from "./credentials";
import { kindOf, type RequestFailure } from "./failure";
import { reasonOf } from "./reason";

/** Unlike a class, a mark is the same in the ESM and CJS builds. Other libraries use our name too. */
const MARK = "~httpError";

/** The request that an error is about. */
export interface FailedRequest {
  providerId?: string;
  method?: string;
  url?: string;
  headers?: object;
  /** Why `refreshAuth` failed, if it did. */
  refreshError?: unknown;
  redirected?: boolean;
}

/**
 * A failed request. `code` is `HTTP_ERROR` for a refused status, else `NETWORK_ERROR`, `TIMEOUT`,
 * `INVALID_RESPONSE`, `INVALID_URL` or `REQUEST_FAILED`. Its message, `url` and JSON hold no
 * credentials; `cause` is the untouched failure, which may.
 */
export class HttpError<Body = unknown> extends HeadwaterError {
  /** The response's status, or `undefined` if no response came. */
  readonly status: number | undefined;
  /** The response's body. */
  readonly data: Body;
  readonly method: string | undefined;
  readonly url: string | undefined;
  /** The response's headers, by lower-case name; empty if there was no response. */
  declare readonly headers: Record<string, string>;
  /** Why `refreshAuth` failed, if it did. */
  declare readonly refreshError: unknown;

  /** Whether a write was redirected before it failed. If so, it may well have been applied. */
  declare readonly redirected: boolean;

  readonly #hide: (text: string) => string;

  constructor(failure: RequestFailure, request: FailedRequest = failure?.config ?? {}) {
    const kind = kindOf(failure);
    const response = failure?.response;
    const hide = createHider(request.url, request.headers);
    const reason = (kind === "HTTP_ERROR" && response?.statusText) || failure?.message;
    const message = hide(String(reason || "Request error"));
    super(kind, request.providerId, message);
    // Apps show and compare Data Provider's bare messages, so only our own name the provider.
    if (kind !== "INVALID_RESPONSE" && kind !== "INVALID_URL") this.message = message;
    this.name = "HttpError";
    this.status = response?.status;
    this.data = response?.data as Body;
    this.method = request.method?.toUpperCase();
    this.url = request.url && publicUrl(request.url);
    this.#hide = hide;
    const headers = Object.fromEntries(
      Object.entries(mergeHeaders(response?.headers)).map(([name, value]) => [
        name.toLowerCase(),
        headerText(name, value),
      ]),
    );
    // Not enumerable, so that a logger which copies fields doesn't copy cookies and tokens.
    for (const [name, value] of [
      ["headers", headers],
      ["cause", failure],
      ["refreshError", request.refreshError],
      ["redirected", !!request.redirected],
      [MARK, true],
    ] as const) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    }
  }

  toJSON(): Record<string, unknown> {
    const { name, code, message, status, method, url } = this;
    const [headers, data] = [this.headers, this.data].map((part) => publicCopy(part, this.#hide));
    return { name, code, message, status, method, url, headers, data };
  }
}

/**
 * Whether `error` is an `HttpError` with this status, or one of these. `Body` types its `data`.
 *
 * @example
 * if (isHttpError<{ message: string }>(error, 422)) show(error.data.message);
 */
export function isHttpError<Body = unknown>(
  error: unknown,
  status: number | readonly number[],
): error is HttpError<Body> & { readonly status: number };
/** Whether `error` is an `HttpError`. One for a request that got no response has no `data`. */
export function isHttpError<Body = unknown>(error: unknown): error is HttpError<Body | undefined>;
export function isHttpError(error: unknown, status?: number | readonly number[]): boolean {
  if (!(MARK in Object(error))) return false;
  return status === undefined || [status].flat().includes((error as HttpError).status!);
}

/** The `HttpError` for a failure. */
export async function errorFor(
  failure: RequestFailure,
  request?: FailedRequest,
  parseJson?: JsonParser | null,
): Promise<HttpError> {
  return Object.assign(new HttpError(failure, request), {
    data: await reasonOf(failure, parseJson),
  });
}

/** The default `errorHandler`. */
export async function rejectWithHttpError(failure: RequestFailure): Promise<never> {
  throw await errorFor(failure, failure?.redirect && { ...failure.config, redirected: true });
}
