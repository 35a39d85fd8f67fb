import { HeadwaterError, type RetryOptions } from "@headwater/core";
import { backoff, delay } from "@headwater/core/addon";
import type { FetchLike } from "@prismicio/client";

const MAX_WAIT = 60_000;

/** The ms that a `Retry-After` header asks for, in seconds or as a date. */
function requestedWait(header: string | null): number | undefined {
  const text = header?.trim() ?? "";
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000;
  // Date.parse alone would take "-1" for a date.
  const date = text.endsWith("GMT") ? Date.parse(text) : NaN;
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now());
}

const isNumeric = (value: unknown): boolean => !Number.isNaN(Number(value));

/** Names a retry option that is ignored. For development only. */
export function warnOfRetryOptions(
  { retries = 0, retryDelay = 0 }: RetryOptions,
  providerId: string,
): void {
  const warn = (problem: string): void =>
    console.warn(`@headwater/prismic: In "${providerId}", ${problem}.`);
  if (!isNumeric(retries)) warn("`retries` should be a number");
  if (!isNumeric(retryDelay) && typeof retryDelay !== "function") {
    warn("`retryDelay` should be a number or a function");
  }
}

/**
 * A `fetch` that deals with 429 itself. The client library must never see one: it retries without
 * end, at once if there is no `Retry-After`, and its waits can't be cancelled.
 */
export function rateLimitedFetch(options: RetryOptions, providerId: string): FetchLike {
  const retries = isNumeric(options.retries) ? Number(options.retries) : 3;
  const isUsable = typeof options.retryDelay === "function" || isNumeric(options.retryDelay);
  const retryDelay = isUsable ? options.retryDelay! : backoff;
  return async (url, init) => {
    for (let attempt = 1; ; attempt++) {
      const response = await fetch(url, init);
      if (response.status !== 429) return response;
      // An unread body holds its socket.
      await response.arrayBuffer();
      const retryAfter = requestedWait(response.headers.get("retry-after"));
      const message = `Prismic answered 429 to attempt ${attempt}. Read again later, or raise retries`;
      const error = new HeadwaterError("RATE_LIMITED", providerId, message, { retryAfter });
      if (attempt > retries || (retryAfter ?? 0) > MAX_WAIT) throw error;
      const ms =
        retryAfter ?? (typeof retryDelay === "function" ? retryDelay(attempt, error) : retryDelay);
      // Attempts with no end and no wait would flood the service.
      const isFlood = retries === Infinity && attempt > 3 && !(ms > 0);
      await delay(isFlood ? backoff(attempt - 3) : ms, init?.signal as AbortSignal | undefined);
    }
  };
}
