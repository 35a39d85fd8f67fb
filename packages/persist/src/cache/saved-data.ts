import {
  type Address,
  HeadwaterError,
  hydrate,
  type PluginProvider,
  type ScopeHandle,
  serialize,
} from "@headwater/core";
import { later, providerAt, settledDataOf, snapshotEntryOf } from "@headwater/core/addon";
import type { Membership } from "../common/members";
import { newStamp } from "../common/stamps";
import { isStore } from "../state/replica";
import { storageFailure } from "../storage/text-storage";
import type { CoveredAddress, SavedEntry } from "./cache-format";
import type { LogoutRecord } from "./logout-records";
import type { Found } from "./read-through";
import { type Restored, type RestoreSettings, SavedEntries } from "./restore";
import { Saver } from "./saver";
import { SizeBound } from "./size-bound";

export interface SavedDataSettings extends RestoreSettings {
  readonly scope: ScopeHandle;
  readonly addressIfSaved: Membership;
  readonly isLazy: boolean;
  readonly maxSize: number;
}

/** How long after a lazy start the storage is scanned for what has expired. */
const SWEEP_DELAY_MS = 30_000;

/** Saves and restores the fetched data of one scope. */
export class SavedData {
  readonly #entries: SavedEntries;
  readonly #saver: Saver;
  readonly #bound: SizeBound;
  /** For each read of the storage that is under way: the keys changed since, of which it has old news. */
  readonly #readings = new Set<Set<string>>();
  /** The marks of cleans and the deletions that the storage may not have yet. */
  readonly #unwritten = new Map<string, Promise<void>>();
  /** Those that a write has emptied. While one has no data, it has no entry. */
  readonly #emptied = new WeakSet<PluginProvider>();
  /** The dates of the restored entries, which need no saving again when providers take them. */
  readonly #restoredOn = new Map<string, number>();
  /** Those already reported as holding data that can't be saved. */
  readonly #unsavable = new Set<string>();
  /** The eager restore, while it is under way. */
  #restoring: Promise<Found | undefined> | undefined;
  #sweeping: Promise<void> | undefined;
  #stopSweep: (() => void) | undefined;
  /** The latest date of any entry that this tab has saved or restored. */
  #latestDate = 0;
  #isStopped = false;

  constructor(
    readonly settings: SavedDataSettings,
    /** Takes an entry that turns out to be a store's. */
    readonly onState: (entry: SavedEntry) => void,
  ) {
    const { storage, keys, span, onError, maxSize } = settings;
    this.#entries = new SavedEntries(settings);
    this.#bound = new SizeBound(maxSize);
    this.#saver = new Saver(storage, keys, span, onError, (batch) => {
      this.#bound.wrote(batch);
      return this.#bound.needsScan ? this.#sweep() : undefined;
    });
  }

  /** Restores what start-up needs, and places it once `first` has resolved. */
  async restore(first: Promise<unknown>): Promise<void> {
    const { isLazy } = this.settings;
    const reading = this.#reading(async () => {
      const restored = await (isLazy ? this.#entries.readOldStates() : this.#readAll());
      await first;
      return restored;
    }, true);
    if (isLazy) this.#stopSweep = later(SWEEP_DELAY_MS, () => void this.#sweep());
    else this.#restoring = reading.catch(() => undefined);
    await reading.finally(() => (this.#restoring = undefined));
  }

  /** Shows the entries at these addresses in their providers. It never rejects. */
  lookUp(addresses: readonly CoveredAddress[]): Promise<Found | undefined> {
    // A storage that can't be read has been reported by the restore, or will be by the next save.
    return (
      this.#restoring ??
      this.#reading(() => this.#entries.readSome(addresses), true).catch(() => undefined)
    );
  }

  /** Queues a provider's entry, unless its data is that very entry. */
  save(provider: PluginProvider, address: CoveredAddress, fetchedOn?: number): void {
    const key = this.settings.keys.entry(address);
    if (fetchedOn !== undefined && this.#restoredOn.get(key) === fetchedOn) return;
    this.#latestDate = Math.max(this.#latestDate, fetchedOn ?? 0, Date.now());
    for (const changed of this.#readings) changed.add(key);
    this.#saver.queue(key, (span) => this.#textOf(provider, span, address.cover));
  }

  /** Deletes the entry of a provider that a write has emptied. */
  remove(provider: PluginProvider, address: Address): void {
    this.#emptied.add(provider);
    this.save(provider, address);
    this.#writeNow(this.settings.keys.entry(address));
  }

  markCleaned(address: Address): void {
    const key = this.settings.keys.cleaned(address);
    // The mark must cover what was fetched before the clock was put back.
    const at = (this.#latestDate = Math.ceil(Math.max(Date.now(), this.#latestDate)));
    for (const changed of this.#readings) changed.add(key);
    this.#saver.queue(key, () => `${at}`);
    this.#writeNow(key);
  }

  /** For a change without which old data would pass for current, after a reload or in a lookup. */
  #writeNow(key: string): void {
    const written = this.#saver.flush();
    this.#unwritten.set(key, written);
    void written.then(() => this.#unwritten.get(key) === written && this.#unwritten.delete(key));
  }

  flush(): Promise<void> {
    return this.#saver.flush();
  }

  /** Drops all that was read or is yet to be saved. */
  forget(): void {
    this.#readings.clear();
    this.#restoredOn.clear();
    this.#restoring = undefined;
    this.#latestDate = 0;
    this.#saver.forget();
  }

  wipe(kept?: LogoutRecord): Promise<void> {
    return this.#saver.wipe(kept);
  }

  stop(): Promise<void> {
    this.#isStopped = true;
    this.#stopSweep?.();
    return this.flush();
  }

  #textOf(provider: PluginProvider, span: number, cover?: string): string | undefined | null {
    const { addressIfSaved, onError } = this.settings;
    const entry = snapshotEntryOf(provider, { filter: (each) => !!addressIfSaved(each) });
    if (!entry) return this.#emptied.has(provider) ? undefined : null;
    try {
      // What the server has taken must not vanish in a reload before the next read.
      return serialize({
        ...entry,
        data: settledDataOf(provider),
        span,
        ...this.settings.span.stamp,
        savedAt: newStamp(),
        ...(cover && { cover }),
      });
    } catch (cause) {
      const message = `its data isn't saved (${(cause as Error).message})`;
      if (!this.#unsavable.has(entry.id)) {
        onError(new HeadwaterError("UNSERIALIZABLE", entry.id, message, { cause }));
      }
      this.#unsavable.add(entry.id);
      return undefined;
    }
  }

  async #readAll(): Promise<Restored | undefined> {
    const restored = await this.#entries.readAll();
    for (const key of restored ? this.#bound.surplus(restored) : [])
      restored!.repairs.set(key, undefined);
    return restored;
  }

  /** Deletes what is void, expired or over the bound. */
  #sweep(): Promise<void> {
    const sweep = async (): Promise<void> => {
      await this.#reading(() => this.#readAll(), false);
      this.#sweeping = undefined;
      await this.#saver.write();
    };
    return (this.#sweeping ??= sweep().catch((cause) => {
      this.#sweeping = undefined;
      this.settings.onError(storageFailure("couldn't prune the saved cache", cause));
    }));
  }

  /** Makes one read of the storage, queues its repairs and, if it `places`, fills the providers. */
  async #reading(
    read: () => Promise<Restored | undefined>,
    places: boolean,
  ): Promise<Found | undefined> {
    const changed = new Set(this.#unwritten.keys());
    this.#readings.add(changed);
    const restored = await read().catch((error: unknown) => {
      this.#readings.delete(changed);
      throw error;
    });
    if (!this.#readings.delete(changed) || !restored || (places && this.#isStopped))
      return undefined;
    for (const [key, text] of restored.repairs) {
      if (!changed.has(key) && !this.#saver.isQueued(key)) this.#saver.queue(key, () => text);
    }
    for (const { updatedAt } of restored.entries.values())
      this.#latestDate = Math.max(this.#latestDate, updatedAt);
    return places ? this.#place(restored.entries, changed) : undefined;
  }

  #place(entries: Restored["entries"], changed: ReadonlySet<string>): Found {
    const { scope, keys, addressIfSaved, span } = this.settings;
    const { serial } = span;
    const wanted = new Map<string, SavedEntry>();
    for (const [key, entry] of entries) {
      // A subscriber of a store may have logged out.
      if (serial !== span.serial) return () => undefined;
      const root = providerAt(scope, { id: entry.id, keys: [] });
      if (changed.has(key) || (root && !addressIfSaved(root))) continue;
      if (root && isStore(root)) {
        if (!entry.keys.length) this.onState(entry);
        continue;
      }
      const wasCleaned = changed.size && keys.covering(entry).some((mark) => changed.has(mark));
      wanted.set(key, wasCleaned ? { ...entry, stale: true } : entry);
      this.#restoredOn.set(key, entry.updatedAt);
      span.logouts.hasTakenData = true;
    }
    if (wanted.size && serial === span.serial)
      hydrate({ version: 1, entries: [...wanted.values()] }, { scope, saved: true });
    return (address) => (serial === span.serial ? wanted.get(keys.entry(address)) : undefined);
  }
}
