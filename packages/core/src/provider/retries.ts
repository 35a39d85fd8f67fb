import { backoff } from "../engine/delay";
import { report } from "../values/errors";

export interface RetryOptions {
  /** Extra attempts after a failure. Default: 0. */
  retries?: number;
  /** Ms before retry number `attempt`, from 1. Default: exponential with jitter, at most 30 s. */
  retryDelay?: number | ((attempt: number, error: unknown) => number);
  /** Whether to make retry number `attempt`, from 1, within `retries`. Default: always. */
  retryIf?(error: unknown, attempt: number): boolean | PromiseLike<boolean>;
}

/** Whether a failure is to be retried. A `retryIf` that throws is reported, and the failure stands. */
export async function mayRetry(
  { retries = 0, retryIf }: RetryOptions,
  error: unknown,
  attempt: number,
): Promise<boolean> {
  try {
    return attempt <= retries && (typeof retryIf !== "function" || (await retryIf(error, attempt)));
  } catch (mistake) {
    report(mistake);
    return false;
  }
}

export const delayBefore = (
  { retryDelay = backoff }: RetryOptions,
  error: unknown,
  attempt: number,
): number => (typeof retryDelay === "function" ? retryDelay(attempt, error) : retryDelay);
