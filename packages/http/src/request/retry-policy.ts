import { backoff } from "@headwater/core/addon";
import { kindOf, type RequestFailure } from "../errors/failure";
import { headerOf } from "./headers";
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
  isWrite?: boolean;
  body?: unknown;
}

/** A numeric option, or `fallback` for a value that isn't one. Text such as `"2"` is a number. */
export function numberOr(fallback: number, value: unknown): number {
  return Number.isNaN(Number(value)) ? fallback : Number(value);
}

/** The number of extra attempts that the options allow. */
export const retriesOf = ({ retries }: RetryOptions): number => numberOr(3, retries);

/** Whether a status says that the same request may fare better later. */
export const isTransient = (status: number): boolean => status >= 500 || status === 408;

/** How long to wait before extra attempt number `attempt`, or `undefined` if it isn't safe or useful. */
export function waitBeforeRetry(
  failure: RequestFailure,
  request: SentRequest,
  attempt: number,
  options: RetryOptions,
): number | undefined {
  const kind = kindOf(failure);
  let wait: number | undefined;
  if (kind === "HTTP_ERROR") {
    const { status, headers } = failure.response!;
    wait = status === 429 || status === 503 ? retryAfterOf(headers) : undefined;
    // A 429 refuses the request unprocessed, so any verb may be sent again.
    const isSafe =
      status === 429 ? wait !== undefined : isTransient(status) && isRepeatable(request);
    if (!isSafe || wait! > numberOr(60_000, options.maxRetryAfter)) return undefined;
  } else if (kind !== "NETWORK_ERROR" || !(isRepeatable(request) || neverLeft(failure, request))) {
    return undefined;
  }
  const { retryDelay } = options;
  wait ??= typeof retryDelay === "function" ? retryDelay(attempt, failure) : retryDelay;
  if (wait! > 0) return wait;
  // Attempts with no end and no wait would flood a server that is down.
  return retriesOf(options) === Infinity && attempt > 3 ? backoff(attempt - 3) : 0;
}

/** Whether sending a request twice has the same effect as sending it once. */
export function isRepeatable({
  method,
  headers,
  isWrite,
  body,
}: Omit<SentRequest, "url">): boolean {
  // A read that has a body is a search, whatever its verb.
  if (isWrite === false && body !== undefined) return true;
  return (
    /^(?:get|head|options|put|delete)$/i.test(method) || !!headerOf(headers, "idempotency-key")
  );
}

/** Whether no server got the request. Browsers hide why one failed, so there this is never known. */
export function neverLeft(failure: RequestFailure, { url }: { url: string }): boolean {
  if (failure.code !== "ECONNREFUSED" || failure.redirect) return false;
  // A refusal from another port came after a redirect, so the first server had the request.
  const cause = failure.cause as { port?: number; errors?: { port?: number }[] } | undefined;
  const refused = (cause?.errors?.[0] ?? cause)?.port;
  if (refused === undefined || !URL.canParse(url)) return true;
  const { port, protocol } = new URL(url);
  return refused === Number(port || (protocol === "https:" ? 443 : 80));
}
