import { HeadwaterError } from "@headwater/core";
import type { OnError } from "../common/reporter";
import { newStamp, witness } from "../common/stamps";
import { entriesUnder, type TextStorage } from "../storage/text-storage";
import {
  byOrder,
  failureOf,
  type Notice,
  type OutboxFailure,
  readStored,
  type Stored,
  writeStored,
} from "./outbox-format";
import type { Screen } from "./screen";

/** An entry as this tab knows it. */
export interface Item extends Stored {
  /** Why this release can't send it. Never stored, since another release may be able to. */
  readonly obstacle?: HeadwaterError | undefined;
  /** Why this tab's last attempt failed. */
  readonly lastError?: OutboxFailure | undefined;
}

export interface QueueSettings {
  readonly storage: TextStorage;
  /** Of this owner's keys. */
  readonly prefix: string;
  readonly screen: Screen;
  readonly onError: OnError;
  /** Runs storage work in turn, so that a slow read never undoes a later change. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result>;
  notify(notice: Notice): void;
  onChange(): void;
  /** This tab has delivered, failed or discarded an entry. */
  onSettled(id: string): void;
}

/** One owner's entries: this tab's picture of what the storage holds, and the changes to it. */
export class Queue {
  readonly #stored = new Map<string, Item>();
  /** Accepted by a call here, and not yet stored. */
  readonly #unstored = new Map<string, Item>();
  /** When the server took each entry whose deletion has yet to succeed. */
  readonly #delivered = new Map<string, number>();
  #sorted: Item[] | undefined;
  #isLoaded = false;
  #isClosed = false;

  constructor(readonly settings: QueueSettings) {}

  /** In the order of sending. */
  get items(): Item[] {
    return [...this.#inOrder, ...this.#unstored.values()];
  }

  get #inOrder(): Item[] {
    return (this.#sorted ??= [...this.#stored.values()].sort(byOrder));
  }

  /** The entry to send next. One that only another release can send holds up those behind it. */
  get head(): Item | undefined {
    const first = this.#inOrder.find(({ failure }) => !failure);
    return first?.obstacle ? undefined : first;
  }

  /** The owner has changed. Work in flight still reaches the storage, but nothing more is shown. */
  close(): void {
    this.#isClosed = true;
  }

  add(entry: Stored): Promise<void> {
    this.#unstored.set(entry.id, entry);
    this.#changed();
    return this.settings.inTurn(async () => {
      try {
        // The clock may have gone back since the stored entries were made.
        if (!this.#isLoaded) await this.#load();
        await this.#put({ ...entry, order: this.#nextOrder() });
      } finally {
        if (this.#unstored.delete(entry.id)) this.#changed();
      }
    });
  }

  load(): Promise<void> {
    return this.settings.inTurn(() => this.#load());
  }

  /** Reads one entry again, and gives it if it is still there. */
  check(id: string): Promise<Item | undefined> {
    return this.settings.inTurn(() => this.#check(id));
  }

  hear(notice: Notice): Promise<unknown> {
    const { prefix, inTurn } = this.settings;
    if (!notice.key.startsWith(prefix)) return Promise.resolve();
    const id = notice.key.slice(prefix.length);
    return inTurn(async () => {
      if (notice.event === "stored") return this.#check(id);
      if (notice.event === "sent") {
        witness(notice.at);
        return this.#conclude(this.#stored.get(id) ?? this.#open(id, notice.text), notice.at);
      }
      this.#set(id, undefined);
      return this.#changed();
    });
  }

  noteError(id: string, error: unknown): void {
    const item = this.#stored.get(id);
    if (item) this.#set(id, { ...item, lastError: failureOf(error) });
    this.#changed();
  }

  /** Takes out an entry that this tab has delivered. */
  remove(item: Item): Promise<void> {
    const { storage, prefix, inTurn, notify } = this.settings;
    const key = prefix + item.id;
    return inTurn(async () => {
      const at = this.#delivered.get(item.id) ?? newStamp();
      if (!this.#delivered.has(item.id)) {
        this.#delivered.set(item.id, at);
        // Cleans first: after a crash between the two, a repeat is harmless and a lost clean is not.
        await this.#conclude(item, at);
      }
      await storage.delete(key);
      this.#delivered.delete(item.id);
      notify({ event: "sent", key, at, text: writeStored(item) });
      this.settings.onSettled(item.id);
    });
  }

  fail(id: string, failure: OutboxFailure): Promise<void> {
    return this.settings.inTurn(async () => {
      const item = await this.#check(id);
      if (item) await this.#put({ ...item, failure });
      this.settings.onSettled(id);
    });
  }

  retry(id: string): Promise<void> {
    return this.settings.inTurn(async () => {
      const item = await this.#check(id);
      if (item?.obstacle) throw item.obstacle;
      if (!item?.failure) return;
      await this.#put({
        ...item,
        order: this.#nextOrder(),
        failure: undefined,
        lastError: undefined,
      });
    });
  }

  discard(id: string): Promise<void> {
    const { storage, prefix, inTurn, notify } = this.settings;
    return inTurn(async () => {
      await storage.delete(prefix + id);
      notify({ event: "discarded", key: prefix + id });
      this.settings.onSettled(id);
      this.#set(id, undefined);
      this.#changed();
    });
  }

  #nextOrder(): number {
    return Math.max(Date.now(), (this.#inOrder.at(-1)?.order ?? 0) + 1);
  }

  async #put(entry: Item): Promise<void> {
    const { storage, prefix, notify } = this.settings;
    await storage.set(prefix + entry.id, writeStored(entry));
    notify({ event: "stored", key: prefix + entry.id });
    this.#unstored.delete(entry.id);
    this.#set(entry.id, entry);
    this.#changed();
  }

  async #load(): Promise<void> {
    const { storage, prefix } = this.settings;
    // An entry that can't be read now may be readable later, and nothing may overtake it.
    const texts = await entriesUnder(storage, prefix, (error) => {
      throw error;
    });
    const gone = [...this.#stored.values()].filter(({ id }) => !texts.has(prefix + id));
    for (const item of gone) await this.#conclude(item, newStamp());
    for (const [key, text] of texts) this.#take(key.slice(prefix.length), text);
    this.#isLoaded = true;
    this.#changed();
  }

  async #check(id: string): Promise<Item | undefined> {
    const { storage, prefix } = this.settings;
    const text = await storage.get(prefix + id);
    const known = this.#stored.get(id);
    if (text !== undefined && text !== null) this.#take(id, text);
    // Another tab took it out, and its notice is late or lost.
    else if (known) await this.#conclude(known, newStamp());
    this.#changed();
    return this.#stored.get(id);
  }

  #take(id: string, text: unknown): void {
    if (this.#delivered.has(id)) return;
    const known = this.#stored.get(id);
    const item = this.#open(id, text);
    if (known?.order === item.order && !known.failure === !item.failure) return;
    if (item.obstacle) this.settings.onError(item.obstacle);
    this.#set(id, item);
  }

  #open(id: string, text: unknown): Item {
    let entry: Stored = { id, order: 0, createdAt: 0, handler: "", payload: undefined };
    try {
      entry = readStored(id, text);
      if (this.settings.screen.handlers.has(entry.handler)) return entry;
      const message = `outbox entry ${id} is for "${entry.handler}", which has no handler`;
      throw new HeadwaterError("UNKNOWN_HANDLER", undefined, message);
    } catch (error) {
      const obstacle = error as HeadwaterError;
      // No release will ever send a damaged entry, so nothing waits behind it.
      return {
        ...entry,
        obstacle,
        ...(obstacle.code === "CORRUPT_ENTRY" && { failure: failureOf(error) }),
      };
    }
  }

  /** Takes out an entry that the server has, and cleans what it changed. */
  async #conclude(item: Item, at: number): Promise<void> {
    this.#set(item.id, undefined);
    if (!this.#isClosed && !item.obstacle) await this.settings.screen.delivered(item, at);
    this.#changed();
  }

  #set(id: string, item: Item | undefined): void {
    if (item) this.#stored.set(id, item);
    else this.#stored.delete(id);
    this.#sorted = undefined;
  }

  #changed(): void {
    if (!this.#isClosed) this.settings.onChange();
  }
}
