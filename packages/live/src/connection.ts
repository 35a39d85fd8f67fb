import { type Context, HeadwaterError, together } from "@headwater/core";
import { abortWith, automatically, delay } from "@headwater/core/addon";
import { type Channel, type ChannelArguments, type Dictionary, settingsOf } from "./channel";
import { contain } from "./errors";
import type { ResetGuard } from "./reset-guard";
import { pauseBeforeRetry } from "./retry-pause";
import { type Progress, RetrySchedule } from "./retry-schedule";

/** `retrying` lasts from a failure until the channel is open again. */
export type ChannelStatus = "connecting" | "open" | "retrying" | "closed";

/** A message, and a place in the stream between it and the next. The start has no message. */
export interface Position {
  readonly message: unknown;
  cursor: string | undefined;
}

/** Whatever takes a connection's messages: a provider's feed, or a `cleanOn`. */
export interface User {
  /** Queues a message. The connection waits for a promise before it takes the next. */
  take(position: Position): void | Promise<void>;
  /** Acts on what is queued. */
  flush(): void;
  opened(): void;
  /** The connection failed. Unless that is `final`, it will try again. */
  failed(error: unknown, final: boolean): void;
  /** The channel came to its end. */
  ended(): void;
  warned(error: unknown): void;
}

/** A burst is cut here, so that a channel that never pauses can't fill the memory. */
const MAX_BURST = 10_000;

export interface ConnectionOptions {
  readonly query: Dictionary;
  readonly context: Context;
  /** Where the first attempt starts from. */
  readonly from: Position | undefined;
  /** Ms to wait before the first attempt. */
  readonly wait: number;
  readonly guard: ResetGuard;
  onClose(): void;
}

/** One channel, kept open for its users: it reconnects, and hands over each tick's messages. */
export class Connection {
  readonly users = new Set<User>();
  status: ChannelStatus = "connecting";
  /** The last message that came through this connection, for users who join late. */
  latest: Position | undefined;
  /** Where the next attempt starts from. */
  position: Position;
  readonly #closing = new AbortController();
  readonly #schedule: RetrySchedule;
  /** Aborted to end the wait before the first attempt. */
  readonly #waiting = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #burst = 0;

  constructor(
    readonly channel: Channel,
    private readonly options: ConnectionOptions,
  ) {
    this.position = options.from ?? { message: undefined, cursor: undefined };
    this.#schedule = new RetrySchedule(settingsOf(channel));
    // Users who join in this tick get the first message too.
    queueMicrotask(() => void this.#keepOpen());
  }

  /** Makes the first attempt now, if that is still waiting. */
  startNow(): void {
    this.#waiting.abort();
  }

  leave(user: User): void {
    if (this.users.delete(user) && !this.users.size) this.close();
  }

  close(): void {
    if (this.status === "closed") return;
    this.status = "closed";
    clearTimeout(this.#timer);
    this.options.onClose();
    this.#closing.abort();
    this.#waiting.abort();
  }

  flushSoon(): void {
    if (this.status !== "closed") this.#timer ??= setTimeout(() => this.#tell(() => {}));
  }

  /** Tells each user, after the messages that came first. Listeners hear of it all as one step. */
  #tell(news: (user: User) => void): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#burst = 0;
    const tellAll = (): void => {
      for (const user of [...this.users]) {
        contain(() => user.flush());
        if (this.users.has(user)) contain(() => news(user));
      }
    };
    this.options.guard.during(this.channel, () => automatically(() => together(tellAll)));
  }

  async #keepOpen(): Promise<void> {
    const { signal } = this.#closing;
    const { wait, guard } = this.options;
    if (wait) await delay(wait, this.#waiting.signal).catch(() => {});
    while (!signal.aborted) {
      const progress: Progress = {};
      try {
        await this.#connect(progress);
        if (signal.aborted) return;
        this.close();
        this.#tell((user) => user.ended());
      } catch (error) {
        if (signal.aborted) return;
        guard.failed(this.channel);
        const pause = this.#schedule.pauseAfter(error, progress);
        // The app's `shouldRetry` may have reset the scope.
        if (signal.aborted) return;
        if (pause === undefined) this.close();
        else this.status = "retrying";
        this.#tell((user) => user.failed(error, pause === undefined));
        await pauseBeforeRetry(pause ?? 0, this.#schedule.leastMs, signal);
      }
    }
  }

  /** One attempt, from opening the channel until it ends or fails. */
  async #connect(progress: Progress): Promise<void> {
    const { query, context, guard } = this.options;
    const { message: lastMessage, cursor } = this.position;
    const attempt = new AbortController();
    const abort = (): void => abortWith(attempt);
    const { signal } = attempt;
    const args: ChannelArguments = {
      signal,
      query,
      context,
      lastMessage,
      cursor,
      saveCursor: () => {
        if (!signal.aborted) this.position.cursor = args.cursor;
      },
      warn: (error) => this.users.forEach((user) => contain(() => user.warned(error))),
      retryAfter: (ms, options) => this.#schedule.waitAtLeast(ms, options?.lasting),
    };
    this.#closing.signal.addEventListener("abort", abort);
    try {
      const messages = iteratorOf(await this.channel(args), signal);
      if (signal.aborted) return;
      progress.openedAt = performance.now();
      this.status = "open";
      this.#tell((user) => user.opened());
      while (!signal.aborted) {
        const { done, value } = await messages.next();
        if (done || signal.aborted) return;
        const position = (this.latest = this.position = { message: value, cursor: args.cursor });
        progress.hadMessage = true;
        progress.movedCursor = position.cursor !== cursor;
        for (const user of [...this.users]) {
          if (!this.users.has(user)) continue;
          const taking = guard.during(this.channel, () => user.take(position));
          if (taking) await taking;
        }
        this.flushSoon();
        if (++this.#burst >= MAX_BURST) await delay(0, signal);
      }
    } finally {
      this.#closing.signal.removeEventListener("abort", abort);
      abort();
    }
  }
}

/** The iterator, which is ended at an abort: that is how one that takes no signal learns of it. */
function iteratorOf(messages: AsyncIterable<unknown>, signal: AbortSignal): AsyncIterator<unknown> {
  // Older Hermes lacks the symbol, and Babel then gives async generators this name in its place.
  const key: typeof Symbol.asyncIterator = Symbol.asyncIterator ?? "@@asyncIterator";
  if (typeof messages?.[key] !== "function") {
    const message = `a channel must give an async iterable, but gave ${typeof messages}`;
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  const iterator = messages[key]();
  // Nobody is left to hear of a failure to close.
  const end = (): void => void (async () => iterator.return?.())().catch(() => {});
  if (signal.aborted) end();
  else signal.addEventListener("abort", end);
  return iterator;
}
