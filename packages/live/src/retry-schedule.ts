import type { HeadwaterError } from "@headwater/core";
import { backoff } from "@headwater/core/addon";
import type { ReconnectOptions } from "./channel";
import { contain } from "./errors";

/** A connection that lasts this long has worked, whatever it brought. */
export const STABLE_MS = 10_000;
/** How many retries in a row may have no pause, where `retryDelay` asks for none. */
const INSTANT_RETRIES = 3;
/** The default delay of this attempt is two to four seconds, about that of an `EventSource`. */
const POLLING_ATTEMPT = 4;
const FINAL_CODES: unknown[] = ["CHANNEL_REFUSED", "INVALID_OPTIONS"];

const isPassing = (error: unknown): boolean =>
  !FINAL_CODES.includes((error as HeadwaterError | undefined)?.code);

/** How far an attempt got before it failed. */
export interface Progress {
  /** The time of its opening, by `performance.now()`. */
  openedAt?: number;
  hadMessage?: boolean;
  movedCursor?: boolean;
}

/** Counts a connection's failures in a row, and says how long to wait after each. */
export class RetrySchedule {
  #attempt = 0;
  /** Whether a message has restarted the count since a connection last lasted. */
  #greeted = false;
  #leastNext = 0;
  #leastAlways = 0;
  /** How much of the latest pause the server asked for. Nothing cuts that part short. */
  leastMs = 0;

  constructor(private readonly options: ReconnectOptions) {}

  /** Takes the server's word on how long to wait: the next time, or from now on. */
  waitAtLeast(ms: number, lasting?: boolean): void {
    if (lasting) this.#leastAlways = ms || 0;
    else this.#leastNext = ms || 0;
  }

  /** Ms until the next attempt, or `undefined` if there is to be none. */
  pauseAfter(error: unknown, progress: Progress): number | undefined {
    const { retryDelay = backoff, shouldRetry = isPassing } = this.options;
    const attempt = this.#count(error, progress);
    let pause: number | undefined;
    contain(() => {
      if (!shouldRetry(error, attempt)) return;
      const asked = typeof retryDelay === "function" ? retryDelay(attempt, error) : retryDelay;
      const unasked = attempt > INSTANT_RETRIES ? backoff(attempt - INSTANT_RETRIES) : 0;
      pause = Math.max(asked > 0 ? asked : unasked, this.#leastNext, this.#leastAlways);
    });
    this.leastMs = Math.max(this.#leastNext, this.#leastAlways);
    this.#leastNext = 0;
    return pause;
  }

  #count(error: unknown, { openedAt = Infinity, hadMessage, movedCursor }: Progress): number {
    if (performance.now() - openedAt >= STABLE_MS) {
      this.#attempt = 0;
      this.#greeted = false;
    } else if (hadMessage && !this.#greeted) {
      // Only once, since a server may greet every connection and then turn it away.
      this.#attempt = 0;
      this.#greeted = true;
    } else if (hadMessage && (error as { complete?: boolean } | undefined)?.complete) {
      // A server may end each event stream on purpose, to be polled. A new id shows real news.
      this.#attempt = movedCursor ? 0 : Math.min(this.#attempt, POLLING_ATTEMPT - 1);
    }
    return ++this.#attempt;
  }
}
