import {
  HeadwaterError,
  parseData,
  type Parser,
  type Provider,
  type WriteRecord,
} from "@headwater/core";
import {
  abortReason,
  confirmedDataOf,
  isMocked,
  isSubscribed,
  metaOf,
  queryKeyOf,
  scopeOf,
  setDataOf,
} from "@headwater/core/addon";
import type { Channel, Dictionary } from "./channel";
import type { ChannelStatus, Connection, Position, User } from "./connection";
import { contain, report } from "./errors";
import { type Hub, hubOf, type Member } from "./hub";

/** What a live provider, its children and their twins have in common. */
export interface Definition {
  readonly channel: Channel;
  readonly parse?: Parser<unknown>;
  reduce?(data: unknown, message: unknown, query: Dictionary): unknown;
  onError?(error: unknown, query: Dictionary): void;
  onStatus?(status: ChannelStatus, query: Dictionary): void;
}

interface Reader {
  resolve(data: unknown): void;
  reject(error: unknown): void;
}

/** Turns a connection's messages into one provider's data, while a subscriber or read wants it. */
export class Feed implements User, Member {
  readonly #provider: Provider;
  readonly #definition: Definition;
  readonly #hub: Hub;
  readonly #readers = new Set<Reader>();
  /** The writes that have edited the provider since its last message, and have not failed. */
  readonly #writes = new Set<WriteRecord>();
  #connection: Connection | undefined;
  /** Whether it is a reset, and not the app, that will make the next connection. */
  #afterReset = false;
  #status: ChannelStatus = "closed";
  #queue: { message: unknown; position: Position }[] = [];
  #parsing: Promise<void> | undefined;
  /** The place in the stream that the data has reached. */
  #position: Position | undefined;
  /** Whether the provider's data is what the next message builds on. */
  #current = false;
  #finished = false;
  /** A final failure, held for the reads that its clean sets off. */
  #failure: { error: unknown } | undefined;

  constructor(provider: Provider, definition: Definition) {
    this.#provider = provider;
    this.#definition = definition;
    this.#hub = hubOf(scopeOf(provider));
    this.#hub.feeds.set(provider, this);
  }

  read(signal: AbortSignal): unknown {
    if (this.#failure) throw this.#failure.error;
    if (this.#connection && this.#current) {
      // Messages have kept the data up to date, so there is nothing to fetch.
      if (isSubscribed(this.#provider)) return confirmedDataOf(this.#provider);
      // The connection was only waiting to be closed.
      this.#leave();
    }
    return new Promise((resolve, reject) => {
      const reader = { resolve, reject };
      this.#readers.add(reader);
      signal.addEventListener("abort", () => {
        this.#readers.delete(reader);
        if (this.#connection) this.#hub.reviewSoon(this.#provider);
        reject(abortReason(signal));
      });
      if (this.#connection) this.#connection.startNow();
      else {
        this.#forget();
        this.#join();
      }
      if (this.#status === "open") this.#showInitial();
    });
  }

  review(): void {
    this.#failure = undefined;
    const wanted = this.#readers.size > 0 || isSubscribed(this.#provider);
    if (!wanted || isMocked(this.#provider)) return this.#leave();
    // A subscriber who is served from the cache makes no read, but expects updates.
    if (this.#connection || this.#finished || metaOf(this.#provider).stale) return;
    this.#current = true;
    this.#join();
  }

  /** A new mock cleans the provider, and from then on no message may replace what the mock gives. */
  cleaned(): void {
    if (!isMocked(this.#provider)) return;
    this.reset();
    // Not within the clean, which has yet to reach all that it must.
    this.#answer((reader) => reader.resolve(Promise.resolve().then(() => this.#provider.read())));
  }

  edited(write: WriteRecord): void {
    if (write.status === "failed") this.#writes.delete(write);
    else if (write.status === "pending" && this.#connection) this.#writes.add(write);
  }

  /** Whether a write's message is still to come, so that the data lacks the write's change. */
  get awaitsMessage(): boolean {
    const provider = this.#provider;
    return this.#writes.size > 0 && this.#current && isSubscribed(provider) && !isMocked(provider);
  }

  reset(): void {
    this.#afterReset = isSubscribed(this.#provider);
    this.#leave();
    this.#forget();
  }

  dispose(): void {
    this.reset();
  }

  #forget(): void {
    this.#position = this.#failure = undefined;
    this.#current = this.#finished = false;
  }

  #join(): void {
    const { channel, reduce } = this.#definition;
    const provider = this.#provider;
    const { message, cursor } = this.#position ?? {};
    const from = message === undefined && cursor === undefined ? undefined : this.#position;
    const connection = this.#hub.connect(channel, {
      query: provider.queryValue,
      queryKey: queryKeyOf(provider),
      from,
      exact: !!reduce,
      afterReset: this.#afterReset,
    });
    this.#connection = connection;
    this.#afterReset = false;
    // The stream may give a cursor before any message, and a later subscriber resumes from that.
    if (!from && !connection.latest) this.#position = connection.position;
    this.#hub.members.add(this);
    connection.users.add(this);
    if (connection.latest && connection.latest !== from) {
      const taking = this.take(connection.latest);
      void Promise.resolve(taking).then(() => connection.flushSoon());
    }
    this.#setStatus(connection.status);
  }

  #leave(): void {
    const connection = this.#connection;
    this.#connection = this.#parsing = undefined;
    this.#queue = [];
    this.#writes.clear();
    this.#hub.members.delete(this);
    connection?.leave(this);
    this.#setStatus("closed");
  }

  #setStatus(status: ChannelStatus): void {
    if (status === this.#status) return;
    this.#status = status;
    contain(() => this.#definition.onStatus?.(status, this.#provider.queryValue));
  }

  take(position: Position): void | Promise<void> {
    const { parse } = this.#definition;
    if (!parse) return void this.#queue.push({ message: position.message, position });
    const connection = this.#connection;
    return (this.#parsing = Promise.resolve(this.#parsing)
      .then(() => parseData(parse, position.message, this.#provider.id))
      .then(
        (message) =>
          void (connection === this.#connection && this.#queue.push({ message, position })),
        (error) => void (connection === this.#connection && this.warned(error)),
      ));
  }

  flush(): void {
    if (!this.#queue.length) return;
    const { reduce } = this.#definition;
    const query = this.#provider.queryValue;
    let data = this.#current ? confirmedDataOf(this.#provider) : this.#provider.initialState?.data;
    let changed = false;
    for (const { message, position } of this.#queue.splice(0)) {
      this.#position = position;
      try {
        data = reduce ? reduce(data, message, query) : message;
        changed = true;
      } catch (error) {
        this.warned(error);
      }
    }
    if (!changed || !this.#connection) return;
    // Nothing says which message is a write's own. To wait for a later one could show it twice.
    this.#writes.clear();
    this.#show(data);
  }

  #show(data: unknown): void {
    this.#current = true;
    // Not left to the readers' runs: the next message may need the data before those resume.
    setDataOf(this.#provider, data);
    this.#answer((reader) => reader.resolve(this.#provider.state.data));
  }

  /** A quiet channel must not keep subscribers loading if there is initial data to show. */
  #showInitial(): void {
    if (this.#current || this.#queue.length || !isSubscribed(this.#provider)) return;
    const data = this.#provider.initialState?.data;
    if (data !== undefined) this.#show(data);
  }

  #answer(settle: (reader: Reader) => void): void {
    if (!this.#readers.size) return;
    this.#readers.forEach(settle);
    this.#readers.clear();
    this.#hub.reviewSoon(this.#provider);
  }

  opened(): void {
    this.#setStatus("open");
    if (this.#connection) this.#showInitial();
  }

  failed(error: unknown, final: boolean): void {
    contain(() => this.#definition.onError?.(error, this.#provider.queryValue));
    // The handler reset the scope, and the next user must not get this failure.
    if (!this.#connection) return void (this.#afterReset = true);
    const heard = this.#readers.size > 0;
    this.#answer((reader) => reader.reject(error));
    if (!final) return this.#setStatus("retrying");
    this.#leave();
    if (heard) return;
    // Only a read can put an error in the state.
    this.#failure = { error };
    this.#provider.cleanCache({ force: true });
    this.#hub.reviewSoon(this.#provider);
  }

  ended(): void {
    this.#finished = true;
    this.#leave();
    const { id, initialState } = this.#provider;
    const error = new HeadwaterError("CHANNEL_CLOSED", id, "the channel ended with no message");
    const data = initialState?.data;
    this.#answer((reader) => (data === undefined ? reader.reject(error) : reader.resolve(data)));
  }

  warned(error: unknown): void {
    const { channel, onError } = this.#definition;
    this.#hub.guard.failed(channel);
    if (onError) contain(() => onError(error, this.#provider.queryValue));
    else if (!this.#readers.size) report(error);
    this.#answer((reader) => reader.reject(error));
  }
}
