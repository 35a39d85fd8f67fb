import { later } from "@headwater/core/addon";
import type { OnError } from "../common/reporter";
import {
  applyChanges,
  deleteKeys,
  keysUnder,
  storageFailure,
  type TextStorage,
  textsAt,
} from "../storage/text-storage";
import { type CacheKeys, isWithin, readEntry } from "./cache-format";
import type { LogoutRecord } from "./logout-records";
import type { Span } from "./span";

/** Gives a key's text when the batch is written: `undefined` to delete it, `null` to leave it. */
export type Change = (span: number) => string | undefined | null;

export type Batch = Map<string, string | undefined>;

export const BATCH_MS = 100;

/** Writes changes in batches, one batch at a time. A key that changes often is written once. */
export class Saver {
  #queued = new Map<string, Change>();
  #writing: Promise<void> = Promise.resolve();
  /** The last batch that the storage was given. */
  #inFlight: Promise<void> | undefined;
  #checking: Promise<void> | undefined;
  /** The batch that is yet to be taken. */
  #next: Promise<void> | undefined;
  #stopTimer: (() => void) | undefined;
  /** The key whose failure was reported. Until it has been saved, no other is. */
  #failing: string | undefined;

  constructor(
    readonly storage: TextStorage,
    readonly keys: CacheKeys,
    readonly span: Span,
    readonly onError: OnError,
    readonly onWritten: (batch: Batch) => Promise<void> | undefined,
  ) {}

  queue(key: string, change: Change): void {
    this.#queued.set(key, change);
    this.#stopTimer ??= later(BATCH_MS, () => void this.flush());
  }

  /** Resolves when all that is queued now has been written, or has failed. */
  async flush(): Promise<void> {
    await this.write();
    await this.#checking;
  }

  /** As `flush`, but it doesn't wait for what follows a batch. */
  write(): Promise<void> {
    return (this.#next ??= this.#writing =
      this.#writing.then(async () => {
        // What has been queued since a clear must be written after it, not deleted by it.
        if (this.#queued.size && this.span.count === undefined) await this.#awaitSpan();
        this.#next = undefined;
        const batch = this.#takeBatch();
        await (this.#inFlight = this.#write(batch));
        // The next batch doesn't wait for the check, since the page may be closing by then.
        if (batch.size)
          this.#checking = Promise.all([this.#checking, this.#check(batch)]).then(() => {});
      }));
  }

  isQueued(key: string): boolean {
    return this.#queued.has(key);
  }

  /** Drops what is queued. */
  forget(): void {
    this.#queued.clear();
  }

  /** Deletes all that is stored under the prefix, but the client state saved since the logout `kept`. */
  async wipe(kept?: LogoutRecord): Promise<void> {
    const { storage, keys } = this;
    await this.#inFlight;
    const unwanted = new Set(await keysUnder(storage, keys.prefix));
    unwanted.delete(keys.cleared);
    if (kept) for (const key of await this.#statesSince(kept, unwanted)) unwanted.delete(key);
    await deleteKeys(storage, [...unwanted]);
    this.#failing = undefined;
  }

  /** Those of the keys that hold client state from after a logout. */
  async #statesSince({ count, at }: LogoutRecord, stored: Iterable<string>): Promise<string[]> {
    const since: string[] = [];
    const judge = async (key: string): Promise<void> => {
      const parsed = this.keys.parse(key);
      if (parsed.kind !== "state" || !parsed.span) return;
      // State with a lower count may have been saved before this logout's count was raised, or after
      // a later logout that overtook this one.
      const isSince =
        parsed.span >= count ||
        (readEntry(key, parsed.address, await this.storage.get(key)).logoutAt ?? 0) >= at;
      if (isSince) since.push(key);
    };
    // What can't be read may be the last user's, so it isn't kept.
    await Promise.allSettled([...stored].map(judge));
    return since;
  }

  async #awaitSpan(): Promise<void> {
    const { span } = this;
    try {
      for (let serial; serial !== span.serial; await span.check()) serial = span.serial;
    } catch (cause) {
      const [key] = this.#queued.keys();
      if (key) this.#report(key, cause);
    }
  }

  #takeBatch(): Batch {
    const batch: Batch = new Map();
    const queued = this.#queued;
    const { count } = this.span;
    this.#queued = new Map();
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    if (count === undefined) return batch;
    for (const [key, change] of queued) {
      const text = change(count);
      if (text !== null) batch.set(key, text);
    }
    return batch;
  }

  /** If another tab has logged out, the batch is void. This takes it off the disk as well. */
  async #check(batch: Batch): Promise<void> {
    const { storage, keys, span } = this;
    try {
      if (await span.check({ isQuick: true })) return await this.onWritten(batch);
      const entries = [...batch.keys()].filter((key) => keys.parse(key).kind === "entry");
      const stored = await textsAt(storage, entries, () => {});
      await deleteKeys(
        storage,
        entries.filter((key) => stored.has(key) && stored.get(key) === batch.get(key)),
      );
    } catch {
      // Whoever reads the batch makes the same check.
    }
  }

  #report(key: string, cause: unknown): void {
    if (this.#failing !== undefined) return;
    this.#failing = key;
    this.onError(storageFailure(`couldn't save ${key}`, cause));
  }

  async #write(batch: Batch): Promise<void> {
    const { storage } = this;
    try {
      if (storage.update && batch.size > 1) {
        await storage.update(batch);
        if (batch.has(this.#failing!)) this.#failing = undefined;
        return;
      }
    } catch {
      // One entry may be too large for the room that is left. It needn't cost the others.
    }
    const length = (key: string): number => batch.get(key)?.length ?? 0;
    const order = [...batch.keys()].sort((a, b) => length(a) - length(b));
    for (const [at, key] of order.entries()) {
      try {
        await applyChanges(storage, new Map([[key, batch.get(key)]]));
        if (key === this.#failing) this.#failing = undefined;
      } catch (cause) {
        return this.#giveUp(order.slice(at), cause);
      }
    }
  }

  /** Reports, and deletes the older copies that would otherwise pass for current after a reload. */
  async #giveUp(unsaved: string[], cause: unknown): Promise<void> {
    const { storage, keys } = this;
    this.#report(unsaved[0]!, cause);
    const cleaned = unsaved.flatMap((key) => {
      const parsed = keys.parse(key);
      return parsed.kind === "cleaned" ? parsed.address : [];
    });
    try {
      const outdated = cleaned.length ? await this.#reachedBy(cleaned) : [];
      await deleteKeys(storage, [...outdated, ...unsaved]);
    } catch {
      // The storage is out of order altogether, which has been reported.
    }
  }

  /** The keys of the entries that the marks of cleans at these addresses would have made stale. */
  async #reachedBy(cleaned: string[]): Promise<string[]> {
    const { storage, keys } = this;
    const roots = cleaned.map((address) => JSON.stringify([JSON.parse(address)[0]]));
    const reached: string[] = [];
    const judge = async (key: string): Promise<void> => {
      const parsed = keys.parse(key);
      if (parsed.kind !== "entry" || parsed.version > keys.version) return;
      const holdsIt = (ancestor: string): boolean => isWithin(parsed.address, ancestor);
      // Only an entry's text names its cover, which is always of the same family.
      const isReached =
        cleaned.some(holdsIt) ||
        (roots.some(holdsIt) &&
          cleaned.includes(readEntry(key, parsed.address, await storage.get(key)).cover!));
      if (isReached) reached.push(key);
    };
    await Promise.allSettled((await keysUnder(storage, keys.prefix)).map(judge));
    return reached;
  }
}
