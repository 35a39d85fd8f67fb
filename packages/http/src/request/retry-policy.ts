import { kindOf, type RequestFailure } from "../errors/failure";
import { headerOf } from "./headers";
import { isStream } from "./request-body";
import { retryAfterOf } from "./retry-after";

/** The options that decide whether and when a request is sent again. */
export interface RetryOptions {
  /** Extra attempts. Default 3. */
  retries?: number;
  /** The wait before an extra attempt, in ms. `attempt` counts them from 1. */
  retryDelay?: number | ((attempt: number, error: RequestFailure) => number);
  /** The longest `Retry-After` that is waited for, in ms. Default 60,000. */
  maxRetryAfter?: number;
}

/** The attempt that failed. */
export interface SentRequest {
  method: string;
  url: string;
  headers: object;
  body?: unknown;
}

/** How long to wait before extra attempt number `attempt`, or `undefined` if it isn't safe or useful. */
export function waitBeforeRetry(
  failure: RequestFailure,
  request: SentRequest,
  attempt: number,
  { retryDelay = 0, maxRetryAfter = 60_000 }: RetryOptions,
): number | undefined {
  if (isStream(request.body)) return undefined;
  const kind = kindOf(failure);
  if (kind === "HTTP_ERROR") {
    const { status, headers } = failure.response!;
    const asked = status === 429 || status === 503 ? retryAfterOf(headers) : undefined;
    // A 429 refuses the request unprocessed, so any verb may be sent again.
    if (status === 429 ? asked === undefined : status < 500 || !isRepeatable(request)) {
      return undefined;
    }
    if (asked !== undefined) return asked <= maxRetryAfter ? asked : undefined;
  } else if (kind !== "NETWORK_ERROR" || !(isRepeatable(request) || neverLeft(failure, request))) {
    return undefined;
  }
  const wait = typeof retryDelay === "function" ? retryDelay(attempt, failure) : retryDelay;
  return wait || 0;
}

function isRepeatable({ method, headers }: SentRequest): boolean {
  return (
    /^(?:get|head|options|put|delete)$/i.test(method) || !!headerOf(headers, "idempotency-key")
  );
}

/** Browsers hide why a request failed, so there this is never known. */
function neverLeft(failure: RequestFailure, { url }: SentRequest): boolean {
  if (failure.code !== "ECONNREFUSED") return false;
  // A refusal from another port came after a redirect, so the first server had the request.
  const cause = failure.cause as { port?: number; errors?: { port?: number }[] } | undefined;
  const refused = (cause?.errors?.[0] ?? cause)?.port;
  if (refused === undefined || !URL.canParse(url)) return true;
  const { port, protocol } = new URL(url);
  return refused === Number(port || (protocol === "https:" ? 443 : 80));
}
