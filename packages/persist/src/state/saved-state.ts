import { HeadwaterError, type PluginProvider, type Scope, type ScopeHandle } from "@headwater/core";
import { later, metaOf, providerAt } from "@headwater/core/addon";
import type { SavedEntry } from "../cache/cache-format";
import type { RestoreSettings } from "../cache/restore";
import { BATCH_MS } from "../cache/saver";
import { type Channel, openChannel } from "../common/channel";
import type { Membership } from "../common/members";
import { replicatorsOf } from "../common/replicators";
import { type ChangeSource, isStore, type Replica, replicasOf } from "./replica";
import { type Shelf, Shelves, versionOf } from "./shelves";
import { latestOf } from "./stamp-tree";
import { mergeVersions, type Version } from "./versions";

export interface SavedStateSettings extends RestoreSettings {
  readonly scope: ScopeHandle;
  readonly addressIfSaved: Membership;
}

/** Tells other tabs that a store has been saved. */
const NOTICE = { version: 1, event: "saved" };

/** A change to `localStorage` can reach another tab later than a message does. */
const NOTICE_DELAY_MS = 20;

/** Saves and restores the stores of one scope. */
export class SavedState {
  #shelves: Shelves;
  /** The stores to save, each with whether the change is this tab's, which the storage must lack. */
  readonly #unsaved = new Map<Replica, boolean>();
  /** The stores that have been given all that the storage had. */
  readonly #restored = new WeakSet<Replica>();
  /** The stores whose failure has been reported, and that haven't been saved since. */
  readonly #failing = new WeakSet<Replica>();
  readonly #working = new Set<Promise<unknown>>();
  readonly #channel: Channel;
  readonly #stopListening: () => void;
  #stopSaveTimer: (() => void) | undefined;
  #stopReadTimer: (() => void) | undefined;
  /** Until the storage has been read once, this tab's stamps may be behind those of earlier pages. */
  #hasRead = false;
  #isStopped = false;

  constructor(readonly settings: SavedStateSettings) {
    const { scope, keys } = settings;
    this.#shelves = new Shelves(settings);
    this.#stopListening = replicasOf(scope).listen((...change) => this.#changed(...change));
    this.#channel = openChannel(keys.prefix, (notice) => {
      if ((notice as typeof NOTICE | null)?.version !== NOTICE.version) return;
      this.#stopReadTimer ??= later(NOTICE_DELAY_MS, () => this.refresh());
    });
    // The app may have changed a store already, as while it waited to learn who is signed in.
    for (const provider of (scope as Scope).providers.elements as PluginProvider[]) {
      if (isStore(provider) && metaOf(provider).updatedAt)
        this.#changed(replicasOf(scope).of(provider), "app");
    }
  }

  /** Merges in what the storage has of every store. */
  async restore(): Promise<void> {
    await this.#read();
  }

  /** As `restore`. A storage that can't be read has been reported, or will be by the next save. */
  refresh(id?: string): void {
    if (id === undefined) this.#stopReadTimer = void this.#stopReadTimer?.();
    if (!this.#isStopped) this.#track(this.#read(id).catch(() => {}));
  }

  /** Gives a new store what is known of it, and looks for anything newer. */
  created(store: PluginProvider): void {
    this.#place(this.#shelves.of(store.id), false);
    this.refresh(store.id);
  }

  /** Takes a store's entry that was found among the fetched data. */
  adopt(entry: SavedEntry): void {
    const shelf = this.#shelves.of(entry.id);
    shelf.version = mergeVersions(shelf.version, versionOf(entry));
    this.#place(shelf, false);
  }

  /** Resolves when every change so far has been saved, or has failed. */
  async flush(): Promise<void> {
    this.#stopSaveTimer = void this.#stopSaveTimer?.();
    const unsaved = [...this.#unsaved];
    this.#unsaved.clear();
    for (const [replica, isOwn] of unsaved) this.#track(this.#save(replica, isOwn));
    await Promise.all(this.#working);
  }

  /** Drops all that was read or is yet to be saved. */
  forget(): void {
    this.#shelves = new Shelves(this.settings);
    this.#unsaved.clear();
    // Nothing of earlier pages is left to be read.
    this.#hasRead = true;
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#stopListening();
    this.#stopReadTimer?.();
    await this.flush();
    this.#channel.close();
  }

  #changed(replica: Replica, source: ChangeSource): void {
    if (source === "storage" || !this.settings.addressIfSaved(replica.store)) return;
    // Another tab's change is saved by that tab, unless it closes first.
    this.#unsaved.set(replica, this.#unsaved.get(replica) || source !== "tab");
    this.#stopSaveTimer ??= later(BATCH_MS, () => void this.flush());
  }

  #track(work: Promise<unknown>): void {
    this.#working.add(work);
    void work.then(() => this.#working.delete(work));
  }

  /** Gives a store, if it exists, what its shelf has. That `isWhole` if the storage has just been read. */
  #place(shelf: Shelf, isWhole: boolean): void {
    const { scope, addressIfSaved } = this.settings;
    const store = providerAt(scope, { id: shelf.id, keys: [] });
    if (this.#isStopped || !store || !isStore(store) || !addressIfSaved(store)) return;
    const replica = replicasOf(scope).of(store);
    const isFirst = !this.#restored.has(replica);
    if (isWhole && isFirst) this.#restored.add(replica);
    // The app may keep a store to its tab, by the tags of `syncTabs`.
    if (!shelf.version || !(isFirst || replicatorsOf(scope, store).length)) return;
    // What is found later was saved by tabs that are open, and may build on this tab's changes.
    if (isFirst && !this.#hasRead) replica.follow(latestOf(shelf.version.stamps));
    if (isFirst && this.#shelves.isMigrated(shelf)) this.#changed(replica, "app");
    replica.merge(shelf.version, "storage");
  }

  /** Reads the storage and fills the stores. Gives what it holds, unless the span has ended. */
  async #read(...which: Parameters<Shelves["read"]>): Promise<Map<string, Version> | undefined> {
    const shelves = this.#shelves;
    const found = await shelves.read(...which);
    for (const shelf of which[0] === undefined ? shelves.all : [shelves.of(which[0])]) {
      // A subscriber of an earlier store may have logged out.
      if (found && shelves === this.#shelves) this.#place(shelf, true);
    }
    if (found && which[0] === undefined) this.#hasRead = true;
    return shelves === this.#shelves ? found : undefined;
  }

  async #save(replica: Replica, isOwn: boolean): Promise<void> {
    const { storage, span, onError } = this.settings;
    const shelves = this.#shelves;
    const { id } = replica.store;
    try {
      // It writes before it reads, since the page may be closing. Later rounds are for when the
      // storage turns out to lack a change, as after another tab's clear.
      for (let round = 0; ; round++) {
        if (span.count === undefined) await span.check();
        if (span.count === undefined || shelves !== this.#shelves) return;
        const { version } = replica;
        const written = isOwn || round ? await shelves.write(id, version, span.count) : undefined;
        const found = shelves === this.#shelves && (await this.#read(id, written?.replaced));
        // A logout came between, and its wipe may have missed this key.
        if (!found) return void (written && (await storage.delete(written.key)));
        if (written) this.#channel.post(NOTICE);
        if (mergeVersions(found.get(id), version) === found.get(id) || (round && written)) break;
      }
      this.#failing.delete(replica);
    } catch (cause) {
      if (shelves === this.#shelves) this.#unsaved.set(replica, true);
      if (!this.#failing.has(replica)) onError(failureToSave(id, cause));
      this.#failing.add(replica);
    }
  }
}

function failureToSave(id: string, cause: unknown): HeadwaterError {
  const { code } = Object(cause) as { code?: unknown };
  const message = `its latest state isn't saved, and the last saved copy is kept (${cause})`;
  return new HeadwaterError(code === "UNSERIALIZABLE" ? code : "STORAGE_FAILED", id, message, {
    cause,
  });
}
