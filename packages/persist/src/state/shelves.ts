// Tabs don't write over each other's client state. A tab saves a store under a new key, and then
// deletes the keys whose content it had merged in. A reader merges all that it finds. So no save
// waits for a lock while there is room, and a failure or a crash leaves the last good version in place.
import { serialize } from "@headwater/core";
import { needsSerializer } from "@headwater/core/addon";
import { readEntry, type SavedEntry } from "../cache/cache-format";
import { isKept, migrated, type RestoreSettings } from "../cache/restore";
import type { Boundary } from "../cache/span";
import { isStamp, newStamp } from "../common/stamps";
import { applyChanges, deleteKeys, keysUnder, textsAt } from "../storage/text-storage";
import { replaceText } from "./replace-text";
import { latestOf, mapStamps, wholeAt } from "./stamp-tree";
import { mergeVersions, type Version } from "./versions";

/** Stored texts, by key. */
type Texts = Map<string, unknown>;

/** What this tab knows of one store's saved versions. */
export interface Shelf {
  readonly id: string;
  /** All of them merged. It waits here until the store is made. */
  version: Version | undefined;
  /** The texts that have gone into `version`. A later save replaces them. */
  readonly merged: Texts;
}

/** One store's versions that one `version` of the app saved, merged. */
interface Group {
  readonly id: string;
  readonly appVersion: number;
  readonly texts: Texts;
  version?: Version;
}

export interface Written {
  readonly key: string;
  /** The texts that it makes needless. */
  readonly replaced: Texts;
}

/** An older release saved no stamps, so its entry replaces the whole state as of its date. */
export const versionOf = ({ data, stamps, updatedAt, receipts }: SavedEntry): Version => ({
  data,
  receipts,
  stamps: stamps ?? wholeAt(isStamp(updatedAt) ? updatedAt : 1),
  updatedAt,
});

/** The stores in the storage, until the next logout or clear. */
export class Shelves {
  readonly #byId = new Map<string, Shelf>();
  /** By the keys of a group, so that `migrate` is called once for each. */
  readonly #migrations = new Map<string, Promise<Version | "failed" | undefined>>();

  constructor(readonly settings: RestoreSettings) {}

  get all(): Shelf[] {
    return [...this.#byId.values()];
  }

  of(id: string): Shelf {
    if (!this.#byId.has(id)) this.#byId.set(id, { id, version: undefined, merged: new Map() });
    return this.#byId.get(id)!;
  }

  /** Whether some of a shelf was saved by an older `version` of the app. */
  isMigrated({ merged }: Shelf): boolean {
    return [...merged.keys()].some((key) => !this.#isCurrent(key));
  }

  /**
   * Merges what is stored of one store, or of all, into the shelves, and deletes what is void or
   * `replaced`. Gives what the storage holds, by id, or nothing if this tab's span is over.
   */
  async read(id?: string, replaced?: Texts): Promise<Map<string, Version> | undefined> {
    const { storage, span } = this.settings;
    const { serial } = span;
    const [texts, boundary] = await Promise.all([this.#texts(id), span.check()]);
    if (!boundary) return undefined;
    const needless = [...texts].filter(([key, text]) => replaced?.get(key) === text);
    for (const [key] of needless) texts.delete(key);
    const unwanted = new Set<string>();
    const found = new Map<string, Version>();
    for (const group of this.#group(texts, boundary, unwanted)) {
      const version = await this.#inTodaysShape(group);
      // State that fails to migrate is kept for a release that can.
      if (version === "failed") continue;
      const shelf = this.of(group.id);
      for (const [key, text] of group.texts) {
        if (version) shelf.merged.set(key, text);
        else unwanted.add(key);
      }
      if (!version) continue;
      span.logouts.hasTakenData = true;
      shelf.version = mergeVersions(shelf.version, version);
      found.set(group.id, mergeVersions(found.get(group.id), version));
    }
    for (const { merged } of id === undefined ? this.all : [this.of(id)]) {
      for (const key of merged.keys()) if (!texts.has(key) || unwanted.has(key)) merged.delete(key);
    }
    if (serial !== span.serial) return undefined;
    // What was read is good even if this fails, and the next read will try again.
    await Promise.allSettled([
      deleteKeys(storage, [...unwanted]),
      ...needless.map(([key, text]) => replaceText(storage, key, text)),
    ]);
    return found;
  }

  /**
   * Stores a version, along with all that is on its shelf. Gives nothing if the storage is full and
   * has changed, in which case it must be read first.
   */
  async write(id: string, own: Version, span: number): Promise<Written | undefined> {
    const { storage, keys } = this.settings;
    const shelf = this.of(id);
    const replaced = new Map(shelf.merged);
    const { data, stamps, updatedAt, receipts } = mergeVersions(own, shelf.version ?? own);
    // What the user hasn't changed must still outrank the initial state of the next page.
    const saved = { span, savedAt: newStamp(), stamps: mapStamps(stamps, (at) => at || 1) };
    const text = serialize({
      id,
      keys: [],
      queries: [],
      data,
      updatedAt,
      ...saved,
      ...this.settings.span.stamp,
      ...(receipts && { receipts }),
    });
    try {
      const key = keys.newState(id, span);
      await applyChanges(storage, new Map([[key, text]]));
      return { key, replaced };
    } catch (error) {
      // There may be no room for a second copy. A write that fails leaves the first as it was.
      const key = [...replaced.keys()].find((each) => this.#isCurrent(each));
      if (!key) throw error;
      if (await replaceText(storage, key, replaced.get(key), text)) {
        replaced.delete(key);
        return { key, replaced };
      }
      // The key no longer holds what was merged, so the next write mustn't count on it.
      shelf.merged.delete(key);
      return undefined;
    }
  }

  #isCurrent(key: string): boolean {
    const parsed = this.settings.keys.parse(key);
    return "version" in parsed && parsed.version === this.settings.keys.version;
  }

  async #texts(id?: string): Promise<Texts> {
    const { storage, keys } = this.settings;
    const ids = id === undefined ? [...this.#byId.keys()] : [id];
    // A tab of an older release saves a store as it does fetched data.
    const oldKeys = ids.map((each) => keys.entry({ id: each, keys: [] }));
    for (let attempt = 1; ; attempt++) {
      const listed = await keysUnder(storage, keys.states(id));
      const texts = await textsAt(storage, [...listed, ...oldKeys], (error) => {
        throw error;
      });
      // A key that has gone since it was listed was replaced by one that wasn't listed.
      if (attempt === 5 || listed.every((key) => texts.has(key))) return texts;
    }
  }

  /** Opens the texts. The keys of those that are void or damaged go into `unwanted`. */
  #group(texts: Texts, boundary: Boundary, unwanted: Set<string>): Iterable<Group> {
    const { keys, maxAge, onError } = this.settings;
    const groups = new Map<string, Group>();
    for (const [key, text] of texts) {
      const parsed = keys.parse(key);
      if (!("version" in parsed) || parsed.version > keys.version) continue;
      // A later span has begun since the boundary was read.
      if (parsed.kind === "state" && parsed.span > boundary.logout.count) continue;
      let entry: SavedEntry | undefined;
      try {
        entry = readEntry(key, parsed.address, text);
      } catch (error) {
        onError(error);
        // It is kept for a page that can read it, unless its user has logged out.
        const isVoid = parsed.kind === "state" && parsed.span < boundary.logout.count;
        if (needsSerializer(error) && !isVoid) continue;
      }
      if (!entry || !isKept(entry, boundary, maxAge)) {
        unwanted.add(key);
        continue;
      }
      const name = `${parsed.version}${parsed.address}`;
      const group: Group = groups.get(name) ?? {
        id: entry.id,
        appVersion: parsed.version,
        texts: new Map(),
      };
      group.version = mergeVersions(group.version, versionOf(entry));
      groups.set(name, group);
      // It follows a logout that this tab has yet to hear of, which would void this tab's copy.
      const isLater = parsed.version === keys.version && (entry.logoutAt ?? 0) > boundary.logout.at;
      if (!isLater) group.texts.set(key, text);
    }
    return groups.values();
  }

  async #inTodaysShape({
    id,
    appVersion,
    texts,
    version,
  }: Group): Promise<Version | "failed" | undefined> {
    const { keys, migrate, onError } = this.settings;
    if (appVersion === keys.version) return version;
    const { data: old, stamps, updatedAt, receipts } = version!;
    const name = [...texts.keys()].join();
    const migration =
      this.#migrations.get(name) ??
      migrated(migrate, { id, queries: [], data: old }, appVersion).then(
        // The stamps were of the old shape.
        (data) =>
          data === undefined
            ? undefined
            : { data, stamps: wholeAt(latestOf(stamps)), updatedAt, receipts },
        (error) => (onError(error), "failed" as const),
      );
    this.#migrations.set(name, migration);
    return migration;
  }
}
