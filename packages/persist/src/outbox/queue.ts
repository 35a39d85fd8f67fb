import { HeadwaterError } from "@headwater/core";
import { needsSerializer } from "@headwater/core/addon";
import type { OnError } from "../common/reporter";
import { newStamp, witness } from "../common/stamps";
import { entriesUnder, keysUnder, type TextStorage } from "../storage/text-storage";
import { Entries, isStored, type Item } from "./entries";
import type { Delivery } from "./entry-write";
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

export interface QueueSettings {
  readonly storage: TextStorage;
  /** Of this owner's keys. */
  readonly prefix: string;
  readonly screen: Screen;
  readonly onError: OnError;
  /** Runs storage work in turn, so that a slow read never undoes a later change. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result>;
  /** `isOfSharedStore` says that the entry edits a store that `syncTabs` shares. */
  notify(notice: Notice, isOfSharedStore?: boolean): void;
  onChange(): void;
  /** This tab has delivered, failed or discarded an entry. */
  onSettled(id: string): void;
}

interface Concluded {
  readonly at: number;
  readonly isOfSharedStore: boolean;
}

const isMissing = (text: unknown): boolean => text === undefined || text === null;

/** One owner's entries: this tab's picture of what the storage holds, and the changes to it. */
export class Queue {
  readonly entries: Entries = new Entries();
  /** The entries that the server has, and whose deletion has yet to succeed. */
  readonly #delivered = new Map<string, Concluded>();
  /** The key that this tab stored last, and those that other tabs did. */
  #lastStored: string | undefined;
  readonly #lastHeard = new Set<string>();
  #isLoaded = false;
  #isClosed = false;

  constructor(readonly settings: QueueSettings) {}

  /** The owner has changed. Work in flight still reaches the storage, but nothing more is shown. */
  close(): void {
    this.#isClosed = true;
  }

  add(entry: Stored): Promise<void> {
    this.entries.accept(entry);
    this.#changed();
    return this.settings.inTurn(async () => {
      try {
        // The clock may have gone back since the stored entries were made.
        if (!this.#isLoaded) await this.#load();
        await this.#put({ ...entry, order: this.entries.nextOrder() });
      } catch (error) {
        this.#set(entry.id, undefined);
        throw error;
      }
    });
  }

  load(): Promise<void> {
    return this.settings.inTurn(() => this.#load());
  }

  /** As `load`, but it reads only the entries that are new to this tab. */
  catchUp(): Promise<void> {
    return this.settings.inTurn(() => this.#catchUp());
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
      if (notice.event === "stored") {
        // If the notice before this one was lost, this entry must not overtake that one's.
        if (notice.after && !this.#lastHeard.delete(notice.after)) await this.#catchUp();
        this.#lastHeard.add(notice.key);
        return this.#check(id);
      }
      if (notice.event === "sent") {
        witness(notice.at);
        return this.#conclude(this.entries.get(id) ?? this.#open(id, notice.text), {
          at: notice.at,
          isOwn: false,
        });
      }
      return this.#drop(id);
    });
  }

  /** Notes an attempt that left it open whether the server has the entry. */
  noteError(sent: Item, error: unknown): void {
    const item = this.entries.get(sent.id);
    if (item) this.#set(item.id, { ...item, lastError: failureOf(error) });
    else this.#doubt(sent);
  }

  /** Takes out an entry that this tab has delivered. */
  remove(item: Item): Promise<void> {
    const { storage, prefix, inTurn, notify } = this.settings;
    const key = prefix + item.id;
    return inTurn(async () => {
      // Cleans first: after a crash between the two, a repeat is harmless and a lost clean is not.
      const concluded = this.#delivered.get(item.id) ?? (await this.#concludeOwn(item));
      if (!concluded) return;
      this.#delivered.set(item.id, concluded);
      await storage.delete(key);
      this.#delivered.delete(item.id);
      const { at, isOfSharedStore } = concluded;
      notify({ event: "sent", key, at, text: writeStored(item) }, isOfSharedStore);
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
        order: this.entries.nextOrder(),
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
      this.#drop(id);
    });
  }

  /** Takes out an entry that has been discarded. */
  #drop(id: string): void {
    const item = this.entries.get(id);
    this.#set(id, undefined);
    if (item?.lastError && !item.failure) this.#doubt(item);
  }

  #doubt(item: Item): void {
    if (!this.#isClosed) this.settings.screen.doubt(item);
  }

  async #put(entry: Item): Promise<void> {
    const { storage, prefix, notify } = this.settings;
    await storage.set(prefix + entry.id, writeStored(entry));
    notify({ event: "stored", key: prefix + entry.id, after: this.#lastStored });
    this.#lastStored = prefix + entry.id;
    this.#set(entry.id, entry);
  }

  async #load(): Promise<void> {
    const { storage, prefix } = this.settings;
    // An entry that can't be read now may be readable later, and nothing may overtake it.
    const texts = await entriesUnder(storage, prefix, (error) => {
      throw error;
    });
    await this.#takeAll(new Set(texts.keys()), texts);
  }

  async #catchUp(): Promise<void> {
    if (!this.#isLoaded) return this.#load();
    const { storage, prefix } = this.settings;
    const keys = await keysUnder(storage, prefix);
    const unknown = keys.filter((key) => {
      const known = this.entries.get(key.slice(prefix.length));
      // The serializer that an entry lacked may have been added since.
      return !known || needsSerializer(known.obstacle);
    });
    const texts = await Promise.all(unknown.map((key) => storage.get(key)));
    await this.#takeAll(new Set(keys), new Map(unknown.map((key, at) => [key, texts[at]])));
  }

  /** Takes in what the storage holds: all its `keys`, and the `texts` of some. */
  async #takeAll(keys: ReadonlySet<string>, texts: ReadonlyMap<string, unknown>): Promise<void> {
    const { prefix } = this.settings;
    const gone = this.entries.stored().filter(({ id }) => !keys.has(prefix + id));
    for (const item of gone.sort(byOrder)) await this.#concludeMissing(item);
    const items = [...texts].flatMap(([key, text]) => this.#news(key.slice(prefix.length), text));
    for (const item of items.sort(byOrder)) this.entries.set(item.id, item);
    this.#isLoaded = true;
    this.#changed();
  }

  async #check(id: string): Promise<Item | undefined> {
    const { storage, prefix } = this.settings;
    const text = await storage.get(prefix + id);
    const known = this.entries.get(id);
    if (isMissing(text) && known && isStored(known)) await this.#concludeMissing(known);
    for (const item of this.#news(id, text)) this.#set(id, item);
    return this.entries.get(id);
  }

  /** The entry in a stored text, unless this tab knows it as it is. */
  #news(id: string, text: unknown): [Item] | [] {
    if (isMissing(text) || this.#delivered.has(id)) return [];
    const known = this.entries.get(id);
    const item = this.#open(id, text);
    if (known?.order === item.order && !known.failure === !item.failure) return [];
    if (item.obstacle) this.settings.onError(item.obstacle);
    return [item];
  }

  #open(id: string, text: unknown): Item {
    let entry: Stored = { id, order: 0, createdAt: 0, handler: "", payload: undefined };
    try {
      entry = readStored(id, text);
      if (this.settings.screen.handlers.has(entry.handler)) return entry;
      const message = `outbox entry ${id} is for "${entry.handler}", which has no handler. Add that handler, or discard the entry`;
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

  /**
   * Gives nothing if a logout or a stop has taken the entry off the screen, and with it any edit of a
   * store. The entry then stays stored, and a resend will make that edit.
   */
  async #concludeOwn(item: Item): Promise<Concluded | undefined> {
    const { prefix, screen, notify } = this.settings;
    while (screen.lifting) await screen.lifting;
    const replicators = screen.replicatorsOf(item.id);
    const isOfSharedStore = replicators.some(({ by }) => by === "messages");
    if (isOfSharedStore) notify({ event: "delivering", key: prefix + item.id }, true);
    // The edit must build on the last sender's, whose message may be late.
    for (const each of replicators) await each.pull?.();
    if (this.#isClosed) return undefined;
    const at = newStamp();
    await this.#conclude(item, { at, isOwn: true });
    for (const each of replicators) await each.flush?.();
    return { at, isOfSharedStore };
  }

  /** Another tab took the entry out, and its notice is late or lost. */
  #concludeMissing(item: Item): Promise<void> {
    return this.#conclude(item, { at: newStamp(), isOwn: false });
  }

  /** Takes out an entry that the server has, and cleans what it changed. */
  async #conclude(item: Item, delivery: Delivery): Promise<void> {
    const { screen } = this.settings;
    // An edit of client state is kept only if it is on show.
    while (screen.lifting) await screen.lifting;
    this.entries.set(item.id, undefined);
    if (!this.#isClosed && !item.obstacle) await screen.delivered(item, delivery);
    this.#changed();
  }

  #set(id: string, item: Item | undefined): void {
    this.entries.set(id, item);
    this.#changed();
  }

  #changed(): void {
    if (!this.#isClosed) this.settings.onChange();
  }
}
